mod pages;
mod resuming;
mod together;

use bevy_egui::egui::{Key, Modifiers};

use super::*;
use crate::app::Launch;
use crate::app::files::library::LibraryItem;
use crate::app::game::{Helps, LostSteps, Rating, Rivals};
use crate::app::harness::{Harness, touch};
use crate::app::platform::{Job, Store};
use crate::app::render::{DrawSettings, MainPane, RoomViews, ShownKind, ViewSettings};
use crate::app::sim::player::Destination;
use crate::app::sim::{Robots, Stage};
use crate::challenge::{Par, PersonalBest};
use crate::explore::explore;
use crate::formats::Level;
use crate::grid::Battery;
use crate::puzzle::PuzzleKind;
use crate::strategies::{DFS, ROVER};
use crate::testing::{plan, rectangle, room};

fn playing(room: &crate::grid::Room, store: Store) -> Harness {
    let mut harness = Harness::launch(Launch::default(), store);
    harness.show_room(room);
    harness.press(Key::Num3);
    harness
}

/// The place in the campaign of the room on stage.
fn campaign_place(harness: &mut Harness) -> Option<usize> {
    harness.run(|stage: Stage| campaign::place(stage.level().unwrap()))
}

fn best(harness: &mut Harness) -> Option<PersonalBest> {
    harness.until(Harness::has::<Rivals>);
    if !harness.is_steered() {
        harness.until(Harness::has::<Rating>);
    }
    harness.frames(2);
    harness.run(|best: BestScore| best.get())
}

#[test]
fn a_wall_costs_no_step_and_the_score_outlasts_the_window() {
    let store = Store::in_memory();
    let mut harness = playing(&rectangle(2, 2), store.clone());
    [Key::ArrowUp, Key::D, Key::S, Key::ArrowLeft].into_iter().for_each(|key| harness.press(key));
    assert!(harness.find("Only the way home is left").is_some());
    harness.press(Key::W);
    let perfect = Some(PersonalBest { steps: 4, stars: 3 });
    assert_eq!(best(&mut harness), perfect);
    assert_eq!(best(&mut playing(&rectangle(2, 2), store)), perfect);
}

#[test]
fn three_helps_are_free_and_more_cost_the_third_star() {
    for (helps, stars) in [(3, 3), (4, 2)] {
        let mut harness = playing(&rectangle(2, 1), Store::in_memory());
        [Key::H, Key::H].into_iter().for_each(|key| harness.press(key));
        (1..helps).flat_map(|_| [Key::D, Key::U]).for_each(|key| harness.press(key));
        assert_eq!((harness.moves().len(), harness.single::<Helps>().used), (0, helps));
        [Key::D, Key::A].into_iter().for_each(|key| harness.press(key));
        assert_eq!(best(&mut harness).unwrap().stars, stars);
    }
}

fn campaign(store: Store) -> Harness {
    Harness::launch(Launch { mode: MODE, ..Launch::default() }, store)
}

fn blind_rooms() -> impl Iterator<Item = &'static crate::levels::BuiltIn> {
    campaign::challenges().filter_map(campaign::level_of).filter(|built_in| built_in.level.puzzle.is_none())
}

fn rows(harness: &mut Harness) -> String {
    harness.run(|stage: Stage| stage.facts().unwrap().room.plan().rows().join("/"))
}

fn walk_as(harness: &mut Harness, entry: &'static crate::strategies::StrategyInfo) {
    let room = harness.run(|stage: Stage| stage.facts().unwrap().room.clone());
    let tour = explore(&room, &mut *entry.start(Hand::Left)).unwrap();
    tour.moves().iter().for_each(|&dir| harness.steer(Destination::Step(dir)));
    best(harness);
}

