//! Finger painting for the exhibit: a drag lays floor, and a tap on floor takes it away. It shares nothing with the
//! editor's document.

use super::MODE;
use crate::app::panels::canvas::{CanvasWriter, Pointing};
use crate::app::platform::Egui;
use crate::app::prelude::*;
use crate::app::render::{Canvas, MainPane, Pane, Picking, Reachable};
use crate::app::sim::RoomFacts;
use crate::drawing::{Drawing, Toolbox, shapes};
use crate::grid::{Grid, Plan};

const SIZE: [usize; 3] = [16, 10, 1];
const WIDE_CANVAS: [Cell; 2] = [Cell::new(0, 0), Cell::new(SIZE[0] as i32 - 1, SIZE[1] as i32 - 1)];
/// On a screen that stands upright, fewer columns keep the cells large enough for a finger.
const UPRIGHT_CANVAS: [Cell; 2] = [Cell::new(3, 0), Cell::new(12, 11)];
/// Two boxes that make a small room in the shape of an L.
const STARTER: [[Cell; 2]; 2] = [[Cell::new(5, 3), Cell::new(7, 6)], [Cell::new(5, 5), Cell::new(10, 6)]];
/// The ghost finger draws from that room outwards.
pub const STROKE_TO_SHOW: [Cell; 2] = [Cell::new(7, 3), Cell::new(12, 3)];

#[derive(Resource)]
pub struct Sketch {
    /// The first and the last cell that can be drawn on.
    pub canvas: [Cell; 2],
    toolbox: Toolbox,
    pointing: Pointing,
    /// The cell on which the finger came down, if it was free before.
    pressed_floor: Option<Cell>,
    /// Whether it came down beside the canvas, where it draws nothing.
    has_missed: bool,
}

/// Takes all floor away.
#[derive(Event)]
pub struct ClearSketch;

impl Default for Sketch {
    fn default() -> Self {
        let grid =
            Grid::from_fn(Lattice::Square, SIZE, |cell| STARTER.iter().any(|&span| shapes::contains(span, cell)));
        Self {
            canvas: WIDE_CANVAS,
            toolbox: Toolbox::new(Plan::new(grid)),
            pointing: Pointing::always_laying(),
            pressed_floor: None,
            has_missed: false,
        }
    }
}

impl Sketch {
    pub fn toggle(&mut self, cell: Cell) {
        let is_free = self.toolbox.drawing.is_free(cell);
        self.toolbox.change(|drawing| drawing.set_all([cell], !is_free));
    }

    pub fn undo(&mut self) {
        self.toolbox.retrace(Drawing::undo);
    }

    pub fn is_empty(&self) -> bool {
        self.toolbox.drawing.bounds().is_none()
    }

    pub fn is_untouched(&self) -> bool {
        !self.toolbox.drawing.can_undo()
    }

    /// What is painted. It may be empty or in pieces; its room is the largest piece.
    pub fn plan(&self) -> Plan {
        self.toolbox.drawing.padded_plan()
    }
}

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Sketch>().add_observer(clear);
    app.add_systems(Update, update_canvas.in_set(MODE).in_set(FrameSet::React));
    app.add_interface_systems(InterfaceSet::Point, paint.in_set(MODE).run_if(any_with_component::<Canvas>));
}

fn clear(_: On<ClearSketch>, mut sketch: ResMut<Sketch>) {
    let cells = shapes::block(sketch.canvas);
    sketch.toolbox.change(|drawing| drawing.set_all(cells, false));
}

fn paint(main: Single<(Entity, &Pane), With<MainPane>>, picking: Picking, mut sketch: ResMut<Sketch>) {
    if let Some((placed, projection)) = main.1.placed.as_ref().zip(picking.projection(main.0)) {
        let Sketch { canvas, toolbox, pointing, pressed_floor, has_missed } = &mut *sketch;
        let press = |event: &egui::Event| match *event {
            egui::Event::PointerButton { pos, pressed: true, .. } => {
                Some(Lattice::Square.cell_at(projection.in_plane(pos)))
            }
            _ => None,
        };
        if let Some(cell) = placed.response.ctx.input(|input| input.events.iter().rev().find_map(press)) {
            *pressed_floor = toolbox.drawing.is_free(cell).then_some(cell);
            *has_missed = !shapes::contains(*canvas, cell);
        }
        if *has_missed {
            return;
        }
        pointing.follow_pointer(placed, &projection, toolbox, Some(*canvas));
        if let Some(cell) = pressed_floor.take_if(|_| placed.response.clicked()) {
            sketch.toggle(cell);
        }
    }
}

fn update_canvas(mut sketch: ResMut<Sketch>, egui: Res<Egui>, mut canvas: CanvasWriter) {
    if sketch.is_untouched() {
        sketch.canvas = if egui.content_rect().aspect_ratio() < 1.0 { UPRIGHT_CANVAS } else { WIDE_CANVAS };
    }
    if canvas.follow(&sketch.toolbox.drawing, sketch.canvas, false, None) {
        let facts = RoomFacts::of(&sketch.plan()).ok();
        canvas.show_room(facts.map(|facts| Reachable { facts, origin: Cell::default(), strays: Vec::new() }), None);
    }
}
