//! The tools: what a press, a drag and a release do to the drawing, whichever device they come from.

use super::{Drawing, Piece, Start, Turn, shapes};
use crate::grid::{Cell, Dir, Lattice, MAX_AREA, Plan, Point, bounding_box};

/// A dragged rectangle or selection is drawn live up to this many cells, and as an outline beyond.
const MOST_LIVE_CELLS: u64 = 20_000;
/// The blank cells that the canvas offers around the room.
const MARGIN: i32 = 2;
const WIDEST_BRUSH: u8 = 2;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tool {
    Brush,
    Eraser,
    Line,
    Rectangle,
    Fill,
    Start,
    /// Puts a cell in doubt, or out of it.
    Doubt,
    Select,
}

/// The state of a drag, from press to release.
#[derive(Clone, Copy)]
#[expect(clippy::struct_excessive_bools, reason = "independent facts")]
struct Gesture {
    first: Cell,
    last: Cell,
    lays_floor: bool,
    has_moved: bool,
    /// Whether the pointer is off the canvas, where a brush leaves no mark.
    is_lifted: bool,
    carries_selection: bool,
}

pub struct Toolbox {
    pub drawing: Drawing,
    tool: Tool,
    /// How many rings of cells the brush, the eraser and the line cover around their middle.
    rings: u8,
    floor: i32,
    /// The part of a floor that the camera fits and a fill stays in. It grows with the room.
    canvas: [Cell; 2],
    selection: Option<Piece>,
    gesture: Option<Gesture>,
}

impl Toolbox {
    pub fn new(plan: Plan) -> Self {
        let drawing = Drawing::new(plan);
        let floor = drawing.start().cell.or(drawing.bounds().map(|[low, _]| low)).map_or(0, |cell| cell.z);
        let canvas = Default::default();
        let mut toolbox = Self { drawing, tool: Tool::Brush, rings: 0, floor, canvas, selection: None, gesture: None };
        toolbox.fit_canvas();
        toolbox
    }

    pub fn tool(&self) -> Tool {
        self.tool
    }

    pub fn pick(&mut self, tool: Tool) {
        self.release();
        self.tool = tool;
        self.selection.take_if(|_| tool != Tool::Select);
    }

    pub fn rings(&self) -> u8 {
        self.rings
    }

    pub fn next_brush_width(&mut self) {
        self.rings = (self.rings + 1) % (WIDEST_BRUSH + 1);
    }

    pub fn floor(&self) -> i32 {
        self.floor
    }

    /// Goes up or down, as far as one empty floor beyond the room.
    pub fn climb(&mut self, floors: i32) {
        self.release();
        if let Some([low, high]) = self.drawing.bounds().filter(|_| self.drawing.lattice().has_floors()) {
            self.floor = (self.floor + floors).clamp(low.z - 1, high.z + 1);
        }
    }

    pub fn canvas(&self) -> [Cell; 2] {
        self.canvas.map(|corner| corner.on_floor(self.floor))
    }

    /// Shrinks the canvas to the room and its margin, but not below a size that invites drawing.
    pub fn fit_canvas(&mut self) {
        let [columns, rows] = match self.drawing.lattice() {
            Lattice::Triangle => [19, 9],
            Lattice::Square | Lattice::Hex | Lattice::Cube => [15, 11],
        };
        let [low, high] = self.drawing.bounds().unwrap_or_default();
        let margin = |least: i32, side: i32| ((least - side) / 2).max(MARGIN);
        let across = margin(columns, high.x - low.x + 1);
        let down = margin(rows, high.y - low.y + 1);
        self.canvas = [low.offset(-across, -down), high.offset(across, down)];
    }

    pub fn selection(&self) -> Option<&Piece> {
        self.selection.as_ref()
    }

    pub fn is_busy(&self) -> bool {
        self.gesture.is_some()
    }

    /// The box that is being dragged open.
    pub fn dragged_box(&self) -> Option<[Cell; 2]> {
        let is_box = matches!(self.tool, Tool::Rectangle | Tool::Select);
        self.gesture.filter(|it| is_box && !it.carries_selection).and_then(|it| bounding_box([it.first, it.last]))
    }

    pub fn carried_by(&self) -> Point {
        self.gesture.filter(|gesture| gesture.carries_selection).map_or([0.0; 2], |gesture| self.travel(gesture))
    }

    fn travel(&self, gesture: Gesture) -> Point {
        let [[ax, ay], [bx, by]] = [gesture.first, gesture.last].map(|cell| self.drawing.lattice().centre(cell));
        [bx - ax, by - ay]
    }

    /// The cells that a press on `cell` would change first.
    pub fn footprint(&self, cell: Cell) -> Vec<Cell> {
        let is_wide = matches!(self.tool, Tool::Brush | Tool::Eraser | Tool::Line);
        shapes::brush(self.drawing.lattice(), cell, if is_wide { self.rings } else { 0 })
    }

