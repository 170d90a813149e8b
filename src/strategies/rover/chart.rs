//! The robot's map as a graph of numbered spots, with a margin of unknown cells that a plan may hope to cross.

use super::forecast::{Forecast, History};
use super::holes::HoleFinder;
use super::site::{Class, Site};
use super::tolls::Tolls;
use crate::explore::{Knowledge, Robot};
use crate::grid::{Cell, CellMap, Hand, Lattice};

/// The number of a cell on the chart.
pub type Spot = u32;

/// Stands for every cell that is not on the chart, and counts as blocked.
pub const NOWHERE: Spot = 0;

#[derive(Clone, Copy, Default)]
struct Node {
    cell: Cell,
    /// Everything within this many steps is on the chart, or behind a wall.
    margin: u8,
    /// Of an unknown cell, its kind when it came into its class.
    kind: u16,
    history: History,
}

pub struct Chart {
    pub lattice: Lattice,
    pub hand: Hand,
    pub forecast: Forecast,
    pub tolls: Tolls,
    pub holes: HoleFinder,
    /// How many steps beyond a new free cell are charted.
    pub margin: u8,
    /// The sides of a cell that face each other.
    opposites: &'static [[usize; 2]],
    degree: usize,
    spots: CellMap<Spot>,
    nodes: Vec<Node>,
    // Floods read only these two, so they are kept small and apart.
    sites: Vec<Site>,
    /// `degree` for each spot, in the order of the lattice's directions, mirrored for the right hand.
    neighbours: Vec<Spot>,
    widening: Vec<(Spot, u8)>,
}

impl Chart {
    pub fn new(lattice: Lattice, hand: Hand) -> Self {
        let degree = lattice.dirs(Cell::default()).len();
        Self {
            lattice,
            hand,
            tolls: Tolls::new(lattice),
            forecast: Forecast::new(),
            holes: HoleFinder::default(),
            margin: 1,
            opposites: match lattice {
                Lattice::Square => &[[0, 2], [1, 3]],
                Lattice::Hex => &[[0, 3], [1, 4], [2, 5]],
                Lattice::Triangle => &[],
                Lattice::Cube => &[[0, 2], [1, 3], [4, 5]],
            },
            degree,
            spots: CellMap::default(),
            nodes: vec![Node::default()],
            sites: vec![Site::new(Cell::default(), Class::BLOCKED)],
            neighbours: vec![NOWHERE; degree],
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
        self.nodes[spot as usize].cell
    }

    #[inline]
    pub fn knows(&self, spot: Spot) -> Knowledge {
        self.site(spot).class.knowledge()
    }

    #[inline]
    pub fn neighbours(&self, spot: Spot) -> &[Spot] {
        &self.neighbours[spot as usize * self.degree..][..self.degree]
    }

    #[inline]
    pub fn site(&self, spot: Spot) -> Site {
        self.sites[spot as usize]
    }

    /// The price in coins of crossing a spot on the way to another.
    #[inline]
    pub fn toll(&self, spot: Spot, is_hopeful: bool) -> u8 {
        let site = self.site(spot);
        if is_hopeful { self.tolls.hopeful(self.forecast.kind(site)) } else { Tolls::sure(site.class) }
    }

    /// Adds a cell that is not on the chart, as unknown.
    pub fn add(&mut self, cell: Cell) -> Spot {
        let spot = self.nodes.len() as Spot;
        for &dir in self.lattice.dirs(cell) {
            let other = self.lattice.step(cell, self.hand.mirror(dir));
            let neighbour = self.spot(other);
            self.neighbours.push(neighbour);
            if neighbour != NOWHERE
                && let Some(their_side) = self.lattice.dirs(other).iter().position(|&theirs| theirs == dir.reverse())
            {
                self.neighbours[neighbour as usize * self.degree + their_side] = spot;
            }
        }
        self.spots.set(cell, spot);
        self.sites.push(Site::new(cell, self.classify(spot)));
        self.nodes.push(Node { cell, kind: self.forecast.kind(self.site(spot)) as u16, ..Node::default() });
        spot
    }

    fn classify(&self, spot: Spot) -> Class {
        let mut around = [Knowledge::Unknown; 6];
        for (knowledge, &neighbour) in around.iter_mut().zip(self.neighbours(spot)) {
            *knowledge = if neighbour == NOWHERE { Knowledge::Unknown } else { self.knows(neighbour) };
        }
        Class::among(around, self.opposites)
    }

    /// Copies what the robot knows about a spot, and says whether it was unknown.
    pub fn learn(&mut self, robot: &Robot, spot: Spot) -> bool {
        let Node { cell, history, .. } = self.nodes[spot as usize];
        let site = self.site(spot);
        let Some(class) = Class::known(robot.knows(cell)).filter(|_| spot != NOWHERE) else { return false };
        self.sites[spot as usize].class = class;
        if site.class.knowledge() != Knowledge::Unknown {
            return false;
        }
        let is_blocked = class == Class::BLOCKED;
        self.forecast.observe(site, history, is_blocked);
        if !is_blocked {
            self.widen(spot, self.margin);
        }
        for side in 0..self.degree {
            let neighbour = self.neighbours(spot)[side];
            match (self.knows(neighbour), is_blocked) {
                (Knowledge::Unknown, _) => self.reclassify(neighbour),
                (Knowledge::Blocked, false) => self.holes.add_wall(cell, self.cell(neighbour)),
                (Knowledge::Unvisited | Knowledge::Visited, true) => self.holes.add_wall(self.cell(neighbour), cell),
                _ => {}
            }
        }
        true
    }

    fn reclassify(&mut self, spot: Spot) {
        let class = self.classify(spot);
        let site = &mut self.sites[spot as usize];
        if std::mem::replace(&mut site.class, class) != class {
            let node = &mut self.nodes[spot as usize];
            node.history.push(std::mem::replace(&mut node.kind, self.forecast.kind(*site) as u16).into());
        }
    }

    /// Draws the conclusions, once all that the robot knows is learned.
    pub fn digest(&mut self, robot: &Robot) {
        self.holes.look(robot, self.hand);
        self.tolls.update(&mut self.forecast, &self.holes);
    }

    fn widen(&mut self, spot: Spot, margin: u8) {
        self.widening.push((spot, margin));
        while let Some((spot, margin)) = self.widening.pop() {
            let node = &mut self.nodes[spot as usize];
            if node.margin >= margin {
                continue;
            }
            node.margin = margin;
            let cell = node.cell;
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
