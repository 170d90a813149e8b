//! Settles whether a sensed cell is in reach, when the known ways there are too long.
//!
//! The shortest way that is not known to be blocked decides it. If even that is too long, the cell is out of reach.
//! Otherwise the robot has to look along that way, until it proves free or a wall calls for another.

use super::{BatteryState, Knowledge, Robot, Router, path_of};
use crate::grid::Cell;

#[derive(Clone, Debug, Default)]
pub struct Scout {
    /// Whether some cell is proven to be out of reach. After that, nothing more is settled.
    pub has_found_rim: bool,
    router: Router,
    /// The part of the way from home that is still to be looked at, beginning with the cell in doubt.
    way: Vec<Cell>,
}

impl Scout {
    /// The unvisited cell in reach that the robot has to visit next, if a neighbour of `cell` is in doubt.
    pub fn next_lookout(&mut self, robot: &Robot, power: &BatteryState, cell: Cell) -> Option<Cell> {
        if self.has_found_rim || power.beyond == 0 {
            return None;
        }
        let lattice = robot.lattice();
        let is_in_doubt = |&next: &Cell| robot.knows(next).is_free() && !power.reaches(next);
        let in_doubt = lattice.neighbours(cell).map(|(_, next)| next).find(is_in_doubt)?;
        if self.way.first() == Some(&in_doubt)
            && let Some(lookout) = self.follow_way(robot)
        {
            return Some(lookout);
        }
        let mut route = Vec::new();
        let may_be_free = |cell| robot.knows(cell) != Knowledge::Blocked;
        self.router.between(lattice, [robot.home(), in_doubt], may_be_free, &mut route);
        self.has_found_rim = !power.battery.reaches(route.len());
        route.reverse();
        self.way = path_of(lattice, robot.home(), &route).collect();
        self.way.reverse();
        self.follow_way(robot).filter(|_| !self.has_found_rim)
    }

    /// The way's first cell that is not visited, unless that is a wall.
    fn follow_way(&mut self, robot: &Robot) -> Option<Cell> {
        while self.way.pop_if(|cell| robot.knows(*cell) == Knowledge::Visited).is_some() {}
        self.way.last().copied().filter(|&cell| robot.knows(cell).is_free())
    }
}
