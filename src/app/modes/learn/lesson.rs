//! Lessons as they are written in RON: the built-in course and a teacher's own.

use include_dir::{Dir, include_dir};
use serde::{Deserialize, Serialize};

use crate::app::scene::StoredScene;
use crate::formats::{self, FileError};
use crate::i18n::{Phrase, excerpt, phrase};

pub const VERSION: u32 = 1;
const MOST_SLIDES: usize = 200;
const MOST_OPTIONS: usize = 4;
const LARGEST_FILE: usize = 4 << 20;

/// The names of the numbers that a slide may quote.
pub const FIGURES: [&str; 15] = [
    "cells",
    "edges",
    "holes",
    "sinuosity",
    "layers",
    "twice",
    "simple_bound",
    "bound",
    "optimum",
    "steps",
    "steps2",
    "steps3",
    "steps4",
    "repeats",
    "ratio",
];

static COURSE: Dir<'_> = include_dir!("$CARGO_MANIFEST_DIR/assets/lessons");

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Lesson {
    pub version: u32,
    /// Takes the title from the message `lesson-<id>`, in the user's language.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub id: String,
    #[serde(default)]
    pub title: String,
    pub slides: Vec<Slide>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Slide {
    /// Takes all texts from the message `slide-<id>` and its attributes, in the user's language.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub id: String,
    pub title: String,
    /// `{steps}` and the other figures in braces are filled in.
    pub text: String,
    /// Shown after the question is answered.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub answer: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub question: Option<Question>,
    pub scene: StoredScene,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub enum Question {
    /// Which of the scene's strategies is home first?
    Winner,
    /// Which number is this figure? The others are the wrong choices.
    Number { figure: String, others: Vec<String> },
}

impl Lesson {
    /// Reads a lesson and checks that every slide can be shown.
    pub fn read(name: &str, bytes: &[u8]) -> Result<Self, FileError> {
        if bytes.len() > LARGEST_FILE {
            return Err(FileError::new(name, phrase!("lessons-too-large", most = LARGEST_FILE >> 20)));
        }
        let lesson: Self = formats::read_versioned(name, bytes, VERSION)?;
        if !(1..=MOST_SLIDES).contains(&lesson.slides.len()) {
            return Err(FileError::new(name, phrase!("lessons-slide-count", most = MOST_SLIDES)));
        }
        for (index, slide) in lesson.slides.iter().enumerate() {
            slide
                .check()
                .map_err(|cause| FileError::new(name, phrase!("lessons-in-slide", slide = index + 1, cause = cause)))?;
        }
        Ok(lesson)
    }

    /// The built-in course, in order.
    pub fn course() -> Vec<Self> {
        let mut files: Vec<_> = COURSE.files().collect();
        files.sort_by_key(|file| file.path());
        // A test reads them with all checks.
        files.into_iter().filter_map(|file| formats::read_versioned("", file.contents(), VERSION).ok()).collect()
    }

    /// A lesson of the built-in course.
    pub fn named(id: &str) -> Result<Self, Phrase> {
        let course = Self::course();
        let known = course.iter().map(|lesson| lesson.id.as_str()).collect::<Vec<_>>().join(", ");
        course
            .into_iter()
            .find(|lesson| lesson.id == id)
            .ok_or_else(|| phrase!("lessons-unknown", id = excerpt(id), known = known))
    }

    pub fn title(&self, language: &str) -> String {
        translated(&phrase!(format!("lesson-{}", self.id)), language).unwrap_or_else(|| self.title.clone())
    }
}

fn translated(phrase: &Phrase, language: &str) -> Option<String> {
    phrase.translated(language).or_else(|| phrase.translated(crate::i18n::ENGLISH))
}

impl Slide {
    fn check(&self) -> Result<(), Phrase> {
        self.scene.check()?;
        match &self.question {
            Some(_) if self.scene.is_played() => Err(phrase!("lessons-question-in-game")),
            Some(Question::Winner) if self.scene.strategies.len() < 2 => Err(phrase!("lessons-lonely-race")),
            Some(Question::Number { others, .. }) if others.len() >= MOST_OPTIONS => {
                Err(phrase!("lessons-option-count", most = MOST_OPTIONS - 1))
            }
            Some(Question::Number { figure, others }) => {
                match others.iter().chain([figure]).find(|name| !FIGURES.contains(&name.as_str())) {
                    Some(name) => {
                        Err(phrase!("lessons-unknown-figure", name = excerpt(name), known = FIGURES.join(", ")))
                    }
                    None => Ok(()),
                }
            }
            _ => Ok(()),
        }
    }

    fn wording(&self, attribute: &str, literal: &str, language: &str, figures: &[(&'static str, String)]) -> String {
        let message = figures
            .iter()
            .fold(phrase!(format!("slide-{}{attribute}", self.id)), |message, (name, value)| message.with(name, value));
        translated(&message, language).unwrap_or_else(|| {
            figures.iter().fold(literal.to_owned(), |text, (name, value)| text.replace(&format!("{{{name}}}"), value))
        })
    }

    pub fn title(&self, language: &str) -> String {
        self.wording("", &self.title, language, &[])
    }

    pub fn text(&self, language: &str, figures: &[(&'static str, String)]) -> String {
        self.wording(".text", &self.text, language, figures)
    }

    pub fn answer(&self, language: &str, figures: &[(&'static str, String)]) -> String {
        self.wording(".answer", &self.answer, language, figures)
    }
}
