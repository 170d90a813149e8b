//! The rows around the canvas: the title above it, and below it a hint and the tools.

use super::EditorDocument;
use super::appraisal::Appraisal;
use super::details::FigureTiles;

use crate::app::panels::caption::Caption;
use crate::app::prelude::*;
use crate::app::render::{Drag, Panes, Reachable};
use crate::app::scene::ReturnFromEditor;
use crate::drawing::{Drawing, Tool, repair};
use crate::puzzle::MOST_DOUBTS;

const TOOLS: [(Tool, Action); 8] = [
    (Tool::Brush, Action::Brush),
    (Tool::Eraser, Action::Eraser),
    (Tool::Line, Action::Line),
    (Tool::Rectangle, Action::Rectangle),
    (Tool::Fill, Action::Fill),
    (Tool::Start, Action::PlaceStart),
    (Tool::Doubt, Action::Doubt),
    (Tool::Select, Action::Select),
];

/// From this width on, the tools have their names beside them.
const WIDTH_FOR_NAMES: f32 = 1360.0;
/// Below this width they have a row of their own, with the names under them, and the commands go into a menu.
const WIDTH_FOR_ONE_ROW: f32 = 720.0;

/// A lower stage has only its title over the canvas, and a fault lies on the canvas.
const LOWEST_WITH_STRIPS: f32 = 340.0;
/// In a lower window, the tools and the commands share a row.
const LOWEST_WITH_TWO_ROWS: f32 = 500.0;

pub fn show_stage(
    InMut(ui): InMut<Ui>,
    mut document: ResMut<EditorDocument>,
    appraisal: Option<Single<&Appraisal>>,
    figures: FigureTiles,
    mut panes: Panes,
    way_back: Res<ReturnFromEditor>,
    mut commands: Commands,
) {
    let (is_low, appraisal) = (ui.available_height() < LOWEST_WITH_STRIPS, appraisal.map(Single::into_inner));
    show_title(ui, &document, way_back.0, &mut commands);
    if is_low {
        let canvas = panes.fill(ui, Drag::Paints).rect;
        return show_fault(ui, canvas.with_min_y(canvas.bottom() - 56.0), &mut document, appraisal);
    }
    // Without the side panel, the figures would be out of sight.
    if ui.available_width() + 1.0 >= ui.ctx().content_rect().width() {
        egui::Frame::new().inner_margin(vec2(10.0, 6.0)).show(ui, |ui| figures.show(ui, 5));
    }
    // A strip of fixed height, so that the canvas does not move while the user draws.
    let (above, has_fault) = (ui.available_rect_before_wrap(), fault(&document, appraisal).is_some());
    Caption::from(if has_fault { String::new() } else { ui.text(tool_hint(&document, ui.is_touched())) }).show(ui);
    show_fault(ui, above.with_min_y(ui.available_rect_before_wrap().bottom()), &mut document, appraisal);
    panes.fill(ui, Drag::Paints);
}

fn show_title(ui: &mut Ui, document: &EditorDocument, way_back: Mode, commands: &mut Commands) {
    let title = document.title(ui.language());
    let is_unsaved = document.is_unsaved();
    let floor = document.toolbox.drawing.lattice().has_floors().then(|| document.toolbox.floor());

    egui::Frame::new().inner_margin(egui::Margin { left: 16, right: 10, top: 6, bottom: 2 }).show(ui, |ui| {
        ui.allocate_ui_with_layout(vec2(ui.available_width(), 32.0), Layout::right_to_left(Align::Center), |ui| {
            ui.spacing_mut().item_spacing.x = 2.0;
            if way_back != Mode::Watch {
                let label = ui.text(if way_back == Mode::Homework { "homework-way-back" } else { "lessons-way-back" });
                if ui.primary(format!("{}  {label}", icon::CHECK)).clicked() {
                    Action::ToggleEdit.perform(commands);
                }
            }
            let has_space = ui.available_width() > if floor.is_some() { 734.0 } else { 594.0 };
            ui.act_icon(commands, Action::Fit, false);
            ui.act_icon(commands, Action::SaveLevel, is_unsaved);
            for action in [Action::Generate, Action::NewLevel] {
                action_button(ui, commands, has_space, action, false);
            }
            if let Some(floor) = floor {
                ui.act_icon(commands, Action::FloorUp, false);
                let is_wide = ui.available_width() > 200.0;
                ui.label(if is_wide { ui.say(&phrase!("floor", floor = floor)) } else { floor.to_string() });
                ui.act_icon(commands, Action::FloorDown, false);
            }
            ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
                let title = if is_unsaved { format!("• {title}") } else { title };
                ui.add(egui::Label::new(RichText::new(title).font(theme::bold(17.0))).truncate());
            });
        });
    });
}

