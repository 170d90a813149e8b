//! The whole app without a window or a renderer, on a clock of its own, for tests. Widgets are found by their text.

use bevy::app::{PostUpdate, TaskPoolPlugin};
use bevy::asset::{AssetApp, AssetPlugin};
use bevy::ecs::component::Mutable;
use bevy::ecs::schedule::{LogLevel, ScheduleBuildSettings};
use bevy::ecs::system::RunSystemOnce;
use bevy::input::gamepad::{Gamepad, GamepadButton};
use bevy::prelude::{Image, Mesh, Shader};
use bevy::state::app::StatesPlugin;
use bevy::time::{TimePlugin, TimeUpdateStrategy};
use bevy::window::{PrimaryWindow, Window};
use bevy_egui::egui::accesskit::{self, ActionRequest, Node, NodeId, Role, TreeId};
use bevy_egui::egui::{Event as InputEvent, Key, Modifiers, PointerButton, RawInput};
use bevy_egui::{EguiInput, EguiPostUpdateSet, EguiPrimaryContextPass, EguiUserTextures};
use web_time::Duration;

use super::game::Helps;
use super::platform::{Egui, Store};
use super::prelude::*;
use super::render::{CellLook, MainPane, Picking, RoomViews};
use super::scene::OpenLevel;
use super::sim::optimum::Optimum;
use super::sim::player::{Destination, Steer};
use super::sim::{Focus, LoadedLevel, Origin, Playhead, Robots, Stage};
use super::{Launch, PLUGINS};
use crate::formats::Level;
use crate::grid::Room;

pub const FRAME: Duration = Duration::from_millis(50);

/// A text as the last frame drew it.
#[derive(Clone, Debug)]
pub struct Drawn {
    pub text: String,
    pub rect: Rect,
    pub clip: Rect,
    /// Whether it was cut short with an ellipsis.
    pub is_elided: bool,
}

#[derive(Resource, Default)]
struct Texts(Vec<Drawn>);

/// What a screen reader finds, in reading order.
#[derive(Resource)]
struct Readable(Vec<(NodeId, Node)>);

pub struct Harness {
    pub app: App,
    pub ctx: egui::Context,
    pub size: Vec2,
    pub texts: Vec<Drawn>,
    /// All that a screen reader has read out unasked, and how much of that a test has taken.
    news: Vec<String>,
    heard: usize,
}

/// Stands in for Bevy's default plugins and for `bevy_egui`.
fn engine(app: &mut App) {
    app.add_plugins((TaskPoolPlugin::default(), TimePlugin, StatesPlugin, AssetPlugin::default()));
    app.init_asset::<Mesh>().init_asset::<Image>().init_asset::<Shader>();
    app.init_resource::<EguiUserTextures>().insert_resource(TimeUpdateStrategy::ManualDuration(FRAME));
    app.add_systems(PostUpdate, run_egui_pass.in_set(EguiPostUpdateSet::EndPass));
    app.world_mut().spawn((Window::default(), PrimaryWindow, EguiInput::default()));
}

fn run_egui_pass(world: &mut World, inputs: &mut QueryState<&mut EguiInput>) {
    let time = Some(world.run_system_cached(|clock: Clock| clock.now()).unwrap());
    let input = RawInput { time, ..inputs.single_mut(world).unwrap().0.take() };
    let ctx = world.resource::<Egui>().clone();
    let mut output = ctx.run_ui(input, |_| world.run_schedule(EguiPrimaryContextPass));
    output.textures_delta.clear();
    let texts = output.shapes.iter().filter_map(|clipped| match &clipped.shape {
        Shape::Text(text) => Some(Drawn {
            text: text.galley.text().replace('\u{a0}', " "),
            rect: text.galley.rect.translate(text.pos.to_vec2()),
            clip: clipped.clip_rect,
            is_elided: text.galley.elided,
        }),
        _ => None,
    });
    world.insert_resource(Texts(texts.collect()));
    let mut nodes = output.platform_output.accesskit_update.unwrap().nodes;
    nodes.retain(|(_, node)| !matches!(node.role(), Role::Window | Role::TextRun));
    world.insert_resource(Readable(nodes));
}

/// Starting, and letting time pass.
impl Harness {
    /// In English, with an empty store.
    pub fn new() -> Self {
        Self::launch(Launch::default(), Store::in_memory())
    }

    pub fn launch(launch: Launch, store: Store) -> Self {
        Self::with_plugins(&PLUGINS, launch, store)
    }

    pub fn with_plugins(plugins: &[fn(&mut App)], launch: Launch, store: Store) -> Self {
        Self::starting(plugins, store, |commands| {
            Launch { language: launch.language.or(Some("en")), ..launch }.start(commands);
        })
    }

