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
        match read(path).and_then(|old| formats::save(path, &with_more(&old, &today, self.counts))) {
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
fn read(path: &Path) -> Result<Vec<u8>, FileError> {
    let bytes = if path.exists() { formats::read_bytes(path)? } else { Vec::new() };
    let text = String::from_utf8_lossy(&bytes);
    let is_ours = text.trim().is_empty() || text.lines().next().is_some_and(|line| line.contains("walk_begun"));
    if is_ours { Ok(bytes) } else { Err(FileError::new(path.display().to_string(), phrase!("kiosk-no-counts"))) }
}

pub fn check_file(path: &Path) -> Result<(), FileError> {
    read(path).and(formats::check_writable(path))
}

/// Adds to today's row if that is the last, and else begins one. All other rows keep their bytes, however a spreadsheet
/// program has rewritten them.
fn with_more(old: &[u8], today: &str, mut counts: Counts) -> Vec<u8> {
    let header = header();
    let mut rows: Vec<_> = old.split(|&byte| byte == b'\n').filter(|row| !row.trim_ascii().is_empty()).collect();
    let counts_in = |row: &&[u8]| -> Option<Counts> {
        let fields = str::from_utf8(row).ok()?.trim_end().strip_prefix(today)?.strip_prefix(',')?.split(',');
        fields.map(|field| field.parse().ok()).collect::<Option<Vec<_>>>()?.try_into().ok()
    };
    if let Some(earlier) = rows.last().and_then(counts_in) {
        counts.iter_mut().zip(earlier).for_each(|(count, earlier)| *count = count.saturating_add(earlier));
        rows.pop();
    } else if rows.is_empty() {
        rows.push(header.as_bytes());
    }
    [rows.join(&b'\n'), format!("\n{today},{}\n", counts.map(|count| count.to_string()).join(",")).into()].concat()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_day_has_one_row_and_rows_that_a_spreadsheet_has_rewritten_stay() {
        let visit: Counts = std::array::from_fn(|column| u64::from(column == 0));
        let zeros = ",0".repeat(16);
        let days = ["2027-01-02", "2027-01-02", "2027-01-03"];
        let text = days.into_iter().fold(Vec::new(), |text, day| with_more(&text, day, visit));
        let text = String::from_utf8(text).unwrap();
        assert_eq!(text, format!("{}\n2027-01-02,2{zeros}\n2027-01-03,1{zeros}\n", header()));
        let with_note = text.replace(',', ";").replace("2027-01-03", "03.01.2027 Eröffnung").replace('\n', "\r\n");
        let with_sum = text.trim_end().to_string() + ",99\n";
        for saved_again in [with_note, with_sum] {
            let old = encoding_rs::WINDOWS_1252.encode(&saved_again).0;
            let added = format!("2027-01-03,1{zeros}\n");
            assert_eq!(with_more(&old, "2027-01-03", visit), [&old, added.as_bytes()].concat());
        }
    }
}
