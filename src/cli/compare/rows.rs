//! The results, and their summary.

use serde::Serialize;

use crate::cli::choice::Choice;

/// One strategy in one room. A row that failed has an `error` and no `steps`.
#[derive(Clone, Default, Serialize)]
pub struct Row {
    pub room: String,
    pub lattice: Option<&'static str>,
    pub cells: Option<usize>,
    pub battery: Option<usize>,
    pub out_of_reach: Option<usize>,
    /// `None` if the room could not be read.
    pub strategy: Option<String>,
    pub steps: Option<usize>,
    pub turns: Option<usize>,
    pub trips: Option<usize>,
    /// S/C, over the cells in reach.
    pub ratio: Option<f64>,
    pub bound: Option<usize>,
    pub seconds: Option<f64>,
    pub error: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub moves_so_far: Option<String>,
    /// The error in full, for standard error.
    #[serde(skip)]
    pub message: Option<String>,
}

/// One strategy over the rooms that it completed.
#[derive(Default, Serialize)]
pub struct Summary<'a> {
    pub strategy: &'a str,
    pub rooms: usize,
    pub failed: usize,
    /// Rooms in which no other strategy was shorter.
    pub shortest: usize,
    pub steps: usize,
    pub turns: usize,
    /// The mean of S/C − 1.
    pub mean_excess: Option<f64>,
    pub seconds: f64,
}

/// `rooms` holds the rows of each room. Strategies that never took part are left out.
pub fn summarise<'a>(choices: &[Choice<'a>], rooms: &[Vec<Row>]) -> Vec<Summary<'a>> {
    let summaries = choices.iter().map(|choice| summary_of(choice.id(), rooms));
    summaries.filter(|summary| summary.rooms + summary.failed > 0).collect()
}

fn summary_of<'a>(strategy: &'a str, rooms: &[Vec<Row>]) -> Summary<'a> {
    let mut summary = Summary { strategy, ..Summary::default() };
    let mut excess = 0.0;
    for rows in rooms {
        let Some(row) = rows.iter().find(|row| row.strategy.as_deref() == Some(strategy)) else { continue };
        let Some((steps, ratio)) = row.steps.zip(row.ratio) else {
            summary.failed += 1;
            continue;
        };
        summary.rooms += 1;
        summary.shortest += usize::from(rows.iter().filter_map(|other| other.steps).all(|other| steps <= other));
        summary.steps += steps;
        summary.turns += row.turns.unwrap_or_default();
        summary.seconds += row.seconds.unwrap_or_default();
        excess += ratio - 1.0;
    }
    Summary { mean_excess: (summary.rooms > 0).then(|| excess / summary.rooms as f64), ..summary }
}
