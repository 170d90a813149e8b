//! How a pane draws its room. `direct_panes` works it out in every frame, and it counts as changed only if it differs.

use super::pane::MainPane;
use super::settings::{Overlays, Sight};
use crate::app::prelude::*;
use crate::palette::{DARK, LIGHT};

/// The rings of blank cells that fade out beyond an endless canvas.
pub const FRINGE: i32 = 3;
const LARGEST_CELL: f32 = 108.0;

/// Which cells a pane may show.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum PaneContent {
    /// Those that the robot has sensed, and no others: a person is walking.
    #[default]
    Secret,
    Level,
    /// Those that an adversary has decided, after so many rulings.
    Adversary(usize),
    BuildArea,
    Canvas {
        area: [Cell; 2],
        is_endless: bool,
    },
    Preview,
}

/// On a pane: all that every one of its cells depends on.
#[derive(Component, Clone, Copy, Debug, PartialEq)]
#[require(Bounds)]
pub struct DrawSettings {
    pub content: PaneContent,
    pub lattice: Lattice,
    pub sight: Sight,
    pub overlays: Overlays,
    pub hand: Hand,
    /// With none, the diagram.
    pub scenery: Option<Scenery>,
    pub palette: &'static Palette,
    /// The robot's own colour.
    pub accent: Color32,
    /// The colour that it wears instead of its place's, to be told from other robots on stage.
    pub livery: Option<Color32>,
    /// The floor that 2D shows, and above which 3D cuts away.
    pub floor: i32,
    /// Whether a person is walking, and must see only what the robot has sensed.
    pub is_blind: bool,
    /// Whether the robot is home in a build area, so that floor which it could not reach is no part of the room.
    pub is_final: bool,
    /// Whether the bounds are the room's true box, and the place goes on round them.
    pub is_surrounded: bool,
}

/// On a pane: how far its room extends.
#[derive(Component, Clone, Copy, Debug, Default, PartialEq)]
pub struct Bounds {
    /// The box that the camera fits.
    pub fitted: [Cell; 2],
    /// The box outside which there is nothing to draw, but for an adversary's rulings.
    pub drawn: [Cell; 2],
}

impl Default for DrawSettings {
    fn default() -> Self {
        Self::plain(PaneContent::Secret, Lattice::Square, &DARK)
    }
}

/// A palette in which all floor stands out, whether or not a robot has been there.
const fn vivid(palette: &Palette) -> Palette {
    Palette { sensed: palette.visited, fog: palette.visited, ..*palette }
}

impl DrawSettings {
    pub(super) fn plain(content: PaneContent, lattice: Lattice, palette: &'static Palette) -> Self {
        let overlays = Overlays::default();
        let accent = tint(palette.accent);
        Self {
            content,
            lattice,
            sight: Sight::Whole,
            overlays,
            hand: Hand::Left,
            scenery: None,
            palette,
            accent,
            livery: None,
            floor: 0,
            is_blind: false,
            is_final: false,
            is_surrounded: false,
        }
    }

    /// The most points that a cell gets when the room is fitted into a pane.
    pub fn largest_cell(&self, pane: Rect) -> f32 {
        if self.is_surrounded { LARGEST_CELL.max(pane.size().min_elem() / 3.4) } else { LARGEST_CELL }
    }

    pub(super) fn for_drawing(content: PaneContent, lattice: Lattice, floor: i32, palette: &Palette) -> Self {
        let palette = if palette.is_dark { &const { vivid(&DARK) } } else { &const { vivid(&LIGHT) } };
        let overlays = Overlays { splits: false, reserved: false, ..Overlays::default() };
        Self { overlays, floor, ..Self::plain(content, lattice, palette) }
    }
}

impl Bounds {
    pub(super) fn around(fitted: [Cell; 2]) -> Self {
        Self { fitted, drawn: widened(fitted, 1) }
    }
}

/// A box of cells with so many more on each side.
pub fn widened([low, high]: [Cell; 2], by: i32) -> [Cell; 2] {
    [low.offset(-by, -by), high.offset(by, by)]
}

/// How the main pane draws, for legends, menus and sounds that must agree with the picture.
#[derive(SystemParam)]
pub struct MainSettings<'w, 's>(Query<'w, 's, &'static DrawSettings, With<MainPane>>);

impl MainSettings<'_, '_> {
    pub fn get(&self) -> Option<&DrawSettings> {
        self.0.single().ok()
    }

    /// `None` is the diagram.
    pub fn scenery(&self) -> Option<Scenery> {
        self.get()?.scenery
    }
}
