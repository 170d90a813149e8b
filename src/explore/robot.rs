//! The robot's own map.

use super::{BatteryState, SensorReading};
use crate::grid::{Battery, Cell, CellMap, Dir, Distances, Hand, Lattice};

/// What the robot knows about a cell.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Knowledge {
    /// Not sensed yet.
    #[default]
    Unknown,
    /// Sensed, and a wall.
    Blocked,
    /// Sensed, free, and still to be visited.
    Unvisited,
    /// The robot has stood here.
    Visited,
}

impl Knowledge {
    /// Whether the cell is known to be free.
    #[inline]
    pub const fn is_free(self) -> bool {
        matches!(self, Self::Unvisited | Self::Visited)
    }
}

/// All that a strategy may look at. Coordinates count from the start, so they say nothing about the room.
#[derive(Clone, Debug)]
pub struct Robot {
    lattice: Lattice,
    home: Cell,
    position: Cell,
    heading: Dir,
    steps: usize,
    visited: usize,
    unvisited: usize,
    on_new_cell: bool,
    map: CellMap<Knowledge>,
    power: Option<Box<BatteryState>>,
    /// In a proxy: the steps that the real robot has taken beyond the proxy's, to recharge.
    pub(super) escort_steps: usize,
}

impl Robot {
    /// A robot that has not sensed anything yet. Of `start` it learns only which way a triangle points.
    pub(super) fn new(lattice: Lattice, start: Cell, heading: Dir) -> Self {
        let home = Cell::new(lattice.is_upside_down(start).into(), 0);
        let mut map = CellMap::default();
        map.set(home, Knowledge::Unvisited);
        Self {
            lattice,
            home,
            position: home,
            heading,
            steps: 0,
            visited: 0,
            unvisited: 1,
            on_new_cell: true,
            map,
            power: None,
            escort_steps: 0,
        }
    }

    pub(super) fn fit_battery(&mut self, battery: Battery) {
        self.power = Some(Box::new(BatteryState::new(battery, self.lattice, self.home)));
    }

    /// The shape of the cells.
    #[inline]
    pub fn lattice(&self) -> Lattice {
        self.lattice
    }

    /// Where the tour starts and must end: (0,0), or (1,0) in a triangle that points down.
    #[inline]
    pub fn home(&self) -> Cell {
        self.home
    }

    /// Where the robot stands.
    #[inline]
    pub fn position(&self) -> Cell {
        self.position
    }

    /// The direction of the last move. Changing floors does not turn the robot.
    #[inline]
    pub fn heading(&self) -> Dir {
        self.heading
    }

    /// The number of moves so far.
    #[inline]
    pub fn steps(&self) -> usize {
        self.steps
    }

    /// The number of cells that the robot has stood in.
    #[inline]
    pub fn visited_count(&self) -> usize {
        self.visited
    }

    /// The number of cells that are sensed free, in reach and still to be visited. At 0 only the way home is left.
    #[inline]
    pub fn unvisited_count(&self) -> usize {
        self.unvisited - self.power.as_ref().map_or(0, |power| power.beyond)
    }

    /// The steps left in its battery, if it has one. Only a strategy that [minds it](super::Strategy::minds_battery)
    /// sees one.
    pub fn charge(&self) -> Option<usize> {
        self.power().map(|power| power.charge)
    }

    /// Whether the charge lasts for `steps` to a sensed, free `cell`, and for the shortest known way home from there.
    /// Without a battery it always does. A move that the robot cannot afford is refused.
    #[inline]
    pub fn can_afford(&self, steps: usize, cell: Cell) -> bool {
        self.power().is_none_or(|power| power.affords(steps, cell))
    }

    /// Whether a cell is sensed free, in reach and still to be visited.
    pub(crate) fn is_waiting(&self, cell: Cell) -> bool {
        self.knows(cell) == Knowledge::Unvisited && self.power().is_none_or(|power| power.reaches(cell))
    }

    /// Whether the charge is too low for any detour on the way home.
    pub(crate) fn must_recharge(&self) -> bool {
        let detour = if self.lattice.is_bipartite() { 2 } else { 1 };
        !self.can_afford(detour, self.position)
    }

    #[inline]
    pub(crate) fn power(&self) -> Option<&BatteryState> {
        self.power.as_deref()
    }