fn action_button(ui: &mut Ui, commands: &mut Commands, has_name: bool, action: Action, is_on: bool) {
    if has_name {
        let label = action.caption(ui.language());
        ui.act_with(commands, action, egui::Button::selectable(is_on, label).min_size(vec2(0.0, 32.0)));
    } else {
        ui.act_icon(commands, action, is_on);
    }
}

pub fn show_tools(InMut(ui): InMut<Ui>, mut document: ResMut<EditorDocument>, mut commands: Commands) {
    let commands = &mut commands;
    let toolbox = &mut document.toolbox;
    let chosen = toolbox.tool();
    let rings = toolbox.rings();
    let has_floor = toolbox.drawing.bounds().is_some();
    let has_selection = toolbox.selection().is_some();
    let groups = [
        vec![(Action::Undo, toolbox.drawing.can_undo()), (Action::Redo, toolbox.drawing.can_redo())],
        [Action::TurnStart, Action::FlipAcross, Action::FlipUpright, Action::Rotate]
            .map(|action| (action, has_floor))
            .into(),
        vec![
            (Action::SelectAll, has_floor),
            (Action::Cut, has_selection),
            (Action::Copy, has_floor),
            (Action::Paste, true),
            (Action::Delete, has_selection),
        ],
    ];
    let width = ui.available_width();
    ui.spacing_mut().item_spacing = vec2(2.0, 2.0);
    // A finger cannot rest on an icon to learn its name.
    let has_tiles = width < WIDTH_FOR_ONE_ROW || width < WIDTH_FOR_NAMES && ui.is_touched();
    let shares_row = has_tiles && width >= WIDTH_FOR_ONE_ROW && ui.ctx().content_rect().height() < LOWEST_WITH_TWO_ROWS;
    if has_tiles && !shares_row {
        widgets::centred_row(ui, "tools", |ui| show_tool_tiles(ui, commands, chosen, width));
    }
    if shares_row {
        ui.spacing_mut().interact_size.y = 44.0;
    }
    widgets::wrapping_centred_row(ui, |ui| {
        if shares_row {
            show_tool_tiles(ui, commands, chosen, 0.6 * width);
        }
        for (tool, action) in TOOLS.into_iter().filter(|_| !has_tiles) {
            action_button(ui, commands, width >= WIDTH_FOR_NAMES, action, tool == chosen);
        }
        let label = RichText::new(format!("{}×", 2 * rings + 1)).font(theme::bold(12.0));
        let padding = std::mem::replace(&mut ui.spacing_mut().button_padding.x, 4.0);
        let button = ui.add(egui::Button::selectable(rings > 0, label).min_size(Vec2::splat(32.0)));
        ui.spacing_mut().button_padding.x = padding;
        if button.tip(ui.text("editor-brush-width")).clicked() {
            toolbox.next_brush_width();
        }
        if has_tiles {
            return show_commands_by_name(ui, commands, &groups);
        }
        for group in groups {
            let (gap, _) = ui.allocate_exact_size(vec2(13.0, 20.0), Sense::hover());
            ui.painter().vline(gap.center().x, gap.y_range(), Stroke::new(1.0, tint(ui.palette().outline)));
            for (action, is_possible) in group {
                // A plain allocation first, since a scope alone would not wrap.
                ui.allocate_ui(Vec2::splat(32.0), |ui| {
                    ui.add_enabled_ui(is_possible, |ui| ui.act_icon(commands, action, false));
                });
            }
        }
    });
}

fn show_tool_tiles(ui: &mut Ui, commands: &mut Commands, chosen: Tool, width: f32) {
    let size = vec2((width / TOOLS.len() as f32 - 2.0).min(72.0).floor(), 44.0);
    ui.scope(|ui| {
        ui.spacing_mut().button_padding = Vec2::ZERO;
        for (tool, action) in TOOLS {
            let tile = ui.act_with(commands, action, egui::Button::selectable(tool == chosen, "").min_size(size)).rect;
            let (painter, colour) = (ui.painter(), tint(ui.palette().text));
            painter.text(
                tile.center() - vec2(0.0, 7.0),
                Align2::CENTER_CENTER,
                action.spec().icon,
                theme::regular(19.0),
                colour,
            );
            let name = ui.say(&phrase!(format!("editor-tile.{}", action.spec().id)));
            let name = widgets::one_line(
                ui,
                name,
                theme::regular(if size.x < 56.0 { 9.5 } else { 11.0 }),
                colour,
                size.x + 2.0,
            );
            painter.galley(tile.center() + vec2(-name.size().x / 2.0, 6.0), name, colour);
        }
    });
}

