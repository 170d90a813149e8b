//! A black screen, for when the class is to look at the teacher.

use crate::app::platform::Egui;
use crate::app::prelude::*;
use crate::app::sim::Playhead;
use crate::app::ui::notices::Notices;

/// Exists while the screen is black.
#[derive(Resource)]
pub struct BlackScreen {
    /// The playhead as it was, so that the replay resumes afterwards.
    playhead: Playhead,
}

pub(super) fn plugin(app: &mut App) {
    app.add_observer(toggle).add_interface_systems(InterfaceSet::End, paint.run_if(resource_exists::<BlackScreen>));
    app.add_observer(|_: On<events::Dismiss>, _: If<Res<BlackScreen>>, mut commands: Commands| {
        Action::Blank.perform(&mut commands);
    });
    app.add_systems(OnExit(Mode::Learn), |mut commands: Commands| commands.remove_resource::<BlackScreen>());
}

fn toggle(
    _: On<events::BlankScreen>,
    blank: Option<Res<BlackScreen>>,
    mut playhead: ResMut<Playhead>,
    mut notices: ResMut<Notices>,
    mut commands: Commands,
) {
    if let Some(blank) = blank {
        *playhead = blank.playhead.clone();
        return commands.remove_resource::<BlackScreen>();
    }
    notices.0.clear();
    commands.insert_resource(BlackScreen { playhead: playhead.clone() });
    if playhead.is_playing() {
        let step = playhead.step();
        playhead.seek(step);
    }
}

fn paint(egui: Res<Egui>, mut commands: Commands) {
    let screen = egui.content_rect();
    let area = egui::Area::new("blank".into()).order(egui::Order::Tooltip).fixed_pos(screen.min).fade_in(false);
    area.show(&egui, |ui| {
        ui.painter().rect_filled(screen.expand(2.0), 0, Color32::BLACK);
        if ui.allocate_rect(screen, Sense::CLICK).on_hover_cursor(egui::CursorIcon::None).clicked() {
            Action::Blank.perform(&mut commands);
        }
    });
}
