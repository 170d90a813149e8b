//! Makes "Quit" and Cmd+Q send a close request. By default they end the process at once, skipping the question about
//! unsaved work and the exhibit's lock.

use bevy::ecs::system::NonSendMarker;
use bevy::prelude::*;
use bevy::window::WindowCreated;
use objc2::{MainThreadMarker, sel};
use objc2_app_kit::NSApplication;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Last, make_quit_ask.run_if(on_message::<WindowCreated>));
}

#[allow(unsafe_code, reason = "AppKit cannot check a selector")]
fn make_quit_ask(_main_thread: NonSendMarker) {
    let Some(bar) = MainThreadMarker::new().and_then(|thread| NSApplication::sharedApplication(thread).mainMenu())
    else {
        return;
    };
    let menus = bar.itemArray().into_iter().filter_map(|item| item.submenu());
    for item in menus.flat_map(|menu| menu.itemArray()).filter(|item| item.action() == Some(sel!(terminate:))) {
        // SAFETY: every window answers `performClose:`, which takes the sender as `terminate:` does.
        unsafe { item.setAction(Some(sel!(performClose:))) };
    }
}
