//! The ladder of exercises. Each is judged on many rooms, so that moves which are typed in do not pass.

use std::time::Duration;

use include_dir::include_dir;

use super::{Script, ScriptTrials, Trials};
use crate::explore::explore;
use crate::grid::generate::{Kind, Recipe};
use crate::grid::{Cell, Dir, Grid, Hand, Lattice, Plan, Room};
use crate::i18n::{Phrase, phrase};
use crate::scenery::Scenery;
use crate::strategies::{self, DFS, Entry, SMART_DFS};

static STARTERS: include_dir::Dir<'_> = include_dir!("$CARGO_MANIFEST_DIR/assets/exercises");

/// The message `exercise-<id>` is its name, with the attributes `.task` and `.hint-1` to `.hint-3`.
#[derive(Debug)]
pub struct Exercise {
    pub id: &'static str,
    goal: Goal,
    pub scenery: Scenery,
    /// By its number, from 0.
    room: fn(usize) -> Plan,
}

/// What the tours must come to, all together.
#[derive(Clone, Copy, Debug)]
enum Goal {
    /// At most so many hundredths of a strategy's steps.
    Share(usize, &'static Entry),
    /// Fewer steps than a strategy.
    Beat(&'static Entry),
    /// One step for each cell.
    NoWaste,
}

impl PartialEq for Exercise {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}

impl Exercise {
    pub const ROOMS: usize = 24;
    pub const HINTS: [&str; 3] = ["hint-1", "hint-2", "hint-3"];
    pub const ALL: [&Self; 8] = [
        &Self { id: "corridor", scenery: Scenery::Flat, goal: Goal::Share(100, &DFS), room: corridor },
        &Self {
            id: "bends",
            scenery: Scenery::Garden,
            goal: Goal::Share(100, &DFS),
            room: |number| if number % 3 == 1 { stairs(3 + number / 3) } else { narrow(Kind::Winding, 7, number) },
        },
        &Self {
            id: "maze",
            scenery: Scenery::Castle,
            goal: Goal::Share(100, &DFS),
            room: |number| narrow(Kind::Maze, 11, number),
        },
        &Self { id: "lawn", scenery: Scenery::Garden, goal: Goal::NoWaste, room: lawn },
        &Self {
            id: "anywhere",
            scenery: Scenery::Flat,
            goal: Goal::Share(100, &DFS),
            room: |number| mixed(Lattice::Square, number),
        },
        &Self {
            id: "honeycomb",
            scenery: Scenery::Garden,
            goal: Goal::Share(100, &DFS),
            room: |number| mixed([Lattice::Hex, Lattice::Triangle, Lattice::Cube][number % 3], number / 3),
        },
        &Self {
            id: "shortcuts",
            scenery: Scenery::Cave,
            goal: Goal::Share(70, &DFS),
            room: |number| mixed(Lattice::Square, number),
        },
        &Self {
            id: "champion",
            scenery: Scenery::Castle,
            goal: Goal::Beat(&SMART_DFS),
            room: |number| mixed(Lattice::Square, number),
        },
    ];

    pub fn named(id: &str) -> Option<&'static Self> {
        Self::ALL.into_iter().find(|exercise| exercise.id == id)
    }

    /// From 1.
    pub fn number(&self) -> usize {
        Self::ALL.iter().take_while(|other| **other != self).count() + 1
    }

    pub fn name(&self) -> Phrase {
        phrase!(format!("exercise-{}", self.id))
    }

    pub fn text(&self, attribute: &str) -> Phrase {
        phrase!(format!("exercise-{}.{attribute}", self.id))
    }

    /// Without the import at its top, which is there for the type checker.
    pub fn starter(&self) -> &'static str {
        let file =
            STARTERS.get_file(format!("{}.py", self.id)).and_then(|file| file.contents_utf8()).unwrap_or_default();
        file.split_once('\n').map_or(file, |(_, rest)| rest.trim_start())
    }

    pub fn room(&self, number: usize) -> Room {
        (self.room)(number).room().expect("every exercise's plans have a floor")
    }
}

fn hall(width: usize, height: usize, start: Cell, heading: Dir) -> Plan {
    Plan {
        grid: Grid::from_fn(Lattice::Square, [width, height, 1], |_| true),
        start: Some(start),
        heading: Some(heading),
        battery: None,
    }
}

fn corridor(number: usize) -> Plan {
    let length = 2 + (4 + number * 7) % 17;
    let last = length as i32 - 1;
    match number % 4 {
        0 => hall(length, 1, Cell::new(0, 0), Dir::E),
        1 => hall(1, length, Cell::new(0, 0), Dir::S),
        2 => hall(length, 1, Cell::new(last, 0), Dir::W),
        _ => hall(1, length, Cell::new(0, last), Dir::N),
    }
}

