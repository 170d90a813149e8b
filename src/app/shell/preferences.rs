//! The settings dialog.

use crate::app::files::backup::SaveBackup;
use crate::app::panels::site::Site;
use crate::app::prelude::*;
use crate::app::ui::settings::{Overrides, SCALES, Settings, Theme};
use crate::i18n;

pub(super) fn plugin(app: &mut App) {
    app.add_observer(|_: On<events::OpenSettings>, mut commands: Commands| {
        commands.open_dialog(Dialog::new(Action::Settings.label(), 380.0), show);
    });
}

/// Widgets work on copies, because any mutable access marks the settings as changed and has them stored.
fn show(
    InMut(ui): InMut<Ui>,
    mut stored: ParamSet<(ResMut<Settings>, Site)>,
    mut overrides: ResMut<Overrides>,
    mut commands: Commands,
) -> Flow {
    let mut settings = stored.p0();
    ui.section(ui.text("settings-language"));
    let mut language = ui.language();
    let languages: Vec<_> = i18n::languages().map(|code| (code, phrase!("language-name").say(code))).collect();
    if ui.segments(&mut language, &languages) {
        overrides.language = None;
        settings.language = Some(language.into());
    }

    ui.section(ui.text("settings-theme"));
    let mut theme = if ui.palette().is_dark { Theme::Dark } else { Theme::Light };
    if ui.segments(&mut theme, &[(Theme::Dark, ui.text("settings-dark")), (Theme::Light, ui.text("settings-light"))]) {
        overrides.theme = None;
        settings.theme = theme;
    }

    ui.section(ui.text("settings-voice"));
    if ui.segments(&mut ui.is_plain(), &[(true, ui.text("settings-plain")), (false, ui.text("settings-paper"))]) {
        Action::Voice.perform(&mut commands);
    }

    ui.section(ui.text("settings-sound"));
    ui.horizontal(|ui| {
        if ui.checkbox(&mut ui.is_muted(), ui.say(&Action::Mute.label())).changed() {
            Action::Mute.perform(&mut commands);
        }
        ui.add_space(12.0);
        let label = ui.label(ui.text("settings-volume"));
        ui.spacing_mut().slider_width = ui.available_width() - 8.0;
        let mut volume = settings.volume;
        let slider = egui::Slider::new(&mut volume, 0.0..=1.0).step_by(0.05).show_value(false);
        if ui.add(slider).labelled_by(label.id).changed() {
            settings.volume = volume;
        }
    });

    ui.section(ui.text("settings-scale"));
    let mut scale = settings.ui_scale;
    if ui.segments(&mut scale, &SCALES.map(|scale| (scale, format!("{:.0}\u{202f}%", scale * 100.0)))) {
        settings.ui_scale = scale;
    }

    ui.add_space(8.0);
    let mut is_reduced = settings.reduced_motion;
    if ui.checkbox(&mut is_reduced, ui.text("settings-motion")).changed() {
        settings.reduced_motion = is_reduced;
    }
    ui.note(ui.text("settings-motion.about"));
    ui.add_space(4.0);
    ui.act_button(&mut commands, Action::FullScreen);
    stored.p1().show_field(ui);
    show_backup(ui, &mut commands)
}

fn show_backup(ui: &mut Ui, commands: &mut Commands) -> Flow {
    ui.section(ui.text("backup"));
    ui.note(ui.text("backup.about"));
    if cfg!(target_arch = "wasm32") {
        ui.note(ui.text("backup.browser"));
    }
    let buttons = [(icon::DOWNLOAD_SIMPLE, "backup.save"), (icon::UPLOAD_SIMPLE, "backup.load")];
    match ui.horizontal(|ui| buttons.map(|(sign, label)| ui.signed_button(sign, label).clicked())).inner {
        [true, _] => commands.trigger(SaveBackup),
        [_, true] => commands.trigger(events::OpenFile),
        _ => return Flow::Stay,
    }
    Flow::Close
}
