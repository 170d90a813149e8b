//! The canvas: the drawing with its tour, its faults, the selection and the cursor.

use bevy_egui::egui::{CursorIcon, StrokeKind};

use super::appraisal::{Appraisal, Appraiser};
use super::document::Document;
use super::input::Hands;
use super::model::{Bench, Drawing, Tool, shapes};
use super::picture::{self, MOST_MARKS, frame_of, tile};
use crate::app::prelude::*;
use crate::app::view::{Lens, Overlays, Projection, Raster, Scene, paint_scene, tiles};
use crate::strategies::Entry;

/// Up to this area, a grid's texture is cheap enough to be painted anew as its room widens.
const SMALL_AREA: usize = 40_000;
const MOST_STRAY_RINGS: usize = 200;

#[derive(Default)]
pub struct View {
    pub lens: Lens,
    pub hands: Hands,
    /// That of the last frame, which is the picture that the user has pointed at.
    pub projection: Option<Projection>,
    /// For the floor below and for this one.
    rasters: [Raster; 2],
    /// The revision of the drawing that the textures show, and the number of the appraisal.
    painted: (u64, u64),
    repaints: u64,
}

pub fn show(ui: &mut Ui, document: &mut Document, walker: (&'static Entry, Hand), [takes_input, glides]: [bool; 2]) {
    let Document { bench, view, appraiser, .. } = document;
    let rect = ui.available_rect_before_wrap();
    let lattice = bench.drawing.lattice();
    // Not focusable: with the focus here, the arrow keys would wander between widgets.
    let response = ui.interact(rect, ui.id().with("canvas"), Sense::CLICK | Sense::DRAG);
    match view.projection.filter(|_| takes_input) {
        Some(shown) => take_input(ui, view, bench, &shown),
        None => view.hands.let_go(bench),
    }
    // The picture holds still under a stroke.
    let projection =
        view.projection.filter(|shown| view.hands.is_pointer_down() && shown.rect == rect).unwrap_or_else(|| {
            let [low, high] = bench.canvas();
            view.lens.follow_pointer(&response, false);
            view.lens.project(ui.ctx(), lattice.extent(low, high), rect, glides)
        });
    view.projection = Some(projection);
    appraiser.keep_up(bench, walker);

    let painter = ui.painter_at(rect);
    picture::paint_blanks(&painter, ui.palette(), &projection, (lattice, bench.canvas()), 3);
    paint_room(ui, &painter, &projection, view, bench, appraiser);
    paint_selection(&painter, ui.palette(), &projection, bench);
    if let Some(appraisal) = appraiser.latest() {
        paint_findings(
            &painter,
            ui.palette(),
            &shifted(&projection, lattice, appraisal.subject.origin),
            bench,
            appraisal,
        );
    }
    if let Some(cell) = view.hands.cell() {
        paint_cursor(ui, &painter, &projection, bench, cell.on_floor(bench.floor()), view.hands.cursor().is_some());
    }
}

fn take_input(ui: &Ui, view: &mut View, bench: &mut Bench, shown: &Projection) {
    view.hands.follow_pointer(ui, shown, bench, None);
    if ui.memory(|memory| memory.focused().is_none())
        && view.hands.follow_keys(ui, shown, bench)
        && let Some(cursor) = view.hands.cursor()
    {
        let at = shown.on_screen(bench.drawing.lattice().centre(cursor));
        let inner = shown.rect.shrink((shown.scale / 2.0).min(shown.rect.size().min_elem() / 2.0));
        view.lens.pan(inner.clamp(at) - at);
    }
}

/// The same picture for cells that are counted from `origin`.
fn shifted(projection: &Projection, lattice: Lattice, origin: Cell) -> Projection {
    let by = Vec2::from(lattice.centre(origin)) - lattice.centre(Cell::default()).into();
    let corners =
        [projection.rect.min, projection.rect.max].map(|corner| (Vec2::from(projection.in_plane(corner)) - by).into());
    Projection::fitting(corners, projection.rect)
}

fn paint_room(
    ui: &Ui,
    painter: &Painter,
    projection: &Projection,
    view: &mut View,
    bench: &Bench,
    appraiser: &Appraiser,
) {
    let drawing = &bench.drawing;
    let sheet = bench.drawing.sheet();
    let lattice = bench.drawing.lattice();
    let Some(bounds) = drawing.bounds() else { return };
    // A large room's texture is not painted anew for each cell of a stroke: those cells are laid over it.
    let is_small = sheet.grid().area() <= SMALL_AREA;
    let overlaid = drawing.changed_since(view.painted.0).filter(|_| !is_small && view.painted.1 == appraiser.serial());
    if overlaid.is_none() && view.painted != (drawing.revision(), appraiser.serial()) {
        view.painted = (drawing.revision(), appraiser.serial());
        view.repaints = view.repaints + 1;
    }
    let in_grid = shifted(projection, lattice, sheet.origin());
    let plain = Scene {
        floor: bench.floor() - sheet.origin().z,
        bounds: if is_small { bounds } else { sheet.span() }.map(|corner| sheet.in_grid(corner)),
        ..Scene::of_grid(sheet.grid(), picture::vivid_palette(ui))
    };
    let [below, here] = &mut view.rasters;
    let tour =
        appraiser.toured().filter(|toured| toured.lines_up_with(sheet)).and_then(|toured| toured.tour.as_deref());
    let scene = Scene {
        timeline: tour,
        step: tour.map_or(0, crate::explore::Timeline::steps),
        overlays: Overlays { splits: false, reserved: false, ..Overlays::default() },
        // Out of sight goes the robot that has come home. The one that is about to set out is painted later.
        bump: Vec2::splat(1e7),
        ..plain
    };
    let with_walls = [plain.bounds[0].offset(-1, -1), plain.bounds[1].offset(1, 1)];
    let is_texture = picture::cells_in_view(lattice, &in_grid, with_walls).is_none();
    let mut see_through = painter.clone();
    if bench.floor() > bounds[0].z {
        let scene = Scene { floor: plain.floor - 1, palette: picture::faint_palette(ui), ..plain };
        paint_scene(painter, &scene, &in_grid, (below, view.repaints), 1);
        // As a texture, a floor is opaque where it is blocked, too.
        see_through.set_opacity(if is_texture { 0.65 } else { 1.0 });
    }
    paint_scene(&see_through, &scene, &in_grid, (here, view.repaints), 1);
    if let Some(changed) = overlaid.filter(|_| is_texture) {
        let palette = ui.palette();
        let changed = changed.iter().filter(|cell| cell.z == bench.floor());
        painter.extend(changed.map(|&cell| changed_tile(palette, projection, drawing, cell)));
    }
}

fn changed_tile(palette: &Palette, projection: &Projection, drawing: &Drawing, cell: Cell) -> Shape {
    let colour = tint(if drawing.is_free(cell) { palette.visited } else { palette.backdrop });
    // At least a point wide, or a stroke on a very large room would leave no trace.
    tile(drawing.lattice(), projection, cell, (projection.scale / 2.0 - 0.9).min(0.0), colour)
}

/// The robot at its start, and what is wrong with the room. `projection` is for the appraisal's cells.
fn paint_findings(painter: &Painter, palette: &Palette, projection: &Projection, bench: &Bench, appraisal: &Appraisal) {
    let Ok(survey) = &appraisal.survey else { return };
    let room = &survey.room;
    let drawing = &bench.drawing;
    let origin = appraisal.subject.origin;
    let lattice = room.lattice();
    let floor = bench.floor() - origin.z;
    let ring = Stroke::new(2.0, tint(palette.warning));
    let centre = |cell| projection.on_screen(lattice.centre(cell));
    let bounds = drawing.bounds().unwrap_or_default().map(|corner| corner.offset(-origin.x, -origin.y).on_floor(floor));
    let is_up_to_date = appraisal.subject.revision == drawing.revision();
    match picture::cells_in_view(lattice, projection, bounds).filter(|_| is_up_to_date && room.left_out() > 0) {
        Some(cells) => cells
            .filter(|&cell| drawing.sheet().grid().is_free(cell) && !room.grid().is_free(cell))
            .for_each(|cell| picture::paint_lost(painter, palette, projection, lattice, cell)),
        None => (appraisal.strays.iter().filter(|&&cell| cell.z == floor && projection.rect.contains(centre(cell))))
            .take(MOST_STRAY_RINGS)
            .for_each(|&cell| _ = painter.circle_stroke(centre(cell), 5.0, ring)),
    }
    if room.start().z == floor {
        picture::paint_robot(painter, palette, projection, lattice, (room.start(), room.heading()));
        if !survey.measures.wall_start {
            let middle = centre(room.start());
            let radius = projection.scale.max(24.0) * 0.62;
            let badge = middle + Vec2::angled(-std::f32::consts::FRAC_PI_4) * radius;
            painter.circle_stroke(middle, radius, ring);
            painter.circle_filled(badge, 8.0, ring.color);
            painter.text(badge, Align2::CENTER_CENTER, "!", theme::bold(12.0), tint(palette.on_accent));
        }
    }
}

fn paint_selection(painter: &Painter, palette: &Palette, projection: &Projection, bench: &Bench) {
    let lattice = bench.drawing.lattice();
    let colour = tint(palette.reserved);
    let paint_frame = |rect: Rect| {
        let rect = rect.expand(3.0).intersect(projection.rect.expand(4.0));
        let corners = [rect.left_top(), rect.right_top(), rect.right_bottom(), rect.left_bottom(), rect.left_top()];
        if rect.is_positive() {
            painter.extend(Shape::dashed_line(&corners, Stroke::new(1.5, colour), 6.0, 4.0));
        }
    };
    if let Some(piece) = bench.selection() {
        let carried = (piece.cells().len() as u64 <= MOST_MARKS).then(|| piece.moved(bench.carried_by(), 0));
        if let Some(piece) = &carried {
            let cells = piece.cells().iter().filter(|cell| cell.z == bench.floor());
            painter.extend(cells.map(|&cell| tile(lattice, projection, cell, 0.0, colour.gamma_multiply(0.4))));
            paint_frame(frame_of(lattice, projection, piece.bounds()));
        } else {
            let frame = frame_of(lattice, projection, piece.bounds());
            paint_frame(frame.translate(Vec2::from(bench.carried_by()) * projection.scale));
        }
    }
    if let Some(dragged) = bench.dragged_box() {
        let frame = frame_of(lattice, projection, dragged);
        let [low, high] = dragged;
        paint_frame(frame);
        if shapes::count_in(dragged) > 1 {
            let size = format!("{} × {}", high.x - low.x + 1, high.y - low.y + 1);
            let size = painter.layout_no_wrap(size, theme::bold(12.0), tint(palette.text));
            let label = Align2::LEFT_BOTTOM.anchor_size(frame.left_top() - vec2(-2.0, 9.0), size.size());
            painter.rect(label.expand2(vec2(5.0, 2.0)), 4, tint(palette.raised), Stroke::NONE, StrokeKind::Inside);
            painter.galley(label.min, size, tint(palette.text));
        }
    }
}

fn paint_cursor(ui: &Ui, painter: &Painter, projection: &Projection, bench: &Bench, cell: Cell, is_keyboard: bool) {
    let palette = ui.palette();
    let lattice = bench.drawing.lattice();
    if !is_keyboard {
        ui.ctx().set_cursor_icon(if bench.would_carry(cell) { CursorIcon::Move } else { CursorIcon::Crosshair });
    }
    if !bench.is_busy() && bench.tool() != Tool::Select {
        let takes_away = bench.tool() == Tool::Eraser || bench.tool() != Tool::Start && bench.drawing.is_free(cell);
        let colour = if takes_away {
            tint(palette.backdrop).gamma_multiply(0.55)
        } else {
            tint(palette.accent).gamma_multiply(0.3)
        };
        painter.extend(bench.footprint(cell).into_iter().map(|cell| tile(lattice, projection, cell, 0.0, colour)));
    }
    let stroke =
        if is_keyboard { Stroke::new(2.5, tint(palette.text)) } else { Stroke::new(1.5, tint(palette.accent)) };
    painter.add(Shape::closed_line(
        tiles::outline(lattice, projection, cell, (projection.scale / 2.0 - 3.0).min(0.0)),
        stroke,
    ));
}
