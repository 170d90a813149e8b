//! Opening a scene in a mode, and the question that comes first if that would drop unsaved work.

use super::{ChooseLevel, ChosenStrategy, Scene};
use crate::app::prelude::*;
use crate::app::render::{Look, ViewSettings};
use crate::app::sim::{LoadedLevel, Origin, PlayRange, Playhead};
use crate::formats::Level;

/// Goes to a mode, and makes the scene's level, strategy and view the user's choices there.
#[derive(Event, Clone)]
pub struct OpenScene {
    pub mode: Mode,
    pub scene: Scene,
}

/// Written once the mode is entered, for it to take what is its own from the scene.
#[derive(Message, Deref)]
pub struct SceneOpened(OpenScene);

/// Shows a level in the present mode, or in Watch if the present one brings its own rooms.
#[derive(Event)]
pub struct OpenLevel(pub LoadedLevel);

/// Opens any level in the editor, even one that is no room.
#[derive(Event, Clone)]
pub struct EditLevel {
    pub level: Level,
    /// With none, the user has worked on it and it is stored nowhere, so it counts as unsaved.
    pub origin: Option<Origin>,
}

/// The mode that the editor's key leads back to. It lasts until another mode is entered.
#[derive(Resource, Default)]
pub struct ReturnFromEditor(pub Mode);

/// Whether the editor holds work that is not saved.
#[derive(Resource, Default, PartialEq)]
pub struct UnsavedWork(pub bool);

pub type Deferred = Box<dyn FnOnce(&mut Commands) + Send + Sync>;

/// Something that would drop unsaved work. The editor takes it, and does it once nothing would be lost.
#[derive(Event)]
pub struct AskBeforeLosingWork(pub Option<Deferred>);

pub trait AfterAsking {
    /// Does `then` once nothing unsaved would be lost by it, or not at all if the user cancels.
    fn after_asking(&mut self, then: impl FnOnce(&mut Commands) + Send + Sync + 'static);
}

impl AfterAsking for Commands<'_, '_> {
    fn after_asking(&mut self, then: impl FnOnce(&mut Commands) + Send + Sync + 'static) {
        self.trigger(AskBeforeLosingWork(Some(Box::new(then))));
    }
}

/// An opened scene waits here until the mode has changed, since a mode that is left may set the level or the view.
#[derive(Resource, Default)]
pub struct PendingScene(Option<OpenScene>);

impl PendingScene {
    pub fn is_waiting(&self) -> bool {
        self.0.is_some()
    }
}

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<PendingScene>().init_resource::<ReturnFromEditor>().init_resource::<UnsavedWork>();
    app.add_message::<SceneOpened>().add_observer(open_scene).add_observer(open_level);
    app.add_systems(Update, adopt_scene.in_set(FrameSet::Choose));
    app.add_systems(Update, play_opened_range.in_set(FrameSet::Start));
    for mode in Mode::ALL {
        // A scenery that the user has switched on in one mode must not replace the diagram in races and lessons.
        app.add_systems(OnExit(mode), |mut view: ResMut<ViewSettings>| view.look = Look::Usual);
    }
}

fn open_scene(
    opened: On<OpenScene>,
    mode: Res<State<Mode>>,
    mut pending: ResMut<PendingScene>,
    mut next: ResMut<NextState<Mode>>,
    mut commands: Commands,
) {
    // Before the first frame, even `set_if_neq` to the present mode would keep Bevy from entering it.
    *next = if opened.mode == **mode { NextState::Unchanged } else { NextState::Pending(opened.mode) };
    pending.0 = Some(opened.clone());
    commands.stay_awake();
}

fn open_level(opened: On<OpenLevel>, mode: Res<State<Mode>>, mut commands: Commands) {
    let mode = if mode.takes_levels() { **mode } else { Mode::Watch };
    let left_out = opened.0.facts.room.left_out();
    // The editor marks those cells itself.
    if left_out > 0 && mode != Mode::Edit {
        commands.tell(phrase!("cells-left-out", count = left_out));
    }
    commands.trigger(OpenScene { mode, scene: Scene::of_level(opened.0.clone()) });
}

fn adopt_scene(
    mut pending: ResMut<PendingScene>,
    mode: Res<State<Mode>>,
    mut view: ResMut<ViewSettings>,
    mut commands: Commands,
) {
    let Some(opened) = pending.0.take_if(|opened| opened.mode == **mode) else { return };
    let scene = &opened.scene;
    // Another mode must not show a room that the player has yet to find out.
    if let Some(level) = scene.level().filter(|level| !(opened.mode == Mode::Play && level.is_secret())) {
        commands.trigger(ChooseLevel(level.clone()));
    }
    if !opened.mode.has_own_drivers() {
        commands.run_system_cached_with(adopt_driver, scene.clone());
    }
    *view = scene.view.unwrap_or(*view);
    commands.write_message(SceneOpened(opened));
}

/// Runs after the level is chosen, since choosing a level drops any recording.
fn adopt_driver(In(scene): In<Scene>, mut strategy: ResMut<ChosenStrategy>) {
    match scene.drivers.into_iter().next() {
        Some(driver) if scene.is_suggestion => strategy.suggest(driver),
        Some(driver) => strategy.pick(driver),
        None => {}
    }
    if let Some(hand) = scene.hand {
        strategy.hand = hand;
    }
}

fn play_opened_range(mut opened: MessageReader<SceneOpened>, mut playhead: ResMut<Playhead>) {
    let range = opened.read().last().map(|opened| opened.scene.range);
    // A player's robot would stand still for good if the playhead stopped following it.
    if let Some(range) = range.filter(|&range| range != PlayRange::WHOLE && !playhead.is_live()) {
        playhead.play(range);
    }
}
