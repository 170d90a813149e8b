//! The file of a pack, which `docs/packs.md` describes.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{Challenge, ChallengeRoom, Goal, PlayStyle, ProgramTask, WrittenRoom};
use crate::adversaries::MAX_SIZE;
use crate::formats::{self, FileError, Level};
use crate::grid::Battery;
use crate::i18n::{Phrase, excerpt, phrase};
use crate::puzzle::{Board, PuzzleKind};

/// Version 2 adds `task`.
const VERSION: u32 = 2;
const LARGEST_FILE: usize = 1 << 20;
const MOST_CHALLENGES: usize = 200;
/// In one challenge.
const MOST_ROOMS: usize = 50;
pub const MOST_HINTS: usize = 10;
/// In letters: of an id, a title or a name, and of a tip or a hint.
pub const LONGEST_NAME: usize = 60;
pub const LONGEST_TEXT: usize = Level::LONGEST_TIP;
/// The tip of a challenge for a program.
pub const LONGEST_INSTRUCTIONS: usize = 2_000;

#[derive(Clone, Debug, PartialEq)]
pub struct Pack {
    pub title: Phrase,
    pub author: String,
    pub challenges: Vec<Challenge>,
}

/// A pack as its file has it. While it is being made it may have no challenge yet.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields, rename = "Pack")]
pub struct WrittenPack {
    version: u32,
    pub title: String,
    #[serde(default)]
    pub author: String,
    pub challenges: Vec<WrittenChallenge>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields, rename = "Challenge")]
pub struct WrittenChallenge {
    id: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub title: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub tip: Option<String>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    hints: Vec<String>,
    pub rooms: Vec<WrittenRoom>,
    #[serde(skip_serializing_if = "Option::is_none")]
    battery: Option<Battery>,
    play: PlayStyle,
    goal: Goal,
    #[serde(skip_serializing_if = "ProgramTask::is_default")]
    task: ProgramTask,
}

/// Turns a title, a tip or a hint from the file into what is shown.
type Wording = fn(String) -> Phrase;

