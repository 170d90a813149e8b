//! Work that pauses after each slice, so that a frame never waits for it, and that ends at a limit.
//!
//! The functions here are `async` only so that their loops can stop and go on later. There is no runtime and no clock.

use std::pin::Pin;
use std::task::{Context, Poll, Waker};

use crate::i18n::{Phrase, phrase};

/// The most positions that are searched for one question.
pub const MOST_POSITIONS: usize = 12_000_000;
/// A recursive search begins each slice at its root, and finds its finished branches in a table. The way down to the
/// unfinished one costs at most 2,300 positions, so a slice must be longer than that.
const POSITIONS_PER_SLICE: usize = 3_000;

/// The search has reached [`MOST_POSITIONS`] without an answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TooHard;

impl From<TooHard> for Phrase {
    fn from(_: TooHard) -> Self {
        phrase!("puzzle-too-hard", millions = MOST_POSITIONS / 1_000_000)
    }
}

/// The slice is spent.
pub struct Paused;

pub struct Budget {
    left_in_slice: usize,
    slices_left: usize,
}

impl Budget {
    pub const fn limited() -> Self {
        Self { left_in_slice: POSITIONS_PER_SLICE, slices_left: MOST_POSITIONS / POSITIONS_PER_SLICE - 1 }
    }

    /// For the generator, whose choices must not depend on how fast the search is.
    pub const fn unlimited() -> Self {
        Self { slices_left: usize::MAX, ..Self::limited() }
    }

    #[inline]
    pub fn spend_one(&mut self) -> Result<(), Paused> {
        self.left_in_slice = self.left_in_slice.checked_sub(1).ok_or(Paused)?;
        Ok(())
    }

    /// Counts work that is done already as so many positions.
    #[inline]
    pub fn charge(&mut self, positions: usize) {
        self.left_in_slice = self.left_in_slice.saturating_sub(positions);
    }

    /// The same for work that is still to be done, and that waits for the next slice if it does not fit into this one.
    pub async fn spend(&mut self, positions: usize) -> Result<(), TooHard> {
        if positions > self.left_in_slice {
            self.next_slice().await?;
        }
        self.charge(positions);
        Ok(())
    }

    pub async fn next_slice(&mut self) -> Result<(), TooHard> {
        self.slices_left = self.slices_left.checked_sub(1).ok_or(TooHard)?;
        self.left_in_slice = POSITIONS_PER_SLICE;
        pause().await;
        Ok(())
    }
}

/// Ends the slice.
pub async fn pause() {
    let mut has_paused = false;
    std::future::poll_fn(|_| if std::mem::replace(&mut has_paused, true) { Poll::Ready(()) } else { Poll::Pending })
        .await;
}

/// Work whose result comes after some number of slices.
pub struct Sliced<T>(Pin<Box<dyn Future<Output = T> + Send + Sync>>);

impl<T> Sliced<T> {
    pub fn new(work: impl Future<Output = T> + Send + Sync + 'static) -> Self {
        Self(Box::pin(work))
    }

    /// Does one slice. It must not be called again once it has returned the result.
    pub fn work(&mut self) -> Option<T> {
        match self.0.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
            Poll::Ready(result) => Some(result),
            Poll::Pending => None,
        }
    }
}

/// Does all slices, one after the other.
pub fn at_once<T>(work: impl Future<Output = T>) -> T {
    let mut work = std::pin::pin!(work);
    loop {
        if let Poll::Ready(result) = work.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
            return result;
        }
    }
}
