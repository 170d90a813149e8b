//! The order in which a frame's interface is drawn, within egui's pass.

use bevy::ecs::schedule::SingleThreadedExecutor;
use bevy::ecs::system::ScheduleSystem;
use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;

use super::settings::Preferences;
use super::{theme, widgets};
use crate::app::platform::Egui;

#[derive(SystemSet, Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum InterfaceSet {
    /// The theme is set, and the last frame's layout is forgotten.
    Begin,
    /// Panels and dialogs are drawn, and the panes get their places.
    Layout,
    /// The pointer acts on what the panes showed in the last frame.
    Point,
    /// The panes' cameras move.
    Aim,
    /// Text is written over the panes.
    Label,
    End,
}

pub(super) fn plugin(app: &mut App) {
    use InterfaceSet::{Aim, Begin, End, Label, Layout, Point};
    app.configure_sets(EguiPrimaryContextPass, (Begin, Layout, Point, Aim, Label, End).chain());
    // Every system here locks egui's context, so more threads would only wait for each other.
    app.edit_schedule(EguiPrimaryContextPass, |schedule| _ = schedule.set_executor(SingleThreadedExecutor::new()));
    app.init_resource::<ClearColor>().add_systems(Startup, |egui: Res<Egui>| theme::install_fonts(&egui));
    app.add_interface_systems(Begin, apply_theme);
    app.add_interface_systems(End, |egui: Res<Egui>| widgets::remember_focus(&egui));
}

pub trait AddInterfaceSystems {
    fn add_interface_systems<M>(
        &mut self,
        set: InterfaceSet,
        systems: impl IntoScheduleConfigs<ScheduleSystem, M>,
    ) -> &mut Self;
}

impl AddInterfaceSystems for App {
    fn add_interface_systems<M>(
        &mut self,
        set: InterfaceSet,
        systems: impl IntoScheduleConfigs<ScheduleSystem, M>,
    ) -> &mut Self {
        self.add_systems(EguiPrimaryContextPass, systems.in_set(set))
    }
}

fn apply_theme(egui: Res<Egui>, preferences: Preferences, mut clear: ResMut<ClearColor>) {
    let (palette, language) = (preferences.palette(), preferences.language());
    let (voice, is_muted) = (preferences.voice(), preferences.is_muted());
    theme::apply(&egui, theme::UiPreferences { palette, language, voice, is_muted });
    // The stage has no fill of its own: clearing is far cheaper than painting.
    let [red, green, blue] = palette.backdrop;
    clear.0 = Color::srgb_u8(red, green, blue);
}
