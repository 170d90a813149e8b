//! The room that is being drawn, with every edit that led to it.

use std::collections::BTreeSet;

use super::GrowingGrid;
use crate::grid::{Cell, Dir, Grid, Lattice, Plan, bounding_box};
use crate::puzzle::MOST_DOUBTS;

/// How many recent changes [`Drawing::changed_since`] can list.
const JOURNAL_LENGTH: usize = 4096;

/// The start as the user has set it. What is `None` is chosen as in [`Plan::room`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Start {
    pub cell: Option<Cell>,
    pub heading: Option<Dir>,
}

/// Applying it a second time takes it back.
struct UndoStep {
    number: u64,
    /// The cells that change, as the first cell and the length of runs along a row.
    flips: Vec<(Cell, i32)>,
    other_start: Start,
    other_doubts: BTreeSet<Cell>,
    /// Set if the edit replaces all cells, as a change of lattice does.
    other_sheet: Option<GrowingGrid>,
}

pub struct Drawing {
    sheet: GrowingGrid,
    start: Start,
    /// Free cells, and never the start.
    doubts: BTreeSet<Cell>,
    /// The box around the free cells. Until an edit ends it may be too large.
    bounds: Option<[Cell; 2]>,
    are_bounds_loose: bool,
    open: Option<UndoStep>,
    done: Vec<UndoStep>,
    undone: Vec<UndoStep>,
    strokes: u64,
    revision: u64,
    journal: Vec<Cell>,
    has_hit_limit: bool,
}

impl Drawing {
    pub fn new(plan: Plan) -> Self {
        Self {
            start: Start { cell: plan.start.filter(|&cell| plan.grid.is_free(cell)), heading: plan.heading },
            doubts: plan.doubts,
            bounds: bounding_box(plan.grid.free_cells()),
            sheet: GrowingGrid::new(plan.grid),
            are_bounds_loose: false,
            open: None,
            done: Vec::new(),
            undone: Vec::new(),
            strokes: 0,
            revision: 0,
            journal: Vec::new(),
            has_hit_limit: false,
        }
    }

    pub fn sheet(&self) -> &GrowingGrid {
        &self.sheet
    }

    pub fn lattice(&self) -> Lattice {
        self.sheet.lattice()
    }

    #[inline]
    pub fn is_free(&self, cell: Cell) -> bool {
        self.sheet.is_free(cell)
    }

    pub fn start(&self) -> Start {
        self.start
    }

    pub fn doubts(&self) -> &BTreeSet<Cell> {
        &self.doubts
    }

    pub fn bounds(&self) -> Option<[Cell; 2]> {
        self.bounds
    }

    /// Counts every change of a cell or of the start.
    pub fn revision(&self) -> u64 {
        self.revision
    }

    /// Counts edits, undos and redos as they begin.
    pub fn strokes(&self) -> u64 {
        self.strokes
    }

    /// Identifies the position in the history. Undo restores the earlier number.
    pub fn version(&self) -> u64 {
        self.open.as_ref().or(self.done.last()).map_or(0, |edit| edit.number)
    }

    /// The cells that have changed since a revision, unless they are many.
    pub fn changed_since(&self, revision: u64) -> Option<&[Cell]> {
        let count = usize::try_from(self.revision - revision).ok().filter(|&count| count <= JOURNAL_LENGTH)?;
        Some(&self.journal[self.journal.len() - count..])
    }

    /// Whether a cell was refused since the last call because the grid would become too large.
    pub fn take_limit_hit(&mut self) -> bool {
        std::mem::take(&mut self.has_hit_limit)
    }

    /// The plan in the coordinates of the sheet's grid, blank margins included.
    pub fn padded_plan(&self) -> Plan {
        let start = self.start.cell.map(|cell| self.sheet.in_grid(cell));
        let doubts = self.doubts.iter().map(|&cell| self.sheet.in_grid(cell)).collect();
        Plan { start, heading: self.start.heading, doubts, ..Plan::new(self.sheet.grid().clone()) }
    }

    /// The plan without margins, except a row or a column that keeps the cells' shapes.
    pub fn plan(&self) -> Plan {
        let Some([low, high]) = self.bounds else { return Plan::new(Grid::blocked(self.lattice(), [1; 3])) };
        let low = self.lattice().aligned_corner(low, self.sheet.origin().x);
        let moved = |cell: Cell| cell.offset(-low.x, -low.y).on_floor(cell.z - low.z);
        let (start, doubts) = (self.start.cell.map(moved), self.doubts.iter().copied().map(moved).collect());
        Plan { start, heading: self.start.heading, doubts, ..Plan::new(self.sheet.cut_out([low, high])) }
    }

    /// Changes a cell as part of the open edit. A start that loses its floor is chosen anew.
    pub fn set(&mut self, cell: Cell, is_free: bool) {
        if self.is_free(cell) == is_free {
            return;
        }
        if !self.flip(cell) {
            self.has_hit_limit = true;
            return;
        }
        let flips = &mut self.open_edit().flips;
        match flips.last_mut() {
            Some((first, length)) if first.offset(*length, 0) == cell => *length += 1,
            _ => flips.push((cell, 1)),
        }
        if self.start.cell == Some(cell) {
            self.start = Start::default();
        }
        self.doubts.remove(&cell);
    }

