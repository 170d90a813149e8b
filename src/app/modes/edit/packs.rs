//! The dialog in which rooms are put in order as a pack, and handed on. Every change is stored at once.

use super::saving::Saver;
use super::{EditorDocument, MODE, details};
use crate::app::files::library::{Library, LibraryItem};
use crate::app::files::packs::{self, Chapter, CopyPackLink, StoredPack};
use crate::app::platform::Inbox;
use crate::app::platform::store::{StoreSlot, unused_title};
use crate::app::prelude::*;
use crate::app::scene::AfterAsking;
use crate::challenge::{LONGEST_NAME, LONGEST_TEXT, WrittenPack};
use crate::formats::Level;

/// The pack that the dialog has shown last.
#[derive(Resource, Default)]
struct ChosenPack(Option<Entity>);

/// A room in the library has been saved with changes.
#[derive(Event)]
pub struct RoomRevised {
    pub old: Level,
    pub new: Level,
}

/// The place and the tip that a pack has for a room of the library, which is about to be drawn in.
#[derive(Resource)]
struct WordsInPack {
    key: String,
    scenery: Option<Scenery>,
    tip: String,
}

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, show_words_in_pack.in_set(MODE).after(FrameSet::Compare).before(FrameSet::React));
    app.init_resource::<ChosenPack>().add_observer(open_dialog.run_if(in_state(MODE))).add_observer(update_copies);
}

fn show_words_in_pack(words: If<Res<WordsInPack>>, mut document: ResMut<EditorDocument>, mut commands: Commands) {
    if document.key() == Some(&words.key) {
        (document.words.scenery, document.shows_place) = (words.scenery, true);
        if document.level().tip().unwrap_or_default() != words.tip {
            document.words.description.clone_from(&words.tip);
        }
        commands.remove_resource::<WordsInPack>();
        commands.stay_awake();
    }
}

/// A pack has only what is saved, so changes to one of its rooms are asked about first.
fn open_dialog(
    _: On<events::OpenPacks>,
    document: Res<EditorDocument>,
    library: Res<Library>,
    packs: Query<&StoredPack>,
    mut commands: Commands,
) {
    let open = |commands: &mut Commands| commands.open_dialog(Dialog::form(Action::Packs.label(), 620.0), show);
    let saved = document.key().and_then(|key| library.get(key));
    if saved.is_some_and(|saved| packs.iter().any(|pack| pack.has_room_named(&saved.name))) {
        commands.after_asking(open);
    } else {
        open(&mut commands);
    }
}

fn update_copies(revised: On<RoomRevised>, mut packs: Query<&mut StoredPack>, mut commands: Commands) {
    for mut pack in &mut packs {
        if let Err(cause) = pack.follow_edit(&revised.old, &revised.new) {
            commands.warn(phrase!("packs-not-updated", title = pack.0.title.clone(), cause = cause));
        }
    }
}

fn show(
    InMut(ui): InMut<Ui>,
    mut packs: Query<(Entity, &mut StoredPack, Option<&Chapter>)>,
    mut chosen: ResMut<ChosenPack>,
    mut saver: Saver,
    inbox: Res<Inbox>,
    mut commands: Commands,
) -> Flow {
    let mut titles: Vec<_> = packs.iter().map(|(entity, pack, _)| (pack.name(ui.language()), entity)).collect();
    titles.sort_by_key(|&(_, entity)| entity.index());
    chosen.0 = chosen.0.filter(|&pack| packs.contains(pack)).or(titles.first().map(|&(_, entity)| entity));
    if chosen.0.is_none() {
        ui.note(ui.text("packs-about"));
    }
    ui.horizontal_wrapped(|ui| {
        for (title, entity) in &titles {
            ui.selectable_value(&mut chosen.0, Some(*entity), title);
        }
        if ui.signed_button(icon::PLUS, "packs-new").clicked() {
            let title =
                unused_title(&ui.text("packs-new.title"), |title| titles.iter().any(|(other, _)| other == title));
            let pack = StoredPack(WrittenPack::new(title));
            chosen.0 = Some(commands.spawn((Name::new("Pack"), pack, StoreSlot::default())).id());
        }
    });
    let Some((entity, mut stored, chapter)) = chosen.0.and_then(|pack| packs.get_mut(pack).ok()) else {
        return Flow::Stay;
    };
    // Any mutable access would have it stored and loaded again.
    let mut pack = stored.0.clone();
    ui.columns_const(|[left, right]| {
        left.field("packs-title", egui::TextEdit::singleline(&mut pack.title).char_limit(LONGEST_NAME));
        right.field("editor-author", egui::TextEdit::singleline(&mut pack.author).char_limit(LONGEST_NAME));
    });
    ui.section(ui.text("rooms"));
    let has_left = show_rooms(ui, &mut pack, &saver.library, &mut commands);
    offer_rooms(ui, &mut pack, &mut saver, &mut commands);
    if pack != stored.0 {
        stored.0 = pack;
    }
    ui.separator();
    let fault = chapter.and_then(|chapter| chapter.as_ref().err());
    if let Some(cause) = fault.filter(|_| !stored.challenges.is_empty()) {
        ui.colored_label(tint(ui.palette().warning), widgets::sentence(&ui.say(cause)));
    }
    let ways_out = |ui: &mut Ui| {
        let button = |ui: &mut Ui, sign, id| {
            ui.add_enabled(fault.is_none(), egui::Button::new(format!("{sign}  {}", ui.text(id)))).clicked()
        };
        let plays = button(ui, icon::GAME_CONTROLLER, "packs-play");
        if plays {
            packs::play_chapter(stored.0.clone(), &mut commands);
        }
        if button(ui, icon::LINK, "action-copy-link") {
            commands.trigger(CopyPackLink(stored.0.clone()));
        }
        if button(ui, icon::EXPORT, "action-save-level-as") {
            packs::save_as_file(&stored, &inbox);
        }
        if ui.signed_button(icon::TRASH, "packs-remove").clicked() {
            packs::ask_to_remove(entity, &mut commands);
        }
        plays
    };
    if ui.horizontal_wrapped(ways_out).inner || has_left { Flow::Close } else { Flow::Stay }
}

