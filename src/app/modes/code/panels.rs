//! The stage of the Code tab: the editor with its bar and its console, and the room.

use bevy_egui::egui::{Frame, Key, Margin, Modifiers, Panel as Side};

use super::choosing::Chosen;
use super::judging::Judgement;
use super::running::script_on;
use super::{ChosenScript, MODE, console, menu};
use crate::app::files::scripts::{OwnScript, Scripts};
use crate::app::panels::caption::Caption;
use crate::app::panels::program::{self, EditedProgram, PendingInput, ProgramEditor};
use crate::app::panels::stage::StagePanel;
use crate::app::panels::toolbar::Toolbar;
use crate::app::panels::transport;
use crate::app::platform::Job;
use crate::app::prelude::*;
use crate::app::render::Drag;
use crate::app::sim::{Arrangement, Stage};
use crate::scripts::LONGEST_SOURCE;
use crate::scripts::tiles::{ReadTiles, TileSet};

/// In a narrower space, the editor goes above the room.
const NARROWEST_SIDE_BY_SIDE: f32 = 640.0;
/// In a lower space, only the editor is shown.
const LOWEST_STACKED: f32 = 420.0;
/// In a lower space, the room has no legend and no caption.
const LOWEST_WITH_CAPTION: f32 = 300.0;
/// What a tablet's keyboard hides on its second and third page.
const SIGNS: [&str; 8] = [":", "(", ")", "\"", "[", "]", "=", "_"];

pub(super) fn plugin(app: &mut App) {
    app.add_panel(MODE, Slot::Stage, arrange).add_panel(MODE, Slot::Controls, show_controls);
}

/// On a phone, tiles need the space more than the replay's buttons do.
fn show_controls(InMut(ui): InMut<Ui>, chosen: Chosen, stage: Stage, mut commands: Commands) {
    let is_tiles = chosen.shows_tiles(ui);
    let is_cramped = is_tiles && ui.available_width() < NARROWEST_SIDE_BY_SIDE;
    if is_cramped {
        transport::show_in_brief(ui, &stage, &mut commands);
    } else {
        transport::show(ui, &stage, &mut commands);
    }
}

/// It takes the whole world only to hand it to the systems of the parts.
fn arrange(InMut(ui): InMut<Ui>, world: &mut World) {
    let size = ui.available_size();
    let is_tiles = world.run_system_cached_with(shows_tiles, ui).unwrap_or(false);
    let desk = if size.x >= NARROWEST_SIDE_BY_SIDE {
        Side::left("code beside").default_size((size.x * 0.47).min(640.0).round()).size_range(300.0..=size.x - 280.0)
    } else if is_tiles {
        // Below, where a thumb reaches them.
        Side::bottom("tiles below").exact_size((size.y * 0.62).round()).resizable(false)
    } else if size.y < LOWEST_STACKED {
        Side::top("code alone").exact_size(size.y).resizable(false)
    } else {
        // Above, so that an on-screen keyboard does not cover it.
        Side::top("code above").exact_size((size.y * 0.6).round()).resizable(false)
    };
    let fill = tint(ui.palette().panel);
    let frame = |x, y| Frame::new().fill(fill).inner_margin(Margin::symmetric(x, y));
    desk.frame(frame(0, 0)).show(ui, |ui| {
        Side::top("code bar").resizable(false).frame(frame(10, 6)).show(ui, |ui| {
            ui.allocate_ui_with_layout(vec2(ui.available_width(), 32.0), Layout::right_to_left(Align::Center), |ui| {
                let title = world.run_system_cached_with(show_buttons, ui).unwrap_or_default();
                ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
                    let title = RichText::new(title).font(theme::bold(14.5));
                    let button = egui::Button::new(title).right_text(icon::CARET_DOWN).truncate();
                    egui::containers::menu::MenuButton::from_button(button)
                        .ui(ui, |ui| _ = world.run_system_cached_with(menu::show_menu, ui));
                });
            });
            if !is_tiles {
                _ = world.run_system_cached_with(show_signs, ui);
            }
        });
        let place = if is_tiles {
            Side::top("tiles console").exact_size(62.0).frame(frame(12, 4))
        } else {
            let height = (ui.available_height() * 0.26).clamp(84.0, 190.0).round();
            Side::bottom("code console").exact_size(height).frame(frame(12, 8))
        };
        place.resizable(false).show(ui, |ui| _ = world.run_system_cached_with(console::show, ui));
        _ = world.run_system_cached_with(show_editor, ui);
    });
    if ui.available_height() > 1.0 {
        _ = world.run_system_cached_with(show_room, ui);
    }
}

fn shows_tiles(InMut(ui): InMut<Ui>, chosen: Chosen) -> bool {
    chosen.shows_tiles(ui)
}

/// Stores the editor's text, if that has changed.
fn store_edit(chosen: &Chosen, source: String, scripts: &Scripts, commands: &mut Commands) {
    let own = chosen.own();
    if source.len() > LONGEST_SOURCE.max(own.source.len()) {
        commands.warn(phrase!("script-too-long", most = LONGEST_SOURCE));
    } else if source != own.source {
        let mut changed = own.clone();
        (changed.source, changed.order) = (source, scripts.next_order());
        commands.entity(chosen.entity()).insert(changed);
        commands.stay_awake();
    }
}

