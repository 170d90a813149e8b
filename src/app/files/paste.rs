//! Rooms and links from the system's clipboard, and rooms for it.

use bevy_egui::EguiClipboard;

use super::HandedIn;
use crate::app::platform::{self, Arrival, Egui, Inbox, IncomingFiles};
use crate::app::prelude::*;
use crate::app::sim::Stage;
use crate::challenge::WrittenPack;
use crate::formats::{self, Opened};
use crate::grid::Plan;
use crate::homework::{Homework, LARGEST_FILE, holds_code};

/// What the clipboard held when the user pasted. It is empty if the system would not say.
#[derive(Event)]
pub struct Pasted(pub String);

/// Pasted text for the editor.
#[derive(Event)]
pub struct PastedRoom(pub String);

/// The `?query#fragment` of an address.
#[derive(Event)]
pub struct PastedLink(pub String);

/// What a link begins with where no site is known. It can only be pasted into Gridrover.
pub const WITHOUT_SITE: &str = "gridrover:";

pub(super) fn plugin(app: &mut App) {
    app.add_observer(read_clipboard).add_observer(route_paste).add_observer(copy_room);
}

/// Plain rows for squares, and RON for other lattices, which rows cannot express.
pub fn text_of(plan: Plan) -> String {
    if plan.grid.lattice() == Lattice::default() {
        plan.rows().join("\n") + "\n"
    } else {
        formats::level_to_ron(&formats::Level::new("", plan))
    }
}

fn copy_room(
    _: On<events::CopyRoom>,
    stage: Stage,
    inbox: Res<Inbox>,
    egui: Res<Egui>,
    preferences: Preferences,
    mut commands: Commands,
) {
    if let Some(level) = commands.or_warn(stage.revealed_level(preferences.language())) {
        platform::copy_text(&inbox, &egui, text_of(level.plan), Some("editor-copied-room"));
    }
}

/// Whether a text has no rows at all. That gets a short notice instead of a parser's error.
pub fn has_no_room(text: &str) -> bool {
    let opened = Opened::read("", text.as_bytes(), &|_| Err(std::io::ErrorKind::NotFound.into()));
    text.trim().is_empty() || opened.is_err_and(|error| error.has_no_grid())
}

fn read_clipboard(_: On<events::Paste>, clipboard: Option<ResMut<EguiClipboard>>, mut commands: Commands) {
    commands.trigger(Pasted(clipboard.and_then(|mut clipboard| clipboard.get_text()).unwrap_or_default()));
}

/// A link's `?query#fragment`, without the line breaks that mail programs add.
fn address_in(text: &str) -> Option<String> {
    let link = text.trim().trim_matches(['<', '>']);
    let is_link = ["http://", "https://", "file://", WITHOUT_SITE].iter().any(|scheme| link.starts_with(scheme));
    is_link.then(|| link[link.find(['?', '#']).unwrap_or(link.len())..].split_whitespace().collect())
}

fn route_paste(
    pasted: On<Pasted>,
    mode: Res<State<Mode>>,
    inbox: Res<Inbox>,
    preferences: Preferences,
    mut commands: Commands,
) {
    let text = &pasted.0;
    let is_pack = WrittenPack::is_in(text.as_bytes());
    match address_in(text) {
        // A pupil's mail may well begin with the link that it answers.
        _ if text.len() <= LARGEST_FILE && holds_code(text) => {
            let name = phrase!("paste-source").say(preferences.language());
            commands.trigger(HandedIn(vec![Ok((name, text.clone().into_bytes()))]));
        }
        Some(address) => commands.trigger(PastedLink(address)),
        None if **mode == Mode::Edit && !is_pack => commands.trigger(PastedRoom(text.clone())),
        None if !is_pack && !Homework::is_in(text.as_bytes()) && has_no_room(text) => {
            commands.tell(phrase!("paste-nothing"));
        }
        None => {
            let name = phrase!("paste-name").say(preferences.language());
            inbox.post(Arrival::Open(IncomingFiles::Bytes(vec![(name, text.clone().into_bytes())])));
        }
    }
}
