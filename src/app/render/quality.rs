//! How many pixels are rendered for models. It drops by itself on a slow machine, and creeps back up on a fast one.

use bevy::app::PostUpdate;

use super::model::Vantage;
use super::picture::{DrawSet, Picture, Resolution, ShaderStatus};
use crate::app::prelude::*;

/// The render scales, in rendered pixels per screen pixel. A scale above 1 smooths edges. Unlike multisampling it needs
/// no shaders of its own, so a change never leaves a blank frame while they compile.
const LADDER: [f32; 4] = [2.0, 1.5, 1.0, 0.75];
/// Mean frame times in seconds. The second is just above that of a 60 Hz screen.
const SLOW: f64 = 0.042;
const FAST: f64 = 0.018;
/// Frames are judged together once they add up to this many seconds, and are at least this many.
const BATCH_SECONDS: f64 = 0.5;
const BATCH_FRAMES: u32 = 3;
/// Each drop in quality, up to this many, doubles the wait before the next rise, so that the scale does not oscillate.
const MOST_DROPS: u32 = 12;

#[derive(Resource, Debug, Default)]
struct Quality {
    rung: usize,
    is_pinned: bool,
    /// When the batch began, and its frames so far.
    batch: Option<(f64, u32)>,
    fast_batches: u32,
    drops: u32,
}

pub(super) fn plugin(app: &mut App) {
    app.insert_resource(Quality::from_environment()).add_systems(PostUpdate, set_resolution.in_set(DrawSet::FindStale));
}

fn set_resolution(
    mut panes: Query<(&Picture, &mut Resolution, Has<Vantage>)>,
    compiler: Res<ShaderStatus>,
    clock: Clock,
    mut quality: ResMut<Quality>,
) {
    let is_moving =
        !compiler.is_busy() && panes.iter().any(|(picture, _, has_models)| has_models && picture.still_frames == 0);
    quality.time_frame(clock.now(), is_moving);
    for (_, mut resolution, has_models) in &mut panes {
        // Flat shapes smooth their own edges.
        let smoothed = Resolution { while_moving: quality.while_moving(), at_rest: quality.at_rest() };
        *resolution = if has_models { smoothed } else { Resolution::default() };
    }
}

impl Quality {
    /// While frames are timed, one pixel is rendered for each on the screen, however long that takes.
    pub fn from_environment() -> Self {
        Self { is_pinned: std::env::var_os("GRIDROVER_STOPWATCH").is_some(), ..Self::default() }
    }

    pub fn while_moving(&self) -> f32 {
        if self.is_pinned { 1.0 } else { LADDER[self.rung] }
    }

    pub fn at_rest(&self) -> f32 {
        if self.is_pinned { 1.0 } else { LADDER[0] }
    }

    /// Only consecutive frames in which a picture moves are timed: between others, the window may have slept.
    pub fn time_frame(&mut self, now: f64, is_moving: bool) {
        self.batch = is_moving.then(|| self.batch.map_or((now, 0), |(since, frames)| (since, frames + 1)));
        let Some((since, frames)) =
            self.batch.filter(|&(since, frames)| now - since >= BATCH_SECONDS && frames >= BATCH_FRAMES)
        else {
            return;
        };
        let mean = (now - since) / f64::from(frames);
        self.batch = Some((now, 0));
        self.fast_batches = if mean < FAST { self.fast_batches.saturating_add(1) } else { 0 };
        if mean > SLOW && self.rung + 1 < LADDER.len() {
            let rungs = if mean > 2.0 * SLOW && self.rung == 0 { 2 } else { 1 };
            self.rung += rungs;
            self.drops = (self.drops + 1).min(MOST_DROPS);
        } else if self.rung > 0 && self.fast_batches > 1 << self.drops {
            self.rung -= 1;
            self.fast_batches = 0;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn after(quality: &mut Quality, frames: u32, seconds_each: f64) -> f32 {
        quality.time_frame(0.0, false);
        (0..frames).for_each(|frame| quality.time_frame(f64::from(frame) * seconds_each, true));
        quality.while_moving()
    }

    #[test]
    fn it_drops_on_a_slow_machine_and_returns_on_a_fast_one() {
        let mut quality = Quality::default();
        assert!(after(&mut quality, 600, 1.0 / 30.0) > 1.9);
        assert!(after(&mut quality, 40, 0.1) < 0.8 && quality.at_rest() > 1.9);
        assert!(after(&mut quality, 3000, 1.0 / 60.0) > 1.9);
    }

    #[test]
    fn sleep_is_not_slowness_and_a_pin_holds() {
        let mut quality = Quality::default();
        (0..100).for_each(|frame| quality.time_frame(f64::from(frame) * 5.0, frame % 2 == 0));
        assert!(quality.while_moving() > 1.9);
        assert!((after(&mut Quality { is_pinned: true, ..Quality::default() }, 40, 0.5) - 1.0).abs() < 1e-6);
    }
}
