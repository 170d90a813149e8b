//! Tells the process that has started the exhibit that frames are still being drawn.

use std::io::Write;

use crate::app::prelude::*;

/// If this variable is set, a byte a second goes to standard output.
pub const WANTS_HEARTBEAT: &str = "GRIDROVER_HEARTBEAT";

pub(super) fn plugin(app: &mut App) {
    if std::env::var_os(WANTS_HEARTBEAT).is_some() {
        app.add_systems(bevy::app::Last, beat);
    }
}

fn beat(clock: Clock, mut last: Local<f64>) {
    if clock.now() - *last >= 1.0 {
        *last = clock.now();
        _ = std::io::stdout().write_all(b"\n");
    }
}
