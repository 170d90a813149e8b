//! The pointer and the keys on the canvas, and the markers that go with them: cursor, selection and warnings.

use bevy_egui::egui::CursorIcon;

use super::appraisal::Appraisal;
use super::{EditorDocument, MODE};
use crate::app::prelude::*;
use crate::app::render::effects::{Badge, Effects, Figure, Marker};
use crate::app::render::view2d::Rig2d;
use crate::app::render::{MainPane, Pane, Picking};
use crate::drawing::{Tool, shapes};

/// A selection of more cells than this shows as its frame alone.
const MOST_MARKED_CELLS: usize = 6_000;

pub(super) fn plugin(app: &mut App) {
    let marks = (mark_cursor, mark_selection, mark_dragged_box, mark_start_off_wall);
    app.add_interface_systems(InterfaceSet::Point, (take_input, marks).chain().in_set(MODE));
}

fn take_input(
    main: Single<(Entity, &Pane), With<MainPane>>,
    dialogs: Query<(), With<Dialog>>,
    picking: Picking,
    mut document: ResMut<EditorDocument>,
    mut rig: ResMut<Rig2d>,
    mut commands: Commands,
) {
    let EditorDocument { toolbox, pointing, is_staged, .. } = &mut *document;
    let (Some(placed), Some(shown)) = (&main.1.placed, picking.projection(main.0)) else { return };
    let ctx = &placed.response.ctx;
    if !*is_staged || !dialogs.is_empty() || egui::Popup::is_any_open(ctx) {
        return pointing.let_go(toolbox);
    }
    let strokes = toolbox.drawing.strokes();
    pointing.follow_pointer(placed, &shown, toolbox, None);
    if ctx.memory(|memory| memory.focused().is_none())
        && pointing.follow_keys(ctx, &shown, toolbox)
        && let Some(cursor) = pointing.cursor()
    {
        let at = shown.on_screen(toolbox.drawing.lattice().centre(cursor));
        let inner = shown.rect.shrink((shown.scale / 2.0).min(shown.rect.size().min_elem() / 2.0));
        rig.pan(inner.clamp(at) - at);
    }
    // Hold the camera, or it would follow the growing room and the next stroke would miss its aim.
    if toolbox.is_busy() || toolbox.drawing.strokes() != strokes {
        rig.hold();
        // The next key is meant for the canvas, and not for the name that was typed before.
        ctx.memory_mut(egui::Memory::stop_text_input);
    }
    if let Some(cell) = pointing.cell().filter(|_| pointing.cursor().is_none()) {
        let would_carry = toolbox.would_carry(cell.on_floor(toolbox.floor()));
        ctx.set_cursor_icon(if would_carry { CursorIcon::Move } else { CursorIcon::Crosshair });
    }
    if toolbox.drawing.take_limit_hit() {
        commands.warn(phrase!("editor-too-large", side = crate::grid::MAX_SIDE, area = crate::grid::MAX_AREA));
    }
}

fn mark_cursor(
    mut footprint: Effects<Marker>,
    mut rim: Effects<Marker>,
    document: Res<EditorDocument>,
    preferences: Preferences,
) {
    let EditorDocument { toolbox, pointing, .. } = &*document;
    let palette = preferences.palette();
    let lattice = toolbox.drawing.lattice();
    let floor = toolbox.floor();
    let cell = pointing.cell().map(|cell| cell.on_floor(floor));
    footprint.set(cell.filter(|_| !toolbox.is_busy() && toolbox.tool() != Tool::Select).map(|cell| {
        let takes_away = toolbox.tool() == Tool::Eraser
            || !matches!(toolbox.tool(), Tool::Start | Tool::Doubt) && toolbox.drawing.is_free(cell);
        let (colour, opacity) = if takes_away { (palette.backdrop, 0.55) } else { (palette.accent, 0.3) };
        let figures = toolbox.footprint(cell).into_iter().map(|cell| Figure::tile(lattice, cell)).collect();
        Marker { figures, floor, colour: tint(colour).gamma_multiply(opacity) }
    }));
    let (width, colour) = if pointing.cursor().is_some() { (2.5, palette.text) } else { (1.5, palette.accent) };
    rim.set(cell.map(|cell| Marker { figures: vec![Figure::rim(lattice, cell, width)], floor, colour: tint(colour) }));
}

