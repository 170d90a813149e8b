//! The lessons on offer, and the place that the user has reached in them.

use super::lesson::{Lesson, VERSION};
use super::marks::Mark;
use super::slide::{Beat, Slide, Stop};
use crate::app::platform::store::name_of;
use crate::app::prelude::*;
use crate::app::sim::Ground;

pub struct Shelved {
    pub lesson: Lesson,
    pub source: Source,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Source {
    BuiltIn,
    /// A teacher's own, under this key in the store.
    Own(String),
    File,
}

#[derive(Resource)]
pub struct Course {
    pub(super) lessons: Vec<Shelved>,
    /// The lesson and the slide.
    pub(super) place: [usize; 2],
    /// The slide's room, or what the presenter has made of it. With none, the slide has yet to be staged.
    pub(super) ground: Option<Ground>,
    /// An index into the slide's beats, and whether the playhead has got there.
    pub(super) beat: usize,
    pub(super) has_arrived: bool,
    pub(super) guess: Option<usize>,
    /// What the presenter has clicked on since the last beat.
    pub(super) pointed: Vec<Mark>,
    /// The slide that was played last, and the moves there.
    pub(super) game: Option<([usize; 2], Vec<Dir>)>,
}

impl Default for Course {
    fn default() -> Self {
        let lessons = Lesson::course().into_iter().map(|lesson| Shelved { lesson, source: Source::BuiltIn }).collect();
        Self {
            lessons,
            place: [0, 0],
            ground: None,
            beat: 0,
            has_arrived: false,
            guess: None,
            pointed: Vec::new(),
            game: None,
        }
    }
}

impl Shelved {
    pub fn key(&self) -> Option<&str> {
        if let Source::Own(key) = &self.source { Some(key) } else { None }
    }

    /// What an address calls it, if it is in the store.
    pub fn stored_name(&self) -> Option<&str> {
        self.key().map(name_of)
    }

    /// Whether it is one of the built-in lessons that follow the paper.
    pub fn is_in_deeper_course(&self) -> bool {
        self.source == Source::BuiltIn && !self.lesson.plain
    }
}

impl Course {
    /// Turns to a slide, which begins afresh.
    pub fn go_to(&mut self, place: [usize; 2]) {
        self.place = place;
        self.ground = None;
        self.guess = None;
        self.game.take_if(|(played, _)| *played == place);
        self.go_to_beat(0);
    }

    /// A slide beyond the last is the last.
    pub(super) fn turn_to(&mut self, index: usize, slide: usize) {
        self.go_to([index, slide.min(self.lessons[index].lesson.slides.len() - 1)]);
    }

    /// Lists the teacher's lesson that is stored under `key`, in place of what it was, and returns where it is.
    pub(super) fn put_own(&mut self, key: &str, lesson: Lesson) -> usize {
        let is_listed = |shelved: &Shelved| shelved.key() == Some(key);
        // A flag may have opened this very file already.
        let is_opened = |shelved: &Shelved| shelved.source == Source::File && shelved.lesson == lesson;
        let found = self.lessons.iter().position(is_listed).or_else(|| self.lessons.iter().position(is_opened));
        let shelved = Shelved { lesson, source: Source::Own(key.into()) };
        let Some(index) = found else {
            self.lessons.push(shelved);
            return self.lessons.len() - 1;
        };
        let [shown, slide] = self.place;
        let is_slide_changed = shown == index && shelved.lesson.slides.get(slide) != Some(self.slide());
        self.lessons[index] = shelved;
        if is_slide_changed {
            self.turn_to(index, slide);
        }
        index
    }

    pub(super) fn remove_own(&mut self, key: &str) {
        let Some(index) = self.lessons.iter().position(|shelved| shelved.key() == Some(key)) else { return };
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
        let plan = |ground: &Ground| ground.level().map(|level| level.facts.room.plan());
        self.ground.as_ref().zip(self.slide().scene.ground().ok()).is_some_and(|(now, own)| plan(now) != plan(&own))
    }

    /// Whether the lesson on show has words for the teacher alone.
    pub fn has_notes(&self) -> bool {
        !self.lesson().aim.is_empty() || self.lesson().slides.iter().any(|slide| !slide.notes.is_empty())
    }

    /// The slide on show as a lesson of its own, for a link. The notes are for the teacher alone.
    pub fn slide_alone(&self) -> Lesson {
        let slides = vec![Slide { notes: String::new(), ..self.slide().clone() }];
        Lesson { version: VERSION, aim: String::new(), slides, ..self.lesson().clone() }
    }

    /// Turns to a slide as it ends, and to a game as it was left.
    pub(super) fn go_back_to(&mut self, place: [usize; 2]) {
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

    /// Where a lesson is on the list. One that is new stays there until the window closes.
    pub(super) fn shelve(&mut self, lesson: &Lesson) -> usize {
        self.lessons.iter().position(|shelved| shelved.lesson == *lesson).unwrap_or_else(|| {
            self.lessons.push(Shelved { lesson: lesson.clone(), source: Source::File });
            self.lessons.len() - 1
        })
    }

    pub(super) fn shelved(&self) -> &Shelved {
        &self.lessons[self.place[0]]
    }

    pub fn lesson(&self) -> &Lesson {
        &self.shelved().lesson
    }

    pub fn is_built_in(&self) -> bool {
        self.shelved().source == Source::BuiltIn
    }

    pub fn stored_name(&self) -> Option<&str> {
        self.shelved().stored_name()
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

    /// The slide before or after this one. The lessons of the deeper course run on into each other.
    pub(super) fn neighbour(&self, is_next: bool) -> Option<[usize; 2]> {
        let [index, at] = self.place;
        let runs_on = |first: usize| {
            self.lessons.get(first..first + 2).is_some_and(|pair| pair.iter().all(Shelved::is_in_deeper_course))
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
