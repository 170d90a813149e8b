//! What a scene is, and how it is read off the stage again.

use crate::app::prelude::*;
use crate::app::render::view2d::Rig2d;
use crate::app::render::{CloseUp, ViewSettings};
use crate::app::sim::{Arrangement, Driver, LoadedLevel, Moment, PlayRange, RoomSource, Stage};
use crate::puzzle::PuzzleKind;

/// Steps a second. A trap is tried many times, so its robot hurries.
const TRAP_SPEED: usize = 15;

/// Spawn it to put it on stage, together with the components by which a mode asks for more, such as a game. Those that
/// are `Clone` outlast a restart. Of several scenes in one frame, the last counts.
///
/// Options that are `None` stay as the user has set them.
#[derive(Component, Clone, Default)]
#[require(Name::new("Scene"))]
pub struct Scene {
    pub room_source: Option<RoomSource>,
    pub second_room: Option<SecondRoom>,
    /// One for each robot. Two or more race each other.
    pub drivers: Vec<Driver>,
    /// Whether the drivers are only the room's suggestion, and do not count as picked by the user.
    pub is_suggestion: bool,
    pub hand: Option<Hand>,
    pub range: PlayRange,
    /// Whether it carries on from the last scene, so that the camera stays where the user has put it.
    pub keeps_camera: bool,
    /// Steps a second. With none, a scene that keeps the camera keeps the speed, and any other gets one that suits it.
    pub speed: Option<usize>,
    pub view: Option<ViewSettings>,
    /// In the 2D view; with none, the whole room.
    pub close_up: Option<CloseUp>,
    /// In a build area: the cells that its builder has turned from floor into wall, or from wall into floor. In a
    /// trap: its blocks.
    pub rebuilt: Vec<Cell>,
    /// For a player who goes on with a walk.
    pub game: Option<GameSoFar>,
}

/// A room to be seen beside the first, with robots of its own.
#[derive(Clone)]
pub struct SecondRoom {
    pub level: LoadedLevel,
    pub drivers: Vec<Driver>,
}

#[derive(Clone, Default)]
pub struct GameSoFar {
    pub walked: Vec<Dir>,
    /// Hints and undos.
    pub helps: u32,
    /// How often the player had set off in this room before.
    pub attempt: u32,
    /// In a puzzle: one bit for each trick that the player had met before. The adversary aims for the others.
    pub tricks_met: u8,
}

impl GameSoFar {
    /// For a puzzle that is solved once, not mastered: the adversary always gives its hardest answer, so the same
    /// moves get the same answers whenever they are made.
    pub fn without_tricks(walked: Vec<Dir>) -> Self {
        Self { walked, tricks_met: u8::MAX, ..Self::default() }
    }
}

impl Scene {
    pub fn of_level(level: LoadedLevel) -> Self {
        Self { room_source: Some(RoomSource::Level(level)), ..Self::default() }
    }

    pub fn new(room_source: RoomSource, drivers: Vec<Driver>) -> Self {
        Self { room_source: Some(room_source), drivers, ..Self::default() }
    }

    /// A level played as its puzzle. A trap's robot first shows its way through the empty room.
    pub fn of_puzzle(level: LoadedLevel, game: GameSoFar) -> Self {
        let kind = level.level.puzzle;
        let scene = Self { game: Some(game), ..Self::new(RoomSource::Puzzle(level), vec![Driver::Player]) };
        let Some(PuzzleKind::Trap { strategy, .. }) = kind else { return scene };
        Self { drivers: vec![Driver::Strategy(strategy)], speed: Some(TRAP_SPEED), ..scene }
    }

    /// An empty stage, on which a room can be drawn.
    pub fn blank() -> Self {
        Self::new(RoomSource::Drawing, Vec::new()).carrying_on()
    }

    /// The same with the camera, the speed and the view as the user has them by now.
    pub fn carrying_on(self) -> Self {
        Self { keeps_camera: true, speed: None, view: None, ..self }
    }

    /// Each room with those who walk in it.
    pub fn rooms(&self) -> impl Iterator<Item = (RoomSource, &[Driver])> {
        let first = self.room_source.clone().map(|room_source| (room_source, &self.drivers[..]));
        let second = self.second_room.as_ref().map(|room| (RoomSource::Level(room.level.clone()), &room.drivers[..]));
        first.into_iter().chain(second)
    }

    /// Whether it leaves everything open.
    #[cfg(not(target_arch = "wasm32"))]
    pub fn is_empty(&self) -> bool {
        self.room_source.is_none()
            && self.drivers.is_empty()
            && self.hand.is_none()
            && self.range == PlayRange::WHOLE
            && self.view.is_none()
    }

    pub fn level(&self) -> Option<&LoadedLevel> {
        self.room_source.as_ref()?.level()
    }

    /// Whether it has a puzzle's level and names nobody to walk it, so that it is meant to be played.
    pub fn is_bare_puzzle(&self) -> bool {
        self.drivers.is_empty() && self.level().is_some_and(|level| level.level.puzzle.is_some())
    }

    pub fn lattice(&self) -> Lattice {
        match &self.room_source {
            Some(RoomSource::Level(level) | RoomSource::Puzzle(level)) => level.facts.room.lattice(),
            Some(RoomSource::BuildArea(build_area)) => build_area.lattice,
            _ => Lattice::Square,
        }
    }
}

#[derive(SystemParam)]
pub struct SceneOnStage<'w, 's> {
    pub stage: Stage<'w, 's>,
    scene: Query<'w, 's, (Entity, &'static Scene), With<Arrangement>>,
    view: Res<'w, ViewSettings>,
    rig: Res<'w, Rig2d>,
}

impl SceneOnStage<'_, '_> {
    /// The entity of the stage, and the scene as it was put there.
    pub fn get(&self) -> Option<(Entity, &Scene)> {
        self.scene.single().ok()
    }

    /// What is on stage now, from this step on.
    pub fn capture(&self) -> Scene {
        let Stage { robots, playhead, .. } = &self.stage;
        let from = Moment::Step(playhead.step());
        Scene {
            room_source: self.stage.room_source().cloned(),
            drivers: self.get().map(|(_, scene)| scene.drivers.clone()).unwrap_or_default(),
            hand: robots.focused().map(|robot| robot.hand),
            range: PlayRange { from, to: if playhead.is_playing() { Moment::End } else { from } },
            speed: Some(playhead.steps_per_second()),
            view: Some(*self.view),
            close_up: self.rig.close_up(),
            ..Scene::default()
        }
    }
}
