//! Runs a script in Monty, the Python interpreter, pausing at each move. Only the worker may do this, since Monty can
//! crash its process.

mod culprit;
mod mending;
mod output;

use std::time::Duration;

use mending::{Mended, PRIVATE};
use monty::{FunctionCall, MontyRun, RunProgress};
use monty_types::{
    AssertMessageAnnotations, CompileOptions, ExcType, ExtFunctionResult, MontyException, MontyObject,
    NameLookupResult, PrintWriter, ResourceLimits, ResourceTracker,
};
use output::OutputBuffer;

use super::COLOURS;
use super::protocol::{CellMark, Details, NO_OUTSIDE, ScriptFault, ScriptOutput};
use crate::explore::Robot;
use crate::grid::{Cell, Dir, Hand};
use crate::i18n::printable;

pub const MOST_MEMORY: usize = 512 << 20;
/// It is limited because each move takes time in proportion to the depth.
const DEEPEST_RECURSION: usize = 10_000;
/// In characters.
const LONGEST_REASON: usize = 200;
const LONGEST_LABEL: usize = 8;
const LONGEST_MESSAGE: usize = 300;

/// A script that is ready for any number of tours.
pub struct Compiled {
    /// Or why it cannot start.
    run: Result<(MontyRun, Sources), ScriptFault>,
}

struct Sources {
    script: String,
    mended: Mended,
}

impl Compiled {
    pub fn new(source: &str) -> Self {
        Self { run: Self::compile(mending::with_plain_spaces(source)) }
    }

    fn compile(script: String) -> Result<(MontyRun, Sources), ScriptFault> {
        let mended = Mended::of(&script).map_err(|(line, gap)| ScriptFault::Lacking { line: Some(line), gap })?;
        // Monty would add the operands to the message of an `assert`.
        let options = CompileOptions { assert_message_annotations: AssertMessageAnnotations::Off };
        let sources = Sources { script, mended };
        let run = MontyRun::new(sources.mended.source.clone(), "script", Vec::new(), options);
        Ok((run.map_err(|error| sources.fault_of(&error, &OutputBuffer::default()))?, sources))
    }
}

impl Sources {
    fn line_of(&self, error: &MontyException) -> Option<u32> {
        error.traceback().iter().rev().find_map(|frame| self.mended.line_in_script(frame.start.line))
    }

    fn fault_of(&self, error: &MontyException, buffer: &OutputBuffer) -> ScriptFault {
        let (exception, message) =
            (error.exc_type().to_string(), truncated(error.message().unwrap_or_default(), LONGEST_MESSAGE));
        let traced = buffer.line_of_passing(error).or_else(|| self.line_of(error));
        if error.exc_type() == ExcType::SystemExit {
            return ScriptFault::Finished;
        } else if let Some(gap) = mending::gap_behind(&exception, &message) {
            return ScriptFault::Lacking { line: traced, gap };
        }
        let message = mending::without_private_names(&message);
        let blamed = if error.exc_type() == ExcType::TimeoutError {
            // Monty names no line for a timeout.
            buffer.busy_loop()
        } else {
            culprit::line_to_blame(&self.script, traced, &exception, &message)
        };
        ScriptFault::Raised { line: blamed.or(traced), exception, message }
    }
}

pub struct Interpreter {
    patience: Duration,
    buffer: OutputBuffer,
    /// The script's latest `move`, which returns once the robot has sensed its next cell.
    paused: Option<FunctionCall>,
}

impl Interpreter {
    pub fn new(patience: Duration) -> Self {
        Self { patience, buffer: OutputBuffer::default(), paused: None }
    }

    /// Runs up to the script's next move.
    pub fn next_move(&mut self, script: &Compiled, robot: &Robot) -> Result<(Dir, Details), ScriptFault> {
        let (run, sources) = script.run.as_ref().map_err(Clone::clone)?;
        let progress = if let Some(mut call) = self.paused.take() {
            call.tracker_mut().set_max_duration(self.patience);
            call.resume(sides(robot), self.printer())
        } else {
            let limits = ResourceLimits::default()
                .max_duration(self.patience)
                .max_memory(MOST_MEMORY)
                .max_recursion_depth(DEEPEST_RECURSION);
            run.clone().start(Vec::new(), ResourceTracker::new(limits), self.printer())
        };
        let outcome = self.serve(progress, robot);
        if let Some((line, gap)) = self.buffer.gap.take() {
            let line = line.or_else(|| sources.line_of(outcome.as_ref().err()?));
            return Err(ScriptFault::Lacking { line, gap });
        }
        outcome.map_err(|error| sources.fault_of(&error, &self.buffer))?.ok_or(ScriptFault::Finished)
    }

