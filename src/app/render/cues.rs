//! What makes walking feel like a game: the bump, the cost of a repeat, the hint, the call home, and the mark of a
//! split cell.

use super::ViewSettings;
use super::effects::{Badge, Effect, Effects, Figure, InLane, Lifetime, Marker};
use crate::app::prelude::*;
use crate::app::sim::player::{Bumped, Player, Steered};
use crate::app::sim::{InRoom, Lane, Lean, PoseSet, Robots, Stage};
use crate::palette::DARK;

const BUMP_SECONDS: f64 = 0.28;
const COST_SECONDS: f64 = 1.1;
const BEACON_SECONDS: f64 = 2.4;

/// On a bump's marker: the way that the robot leans while it lasts.
#[derive(Component)]
struct Recoil(Vec2);

/// On the player's robot: when it last set off.
#[derive(Component)]
pub struct SteeredAt(pub f64);

pub(super) fn plugin(app: &mut App) {
    app.add_observer(spawn_bump).add_observer(note_time);
    let cues = (lean_into_bump, show_cost, show_beacon, show_waiting, show_hint, frame_split_cells);
    app.add_systems(Update, cues.in_set(FrameSet::Follow).before(PoseSet));
}

fn spawn_bump(
    bump: On<Bumped>,
    robots: Robots,
    rooms: Query<&InRoom>,
    clock: Clock,
    preferences: Preferences,
    mut commands: Commands,
) {
    let (Some(robot), Ok(&InRoom(room))) = (robots.steered(), rooms.get(bump.entity)) else { return };
    let lattice = robot.timeline.lattice();
    let cell = robot.stepper.position();
    let figures = vec![Figure::Line(lattice.side(cell, bump.dir), 7.0)];
    commands.spawn((
        Name::new("Bump"),
        InRoom(room),
        Marker { figures, floor: cell.z, colour: tint(preferences.palette().warning) },
        Recoil(lattice.unit(bump.dir).into()),
        Lifetime { since: clock.now(), seconds: BUMP_SECONDS },
    ));
}

fn note_time(_: On<Steered>, robot: Single<Entity, With<Player>>, clock: Clock, mut commands: Commands) {
    commands.entity(*robot).insert(SteeredAt(clock.now()));
}

fn lean_into_bump(
    mut lean: Single<&mut Lean, With<Player>>,
    bumps: Query<(&Recoil, &Lifetime)>,
    clock: Clock,
    preferences: Preferences,
) {
    let latest = bumps.iter().max_by(|a, b| a.1.since.total_cmp(&b.1.since));
    let swing = latest.filter(|_| !preferences.is_motion_reduced()).and_then(|(Recoil(way), lifetime)| {
        Some(*way * 0.2 * (lifetime.age(clock.now())? * std::f32::consts::PI).sin())
    });
    lean.set_if_neq(Lean(swing.unwrap_or_default()));
}

fn age(steered: Option<Single<&SteeredAt>>, seconds: f64, clock: &Clock) -> Option<f32> {
    Lifetime { since: steered?.0, seconds }.age(clock.now())
}

fn show_cost(
    mut badge: Effect<Badge>,
    stage: Stage,
    steered: Option<Single<&SteeredAt>>,
    clock: Clock,
    preferences: Preferences,
    mut commands: Commands,
) {
    let palette = preferences.palette();
    let step = stage.playhead.step_begun();
    let timeline = stage.robots.steered().map(|robot| robot.timeline);
    let timeline = timeline.filter(|timeline| step > 0 && timeline.repeats(step) > timeline.repeats(step - 1));
    badge.set(timeline.zip(age(steered, COST_SECONDS, &clock)).map(|(timeline, age)| {
        commands.stay_awake();
        let cell = timeline.at(step).cell;
        let fade = (3.0 - 3.0 * age).min(1.0);
        Badge {
            point: timeline.lattice().centre(cell),
            floor: cell.z,
            lift: 0.55 + if preferences.is_motion_reduced() { 0.0 } else { 0.4 * age },
            text: "+1".into(),
            size: 17.0,
            ink: tint(palette.on_accent).gamma_multiply(fade),
            fill: tint(palette.series[1]).gamma_multiply(fade),
        }
    }));
}

