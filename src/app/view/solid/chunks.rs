//! Which pieces of the room are in the picture and how finely, and which of them have to be sketched again.

use std::collections::BinaryHeap;
use std::hash::{Hash, Hasher};
use std::ops::RangeInclusive;

use bevy::math::Vec3;
use rustc_hash::{FxHashMap, FxHashSet, FxHasher};

use super::shot::Optics;
use super::site::Site;
use super::sketch::Sketches;
use super::studio::Prop;
use super::{STOREY, building, decals, in_space, relief};
use crate::app::prelude::*;
use crate::app::view::{Overlays, Scene, Sight};

/// A detailed chunk has two to the power of this many cells a side.
const DETAIL_BITS: i32 = 4;
/// Points a cell from which chunks are detailed. A room of few cells always is.
const DETAILED_SCALE: f32 = 9.0;
const FEW_CELLS: i64 = 2_600;
/// A relief is split when its samples grow beyond this many points.
const COARSEST_SAMPLE: f32 = 3.4;
/// Among all panes, so that a frame's cost is bounded whatever the room. Each pane gets at least a third.
const MOST_CHUNKS: usize = 120;
const MOST_DETAILED: usize = 56;
/// The floors above and below the cut may hold about this many cells, and be at most this many each way.
const CELLS_ON_OTHER_FLOORS: i64 = 8_000;
const MOST_OTHER_FLOORS: i64 = 8;
/// How far from the robot a step can change what is drawn, in cells.
const REACH_OF_STEP: i32 = 4;
/// Beyond this many steps it is quicker to sketch everything again than to trace them.
const MOST_TRACED_STEPS: usize = 60_000;
/// How far beyond the bounds an adversary's rulings are drawn.
const CONTEST_MARGIN: i32 = 24;

/// A square of cells on one floor. Level 0 has all detail, and each level above is a relief of twice the side.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Chunk {
    pub level: i32,
    pub first: Cell,
}

impl Chunk {
    fn holding(cell: Cell, level: i32) -> Self {
        let mask = !((1 << (DETAIL_BITS + level)) - 1);
        Self { level, first: Cell { x: cell.x & mask, y: cell.y & mask, z: cell.z } }
    }

    pub fn side(self) -> i32 {
        1 << (DETAIL_BITS + self.level)
    }

    fn last(self) -> Cell {
        self.first.offset(self.side() - 1, self.side() - 1)
    }

    pub fn cells(self) -> impl Iterator<Item = Cell> {
        (0..self.side()).flat_map(move |y| (0..self.side()).map(move |x| self.first.offset(x, y)))
    }

    fn quarters(self) -> [Self; 4] {
        let half = self.side() / 2;
        [(0, 0), (half, 0), (0, half), (half, half)]
            .map(|(x, y)| Self { level: self.level - 1, first: self.first.offset(x, y) })
    }

    fn meets(self, [low, high]: [Cell; 2], margin: i32) -> bool {
        let first = self.first.offset(-margin, -margin);
        let last = self.last().offset(margin, margin);
        first.x <= high.x && last.x >= low.x && first.y <= high.y && last.y >= low.y
    }

    /// With room for walls, shadows and the way to the next floor.
    fn space(self, lattice: Lattice) -> [Vec3; 2] {
        let [low, high] = lattice.extent(self.first, self.last()).map(|at| in_space(at, self.first.z as f32));
        [low - Vec3::splat(STOREY), high + Vec3::splat(STOREY)]
    }
}

/// All that every chunk depends on.
#[derive(Clone, Copy, PartialEq)]
struct Edition {
    serial: u64,
    sight: Sight,
    overlays: Overlays,
    floor: i32,
    rulings: usize,
    is_dark: bool,
    is_blind: bool,
}

/// The playhead, and how much of the next steps is recorded.
#[derive(Clone, Copy, PartialEq)]
struct Playhead {
    step: usize,
    fraction: f32,
    recorded: usize,
}

