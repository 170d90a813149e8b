//! The class's tours of one room as bars, over the strategies and the shortest tour.

use crate::app::prelude::*;
use crate::app::sim::Driver;
use crate::homework::{Histogram, Reference, ReferenceTours};

/// The heights of a row of names, of the axis, and of the space over the bars.
const TIER: f32 = 15.0;
const AXIS: f32 = 18.0;
const HEAD: f32 = 20.0;

pub fn name_of_best(references: &ReferenceTours) -> Phrase {
    Driver::solved(Arc::default(), references.is_proven()).name()
}

/// It takes about `height`, and more if the names need it.
pub fn show(ui: &mut Ui, height: f32, scores: &[usize], reference: &Reference) {
    let histogram = Histogram::of(scores, reference);
    let space = ui.available_rect_before_wrap();
    let pitch = space.width() / histogram.counts.len() as f32;
    let x_of = |bin: usize| space.left() + pitch * (bin as f32 + 0.5);
    let pins = pins(ui, space, reference, |steps| x_of(histogram.bin_of(steps)));
    let foot = AXIS + TIER * pins.iter().map(|pin| pin.tier + 1).max().unwrap_or(0) as f32;
    let (_, rect) = ui.allocate_space(vec2(space.width(), height.max(HEAD + 40.0 + foot)));
    let plot = Rect::from_min_max(rect.min + vec2(0.0, HEAD), rect.max - vec2(0.0, foot));
    let (painter, palette) = (ui.painter(), ui.palette());
    let most = histogram.counts.iter().copied().fold(1, usize::max) as f32;
    let every = (26.0 / pitch).ceil() as usize;
    let (small, muted) = (theme::regular(11.5), tint(palette.muted));
    for (bin, &count) in histogram.counts.iter().enumerate() {
        let half = (0.42 * pitch).min(30.0);
        let top = plot.bottom() - plot.height() * count as f32 / most;
        let bar = Rect::from_x_y_ranges(x_of(bin) - half..=x_of(bin) + half, top..=plot.bottom());
        if count > 0 {
            painter.rect_filled(bar, 2, tint(palette.accent));
            let above = bar.center_top() - vec2(0.0, 1.0);
            painter.text(above, Align2::CENTER_BOTTOM, count, theme::bold(12.0), tint(palette.text));
        }
        if bin % every == 0 {
            let below = pos2(x_of(bin), plot.bottom() + 3.0);
            painter.text(below, Align2::CENTER_TOP, histogram.label(bin), small.clone(), muted);
        }
    }
    painter.hline(plot.x_range(), plot.bottom(), Stroke::new(1.0, muted));
    painter.text(
        rect.right_top(),
        Align2::RIGHT_TOP,
        ui.text(if reference.tours().is_some() { "homework-histogram" } else { "homework-histogram.puzzle" }),
        small,
        muted,
    );
    for Pin { x, tier, left, names, colour } in pins {
        let y = plot.bottom() + AXIS + TIER * (tier as f32 + 0.5);
        painter.vline(x, plot.bottom() + AXIS..=y + 5.0, Stroke::new(1.5, colour));
        painter.galley(pos2(left, y - names.size().y / 2.0), names, colour);
    }
}

/// The reference tours of one bin, under the axis.
struct Pin {
    x: f32,
    tier: usize,
    /// Where the names begin.
    left: f32,
    names: Arc<egui::Galley>,
    colour: Color32,
}

/// Places the labels from right to left, each below those that it would overlap, so that no line crosses a name.
fn pins(ui: &Ui, rect: Rect, reference: &Reference, x_of: impl Fn(usize) -> f32) -> Vec<Pin> {
    let strategies = reference.tours().into_iter().flat_map(|tours| &tours.strategies);
    let strategies = strategies.map(|(entry, tour)| (x_of(tour.steps()), ui.say(&entry.name())));
    let best = ui.say(&reference.tours().map_or(phrase!("homework-column.solved"), name_of_best));
    let best = (x_of(reference.span()[0]), format!("{} {best}", icon::TROPHY));
    let named: Vec<_> = [best].into_iter().chain(strategies).collect();
    let mut pins: Vec<Pin> = Vec::new();
    for group in named.chunk_by(|a, b| b.0 <= a.0).rev() {
        let x = group[0].0;
        let colour = tint(if x <= named[0].0 { ui.palette().home } else { ui.palette().series[1] });
        let names = group.iter().map(|(_, name)| name.as_str()).collect::<Vec<_>>().join(", ");
        let names =
            widgets::one_line(ui, names, theme::regular(11.5), colour, (rect.right() - x).max(x - rect.left()) - 5.0);
        let left = if x + 5.0 + names.size().x > rect.right() { x - 5.0 - names.size().x } else { x + 5.0 };
        let end = x.max(left + names.size().x) + 6.0;
        let tier = pins.iter().filter(|pin| pin.left.min(pin.x) < end).map(|pin| pin.tier + 1).max().unwrap_or(0);
        pins.push(Pin { x, tier, left, names, colour });
    }
    pins
}
