//! A robot against an adversary who builds the room as it is explored. The user may be either of them.

mod board;
mod panels;

#[cfg(test)]
mod tests;

use crate::adversaries::AdversaryKind;
use crate::app::files::scripts::{OwnScript, ScriptChanged};
use crate::app::game::building::Strokes;
use crate::app::game::{Game, GameOnStage, Remembered, SavedProgress, TightBoard, resumed};
use crate::app::prelude::*;
use crate::app::scene::{Choices, ChosenStrategy, Scene, SceneOpened, next_strategy};
use crate::app::sim::optimum::search_when_ended;
use crate::app::sim::{BuildArea, Driver, Moment, PlayRange, RoomSource};
use crate::challenge::{Challenge, Goal, PlayStyle, Progress};

const MODE: Mode = Mode::Duel;
pub const USUAL_SIZE: usize = 60;
const SIZES: [usize; 4] = [24, USUAL_SIZE, 600, 2000];

#[derive(SubStates, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[source(Mode = Mode::Duel)]
enum Page {
    /// The duel between the panels that choose and explain it.
    #[default]
    Choices,
    Board,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Adversary {
    BuiltIn(AdversaryKind),
    User,
}

impl Adversary {
    const ALL: [Self; 3] = [Self::BuiltIn(AdversaryKind::Corridor), Self::BuiltIn(AdversaryKind::Blocks), Self::User];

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
    /// The lattice of the build area. The built-in adversaries know only squares.
    area_lattice: Lattice,
    /// With none, these are as chosen in Watch.
    driver: Option<Driver>,
    hand: Option<Hand>,
}

impl Default for Duel {
    fn default() -> Self {
        Self {
            adversary: Adversary::BuiltIn(AdversaryKind::Blocks),
            size: USUAL_SIZE,
            area_lattice: Lattice::Square,
            driver: None,
            hand: None,
        }
    }
}

impl Duel {
    fn lattice(&self) -> Lattice {
        if self.adversary == Adversary::User { self.area_lattice } else { Lattice::Square }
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

    /// Nobody walks the larger ones by hand.
    fn by_hand(&self) -> Self {
        Self { driver: Some(Driver::Player), size: self.size.min(USUAL_SIZE), ..self.clone() }
    }

    fn game(&self) -> Game {
        let (size, lattice) = (self.size, self.area_lattice);
        let (name, play) = match self.adversary {
            Adversary::BuiltIn(kind) => (kind.id(), PlayStyle::AgainstAdversary { kind, size }),
            Adversary::User => (lattice.name(), PlayStyle::AsBuilder { lattice, size }),
        };
        Game(Arc::new(Challenge::new(format!("duel-{name}-{size}"), Vec::new(), play, Goal::Finish)))
    }

    /// What the user has walked or built in it, in any window.
    fn stored(&self, chosen: &ChosenStrategy, progress: &Progress) -> Option<Scene> {
        resumed(self.scene(chosen), progress.unfinished(&self.game().id)?)
    }

    fn scene(&self, chosen: &ChosenStrategy) -> Scene {
        let speed = self.size / if self.adversary == Adversary::User { 150 } else { 30 };
        Scene {
            drivers: vec![self.driver(chosen)],
            hand: Some(self.hand.unwrap_or(chosen.hand)),
            speed: Some(speed.max(2)),
            ..self.game().first_scene().unwrap_or_default()
        }
    }
}

/// What the user had walked or built when they left, and in which duel.
#[derive(Resource, Default)]
struct PausedDuel(Option<(Duel, Scene)>);

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Duel>()
        .init_resource::<PausedDuel>()
        .add_sub_state::<Page>()
        .add_plugins((panels::plugin, board::plugin));
    app.add_systems(Update, (adopt_scene, stage_duel).chain().in_set(MODE).in_set(FrameSet::Prepare));
    app.add_systems(Update, search_when_ended.in_set(MODE).in_set(FrameSet::React))
        .add_systems(OnExit(MODE), pause_duel)
        .add_observer(follow_script)
        .add_observer(drop_script);
    app.add_observer(pick_next_strategy.run_if(in_state(MODE))).add_observer(mirror.run_if(in_state(MODE)));
}

fn follow_script(changed: On<ScriptChanged>, mut duel: ResMut<Duel>) {
    if duel.driver.as_ref() == Some(&changed.from) {
        duel.driver = Some(changed.to.clone());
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
    progress: Res<SavedProgress>,
) {
    let Some(opened) = opened.read().filter(|opened| opened.mode == MODE).last() else { return };
    let scene = &opened.scene;
    *duel = Duel { driver: scene.drivers.first().cloned(), hand: scene.hand, ..Duel::default() };
    match scene.room_source {
        Some(RoomSource::Adversary { kind, size }) => (duel.adversary, duel.size) = (Adversary::BuiltIn(kind), size),
        Some(RoomSource::BuildArea(build_area)) => {
            (duel.adversary, duel.size, duel.area_lattice) = (Adversary::User, build_area.size, build_area.lattice);
            // Undo is to bring back what the user had built there.
            use_area(&mut strokes, build_area, duel.stored(&chosen, &progress));
            strokes.build_anew(build_area, &scene.rebuilt);
        }
        _ => {}
    }
    let game = scene.game.clone().filter(|_| duel.driver(&chosen) == Driver::Player);
    paused.0 = game.map(|game| (duel.clone(), Scene { game: Some(game), ..duel.scene(&chosen) }));
}

fn stage_duel(
    duel: Res<Duel>,
    choices: Choices,
    mut paused: ResMut<PausedDuel>,
    mut strokes: ResMut<Strokes>,
    progress: Res<SavedProgress>,
    mut page: ResMut<NextState<Page>>,
    mut commands: Commands,
) {
    if !choices.is_mode_new() && !duel.is_changed() {
        return;
    }
    let paused = paused.0.take().filter(|(left, _)| *left == *duel).map(|(_, scene)| scene);
    let (fresh, stored) = (duel.scene(&choices.strategy), duel.stored(&choices.strategy, &progress));
    let scene = if let Some(RoomSource::BuildArea(build_area)) = fresh.room_source {
        paused.unwrap_or_else(|| {
            use_area(&mut strokes, build_area, stored);
            Scene { rebuilt: strokes.rebuilt(), ..fresh }
        })
    } else {
        // The stored walk comes first, since another window may have gone on with it.
        stored.filter(|scene| scene.drivers == [Driver::Player]).or(paused).unwrap_or(fresh)
    };
    // A person who comes to the tab goes on playing. One who is choosing says when to begin.
    let is_played = scene.drivers == [Driver::Player];
    if !is_played {
        page.as_mut().set_if_neq(Page::Choices);
    } else if choices.is_mode_new() {
        page.as_mut().set_if_neq(Page::Board);
    }
    commands.spawn((scene, duel.game(), Remembered)).insert_if(TightBoard, || is_played);
}

/// Where nothing has been built in this window yet, it begins with what is `stored`.
fn use_area(strokes: &mut Strokes, build_area: BuildArea, stored: Option<Scene>) {
    strokes.use_area(build_area);
    if let Some(stored) = stored.filter(|_| !strokes.can_undo()) {
        strokes.build_anew(build_area, &stored.rebuilt);
    }
}

fn pause_duel(game: GameOnStage, strokes: Res<Strokes>, mut duel: ResMut<Duel>, mut paused: ResMut<PausedDuel>) {
    let built_so_far = || {
        let range = PlayRange::paused_at(Moment::Step(game.stage.step()));
        let scene = game.stage.build_area().and(game.scene());
        scene.map(|scene| Scene { range, rebuilt: strokes.rebuilt(), ..scene.clone() })
    };
    paused.0 = game.walk_so_far().or_else(built_so_far).map(|scene| {
        // It goes on with the same robot, whatever is chosen in Watch meanwhile.
        (duel.driver, duel.hand) = (scene.drivers.first().cloned(), scene.hand);
        (duel.clone(), Scene { speed: Some(game.stage.playhead.steps_per_second()), keeps_camera: false, ..scene })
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