/// The chunks of a pane.
#[derive(Default)]
pub struct Chunks {
    /// Each with a digest of its reserved cells, which alone can change far from the robot.
    standing: FxHashMap<Chunk, u64>,
    drawn: Option<(Edition, Playhead)>,
}

impl Chunks {
    pub fn all(&self) -> impl Iterator<Item = Chunk> {
        self.standing.keys().copied()
    }

    /// Sketches of the chunks that are new or have changed, and empty ones for those that have gone.
    pub fn update(
        &mut self,
        scene: &Scene<'_>,
        site: Option<&Site>,
        optics: &Optics,
        (serial, panes): (u64, usize),
    ) -> Vec<(Prop, Sketches)> {
        let edition = Edition {
            serial,
            sight: scene.sight,
            overlays: scene.overlays,
            floor: scene.floor,
            rulings: scene.contest.map_or(0, |contest| contest.rulings.partition_point(|(at, _)| *at <= scene.step)),
            is_dark: scene.palette.is_dark,
            is_blind: scene.is_blind,
        };
        let recorded = scene.timeline.map_or(0, |timeline| timeline.steps().min(scene.step + 2));
        let now = Playhead { step: scene.step, fraction: scene.fraction, recorded };
        let before = self.drawn.replace((edition, now)).filter(|(old, _)| *old == edition).map(|(_, then)| then);
        let walked = before.and_then(|then| if then == now { Some(Vec::new()) } else { walked(scene, then.step) });
        let has_stepped = before.is_none_or(|then| then.step != now.step);

        let mut old = std::mem::take(&mut self.standing);
        let mut changes = Vec::new();
        for chunk in choose(scene, optics, panes) {
            let old_digest = old.remove(&chunk);
            let digest = old_digest.filter(|_| before == Some(now)).unwrap_or_else(|| reservations(scene, chunk));
            let margin = if chunk.level == 0 { 0 } else { relief::reach(chunk) };
            let is_near = |near: &Chunk| {
                (near.first.z - chunk.first.z).abs() <= 1 && chunk.meets([near.first, near.last()], margin)
            };
            // A relief shows whole steps only.
            let is_touched =
                walked.as_ref().is_none_or(|walked| (chunk.level == 0 || has_stepped) && walked.iter().any(is_near));
            if is_touched || old_digest != Some(digest) {
                changes.push((Prop::Chunk(chunk), sketch(scene, site, chunk)));
            }
            self.standing.insert(chunk, digest);
        }
        changes.extend(old.into_keys().map(|chunk| (Prop::Chunk(chunk), Sketches::default())));
        changes
    }
}

fn sketch(scene: &Scene<'_>, site: Option<&Site>, chunk: Chunk) -> Sketches {
    let mut sketches = Sketches::default();
    if chunk.level > 0 {
        relief::sketch(&mut sketches.opaque, scene, site, chunk);
        return sketches;
    }
    let looks: Vec<_> = chunk.cells().map(|cell| (cell, scene.look(cell))).collect();
    if chunk.first.z > scene.floor {
        decals::sketch_cut_away(&mut sketches.sheer, scene, &looks);
    } else {
        building::sketch(&mut sketches, scene, site, &looks);
        decals::sketch(&mut sketches.sheer, scene, &looks);
    }
    sketches
}

fn reservations(scene: &Scene<'_>, chunk: Chunk) -> u64 {
    let mut digest = FxHasher::default();
    if chunk.level == 0 && scene.overlays.reserved {
        chunk.cells().filter(|&cell| scene.log(cell).is_reserved(scene.step)).for_each(|cell| cell.hash(&mut digest));
    }
    digest.finish()
}

