//! The daily counts of visits, and of activities that were begun and completed. They hold nothing about any person.

use std::path::Path;

use super::activity::Offer;
use super::result::Completed;
use super::{Activity, Begun, ExhibitConfig, Reset};
use crate::app::prelude::*;
use crate::formats::{self, FileError};

/// The visits, then for each of [`Offer::ALL`] how often it was begun, and completed.
type Counts = [u64; 1 + 2 * Offer::ALL.len()];

/// What is not in the file yet, as while a spreadsheet program has it locked.
#[derive(Resource, Default)]
struct Unwritten {
    counts: Counts,
    /// Whether the present visitor has been counted.
    has_visitor: bool,
}

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Unwritten>()
        .add_observer(count_visit)
        .add_observer(count_beginning)
        .add_observer(count_completion);
    app.add_observer(|_: On<Reset>, mut unwritten: ResMut<Unwritten>| unwritten.has_visitor = false);
}

fn count_visit(_: On<Activity>, config: Res<ExhibitConfig>, mut unwritten: ResMut<Unwritten>) {
    if !std::mem::replace(&mut unwritten.has_visitor, true) {
        unwritten.add(0, &config);
    }
}

fn count_beginning(begun: On<Begun>, config: Res<ExhibitConfig>, mut unwritten: ResMut<Unwritten>) {
    unwritten.add(1 + 2 * begun.0 as usize, &config);
}

fn count_completion(completed: On<Completed>, config: Res<ExhibitConfig>, mut unwritten: ResMut<Unwritten>) {
    unwritten.add(2 + 2 * completed.0 as usize, &config);
}

impl Unwritten {
    fn add(&mut self, column: usize, config: &ExhibitConfig) {
        let Some(path) = &config.counts else { return };
        self.counts[column] += 1;
        let today = chrono::Local::now().date_naive().to_string();
        match read(path).and_then(|old| formats::save(path, with_more(&old, &today, self.counts).as_bytes())) {
            Ok(()) => self.counts = Counts::default(),
            Err(error) => bevy::log::error!("{error}"),
        }
    }
}

fn header() -> String {
    let columns =
        Offer::ALL.map(|offer| format!("{offer:?}").to_lowercase()).map(|id| format!(",{id}_begun,{id}_completed"));
    format!("date,visits{}", columns.concat())
}

/// Any other file is refused, so that a slip in the name cannot spoil it.
fn read(path: &Path) -> Result<String, FileError> {
    let bytes = if path.exists() { formats::read_bytes(path)? } else { Vec::new() };
    let text = encoding_rs::UTF_8.decode(&bytes).0;
    let is_ours = text.trim().is_empty() || text.lines().next().is_some_and(|line| line.contains("walk_begun"));
    if is_ours { Ok(text.into()) } else { Err(FileError::new(path.display().to_string(), phrase!("kiosk-no-counts"))) }
}

pub fn check_file(path: &Path) -> Result<(), FileError> {
    read(path).and(formats::check_writable(path))
}

/// Adds to today's row if that is the last, and else begins one. All other rows stay as they are, however a spreadsheet
/// program has rewritten them.
fn with_more(old: &str, today: &str, mut counts: Counts) -> String {
    let header = header();
    let mut lines: Vec<_> = old.lines().filter(|line| !line.trim().is_empty()).collect();
    let row_of = |line: &str| -> Option<Counts> {
        let fields = line.strip_prefix(today)?.strip_prefix(',')?.split(',');
        let numbers = fields.map(|field| field.parse().ok()).collect::<Option<Vec<_>>>()?;
        Some(std::array::from_fn(|column| numbers.get(column).copied().unwrap_or(0)))
    };
    // A file from before an activity was added lacks the last columns.
    if let Some(first) = lines.first_mut().filter(|first| header.starts_with(**first)) {
        *first = &header;
    }
    if let Some(earlier) = lines.last().copied().and_then(row_of) {
        counts.iter_mut().zip(earlier).for_each(|(count, earlier)| *count = count.saturating_add(earlier));
        lines.pop();
    } else if lines.is_empty() {
        lines.push(&header);
    }
    format!("{}\n{today},{}\n", lines.join("\n"), counts.map(|count| count.to_string()).join(","))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_day_has_one_row_and_rows_that_a_spreadsheet_has_rewritten_stay() {
        let visit: Counts = std::array::from_fn(|column| u64::from(column == 0));
        let zeros = ",0".repeat(16);
        let days = ["2027-01-02", "2027-01-02", "2027-01-03"];
        let text = days.into_iter().fold(String::new(), |text, day| with_more(&text, day, visit));
        assert_eq!(text, format!("{}\n2027-01-02,2{zeros}\n2027-01-03,1{zeros}\n", header()));
        let older = format!("{}\n2027-01-02,1{}\n", header().rsplitn(3, ',').last().unwrap(), &zeros[4..]);
        assert_eq!(with_more(&older, "2027-01-02", visit), format!("{}\n2027-01-02,2{zeros}\n", header()));
        let saved_again = text.replace(',', ";").replace("2027-01-03", "03.01.2027");
        assert_eq!(with_more(&saved_again, "2027-01-03", visit), format!("{saved_again}2027-01-03,1{zeros}\n"));
    }
}
