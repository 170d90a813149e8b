//! The battery's part of a timeline.

use std::ops::Range;

use super::{BatteryState, Robot};
use crate::grid::Battery;

#[derive(Clone, Debug)]
pub struct Trips {
    pub battery: Battery,
    /// The steps at which the robot stood at home, 0 first.
    docked: Vec<u32>,
    /// For each step, the length of the shortest known way home.
    ways_home: Vec<u32>,
}

impl Trips {
    pub(super) fn new(battery: Battery) -> Self {
        Self { battery, docked: Vec::new(), ways_home: Vec::new() }
    }

    pub(super) fn record(&mut self, robot: &Robot, power: &BatteryState) {
        self.docked.extend((robot.position() == robot.home()).then_some(robot.steps() as u32));
        self.ways_home.push(power.distances.get(robot.position()).unwrap_or(0) as u32);
    }

    /// The trip that the move from `step` belongs to, counted from 0.
    #[inline]
    pub fn number(&self, step: usize) -> usize {
        self.docked.partition_point(|&docked| docked as usize <= step) - 1
    }

    pub fn charge(&self, step: usize) -> usize {
        let step = step.min(self.ways_home.len() - 1);
        self.battery.steps() - (step - self.docked[self.number(step)] as usize)
    }

    pub fn way_home(&self, step: usize) -> usize {
        self.ways_home[step.min(self.ways_home.len() - 1)] as usize
    }

    /// The moves of each trip that has begun by `step`, as far as they are made.
    pub fn until(&self, step: usize) -> impl ExactSizeIterator<Item = Range<usize>> {
        let step = step.min(self.ways_home.len() - 1);
        let begun = self.docked.partition_point(|&docked| (docked as usize) < step);
        (0..begun).map(move |trip| {
            self.docked[trip] as usize..self.docked.get(trip + 1).map_or(step, |&end| step.min(end as usize))
        })
    }
}
