//! The worker's side of the sandbox: it takes requests, runs the script, and replies.

use std::collections::VecDeque;

use web_time::{Duration, Instant};

use super::interpreter::{Compiled, Interpreter, MOST_MEMORY};
use super::protocol::{Reply, Request, ScriptFault, ScriptRoom, StartPose, Step, to_line};
use crate::explore::{Move, Phase, Robot, Sensor, SensorReading, Stepper, Strategy};
use crate::grid::{Cell, Dir, Grid, Lattice};
use crate::i18n::{Phrase, phrase};

/// Steps are sent in batches: after this long, or once they have this many bytes of output.
const LONGEST_WAIT: Duration = Duration::from_millis(15);
const MOST_WAITING_BYTES: usize = 1 << 16;
/// The first steps are sent singly, so that a beginner loses none of them if Python crashes.
const STEPS_SENT_AT_ONCE: usize = 300;
/// A whole trial tour may take this many times the time limit of one move.
const TRIAL_TIME_FACTOR: u32 = 4;

pub struct Worker<F> {
    send: F,
    /// A task that waits for a reading.
    task: Option<WalkTask>,
}

struct WalkTask {
    script: Compiled,
    patience: Duration,
    is_trial: bool,
    places: VecDeque<ScriptRoom>,
    tour: Option<ScriptTour>,
}

struct ScriptTour {
    stepper: Stepper,
    interpreter: Interpreter,
    /// `None` if the app sends each reading.
    sensor: Option<Box<dyn Sensor>>,
}

struct KnownRoom(Grid, StartPose);

impl Sensor for KnownRoom {
    fn opening(&self) -> (Lattice, Cell, Dir) {
        unpack_pose(self.1)
    }

    fn sense(&mut self, cell: Cell) -> SensorReading {
        SensorReading::in_grid(&self.0, cell)
    }
}

fn unpack_pose(StartPose(lattice, [x, y, z], heading): StartPose) -> (Lattice, Cell, Dir) {
    (lattice, Cell { x, y, z }, heading)
}

impl ScriptTour {
    fn new(place: ScriptRoom, patience: Duration) -> Self {
        let known =
            |sensor: Box<dyn Sensor>, battery| (Stepper::new(sensor.opening()).with_battery(battery), Some(sensor));
        let (stepper, sensor) = match place {
            ScriptRoom::Room { opening, size, cells, battery } => {
                let mut cells = cells.bytes();
                let grid = Grid::from_fn(opening.0, size, |_| cells.next() == Some(b'.'));
                known(Box::new(KnownRoom(grid, opening)), battery)
            }
            ScriptRoom::Adversary { kind, size, battery } => known(kind.start(size), battery),
            ScriptRoom::Told(opening) => (Stepper::new(unpack_pose(opening)), None),
        };
        Self { stepper, interpreter: Interpreter::new(patience), sensor }
    }
}

/// Hands a move to a stepper, which refuses it if the tour seems endless. `None` while the escort moves the robot.
struct FixedMove(Option<Dir>);

impl Strategy for FixedMove {
    fn decide(&mut self, _: &Robot) -> Result<Move, Phrase> {
        self.0.map(Move::new).ok_or_else(|| phrase!("walk-no-route"))
    }
}

impl<F: FnMut(String)> Worker<F> {
    pub fn new(mut send: F) -> Self {
        send(to_line(&Reply::Ready));
        Self { send, task: None }
    }

    /// Works until it is done, or needs a reading.
    pub fn take(&mut self, line: &str) {
        let reading = match serde_json::from_str(line) {
            Ok(Request::Walk { source, places, patience, is_trial }) => {
                let script = Compiled::new(&source);
                self.task = Some(WalkTask { script, patience, is_trial, places: places.into(), tour: None });
                None
            }
            Ok(Request::Sensed(reading)) => Some(reading),
            Err(_) => return,
        };
        let Some(task) = &mut self.task else { return };
        while let Some(mut tour) =
            task.tour.take().or_else(|| Some(ScriptTour::new(task.places.pop_front()?, task.patience)))
        {
            if let Some(reading) = reading {
                tour.stepper.sense(|_| reading, &mut ());
            }
            let fault = task.walk(&mut tour, &mut self.send);
            if fault.is_none() && !tour.stepper.has_ended() {
                task.tour = Some(tour);
                return;
            }
            let is_home = tour.stepper.total().is_some();
            let last_words = Some(tour.interpreter.take_output()).filter(|_| !task.is_trial).unwrap_or_default();
            (self.send)(to_line(&Reply::End { last_words, fault }));
            if !is_home {
                break;
            }
        }
        self.task = None;
    }
}

