//! A built-in adversary, who spawns the cells as the robot comes near them.

use std::sync::OnceLock;

use super::Occupants;
use super::cells::{self, CellKind};
use super::robots::Walk;
use crate::adversaries::{Adversary, AdversaryKind, BuiltRoom};
use crate::app::prelude::*;
use crate::explore::Phase;
use crate::grid::{CellMap, bounding_box};

/// On the room: its adversary, and a record of what that has decided and when.
#[derive(Component)]
pub struct RoomAdversary {
    adversary: Box<dyn Adversary>,
    outcome: OnceLock<BuiltRoom>,
    /// The step of each ruling, and the reason for it.
    rulings: Vec<(usize, Phrase)>,
    decided_at: CellMap<Option<u32>>,
    /// The box around the floor that is decided, from each step at which it grew.
    extents: Vec<(usize, [Cell; 2])>,
}

impl RoomAdversary {
    pub(super) fn new(kind: AdversaryKind, size: usize) -> Self {
        Self {
            adversary: kind.start(size),
            outcome: OnceLock::new(),
            rulings: Vec::new(),
            decided_at: CellMap::default(),
            extents: Vec::new(),
        }
    }

    pub(super) fn opening(&self) -> (Lattice, Cell, Dir) {
        self.adversary.opening()
    }

    /// The room as it would be if the walk ended now.
    pub fn outcome(&self) -> &BuiltRoom {
        self.outcome.get_or_init(|| self.adversary.outcome())
    }

    /// The rulings made by `step`, each with its own step.
    pub fn rulings(&self, step: usize) -> &[(usize, Phrase)] {
        &self.rulings[..self.rulings.partition_point(|&(at, _)| at <= step)]
    }

    /// The box around the floor that is decided by `step`.
    pub fn extent(&self, step: usize) -> Option<[Cell; 2]> {
        self.extents[..self.extents.partition_point(|&(since, _)| since <= step)].last().map(|&(_, extent)| extent)
    }

    pub fn has_decided(&self, cell: Cell, step: usize) -> bool {
        self.decided_at.get(cell).is_some_and(|since| since as usize <= step)
    }

    /// Tells the adversary where the robot is, and returns the cells that are decided for the first time.
    fn answer(&mut self, cell: Cell, step: usize) -> Vec<(Cell, Option<CellKind>)> {
        let reading = self.adversary.sense(cell);
        let around = self.opening().0.neighbours(cell).map(|(dir, next)| (next, reading.is_open(dir)));
        let mut decided: Vec<_> = around.chain([(cell, true)]).collect();
        for ruling in self.adversary.take_rulings() {
            decided.extend(ruling.cells);
            self.rulings.push((step, ruling.why));
        }
        self.outcome.take();
        decided.retain(|&(cell, _)| {
            let since = self.decided_at.get_mut(cell);
            let is_new = since.is_none();
            since.get_or_insert(step as u32);
            is_new
        });
        let before = self.extent(step);
        let floor = decided.iter().filter(|(_, is_free)| *is_free).map(|&(cell, _)| cell);
        let after = bounding_box(before.into_iter().flatten().chain(floor)).filter(|&after| Some(after) != before);
        self.extents.extend(after.map(|after| (step, after)));
        decided.into_iter().map(|(cell, is_free)| (cell, Some(CellKind::of(is_free)))).collect()
    }
}

/// The adversary answers the first robot in its room. Any other comes later, and walks what was built for the first.
pub(super) fn build_around_robot(
    mut rooms: Query<(Entity, &mut RoomAdversary, &Occupants)>,
    walks: Query<&Walk>,
    mut commands: Commands,
) {
    for (room, mut adversary, robots) in &mut rooms {
        if let Some(walk) = walks.iter_many(robots.iter()).next().filter(|walk| walk.phase() == Phase::Sense) {
            commands.entity(room).queue(cells::set(adversary.answer(walk.position(), walk.robot().steps())));
        }
    }
}
