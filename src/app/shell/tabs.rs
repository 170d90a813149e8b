//! Going from mode to mode, and out of the program.

use bevy::app::AppExit;
use bevy::window::WindowCloseRequested;

use crate::app::prelude::*;
use crate::app::scene::{AfterAsking, ReturnFromEditor};
use crate::app::schedule::WayOut;

pub(super) fn plugin(app: &mut App) {
    app.add_message::<WindowCloseRequested>().add_observer(go_to_mode).add_observer(toggle_edit);
    app.add_systems(Update, answer_close_request.in_set(WayOut).in_set(FrameSet::Receive));
}

fn go_to_mode(
    wanted: On<events::GoToMode>,
    mode: Res<State<Mode>>,
    mut way_back: ResMut<ReturnFromEditor>,
    mut next: ResMut<NextState<Mode>>,
) {
    if wanted.0 != **mode {
        if wanted.0 != way_back.0 {
            *way_back = ReturnFromEditor::default();
        }
        next.set(wanted.0);
    }
}

fn toggle_edit(
    _: On<events::ToggleEdit>,
    mode: Res<State<Mode>>,
    way_back: Res<ReturnFromEditor>,
    mut commands: Commands,
) {
    commands.trigger(events::GoToMode(if **mode == Mode::Edit { way_back.0 } else { Mode::Edit }));
}

fn answer_close_request(mut requests: MessageReader<WindowCloseRequested>, mut commands: Commands) {
    if requests.read().count() > 0 {
        commands.after_asking(|commands| _ = commands.write_message(AppExit::Success));
    }
}
