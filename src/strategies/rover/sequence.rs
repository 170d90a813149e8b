//! The stops of a plan with the legs between them, in chunks, so that a long stretch can be moved or turned round
//! without touching every stop.

use super::graph::NodeId;
use super::leg::Leg;

const CHUNK_CAPACITY: usize = 64;

#[derive(Default)]
struct StopChunk {
    /// Each with the leg to the item before it, which means nothing for the first.
    items: Vec<(NodeId, Leg)>,
    is_reversed: bool,
    /// The leg from the chunk before.
    entry: Leg,
    /// The place of its first stop.
    start: usize,
}

impl StopChunk {
    /// Turns an offset from the start into an index of the items, and back.
    #[inline]
    fn flip(&self, index: usize) -> usize {
        if self.is_reversed { self.items.len() - 1 - index } else { index }
    }

    /// The item that holds the leg to the stop at `offset`, unless that is the entry.
    #[inline]
    fn leg_holder(&self, offset: usize) -> Option<usize> {
        (offset > 0).then(|| self.flip(offset) + usize::from(self.is_reversed))
    }

    #[inline]
    fn leg_to(&self, offset: usize) -> Leg {
        self.leg_holder(offset).map_or(self.entry, |index| self.items[index].1)
    }
}

/// The places at which a walk enters and leaves a stretch of stops, and the leg by which it gets there.
#[derive(Clone, Copy)]
pub struct Stretch {
    pub join: Leg,
    pub entry: usize,
    pub exit: usize,
}

/// A stop's index is its place. Leg `i` joins the stops `i` and `i + 1`.
#[derive(Default)]
pub struct Sequence {
    chunks: Vec<StopChunk>,
    /// The chunks in use, in order, each as the place of its first stop and its id.
    order: Vec<(usize, usize)>,
    unused: Vec<usize>,
    /// For each node, its chunk and its index there.
    locations: Vec<Option<(u32, u16)>>,
    len: usize,
    /// Scratch space for `rearrange`.
    loose: Vec<(usize, usize)>,
    /// The stops and chunks moved so far.
    pub moved: i64,
}

impl Sequence {
    #[inline]
    pub fn len(&self) -> usize {
        self.len
    }

    /// The index in the order of the chunk that holds `place`.
    #[inline]
    fn rank(&self, place: usize) -> usize {
        let last = self.order.len() - 1;
        if self.order[last].0 <= place { last } else { self.order.partition_point(|&(start, _)| start <= place) - 1 }
    }

    #[inline]
    pub fn stop(&self, place: usize) -> NodeId {
        let chunk = &self.chunks[self.order[self.rank(place)].1];
        chunk.items[chunk.flip(place - chunk.start)].0
    }

    #[inline]
    pub fn place(&self, node: NodeId) -> Option<usize> {
        let (id, index) = (*self.locations.get(node as usize)?)?;
        let chunk = &self.chunks[id as usize];
        Some(chunk.start + chunk.flip(index.into()))
    }

    #[inline]
    pub fn leg(&self, index: usize) -> Leg {
        let chunk = &self.chunks[self.order[self.rank(index + 1)].1];
        chunk.leg_to(index + 1 - chunk.start)
    }

    /// The stop after or before `node`, with the leg there. Within a chunk, this is faster than `stop` and `leg`.
    #[inline]
    pub fn beside(&self, node: NodeId, is_after: bool) -> Option<(NodeId, Leg)> {
        let (id, index) = self.locations[node as usize]?;
        let chunk = &self.chunks[id as usize];
        let index = usize::from(index);
        let other = if is_after == chunk.is_reversed { index.wrapping_sub(1) } else { index + 1 };
        if let Some(&(stop, _)) = chunk.items.get(other) {
            return Some((stop, chunk.items[index.max(other)].1));
        }
        let place = chunk.start + chunk.flip(index);
        let other = if is_after { place + 1 } else { place.wrapping_sub(1) };
        (other < self.len).then(|| (self.stop(other), self.leg(place.min(other))))
    }

    #[inline]
    pub fn set_leg(&mut self, index: usize, leg: Leg) {
        let (start, id) = self.order[self.rank(index + 1)];
        let chunk = &mut self.chunks[id];
        match chunk.leg_holder(index + 1 - start) {
            Some(holder) => chunk.items[holder].1 = leg,
            None => chunk.entry = leg,
        }
    }

    /// An empty chunk that is not in the order yet.
    fn open(&mut self, start: usize, entry: Leg) -> usize {
        let id = self.unused.pop().unwrap_or_else(|| {
            self.chunks.push(StopChunk::default());
            self.chunks.len() - 1
        });
        let chunk = &mut self.chunks[id];
        chunk.items.clear();
        chunk.is_reversed = false;
        chunk.start = start;
        chunk.entry = entry;
        id
    }

    /// Adds a stop at the end of a chunk that is not reversed.
    #[inline]
    fn push_to_chunk(&mut self, id: usize, node: NodeId, leg: Leg) {
        let items = &mut self.chunks[id].items;
        self.locations[node as usize] = Some((id as u32, items.len() as u16));
        items.push((node, leg));
    }

    /// Copies the stops from `offset` on to the end of another chunk.
    fn copy(&mut self, from: usize, offset: usize, to: usize) {
        for offset in offset..self.chunks[from].items.len() {
            let chunk = &self.chunks[from];
            self.push_to_chunk(to, chunk.items[chunk.flip(offset)].0, chunk.leg_to(offset));
            self.moved += 1;
        }
    }

    /// The chunk at `rank`, replaced by a forward copy if it was reversed.
    #[inline]
    fn straighten(&mut self, rank: usize) -> usize {
        let (start, id) = self.order[rank];
        if self.chunks[id].is_reversed {
            self.order[rank].1 = self.open(start, self.chunks[id].entry);
            self.copy(id, 0, self.order[rank].1);
            self.unused.push(id);
        }
        self.order[rank].1
    }

