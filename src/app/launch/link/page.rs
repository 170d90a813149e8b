//! Keeps the page around the canvas in step with the app: its address, title and colours.

use bevy::app::Last;
use bevy::window::{PrimaryWindow, Window};

use super::fragment;
use crate::app::files::scripts::Kept;
use crate::app::modes::edit::Document;
use crate::app::modes::learn::Course;
use crate::app::platform::Egui;
use crate::app::platform::web::{self, PageNews};
use crate::app::prelude::*;
use crate::app::scene::AfterAsking;
use crate::app::schedule::WayOut;
use crate::app::ui::notices::Notices;
use crate::app::ui::settings::Chrome;

pub fn plugin(app: &mut App) {
    app.add_systems(Update, hear_page.in_set(FrameSet::Receive).in_set(WayOut)).add_systems(Last, tell_page);
}

fn hear_page(mut news: MessageReader<PageNews>, chrome: Res<Chrome>, mut commands: Commands) {
    for news in news.read() {
        match news.clone() {
            // The store is chosen at the start, and an exhibit has none.
            PageNews::Address(address) if super::is_exhibit(&address) => web::reload(),
            PageNews::Address(address) => commands.after_asking(move |commands| {
                commands.insert_resource(Notices::default());
                super::follow(&address, commands);
            }),
            PageNews::Told(text) => commands.tell(text),
            PageNews::LeftFullScreen if *chrome == Chrome::Presentation => commands.trigger(events::Dismiss),
            PageNews::LeftFullScreen => {}
        }
    }
}

fn tell_page(
    window: Single<&Window, With<PrimaryWindow>>,
    document: Res<Document>,
    scripts: Query<&Kept>,
    mode: Res<State<Mode>>,
    course: Res<Course>,
    egui: Res<Egui>,
    preferences: Preferences,
) {
    let language = preferences.language();
    web::show_frame(
        &window.title,
        language,
        preferences.palette().is_dark,
        document.is_unsaved() || scripts.iter().any(|kept| kept.has_failed),
    );
    web::show_keyboard(egui.text_edit_focused());
    web::show_slide(
        (**mode == Mode::Learn).then(|| fragment::of_slide(&course).unwrap_or_else(|| "mode=learn".into())),
    );
}
