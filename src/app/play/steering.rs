//! A person drives the first robot: keys, clicks, swipes, undo and hints. Games, duels and lessons all use this.

use bevy_egui::egui::{Event, Key};

use crate::app::panels::pseudocode;
use crate::app::prelude::*;
use crate::app::replay::Replay;
use crate::app::sim::{self, Arena, Body, Driver, Ground, Track};
use crate::app::ui::dialog;
use crate::app::view::{self, Pane, Viewing};
use crate::app::{frame, settings};
use crate::explore::{Knowledge, Robot, Router, Walker};
use crate::strategies::ROVER;

/// How far a finger moves for one step.
const SWIPE: f32 = 46.0;

type MakeGround = Arc<dyn Fn() -> Ground + Send + Sync>;

/// The walk that a person is on.
#[derive(Resource)]
pub struct Run {
    /// Makes the same room, or the same adversary, again: undoing walks all but the last move anew.
    make_ground: MakeGround,
    /// The staging that this run belongs to.
    serial: u64,
    pub is_assisted: bool,
    pub hint: Option<(Dir, Phrase)>,
    /// The last walk into a wall, and when it was.
    pub bump: Option<(Dir, f64)>,
    /// When the last move was made.
    pub moved_at: f64,
    swiped: Vec2,
    /// Whether the button that began the run may still hold the keyboard.
    is_new: bool,
}

pub(super) fn plugin(app: &mut App) {
    app.obey(|world, action| {
        let Some(make_ground) = run(world).map(|run| run.make_ground.clone()) else { return };
        match action {
            Action::Restart => begin_with(world, make_ground, &[], false),
            Action::TakeBack if is_under_way(world) => {
                let moves = sim::lead(world).map(|(_, track)| track.timeline.moves().to_vec()).unwrap_or_default();
                if let Some((_, earlier)) = moves.split_last() {
                    begin_with(world, make_ground, earlier, true);
                }
            }
            Action::Hint if is_under_way(world) => give_hint(world),
            _ => {}
        }
    });
}

/// Stages a robot for the player.
pub fn begin(world: &mut World, make_ground: impl Fn() -> Ground + Send + Sync + 'static) {
    world.resource_mut::<Viewing>().refit();
    begin_with(world, Arc::new(make_ground), &[], false);
}

fn begin_with(world: &mut World, make_ground: MakeGround, moves: &[Dir], is_assisted: bool) {
    sim::stage(world, make_ground(), &[(Driver::Player, Hand::Left)]);
    sim::steer(world, moves);
    world.resource_mut::<Replay>().follow_player_from(moves.len());
    let serial = world.resource::<Arena>().serial;
    let moved_at = f64::NEG_INFINITY;
    world.insert_resource(Run {
        make_ground,
        serial,
        is_assisted,
        hint: None,
        bump: None,
        moved_at,
        swiped: Vec2::ZERO,
        is_new: true,
    });
}

/// The run, if it is what is on stage.
pub fn run(world: &World) -> Option<&Run> {
    world.get_resource::<Run>().filter(|run| run.serial == world.resource::<Arena>().serial)
}

/// Whether the player's robot is on stage and not home yet.
pub fn is_under_way(world: &World) -> bool {
    run(world).is_some() && sim::lead(world).is_some_and(|(_, track)| !track.has_ended())
}

/// The player's complete tour, once it is walked.
pub fn finished(world: &World) -> Option<&Track> {
    run(world).and(sim::lead(world)).map(|(_, track)| track).filter(|track| track.total().is_some())
}

pub fn walker(world: &World) -> Option<&Walker> {
    world.get::<Body>(*world.resource::<Arena>().robots.first()?).map(|body| &body.0)
}

fn give_hint(world: &mut World) {
    let Some(choice) = walker(world).and_then(|walker| walker.decide(&mut *ROVER.start(Hand::Left)).ok()) else {
        return;
    };
    let mut run = world.resource_mut::<Run>();
    run.hint = Some((choice.dir, pseudocode::wording(choice.rule, ".why", Hand::Left)));
    run.is_assisted = true;
}

fn walk(world: &mut World, moves: &[Dir]) {
    sim::steer(world, moves);
    world.resource_mut::<Viewing>().floor = None;
    let now = frame::now(world);
    let mut run = world.resource_mut::<Run>();
    run.hint = None;
    run.bump = None;
    run.moved_at = now;
}

/// Steps to the neighbour, or bumps into it.
pub fn go(world: &mut World, dir: Dir) {
    if !is_under_way(world) {
        return;
    }
    if walker(world).is_some_and(|walker| walker.robot().look(dir).is_free()) {
        walk(world, &[dir]);
    } else {
        let now = frame::now(world);
        world.resource_mut::<Run>().bump = Some((dir, now));
        frame::stay_awake(world);
    }
}

/// The move that best matches a direction on the screen. Between two as good, the one that leads somewhere new.
fn dir_towards(robot: &Robot, on_screen: Vec2, bearing: f32) -> Option<Dir> {
    let lattice = robot.lattice();
    let wanted = egui::emath::Rot2::from_angle(bearing) * on_screen.normalized();
    let fit = |dir| Vec2::from(lattice.unit(dir)).dot(wanted);
    let appeal = |dir| match robot.look(dir) {
        Knowledge::Unvisited => 0.02,
        Knowledge::Visited => 0.01,
        _ => 0.0,
    };
    // A triangle has three sides, and pushing against a corner is a bump.
    let all = lattice.level_dirs(robot.position()).iter().flat_map(|&dir| [dir, dir.reverse()]);
    let sides = all.filter(|dir| lattice.dirs(robot.position()).contains(dir) || matches!(dir, Dir::N | Dir::S));
    sides.max_by(|&a, &b| (fit(a) + appeal(a)).total_cmp(&(fit(b) + appeal(b))))
}

