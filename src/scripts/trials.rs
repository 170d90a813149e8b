//! Runs one strategy through many small rooms, in calls that return quickly.

use std::collections::VecDeque;
use std::time::Duration;

use super::Script;
use super::explain::explain;
use super::protocol::{Reply, Request, ScriptRoom, Step};
use super::sandbox::Sandbox;
use crate::explore::{Interrupted, Move, Recording, Robot, Strategy, Tour, explore};
use crate::grid::{Dir, Room};
use crate::i18n::{Phrase, phrase};

pub type TrialResult = Result<Tour, Interrupted>;

pub trait Trials: Send + Sync {
    /// Call it only while idle. After a failure, the remaining rooms are dropped.
    fn begin(&mut self, rooms: Vec<Room>);

    /// The next room with its outcome, unless that takes longer than about `wait`. An error is no fault of the
    /// strategy's: it could not be started.
    fn poll(&mut self, wait: Duration) -> Result<Option<(Room, TrialResult)>, Phrase>;

    fn is_idle(&self) -> bool;
}

/// Trials of a strategy, which is started anew for each room.
pub struct StrategyTrials<F> {
    start: F,
    rooms: VecDeque<Room>,
}

impl<F> StrategyTrials<F> {
    pub fn new(start: F) -> Self {
        Self { start, rooms: VecDeque::new() }
    }
}

impl<F: Fn(&Room) -> Result<Box<dyn Strategy>, Phrase> + Send + Sync> Trials for StrategyTrials<F> {
    fn begin(&mut self, rooms: Vec<Room>) {
        self.rooms = rooms.into();
    }

    fn poll(&mut self, _: Duration) -> Result<Option<(Room, TrialResult)>, Phrase> {
        let Some(room) = self.rooms.pop_front() else { return Ok(None) };
        let outcome = explore(&room, &mut *(self.start)(&room)?);
        if outcome.is_err() {
            self.rooms.clear();
        }
        Ok(Some((room, outcome)))
    }

    fn is_idle(&self) -> bool {
        self.rooms.is_empty()
    }
}

/// One worker walks all rooms, each with a fresh interpreter.
pub struct ScriptTrials {
    script: Script,
    patience: Duration,
    sandbox: Option<Sandbox>,
    rooms: VecDeque<Room>,
    is_sent: bool,
    /// What the worker has sent so far for the room at the front.
    moves: Vec<Dir>,
}

impl ScriptTrials {
    pub fn new(script: Script, patience: Duration) -> Self {
        Self { script, patience, sandbox: None, rooms: VecDeque::new(), is_sent: false, moves: Vec::new() }
    }

    /// Walks the worker's moves again, because it runs untrusted code and could report anything.
    fn conclude(&mut self, why_no_more: impl Fn(&Robot) -> Phrase + Send + Sync) -> Option<(Room, TrialResult)> {
        struct Retrace<F>(Recording, F);

        impl<F: Fn(&Robot) -> Phrase + Send + Sync> Strategy for Retrace<F> {
            fn decide(&mut self, robot: &Robot) -> Result<Move, Phrase> {
                self.0.decide(robot).map_err(|_| self.1(robot))
            }
        }

        let room = self.rooms.pop_front()?;
        let outcome = explore(&room, &mut Retrace(Recording(std::mem::take(&mut self.moves)), why_no_more));
        if outcome.is_err() {
            self.rooms.clear();
        }

        Some((room, outcome))
    }

    fn give_up(&mut self, cause: &Phrase) -> Option<(Room, TrialResult)> {
        self.sandbox = None;
        self.is_sent = false;
        self.conclude(|_| cause.clone())
    }
}

impl Trials for ScriptTrials {
    fn begin(&mut self, rooms: Vec<Room>) {
        self.rooms = rooms.into();
        self.is_sent = false;
    }

    fn poll(&mut self, wait: Duration) -> Result<Option<(Room, TrialResult)>, Phrase> {
        if self.is_idle() {
            return Ok(None);
        }
        let patience = self.patience;
        let sandbox = match &mut self.sandbox {
            Some(sandbox) => sandbox,
            none => none.insert(Sandbox::start(patience)?),
        };
        if !std::mem::replace(&mut self.is_sent, true) {
            let places = self.rooms.iter().map(ScriptRoom::room).collect();
            sandbox.send(&Request::Walk { source: self.script.source.to_string(), places, patience, is_trial: true });
        }

        match sandbox.receive(wait) {
            Ok(Some(Reply::Steps(steps))) => self.moves.extend(steps.into_iter().map(|Step(dir, _)| dir)),
            Ok(Some(Reply::End { fault, .. })) => {
                let source = self.script.source.clone();
                return Ok(self.conclude(|robot| {
                    let Some(fault) = &fault else { return phrase!("walk-no-route") };
                    explain(fault, &source, robot, patience).text
                }));
            }
            Ok(None | Some(Reply::Ready)) => {}
            Err(cause) if sandbox.is_ready() => return Ok(self.give_up(&cause)),
            Err(cause) => return Err(cause),
        }
        Ok(None)
    }

    fn is_idle(&self) -> bool {
        self.rooms.is_empty()
    }
}