    /// `start` comes before the first frame.
    pub fn starting(plugins: &[fn(&mut App)], store: Store, start: impl FnOnce(&mut Commands)) -> Self {
        let mut app = App::new();
        app.insert_resource(store).add_plugins(engine);
        plugins.iter().for_each(|plugin| plugin(&mut app));
        let strict = ScheduleBuildSettings { ambiguity_detection: LogLevel::Error, ..Default::default() };
        app.edit_schedule(Update, |schedule| _ = schedule.set_build_settings(strict.clone()));
        let ctx = egui::Context::clone(app.world().resource::<Egui>());
        // As in a real window, where it has widgets describe themselves.
        ctx.enable_accesskit();
        let mut harness = Self { app, ctx, size: vec2(1280.0, 760.0), texts: Vec::new(), news: Vec::new(), heard: 0 };
        harness.command(start);
        harness.frames(2);
        harness
    }

    /// One frame with this input.
    pub fn input(&mut self, events: Vec<InputEvent>) {
        let screen_rect = Some(Rect::from_min_size(Pos2::ZERO, self.size / self.ctx.zoom_factor()));
        self.single::<EguiInput>().0 = RawInput { screen_rect, events, ..RawInput::default() };
        self.app.update();
        self.texts = std::mem::take(&mut self.resource_mut::<Texts>().0);
        let news = self.readable().into_iter().find(|&(role, _)| role == Role::Status).map(|(_, news)| news.to_owned());
        self.news.extend(news.filter(|news| Some(news) != self.news.last()));
    }

    pub fn frames(&mut self, count: usize) {
        (0..count).for_each(|_| self.input(Vec::new()));
    }

    /// Frames until `is_done`; work on other threads may need many.
    pub fn until(&mut self, mut is_done: impl FnMut(&mut Self) -> bool) {
        let is_reached = (0..100_000).any(|_| {
            self.frames(1);
            is_done(self)
        });
        assert!(is_reached, "it never happened");
    }
}

/// Looking into the world.
impl Harness {
    pub fn world(&mut self) -> &mut World {
        self.app.world_mut()
    }

    pub fn resource<R: Resource>(&self) -> &R {
        self.app.world().resource()
    }

    pub fn resource_mut<R: Resource<Mutability = Mutable>>(&mut self) -> Mut<'_, R> {
        self.world().resource_mut()
    }

    /// The one component of its type.
    pub fn single<C: Component<Mutability = Mutable>>(&mut self) -> Mut<'_, C> {
        self.world().query::<&mut C>().single_mut(self.world()).unwrap()
    }

    pub fn has<C: Component>(&mut self) -> bool {
        self.world().query::<&C>().iter(self.world()).next().is_some()
    }

    /// Runs a system once.
    pub fn run<O: 'static, M>(&mut self, system: impl IntoSystem<(), O, M>) -> O {
        self.world().run_system_once(system).unwrap()
    }

    pub fn mode(&self) -> Mode {
        **self.resource::<State<Mode>>()
    }

    pub fn playhead(&self) -> &Playhead {
        self.resource()
    }

    /// Those of the robot with the focus, as far as they are simulated.
    pub fn moves(&mut self) -> Vec<Dir> {
        self.run(|robots: Robots| robots.focused().unwrap().timeline.moves().to_vec())
    }

    /// Who drives the robot with the focus.
    pub fn driver_id(&mut self) -> String {
        self.run(|robots: Robots| robots.focused().unwrap().driver.id().to_owned())
    }

    pub fn is_steered(&mut self) -> bool {
        self.run(|robots: Robots| robots.steered().is_some())
    }

    pub fn is_searching(&mut self) -> bool {
        self.run(|optimum: Optimum| optimum.is_searching())
    }

    pub fn main_pane(&mut self) -> Entity {
        self.run(|pane: Single<Entity, With<MainPane>>| *pane)
    }

    /// How the main pane shows a cell.
    pub fn look_of(&mut self, cell: Cell) -> CellLook {
        let pane = self.main_pane();
        self.run(move |views: RoomViews| views.of(pane).unwrap().look(cell))
    }

    /// Where the main pane shows the middle of a cell.
    pub fn place_of(&mut self, lattice: Lattice, cell: Cell) -> Pos2 {
        let pane = self.main_pane();
        self.run(move |picking: Picking| picking.on_screen(pane, lattice.centre(cell), cell.z).unwrap())
    }

    /// The topmost visible text that holds `part`.
    pub fn find(&self, part: &str) -> Option<&Drawn> {
        self.texts.iter().rfind(|drawn| drawn.text.contains(part) && drawn.clip.contains(drawn.rect.center()))
    }
}

/// Doing what a user does.
impl Harness {
    /// No frame passes.
    pub fn command(&mut self, give: impl FnOnce(&mut Commands)) {
        give(&mut self.world().commands());
        self.world().flush();
    }

