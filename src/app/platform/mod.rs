//! The window, the store, file dialogs, sound and background jobs. Only here do desktop and browser differ.

#[cfg(not(target_arch = "wasm32"))]
mod assistive;
mod blending;
#[cfg(not(target_arch = "wasm32"))]
mod desktop;
#[cfg(not(target_arch = "wasm32"))]
pub mod folder;
pub mod full_screen;
#[cfg(target_os = "linux")]
mod gamepads;
mod graphics_error;
#[cfg(any(target_os = "linux", target_os = "windows"))]
mod icon;
mod inbox;
mod job;
mod keyboard;
#[cfg(target_os = "macos")]
mod mac_menu;
#[cfg(not(target_arch = "wasm32"))]
mod obstacle;
#[cfg(target_os = "linux")]
mod opengl;
pub mod speaker;
pub mod store;
#[cfg(target_arch = "wasm32")]
pub mod web;
pub mod window;

use std::sync::{Mutex, MutexGuard, PoisonError};

use bevy::prelude::{App, IntoScheduleConfigs, PreUpdate};
use bevy_egui::EguiPreUpdateSet;
#[cfg(not(target_arch = "wasm32"))]
pub use desktop::{ask_to_open, ask_to_save, copy_text, open_notes_window, open_paths, own_address, save_as};
#[cfg(not(target_arch = "wasm32"))]
pub use folder::user_store;
pub use graphics_error::AboutToEnd;
#[cfg(not(target_arch = "wasm32"))]
pub use inbox::FileRequest;
pub use inbox::{Arrival, Inbox, IncomingFiles};
#[cfg(windows)]
pub use job::message_of;
pub use job::{JOB_WAIT, Job, JobFailed};
#[cfg(not(target_arch = "wasm32"))]
pub use obstacle::WindowError;
pub use store::Store;
#[cfg(target_arch = "wasm32")]
pub use web::{ask_to_open, ask_to_save, copy_text, open_notes_window, open_paths, own_address, user_store};
pub use window::{Egui, RawInputSet, TakeKeysSet, Unattended};

pub(super) fn plugin(app: &mut App) {
    let input = (EguiPreUpdateSet::ProcessInput, RawInputSet, TakeKeysSet, EguiPreUpdateSet::BeginPass);
    app.configure_sets(PreUpdate, input.chain());
    app.init_resource::<Egui>().init_resource::<Inbox>().init_resource::<speaker::Speaker>();
    app.add_plugins((store::plugin, job::plugin, full_screen::plugin, graphics_error::plugin));
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
