//! Which marks a cell has at a step, and how the trail runs. 2D, 3D and export only choose how to paint them.

mod trail;

use crate::explore::{CellLog, EventStep, Timeline};
use crate::grid::{Cell, Dir, Lattice};

/// A walk, frozen at a step or during the move that follows it.
#[derive(Clone, Copy)]
pub struct WalkSnapshot<'a> {
    pub timeline: &'a Timeline,
    pub step: usize,
    /// How much of the next move is made, from 0 to 1.
    pub fraction: f32,
}

/// How far a cell is explored, which decides the colour of its floor.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct CellProgress {
    /// Rises from 0 to 1 during the first move to a neighbour.
    pub sensed: f32,
    /// Rises from 0 to 1 during the first move here.
    pub visited: f32,
    /// Visits beyond the first, counted up to 3.
    pub repeats: u8,
}

/// Something drawn on a cell of floor.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum CellMark {
    /// Not connected to the start.
    Disconnected,
    /// Too far for the battery.
    OutOfReach,
    Narrow,
    /// Sensed, and still to be visited.
    Waiting,
    Reserved,
    Split,
    /// So many dots, so that waste does not show by colour alone.
    Repeats(u8),
    /// The way up or down is open. The opacity is full where the cell there is waiting.
    Stairs(Dir, f32),
    Home,
}

/// The stairs of a cell. `floor_at` is `None` for a cell that is not shown as floor.
pub fn stairs(
    lattice: Lattice,
    cell: Cell,
    floor_at: impl Fn(Cell) -> Option<CellProgress>,
) -> impl Iterator<Item = CellMark> {
    [Dir::U, Dir::D].into_iter().filter(move |_| lattice.has_floors()).filter_map(move |dir| {
        let next = floor_at(lattice.step(cell, dir))?;
        Some(CellMark::Stairs(dir, if next.visited >= 1.0 { 0.3 } else { 0.4 + 0.6 * next.sensed }))
    })
}

impl WalkSnapshot<'_> {
    /// Takes the cell's `log`, so that a caller who needs it too looks it up only once.
    #[inline]
    pub fn progress(self, cell: Cell, log: CellLog) -> CellProgress {
        let share = |when: EventStep| match when.step() {
            Some(step) if step <= self.step => 1.0,
            Some(step) if step == self.step + 1 => self.fraction,
            _ => 0.0,
        };
        let visits = if log.revisited.by(self.step) { self.timeline.visit_count_up_to(cell, self.step, 4) } else { 1 };
        CellProgress { sensed: share(log.sensed), visited: share(log.visited), repeats: visits as u8 - 1 }
    }

    /// What the walk has left on a cell of floor, from the bottom up.
    #[inline]
    pub fn marks(self, cell: Cell, progress: CellProgress) -> impl Iterator<Item = CellMark> {
        let log = self.timeline.log(cell);
        let is_waiting = log.sensed.by(self.step) && !log.visited.by(self.step) && !self.timeline.has_map();
        let marks = [
            is_waiting.then_some(CellMark::Waiting),
            log.is_reserved(self.step).then_some(CellMark::Reserved),
            log.split.by(self.step).then_some(CellMark::Split),
            (progress.repeats > 0).then_some(CellMark::Repeats(progress.repeats)),
            log.visited.by(0).then_some(CellMark::Home),
        ];
        marks.into_iter().flatten()
    }
}

#[cfg(test)]
mod tests {
    use super::CellMark::{Home, Repeats, Waiting};
    use super::*;
    use crate::grid::{Hand, Room};

    pub fn walk(room: &Room) -> Timeline {
        Timeline::record(&mut &*room, &mut *crate::strategies::DFS.start(Hand::Left)).0
    }

    #[test]
    fn a_cell_waits_then_counts_its_repeats_and_coming_home_is_none() {
        let timeline = &walk(&crate::testing::room("#.#/>../#.#"));
        let marks = |step, cell| {
            let walk = WalkSnapshot { timeline, step, fraction: 0.0 };
            walk.marks(cell, walk.progress(cell, timeline.log(cell))).collect::<Vec<_>>()
        };
        let middle = [0, 1, 3, 8].map(|step| marks(step, Cell::new(1, 1)));
        assert_eq!(middle, [vec![Waiting], vec![], vec![Repeats(1)], vec![Repeats(3)]]);
        assert_eq!(marks(8, Cell::new(0, 1)), [Home]);
    }
}