    pub fn trigger<'a>(&mut self, event: impl Event<Trigger<'a>: Default>) {
        self.command(|commands| commands.trigger(event));
        self.frames(2);
    }

    pub fn act(&mut self, action: Action) {
        self.command(|commands| action.perform(commands));
        self.frames(2);
    }

    pub fn show_room(&mut self, room: &Room) {
        self.trigger(OpenLevel(LoadedLevel::new(Level::new("Test", room.plan()), Origin::Elsewhere).unwrap()));
    }

    pub fn run_to_end(&mut self) {
        self.act(Action::ToEnd);
        self.until(|harness| harness.run(|stage: Stage| stage.is_at_end()));
        self.frames(1);
    }

    pub fn seek(&mut self, step: usize) {
        self.resource_mut::<Playhead>().seek(step);
        self.until(|harness| harness.playhead().is_resting());
    }

    /// The event that steers the robot with the focus.
    fn steering(&mut self, to: Destination) -> Steer {
        Steer { entity: self.run(|robot: Single<Entity, With<Focus>>| *robot), to }
    }

    pub fn steer(&mut self, to: Destination) {
        let steer = self.steering(to);
        self.trigger(steer);
    }

    /// Asks for a hint and follows it.
    pub fn follow_hint(&mut self) {
        self.command(|commands| Action::Hint.perform(commands));
        let dir = self.single::<Helps>().hint.unwrap();
        let steer = self.steering(Destination::Step(dir));
        self.command(|commands| commands.trigger(steer));
        self.frames(1);
    }

    /// Presses a key that writes `key` and lies where a US keyboard has `place`.
    pub fn press_at(&mut self, modifiers: Modifiers, key: Key, place: Key) {
        let event = |pressed| InputEvent::Key { key, physical_key: Some(place), pressed, repeat: false, modifiers };
        self.input(vec![event(true), event(false)]);
        self.frames(1);
    }

    pub fn press_with(&mut self, modifiers: Modifiers, key: Key) {
        self.press_at(modifiers, key, key);
    }

    pub fn press(&mut self, key: Key) {
        self.press_with(Modifiers::NONE, key);
    }

    pub fn plug_in_gamepad(&mut self) -> Entity {
        self.world().spawn(Gamepad::default()).id()
    }

    /// Presses one button after another, and lets go of each.
    pub fn press_on(&mut self, pad: Entity, buttons: &[GamepadButton]) {
        for (&button, value) in buttons.iter().flat_map(|button| [(button, 1.0), (button, 0.0)]) {
            let mut state = self.world().get_mut::<Gamepad>(pad).unwrap();
            state.analog_mut().set(button, value);
            state.digital_mut().reset_all();
            if value > 0.0 {
                state.digital_mut().press(button);
            }
            self.frames(1);
        }
        self.frames(1);
    }

    /// Presses at the first point, moves through the others, and lets go.
    pub fn drag(&mut self, points: &[Pos2]) {
        self.input(vec![InputEvent::PointerMoved(points[0])]);
        self.input(vec![button(points[0], true)]);
        points[1..].iter().for_each(|&point| self.input(vec![InputEvent::PointerMoved(point)]));
        self.input(vec![button(points[points.len() - 1], false)]);
        self.frames(2);
    }

    pub fn click(&mut self, part: &str) {
        let found = self.find(part).unwrap_or_else(|| {
            panic!("no “{part}” in {:?}", self.texts.iter().map(|drawn| &drawn.text).collect::<Vec<_>>())
        });
        self.drag(&[found.rect.center()]);
    }
}

/// Doing without sight.
impl Harness {
    /// The role and the name of all that a screen reader finds.
    pub fn readable(&self) -> Vec<(Role, &str)> {
        let nodes = self.resource::<Readable>().0.iter();
        nodes.map(|(_, node)| (node.role(), node.label().or(node.value()).unwrap_or_default())).collect()
    }

    /// What has been read out unasked since the last call.
    pub fn hear(&mut self) -> String {
        let since = std::mem::replace(&mut self.heard, self.news.len());
        self.news[since..].join(" ").trim().to_owned()
    }

    /// Where the control of exactly this name is.
    pub fn place_named(&self, name: &str) -> Rect {
        let found = self.resource::<Readable>().0.iter().find(|(_, node)| node.label() == Some(name));
        let bounds =
            found.and_then(|(_, node)| node.bounds()).unwrap_or_else(|| panic!("no “{name}” in {:?}", self.readable()));
        Rect::from_min_max(pos2(bounds.x0 as f32, bounds.y0 as f32), pos2(bounds.x1 as f32, bounds.y1 as f32))
    }

    /// Works the first button whose name holds `part`.
    pub fn activate(&mut self, part: &str) {
        let all = self.readable();
        let found = all.iter().position(|&(role, name)| role == Role::Button && name.contains(part));
        let target_node = self.resource::<Readable>().0[found.unwrap_or_else(|| panic!("no “{part}” in {all:?}"))].0;
        let request =
            ActionRequest { action: accesskit::Action::Click, target_tree: TreeId::ROOT, target_node, data: None };
        self.input(vec![InputEvent::AccessKitActionRequest(request)]);
        self.frames(2);
    }
}

/// A finger coming down.
pub fn touch(finger: u64, pos: Pos2) -> InputEvent {
    let (device_id, id) = (egui::TouchDeviceId(0), egui::TouchId(finger));
    InputEvent::Touch { device_id, id, phase: egui::TouchPhase::Start, pos, force: None }
}

/// The primary button going down or up.
pub fn button(pos: Pos2, pressed: bool) -> InputEvent {
    InputEvent::PointerButton { pos, button: PointerButton::Primary, pressed, modifiers: Modifiers::NONE }
}
