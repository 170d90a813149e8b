//! A robot against an adversary who builds the room as it is explored. The user may be either of them.

mod panels;

#[cfg(test)]
mod tests;

use crate::adversaries::Kind;
use crate::app::files::scripts::{OwnScript, Scripts};
use crate::app::panels::building::Strokes;
use crate::app::prelude::*;
use crate::app::render::ResetCamera;
use crate::app::scene::{Choices, ChosenStrategy, SceneOpened, next_strategy};
use crate::app::sim::optimum::search_when_ended;
use crate::app::sim::{Cue, Driver, Field, Ground, Moment, Stage, Staging};

const MODE: Mode = Mode::Duel;
pub const USUAL_SIZE: usize = 60;
const SIZES: [usize; 4] = [24, USUAL_SIZE, 600, 2000];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Adversary {
    BuiltIn(Kind),
    User,
}

impl Adversary {
    const ALL: [Self; 3] = [Self::BuiltIn(Kind::Corridor), Self::BuiltIn(Kind::Blocks), Self::User];

    fn name(self) -> Phrase {
        match self {
            Self::BuiltIn(kind) => kind.name(),
            Self::User => phrase!("duel-you"),
        }
    }
}

/// What the user has set up. Any change begins a new duel.
#[derive(Resource, Clone, Debug, PartialEq)]
struct Duel {
    adversary: Adversary,
    size: usize,
    /// Of the field that the user builds in. The built-in adversaries know only squares.
    field_lattice: Lattice,
    /// With none, these are as chosen in Watch.
    driver: Option<Driver>,
    hand: Option<Hand>,
}

impl Default for Duel {
    fn default() -> Self {
        Self {
            adversary: Adversary::BuiltIn(Kind::Blocks),
            size: USUAL_SIZE,
            field_lattice: Lattice::Square,
            driver: None,
            hand: None,
        }
    }
}

impl Duel {
    fn lattice(&self) -> Lattice {
        if self.adversary == Adversary::User { self.field_lattice } else { Lattice::Square }
    }

    fn driver(&self, chosen: &ChosenStrategy) -> Driver {
        match &self.driver {
            // Nobody can both build the room and not know it.
            Some(driver) if *driver != Driver::Player || self.adversary != Adversary::User => {
                driver.or_stand_in(self.lattice())
            }
            _ => chosen.on(self.lattice()),
        }
    }

    fn staging(&self, chosen: &ChosenStrategy) -> Staging {
        let (ground, cue, speed) = match self.adversary {
            Adversary::BuiltIn(kind) => (Ground::Adversary { kind, size: self.size }, Cue::WHOLE, self.size / 30),
            // The robot waits until the user has had a look.
            Adversary::User => {
                let field = Field { lattice: self.field_lattice, size: self.size };
                (Ground::Field(field), Cue::paused_at(Moment::Step(0)), self.size / 150)
            }
        };
        let staging = Staging::new(ground, vec![self.driver(chosen)], self.hand.unwrap_or(chosen.hand));
        Staging { cue, speed: Some(speed.max(2)), ..staging }
    }
}

/// What the user had walked or built when they left, and in which duel.
#[derive(Resource, Default)]
struct PausedDuel(Option<(Duel, Staging)>);

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Duel>().init_resource::<PausedDuel>().add_plugins(panels::plugin);
    app.add_systems(Update, (adopt_scene, stage_duel).chain().in_set(MODE).in_set(FrameSet::Prepare));
    app.add_systems(Update, search_when_ended.in_set(MODE).in_set(FrameSet::React))
        .add_systems(OnExit(MODE), pause_duel)
        .add_systems(OnEnter(MODE), refresh_script)
        .add_observer(drop_script);
    app.add_observer(pick_next_strategy.run_if(in_state(MODE))).add_observer(mirror.run_if(in_state(MODE)));
}

fn refresh_script(scripts: Scripts, mut duel: ResMut<Duel>) {
    if let Some(Driver::Script(script)) = &duel.driver
        && let Some(newer) = scripts.newer(script)
    {
        duel.driver = Some(Driver::Script(newer));
    }
}

fn drop_script(gone: On<Remove, OwnScript>, scripts: Query<&OwnScript>, mut duel: ResMut<Duel>) {
    if scripts.get(gone.entity).is_ok_and(|own| duel.driver.as_ref().is_some_and(|driver| own.drives(driver))) {
        duel.driver = None;
    }
}

fn adopt_scene(
    mut opened: MessageReader<SceneOpened>,
    chosen: Res<ChosenStrategy>,
    mut duel: ResMut<Duel>,
    mut strokes: ResMut<Strokes>,
    mut paused: ResMut<PausedDuel>,
) {
    let Some(scene) = opened.read().filter(|opened| opened.mode == MODE).last().map(|opened| &opened.scene) else {
        return;
    };
    *duel = Duel { driver: scene.drivers.first().cloned(), hand: scene.hand, ..Duel::default() };
    match scene.ground {
        Some(Ground::Adversary { kind, size }) => (duel.adversary, duel.size) = (Adversary::BuiltIn(kind), size),
        Some(Ground::Field(field)) => {
            (duel.adversary, duel.size, duel.field_lattice) = (Adversary::User, field.size, field.lattice);
            strokes.build_anew(field, &scene.rebuilt);
        }
        _ => {}
    }
    let game = scene.game.clone().filter(|_| duel.driver(&chosen) == Driver::Player);
    paused.0 =
        game.map(|game| (duel.clone(), Staging { walked: game.walked, helps: game.helps, ..duel.staging(&chosen) }));
}

fn stage_duel(
    duel: Res<Duel>,
    choices: Choices,
    mut paused: ResMut<PausedDuel>,
    mut strokes: ResMut<Strokes>,
    mut commands: Commands,
) {
    if !choices.is_mode_new() && !duel.is_changed() {
        return;
    }
    let resumed = paused.0.take().filter(|(left, _)| *left == *duel).map(|(_, staging)| staging);
    let staging = resumed.unwrap_or_else(|| {
        let mut staging = duel.staging(&choices.strategy);
        if let Ground::Field(field) = staging.ground {
            strokes.use_field(field);
            staging.built = strokes.built();
        }
        staging
    });
    commands.trigger(ResetCamera::default());
    commands.trigger(staging);
}

fn pause_duel(stage: Stage, strokes: Res<Strokes>, mut duel: ResMut<Duel>, mut paused: ResMut<PausedDuel>) {
    let speed = Some(stage.playhead.steps_per_second());
    let staging =
        stage.players_walk().or_else(|| strokes.rebuilding(&stage, Cue::paused_at(Moment::Step(stage.step()))));
    paused.0 = staging.map(|staging| {
        // It goes on with the same robot, whatever is chosen in Watch meanwhile.
        (duel.driver, duel.hand) = (staging.drivers.first().cloned(), Some(staging.hand));
        (duel.clone(), Staging { speed, ..staging })
    });
}

/// A person who walks has no strategy to change, and would lose their tour.
fn pick_next_strategy(_: On<events::NextStrategy>, chosen: Res<ChosenStrategy>, mut duel: ResMut<Duel>) {
    let driver = duel.driver(&chosen);
    if driver != Driver::Player {
        duel.driver = Some(next_strategy(&driver, duel.lattice()));
    }
}

fn mirror(_: On<events::Mirror>, chosen: Res<ChosenStrategy>, mut duel: ResMut<Duel>) {
    if duel.driver(&chosen) != Driver::Player {
        duel.hand = Some(duel.hand.unwrap_or(chosen.hand).other());
    }
}