fn push(world: &mut World, on_screen: Vec2) {
    let bearing = world.resource::<Viewing>().bearing;
    if let Some(dir) = walker(world).and_then(|walker| dir_towards(walker.robot(), on_screen, bearing)) {
        go(world, dir);
    }
}

/// A shortest way over known cells, by unvisited ones where that costs nothing.
fn route_to(robot: &Robot, goal: Cell) -> Option<Vec<Dir>> {
    const LONGEST_CAREFUL_ROUTE: usize = 60;
    let lattice = robot.lattice();
    let mut router = Router::default();
    let mut rest = Vec::new();
    let is_free = |cell| robot.knows(cell).is_free();
    let mut here = robot.position();
    let mut route = Vec::new();
    (is_free(goal) && router.between(lattice, [here, goal], is_free, &mut rest)).then_some(())?;
    let mut other = Vec::new();
    while !rest.is_empty() {
        let is_as_short = |&(_, next): &(Dir, Cell)| {
            rest.len() <= LONGEST_CAREFUL_ROUTE
                && robot.knows(next) == Knowledge::Unvisited
                && router.between(lattice, [next, goal], is_free, &mut other)
                && other.len() < rest.len()
        };
        let dir = match lattice.neighbours(here).find(is_as_short) {
            Some((dir, _)) => {
                std::mem::swap(&mut rest, &mut other);
                dir
            }
            None => rest.pop()?,
        };
        route.push(dir);
        here = lattice.step(here, dir);
    }
    Some(route)
}

fn walk_to(world: &mut World, cell: Cell) {
    let Some(walker) = walker(world) else { return };
    let robot = walker.robot();
    let goal = walker.on_own_map(cell);
    if let Some(route) = route_to(robot, goal) {
        walk(world, &route);
    } else if let Some(dir) = robot.lattice().dir_between(robot.position(), goal) {
        go(world, dir);
    }
}

fn obey_keys(ui: &Ui, world: &mut World) {
    if std::mem::take(&mut world.resource_mut::<Run>().is_new) {
        ui.memory_mut(egui::Memory::stop_text_input);
    }
    if dialog::is_open(world) || ui.ctx().text_edit_focused() {
        return;
    }
    let has_focus = ui.memory(|memory| memory.focused().is_some());
    let Some(lattice) = walker(world).map(|walker| walker.robot().lattice()) else { return };
    for event in ui.input(|input| input.events.clone()) {
        let Event::Key { key, physical_key, pressed: true, modifiers, .. } = event else { continue };
        // By place on the keyboard, so that the block of W A S D is a block in every layout.
        match (physical_key.unwrap_or(key), lattice) {
            _ if modifiers.command || modifiers.alt => {}
            (Key::ArrowUp | Key::ArrowDown | Key::ArrowLeft | Key::ArrowRight, _) if has_focus => {}
            (Key::ArrowUp | Key::W, _) => push(world, Vec2::UP),
            (Key::ArrowDown | Key::S, _) => push(world, Vec2::DOWN),
            (Key::ArrowLeft | Key::A, _) => push(world, Vec2::LEFT),
            (Key::ArrowRight | Key::D, _) => push(world, Vec2::RIGHT),
            (Key::Q, Lattice::Cube) => go(world, Dir::D),
            (Key::E, Lattice::Cube) => go(world, Dir::U),
            (Key::Q, Lattice::Hex | Lattice::Triangle) => push(world, vec2(-1.0, -1.0)),
            (Key::E, Lattice::Hex | Lattice::Triangle) => push(world, vec2(1.0, -1.0)),
            (Key::Z, Lattice::Hex | Lattice::Triangle) => push(world, vec2(-1.0, 1.0)),
            (Key::C, Lattice::Hex | Lattice::Triangle) => push(world, vec2(1.0, 1.0)),
            _ => {}
        }
    }
}

/// The stage for one robot, filling what is left of `ui`. While it is the player's, it takes their input.
pub fn show(ui: &mut Ui, world: &mut World) {
    let is_playing = is_under_way(world);
    if is_playing {
        obey_keys(ui, world);
    }
    let is_calm = settings::is_motion_reduced(world);
    super::cues::lean_into_bump(ui, world, is_calm);
    let pane = Pane { lane: 0, rect: ui.available_rect_before_wrap(), takes_swipes: is_playing };
    let Some((response, shown)) = view::show(ui, world, pane).filter(|_| is_under_way(world)) else { return };
    super::cues::paint(&ui.painter_at(pane.rect), world, &shown, is_calm);
    if let Some(cell) = shown.pointed.filter(|_| response.clicked()) {
        walk_to(world, cell);
    }
    let is_swiping =
        response.dragged_by(egui::PointerButton::Primary) && ui.input(|input| input.multi_touch().is_none());
    let swiped = if is_swiping { world.resource::<Run>().swiped + response.drag_delta() } else { Vec2::ZERO };
    let is_far_enough = swiped.length() >= SWIPE;
    world.resource_mut::<Run>().swiped = if is_far_enough { Vec2::ZERO } else { swiped };
    if is_far_enough {
        push(world, swiped);
    }
}
