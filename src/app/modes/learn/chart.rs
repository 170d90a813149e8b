//! Ratios of an online cost to an offline one, as bars or on a number line.

use serde::{Deserialize, Serialize};

use crate::app::prelude::*;

pub const MOST_RATIOS: usize = 6;
pub const LARGEST_NUMBER: u32 = 1_000_000;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Chart {
    pub kind: ChartKind,
    pub ratios: Vec<Ratio>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum ChartKind {
    Line,
    Bars,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Ratio {
    /// In a bar chart, the text after a colon stays hidden until the bars appear.
    #[serde(default)]
    pub label: String,
    pub online: u32,
    pub offline: u32,
    /// On a number line: whether this is a lower bound (no strategy does better) rather than an upper bound.
    #[serde(default)]
    pub lower: bool,
    /// It appears at this stop of the slide, counted from 1, or with 0 at once.
    #[serde(default)]
    pub stop: usize,
}

impl Ratio {
    fn value(&self) -> f32 {
        self.online as f32 / self.offline as f32
    }

    fn decimal(&self, ui: &Ui) -> String {
        let decimal = widgets::ratio(ui.language(), self.online as usize, self.offline as usize);
        if self.is_exact() { decimal.trim_end_matches('0').trim_end_matches(['.', ',']).into() } else { decimal }
    }

    /// Whether two decimal places give the ratio exactly.
    fn is_exact(&self) -> bool {
        (100 * self.online).is_multiple_of(self.offline)
    }
}

impl Chart {
    pub fn check(&self) -> Result<(), Phrase> {
        let is_sound = |ratio: &Ratio| (1..=ratio.online).contains(&ratio.offline) && ratio.online <= LARGEST_NUMBER;
        if (1..=MOST_RATIOS).contains(&self.ratios.len()) && self.ratios.iter().all(is_sound) {
            Ok(())
        } else {
            Err(phrase!("chart-bad", most = MOST_RATIOS, largest = LARGEST_NUMBER))
        }
    }

    /// Fills the rest of `ui`. `stops` is how many stops have been reached; space is reserved for later ratios.
    pub fn show(&self, ui: &Ui, stops: usize, say: impl Fn(&str) -> String) {
        let area = ui.available_rect_before_wrap();
        let size = (area.width() / 38.0).min(area.height() / 24.0).clamp(11.0, 20.0).round();
        let rect = area.shrink2(vec2(1.6 * size, size));
        let chart_rect = Rect::from_center_size(rect.center(), rect.size().min(vec2(60.0, 28.0) * size));
        let chart = ChartPainter { ui, rect: chart_rect, size };
        let ratios: Vec<_> = self
            .ratios
            .iter()
            .map(|ratio| ChartEntry { ratio, label: say(&ratio.label), is_shown: ratio.stop <= stops })
            .collect();
        let shown = ratios.iter().filter(|item| item.is_shown).map(|ChartEntry { ratio, label, .. }| {
            let (online, offline, ratio) = (ratio.online, ratio.offline, ratio.decimal(ui));
            ui.say(&phrase!("narration-ratio", label = label, online = online, offline = offline, ratio = ratio))
        });
        for (row, spoken) in shown.enumerate() {
            let line = Rect::from_min_size(rect.min + vec2(0.0, size * row as f32), vec2(rect.width(), size));
            screen_reader::describe_rect(ui, line, &spoken).announced();
        }
        match self.kind {
            ChartKind::Line => chart.number_line(ratios),
            ChartKind::Bars => chart.bars(&ratios),
        }
    }
}

struct ChartEntry<'a> {
    ratio: &'a Ratio,
    label: String,
    is_shown: bool,
}

struct ChartPainter<'a> {
    ui: &'a Ui,
    rect: Rect,
    /// The font size, which is also the unit of all other lengths.
    size: f32,
}

