//! The settings dialog.

use crate::app::prelude::*;
use crate::app::settings::{self, SCALES, Settings, Setup, Theme};
use crate::app::ui::dialog::{self, Flow};
use crate::i18n;

pub fn open(world: &mut World) {
    dialog::open(world, Action::Settings.label(), 380.0, |ui, world| {
        ui.section(ui.text("settings-language"));
        let mut language = settings::language(world);
        let languages: Vec<_> = i18n::languages().map(|code| (code, phrase!("language-name").say(code))).collect();
        if ui.segments(&mut language, &languages) {
            world.resource_mut::<Setup>().language = None;
            settings::change(world, |settings| settings.language = Some(language.into()));
        }

        ui.section(ui.text("settings-theme"));
        let mut theme = settings::theme(world);
        if ui
            .segments(&mut theme, &[(Theme::Dark, ui.text("settings-dark")), (Theme::Light, ui.text("settings-light"))])
        {
            world.resource_mut::<Setup>().theme = None;
            settings::change(world, |settings| settings.theme = theme);
        }

        ui.section(ui.text("settings-scale"));
        let mut scale = world.resource::<Settings>().ui_scale;
        if ui.segments(&mut scale, &SCALES.map(|scale| (scale, format!("{:.0}\u{202f}%", scale * 100.0)))) {
            settings::change(world, |settings| settings.ui_scale = scale);
        }

        ui.add_space(8.0);
        let mut is_reduced = settings::is_motion_reduced(world);
        let label = ui.text("settings-motion");
        if ui.checkbox(&mut is_reduced, label).changed() {
            settings::change(world, |settings| settings.reduced_motion = is_reduced);
        }
        ui.note(ui.text("settings-motion.about"));
        ui.add_space(4.0);
        ui.act_button(world, Action::FullScreen);
        Flow::Stay
    });
}
