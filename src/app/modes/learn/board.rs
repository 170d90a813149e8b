//! A slide's words and question. They are part of the stage, so that a presentation keeps them.

use super::Course;
use super::clicker::Guess;
use super::figures::FiguresOnStage;
use super::formula;
use super::pointer::Tallies;
use super::slide::{Beat, SlideView};
use crate::app::prelude::*;
use crate::app::ui::widgets::CARD_MARGIN;

/// Font sizes. The board uses the largest at which every beat of the slide fits.
const TYPE_SIZES: [f32; 11] = [30.0, 27.0, 24.0, 21.0, 19.0, 18.0, 17.0, 16.0, 15.0, 13.5, 12.5];
const LINE_HEIGHT: f32 = 1.35;
/// A line that begins with this is an item of a list.
const BULLET: &str = "- ";
const GAP: f32 = 6.0;

#[derive(SystemParam)]
pub struct SlideBoard<'w, 's> {
    course: Res<'w, Course>,
    figures: FiguresOnStage<'w, 's>,
    tallies: Res<'w, Tallies>,
    commands: Commands<'w, 's>,
}

/// The texts of all of a slide's beats, translated and with the figures filled in.
struct SlideTexts {
    title: String,
    text: String,
    stops: Vec<String>,
    options: Vec<(String, bool)>,
    answer: String,
    /// The most lines that its marks may add.
    tallies: usize,
}

impl SlideTexts {
    /// The height that the tallest beat needs at this font size.
    fn height(&self, ui: &Ui, size: f32, width: f32) -> f32 {
        let measure = |text: &str, font, width| {
            let mut job = set(text, font, Color32::WHITE);
            job.wrap.max_width = width;
            ui.painter().layout_job(job).size().y
        };
        let prose = |text: &str, width: f32| -> f32 {
            let indent = |line: &str| if line.starts_with(BULLET) { 1.4 * size } else { 0.0 };
            let least = |line: &str| if formula::stands_alone(line) { formula::display_height(size) } else { 0.0 };
            text.lines()
                .map(|line| measure(line, theme::regular(size), width - indent(line)).max(least(line)) + GAP)
                .sum()
        };
        let card = |text: &str| prose(text, width - 2.0 * CARD_MARGIN.x) + 2.0 * CARD_MARGIN.y;
        let options = self
            .options
            .iter()
            .map(|(label, _)| measure(label, theme::bold(size), width - 30.0 - 1.3 * size) + 2.0 * CARD_MARGIN.y + GAP);
        let ending = options.sum::<f32>() + if self.answer.is_empty() { 0.0 } else { card(&self.answer) };
        let beat = self.stops.iter().map(|stop| card(stop)).fold(ending, f32::max);
        let tallies = self.tallies as f32 * (size * LINE_HEIGHT + GAP);
        42.0 + measure(&self.title, theme::bold(1.4 * size), width) + prose(&self.text, width) + beat + tallies
    }
}

impl SlideBoard<'_, '_> {
    /// Takes the right side of `ui`, or its top if `ui` is taller than wide. A slide of text alone takes all of it.
    pub fn show(&mut self, ui: &mut Ui) {
        let size = ui.available_size();
        let is_alone = self.course.slide().view == SlideView::Text;
        let panel = if is_alone {
            egui::Panel::right("whole board").exact_size(size.x).show_separator_line(false)
        } else if size.x > size.y {
            egui::Panel::right("board").exact_size((size.x * 0.36).clamp(250.0, 440.0).round())
        } else {
            egui::Panel::top("upright board").exact_size(size.y * 0.42)
        };
        let largest = if is_alone {
            (size.x / 30.0).clamp(18.0, 30.0)
        } else if size.x < 700.0 {
            15.0
        } else if size.x < 950.0 {
            19.0
        } else {
            21.0
        };
        let words = self.words(ui.language());
        panel.resizable(false).frame(egui::Frame::new().fill(tint(ui.palette().panel))).show(ui, |ui| {
            let margin = if is_alone { (size * 0.08).min(Vec2::splat(120.0)) } else { vec2(largest * 0.85, 8.0) };
            let space = ui.available_size() - 2.0 * margin;
            let fitting =
                TYPE_SIZES.into_iter().find(|&size| size <= largest && words.height(ui, size, space.x) <= space.y);
            egui::ScrollArea::vertical().id_salt(self.course.place).auto_shrink(false).show(ui, |ui| {
                let size = fitting.unwrap_or(TYPE_SIZES[TYPE_SIZES.len() - 1]);
                egui::Frame::new().inner_margin(margin).show(ui, |ui| {
                    ui.spacing_mut().item_spacing.y = GAP;
                    ui.spacing_mut().interact_size.y = size;
                    if is_alone {
                        // A little above the middle, as on any slide.
                        ui.add_space((space.y - words.height(ui, size, space.x)).max(0.0) * 0.4);
                    }
                    ui.scope(|ui| self.contents(ui, &words, size)).response.announced();
                    self.show_tallies(ui, size);
                });
            });
        });
    }

