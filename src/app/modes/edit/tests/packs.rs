//! Making a pack in the editor.

use super::*;
use crate::app::files::packs::StoredPack;

#[test]
fn rooms_are_put_in_order_as_a_pack_that_follows_their_edits_and_is_played_through() {
    let store = Store::in_memory();
    store
        .write("levels/porch.ron", r#"(version: 1, name: "Porch", description: "Mind the step.", rows: [">.", ".."])"#)
        .unwrap();
    let mut harness = editing_in(&store, plan(Lattice::Square, ">.."));
    [Action::SaveLevel, Action::Packs].into_iter().for_each(|action| harness.act(action));
    harness.frames(3);
    ["New pack", "Add the room that", "Add a saved room", "Porch", "Move it down"]
        .into_iter()
        .for_each(|name| harness.activate(name));
    harness.activate("Close");
    [Action::Rotate, Action::SaveLevel].into_iter().for_each(|action| harness.act(action));

    let stored = store.load_all::<StoredPack>().remove(0).0;
    let rooms: Vec<_> =
        stored.challenges.iter().map(|it| (it.rooms[0].name.as_str(), it.rooms[0].rows.len())).collect();
    assert_eq!(rooms, [("Porch", 2), ("Hall", 3)]);
    harness.act(Action::Packs);
    harness.activate("Play it through");
    harness.until(|harness| harness.find("My pack").is_some() && harness.mode() == Mode::Play);
    harness.activate("Porch");
    harness.until(|harness| harness.find("Mind the step.").is_some());
}

fn with_drawing_in_pack(store: &Store) -> Harness {
    let mut harness = editing_in(store, plan(Lattice::Square, ">.."));
    harness.act(Action::Packs);
    harness.frames(3);
    ["New pack", "Add the room that"].into_iter().for_each(|name| harness.activate(name));
    harness
}

#[test]
fn a_copy_follows_a_room_that_was_unsaved_when_it_was_added_or_is_no_room_for_a_while() {
    let store = Store::in_memory();
    let height_of_copy = || store.load_all::<StoredPack>()[0].challenges[0].rooms[0].rows.len();
    let mut harness = with_drawing_in_pack(&store);
    harness.activate("Close");
    [Action::Rotate, Action::SaveLevel].into_iter().for_each(|action| harness.act(action));
    assert_eq!(height_of_copy(), 3);
    harness.press_with(Modifiers::COMMAND, Key::A);
    harness.press(Key::Delete);
    harness.act(Action::SaveLevel);
    assert!(harness.resource::<EditorDocument>().is_emptied() && height_of_copy() == 3);
    [Action::Undo, Action::Undo, Action::SaveLevel].into_iter().for_each(|action| harness.act(action));
    assert_eq!(height_of_copy(), 1);
}

#[test]
fn a_room_is_drawn_in_the_place_that_its_pack_gives_it() {
    let mut harness = with_drawing_in_pack(&Store::in_memory());
    harness.single::<StoredPack>().challenges[0].rooms[0].scenery = Some(Scenery::Castle);
    harness.activate(&phrase!("packs-room.edit").to_string());
    harness.frames(5);
    assert_eq!(harness.single::<crate::app::render::DrawSettings>().scenery, Some(Scenery::Castle));
}

#[test]
fn changes_to_a_room_of_a_pack_are_asked_about_before_the_pack_can_be_handed_on() {
    let store = Store::in_memory();
    let mut harness = with_drawing_in_pack(&store);
    harness.activate("Close");
    [Action::Rotate, Action::Packs].into_iter().for_each(|action| harness.act(action));
    assert!(harness.find("Play it through").is_none());
    harness.press(Key::Enter);
    harness.until(|harness| harness.find("Play it through").is_some());
    assert_eq!(store.load_all::<StoredPack>()[0].challenges[0].rooms[0].rows.len(), 3);
}
