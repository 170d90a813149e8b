//! Counts work, and pauses the search when a slice is spent.
//!
//! The search is `async` only so that its loops can stop anywhere and go on later. There is no runtime and no clock.

use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;
use std::task::Poll;

/// The units of work in a slice. A unit is roughly one look at a cell and its neighbours.
pub const SLICE: usize = 50_000;

#[derive(Default)]
pub struct Meter {
    left: AtomicUsize,
}

impl Meter {
    pub fn refill(&self, units: usize) {
        self.left.store(units, Relaxed);
    }

    /// Counts `units` of work. Awaiting the result waits for the next slice if this one is spent.
    #[inline]
    pub fn spend(&self, units: usize) -> impl Future<Output = ()> {
        self.left.store(self.left.load(Relaxed).saturating_sub(units), Relaxed);
        std::future::poll_fn(|_| if self.left.load(Relaxed) == 0 { Poll::Pending } else { Poll::Ready(()) })
    }
}