fn mark_selection(
    mut cells: Effects<Marker>,
    mut frame: Effects<Marker>,
    document: Res<EditorDocument>,
    preferences: Preferences,
) {
    let toolbox = &document.toolbox;
    let lattice = toolbox.drawing.lattice();
    let floor = toolbox.floor();
    let colour = tint(preferences.palette().reserved);
    let small = toolbox.selection().filter(|piece| piece.cells().len() <= MOST_MARKED_CELLS);
    let carried = small.map(|piece| piece.moved(toolbox.carried_by(), 0));
    cells.set(carried.as_ref().map(|piece| {
        let on_floor = piece.cells().iter().filter(|cell| cell.z == floor);
        let figures = on_floor.map(|&cell| Figure::tile(lattice, cell)).collect();
        Marker { figures, floor, colour: colour.gamma_multiply(0.4) }
    }));
    frame.set(toolbox.selection().map(|piece| {
        let ([low, high], shift) =
            carried.map_or((piece.bounds(), toolbox.carried_by()), |carried| (carried.bounds(), [0.0; 2]));
        let corners = lattice.extent(low, high).map(|[x, y]| [x + shift[0], y + shift[1]]);
        Marker { figures: vec![Figure::Frame(corners)], floor, colour }
    }));
}

fn mark_dragged_box(
    mut frame: Effects<Marker>,
    mut size: Effects<Badge>,
    document: Res<EditorDocument>,
    preferences: Preferences,
) {
    let toolbox = &document.toolbox;
    let palette = preferences.palette();
    let floor = toolbox.floor();
    let extent = |[low, high]: [Cell; 2]| toolbox.drawing.lattice().extent(low, high);
    let dragged = toolbox.dragged_box();
    let colour = tint(palette.reserved);
    frame.set(dragged.map(|dragged| Marker { figures: vec![Figure::Frame(extent(dragged))], floor, colour }));
    size.set(dragged.filter(|&dragged| shapes::count_in(dragged) > 1).map(|dragged @ [low, high]| {
        let [[left, top], [right, _]] = extent(dragged);
        Badge {
            point: [left.midpoint(right), top],
            floor,
            lift: 0.55,
            text: format!("{} × {}", high.x - low.x + 1, high.y - low.y + 1),
            size: 12.0,
            ink: tint(palette.text),
            fill: tint(palette.raised),
        }
    }));
}

fn mark_start_off_wall(
    mut ring: Effects<Marker>,
    mut sign: Effects<Badge>,
    appraisal: Single<&Appraisal>,
    main: Single<Entity, With<MainPane>>,
    picking: Picking,
    preferences: Preferences,
) {
    let palette = preferences.palette();
    let colour = tint(palette.warning);
    let off_wall = appraisal.reachable.as_ref().ok().filter(|reachable| !reachable.facts.measures.wall_start);
    let start =
        off_wall.map(|reachable| (reachable.facts.room.lattice().centre(reachable.start()), reachable.start().z));
    // When zoomed out, the robot is drawn larger than its cell, and the ring must still enclose it.
    let radius = 0.62 * picking.projection(*main).map_or(1.0, |projection| (24.0 / projection.scale).max(1.0));
    ring.set(start.map(|(centre, floor)| Marker { figures: vec![Figure::ring(centre, radius, 2.0)], floor, colour }));
    sign.set(start.map(|(centre, floor)| {
        let point = (Pos2::from(centre) + Vec2::angled(-std::f32::consts::FRAC_PI_4) * radius).into();
        Badge { point, floor, lift: 0.0, text: "!".into(), size: 11.0, ink: tint(palette.on_accent), fill: colour }
    }));
}
