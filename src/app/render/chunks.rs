//! Both views draw cells in chunks. This says which chunks have to be built again.

use std::hash::{Hash, Hasher};

use rustc_hash::{FxHashMap, FxHashSet, FxHasher};

use super::room_view::RoomView;
use super::stale::Stale;
use crate::app::prelude::*;
use crate::drawing::shapes::{block, count_in};

/// A detailed chunk has two to the power of this many cells a side.
pub const DETAIL_BITS: i32 = 4;
/// How far from the robot or from a changed cell the picture can change, in cells.
const REACH_OF_CHANGE: i32 = 4;
/// Beyond this many steps it is quicker to build everything again than to trace them.
const MOST_TRACED_STEPS: usize = 60_000;

/// A square of cells on one floor. Level 0 has all detail, and each level above is a relief of twice the side.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Chunk {
    pub level: i32,
    pub first: Cell,
}

impl Chunk {
    pub fn holding(cell: Cell, level: i32) -> Self {
        let mask = !((1 << (DETAIL_BITS + level)) - 1);
        Self { level, first: Cell { x: cell.x & mask, y: cell.y & mask, z: cell.z } }
    }

    /// The detailed chunks that a box meets.
    pub fn covering(cells: [Cell; 2]) -> impl Iterator<Item = Self> {
        let counted_in_chunks = cells.map(|cell| Cell { x: cell.x >> DETAIL_BITS, y: cell.y >> DETAIL_BITS, ..cell });
        let chunk = |at: Cell| Self { level: 0, first: Cell { x: at.x << DETAIL_BITS, y: at.y << DETAIL_BITS, ..at } };
        block(counted_in_chunks).filter(move |_| count_in(cells) > 0).map(chunk)
    }

    pub fn side(self) -> i32 {
        1 << (DETAIL_BITS + self.level)
    }

    pub fn last(self) -> Cell {
        self.first.offset(self.side() - 1, self.side() - 1)
    }

    pub fn cells(self) -> impl Iterator<Item = Cell> {
        (0..self.side()).flat_map(move |y| (0..self.side()).map(move |x| self.first.offset(x, y)))
    }

    pub fn quarters(self) -> [Self; 4] {
        let half = self.side() / 2;
        [(0, 0), (half, 0), (0, half), (half, half)]
            .map(|(x, y)| Self { level: self.level - 1, first: self.first.offset(x, y) })
    }

    pub fn meets(self, [low, high]: [Cell; 2], margin: i32) -> bool {
        let first = self.first.offset(-margin, -margin);
        let last = self.last().offset(margin, margin);
        first.x <= high.x && last.x >= low.x && first.y <= high.y && last.y >= low.y
    }
}

/// On a pane: its chunks, each with a digest of its reserved cells, which alone can change far from the robot.
#[derive(Component, Default)]
pub struct Chunks(FxHashMap<Chunk, u64>);

#[derive(Default)]
pub struct ChunkChanges {
    pub to_build: Vec<Chunk>,
    pub to_remove: Vec<Chunk>,
}

impl Chunks {
    pub fn iter(&self) -> impl Iterator<Item = Chunk> {
        self.0.keys().copied()
    }

    /// Makes `wanted` the pane's chunks. `margin` says how many cells beyond a chunk bear on it besides the usual.
    pub fn update(
        &mut self,
        view: &RoomView<'_>,
        stale: &Stale,
        wanted: impl IntoIterator<Item = Chunk>,
        margin: impl Fn(Chunk) -> i32,
    ) -> ChunkChanges {
        let touched = touched(view, stale);
        let mut old = std::mem::take(&mut self.0);
        let mut changes = ChunkChanges::default();
        for chunk in wanted {
            let old_digest = old.remove(&chunk);
            let digest = old_digest.filter(|_| !stale.is_whole_step()).unwrap_or_else(|| reservations(view, chunk));
            let is_near = |near: &Chunk| {
                (near.first.z - chunk.first.z).abs() <= 1 && chunk.meets([near.first, near.last()], margin(chunk))
            };
            // A coarse chunk shows whole steps only.
            let can_show_it = chunk.level == 0 || stale.is_whole_step();
            let is_touched = touched.as_ref().is_none_or(|touched| can_show_it && touched.iter().any(is_near));
            if is_touched || old_digest != Some(digest) {
                changes.to_build.push(chunk);
            }
            self.0.insert(chunk, digest);
        }
        changes.to_remove.extend(old.into_keys());
        changes
    }
}

fn reservations(view: &RoomView<'_>, chunk: Chunk) -> u64 {
    let mut digest = FxHasher::default();
    if chunk.level == 0 && view.overlays.reserved {
        chunk.cells().filter(|&cell| view.log(cell).is_reserved(view.step)).for_each(|cell| cell.hash(&mut digest));
    }
    digest.finish()
}

/// The detailed chunks within reach of what has changed; `None` stands for all.
fn touched(view: &RoomView<'_>, stale: &Stale) -> Option<Vec<Chunk>> {
    if stale.is_all || stale.steps.as_ref().is_some_and(|steps| steps.end() - steps.start() > MOST_TRACED_STEPS) {
        return None;
    }
    let walked = view.timeline.zip(stale.steps.as_ref()).into_iter();
    let walked =
        walked.flat_map(|(timeline, steps)| (*steps.start()..=steps.end() + 1).map(|step| timeline.at(step).cell));
    let mut near = FxHashSet::default();
    let mut last = None;
    let reach = if view.scenery.is_some() { super::scenery::reach_of_change(view) } else { REACH_OF_CHANGE };
    walked.chain(stale.cells.iter().copied()).for_each(|cell| {
        let ends = [-reach, reach].map(|by| cell.offset(by, by)).map(|corner| Chunk::holding(corner, 0).first);
        if last.replace(ends) != Some(ends) {
            near.extend(Chunk::covering(ends).map(|chunk| chunk.first));
        }
    });
    Some(near.into_iter().map(|first| Chunk { level: 0, first }).collect())
}