/// Lays the buttons out from the right. Returns the script's title.
fn show_buttons(
    InMut(ui): InMut<Ui>,
    chosen: Chosen,
    is_judged: Single<Has<Job>, With<ChosenScript>>,
    scripts: Scripts,
    searches: Query<(), (With<super::worst::Searched>, With<Job>)>,
    stage: Stage,
    mut commands: Commands,
) -> String {
    let is_roomy = ui.available_width() > 470.0;
    let label = RichText::new(Action::RunScript.caption(ui.language()))
        .font(theme::bold(13.5))
        .color(tint(ui.palette().on_accent));
    ui.act_with(&mut commands, Action::RunScript, egui::Button::new(label).fill(tint(ui.palette().accent)));
    let is_busy = *is_judged || !searches.is_empty() || !stage.robots.have_ended() || stage.playhead.is_playing();
    ui.add_enabled_ui(is_busy, |ui| ui.act_icon(&mut commands, Action::StopScript, false));
    let mut source = chosen.own().source.clone();
    commands.or_warn(program::show_switch(ui, chosen.editor_id(), &mut source, is_roomy));
    store_edit(&chosen, source, &scripts, &mut commands);
    menu::title_of(&chosen, ui)
}

/// Shows buttons for the `SIGNS` once the screen has been touched.
fn show_signs(InMut(ui): InMut<Ui>, mut typing: ResMut<PendingInput>, mut is_shown: Local<bool>) {
    const KEYS: [(&str, &str, Key, Modifiers); 3] = [
        (icon::ARROW_U_UP_LEFT, "action-undo", Key::Z, Modifiers::COMMAND),
        (icon::TEXT_OUTDENT, "code-outdent", Key::Tab, Modifiers::SHIFT),
        (icon::TEXT_INDENT, "code-indent", Key::Tab, Modifiers::NONE),
    ];

    // During the first touch they would push away the line that it is aimed at.
    *is_shown |= ui.is_touched() && !ui.input(|input| input.pointer.any_down() || input.pointer.any_released());
    if !*is_shown {
        return;
    }
    ui.horizontal(|ui| {
        let count = (KEYS.len() + SIGNS.len()) as f32;
        let spacing = ui.spacing_mut();
        (spacing.item_spacing.x, spacing.button_padding.x) = (3.0, 2.0);
        let size = vec2(((ui.available_width() + 3.0) / count - 3.0).floor(), 32.0);
        for (sign, tip, key, modifiers) in KEYS {
            if ui.add_sized(size, egui::Button::new(sign)).tip(ui.text(tip)).clicked() {
                typing.press(key, modifiers);
            }
        }
        for sign in SIGNS {
            if ui.add_sized(size, egui::Button::new(RichText::new(sign).font(theme::code(15.0)))).clicked() {
                typing.send(egui::Event::Text(sign.into()));
            }
        }
    });
}

fn show_editor(
    InMut(ui): InMut<Ui>,
    chosen: Chosen,
    scripts: Scripts,
    stage: Stage,
    mut editor: ProgramEditor,
    mut commands: Commands,
) {
    let mut source = chosen.own().source.clone();
    let highlight = program::highlight(&stage, &source);
    let sets = chosen.task().map_or(&TileSet::ALL[..], |task| task.task.tile_sets());
    let keys = editor.show(ui, EditedProgram { id: chosen.editor_id(), source: &mut source, sets, highlight });
    store_edit(&chosen, source, &scripts, &mut commands);
    keys.into_iter().for_each(|action| action.perform(&mut commands));
}

fn show_room(
    InMut(ui): InMut<Ui>,
    mut toolbar: Toolbar,
    mut panel: StagePanel,
    chosen: Single<(&OwnScript, Option<&Judgement>), With<ChosenScript>>,
) {
    let (own, judgement) = *chosen;
    let stage = &panel.stage;
    let is_tiles = own.script().tile_count().is_some();
    if !is_tiles || ui.available_height() >= LOWEST_WITH_CAPTION {
        toolbar.show(ui, &stage.level().map(|level| level.name(ui.language())).unwrap_or_default());
    }
    let is_over = stage.is_at_end() && stage.robots.focused().is_some_and(|robot| robot.total().is_some());
    // A good tour of this one room must not look as if the exercise were solved.
    let setback =
        judgement.filter(|judgement| is_over && matches!(judgement, Judgement::Given(_)) && !judgement.is_success());
    let has_space = ui.available_height() >= LOWEST_WITH_CAPTION;
    if stage.arrangement() == Arrangement::Race || is_over && setback.is_none() && has_space {
        return panel.show(ui);
    }
    if has_space {
        let text = setback.map(|_| phrase!("code-verdict.not-all")).or_else(|| latest_move(stage, &own.source));
        Caption::from(text.map(|text| ui.say(&text)).unwrap_or_default()).show(ui);
        panel.legend.show(ui);
    }
    panel.panes.fill(ui, Drag::MovesCamera);
}

/// The move that the editor's highlight belongs to.
fn latest_move(stage: &Stage, source: &str) -> Option<Phrase> {
    let robot = stage.robots.focused().filter(|_| script_on(stage).is_some_and(|script| *script.source == *source))?;
    let number = robot.move_at(&stage.playhead).min(robot.timeline.steps());
    let line = robot.transcript?.lock().line_of(number)?;
    if let Some(read) = ReadTiles::if_marked(source) {
        let tile = read.program.get(read.tile_in(line)?)?;
        return Some(phrase!("code-move.tile", number = widgets::number(number), tile = tile.name()));
    }
    let made = phrase!("code-move", number = widgets::number(number), line = line);
    let Some(said) = robot.timeline.remark(number - 1) else { return Some(made) };
    Some(phrase!("code-move.said", made = made, said = said))
}