/// Rings round home, once only the way there is left or the battery lasts for no other.
fn show_beacon(
    mut ring: Effect<Marker>,
    mut ripple: Effect<Marker>,
    robots: Robots,
    steered: Option<Single<&SteeredAt>>,
    clock: Clock,
    preferences: Preferences,
    mut commands: Commands,
) {
    let robot = robots.steered().filter(|robot| {
        let known = robot.stepper.robot();
        known.unvisited_count() == 0 || known.must_recharge()
    });
    let marker = |beat: f32| {
        let timeline = robot?.timeline;
        let home = timeline.at(0).cell;
        let figures = vec![Figure::ring(timeline.lattice().centre(home), 0.46 + 0.5 * beat, 3.0)];
        Some(Marker { figures, floor: home.z, colour: tint(preferences.palette().home).gamma_multiply(1.0 - beat) })
    };
    let age = age(steered, BEACON_SECONDS, &clock).filter(|_| !preferences.is_motion_reduced());
    let spreading = age.and_then(|age| marker((age * 3.0).fract()));
    if spreading.is_some() {
        commands.stay_awake();
    }
    ring.set(marker(0.0));
    ripple.set(spreading);
}

/// Rings round the cells that still wait, for a player who is home too early.
fn show_waiting(mut rings: Effect<Marker>, robots: Robots, preferences: Preferences) {
    let timeline = robots.steered().map(|robot| robot.timeline);
    let at_home =
        timeline.filter(|timeline| timeline.steps() > 0 && timeline.at(timeline.steps()).cell == timeline.at(0).cell);
    rings.set(at_home.map(|timeline| {
        let (lattice, floor) = (timeline.lattice(), timeline.at(0).cell.z);
        let waiting = timeline
            .waiting(timeline.steps())
            .into_iter()
            .filter(|&cell| cell.z == floor && robots.steered().is_some_and(|robot| robot.stepper.is_in_reach(cell)));
        let figures = waiting.map(|cell| Figure::ring(lattice.centre(cell), 0.3, 3.0)).collect();
        Marker { figures, floor, colour: tint(preferences.palette().accent) }
    }));
}

/// White with a dark rim, which shows on every floor.
fn show_hint(mut arrow: Effect<Marker>, mut rim: Effect<Marker>, mut stairs: Effect<Badge>, robots: Robots) {
    let colour = Color32::WHITE;
    let hint = robots.steered().and_then(|robot| Some((robot, robot.player?.hint?)));
    let shape = hint.filter(|(_, dir)| !dir.is_vertical()).map(|(robot, dir)| {
        let cell = robot.stepper.position();
        let centre = Pos2::from(robot.timeline.lattice().centre(cell));
        let way = Vec2::from(robot.timeline.lattice().unit(dir));
        let corners = [way * 1.3, way * 0.7 - way.rot90() * 0.36, way * 0.7 + way.rot90() * 0.36];
        (corners.map(|corner| (centre + corner).into()), cell.z)
    });
    arrow.set(shape.map(|(corners, floor)| Marker { figures: vec![Figure::Fill(corners.into())], floor, colour }));
    rim.set(shape.map(|(corners, floor)| Marker {
        figures: vec![Figure::Outline(corners.into(), 4.0)],
        floor,
        colour: tint(DARK.visor),
    }));
    stairs.set(hint.filter(|(_, dir)| dir.is_vertical()).map(|(robot, dir)| {
        let cell = robot.stepper.position();
        let text = if dir == Dir::U { icon::ARROW_FAT_LINES_UP } else { icon::ARROW_FAT_LINES_DOWN }.into();
        let point = robot.timeline.lattice().centre(cell);
        Badge { point, floor: cell.z, lift: 0.6, text, size: 30.0, ink: colour, fill: Color32::TRANSPARENT }
    }));
}

/// A robot hides the diamond of the split cell that it stands on, so this draws a larger one round it.
fn frame_split_cells(
    mut frames: Effects<(Marker, InLane)>,
    stage: Stage,
    view: Res<ViewSettings>,
    preferences: Preferences,
) {
    let robots = stage.robots.iter().enumerate().filter(|_| view.overlays.splits && stage.playhead.is_resting());
    let frames_wanted = robots.filter_map(|(lane, robot)| {
        let cell = robot.timeline.at(stage.step()).cell;
        (robot.timeline.log(cell).split.step() == Some(stage.step())).then_some(())?;
        let centre = Pos2::from(robot.timeline.lattice().centre(cell));
        let corners = [Vec2::UP, Vec2::RIGHT, Vec2::DOWN, Vec2::LEFT].map(|out| (centre + out * 0.72).into());
        let figures = vec![Figure::Outline(corners.into(), 3.5)];
        Some((Marker { figures, floor: cell.z, colour: tint(preferences.palette().split) }, InLane(Lane(lane))))
    });
    frames.set(frames_wanted.collect());
}