#[test]
fn only_the_first_sight_wins_a_crown_and_a_restart_asks_before_it_ends_that() {
    let store = Store::in_memory();
    let mut harness = campaign(store.clone());
    harness.press(Key::Backspace);
    assert_eq!(rows(&mut harness), ">../...");
    [Key::D, Key::Backspace].into_iter().for_each(|key| harness.press(key));
    harness.click("Keep playing");
    assert_eq!(harness.moves(), [Dir::E]);
    harness.press(Key::Backspace);
    harness.click("Start again");
    let mut harness = campaign(store);
    assert_eq!(rows(&mut harness), ".../..<");
    [Key::A, Key::Backspace].into_iter().for_each(|key| harness.press(key));
    assert_eq!(rows(&mut harness), ".v/../..");
    walk_as(&mut harness, &ROVER);
    assert!(best(&mut harness).unwrap().stars == 3 && !harness.resource::<SavedProgress>().has_crown("c01"));

    let mut harness = campaign(Store::in_memory());
    walk_as(&mut harness, &ROVER);
    assert!(harness.resource::<SavedProgress>().has_crown("c01"));
    assert!(harness.find("Three stars at first sight").is_some());
    harness.press(Key::Backspace);
    walk_as(&mut harness, &DFS);
    assert!(best(&mut harness).unwrap().stars == 3 && harness.resource::<SavedProgress>().has_crown("c01"));
}

#[test]
fn a_retry_keeps_every_campaign_room_whole_and_is_measured_against_the_map() {
    for built_in in blind_rooms() {
        let level = LoadedLevel::built_in(built_in).unwrap();
        for turned in (1..8).map(|attempt| attempt_at(&level, attempt).level().unwrap().clone()) {
            let shape = |level: &LoadedLevel| {
                (level.facts.measures.cells, level.facts.measures.edges, level.facts.measures.holes)
            };
            assert_eq!(shape(&turned), shape(&level), "{}", built_in.id);
            assert_eq!(turned.upright().facts.room, level.facts.room);
        }
    }
    let mut harness = playing(&crate::testing::random_room(Lattice::Square, 40, true, 3), Store::in_memory());
    harness.follow_hint();
    harness.press(Key::Backspace);
    walk_as(&mut harness, &ROVER);
    assert_eq!(harness.single::<Rating>().better.as_ref().unwrap().0.id(), "optimal");
}

#[test]
fn the_better_route_walks_beside_mine_and_marks_the_steps_that_were_lost() {
    let mut harness = playing(&rectangle(4, 3), Store::in_memory());
    walk_as(&mut harness, &DFS);
    harness.until(Harness::has::<LostSteps>);
    assert!(harness.playhead().is_playing() && harness.find("+10").is_none());
    harness.until(|harness| harness.playhead().is_resting());
    harness.frames(2);
    assert!(harness.find("where you lost 10 steps").is_some() && harness.find("+10").is_some());
    harness.press(Key::Backspace);
    assert!(harness.is_steered() && harness.run(|robots: Robots| robots.count()) == 1 && harness.find("+10").is_none());
}

#[test]
fn the_board_holds_still_through_every_blind_room_of_the_campaign() {
    let mut harness = campaign(Store::in_memory());
    for (place, built_in) in blind_rooms().enumerate() {
        harness.command(|commands| LibraryItem::BuiltIn(built_in).open(commands));
        harness.resource_mut::<ViewSettings>().is_3d = place % 4 == 3;
        harness.frames(30);
        let (lattice, start) =
            harness.run(|stage: Stage| (stage.facts().unwrap().room.lattice(), stage.facts().unwrap().room.start()));
        let landmarks = |harness: &mut Harness| {
            let floor = harness.single::<DrawSettings>().floor;
            [start, start.offset(1, 1)].map(|cell| harness.place_of(lattice, cell.on_floor(floor)))
        };
        let before = landmarks(&mut harness);
        while harness.is_steered() {
            let moved = landmarks(&mut harness).into_iter().zip(before).map(|(now, then)| now.distance(then));
            assert!(moved.fold(0.0, f32::max) < 0.01, "{}", built_in.id);
            harness.follow_hint();
            if harness.moves().last().is_some_and(|dir| dir.is_vertical()) {
                // The camera rises or sinks with the robot.
                harness.frames(40);
            }
        }
    }
}

