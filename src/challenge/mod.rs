//! A challenge is a room with something to achieve, and a [`Pack`] is challenges in order.

mod built_in;
mod daily;
mod goal;
mod loss;
mod pack;
mod program;
mod progress;
mod room;
mod run;
mod task;
#[cfg(test)]
mod tests;
mod unfinished;
mod yardsticks;

use std::sync::Arc;

pub use built_in::{campaign, exercises, exhibit};
pub use daily::{Day, DayRecord};
#[cfg(test)]
pub use goal::Par;
pub use goal::{Attempt, FREE_HELPS, Goal, Score, Stars, Yardstick};
pub use loss::LossGoal;
pub use pack::{LONGEST_INSTRUCTIONS, LONGEST_NAME, LONGEST_TEXT, MOST_HINTS, Pack, WrittenPack, check_length};
pub use program::{ProgramRun, ProgramVerdict};
pub use progress::{PersonalBest, Progress};
pub use room::{ChallengeRoom, WrittenRoom};
pub use run::EndlessRun;
use serde::{Deserialize, Serialize};
pub use task::{LONGEST_PROGRAM, ProgramScore, ProgramTask};
pub use unfinished::{LatestRoom, UnfinishedGame};
pub use yardsticks::{StrategyWalks, Yardsticks};

use crate::adversaries;
use crate::formats::Level;
use crate::grid::{Lattice, Plan, Room};
use crate::i18n::{Phrase, phrase};
use crate::levels::{self, BuiltIn};
use crate::puzzle::PuzzleKind;

#[derive(Clone, Debug, PartialEq)]
pub struct Challenge {
    /// Its key in the [`Progress`].
    pub id: String,
    title: Option<Phrase>,
    tip: Option<Phrase>,
    pub hints: Vec<Phrase>,
    /// Empty where the room is built during the game.
    pub rooms: Vec<ChallengeRoom>,
    pub play: PlayStyle,
    pub goal: Goal,
    pub task: ProgramTask,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
pub enum PlayStyle {
    /// A person steers, and sees only what the robot has sensed.
    #[default]
    Blind,
    /// A person steers while an adversary builds a room of at least `size` cells.
    AgainstAdversary { kind: adversaries::AdversaryKind, size: usize },
    /// A person builds walls ahead of the robot, on a floor of at least `size` cells.
    AsBuilder { lattice: Lattice, size: usize },
    /// One script walks all the rooms.
    ByProgram,
    /// As the room's own puzzle says.
    Puzzle,
}

impl Challenge {
    /// A challenge that takes its title and tip from its first room.
    pub fn new(id: String, rooms: Vec<ChallengeRoom>, play: PlayStyle, goal: Goal) -> Self {
        Self { id, title: None, tip: None, hints: Vec::new(), rooms, play, goal, task: ProgramTask::default() }
    }

    fn for_stars(id: String, room: ChallengeRoom) -> Self {
        Self::new(id, vec![room], PlayStyle::Blind, Goal::Stars)
    }

    /// A built-in level, played blind for stars or as its puzzle.
    pub fn of_built_in(level: &'static BuiltIn) -> Self {
        let (id, room) = (level.id.into(), ChallengeRoom::BuiltIn(level));
        match level.level.puzzle {
            Some(_) => Self::new(id, vec![room], PlayStyle::Puzzle, Goal::Finish),
            None => Self::for_stars(id, room),
        }
    }

    /// Any other level, played blind for stars or as its puzzle. `room` is the level's room, not turned or mirrored. The id is a hash
    /// of that room, so an edited level starts with no score.
    pub fn of_level(level: Arc<Level>, room: &Room) -> Self {
        let battery = room.battery().map(|steps| format!(" {steps}")).unwrap_or_default();
        let rows = Plan { doubts: level.plan.doubts.clone(), ..room.plan() }.rows().join("/");
        let puzzle = match level.puzzle {
            Some(PuzzleKind::Trap { strategy, blocks }) => format!(" {} {blocks}", strategy.id),
            kind => kind.map(|_| " puzzle".into()).unwrap_or_default(),
        };
        let picture = format!("{} {} {rows}{battery}{puzzle}", room.lattice().name(), room.heading());
        // FNV-1a: unlike the standard library's hashers, it will be the same in every release.
        let hash = picture
            .bytes()
            .fold(0xcbf2_9ce4_8422_2325_u64, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3));
        let (id, is_puzzle) = (format!("room-{hash:016x}"), level.puzzle.is_some());
        let room = ChallengeRoom::Drawn(level);
        if is_puzzle { Self::new(id, vec![room], PlayStyle::Puzzle, Goal::Finish) } else { Self::for_stars(id, room) }
    }

    /// Room `number` of an endless run, counted from 1.
    pub fn endless(seed: u32, number: u32) -> Self {
        let room = ChallengeRoom::Drawn(Arc::new(levels::endless::room(seed, number)));
        let title = Some(phrase!("endless-room", seed = seed, number = number));
        Self { title, ..Self::for_stars(Self::endless_id(seed, number), room) }
    }

    /// The id of that challenge, without the work of generating its room.
    pub fn endless_id(seed: u32, number: u32) -> String {
        format!("endless-{seed}-{number}")
    }

    /// The author's title, or else the name of the first room.
    pub fn title(&self, language: &str) -> Phrase {
        let name = || self.rooms.first().map(|room| room.name(language)).filter(|name| !name.is_empty());
        self.title.clone().or_else(|| name().map(Phrase::from)).unwrap_or(phrase!("untitled"))
    }

    /// The author's tip, or else the description of the first room, which may be empty.
    pub fn tip(&self, language: &str) -> Phrase {
        let description = || self.rooms.first().map(|room| room.description(language)).unwrap_or_default();
        self.tip.clone().unwrap_or_else(|| description().into())
    }

    /// The same challenge in its author's own words.
    pub fn worded(self, title: &str, tip: &str, hints: &[String]) -> Self {
        let hints = hints.iter().filter(|hint| !hint.trim().is_empty()).map(|hint| hint.as_str().into()).collect();
        Self { title: Some(title.into()), tip: Some(tip.into()), hints, ..self }
    }

    /// How many of its first rooms a programmer may look at.
    pub fn shown_rooms(&self) -> usize {
        self.rooms.len().saturating_sub(self.task.hidden)
    }

    /// The rooms as the robot walks them. None is left out, because a room is checked when it is read.
    pub fn walkable_rooms(&self) -> Vec<Room> {
        self.rooms.iter().filter_map(|room| room.level().plan.room().ok()).collect()
    }
}
