//! Lessons as they are written in RON: the built-in ones and a teacher's own.

use include_dir::{Dir, include_dir};
use serde::{Deserialize, Serialize};

use super::slide::Slide;
use crate::challenge::WrittenRoom;
use crate::export::{Printout, SheetKind};
use crate::formats::{self, FileError, Level};
use crate::i18n::{ENGLISH, Phrase, excerpt, phrase};

/// Version 2 adds stops, marks, charts, a second room, free choices, and what a plan needs; 3 adds `battery`, 4
/// puzzles, and 5 a slide's `view`, the mark `Reserved` and the handout.
pub const VERSION: u32 = 5;
const MOST_SHEETS: usize = 10;
const MOST_SLIDES: usize = 200;
const LARGEST_FILE: usize = 4 << 20;

static COURSE: Dir<'_> = include_dir!("$CARGO_MANIFEST_DIR/assets/lessons");

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Lesson {
    pub version: u32,
    /// Takes the title and the aim from the message `lesson-<id>`, in the user's language.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub id: String,
    #[serde(default)]
    pub title: String,
    /// What the lesson is to teach. It is printed at the top of the lesson plan.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub aim: String,
    /// Whether captions and legends use plain words rather than the paper's terms.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub plain: bool,
    pub slides: Vec<Slide>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub handout: Vec<HandoutPage>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct HandoutPage {
    sheet: SheetKind,
    room: WrittenRoom,
}

impl Lesson {
    /// Whether a file is meant as a lesson.
    pub fn is_in(bytes: &[u8]) -> bool {
        formats::has_field(bytes, "slides")
    }

    /// Reads a lesson and checks that every slide can be shown.
    pub fn read(name: &str, bytes: &[u8]) -> Result<Self, FileError> {
        if bytes.len() > LARGEST_FILE {
            return Err(FileError::new(name, phrase!("lessons-too-large", most = LARGEST_FILE >> 20)));
        }
        let mut lesson: Self = formats::read_versioned(name, bytes, VERSION)?;
        if !(1..=MOST_SLIDES).contains(&lesson.slides.len()) {
            return Err(FileError::new(name, phrase!("lessons-slide-count", most = MOST_SLIDES)));
        }
        if lesson.version == 1 {
            lesson.update_built_in_slides();
        }
        if lesson.version < 5 {
            lesson.split_trap_slide();
        }
        lesson.printouts(ENGLISH).map_err(|cause| FileError::new(name, cause))?;
        for (index, slide) in lesson.slides.iter().enumerate() {
            slide
                .check()
                .map_err(|cause| FileError::new(name, phrase!("lessons-in-slide", slide = index + 1, cause = cause)))?;
        }
        Ok(lesson)
    }

    /// Replaces a version 1 lesson's built-in slides with the current ones, whose stops and scene fit the messages.
    fn update_built_in_slides(&mut self) {
        let built_in: Vec<_> = Self::course().into_iter().flat_map(|lesson| lesson.slides).collect();
        for slide in &mut self.slides {
            if let Some(renewed) = built_in.iter().find(|other| other.id == slide.id) {
                slide.clone_from(renewed);
            }
        }
    }

    /// The built-in slide `trap` has become one for each of its two cases, and its messages are gone.
    fn split_trap_slide(&mut self) {
        while let Some(at) = self.slides.iter().position(|slide| slide.id == "trap") {
            let built_in = Self::course().into_iter().flat_map(|lesson| lesson.slides);
            self.slides.splice(at..=at, built_in.filter(|slide| slide.id.starts_with("trap-")));
        }
    }

    /// The pages of its handout. One whose room has no name is called after the lesson.
    pub fn printouts(&self, language: &str) -> Result<Vec<Printout>, Phrase> {
        if self.handout.len() > MOST_SHEETS {
            return Err(phrase!("lessons-handout.too-long", most = MOST_SHEETS));
        }
        let printout = |page: &HandoutPage| {
            let level = page.room.load()?.level().clone();
            level.plan.room()?;
            let name = if level.name.is_empty() { self.title(language) } else { level.name.clone() };
            Ok(Printout { kind: page.sheet, level: Level { name, ..level } })
        };
        self.handout.iter().map(printout).collect()
    }

    /// The built-in lessons, in order.
    pub fn course() -> Vec<Self> {
        let mut files: Vec<_> = COURSE.files().collect();
        files.sort_by_key(|file| file.path());
        // The slides are not checked here, since a test does that.
        files.into_iter().filter_map(|file| formats::read_versioned("", file.contents(), VERSION).ok()).collect()
    }

    /// The built-in lesson with this id.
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

    pub fn aim(&self, language: &str) -> String {
        translated(&phrase!(format!("lesson-{}.aim", self.id)), language).unwrap_or_else(|| self.aim.clone())
    }

    pub fn minutes(&self) -> u32 {
        self.slides.iter().map(Slide::minutes).sum()
    }

    /// A copy with all its texts written out, for a teacher to change.
    pub fn spelt_out(&self, language: &str) -> Self {
        Self {
            version: VERSION,
            id: String::new(),
            title: self.title(language),
            aim: self.aim(language),
            plain: self.plain,
            handout: self.handout.clone(),
            slides: self.slides.iter().map(|slide| slide.spelt_out(language)).collect(),
        }
    }
}

pub fn translated(phrase: &Phrase, language: &str) -> Option<String> {
    phrase.translated(language).or_else(|| phrase.translated(ENGLISH))
}
