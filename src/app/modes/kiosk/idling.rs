//! Before the exhibit forgets a visitor, a ring runs out round a hand. Any touch ends that.

use std::f32::consts::{FRAC_PI_2, TAU};

use super::{Exhibit, ExhibitConfig, MODE};
use crate::app::platform::Egui;
use crate::app::prelude::*;

const COUNTDOWN_SECONDS: f64 = 10.0;
const RADIUS: f32 = 84.0;

pub(super) fn plugin(app: &mut App) {
    app.add_interface_systems(InterfaceSet::Label, count_down.in_set(MODE));
}

fn count_down(egui: Res<Egui>, exhibit: Res<Exhibit>, config: Res<ExhibitConfig>, clock: Clock) {
    let idle = f64::from(config.idle_seconds);
    let (left, length) = (idle - (clock.now() - exhibit.touched_at), COUNTDOWN_SECONDS.min(idle / 2.0));
    if exhibit.activity.offer().is_none() || left > length {
        return;
    }
    let screen = egui.content_rect();
    // It covers everything, so that the touch which ends it neither steers nor draws.
    egui::Area::new("countdown".into()).order(egui::Order::Foreground).fixed_pos(screen.min).show(&egui, |ui| {
        ui.allocate_rect(screen, Sense::CLICK | Sense::DRAG).reads(&ui.text("kiosk-still-there")).announced();
        let (painter, palette, centre) = (ui.painter(), ui.palette(), screen.center());
        painter.rect_filled(screen, 0, tint(palette.backdrop).gamma_multiply(0.6));
        painter.circle(centre, RADIUS, tint(palette.panel), Stroke::new(12.0, tint(palette.outline)));
        let point = |step: u8| {
            centre + Vec2::angled(TAU * (left / length) as f32 * f32::from(step) / 64.0 - FRAC_PI_2) * (RADIUS + 6.0)
        };
        painter.line((0..=64).map(point).collect(), Stroke::new(12.0, tint(palette.accent)));
        painter.text(
            centre - vec2(0.0, 14.0),
            Align2::CENTER_CENTER,
            icon::HAND_TAP,
            theme::regular(72.0),
            tint(palette.text),
        );
        painter.text(
            centre + vec2(0.0, 48.0),
            Align2::CENTER_CENTER,
            left.max(0.0).ceil(),
            theme::bold(26.0),
            tint(palette.text),
        );
    });
}
