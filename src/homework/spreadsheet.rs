//! The class's table as a file for a spreadsheet.

use super::{ClassMarks, Homework, Reference};
use crate::formats::{as_typed, escape_formula};
use crate::i18n::Phrase;

impl ClassMarks {
    /// A row for each entry, with tabs between the columns. The headings are the same in every language.
    pub fn table(&self, homework: &Homework, references: &[Reference], language: &str) -> Result<String, Phrase> {
        let numbered = |stem: &'static str, count| (1..=count).map(move |number| format!("{stem}_{number}"));
        let number = |number: Option<usize>| number.map(|number| number.to_string()).unwrap_or_default();
        let mut header = vec!["name".to_owned()];
        let rooms = || 0..homework.rooms.len();
        let heading = |room| format!("{}_{}", if homework.is_puzzle(room) { "puzzle" } else { "room" }, room + 1);
        header.extend(rooms().map(heading).chain(["steps", "with_map"].map(String::from)));
        header.extend(numbered("answer", homework.questions.len()).chain(["right", "notes"].map(String::from)));
        let of_programs = ["goal_reached", "tiles", "same_program_as"].into_iter().filter(|_| homework.scripted);
        header.extend(["mark", "comment"].into_iter().chain(of_programs).map(String::from));
        let with_map = references.iter().filter_map(|room| Some(room.tours()?.with_map.steps())).reduce(|a, b| a + b);
        let rows = self.0.iter().map(|entry| {
            let mut row = vec![as_typed(&entry.name)];
            row.extend(rooms().map(|room| number(entry.score_in(room))));
            row.extend([number(entry.steps()), number(with_map)]);
            row.extend(entry.answers.iter().map(|(answer, _)| as_typed(answer)));
            row.extend([number(entry.right()), escape_formula(&entry.notes_in(language))]);
            row.extend(entry.assessment.iter().map(|text| as_typed(text)));
            if homework.scripted {
                let tiles = entry.work.script().and_then(|script| script.tile_count());
                row.extend([
                    number(entry.reaches_goal.map(usize::from)),
                    number(tiles),
                    as_typed(&entry.same_as.join(", ")),
                ]);
            }
            row
        });
        let mut writer =
            csv::WriterBuilder::new().delimiter(b'\t').terminator(csv::Terminator::CRLF).from_writer(Vec::new());
        let mut lines = std::iter::once(header).chain(rows);
        lines.try_for_each(|row| writer.write_record(row)).map_err(|error| error.to_string())?;
        Ok(String::from_utf8_lossy(&writer.into_inner().map_err(|error| error.to_string())?).into())
    }
}