#[test]
fn a_hint_says_what_lies_where_it_points_and_home_too_early_is_said() {
    let mut harness = playing(&room(".>."), Store::in_memory());
    let mut sees = |keys: &[Key], text: &str| {
        keys.iter().for_each(|&key| harness.press(key));
        assert!(harness.find(text).is_some(), "{text}");
    };
    sees(&[Key::H], "a cell that you have not visited");
    sees(&[Key::D, Key::H], "over your own track");
    sees(&[Key::A], "You are home, but not done: one cell");
    sees(&[Key::A, Key::H], "shortest way home");
}

#[test]
fn the_rules_name_no_key_once_the_screen_has_been_touched() {
    let mut harness = campaign(Store::in_memory());
    let names_keys = |harness: &Harness| ["WASD", "(H)"].map(|keys| harness.find(keys).is_some());
    harness.press(Key::R);
    harness.frames(2);
    assert_eq!(names_keys(&harness), [true; 2]);
    harness.input(vec![touch(0, Pos2::ZERO)]);
    harness.frames(1);
    assert_eq!(names_keys(&harness), [false; 2]);
    assert!(harness.find("tap any known cell").is_some());
}

#[test]
fn only_the_first_game_has_a_ghost_finger() {
    let mut harness = campaign(Store::in_memory());
    harness.frames(2);
    assert!(harness.find(icon::HAND_POINTING).is_some());
    walk_as(&mut harness, &ROVER);
    harness.press(Key::PageDown);
    harness.frames(2);
    assert!(harness.find(icon::HAND_POINTING).is_none());
}

#[test]
fn an_endless_run_goes_on_from_room_to_room_and_from_window_to_window() {
    let store = Store::in_memory();
    let mut launch = Launch::default();
    launch.play_endless(77, 1).unwrap();
    let mut harness = Harness::launch(launch, store.clone());
    walk_as(&mut harness, &ROVER);
    harness.click("Next room");
    let second = rows(&mut harness);

    let mut harness = campaign(store);
    ["Map", "Endless", "Play room 2"].into_iter().for_each(|label| harness.click(label));
    harness.frames(2);
    assert!(rows(&mut harness) == second && harness.find("Run 77").is_some());
}

#[test]
fn progress_of_version_2_opens() {
    let store = Store::in_memory();
    store.write("progress.ron", include_str!("../../../../../tests/fixtures/store/progress-2.ron")).unwrap();
    let harness = campaign(store);
    let progress = harness.resource::<SavedProgress>();
    assert_eq!(progress.best("endless-2026-1"), Some(PersonalBest { steps: 20, stars: 2 }));
    assert_eq!((progress.has_crown("c01"), progress.attempts("c02"), progress.endless), (true, 3, Some(2026)));
}

#[test]
fn hints_alone_finish_a_room_on_every_lattice() {
    for lattice in Lattice::ALL {
        let room = crate::testing::random_room(lattice, 30, true, 2);
        let mut harness = playing(&room, Store::in_memory());
        while harness.is_steered() {
            assert!(harness.moves().len() < 3 * room.cells(), "{room:?}");
            harness.follow_hint();
        }
        assert!(best(&mut harness).unwrap().stars < 3);
    }
}

#[test]
fn two_rooms_with_one_box_and_goal_that_begin_alike_look_alike() {
    let views = [">.../..../..##", ">.../..../##.."].map(|picture| {
        let mut harness = playing(&room(picture), Store::in_memory());
        harness.until(Harness::has::<Rivals>);
        harness.frames(5);
        let texts: Vec<_> = harness.texts.iter().map(|drawn| (drawn.text.clone(), drawn.rect)).collect();
        let bounds = harness.run(|views: RoomViews, stage: Stage, pane: Single<Entity, With<MainPane>>| {
            let view = views.of(*pane).unwrap();
            assert_eq!(view.look(Cell::new(1, 1)).kind, ShownKind::Unknown);
            assert!(stage.revealed_level("en").is_err());
            view.bounds
        });
        (texts, bounds)
    });
    assert_eq!(views[0], views[1]);
}