impl ChartPainter<'_> {
    fn bars(&self, items: &[ChartEntry<'_>]) {
        let Self { ui, rect, size } = *self;
        let (painter, palette) = (ui.painter(), ui.palette());
        let colours = [palette.series[1], palette.series[0]].map(tint);
        let mut x = rect.left();
        for (colour, key) in colours.into_iter().zip(["chart.online", "chart.offline"]) {
            painter.rect_filled(Rect::from_min_size(pos2(x, rect.bottom() - size), Vec2::splat(0.9 * size)), 3, colour);
            let at = pos2(x + 1.3 * size, rect.bottom() - 0.55 * size);
            x = painter
                .text(at, Align2::LEFT_CENTER, ui.text(key), theme::regular(0.9 * size), tint(palette.muted))
                .right()
                + 1.5 * size;
        }
        let pitch = (rect.height() - 2.0 * size) / items.len() as f32;
        let thickness = ((pitch - 2.8 * size) / 2.0).clamp(0.5 * size, 1.7 * size);
        let most = items.iter().map(|item| item.ratio.online).max().unwrap_or(1) as f32;
        for (row, item) in items.iter().enumerate() {
            let top = rect.top() + pitch * row as f32;
            let label = item.label.split_once(": ").filter(|_| !item.is_shown).map_or(&*item.label, |(name, _)| name);
            let label = widgets::one_line(ui, label.into(), theme::bold(size), tint(palette.text), rect.width());
            painter.galley(pos2(rect.left(), top), label, Color32::WHITE);
            let beside = pos2(rect.right(), top + 1.6 * size + thickness);
            let verdict = if item.is_shown { format!("× {}", item.ratio.decimal(ui)) } else { "?".into() };
            painter.text(beside, Align2::RIGHT_CENTER, verdict, theme::bold(1.5 * size), tint(palette.text));
            for (index, (cost, colour)) in [item.ratio.online, item.ratio.offline].into_iter().zip(colours).enumerate()
            {
                let length = (rect.width() - 10.0 * size) * if item.is_shown { cost as f32 / most } else { 1.0 };
                let corner = pos2(rect.left(), top + 1.6 * size + thickness * index as f32);
                let bar = Rect::from_min_size(corner, vec2(length, thickness - 3.0));
                painter.rect_filled(bar, 3, if item.is_shown { colour } else { tint(palette.fog) });
                if item.is_shown {
                    let (at, cost) = (bar.right_center() + vec2(0.4 * size, 0.0), widgets::number(cost as usize));
                    painter.text(at, Align2::LEFT_CENTER, cost, theme::regular(size), tint(palette.text));
                }
            }
        }
    }

    /// The line starts at the ratio 1. Upper bounds are above it and lower bounds below, each at its own height.
    fn number_line(&self, mut items: Vec<ChartEntry<'_>>) {
        let Self { ui, rect, size } = *self;
        let (painter, palette) = (ui.painter(), ui.palette());
        items.sort_by(|a, b| a.ratio.value().total_cmp(&b.ratio.value()));
        let span = (items.last().map_or(1.0, |item| item.ratio.value()) - 1.0).max(0.01) * 1.12;
        let x_of = |value: f32| rect.left() + rect.width() * (value - 1.0) / span;
        let band = Rect::from_center_size(rect.center(), vec2(rect.width(), 2.2 * size));
        let shown = |is_lower| {
            items
                .iter()
                .filter(move |item| item.is_shown && item.ratio.lower == is_lower)
                .map(|item| x_of(item.ratio.value()))
        };
        let [low, high] = [shown(true).fold(band.left(), f32::max), shown(false).fold(band.right(), f32::min)];
        for (ends, colour, name) in [
            (band.left()..=low, palette.warning, "chart.impossible"),
            (low..=high, palette.muted, "chart.open"),
            (high..=band.right(), palette.home, "chart.achieved"),
        ] {
            let part = Rect::from_x_y_ranges(ends, band.y_range());
            let name = painter.layout_no_wrap(ui.text(name), theme::bold(0.9 * size), tint(colour));
            if part.is_positive() {
                painter.rect_filled(part, 0, tint(colour).gamma_multiply(0.18));
            }
            if name.size().x < part.width() {
                painter.galley(part.center() - name.size() / 2.0, name, Color32::WHITE);
            }
        }
        let ink = Stroke::new(2.0, tint(palette.text));
        painter.vline(band.left(), band.y_range().expand(0.3 * size), ink);
        let above_start = band.left_top() - vec2(0.0, 0.5 * size);
        painter.text(above_start, Align2::LEFT_BOTTOM, ui.text("chart.perfect"), theme::bold(size), ink.color);
        for (is_lower, colour, away) in [(true, palette.warning, 1.0), (false, palette.home, -1.0)] {
            let side: Vec<_> = items.iter().filter(|item| item.ratio.lower == is_lower).collect();
            let tier = (rect.height() - band.height()) / 2.0 / side.len().max(2) as f32;
            for (index, item) in side.into_iter().enumerate().filter(|(_, item)| item.is_shown) {
                let x = x_of(item.ratio.value());
                let end = band.center().y + away * (band.height() / 2.0 + tier * (index as f32 + 0.62));
                let start = band.center().y + away * 0.3 * band.height();
                painter.line_segment([pos2(x, start), pos2(x, end)], Stroke::new(2.5, tint(colour)));
                painter.circle_filled(pos2(x, end), 0.3 * size, tint(colour));
                self.flag(item, pos2(x, end), tint(colour));
            }
        }
    }

    /// A ratio's fraction and label, on the left of its pin if there is space.
    fn flag(&self, item: &ChartEntry<'_>, pin: Pos2, colour: Color32) {
        let Self { ui, rect, size } = *self;
        let is_left = pin.x - rect.left() > 9.0 * size;
        let mut job =
            egui::text::LayoutJob { halign: if is_left { Align::RIGHT } else { Align::LEFT }, ..Default::default() };
        job.wrap.max_width = if is_left { pin.x - rect.left() } else { rect.right() - pin.x } - 0.7 * size;
        job.wrap.max_rows = 4;
        let sign = if item.ratio.is_exact() { '=' } else { '≈' };
        let fraction = format!("{}/{} {sign} {}\n", item.ratio.online, item.ratio.offline, item.ratio.decimal(ui));
        job.append(&fraction, 0.0, egui::TextFormat::simple(theme::bold(1.2 * size), colour));
        job.append(&item.label, 0.0, egui::TextFormat::simple(theme::regular(0.9 * size), tint(ui.palette().text)));
        let text = ui.painter().layout_job(job);
        let offset = vec2(if is_left { -0.7 } else { 0.7 } * size, -text.size().y / 2.0);
        ui.painter().galley(pin + offset, text, Color32::WHITE);
    }
}
