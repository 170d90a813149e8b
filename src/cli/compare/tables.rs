//! The results as aligned text and as CSV.

use std::error::Error;

use super::rows::{Row, Summary};
use crate::i18n::printable;

/// The first `text_columns` are flush left, and the numbers after them flush right.
fn aligned<const N: usize>(header: [&str; N], text_columns: usize, body: impl Iterator<Item = [String; N]>) -> String {
    let lines: Vec<_> = std::iter::once(header.map(String::from)).chain(body).collect();
    let widths: [_; N] =
        std::array::from_fn(|column| lines.iter().map(|line| line[column].chars().count()).max().unwrap_or(0));
    let pad = |(column, text): (usize, &String)| {
        let gap = " ".repeat(widths[column] - text.chars().count());
        if column < text_columns { format!("{text}{gap}") } else { gap + text }
    };
    let join = |line: &[String; N]| line.iter().enumerate().map(pad).collect::<Vec<_>>().join("  ");
    lines.iter().map(join).collect::<Vec<_>>().join("\n")
}

fn whole(number: Option<usize>, if_none: &str) -> String {
    number.map_or_else(|| if_none.into(), |number| number.to_string())
}

fn decimal(number: Option<f64>, places: usize, if_none: &str) -> String {
    number.map_or_else(|| if_none.into(), |number| format!("{number:.places$}"))
}

pub fn rows(rows: &[Row]) -> String {
    let line = |row: &Row| {
        [
            printable(&row.room),
            printable(row.strategy.as_deref().unwrap_or("-")),
            whole(row.cells, "-"),
            whole(row.steps, "failed"),
            decimal(row.ratio, 4, "-"),
            whole(row.bound, "-"),
            decimal(row.seconds, 3, "-"),
        ]
    };
    aligned(["Room", "Strategy", "Cells", "Steps", "S/C", "Bound", "Seconds"], 2, rows.iter().map(line))
}

pub fn summary(summaries: &[Summary<'_>]) -> String {
    let line = |summary: &Summary<'_>| {
        [
            printable(summary.strategy),
            summary.rooms.to_string(),
            summary.failed.to_string(),
            summary.shortest.to_string(),
            summary.steps.to_string(),
            decimal(summary.mean_excess, 4, "-"),
            format!("{:.3}", summary.seconds),
        ]
    };
    let header = ["Strategy", "Rooms", "Failed", "Shortest", "Steps", "Mean excess", "Seconds"];
    aligned(header, 1, summaries.iter().map(line))
}

/// Text that no spreadsheet takes for a formula, not even one that splits at semicolons.
fn defused(text: &str) -> String {
    let defuse = |part: &str| {
        let is_formula = part.trim_start_matches([' ', '"']).starts_with(['=', '+', '-', '@']);
        format!("{}{part}", if is_formula { "'" } else { "" })
    };
    printable(text).split(';').map(defuse).collect::<Vec<_>>().join(";")
}

/// Without the last line break.
pub fn csv(rows: &[Row]) -> Result<String, Box<dyn Error>> {
    let mut writer = csv::Writer::from_writer(Vec::new());
    writer.write_record(["room", "lattice", "cells", "strategy", "steps", "ratio", "bound", "seconds", "error"])?;
    for row in rows {
        writer.write_record([
            defused(&row.room),
            row.lattice.unwrap_or_default().into(),
            whole(row.cells, ""),
            defused(row.strategy.as_deref().unwrap_or_default()),
            whole(row.steps, ""),
            decimal(row.ratio, 6, ""),
            whole(row.bound, ""),
            decimal(row.seconds, 6, ""),
            defused(row.error.as_deref().unwrap_or_default()),
        ])?;
    }
    Ok(String::from_utf8(writer.into_inner()?)?.trim_end().into())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn formulas_become_text() {
        let texts = ["=1+1", " @x", "-2", "+a", "\t=1", "a;=1", "smart-dfs"];
        assert_eq!(texts.map(defused), ["'=1+1", "' @x", "'-2", "'+a", "\\t=1", "a;'=1", "smart-dfs"]);
    }

    #[test]
    fn text_is_flush_left_and_numbers_flush_right() {
        let body = [["Küche", "7"], ["a", "1000"]].map(|line| line.map(String::from));
        assert_eq!(aligned(["Room", "S"], 1, body.into_iter()), "Room      S\nKüche     7\na      1000");
    }
}
