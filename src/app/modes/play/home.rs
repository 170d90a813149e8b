//! The page on which a player chooses what to play: the map, and beside it puzzles, the endless run and other rooms.

use super::daily::DailyCard;
use super::endless::RunPanel;
use super::map::{self, WorldMap};
use super::onward::{Belonging, Whereabouts};
use super::puzzles::PuzzlePicker;
use super::{MODE, OpensOnMap, Page, chapters, island, stage_game, together};
use crate::app::files::library::Library;
use crate::app::files::packs::{Chapter, StoredPack, WantedChapter};
use crate::app::game::SavedProgress;
use crate::app::prelude::*;
use crate::app::sim::{Arrangement, Origin};
use crate::challenge::Pack;

const WIDEST_COLUMN: f32 = 780.0;
const NARROWEST_CARD: f32 = 170.0;

#[derive(Resource, Clone, Copy, Default, PartialEq, Eq, Hash, Debug)]
pub enum Shelf {
    #[default]
    Map,
    Puzzles,
    Endless,
    Together,
    Others,
}

impl Shelf {
    const ALL: [Self; 5] = [Self::Map, Self::Puzzles, Self::Endless, Self::Together, Self::Others];

    /// Where the game on stage has come from.
    pub fn of(whereabouts: &Whereabouts) -> Self {
        match whereabouts.belonging() {
            _ if whereabouts.game.stage.has_two_players() => Self::Together,
            Belonging::Endless { .. } => Self::Endless,
            Belonging::Puzzle => Self::Puzzles,
            _ => Self::Map,
        }
    }

    pub fn label(self) -> &'static str {
        ["play-campaign", "play-puzzles", "play-endless", "two.short", "play-others"][self as usize]
    }
}

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Shelf>().add_panel(Page::Map, Slot::Stage, show).add_systems(OnEnter(Page::Map), choose_shelf);
    let show_wanted = show_wanted_chapter.run_if(resource_exists::<WantedChapter>);
    app.add_systems(Update, show_wanted.after(stage_game).in_set(MODE).in_set(FrameSet::Prepare));
    // A pack that is opened changes the game behind the page.
    let is_game_new = |games: Query<(), Added<Arrangement>>| !games.is_empty();
    let follow_game = (choose_shelf, map::scroll_to_game).run_if(is_game_new);
    app.add_systems(Update, follow_game.in_set(MODE).in_set(FrameSet::Report)).add_plugins(map::plugin);
}

fn choose_shelf(whereabouts: Whereabouts, mut shelf: ResMut<Shelf>) {
    *shelf = Shelf::of(&whereabouts);
}

/// Its first unfinished room goes on stage, behind the map. A pack of one room needs no map.
fn show_wanted_chapter(
    wanted: Res<WantedChapter>,
    packs: Query<(Entity, &StoredPack, &Chapter)>,
    progress: Res<SavedProgress>,
    mut commands: Commands,
) {
    let Some((entity, _, chapter)) = packs.iter().find(|(_, pack, _)| pack.0 == wanted.0) else { return };
    commands.remove_resource::<WantedChapter>();
    let Some(Pack { challenges, .. }) = commands.or_warn(chapter.as_ref().map_err(Clone::clone)) else { return };
    let next = challenges.iter().find(|challenge| progress.best(&challenge.id).is_none()).unwrap_or(&challenges[0]);
    chapters::open(next, Some(entity), &mut commands);
    if challenges.len() > 1 {
        commands.insert_resource(OpensOnMap);
    }
}

/// Runs `contents` in a column in the middle of `ui`.
fn centred_column(ui: &mut Ui, contents: impl FnOnce(&mut Ui)) {
    let aside = ((ui.available_width() - WIDEST_COLUMN) / 2.0).max(10.0);
    let place = ui.available_rect_before_wrap().shrink2(vec2(aside, 0.0));
    ui.scope_builder(egui::UiBuilder::new().max_rect(place), contents);
}

