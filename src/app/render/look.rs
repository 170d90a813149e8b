//! Whether a room is shown as the diagram or as a place, and as which.

use super::{DrawSettings, ViewSettings};
use crate::app::prelude::*;
use crate::app::sim::{Ground, Lane, Stage};
use crate::app::ui::settings::{ModeSettings, Settings};
use crate::levels::Shelf;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Look {
    /// The diagram for races and the paper's figures, and else as the settings say.
    #[default]
    Usual,
    Diagram,
    /// The room's own scenery.
    Place,
    Scenery(Scenery),
}

impl Look {
    /// As flags and links write them.
    pub const WORDS: [(&str, Self); 7] = [
        ("usual", Self::Usual),
        ("diagram", Self::Diagram),
        ("place", Self::Place),
        ("flat", Self::Scenery(Scenery::Flat)),
        ("garden", Self::Scenery(Scenery::Garden)),
        ("castle", Self::Scenery(Scenery::Castle)),
        ("cave", Self::Scenery(Scenery::Cave)),
    ];

    /// `None` is the diagram.
    pub(super) fn scenery(self, stage: &Stage, wants_diagram: bool) -> Option<Scenery> {
        match self {
            Self::Usual if wants_diagram || is_for_study(stage) => None,
            Self::Usual | Self::Place => own_scenery(stage),
            Self::Diagram => None,
            Self::Scenery(scenery) => Some(scenery),
        }
    }
}

pub fn scenery_name(scenery: Scenery) -> Phrase {
    phrase!(format!("scenery-{}", scenery.id()))
}

fn is_for_study(stage: &Stage) -> bool {
    stage.staging().is_some_and(|staging| staging.drivers.len() > 1)
        || stage.level().is_some_and(|level| level.is_on(Shelf::Paper))
}

fn own_scenery(stage: &Stage) -> Option<Scenery> {
    match stage.ground()? {
        Ground::Level(level) => Some(level.scenery()),
        Ground::Adversary { .. } => Some(Scenery::Castle),
        Ground::Field(_) => Some(Scenery::Flat),
        Ground::Drawing => None,
    }
}

pub(super) fn plugin(app: &mut App) {
    app.add_observer(toggle_diagram).add_observer(next_scenery);
    for mode in Mode::ALL {
        // A place that was asked for where the diagram is usual must not follow the user into races and lessons.
        app.add_systems(OnExit(mode), |mut view: ResMut<ViewSettings>| view.look = Look::Usual);
    }
}

pub fn scenery_shown(panes: &Query<(&Lane, &DrawSettings)>) -> Option<Scenery> {
    panes.iter().find(|pane| *pane.0 == Lane(0))?.1.scenery
}

/// The choice is kept, unless it is made where the diagram is usual anyway.
fn toggle_diagram(
    _: On<events::ToggleDiagram>,
    panes: Query<(&Lane, &DrawSettings)>,
    stage: Stage,
    of_mode: Res<ModeSettings>,
    mut settings: ResMut<Settings>,
    mut view: ResMut<ViewSettings>,
) {
    let wants_diagram = scenery_shown(&panes).is_some();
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

fn next_scenery(
    _: On<events::NextScenery>,
    panes: Query<(&Lane, &DrawSettings)>,
    stage: Stage,
    mut view: ResMut<ViewSettings>,
) {
    let next = scenery_shown(&panes).map(|shown| Scenery::ALL[(shown as usize + 1) % Scenery::ALL.len()]);
    view.look = next.filter(|&next| Some(next) != own_scenery(&stage)).map_or(Look::Place, Look::Scenery);
    view.overlays = view.overlays.beside_scenery();
}
