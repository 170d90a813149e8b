//! A lesson as the plan that a teacher prints.

use super::figures::SceneFigures;
use super::lesson::Lesson;
use super::slide::{Question, Slide};
use crate::export::{LessonPlan, PlanRow};

impl Lesson {
    pub fn plan(&self, language: &'static str) -> LessonPlan {
        let rows = self.slides.iter().map(|slide| row(slide, language)).collect();
        LessonPlan { title: self.title(language), aim: self.aim(language), rows, language }
    }
}

fn row(slide: &Slide, language: &str) -> PlanRow {
    let figures =
        slide.scene.room_source().map(|room_source| SceneFigures::of(&slide.scene_on(room_source))).unwrap_or_default();
    let quotes = figures.quotes(language);
    let notes = Some(slide.notes(language, &quotes)).filter(|notes| !notes.is_empty());
    let right = figures.options(slide, language).into_iter().filter(|(_, is_right)| *is_right).map(|(label, _)| label);
    let right = right.collect::<Vec<_>>().join(", ");
    let answer = match (&slide.question, slide.answer(language, &quotes)) {
        // The answer of a playable slide quotes the player's own steps, which a plan cannot know.
        _ if slide.scene.is_played() => String::new(),
        (Some(Question::Choice { .. }), answer) => format!("{right}. {answer}"),
        (_, answer) if answer.is_empty() => right,
        (_, answer) => answer,
    };
    PlanRow {
        minutes: slide.minutes(),
        title: slide.title(language),
        notes: notes.unwrap_or_else(|| slide.text(language, &quotes)),
        answer,
    }
}
