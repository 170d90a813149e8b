//! The fields in which a teacher writes a slide.

use std::ops::RangeInclusive;

use bevy_egui::egui::{DragValue, TextEdit};

use super::chart::{Chart, ChartKind, LARGEST_NUMBER, MOST_RATIOS, Ratio};
use super::figures::STEPS_OF_ROBOTS;
use super::marks::SlideMark;
use super::slide::{MOST_MINUTES, MOST_OPTIONS, MOST_STOPS, Question, Slide, SlideView, Stop};
use crate::app::prelude::*;
use crate::app::sim::Moment;

/// Shows the submit button. Returns whether it was clicked, or Enter was pressed in a single-line field.
pub fn submit(ui: &mut Ui, label: String) -> bool {
    let is_entered =
        ui.input(|input| input.key_pressed(egui::Key::Enter)) && ui.memory(|memory| memory.focused().is_none());
    ui.add_space(6.0);
    ui.primary(label).clicked() || is_entered
}

pub fn paragraph(text: &mut String) -> TextEdit<'_> {
    TextEdit::multiline(text).char_limit(1200).desired_rows(2)
}

pub fn slide_fields(ui: &mut Ui, slide: &mut Slide, is_new: bool) {
    let title = ui.field("lessons-slide-title", TextEdit::singleline(&mut slide.title).char_limit(80));
    if is_new {
        title.request_focus();
    }
    ui.field("lessons-slide-text", paragraph(&mut slide.text));
    if slide.shows_room() {
        ui.note(
            ui.say(&phrase!("lessons-figures", names = "{cells} {edges} {holes} {steps} {bound} {optimum} {ratio}")),
        );
    }
    ui.note(ui.text("lessons-formulas"));
    if slide.shows_room() && !slide.scene.is_played() && matches!(slide.view, SlideView::Room | SlideView::Rules) {
        let (mut shows_rules, label) = (slide.view == SlideView::Rules, ui.text("lessons-view.rules"));
        ui.checkbox(&mut shows_rules, label);
        slide.view = if shows_rules { SlideView::Rules } else { SlideView::Room };
    }
    let robots = slide.robot_names();
    if robots.len() > 1 {
        let pairs: Vec<_> = STEPS_OF_ROBOTS
            .iter()
            .zip(&robots)
            .map(|(figure, name)| format!("{{{figure}}} {}", ui.say(name)))
            .collect();
        ui.note(pairs.join("  ·  "));
    }
    if !slide.scene.is_played() {
        question_fields(ui, slide);
    }
    ui.field("lessons-slide-answer", paragraph(&mut slide.answer).desired_rows(1));
    ui.field("lessons-notes", paragraph(&mut slide.notes).desired_rows(1));
    let mut deleted = None;
    for (index, stop) in slide.stops.iter_mut().enumerate() {
        ui.separator();
        ui.push_id(index, |ui| {
            ui.horizontal(|ui| {
                ui.strong(ui.say(&stop_name(index, stop.at)));
                deleted = ui.icon_button(icon::TRASH, "delete").clicked().then_some(index).or(deleted);
            });
            ui.add(widgets::wide(paragraph(&mut stop.text)));
            ui.collapsing(ui.text("lessons-marks"), |ui| mark_fields(ui, &mut stop.marks));
        });
    }
    if let Some(index) = deleted {
        slide.stops.remove(index);
    }
    ui.collapsing(ui.text("lessons-more"), |ui| further_fields(ui, slide));
}

fn stop_name(index: usize, at: Moment) -> Phrase {
    match at {
        Moment::Step(step) => phrase!("lessons-stop.step", stop = index + 1, step = step),
        Moment::Event(event) => phrase!("lessons-stop.event", stop = index + 1, event = event),
        Moment::End => phrase!("lessons-stop.end", stop = index + 1),
    }
}

pub fn stop_fields(ui: &mut Ui, stop: &mut Stop, is_new: bool) {
    let text = ui.field("lessons-slide-text", paragraph(&mut stop.text));
    if is_new {
        text.request_focus();
    }
    ui.section(ui.text("lessons-marks"));
    mark_fields(ui, &mut stop.marks);
    ui.note(ui.text("lessons-marks.about"));
}

fn mark_fields(ui: &mut Ui, marks: &mut Vec<SlideMark>) {
    ui.horizontal_wrapped(|ui| {
        for (mark, label) in SlideMark::GENERAL {
            if ui.add(egui::Button::new(ui.text(label)).selected(marks.contains(&mark))).clicked() {
                match marks.iter().position(|other| *other == mark) {
                    Some(index) => _ = marks.remove(index),
                    None => marks.push(mark),
                }
            }
        }
        let is_general = |mark: &SlideMark| SlideMark::GENERAL.iter().any(|(general, _)| general == mark);
        let placed = marks.iter().filter(|mark| !is_general(mark)).count();
        let label = phrase!("lessons-marks.placed", count = placed);
        if placed > 0 && ui.add(egui::Button::new(ui.say(&label)).selected(true)).clicked() {
            marks.retain(is_general);
        }
    });
}

#[derive(Clone, Copy, PartialEq)]
enum QuestionKind {
    Nothing,
    Prediction,
    Choice,
}