/// The detailed chunks within reach of the robot between `since` and the playhead; `None` if that is too far.
fn walked(scene: &Scene<'_>, since: usize) -> Option<Vec<Chunk>> {
    let timeline = scene.timeline.filter(|_| since.abs_diff(scene.step) <= MOST_TRACED_STEPS)?;
    let mut near = FxHashSet::default();
    let mut last = None;
    for step in since.min(scene.step)..=since.max(scene.step) + 1 {
        let cell = timeline.at(step).cell;
        let ends @ [low, high] = [-REACH_OF_STEP, REACH_OF_STEP].map(|by| Chunk::holding(cell.offset(by, by), 0).first);
        if last.replace(ends) != Some(ends) {
            near.extend([low, high, Cell { x: low.x, ..high }, Cell { x: high.x, ..low }]);
        }
    }
    Some(near.into_iter().map(|first| Chunk { level: 0, first }).collect())
}

fn cells_on_a_floor(scene: &Scene<'_>) -> i64 {
    let [low, high] = scene.bounds;
    i64::from(high.x - low.x + 1) * i64::from(high.y - low.y + 1)
}

/// The floors that are drawn, those that are cut away among them.
pub fn floors_in_sight(scene: &Scene<'_>) -> RangeInclusive<i32> {
    let others = (CELLS_ON_OTHER_FLOORS / 2 / cells_on_a_floor(scene)).clamp(1, MOST_OTHER_FLOORS) as i32;
    // The robot senses one floor beyond those that it has been on.
    let beyond = i32::from(scene.lattice == Lattice::Cube && scene.grid.is_none());
    let [low, high] = scene.bounds;
    (scene.floor - others).max(low.z - beyond)..=(scene.floor + others).min(high.z + beyond)
}

/// Splits chunks, the coarsest on the screen first, until they are fine enough or as many as a frame can bear.
fn choose(scene: &Scene<'_>, optics: &Optics, panes: usize) -> Vec<Chunk> {
    let margin = if scene.contest.is_some() { CONTEST_MARGIN } else { 1 };
    let bounds @ [low, high] = [scene.bounds[0].offset(-margin, -margin), scene.bounds[1].offset(margin, margin)];
    let floors = floors_in_sight(scene);
    let is_small = cells_on_a_floor(scene) * floors.clone().count() as i64 <= FEW_CELLS;
    let rank = |chunk: Chunk| {
        let space = chunk.space(scene.lattice);
        let distance = optics.eye.clamp(space[0], space[1]).distance(optics.eye).max(1.0);
        // Positive floats sort as their bits do.
        let urgency = (chunk.side() as f32 / distance / if chunk.first.z == scene.floor { 1.0 } else { 4.0 }).to_bits();
        (chunk.meets(bounds, 0) && optics.may_see(space)).then_some((urgency, distance.to_bits(), chunk))
    };
    let top = (((high.x - low.x).max(high.y - low.y).ilog2() + 1) as i32 - DETAIL_BITS).max(1);
    let corners = [low, high, Cell { x: low.x, ..high }, Cell { x: high.x, ..low }];
    let roots: FxHashSet<_> = floors.flat_map(|z| corners.map(|cell| Chunk::holding(cell.on_floor(z), top))).collect();
    let mut open: BinaryHeap<_> = roots.into_iter().filter_map(rank).collect();

    let mut chosen = Vec::new();
    let mut detailed = 0;
    let share = panes.clamp(1, 3);
    while let Some((_, distance, chunk)) = open.pop() {
        // All that is not far behind the focus is drawn alike, so that no seam runs through the middle.
        let scale = optics.focal_length / optics.shot.distance.max(f32::from_bits(distance) / 1.3);
        let has_room = chosen.len() + open.len() + 4 <= MOST_CHUNKS / share;
        let splits = match chunk.level {
            0 => false,
            _ if is_small => true,
            1 => has_room && scale >= DETAILED_SCALE && detailed + 4 <= MOST_DETAILED / share,
            _ => has_room && scale * relief::stride(chunk) as f32 > COARSEST_SAMPLE,
        };
        if splits {
            let count = open.len();
            open.extend(chunk.quarters().into_iter().filter_map(rank));
            detailed += if chunk.level == 1 { open.len() - count } else { 0 };
        } else if chunk.level == 0 || chunk.first.z <= scene.floor {
            chosen.push(chunk);
        }
    }
    chosen
}
