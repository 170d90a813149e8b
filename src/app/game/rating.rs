//! Judges a player's tour, and lets its stars arrive one by one.

use super::{GameOnStage, Rivals};
use crate::app::prelude::*;
use crate::app::sim::Driver;
use crate::app::sim::optimum::{BestTour, Optimum};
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

/// Judges tours of the room on stage.
#[derive(SystemParam)]
pub struct Judge<'w, 's> {
    on_stage: GameOnStage<'w, 's>,
    rivals: Query<'w, 's, &'static Rivals>,
    optimum: Optimum<'w, 's>,
}

impl Judge<'_, '_> {
    /// `None` outside a game for stars, and until the yardsticks are known.
    pub fn stars(&self, steps: usize, helps: u32) -> Option<(Attempt, Stars)> {
        let rivals = self.rivals.get(self.on_stage.stage.room()?).ok()?;
        let attempt = Attempt { steps, helps, is_first_sight: self.on_stage.attempt() == 0 };
        // At a retry the shortest tour counts, so the solver has to be done first.
        let shortest = self.shortest().steps();
        if !attempt.is_first_sight && (shortest.is_none() || self.optimum.is_searching()) {
            return None;
        }
        let yardsticks = Yardsticks { shortest_known: shortest, ..Yardsticks::clone(rivals) };
        Some((attempt, self.on_stage.game()?.goal.judge(attempt, &yardsticks).stars?))
    }

    pub fn shortest(&self) -> BestTour {
        self.on_stage.stage.facts().map(|facts| self.optimum.of(facts)).unwrap_or_default()
    }
}

fn rate_tours(judge: Judge, rated: Query<(), With<Rating>>, clock: Clock, mut commands: Commands) {
    let on_stage = &judge.on_stage;
    let Some(level) = on_stage.stage.level() else { return };
    let players = on_stage.stage.robots.iter().filter(|robot| robot.player.is_some() && !rated.contains(robot.entity));
    for robot in players {
        let judged = robot.total().and_then(|steps| judge.stars(steps, on_stage.helps(robot).used));
        let Some((attempt @ Attempt { steps, .. }, mut stars)) = judged else { continue };
        // Only in a room that nobody can look up is a first sight worth a crown.
        stars.is_crowned &= level.is_secret();
        let yardstick = match stars.yardstick {
            Yardstick::Strategy(entry) => Driver::Strategy(entry),
            Yardstick::ShortestKnown => judge.shortest().driver().unwrap_or_else(|| robot.recording()),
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
