//! Homework without a server: a teacher's rooms and questions go out as a link or a file, and come back as codes.

mod answers;
mod assessment;
mod brief;
mod code;
mod histogram;
mod intake;
mod marking;
mod reference;
mod scripted;
mod spreadsheet;
mod task;
#[cfg(test)]
pub mod tests;

pub use answers::gist;
pub use assessment::{Assessment, LONGEST_MARK};
pub use brief::Brief;
pub use code::{Code, Work, find_codes, holds_code};
pub use histogram::Histogram;
pub use intake::Intake;
pub use marking::{ClassMarks, MarkedWork, name_key};
pub use reference::{Reference, ReferenceTours};
pub use scripted::{Audit, AuditNotes, handed_in};
use serde::{Deserialize, Serialize};
pub use task::Task;

use crate::challenge::{Challenge, Goal, PlayStyle, WrittenRoom, check_length};
use crate::formats::{self, FileError, Level, packed};
use crate::grid::{Dir, Room};
use crate::i18n::{Phrase, phrase};
use crate::puzzle::{Board, PuzzleKind};

/// Version 2 adds `scripted`, 3 a room's `puzzle`, and 4 `brief` and `assessments`.
const VERSION: u32 = 4;
pub const MOST_ROOMS: usize = 30;
/// Nobody walks a larger room by hand.
const MOST_CELLS: usize = 1_000;
const MOST_AREA: usize = 10_000;
pub const MOST_QUESTIONS: usize = 20;
/// The letters by which pupils choose.
pub const CHOICE_LETTERS: [&str; 6] = ["A", "B", "C", "D", "E", "F"];
pub const MOST_ENTRIES: usize = 2_000;
/// In letters: of a title or a name, and of a question, a choice or an answer.
pub const LONGEST_NAME: usize = 60;
pub const LONGEST_TEXT: usize = 400;
/// Of a homework's file, and of a text with codes.
pub const LARGEST_FILE: usize = 16 << 20;
/// The option of a link that holds a homework.
pub const LINK_OPTION: &str = "homework";

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Homework {
    pub version: u32,
    #[serde(default)]
    pub title: String,
    #[serde(default)]
    pub copy: Edition,
    /// Whether pupils hand in a script, rather than walk.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub scripted: bool,
    /// It counts only with `scripted`.
    #[serde(default, skip_serializing_if = "Brief::is_default")]
    pub brief: Brief,
    /// A built-in level is spelt out too, so that the homework outlasts a change to that level.
    pub rooms: Vec<WrittenRoom>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub questions: Vec<Question>,
    /// What has been handed in.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub codes: Vec<Code>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub assessments: Vec<Assessment>,
}

/// Whose copy of a homework it is.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Edition {
    /// The teacher's, with the right answers.
    #[default]
    Draft,
    /// The teacher's, once pupils may have it. Rooms and questions are now fixed, since codes hold their fingerprint.
    HandedOut,
    /// Without the right answers, the solution and the names of the rooms.
    Pupil,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Question {
    pub text: String,
    /// With none, pupils write their answer.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub choices: Vec<String>,
    /// The letter of the right choice, or the right texts with `|` between them. With none, the answers are not marked.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub right: String,
}

impl Default for Homework {
    fn default() -> Self {
        let (brief, rooms, questions, codes, assessments) = Default::default();
        Self {
            version: VERSION,
            title: String::new(),
            copy: Edition::Draft,
            scripted: false,
            brief,
            rooms,
            questions,
            codes,
            assessments,
        }
    }
}

impl Homework {
    /// Whether a file is meant as a homework.
    pub fn is_in(bytes: &[u8]) -> bool {
        formats::has_field(bytes, "rooms")
    }

    /// Reads a homework, which may be a draft that is not [complete](Self::check_complete) yet.
    pub fn read(name: &str, bytes: &[u8]) -> Result<Self, FileError> {
        if bytes.len() > LARGEST_FILE {
            return Err(FileError::new(name, phrase!("file-too-long", mebibytes = LARGEST_FILE >> 20)));
        }
        let homework: Self = formats::read_versioned(name, bytes, VERSION)?;
        homework.checked().map_err(|cause| FileError::new(name, cause))
    }

