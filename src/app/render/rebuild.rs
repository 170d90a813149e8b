//! Which chunks of a pane have to be built again.

use std::hash::{Hash, Hasher};

use rustc_hash::{FxHashMap, FxHashSet, FxHasher};

use super::chunk::Chunk;
use super::room_view::RoomView;
use super::stale::Stale;
use crate::app::prelude::*;

/// How far from the robot or from a changed cell the picture can change, in cells.
const REACH_OF_CHANGE: i32 = 4;
/// Beyond this many steps it is quicker to build everything again than to trace them.
const MOST_TRACED_STEPS: usize = 60_000;

/// On a pane: its chunks, each with a hash of its reserved cells. Only those can change far from the robot, so the
/// hash says whether a distant chunk must be built again.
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

    /// Makes `wanted` the pane's chunks. `margin` gives the extra distance, in cells, from which a change affects a
    /// chunk.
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
    // A wall that closes lifts all the fog behind it.
    let [low, high] = view.bounds;
    let reach = if view.is_surrounded && view.is_blind && view.scenery.is_some() {
        reach.max(high.x - low.x).max(high.y - low.y)
    } else {
        reach
    };
    walked.chain(stale.cells.iter().copied()).for_each(|cell| {
        let ends = [-reach, reach].map(|by| cell.offset(by, by)).map(|corner| Chunk::holding(corner, 0).first);
        if last.replace(ends) != Some(ends) {
            near.extend(Chunk::covering(ends).map(|chunk| chunk.first));
        }
    });
    Some(near.into_iter().map(|first| Chunk { level: 0, first }).collect())
}
