//! Adds up what is playing. A device's thread pulls the samples.

use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use bevy::prelude::Resource;

use super::{AMBIENCE_SECONDS, Clip, FADE_SECONDS, RATE};

const MOST_VOICES: usize = 24;
/// The device is let go after this long a silence.
const LINGER_SECONDS: f32 = 5.0;
const VOLUME_GLIDE_SECONDS: f32 = 0.03;
const PAUSE_AFTER_FAILURE: Duration = Duration::from_secs(10);

struct Voice {
    clip: Clip,
    /// In samples.
    position: f64,
    gain: f32,
    /// For a background loop: the seconds until it fades out.
    lease: Option<f32>,
}

impl Voice {
    fn next(&mut self, seconds: f32) -> f32 {
        let samples = &self.clip.samples;
        if let Some(lease) = &mut self.lease {
            self.gain = (self.gain + lease.signum() * seconds / FADE_SECONDS).clamp(0.0, 1.0);
            self.position %= samples.len() as f64;
        }
        let [this, next] = [0, 1].map(|ahead| samples.get(self.position as usize + ahead).copied());
        let (this, share) = (this.unwrap_or(0.0), self.position.fract() as f32);
        self.position += f64::from(seconds * RATE as f32);
        (this + (next.unwrap_or(this) - this) * share) * self.gain
    }

    fn has_ended(&self) -> bool {
        self.lease.map_or(self.position >= self.clip.samples.len() as f64, |lease| lease < 0.0 && self.gain == 0.0)
    }
}

#[derive(Default)]
struct Mixer {
    voices: Vec<Voice>,
    volume: f32,
    present_volume: f32,
    silent_seconds: f32,
}

#[derive(Resource, Clone, Default)]
pub struct Speaker(Arc<(Mutex<Mixer>, Condvar)>);

impl Speaker {
    fn mixer(&self) -> MutexGuard<'_, Mixer> {
        self.0.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn add(&self, voice: Voice) {
        let mut mixer = self.mixer();
        if mixer.voices.len() < MOST_VOICES {
            mixer.voices.push(voice);
            mixer.silent_seconds = 0.0;
            self.0.1.notify_one();
        }
    }

    pub fn play(&self, clip: &Clip, gain: f32) {
        self.add(Voice { clip: clip.clone(), position: 0.0, gain, lease: None });
    }

    /// Keeps these background loops playing for another [`AMBIENCE_SECONDS`], and fades out all others.
    pub fn keep_ambience(&self, loops: &[Clip]) {
        let mut missing: Vec<_> = loops.iter().collect();
        for voice in self.mixer().voices.iter_mut().filter(|voice| voice.lease.is_some()) {
            let is_kept = missing.extract_if(.., |clip| clip.id == voice.clip.id).count() > 0;
            voice.lease = Some(if is_kept { AMBIENCE_SECONDS } else { -1.0 });
        }
        for clip in missing {
            self.add(Voice { clip: clip.clone(), position: 0.0, gain: 0.0, lease: Some(AMBIENCE_SECONDS) });
        }
    }

    pub fn set_volume(&self, volume: f32) {
        self.mixer().volume = volume;
    }

    /// Fills `samples` at `rate` Hz. Returns `false` once the device may be closed.
    pub fn pull(&self, samples: &mut [f32], rate: u32) -> bool {
        let seconds = 1.0 / rate as f32;
        let mixer = &mut *self.mixer();
        for sample in samples.iter_mut() {
            mixer.present_volume += (mixer.volume - mixer.present_volume) * seconds / VOLUME_GLIDE_SECONDS;
            let sum: f32 = mixer.voices.iter_mut().map(|voice| voice.next(seconds)).sum();
            // A soft limiter, so that many sounds at once do not clip.
            *sample = (sum * mixer.present_volume).tanh();
        }
        let passed = samples.len() as f32 * seconds;
        mixer.voices.iter_mut().filter_map(|voice| voice.lease.as_mut()).for_each(|lease| *lease -= passed);
        mixer.voices.retain(|voice| !voice.has_ended());
        mixer.silent_seconds = if mixer.voices.is_empty() { mixer.silent_seconds + passed } else { 0.0 };
        mixer.silent_seconds < LINGER_SECONDS
    }

    /// Starts a thread that sleeps until there is sound. It then calls the player, which pulls until the sound is
    /// over, or returns `None` if there is no device.
    pub(super) fn serve_with<P: FnMut(&Self) -> Option<()>>(&self, player: impl FnOnce() -> P + Send + 'static) {
        let speaker = self.clone();
        _ = std::thread::Builder::new().name("sound".into()).spawn(move || {
            let mut play = player();
            loop {
                drop(speaker.0.1.wait_while(speaker.mixer(), |mixer| mixer.voices.is_empty()));
                if play(&speaker).is_none() {
                    std::thread::sleep(PAUSE_AFTER_FAILURE);
                    // Drop the queued sounds, which are now too late.
                    speaker.mixer().voices.clear();
                }
            }
        });
    }
}
