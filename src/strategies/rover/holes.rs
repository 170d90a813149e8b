//! Finds out whether the room has a hole.
//!
//! In a room without holes all walls are connected, so one lap along the edge of the known free cells passes every
//! known wall. If the lap misses one, the known free cells form a loop round a hole.

use crate::explore::{Knowledge, Robot};
use crate::grid::{Cell, Hand};

/// After a lap of n steps, the next waits for n / this many readings, which keeps the total work linear.
const STEPS_PER_READING: usize = 4;

#[derive(Default)]
pub struct HoleFinder {
    pub has_found: bool,
    /// The known sides between a free and a blocked cell, and the first of them.
    pub walls: usize,
    first_wall: Option<[Cell; 2]>,
    readings_until_lap: usize,
}

impl HoleFinder {
    pub fn add_wall(&mut self, free: Cell, blocked: Cell) {
        self.walls += 1;
        self.first_wall.get_or_insert([free, blocked]);
    }

    /// Checks for a hole if a lap is due. Every wall that the robot knows must have been added.
    pub fn look(&mut self, robot: &Robot, hand: Hand) {
        // With several floors, any wall may have a way round it.
        self.has_found |= robot.lattice().has_floors();
        self.readings_until_lap = self.readings_until_lap.saturating_sub(1);
        if !self.has_found
            && self.readings_until_lap == 0
            && let Some((steps, walls)) = self.first_wall.and_then(|wall| lap(robot, wall, hand))
        {
            self.has_found = walls < self.walls;
            self.readings_until_lap = steps / STEPS_PER_READING;
        }
    }
}

/// Follows the wall between two cells once round. Returns the number of steps, and of walls passed.
fn lap(robot: &Robot, [free, blocked]: [Cell; 2], hand: Hand) -> Option<(usize, usize)> {
    let lattice = robot.lattice();
    let turn = |cell, heading| {
        let mut walls = 0;
        let dir = lattice.sweep(cell, heading, hand).find(|&dir| {
            let knowledge = robot.knows(lattice.step(cell, dir));
            walls += usize::from(knowledge == Knowledge::Blocked);
            knowledge.is_free()
        });
        Some((dir?, walls))
    };
    let first = (free, turn(free, lattice.dir_between(blocked, free)?)?.0);
    let (mut cell, mut dir) = first;
    let (mut steps, mut walls) = (0, 0);
    while steps == 0 || (cell, dir) != first {
        cell = lattice.step(cell, dir);
        let (onwards, passed) = turn(cell, dir)?;
        dir = onwards;
        steps += 1;
        walls += passed;
    }
    Some((steps, walls))
}
