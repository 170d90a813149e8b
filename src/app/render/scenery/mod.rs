//! Rooms as places. A scenery is a [`Kit`] of walls, furnishings and litter, from which any room on any lattice is
//! built. Both views show the same meshes.
#![expect(clippy::unreadable_literal, reason = "colours are written as on the web")]

mod border;
mod castle;
mod cave;
mod flat;
mod fog;
mod garden;
mod grounds;
mod kit;
mod paint;
mod props;
mod sculptor;
mod survey;
#[cfg(test)]
mod tests;
mod things;

use bevy::math::Vec3;
pub use grounds::build_grounds;
use kit::Kit;
pub use props::add_props;
use sculptor::Sculptor;
use survey::{CellRole, ChunkSurvey};
pub use things::LARGEST_THING;

use super::chunk::Chunk;
use super::draw_settings::PaneContent;
use super::model::mesh::Meshes;
use super::model::outline::RoomOutline;
use super::model::{decals, world_position};
use super::room_view::RoomView;
use crate::app::prelude::*;
use crate::drawing::shapes::contains;
use crate::marks::CellProgress;
use crate::palette::{LIGHT, Rgb};

const fn kit_of(scenery: Scenery) -> &'static Kit {
    match scenery {
        Scenery::Flat => &flat::KIT,
        Scenery::Garden => &garden::KIT,
        Scenery::Castle => &castle::KIT,
        Scenery::Cave => &cave::KIT,
    }
}

/// A scenery's colours, with the theme's backdrop.
pub fn palette_of(scenery: Scenery, theme: &Palette) -> &'static Palette {
    const fn on_paper(scenery: Scenery) -> Palette {
        Palette { backdrop: LIGHT.backdrop, ..kit_of(scenery).palette }
    }
    static ON_PAPER: [Palette; 4] =
        [on_paper(Scenery::Flat), on_paper(Scenery::Garden), on_paper(Scenery::Castle), on_paper(Scenery::Cave)];
    if theme.is_dark { &kit_of(scenery).palette } else { &ON_PAPER[scenery as usize] }
}

/// The colours of a wall that the user has built: while it can be removed, and once it is sensed.
pub fn built_wall_colours(scenery: Scenery) -> [Rgb; 2] {
    kit_of(scenery).built_wall.map(|paint| [paint.colour.r(), paint.colour.g(), paint.colour.b()])
}

/// How far from the robot the picture can change, in cells. A whole piece of furniture lights up at once, and in a room
/// that is partly hidden, an obstacle becomes furniture only when the robot has been all round it.
pub fn reach_of_change(view: &RoomView<'_>) -> i32 {
    LARGEST_THING + if view.shows_all() { 0 } else { survey::MARGIN + 1 }
}

pub fn build(scenery: Scenery, view: &RoomView<'_>, outline: Option<&RoomOutline>, chunk: Chunk) -> Meshes {
    let kit = kit_of(scenery);
    let survey = ChunkSurvey::of(kit, view, outline, chunk);
    let mut meshes = Meshes::default();
    for cell in chunk.cells() {
        let (look, ground) = survey.at(cell);
        let centre = world_position(view.lattice.centre(cell), cell.z as f32);
        match ground {
            CellRole::Floor => {
                meshes.floor.tile(view.lattice, cell, floor_state(cell, look.progress));
                if look.visited < 1.0 {
                    let mut sculptor = Sculptor::new(&mut meshes, cell, centre, look.sensed);
                    sculptor.squash((1.0 - look.visited) * survey.growth(look.sensed));
                    (kit.litter)(&mut sculptor);
                }
            }
            CellRole::Furnished { light } => {
                let progress = CellProgress { sensed: light, visited: light.floor(), repeats: 0 };
                meshes.floor.tile(view.lattice, cell, floor_state(cell, progress));
            }
            CellRole::BuiltWall => {
                meshes.floor.tile(view.lattice, cell, floor_state(cell, look.progress));
                // Never fully dark, since the builder must be able to tell it from floor.
                let mut sculptor = Sculptor::new(&mut meshes, cell, centre, 0.65 + 0.35 * look.sensed);
                let paint = kit.built_wall[usize::from(look.sensed > 0.0)].toned(sculptor.between(0.92, 1.08));
                sculptor.cushion([0.0; 3], [0.92, 0.54 * survey.growth(1.0), 0.92], paint);
            }
            CellRole::Filled { border, light } => border::fill(&mut meshes, kit, &survey, cell, border, light),
            CellRole::Wall if matches!(view.content, PaneContent::Canvas { area, .. } if contains(area, cell)) => {
                meshes.sheer.tile(view.lattice, cell, tint(view.palette.fog).gamma_multiply(0.8));
            }
            CellRole::Wall | CellRole::Unknown => {}
        }
        if ground.is_open() {
            border::surround(&mut meshes, kit, &survey, cell);
        }
    }
    for thing in &survey.furniture {
        let mut sculptor = Sculptor::new(&mut meshes, thing.first, thing.centre, thing.light);
        sculptor.face(Vec3::new(thing.front.x, 0.0, thing.front.y));
        (kit.furnish)(&mut sculptor, thing.size);
    }
    if view.content == PaneContent::Secret {
        fog::add_fog(&mut meshes, view, chunk);
    }
    add_props(&mut meshes, view, chunk.cells());
    let looks: Vec<_> = chunk.cells().map(|cell| (cell, survey.at(cell).0)).collect();
    decals::build(&mut meshes.sheer, view, &looks);
    meshes
}

/// Packs a cell's progress and its row's parity into a vertex colour, which the floor's shader unpacks.
fn floor_state(cell: Cell, CellProgress { sensed, visited, repeats }: CellProgress) -> Color32 {
    let byte = |share: f32| (share * 255.0) as u8;
    let waste = f32::from(repeats.min(2)) / 2.0;
    Color32::from_rgba_premultiplied(byte(sensed), byte(visited), byte(waste), byte((cell.y & 1) as f32))
}
