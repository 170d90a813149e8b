//! What a search has found out about the positions that it has seen.

use std::hash::Hash;

use rustc_hash::FxHashMap;

use super::board::MOST_CELLS;

/// For each position: the largest allowance that has proved too small, and the smallest that has proved enough.
///
/// There is one map for each cell that the robot may be on. One large map would hold up a frame when it grows.
pub struct Table<K>(Vec<FxHashMap<K, [i32; 2]>>);

impl<K: Hash + Eq> Table<K> {
    pub fn new() -> Self {
        Self((0..MOST_CELLS).map(|_| FxHashMap::default()).collect())
    }

    #[inline]
    pub fn is_enough(&self, here: usize, key: &K, allowance: i32) -> Option<bool> {
        let &[too_small, enough] = self.0[here].get(key)?;
        (allowance <= too_small || allowance >= enough).then_some(allowance >= enough)
    }

    #[inline]
    pub fn record(&mut self, here: usize, key: K, allowance: i32, is_enough: bool) -> bool {
        self.0[here].entry(key).or_insert([i32::MIN, i32::MAX])[usize::from(is_enough)] = allowance;
        is_enough
    }
}
