//! The results as aligned text and as CSV.

use std::error::Error;

use super::rows::{Row, Summary};
use crate::cli::output::{aligned, whole};
use crate::formats::escape_formula;
use crate::i18n::printable;

fn decimal(number: Option<f64>, places: usize, if_none: &str) -> String {
    number.map_or_else(|| if_none.into(), |number| format!("{number:.places$}"))
}

pub fn rows(rows: &[Row]) -> String {
    let has_battery = rows.iter().any(|row| row.battery.is_some());
    let line = |row: &Row| {
        let usual = [
            printable(&row.room),
            printable(row.strategy.as_deref().unwrap_or("-")),
            whole(row.cells, "-"),
            whole(row.steps, "failed"),
            decimal(row.ratio, 4, "-"),
            whole(row.bound, "-"),
            decimal(row.seconds, 3, "-"),
            whole(row.turns, "-"),
        ];
        let of_battery = [row.battery, row.trips, row.out_of_reach].map(|figure| whole(figure, "-"));
        usual.into_iter().chain(of_battery.into_iter().filter(|_| has_battery)).collect::<Vec<_>>()
    };
    let header = ["Room", "Strategy", "Cells", "Steps", "S/C", "Bound", "Seconds", "Turns"].into_iter();
    let header = header.chain(["Battery", "Trips", "Out of reach"].into_iter().filter(|_| has_battery));
    aligned(header, 2, rows.iter().map(line))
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
            summary.turns.to_string(),
        ]
    };
    let header = ["Strategy", "Rooms", "Failed", "Shortest", "Steps", "Mean excess", "Seconds", "Turns"];
    aligned(header, 1, summaries.iter().map(line))
}

/// Without the last line break.
pub fn csv(rows: &[Row]) -> Result<String, Box<dyn Error>> {
    let mut writer = csv::Writer::from_writer(Vec::new());
    writer.write_record(["room", "lattice", "cells", "strategy", "steps", "ratio", "bound", "seconds", "error"])?;
    for row in rows {
        writer.write_record([
            escape_formula(&row.room),
            row.lattice.unwrap_or_default().into(),
            whole(row.cells, ""),
            escape_formula(row.strategy.as_deref().unwrap_or_default()),
            whole(row.steps, ""),
            decimal(row.ratio, 6, ""),
            whole(row.bound, ""),
            decimal(row.seconds, 6, ""),
            escape_formula(row.error.as_deref().unwrap_or_default()),
        ])?;
    }
    Ok(String::from_utf8(writer.into_inner()?)?.trim_end().into())
}
