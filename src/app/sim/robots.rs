//! Robots as entities: spawning one, and reading those on stage.

use super::cells::{CellKind, CellPosition};
use super::player::Player;
use super::room::AtStart;
use super::scripts::ScriptLog;
use super::{Driver, InRoom, Occupants, Playhead, Pose, Props, Rooms};
use crate::app::prelude::*;
use crate::explore::{Move, Recorder, SensorReading, Stepper, Strategy, Timeline};
use crate::grid::bounding_box;
use crate::scripts::SharedTranscript;

/// The most robots that share a stage.
pub const MOST_ROBOTS: usize = 4;

/// On the one robot that keys steer, and that the panels tell of.
#[derive(Component)]
pub struct Focus;

/// A robot's colour, as an index into the palette's series.
#[derive(Component, Clone, Copy)]
struct SeriesColour(usize);

#[derive(Component, Clone, Copy)]
struct WallHand(Hand);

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
    fn arrived(&mut self, stepper: &Stepper, reading: SensorReading) {
        self.timeline.arrived(stepper, reading);
        let before = self.reach.last().map(|&(_, bounds)| bounds);
        let after = bounding_box(before.into_iter().flatten().chain([stepper.position()]));
        self.reach.extend(after.filter(|_| after != before).map(|bounds| (stepper.robot().steps(), bounds)));
    }

    fn decided(&mut self, stepper: &Stepper, choice: &Move) {
        self.timeline.decided(stepper, choice);
    }
}

/// A command that makes an entity a robot at the start of a room.
pub struct NewRobot {
    pub room: Entity,
    pub driver: Driver,
    pub hand: Hand,
    pub colour: usize,
    /// The moves that a person has made already.
    pub walked: Vec<Dir>,
}

impl EntityCommand for NewRobot {
    type Out = ();

    fn apply(self, mut robot: EntityWorldMut) {
        let Self { room, driver, hand, colour, walked } = self;
        let Some(stepper) = robot.world().get::<AtStart>(room).map(|at_start| Stepper::clone(at_start)) else { return };
        let lattice = stepper.robot().lattice();
        let pose = Pose::at(lattice, stepper.position(), stepper.robot().heading());
        robot.insert((Name::new("Robot"), InRoom(room), WallHand(hand), SeriesColour(colour), pose));
        robot.insert((driver.clone(), Walk(stepper), Track::new(lattice)));
        if let Some(strategy) = driver.start(lattice, hand) {
            robot.insert(ActiveStrategy(strategy));
        } else if driver == Driver::Player {
            robot.insert(Player::after(walked));
        }
    }
}

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, reveal_maps.in_set(FrameSet::Start));
}

/// A robot that follows a planned tour has the map, and so has every robot in a puzzle.
fn reveal_maps(
    mut robots: Query<(&Driver, &InRoom, &mut Track), Changed<Track>>,
    puzzles: Query<(), With<Props>>,
    cells: Query<(&CellPosition, &CellKind)>,
) {
    for (driver, &InRoom(room), mut track) in &mut robots {
        if track.timeline.has_map() || !(driver.has_map() || puzzles.contains(room)) {
            continue;
        }
        let floor = cells.iter().filter(|(position, kind)| position.room == room && **kind == CellKind::Floor);
        track.timeline.reveal_map(floor.map(|(position, _)| position.cell));
    }
}

/// One robot on stage, to be read.
#[derive(Clone, Copy)]
pub struct RobotRef<'a> {
    pub entity: Entity,
    pub room: Entity,
    /// An index into the palette's series.
    pub colour: usize,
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

    /// Whether a person steers it, and is not home yet.
    pub fn is_steered(self) -> bool {
        self.player.is_some() && !self.has_ended()
    }

    /// Whether a person is walking, who must see only what the robot has sensed.
    pub fn is_blind(self) -> bool {
        self.player.is_some() && self.total().is_none() && !self.timeline.has_map()
    }

    /// The number of its move that is made or under way at the playhead. At the end of a walk that has broken off, it
    /// is that of the move which was never made.
    pub fn move_at(self, playhead: &Playhead) -> usize {
        let steps = self.timeline.steps();
        playhead.step_begun().min(steps) + usize::from(self.stepper.failure().is_some() && playhead.step() >= steps)
    }

    /// If a person steers it: their moves, with those that it has yet to make.
    pub fn planned_moves(self) -> Option<Vec<Dir>> {
        Some(self.player?.planned_moves(self.timeline))
    }

    /// Its moves so far, to be replayed.
    pub fn recording(self) -> Driver {
        Driver::Recording { author: self.driver.id().into(), moves: self.timeline.moves().into() }
    }
}

/// The robots that walk on stage.
#[derive(SystemParam)]
pub struct Robots<'w, 's> {
    stage: Query<'w, 's, &'static Rooms>,
    rooms: Query<'w, 's, &'static Occupants>,
    focus: Query<'w, 's, Entity, With<Focus>>,
    walking: Query<
        'w,
        's,
        (
            &'static InRoom,
            &'static SeriesColour,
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
    pub fn get(&self, entity: Entity) -> Option<RobotRef<'_>> {
        let (room, colour, driver, hand, walk, track, player, log) = self.walking.get(entity).ok()?;
        Some(RobotRef {
            entity,
            room: room.0,
            colour: colour.0,
            driver,
            hand: hand.0,
            stepper: walk,
            timeline: &track.timeline,
            player,
            transcript: log.map(|log| &log.0),
        })
    }

    /// Room by room, in the order in which they came.
    pub fn iter(&self) -> impl Iterator<Item = RobotRef<'_>> {
        let rooms = self.rooms.iter_many(self.stage.iter().flat_map(RelationshipTarget::iter));
        rooms.flat_map(RelationshipTarget::iter).filter_map(|robot| self.get(robot))
    }

    pub fn count(&self) -> usize {
        self.walking.iter().len()
    }

    pub fn focused(&self) -> Option<RobotRef<'_>> {
        self.get(self.focus.single().ok()?)
    }

    /// The last step recorded for any of them.
    pub fn last_step(&self) -> usize {
        self.iter().map(|robot| robot.timeline.steps()).max().unwrap_or(0)
    }

    pub fn have_ended(&self) -> bool {
        self.iter().all(RobotRef::has_ended)
    }

    /// The robot with the focus, while a person steers it.
    pub fn steered(&self) -> Option<RobotRef<'_>> {
        self.focused().filter(|robot| robot.is_steered())
    }

    pub fn all_steered(&self) -> impl Iterator<Item = RobotRef<'_>> {
        self.iter().filter(|robot| robot.is_steered())
    }

    /// The robot with the focus, once a person has steered it through a complete tour.
    pub fn steered_home(&self) -> Option<RobotRef<'_>> {
        self.focused().filter(|robot| robot.player.is_some() && robot.total().is_some())
    }
}
