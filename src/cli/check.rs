//! `gridrover check`.

use std::io::Read;
use std::path::{Path, PathBuf};

use serde_json::{Value, json};

use super::Failure;
use super::output::{aligned, print, tell};
use crate::explore::{Tour, moves_to_text};
use crate::formats::{self, FileError};
use crate::grid::Room;
use crate::homework::{Entry, Histogram, Homework, Intake, LARGEST_FILE, LINK_OPTION, Marks, Yardsticks, holds_code};
use crate::i18n::{ENGLISH, Phrase, excerpt, phrase, printable};

/// The longest bar of a histogram, in letters.
const LONGEST_BAR: usize = 30;

#[derive(clap::Args)]
pub struct Arguments {
    /// The homework's file, or its link
    homework: PathBuf,
    /// Codes; files or folders with codes anywhere in their text; or - for standard input
    entries: Vec<PathBuf>,
    /// Print the table as CSV
    #[arg(long, conflicts_with = "json")]
    csv: bool,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
}

/// The word of a homework's link, even if a mail program has broken that into lines.
fn word_in(text: &str) -> Option<String> {
    let (_, rest) = text.split_once(&format!("{LINK_OPTION}="))?;
    Some(rest.split(['&', '>']).next()?.split_whitespace().collect())
}

fn read_homework(path: &Path) -> Result<Homework, Failure> {
    let name = path.to_string_lossy();
    let bytes =
        if !path.exists() && word_in(&name).is_some() { name.as_bytes().into() } else { formats::read_bytes(path)? };
    let homework = match formats::text(&bytes).ok().and_then(|text| word_in(&text)) {
        _ if Homework::is_in(&bytes) => Homework::read(&name, &bytes)?,
        Some(word) => Homework::from_link(&word).map_err(|cause| phrase!("link-failed", cause = cause))?,
        None => return Err(FileError::new(name, phrase!("homework-not-one")).into()),
    };
    homework.check_complete().map_err(|cause| FileError::new(name, cause))?;
    Ok(homework)
}

/// The name and the bytes of all that an argument stands for.
fn sources(path: &Path, number: usize) -> Box<dyn Iterator<Item = Result<(String, Vec<u8>), FileError>>> {
    let read = |path: PathBuf| Ok((path.to_string_lossy().into(), formats::read_bytes(&path)?));
    let text = path.to_string_lossy();
    let only = if text == "-" {
        let mut bytes = Vec::new();
        let outcome = std::io::stdin().take(LARGEST_FILE as u64 + 1).read_to_end(&mut bytes);
        let name = "standard input";
        outcome.map(|_| (name.into(), bytes)).map_err(|error| FileError::new(name, error.to_string().into()))
    } else if path.is_dir() {
        match formats::files_in(path) {
            Ok(files) => return Box::new(files.into_iter().map(read)),
            Err(error) => Err(error),
        }
    } else if !path.exists() && holds_code(&text) {
        Ok((format!("code {number}"), text.as_bytes().into()))
    } else {
        read(path.into())
    };
    Box::new(std::iter::once(only))
}

struct Class {
    homework: Homework,
    rooms: Vec<Room>,
    yardsticks: Vec<Yardsticks>,
    marks: Marks,
}

pub fn execute(arguments: Arguments) -> Result<(), Failure> {
    let mut homework = read_homework(&arguments.homework)?;
    if arguments.entries.is_empty() && homework.codes.is_empty() {
        return Err(Failure::WrongCall(phrase!("homework-nothing-to-check")));
    }
    let mut intake = Intake::default();
    let mut unread = 0;
    for source in arguments.entries.iter().zip(1..).flat_map(|(path, number)| sources(path, number)) {
        match source {
            // The homework may lie in the folder with the entries.
            Ok((name, _))
                if Path::new(&name)
                    .canonicalize()
                    .is_ok_and(|file| arguments.homework.canonicalize().is_ok_and(|own| own == file)) => {}
            Ok((name, bytes)) => intake.take(&mut [&mut homework], &name, &bytes),
            Err(error) => {
                intake.note(&error);
                unread += 1;
            }
        }
    }
    let rooms = homework.rooms();
    let class =
        Class { yardsticks: rooms.iter().map(Yardsticks::of).collect(), marks: Marks::of(&homework), rooms, homework };
    if arguments.json {
        print(class.json(&intake.problems))?;
    } else if arguments.csv {
        print(class.marks.csv(&class.homework, &class.yardsticks, ENGLISH)?.trim_end())?;
    } else {
        print(class.text())?;
    }
    intake.problems.iter().for_each(|problem| tell(format_args!("note: {problem}")));
    if unread == 0 { Ok(()) } else { Err(phrase!("homework-unread", count = unread).into()) }
}