    /// Replaces built-in levels by their rows, and checks every limit.
    pub fn checked(mut self) -> Result<Self, Phrase> {
        self.version = VERSION;
        check_count("homework-too-many.rooms", self.rooms.len(), MOST_ROOMS)?;
        check_count("homework-too-many.questions", self.questions.len(), MOST_QUESTIONS)?;
        check_count("homework-too-many.entries", self.codes.len(), MOST_ENTRIES)?;
        check_count("homework-too-many.entries", self.assessments.len(), MOST_ENTRIES)?;
        check_length(&self.title, LONGEST_NAME)?;
        self.brief.check_limits()?;
        for Assessment { mark, comment, .. } in &self.assessments {
            check_length(mark, LONGEST_MARK).and(check_length(comment, LONGEST_TEXT))?;
        }
        for (room, number) in self.rooms.iter_mut().zip(1..) {
            let spelt_out = room.load().and_then(|room| Self::room_from(room.level()));
            *room = spelt_out.map_err(|cause| phrase!("homework-in-room", room = number, cause = cause))?;
        }
        self.check_questions(Question::check_limits)?;
        if self.copy == Edition::Draft && !self.codes.is_empty() {
            self.copy = Edition::HandedOut;
        }
        if self.copy != Edition::Draft {
            self.check_complete()?;
        }
        Ok(self)
    }

    /// Finds what a homework that is handed out must not lack.
    pub fn check_complete(&self) -> Result<(), Phrase> {
        if self.rooms.is_empty() {
            return Err(phrase!("homework-no-room"));
        }
        if let Some(index) = self.rooms.iter().position(|room| self.scripted && room.puzzle.is_some()) {
            return Err(phrase!("homework-script.puzzle", room = index + 1));
        }
        if self.scripted {
            self.brief.task.check(self.rooms.len())?;
            self.rooms.iter().try_for_each(|room| self.brief.goal.check(room.lattice))?;
        }
        self.check_questions(Question::check_complete)
    }

    fn check_questions(&self, check: fn(&Question) -> Result<(), Phrase>) -> Result<(), Phrase> {
        self.questions.iter().zip(1..).try_for_each(|(question, number)| {
            check(question).map_err(|cause| phrase!("homework-in-question", question = number, cause = cause))
        })
    }

    /// What pupils get.
    pub fn handout(&self) -> Self {
        let unnamed = |room: &WrittenRoom| WrittenRoom { name: String::new(), ..room.clone() };
        let unanswered = |question: &Question| Question { right: String::new(), ..question.clone() };
        Self {
            title: self.title.clone(),
            copy: Edition::Pupil,
            scripted: self.scripted,
            brief: if self.scripted {
                Brief { solution: String::new(), ..self.brief.clone() }
            } else {
                Brief::default()
            },
            rooms: self.rooms.iter().map(unnamed).collect(),
            questions: self.questions.iter().map(unanswered).collect(),
            ..Self::default()
        }
    }

    /// The fragment of the link for pupils, without its `#`.
    pub fn fragment(&self) -> String {
        format!("{LINK_OPTION}={}", packed::pack(formats::to_compact_ron(&self.handout()).as_bytes()))
    }

    /// Reads the value of a link's option.
    pub fn from_link(word: &str) -> Result<Self, Phrase> {
        let homework = Self::read(LINK_OPTION, &packed::unpack(word)?).map_err(|error| error.phrase())?;
        homework.check_complete().map(|()| homework.handout())
    }

    /// Tells homeworks apart by their rooms and questions. Codes hold it, so the formula must never change.
    pub fn fingerprint(&self) -> u32 {
        let puzzle_line = |kind: PuzzleKind| match kind {
            PuzzleKind::Trap { strategy, blocks } => format!("trap {} {blocks}", strategy.id),
            _ => kind.family().id().to_owned(),
        };
        let brief = self.brief.fingerprint_lines();
        let puzzles: Vec<_> = self.rooms.iter().map(|room| room.puzzle.map(puzzle_line)).collect();
        let rooms = self.rooms.iter().zip(&puzzles).flat_map(|(room, puzzle)| {
            let pose = [room.lattice.name(), room.heading.map_or("", Dir::name)];
            pose.into_iter().chain(room.rows.iter().chain(puzzle).map(String::as_str))
        });
        let questions =
            self.questions.iter().flat_map(|question| [&question.text].into_iter().chain(&question.choices));
        let kind = ["scripted"].into_iter().chain(brief.iter().map(String::as_str)).filter(|_| self.scripted);
        let lines: Vec<_> = rooms.chain(questions.map(String::as_str)).chain(kind).collect();
        crc32fast::hash(lines.join("\n").as_bytes())
    }

