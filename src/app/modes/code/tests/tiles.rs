//! Programming with tiles, and tasks that come in a pack.

use super::*;
use crate::app::files::packs::PackReceived;
use crate::challenge::WrittenPack;

const FIRST_LINE: &str = "# Made with tiles\n";

fn at_exercise(id: &str, store: &Store) -> Harness {
    let script = exercises().find(id).map(WantedScript::Exercise);
    let mut harness = Harness::launch(Launch { mode: MODE, script, ..Launch::default() }, store.clone());
    harness.frames(3);
    harness
}

fn python(harness: &mut Harness) -> String {
    own(harness).source.replace(FIRST_LINE, "").replace('"', "").replace('\n', ";")
}

fn lit(harness: &mut Harness) -> Option<(usize, bool)> {
    let lit =
        harness.run(|stage: Stage, own: Single<&OwnScript, With<ChosenScript>>| program::lit_tile(&stage, &own.source));
    lit.map(|lit| (lit.place.index, lit.has_failed))
}

#[test]
fn the_first_exercise_is_solved_by_screen_reader_and_its_tiles_light_up_in_turn() {
    let store = Store::in_memory();
    let mut harness = at_exercise("", &store);
    assert!(harness.find("1. First steps").is_some());
    ["Add: Step south", "Add: Step east"].into_iter().for_each(|tile| harness.activate(tile));
    run(&mut harness);
    harness.run_to_end();
    assert!(harness.find("A wall is in the way of the marked tile").is_some());
    assert_eq!(lit(&mut harness), Some((2, true)));

    ["Delete the tile", "Add: Step west", "Add: Step north"].into_iter().for_each(|tile| harness.activate(tile));
    run(&mut harness);
    assert!(harness.find("4 tiles, best 4").is_none(), "the walk comes before the verdict");
    harness.run_to_end();
    assert!(harness.find("4 steps, best 4").is_some() && harness.find("4 tiles, best 4").is_some());
    harness.seek(2);
    assert_eq!(lit(&mut harness), Some((1, false)));
    assert_eq!(own(&mut at_exercise("", &store)).best(), exercises().challenges[0].task.best);
}

#[test]
fn tiles_are_dragged_in_moved_and_dropped_off_and_each_change_can_be_undone() {
    let mut harness = at_exercise("counting", &Store::in_memory());
    let mut drag = |from: &str, to: &dyn Fn(&Harness) -> Pos2| {
        let (from, to) = (harness.place_named(from).center(), to(&harness));
        harness.drag(&[from, from.lerp(to, 0.5), to, to]);
        python(&mut harness)
    };
    let behind = |name: &'static str| move |harness: &Harness| harness.place_named(name).right_center();
    assert_eq!(drag("Add: Step west", &behind("Step east")), "for _ in range(3):;    move(E);    move(W);");
    assert_eq!(drag("Step east", &behind("End of the block")), "for _ in range(3):;    move(W);move(E);");
    assert_eq!(drag("Repeat 3 times", &|_| pos2(800.0, 400.0)), "move(E);");
    (0..2).for_each(|_| harness.press_with(Modifiers::COMMAND, Key::Z));
    ["Repeat 3 times", "Repeat 7 times"].into_iter().for_each(|name| harness.activate(name));
    assert_eq!(python(&mut harness), "for _ in range(7):;    move(E);    move(W);");
    harness.activate("Repeat 7 times");
    harness.press(Key::Backspace);
    assert_eq!(python(&mut harness), "move(E);move(W);");
}

#[test]
fn tiles_are_carried_on_as_text_which_goes_back_only_while_every_line_has_a_tile() {
    let mut harness = at_exercise("first-steps", &Store::in_memory());
    harness.activate("as Python");
    assert!(harness.find("move(\"E\")").is_some());
    write(&mut harness, "move('E')\nx = 1");
    harness.activate("as tiles");
    assert!(harness.find("There is no tile for line 2").is_some() && own(&mut harness).source.ends_with("x = 1"));
    write(&mut harness, "move('E')\nmove('S')");
    harness.activate("as tiles");
    assert!(harness.readable().iter().any(|&(_, name)| name == "Step south"));
}

#[test]
fn an_undo_of_tiles_never_takes_back_what_was_typed() {
    let mut harness = at_exercise("first-steps", &Store::in_memory());
    ["Add: Step south", "as Python"].into_iter().for_each(|name| harness.activate(name));
    write(&mut harness, "move('W')\nmove('N')");
    harness.activate("as tiles");
    harness.press_with(Modifiers::COMMAND, Key::Z);
    assert_eq!(python(&mut harness), "move(W);move(N);");
}

#[test]
fn the_cursor_stays_in_the_middle_while_the_focus_goes_back_to_the_tray() {
    let mut harness = at_exercise("first-steps", &Store::in_memory());
    harness.activate("Add: Step south");
    let first = harness.place_named("Step east").center();
    harness.drag(&[first]);
    (0..80).for_each(|_| harness.press(Key::Tab));
    harness.activate("Add: Step north");
    assert_eq!(python(&mut harness), "move(E);move(N);move(S);");
}

#[test]
fn a_script_of_version_3_has_its_fewest_tiles() {
    let store = Store::in_memory();
    store.write("scripts/a.ron", include_str!("../../../../../tests/fixtures/store/script-3.ron")).unwrap();
    let best = own(&mut at_exercise("", &store)).best().unwrap();
    assert_eq!((best.tiles, best.stars(exercises().challenges[0].task.best.unwrap())), (Some(5), 2));
}

#[test]
fn a_pack_s_task_opens_here_and_is_judged_in_rooms_that_it_does_not_show() {
    let (store, file) = (Store::in_memory(), include_bytes!("../../../../../tests/fixtures/packs/pack-2.ron"));
    let mut harness = Harness::launch(Launch::default(), store.clone());
    harness.trigger(PackReceived(WrittenPack::read_chapter("", file).unwrap()));
    harness.frames(4);
    assert!(harness.find("Drive to the wall").is_some() && harness.find("2 rooms that you cannot see").is_some());
    assert!(harness.readable().iter().all(|(_, name)| !name.contains("Add: If")));
    ["Add: Step east", "Add: Step west", "Add: Step west"].into_iter().for_each(|tile| harness.activate(tile));
    run(&mut harness);
    harness.run_to_end();
    assert!(harness.find("fails in a room that you cannot see").is_some() && harness.find("Show me").is_none());
    harness.act(Action::NextLevel);
    assert_eq!(harness.run(|stage: Stage| stage.facts().unwrap().room.cells()), 3);
    let mut again = at_exercise("", &store);
    assert!(again.find("Drive to the wall").is_some() && python(&mut again).matches("move").count() == 4);
}

#[test]
fn a_pack_of_tasks_leads_here_from_a_link_or_the_command_line_too() {
    let mut pack = crate::challenge::WrittenPack::new("Tasks".into());
    pack.add_task(&crate::challenge::exercises().challenges[0], "en").unwrap();
    let mut harness =
        Harness::launch(Launch { mode: Mode::Play, pack: Some(pack), ..Launch::default() }, Store::in_memory());
    harness.frames(3);
    assert_eq!(harness.mode(), Mode::Code);
}
