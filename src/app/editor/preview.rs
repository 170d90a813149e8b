//! The parts of a dialog that shows a room before it is opened.

use super::picture::{faint_palette, paint_robot, vivid_palette};
use crate::app::prelude::*;
use crate::app::view::{Projection, Raster, Scene, paint_scene};
use crate::grid::{Grid, bounding_box};

/// A room in a dialog, over a faint picture of what will be left out.
pub struct Preview {
    /// The faint layer and the room, each with its texture.
    layers: [(Option<Grid>, Raster); 2],
    bounds: Option<[Cell; 2]>,
    start: Option<(Cell, Dir)>,
}

impl Preview {
    /// Takes time on a large grid, but needs no window.
    pub fn new(left_out: Option<Grid>, room: Grid, start: Option<(Cell, Dir)>) -> Self {
        let bounds = bounding_box(left_out.iter().chain([&room]).flat_map(Grid::free_cells));
        Self { layers: [left_out, Some(room)].map(|grid| (grid, Raster::default())), bounds, start }
    }

    /// Whether the faint layer has floor there.
    pub fn is_left_out(&self, cell: Cell) -> bool {
        self.layers[0].0.as_ref().is_some_and(|grid| grid.is_free(cell))
    }

    /// Takes a box across `ui`, in which a preview that is not there yet leaves a gap. Returns a cell that was clicked.
    pub fn show(preview: Option<&mut Self>, ui: &mut Ui, height: f32) -> Option<Cell> {
        let (rect, response) = ui.allocate_exact_size(vec2(ui.available_width(), height), Sense::CLICK);
        let painter = ui.painter_at(rect);
        painter.rect_filled(rect, theme::RADIUS, tint(ui.palette().backdrop));
        let Self { layers, bounds, start } = preview?;
        let bounds = (*bounds)?;
        let lattice = layers[1].0.as_ref()?.lattice();
        let projection = Projection::fitting(lattice.extent(bounds[0], bounds[1]), rect.shrink(14.0));
        for ((grid, raster), palette) in layers.iter_mut().zip([faint_palette(ui), vivid_palette(ui)]) {
            if let Some(grid) = grid {
                let scene = Scene {
                    bounds,
                    floor: start.map_or(bounds[0].z, |(cell, _)| cell.z),
                    ..Scene::of_grid(grid, palette)
                };
                paint_scene(&painter, &scene, &projection, (raster, 0), 1);
            }
        }
        if let Some(start) = *start {
            paint_robot(&painter, ui.palette(), &projection, lattice, start);
        }
        response
            .interact_pointer_pos()
            .filter(|_| response.clicked())
            .map(|at| lattice.cell_at(projection.in_plane(at)))
    }
}

pub fn lattice_name(ui: &Ui, lattice: Lattice) -> String {
    ui.say(&phrase!(format!("editor-lattice-{}", lattice.name())))
}

/// Calls `part` with a height for the preview, then with none for the choices: side by side if there is space.
pub fn beside_preview(ui: &mut Ui, mut part: impl FnMut(&mut Ui, Option<f32>)) {
    const CHOICES_WIDTH: f32 = 290.0;
    let width = ui.available_width();
    if width < 2.0 * CHOICES_WIDTH {
        part(ui, Some(200.0));
        part(ui, None);
        return;
    }
    ui.horizontal_top(|ui| {
        ui.spacing_mut().item_spacing.x = 16.0;
        for (width, height) in [(width - CHOICES_WIDTH - 16.0, Some(390.0)), (CHOICES_WIDTH, None)] {
            ui.vertical(|ui| {
                ui.set_width(width);
                ui.spacing_mut().item_spacing.x = 6.0;
                ui.spacing_mut().slider_width = width - 96.0;
                part(ui, height);
            });
        }
    });
}

/// Whether Enter was pressed with no widget there to take it.
pub fn is_confirmed(ui: &Ui) -> bool {
    let id = egui::Id::new("had focus");
    let has_focus = ui.memory(|memory| memory.focused().is_some());
    // A field gives the focus up on the Enter that ends its editing.
    let had_focus = ui.data_mut(|data| std::mem::replace(data.get_temp_mut_or_default::<bool>(id), has_focus));
    !has_focus && !had_focus && ui.input(|input| input.key_pressed(egui::Key::Enter))
}
