//! What a script prints and marks, held to limits.

use std::borrow::Cow;
use std::collections::VecDeque;

use monty_types::{ExcType, MontyException, PrintWriterCallback};
use web_time::{Duration, Instant};

use crate::scripts::protocol::{Mark, Output, TOO_MUCH_OUTPUT};

/// In bytes, between two moves and in one tour.
const MOST_AT_ONCE: usize = 1 << 20;
const MOST_IN_ALL: usize = 16 << 20;
/// What a mark counts as.
const MARK_BYTES: usize = 16;

/// `robot.py` prints it before the line of a loop that keeps turning. It cannot call the host from everywhere.
const LOOP_SIGN: char = '\u{e000}';
const LOOPS_KEPT: usize = 16;
const RECENTLY: Duration = Duration::from_millis(900);

#[derive(Default)]
pub struct Outlet {
    /// The latest of those lines since the last move.
    loops: VecDeque<(u32, Instant)>,
    output: Output,
    at_once: usize,
    in_all: usize,
}

impl Outlet {
    pub fn take(&mut self) -> Output {
        self.at_once = 0;
        self.loops.clear();
        std::mem::take(&mut self.output)
    }

    /// The outermost loop that is still turning.
    pub fn busy_loop(&self) -> Option<u32> {
        self.loops.iter().filter(|(_, heard)| heard.elapsed() < RECENTLY).map(|&(line, _)| line).min()
    }

    pub fn mark(&mut self, cell: [i32; 3], mark: Mark) -> Result<(), MontyException> {
        self.charge(MARK_BYTES).map(|()| self.output.marks.push((cell, mark)))
    }

    pub fn charge(&mut self, bytes: usize) -> Result<(), MontyException> {
        self.at_once = self.at_once.saturating_add(bytes);
        self.in_all = self.in_all.saturating_add(bytes);
        if self.at_once > MOST_AT_ONCE || self.in_all > MOST_IN_ALL {
            return Err(MontyException::new(ExcType::RuntimeError, Some(TOO_MUCH_OUTPUT.into())));
        }
        Ok(())
    }
}

impl PrintWriterCallback for Outlet {
    fn stdout_write(&mut self, text: Cow<'_, str>) -> Result<(), MontyException> {
        if let Some(line) = text.strip_prefix(LOOP_SIGN).and_then(|line| line.parse().ok()) {
            self.loops.push_front((line, Instant::now()));
            self.loops.truncate(LOOPS_KEPT);
            return Ok(());
        }
        self.charge(text.len()).map(|()| self.output.printed += &text)
    }

    fn stdout_push(&mut self, letter: char) -> Result<(), MontyException> {
        self.charge(letter.len_utf8()).map(|()| self.output.printed.push(letter))
    }
}
