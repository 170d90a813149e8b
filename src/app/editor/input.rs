//! Mouse, fingers and keys, as presses, drags and releases on the bench.

use bevy_egui::egui::{Event, Key, PointerButton};

use super::model::{Bench, shapes};
use crate::app::prelude::*;
use crate::app::view::Projection;

/// Where the user is pointing.
#[derive(Default)]
pub struct Hands {
    hovered: Option<Cell>,
    /// The keyboard's cursor, from the first arrow key until the pointer takes over.
    cursor: Option<Cell>,
    is_pointer_down: bool,
}

impl Hands {
    pub fn cell(&self) -> Option<Cell> {
        self.cursor.or(self.hovered)
    }

    pub fn cursor(&self) -> Option<Cell> {
        self.cursor
    }

    pub fn is_pointer_down(&self) -> bool {
        self.is_pointer_down
    }

    pub fn let_go(&mut self, bench: &mut Bench) {
        self.is_pointer_down = false;
        self.hovered = None;
        bench.release();
    }

    /// Goes through every event of the frame, since its last position alone would cut the corners of a fast stroke.
    /// `fence` keeps the cells within a box.
    pub fn follow_pointer(&mut self, ui: &Ui, projection: &Projection, bench: &mut Bench, fence: Option<[Cell; 2]>) {
        let lattice = bench.drawing.lattice();
        let canvas = projection.rect;
        let window = ui.ctx().content_rect();
        let cell_at = |at: Pos2| {
            let cell = lattice.cell_at(projection.in_plane(canvas.clamp(at)));
            fence.map_or(cell, |[low, high]| Cell::new(cell.x.clamp(low.x, high.x), cell.y.clamp(low.y, high.y)))
        };
        let is_on_canvas =
            |at| canvas.contains(at) && ui.ctx().layer_id_at(at).is_none_or(|layer| layer == ui.layer_id());
        // A second finger means that the first one was not drawing but beginning to pan or zoom.
        if ui.input(|input| input.multi_touch().is_some()) {
            if std::mem::take(&mut self.is_pointer_down) {
                bench.cancel();
            }
            return;
        }
        for event in ui.input(|input| input.events.clone()) {
            match event {
                Event::PointerButton { pos, button: PointerButton::Primary, pressed: true, modifiers }
                    if is_on_canvas(pos) =>
                {
                    *self = Self { hovered: Some(cell_at(pos)), cursor: None, is_pointer_down: true };
                    bench.press(cell_at(pos), modifiers.shift);
                }
                Event::PointerButton { button: PointerButton::Primary, pressed: false, .. } if self.is_pointer_down => {
                    self.is_pointer_down = false;
                    bench.release();
                }
                Event::PointerMoved(pos) => {
                    let was_on_canvas =
                        std::mem::replace(&mut self.hovered, is_on_canvas(pos).then(|| cell_at(pos))).is_some();
                    self.cursor.take_if(|_| self.hovered.is_some() && !bench.is_busy());
                    if self.is_pointer_down && (was_on_canvas || canvas.contains(pos)) {
                        bench.drag(cell_at(pos));
                    }
                    if self.is_pointer_down && !window.contains(pos) {
                        self.let_go(bench);
                    } else if self.is_pointer_down && !canvas.contains(pos) {
                        bench.lift();
                    }
                }
                Event::PointerGone | Event::WindowFocused(false) => self.let_go(bench),
                _ => {}
            }
        }
    }

    /// Arrows move the cursor, and the space bar is the button. Returns whether the cursor has moved.
    pub fn follow_keys(&mut self, ui: &Ui, projection: &Projection, bench: &mut Bench) -> bool {
        let before = self.cursor;
        let lattice = bench.drawing.lattice();
        let middle = lattice.cell_at(projection.in_plane(projection.rect.center()));
        for event in ui.input(|input| input.events.clone()) {
            let Event::Key { key, pressed, repeat, modifiers, .. } = event else { continue };
            let cell = self.cell().unwrap_or(middle);
            let stride = if modifiers.shift { 5 } else { 1 };
            let (dx, dy) = match key {
                Key::ArrowLeft => (-stride, 0),
                Key::ArrowRight => (stride, 0),
                Key::ArrowUp => (0, -stride),
                Key::ArrowDown => (0, stride),
                _ => (0, 0),
            };
            match key {
                Key::Escape if pressed => bench.cancel(),
                _ if self.is_pointer_down => {}
                Key::Space if pressed && repeat => {}
                Key::Space if pressed && !bench.is_busy() => {
                    self.cursor = Some(cell);
                    bench.press(cell, modifiers.shift);
                }
                // A tap begins a line, a box or a move, and the next one ends it, so no two keys need be held.
                Key::Space if pressed || !bench.awaits_second_cell() => bench.release(),
                _ if pressed && (dx, dy) != (0, 0) => {
                    let [low, high] = bench.canvas();
                    let next = cell.offset(dx, dy);
                    // Further out, the camera could not follow.
                    if shapes::contains([low.offset(-64, -64), high.offset(64, 64)], next.on_floor(low.z)) {
                        self.cursor = Some(next);
                        bench.drag(next);
                    }
                }
                _ => {}
            }
        }
        self.cursor != before
    }
}