/// The first group as buttons, and the others in a menu. Each command comes with whether it is possible now.
fn show_commands_by_name(ui: &mut Ui, commands: &mut Commands, [first, others @ ..]: &[Vec<(Action, bool)>; 3]) {
    for &(action, is_possible) in first {
        ui.add_enabled_ui(is_possible, |ui| action_button(ui, commands, true, action, false));
    }
    ui.menu_button(ui.text("editor-tile.more"), |ui| {
        for &(action, is_possible) in others.iter().flatten() {
            ui.add_enabled_ui(is_possible, |ui| ui.act_item(commands, action, false));
        }
    });
}

/// A button's message id, and the repair that it makes.
type Fix = (&'static str, fn(&mut Drawing));

/// The first thing that is wrong with the room, and what can be done about it.
fn fault(document: &EditorDocument, appraisal: Option<&Appraisal>) -> Option<(Phrase, &'static [Fix])> {
    match &appraisal.filter(|_| document.toolbox.drawing.bounds().is_some())?.reachable {
        Err(cause) => Some((cause.clone(), &[])),
        Ok(Reachable { facts, strays, .. }) if facts.room.left_out() > 0 => {
            let count = facts.room.left_out();
            let cells = widgets::number(count);
            let fixes: &[Fix] = &[("editor-join", repair::join_pieces), ("editor-drop", repair::drop_pieces)];
            Some((phrase!("editor-in-pieces", pieces = strays.len() + 1, count = count, cells = cells), fixes))
        }
        Ok(Reachable { facts, .. }) if !facts.measures.wall_start => {
            Some((phrase!("editor-off-wall"), &[("editor-to-wall", repair::start_at_wall)]))
        }
        Ok(_) => None,
    }
}

fn tool_hint(document: &EditorDocument, is_touched: bool) -> &'static str {
    let toolbox = &document.toolbox;
    let is_blank = toolbox.drawing.bounds().is_none();
    match toolbox.tool() {
        Tool::Brush if is_blank && is_touched => "editor-hint-blank.touch",
        Tool::Brush if is_blank => "editor-hint-blank",
        Tool::Brush => "editor-hint-brush",
        Tool::Eraser => "editor-hint-eraser",
        Tool::Line if is_touched => "editor-hint-line.touch",
        Tool::Line => "editor-hint-line",
        Tool::Rectangle if is_touched => "editor-hint-rectangle.touch",
        Tool::Rectangle => "editor-hint-rectangle",
        Tool::Fill => "editor-hint-fill",
        Tool::Start => "editor-hint-start",
        Tool::Doubt if toolbox.drawing.doubts().len() >= MOST_DOUBTS => "editor-hint-doubt.full",
        Tool::Doubt => "editor-hint-doubt",
        Tool::Select if toolbox.selection().is_some() => "editor-hint-selected",
        Tool::Select => "editor-hint-select",
    }
}

fn show_fault(ui: &mut Ui, strip: Rect, document: &mut EditorDocument, appraisal: Option<&Appraisal>) {
    let Some((text, fixes)) = fault(document, appraisal) else { return };
    let strip = Rect::from_center_size(strip.center(), vec2((strip.width() - 16.0).min(680.0), strip.height() - 8.0));
    let warning = tint(ui.palette().warning);
    let outline = Stroke::new(1.0, warning);
    ui.painter().rect(strip, theme::RADIUS, tint(ui.palette().panel), outline, egui::StrokeKind::Inside);
    let inside =
        egui::UiBuilder::new().max_rect(strip.shrink2(vec2(10.0, 2.0))).layout(Layout::right_to_left(Align::Center));
    let ui = &mut ui.new_child(inside);
    for (index, &(label, mend)) in fixes.iter().enumerate() {
        let button = if index == 0 { ui.primary(ui.text(label)) } else { ui.button(ui.text(label)) };
        if button.clicked() {
            document.toolbox.change(mend);
            button.surrender_focus();
            ui.ctx().request_repaint();
        }
    }
    ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
        let is_narrow = ui.available_width() < 240.0;
        if !is_narrow {
            ui.label(RichText::new(icon::WARNING).size(18.0).color(warning));
        }
        let text = RichText::new(widgets::sentence(&ui.say(&text))).size(if is_narrow { 11.0 } else { 12.5 });
        ui.add(egui::Label::new(text).wrap());
    });
}
