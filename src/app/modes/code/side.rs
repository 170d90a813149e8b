//! The side panel of the Code tab: the task with its hints and results, the tests, and the list of functions.

use super::choosing::Chosen;
use super::judging::Judgement;
use super::running::{RunRoom, ScriptRun};
use super::task;
use super::worst::{SearchOptions, SearchState};
use super::{ChosenScript, MODE};
use crate::app::files::scripts::OwnScript;
use crate::app::panels::gallery::Gallery;
use crate::app::panels::program::{PendingInput, colour_of, coloured, paint_tile};
use crate::app::prelude::*;
use crate::app::scene::{ChosenLevel, OpenScene, Scene};
use crate::app::sim::{Driver, Stage};
use crate::scripts::FUNCTIONS;
use crate::scripts::tiles::{Group, Tile, TileSet, Way};
use crate::strategies::{DFS, ROVER, SMART_DFS};

#[derive(Clone, Copy, Default, PartialEq)]
enum SideTab {
    #[default]
    Task,
    Test,
    Functions,
}

/// On a script: how many of its exercise's hints are shown.
#[derive(Component, Default)]
struct HintsShown(usize);

pub(super) fn plugin(app: &mut App) {
    app.register_required_components::<OwnScript, HintsShown>().add_panel(MODE, Slot::Explain, show);
}

fn show(
    InMut(ui): InMut<Ui>,
    chosen: Chosen,
    state: Single<(Option<&Judgement>, &mut HintsShown), With<ChosenScript>>,
    mut tests: Tests,
    mut typing: ResMut<PendingInput>,
    mut tab: Local<SideTab>,
) {
    let ((judgement, mut hints), room_count) = (state.into_inner(), chosen.room_count());
    let is_tiles = chosen.shows_tiles(ui);
    let tabs = [
        (SideTab::Task, "code-tab.task"),
        (SideTab::Test, "code-tab.test"),
        (SideTab::Functions, if is_tiles { "tile-switch.tiles" } else { "code-tab.functions" }),
    ];
    let tabs: Vec<_> =
        tabs.into_iter().skip(room_count.is_none().into()).map(|(tab, label)| (tab, ui.text(label))).collect();
    let mut shown = if tabs.iter().any(|(known, _)| *known == *tab) { *tab } else { SideTab::Test };
    if ui.segments(&mut shown, &tabs) {
        *tab = shown;
    }
    match (shown, chosen.task()) {
        (SideTab::Task, Some(task)) => {
            task::show_task(ui, &chosen, task, &mut hints.0);
            if let Some(homework) = chosen.homework() {
                ui.note(ui.text(match homework.solution_of {
                    Some(_) => "code-homework.solution",
                    None if homework.is_handed_in => "code-homework.handed-in",
                    None => "code-homework.kept",
                }));
                if ui.primary(ui.text("code-homework.back")).clicked() {
                    Action::Homework.perform(&mut tests.commands);
                }
            }
            if room_count != Some(1) || tests.run.room == RunRoom::Chosen {
                tests.show_rooms(ui, room_count);
            }
            // Whoever builds with tiles watches the walk first.
            if let Some(judgement) = judgement.filter(|_| !is_tiles || tests.stage.is_at_end()) {
                task::show_judgement(ui, &chosen, judgement, tests.run.room, is_tiles, &mut tests.commands);
            }
        }
        (SideTab::Functions, task) if is_tiles => {
            explain_tiles(ui, task.map_or(&TileSet::ALL, |it| it.task.tile_sets()));
        }
        (SideTab::Functions, _) => show_functions(ui, &mut typing),
        _ => tests.show(ui, chosen.own(), room_count),
    }
}

fn explain_tiles(ui: &mut Ui, sets: &[TileSet]) {
    for tile in TileSet::tiles(sets) {
        let about = match tile {
            Tile::Step(Way::East) => "tile-about.arrows",
            Tile::Step(Way::Right) => "tile-about.turns",
            Tile::Repeat(_) => "tile-about.repeat",
            Tile::Until(_) => "tile-about.until",
            Tile::If(_) => "tile-about.if",
            Tile::Otherwise => "tile-about.otherwise",
            Tile::Call(Group::Star) => "tile-about.groups",
            Tile::Step(_) | Tile::Call(_) | Tile::End => continue,
        };
        ui.horizontal_top(|ui| {
            let (_, rect) = ui.allocate_space(Vec2::splat(40.0));
            paint_tile(ui.painter(), rect, tile, colour_of(tile));
            ui.vertical(|ui| ui.note(ui.text(about)));
        });
    }
    ui.add_space(4.0);
    ui.note(ui.text("tile-about"));
}