    /// A copy without a battery, in which the cells that are out of reach are walls.
    pub(crate) fn proxy(&self) -> Self {
        let mut proxy = Self { power: None, ..self.clone() };
        if let Some(power) = self.power().filter(|power| power.beyond > 0) {
            let (_, floor) = Distances::flood(self.lattice, self.home, |cell, _| self.knows(cell).is_free());
            let out_of_reach = floor.into_iter().filter(|&cell| !power.reaches(cell));
            out_of_reach.for_each(|cell| proxy.map.set(cell, Knowledge::Blocked));
            proxy.unvisited -= power.beyond;
        }
        proxy
    }

    /// For a proxy: senses what `robot` has sensed in the same cell, with walls beyond `horizon` steps from home.
    pub(crate) fn sense_like(&mut self, robot: &Self, horizon: usize) {
        let is_open = |cell| {
            robot.power().and_then(|power| power.distances.get(cell)).is_some_and(|distance| distance <= horizon)
        };
        self.take_reading(SensorReading::from_fn(self.lattice, self.position, is_open));
    }

    /// The length of the walk so far, with the trips to recharge that a strategy is not told of.
    pub(crate) fn steps_with_escort(&self) -> usize {
        self.steps + self.escort_steps
    }

    /// Whether this is the robot's first visit to its cell.
    #[inline]
    pub fn is_on_new_cell(&self) -> bool {
        self.on_new_cell
    }

    /// What the robot knows about `cell`.
    #[inline]
    pub fn knows(&self, cell: Cell) -> Knowledge {
        self.map.get(cell)
    }

    /// What the robot knows about its neighbour in direction `dir`; `Blocked` if its cell has no such side.
    #[inline]
    pub fn look(&self, dir: Dir) -> Knowledge {
        let has_side = self.lattice.dirs(self.position).contains(&dir);
        if has_side { self.knows(self.beside(dir)) } else { Knowledge::Blocked }
    }

    /// The sides of the robot's cell, beginning at its `hand`.
    #[inline]
    pub(crate) fn sweep(&self, hand: Hand) -> impl Iterator<Item = Dir> + use<> {
        self.lattice.sweep(self.position, self.heading, hand)
    }

    /// The cell next to the robot in direction `dir`.
    #[inline]
    pub(crate) fn beside(&self, dir: Dir) -> Cell {
        self.lattice.step(self.position, dir)
    }

    /// The moves of a shortest way over cells that are known to be free to the nearest cell that `is_goal`.
    /// Empty if the robot stands on one, and `None` if it knows none.
    pub fn route_to_nearest(&self, is_goal: impl Fn(Cell) -> bool) -> Option<Vec<Dir>> {
        let mut route = Vec::new();
        let is_free = |cell| self.knows(cell).is_free();
        super::Router::default().nearest(self.lattice, self.position, is_goal, is_free, &mut route)?;
        route.reverse();
        Some(route)
    }

    /// Whether every cell is visited and the robot is home.
    #[inline]
    pub(crate) fn is_finished(&self) -> bool {
        self.position == self.home && self.unvisited_count() == 0
    }

    #[inline]
    pub(super) fn take_reading(&mut self, reading: SensorReading) {
        let here = self.map.get_mut(self.position);
        self.on_new_cell = *here != Knowledge::Visited;
        if !self.on_new_cell {
            return;
        }
        *here = Knowledge::Visited;
        self.visited += 1;
        self.unvisited -= 1;
        for (dir, next) in self.lattice.neighbours(self.position) {
            let known = self.map.get_mut(next);
            if *known == Knowledge::Unknown {
                *known = if reading.is_open(dir) { Knowledge::Unvisited } else { Knowledge::Blocked };
                self.unvisited += usize::from(reading.is_open(dir));
                if let Some(power) = self.power.as_mut().filter(|_| reading.is_open(dir)) {
                    power.learn_floor(next);
                }
            }
        }
    }

    #[inline]
    pub(crate) fn advance(&mut self, dir: Dir) {
        self.position = self.beside(dir);
        self.steps += 1;
        if let Some(power) = &mut self.power {
            power.spend_step(self.position == self.home);
        }
        if !dir.is_vertical() {
            self.heading = dir;
        }
    }
}