impl Pack {
    pub fn read(name: &str, bytes: &[u8], wording: Wording) -> Result<Self, FileError> {
        WrittenPack::read(name, bytes)?.load(wording).map_err(|cause| FileError::new(name, cause))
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
    pub fn new(title: String) -> Self {
        Self { version: VERSION, title, author: String::new(), challenges: Vec::new() }
    }

    pub fn is_in(bytes: &[u8]) -> bool {
        formats::has_field(bytes, "challenges")
    }

    /// Checks only the syntax.
    pub fn read(name: &str, bytes: &[u8]) -> Result<Self, FileError> {
        if bytes.len() > LARGEST_FILE {
            return Err(FileError::new(name, phrase!("file-too-long", mebibytes = LARGEST_FILE >> 20)));
        }
        formats::read_versioned(name, bytes, VERSION)
    }

    /// Refuses a pack that cannot be played as a chapter.
    pub fn read_chapter(name: &str, bytes: &[u8]) -> Result<Self, FileError> {
        let pack = Self::read(name, bytes)?;
        pack.chapter().map_err(|cause| FileError::new(name, cause))?;
        Ok(pack)
    }

    /// The pack as it is played, with its challenges for a program too. Each room for a person carries its title and
    /// its tip. Ids are hashes of the rooms, so what was earned outlasts a new order, and no pack can claim another's.
    /// A task's id covers its words and its goal too, so that a corrected task is not taken for the old one.
    pub fn chapter(&self) -> Result<Pack, Phrase> {
        let mut pack = self.clone().load(Phrase::from)?;
        for ((challenge, written), number) in pack.challenges.iter_mut().zip(&self.challenges).zip(1..) {
            match challenge.play {
                PlayStyle::Blind | PlayStyle::Puzzle => {
                    let mut level = challenge.rooms[0].level().clone();
                    level.name = written.title.clone().unwrap_or(level.name);
                    level.description = written.tip.clone().unwrap_or(level.description);
                    let room = level.plan.room()?;
                    *challenge = Challenge::of_level(Arc::new(level), &room);
                }
                PlayStyle::ByProgram => {
                    // The rooms count as they are loaded, since a file has several ways to write the same one.
                    let plans = challenge.rooms.iter().map(|room| &room.level().plan);
                    let rooms: Vec<_> = plans.map(|plan| (plan.grid.lattice(), plan.rows())).collect();
                    let WrittenChallenge { id, title, tip, hints, goal, task, .. } = written;
                    let all = formats::to_compact_ron(&(rooms, id, title, tip, hints, goal, task));
                    let hash = crc32fast::hash(all.as_bytes());
                    challenge.id = format!("task-{hash:08x}");
                }
                _ => return Err(phrase!("pack-in-challenge", number = number, cause = phrase!("pack-no-walk"))),
            }
        }
        Ok(pack)
    }

    /// Adds a challenge for a program, with its words in `language`.
    pub fn add_task(&mut self, task: &Challenge, language: &str) -> Result<(), Phrase> {
        let room_of =
            |level: &Level| Ok(WrittenRoom { scenery: level.scenery, ..WrittenRoom::of(level, &level.plan.room()?) });
        let written = WrittenChallenge {
            title: Some(task.title(language).say(language)),
            tip: Some(task.tip(language).say(language)),
            hints: task.hints.iter().map(|hint| hint.say(language)).collect(),
            rooms: task.rooms.iter().map(|room| room_of(room.level())).collect::<Result<_, Phrase>>()?,
            play: task.play,
            goal: task.goal,
            task: task.task.clone(),
            ..WrittenChallenge::default()
        };
        written.clone().load(Phrase::from)?;
        self.version = VERSION;
        self.put_written(None, written)
    }

    /// Puts a copy of a level at this place, or else at the end. The pack is left as it was if that is refused.
    pub fn put(&mut self, place: Option<usize>, level: &Level) -> Result<(), Phrase> {
        self.put_written(place, WrittenChallenge::of(level)?)
    }

    fn put_written(&mut self, place: Option<usize>, written: WrittenChallenge) -> Result<(), Phrase> {
        let is_free = |id: &String| self.challenges.iter().all(|other| other.id != *id);
        let id = (1..=self.challenges.len() + 1).map(|number| number.to_string()).find(is_free);
        let challenge = WrittenChallenge { id: id.unwrap_or_default(), ..written };
        let mut grown = self.clone();
        match place.and_then(|place| grown.challenges.get_mut(place)) {
            Some(old) => *old = challenge,
            None => grown.challenges.push(challenge),
        }
        check_range("pack-count.challenges", grown.challenges.len(), 1, MOST_CHALLENGES)?;
        // Tips and titles may still grow to their limits, at up to four bytes a letter.
        let reserve = 4 * (LONGEST_TEXT + LONGEST_NAME) * (grown.challenges.len() + 1);
        if formats::to_ron(&grown).len() + reserve > LARGEST_FILE {
            return Err(phrase!("pack-too-large"));
        }
        *self = grown;
        Ok(())
    }

    /// Brings the copies of a level up to date with its new version. They keep a title, a tip or a place that was given
    /// them in the pack, until the level gets another.
    pub fn follow_edit(&mut self, old: &Level, new: &Level) -> Result<(), Phrase> {
        let Ok(before) = WrittenChallenge::of(old) else { return Ok(()) };
        for place in 0..self.challenges.len() {
            let copy = self.challenges[place].clone();
            let [room] = &copy.rooms[..] else { continue };
            if (WrittenRoom { scenery: old.scenery, ..room.clone() }) != before.rooms[0]
                || (copy.battery, copy.play) != (before.battery, before.play)
            {
                continue;
            }
            self.put(Some(place), new)?;
            let updated = &mut self.challenges[place];
            updated.title = copy.title;
            if new.tip() == old.tip() {
                updated.tip = copy.tip;
            }
            if new.scenery == old.scenery {
                updated.rooms[0].scenery = room.scenery;
            }
        }
        Ok(())
    }

    pub fn has_room_named(&self, name: &str) -> bool {
        self.challenges.iter().flat_map(|challenge| &challenge.rooms).any(|room| room.name == name)
    }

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
    fn of(level: &Level) -> Result<Self, Phrase> {
        let name = level.name.chars().take(LONGEST_NAME).collect();
        let room = WrittenRoom { name, scenery: level.scenery, ..WrittenRoom::of(level, &level.plan.room()?) };
        let (play, goal) =
            if level.puzzle.is_some() { (PlayStyle::Puzzle, Goal::Finish) } else { (PlayStyle::Blind, Goal::Stars) };
        let tip = level.tip().map(String::from);
        let challenge = Self { tip, rooms: vec![room], battery: level.plan.battery, play, goal, ..Self::default() };
        challenge.clone().load(Phrase::from).map(|_| challenge)
    }

    fn load(self, wording: Wording) -> Result<Challenge, Phrase> {
        let mut names = std::iter::once(&self.id).chain(&self.title).chain(self.rooms.iter().map(|room| &room.name));
        names.try_for_each(|name| check_length(name, LONGEST_NAME))?;
        let is_for_program = self.play == PlayStyle::ByProgram;
        let longest_tip = if is_for_program { LONGEST_INSTRUCTIONS } else { LONGEST_TEXT };
        self.tip.iter().try_for_each(|tip| check_length(tip, longest_tip))?;
        self.hints.iter().try_for_each(|hint| check_length(hint, LONGEST_TEXT))?;
        if !is_for_program && !self.task.is_default() {
            return Err(phrase!("pack-task"));
        }
        self.task.check(self.rooms.len())?;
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
            load_room(room, self.battery, self.play, self.goal)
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
            task: self.task,
        })
    }
}

/// Refuses a room that the robot cannot start in, or in which the goal's strategy would give no steps to compare with.
fn load_room(
    written: &WrittenRoom,
    battery: Option<Battery>,
    play: PlayStyle,
    goal: Goal,
) -> Result<ChallengeRoom, Phrase> {
    let mut room = written.load()?;
    if battery.is_some() {
        let mut level = room.level().clone();
        level.plan.battery = battery;
        room = ChallengeRoom::Drawn(Arc::new(level));
    }
    let lattice = room.level().plan.room()?.lattice();
    if room.level().puzzle.is_some() != (play == PlayStyle::Puzzle) {
        return Err(phrase!("pack-puzzle.room"));
    } else if play == PlayStyle::Puzzle {
        Board::of(&room.level().plan)?;
    }
    if let Some(PuzzleKind::Trap { strategy, .. }) = room.level().puzzle {
        strategy.check_lattice(lattice)?;
    }
    goal.check(lattice)?;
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
