//! Taking codes in, from whatever text they come in. None is dropped without a word.

use super::{Code, Edition, Homework, LARGEST_FILE, MOST_ENTRIES, Task, Work, find_codes};
use crate::formats::{self, Fault, FileError};
use crate::i18n::{Phrase, excerpt, phrase};

/// What has become of the codes so far.
#[derive(Default)]
pub struct Intake {
    pub added: usize,
    /// Each names a code or a file that has added no entry, and says why.
    pub problems: Vec<Phrase>,
    /// The files that were not read, or not to their end.
    pub unread: usize,
}

impl Intake {
    /// Adds the codes in a file to the homework that each was made for. The first is the one that is being checked.
    pub fn take(&mut self, homeworks: &mut [&mut Homework], name: &str, bytes: &[u8]) {
        if bytes.len() > LARGEST_FILE {
            return self.note(&FileError::new(name, phrase!("file-too-long", mebibytes = LARGEST_FILE >> 20)));
        }
        let codes = formats::text(bytes).map(|text| find_codes(&text)).unwrap_or_default();
        if codes.is_empty() {
            return self.problems.push(FileError::new(name, phrase!("homework-code.none")).phrase());
        }
        let mut turned_away = Vec::new();
        let fingerprints: Vec<_> = homeworks.iter().map(|homework| homework.fingerprint()).collect();
        let rooms = homeworks.first().map(|homework| homework.tasks()).unwrap_or_default();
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
                Err(cause) if Homework::is_full(&cause) => turned_away.push(line),
                Err(cause) => self.problems.push(Fault::on_line(line, cause).in_file(name).phrase()),
            }
        }
        if let Some(&line) = turned_away.first() {
            let cause = phrase!("homework-too-many.left-out", most = MOST_ENTRIES, count = turned_away.len());
            self.note(&Fault::on_line(line, cause).in_file(name));
        }
    }

    /// A file could not be read.
    pub fn note(&mut self, error: &FileError) {
        self.unread += 1;
        self.problems.push(error.phrase());
    }
}

/// Whether work for another homework was done in these very rooms, as when a teacher has reworded a question.
fn fits(work: &Work, rooms: &[Task]) -> bool {
    let is_tour =
        |(moves, room): (&Option<Vec<_>>, &Task)| moves.as_ref().is_some_and(|moves| room.tour(moves).is_ok());
    !rooms.is_empty() && work.tours.len() == rooms.len() && work.tours.iter().zip(rooms).all(is_tour)
}

impl Homework {
    /// Whether [`add`](Self::add) has refused a code because the homework is full, and not as a duplicate.
    fn is_full(refusal: &Phrase) -> bool {
        refusal.id() == "homework-too-many.entries"
    }

    /// Passes over the codes that are nothing new. It fails only once the homework is full.
    pub fn add_all(&mut self, codes: impl IntoIterator<Item = Code>) -> Result<(), Phrase> {
        codes.into_iter().find_map(|code| self.add(code).err().filter(Self::is_full)).map_or(Ok(()), Err)
    }

    /// A whole code replaces a damaged copy of it, and finished work replaces an earlier state of it.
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
        for assessment in self.assessments.iter_mut().filter(|it| code.work.covers(&it.code.work)) {
            assessment.code.clone_from(&code);
        }
        self.codes.push(code);
        self.copy = Edition::HandedOut;
        Ok(())
    }
}
