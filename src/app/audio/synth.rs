//! A small synthesiser: struck tones and soft noise, added up on a tape.

use std::f32::consts::TAU;

use rand::RngExt;

use crate::app::platform::speaker::{Clip, RATE};
use crate::grid::seeded;

const SAMPLES_PER_SECOND: f32 = RATE as f32;
/// A tone fades in over this time, since a sudden start would click.
const ATTACK_SECONDS: f32 = 0.006;
/// A tone is cut off after this many times its decay time.
const DECAYS: f32 = 6.0;

/// An instrument, as partials: a multiple of the pitch, a strength, and the seconds in which it dies away to a third.
pub type Timbre = &'static [(f32, f32, f32)];

pub const MARIMBA: Timbre = &[(1.0, 1.0, 0.1), (4.0, 0.16, 0.025)];
pub const KALIMBA: Timbre = &[(1.0, 1.0, 0.13), (2.0, 0.2, 0.06), (5.4, 0.07, 0.015)];
pub const HARP: Timbre = &[(1.0, 0.9, 0.17), (2.0, 0.35, 0.1), (3.0, 0.14, 0.06)];
pub const GLASS: Timbre = &[(1.0, 0.9, 0.2), (2.76, 0.1, 0.08)];
pub const BELL: Timbre = &[(1.0, 0.9, 0.42), (2.0, 0.3, 0.25), (3.0, 0.1, 0.12), (4.2, 0.05, 0.06)];

/// The pitch of a step on the pentatonic scale, on which any two notes agree. Step 0 is middle C.
pub fn pitch(step: i32) -> f32 {
    let semitones = 12 * step.div_euclid(5) + [0, 2, 4, 7, 9][step.rem_euclid(5) as usize];
    261.63 * (semitones as f32 / 12.0).exp2()
}

/// Samples to which sounds are added. A sound that runs over the end wraps round, so that a tape can be looped.
pub struct Tape(Vec<f32>);

impl Tape {
    pub fn new(seconds: f32) -> Self {
        Self(vec![0.0; (seconds * SAMPLES_PER_SECOND) as usize])
    }

    pub fn seconds(&self) -> f32 {
        self.0.len() as f32 / SAMPLES_PER_SECOND
    }

    fn add(&mut self, at: f32, seconds: f32, mut sample_at: impl FnMut(f32) -> f32) {
        let (first, length) = ((at * SAMPLES_PER_SECOND) as usize, self.0.len());
        for index in 0..(seconds * SAMPLES_PER_SECOND) as usize {
            self.0[(first + index) % length] += sample_at(index as f32 / SAMPLES_PER_SECOND);
        }
    }

    /// A tone that slides from one pitch towards another as it dies away.
    pub fn slide(&mut self, at: f32, [from, to]: [f32; 2], decay: f32, gain: f32) {
        let mut phase = 0.0;
        self.add(at, decay * DECAYS, |time| {
            let left = (-time / decay).exp();
            phase = (phase + (to + (from - to) * left) / SAMPLES_PER_SECOND).fract();
            (phase * TAU).sin() * (left - (-DECAYS).exp()) * (time / ATTACK_SECONDS).min(1.0) * gain
        });
    }

    pub fn strike(&mut self, at: f32, timbre: Timbre, pitch: f32, gain: f32) {
        for &(multiple, strength, decay) in timbre {
            self.slide(at, [pitch * multiple; 2], decay, gain * strength);
        }
    }

    /// A tone that swells and ebbs.
    pub fn swell(&mut self, at: f32, seconds: f32, pitch: f32, gain: f32) {
        self.add(at, seconds, |time| ((time * pitch).fract() * TAU).sin() * hump(time / seconds) * gain);
    }

    /// Noise between two pitches that swells and ebbs, such as a brush or the wind.
    pub fn rustle(&mut self, at: f32, seconds: f32, [low, high]: [f32; 2], gain: f32) {
        let mut random = seeded(u64::from(at.to_bits()));
        let [low_share, high_share] = [low, high].map(|pitch| 1.0 - (-TAU * pitch / SAMPLES_PER_SECOND).exp());
        let [mut once, mut twice, mut rumble] = [0.0; 3];
        self.add(at, seconds, |time| {
            once += (random.random_range(-1.0..1.0) - once) * high_share;
            twice += (once - twice) * high_share;
            rumble += (twice - rumble) * low_share;
            (twice - rumble) * hump(time / seconds) * gain / high_share.sqrt()
        });
    }

    pub fn into_clip(self) -> Clip {
        self.0.into()
    }
}

/// From 0 up to 1 and back, as `share` goes from 0 to 1.
fn hump(share: f32) -> f32 {
    (4.0 * share * (1.0 - share)).powi(2)
}
