//! Taking codes in, from whatever text they come in. None is dropped without a word.

use super::{Code, Edition, Homework, LARGEST_FILE, MOST_ENTRIES, Work, find_codes};
use crate::explore::Tour;
use crate::formats::{self, Fault, FileError};
use crate::grid::Room;
use crate::i18n::{Phrase, excerpt, phrase};

/// What has become of the codes so far.
#[derive(Default)]
pub struct Intake {
    pub added: usize,
    /// Each names a code or a file that has added no entry, and says why.
    pub problems: Vec<Phrase>,
}

impl Intake {
    /// Adds the codes in a file to the homework that each was made for. The first is the one that is being checked.
    pub fn take(&mut self, homeworks: &mut [&mut Homework], name: &str, bytes: &[u8]) {
        let codes = match codes_in(bytes) {
            Ok(codes) => codes,
            Err(fault) => return self.problems.push(fault.in_file(name).phrase()),
        };
        let fingerprints: Vec<_> = homeworks.iter().map(|homework| homework.fingerprint()).collect();
        let rooms = homeworks.first().map(|homework| homework.rooms()).unwrap_or_default();
        for (line, code) in codes {
            let outcome = code.and_then(|code| {
                let pupil = excerpt(&code.work.name);
                let own = fingerprints.iter().position(|&fingerprint| fingerprint == code.work.homework);
                let index = own.or_else(|| fits(&code.work, &rooms).then_some(0));
                let index = index.ok_or_else(|| phrase!("homework-code.other", name = &pupil))?;
                homeworks[index].add(code)?;
                let title = excerpt(&homeworks[index].title);
                if index == 0 { Ok(()) } else { Err(phrase!("homework-code.filed", name = pupil, title = title)) }
            });
            match outcome {
                Ok(()) => self.added += 1,
                Err(cause) => self.problems.push(Fault::on_line(line, cause).in_file(name).phrase()),
            }
        }
    }

    pub fn note(&mut self, error: &FileError) {
        self.problems.push(error.phrase());
    }
}

fn codes_in(bytes: &[u8]) -> Result<Vec<(usize, Result<Code, Phrase>)>, Fault> {
    if bytes.len() > LARGEST_FILE {
        return Err(phrase!("file-too-long", mebibytes = LARGEST_FILE >> 20).into());
    }
    let codes = find_codes(&formats::text(bytes).map_err(|_| phrase!("homework-code.none"))?);
    match codes.len() {
        0 => Err(phrase!("homework-code.none").into()),
        1..=MOST_ENTRIES => Ok(codes),
        _ => Err(phrase!("homework-too-many.entries", most = MOST_ENTRIES).into()),
    }
}

/// Whether work for another homework was done in these very rooms, as when a teacher has reworded a question.
fn fits(work: &Work, rooms: &[Room]) -> bool {
    let is_tour =
        |(moves, room): (&Option<Vec<_>>, _)| moves.clone().is_some_and(|moves| Tour::checked(room, moves).is_ok());
    !rooms.is_empty() && work.tours.len() == rooms.len() && work.tours.iter().zip(rooms).all(is_tour)
}

impl Homework {
    /// A whole code takes the place of a piece of it, and finished work that of its beginning.
    pub fn add(&mut self, code: Code) -> Result<(), Phrase> {
        if let Some(known) = self.codes.iter().find(|known| known.work.covers(&code.work)) {
            let why = match &code.work {
                work if *work == known.work => "homework-code.twice",
                work if work.is_whole() => "homework-code.older",
                _ => "homework-code.piece",
            };
            return Err(phrase!(why, name = excerpt(&code.work.name)));
        }
        self.codes.retain(|known| !code.work.covers(&known.work));
        if self.codes.len() >= MOST_ENTRIES {
            return Err(phrase!("homework-too-many.entries", most = MOST_ENTRIES));
        }
        self.codes.push(code);
        self.copy = Edition::HandedOut;
        Ok(())
    }
}
