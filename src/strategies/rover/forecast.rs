//! Estimates how likely an unknown cell is to be blocked, from the cells sensed so far.

use super::features::{CellClass, Features, LINES};

const GRADES: usize = 4;
/// Cells are grouped by their class and by the grades of their column and their row.
pub const GROUPS: usize = GRADES * GRADES * CellClass::COUNT;
/// The prior of an estimate weighs as much as this many sensed cells.
const PRIOR_CELLS: f32 = 5.0;
/// The risk beside a blocked cell, before any is counted.
const PRIOR_BESIDE_WALL: f32 = 0.5;
/// The moving averages span about this many cells.
const RECENT_CELLS: f32 = 100.0;
/// The number of sides from which a blocked cell is seen on average: the prior, and the cap.
const USUAL_SIDES: f32 = 1.5;
const MOST_SIDES: f32 = 2.5;
/// Risks are recomputed when the sensed cells have grown by a sixteenth, clamped to this range.
const CELLS_PER_UPDATE: [u32; 2] = [8, 1024];

#[derive(Clone, Copy, Default)]
struct BlockedCount {
    sensed: u32,
    blocked: u32,
}

impl BlockedCount {
    fn count(&mut self, is_blocked: bool) {
        self.sensed += 1;
        self.blocked += u32::from(is_blocked);
    }

    /// Grades a row or column: 0 is too little seen, 1 clear, 2 mixed, and 3 mostly wall.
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

pub fn groups_of(class: CellClass) -> impl Iterator<Item = usize> {
    (class.index()..GROUPS).step_by(CellClass::COUNT)
}

/// An index for a group's two grades that ignores their order, so that rows and columns share their counts.
fn pair_of(group: usize) -> usize {
    let [column, row] = [group / CellClass::COUNT / GRADES, group / CellClass::COUNT % GRADES];
    column.max(row) * GRADES + column.min(row)
}

/// The first groups that an unknown cell was in. Plans cross cells long before they are sensed, so those groups need an
/// estimate too, and the cell counts for them when it is sensed.
#[derive(Clone, Copy, Default)]
pub struct PastGroups {
    groups: [u16; 3],
    len: u8,
}

impl PastGroups {
    pub fn push(&mut self, group: usize) {
        if let Some(slot) = self.groups.get_mut(usize::from(self.len)) {
            *slot = group as u16;
            self.len += 1;
        }
    }
}

pub struct Forecast {
    /// By column and by row, since walls and shelves line up.
    lines: Vec<[BlockedCount; 2]>,
    grades: Box<[[u8; LINES]; 2]>,
    all: BlockedCount,
    classes: [BlockedCount; CellClass::COUNT],
    pairs: [BlockedCount; GRADES * GRADES],
    groups: [BlockedCount; GROUPS],
    risks: [f32; GROUPS],
    pub sensed: u32,
    next_update: u32,
    blocked: u32,
    /// The share of recent corners that were blocked. A corner is a cell with at least two known free neighbours.
    pub clutter: f32,
    /// The same for cells beside a blocked one: high among walls, and low among scattered obstacles.
    pub blocked_beside_walls: f32,
    /// The free cells sensed since the last free corner. They form a tree.
    pub cells_without_loop: u32,
}

impl Forecast {
    pub fn new() -> Self {
        Self {
            lines: vec![Default::default(); LINES],
            grades: Box::new([[0; LINES]; 2]),
            all: BlockedCount::default(),
            classes: [BlockedCount::default(); CellClass::COUNT],
            pairs: Default::default(),
            groups: [BlockedCount::default(); GROUPS],
            risks: [0.0; GROUPS],
            sensed: 0,
            next_update: 0,
            blocked: 0,
            clutter: 0.0,
            blocked_beside_walls: PRIOR_BESIDE_WALL,
            cells_without_loop: 0,
        }
    }

    #[inline]
    pub fn group(&self, features: Features) -> usize {
        let [column, row] = [0, 1].map(|axis| usize::from(self.grades[axis][features.line(axis)]));
        ((column * GRADES + row) * CellClass::COUNT + features.class.index()) % GROUPS
    }

    /// The chance that an unknown cell of this group is blocked.
    #[inline]
    pub fn risk(&self, group: usize) -> f32 {
        self.risks[group]
    }

    /// Above 1 where blocked cells are seen from one side only, and below 1 among pillars and thin walls. `walls`
    /// counts the known sides between a free and a blocked cell.
    pub fn wall_thickness(&self, walls: usize) -> f32 {
        let sides = (walls as f32 + PRIOR_CELLS * USUAL_SIDES) / (self.blocked as f32 + PRIOR_CELLS);
        USUAL_SIDES / sides.min(MOST_SIDES)
    }

    /// Counts the outcome for a cell that was unknown until now.
    pub fn observe(&mut self, features: Features, past_groups: PastGroups, is_blocked: bool) {
        let earlier = past_groups.groups.into_iter().take(past_groups.len.into()).map(usize::from);
        for group in earlier.chain([self.group(features)]) {
            let (pair, class) = (pair_of(group), group % CellClass::COUNT);
            self.all.count(is_blocked);
            self.classes[class].count(is_blocked);
            self.pairs[pair].count(is_blocked);
            self.groups[pair * CellClass::COUNT + class].count(is_blocked);
        }
        for axis in 0..2 {
            let counts = &mut self.lines[features.line(axis)][axis];
            counts.count(is_blocked);
            self.grades[axis][features.line(axis)] = counts.grade();
        }
        let is_corner = features.class.free_neighbours() >= 2;
        if is_corner {
            self.clutter += (f32::from(is_blocked) - self.clutter) / RECENT_CELLS;
        }
        if features.class.blocked_neighbours() > 0 {
            self.blocked_beside_walls += (f32::from(is_blocked) - self.blocked_beside_walls) / RECENT_CELLS;
        }
        if !is_blocked {
            self.cells_without_loop = if is_corner { 0 } else { self.cells_without_loop + 1 };
        }
        self.sensed += 1;
        self.blocked += u32::from(is_blocked);
    }

    /// Recomputes the risks if enough cells are new, and returns whether it did. The prior of a group combines the odds
    /// of its class and of its row and column, as if those were independent.
    pub fn update(&mut self) -> bool {
        if self.sensed < self.next_update {
            return false;
        }
        self.next_update = self.sensed + (self.sensed / 16).clamp(CELLS_PER_UPDATE[0], CELLS_PER_UPDATE[1]);
        let overall = self.all.risk(self.clutter);
        let by_lines = self.pairs.map(|counts| odds(counts.risk(overall)) / odds(overall));
        for class in CellClass::unknown() {
            let prior = if class.blocked_neighbours() > 0 { PRIOR_BESIDE_WALL } else { self.clutter };
            let by_class = odds(self.classes[class.index()].risk(prior));
            for group in groups_of(class) {
                let pair = pair_of(group);
                let both = by_class * by_lines[pair];
                self.risks[group] = self.groups[pair * CellClass::COUNT + class.index()].risk(both / (1.0 + both));
            }
        }
        true
    }
}
