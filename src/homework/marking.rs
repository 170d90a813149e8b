//! The class's table. A code could hold any moves, so each tour is checked by walking it.

use std::collections::BTreeMap;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::{Homework, Reference, Work};
use crate::explore::Tour;
use crate::i18n::{Phrase, folded, phrase, printable};

/// Of those with the same program, no more are named.
const MOST_NAMED: usize = 10;

/// One code, marked.
pub struct MarkedWork {
    /// What the code holds. It identifies the entry; an index would not, since entries come and go.
    pub work: Arc<Work>,
    pub name: String,
    /// Room by room; or why there is no tour.
    pub tours: Vec<Result<Tour, Phrase>>,
    /// For each room that is a puzzle: by how many steps the tour misses the goal, if that is known.
    pub shortfalls: BTreeMap<usize, Option<usize>>,
    /// Question by question, each with whether it is right if that is known.
    pub answers: Vec<(String, Option<bool>)>,
    /// What the teacher should know about it.
    pub notes: Vec<Phrase>,
    /// Whether a program reaches the goal, once that is known.
    pub reaches_goal: Option<bool>,
    /// The names of the others who have handed in the same program, but for its comments, spacing and own names.
    pub same_as: Vec<String>,
    /// A program's tiles, or else its lines that do something.
    pub program_size: Option<usize>,
    /// The teacher's mark and comment.
    pub assessment: [String; 2],
}

impl MarkedWork {
    /// The steps in all rooms that are no puzzles, unless there is none or a tour is missing.
    pub fn steps(&self) -> Option<usize> {
        let plain = (0..self.tours.len()).filter(|room| !self.shortfalls.contains_key(room));
        plain.map(|room| self.steps_in(room)).reduce(|sum, steps| Some(sum? + steps?))?
    }

    /// The steps in one room, or in a puzzle the shortfall. Less is better.
    pub fn score_in(&self, room: usize) -> Option<usize> {
        self.shortfalls.get(&room).copied().unwrap_or_else(|| self.steps_in(room))
    }

    /// The tours in a code reach the goal only if its script walks them.
    pub fn take_audit(&mut self, notes: super::AuditNotes) {
        if self.reaches_goal == Some(true) {
            self.reaches_goal = notes.as_ref().ok().map(Vec::is_empty);
        }
        self.notes.extend(notes.unwrap_or_else(|cause| vec![cause]));
    }

    pub fn puzzles_solved(&self) -> usize {
        self.shortfalls.values().filter(|&&shortfall| shortfall == Some(0)).count()
    }

    /// The steps in one room, unless its tour is missing.
    pub fn steps_in(&self, room: usize) -> Option<usize> {
        self.tours.get(room)?.as_ref().ok().map(Tour::steps)
    }

    /// How many answers are right, unless none is marked.
    pub fn right(&self) -> Option<usize> {
        self.answers.iter().filter_map(|(_, is_right)| is_right.map(usize::from)).reduce(|a, b| a + b)
    }

    pub fn sameness(&self) -> Option<Phrase> {
        (!self.same_as.is_empty()).then(|| phrase!("homework-script.same", names = printable(&self.same_as.join(", "))))
    }

    pub fn notes_in(&self, language: &str) -> String {
        self.notes.iter().map(|note| note.say(language)).collect::<Vec<_>>().join("; ")
    }
}

/// All entries of a homework, by name.
pub struct ClassMarks(pub Vec<MarkedWork>);

/// The same for two ways of typing one pupil's name.
pub fn name_key(name: &str) -> String {
    folded(&name.split_whitespace().collect::<Vec<_>>().join(" "))
}

impl ClassMarks {
    /// Puzzles get a score only once their `references` are worked out.
    pub fn of(homework: &Homework, references: &[Reference]) -> Self {
        let tasks = homework.tasks();
        let fingerprint = homework.fingerprint();
        let mut namesakes = FxHashMap::<_, Vec<usize>>::default();
        for (index, code) in homework.codes.iter().enumerate() {
            namesakes.entry(name_key(&code.work.name)).or_default().push(index);
        }
        let allowed = homework.allowed_steps(references);
        let gists: Vec<_> = homework.codes.iter().map(|code| code.work.script().map(|script| script.gist())).collect();
        let mut alike = FxHashMap::<_, Vec<_>>::default();
        for (gist, code) in gists.iter().zip(&homework.codes).filter(|(gist, _)| gist.is_some()) {
            alike.entry(gist).or_default().push(&code.work.name);
        }
        let mark = |(code, work): (usize, &Work)| {
            let is_own = work.homework == fingerprint;
            let tour_in = |room: usize| {
                let moves = work.tours.get(room).and_then(Option::as_ref);
                tasks[room].tour(moves.ok_or_else(|| phrase!("homework-note.lost"))?)
            };
            let tours: Vec<_> = (0..tasks.len()).map(tour_in).collect();
            let shortfall_in =
                |room: usize| tasks[room].shortfall(references.get(room)?.solved()?, tours[room].as_ref().ok()?);
            let puzzles = (0..tasks.len()).filter(|&room| tasks[room].puzzle.is_some());
            let shortfalls = puzzles.map(|room| (room, shortfall_in(room))).collect();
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
            let others =
                alike.get(&gists[code]).into_iter().flatten().filter(|other| name_key(other) != name_key(&name));
            let steps: Option<usize> = tours.iter().map(|tour| tour.as_ref().ok().map(Tour::steps)).sum();
            MarkedWork {
                work: Arc::new(work.clone()),
                answers: answers.collect(),
                reaches_goal: allowed
                    .map(|allowed| gists[code].is_some() && steps.is_some_and(|steps| steps <= allowed)),
                same_as: others.take(MOST_NAMED).map(|&other| other.clone()).collect(),
                program_size: (work.script().and_then(|script| script.tile_count()))
                    .or_else(|| Some(gists[code].as_ref()?.lines().count())),
                assessment: homework.assessment_of(work),
                name,
                tours,
                shortfalls,
                notes,
            }
        };
        let mut entries: Vec<_> = homework.codes.iter().map(|code| &code.work).enumerate().map(mark).collect();
        entries.sort_by_cached_key(|entry| name_key(&entry.name));
        Self(entries)
    }

    /// The entry with this work, or with the finished work that has taken its place.
    pub fn find(&self, work: &Work) -> Option<&MarkedWork> {
        self.0.iter().find(|entry| entry.work.covers(work))
    }

    /// The scores of those who have finished one room.
    pub fn scores_in(&self, room: usize) -> Vec<usize> {
        self.0.iter().filter_map(|entry| entry.score_in(room)).collect()
    }
}