    /// Its rooms, to be finished by a pupil or by their script. None is left out, since each was checked when it was
    /// read or added.
    pub fn challenge(&self) -> Challenge {
        let rooms = self.rooms.iter().filter_map(|room| room.load().ok()).collect();
        let (id, Brief { instructions, hints, goal, task, .. }) =
            (format!("homework-{:08x}", self.fingerprint()), &self.brief);
        if !self.scripted {
            return Challenge::new(id, rooms, PlayStyle::Blind, Goal::Finish);
        }
        let mut challenge = Challenge::new(id, rooms, PlayStyle::ByProgram, *goal);
        challenge.task = task.clone();
        challenge.worded(&self.title, instructions, hints)
    }

    pub fn rooms(&self) -> Vec<Room> {
        self.challenge().walkable_rooms()
    }

    pub fn levels(&self) -> Vec<Level> {
        self.challenge().rooms.iter().map(|room| room.level().clone()).collect()
    }

    pub fn tasks(&self) -> Vec<Task> {
        self.levels().iter().filter_map(Task::of).collect()
    }

    /// "Room 2" or "Puzzle 2", for an index from 0.
    pub fn name_of_room(&self, room: usize) -> Phrase {
        phrase!(if self.is_puzzle(room) { "homework-puzzle" } else { "homework-room" }, number = room + 1)
    }

    pub fn is_puzzle(&self, room: usize) -> bool {
        self.rooms.get(room).is_some_and(|room| room.puzzle.is_some())
    }

    /// The part of a level that the robot can reach, unless homework cannot take it.
    pub fn room_from(level: &Level) -> Result<WrittenRoom, Phrase> {
        let room = level.plan.room()?;
        if room.battery().is_some() {
            return Err(phrase!("homework-battery"));
        }
        if level.puzzle.is_some() {
            Board::of(&level.plan)?;
        }
        if let Some(PuzzleKind::Trap { strategy, .. }) = level.puzzle {
            strategy.check_lattice(room.lattice())?;
        }
        if room.cells() > MOST_CELLS || room.grid().area() > MOST_AREA {
            return Err(phrase!("homework-large-room", cells = MOST_CELLS, area = MOST_AREA));
        }
        let name = level.name.chars().take(LONGEST_NAME).collect();
        Ok(WrittenRoom { name, scenery: level.scenery, ..WrittenRoom::of(level, &room) })
    }
}

fn check_count(message: &'static str, count: usize, most: usize) -> Result<(), Phrase> {
    if count <= most { Ok(()) } else { Err(phrase!(message, most = most)) }
}

impl Question {
    fn check_limits(&self) -> Result<(), Phrase> {
        check_count("homework-too-many.choices", self.choices.len(), CHOICE_LETTERS.len())?;
        [&self.text, &self.right].into_iter().chain(&self.choices).try_for_each(|text| check_length(text, LONGEST_TEXT))
    }

    fn check_complete(&self) -> Result<(), Phrase> {
        if [&self.text].into_iter().chain(&self.choices).any(|text| text.trim().is_empty()) {
            return Err(phrase!("homework-blank-question"));
        }
        let letters = &CHOICE_LETTERS[..self.choices.len()];
        if !letters.is_empty() && letters.iter().all(|letter| self.is_right(letter) == Some(false)) {
            return Err(phrase!("homework-bad-letter", letters = letters.join(", ")));
        }
        Ok(())
    }

    /// `None` if it is not marked. A number may be written in any way.
    pub fn is_right(&self, answer: &str) -> Option<bool> {
        let answer = gist(answer);
        let mut rights = self.right.split('|').map(gist).filter(|right| !right.is_empty()).peekable();
        rights.peek().is_some().then(|| rights.any(|right| right == answer))
    }

    /// Makes an answer count as right too, unless there is no space for it.
    pub fn accept(&mut self, answer: &str) {
        let right = if self.right.trim().is_empty() { answer.into() } else { format!("{} | {answer}", self.right) };
        if check_length(&right, LONGEST_TEXT).is_ok() {
            self.right = right;
        }
    }
}
