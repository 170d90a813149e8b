//! Rooms and links from the system's clipboard.

use bevy_egui::EguiClipboard;

use crate::app::platform::{Arrival, Inbox, Source};
use crate::app::prelude::*;

/// What the clipboard held when the user pasted. It is empty if the system would not say.
#[derive(Event)]
pub struct Pasted(pub String);

/// For the editor, unless it is a link.
#[derive(Event)]
pub struct PastedRoom(pub String);

/// The `?query#fragment` of an address.
#[derive(Event)]
pub struct PastedLink(pub String);

pub(super) fn plugin(app: &mut App) {
    app.add_observer(read_clipboard).add_observer(sort_out);
}

fn read_clipboard(_: On<events::Paste>, clipboard: Option<ResMut<EguiClipboard>>, mut commands: Commands) {
    commands.trigger(Pasted(clipboard.and_then(|mut clipboard| clipboard.get_text()).unwrap_or_default()));
}

/// Mail programs break long addresses into lines.
fn address_in(text: &str) -> Option<String> {
    let link = text.trim().trim_matches(['<', '>']);
    let is_link = ["http://", "https://", "file://"].iter().any(|scheme| link.starts_with(scheme));
    is_link.then(|| link[link.find(['?', '#']).unwrap_or(link.len())..].split_whitespace().collect())
}

fn sort_out(
    pasted: On<Pasted>,
    mode: Res<State<Mode>>,
    inbox: Res<Inbox>,
    preferences: Preferences,
    mut commands: Commands,
) {
    let text = &pasted.0;
    match address_in(text) {
        Some(address) => commands.trigger(PastedLink(address)),
        None if **mode == Mode::Edit => commands.trigger(PastedRoom(text.clone())),
        None if text.trim().is_empty() => commands.tell(phrase!("paste-nothing")),
        None => {
            let name = phrase!("paste-name").say(preferences.language());
            inbox.post(Arrival::Open(Source::Bytes(vec![(name, text.clone().into_bytes())])));
        }
    }
}
