//! The class's table as a file for a spreadsheet.

use super::{ClassMarks, Homework, ReferenceTours};
use crate::explore::Tour;
use crate::formats::{as_typed, escape_formula};
use crate::i18n::Phrase;

impl ClassMarks {
    /// A row for each entry, with tabs between the columns. The headings are the same in every language.
    pub fn table(&self, homework: &Homework, references: &[ReferenceTours], language: &str) -> Result<String, Phrase> {
        let numbered = |stem: &'static str, count| (1..=count).map(move |number| format!("{stem}_{number}"));
        let number = |number: Option<usize>| number.map(|number| number.to_string()).unwrap_or_default();
        let mut header = vec!["name".to_owned()];
        header.extend(numbered("room", homework.rooms.len()).chain(["steps", "with_map"].map(String::from)));
        header.extend(numbered("answer", homework.questions.len()).chain(["right", "notes"].map(String::from)));
        let with_map = references.iter().map(|room| room.with_map.steps()).sum();
        let rows = self.0.iter().map(|entry| {
            let mut row = vec![as_typed(&entry.name)];
            row.extend(entry.tours.iter().map(|tour| number(tour.as_ref().ok().map(Tour::steps))));
            row.extend([number(entry.steps()), number(Some(with_map))]);
            row.extend(entry.answers.iter().map(|(answer, _)| as_typed(answer)));
            row.extend([number(entry.right()), escape_formula(&entry.notes_in(language))]);
            row
        });
        let mut writer =
            csv::WriterBuilder::new().delimiter(b'\t').terminator(csv::Terminator::CRLF).from_writer(Vec::new());
        let mut lines = std::iter::once(header).chain(rows);
        lines.try_for_each(|row| writer.write_record(row)).map_err(|error| error.to_string())?;
        Ok(String::from_utf8_lossy(&writer.into_inner().map_err(|error| error.to_string())?).into())
    }
}
