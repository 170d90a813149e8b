use bevy_egui::egui::{Event, Key, Modifiers};

use super::*;
use crate::app::Launch;
use crate::app::files::library::Library;
use crate::app::harness::{Harness, button};
use crate::app::panels::transport::span_of_timeline;
use crate::app::panels::verdict::TourResult;
use crate::app::platform::Store;
use crate::app::render::{self, ViewSettings};
use crate::app::sim::Stage;
use crate::app::sim::cells::{CellIndex, CellKind};
use crate::app::tests::misfits;
use crate::explore::{explore, path_of};
use crate::strategies::{CELL_EXPLORE, DFS, ROVER, StrategyInfo};

fn duelling() -> Harness {
    Harness::launch(Launch { mode: MODE, ..Launch::default() }, Store::in_memory())
}

/// In the smallest build area, with the robot waiting at its start.
fn building(lattice: Lattice, entry: &'static StrategyInfo, is_3d: bool) -> Harness {
    let mut harness = duelling();
    harness.resource_mut::<ViewSettings>().is_3d = is_3d;
    let driver = Some(Driver::Strategy(entry));
    let duel = Duel { adversary: Adversary::User, size: SIZES[0], area_lattice: lattice, driver, hand: None };
    harness.world().insert_resource(duel);
    harness.frames(40);
    harness
}

fn stroke(harness: &mut Harness, cells: &[Cell]) {
    let lattice = harness.resource::<Duel>().lattice();
    let points: Vec<_> = cells.iter().map(|&cell| harness.place_of(lattice, cell)).collect();
    harness.drag(&points);
}

fn kind(harness: &mut Harness, cell: Cell) -> CellKind {
    harness.single::<CellIndex>().kind(cell).unwrap()
}

fn path(harness: &mut Harness) -> Vec<Cell> {
    path_of(harness.resource::<Duel>().lattice(), Cell::default(), &harness.moves()).collect()
}

fn finish(harness: &mut Harness) {
    harness.run_to_end();
    harness.until(|harness| !harness.is_searching());
    harness.frames(2);
}

#[test]
fn the_robot_walks_what_was_built_and_sensed_cells_stay_on_every_lattice_in_both_views() {
    let [walled, sensed] = [Cell::new(2, 1), Cell::new(1, 0)];
    for (lattice, is_3d) in Lattice::ALL.into_iter().flat_map(|lattice| [(lattice, false), (lattice, true)]) {
        let mut harness = building(lattice, &ROVER, is_3d);
        let opened = Cell::new(if lattice == Lattice::Triangle { 3 } else { 2 }, -1);
        for cell in [walled, opened, sensed] {
            stroke(&mut harness, &[cell]);
        }
        let kinds = [walled, opened, sensed].map(|cell| kind(&mut harness, cell));
        assert_eq!(kinds, [CellKind::Wall, CellKind::Floor, CellKind::Floor], "{lattice:?} {is_3d}");
        assert!(harness.find("so it is fixed").is_some() && harness.find(icon::LOCK_KEY).is_some());
        finish(&mut harness);
        let path = path(&mut harness);
        assert!(path.contains(&opened) && !path.contains(&walled), "{lattice:?} {is_3d}");
    }
}

#[test]
fn the_robot_senses_nothing_before_it_is_seen_to() {
    let mut harness = building(Lattice::Square, &DFS, false);
    harness.press(Key::Space);
    for _ in 0..60 {
        harness.frames(1);
        assert!(harness.moves().len() <= harness.playhead().step_begun() + 1);
    }
    assert!(harness.playhead().step() >= 4);
}

#[test]
fn a_drag_builds_one_kind_and_is_one_step_of_undo() {
    let mut harness = building(Lattice::Square, &DFS, false);
    let row =
        |harness: &mut Harness| (2..6).map(|x| kind(harness, Cell::new(x, 0)) == CellKind::Wall).collect::<Vec<_>>();
    stroke(&mut harness, &[Cell::new(4, 0)]);
    stroke(&mut harness, &[Cell::new(2, 0), Cell::new(5, 0)]);
    assert_eq!(row(&mut harness), [true; 4]);
    harness.seek(6);
    harness.press(Key::U);
    assert_eq!((row(&mut harness), harness.playhead().step()), (vec![false, false, true, false], 0));
    harness.press(Key::U);
    assert_eq!(row(&mut harness), [false; 4]);
}

