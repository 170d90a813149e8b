//! Picking and drawing the rooms of a homework.

use super::records::{Assignment, OnShow, OwnOnShow};
use super::{MODE, OnPage, Page, brief, puzzles};
use crate::app::files::library::{Library, LibraryItem};
use crate::app::game::SavedProgress;
use crate::app::panels::gallery::level_card;
use crate::app::panels::thumbnail::Thumbnails;
use crate::app::prelude::*;
use crate::app::scene::{AfterAsking, ChosenLevel, OpenScene, ReturnFromEditor, Scene, UnsavedWork};
use crate::app::sim::{LoadedLevel, Origin};
use crate::challenge;
use crate::challenge::WrittenRoom;
use crate::formats::Level;
use crate::grid::{Grid, Plan};
use crate::homework::{Edition, Homework, MOST_ROOMS};
use crate::levels::{self, BuiltIn, Shelf};

const CARD_WIDTH: f32 = 118.0;

/// Exists while a homework's room is in the editor. `room` is its index, or `None` for a new room.
#[derive(Resource)]
struct InEditor {
    homework: Entity,
    room: Option<usize>,
    /// What the editor was given.
    level: LoadedLevel,
}

/// On the dialog that offers rooms: those that are small enough, under their headings.
#[derive(Component)]
struct RoomOffer(Vec<(Phrase, Vec<(LibraryItem, WrittenRoom)>)>);

pub(super) fn plugin(app: &mut App) {
    app.add_systems(OnEnter(OnPage(Page::Prepare)), take_drawing.run_if(resource_exists::<InEditor>));
}

/// A homework's rooms. A click opens one in the editor.
pub fn show_chosen(
    ui: &mut Ui,
    thumbnails: &mut Thumbnails,
    homework: &mut Homework,
    levels: &[Arc<Level>],
    commands: &mut Commands,
) {
    if levels.is_empty() {
        ui.note(ui.text(if homework.scripted { "homework-script.rooms" } else { "homework-rooms.about" }));
    }
    let is_open = homework.copy == Edition::Draft && levels.len() == homework.rooms.len();
    let mut doomed = None;
    ui.horizontal_wrapped(|ui| {
        for (index, level) in levels.iter().enumerate() {
            let item = LibraryItem::Own(format!("homework {index}"), level.clone());
            let card = level_card(ui, Some(thumbnails), &item, CARD_WIDTH, false);
            let number = card.rect.left_top() + vec2(13.0, 13.0);
            ui.painter().circle_filled(number, 10.0, tint(ui.palette().accent));
            let colour = tint(ui.palette().on_accent);
            ui.painter().text(number, Align2::CENTER_CENTER, index + 1, theme::bold(12.0), colour);
            if homework.scripted && index + homework.brief.task.hidden >= levels.len() {
                let sign = number + vec2(24.0, 0.0);
                ui.painter().circle_filled(sign, 10.0, tint(ui.palette().accent));
                ui.painter().text(sign, Align2::CENTER_CENTER, icon::EYE_SLASH, theme::regular(14.0), colour);
            }
            if !is_open {
                continue;
            }
            let corner = Rect::from_min_size(card.rect.right_top() + vec2(-26.0, 1.0), Vec2::splat(24.0));
            ui.painter().circle_filled(corner.center(), 11.0, tint(ui.palette().panel));
            if ui.place(corner, egui::Button::new(icon::X).frame(false)).tip(ui.text("delete")).clicked() {
                doomed = Some(index);
            } else if card.on_hover_text(ui.say(&Action::EditSlideRoom.label())).clicked() {
                commands.run_system_cached_with(draw_room, Some(index));
            }
        }
    });
    if let Some(index) = doomed {
        homework.rooms.remove(index);
    }
}

pub fn show_buttons(ui: &mut Ui, commands: &mut Commands) {
    ui.horizontal_wrapped(|ui| {
        if ui.signed_button(icon::GRID_FOUR, "homework-add.room").clicked() {
            commands.run_system_cached(offer_rooms);
        }
        if ui.signed_button(icon::PUZZLE_PIECE, "homework-add.puzzle").clicked() {
            puzzles::offer(commands);
        }
        if ui.signed_button(icon::PENCIL_SIMPLE, "homework-add.drawing").clicked() {
            commands.run_system_cached_with(draw_room, None);
        }
        if ui.signed_button(icon::CODE, "homework-add.exercise").clicked() {
            brief::offer_exercises(commands);
        }
    });
}

