//! Proof that the room has a hole.
//!
//! In a room without holes all walls hang together, so one lap along the rim of the known free cells passes every
//! known wall. If the lap misses one, free cells lie between two walls all the way round.

use crate::explore::{Knowledge, Robot};
use crate::grid::{Cell, Hand};

/// A lap is repeated after one reading for so many of its steps, which keeps the work linear.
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

    /// After a reading, when every wall that the robot knows is added.
    pub fn look(&mut self, robot: &Robot, hand: Hand) {
        // Stairs lead round any wall.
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

/// The steps of the lap along the wall between two cells, and the walls that it passes.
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
