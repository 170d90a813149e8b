//! Robots as entities, and who drives them.

use super::Playhead;
use super::player::Player;
use super::scripts::ScriptLog;
use crate::app::prelude::*;
use crate::explore::{Move, Reading, Recorder, Recording, Robot, Stepper, Strategy, Timeline};
use crate::formats::TourFile;
use crate::grid::bounding_box;
use crate::scripts::{Script, SharedTranscript};
use crate::strategies::{Entry, ROVER};

/// The most that share a stage.
pub const MOST_ROBOTS: usize = 4;

/// Who chooses a robot's moves.
#[derive(Component, Clone, Debug, PartialEq)]
pub enum Driver {
    Strategy(&'static Entry),
    /// A command that the user typed or passed as a flag. No file or link can set one.
    #[cfg(not(target_arch = "wasm32"))]
    Program(String),
    Script(Script),
    /// Moves that are known, and who made them: `optimal`, `offline`, `player`, or what a tour file says.
    Recording {
        author: String,
        moves: Arc<[Dir]>,
    },
    /// The same under a name of its own: a pupil's, or one from a slide.
    Named {
        name: Phrase,
        moves: Arc<[Dir]>,
    },
    Player,
}

impl Driver {
    /// The solver's tour.
    pub fn solved(moves: Arc<[Dir]>, is_optimal: bool) -> Self {
        Self::Recording { author: if is_optimal { "optimal" } else { "offline" }.into(), moves }
    }

    /// Its moves, if they are known beforehand.
    pub fn recorded(&self) -> Option<&Arc<[Dir]>> {
        match self {
            Self::Recording { moves, .. } | Self::Named { moves, .. } => Some(moves),
            _ => None,
        }
    }

    /// Whether its tour was planned with the map.
    pub fn has_map(&self) -> bool {
        TourFile::is_planned_by(self.id())
    }

    /// Whether it can walk on this lattice.
    pub fn suits(&self, lattice: Lattice) -> bool {
        self.entry().is_none_or(|entry| entry.lattices.contains(&lattice))
    }

    /// Itself, or Rover on a lattice that it is not made for.
    pub fn or_stand_in(&self, lattice: Lattice) -> Self {
        if self.suits(lattice) { self.clone() } else { Self::Strategy(&ROVER) }
    }

    /// A person needs none: see [`Player`]. A script is started once its room is known.
    pub fn start(&self, lattice: Lattice, hand: Hand) -> Option<Box<dyn Strategy>> {
        let started = match self {
            Self::Strategy(entry) => entry.check_lattice(lattice).map(|()| entry.start(hand)),
            #[cfg(not(target_arch = "wasm32"))]
            Self::Program(command) => {
                use crate::strategies::program::{DEFAULT_PATIENCE, Program};
                Program::start(command, DEFAULT_PATIENCE).map(|program| Box::new(program) as _)
            }
            Self::Recording { moves, .. } | Self::Named { moves, .. } => Ok(Box::new(Recording(moves.to_vec())) as _),
            Self::Player | Self::Script(_) => return None,
        };
        Some(started.unwrap_or_else(|cause| Box::new(Stalled(cause))))
    }

    /// What a tour file calls it.
    pub fn id(&self) -> &str {
        match self {
            Self::Strategy(entry) => entry.id,
            #[cfg(not(target_arch = "wasm32"))]
            Self::Program(_) => "program",
            Self::Recording { author, .. } => author,
            Self::Named { .. } => "recording",
            Self::Script(_) => "script",
            Self::Player => "player",
        }
    }

    pub fn entry(&self) -> Option<&'static Entry> {
        if let Self::Strategy(entry) = self { Some(entry) } else { None }
    }

    pub fn script(&self) -> Option<&Script> {
        if let Self::Script(script) = self { Some(script) } else { None }
    }

    fn message(&self) -> String {
        match (self, self.id()) {
            (Self::Strategy(_), id) => format!("strategy-{id}"),
            (_, id @ ("optimal" | "offline" | "player" | "program" | "script")) => format!("driver-{id}"),
            _ => "driver-recording".into(),
        }
    }

    pub fn name(&self) -> Phrase {
        match self {
            Self::Named { name, .. } => name.clone(),
            Self::Script(script) => script.name.as_str().into(),
            _ => phrase!(self.message()),
        }
    }

    pub fn about(&self) -> Phrase {
        if let Self::Named { .. } = self { phrase!("driver-named") } else { phrase!(self.message() + ".about") }
    }
}

/// A robot's place among those on stage, from 0. The pane of the same lane shows it.
#[derive(Component, Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Lane(pub usize);

#[derive(Component, Clone, Copy)]
pub struct WallHand(pub Hand);

/// Where the simulation has got to with a robot. That is usually ahead of what is shown.
#[derive(Component, Deref, DerefMut)]
pub(super) struct Walk(pub Stepper);

/// The driver's state machine, until the walk ends.
#[derive(Component)]
pub(super) struct ActiveStrategy(pub Box<dyn Strategy>);