#[derive(SystemParam)]
struct Choices<'w, 's> {
    map: WorldMap<'w, 's>,
    daily: DailyCard<'w, 's>,
    run: RunPanel<'w, 's>,
    puzzles: PuzzlePicker<'w, 's>,
    library: Res<'w, Library>,
}

fn show(
    InMut(ui): InMut<Ui>,
    whereabouts: Whereabouts,
    mut choices: Choices,
    mut shelf: ResMut<Shelf>,
    mut commands: Commands,
) {
    let origin = whereabouts.game.stage.level().map_or(Origin::Elsewhere, |level| level.origin.clone());
    // A field usually has the colour that this page has.
    ui.visuals_mut().text_edit_bg_color = Some(tint(ui.palette().raised));
    ui.add_space(8.0);
    centred_column(ui, |ui| _ = ui.segments(&mut *shelf, &Shelf::ALL.map(|tab| (tab, ui.text(tab.label())))));
    let foot = egui::Panel::bottom("way back").resizable(false);
    foot.frame(egui::Frame::new().fill(tint(ui.palette().panel)).inner_margin(7)).show(ui, |ui| {
        ui.spacing_mut().button_padding = vec2(16.0, 8.0);
        ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Truncate);
        let (action, room) = match whereabouts.next_room(ui.language()) {
            Some(next) => (Action::NextLevel, ui.say(&next)),
            None => (Action::Map, whereabouts.title(ui.language())),
        };
        let label = format!("{}  {}:  {room}", icon::PLAY, ui.text("welcome.continue"));
        if ui.vertical_centered(|ui| ui.primary(label)).inner.clicked() {
            action.perform(&mut commands);
        }
    });
    egui::ScrollArea::vertical().id_salt(*shelf).auto_shrink(false).show(ui, |ui| {
        if *shelf == Shelf::Map {
            centred_column(ui, |ui| choices.daily.show(ui));
            return choices.map.show(ui, &whereabouts);
        }
        on_sea(ui, |ui| match *shelf {
            Shelf::Map => {}
            Shelf::Puzzles => {
                choices.daily.show(ui);
                ui.add_space(6.0);
                choices.puzzles.show(ui);
            }
            Shelf::Endless => choices.run.show(ui, &origin),
            Shelf::Together => together::show_choices(ui, &whereabouts.game.stage, &mut commands),
            Shelf::Others => show_other_rooms(ui, &choices.library, &origin, &mut commands),
        });
    });
}

/// Runs `contents` on a sheet that lies on the map's sea.
fn on_sea(ui: &mut Ui, contents: impl FnOnce(&mut Ui)) {
    let sea = ui.available_rect_before_wrap().with_max_y(ui.clip_rect().bottom());
    ui.painter().rect_filled(sea, 0, island::sea(ui));
    island::paint_waves(ui, sea);
    let margin = if sea.width() > WIDEST_COLUMN { 22 } else { 10 };
    let sheet = egui::Frame::new().fill(tint(ui.palette().panel)).stroke(Stroke::new(2.0, island::road()));
    ui.add_space(margin.into());
    centred_column(ui, |ui| {
        sheet.corner_radius(14).inner_margin(margin).show(ui, |ui| {
            ui.set_width(ui.available_width());
            contents(ui);
        });
    });
    ui.add_space(margin.into());
}

/// They go by name only: a thumbnail would give them away.
fn show_other_rooms(ui: &mut Ui, library: &Library, on_stage: &Origin, commands: &mut Commands) {
    ui.spacing_mut().item_spacing.y = 4.0;
    for (heading, items) in library.shelves() {
        ui.section(ui.say(&heading));
        let in_a_row = ((ui.available_width() / NARROWEST_CARD) as usize).max(1);
        for row in items.chunks(in_a_row) {
            ui.columns(in_a_row, |columns| {
                for (item, ui) in row.iter().zip(columns) {
                    let name = egui::Label::new(format!("{}  {}", icon::MOON, item.name(ui.language()))).truncate();
                    if ui.card(item.origin() == *on_stage, |ui| _ = ui.vertical(|ui| ui.add(name))).clicked() {
                        item.open(commands);
                    }
                }
            });
        }
    }
}
