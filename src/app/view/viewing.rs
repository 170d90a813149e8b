//! What the user has chosen to see, and from where.

use serde::{Deserialize, Serialize};

use super::{Lens, Scene};
use crate::app::prelude::*;
use crate::app::sim::Arena;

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

/// The cameras of the 3D view.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Camera {
    #[default]
    Orbit,
    Follow,
    Eye,
}

impl Camera {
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

#[derive(Resource, Clone, Debug, Default)]
pub struct Viewing {
    pub sight: Sight,
    pub overlays: Overlays,
    /// 3D rather than 2D.
    pub is_solid: bool,
    pub camera: Camera,
    /// Among cubes, the floor that is shown; with none, the robot's.
    pub floor: Option<i32>,
    pub lens: Lens,
    /// The angle, clockwise from north, that points up the screen. The 3D view sets it, and steering goes by it.
    pub bearing: f32,
    /// Counts [`refit`](Self::refit)s, so that every camera can notice one.
    pub refits: u32,
}

impl Viewing {
    /// Goes back to choices that were put aside while a slide made its own.
    pub fn restore(&mut self, earlier: Self) {
        *self = Self { refits: self.refits, ..earlier };
        self.refit();
    }

    /// Starts afresh on a new scene.
    pub fn refit(&mut self) {
        self.lens = Lens::default();
        self.floor = None;
        self.refits = self.refits.wrapping_add(1);
    }
}

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Viewing>().obey(obey);
}

fn next_of<T: Copy + PartialEq>(all: [T; 3], present: T) -> T {
    all.into_iter().cycle().skip_while(|&other| other != present).nth(1).unwrap_or(present)
}

fn obey(world: &mut World, action: Action) {
    if let Action::FloorUp | Action::FloorDown = action {
        let scene = world.resource::<Arena>().robots.first().and_then(|&robot| Scene::of(world, robot));
        let floor = scene.map(|scene| {
            let [low, high] = scene.bounds;
            let floor = (scene.floor + if action == Action::FloorUp { 1 } else { -1 }).clamp(low.z, high.z);
            Some(floor).filter(|&floor| scene.robot().is_none_or(|robot| robot.cell.z != floor))
        });
        world.resource_mut::<Viewing>().floor = floor.flatten();
    }
    let mut viewing = world.resource_mut::<Viewing>();
    match action {
        Action::ToggleView => viewing.is_solid ^= true,
        Action::NextCamera if viewing.is_solid => viewing.camera = next_of(Camera::ALL, viewing.camera),
        Action::NextCamera => viewing.is_solid = true,
        Action::NextSight => viewing.sight = next_of(Sight::ALL, viewing.sight),
        Action::Fit => viewing.floor = None,
        _ => {}
    }
    viewing.lens.obey(action);
    for (_, is_on) in viewing.overlays.switches().into_iter().filter(|(switch, _)| *switch == action) {
        *is_on ^= true;
    }
}
