//! What the user has chosen to see, and from where.

use serde::{Deserialize, Serialize};

use crate::app::prelude::*;
use crate::app::sim::player::Steered;
use crate::app::ui::events::{MoveCamera, ToggleOverlay};

/// How much of the room is shown.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Sight {
    #[default]
    Whole,
    Known,
    Visited,
}

impl Sight {
    pub const ALL: [Self; 3] = [Self::Whole, Self::Known, Self::Visited];

    pub fn name(self) -> Phrase {
        phrase!(["sight-whole", "sight-known", "sight-visited"][self as usize])
    }
}

/// Whether a room is shown as the diagram or as a place, and as which.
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
}

/// The cameras of the 3D view.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum CameraKind {
    #[default]
    Orbit,
    Follow,
    Eye,
}

impl CameraKind {
    pub const ALL: [Self; 3] = [Self::Orbit, Self::Follow, Self::Eye];

    pub fn name(self) -> Phrase {
        phrase!(["camera-orbit", "camera-follow", "camera-eye"][self as usize])
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[expect(clippy::struct_excessive_bools, reason = "independent switches")]
pub struct Overlays {
    pub trail: bool,
    pub counts: bool,
    pub layers: bool,
    pub narrow: bool,
    pub splits: bool,
    pub reserved: bool,
    pub squares: bool,
    pub coordinates: bool,
}

impl Default for Overlays {
    fn default() -> Self {
        Self {
            trail: true,
            counts: false,
            layers: false,
            narrow: false,
            splits: true,
            reserved: true,
            squares: false,
            coordinates: false,
        }
    }
}

impl Overlays {
    /// Whether any is on that only the diagram has room for.
    pub fn need_diagram(self) -> bool {
        self != self.beside_scenery()
    }

    /// The same overlays without those that need the diagram.
    pub fn beside_scenery(self) -> Self {
        Self { trail: self.trail, splits: self.splits, reserved: self.reserved, ..Self::default() }
    }

    /// Each switch with the action that flips it.
    pub fn switches(&mut self) -> [(Action, &mut bool); 8] {
        [
            (Action::ShowTrail, &mut self.trail),
            (Action::ShowCounts, &mut self.counts),
            (Action::ShowLayers, &mut self.layers),
            (Action::ShowNarrow, &mut self.narrow),
            (Action::ShowSplits, &mut self.splits),
            (Action::ShowReserved, &mut self.reserved),
            (Action::ShowSquares, &mut self.squares),
            (Action::ShowCoordinates, &mut self.coordinates),
        ]
    }
}

#[derive(Resource, Clone, Copy, Debug, Default, PartialEq)]
pub struct ViewSettings {
    pub sight: Sight,
    pub overlays: Overlays,
    pub is_3d: bool,
    pub camera: CameraKind,
    pub look: Look,
    /// Among cubes, the floor that is shown; with none, the robot's.
    pub floor: Option<i32>,
}

/// Where the 2D camera looks, in a form that suits any window.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct CloseUp {
    pub(super) x: f32,
    pub(super) y: f32,
    /// 1 shows the whole room.
    pub(super) zoom: f32,
}

/// Forgets what the user has done to the cameras, which start afresh and without gliding.
#[derive(Event, Default)]
pub struct ResetCamera {
    /// With none, the whole room.
    pub close_up: Option<CloseUp>,
    pub floor: Option<i32>,
}

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<ViewSettings>();
    app.add_observer(toggle_view).add_observer(next_camera).add_observer(next_sight).add_observer(toggle_overlay);
    app.add_observer(|reset: On<ResetCamera>, mut view: ResMut<ViewSettings>| view.floor = reset.floor);
    app.add_observer(|_: On<Steered>, mut view: ResMut<ViewSettings>| view.floor = None);
    app.add_observer(|moved: On<MoveCamera>, mut view: ResMut<ViewSettings>| {
        view.floor.take_if(|_| *moved == MoveCamera::Fit);
    });
}

fn next_of<T: Copy + PartialEq>(all: [T; 3], present: T) -> T {
    all.into_iter().cycle().skip_while(|&other| other != present).nth(1).unwrap_or(present)
}

fn toggle_view(_: On<events::ToggleView>, mut view: ResMut<ViewSettings>) {
    view.is_3d ^= true;
}

fn next_camera(_: On<events::NextCamera>, mut view: ResMut<ViewSettings>) {
    if view.is_3d {
        view.camera = next_of(CameraKind::ALL, view.camera);
    }
    view.is_3d = true;
}

fn next_sight(_: On<events::NextSight>, mut view: ResMut<ViewSettings>) {
    view.sight = next_of(Sight::ALL, view.sight);
}

fn toggle_overlay(toggled: On<ToggleOverlay>, mut view: ResMut<ViewSettings>) {
    let overlays = &mut view.overlays;
    *match *toggled {
        ToggleOverlay::Trail => &mut overlays.trail,
        ToggleOverlay::Counts => &mut overlays.counts,
        ToggleOverlay::Layers => &mut overlays.layers,
        ToggleOverlay::Narrow => &mut overlays.narrow,
        ToggleOverlay::Splits => &mut overlays.splits,
        ToggleOverlay::Reserved => &mut overlays.reserved,
        ToggleOverlay::Squares => &mut overlays.squares,
        ToggleOverlay::Coordinates => &mut overlays.coordinates,
    } ^= true;
}
