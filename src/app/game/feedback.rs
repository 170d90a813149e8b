//! What makes walking feel like a game: the bump, the cost of a repeat, the hint, and the call home.

use super::Helps;
use crate::app::prelude::*;
use crate::app::render::effects::{Badge, Effects, Figure, InPaneOf, Lifetime, Marker};
use crate::app::sim::player::{Bumped, Player, Steered};
use crate::app::sim::{Lean, Playhead, PoseSet, RobotRef, Robots, Stage};
use crate::palette::DARK;

const BUMP_SECONDS: f64 = 0.28;
const COST_SECONDS: f64 = 1.1;
const BEACON_SECONDS: f64 = 2.4;

/// On a bump's marker: the way that the robot leans while it lasts.
#[derive(Component)]
struct Recoil(Vec2);

/// On a player's robot: when it was last moved, or else put where it stands.
#[derive(Component)]
pub struct LastMoved {
    pub at: f64,
    was_steered: bool,
}

#[derive(SystemParam)]
struct Players<'w, 's> {
    robots: Robots<'w, 's>,
    times: Query<'w, 's, &'static LastMoved>,
    clock: Clock<'w>,
}

impl Players<'_, '_> {
    /// From 0 to 1 in the first `seconds` after a robot has set off.
    fn age_of_move(&self, robot: RobotRef<'_>, seconds: f64) -> Option<f32> {
        let moved = self.times.get(robot.entity).ok().filter(|moved| moved.was_steered)?;
        Lifetime { since: moved.at, seconds }.age(self.clock.now())
    }
}

pub(super) fn plugin(app: &mut App) {
    app.add_observer(spawn_bump);
    app.add_observer(|placed: On<Insert, Player>, clock: Clock, mut commands: Commands| {
        commands.entity(placed.entity).insert(LastMoved { at: clock.now(), was_steered: false });
    });
    app.add_observer(|steered: On<Steered>, clock: Clock, mut commands: Commands| {
        commands.entity(steered.0).insert(LastMoved { at: clock.now(), was_steered: true });
    });
    let feedback = (lean_into_bump, show_cost, show_beacon, show_waiting, show_stairs, show_hint);
    app.add_systems(Update, feedback.in_set(FrameSet::Follow).before(PoseSet));
}

fn spawn_bump(bump: On<Bumped>, robots: Robots, clock: Clock, preferences: Preferences, mut commands: Commands) {
    let Some(robot) = robots.get(bump.entity) else { return };
    let lattice = robot.timeline.lattice();
    let cell = robot.stepper.position();
    let figures = vec![Figure::Line(lattice.side(cell, bump.dir), 7.0)];
    commands.spawn((
        Name::new("Bump"),
        InPaneOf(robot.entity),
        Marker { figures, floor: cell.z, colour: tint(preferences.palette().warning) },
        Recoil(lattice.unit(bump.dir).into()),
        Lifetime { since: clock.now(), seconds: BUMP_SECONDS },
    ));
}

fn lean_into_bump(
    mut players: Query<(Entity, &mut Lean), With<Player>>,
    bumps: Query<(&InPaneOf, &Recoil, &Lifetime)>,
    clock: Clock,
    preferences: Preferences,
) {
    for (robot, mut lean) in &mut players {
        let own = bumps.iter().filter(|(pane, ..)| pane.0 == robot && !preferences.is_motion_reduced());
        let swing = own.max_by(|a, b| a.2.since.total_cmp(&b.2.since)).and_then(|(_, Recoil(way), lifetime)| {
            Some(*way * 0.2 * (lifetime.age(clock.now())? * std::f32::consts::PI).sin())
        });
        lean.set_if_neq(Lean(swing.unwrap_or_default()));
    }
}

fn show_cost(
    mut badges: Effects<(Badge, InPaneOf)>,
    players: Players,
    playhead: Res<Playhead>,
    preferences: Preferences,
    mut commands: Commands,
) {
    let palette = preferences.palette();
    badges.set(players.robots.all_steered().filter_map(|robot| {
        let timeline = robot.timeline;
        let step = playhead.step_begun().min(timeline.steps());
        let is_repeat = step > 0 && timeline.repeats(step) > timeline.repeats(step - 1);
        let age = players.age_of_move(robot, COST_SECONDS).filter(|_| is_repeat)?;
        commands.stay_awake();
        let cell = timeline.at(step).cell;
        let fade = (3.0 - 3.0 * age).min(1.0);
        let badge = Badge {
            point: timeline.lattice().centre(cell),
            floor: cell.z,
            lift: 0.55 + if preferences.is_motion_reduced() { 0.0 } else { 0.4 * age },
            text: "+1".into(),
            size: 17.0,
            ink: tint(palette.on_accent).gamma_multiply(fade),
            fill: tint(palette.series[1]).gamma_multiply(fade),
        };
        Some((badge, InPaneOf(robot.entity)))
    }));
}

