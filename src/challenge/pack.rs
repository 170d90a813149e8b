//! The file of a pack, which `docs/packs.md` describes.

use serde::Deserialize;

use super::{Challenge, ChallengeRoom, Goal, PlayStyle, WrittenRoom};
use crate::adversaries::MAX_SIZE;
use crate::formats::{self, FileError};
use crate::i18n::{Phrase, excerpt, phrase};
use crate::puzzle::Board;
use crate::strategies;

const VERSION: u32 = 1;
const LARGEST_FILE: usize = 1 << 20;
const MOST_CHALLENGES: usize = 200;
/// In one challenge.
const MOST_ROOMS: usize = 50;
const MOST_HINTS: usize = 10;
/// In letters: of an id, a title or a name, and of a tip or a hint.
const LONGEST_NAME: usize = 60;
const LONGEST_TEXT: usize = 400;

#[derive(Clone, Debug, PartialEq)]
pub struct Pack {
    pub title: Phrase,
    pub author: String,
    pub challenges: Vec<Challenge>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename = "Pack")]
struct WrittenPack {
    #[serde(rename = "version")]
    _version: u32,
    title: String,
    #[serde(default)]
    author: String,
    challenges: Vec<WrittenChallenge>,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields, rename = "Challenge")]
struct WrittenChallenge {
    id: String,
    title: Option<String>,
    tip: Option<String>,
    hints: Vec<String>,
    rooms: Vec<WrittenRoom>,
    play: PlayStyle,
    goal: Goal,
}

/// Turns a title, a tip or a hint from the file into what is shown.
type Wording = fn(String) -> Phrase;

impl Pack {
    pub fn read(name: &str, bytes: &[u8], wording: Wording) -> Result<Self, FileError> {
        if bytes.len() > LARGEST_FILE {
            return Err(FileError::new(name, phrase!("file-too-long", mebibytes = LARGEST_FILE >> 20)));
        }
        let written: WrittenPack = formats::read_versioned(name, bytes, VERSION)?;
        written.load(wording).map_err(|cause| FileError::new(name, cause))
    }

    pub fn find(&self, id: &str) -> Option<&Challenge> {
        self.challenges.iter().find(|challenge| challenge.id == id)
    }

    /// The place of one of its challenges, counted from 1.
    pub fn number_of(&self, challenge: &Challenge) -> usize {
        self.challenges.iter().take_while(|other| other.id != challenge.id).count() + 1
    }
}

impl WrittenPack {
    fn load(self, wording: Wording) -> Result<Pack, Phrase> {
        check_range("pack-count.challenges", self.challenges.len(), 1, MOST_CHALLENGES)?;
        [&self.title, &self.author].into_iter().try_for_each(|name| check_length(name, LONGEST_NAME))?;
        let mut pack = Pack { title: wording(self.title), author: self.author, challenges: Vec::new() };
        for (written, number) in self.challenges.into_iter().zip(1..) {
            let is_id_free = !written.id.is_empty() && pack.find(&written.id).is_none();
            let challenge = if is_id_free { written.load(wording) } else { Err(phrase!("pack-bad-id")) };
            pack.challenges
                .push(challenge.map_err(|cause| phrase!("pack-in-challenge", number = number, cause = cause))?);
        }
        Ok(pack)
    }
}

impl WrittenChallenge {
    fn load(self, wording: Wording) -> Result<Challenge, Phrase> {
        let mut names = std::iter::once(&self.id).chain(&self.title).chain(self.rooms.iter().map(|room| &room.name));
        names.try_for_each(|name| check_length(name, LONGEST_NAME))?;
        self.tip.iter().chain(&self.hints).try_for_each(|text| check_length(text, LONGEST_TEXT))?;
        check_range("pack-count.hints", self.hints.len(), 0, MOST_HINTS)?;
        match self.play {
            PlayStyle::Blind if self.rooms.len() == 1 && matches!(self.goal, Goal::Finish | Goal::Stars) => {}
            PlayStyle::Blind => return Err(phrase!("pack-blind")),
            PlayStyle::Puzzle if self.rooms.len() == 1 && self.goal == Goal::Finish => {}
            PlayStyle::Puzzle => return Err(phrase!("pack-puzzle")),
            PlayStyle::ByProgram => check_range("pack-count.rooms", self.rooms.len(), 1, MOST_ROOMS)?,
            _ if !self.rooms.is_empty() || self.goal != Goal::Finish => return Err(phrase!("pack-duel")),
            PlayStyle::AgainstAdversary { size, .. } | PlayStyle::AsBuilder { size, .. } => {
                check_range("pack-count.cells", size, 1, MAX_SIZE)?;
            }
        }
        let rooms = self.rooms.iter().zip(1..).map(|(room, number)| {
            load_room(room, self.play, self.goal)
                .map_err(|cause| phrase!("homework-in-room", room = number, cause = cause))
        });
        Ok(Challenge {
            rooms: rooms.collect::<Result<_, _>>()?,
            id: self.id,
            title: self.title.map(wording),
            tip: self.tip.map(wording),
            hints: self.hints.into_iter().map(wording).collect(),
            play: self.play,
            goal: self.goal,
        })
    }
}

/// Refuses a room that the robot cannot start in, or in which the goal's strategy would give no steps to compare with.
fn load_room(written: &WrittenRoom, play: PlayStyle, goal: Goal) -> Result<ChallengeRoom, Phrase> {
    let room = written.load()?;
    let lattice = room.level().plan.room()?.lattice();
    if room.level().puzzle.is_some() != (play == PlayStyle::Puzzle) {
        return Err(phrase!("pack-puzzle.room"));
    } else if play == PlayStyle::Puzzle {
        Board::of(&room.level().plan)?;
    }
    if let Goal::Share { of: strategy, .. } | Goal::Beat(strategy) = goal {
        if !strategies::planners().any(|planner| planner == strategy) {
            return Err(phrase!("pack-no-yardstick", id = strategy.id));
        }
        strategy.check_lattice(lattice)?;
    }
    Ok(room)
}

fn check_range(message: &'static str, count: usize, least: usize, most: usize) -> Result<(), Phrase> {
    if (least..=most).contains(&count) { Ok(()) } else { Err(phrase!(message, most = most)) }
}

pub fn check_length(text: &str, most: usize) -> Result<(), Phrase> {
    if text.chars().count() <= most {
        Ok(())
    } else {
        Err(phrase!("homework-long-text", text = excerpt(text), most = most))
    }
}
