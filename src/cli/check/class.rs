//! A marked class as text, CSV and JSON.

use rayon::prelude::*;
use serde_json::{Value, json};

use crate::cli::output::{aligned, progress_bar, whole};
use crate::explore::moves_to_text;
use crate::grid::Room;
use crate::homework::{Audit, ClassMarks, Histogram, Homework, MarkedWork, Reference, ReferenceTours};
use crate::i18n::{ENGLISH, Phrase, excerpt, printable};
use crate::puzzle::at_once;
use crate::scripts::POLL;

/// The longest bar of a histogram, in letters.
const LONGEST_BAR: usize = 30;

pub struct MarkedClass {
    homework: Homework,
    rooms: Vec<Room>,
    references: Vec<Reference>,
    marks: ClassMarks,
}

impl MarkedClass {
    /// Runs each script that was handed in once more.
    pub fn of(homework: Homework) -> Self {
        let rooms = homework.rooms();
        let references = at_once(Reference::of_all(homework.levels()));
        let mut marks = ClassMarks::of(&homework, &references);
        let progress = progress_bar(marks.0.len(), "entries");
        marks.0.par_iter_mut().with_max_len(1).for_each(|entry| {
            let notes = Audit::of(&entry.work, &rooms)
                .and_then(|mut audit| std::iter::repeat_with(|| audit.work(POLL)).flatten().next());
            notes.into_iter().for_each(|notes| entry.take_audit(notes));
            progress.inc(1);
        });
        progress.finish_and_clear();
        Self { homework, rooms, references, marks }
    }

    pub fn table(&self) -> Result<String, Phrase> {
        self.marks.table(&self.homework, &self.references, ENGLISH)
    }

    pub fn text(&self) -> String {
        let ClassMarks(entries) = &self.marks;
        let numbered = |stem, count| (1..=count).map(move |number| format!("{stem}{number}"));
        let mut header = vec!["Name".to_owned()];
        header.extend(
            (0..self.rooms.len()).map(|room| self.homework.name_of_room(room).to_string()).chain(["Steps".into()]),
        );
        header.extend(numbered("Q", self.homework.questions.len()).chain(["Right".into()]));
        let line = |entry: &MarkedWork| {
            let mut line = vec![printable(&entry.name)];
            let steps = (0..self.rooms.len()).map(|room| entry.score_in(room));
            line.extend(steps.chain([entry.steps()]).map(|steps| whole(steps, "-")));
            line.extend(entry.answers.iter().map(|(answer, _)| excerpt(answer)).chain([whole(entry.right(), "-")]));
            line
        };
        let noted = entries.iter().filter(|entry| !entry.notes.is_empty());
        let notes: Vec<_> =
            noted.map(|entry| format!("{}: {}", printable(&entry.name), entry.notes_in(ENGLISH))).collect();
        let alike =
            entries.iter().filter_map(|entry| Some(format!("{}: {}", printable(&entry.name), entry.sameness()?)));
        let notes = notes.into_iter().chain(alike).collect::<Vec<_>>().join("\n");
        let mut parts = vec![printable(&self.homework.title), aligned(header, 1, entries.iter().map(line)), notes];
        parts.extend((0..self.rooms.len()).map(|room| self.histogram(room)));
        parts.retain(|part| !part.is_empty());
        parts.join("\n\n")
    }

    fn histogram(&self, room: usize) -> String {
        let reference = &self.references[room];
        let histogram = Histogram::of(&self.marks.scores_in(room), reference);
        let marked: Vec<_> = reference.tours().map_or_else(Vec::new, |tours| {
            let with_map = (if tours.is_proven() { "shortest tour" } else { "best tour found" }, &tours.with_map);
            [with_map].into_iter().chain(tours.strategies.iter().map(|(entry, tour)| (entry.id, tour))).collect()
        });
        let most = histogram.counts.iter().copied().fold(LONGEST_BAR, usize::max);
        let lines = histogram.counts.iter().enumerate().map(|(bin, &count)| {
            let here = marked.iter().filter(|(_, tour)| histogram.bin_of(tour.steps()) == bin);
            let names: Vec<_> = here.map(|(name, tour)| format!("{name} {}", tour.steps())).collect();
            let bar = "#".repeat((count * LONGEST_BAR).div_ceil(most));
            let line = format!("{:>6} {count:>4} {bar:LONGEST_BAR$}  {}", histogram.label(bin), names.join(", "));
            line.trim_end().to_owned()
        });
        let name = printable(&self.homework.rooms[room].name);
        let heading = format!("{}, {} cells  {name}", self.homework.name_of_room(room), self.rooms[room].cells());
        let columns = match reference {
            Reference::Room(_) => " Steps  Entries",
            Reference::Puzzle(Ok(_)) => "Off by  Entries",
            Reference::Puzzle(Err(cause)) => return format!("{}\nNot judged: {cause}", heading.trim_end()),
        };
        [heading.trim_end().into(), columns.into()].into_iter().chain(lines).collect::<Vec<_>>().join("\n")
    }

    pub fn json(&self, problems: &[Phrase]) -> Value {
        let texts = |phrases: &[Phrase]| phrases.iter().map(Phrase::to_string).collect::<Vec<_>>();
        let rooms = self.rooms.iter().zip(&self.references).zip(&self.homework.rooms);
        let rooms = rooms.map(|((room, reference), task)| {
            let tours = reference.tours();
            let strategies = tours.iter().flat_map(|tours| &tours.strategies);
            let strategies = strategies.map(|(entry, tour)| (entry.id.to_owned(), tour.steps().into()));
            json!({
                "name": task.name,
                "cells": room.cells(),
                "with_map": tours.map(|tours| tours.with_map.steps()),
                "optimal": tours.map(ReferenceTours::is_proven),
                "strategies": Value::Object(strategies.collect()),
                "puzzle": task.puzzle.map(|kind| kind.family().id()),
            })
        });
        let entries = self.marks.0.iter().map(|entry| {
            let tours = entry.tours.iter().zip(&self.rooms).enumerate().map(|(index, (outcome, room))| {
                let tour = outcome.as_ref().ok();
                json!({
                    "steps": entry.steps_in(index),
                    "turns": tour.map(|tour| tour.turns(room)),
                    "moves": tour.map(|tour| moves_to_text(room.lattice(), tour.moves())),
                    "error": outcome.as_ref().err().map(Phrase::to_string),
                    "off_by": entry.shortfalls.get(&index),
                })
            });
            let answers = entry.answers.iter().map(|(text, is_right)| json!({ "text": text, "right": is_right }));
            json!({
                "name": entry.name,
                "steps": entry.steps(),
                "right": entry.right(),
                "tours": tours.collect::<Value>(),
                "answers": answers.collect::<Value>(),
                "script": entry.work.script().map(|script| script.source.to_string()),
                "notes": texts(&entry.notes),
                "goal_reached": entry.reaches_goal,
                "tiles": entry.work.script().and_then(|script| script.tile_count()),
                "same_program_as": entry.same_as,
                "mark": entry.assessment[0],
                "comment": entry.assessment[1],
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