fn offer_rooms(library: Res<Library>, level: Res<ChosenLevel>, preferences: Preferences, mut commands: Commands) {
    let language = preferences.language();
    let mut shelves = library.shelves();
    let in_order = challenge::campaign().iter().flat_map(|chapter| &chapter.challenges);
    let campaign = in_order.filter_map(|challenge| levels::find(&challenge.id)).map(LibraryItem::BuiltIn);
    let (blind, puzzles) = campaign.partition(|item| item.level().puzzle.is_none());
    let own = shelves.iter().take_while(|(_, items)| matches!(items[0], LibraryItem::Own(..))).count();
    // The campaign's rooms are the ones that were made to be played.
    shelves.splice(own..own, [(phrase!("homework-add.campaign"), blind), (phrase!("play-puzzles"), puzzles)]);
    if matches!(level.origin, Origin::Elsewhere | Origin::Sent | Origin::Drawn) {
        shelves
            .insert(0, (phrase!("homework-add.opened"), vec![LibraryItem::Own("opened".into(), level.level.clone())]));
    }
    let with_written = |item: LibraryItem| {
        Some((item.clone(), Homework::room_from(&Level { name: item.name(language), ..item.level().clone() }).ok()?))
    };
    let shelves = shelves
        .into_iter()
        .map(|(heading, items)| (heading, items.into_iter().filter_map(with_written).collect::<Vec<_>>()));
    let offer = RoomOffer(shelves.filter(|(_, items)| !items.is_empty()).collect());
    commands.open_dialog((Dialog::new(phrase!("homework-add.room"), 760.0), offer), show_offer);
}

fn show_offer(
    InMut(ui): InMut<Ui>,
    offer: Single<&RoomOffer>,
    mut homework: Single<&mut Assignment, OwnOnShow>,
    mut thumbnails: ResMut<Thumbnails>,
    progress: Res<SavedProgress>,
) -> Flow {
    let is_done = ui.horizontal(|ui| {
        let is_done = ui.primary(ui.text("homework-add.done")).clicked();
        ui.label(ui.say(&phrase!("homework-add.count", count = homework.rooms.len(), most = MOST_ROOMS)));
        is_done
    });
    // The button stays in view over the list.
    let height = ui.ctx().content_rect().height() - 170.0;
    egui::ScrollArea::vertical().max_height(height).min_scrolled_height(height).show(ui, |ui| {
        for (heading, items) in &offer.0 {
            ui.section(ui.say(heading));
            ui.horizontal_wrapped(|ui| {
                for (item, written) in items {
                    let place = homework.rooms.iter().position(|chosen| chosen == written);
                    // Whoever sets homework may be playing the campaign too.
                    let is_unplayed =
                        |level: &BuiltIn| level.shelf == Shelf::Campaign && progress.best(level.id).is_none();
                    let is_secret = item.level().puzzle.is_none()
                        && matches!(item, LibraryItem::BuiltIn(level) if is_unplayed(level));
                    let thumbnails = (!is_secret).then_some(&mut *thumbnails);
                    match (level_card(ui, thumbnails, item, CARD_WIDTH, place.is_some()).clicked(), place) {
                        (true, Some(place)) => _ = homework.rooms.remove(place),
                        (true, None) if homework.rooms.len() < MOST_ROOMS => homework.rooms.push(written.clone()),
                        _ => {}
                    }
                }
            });
        }
    });
    if is_done.inner || homework.copy != Edition::Draft { Flow::Close } else { Flow::Stay }
}

fn draw_room(In(room): In<Option<usize>>, chosen: Single<(Entity, &Assignment), With<OnShow>>, mut commands: Commands) {
    let (entity, homework) = *chosen;
    let blank = || Ok(Level::new("", Plan::new(Grid::from_fn(Lattice::Square, [4, 3, 1], |_| true))));
    let level =
        room.and_then(|room| homework.rooms.get(room)).map_or_else(blank, |room| Ok(room.load()?.level().clone()));
    let Some(level) = commands.or_warn(level.and_then(|level| LoadedLevel::new(level, Origin::Elsewhere))) else {
        return;
    };
    commands.after_asking(move |commands| {
        commands.insert_resource(InEditor { homework: entity, room, level: level.clone() });
        commands.insert_resource(ReturnFromEditor(MODE));
        commands.trigger(OpenScene { mode: Mode::Edit, scene: Scene::of_level(level) });
    });
}

/// Takes the editor's room into the homework, unless the user left the editor another way or drew no valid room.
fn take_drawing(
    in_editor: Res<InEditor>,
    mut way_back: ResMut<ReturnFromEditor>,
    level: Res<ChosenLevel>,
    unsaved: Res<UnsavedWork>,
    mut all: Query<&mut Assignment>,
    preferences: Preferences,
    mut commands: Commands,
) {
    commands.remove_resource::<InEditor>();
    let is_back = std::mem::take(&mut way_back.0) == MODE && !(unsaved.0 && level.is(&in_editor.level));
    let Ok(mut homework) = all.get_mut(in_editor.homework) else { return };
    if !is_back || homework.copy != Edition::Draft {
        return;
    }
    let Some(written) = commands.or_warn(Homework::room_from(&level.as_walked(preferences.language()))) else { return };
    match in_editor.room.and_then(|room| homework.rooms.get_mut(room)) {
        Some(old) => *old = written,
        None => homework.rooms.push(written),
    }
}
