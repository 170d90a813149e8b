//! The things that stand on a puzzle's floor: crates, and the sheets that hide whether there is one.

use std::f32::consts::TAU;

use bevy::math::Vec3;

use super::paint::{Paint, paint};
use super::sculptor::Sculptor;
use crate::app::prelude::*;
use crate::app::render::model::mesh::Meshes;
use crate::app::render::model::world_position;
use crate::app::render::room_view::RoomView;
use crate::palette::{self, Rgb};

const BOARDS: Paint = paint_of(palette::BOARDS);
const BATTENS: Paint = paint_of(palette::BATTENS);
const CLOTH: Paint = paint_of(palette::CLOTH);
const FOLDS: u8 = 24;

const fn paint_of([red, green, blue]: Rgb) -> Paint {
    paint(u32::from_be_bytes([0, red, green, blue]))
}

/// Adds them to any place, and to the diagram in 3D.
pub fn add_props(meshes: &mut Meshes, view: &RoomView<'_>, cells: impl Iterator<Item = Cell>) {
    let height = if view.lattice.has_floors() { 0.55 } else { 1.0 };
    for cell in cells.filter(|_| view.props.is_some()) {
        let centre = world_position(view.lattice.centre(cell), cell.z as f32);
        let mut sculptor = Sculptor::new(meshes, cell, centre, 1.0);
        sculptor.squash(height);
        if view.shows_crate(cell) {
            sculptor.place([0.0; 3], 0.0, view.prop_size(), model_crate);
        }
        // The sheet is pulled up and away as the robot comes near.
        let cover = view.cover(cell);
        if cover > 0.0 {
            sculptor.place([0.0, 1.2 * (1.0 - cover), 0.0], 0.0, view.prop_size() * cover, model_sheet);
        }
    }
}

fn model_crate(sculptor: &mut Sculptor<'_>) {
    sculptor.shadow([0.0; 3], [0.9, 0.5, 0.9]);
    sculptor.slab([0.0; 3], [0.86, 0.46, 0.86], BOARDS);
    for side in 0..4_u8 {
        sculptor.place([0.0; 3], f32::from(side) / 4.0, 1.0, |sculptor| {
            sculptor.slab([0.0, 0.38, 0.39], [0.92, 0.13, 0.14], BATTENS);
            sculptor.slab([0.39, 0.0, 0.39], [0.14, 0.4, 0.14], BATTENS);
        });
    }
    for turn in [0.125, 0.375] {
        sculptor.place([0.0; 3], turn, 1.0, |sculptor| sculptor.slab([0.0, 0.44, 0.0], [1.06, 0.05, 0.12], BATTENS));
    }
}

fn model_sheet(sculptor: &mut Sculptor<'_>) {
    sculptor.shadow([0.0; 3], [0.95, 0.4, 0.95]);
    sculptor.cushion([0.0; 3], [0.74, 0.42, 0.74], CLOTH.toned(1.15));
    // The cloth falls from the rim of the top in folds, of which every other one stands further out.
    let on_square = |fold: u8, radius: f32, height: f32| {
        let way = Vec2::angled(-f32::from(fold) * TAU / f32::from(FOLDS));
        let out = way / way.abs().max_elem().powf(0.8) * radius;
        Vec3::new(out.x, height, out.y)
    };
    let hem = |fold: u8| on_square(fold, if fold.is_multiple_of(2) { 0.55 } else { 0.44 }, 0.0);
    for fold in 0..FOLDS {
        let [left, right] = [fold, fold + 1].map(|fold| on_square(fold, 0.35, 0.38));
        let paint = CLOTH.toned(if fold.is_multiple_of(2) { 1.1 } else { 0.8 });
        sculptor.facet(&[hem(fold), hem(fold + 1), right, left], paint);
    }
}
