//! What the user has built as the adversary, stroke by stroke, so that all of it can be undone.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use crate::app::prelude::*;
use crate::app::sim::cells::CellKind;
use crate::app::sim::{Cue, Field, Ground, Stage, Staging};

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

/// It outlasts a change of strategy, and each field has its own.
#[derive(Resource, Default)]
pub struct Strokes {
    field: Option<Field>,
    history: History,
    other_fields: FxHashMap<Field, History>,
    /// Whether the last stroke goes on.
    is_open: bool,
}

impl Strokes {
    pub fn use_field(&mut self, field: Field) {
        if let Some(left) = self.field.replace(field) {
            self.other_fields.insert(left, std::mem::take(&mut self.history));
        }
        self.history = self.other_fields.remove(&field).unwrap_or_default();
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

    pub fn built(&self) -> Vec<(Cell, CellKind)> {
        self.history.strokes.iter().flat_map(|stroke| stroke.cells.iter().map(|&cell| (cell, stroke.kind))).collect()
    }

    /// The cells that are no longer what they were at first, in order.
    pub fn rebuilt(&self) -> Vec<Cell> {
        let now: BTreeMap<_, _> = self.built().into_iter().collect();
        let is_changed =
            |&(cell, kind): &(Cell, CellKind)| self.field.is_some_and(|field| field.first_kind(cell) != kind);
        now.into_iter().filter(is_changed).map(|(cell, _)| cell).collect()
    }

    /// Builds what [`rebuilt`](Self::rebuilt) has said of a field. What was built there before can be had back by undo.
    pub fn build_anew(&mut self, field: Field, rebuilt: &[Cell]) {
        self.use_field(field);
        self.clear();
        for first in [CellKind::Floor, CellKind::Wall] {
            let cells = rebuilt.iter().filter(|&&cell| field.first_kind(cell) == first);
            cells.for_each(|&cell| _ = self.go_over(cell, first, 0));
            self.end_stroke();
        }
    }

    /// What would stage the field as it is built now, if there is a field on stage.
    pub fn rebuilding(&self, stage: &Stage, cue: Cue) -> Option<Staging> {
        let staging = stage.staging().filter(|staging| matches!(staging.ground, Ground::Field(_)))?;
        Some(Staging { cue, built: self.built(), speed: None, ..staging.clone() })
    }
}