    /// Puts a cell in doubt or out of it, as part of the open edit. It refuses the start, and more cells than a puzzle
    /// may have.
    pub fn set_doubt(&mut self, cell: Cell, is_in_doubt: bool) {
        let has_place = self.doubts.len() < MOST_DOUBTS && self.start.cell != Some(cell);
        if self.doubts.contains(&cell) == is_in_doubt || is_in_doubt && !has_place {
            return;
        }
        self.set(cell, true);
        if self.is_free(cell) {
            self.open_edit();
            if is_in_doubt {
                self.doubts.insert(cell)
            } else {
                self.doubts.remove(&cell)
            };
            self.note(cell);
        }
    }

    pub fn clear_doubts(&mut self) {
        self.doubts.clone().into_iter().for_each(|cell| self.set_doubt(cell, false));
    }

    pub fn set_all(&mut self, cells: impl IntoIterator<Item = Cell>, is_free: bool) {
        cells.into_iter().for_each(|cell| self.set(cell, is_free));
    }

    /// Moves the start as part of the open edit, and lays floor under it.
    pub fn set_start(&mut self, start: Start) {
        self.set_all(start.cell, true);
        start.cell.into_iter().for_each(|cell| self.set_doubt(cell, false));
        if start != self.start && start.cell.is_none_or(|cell| self.is_free(cell)) {
            self.open_edit();
            self.start = start;
            self.note(start.cell.unwrap_or_default());
        }
    }

    /// Changes the lattice as a new edit, keeping rows and columns. If the new lattice is flat, only `floor` is kept.
    pub fn set_lattice(&mut self, lattice: Lattice, floor: i32) {
        self.commit();
        if lattice == self.lattice() {
            return;
        }
        let sheet = self.sheet.on_other_lattice(lattice, floor);
        let cell = self.start.cell.filter(|cell| lattice.has_floors() || cell.z == floor);
        let start =
            Start { cell: cell.map(|cell| if lattice.has_floors() { cell } else { cell.on_floor(0) }), heading: None };
        self.open_edit().other_sheet = Some(self.replace_sheet(sheet));
        self.start = start;
        if !lattice.has_floors() {
            self.doubts = self.doubts.iter().filter(|cell| cell.z == floor).map(|cell| cell.on_floor(0)).collect();
        }
    }

    fn replace_sheet(&mut self, sheet: GrowingGrid) -> GrowingGrid {
        self.bounds = bounding_box(sheet.free_cells());
        // Skip past the journal, so that `changed_since` reports too many changes to list.
        self.revision += JOURNAL_LENGTH as u64 + 1;
        std::mem::replace(&mut self.sheet, sheet)
    }

    /// Ends the open edit, which becomes one step of undo.
    pub fn commit(&mut self) {
        if let Some(edit) = self.open.take() {
            self.done.push(edit);
            self.undone.clear();
        }
        if std::mem::take(&mut self.are_bounds_loose) {
            self.bounds = bounding_box(self.sheet.free_cells());
        }
    }

    /// Takes the open edit back. What is drawn before the next commit still counts as the same stroke.
    pub fn roll_back(&mut self) {
        if let Some(mut edit) = self.open.take() {
            self.apply(&mut edit);
            self.strokes -= 1;
        }
    }

    pub fn can_undo(&self) -> bool {
        !self.done.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.undone.is_empty()
    }

    pub fn undo(&mut self) {
        self.commit();
        let edit = self.done.pop().map(|edit| self.replay(edit));
        self.undone.extend(edit);
    }

    pub fn redo(&mut self) {
        self.commit();
        let edit = self.undone.pop().map(|edit| self.replay(edit));
        self.done.extend(edit);
    }

    fn replay(&mut self, mut edit: UndoStep) -> UndoStep {
        self.strokes += 1;
        self.apply(&mut edit);
        self.commit();
        edit
    }

    fn open_edit(&mut self) -> &mut UndoStep {
        self.open.get_or_insert_with(|| {
            self.strokes += 1;
            let (other_start, other_doubts) = (self.start, self.doubts.clone());
            UndoStep { number: self.strokes, flips: Vec::new(), other_start, other_doubts, other_sheet: None }
        })
    }

    fn apply(&mut self, edit: &mut UndoStep) {
        if let Some(sheet) = edit.other_sheet.take() {
            // Swapping the sheets already restores every cell.
            edit.flips.clear();
            edit.other_sheet = Some(self.replace_sheet(sheet));
        }
        for &(first, length) in &edit.flips {
            // This cannot fail, since the grid never shrinks.
            (0..length).for_each(|along| _ = self.flip(first.offset(along, 0)));
        }
        std::mem::swap(&mut self.doubts, &mut edit.other_doubts);
        (&self.doubts ^ &edit.other_doubts).into_iter().for_each(|cell| self.note(cell));
        if self.start != edit.other_start {
            std::mem::swap(&mut self.start, &mut edit.other_start);
            self.note(self.start.cell.or(edit.other_start.cell).unwrap_or_default());
        }
    }

    fn flip(&mut self, cell: Cell) -> bool {
        let is_free = !self.is_free(cell);
        if !self.sheet.set(cell, is_free) {
            return false;
        }
        let [low, high] = self.bounds.unwrap_or([cell; 2]);
        if is_free {
            self.bounds = bounding_box([low, high, cell]);
        } else {
            let is_on_rim = |end: Cell| end.x == cell.x || end.y == cell.y || low.z < high.z && end.z == cell.z;
            self.are_bounds_loose |= is_on_rim(low) || is_on_rim(high);
        }
        self.note(cell);
        true
    }

    fn note(&mut self, cell: Cell) {
        if self.journal.len() == 2 * JOURNAL_LENGTH {
            self.journal.drain(..JOURNAL_LENGTH);
        }
        self.journal.push(cell);
        self.revision += 1;
    }
}