#[test]
fn building_after_a_look_back_changes_the_rest_of_the_walk() {
    let mut harness = building(Lattice::Square, &DFS, false);
    finish(&mut harness);
    let before = path(&mut harness);
    harness.seek(2);
    stroke(&mut harness, &[before[5]]);
    assert_eq!(harness.playhead().step(), 2);
    finish(&mut harness);
    let after = path(&mut harness);
    assert!(after[..3] == before[..3] && !after.contains(&before[5]));
}

#[test]
fn the_verdict_is_about_the_room_that_is_kept() {
    let mut harness = building(Lattice::Square, &DFS, false);
    // It cuts the last column off.
    stroke(&mut harness, &[Cell::new(4, 0), Cell::new(4, 3)]);
    finish(&mut harness);
    let verdict = "You tricked it into 14 extra steps!\n30 steps, 14 of them repeated. With a map, 16 would do.";
    assert!(harness.find(verdict).is_some());
    let cut_off = harness.look_of(Cell::new(5, 1)).kind;
    assert_eq!(cut_off, render::ShownKind::Blocked);
    let walked = harness.moves();
    harness.click("Keep it among your rooms");
    let room = harness.resource::<Library>().0[0].1.plan.room().unwrap();
    assert_eq!(room.cells(), 16);
    assert_eq!(explore(&room, &mut *DFS.start(Hand::Left)).unwrap().moves(), walked);
}

#[test]
fn a_tour_that_is_not_proven_shortest_gives_a_verdict_of_at_least() {
    let say = |steps, is_proven| {
        TourResult { steps, repeats: 0, shortest: 20, is_proven }.for_builder("en").headline.say("en")
    };
    assert!(say(24, false).contains("at least 4 extra steps") && say(21, true).contains("into 1 extra step!"));
    assert!(say(20, true).contains("wins") && !say(20, false).contains("wins"));
}

#[test]
fn what_was_built_or_walked_waits_while_another_tab_is_open() {
    let mut harness = building(Lattice::Hex, &ROVER, false);
    stroke(&mut harness, &[Cell::new(3, 2)]);
    harness.seek(2);
    [Key::Num5, Key::Num4].into_iter().for_each(|key| harness.press(key));
    assert_eq!((kind(&mut harness, Cell::new(3, 2)), harness.playhead().step()), (CellKind::Wall, 2));

    let mut harness = duelling();
    harness.click("Face the adversary yourself");
    (0..3).for_each(|_| harness.follow_hint());
    let walked = harness.moves();
    [Key::Num1, Key::Num4].into_iter().for_each(|key| harness.press(key));
    assert_eq!((harness.moves(), walked.len()), (walked, 3));
}

#[test]
fn keys_in_a_duel_leave_a_played_result_and_the_choices_of_watch_alone() {
    let choices = |harness: &Harness| {
        let chosen = harness.resource::<ChosenStrategy>();
        (chosen.on(Lattice::Square), chosen.hand)
    };
    let mut harness = duelling();
    let before = choices(&harness);
    let first_driver = harness.driver_id();
    [Key::S, Key::M].into_iter().for_each(|key| harness.press(key));
    assert_ne!(harness.driver_id(), first_driver);

    harness.click("Face the adversary yourself");
    while harness.is_steered() {
        harness.follow_hint();
    }
    harness.frames(40);
    let walked = harness.moves();
    [Key::S, Key::M].into_iter().for_each(|key| harness.press(key));
    assert!(harness.find("The adversary wins").is_some());
    assert_eq!((harness.moves(), choices(&harness)), (walked, before));
}

#[test]
fn building_fits_the_smallest_window_in_every_language() {
    for language in crate::i18n::languages() {
        let mut harness = building(Lattice::Cube, &DFS, false);
        harness.size = vec2(1024.0, 640.0);
        harness.resource_mut::<crate::app::ui::settings::Overrides>().language = Some(language);
        harness.frames(4);
        let mut problems = misfits(&harness);
        finish(&mut harness);
        problems.extend(misfits(&harness));
        assert!(problems.is_empty(), "{problems:#?}");
    }
}

