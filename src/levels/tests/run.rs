//! A level's tour, with the questions that the descriptions raise about it.

use crate::explore::{Note, explore_with};
use crate::grid::{Cell, Grid, Hand, Layers, Measures, Room};
use crate::levels::find;
use crate::offline::solve;
use crate::strategies::StrategyInfo;

pub struct Run {
    pub room: Room,
    pub measures: Measures,
    /// For each step, the cell that it leaves.
    pub path: Vec<Cell>,
    rules: Vec<&'static str>,
    split_steps: Vec<usize>,
    /// The strategy's bound, if one applies.
    pub bound: Option<usize>,
}

/// The paper's types of component, by how much of the split cell's layer runs round them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Component {
    Enclosed,
    Untouched,
    Begun,
}

pub struct Split {
    pub cell: Cell,
    /// In the order in which the robot enters them.
    pub components: Vec<Component>,
}

impl Run {
    /// With the level's own strategy.
    pub fn of(id: &str) -> Self {
        Self::by(find(id).unwrap().strategy, id)
    }

    pub fn by(entry: &StrategyInfo, id: &str) -> Self {
        let room = find(id).unwrap().level.plan.room().unwrap();
        let mut path = Vec::new();
        let mut rules = Vec::new();
        let mut split_steps = Vec::new();
        explore_with(&mut &room, &mut *entry.start(Hand::Left), |walker, step| {
            if step.notes.contains(&Note::Split) {
                split_steps.push(path.len());
            }
            path.push(walker.position());
            rules.push(step.rule.id);
        })
        .unwrap();
        let measures = Measures::of(&room);
        let bound = entry.bound(&measures, Hand::Left).ok().map(|bound| bound.steps);
        Self { room, measures, path, rules, split_steps, bound }
    }

    pub fn steps(&self) -> usize {
        self.path.len()
    }

    pub fn repeats(&self) -> usize {
        self.steps() - self.room.cells()
    }

    pub fn steps_by(&self, rule: &str) -> usize {
        self.rules.iter().filter(|&&id| id == rule).count()
    }

    pub fn visits(&self, cell: Cell) -> usize {
        self.path.iter().filter(|&&at| at == cell).count()
    }

    /// The cells in the order of their first visits.
    pub fn discoveries(&self) -> Vec<Cell> {
        (0..self.steps()).filter(|&step| !self.path[..step].contains(&self.path[step])).map(|i| self.path[i]).collect()
    }

    pub fn keeps_its_bound(&self) -> bool {
        self.bound.is_some_and(|bound| self.steps() <= bound)
    }

    pub fn optimum(&self) -> usize {
        let solver = solve(&self.room, 1000);
        assert!(solver.is_optimal(), "{:?}", self.room);
        solver.lower_bound()
    }

    pub fn cells(&self) -> impl Iterator<Item = Cell> {
        self.room.grid().free_cells()
    }

    pub fn free_neighbours(&self, cell: Cell) -> usize {
        self.room.lattice().neighbours(cell).filter(|&(_, next)| self.room.grid().is_free(next)).count()
    }

    pub fn dead_ends(&self) -> usize {
        self.cells().filter(|&cell| self.free_neighbours(cell) == 1).count()
    }

    /// The cells of the room that `keep` allows.
    pub fn only(&self, keep: impl Fn(Cell) -> bool) -> Grid {
        let grid = self.room.grid();
        Grid::from_fn(grid.lattice(), grid.size(), |cell| grid.is_free(cell) && keep(cell))
    }

    /// Whether the room falls apart without this cell.
    pub fn is_only_way(&self, cell: Cell) -> bool {
        self.only(|other| other != cell).parts().len() > 1
    }

    pub fn layers(&self) -> Layers {
        Layers::of(self.room.grid())
    }

    /// Whether the robot finishes each layer before it enters the next.
    pub fn peels_layers(&self) -> bool {
        let layers = self.layers();
        self.discoveries().is_sorted_by_key(|&cell| layers.get(cell))
    }

    /// The split cells that the strategy reports. The components are found from the room, not from its reasoning.
    pub fn splits(&self) -> Vec<Split> {
        self.split_steps.iter().map(|&step| self.split_at(step)).collect()
    }

    fn split_at(&self, step: usize) -> Split {
        let lattice = self.room.lattice();
        let layers = self.layers();
        let cell = self.path[step];
        let visited = &self.path[..=step];
        let unvisited = self.only(|other| !visited.contains(&other));
        let in_layer = |other| layers.get(other) == layers.get(cell);
        let is_track = |other| visited.contains(&other) && in_layer(other) && lattice.distance(cell, other) > 2;

        let mut parts: Vec<_> = unvisited.parts().iter().map(|&(seed, _)| unvisited.part_at(seed)).collect();
        parts.retain(|part| lattice.neighbours(cell).any(|(_, next)| part.is_free(next)));
        parts.sort_by_key(|part| self.path.iter().position(|&at| part.is_free(at)));
        let component = |part: &Grid| {
            if !part.free_cells().any(in_layer) {
                Component::Enclosed
            } else if part.free_cells().any(|inside| lattice.touching(inside).any(is_track)) {
                Component::Begun
            } else {
                Component::Untouched
            }
        };
        Split { cell, components: parts.iter().map(component).collect() }
    }
}
