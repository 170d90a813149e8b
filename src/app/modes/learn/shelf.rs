//! Keeping a teacher's own lessons in the store, and opening lessons.

use super::MODE;
use super::course::{Course, ListedLesson};
use super::lesson::{Lesson, VERSION};
use crate::app::files::LessonFile;
use crate::app::files::library::file_stem;
use crate::app::platform::store::{
    KeepInStore, ReadStore, Saved, Storable, Store, StoreChanges, StoreSlot, merged_list, merged_value,
};
use crate::app::prelude::*;
use crate::app::scene::{OpenScene, ReturnFromEditor, Scene};
use crate::formats::{self, FileError};
use crate::i18n::excerpt;

/// Where earlier releases stored the lesson file last opened in a browser. A link names it by an empty `own=`.
const LAST_FILE: &str = "last-lesson.ron";

/// Selects a lesson and a slide, without switching to Learn. A slide index past the end means the last slide.
#[derive(Event)]
pub struct OpenLesson {
    pub lesson: WantedLesson,
    pub slide: usize,
}

pub enum WantedLesson {
    Lesson(Lesson),
    /// A stored lesson, by the name that links use for it.
    Stored(String),
}

pub(super) fn plugin(app: &mut App) {
    app.add_systems(ReadStore, take_changes).back_up::<Lesson>();
    app.add_observer(open_lesson).add_observer(open_lesson_file);
}

impl Storable for Lesson {
    const FOLDER: &str = "lessons";

    fn stem(&self) -> String {
        file_stem(&self.title)
    }

    fn from_stored(key: &str, bytes: &[u8]) -> Result<Self, FileError> {
        Self::read(key, bytes)
    }

    fn to_stored(&self) -> String {
        formats::to_ron(&Self { version: VERSION, ..self.clone() })
    }

    fn merged(base: &Self, ours: &Self, theirs: &Self) -> Option<Self> {
        Some(Self {
            version: VERSION,
            id: merged_value(&base.id, &ours.id, &theirs.id)?,
            title: merged_value(&base.title, &ours.title, &theirs.title)?,
            aim: merged_value(&base.aim, &ours.aim, &theirs.aim)?,
            plain: merged_value(&base.plain, &ours.plain, &theirs.plain)?,
            handout: merged_value(&base.handout, &ours.handout, &theirs.handout)?,
            slides: merged_list(&base.slides, &ours.slides, &theirs.slides)?,
        })
    }

    fn title(&self) -> Option<&str> {
        Some(&self.title)
    }

    fn set_title(&mut self, title: String) {
        self.title = title;
    }
}

fn take_changes(mut changes: StoreChanges, mut course: ResMut<Course>) {
    for (key, stored) in changes.of::<Lesson>(course.lessons.iter().filter_map(ListedLesson::key)) {
        match stored {
            Some(lesson) => _ = course.put_own(&key, lesson),
            None => course.remove_own(&key),
        }
    }
}

/// An edited copy of a lesson. It remembers the stored original, so that saving can merge another window's changes.
#[derive(Clone)]
pub struct Revision {
    slot: StoreSlot,
    pub lesson: Lesson,
}

impl Revision {
    /// A built-in lesson, or one from a file, will be saved as a new lesson.
    pub fn of(listed: &ListedLesson) -> Self {
        let slot = listed.key().map(|key| StoreSlot::at(key, &listed.lesson)).unwrap_or_default();
        Self { slot, lesson: listed.lesson.clone() }
    }

    pub fn new(lesson: Lesson) -> Self {
        Self { slot: StoreSlot::default(), lesson }
    }
}

fn open_lesson(opened: On<OpenLesson>, mut shelf: LessonStore, mut way_back: ResMut<ReturnFromEditor>) {
    let index = match &opened.lesson {
        WantedLesson::Lesson(lesson) => Ok(shelf.course.find_or_add(lesson)),
        WantedLesson::Stored(name) => shelf.find(name),
    };
    if let Some(index) = shelf.commands.or_warn(index) {
        shelf.course.turn_to(index, opened.slide);
    }
    *way_back = ReturnFromEditor::default();
}

fn open_lesson_file(file: On<LessonFile>, mut shelf: LessonStore) {
    let Some(lesson) = shelf.commands.or_warn(Lesson::read(&file.name, &file.bytes).map_err(|error| error.phrase()))
    else {
        return;
    };
    shelf.commands.trigger(OpenLesson { lesson: WantedLesson::Lesson(lesson), slide: 0 });
    shelf.commands.trigger(OpenScene { mode: MODE, scene: Scene::default() });
}

#[derive(SystemParam)]
pub struct LessonStore<'w, 's> {
    pub course: ResMut<'w, Course>,
    store: Res<'w, Store>,
    pub commands: Commands<'w, 's>,
}

impl LessonStore<'_, '_> {
    fn find(&mut self, name: &str) -> Result<usize, Phrase> {
        // At the start, links are handled before the stored lessons are listed, so load from the store directly.
        if name.is_empty()
            && let Some(lesson) = self.store.load(LAST_FILE)?
        {
            return Ok(self.course.find_or_add(&lesson));
        }
        if let Some(key) = self.store.key_named(Lesson::FOLDER, name) {
            self.store.load(&key)?.into_iter().for_each(|lesson| _ = self.course.put_own(&key, lesson));
        }
        let index = self.course.lessons.iter().position(|listed| listed.stored_name() == Some(name));
        index.ok_or_else(|| phrase!("lessons-not-stored", name = excerpt(name)))
    }

    /// Stores a lesson, and returns where it is on the list.
    pub fn keep(&mut self, Revision { mut slot, mut lesson }: Revision) -> Result<usize, Phrase> {
        lesson.version = VERSION;
        // Never overwrite a readable lesson with one that would fail to load.
        Lesson::read(&lesson.title, lesson.to_stored().as_bytes()).map_err(|error| error.phrase())?;
        if let Saved::Beside(news) = slot.save(&self.store, &mut lesson)? {
            self.commands.warn(news);
        }
        Ok(self.course.put_own(slot.key().unwrap_or_default(), lesson))
    }

    /// Stores a lesson, and turns to one of its slides.
    pub fn revise(&mut self, revision: Revision, slide: usize) -> Result<(), Phrase> {
        let index = self.keep(revision)?;
        self.course.turn_to(index, slide);
        Ok(())
    }

    /// Deleting the only slide deletes the lesson.
    pub fn delete_slide(&mut self, mut revision: Revision, at: usize) -> Result<(), Phrase> {
        revision.lesson.slides.remove(at);
        if revision.lesson.slides.is_empty() {
            self.delete_lesson(&revision)
        } else {
            self.revise(revision, at.saturating_sub(1))
        }
    }

    pub fn delete_lesson(&mut self, Revision { slot, .. }: &Revision) -> Result<(), Phrase> {
        slot.remove::<Lesson>(&self.store)?;
        slot.key().into_iter().for_each(|key| self.course.remove_own(key));
        Ok(())
    }
}