#[test]
fn another_strategy_walks_the_same_room_and_undo_still_works() {
    let mut harness = building(Lattice::Square, &DFS, false);
    let cell = Cell::new(3, 2);
    stroke(&mut harness, &[cell]);
    finish(&mut harness);
    [Key::S, Key::M].into_iter().for_each(|key| harness.press(key));
    assert_eq!((harness.driver_id().as_str(), kind(&mut harness, cell)), ("smart-dfs", CellKind::Wall));
    harness.press(Key::U);
    assert_eq!(kind(&mut harness, cell), CellKind::Floor);
}

#[test]
fn a_stroke_within_one_frame_after_a_look_back_is_built_whole() {
    let mut harness = building(Lattice::Square, &DFS, false);
    harness.seek(3);
    harness.seek(0);
    let [from, to] = [0, 3].map(|y| harness.place_of(Lattice::Square, Cell::new(3, y)));
    harness.input(vec![button(from, true), Event::PointerMoved(to), button(to, false)]);
    harness.frames(2);
    assert!((0..=3).all(|y| kind(&mut harness, Cell::new(3, y)) == CellKind::Wall));
}

#[test]
fn the_key_for_the_next_event_walks_the_robot_there() {
    let mut harness = building(Lattice::Square, &CELL_EXPLORE, false);
    harness.press(Key::N);
    harness.until(|harness| harness.playhead().is_resting());
    let first_event = harness.run(|stage: Stage| stage.robots.focused().unwrap().timeline.events()[0] as usize);
    assert!(first_event > 0 && harness.playhead().step() == first_event);
}

#[test]
fn a_duel_that_waits_keeps_its_strategy() {
    let mut harness = duelling();
    harness.resource_mut::<Duel>().adversary = Adversary::User;
    harness.frames(2);
    let walking = harness.driver_id();
    [Key::Num1, Key::S, Key::Num4].into_iter().for_each(|key| harness.press(key));
    let marked = harness.resource::<Duel>().driver(harness.resource());
    assert!(marked.id() == walking && harness.driver_id() == walking);
}

#[test]
fn the_click_that_closes_a_menu_builds_nothing() {
    let mut harness = building(Lattice::Square, &DFS, false);
    harness.click("Show");
    stroke(&mut harness, &[Cell::new(1, 3)]);
    assert_eq!(kind(&mut harness, Cell::new(1, 3)), CellKind::Floor);
}

#[test]
fn no_restart_and_no_other_field_loses_what_was_built() {
    let mut harness = building(Lattice::Square, &DFS, false);
    let cell = Cell::new(3, 2);
    stroke(&mut harness, &[cell]);
    harness.press(Key::Backspace);
    assert_eq!(kind(&mut harness, cell), CellKind::Floor);
    harness.press_with(Modifiers::COMMAND, Key::Z);
    assert_eq!(kind(&mut harness, cell), CellKind::Wall);
    for (size, expected) in [(SIZES[1], CellKind::Floor), (SIZES[0], CellKind::Wall)] {
        harness.resource_mut::<Duel>().size = size;
        harness.frames(2);
        assert_eq!(kind(&mut harness, cell), expected);
    }
}

#[test]
fn kept_rooms_have_names_of_their_own_and_none_is_kept_twice() {
    let mut harness = building(Lattice::Square, &DFS, false);
    for wall in [Cell::new(3, 2), Cell::new(4, 2)] {
        harness.press(Key::Backspace);
        stroke(&mut harness, &[wall]);
        finish(&mut harness);
        (0..2).for_each(|_| harness.click("Keep it among your rooms"));
    }
    let names: Vec<_> = harness.resource::<Library>().0.iter().map(|(_, level)| level.name.as_str()).collect();
    assert_eq!(names, ["The adversary's room", "The adversary's room 2"]);
}

#[test]
fn nobody_wins_by_building_nothing() {
    let mut harness = building(Lattice::Square, &DFS, false);
    finish(&mut harness);
    assert!(harness.find("You built nothing.\n46 steps, 22 of them repeated").is_some());
}

