//! Choosing the cell for a trap's block: by pointer, by keyboard, or through a screen reader.

use super::trap::ToggleBlock;
use crate::app::game::GameOnStage;
use crate::app::prelude::*;
use crate::app::render::effects::{Effects, Figure, Marker};
use crate::app::render::{MainPane, Pane, Picking};

pub(super) fn plugin(app: &mut App) {
    app.add_interface_systems(InterfaceSet::Point, choose_cell);
}

fn choose_cell(
    main: Single<(Entity, &Pane), With<MainPane>>,
    game: GameOnStage,
    picking: Picking,
    preferences: Preferences,
    mut rim: Effects<Marker>,
    mut commands: Commands,
) {
    let (pane, Pane { placed, .. }) = *main;
    let (Some(placed), Some((blocks, _)), Some(facts)) = (placed, game.blocks(), game.stage.facts()) else { return };
    let (board, room, corner) = (&placed.response, &facts.room, facts.bounds[0]);
    let takes_block = |&cell: &Cell| room.is_free(cell) && cell != room.start();

    // Each cell has an unseen button in its middle. egui moves the focus among them with Tab and the arrow keys.
    let builder = egui::UiBuilder::new().layer_id(board.layer_id).max_rect(board.rect);
    let ui = Ui::new(board.ctx.clone(), egui::Id::new("cells of a trap"), builder);
    let button = |cell: Cell| {
        let middle = picking.on_screen(pane, room.lattice().centre(cell), cell.z)?;
        let id = if blocks.contains(&cell) { "narration-cell.block" } else { "narration-cell.floor" };
        let name =
            phrase!(id, cell = phrase!("narration-cell", column = cell.x - corner.x + 1, row = cell.y - corner.y + 1));
        let button = ui.interact(Rect::from_center_size(middle, Vec2::splat(1.0)), ui.id().with(cell), Sense::click());
        Some((cell, button.button(&name.say(preferences.language()), blocks.contains(&cell))))
    };
    let buttons: Vec<_> = room.free_cells().filter(takes_block).filter_map(button).collect();
    if let Some((_, first)) = buttons.first() {
        first.clone().first_stop();
    }

    // A pointer means the cell that is drawn under it, which in 3D need not be that of the button that it hits.
    let is_tap = |response: &Response| response.clicked_by(egui::PointerButton::Primary);
    let is_tapped = is_tap(board) || buttons.iter().any(|(_, button)| is_tap(button));
    let tapped = ui.ctx().pointer_interact_pos().filter(|_| is_tapped).and_then(|at| picking.cell_at(pane, at));
    let pressed = buttons.iter().find(|(_, button)| button.clicked() && !is_tapped).map(|&(cell, _)| cell);
    if let Some(cell) = tapped.or(pressed) {
        commands.trigger(ToggleBlock(cell));
    }

    let pointed = board.hover_pos().and_then(|at| picking.cell_at(pane, at)).filter(takes_block);
    if pointed.is_some() {
        ui.ctx().set_cursor_icon(egui::CursorIcon::PointingHand);
    }
    let focused = buttons.iter().find(|(_, button)| button.has_focus()).map(|&(cell, _)| (cell, 5.0));
    rim.set(focused.into_iter().chain(pointed.map(|cell| (cell, 2.5))).map(|(cell, width)| Marker {
        figures: vec![Figure::rim(room.lattice(), cell, width)],
        floor: cell.z,
        colour: tint(preferences.palette().accent),
    }));
}
