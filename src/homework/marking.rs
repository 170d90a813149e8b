//! The class's table. A code could hold any moves, so each tour is checked by walking it.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::{Homework, Work};
use crate::explore::{Tour, TourFault};
use crate::grid::{Dir, Room};
use crate::i18n::{Phrase, phrase};

/// One code, marked.
pub struct MarkedWork {
    /// What the code holds. It identifies the entry; an index would not, since entries come and go.
    pub work: Arc<Work>,
    pub name: String,
    /// Room by room; or why there is no tour.
    pub tours: Vec<Result<Tour, Phrase>>,
    /// Question by question, each with whether it is right if that is known.
    pub answers: Vec<(String, Option<bool>)>,
    /// What the teacher should know about it.
    pub notes: Vec<Phrase>,
}

impl MarkedWork {
    /// The steps in all rooms, unless a tour is missing.
    pub fn steps(&self) -> Option<usize> {
        self.tours.iter().map(|tour| tour.as_ref().ok().map(Tour::steps)).sum()
    }

    /// The steps in one room, unless its tour is missing.
    pub fn steps_in(&self, room: usize) -> Option<usize> {
        self.tours.get(room)?.as_ref().ok().map(Tour::steps)
    }

    /// How many answers are right, unless none is marked.
    pub fn right(&self) -> Option<usize> {
        self.answers.iter().filter_map(|(_, is_right)| is_right.map(usize::from)).reduce(|a, b| a + b)
    }

    pub fn notes_in(&self, language: &str) -> String {
        self.notes.iter().map(|note| note.say(language)).collect::<Vec<_>>().join("; ")
    }
}

/// All entries of a homework, by name.
pub struct ClassMarks(pub Vec<MarkedWork>);

fn tour_of(moves: Option<&Vec<Dir>>, room: &Room) -> Result<Tour, Phrase> {
    let moves = moves.ok_or_else(|| phrase!("homework-note.lost"))?;
    Tour::checked(room, moves.clone()).map_err(|fault| match fault {
        TourFault::RunsOut { .. } => fault.into(),
        _ if moves.is_empty() => phrase!("homework-note.unplayed"),
        TourFault::IntoWall { .. } => fault.into(),
        TourFault::NotHome { .. } | TourFault::Missed { .. } => {
            phrase!("homework-note.unfinished", steps = moves.len())
        }
    })
}

fn name_key(name: &str) -> String {
    name.split_whitespace().collect::<Vec<_>>().join(" ").to_lowercase()
}

impl ClassMarks {
    pub fn of(homework: &Homework) -> Self {
        let rooms = homework.rooms();
        let fingerprint = homework.fingerprint();
        let mut namesakes = FxHashMap::<_, Vec<usize>>::default();
        for (index, code) in homework.codes.iter().enumerate() {
            namesakes.entry(name_key(&code.work.name)).or_default().push(index);
        }
        let mark = |(code, work): (usize, &Work)| {
            let is_own = work.homework == fingerprint;
            let moves_in = |index: usize| work.tours.get(index).and_then(Option::as_ref);
            let tours: Vec<_> = rooms.iter().enumerate().map(|(index, room)| tour_of(moves_in(index), room)).collect();
            let answers = homework.questions.iter().enumerate().map(|(index, question)| {
                let answer = work.answers.get(index).and_then(Option::as_deref);
                let is_right = answer.filter(|_| is_own).and_then(|answer| question.is_right(answer));
                (answer.unwrap_or_default().into(), is_right)
            });
            let namesakes = &namesakes[&name_key(&work.name)];
            let (place, count) = (namesakes.partition_point(|&other| other <= code), namesakes.len());
            let remarks = [
                (!work.is_whole()).then(|| phrase!("homework-note.damaged")),
                (!is_own).then(|| phrase!("homework-note.other")),
                (homework.scripted && work.scripts.is_empty()).then(|| phrase!("homework-script.none")),
                (count > 1).then(|| phrase!("homework-note.namesakes", place = place, count = count)),
            ];
            // Where a script left no tour, the audit gives the reason later, so no note is made here.
            let is_news = |(_, number): &(_, usize)| {
                work.scripts.is_empty() || work.tours.get(number - 1) != Some(&Some(Vec::new()))
            };
            let faults = tours.iter().zip(1..).filter(is_news).filter_map(|(tour, number)| {
                Some(phrase!("homework-in-room", room = number, cause = tour.as_ref().err()?.clone()))
            });
            let notes = remarks.into_iter().flatten().chain(faults).collect();
            let name = work.name.clone();
            MarkedWork { work: Arc::new(work.clone()), name, answers: answers.collect(), tours, notes }
        };
        let mut entries: Vec<_> = homework.codes.iter().map(|code| &code.work).enumerate().map(mark).collect();
        entries.sort_by_cached_key(|entry| name_key(&entry.name));
        Self(entries)
    }

    /// The entry with this work, or with the finished work that has taken its place.
    pub fn find(&self, work: &Work) -> Option<&MarkedWork> {
        self.0.iter().find(|entry| entry.work.covers(work))
    }

    /// The lengths of the complete tours in one room, shortest first.
    pub fn steps_in(&self, room: usize) -> Vec<usize> {
        let mut steps: Vec<_> = self.0.iter().filter_map(|entry| entry.steps_in(room)).collect();
        steps.sort_unstable();
        steps
    }
}