impl WalkTask {
    fn walk(&self, tour: &mut ScriptTour, send: &mut impl FnMut(String)) -> Option<ScriptFault> {
        let mut steps = Vec::new();
        let mut bytes = 0;
        let began = Instant::now();
        let mut sent_at = began;
        let longest = self.patience.saturating_mul(TRIAL_TIME_FACTOR);
        let fault = loop {
            if let Some(sensor) = &mut tour.sensor {
                tour.stepper.sense(|cell| sensor.sense(cell), &mut ());
            }
            if tour.stepper.phase() != Phase::Decide {
                break None;
            }
            if self.is_trial && sent_at - began > longest {
                break Some(ScriptFault::SlowTour(longest.as_secs_f64()));
            }
            let asked = tour.stepper.robot_to_steer().map(|robot| tour.interpreter.next_move(&self.script, robot));
            let step = match asked.transpose() {
                Ok(step) => step,
                Err(fault) => break Some(fault),
            };
            tour.stepper.decide(&mut FixedMove(step.as_ref().map(|&(dir, _)| dir)), &mut ());
            tour.stepper.advance();
            let Some((dir, details)) = step else { continue };
            bytes += details.output.printed.len() + details.output.marks.len();
            steps.push(Step(dir, (!self.is_trial).then_some(details)));
            let is_early = !self.is_trial && tour.stepper.robot().steps() <= STEPS_SENT_AT_ONCE;
            if is_early || sent_at.elapsed() > LONGEST_WAIT || bytes > MOST_WAITING_BYTES {
                send(to_line(&Reply::Steps(std::mem::take(&mut steps))));
                (bytes, sent_at) = (0, Instant::now());
            }
        };
        if !steps.is_empty() {
            send(to_line(&Reply::Steps(steps)));
        }
        fault
    }
}

/// Only a program with Monty's allocator can count its memory.
fn limit_memory() {
    _ = monty_alloc::set_limit(Some(MOST_MEMORY), false);
}

/// Serves on standard input and output until the input ends, even in the middle of a tour.
#[cfg(not(target_arch = "wasm32"))]
pub fn serve() -> std::io::Result<()> {
    use std::io::Write;

    /// Monty recurses on nested data and nested brackets.
    const STACK_BYTES: usize = 256 << 20;

    limit_memory();
    let (requests, taken) = std::sync::mpsc::channel::<String>();
    let work = move || {
        let mut worker = Worker::new(|line: String| _ = std::io::stdout().write_all(line.as_bytes()));
        taken.iter().for_each(|line| worker.take(&line));
    };
    // After a panic, the app must not wait for an answer.
    std::panic::set_hook(Box::new(|_| std::process::exit(1)));
    std::thread::Builder::new().stack_size(STACK_BYTES).spawn(work)?;
    std::io::stdin().lines().try_for_each(|line| line.map(|line| _ = requests.send(line)))
}

/// Serves in the web worker of `web/python/worker.js`.
#[cfg(target_arch = "wasm32")]
pub fn serve() {
    use wasm_bindgen::closure::Closure;

    #[allow(unsafe_code, reason = "wasm-bindgen writes calls to foreign functions")]
    mod port {
        use wasm_bindgen::prelude::*;

        #[wasm_bindgen(raw_module = "./port.js")]
        extern "C" {
            pub fn listen(take: &JsValue);
            pub fn send(line: &str);
        }
    }

    limit_memory();
    let mut worker = Worker::new(|line: String| port::send(&line));
    port::listen(&Closure::<dyn FnMut(String)>::new(move |line: String| worker.take(&line)).into_js_value());
}
