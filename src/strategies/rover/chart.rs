//! The robot's map as a graph of numbered spots, with a margin of unknown cells that a plan may hope to cross.

use super::forecast::{Forecast, Surroundings};
use super::leg::STEP;
use crate::explore::{Knowledge, Robot};
use crate::grid::{Cell, CellMap, Hand, Lattice};

/// The number of a cell on the chart.
pub type Spot = u32;

/// Stands for every cell that is not on the chart, and counts as blocked.
pub const NOWHERE: Spot = 0;

#[derive(Clone, Copy, Default)]
struct Node {
    surroundings: Surroundings,
    /// In the order of the lattice's directions, mirrored for the right hand.
    neighbours: [Spot; 6],
    knowledge: Knowledge,
    /// Everything within this many steps is on the chart, or behind a wall.
    margin: u8,
}

pub struct Chart {
    pub lattice: Lattice,
    pub hand: Hand,
    pub forecast: Forecast,
    degree: usize,
    spots: CellMap<Spot>,
    nodes: Vec<Node>,
    widening: Vec<(Spot, u8)>,
}

impl Chart {
    pub fn new(lattice: Lattice, hand: Hand) -> Self {
        Self {
            lattice,
            hand,
            forecast: Forecast::new(lattice),
            degree: lattice.dirs(Cell::default()).len(),
            spots: CellMap::default(),
            nodes: vec![Node { knowledge: Knowledge::Blocked, ..Node::default() }],
            widening: Vec::new(),
        }
    }

    /// Makes `table` long enough to have an entry for every spot.
    #[inline]
    pub fn fit<T: Clone>(&self, table: &mut Vec<T>, blank: T) {
        if table.len() < self.nodes.len() {
            table.resize(self.nodes.len() + 256, blank);
        }
    }

    #[inline]
    pub fn spot(&self, cell: Cell) -> Spot {
        self.spots.get(cell)
    }

    #[inline]
    pub fn cell(&self, spot: Spot) -> Cell {
        self.nodes[spot as usize].surroundings.cell
    }

    #[inline]
    pub fn knows(&self, spot: Spot) -> Knowledge {
        self.nodes[spot as usize].knowledge
    }

    #[inline]
    pub fn neighbours(&self, spot: Spot) -> &[Spot] {
        &self.nodes[spot as usize].neighbours[..self.degree]
    }

    /// The price of crossing a spot on the way to another. A free cell is visited anyway, so that wastes a step.
    #[inline]
    pub fn toll(&self, spot: Spot, is_hopeful: bool) -> Option<i32> {
        let node = &self.nodes[spot as usize];
        match node.knowledge {
            Knowledge::Unknown if is_hopeful => self.forecast.toll(node.surroundings),
            known => known.is_free().then_some(STEP),
        }
    }

    /// Adds a cell that is not on the chart, as unknown.
    pub fn add(&mut self, cell: Cell) -> Spot {
        let spot = self.nodes.len() as Spot;
        let mut node = Node::default();
        node.surroundings.cell = cell;
        for (side, &dir) in self.lattice.dirs(cell).iter().enumerate() {
            let other = self.lattice.step(cell, self.hand.mirror(dir));
            let neighbour = self.spot(other);
            let their_side = self.lattice.dirs(other).iter().position(|&theirs| theirs == dir.reverse());
            if let Some(their_side) = their_side.filter(|_| neighbour != NOWHERE) {
                node.neighbours[side] = neighbour;
                node.surroundings.blocked += u8::from(self.knows(neighbour) == Knowledge::Blocked);
                self.nodes[neighbour as usize].neighbours[their_side] = spot;
            }
        }
        self.spots.set(cell, spot);
        self.nodes.push(node);
        spot
    }

    /// Copies what the robot knows about a spot, and says whether it was unknown.
    pub fn learn(&mut self, robot: &Robot, spot: Spot) -> bool {
        let knowledge = robot.knows(self.cell(spot));
        let node = &mut self.nodes[spot as usize];
        if std::mem::replace(&mut node.knowledge, knowledge) != Knowledge::Unknown || knowledge == Knowledge::Unknown {
            return false;
        }
        self.forecast.observe(node.surroundings, !knowledge.is_free());
        if knowledge.is_free() {
            self.widen(spot, self.forecast.margin());
        }
        for side in 0..self.degree {
            let neighbour = self.neighbours(spot)[side];
            let surroundings = &mut self.nodes[neighbour as usize].surroundings;
            let count = if knowledge.is_free() { &mut surroundings.free } else { &mut surroundings.blocked };
            *count += u8::from(neighbour != NOWHERE);
        }
        true
    }

    fn widen(&mut self, spot: Spot, margin: u8) {
        self.widening.push((spot, margin));
        while let Some((spot, margin)) = self.widening.pop() {
            let node = &mut self.nodes[spot as usize];
            if node.margin >= margin {
                continue;
            }
            node.margin = margin;
            let cell = node.surroundings.cell;
            for (side, &dir) in self.lattice.dirs(cell).iter().enumerate() {
                let neighbour = match self.neighbours(spot)[side] {
                    NOWHERE => self.add(self.lattice.step(cell, self.hand.mirror(dir))),
                    charted => charted,
                };
                if margin > 1 && self.knows(neighbour) == Knowledge::Unknown {
                    self.widening.push((neighbour, margin - 1));
                }
            }
        }
    }
}
