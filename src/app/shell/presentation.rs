//! Presenting, and how large the interface is drawn.

use bevy::window::{PrimaryWindow, Window};

use crate::app::platform::Egui;
use crate::app::platform::full_screen::{SetFullScreen, is_full};
use crate::app::prelude::*;
use crate::app::ui::settings::{Chrome, Settings};

/// A window of this size shows the interface at its natural size; a larger one enlarges it.
const NATURAL_SIZE: Vec2 = vec2(1500.0, 844.0);
/// The same for a presentation or an exhibit, which is seen from further away.
const DISTANT_SIZE: Vec2 = vec2(1060.0, 620.0);
/// In a presentation, the user's scale setting is limited so that a slide keeps this much space.
const SMALLEST_SLIDE: Vec2 = vec2(920.0, 560.0);
/// The least space that the layout needs. The user's scale setting is limited so that this much is left.
const SMALLEST_SIZE: Vec2 = vec2(340.0, 420.0);

pub(super) fn plugin(app: &mut App) {
    app.add_observer(start)
        .add_observer(toggle)
        .add_observer(leave)
        .add_interface_systems(InterfaceSet::Begin, set_zoom);
}

fn toggle(
    _: On<events::TogglePresentation>,
    window: Single<&Window, With<PrimaryWindow>>,
    mut chrome: ResMut<Chrome>,
    mut was_full: Local<bool>,
    mut commands: Commands,
) {
    if *chrome == Chrome::Full {
        *chrome = Chrome::Presentation;
        *was_full = is_full(&window);
        commands.trigger(SetFullScreen(true));
    } else {
        *chrome = Chrome::Full;
        commands.trigger(SetFullScreen(*was_full && is_full(&window)));
    }
}

fn start(_: On<events::StartPresentation>, chrome: Res<Chrome>, mut commands: Commands) {
    if *chrome == Chrome::Full {
        commands.trigger(events::TogglePresentation);
    }
}

fn leave(_: On<events::Dismiss>, chrome: Res<Chrome>, mut commands: Commands) {
    if *chrome == Chrome::Presentation {
        commands.trigger(events::TogglePresentation);
    }
}

fn set_zoom(ctx: Res<Egui>, chrome: Res<Chrome>, settings: Res<Settings>) {
    let size = ctx.content_rect().size() * ctx.zoom_factor();
    let is_distant = *chrome != Chrome::Full;
    let natural = (size / if is_distant { DISTANT_SIZE } else { NATURAL_SIZE }).min_elem().max(1.0);
    let chosen = settings.ui_scale;
    let chosen = if chosen.is_finite() { chosen.clamp(0.5, 2.0) } else { 1.0 };
    let zoom = (natural * chosen).min((size / SMALLEST_SIZE).min_elem().max(0.75));
    let zoom =
        if *chrome == Chrome::Presentation { zoom.min((size / SMALLEST_SLIDE).min_elem().max(1.0)) } else { zoom };
    // In steps, so that dragging the window's edge does not lay out every glyph again in each frame.
    let zoom = (zoom * 20.0 + 0.01).floor() / 20.0;
    if (zoom - ctx.zoom_factor()).abs() > 0.01 {
        ctx.set_zoom_factor(zoom);
    }
}
