//! Tests that drive the real window on a display of their own.

#![cfg(all(feature = "app", target_os = "linux"))]
#![allow(clippy::unwrap_used, reason = "all of this is test code")]

#[cfg(feature = "python")]
mod code;
mod display;
mod editor;
mod exhibit;
mod play;
mod screen_reader;
mod sound;
mod starting;
mod view_3d;
mod watch;
