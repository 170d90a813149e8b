//! What the cells sensed so far suggest about those that are not.

use super::site::{Class, LINES, Site};

const GRADES: usize = 4;
/// A kind of cell is its class with the grades of its column and its row.
pub const KINDS: usize = GRADES * GRADES * Class::COUNT;
/// Until a tally has about so many cells, a wider one stands in for it.
const PRIOR_CELLS: f32 = 5.0;
/// The risk beside a blocked cell, before any is counted.
const PRIOR_BESIDE_WALL: f32 = 0.5;
/// About this many cells count as recent.
const RECENT_CELLS: f32 = 100.0;
/// From how many sides a blocked cell is seen in a usual room, and at most counts as seen.
const USUAL_SIDES: f32 = 1.5;
const MOST_SIDES: f32 = 2.5;
/// The risks are worked out again whenever a sixteenth more is known, within these numbers of cells.
const CELLS_PER_UPDATE: [u32; 2] = [8, 1024];

/// How often a cell of some kind was sensed, and how often it was blocked.
#[derive(Clone, Copy, Default)]
struct Tally {
    sensed: u32,
    blocked: u32,
}

impl Tally {
    fn count(&mut self, is_blocked: bool) {
        self.sensed += 1;
        self.blocked += u32::from(is_blocked);
    }

    /// Too little seen, clear, mixed, or mostly wall.
    fn grade(self) -> u8 {
        match self {
            Self { sensed: 0 | 1, .. } => 0,
            Self { sensed, blocked } => 1 + u8::from(10 * blocked >= sensed) + u8::from(2 * blocked >= sensed),
        }
    }

    fn risk(self, prior: f32) -> f32 {
        (self.blocked as f32 + PRIOR_CELLS * prior) / (self.sensed as f32 + PRIOR_CELLS)
    }
}

fn odds(risk: f32) -> f32 {
    (risk + 0.001) / (1.001 - risk)
}

pub fn kinds_of(class: Class) -> impl Iterator<Item = usize> {
    (class.index()..KINDS).step_by(Class::COUNT)
}

/// The grades of a kind in one order, since a column counts as a row does.
fn pair_of(kind: usize) -> usize {
    let [column, row] = [kind / Class::COUNT / GRADES, kind / Class::COUNT % GRADES];
    column.max(row) * GRADES + column.min(row)
}

/// The kinds that an unknown cell was of before its present one. Plans hope for cells long before they are sensed,
/// so the outcome has to count for those too.
#[derive(Clone, Copy, Default)]
pub struct History {
    kinds: [u16; 3],
    len: u8,
}

impl History {
    pub fn push(&mut self, kind: usize) {
        if let Some(slot) = self.kinds.get_mut(usize::from(self.len)) {
            *slot = kind as u16;
            self.len += 1;
        }
    }
}

pub struct Forecast {
    /// By column and by row, since walls and shelves line up.
    lines: Vec<[Tally; 2]>,
    grades: Box<[[u8; LINES]; 2]>,
    all: Tally,
    classes: [Tally; Class::COUNT],
    pairs: [Tally; GRADES * GRADES],
    kinds: [Tally; KINDS],
    risks: [f32; KINDS],
    pub sensed: u32,
    next_update: u32,
    blocked: u32,
    /// The share of recent corners that turned out blocked. A corner has two free neighbours when it is sensed.
    pub clutter: f32,
    /// The same for cells beside a blocked one: high among walls, and low among scattered obstacles.
    pub solidity: f32,
    /// The free cells sensed since the last free corner. They form a tree.
    pub cells_without_loop: u32,
}

impl Forecast {
    pub fn new() -> Self {
        Self {
            lines: vec![Default::default(); LINES],
            grades: Box::new([[0; LINES]; 2]),
            all: Tally::default(),
            classes: [Tally::default(); Class::COUNT],
            pairs: Default::default(),
            kinds: [Tally::default(); KINDS],
            risks: [0.0; KINDS],
            sensed: 0,
            next_update: 0,
            blocked: 0,
            clutter: 0.0,
            solidity: PRIOR_BESIDE_WALL,
            cells_without_loop: 0,
        }
    }

    #[inline]
    pub fn kind(&self, site: Site) -> usize {
        let [column, row] = [0, 1].map(|axis| usize::from(self.grades[axis][site.line(axis)]));
        ((column * GRADES + row) * Class::COUNT + site.class.index()) % KINDS
    }

    /// The chance that an unknown cell of this kind is blocked.
    #[inline]
    pub fn risk(&self, kind: usize) -> f32 {
        self.risks[kind]
    }

    /// Above 1 where blocked cells are seen from one side only, and below 1 among pillars and thin walls. `walls` counts
    /// the known sides between a free and a blocked cell.
    pub fn wall_thickness(&self, walls: usize) -> f32 {
        let sides = (walls as f32 + PRIOR_CELLS * USUAL_SIDES) / (self.blocked as f32 + PRIOR_CELLS);
        USUAL_SIDES / sides.min(MOST_SIDES)
    }

    /// Counts the outcome for a cell that was unknown until now.
    pub fn observe(&mut self, site: Site, history: History, is_blocked: bool) {
        let earlier = history.kinds.into_iter().take(history.len.into()).map(usize::from);
        for kind in earlier.chain([self.kind(site)]) {
            let (pair, class) = (pair_of(kind), kind % Class::COUNT);
            self.all.count(is_blocked);
            self.classes[class].count(is_blocked);
            self.pairs[pair].count(is_blocked);
            self.kinds[pair * Class::COUNT + class].count(is_blocked);
        }
        for axis in 0..2 {
            let tally = &mut self.lines[site.line(axis)][axis];
            tally.count(is_blocked);
            self.grades[axis][site.line(axis)] = tally.grade();
        }
        let is_corner = site.class.free_neighbours() >= 2;
        if is_corner {
            self.clutter += (f32::from(is_blocked) - self.clutter) / RECENT_CELLS;
        }
        if site.class.blocked_neighbours() > 0 {
            self.solidity += (f32::from(is_blocked) - self.solidity) / RECENT_CELLS;
        }
        if !is_blocked {
            self.cells_without_loop = if is_corner { 0 } else { self.cells_without_loop + 1 };
        }
        self.sensed += 1;
        self.blocked += u32::from(is_blocked);
    }

    /// Works the risks out again if enough is new, and says whether it did. A kind that is seldom seen is judged by
    /// its class and its lines, as if those were independent.
    pub fn update(&mut self) -> bool {
        if self.sensed < self.next_update {
            return false;
        }
        self.next_update = self.sensed + (self.sensed / 16).clamp(CELLS_PER_UPDATE[0], CELLS_PER_UPDATE[1]);
        let overall = self.all.risk(self.clutter);
        let by_lines = self.pairs.map(|tally| odds(tally.risk(overall)) / odds(overall));
        for class in Class::unknown() {
            let prior = if class.blocked_neighbours() > 0 { PRIOR_BESIDE_WALL } else { self.clutter };
            let by_class = odds(self.classes[class.index()].risk(prior));
            for kind in kinds_of(class) {
                let pair = pair_of(kind);
                let both = by_class * by_lines[pair];
                self.risks[kind] = self.kinds[pair * Class::COUNT + class.index()].risk(both / (1.0 + both));
            }
        }
        true
    }
}