fn or_dash(number: Option<usize>) -> String {
    number.map_or_else(|| "-".into(), |number| number.to_string())
}

impl Class {
    fn text(&self) -> String {
        let Marks(entries) = &self.marks;
        let numbered = |stem, count| (1..=count).map(move |number| format!("{stem}{number}"));
        let mut header = vec!["Name".to_owned()];
        header.extend(numbered("Room ", self.rooms.len()).chain(["Steps".into()]));
        header.extend(numbered("Q", self.homework.questions.len()).chain(["Right".into()]));
        let line = |entry: &Entry| {
            let mut line = vec![printable(&entry.name)];
            line.extend(
                entry
                    .tours
                    .iter()
                    .map(|tour| or_dash(tour.as_ref().ok().map(Tour::steps)))
                    .chain([or_dash(entry.steps())]),
            );
            line.extend(entry.answers.iter().map(|(answer, _)| excerpt(answer)).chain([or_dash(entry.right())]));
            line
        };
        let noted = entries.iter().filter(|entry| !entry.notes.is_empty());
        let notes: Vec<_> =
            noted.map(|entry| format!("{}: {}", printable(&entry.name), entry.notes_in(ENGLISH))).collect();
        let mut parts =
            vec![printable(&self.homework.title), aligned(header, 1, entries.iter().map(line)), notes.join("\n")];
        parts.extend((0..self.rooms.len()).map(|room| self.histogram(room)));
        parts.retain(|part| !part.is_empty());
        parts.join("\n\n")
    }

    fn histogram(&self, room: usize) -> String {
        let yardsticks = &self.yardsticks[room];
        let histogram = Histogram::of(&self.marks.steps_in(room), yardsticks);
        let with_map = (if yardsticks.is_proven() { "shortest tour" } else { "best tour found" }, &yardsticks.with_map);
        let marked: Vec<_> =
            [with_map].into_iter().chain(yardsticks.strategies.iter().map(|(entry, tour)| (entry.id, tour))).collect();
        let most = histogram.counts.iter().copied().fold(LONGEST_BAR, usize::max);
        let lines = histogram.counts.iter().enumerate().map(|(bin, &count)| {
            let here = marked.iter().filter(|(_, tour)| histogram.bin_of(tour.steps()) == bin);
            let names: Vec<_> = here.map(|(name, tour)| format!("{name} {}", tour.steps())).collect();
            let bar = "#".repeat((count * LONGEST_BAR).div_ceil(most));
            format!("{:>6} {count:>4} {bar:LONGEST_BAR$}  {}", histogram.label(bin), names.join(", "))
                .trim_end()
                .to_owned()
        });
        let heading = format!(
            "Room {}, {} cells  {}",
            room + 1,
            self.rooms[room].cells(),
            printable(&self.homework.rooms[room].name)
        );
        [heading.trim_end().into(), " Steps  Entries".into()].into_iter().chain(lines).collect::<Vec<_>>().join("\n")
    }

    fn json(&self, problems: &[Phrase]) -> Value {
        let texts = |phrases: &[Phrase]| phrases.iter().map(Phrase::to_string).collect::<Vec<_>>();
        let rooms =
            self.rooms.iter().zip(&self.yardsticks).zip(&self.homework.rooms).map(|((room, yardsticks), task)| {
                let strategies =
                    yardsticks.strategies.iter().map(|(entry, tour)| (entry.id.to_owned(), tour.steps().into()));
                json!({
                    "name": task.name,
                    "cells": room.cells(),
                    "with_map": yardsticks.with_map.steps(),
                    "optimal": yardsticks.is_proven(),
                    "strategies": Value::Object(strategies.collect()),
                })
            });
        let entries = self.marks.0.iter().map(|entry| {
            let tours = entry.tours.iter().zip(&self.rooms).map(|(tour, room)| match tour {
                Ok(tour) => json!({ "steps": tour.steps(), "moves": moves_to_text(room.lattice(), tour.moves()), "error": null }),
                Err(cause) => json!({ "steps": null, "moves": null, "error": cause.to_string() }),
            });
            let answers = entry.answers.iter().map(|(text, is_right)| json!({ "text": text, "right": is_right }));
            json!({
                "name": entry.name,
                "steps": entry.steps(),
                "right": entry.right(),
                "tours": tours.collect::<Value>(),
                "answers": answers.collect::<Value>(),
                "notes": texts(&entry.notes),
            })
        });
        json!({
            "title": self.homework.title,
            "rooms": rooms.collect::<Value>(),
            "questions": self.homework.questions.iter().map(|question| question.text.as_str()).collect::<Value>(),
            "entries": entries.collect::<Value>(),
            "problems": texts(problems),
        })
    }
}
