//! Keeps the page around the canvas in step with the app: its address, title and colours.

use bevy::app::Last;
use bevy::window::{PrimaryWindow, Window};

use super::reload::ReloadAddress;
use crate::app::modes::edit::EditorDocument;
use crate::app::platform::Egui;
use crate::app::platform::store::Unstored;
use crate::app::platform::web::{self, PageNews};
use crate::app::prelude::*;
use crate::app::scene::AfterAsking;
use crate::app::schedule::WayOut;
use crate::app::ui::notices::Notices;
use crate::app::ui::settings::Chrome;

pub fn plugin(app: &mut App) {
    app.add_systems(Update, handle_page_news.in_set(FrameSet::Receive).in_set(WayOut)).add_systems(Last, update_page);
}

fn handle_page_news(mut news: MessageReader<PageNews>, chrome: Res<Chrome>, mut commands: Commands) {
    for news in news.read() {
        match news.clone() {
            // An exhibit runs without a store, and the store is chosen at the start, so the page has to reload.
            PageNews::Address(address) if super::is_exhibit(&address) => web::reload(),
            PageNews::Address(address) => commands.after_asking(move |commands| {
                commands.insert_resource(Notices::default());
                super::follow(&address, commands);
            }),
            PageNews::Told(text) => commands.tell(text),
            PageNews::LeftFullScreen if *chrome == Chrome::Presentation => commands.trigger(events::Dismiss),
            PageNews::LeftFullScreen | PageNews::Fetched(..) => {}
        }
    }
}

fn update_page(
    window: Single<&Window, With<PrimaryWindow>>,
    document: Res<EditorDocument>,
    unstored: Query<&Unstored>,
    mode: Res<State<Mode>>,
    mut reload: ReloadAddress,
    egui: Res<Egui>,
    preferences: Preferences,
) {
    let language = preferences.language();
    web::show_frame(
        &window.title,
        language,
        preferences.palette().is_dark,
        // Whether to ask before the page closes. Unsaved settings and scores, whose keys have no folder, do not count.
        document.is_unsaved() || unstored.iter().any(|Unstored(key, _)| key.contains('/')),
    );
    web::show_keyboard(egui.text_edit_focused());
    web::leave_f5_to_app(**mode == Mode::Learn);
    if let Some(address) = reload.address() {
        web::show_address(&address.shown, &address.private);
    }
}
