//! The robot's map as a graph of numbered nodes, with a margin of unknown cells that a plan may cross.

use super::costs::CellCosts;
use super::features::{CellClass, Features};
use super::forecast::{Forecast, PastGroups};
use super::holes::HoleFinder;
use crate::explore::{Knowledge, Robot};
use crate::grid::{Cell, CellMap, Hand, Lattice};

pub type NodeId = u32;

/// Stands for every cell that is not in the graph, and counts as blocked.
pub const NO_NODE: NodeId = 0;

#[derive(Clone, Copy, Default)]
struct NodeInfo {
    cell: Cell,
    /// Every cell within this many steps is in the graph, or behind a wall.
    margin: u8,
    /// For an unknown cell: its forecast group when its class last changed.
    group: u16,
    past_groups: PastGroups,
}

pub struct MapGraph {
    pub lattice: Lattice,
    pub hand: Hand,
    pub forecast: Forecast,
    pub costs: CellCosts,
    pub holes: HoleFinder,
    /// How many steps beyond each new free cell are added to the graph.
    pub margin: u8,
    /// The pairs of sides of a cell that face each other.
    opposites: &'static [[usize; 2]],
    degree: usize,
    nodes: CellMap<NodeId>,
    infos: Vec<NodeInfo>,
    // Floods read only these two, so they are kept small and apart.
    features: Vec<Features>,
    /// `degree` entries for each node, in the order of the lattice's directions, mirrored for the right hand.
    neighbours: Vec<NodeId>,
    margin_stack: Vec<(NodeId, u8)>,
}

impl MapGraph {
    pub fn new(lattice: Lattice, hand: Hand) -> Self {
        let degree = lattice.dirs(Cell::default()).len();
        Self {
            lattice,
            hand,
            costs: CellCosts::new(lattice),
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
            nodes: CellMap::default(),
            infos: vec![NodeInfo::default()],
            features: vec![Features::new(Cell::default(), CellClass::BLOCKED)],
            neighbours: vec![NO_NODE; degree],
            margin_stack: Vec::new(),
        }
    }

    /// Makes `table` long enough to have an entry for every node.
    #[inline]
    pub fn grow_table<T: Clone>(&self, table: &mut Vec<T>, blank: T) {
        if table.len() < self.infos.len() {
            table.resize(self.infos.len() + 256, blank);
        }
    }

    #[inline]
    pub fn node(&self, cell: Cell) -> NodeId {
        self.nodes.get(cell)
    }

    #[inline]
    pub fn cell(&self, node: NodeId) -> Cell {
        self.infos[node as usize].cell
    }

    #[inline]
    pub fn knows(&self, node: NodeId) -> Knowledge {
        self.features(node).class.knowledge()
    }

    #[inline]
    pub fn neighbours(&self, node: NodeId) -> &[NodeId] {
        &self.neighbours[node as usize * self.degree..][..self.degree]
    }

    #[inline]
    pub fn features(&self, node: NodeId) -> Features {
        self.features[node as usize]
    }

    /// The cost, in cost units, of crossing a node on the way to another.
    #[inline]
    pub fn crossing_cost(&self, node: NodeId, is_optimistic: bool) -> u8 {
        let features = self.features(node);
        if is_optimistic {
            self.costs.optimistic(self.forecast.group(features))
        } else {
            CellCosts::known(features.class)
        }
    }

    /// Adds a new cell, as unknown.
    pub fn add(&mut self, cell: Cell) -> NodeId {
        let node = self.infos.len() as NodeId;
        for &dir in self.lattice.dirs(cell) {
            let other = self.lattice.step(cell, self.hand.mirror(dir));
            let neighbour = self.node(other);
            self.neighbours.push(neighbour);
            if neighbour != NO_NODE
                && let Some(their_side) = self.lattice.dirs(other).iter().position(|&theirs| theirs == dir.reverse())
            {
                self.neighbours[neighbour as usize * self.degree + their_side] = node;
            }
        }
        self.nodes.set(cell, node);
        self.features.push(Features::new(cell, self.classify(node)));
        let group = self.forecast.group(self.features(node)) as u16;
        self.infos.push(NodeInfo { cell, group, ..NodeInfo::default() });
        node
    }

    fn classify(&self, node: NodeId) -> CellClass {
        let mut around = [Knowledge::Unknown; 6];
        for (knowledge, &neighbour) in around.iter_mut().zip(self.neighbours(node)) {
            *knowledge = if neighbour == NO_NODE { Knowledge::Unknown } else { self.knows(neighbour) };
        }
        CellClass::among(around, self.opposites)
    }

    /// Copies what the robot knows about a node. Returns whether the node has just become known.
    pub fn learn(&mut self, robot: &Robot, node: NodeId) -> bool {
        let NodeInfo { cell, past_groups, .. } = self.infos[node as usize];
        let features = self.features(node);
        let Some(class) = CellClass::known(robot.knows(cell)).filter(|_| node != NO_NODE) else { return false };
        self.features[node as usize].class = class;
        if features.class.knowledge() != Knowledge::Unknown {
            return false;
        }
        let is_blocked = class == CellClass::BLOCKED;
        self.forecast.observe(features, past_groups, is_blocked);
        if !is_blocked {
            self.add_margin(node, self.margin);
        }
        for side in 0..self.degree {
            let neighbour = self.neighbours(node)[side];
            match (self.knows(neighbour), is_blocked) {
                (Knowledge::Unknown, _) => self.reclassify(neighbour),
                (Knowledge::Blocked, false) => self.holes.add_wall(cell, self.cell(neighbour)),
                (Knowledge::Unvisited | Knowledge::Visited, true) => self.holes.add_wall(self.cell(neighbour), cell),
                _ => {}
            }
        }
        true
    }

    fn reclassify(&mut self, node: NodeId) {
        let class = self.classify(node);
        let features = &mut self.features[node as usize];
        if std::mem::replace(&mut features.class, class) != class {
            let info = &mut self.infos[node as usize];
            info.past_groups.push(std::mem::replace(&mut info.group, self.forecast.group(*features) as u16).into());
        }
    }

    /// Looks for holes and updates the costs. Call it after `learn` has seen every newly sensed cell.
    pub fn update_costs(&mut self, robot: &Robot) {
        self.holes.look(robot, self.hand);
        self.costs.update(&mut self.forecast, &self.holes);
    }

    fn add_margin(&mut self, node: NodeId, margin: u8) {
        self.margin_stack.push((node, margin));
        while let Some((node, margin)) = self.margin_stack.pop() {
            let info = &mut self.infos[node as usize];
            if info.margin >= margin {
                continue;
            }
            info.margin = margin;
            let cell = info.cell;
            for (side, &dir) in self.lattice.dirs(cell).iter().enumerate() {
                let neighbour = match self.neighbours(node)[side] {
                    NO_NODE => self.add(self.lattice.step(cell, self.hand.mirror(dir))),
                    existing => existing,
                };
                if margin > 1 && self.knows(neighbour) == Knowledge::Unknown {
                    self.margin_stack.push((neighbour, margin - 1));
                }
            }
        }
    }
}