fn show_functions(ui: &mut Ui, typing: &mut PendingInput) {
    ui.note(ui.text("code-functions"));
    for (name, example) in FUNCTIONS {
        let card = ui.card(false, |ui| {
            ui.label(coloured(example, f32::INFINITY, ui.palette()));
            ui.note(ui.say(&phrase!(format!("function-{name}"))));
        });
        if card.clicked() {
            typing.insert(example);
            ui.ctx().request_repaint();
        }
    }
    ui.section("Python");
    ui.note(ui.text("code-functions.python"));
}

#[derive(SystemParam)]
struct Tests<'w, 's> {
    run: ResMut<'w, ScriptRun>,
    options: ResMut<'w, SearchOptions>,
    search: Query<'w, 's, &'static SearchState>,
    stage: Stage<'w, 's>,
    commands: Commands<'w, 's>,
}

impl Tests<'_, '_> {
    /// `count` is the number of rooms in the script's exercise or homework.
    fn show_rooms(&mut self, ui: &mut Ui, count: Option<usize>) {
        ui.section(ui.text("room"));
        ui.horizontal(|ui| {
            ui.act_icon(&mut self.commands, Action::PreviousLevel, false);
            ui.act_icon(&mut self.commands, Action::NextLevel, false);
            match self.run.room {
                RunRoom::Task(number) => {
                    _ = ui.label(ui.say(&phrase!("homework-room.of", number = number + 1, count = count.unwrap_or(0))));
                }
                RunRoom::Chosen if count.is_some() => {
                    if ui.button(ui.text("code-room.back")).clicked() {
                        self.run.room = RunRoom::Task(0);
                    }
                }
                RunRoom::Chosen => self.offer_gallery(ui),
            }
        });
    }

    fn offer_gallery(&mut self, ui: &mut Ui) {
        if ui.signed_button(icon::SQUARES_FOUR, "code-room").clicked() {
            self.commands.open_dialog(Dialog::new(phrase!("code-room"), 680.0), pick_room);
        }
    }

    fn show(&mut self, ui: &mut Ui, own: &OwnScript, room_count: Option<usize>) {
        self.show_rooms(ui, room_count);
        if room_count.is_some() {
            self.offer_gallery(ui);
        }
        ui.section(ui.text("code-rivals"));
        ui.horizontal_wrapped(|ui| {
            let script = Driver::Script(own.script());
            if ui.button(Action::Race.caption(ui.language())).clicked() {
                let drivers =
                    [script.clone()].into_iter().chain([&DFS, &SMART_DFS, &ROVER].map(Driver::Strategy)).collect();
                let scene = Scene { drivers, room_source: self.stage.room_source().cloned(), ..Scene::default() };
                self.commands.trigger(OpenScene { mode: Mode::Race, scene });
            }
            if ui.button(Action::Duel.caption(ui.language())).clicked() {
                let scene = Scene { drivers: vec![script], ..Scene::default() };
                self.commands.trigger(OpenScene { mode: Mode::Duel, scene });
            }
        });
        ui.section(ui.text("code-worst"));
        ui.note(ui.say(&phrase!("code-worst.about", cells = crate::worst::DEFAULT_CELLS)));
        let label = ui.text("code-worst.no-holes");
        ui.checkbox(&mut self.options.without_holes, label);
        ui.act_button(&mut self.commands, Action::FindWorstRoom);
        match self.search.single() {
            Ok(&SearchState::Going { progress, .. }) => widgets::progress(ui, progress),
            Ok(done @ SearchState::Done { caveat, .. }) => {
                let headline = RichText::new(ui.say(&done.headline(ui.language()))).font(theme::bold(13.5));
                ui.add(egui::Label::new(headline).wrap());
                ui.note(ui.say(caveat));
            }
            _ => {}
        }
    }
}

fn pick_room(InMut(ui): InMut<Ui>, mut gallery: Gallery, level: Res<ChosenLevel>, dialog: Single<Ref<Dialog>>) -> Flow {
    gallery.show_rooms(ui);
    if level.is_changed() && !dialog.is_added() { Flow::Close } else { Flow::Stay }
}
