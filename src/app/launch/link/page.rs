//! Keeps the page around the canvas in step with the app: its address, title, colours and spoken messages.

use bevy::app::Last;
use bevy::window::{PrimaryWindow, Window};

use super::capture::link_to_stage;
use crate::app::modes::edit::Document;
use crate::app::platform::web::{self, PageNews};
use crate::app::prelude::*;
use crate::app::scene::AfterAsking;
use crate::app::schedule::WayOut;
use crate::app::ui::notices::Notices;

pub fn plugin(app: &mut App) {
    app.add_systems(Update, hear_page.in_set(FrameSet::Receive).in_set(WayOut)).add_systems(Last, tell_page);
    app.add_observer(|_: On<events::CopyLink>, mut commands: Commands| {
        commands.run_system_cached(link_to_stage.pipe(copy_link));
    });
}

fn copy_link(In(fragment): In<Result<String, Phrase>>, mut commands: Commands) {
    if let Some(fragment) = commands.or_warn(fragment) {
        web::copy_link(&fragment);
    }
}

fn hear_page(mut news: MessageReader<PageNews>, mut commands: Commands) {
    for news in news.read() {
        match news.clone() {
            // The store is chosen at the start, and an exhibit has none.
            PageNews::Address(address) if super::is_exhibit(&address) => web::reload(),
            PageNews::Address(address) => commands.after_asking(move |commands| {
                commands.insert_resource(Notices::default());
                super::follow(&address, commands);
            }),
            PageNews::Told(text) => commands.tell(text),
        }
    }
}

fn tell_page(
    window: Single<&Window, With<PrimaryWindow>>,
    notices: Res<Notices>,
    document: Res<Document>,
    preferences: Preferences,
) {
    let language = preferences.language();
    let said: Vec<_> = notices.0.iter().map(|notice| widgets::sentence(&notice.text.say(language))).collect();
    web::show_frame(&window.title, &said.join("\n"), language, preferences.palette().is_dark, document.is_unsaved());
}
