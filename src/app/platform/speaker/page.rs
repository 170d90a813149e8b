//! A browser: `web/app/sound.js` plays the clips, so that they go on while the app sleeps.

use bevy::prelude::Resource;

use super::{AMBIENCE_SECONDS, Clip, FADE_SECONDS, RATE};

#[allow(unsafe_code, reason = "wasm-bindgen writes calls to foreign functions")]
mod script {
    use wasm_bindgen::prelude::*;

    #[wasm_bindgen(raw_module = "./sound.js")]
    extern "C" {
        #[wasm_bindgen(js_name = playClip)]
        pub fn play_clip(id: u32, samples: &[f32], rate: u32, gain: f32);
        #[wasm_bindgen(js_name = keepLoop)]
        pub fn keep_loop(id: u32, samples: &[f32], rate: u32, seconds: f32, fade_seconds: f32);
        #[wasm_bindgen(js_name = endOtherLoops)]
        pub fn end_other_loops(ids: &[u32], fade_seconds: f32);
        #[wasm_bindgen(js_name = setVolume)]
        pub fn set_volume(volume: f32);
    }
}

#[derive(Resource, Default)]
pub struct Speaker;

#[expect(clippy::unused_self, reason = "the desktop's has a state")]
impl Speaker {
    pub fn play(&self, clip: &Clip, gain: f32) {
        script::play_clip(clip.id, &clip.samples, RATE, gain);
    }

    pub fn keep_ambience(&self, loops: &[Clip]) {
        script::end_other_loops(&loops.iter().map(|clip| clip.id).collect::<Vec<_>>(), FADE_SECONDS);
        for clip in loops {
            script::keep_loop(clip.id, &clip.samples, RATE, AMBIENCE_SECONDS, FADE_SECONDS);
        }
    }

    pub fn set_volume(&self, volume: f32) {
        script::set_volume(volume);
    }
}
