//! A person drives the first robot, with undo and hints. Games, duels, lessons and the exhibit all use this.

use std::collections::VecDeque;

use super::robots::Walk;
use super::{Stage, Staging};
use crate::app::prelude::*;
use crate::explore::{Knowledge, Move, Robot, Router, Rule, Strategy, path_of};
use crate::strategies::ROVER;

/// On the robot that a person drives. It is a strategy like any other, whose moves come from a queue.
#[derive(Component)]
pub struct Player {
    queue: VecDeque<Dir>,
    /// The hints and undos so far.
    pub helps: u32,
    /// What to tell the player, until the next move.
    pub hint: Option<Dir>,
    pub bumped: Option<Dir>,
}

impl Player {
    const RULE: Rule = Rule::routine("player");

    pub(super) fn new(walked: &[Dir], helps: u32) -> Self {
        Self { queue: walked.iter().copied().collect(), helps, hint: None, bumped: None }
    }

    pub(super) fn is_waited_for(&self) -> bool {
        self.queue.is_empty()
    }
}

impl Strategy for Player {
    fn decide(&mut self, _: &Robot) -> Result<Move, Phrase> {
        self.queue.pop_front().map(|dir| Move::by(&Self::RULE, dir)).ok_or_else(|| phrase!("walk-no-route"))
    }

    fn is_ready(&mut self, _: &Robot) -> bool {
        !self.is_waited_for()
    }

    fn minds_battery(&self) -> bool {
        true
    }
}

/// Where the player wants to go.
#[derive(Event, Clone, Copy, Debug)]
pub enum Steer {
    Step(Dir),
    /// The step that best matches a direction in the drawing plane.
    Towards(Vec2),
    /// Over known cells.
    To(Cell),
}

/// The player's robot sets off.
#[derive(Event)]
pub struct Steered;

/// The player has steered into a wall or too far for the battery, which costs no step.
#[derive(EntityEvent)]
pub struct Bumped {
    pub entity: Entity,
    pub dir: Dir,
}

pub(super) fn plugin(app: &mut App) {
    app.add_observer(steer).add_observer(take_back).add_observer(restart).add_observer(give_hint);
}

fn steer(wish: On<Steer>, robot: Single<(Entity, &Walk, &mut Player)>, mut commands: Commands) {
    let (entity, walk, mut player) = robot.into_inner();
    // Moves that are still queued would leave the robot somewhere else than it is now.
    if walk.has_ended() || !player.is_waited_for() {
        return;
    }
    let robot = walk.robot();
    let route = match *wish {
        Steer::Step(dir) => Some(vec![dir]),
        Steer::Towards(way) => dir_towards(robot, way).map(|dir| vec![dir]),
        Steer::To(cell) => {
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
        player.hint = None;
        commands.trigger(Steered);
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

/// Walks all but the last move anew, since an adversary cannot take its answers back.
fn take_back(_: On<events::TakeBack>, stage: Stage, mut commands: Commands) {
    if let Some(mut walk) = stage.players_walk().filter(|_| stage.robots.steered().is_some())
        && walk.walked.pop().is_some()
    {
        commands.trigger(Staging { helps: walk.helps + 1, ..walk });
    }
}

fn restart(_: On<events::Restart>, stage: Stage, mut commands: Commands) {
    let Some(walk) = stage.players_walk() else { return };
    let has_set_off = !walk.walked.is_empty() || walk.helps > 0;
    let fresh = match walk.ground.level().zip(walk.attempt) {
        Some((level, attempt)) if has_set_off => {
            commands.trigger(events::MoveCamera::Fit);
            Staging::game(level, attempt.saturating_add(1))
        }
        _ => Staging { attempt: walk.attempt, ..Staging::for_player(walk.ground.clone()) },
    };
    commands.trigger(Staging { is_coached: walk.is_coached, ..fresh });
}

fn give_hint(_: On<events::GiveHint>, robot: Single<(&Walk, &mut Player)>) {
    let (walk, mut player) = robot.into_inner();
    if !walk.has_ended()
        && let Ok(choice) = walk.consult(&mut *ROVER.start(Hand::Left))
    {
        // Asking again for the same hint is no more help.
        player.helps += u32::from(player.hint.replace(choice.dir).is_none());
    }
}

/// Between two moves that match as well, the one that leads somewhere new.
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
    let all = lattice.level_dirs(robot.position()).iter().flat_map(|&dir| [dir, dir.reverse()]);
    let sides = all.filter(|dir| lattice.dirs(robot.position()).contains(dir) || matches!(dir, Dir::N | Dir::S));
    sides.max_by(|&a, &b| (fit(a) + appeal(a)).total_cmp(&(fit(b) + appeal(b))))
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
