//! Finger painting for the exhibit: one brush on a canvas of a fixed size. It shares nothing with the document.

use super::input::Hands;
use super::model::{Bench, shapes};
use super::picture;
use crate::app::prelude::*;
use crate::app::view::{Projection, Raster, Scene, paint_scene};
use crate::grid::{Grid, Plan};

const SIZE: [usize; 3] = [16, 10, 1];
const CANVAS: [Cell; 2] = [Cell::new(0, 0), Cell::new(SIZE[0] as i32 - 1, SIZE[1] as i32 - 1)];
/// Two boxes that make a small room in the shape of an L.
const STARTER: [[Cell; 2]; 2] = [[Cell::new(5, 3), Cell::new(7, 6)], [Cell::new(5, 5), Cell::new(10, 6)]];

#[derive(Resource)]
struct Sketch {
    bench: Bench,
    hands: Hands,
    raster: Raster,
}

fn start_with(world: &mut World, boxes: &[[Cell; 2]]) {
    let grid = Grid::from_fn(Lattice::Square, SIZE, |cell| boxes.iter().any(|&span| shapes::contains(span, cell)));
    world.insert_resource(Sketch {
        bench: Bench::new(Plan::new(grid)),
        hands: Hands::default(),
        raster: Raster::default(),
    });
}

/// Starts afresh with a small room.
pub fn begin(world: &mut World) {
    start_with(world, &STARTER);
}

/// Takes all floor away.
pub fn clear(world: &mut World) {
    start_with(world, &[]);
}

/// What is painted. It may be empty or in pieces; its room is the largest piece.
pub fn plan(world: &World) -> Plan {
    let sketch = world.get_resource::<Sketch>();
    sketch.map_or_else(|| Plan::new(Grid::blocked(Lattice::Square, SIZE)), |sketch| sketch.bench.drawing.padded_plan())
}

/// Fills what is left of `ui`.
pub fn show(ui: &mut Ui, world: &mut World) {
    let Some(mut sketch) = world.get_resource_mut::<Sketch>() else { return };
    let Sketch { bench, hands, raster } = &mut *sketch;
    let rect = ui.available_rect_before_wrap();
    let lattice = Lattice::Square;
    let palette = ui.palette();
    ui.allocate_rect(rect, Sense::CLICK | Sense::DRAG);
    let extent = lattice.extent(CANVAS[0], CANVAS[1]);
    let sheet = picture::frame_of(lattice, &Projection::fitting(extent, rect.shrink(12.0)), CANVAS);
    let projection = Projection::fitting(extent, sheet);
    let revision = bench.drawing.revision();
    hands.follow_pointer(ui, &projection, bench, Some(CANVAS));
    if bench.drawing.revision() != revision {
        ui.ctx().request_repaint();
    }

    let plan = bench.drawing.padded_plan();
    let painter = ui.painter_at(rect);
    picture::paint_blanks(&painter, palette, &projection, (lattice, CANVAS), 0);
    let scene = Scene::of_grid(&plan.grid, picture::vivid_palette(ui));
    paint_scene(&painter, &scene, &projection, (raster, bench.drawing.revision()), 1);
    if let Ok(room) = plan.room() {
        let lost = plan.grid.free_cells().filter(|&cell| !room.grid().is_free(cell));
        lost.for_each(|cell| picture::paint_lost(&painter, palette, &projection, lattice, cell));
        picture::paint_robot(&painter, palette, &projection, lattice, (room.start(), room.heading()));
    }
}
