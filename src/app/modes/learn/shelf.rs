//! Keeping a teacher's own lessons in the store, and opening lessons.

use super::MODE;
use super::course::{Course, Shelved, Source};
use super::lesson::{Lesson, VERSION};
use crate::app::files::LessonFile;
use crate::app::files::library::file_stem;
use crate::app::platform::ReadStore;
use crate::app::platform::Store;
use crate::app::prelude::*;
use crate::app::scene::{OpenScene, ReturnFromEditor, Scene};
use crate::formats;
use crate::i18n::excerpt;

const FOLDER: &str = "lessons";
const LAST_FILE: &str = "last-lesson.ron";

/// Turns to a slide, for when the window is in this mode. One beyond the last is the last.
#[derive(Event)]
pub struct OpenLesson {
    pub lesson: Wanted,
    pub slide: usize,
}

pub enum Wanted {
    Lesson(Lesson),
    /// By the name that an address has for it.
    Stored(String),
}

pub(super) fn plugin(app: &mut App) {
    app.add_systems(ReadStore, |mut shelf: Shelf| shelf.load())
        .add_observer(open_lesson)
        .add_observer(open_lesson_file);
}

fn open_lesson(opened: On<OpenLesson>, mut shelf: Shelf, mut way_back: ResMut<ReturnFromEditor>) {
    let index = match &opened.lesson {
        Wanted::Lesson(lesson) => Ok(shelf.course.shelve(lesson)),
        Wanted::Stored(name) => shelf.find(name),
    };
    if let Some(index) = shelf.commands.or_warn(index) {
        let last = shelf.course.lessons[index].lesson.slides.len() - 1;
        shelf.course.go_to([index, opened.slide.min(last)]);
    }
    *way_back = ReturnFromEditor::default();
}

fn open_lesson_file(file: On<LessonFile>, mut shelf: Shelf) {
    let Some(lesson) = shelf.commands.or_warn(Lesson::read(&file.name, &file.bytes).map_err(|error| error.phrase()))
    else {
        return;
    };
    if cfg!(target_arch = "wasm32") && shelf.store.write(LAST_FILE, &formats::to_ron(&lesson)).is_ok() {
        shelf.note_last_file(&lesson);
    }
    shelf.commands.trigger(OpenLesson { lesson: Wanted::Lesson(lesson), slide: 0 });
    shelf.commands.trigger(OpenScene { mode: MODE, scene: Scene::default() });
}

#[derive(SystemParam)]
pub struct Shelf<'w, 's> {
    pub course: ResMut<'w, Course>,
    store: Res<'w, Store>,
    pub commands: Commands<'w, 's>,
}

impl Shelf<'_, '_> {
    fn read(&self, key: &str) -> Result<Lesson, Phrase> {
        Lesson::read(key, &self.store.read(key)?.unwrap_or_default()).map_err(|error| error.phrase())
    }

    /// Adds those in the store that are not on the list yet. One that cannot be read is reported and left as it is.
    fn load(&mut self) {
        for key in self.store.list_ron(FOLDER) {
            if self.course.lessons.iter().any(|shelved| shelved.key() == Some(&key)) {
                continue;
            }
            let read = self.read(&key);
            let Some(lesson) = self.commands.or_warn(read) else { continue };
            // A flag may have opened this very file already.
            match self
                .course
                .lessons
                .iter_mut()
                .find(|shelved| shelved.source == Source::File && shelved.lesson == lesson)
            {
                Some(opened) => opened.source = Source::Own(key),
                None => self.course.lessons.push(Shelved { lesson, source: Source::Own(key) }),
            }
        }
    }

    fn note_last_file(&mut self, lesson: &Lesson) {
        let index = self.course.shelve(lesson);
        for (at, shelved) in self.course.lessons.iter_mut().enumerate() {
            if matches!(shelved.source, Source::File | Source::LastFile) {
                shelved.source = if at == index { Source::LastFile } else { Source::File };
            }
        }
    }

    fn find(&mut self, name: &str) -> Result<usize, Phrase> {
        // An address is read before the first frame.
        self.load();
        if name.is_empty()
            && let Ok(lesson) = self.read(LAST_FILE)
        {
            self.note_last_file(&lesson);
        }
        let index = self.course.lessons.iter().position(|shelved| shelved.stored_name() == Some(name));
        index.ok_or_else(|| phrase!("lessons-not-stored", name = excerpt(name)))
    }

    /// Stores a lesson in place of the one at `index`, or as a new one, and returns where it is.
    pub fn keep(&mut self, index: Option<usize>, lesson: Lesson) -> Result<usize, Phrase> {
        let key = index.and_then(|index| self.course.lessons[index].key()).map(String::from);
        let key =
            key.unwrap_or_else(|| self.store.unused_key(&format!("{FOLDER}/{}", file_stem(&lesson.title)), "ron"));
        let lesson = Lesson { version: VERSION, ..lesson };
        let text = formats::to_ron(&lesson);
        // What could not be read back must not replace what could.
        Lesson::read(&key, text.as_bytes()).map_err(|error| error.phrase())?;
        self.store.write(&key, &text)?;
        let shelved = Shelved { lesson, source: Source::Own(key) };
        match index {
            Some(index) => self.course.lessons[index] = shelved,
            None => self.course.lessons.push(shelved),
        }
        let index = index.unwrap_or(self.course.lessons.len() - 1);
        let [shown, slide] = self.course.place;
        if shown == index {
            let last = self.course.lesson().slides.len() - 1;
            self.course.go_to([index, slide.min(last)]);
        }
        Ok(index)
    }

    /// Replaces the lesson on show, and turns to one of its slides.
    pub fn revise(&mut self, lesson: Lesson, slide: usize) -> Result<(), Phrase> {
        let index = self.keep(Some(self.course.place[0]), lesson)?;
        self.course.go_to([index, slide]);
        Ok(())
    }

    /// A lesson goes with its last slide.
    pub fn delete_slide(&mut self) -> Result<(), Phrase> {
        let mut lesson = self.course.lesson().clone();
        let at = self.course.place[1];
        lesson.slides.remove(at);
        if lesson.slides.is_empty() { self.delete_lesson() } else { self.revise(lesson, at.saturating_sub(1)) }
    }

    pub fn delete_lesson(&mut self) -> Result<(), Phrase> {
        if let Some(key) = self.course.shelved().key() {
            self.store.remove(key)?;
            let index = self.course.place[0];
            self.course.lessons.remove(index);
            self.course.go_to([0, 0]);
        }
        Ok(())
    }
}
