//! Putting a room and its robots on stage. Nothing else spawns them.

use super::cells::{self, CellKind, Place};
use super::player::Player;
use super::robots::{ActiveStrategy, Walk};
use super::{Contest, Cue, Driver, Field, Lane, LoadedLevel, MOST_ROBOTS, Playhead, Pose, Track, WallHand};
use crate::adversaries::Kind;
use crate::app::prelude::*;
use crate::explore::{Sensor, Stepper};
use crate::grid::bounding_box;

/// What the robots walk in.
#[derive(Clone)]
pub enum Ground {
    Level(LoadedLevel),
    Adversary {
        kind: Kind,
        size: usize,
    },
    Field(Field),
    /// Whoever draws it lays its cells.
    Drawing,
}

impl Ground {
    pub fn level(&self) -> Option<&LoadedLevel> {
        if let Self::Level(level) = self { Some(level) } else { None }
    }
}

/// A second flat room, to be seen beside the first. Its cells lie one floor up, where the first room's robots cannot
/// get.
#[derive(Clone)]
pub struct Annex {
    pub level: LoadedLevel,
    /// The robots from this lane on walk in it.
    pub first_lane: Lane,
}

impl Annex {
    const FLOOR: i32 = 1;
}

/// Trigger it to replace what is on stage; of several in one frame, the last counts. The room entity keeps it, so that
/// the same can be staged again.
#[derive(Event, Component, Clone)]
pub struct Staging {
    pub ground: Ground,
    pub annex: Option<Annex>,
    pub drivers: Vec<Driver>,
    pub hand: Hand,
    pub cue: Cue,
    /// Steps a second; with none, as before.
    pub speed: Option<usize>,
    /// What the player has walked already, and with how many hints and undos.
    pub walked: Vec<Dir>,
    pub helps: u32,
    /// In a game for stars: how often the player has set off in this room before.
    pub attempt: Option<u32>,
    /// Whether the player is shown what to do.
    pub is_coached: bool,
    /// What has been built in a field already, in order.
    pub built: Vec<(Cell, CellKind)>,
}

impl Staging {
    /// Plays from the start.
    pub fn new(ground: Ground, drivers: Vec<Driver>, hand: Hand) -> Self {
        Self {
            ground,
            annex: None,
            drivers,
            hand,
            cue: Cue::WHOLE,
            speed: None,
            walked: Vec::new(),
            helps: 0,
            attempt: None,
            is_coached: false,
            built: Vec::new(),
        }
    }

    /// The annex, if the robot of this lane walks there.
    pub fn annex_of(&self, lane: Lane) -> Option<&Annex> {
        self.annex.as_ref().filter(|annex| lane >= annex.first_lane)
    }

    /// The box around a level's floor. With an annex it holds both rooms, so that they are shown at one scale.
    pub fn bounds(&self, lane: Lane) -> Option<[Cell; 2]> {
        let own = self.ground.level()?.facts.bounds;
        let Some(annex) = &self.annex else { return Some(own) };
        let floor = self.annex_of(lane).map_or(0, |_| Annex::FLOOR);
        bounding_box([own, annex.level.facts.bounds].into_iter().flatten().map(|cell| cell.on_floor(floor)))
    }

    pub fn for_player(ground: Ground) -> Self {
        Self::new(ground, vec![Driver::Player], Hand::Left)
    }

    pub fn game(level: &LoadedLevel, attempt: u32) -> Self {
        Self { attempt: Some(attempt), ..Self::for_player(Ground::Level(level.at_attempt(attempt))) }
    }
}

/// On a room that was staged for a drawing.
#[derive(Component)]
pub struct Blank;

#[derive(Resource, Default)]
struct NextStaging(Option<Staging>);

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<NextStaging>()
        .add_observer(remember)
        .add_systems(Update, (stage, hand_over_maps, super::scripts::start_scripts).chain().in_set(FrameSet::Stage));
}

fn remember(staging: On<Staging>, mut next: ResMut<NextStaging>, mut commands: Commands) {
    next.0 = Some(staging.clone());
    commands.stay_awake();
}

/// A robot belongs to its room and goes with it.
#[derive(Component)]
#[relationship(relationship_target = Occupants)]
pub struct InRoom(pub Entity);

#[derive(Component)]
#[relationship_target(relationship = InRoom, linked_spawn)]
pub struct Occupants(Vec<Entity>);

