//! Robots that people steer, and taking their moves back.

use std::collections::VecDeque;

use super::robots::Walk;
use super::room::AtStart;
use super::{InRoom, RoomAdversary, RoomSource, Track, cells};
use crate::app::prelude::*;
use crate::explore::{Knowledge, Move, Robot, Router, Rule, Stepper, Strategy, Timeline, path_of};

/// More keys than this ahead of a robot that is held back are a key that is kept down.
const MOST_POSTPONED: usize = 16;

/// On a robot that a person steers. It is a strategy like any other, whose moves come from a queue.
#[derive(Component)]
pub struct Player {
    queue: VecDeque<Dir>,
    /// Where the person has steered while the robot was held back.
    postponed: VecDeque<Destination>,
    /// The way in which the last try to move has failed.
    pub bumped: Option<Dir>,
}

/// On a player's robot: how far it is shown to have walked, in steps. People move when they like, so while they walk
/// each has this in place of the playhead's position.
#[derive(Component)]
pub(super) struct LivePosition(pub f64);

/// On a player's robot: the most steps that it may make for now. Its further moves wait in the queue.
#[derive(Component, Clone, Copy, PartialEq)]
pub struct StepsAllowed(pub usize);

impl Player {
    const RULE: Rule = Rule::routine("player");

    /// For a robot at its start that is to make these moves at once.
    pub(super) fn after(walked: Vec<Dir>) -> impl Bundle {
        (LivePosition(walked.len() as f64), Self { queue: walked.into(), postponed: VecDeque::new(), bumped: None })
    }

    /// The moves that its robot has made, and those that wait in the queue.
    pub fn planned_moves(&self, timeline: &Timeline) -> Vec<Dir> {
        timeline.moves().iter().chain(&self.queue).copied().collect()
    }

    /// Whether nothing that the person has asked for is still to be done.
    pub fn is_idle(&self) -> bool {
        self.awaits_input() && self.postponed.is_empty()
    }

    pub fn awaits_input(&self) -> bool {
        self.queue.is_empty()
    }
}

impl Strategy for Player {
    fn decide(&mut self, _: &Robot) -> Result<Move, Phrase> {
        self.queue.pop_front().map(|dir| Move::by(&Self::RULE, dir)).ok_or_else(|| phrase!("walk-no-route"))
    }

    fn is_ready(&mut self, _: &Robot) -> bool {
        !self.awaits_input()
    }

    fn minds_battery(&self) -> bool {
        true
    }
}

/// A person wants their robot to move.
#[derive(EntityEvent, Clone, Copy, Debug)]
pub struct Steer {
    pub entity: Entity,
    pub to: Destination,
}

#[derive(Clone, Copy, Debug)]
pub enum Destination {
    Step(Dir),
    /// The step that best matches a direction in the drawing plane.
    Towards(Vec2),
    /// It is reached over known cells.
    Cell(Cell),
}

/// A player's robot sets off.
#[derive(EntityEvent)]
pub struct Steered(pub Entity);

/// A player has steered into a wall or too far for the battery, which costs no step.
#[derive(EntityEvent)]
pub struct Bumped {
    pub entity: Entity,
    pub dir: Dir,
}

/// Insert it on a player's robot to take its last move back.
#[derive(Component)]
pub struct UndoMove;

pub(super) fn plugin(app: &mut App) {
    app.add_observer(steer);
    app.add_systems(Update, (undo_moves, steer_postponed).chain().after(FrameSet::Stage).before(FrameSet::Start));
}

fn steer(wish: On<Steer>, mut robots: Query<(&Walk, &mut Player, Has<StepsAllowed>)>, mut commands: Commands) {
    let Ok((walk, mut player, may_be_held)) = robots.get_mut(wish.entity) else { return };
    // Moves that are still queued would leave the robot somewhere else than it is now.
    if player.is_idle() {
        set_off(*wish, walk, &mut player, &mut commands);
    } else if may_be_held && player.postponed.len() < MOST_POSTPONED {
        player.postponed.push_back(wish.to);
    }
}