#[test]
fn a_click_walks_to_a_known_cell_and_a_swipe_takes_a_step() {
    let mut harness = playing(&room("...../.>.../....."), Store::in_memory());
    let position = |harness: &mut Harness| harness.run(|robots: Robots| robots.focused().unwrap().stepper.position());
    let middle = harness.place_of(Lattice::Square, Cell::new(1, 1));
    let beside = harness.place_of(Lattice::Square, Cell::new(2, 1));
    harness.drag(&[beside]);
    assert_eq!(position(&mut harness), Cell::new(2, 1));
    harness.drag(&[middle, middle + vec2(0.0, 20.0), middle + vec2(0.0, 60.0)]);
    assert_eq!(position(&mut harness), Cell::new(2, 2));
}

#[test]
fn keys_reach_all_six_neighbours_of_a_hexagon_and_both_floors() {
    let hexagons = plan(Lattice::Hex, ".../.>./...").room().unwrap();
    let cubes = plan(Lattice::Cube, ".|>|.").room().unwrap();
    let on_hexagons = [
        (Key::Q, Dir::NW),
        (Key::E, Dir::NE),
        (Key::A, Dir::W),
        (Key::D, Dir::E),
        (Key::Z, Dir::SW),
        (Key::C, Dir::SE),
    ];
    for (room, keys) in [(&hexagons, &on_hexagons[..]), (&cubes, &[(Key::E, Dir::U), (Key::Q, Dir::D)])] {
        for &(key, dir) in keys {
            let mut harness = playing(room, Store::in_memory());
            harness.press(key);
            assert_eq!(harness.moves(), [dir]);
        }
    }
}

#[test]
fn the_campaign_goes_on_where_the_stored_progress_ends_and_stays_a_secret() {
    let store = Store::in_memory();
    store.write("progress.ron", include_str!("../../../../../tests/fixtures/store/progress.ron")).unwrap();
    let mut harness = Harness::launch(Launch::default(), store);
    harness.press(Key::Num3);
    assert_eq!(campaign_place(&mut harness), Some(2));
    assert_eq!(harness.resource::<SavedProgress>().best("c02"), Some(PersonalBest { steps: 14, stars: 2 }));
    harness.press(Key::Num1);
    assert_eq!(campaign_place(&mut harness), None);
}

#[test]
fn a_campaign_room_stays_a_secret_however_it_was_reached() {
    let mut harness = playing(&rectangle(2, 1), Store::in_memory());
    [Key::PageDown, Key::PageDown, Key::Num1].into_iter().for_each(|key| harness.press(key));
    assert_eq!(harness.resource::<ChosenLevel>().facts.room.cells(), 2);
}

#[test]
fn a_damaged_progress_file_is_set_aside() {
    let store = Store::in_memory();
    store.write("progress.ron", "(version: 1, unaided: {").unwrap();
    let mut harness = playing(&rectangle(2, 1), store.clone());
    [Key::D, Key::A].into_iter().for_each(|key| harness.press(key));
    assert!(best(&mut harness).is_some());
    assert_eq!(store.read("progress.ron.damaged").unwrap().unwrap(), b"(version: 1, unaided: {");
}

#[test]
fn stars_follow_the_best_online_tour() {
    assert_eq!([20, 22, 24, 26, 28].map(|steps| Par::new(22, 36).stars(steps)), [3, 3, 2, 2, 1]);
}

#[test]
fn a_finished_tour_can_race_a_strategy() {
    let mut harness = playing(&rectangle(3, 2), Store::in_memory());
    walk_as(&mut harness, &ROVER);
    ["Robots", "SmartDFS"].into_iter().for_each(|label| harness.click(label));
    harness.run_to_end();
    assert!(harness.mode() == Mode::Race && harness.find("1. You").is_some());
}