/// Whether only the way home is left, or the battery lasts for no other.
pub fn must_go_home(robot: RobotRef<'_>) -> bool {
    let known = robot.stepper.robot();
    known.unvisited_count() == 0 || known.must_recharge()
}

/// A ring round home, from which more rings spread after each move.
fn show_beacon(
    mut rings: Effects<(Marker, InPaneOf)>,
    players: Players,
    preferences: Preferences,
    mut commands: Commands,
) {
    let mut wanted = Vec::new();
    for robot in players.robots.all_steered().filter(|&robot| must_go_home(robot)) {
        let age = players.age_of_move(robot, BEACON_SECONDS).filter(|_| !preferences.is_motion_reduced());
        if age.is_some() {
            commands.stay_awake();
        }
        let home = robot.timeline.at(0).cell;
        for spread in std::iter::once(0.0).chain(age.map(|age| (age * 3.0).fract())) {
            let figures = vec![Figure::ring(robot.timeline.lattice().centre(home), 0.46 + 0.5 * spread, 3.0)];
            let colour = tint(preferences.palette().home).gamma_multiply(1.0 - spread);
            wanted.push((Marker { figures, floor: home.z, colour }, InPaneOf(robot.entity)));
        }
    }
    rings.set(wanted);
}

/// Rings round the cells that still wait, for a player who is home too early.
fn show_waiting(mut rings: Effects<(Marker, InPaneOf)>, stage: Stage, preferences: Preferences) {
    let blind = stage.robots.all_steered().filter(|_| stage.puzzle().is_none());
    rings.set(blind.filter_map(|RobotRef { entity, timeline, stepper, .. }| {
        let (home, steps) = (timeline.at(0).cell, timeline.steps());
        (steps > 0 && timeline.at(steps).cell == home).then_some(())?;
        let waiting = timeline.waiting(steps).into_iter().filter(|&cell| cell.z == home.z && stepper.is_in_reach(cell));
        let figures = waiting.map(|cell| Figure::ring(timeline.lattice().centre(cell), 0.3, 3.0)).collect();
        Some((Marker { figures, floor: home.z, colour: tint(preferences.palette().accent) }, InPaneOf(entity)))
    }));
}

/// A robot hides the arrows on its own cell, which are the ones that its player needs. So they are shown over it.
fn show_stairs(mut signs: Effects<(Badge, InPaneOf)>, robots: Robots, preferences: Preferences) {
    let (ink, fill) = (tint(preferences.palette().on_accent), tint(preferences.palette().accent));
    let ways = [(Dir::U, icon::ARROW_UP, 0.3), (Dir::D, icon::ARROW_DOWN, -0.3)];
    signs.set(robots.all_steered().filter(|robot| robot.timeline.lattice().has_floors()).flat_map(|robot| {
        let cell = robot.stepper.position();
        let [x, y] = robot.timeline.lattice().centre(cell);
        ways.into_iter().filter(move |&(dir, ..)| robot.stepper.robot().look(dir).is_free()).map(
            move |(_, sign, lift)| {
                let sign = Badge { point: [x - 0.3, y], floor: cell.z, lift, text: sign.into(), size: 15.0, ink, fill };
                (sign, InPaneOf(robot.entity))
            },
        )
    }));
}

/// The arrow is white with a dark rim, which shows on every floor.
fn show_hint(
    mut arrows: Effects<(Marker, InPaneOf)>,
    mut stairs: Effects<(Badge, InPaneOf)>,
    robots: Robots,
    helps: Query<&Helps>,
) {
    let (mut wanted_arrows, mut wanted_stairs) = (Vec::new(), Vec::new());
    for robot in robots.all_steered() {
        let Some(dir) = helps.get(robot.entity).ok().and_then(|helps| helps.hint) else { continue };
        let (lattice, cell, pane) = (robot.timeline.lattice(), robot.stepper.position(), InPaneOf(robot.entity));
        let (point, floor) = (lattice.centre(cell), cell.z);
        if dir.is_vertical() {
            let text = if dir == Dir::U { icon::ARROW_FAT_LINES_UP } else { icon::ARROW_FAT_LINES_DOWN }.into();
            let (ink, fill) = (Color32::WHITE, Color32::TRANSPARENT);
            wanted_stairs.push((Badge { point, floor, lift: 0.6, text, size: 30.0, ink, fill }, pane));
            continue;
        }
        let way = Vec2::from(lattice.unit(dir));
        let corners = [way * 1.3, way * 0.7 - way.rot90() * 0.36, way * 0.7 + way.rot90() * 0.36];
        let corners = corners.map(|corner| (Pos2::from(point) + corner).into());
        let layers =
            [(Figure::Fill(corners.into()), Color32::WHITE), (Figure::Outline(corners.into(), 4.0), tint(DARK.visor))];
        wanted_arrows.extend(layers.map(|(figure, colour)| (Marker { figures: vec![figure], floor, colour }, pane)));
    }
    arrows.set(wanted_arrows);
    stairs.set(wanted_stairs);
}
