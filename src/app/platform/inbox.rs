//! A queue for the results of file dialogs and drops.

use std::sync::{Arc, Mutex};

use bevy::prelude::*;

use super::{Egui, lock};
use crate::i18n::Phrase;

/// Files to open, which came together: a ROS map and its picture, or the work of a class.
pub enum IncomingFiles {
    #[cfg(not(target_arch = "wasm32"))]
    Paths(Vec<std::path::PathBuf>),
    /// Names and contents.
    Bytes(Vec<(String, Vec<u8>)>),
}

#[cfg(not(target_arch = "wasm32"))]
pub enum FileRequest {
    Open,
    /// With the name to propose.
    Save {
        name: String,
        bytes: Vec<u8>,
    },
}

pub enum Arrival {
    Open(IncomingFiles),
    /// The name of the file that was written.
    #[cfg(not(target_arch = "wasm32"))]
    Saved(String),
    /// The desktop has no file dialog to ask with.
    #[cfg(not(target_arch = "wasm32"))]
    NoDialog(FileRequest),
    /// The clipboard has taken a text, and this message says which.
    Copied(Phrase),
    Failed(Phrase),
}

/// Any thread may post here, which wakes the window.
#[derive(Resource, Clone)]
pub struct Inbox {
    arrivals: Arc<Mutex<Vec<Arrival>>>,
    waker: Egui,
}

impl FromWorld for Inbox {
    fn from_world(world: &mut World) -> Self {
        Self { arrivals: Arc::default(), waker: world.get_resource_or_init::<Egui>().clone() }
    }
}

impl Inbox {
    pub fn post(&self, arrival: Arrival) {
        lock(&self.arrivals).push(arrival);
        self.waker.request_repaint();
    }

    pub fn take(&self) -> Vec<Arrival> {
        std::mem::take(&mut lock(&self.arrivals))
    }
}