    fn words(&self, language: &str) -> SlideTexts {
        let (slide, figures) = (self.course.slide(), self.figures.get());
        let quotes = figures.quotes(language);
        let mut answer = slide.answer(language, &quotes);
        if figures.asks_unproven(slide) {
            answer = [answer, phrase!("lessons-unproven").say(language)].join("\n").trim().into();
        }
        let has_marks = !slide.marks.is_empty() || slide.stops.iter().any(|stop| !stop.marks.is_empty());
        SlideTexts {
            title: slide.title(language),
            text: slide.text(language, &quotes),
            stops: slide.stops.iter().map(|stop| slide.say(&stop.text, language, &quotes)).collect(),
            options: figures.options(slide, language),
            answer,
            tallies: if has_marks { 2 } else { 0 },
        }
    }

    fn contents(&mut self, ui: &mut Ui, words: &SlideTexts, size: f32) {
        let course = &self.course;
        ui.section(course.lesson().title(ui.language()));
        ui.add(egui::Label::new(RichText::new(&words.title).font(theme::bold(size * 1.4))).wrap()).heading();
        prose(ui, &words.text, size);
        let latest = match course.beat() {
            Beat::Stop(index) => &words.stops[index],
            Beat::Question => "",
            Beat::Ending => &words.answer,
        };
        if !matches!(course.beat(), Beat::Stop(_)) {
            let is_asking = course.beat() == Beat::Question && !words.options.is_empty();
            for (index, (label, is_right)) in words.options.iter().enumerate() {
                let mut card =
                    option(ui, label, course.is_answered().then_some(*is_right), course.guess == Some(index), size);
                if is_asking && index == 0 {
                    card = card.first_stop();
                }
                if card.clicked() {
                    self.commands.trigger(Guess(index));
                }
            }
            if is_asking {
                let below = Rect::from_pos(ui.min_rect().left_bottom());
                screen_reader::describe_rect(ui, below, &ui.text("narration-option.how"));
            }
        }
        if course.has_arrived && !latest.is_empty() {
            let card = widgets::card_frame(ui, true, |ui| prose(ui, latest, size));
            // Where the board has to scroll, as on a phone, each new text comes into view once.
            let (id, beat) = (egui::Id::new("beat in view"), (course.place, course.beat));
            if ui.data(|data| data.get_temp(id)) != Some(beat) {
                ui.data_mut(|data| data.insert_temp(id, beat));
                card.scroll_to_me(None);
            }
        }
    }

    fn show_tallies(&self, ui: &mut Ui, size: f32) {
        for (colour, tally) in &self.tallies.lines {
            let line =
                ui.add(egui::Label::new(RichText::new(ui.say(tally)).font(theme::bold(size)).color(*colour)).wrap());
            if self.tallies.are_final {
                line.announced();
            }
        }
    }
}

fn set(line: &str, font: egui::FontId, colour: Color32) -> egui::text::LayoutJob {
    let line_height = Some(font.size * LINE_HEIGHT);
    formula::set(line, &egui::TextFormat { line_height, ..egui::TextFormat::simple(font, colour) })
}

fn prose(ui: &mut Ui, text: &str, size: f32) {
    let colour = tint(ui.palette().text);
    let label = |text: &str| egui::Label::new(set(text, theme::regular(size), colour)).wrap();
    for line in text.lines() {
        if formula::stands_alone(line) && formula::display(ui, line, size) {
            continue;
        }
        let Some(item) = line.strip_prefix(BULLET) else {
            ui.add(label(line));
            continue;
        };
        ui.horizontal_top(|ui| {
            let (_, rect) = ui.allocate_space(vec2(0.8 * size, 1.25 * size));
            ui.painter().circle_filled(rect.center(), 0.2 * size, tint(ui.palette().accent));
            ui.add(label(item));
        });
    }
}

/// Shows one answer to choose. `is_right` is `None` until the answer is revealed.
fn option(ui: &mut Ui, label: &str, is_right: Option<bool>, is_guess: bool, size: f32) -> Response {
    let palette = ui.palette();
    let (sign, colour, name) = match (is_right, is_guess) {
        (Some(true), _) => (icon::CHECK_CIRCLE, palette.home, phrase!("narration-option.right", option = label)),
        (Some(false), true) => (icon::X_CIRCLE, palette.warning, phrase!("narration-option.wrong", option = label)),
        (None, true) => (icon::CIRCLE, palette.muted, phrase!("narration-option.guess", option = label)),
        _ => (icon::CIRCLE, palette.muted, label.into()),
    };
    let card = ui.card(is_guess || is_right == Some(true), |ui| {
        ui.horizontal_top(|ui| {
            ui.label(RichText::new(sign).size(size + 2.0).color(tint(colour)));
            ui.add(egui::Label::new(set(label, theme::bold(size), tint(palette.text))).wrap());
        });
    });
    card.button(&ui.say(&name), is_guess)
}