    /// Adds a stop that is not in the sequence, reached by `leg`.
    #[inline]
    pub fn push(&mut self, node: NodeId, leg: Leg) {
        if self.locations.len() <= node as usize {
            self.locations.resize(node as usize + CHUNK_CAPACITY, None);
        }
        if self.order.last().is_none_or(|&(start, _)| self.len - start == CHUNK_CAPACITY) {
            let id = self.open(self.len, leg);
            self.order.push((self.len, id));
        }
        let id = self.straighten(self.order.len() - 1);
        self.push_to_chunk(id, node, leg);
        self.len += 1;
    }

    /// Drops the last stop, and returns the leg that led there.
    #[inline]
    pub fn pop(&mut self) -> Leg {
        let id = self.straighten(self.order.len() - 1);
        let chunk = &mut self.chunks[id];
        self.len -= 1;
        let offset = self.len - chunk.start;
        let leg = chunk.leg_to(offset);
        self.locations[chunk.items[offset].0 as usize] = None;
        chunk.items.truncate(offset);
        if offset == 0 {
            self.order.pop();
            self.unused.push(id);
        }
        leg
    }

    /// Makes `place` the start of a chunk.
    fn split(&mut self, place: usize) {
        let rank = self.rank(place);
        let offset = place - self.order[rank].0;
        if offset > 0 {
            let head = self.straighten(rank);
            let tail = self.open(place, self.chunks[head].leg_to(offset));
            self.copy(head, offset, tail);
            self.chunks[head].items.truncate(offset);
            self.order.insert(rank + 1, (place, tail));
        }
    }

    /// Puts a chunk last. It is merged into the one before if both fit, so that chunks stay half full on average.
    fn append(&mut self, id: usize) {
        let last = self.order.len() - 1;
        let count = self.chunks[id].items.len();
        if self.len + count - self.order[last].0 <= CHUNK_CAPACITY {
            let host = self.straighten(last);
            self.copy(id, 0, host);
            self.unused.push(id);
        } else {
            self.chunks[id].start = self.len;
            self.order.push((self.len, id));
        }
        self.len += count;
        self.moved += 1;
    }

    /// Keeps the first `kept` stops, at least one, and follows them with `stretches`, which hold each other stop once.
    pub fn rearrange(&mut self, kept: usize, stretches: &[Stretch]) {
        for stretch in stretches {
            self.split(stretch.entry.min(stretch.exit));
        }
        let mut loose = std::mem::take(&mut self.loose);
        loose.clear();
        loose.extend(self.order.drain(self.rank(kept)..));
        self.len = kept;
        for &Stretch { mut join, entry, exit } in stretches {
            let [first, end] =
                [entry.min(exit), entry.max(exit) + 1].map(|place| loose.partition_point(|&(start, _)| start < place));
            if entry <= exit {
                self.chunks[loose[first].1].entry = join;
                loose[first..end].iter().for_each(|&(_, id)| self.append(id));
                continue;
            }
            for &(_, id) in loose[first..end].iter().rev() {
                let chunk = &mut self.chunks[id];
                chunk.is_reversed = !chunk.is_reversed;
                std::mem::swap(&mut chunk.entry, &mut join);
                self.append(id);
            }
        }
        self.loose = loose;
    }
}

#[cfg(test)]
mod tests {
    use rand::RngExt;

    use super::*;

    #[test]
    fn behaves_like_two_vectors() {
        let mut rng = crate::grid::seeded(1);
        let mut sequence = Sequence::default();
        let mut stops = vec![0];
        let mut legs = Vec::new();
        sequence.push(0, Leg::default());
        for round in 1..400 {
            for node in round * 20..round * 20 + rng.random_range(12..20) {
                sequence.push(node, Leg::known(node as i32));
                stops.push(node);
                legs.push(Leg::known(node as i32));
            }
            for _ in 0..rng.random_range(0..10) {
                assert_eq!(Some(sequence.pop()), legs.pop());
                assert_eq!(sequence.place(stops.pop().unwrap()), None);
            }
            let low = rng.random_range(1..stops.len() - 1);
            let high = rng.random_range(low + 1..stops.len());
            let joins = [Leg::known(-(round as i32)), Leg::known(1)];
            // The last stretch moves down, and the one that it passes is turned round.
            let moved = Stretch { join: joins[0], entry: high, exit: stops.len() - 1 };
            sequence.rearrange(low, &[moved, Stretch { join: joins[1], entry: high - 1, exit: low }]);
            stops[low..high].reverse();
            legs[low..high - 1].reverse();
            stops = [&stops[..low], &stops[high..], &stops[low..high]].concat();
            legs = [&legs[..low - 1], &joins[..1], &legs[high..], &joins[1..], &legs[low..high - 1]].concat();
            sequence.set_leg(high - 1, Leg::known(2));
            legs[high - 1] = Leg::known(2);

            assert_eq!(sequence.len(), stops.len());
            for (place, &node) in stops.iter().enumerate() {
                assert_eq!((sequence.stop(place), sequence.place(node)), (node, Some(place)));
                assert_eq!(sequence.beside(node, true), legs.get(place).map(|&leg| (stops[place + 1], leg)));
                assert_eq!(sequence.beside(node, false), place.checked_sub(1).map(|at| (stops[at], legs[at])));
            }
            assert!(legs.iter().enumerate().all(|(index, &leg)| sequence.leg(index) == leg));
        }
        assert!(sequence.order.len() <= 4 * stops.len() / CHUNK_CAPACITY);
    }
}
