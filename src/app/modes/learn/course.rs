//! The lessons on offer, and the place that the user has reached in them.

use super::figures::FigureTexts;
use super::lesson::{Lesson, VERSION};
use super::marks::SlideMark;
use super::slide::{Beat, Slide, Stop};
use crate::app::platform::store::name_of;
use crate::app::prelude::*;
use crate::app::sim::RoomSource;
use crate::challenge::WrittenRoom;

pub struct ListedLesson {
    pub lesson: Lesson,
    pub source: LessonSource,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum LessonSource {
    BuiltIn,
    /// A teacher's own, under this key in the store.
    Own(String),
    File,
}

#[derive(Resource)]
pub struct Course {
    pub(super) lessons: Vec<ListedLesson>,
    /// The indices of the current lesson and slide.
    pub(super) place: [usize; 2],
    /// The slide's room, or the presenter's edit of it. `None` until the slide has been staged.
    pub(super) room_source: Option<RoomSource>,
    /// An index into the slide's beats, and whether the playhead has got there.
    pub(super) beat: usize,
    pub(super) has_arrived: bool,
    pub(super) guess: Option<usize>,
    /// What the presenter has clicked on since the last beat.
    pub(super) pointed: Vec<SlideMark>,
    /// The slide whose game was played last, and the player's moves, so that turning back can restore them.
    pub(super) game: Option<([usize; 2], Vec<Dir>)>,
}

impl Default for Course {
    fn default() -> Self {
        let lessons =
            Lesson::course().into_iter().map(|lesson| ListedLesson { lesson, source: LessonSource::BuiltIn }).collect();
        Self {
            lessons,
            place: [0, 0],
            room_source: None,
            beat: 0,
            has_arrived: false,
            guess: None,
            pointed: Vec::new(),
            game: None,
        }
    }
}

impl ListedLesson {
    pub fn key(&self) -> Option<&str> {
        if let LessonSource::Own(key) = &self.source { Some(key) } else { None }
    }

    /// Its name in links, if it is in the store.
    pub fn stored_name(&self) -> Option<&str> {
        self.key().map(name_of)
    }

    /// Whether it is one of the built-in lessons that follow the paper.
    pub fn is_in_deeper_course(&self) -> bool {
        self.source == LessonSource::BuiltIn && !self.lesson.plain
    }
}

impl Course {
    pub(super) fn stored_under(&self, key: Option<&str>) -> Option<&ListedLesson> {
        self.lessons.iter().find(|listed| key.is_some() && listed.key() == key)
    }

    /// Turns to a slide, which begins afresh.
    pub fn go_to(&mut self, place: [usize; 2]) {
        self.place = place;
        self.room_source = None;
        self.guess = None;
        self.game.take_if(|(played, _)| *played == place);
        self.go_to_beat(0);
    }

    pub(super) fn restart_slide(&mut self) {
        self.go_to(self.place);
    }

    /// Like [`Self::go_to`], but a slide index past the end means the last slide.
    pub(super) fn turn_to(&mut self, index: usize, slide: usize) {
        self.go_to([index, slide.min(self.lessons[index].lesson.slides.len() - 1)]);
    }

    /// Adds or replaces the teacher's lesson that is stored under `key`, and returns its index.
    pub(super) fn put_own(&mut self, key: &str, lesson: Lesson) -> usize {
        let is_listed = |listed: &ListedLesson| listed.key() == Some(key);
        // The same lesson may be listed already, as a file opened from the command line.
        let is_opened = |listed: &ListedLesson| listed.source == LessonSource::File && listed.lesson == lesson;
        let found = self.lessons.iter().position(is_listed).or_else(|| self.lessons.iter().position(is_opened));
        let listed = ListedLesson { lesson, source: LessonSource::Own(key.into()) };
        let Some(index) = found else {
            self.lessons.push(listed);
            return self.lessons.len() - 1;
        };
        let [shown, slide] = self.place;
        let is_slide_changed = shown == index && listed.lesson.slides.get(slide) != Some(self.slide());
        self.lessons[index] = listed;
        if is_slide_changed {
            self.turn_to(index, slide);
        }
        index
    }

    pub(super) fn remove_own(&mut self, key: &str) {
        let Some(index) = self.lessons.iter().position(|listed| listed.key() == Some(key)) else { return };
        self.lessons.remove(index);
        self.game = None;
        if self.place[0] == index {
            self.go_to([0, 0]);
        } else if self.place[0] > index {
            self.place[0] -= 1;
        }
    }