fn steer_postponed(mut robots: Query<(Entity, &Walk, &mut Player)>, mut commands: Commands) {
    for (entity, walk, mut player) in robots.iter_mut().filter(|(.., player)| player.awaits_input()) {
        if let Some(to) = player.postponed.pop_front() {
            set_off(Steer { entity, to }, walk, &mut player, &mut commands);
            commands.stay_awake();
        }
    }
}

fn set_off(Steer { entity, to }: Steer, walk: &Walk, player: &mut Player, commands: &mut Commands) {
    if walk.has_ended() {
        return;
    }
    let robot = walk.robot();
    let route = match to {
        Destination::Step(dir) => Some(vec![dir]),
        Destination::Towards(way) => dir_towards(robot, way).map(|dir| vec![dir]),
        Destination::Cell(cell) => {
            let goal = walk.on_own_map(cell);
            route_to(robot, goal).or_else(|| Some(vec![robot.lattice().dir_between(robot.position(), goal)?]))
        }
    };
    let Some((route, &dir)) = route.as_ref().and_then(|route| Some((route, route.first()?))) else { return };
    player.bumped = (!robot.look(dir).is_free() || !is_affordable(robot, route)).then_some(dir);
    if player.bumped.is_some() {
        commands.trigger(Bumped { entity, dir });
    } else {
        player.queue.extend(route);
        commands.trigger(Steered(entity));
    }
    commands.stay_awake();
}

/// Whether the battery lasts for a route over known floor. One that passes home is recharged there.
fn is_affordable(robot: &Robot, route: &[Dir]) -> bool {
    let path: Vec<_> = path_of(robot.lattice(), robot.position(), route).collect();
    let end = path[route.len()];
    match robot.power() {
        Some(power) if path.contains(&robot.home()) => power.reaches(end),
        _ => robot.can_afford(route.len(), end),
    }
}

/// The robot forgets all that it has sensed, and walks the other moves again in this frame. An adversary begins anew
/// too, since it cannot take its answers back.
fn undo_moves(
    robots: Query<(Entity, &InRoom, &Track, &Player), With<UndoMove>>,
    rooms: Query<(&RoomSource, &AtStart)>,
    mut commands: Commands,
) -> Result {
    for (robot, &InRoom(room), Track { timeline, .. }, player) in &robots {
        let (room_source, at_start) = rooms.get(room)?;
        let mut kept = player.planned_moves(timeline);
        kept.pop();
        let fresh = (Walk(Stepper::clone(at_start)), Track::new(timeline.lattice()), Player::after(kept));
        commands.entity(robot).remove::<UndoMove>().insert(fresh);
        if let &RoomSource::Adversary { kind, size } = room_source {
            commands.entity(room).insert(RoomAdversary::new(kind, size)).queue(cells::lay_floor(std::iter::empty()));
        }
    }
    Ok(())
}

/// The move that best matches `way`. Of two that match equally, it is the one that leads somewhere new.
fn dir_towards(robot: &Robot, way: Vec2) -> Option<Dir> {
    let lattice = robot.lattice();
    let wanted = way.normalized();
    let fit = |dir| Vec2::from(lattice.unit(dir)).dot(wanted);
    let appeal = |dir| match robot.look(dir) {
        Knowledge::Unvisited => 0.02,
        Knowledge::Visited => 0.01,
        _ => 0.0,
    };
    // A triangle has three sides, and pushing against a corner is a bump.
    let all = lattice.horizontal_dirs(robot.position()).iter().flat_map(|&dir| [dir, dir.reverse()]);
    let sides = all.filter(|dir| lattice.dirs(robot.position()).contains(dir) || matches!(dir, Dir::N | Dir::S));
    sides.max_by(|&a, &b| (fit(a) + appeal(a)).total_cmp(&(fit(b) + appeal(b))))
}

/// A shortest route over known cells. It prefers unvisited cells where that makes it no longer.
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
