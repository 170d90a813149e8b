//! The lessons on offer, and the place that the user has reached in them.

use super::lesson::{Lesson, Slide};
use crate::app::prelude::*;
use crate::app::sim::Ground;

pub struct Shelved {
    pub lesson: Lesson,
    /// Where a teacher's own lesson is in the store.
    pub key: Option<String>,
}

#[derive(Resource)]
pub struct Course {
    pub(super) lessons: Vec<Shelved>,
    /// The lesson and the slide.
    pub(super) place: [usize; 2],
    /// The slide's room, or what the presenter has made of it. With none, the slide has yet to be staged.
    pub(super) ground: Option<Ground>,
    pub(super) is_revealed: bool,
    pub(super) guess: Option<usize>,
}

impl Default for Course {
    fn default() -> Self {
        let lessons = Lesson::course().into_iter().map(|lesson| Shelved { lesson, key: None }).collect();
        Self { lessons, place: [0, 0], ground: None, is_revealed: false, guess: None }
    }
}

impl Course {
    /// Turns to a slide, which begins afresh.
    pub fn go_to(&mut self, place: [usize; 2]) {
        self.place = place;
        self.ground = None;
        self.is_revealed = false;
        self.guess = None;
    }

    /// Turns to a lesson. One that is new stays on the list until the window closes.
    pub fn open(&mut self, lesson: &Lesson) {
        let index = self.lessons.iter().position(|shelved| shelved.lesson == *lesson).unwrap_or_else(|| {
            self.lessons.push(Shelved { lesson: lesson.clone(), key: None });
            self.lessons.len() - 1
        });
        self.go_to([index, 0]);
    }

    pub fn lesson(&self) -> &Lesson {
        &self.lessons[self.place[0]].lesson
    }

    pub fn slide(&self) -> &Slide {
        &self.lesson().slides[self.place[1]]
    }

    pub fn is_question_open(&self) -> bool {
        self.slide().question.is_some() && !self.is_revealed
    }

    /// The slide before or after this one. The built-in lessons run on into each other.
    pub fn neighbour(&self, is_next: bool) -> Option<[usize; 2]> {
        let [index, at] = self.place;
        let is_built_in = |index: usize| self.lessons.get(index).is_some_and(|shelved| !shelved.lesson.id.is_empty());
        if is_next {
            let onward = (is_built_in(index) && is_built_in(index + 1)).then_some([index + 1, 0]);
            (at + 1 < self.lesson().slides.len()).then_some([index, at + 1]).or(onward)
        } else {
            let back = index
                .checked_sub(1)
                .filter(|_| is_built_in(index))
                .map(|index| [index, self.lessons[index].lesson.slides.len() - 1]);
            at.checked_sub(1).map(|at| [index, at]).or(back)
        }
    }
}
