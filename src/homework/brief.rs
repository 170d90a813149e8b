//! What homework that asks for a program says about it.

use serde::{Deserialize, Serialize};

use super::{Edition, Homework, LONGEST_TEXT, Reference, check_count};
use crate::challenge::{
    Attempt, Challenge, Goal, LONGEST_INSTRUCTIONS, LONGEST_PROGRAM, MOST_HINTS, ProgramTask, Yardsticks, check_length,
};
use crate::grid::Room;
use crate::i18n::{Phrase, phrase};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Brief {
    pub instructions: String,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub hints: Vec<String>,
    pub goal: Goal,
    pub task: ProgramTask,
    /// Only the teacher's copy has it.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub solution: String,
}

impl Brief {
    pub fn is_default(&self) -> bool {
        *self == Self::default()
    }

    pub(super) fn check_limits(&self) -> Result<(), Phrase> {
        check_length(&self.instructions, LONGEST_INSTRUCTIONS)?;
        check_count("homework-too-many.hints", self.hints.len(), MOST_HINTS)?;
        self.hints.iter().try_for_each(|hint| check_length(hint, LONGEST_TEXT))?;
        check_count("script-too-long", self.solution.len().max(self.task.starter.len()), LONGEST_PROGRAM)
    }

    /// What it adds to the homework's fingerprint, which must never change. Older homework has nothing to add.
    pub(super) fn fingerprint_lines(&self) -> Vec<String> {
        let goal = match self.goal {
            Goal::Finish | Goal::Stars => String::new(),
            Goal::Share { percent, of } => format!("share {percent} {}", of.id),
            Goal::Beat(strategy) => format!("beat {}", strategy.id),
            Goal::NoWaste => "no waste".into(),
        };
        let hidden = if self.task.hidden > 0 { format!("hidden {}", self.task.hidden) } else { String::new() };
        let lines = [self.instructions.clone(), self.task.starter.clone(), goal, hidden];
        lines.into_iter().chain(self.hints.clone()).filter(|line| !line.is_empty()).collect()
    }
}

impl Homework {
    /// Takes over the rooms and the words of a challenge for a program, in `language`.
    pub fn set_task(&mut self, task: &Challenge, language: &str) -> Result<(), Phrase> {
        let changed = Self {
            scripted: true,
            title: if self.title.is_empty() { task.title(language).say(language) } else { self.title.clone() },
            rooms: task.rooms.iter().map(|room| Self::room_from(room.level())).collect::<Result<_, _>>()?,
            brief: Brief {
                instructions: task.tip(language).say(language),
                hints: task.hints.iter().map(|hint| hint.say(language)).collect(),
                goal: task.goal,
                task: task.task.clone(),
                solution: String::new(),
            },
            ..self.clone()
        };
        *self = changed.checked()?;
        Ok(())
    }

    /// Finds what keeps a draft from being handed out. That includes a goal which no program is known to reach.
    pub fn check_ready(&self) -> Result<(), Phrase> {
        self.check_complete()?;
        let Brief { goal, task, solution, .. } = &self.brief;
        match (self.scripted && self.copy == Edition::Draft && task.best.is_none(), solution.is_empty()) {
            (true, false) => Err(phrase!("task-unproven.solution")),
            (true, true) if *goal != Goal::Finish => Err(phrase!("task-unproven.goal")),
            _ => Ok(()),
        }
    }

    /// The most steps in all rooms together that reach the goal, once the `references` are worked out.
    pub fn allowed_steps(&self, references: &[Reference]) -> Option<usize> {
        let in_room = |(reference, room): (&Reference, Room)| {
            let strategies = reference.tours()?.strategies.iter().map(|(entry, tour)| (*entry, tour.steps())).collect();
            Some(Yardsticks { strategies, shortest_known: None, cells: room.cells() })
        };
        let all: Vec<_> = references.iter().zip(self.rooms()).map(in_room).collect::<Option<_>>()?;
        let sum = all.into_iter().reduce(|sum, room| sum.plus(&room)).filter(|_| self.scripted)?;
        Some(self.brief.goal.judge(Attempt { steps: 0, helps: 0, is_first_sight: true }, &sum).allowed)
    }
}
