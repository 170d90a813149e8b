//! Where sound goes. Without a device it goes nowhere, and that is no error.

#[cfg(any(target_os = "macos", target_os = "windows"))]
mod device;
#[cfg(not(target_arch = "wasm32"))]
mod mixer;
#[cfg(target_arch = "wasm32")]
mod page;
#[cfg(target_os = "linux")]
mod pulse;

use std::sync::Arc;
use std::sync::atomic::{AtomicU32, Ordering};

use bevy::prelude::App;
#[cfg(not(target_arch = "wasm32"))]
pub use mixer::Speaker;
#[cfg(target_arch = "wasm32")]
pub use page::Speaker;

/// Samples a second.
pub const RATE: u32 = 32_000;
/// How long a background loop takes to fade. It ends unless it is renewed within `AMBIENCE_SECONDS`.
const FADE_SECONDS: f32 = 1.5;
pub const AMBIENCE_SECONDS: f32 = 45.0;

/// Sound in one channel, from -1 to 1.
#[derive(Clone)]
pub struct Clip {
    id: u32,
    samples: Arc<[f32]>,
}

impl From<Vec<f32>> for Clip {
    fn from(samples: Vec<f32>) -> Self {
        static COUNT: AtomicU32 = AtomicU32::new(0);
        Self { id: COUNT.fetch_add(1, Ordering::Relaxed), samples: samples.into() }
    }
}

/// Starts the thread that feeds the sound device. A browser needs none.
pub fn connect(app: &mut App) {
    app.init_resource::<Speaker>();
    #[cfg(target_os = "linux")]
    app.world().resource::<Speaker>().serve_with(pulse::player);
    #[cfg(any(target_os = "macos", target_os = "windows"))]
    app.world().resource::<Speaker>().serve_with(|| device::play);
}