    /// Whether the presenter has put a room of their own in the place of the slide's.
    pub fn has_changed_room(&self) -> bool {
        let plan = |room_source: &RoomSource| {
            room_source.level().map(|level| WrittenRoom::of(&level.level, &level.facts.room))
        };
        let battery = |room_source: &RoomSource| room_source.level().map(|level| level.facts.room.battery());
        self.room_source
            .as_ref()
            .zip(self.slide().scene.room_source().ok())
            .is_some_and(|(now, own)| plan(now) != plan(&own) || battery(now) != battery(&own))
    }

    /// Whether the lesson on show has words for the teacher alone.
    pub fn has_notes(&self) -> bool {
        !self.lesson().aim.is_empty() || self.lesson().slides.iter().any(|slide| !slide.notes.is_empty())
    }

    /// Whether a slide of the lesson on show has notes, be they its own or built in.
    pub(super) fn has_notes_in(&self, language: &str) -> bool {
        let open = FigureTexts::placeholders();
        self.lesson().slides.iter().any(|slide| !slide.notes(language, &open).is_empty())
    }

    /// The slide on show as a lesson of its own, for a link. The notes are for the teacher alone.
    pub fn slide_alone(&self) -> Lesson {
        let slides = vec![Slide { notes: String::new(), ..self.slide().clone() }];
        Lesson { version: VERSION, aim: String::new(), slides, handout: Vec::new(), ..self.lesson().clone() }
    }

    /// Turns to a slide's last beat. If it is the game that was played last, the moves are kept.
    pub(super) fn go_to_end_of(&mut self, place: [usize; 2]) {
        let game = self.game.take();
        self.go_to(place);
        self.game = game;
        self.go_to_beat(self.slide().beats().len() - 1);
    }

    pub(super) fn go_to_beat(&mut self, beat: usize) {
        self.beat = beat;
        self.has_arrived = false;
        self.pointed.clear();
    }

    /// Returns a lesson's index, adding it if it is not listed. It is not stored, so it goes when the window closes.
    pub(super) fn find_or_add(&mut self, lesson: &Lesson) -> usize {
        self.lessons.iter().position(|listed| listed.lesson == *lesson).unwrap_or_else(|| {
            self.lessons.push(ListedLesson { lesson: lesson.clone(), source: LessonSource::File });
            self.lessons.len() - 1
        })
    }

    pub(super) fn listed(&self) -> &ListedLesson {
        &self.lessons[self.place[0]]
    }

    pub fn lesson(&self) -> &Lesson {
        &self.listed().lesson
    }

    pub fn is_built_in(&self) -> bool {
        self.listed().source == LessonSource::BuiltIn
    }

    pub fn stored_name(&self) -> Option<&str> {
        self.listed().stored_name()
    }

    pub fn slide_index(&self) -> usize {
        self.place[1]
    }

    pub(super) fn slide(&self) -> &Slide {
        &self.lesson().slides[self.place[1]]
    }

    pub(super) fn beat(&self) -> Beat {
        self.slide().beats()[self.beat]
    }

    /// The stops that have been reached.
    pub(super) fn stops_so_far(&self) -> &[Stop] {
        let reached = &self.slide().beats()[..self.beat + usize::from(self.has_arrived)];
        &self.slide().stops[..reached.iter().filter(|beat| matches!(beat, Beat::Stop(_))).count()]
    }

    pub(super) fn is_answered(&self) -> bool {
        self.beat() == Beat::Ending && self.has_arrived
    }

    /// The previous or next slide. In the deeper course, this continues into the neighbouring lesson.
    pub(super) fn neighbour(&self, is_next: bool) -> Option<[usize; 2]> {
        let [index, at] = self.place;
        let runs_on = |first: usize| {
            self.lessons.get(first..first + 2).is_some_and(|pair| pair.iter().all(ListedLesson::is_in_deeper_course))
        };
        if is_next {
            (at + 1 < self.lesson().slides.len())
                .then_some([index, at + 1])
                .or(runs_on(index).then_some([index + 1, 0]))
        } else {
            let back = index
                .checked_sub(1)
                .filter(|&index| runs_on(index))
                .map(|index| [index, self.lessons[index].lesson.slides.len() - 1]);
            at.checked_sub(1).map(|at| [index, at]).or(back)
        }
    }
}
