//! How a teacher's homework and a pupil's work are stored, and how two windows' changes to them are put together.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::records::Assignment;
use super::sheet::PupilSheet;
use crate::app::files::scripts::OwnScript;
use crate::app::platform::store::{Renames, Storable, merged_list, merged_value};
use crate::app::prelude::*;
use crate::challenge::ProgramTask;
use crate::explore::{moves_from_text, moves_to_text};
use crate::formats::{self, FileError};
use crate::homework::{Brief, Edition, Homework};
use crate::scripts::Script;

/// Version 2 adds `script`, 3 `tries`, and 4 the homework's `brief`.
const SHEET_VERSION: u32 = 4;

impl Storable for Assignment {
    const FOLDER: &str = "homework";

    fn stem(&self) -> String {
        "homework".into()
    }

    fn from_stored(key: &str, bytes: &[u8]) -> Result<Self, FileError> {
        Homework::read(key, bytes).map(Self)
    }

    fn to_stored(&self) -> String {
        formats::to_ron(&self.0)
    }

    fn merged(Self(base): &Self, Self(ours): &Self, Self(theirs): &Self) -> Option<Self> {
        let is_removed = |code| base.codes.contains(code) && !ours.codes.contains(code);
        let mut merged = Homework {
            version: ours.version,
            title: merged_value(&base.title, &ours.title, &theirs.title)?,
            copy: merged_value(&base.copy, &ours.copy, &theirs.copy)?,
            scripted: merged_value(&base.scripted, &ours.scripted, &theirs.scripted)?,
            brief: merged_brief(&base.brief, &ours.brief, &theirs.brief)?,
            assessments: theirs.assessments.clone(),
            rooms: merged_list(&base.rooms, &ours.rooms, &theirs.rooms)?,
            questions: merged_list(&base.questions, &ours.questions, &theirs.questions)?,
            codes: theirs.codes.iter().filter(|code| !is_removed(code)).cloned().collect(),
        };
        // A best score holds only for what it was proven with.
        let has_proof = |side: &&Homework| {
            (&side.rooms, side.brief.goal, &side.brief.solution)
                == (&merged.rooms, merged.brief.goal, &merged.brief.solution)
        };
        merged.brief.task.best = [ours, theirs].into_iter().filter(has_proof).find_map(|side| side.brief.task.best);
        merged.add_all(ours.codes.iter().filter(|code| !base.codes.contains(code)).cloned()).ok()?;
        merged.merge_assessments(base, ours)?;
        // A homework that either window has handed out must keep its fingerprint, or pupils' codes would not fit.
        let is_kept = |side: &Homework| side.copy == Edition::Draft || side.fingerprint() == merged.fingerprint();
        (is_kept(ours) && is_kept(theirs)).then_some(Self(merged))
    }

    fn title(&self) -> Option<&str> {
        Some(&self.title)
    }

    fn set_title(&mut self, title: String) {
        self.title = title;
    }
}