    pub fn take_output(&mut self) -> ScriptOutput {
        self.buffer.take()
    }

    fn printer(&mut self) -> PrintWriter<'_> {
        PrintWriter::Callback(&mut self.buffer)
    }

    /// Answers the script's calls until it moves or ends.
    fn serve(
        &mut self,
        mut progress: Result<RunProgress, MontyException>,
        robot: &Robot,
    ) -> Result<Option<(Dir, Details)>, MontyException> {
        let no_outside = || MontyException::new(ExcType::PermissionError, Some(NO_OUTSIDE.into()));
        loop {
            progress = match progress? {
                RunProgress::FunctionCall(call) => {
                    match (call.function_name.strip_prefix(PRIVATE).unwrap_or_default(), &call.args[..]) {
                        (
                            "_host_move",
                            [MontyObject::String(name), MontyObject::Int(line), MontyObject::String(said)],
                        ) if let Some(dir) = Dir::named(name) => {
                            let said = printable(&truncated(said, LONGEST_REASON));
                            if let Err(error) = self.buffer.count_bytes(said.len()) {
                                progress = call.abort(error, self.printer());
                                continue;
                            }
                            let details = Details { line: *line as u32, said, output: self.buffer.take() };
                            self.paused = Some(call);
                            return Ok(Some((dir, details)));
                        }
                        ("_host_start", _) => {
                            let opening = vec![tuple_of(robot.home(), robot), name_of(robot.heading()), sides(robot)];
                            call.resume(MontyObject::Tuple(opening), self.printer())
                        }
                        ("_host_mark", arguments) => {
                            match mark_of(arguments).and_then(|(cell, mark)| self.buffer.mark(cell, mark)) {
                                Ok(()) => call.resume(MontyObject::None, self.printer()),
                                Err(error) => call.abort(error, self.printer()),
                            }
                        }
                        _ => {
                            let unknown = ExtFunctionResult::NotFound(call.function_name.clone());
                            call.resume(unknown, self.printer())
                        }
                    }
                }
                RunProgress::NameLookup(lookup) => lookup.resume(NameLookupResult::Undefined, self.printer()),
                RunProgress::OsCall(call) => call.abort(no_outside(), self.printer()),
                RunProgress::ResolveFutures(futures) => futures.abort(no_outside(), self.printer()),
                RunProgress::Complete(_) => return Ok(None),
            };
        }
    }
}

fn name_of(dir: Dir) -> MontyObject {
    MontyObject::String(dir.name().into())
}

fn tuple_of(cell: Cell, robot: &Robot) -> MontyObject {
    let axes = [cell.x, cell.y, cell.z].into_iter().take(2 + usize::from(robot.lattice().has_floors()));
    MontyObject::Tuple(axes.map(|axis| MontyObject::Int(axis.into())).collect())
}

/// The sensor's reading, leftmost side last. Empty on a cell visited before, since the script remembers it.
fn sides(robot: &Robot) -> MontyObject {
    let (lattice, here) = (robot.lattice(), robot.position());
    let side = |dir| {
        let is_free = MontyObject::Bool(robot.look(dir).is_free());
        MontyObject::Tuple(vec![name_of(dir), tuple_of(lattice.step(here, dir), robot), is_free])
    };
    let mut sides: Vec<_> =
        lattice.sweep(here, robot.heading(), Hand::Left).filter(|_| robot.is_on_new_cell()).map(side).collect();
    sides.reverse();
    MontyObject::List(sides)
}

fn mark_of(arguments: &[MontyObject]) -> Result<([i32; 3], CellMark), MontyException> {
    let no_cell = |place: &MontyObject| {
        MontyException::new(ExcType::ValueError, Some(format!("not a cell: {}", place.py_repr())))
    };
    let [MontyObject::String(kind), place @ MontyObject::Tuple(axes), MontyObject::String(value)] = arguments else {
        return Err(no_cell(&MontyObject::None));
    };
    let mut cell = [0; 3];
    for (axis, given) in cell.iter_mut().zip(axes) {
        match given {
            &MontyObject::Int(number) if number.unsigned_abs() <= crate::grid::MAX_SIDE as u64 => *axis = number as i32,
            _ => return Err(no_cell(place)),
        }
    }
    let mark = if kind == "paint" {
        CellMark::Paint(COLOURS.iter().position(|colour| colour == value))
    } else {
        CellMark::Label(truncated(value, LONGEST_LABEL))
    };
    Ok((cell, mark))
}

fn truncated(text: &str, letters: usize) -> String {
    text.chars().take(letters).collect()
}
