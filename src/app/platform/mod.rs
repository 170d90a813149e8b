//! The seams behind which the desktop and the browser differ: the store, file dialogs, and background work.

#[cfg(not(target_arch = "wasm32"))]
mod desktop;
mod job;
mod store;
#[cfg(target_arch = "wasm32")]
mod web;

use std::sync::{Arc, Mutex, PoisonError};

use bevy::prelude::Resource;
#[cfg(not(target_arch = "wasm32"))]
pub use desktop::{ask_to_open, ask_to_save, open_path, user_store};
pub use job::Job;
pub use store::{Backing, Store};
#[cfg(target_arch = "wasm32")]
pub use web::*;

use crate::i18n::Phrase;

/// A file to open.
pub enum Source {
    #[cfg(not(target_arch = "wasm32"))]
    Path(std::path::PathBuf),
    /// Names and contents of files that came together, such as a ROS map and its picture.
    #[cfg_attr(not(any(test, target_arch = "wasm32")), expect(dead_code, reason = "only a browser hands over bytes"))]
    Bytes(Vec<(String, Vec<u8>)>),
}

/// What a dialog or a drop brings, some frames after it began.
pub enum Arrival {
    Open(Source),
    /// The name of the file that was written.
    Saved(String),
    Failed(Phrase),
}

/// Anyone, on any thread, may post here; the window wakes and takes it.
#[derive(Resource, Clone, Default)]
pub struct Inbox {
    arrivals: Arc<Mutex<Vec<Arrival>>>,
    /// Set once the window is up.
    pub waker: Option<bevy_egui::egui::Context>,
}

impl Inbox {
    pub fn post(&self, arrival: Arrival) {
        self.arrivals.lock().unwrap_or_else(PoisonError::into_inner).push(arrival);
        if let Some(ctx) = &self.waker {
            ctx.request_repaint();
        }
    }

    pub fn take(&self) -> Vec<Arrival> {
        std::mem::take(&mut self.arrivals.lock().unwrap_or_else(PoisonError::into_inner))
    }
}
