//! Results go to standard output and messages to standard error.

use std::fmt::Display;
use std::io::{ErrorKind, Write};
use std::path::Path;

use indicatif::{ProgressBar, ProgressStyle};
use serde_json::{Map, Value, json};

use super::Failure;
use crate::explore::{moves_to_text, trips};
use crate::grid::{Cell, Dir, Lattice, Room};
use crate::i18n::{phrase, printable};

/// Prints a result. A reader that stops early, like `head`, is no failure.
pub fn print(text: impl Display) -> Result<(), Failure> {
    print_with(|out| writeln!(out, "{text}"))
}

pub fn print_with(write: impl FnOnce(&mut dyn Write) -> std::io::Result<()>) -> Result<(), Failure> {
    let mut out = std::io::BufWriter::new(std::io::stdout().lock());
    match write(&mut out).and_then(|()| out.flush()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            Err(phrase!("cannot-print", cause = error.to_string()).into())
        }
        _ => Ok(()),
    }
}

/// Prints to standard error, and ignores a failure to do so.
pub fn tell(message: impl Display) {
    let _ = writeln!(std::io::stderr(), "{message}");
}

/// Counts `things` on standard error, and hides itself when that is no terminal.
pub fn progress_bar(count: usize, things: &str) -> ProgressBar {
    let style = ProgressStyle::with_template(&format!("{{wide_bar}} {{pos}}/{{len}} {things}, {{elapsed}}"));
    let bar = ProgressBar::new(count as u64).with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()));
    bar.enable_steady_tick(std::time::Duration::from_millis(250));
    bar
}

/// `[x, y]`, or `[x, y, z]` among cubes.
pub fn cell_json(lattice: Lattice, cell: Cell) -> Value {
    if lattice.has_floors() { json!([cell.x, cell.y, cell.z]) } else { json!([cell.x, cell.y]) }
}

/// The moves as text, with the middle of a long walk left out.
pub fn abridged(lattice: Lattice, moves: &[Dir]) -> String {
    const AT_EACH_END: usize = 40;
    if moves.is_empty() {
        return "none".into();
    }
    if moves.len() <= 2 * AT_EACH_END {
        return moves_to_text(lattice, moves);
    }
    let ends = [&moves[..AT_EACH_END], &moves[moves.len() - AT_EACH_END..]];
    ends.map(|end| moves_to_text(lattice, end)).join(" … ") + " (--json prints all)"
}

pub fn whole(number: Option<usize>, if_none: &str) -> String {
    number.map_or_else(|| if_none.into(), |number| number.to_string())
}

/// A table. The first `text_columns` are flush left, and the numbers after them flush right.
pub fn aligned(
    header: impl IntoIterator<Item = impl Into<String>>,
    text_columns: usize,
    body: impl Iterator<Item = impl Into<Vec<String>>>,
) -> String {
    let header: Vec<String> = header.into_iter().map(Into::into).collect();
    let lines: Vec<_> = std::iter::once(header).chain(body.map(Into::into)).collect();
    let widest = |column: usize| lines.iter().map(|line| line[column].chars().count()).max().unwrap_or(0);
    let widths: Vec<_> = (0..lines[0].len()).map(widest).collect();
    let pad = |(column, text): (usize, &String)| {
        let gap = " ".repeat(widths[column] - text.chars().count());
        if column < text_columns { format!("{text}{gap}") } else { gap + text }
    };
    let join = |line: &Vec<String>| line.iter().enumerate().map(pad).collect::<Vec<_>>().join("  ");
    lines.iter().map(join).collect::<Vec<_>>().join("\n")
}

/// A command's result, both as labelled lines for people and as one JSON object.
#[derive(Default)]
pub struct Report {
    lines: Vec<(&'static str, String)>,
    object: Map<String, Value>,
}

impl Report {
    pub fn line(&mut self, label: &'static str, text: impl Display) -> &mut Self {
        self.lines.push((label, text.to_string()));
        self
    }

    pub fn key(&mut self, key: &str, value: impl Into<Value>) -> &mut Self {
        self.object.insert(key.to_owned(), value.into());
        self
    }

    pub fn battery(&mut self, room: &Room) -> &mut Self {
        match (room.battery(), room.out_of_reach()) {
            (None, _) => self,
            (Some(steps), 0) => self.line("Battery", format_args!("{steps} steps, every cell in reach")),
            (Some(steps), 1) => self.line("Battery", format_args!("{steps} steps, 1 cell out of reach")),
            (Some(steps), count) => self.line("Battery", format_args!("{steps} steps, {count} cells out of reach")),
        }
        .key("battery", room.battery())
        .key("out_of_reach", room.out_of_reach())
    }

    /// A walk's trips, which count only with a battery.
    pub fn trips(&mut self, room: &Room, moves: &[Dir]) -> &mut Self {
        let trips = room.battery().map(|_| trips(room, moves));
        if let Some(trips) = trips {
            self.line("Trips", trips);
        }
        self.key("trips", trips)
    }

    pub fn saved(&mut self, file: &Path) -> &mut Self {
        let name = file.to_string_lossy();
        self.line("Saved", printable(&name)).key("output", name)
    }

    pub fn into_object(self) -> Map<String, Value> {
        self.object
    }

    pub fn print(self, as_json: bool) -> Result<(), Failure> {
        if as_json {
            return print(Value::Object(self.object));
        }
        let width = self.lines.iter().map(|(label, _)| label.chars().count()).max().unwrap_or(0);
        let next_row = format!("\n{:width$}  ", "");
        let line = |(label, text): &(&str, String)| format!("{label:width$}  {}", text.replace('\n', &next_row));
        print(self.lines.iter().map(line).collect::<Vec<_>>().join("\n"))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn text_is_flush_left_and_numbers_flush_right() {
        let body = [["Küche", "7"], ["a", "1000"]].map(|line| line.map(String::from));
        assert_eq!(aligned(["Room", "S"], 1, body.into_iter()), "Room      S\nKüche     7\na      1000");
    }
}
