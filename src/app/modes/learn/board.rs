//! A slide's text and question. They are part of the stage, so that a presentation keeps them.

use super::figures::Figures;
use super::{Course, Reveal};
use crate::app::prelude::*;

#[derive(SystemParam)]
pub struct Board<'w, 's> {
    course: Res<'w, Course>,
    figures: Figures<'w, 's>,
    commands: Commands<'w, 's>,
}

impl Board<'_, '_> {
    /// Takes the right side of `ui`, or its top if that is upright.
    pub fn show(&mut self, ui: &mut Ui) {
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
            egui::ScrollArea::vertical().id_salt(self.course.place).auto_shrink(false).show(ui, |ui| {
                egui::Frame::new()
                    .inner_margin(vec2(type_size * 1.25, type_size * 0.6))
                    .show(ui, |ui| self.contents(ui, type_size));
            });
        });
    }

    fn contents(&mut self, ui: &mut Ui, size: f32) {
        let course = &self.course;
        let language = ui.language();
        let slide = course.slide();
        let figures = self.figures.all(language);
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
        let options =
            slide.question.as_ref().map(|question| self.figures.options(question, language)).unwrap_or_default();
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
                self.commands.trigger(Reveal(Some(index)));
            }
        }
        let has_played = self.figures.stage.robots.steered_home().is_some();
        if slide.question.is_some() && !is_open || has_played {
            ui.add_space(4.0);
            paragraph(ui, slide.answer(language, &figures));
        }
    }
}
