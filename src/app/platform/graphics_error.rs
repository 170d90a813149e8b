//! When the graphics fail, as after a driver's reset, the app has to end. It stores all work first.

use bevy::prelude::*;
use bevy::render::error_handler::{RenderError, RenderErrorHandler, RenderErrorPolicy};

/// No frame will follow, so whatever is not stored yet must be stored at once.
#[derive(Event)]
pub struct AboutToEnd;

pub(super) fn plugin(app: &mut App) {
    app.insert_resource(RenderErrorHandler(store_work_and_end));
}

fn store_work_and_end(_: &RenderError, main: &mut World, _render: &mut World) -> RenderErrorPolicy {
    main.trigger(AboutToEnd);
    main.write_message(AppExit::error());
    RenderErrorPolicy::StopRendering
}
