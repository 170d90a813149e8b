//! Judges a player's tour, and lets its stars arrive one by one.

use super::{GameOnStage, Rivals};
use crate::app::prelude::*;
use crate::app::sim::Driver;
use crate::app::sim::optimum::Optimum;
use crate::challenge::{Attempt, Stars, Yardstick, Yardsticks};

/// When the first star arrives, and how long after it each next one.
const FIRST_STAR_SECONDS: f64 = 0.55;
const SECONDS_PER_STAR: f64 = 0.36;

/// On a robot, once it is home in a game for stars or in a puzzle.
#[derive(Component)]
pub struct Rating {
    pub steps: usize,
    /// From 1 to 3.
    pub stars: u8,
    pub is_crowned: bool,
    pub feedback: Feedback,
    /// A better tour to walk beside the player's, and its steps.
    pub better: Option<(Driver, usize)>,
    /// In a puzzle: the step, counted from 1, at which it was lost.
    pub lost_at: Option<usize>,
    since: f64,
    /// How many stars have arrived.
    announced: u8,
}

/// What a player is to learn from a tour.
pub enum Feedback {
    /// How it compares with the limits for stars.
    Compared(Attempt, Stars),
    /// A headline and a sentence.
    Told([Phrase; 2]),
}

/// A star arrives. They are counted from 0.
#[derive(Message, Clone, Copy)]
pub struct StarEarned(pub u8);

impl Rating {
    fn new(steps: usize, stars: u8, feedback: Feedback, now: f64) -> Self {
        let (better, lost_at) = (None, None);
        Self { steps, stars, is_crowned: false, feedback, better, lost_at, since: now, announced: 0 }
    }

    pub(super) fn told(steps: usize, stars: u8, words: [Phrase; 2], now: f64) -> Self {
        Self::new(steps, stars, Feedback::Told(words), now)
    }

    pub(super) fn lose_at(&mut self, step: usize, better: Driver) {
        let steps = better.recorded().map_or(0, |moves| moves.len());
        (self.lost_at, self.better) = (Some(step), Some((better, steps)));
    }

    /// The seconds since a star, counted from 0, has arrived. They are negative until then.
    pub fn age_of_star(&self, star: u8, now: f64) -> f64 {
        now - self.since - FIRST_STAR_SECONDS - SECONDS_PER_STAR * f64::from(star)
    }
}

pub(super) fn plugin(app: &mut App) {
    app.add_message::<StarEarned>();
    app.add_systems(Update, (rate_tours, announce_stars).chain().after(FrameSet::Compare).before(FrameSet::React));
}

fn rate_tours(
    on_stage: GameOnStage,
    rivals: Query<&Rivals>,
    optimum: Optimum,
    rated: Query<(), With<Rating>>,
    clock: Clock,
    mut commands: Commands,
) {
    let (Some(game), Some(level)) = (on_stage.game(), on_stage.stage.level()) else { return };
    let players = on_stage.stage.robots.iter().filter(|robot| robot.player.is_some() && !rated.contains(robot.entity));
    for robot in players {
        let (Some(steps), Ok(rivals)) = (robot.total(), rivals.get(robot.room)) else { continue };
        let attempt = Attempt { steps, helps: on_stage.helps(robot).used, is_first_sight: on_stage.attempt() == 0 };
        // At a retry the shortest tour counts, so the solver has to be done first.
        let shortest = optimum.of(&level.facts);
        if !attempt.is_first_sight && (shortest.moves.is_none() || optimum.is_searching()) {
            return;
        }
        let yardsticks = Yardsticks { shortest_known: shortest.steps(), ..Yardsticks::clone(rivals) };
        let Some(mut stars) = game.goal.judge(attempt, &yardsticks).stars else { return };
        // Only in a room that nobody can look up is a first sight worth a crown.
        stars.is_crowned &= level.is_secret();
        let yardstick = match stars.yardstick {
            Yardstick::Strategy(entry) => Driver::Strategy(entry),
            Yardstick::ShortestKnown => shortest.driver().unwrap_or_else(|| robot.recording()),
        };
        let rating = Rating::new(steps, stars.count, Feedback::Compared(attempt, stars), clock.now());
        let better = Some((yardstick, stars.par.three));
        commands.entity(robot.entity).insert(Rating { is_crowned: stars.is_crowned, better, ..rating });
    }
}

fn announce_stars(
    mut ratings: Query<&mut Rating>,
    clock: Clock,
    mut earned: MessageWriter<StarEarned>,
    mut commands: Commands,
) {
    for mut rating in ratings.iter_mut().filter(|rating| rating.announced < rating.stars) {
        commands.stay_awake();
        if rating.age_of_star(rating.announced, clock.now()) >= 0.0 {
            earned.write(StarEarned(rating.announced));
            rating.announced += 1;
        }
    }
}