fn question_fields(ui: &mut Ui, slide: &mut Slide) {
    let mut asking = match slide.question {
        None => QuestionKind::Nothing,
        Some(Question::Choice { .. }) => QuestionKind::Choice,
        Some(_) => QuestionKind::Prediction,
    };
    ui.section(ui.text("lessons-ask"));
    let kinds = [
        (QuestionKind::Nothing, "lessons-ask.nothing"),
        (QuestionKind::Prediction, "lessons-ask.prediction"),
        (QuestionKind::Choice, "lessons-ask.choice"),
    ];
    let can_predict = matches!(slide.view, SlideView::Room | SlideView::Rules);
    let kinds = kinds.into_iter().filter(|&(kind, _)| can_predict || kind != QuestionKind::Prediction);
    if ui.segments(&mut asking, &kinds.map(|(kind, label)| (kind, ui.text(label))).collect::<Vec<_>>()) {
        slide.question = match asking {
            QuestionKind::Nothing => None,
            QuestionKind::Prediction if slide.scene.strategies.len() > 1 => Some(Question::Winner),
            QuestionKind::Prediction => Some(Question::Number {
                figure: "steps".into(),
                others: ["cells", "bound", "twice"].map(String::from).into(),
            }),
            QuestionKind::Choice => Some(Question::Choice { options: vec![String::new(); 2], right: 1 }),
        };
        if asking == QuestionKind::Prediction {
            // A prediction is about the whole tour, so the slide has to play all of it.
            (slide.scene.from, slide.scene.to) = (Moment::Step(0), Moment::End);
        }
    }
    let Some(Question::Choice { options, right }) = &mut slide.question else { return };
    for (option, number) in options.iter_mut().zip(1..) {
        ui.horizontal(|ui| {
            let label = ui.text(if *right == number { "lessons-ask.right" } else { "lessons-ask.wrong" });
            ui.add_sized([84.0, 28.0], |ui: &mut Ui| ui.radio_value(right, number, label));
            ui.add(widgets::wide(TextEdit::singleline(option).char_limit(120)));
        });
    }
    resize_buttons(ui, options, 2..=MOST_OPTIONS, String::new);
    *right = options.len().min(*right);
}

/// The buttons that add an item to a list and remove its last, within the `allowed` lengths.
fn resize_buttons<T>(ui: &mut Ui, list: &mut Vec<T>, allowed: RangeInclusive<usize>, new_item: impl FnOnce() -> T) {
    ui.horizontal(|ui| {
        if list.len() < *allowed.end() && ui.icon_button(icon::PLUS, "lessons-one-more").clicked() {
            list.push(new_item());
        }
        if list.len() > *allowed.start() && ui.icon_button(icon::MINUS, "lessons-one-fewer").clicked() {
            list.pop();
        }
    });
}

fn further_fields(ui: &mut Ui, slide: &mut Slide) {
    ui.section(ui.text("lessons-marks.always"));
    mark_fields(ui, &mut slide.marks);
    if !slide.scene.is_played() && slide.view == SlideView::Room {
        chart_fields(ui, &mut slide.chart);
    }
    for name in &mut slide.names {
        ui.field("lessons-walker", TextEdit::singleline(name).char_limit(40));
    }
    let mut minutes = slide.minutes();
    let unit = format!(" {}", ui.text("lessons-minutes"));
    if ui.add(DragValue::new(&mut minutes).range(0..=MOST_MINUTES).suffix(unit)).changed() {
        slide.minutes = Some(minutes);
    }
}

fn chart_fields(ui: &mut Ui, chart: &mut Option<Chart>) {
    let fresh = || Ratio { label: String::new(), online: 4, offline: 3, lower: false, stop: 0 };
    let mut kind = chart.as_ref().map(|chart| chart.kind);
    ui.section(ui.text("lessons-picture"));
    let kinds = [
        (None, "room"),
        (Some(ChartKind::Line), "lessons-picture.line"),
        (Some(ChartKind::Bars), "lessons-picture.bars"),
    ];
    if ui.segments(&mut kind, &kinds.map(|(kind, label)| (kind, ui.text(label)))) {
        *chart =
            kind.map(|kind| Chart { kind, ratios: chart.take().map_or_else(|| vec![fresh()], |chart| chart.ratios) });
    }
    let Some(Chart { kind, ratios }) = chart else { return };
    ui.note(ui.text("lessons-picture.about"));
    for ratio in &mut *ratios {
        let hint = ui.text("lessons-picture.label");
        ui.add(widgets::wide(TextEdit::singleline(&mut ratio.label).char_limit(80).hint_text(hint)));
        ui.horizontal_wrapped(|ui| {
            ui.add(DragValue::new(&mut ratio.online).range(1..=LARGEST_NUMBER));
            ui.label("/");
            ui.add(DragValue::new(&mut ratio.offline).range(1..=LARGEST_NUMBER));
            ui.label(ui.text("lessons-picture.stop"));
            ui.add(DragValue::new(&mut ratio.stop).range(0..=MOST_STOPS));
            if *kind == ChartKind::Line {
                let label = ui.text("lessons-picture.lower");
                ui.checkbox(&mut ratio.lower, label);
            }
        });
    }
    resize_buttons(ui, ratios, 1..=MOST_RATIOS, fresh);
}
