//! A slide's text and question. They are part of the stage, so that a presentation keeps them.

use super::lesson::Question;
use super::{Course, figures};
use crate::app::play::steering;
use crate::app::prelude::*;
use crate::app::sim::{self, Arena, Runner, Track};

/// The answers on offer, each with whether it is right. Empty until the figures are known.
pub fn options(world: &World, question: &Question, language: &str) -> Vec<(String, bool)> {
    match question {
        Question::Winner => {
            let Some(totals) = sim::tracks(world).map(Track::total).collect::<Option<Vec<_>>>() else {
                return Vec::new();
            };
            let runners = world.resource::<Arena>().robots.iter().filter_map(|&robot| world.get::<Runner>(robot));
            runners
                .zip(&totals)
                .map(|(runner, total)| (runner.driver.name().say(language), totals.iter().min() == Some(total)))
                .collect()
        }
        Question::Number { figure, others } => {
            let Some(right) = figures::count(world, figure) else { return Vec::new() };
            let sorted: std::collections::BTreeSet<_> =
                others.iter().filter_map(|name| figures::count(world, name)).chain([right]).collect();
            sorted.into_iter().map(|number| (widgets::number(number), number == right)).collect()
        }
    }
}

/// Takes the right side of `ui`, or its top if that is upright.
pub fn show(ui: &mut Ui, world: &mut World) {
    let size = ui.available_size();
    let panel = if size.x > size.y {
        egui::Panel::right("board").exact_size((size.x * 0.36).clamp(250.0, 440.0).round())
    } else {
        egui::Panel::top("upright board").exact_size(size.y * 0.42)
    };
    let type_size = if size.x < 700.0 {
        13.5
    } else if size.x < 950.0 {
        15.0
    } else {
        17.0
    };
    panel.resizable(false).frame(egui::Frame::new().fill(tint(ui.palette().panel))).show(ui, |ui| {
        egui::ScrollArea::vertical().id_salt(world.resource::<Course>().place).auto_shrink(false).show(ui, |ui| {
            egui::Frame::new()
                .inner_margin(vec2(type_size * 1.25, type_size * 0.6))
                .show(ui, |ui| contents(ui, world, type_size));
        });
    });
}

fn contents(ui: &mut Ui, world: &mut World, size: f32) {
    let course = world.resource::<Course>();
    let language = ui.language();
    let slide = course.slide().clone();
    let figures = figures::all(world, language);
    let guess = course.guess;
    let paragraph = |ui: &mut Ui, text: String| {
        ui.add(egui::Label::new(RichText::new(text).size(size).line_height(Some(size * 1.4))).wrap());
        ui.add_space(4.0);
    };
    ui.section(course.lesson().title(language));
    ui.add(egui::Label::new(RichText::new(slide.title(language)).font(theme::bold(size * 1.45))).wrap());
    ui.add_space(2.0);
    paragraph(ui, slide.text(language, &figures));
    let is_open = course.is_question_open();
    let options = slide.question.as_ref().map(|question| options(world, question, language)).unwrap_or_default();
    for (index, (label, is_right)) in options.into_iter().enumerate() {
        let is_guess = guess == Some(index);
        let (sign, colour) = match (is_open, is_right, is_guess) {
            (false, true, _) => (icon::CHECK_CIRCLE, ui.palette().home),
            (false, false, true) => (icon::X_CIRCLE, ui.palette().warning),
            _ => (icon::CIRCLE, ui.palette().muted),
        };
        let option = ui.card(is_guess, |ui| {
            ui.horizontal(|ui| {
                ui.label(RichText::new(sign).size(size + 2.0).color(tint(colour)));
                ui.label(RichText::new(label).font(theme::bold(size)));
            });
        });
        if option.clicked() && is_open {
            super::reveal(world, Some(index));
        }
    }
    let has_played = steering::finished(world).is_some();
    if slide.question.is_some() && !is_open || has_played {
        ui.add_space(4.0);
        paragraph(ui, slide.answer(language, &figures));
    }
}
