//! Puts the link to what is on stage on the clipboard. The desktop first asks where the site is, if it has to.

use super::capture::link_to_stage;
use crate::app::panels::site::Site;
use crate::app::platform::{self, Egui, Inbox};
use crate::app::prelude::*;

/// The state of the dialog that asks for the site's address.
#[derive(Component)]
struct PendingLink {
    fragment: String,
    news: &'static str,
    is_new: bool,
}

pub(super) fn plugin(app: &mut App) {
    app.add_observer(|_: On<events::CopyLink>, mut commands: Commands| {
        commands.run_system_cached(link_to_stage.pipe(copy_link));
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
    let news = if **mode == Mode::Homework { "copied.homework" } else { "copied.link" };
    match site.link(&fragment) {
        Some(link) => platform::copy_text(&inbox, &egui, link, Some(news)),
        None => commands.open_dialog(
            (Dialog::form(Action::CopyLink.label(), 440.0), PendingLink { fragment, news, is_new: true }),
            ask_for_site,
        ),
    }
}

fn ask_for_site(
    InMut(ui): InMut<Ui>,
    mut pending: Single<&mut PendingLink>,
    mut site: Site,
    inbox: Res<Inbox>,
    egui: Res<Egui>,
) -> Flow {
    let Some(field) = site.show_field(ui) else { return Flow::Close };
    if std::mem::take(&mut pending.is_new) {
        field.request_focus();
    }
    ui.add_space(6.0);
    let link = site.link(&pending.fragment);
    let is_entered = field.lost_focus() && ui.input(|input| input.key_pressed(egui::Key::Enter));
    let is_clicked =
        ui.add_enabled_ui(link.is_some(), |ui| ui.primary(ui.say(&Action::CopyLink.label()))).inner.clicked();
    let Some(link) = link.filter(|_| is_clicked || is_entered) else { return Flow::Stay };
    platform::copy_text(&inbox, &egui, link, Some(pending.news));
    Flow::Close
}
