//! Chooses between the diagram and the places, and lets the user switch.

use super::draw_settings::MainSettings;
use super::settings::{Look, ViewSettings};
use crate::app::prelude::*;
use crate::app::sim::{Arrangement, RoomSource, Stage};
use crate::app::ui::settings::{ModeSettings, Settings};
use crate::levels::Shelf;

/// `None` is the diagram.
pub(super) fn scenery_for(look: Look, stage: &Stage, wants_diagram: bool) -> Option<Scenery> {
    match look {
        Look::Usual if wants_diagram || is_for_study(stage) => None,
        Look::Usual | Look::Place => own_scenery(stage),
        Look::Diagram => None,
        Look::Scenery(scenery) => Some(scenery),
    }
}

pub fn scenery_name(scenery: Scenery) -> Phrase {
    phrase!(format!("scenery-{}", scenery.id()))
}

pub const fn scenery_sign(scenery: Scenery) -> &'static str {
    [icon::COUCH, icon::TREE, icon::CASTLE_TURRET, icon::MOUNTAINS][scenery as usize]
}

fn is_for_study(stage: &Stage) -> bool {
    matches!(stage.arrangement(), Arrangement::Race | Arrangement::TwoRooms) && !stage.has_two_players()
        || stage.level().is_some_and(|level| level.is_on(Shelf::Paper))
}

fn own_scenery(stage: &Stage) -> Option<Scenery> {
    match stage.room_source()? {
        RoomSource::Level(level) | RoomSource::Puzzle(level) => Some(level.scenery()),
        RoomSource::Adversary { .. } => Some(Scenery::Castle),
        RoomSource::BuildArea(_) => Some(Scenery::Flat),
        RoomSource::Drawing => None,
    }
}

pub(super) fn plugin(app: &mut App) {
    app.add_observer(toggle_diagram).add_observer(next_scenery);
}

/// The choice is saved in the settings, unless it is made where the diagram is the default anyway.
fn toggle_diagram(
    _: On<events::ToggleDiagram>,
    shown: MainSettings,
    stage: Stage,
    of_mode: Res<ModeSettings>,
    mut settings: ResMut<Settings>,
    mut view: ResMut<ViewSettings>,
) {
    let wants_diagram = shown.scenery().is_some();
    if !wants_diagram {
        view.overlays = view.overlays.beside_scenery();
    }
    if is_for_study(&stage) || of_mode.diagram.is_some() {
        view.look = if wants_diagram { Look::Diagram } else { Look::Place };
    } else {
        view.look = Look::Usual;
        settings.diagram = wants_diagram;
    }
}

fn next_scenery(_: On<events::NextScenery>, shown: MainSettings, stage: Stage, mut view: ResMut<ViewSettings>) {
    let next = shown.scenery().map(|shown| Scenery::ALL[(shown as usize + 1) % Scenery::ALL.len()]);
    view.look = next.filter(|&next| Some(next) != own_scenery(&stage)).map_or(Look::Place, Look::Scenery);
    view.overlays = view.overlays.beside_scenery();
}
