//! Puts links on the clipboard.

use super::capture::link_to_stage;
use super::writing;
use crate::app::files::packs::CopyPackLink;
use crate::app::files::paste::WITHOUT_SITE;
use crate::app::panels::site::Site;
use crate::app::platform::{self, Egui, Inbox};
use crate::app::prelude::*;

pub(super) fn plugin(app: &mut App) {
    app.add_observer(|_: On<events::CopyLink>, mut commands: Commands| {
        commands.run_system_cached(link_to_stage.pipe(copy_link));
    });
    app.add_observer(|pack: On<CopyPackLink>, mut commands: Commands| {
        commands.run_system_cached_with(copy_link, writing::of_pack(&pack.0));
    });
}

fn copy_link(
    In(fragment): In<Result<String, Phrase>>,
    site: Site,
    mode: Res<State<Mode>>,
    inbox: Res<Inbox>,
    egui: Res<Egui>,
    mut commands: Commands,
) {
    let Some(fragment) = commands.or_warn(fragment) else { return };
    let (link, news) = match site.link(&fragment) {
        Some(link) => (link, if **mode == Mode::Homework { "copied.homework" } else { "copied.link" }),
        None => (format!("{WITHOUT_SITE}#{fragment}"), "copied.without-site"),
    };
    platform::copy_text(&inbox, &egui, link, Some(news));
}
