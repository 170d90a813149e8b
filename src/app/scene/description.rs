//! What a scene is, how it is put on stage, and how it is read off the stage again.

use crate::app::prelude::*;
use crate::app::render::view2d::Rig;
use crate::app::render::{CloseUp, ResetCamera, ViewSettings};
use crate::app::sim::{Annex, Cue, Driver, Ground, LoadedLevel, Moment, Stage, Staging, suitable_speed};

/// What it leaves open stays as the user has it.
#[derive(Clone, Default)]
pub struct Scene {
    pub ground: Option<Ground>,
    pub annex: Option<Annex>,
    /// Several race.
    pub drivers: Vec<Driver>,
    /// Whether they only come along with the room, and do not count as picked by the user.
    pub is_suggestion: bool,
    pub hand: Option<Hand>,
    pub cue: Cue,
    /// Steps a second; with none, what suits the room.
    pub speed: Option<usize>,
    pub view: Option<ViewSettings>,
    /// In the 2D view; with none, the whole room.
    pub close_up: Option<CloseUp>,
    /// In a field: the cells that its builder has turned from floor into wall, or from wall into floor.
    pub rebuilt: Vec<Cell>,
    /// For a player who goes on after a reload.
    pub game: Option<GameSoFar>,
}

/// The fields are those of a [`Staging`].
#[derive(Clone)]
pub struct GameSoFar {
    pub walked: Vec<Dir>,
    pub helps: u32,
    pub attempt: u32,
}

impl Scene {
    pub fn of_level(level: LoadedLevel) -> Self {
        Self { ground: Some(Ground::Level(level)), ..Self::default() }
    }

    /// Whether it leaves everything open.
    #[cfg(not(target_arch = "wasm32"))]
    pub fn is_empty(&self) -> bool {
        self.ground.is_none()
            && self.drivers.is_empty()
            && self.hand.is_none()
            && self.cue == Cue::WHOLE
            && self.view.is_none()
    }

    pub fn level(&self) -> Option<&LoadedLevel> {
        self.ground.as_ref()?.level()
    }

    pub fn lattice(&self) -> Lattice {
        match &self.ground {
            Some(Ground::Level(level)) => level.facts.room.lattice(),
            Some(Ground::Field(field)) => field.lattice,
            _ => Lattice::Square,
        }
    }
}

/// Stages a scene as it is, without touching the user's choice of level and strategy.
#[derive(Event)]
pub struct ShowScene(pub Scene);

pub(super) fn plugin(app: &mut App) {
    app.add_observer(show_scene);
}

fn show_scene(shown: On<ShowScene>, mut view: ResMut<ViewSettings>, mut commands: Commands) {
    let scene = &shown.0;
    let Some(ground) = scene.ground.clone() else { return };
    *view = scene.view.unwrap_or(*view);
    commands.trigger(ResetCamera { close_up: scene.close_up, floor: scene.view.and_then(|view| view.floor) });
    let cells = scene.level().map_or(0, |level| level.facts.room.cells());
    commands.trigger(Staging {
        annex: scene.annex.clone(),
        cue: scene.cue,
        speed: Some(scene.speed.unwrap_or(suitable_speed(cells))),
        ..Staging::new(ground, scene.drivers.clone(), scene.hand.unwrap_or_default())
    });
}

#[derive(SystemParam)]
pub struct SceneOnStage<'w, 's> {
    pub stage: Stage<'w, 's>,
    view: Res<'w, ViewSettings>,
    rig: Res<'w, Rig>,
}

impl SceneOnStage<'_, '_> {
    /// What is on stage now, from this step on.
    pub fn capture(&self) -> Scene {
        let Stage { robots, playhead, .. } = &self.stage;
        let from = Moment::Step(playhead.step());
        let in_first_room = |staging: &Staging| {
            staging.drivers[..staging.annex.as_ref().map_or(staging.drivers.len(), |annex| annex.first_lane.0)].to_vec()
        };
        Scene {
            ground: self.stage.ground().cloned(),
            drivers: self.stage.staging().map(in_first_room).unwrap_or_default(),
            hand: robots.lead().map(|robot| robot.hand),
            cue: Cue { from, to: if playhead.is_playing() { Moment::End } else { from } },
            speed: Some(playhead.steps_per_second()),
            view: Some(*self.view),
            close_up: self.rig.close_up(),
            ..Scene::default()
        }
    }
}