fn stage(
    mut next: ResMut<NextStaging>,
    old: Option<Single<(Entity, &Staging)>>,
    mut playhead: ResMut<Playhead>,
    mut commands: Commands,
) {
    let Some(staging) = next.0.take() else { return };
    let old_level = old
        .as_ref()
        .filter(|old| old.1.annex.is_none() && staging.annex.is_none())
        .and_then(|old| old.1.ground.level());
    if !old_level.zip(staging.ground.level()).is_some_and(|(old, new)| old.is(new)) {
        lay_cells(&staging, &mut commands);
    }
    if let Some(old) = old {
        commands.entity(old.0).despawn();
    }

    let mut room = commands.spawn((Name::new("Room"), staging.clone()));
    let at_start = match &staging.ground {
        Ground::Level(level) => Some(Stepper::on(&&*level.facts.room)),
        &Ground::Adversary { kind, size } => {
            let contest = Contest::new(kind, size);
            let stepper = Stepper::new(contest.opening());
            room.insert(contest);
            Some(stepper)
        }
        Ground::Field(field) => Some(Stepper::new(field.opening())),
        Ground::Drawing => {
            room.insert(Blank);
            None
        }
    };
    let room = room.id();
    if let Some(at_start) = at_start {
        spawn_robots(&staging, room, &at_start, &mut commands);
    }

    if let Some(speed) = staging.speed {
        playhead.set_steps_per_second(speed);
    }
    if staging.drivers == [Driver::Player] {
        playhead.follow_player_from(staging.walked.len());
    } else {
        playhead.cue(staging.cue);
    }
}

fn lay_cells(staging: &Staging, commands: &mut Commands) {
    let room = staging.ground.level().map(|level| level.facts.room.clone());
    let floor =
        room.into_iter().flat_map(|room| room.grid().all_cells().filter(move |&cell| room.grid().is_free(cell)));
    commands.queue(cells::lay_floor(floor));
    if let Some(annex) = &staging.annex {
        let floor =
            annex.level.facts.room.free_cells().map(|cell| (cell.on_floor(Annex::FLOOR), Some(CellKind::Floor)));
        commands.queue(cells::set(floor.collect::<Vec<_>>()));
    }
    if let Ground::Field(field) = staging.ground {
        let built = staging.built.clone().into_iter().map(|(cell, kind)| (cell, Some(kind)));
        commands.queue(cells::set(field.cells().chain(built)));
    }
}

fn spawn_robots(staging: &Staging, room: Entity, at_start: &Stepper, commands: &mut Commands) {
    for (lane, driver) in staging.drivers.iter().take(MOST_ROBOTS).enumerate() {
        let stepper = staging.annex_of(Lane(lane)).map_or_else(
            || at_start.clone(),
            |annex| {
                let (lattice, start, heading) = (&*annex.level.facts.room).opening();
                Stepper::new((lattice, start.on_floor(Annex::FLOOR), heading)).with_battery(annex.level.battery())
            },
        );
        let mut robot = spawn_robot(room, Lane(lane), driver, staging.hand, stepper, commands);
        if *driver == Driver::Player {
            robot.insert(Player::new(&staging.walked, staging.helps));
        }
    }
}

pub(super) fn spawn_robot<'a>(
    room: Entity,
    lane: Lane,
    driver: &Driver,
    hand: Hand,
    stepper: Stepper,
    commands: &'a mut Commands,
) -> EntityCommands<'a> {
    let (lattice, start, heading) = (stepper.robot().lattice(), stepper.position(), stepper.robot().heading());
    let mut robot = commands.spawn((
        Name::new("Robot"),
        InRoom(room),
        lane,
        driver.clone(),
        WallHand(hand),
        Walk(stepper),
        Track::new(lattice),
        Pose::at(lattice, start, heading),
    ));
    if let Some(strategy) = driver.start(lattice, hand) {
        robot.insert(ActiveStrategy(strategy));
    }
    robot
}

fn hand_over_maps(mut robots: Query<(&Driver, &mut Track), Added<Track>>, cells: Query<(&Place, &CellKind)>) {
    for (_, mut track) in robots.iter_mut().filter(|(driver, _)| driver.has_map()) {
        let floor = cells.iter().filter(|(_, kind)| **kind == CellKind::Floor);
        track.timeline.hand_over_map(floor.map(|(place, _)| place.0));
    }
}
