//! Everything that the exhibit forbids. Shortcuts need no code here, since the table of actions offers none in this
//! mode.

use bevy::app::AppExit;
use bevy_egui::egui::{Event as InputEvent, Key};

use super::MODE;
use crate::app::platform::full_screen::SetFullScreen;
use crate::app::platform::{self, Egui, Inbox, Store};
use crate::app::prelude::*;
use crate::app::schedule::WayOut;
use crate::app::ui::settings::{Chrome, ModeSettings};

/// The store for a window that starts in `mode`. What visitors do is not kept.
pub fn store_for(mode: Mode) -> Store {
    if mode == MODE { Store::in_memory() } else { platform::user_store() }
}

pub(super) fn plugin(app: &mut App) {
    app.configure_sets(Update, WayOut.run_if(not(in_state(MODE))));
    app.add_systems(OnEnter(MODE), |mut commands: Commands| set_up(Chrome::Bare, &mut commands));
    app.add_systems(OnExit(MODE), |mut commands: Commands| {
        set_up(Chrome::Full, &mut commands);
        commands.insert_resource(ModeSettings::default());
    });
    app.add_systems(Update, (|inbox: Res<Inbox>| drop(inbox.take())).in_set(MODE).in_set(FrameSet::Receive));
    app.add_interface_systems(InterfaceSet::End, end_on_operators_key.in_set(MODE));
    #[cfg(target_arch = "wasm32")]
    app.add_systems(Update, reload_for_new_address.in_set(MODE).in_set(FrameSet::React));
}

fn set_up(chrome: Chrome, commands: &mut Commands) {
    commands.insert_resource(chrome);
    commands.trigger(SetFullScreen(chrome == Chrome::Bare));
}

fn end_on_operators_key(egui: Res<Egui>, mut exit: MessageWriter<AppExit>) {
    let is_the_key = |event: &InputEvent| matches!(event, InputEvent::Key { key: Key::Q, pressed: true, modifiers, .. } if (modifiers.ctrl || modifiers.command) && modifiers.shift);
    if egui.input(|input| input.events.iter().any(is_the_key)) {
        exit.write(AppExit::Success);
    }
}

/// Reloads the page when its address changes: other modes need the user's store, which is chosen only at start-up.
#[cfg(target_arch = "wasm32")]
fn reload_for_new_address(mut news: MessageReader<platform::web::PageNews>) {
    if news.read().any(|news| matches!(news, platform::web::PageNews::Address(_))) {
        platform::web::reload();
    }
}