/// Returns whether the user has gone to draw in one of them.
fn show_rooms(ui: &mut Ui, pack: &mut WrittenPack, library: &Library, commands: &mut Commands) -> bool {
    let (count, mut has_left) = (pack.challenges.len(), false);
    let (mut swapped, mut removed) = (None, None);
    for (place, challenge) in pack.challenges.iter_mut().enumerate() {
        let Some(room) = challenge.rooms.first_mut() else { continue };
        let name =
            challenge.title.as_ref().unwrap_or(if room.level.is_empty() { &room.name } else { &room.level }).clone();
        let original = library.0.iter().find(|(_, level)| level.name == room.name);
        let contents = |ui: &mut Ui| {
            ui.allocate_ui_with_layout(vec2(ui.available_width(), 30.0), Layout::right_to_left(Align::Center), |ui| {
                ui.spacing_mut().item_spacing.x = 2.0;
                let mut button = |is_possible, sign, id| {
                    ui.add_enabled_ui(is_possible, |ui| ui.icon_button(sign, id)).inner.clicked()
                };
                removed = button(true, icon::X, "packs-room.remove").then_some(place).or(removed);
                swapped = button(place + 1 < count, icon::ARROW_DOWN, "packs-room.later").then_some(place).or(swapped);
                swapped = button(place > 0, icon::ARROW_UP, "packs-room.earlier").then(|| place - 1).or(swapped);
                if let Some((key, level)) = original.filter(|_| button(true, icon::PENCIL_SIMPLE, "packs-room.edit")) {
                    LibraryItem::Own(key.clone(), level.clone()).open(commands);
                    commands.insert_resource(WordsInPack {
                        key: key.clone(),
                        scenery: room.scenery,
                        tip: challenge.tip.clone().unwrap_or_default(),
                    });
                    has_left = true;
                }
                let name = RichText::new(format!("{}.  {name}", place + 1)).font(theme::bold(14.0));
                ui.with_layout(Layout::left_to_right(Align::Center), |ui| ui.add(egui::Label::new(name).truncate()));
            });
            let mut tip = challenge.tip.clone().unwrap_or_default();
            let longest = LONGEST_TEXT.max(tip.chars().count());
            let field = egui::TextEdit::multiline(&mut tip)
                .desired_rows(1)
                .char_limit(longest)
                .hint_text(ui.text("editor-description"));
            if ui.add(widgets::wide(field)).named(&ui.text("editor-description")).changed() {
                challenge.tip = Some(tip).filter(|tip| !tip.is_empty());
            }
            let mut scenery = room.scenery.unwrap_or(Scenery::usual_on(room.lattice));
            if room.level.is_empty() && details::choose_scenery(ui, &mut scenery) {
                room.scenery = Some(scenery);
            }
        };
        ui.push_id(place, |ui| widgets::card_frame(ui, false, contents));
    }
    swapped.into_iter().for_each(|place| pack.challenges.swap(place, place + 1));
    removed.into_iter().for_each(|place| _ = pack.challenges.remove(place));
    has_left
}

fn offer_rooms(ui: &mut Ui, pack: &mut WrittenPack, saver: &mut Saver, commands: &mut Commands) {
    let mut added = None;
    ui.horizontal_wrapped(|ui| {
        let has_floor = saver.document.toolbox.drawing.bounds().is_some();
        // A copy follows the library's room, so the drawing has to be there first.
        if has_floor && ui.signed_button(icon::PLUS, "packs-add").clicked() {
            if saver.document.words.name.trim().is_empty() {
                saver.document.words.name = ui.say(&phrase!("packs-room.unnamed", number = pack.challenges.len() + 1));
            }
            added = saver.save().then(|| saver.document.level());
        }
        let library = &saver.library;
        if !library.0.is_empty() {
            let list = |ui: &mut Ui| {
                for (key, level) in &library.0 {
                    if ui.button(LibraryItem::Own(key.clone(), level.clone()).name(ui.language())).clicked() {
                        added = Some(Level::clone(level));
                    }
                }
            };
            let label = format!("{} {}", ui.text("packs-add.saved"), icon::CARET_DOWN);
            ui.menu_button(label, |ui| egui::ScrollArea::vertical().max_height(300.0).show(ui, list));
        }
    });
    ui.note(ui.text("packs-add.about"));
    if let Some(level) = added {
        if pack.challenges.is_empty() && pack.author.is_empty() {
            pack.author = level.author.chars().take(LONGEST_NAME).collect();
        }
        commands.or_warn(pack.put(None, &level));
    }
}
