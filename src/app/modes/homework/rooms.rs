//! Picking and drawing the rooms of a homework.

use super::records::{Assignment, Chosen};
use super::sheet::Sheet;
use super::{MODE, OnPage, Page};
use crate::app::files::library::{Item, Library};
use crate::app::panels::gallery::level_card;
use crate::app::panels::thumbnail::Thumbnails;
use crate::app::prelude::*;
use crate::app::scene::{AfterAsking, ChosenLevel, OpenScene, ReturnFromEditor, Scene, UnsavedWork};
use crate::app::sim::{LoadedLevel, Origin};
use crate::formats::Level;
use crate::grid::{Grid, Plan};
use crate::homework::{Edition, Homework, MOST_ROOMS, Task};
use crate::levels::{self, Shelf};

const CARD_WIDTH: f32 = 118.0;

/// There while the editor has a room of this homework: which, or with none a new one.
#[derive(Resource)]
struct InEditor {
    homework: Entity,
    room: Option<usize>,
    /// What the editor was given.
    level: LoadedLevel,
}

/// On the dialog that offers rooms: those that are small enough, under their headings.
#[derive(Component)]
struct Offer(Vec<(Phrase, Vec<(Item, Task)>)>);

pub(super) fn plugin(app: &mut App) {
    app.add_systems(OnEnter(OnPage(Page::Prepare)), take_drawing.run_if(resource_exists::<InEditor>));
}

#[derive(SystemParam)]
pub struct RoomCards<'w> {
    thumbnails: ResMut<'w, Thumbnails>,
}

impl RoomCards<'_> {
    /// A homework's rooms. A click opens one in the editor.
    pub fn show_chosen(
        &mut self,
        ui: &mut Ui,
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
                let item = Item::Own(format!("homework {index}"), level.clone());
                let card = level_card(ui, &mut self.thumbnails, &item, CARD_WIDTH, false);
                let number = card.rect.left_top() + vec2(13.0, 13.0);
                ui.painter().circle_filled(number, 10.0, tint(ui.palette().accent));
                ui.painter().text(
                    number,
                    Align2::CENTER_CENTER,
                    index + 1,
                    theme::bold(12.0),
                    tint(ui.palette().on_accent),
                );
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
}

pub fn show_buttons(ui: &mut Ui, commands: &mut Commands) {
    ui.horizontal_wrapped(|ui| {
        if ui.signed_button(icon::GRID_FOUR, "homework-add.room").clicked() {
            commands.run_system_cached(offer_rooms);
        }
        if ui.signed_button(icon::PENCIL_SIMPLE, "homework-add.drawing").clicked() {
            commands.run_system_cached_with(draw_room, None);
        }
    });
}

fn offer_rooms(library: Res<Library>, level: Res<ChosenLevel>, preferences: Preferences, mut commands: Commands) {
    let language = preferences.language();
    let mut shelves = library.shelves();
    let campaign = levels::all().iter().filter(|built_in| built_in.shelf == Shelf::Campaign).map(Item::BuiltIn);
    let own = shelves.iter().take_while(|(_, items)| matches!(items[0], Item::Own(..))).count();
    // The campaign's rooms are the ones that were made to be played.
    shelves.insert(own, (phrase!("homework-add.campaign"), campaign.collect()));
    if matches!(level.origin, Origin::Elsewhere | Origin::Drawn) {
        shelves.insert(0, (phrase!("homework-add.opened"), vec![Item::Own("opened".into(), level.level.clone())]));
    }
    let with_task =
        |item: Item| Some((item.clone(), Task::of(&Level { name: item.name(language), ..item.level().clone() }).ok()?));
    let shelves = shelves
        .into_iter()
        .map(|(heading, items)| (heading, items.into_iter().filter_map(with_task).collect::<Vec<_>>()));
    let offer = Offer(shelves.filter(|(_, items)| !items.is_empty()).collect());
    commands.open_dialog((Dialog::new(phrase!("homework-add.room"), 760.0), offer), show_offer);
}

fn show_offer(
    InMut(ui): InMut<Ui>,
    offer: Single<&Offer>,
    mut homework: Single<&mut Assignment, (With<Chosen>, Without<Sheet>)>,
    mut thumbnails: ResMut<Thumbnails>,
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
                for (item, task) in items {
                    let place = homework.rooms.iter().position(|chosen| chosen == task);
                    match (level_card(ui, &mut thumbnails, item, CARD_WIDTH, place.is_some()).clicked(), place) {
                        (true, Some(place)) => _ = homework.rooms.remove(place),
                        (true, None) if homework.rooms.len() < MOST_ROOMS => homework.rooms.push(task.clone()),
                        _ => {}
                    }
                }
            });
        }
    });
    if is_done.inner || homework.copy != Edition::Draft { Flow::Close } else { Flow::Stay }
}

fn draw_room(In(room): In<Option<usize>>, chosen: Single<(Entity, &Assignment), With<Chosen>>, mut commands: Commands) {
    let (entity, homework) = *chosen;
    let blank = || Ok(Level::new("", Plan::new(Grid::from_fn(Lattice::Square, [4, 3, 1], |_| true))));
    let level = room.and_then(|room| homework.rooms.get(room)).map_or_else(blank, Task::level);
    let Some(level) = commands.or_warn(level.and_then(|level| LoadedLevel::new(level, Origin::Elsewhere))) else {
        return;
    };
    commands.after_asking(move |commands| {
        commands.insert_resource(InEditor { homework: entity, room, level: level.clone() });
        commands.insert_resource(ReturnFromEditor(MODE));
        commands.trigger(OpenScene { mode: Mode::Edit, scene: Scene::of_level(level) });
    });
}

/// A detour that has ended elsewhere brings no room, and neither does a drawing that the editor could not hand on.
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
    let Some(mut homework) =
        all.get_mut(in_editor.homework).ok().filter(|homework| is_back && homework.copy == Edition::Draft)
    else {
        return;
    };
    let Some(task) = commands.or_warn(Task::of(&level.as_walked(preferences.language()))) else { return };
    match in_editor.room.and_then(|room| homework.rooms.get_mut(room)) {
        Some(old) => *old = task,
        None => homework.rooms.push(task),
    }
}
