//! What the user has built as the adversary, stroke by stroke, so that all of it can be undone.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use crate::app::prelude::*;
use crate::app::sim::BuildArea;
use crate::app::sim::cells::CellKind;

/// One tap or drag, and one step of undo.
struct Stroke {
    /// Where the robot was.
    step: usize,
    kind: CellKind,
    /// They were all of the other kind.
    cells: Vec<Cell>,
}

#[derive(Default)]
struct History {
    strokes: Vec<Stroke>,
    /// What each restart has cleared away.
    cleared: Vec<Vec<Stroke>>,
}

/// It outlasts a change of strategy, and each build area has its own history.
#[derive(Resource, Default)]
pub struct Strokes {
    build_area: Option<BuildArea>,
    history: History,
    other_areas: FxHashMap<BuildArea, History>,
    /// Whether the last stroke goes on.
    is_open: bool,
}

impl Strokes {
    pub fn use_area(&mut self, build_area: BuildArea) {
        if let Some(left) = self.build_area.replace(build_area) {
            self.other_areas.insert(left, std::mem::take(&mut self.history));
        }
        self.history = self.other_areas.remove(&build_area).unwrap_or_default();
        self.end_stroke();
    }

    /// Goes over a cell that is `present`, and returns its new kind if that changes it. The first cell of a stroke
    /// decides whether it builds wall or floor.
    pub fn go_over(&mut self, cell: Cell, present: CellKind, step: usize) -> Option<CellKind> {
        if !std::mem::replace(&mut self.is_open, true) {
            let kind = CellKind::of(present == CellKind::Wall);
            self.history.strokes.push(Stroke { step, kind, cells: Vec::new() });
        }
        let stroke = self.history.strokes.last_mut().filter(|stroke| stroke.kind != present)?;
        stroke.cells.push(cell);
        Some(stroke.kind)
    }

    pub fn is_open(&self) -> bool {
        self.is_open
    }

    pub fn end_stroke(&mut self) {
        self.is_open = false;
    }

    pub fn clear(&mut self) {
        self.end_stroke();
        if self.has_built() {
            self.history.cleared.push(std::mem::take(&mut self.history.strokes));
        }
    }

    /// Takes back the last stroke or restart, and returns the step at which it was made.
    pub fn undo(&mut self) -> Option<usize> {
        self.end_stroke();
        if let Some(stroke) = self.history.strokes.pop() {
            return Some(stroke.step);
        }
        self.history.strokes = self.history.cleared.pop()?;
        Some(0)
    }

    pub fn can_undo(&self) -> bool {
        self.has_built() || !self.history.cleared.is_empty()
    }

    pub fn has_built(&self) -> bool {
        !self.history.strokes.is_empty()
    }

    /// The cells that are no longer what they were at first, in order.
    pub fn rebuilt(&self) -> Vec<Cell> {
        // The first stroke over a cell changed it, so it differs for as long as it has that stroke's kind.
        let mut kinds = BTreeMap::new();
        for Stroke { kind, cells, .. } in &self.history.strokes {
            for &cell in cells {
                kinds.entry(cell).or_insert((kind, kind)).1 = kind;
            }
        }
        kinds.into_iter().filter(|(_, (first, last))| first == last).map(|(cell, _)| cell).collect()
    }

    /// Builds the cells that [`rebuilt`](Self::rebuilt) has listed. Undo brings back what was built there before.
    pub fn build_anew(&mut self, build_area: BuildArea, rebuilt: &[Cell]) {
        self.use_area(build_area);
        self.clear();
        for first in [CellKind::Floor, CellKind::Wall] {
            let cells = rebuilt.iter().filter(|&&cell| build_area.first_kind(cell) == first);
            cells.for_each(|&cell| _ = self.go_over(cell, first, 0));
            self.end_stroke();
        }
    }
}
