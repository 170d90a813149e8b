//! The stars for a person's tour.

use super::optimum::Optimum;
use super::rivals::Rivals;
use super::{Driver, Happening, Stage, What};
use crate::app::prelude::*;
use crate::strategies::DFS;

/// So many hints and undos cost no star.
pub const FREE_HELPS: u32 = 3;
/// When the first star arrives, and how long after it each next one.
const FIRST_STAR_SECONDS: f64 = 0.55;
const SECONDS_PER_STAR: f64 = 0.36;

/// The most steps for three stars and for two. Any complete tour earns one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Par {
    pub three: usize,
    pub two: usize,
}

impl Par {
    /// Two stars allow a third of the way from three to plain DFS, and at least one step there and back.
    pub fn new(three: usize, by_dfs: usize) -> Self {
        Self { three, two: three + (by_dfs.saturating_sub(three) / 3).max(2) }
    }

    pub fn stars(self, steps: usize) -> u8 {
        1 + u8::from(steps <= self.two) + u8::from(steps <= self.three)
    }
}

/// On the player's robot, once it is home in a level.
#[derive(Component)]
pub struct Rating {
    pub steps: usize,
    pub stars: u8,
    /// At first sight, three stars match the best strategy that sees as little. After that they match a tour with
    /// the map.
    pub par: Par,
    pub is_first_sight: bool,
    /// Whether hints and undos have cost the third star.
    pub is_overhelped: bool,
    /// The tour that the player is measured against.
    pub yardstick: Driver,
    since: f64,
}

impl Rating {
    pub fn is_crowned(&self) -> bool {
        self.is_first_sight && self.stars == 3
    }

    /// The seconds since a star, counted from 0, has arrived. They are negative until then.
    pub fn age_of_star(&self, star: u8, now: f64) -> f64 {
        now - self.since - FIRST_STAR_SECONDS - SECONDS_PER_STAR * f64::from(star)
    }
}

/// On a rated robot: how many of its stars have been announced.
#[derive(Component)]
struct StarsOut(u8);

pub(super) fn plugin(app: &mut App) {
    // A lesson judges a tour in its own words.
    app.add_systems(
        Update,
        (rate_tour.run_if(not(in_state(Mode::Learn))), announce_stars)
            .chain()
            .after(FrameSet::Compare)
            .before(FrameSet::React),
    );
}

fn rate_tour(
    stage: Stage,
    rivals: Rivals,
    optimum: Optimum,
    rated: Query<(), With<Rating>>,
    clock: Clock,
    mut commands: Commands,
) {
    let Some(robot) = stage.robots.steered_home().filter(|robot| !rated.contains(robot.entity)) else { return };
    let (Some(facts), Some(&[(entry, best_online), ..])) = (stage.facts(), rivals.on(&stage)) else { return };
    let is_first_sight = stage.staging().is_none_or(|staging| staging.attempt.unwrap_or(0) == 0);
    let (yardstick, three) = if is_first_sight {
        (Driver::Strategy(entry), best_online)
    } else {
        let finding = optimum.of(facts);
        let Some((driver, steps)) = finding.driver().zip(finding.steps()).filter(|_| !optimum.is_searching()) else {
            return;
        };
        if steps <= best_online { (driver, steps) } else { (Driver::Strategy(entry), best_online) }
    };
    let steps = robot.timeline.steps();
    let by_dfs = rivals.on(&stage).into_iter().flatten().find(|&&(entry, _)| entry == &DFS);
    let par = Par::new(three, by_dfs.map_or(three, |&(_, steps)| steps));
    let is_overhelped = par.stars(steps) == 3 && robot.player.is_some_and(|player| player.helps > FREE_HELPS);
    let stars = par.stars(steps) - u8::from(is_overhelped);
    let rating = Rating { steps, stars, par, is_first_sight, is_overhelped, yardstick, since: clock.now() };
    commands.entity(robot.entity).insert((rating, StarsOut(0)));
}

fn announce_stars(
    robot: Single<(Entity, &Rating, &mut StarsOut)>,
    clock: Clock,
    mut happenings: MessageWriter<Happening>,
    mut commands: Commands,
) {
    let (robot, rating, mut out) = robot.into_inner();
    if out.0 < rating.stars {
        commands.stay_awake();
        if rating.age_of_star(out.0, clock.now()) >= 0.0 {
            happenings.write(Happening { robot, what: What::Star(out.0) });
            out.0 += 1;
        }
    }
}