#[test]
fn the_steering_keys_lie_in_the_same_place_in_every_layout() {
    let places = [Key::D, Key::S, Key::A, Key::W];
    let dvorak = [Key::E, Key::O, Key::A, Key::Comma];
    let colemak = [Key::S, Key::R, Key::A, Key::W];
    let azerty = [Key::D, Key::S, Key::Q, Key::Z];
    for letters in [dvorak, colemak, azerty] {
        let mut harness = playing(&rectangle(3, 3), Store::in_memory());
        letters.into_iter().zip(places).for_each(|(letter, place)| harness.press_at(Modifiers::NONE, letter, place));
        assert_eq!(harness.moves(), [Dir::E, Dir::S, Dir::W, Dir::N], "{letters:?}");
    }
    // Dvorak has its full stop where the key for the floor above is.
    let mut harness = playing(&plan(Lattice::Cube, ".|>|.").room().unwrap(), Store::in_memory());
    harness.press_at(Modifiers::NONE, Key::Period, Key::E);
    assert_eq!(harness.moves(), [Dir::U]);
}

#[test]
fn arrows_that_overshoot_home_do_not_rewind_the_tour() {
    let mut harness = playing(&rectangle(2, 1), Store::in_memory());
    [Key::ArrowRight, Key::ArrowLeft, Key::ArrowLeft, Key::ArrowLeft].into_iter().for_each(|key| harness.press(key));
    harness.frames(50);
    assert_eq!(harness.playhead().step(), 2);
    harness.press(Key::ArrowLeft);
    harness.frames(5);
    assert_eq!(harness.playhead().step(), 1);
}

#[test]
fn a_step_too_far_for_the_battery_is_refused_and_home_recharges() {
    let mut harness = playing(&crate::testing::room("..>...").with_battery(4).unwrap(), Store::in_memory());
    [Key::D, Key::D].into_iter().for_each(|key| harness.press(key));
    assert!(harness.find("Go and recharge").is_some());
    harness.press(Key::D);
    assert!(harness.moves().len() == 2 && harness.find("Too far!").is_some());
    [Key::A, Key::A].into_iter().for_each(|key| harness.press(key));
    assert!(harness.find("Recharged! At least one cell still waits").is_some());
    harness.steer(Destination::Cell(Cell::new(5, 0)));
    harness.frames(2);
    assert!(harness.moves().len() == 4 && harness.find("Too far!").is_some());
    [Key::A, Key::A, Key::D, Key::D].into_iter().for_each(|key| harness.press(key));
    assert_eq!(best(&mut harness), Some(PersonalBest { steps: 8, stars: 3 }));
}

#[test]
fn on_a_phone_the_map_makes_way_for_the_level_that_is_chosen() {
    let mut harness = Harness::new();
    harness.size = bevy_egui::egui::vec2(390.0, 844.0);
    harness.press(Key::Num3);
    harness.frames(2);
    harness.activate("Map");
    assert!(harness.find("Endless").is_some() && harness.find("Undo").is_none());
    harness.activate("There and back");
    harness.frames(2);
    assert_eq!(campaign_place(&mut harness), Some(1));
    assert!(harness.find("Endless").is_none());
}

#[test]
fn a_phone_names_the_buttons_and_warns_of_the_help_that_costs_a_star() {
    let mut harness = campaign(Store::in_memory());
    harness.size = vec2(390.0, 844.0);
    (0..3).flat_map(|_| [Key::D, Key::U]).for_each(|key| harness.press(key));
    harness.frames(2);
    for text in ["Undo", "Hint", "Restart", "More help costs a star"] {
        assert!(harness.find(text).is_some(), "{text}");
    }
}

#[test]
fn home_too_early_among_cubes_says_which_way_the_rest_lies() {
    let mut harness = playing(&plan(Lattice::Cube, ">.|.#").room().unwrap(), Store::in_memory());
    [Key::D, Key::A].into_iter().for_each(|key| harness.press(key));
    assert!(harness.find("The nearest is one floor up.").is_some());
}

#[test]
fn the_endless_panel_follows_the_run_on_stage() {
    let mut harness = campaign(Store::in_memory());
    ["Map", "Endless"].into_iter().for_each(|label| harness.click(label));
    harness.command(|commands| endless::open(424_242, 1, commands));
    harness.frames(4);
    harness.click("Endless");
    assert!(harness.texts.iter().any(|drawn| drawn.text == "424242"));
}
