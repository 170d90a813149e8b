//! Small pictures of rooms, for the gallery and for previews.

use bevy_egui::egui::{ColorImage, TextureHandle, TextureOptions};
use rustc_hash::FxHashMap;

use crate::app::files::library::LibraryItem;
use crate::app::prelude::*;
use crate::app::render::view2d::Projection;
use crate::formats::Level;
use crate::grid::{Plan, bounding_box};

pub const THUMBNAIL: [usize; 2] = [168, 112];

/// The textures made so far. For one of the user's levels, also the version that the texture shows.
#[derive(Resource, Default)]
pub struct Thumbnails(FxHashMap<String, (Option<Arc<Level>>, TextureHandle)>);

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Thumbnails>();
}

impl Thumbnails {
    pub fn paint(&mut self, ui: &Ui, item: &LibraryItem, rect: Rect, colour: Color32) {
        ui.painter().image(self.of(ui, item), rect, Rect::from_min_max(Pos2::ZERO, pos2(1.0, 1.0)), colour);
    }

    fn of(&mut self, ui: &Ui, item: &LibraryItem) -> egui::TextureId {
        let (key, version) = match item {
            LibraryItem::BuiltIn(built_in) => (built_in.id, None),
            LibraryItem::Own(key, level) => (key.as_str(), Some(level)),
        };
        match self.0.get(key) {
            Some((shown, texture)) if shown.as_ref().map(Arc::as_ptr) == version.map(Arc::as_ptr) => texture.id(),
            _ => {
                let image = silhouette(&item.level().plan, THUMBNAIL);
                let texture = ui.ctx().load_texture("thumbnail", image, TextureOptions::LINEAR);
                self.0.entry(key.to_owned()).insert_entry((version.cloned(), texture)).get().1.id()
            }
        }
    }
}

/// The room's shape in white on nothing, to be tinted. Upper floors lie over lower ones, shifted and brighter.
fn silhouette(Plan { grid, doubts, .. }: &Plan, size: [usize; 2]) -> ColorImage {
    const SAMPLES: [(f32, f32); 4] = [(0.375, 0.125), (0.875, 0.375), (0.125, 0.625), (0.625, 0.875)];
    let mut image = ColorImage::filled(size, Color32::TRANSPARENT);
    let Some([low, high]) = bounding_box(grid.free_cells()) else { return image };
    let lattice = grid.lattice();
    let floors = high.z - low.z;
    let [mut min, mut max] = lattice.extent(low, high);
    let shift = (0.12 * (max[1] - min[1])).min((max[1] - min[1]) / floors.max(1) as f32);
    min[1] -= shift * floors as f32;
    max[0] += shift * floors as f32;
    let projection =
        Projection::fitting([min, max], Rect::from_min_size(Pos2::ZERO, vec2(size[0] as f32, size[1] as f32)));
    let brightness = |at: Pos2| {
        let [x, y] = projection.in_plane(at);
        let floor_at = |floor: i32| {
            let point = [x - shift * floor as f32, y + shift * floor as f32];
            let cell = lattice.cell_at(point);
            let inset = |dx: f32, dy: f32| {
                lattice.cell_at([point[0] + dx / projection.scale, point[1] + dy / projection.scale]) == cell
            };
            let is_joint = projection.scale >= 7.0 && !(inset(1.2, 0.0) && inset(0.0, 1.2));
            let light = if is_joint { 0.45 } else { 1.0 } * (floor + 2) as f32 / (floors + 2) as f32;
            let cell = cell.on_floor(low.z + floor);
            grid.is_free(cell).then(|| if doubts.contains(&cell) { 0.4 * light } else { light })
        };
        (0..=floors).rev().take(8).find_map(floor_at).unwrap_or(0.0)
    };
    for (index, pixel) in image.pixels.iter_mut().enumerate() {
        let corner = pos2((index % size[0]) as f32, (index / size[0]) as f32);
        let sum: f32 = SAMPLES.iter().map(|&offset| brightness(corner + offset.into())).sum();
        *pixel = Color32::from_white_alpha((sum * 255.0 / 4.0) as u8);
    }
    image
}