#[test]
fn the_timeline_holds_still_while_the_robot_walks() {
    let mut harness = building(Lattice::Square, &DFS, false);
    let spans = [0, 1, 20].map(|step| {
        harness.seek(step);
        harness.run(|stage: Stage| span_of_timeline(&stage))
    });
    assert_eq!(spans, [2 * SIZES[0]; 3]);
}

#[test]
fn rover_stands_in_for_the_duels_own_strategy() {
    let mut harness = building(Lattice::Cube, &CELL_EXPLORE, false);
    harness.resource_mut::<ChosenStrategy>().pick(Driver::Strategy(&DFS));
    harness.press(Key::M);
    assert_eq!(harness.driver_id(), ROVER.id);
}

#[test]
fn the_adversary_speaks_and_the_verdict_has_the_numbers_of_the_counter_in_either_voice() {
    let mut harness = duelling();
    harness.seek(4);
    assert!(harness.find("“Got you!").is_some());
    harness.run_to_end();
    let (steps, repeats) =
        harness.run(|stage: Stage| (stage.step(), stage.robots.focused().unwrap().timeline.repeats(stage.step())));
    assert!(harness.find(&format!("{steps} steps, {repeats} of them repeated")).is_some());
    assert!(harness.find("ratio").is_none());
    harness.click("Rules and formulas");
    assert!(harness.find("a ratio of").is_some());
}

#[test]
fn a_tap_on_the_card_of_whoever_walks_leaves_the_duel_as_it_is() {
    let mut harness = duelling();
    let card = harness.find(&phrase!("duel-yourself").plain().say("en")).unwrap().rect.center();
    harness.drag(&[card]);
    (0..3).for_each(|_| harness.follow_hint());
    harness.drag(&[card]);
    assert_eq!(harness.moves().len(), 3);
}

#[test]
fn a_walk_by_hand_and_a_built_room_outlast_the_window_and_a_finished_duel_offers_another() {
    let store = Store::in_memory();
    let open = |adversary, driver| {
        let mut harness = Harness::launch(Launch { mode: MODE, ..Launch::default() }, store.clone());
        harness.world().insert_resource(Duel { adversary, driver, size: SIZES[0], ..Duel::default() });
        harness.frames(40);
        harness
    };
    let by_hand = || open(Adversary::BuiltIn(AdversaryKind::Corridor), Some(Driver::Player));
    let mut harness = by_hand();
    (0..3).for_each(|_| harness.follow_hint());
    let walked = harness.moves();
    let mut harness = by_hand();
    assert_eq!((harness.moves(), walked.len()), (walked, 3));
    while harness.is_steered() {
        harness.follow_hint();
    }
    harness.frames(3);
    assert_eq!(by_hand().moves(), []);
    harness.click("Play again");
    assert!(harness.is_steered() && harness.moves().is_empty());

    stroke(&mut open(Adversary::User, None), &[Cell::new(2, 1)]);
    assert_eq!(kind(&mut open(Adversary::User, None), Cell::new(2, 1)), CellKind::Wall);

    let area = RoomSource::BuildArea(BuildArea { lattice: Lattice::Square, size: SIZES[0] });
    let scene = Scene { rebuilt: vec![Cell::new(3, 1)], ..Scene::new(area, Vec::new()) };
    let mut linked = Harness::launch(Launch { mode: MODE, scene, ..Launch::default() }, store.clone());
    (0..2).for_each(|_| linked.press(Key::U));
    assert_eq!([2, 3].map(|x| kind(&mut linked, Cell::new(x, 1))), [CellKind::Wall, CellKind::Floor]);
}

#[test]
fn a_duel_that_a_person_walks_has_the_whole_window_and_goes_on_behind_the_choices() {
    let mut harness = duelling();
    harness.click("Face the adversary yourself");
    harness.frames(3);
    harness.follow_hint();
    assert!(harness.find("Watch").is_none() && harness.find("Undo").is_some());
    harness.click("Duels");
    harness.frames(2);
    harness.click("Face the adversary yourself");
    harness.frames(2);
    assert!(harness.find("Watch").is_none() && harness.moves().len() == 1);
}