    /// Whether a press on `cell` would pick the selection up.
    pub fn would_carry(&self, cell: Cell) -> bool {
        self.tool == Tool::Select && self.selection.as_ref().is_some_and(|piece| shapes::contains(piece.bounds(), cell))
    }

    /// Begins a stroke. It adds floor if `cell` is blocked or `insists` is set, and otherwise erases.
    pub fn press(&mut self, cell: Cell, insists: bool) {
        self.release();
        let cell = cell.on_floor(self.floor);
        let lays_floor = self.tool != Tool::Eraser && (insists || !self.drawing.is_free(cell));
        let carries_selection = self.would_carry(cell);
        self.selection.take_if(|_| !carries_selection);
        let gesture =
            Gesture { first: cell, last: cell, lays_floor, has_moved: false, is_lifted: false, carries_selection };
        self.gesture = Some(gesture);
        match self.tool {
            Tool::Brush | Tool::Eraser => self.draw_line(cell, cell, lays_floor),
            Tool::Fill => self.drawing.set_all(self.region_at(cell), lays_floor),
            Tool::Line | Tool::Rectangle | Tool::Start => self.redraw(gesture),
            Tool::Doubt => self.drawing.set_doubt(cell, !self.drawing.doubts().contains(&cell)),
            Tool::Select => {}
        }
    }

    pub fn drag(&mut self, cell: Cell) {
        let cell = cell.on_floor(self.floor);
        let Some(before) = self.gesture.filter(|gesture| gesture.last != cell) else { return };
        let gesture = Gesture { last: cell, has_moved: true, is_lifted: false, ..before };
        self.gesture = Some(gesture);
        match self.tool {
            Tool::Brush | Tool::Eraser => {
                self.draw_line(if before.is_lifted { cell } else { before.last }, cell, gesture.lays_floor);
            }
            Tool::Fill | Tool::Doubt => {}
            _ if self.cost_of(gesture) <= MOST_LIVE_CELLS => self.redraw(gesture),
            _ => self.drawing.roll_back(),
        }
    }

    /// The pointer has left the canvas. The stroke goes on where it comes back.
    pub fn lift(&mut self) {
        if let Some(gesture) = &mut self.gesture {
            gesture.is_lifted = true;
        }
    }

    /// Whether the stroke is one that needs a second cell, and has none yet.
    pub fn awaits_second_cell(&self) -> bool {
        matches!(self.tool, Tool::Line | Tool::Rectangle | Tool::Select) && self.gesture.is_some_and(|it| !it.has_moved)
    }

    pub fn release(&mut self) {
        let Some(gesture) = self.gesture.take() else { return };
        match self.tool {
            Tool::Select if gesture.carries_selection => self.selection = self.carry(gesture),
            Tool::Select if gesture.has_moved => {
                let dragged = bounding_box([gesture.first, gesture.last]).unwrap_or_default();
                let inside = self.drawing.sheet().free_cells().filter(|&cell| shapes::contains(dragged, cell));
                self.selection = Piece::of(&self.drawing, inside);
            }
            Tool::Select if self.drawing.is_free(gesture.first) => {
                self.selection = Piece::of(&self.drawing, self.region_at(gesture.first));
            }
            Tool::Rectangle if (MOST_LIVE_CELLS + 1..=2 * MAX_AREA as u64).contains(&self.cost_of(gesture)) => {
                self.redraw(gesture);
            }
            _ => {}
        }
        self.commit();
    }

    /// Takes back the stroke that is under way, or else drops the selection.
    pub fn cancel(&mut self) {
        if self.gesture.take().is_none() {
            self.selection = None;
        }
        self.drawing.roll_back();
        self.commit();
    }

    fn cost_of(&self, gesture: Gesture) -> u64 {
        match (self.tool, &self.selection) {
            (Tool::Rectangle, _) => bounding_box([gesture.first, gesture.last]).map_or(0, shapes::count_in),
            (Tool::Select, Some(piece)) => piece.cells().len() as u64,
            _ => 0,
        }
    }

    /// For the tools whose result depends only on where the stroke began and where it is now.
    fn redraw(&mut self, gesture: Gesture) {
        self.drawing.roll_back();
        let Gesture { first, last, lays_floor, .. } = gesture;
        match self.tool {
            Tool::Line => self.draw_line(first, last, lays_floor),
            Tool::Rectangle => {
                self.drawing.set_all(bounding_box([first, last]).into_iter().flat_map(shapes::block), lays_floor);
            }
            Tool::Start if first != last => {
                let lattice = self.drawing.lattice();
                let [dx, dy] = self.travel(gesture);
                let along = |dir: Dir| lattice.unit(dir)[0] * dx + lattice.unit(dir)[1] * dy;
                let heading = lattice.headings(first).max_by(|&a, &b| along(a).total_cmp(&along(b)));
                self.drawing.set_start(Start { cell: Some(first), heading });
            }
            Tool::Start if self.drawing.start().cell == Some(first) => turn_start(&mut self.drawing),
            Tool::Start => self.drawing.set_start(Start { cell: Some(first), heading: None }),
            _ => _ = self.carry(gesture),
        }
    }

