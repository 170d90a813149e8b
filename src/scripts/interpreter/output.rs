//! Collects what a script prints and marks, within limits.

use std::borrow::Cow;
use std::collections::VecDeque;

use monty_types::{ExcType, MontyException, PrintWriterCallback};
use web_time::{Duration, Instant};

use super::mending::{PRIVATE, gap_behind, without_private_names};
use crate::i18n::excerpt;
use crate::scripts::protocol::{CellMark, Gap, ScriptOutput, TOO_MUCH_OUTPUT};

/// In bytes, between two moves and in one tour.
const MOST_AT_ONCE: usize = 1 << 20;
const MOST_IN_ALL: usize = 16 << 20;
const MARK_BYTES: usize = 16;

/// `robot.py` prints this and a line number to report a loop that keeps running. It prints because Monty does not allow
/// host calls everywhere.
const LOOP_SIGN: char = '\u{e000}';
/// The mending prints this, a line number, and the type and the message of each exception that may be caught. The sign
/// alone says that the exception has been handled.
const RAISED_SIGN: char = '\u{e001}';
const LOOPS_KEPT: usize = 16;
const RECENTLY: Duration = Duration::from_millis(900);

#[derive(Default)]
pub struct OutputBuffer {
    /// The loop lines reported most recently since the last move.
    loops: VecDeque<(u32, Instant)>,
    output: ScriptOutput,
    at_once: usize,
    in_all: usize,
    /// The first gap in Monty that the script could catch or overlook, with its line if that is known. The script ends there.
    pub gap: Option<(Option<u32>, Gap)>,
    /// The exception that is on its way out: its line, and its type and message.
    passing: Option<(u32, String)>,
}

impl OutputBuffer {
    pub fn take(&mut self) -> ScriptOutput {
        self.at_once = 0;
        self.loops.clear();
        std::mem::take(&mut self.output)
    }

    /// The line of the outermost loop that is still running.
    pub fn busy_loop(&self) -> Option<u32> {
        self.loops.iter().filter(|(_, heard)| heard.elapsed() < RECENTLY).map(|&(line, _)| line).min()
    }

    /// The line of an exception, if the mending has reported it.
    pub fn line_of_passing(&self, error: &MontyException) -> Option<u32> {
        let (line, report) = self.passing.as_ref()?;
        let (exception, message) = report.split_once(' ')?;
        (error.exc_type().to_string() == exception && error.message().unwrap_or_default() == message).then_some(*line)
    }

    fn note_raised(&mut self, report: &str) -> Option<()> {
        let earlier = self.passing.take();
        let (line, error) = report.split_once(' ')?;
        let (line, (exception, message)) = (line.parse().ok().filter(|&line| line > 0), error.split_once(' ')?);
        // The innermost report comes first, and has the nearest line.
        self.passing = earlier.filter(|(_, other)| other == error).or(line.map(|line| (line, error.into())));
        self.gap = self.gap.take().or_else(|| Some((line, gap_behind(exception, message)?)));
        Some(())
    }

    pub fn mark(&mut self, cell: [i32; 3], mark: CellMark) -> Result<(), MontyException> {
        self.count_bytes(MARK_BYTES).map(|()| self.output.marks.push((cell, mark)))
    }

    pub fn count_bytes(&mut self, bytes: usize) -> Result<(), MontyException> {
        if self.gap.is_some() {
            return Err(MontyException::new(ExcType::SystemExit, None));
        }
        self.at_once = self.at_once.saturating_add(bytes);
        self.in_all = self.in_all.saturating_add(bytes);
        if self.at_once > MOST_AT_ONCE || self.in_all > MOST_IN_ALL {
            return Err(MontyException::new(ExcType::RuntimeError, Some(TOO_MUCH_OUTPUT.into())));
        }
        Ok(())
    }
}

impl PrintWriterCallback for OutputBuffer {
    fn stdout_write(&mut self, text: Cow<'_, str>) -> Result<(), MontyException> {
        if let Some(line) = text.strip_prefix(LOOP_SIGN).and_then(|line| line.parse().ok()) {
            self.loops.push_front((line, Instant::now()));
            self.loops.truncate(LOOPS_KEPT);
            return Ok(());
        }
        if let Some(report) = text.strip_prefix(RAISED_SIGN) {
            self.note_raised(report);
            return self.count_bytes(0);
        }
        if text.contains(PRIVATE) {
            // This is a stand-in of the mending, and CPython would show something else.
            self.gap.get_or_insert_with(|| (None, Gap::Unnamed(excerpt(&without_private_names(&text)))));
        }
        self.count_bytes(text.len()).map(|()| self.output.printed += &text)
    }

    fn stdout_push(&mut self, letter: char) -> Result<(), MontyException> {
        self.count_bytes(letter.len_utf8()).map(|()| self.output.printed.push(letter))
    }
}