/// All that a robot has done.
#[derive(Component)]
pub struct Track {
    pub timeline: Timeline,
    /// The box around the visited cells, from each step at which it grew.
    reach: Vec<(usize, [Cell; 2])>,
}

impl Track {
    pub fn new(lattice: Lattice) -> Self {
        Self { timeline: Timeline::new(lattice), reach: Vec::new() }
    }

    /// The box around the cells visited by `step`.
    pub fn reach(&self, step: usize) -> [Cell; 2] {
        let count = self.reach.partition_point(|&(since, _)| since <= step);
        self.reach[..count].last().map(|&(_, bounds)| bounds).unwrap_or_default()
    }
}

impl Recorder for Track {
    fn arrived(&mut self, stepper: &Stepper, reading: Reading) {
        self.timeline.arrived(stepper, reading);
        let before = self.reach.last().map(|&(_, bounds)| bounds);
        let after = bounding_box(before.into_iter().flatten().chain([stepper.position()]));
        self.reach.extend(after.filter(|_| after != before).map(|bounds| (stepper.robot().steps(), bounds)));
    }

    fn decided(&mut self, stepper: &Stepper, choice: &Move) {
        self.timeline.decided(stepper, choice);
    }
}

/// One robot on stage, to be read.
#[derive(Clone, Copy)]
pub struct RobotRef<'a> {
    pub entity: Entity,
    pub driver: &'a Driver,
    pub hand: Hand,
    pub stepper: &'a Stepper,
    pub timeline: &'a Timeline,
    pub player: Option<&'a Player>,
    pub transcript: Option<&'a SharedTranscript>,
}

impl RobotRef<'_> {
    pub fn has_ended(self) -> bool {
        self.stepper.has_ended()
    }

    /// The length of the tour, once it is complete.
    pub fn total(self) -> Option<usize> {
        self.stepper.total()
    }

    /// Whether a person is walking, who must see only what the robot has sensed.
    pub fn is_blind(self) -> bool {
        self.player.is_some() && self.total().is_none()
    }

    /// The number of its move that is made or under way at the playhead. At the end of a walk that has broken off, it
    /// is that of the move which was never made.
    pub fn move_at(self, playhead: &Playhead) -> usize {
        let steps = self.timeline.steps();
        playhead.step_begun().min(steps) + usize::from(self.stepper.failure().is_some() && playhead.step() >= steps)
    }

    /// Its moves so far, to be replayed.
    pub fn recording(self) -> Driver {
        Driver::Recording { author: self.driver.id().into(), moves: self.timeline.moves().into() }
    }
}

/// The robots that walk on stage.
#[derive(SystemParam)]
pub struct Robots<'w, 's> {
    robots: Query<
        'w,
        's,
        (
            Entity,
            &'static Lane,
            &'static Driver,
            &'static WallHand,
            &'static Walk,
            &'static Track,
            Option<&'static Player>,
            Option<&'static ScriptLog>,
        ),
    >,
}

impl Robots<'_, '_> {
    pub fn in_lane(&self, lane: Lane) -> Option<RobotRef<'_>> {
        let (entity, _, driver, hand, walk, track, player, log) = self.robots.iter().find(|robot| *robot.1 == lane)?;
        Some(RobotRef {
            entity,
            driver,
            hand: hand.0,
            stepper: walk,
            timeline: &track.timeline,
            player,
            transcript: log.map(|log| &log.0),
        })
    }

    /// Lane by lane.
    pub fn iter(&self) -> impl Iterator<Item = RobotRef<'_>> {
        (0..MOST_ROBOTS).map_while(|lane| self.in_lane(Lane(lane)))
    }

    pub fn count(&self) -> usize {
        self.robots.iter().len()
    }

    /// The first robot, which in most modes is the only one.
    pub fn lead(&self) -> Option<RobotRef<'_>> {
        self.in_lane(Lane(0))
    }

    /// The last step recorded for any of them.
    pub fn last_step(&self) -> usize {
        self.iter().map(|robot| robot.timeline.steps()).max().unwrap_or(0)
    }

    pub fn have_ended(&self) -> bool {
        self.iter().all(RobotRef::has_ended)
    }

    /// The player's robot, while it is not home yet.
    pub fn steered(&self) -> Option<RobotRef<'_>> {
        self.lead().filter(|robot| robot.player.is_some() && !robot.has_ended())
    }

    /// The player's robot, once its tour is complete.
    pub fn steered_home(&self) -> Option<RobotRef<'_>> {
        self.lead().filter(|robot| robot.player.is_some() && robot.total().is_some())
    }
}

/// Stands in for a strategy that could not be started or was stopped, and says why at the next move.
pub(super) struct Stalled(pub Phrase);

impl Strategy for Stalled {
    fn decide(&mut self, _: &Robot) -> Result<Move, Phrase> {
        Err(self.0.clone())
    }
}
