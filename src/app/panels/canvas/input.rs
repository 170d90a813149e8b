//! Mouse, fingers and keys, as presses, drags and releases of the tools.

use bevy_egui::egui::{Event, Key, PointerButton};

use crate::app::prelude::*;
use crate::app::render::Placed;
use crate::app::render::view2d::Projection;
use crate::drawing::{Toolbox, shapes};

/// Where the user is pointing.
#[derive(Default)]
pub struct Pointing {
    hovered: Option<Cell>,
    /// The keyboard's cursor, from the first arrow key until the pointer takes over.
    cursor: Option<Cell>,
    is_pointer_down: bool,
    /// Whether a stroke lays floor even if it begins on floor.
    always_lays: bool,
}

impl Pointing {
    pub fn always_laying() -> Self {
        Self { always_lays: true, ..Self::default() }
    }

    pub fn cell(&self) -> Option<Cell> {
        self.cursor.or(self.hovered)
    }

    pub fn cursor(&self) -> Option<Cell> {
        self.cursor
    }

    pub fn let_go(&mut self, toolbox: &mut Toolbox) {
        self.is_pointer_down = false;
        self.hovered = None;
        toolbox.release();
    }

    /// Goes through every event of the frame, since its last position alone would cut the corners of a fast stroke.
    /// `fence` keeps the cells within a box.
    pub fn follow_pointer(
        &mut self,
        placed: &Placed,
        projection: &Projection,
        toolbox: &mut Toolbox,
        fence: Option<[Cell; 2]>,
    ) {
        let ctx = &placed.response.ctx;
        let lattice = toolbox.drawing.lattice();
        let canvas = projection.rect;
        let window = ctx.content_rect();
        let cell_at = |at: Pos2| {
            let cell = lattice.cell_at(projection.in_plane(canvas.clamp(at)));
            fence.map_or(cell, |[low, high]| Cell::new(cell.x.clamp(low.x, high.x), cell.y.clamp(low.y, high.y)))
        };
        let is_on_canvas = |at| placed.is_under(at);
        // A second finger means that the first one was not drawing but beginning to pan or zoom.
        if ctx.input(|input| input.multi_touch().is_some()) {
            if std::mem::take(&mut self.is_pointer_down) {
                toolbox.cancel();
            }
            return;
        }
        for event in ctx.input(|input| input.events.clone()) {
            match event {
                Event::PointerButton { pos, button: PointerButton::Primary, pressed: true, modifiers }
                    if is_on_canvas(pos) =>
                {
                    *self = Self { hovered: Some(cell_at(pos)), cursor: None, is_pointer_down: true, ..*self };
                    toolbox.press(cell_at(pos), modifiers.shift || self.always_lays);
                }
                Event::PointerButton { button: PointerButton::Primary, pressed: false, .. } if self.is_pointer_down => {
                    self.is_pointer_down = false;
                    toolbox.release();
                }
                Event::PointerMoved(pos) => {
                    let was_on_canvas =
                        std::mem::replace(&mut self.hovered, is_on_canvas(pos).then(|| cell_at(pos))).is_some();
                    self.cursor.take_if(|_| self.hovered.is_some() && !toolbox.is_busy());
                    if self.is_pointer_down && (was_on_canvas || canvas.contains(pos)) {
                        toolbox.drag(cell_at(pos));
                    }
                    if self.is_pointer_down && !window.contains(pos) {
                        self.let_go(toolbox);
                    } else if self.is_pointer_down && !canvas.contains(pos) {
                        toolbox.lift();
                    }
                }
                Event::PointerGone | Event::WindowFocused(false) => self.let_go(toolbox),
                _ => {}
            }
        }
    }

    /// Arrows move the cursor, and the space bar is the button. Returns whether the cursor has moved.
    pub fn follow_keys(&mut self, ctx: &egui::Context, projection: &Projection, toolbox: &mut Toolbox) -> bool {
        let before = self.cursor;
        let lattice = toolbox.drawing.lattice();
        let middle = lattice.cell_at(projection.in_plane(projection.rect.center()));
        for event in ctx.input(|input| input.events.clone()) {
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
                Key::Escape if pressed => toolbox.cancel(),
                _ if self.is_pointer_down => {}
                Key::Space if pressed && repeat => {}
                Key::Space if pressed && !toolbox.is_busy() => {
                    self.cursor = Some(cell);
                    toolbox.press(cell, modifiers.shift);
                }
                // A tap begins a line, a box or a move, and the next one ends it, so no two keys need be held.
                Key::Space if pressed || !toolbox.awaits_second_cell() => toolbox.release(),
                _ if pressed && (dx, dy) != (0, 0) => {
                    let [low, high] = toolbox.canvas();
                    let next = cell.offset(dx, dy);
                    // Further out, the camera could not follow.
                    if shapes::contains([low.offset(-64, -64), high.offset(64, 64)], next.on_floor(low.z)) {
                        self.cursor = Some(next);
                        toolbox.drag(next);
                    }
                }
                _ => {}
            }
        }
        self.cursor != before
    }
}