fn lawn(number: usize) -> Plan {
    hall(3 + (3 + number * 3) % 8, 4 + 2 * (number / 8), Cell::new(0, 0), Dir::E)
}

/// A path that bends at every step, so that no script gets by with a second step after each turn.
fn stairs(size: usize) -> Plan {
    let grid = Grid::from_fn(Lattice::Square, [size, size, 1], |cell| matches!(cell.x - cell.y, 0 | 1));
    Plan { grid, ..hall(size, size, Cell::new(0, 0), Dir::E) }
}

/// Corridors that are one cell wide, entered at a dead end.
fn narrow(kind: Kind, least_size: usize, number: usize) -> Plan {
    let mut plan =
        Recipe { width: 1, ..Recipe::on(Lattice::Square, kind, least_size + 2 * (number % 4), number as u64) }.plan();
    let exits =
        |cell| Lattice::Square.neighbours(cell).filter(|&(_, next)| plan.grid.is_free(next)).collect::<Vec<_>>();
    let end = plan.grid.free_cells().map(|cell| (cell, exits(cell))).find(|(_, exits)| exits.len() == 1);
    (plan.start, plan.heading) = end.map(|(cell, exits)| (cell, exits[0].0)).unzip();
    plan
}

fn mixed(lattice: Lattice, number: usize) -> Plan {
    let kind = [Kind::Scatter, Kind::Simple, Kind::Cave, Kind::Flat][number % 4];
    let least = match lattice {
        Lattice::Cube => 5,
        Lattice::Triangle => 12,
        _ => 8,
    };
    Recipe::on(lattice, kind, least + number / 3, number as u64).plan()
}

#[derive(Clone, Debug)]
pub enum Verdict {
    /// In the room of this number, after passing all before it.
    Failed {
        room: usize,
        cause: Phrase,
    },
    Finished(Score),
}

/// Steps in all rooms together.
#[derive(Clone, Debug)]
pub struct Score {
    pub steps: usize,
    /// The most that reach the goal.
    pub allowed: usize,
    /// Whether the goal is to enter no cell twice.
    pub forbids_waste: bool,
    /// The strategies that can walk all rooms, shortest first.
    pub rivals: Vec<(&'static Entry, usize)>,
}

impl Score {
    pub fn is_solved(&self) -> bool {
        self.steps <= self.allowed
    }
}

/// A script on its way through an exercise's rooms.
pub struct Judging {
    goal: Goal,
    trials: ScriptTrials,
    pub passed: usize,
    cells: usize,
    steps: usize,
    rivals: Vec<(&'static Entry, usize)>,
}

impl Judging {
    pub fn new(exercise: &Exercise, script: Script, patience: Duration) -> Self {
        let mut trials = ScriptTrials::new(script, patience);
        trials.begin((0..Exercise::ROOMS).map(|number| exercise.room(number)).collect());
        Self {
            goal: exercise.goal,
            trials,
            passed: 0,
            cells: 0,
            steps: 0,
            rivals: strategies::planners().map(|entry| (entry, 0)).collect(),
        }
    }

    /// Takes in at most one room.
    pub fn work(&mut self, wait: Duration) -> Option<Verdict> {
        let (room, tour) = match self.trials.poll(wait) {
            Ok(None) => return None,
            Ok(Some((room, Ok(tour)))) => (room, tour),
            Ok(Some((_, Err(crate::explore::Interrupted { cause, .. })))) | Err(cause) => {
                return Some(Verdict::Failed { room: self.passed, cause });
            }
        };
        self.passed += 1;
        self.cells += room.cells();
        self.steps += tour.steps();
        self.rivals.retain_mut(|(entry, steps)| {
            let tour =
                entry.start_on(room.lattice(), Hand::Left).ok().and_then(|mut rival| explore(&room, &mut *rival).ok());
            tour.map(|tour| *steps += tour.steps()).is_some()
        });
        (self.passed == Exercise::ROOMS).then(|| Verdict::Finished(self.score()))
    }

    fn score(&self) -> Score {
        let steps_of = |wanted| self.rivals.iter().find(|&&(entry, _)| entry == wanted).map_or(0, |&(_, steps)| steps);
        let allowed = match self.goal {
            Goal::Share(hundredths, entry) => steps_of(entry) * hundredths / 100,
            Goal::Beat(entry) => steps_of(entry).saturating_sub(1),
            Goal::NoWaste => self.cells,
        };
        let mut rivals = self.rivals.clone();
        rivals.sort_by_key(|&(_, steps)| steps);
        Score { steps: self.steps, allowed, forbids_waste: matches!(self.goal, Goal::NoWaste), rivals }
    }
}