    /// Draws the selection where the gesture has taken it, and returns it as it lies there.
    fn carry(&mut self, gesture: Gesture) -> Option<Piece> {
        self.drawing.roll_back();
        let piece = self.selection.as_ref()?;
        let moved = piece.moved(self.travel(gesture), 0);
        Some(if moved.cells() == piece.cells() { piece.clone() } else { piece.replace_with(moved, &mut self.drawing) })
    }

    fn draw_line(&mut self, from: Cell, to: Cell, lays_floor: bool) {
        for cell in shapes::line(self.drawing.lattice(), from, to) {
            self.drawing.set_all(self.footprint(cell), lays_floor);
        }
    }

    fn region_at(&self, seed: Cell) -> Vec<Cell> {
        let is_free = self.drawing.is_free(seed);
        let canvas = self.canvas();
        shapes::region(self.drawing.lattice(), seed, |cell| {
            self.drawing.is_free(cell) == is_free && shapes::contains(canvas, cell)
        })
    }

    fn commit(&mut self) {
        self.drawing.commit();
        if let Some([low, high]) = self.drawing.bounds() {
            // Grow the canvas only once the room reaches its edge, so that the camera seldom moves.
            let [inner_low, inner_high] = [self.canvas[0].offset(1, 1), self.canvas[1].offset(-1, -1)];
            let inner = [inner_low.on_floor(low.z), inner_high.on_floor(high.z)];
            if !shapes::contains(inner, low) || !shapes::contains(inner, high) {
                let wider = [low.offset(-MARGIN, -MARGIN), high.offset(MARGIN, MARGIN)];
                self.canvas = bounding_box([self.canvas, wider].concat()).unwrap_or(wider);
            }
        }
    }

    /// Applies an edit as one undo step, and clears the selection, which it would invalidate.
    pub fn change(&mut self, edit: impl FnOnce(&mut Drawing)) {
        self.release();
        self.selection = None;
        let lattice = self.drawing.lattice();
        edit(&mut self.drawing);
        self.commit();
        if self.drawing.lattice() != lattice {
            self.floor = self.drawing.bounds().map_or(0, |[low, _]| low.z);
            self.fit_canvas();
        }
    }

    /// Runs an undo or redo, and switches to the floor that it changes.
    pub fn retrace(&mut self, step: fn(&mut Drawing)) {
        self.release();
        let revision = self.drawing.revision();
        self.change(step);
        let changed = self.drawing.changed_since(revision).unwrap_or_default();
        if let Some(cell) = changed.first().filter(|_| changed.iter().all(|cell| cell.z != self.floor)) {
            self.floor = cell.z;
        }
    }

    pub fn turn_start(&mut self) {
        self.change(turn_start);
    }

    pub fn select_all(&mut self) {
        self.pick(Tool::Select);
        self.selection = Piece::of(&self.drawing, self.drawing.sheet().free_cells());
    }

    /// Turns the selection, or with none the whole room, which is then selected.
    pub fn turn(&mut self, turn: Turn) {
        self.release();
        let piece = self.selection.take().or_else(|| Piece::of(&self.drawing, self.drawing.sheet().free_cells()));
        self.selection = piece.map(|piece| piece.replace_with(piece.turned(turn), &mut self.drawing));
        self.commit();
    }

    pub fn delete(&mut self) {
        self.release();
        if let Some(piece) = self.selection.take() {
            self.change(|drawing| piece.lift(drawing));
        }
    }

    /// Lays a copy with its middle on `at`, or else beside the original. On another floor it goes straight above or
    /// below the original. The piece must be of the drawing's lattice.
    pub fn paste(&mut self, piece: &Piece, at: Option<Cell>) {
        self.pick(Tool::Select);
        let lattice = piece.lattice();
        let [low, high] = piece.bounds();
        let [x, y] = piece.pivot();
        let is_on_canvas = shapes::contains(self.canvas(), lattice.cell_at([x, y]).on_floor(self.floor));
        let middle = self.canvas.map(|corner| lattice.centre(corner));
        let [to_x, to_y] = match at {
            _ if is_on_canvas && low.z == high.z && low.z != self.floor => [x, y],
            Some(cell) => lattice.centre(cell),
            None if is_on_canvas => [x + 2.0, y + 2.0],
            None => [0, 1].map(|axis| middle[0][axis].midpoint(middle[1][axis])),
        };
        self.selection = Some(piece.moved([to_x - x, to_y - y], self.floor - low.z).lay(&mut self.drawing));
        self.commit();
    }
}

/// Turns the start to the next heading clockwise. An automatic start becomes an explicit one.
fn turn_start(drawing: &mut Drawing) {
    let Ok(room) = drawing.padded_plan().room() else { return };
    let headings: Vec<_> = room.lattice().headings(room.start()).collect();
    let next = headings.iter().cycle().skip_while(|&&heading| heading != room.heading()).nth(1);
    drawing.set_start(Start { cell: Some(drawing.sheet().on_lattice(room.start())), heading: next.copied() });
}
