//! Keeps the page around the canvas in step with the app: its address, title, colours and spoken messages.

use bevy::app::{First, Last};
use bevy::ecs::query::With;
use bevy::window::{PrimaryWindow, Window};

use crate::app::notices::{self, Notices};
use crate::app::platform::{self, Inbox, PageNews};
use crate::app::prelude::*;
use crate::app::{editor, frame, session, settings};

pub fn plugin(app: &mut App) {
    app.add_systems(First, hear_page).add_systems(Last, tell_page);
    app.obey(|world, action| {
        if action == Action::CopyLink {
            match super::fragment(world) {
                Ok(fragment) => platform::copy_link(&fragment),
                Err(problem) => notices::warn(world, problem),
            }
        }
    });
}

fn hear_page(world: &mut World) {
    for news in platform::receive(world.resource::<Inbox>()) {
        match news {
            // The store is chosen at the start, and an exhibit has none.
            PageNews::Address(address) if super::is_exhibit(&address) || Mode::of(world) == Mode::Kiosk => {
                platform::reload();
            }
            PageNews::Address(address) => session::after_asking(world, move |world| {
                world.resource_mut::<Notices>().0.clear();
                super::follow(world, &address);
            }),
            PageNews::Told(text) if Mode::of(world) != Mode::Kiosk => notices::tell(world, text),
            PageNews::Told(_) => {}
        }
        frame::stay_awake(world);
    }
}

fn tell_page(world: &mut World) {
    let mut windows = world.query_filtered::<&Window, With<PrimaryWindow>>();
    let Ok(window) = windows.single(world) else { return };
    let language = settings::language(world);
    let said = world.resource::<Notices>().0.iter().map(|notice| widgets::sentence(&notice.text.say(language)));
    let notices = said.collect::<Vec<_>>().join("\n");
    let is_dark = settings::palette(world).is_dark;
    platform::show_frame(&window.title, &notices, language, is_dark, editor::has_unsaved_work(world));
}