/// Leaves out the best score.
fn merged_brief(base: &Brief, ours: &Brief, theirs: &Brief) -> Option<Brief> {
    Some(Brief {
        instructions: merged_value(&base.instructions, &ours.instructions, &theirs.instructions)?,
        hints: merged_list(&base.hints, &ours.hints, &theirs.hints)?,
        goal: merged_value(&base.goal, &ours.goal, &theirs.goal)?,
        solution: merged_value(&base.solution, &ours.solution, &theirs.solution)?,
        task: ProgramTask {
            starter: merged_value(&base.task.starter, &ours.task.starter, &theirs.task.starter)?,
            tiles: merged_value(&base.task.tiles, &ours.task.tiles, &theirs.task.tiles)?,
            hidden: merged_value(&base.task.hidden, &ours.task.hidden, &theirs.task.hidden)?,
            best: None,
        },
    })
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct SheetFile {
    version: u32,
    name: String,
    walks: Vec<String>,
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    tries: BTreeMap<usize, String>,
    answers: Vec<String>,
    /// Its name and its source.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    script: Option<(String, String)>,
    homework: Homework,
}

impl SheetFile {
    fn unpack(self) -> Result<PupilSheet, Phrase> {
        let homework = self.homework.checked()?;
        let script = self.script.map(|(name, source)| Script { name, source: source.into() });
        let mut sheet = PupilSheet { name: self.name, script, ..PupilSheet::blank(&homework) };
        for ((walk, text), room) in sheet.walks.iter_mut().zip(&self.walks).zip(homework.rooms()) {
            *walk = moves_from_text(room.lattice(), text)?;
        }
        for (room, text) in self.tries.into_iter().filter(|&(room, _)| homework.is_puzzle(room)) {
            sheet.tries.insert(room, moves_from_text(homework.rooms[room].lattice, &text)?);
        }
        sheet.answers.iter_mut().zip(self.answers).for_each(|(answer, stored)| *answer = stored);
        Ok(sheet)
    }
}

impl Storable for PupilSheet {
    const FOLDER: &str = "received";

    fn stem(&self) -> String {
        "homework".into()
    }

    fn from_stored(key: &str, bytes: &[u8]) -> Result<Self, FileError> {
        let file: SheetFile = formats::read_versioned(key, bytes, SHEET_VERSION)?;
        file.unpack().map_err(|cause| FileError::new(key, cause))
    }

    fn to_stored(&self) -> String {
        let rooms = self.homework.rooms();
        formats::to_ron(&SheetFile {
            version: SHEET_VERSION,
            name: self.name.clone(),
            walks: rooms.iter().zip(&self.walks).map(|(room, moves)| moves_to_text(room.lattice(), moves)).collect(),
            tries: self
                .tries
                .iter()
                .map(|(&room, moves)| (room, moves_to_text(rooms[room].lattice(), moves)))
                .collect(),
            answers: self.answers.clone(),
            script: self.script.as_ref().map(|script| (script.name.clone(), script.source.to_string())),
            homework: Homework::clone(&self.homework),
        })
    }

    fn merged(base: &Self, ours: &Self, theirs: &Self) -> Option<Self> {
        // After "Next pupil" in one window, the other has the work of somebody else.
        let is_next_pupil = |side: &Self| side.name.is_empty() && !base.name.is_empty();
        if ours.homework != theirs.homework || is_next_pupil(ours) != is_next_pupil(theirs) {
            return None;
        }
        let script = merged_value(&base.script, &ours.script, &theirs.script)?;
        let walks = if script.is_some() {
            // The walks were made by the script, so they come from the same window as it.
            let author = if script == ours.script { ours } else { theirs };
            author.walks.clone()
        } else {
            let rooms = base.walks.iter().zip(&ours.walks).zip(&theirs.walks);
            rooms.map(|((base, ours), theirs)| merged_walk(base, ours, theirs)).collect::<Option<_>>()?
        };
        // A try is no result yet, so of two the later one is kept.
        let mut tries = theirs.tries.clone();
        tries.extend(ours.tries.clone().into_iter().filter(|(room, moves)| base.tries.get(room) != Some(moves)));
        Some(Self {
            homework: ours.homework.clone(),
            name: merged_value(&base.name, &ours.name, &theirs.name)?,
            answers: merged_list(&base.answers, &ours.answers, &theirs.answers)?,
            walks,
            tries,
            script,
        })
    }

    fn title(&self) -> Option<&str> {
        Some(&self.homework.title)
    }

    fn set_title(&mut self, title: String) {
        Arc::make_mut(&mut self.homework).title = title;
    }

    fn follow(&mut self, renames: &Renames) {
        if let Some(script) = &mut self.script
            && let Some(name) = renames.title_of::<OwnScript>(&script.name)
        {
            script.name.clone_from(name);
        }
    }
}

/// If one window's walk continues the other's, the longer one is kept.
fn merged_walk(base: &Vec<Dir>, ours: &Vec<Dir>, theirs: &Vec<Dir>) -> Option<Vec<Dir>> {
    let (shorter, longer) = if ours.len() < theirs.len() { (ours, theirs) } else { (theirs, ours) };
    merged_value(base, ours, theirs).or_else(|| longer.starts_with(shorter).then(|| longer.clone()))
}
