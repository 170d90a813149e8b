use bevy_egui::egui::Key;

use super::trap::ToggleBlock;
use super::*;
use crate::app::Launch;
use crate::app::game::{GameOnStage, Helps, Rating};
use crate::app::harness::Harness;
use crate::app::platform::Store;
use crate::app::render::RoomViews;
use crate::app::scene::Scene;
use crate::app::sim::player::{Destination, Player};
use crate::app::sim::{LoadedLevel, Origin, Stage};
use crate::explore::{Knowledge, Tour, moves_from_text};
use crate::formats::Level;
use crate::puzzle::{Hint, PuzzleKind};
use crate::strategies::SMART_DFS;
use crate::testing::plan;

/// Only the first step south keeps par.
const THREE_DOUBTS: &str = "?..?./...../S..../..?..";

fn playing(picture: &str, kind: PuzzleKind, store: Store) -> Harness {
    let level = Level { puzzle: Some(kind), ..Level::new("Test", plan(Lattice::Square, picture)) };
    let scene = Scene::of_level(LoadedLevel::new(level, Origin::Elsewhere).unwrap());
    let mut harness = Harness::launch(Launch { scene, ..Launch::default() }, store);
    harness.until(Harness::has::<PuzzleSolution>);
    assert_eq!(harness.mode(), Mode::Play);
    harness
}

fn step(harness: &mut Harness, dir: Dir) {
    let before = harness.moves().len();
    harness.steer(Destination::Step(dir));
    harness.until(|harness| harness.moves().len() > before);
}

fn walk(harness: &mut Harness, moves: &str) {
    moves_from_text(Lattice::Square, moves).unwrap().into_iter().for_each(|dir| step(harness, dir));
}

/// Asks once, which is free.
fn ask(harness: &mut Harness) -> Hint<Dir> {
    harness.act(Action::Hint);
    harness.until(Harness::has::<ExactHint>);
    harness.frames(1);
    harness.single::<ExactHint>().unwrap().unwrap()
}

/// Walks home as the solver would, without being shown a move.
fn play_perfectly(harness: &mut Harness) -> u8 {
    while harness.is_steered() {
        let Hint::OnTrack(dir) = ask(harness) else { panic!("par is lost") };
        step(harness, dir);
    }
    stars(harness)
}

fn stars(harness: &mut Harness) -> u8 {
    harness.until(Harness::has::<Rating>);
    harness.frames(2);
    harness.single::<Rating>().stars
}

fn blocks(harness: &mut Harness) -> Vec<Cell> {
    harness.run(|game: GameOnStage| game.blocks().unwrap().0.to_vec())
}

/// The room with the crates that stand in it now.
fn outcome(harness: &mut Harness) -> crate::grid::Room {
    harness.run(|stage: Stage| stage.revealed_level("en").unwrap().plan.room().unwrap())
}

#[test]
fn a_miss_names_its_step_and_leads_back_there() {
    let mut harness = playing("S.../..../....", PuzzleKind::WithMap, Store::in_memory());
    assert!(harness.find("come home in 12 steps").is_some());
    walk(&mut harness, "ESEENWSSEWWWNN");
    assert_eq!(stars(&mut harness), 2);
    assert!(harness.find("2 steps too many").is_some() && harness.find("Step 4 cut off the framed cells").is_some());
    harness.frames(100);
    assert_eq!(harness.playhead().step(), 4);
    assert!(harness.find("Shortest tour").is_none());
    harness.click("Show me");
    harness.until(|harness| harness.find("Shortest tour").is_some());
    harness.click("Back to step 4");
    assert_eq!(harness.moves(), [Dir::E, Dir::S, Dir::E]);
    walk(&mut harness, "NESSWWWNN");
    assert_eq!(stars(&mut harness), 2, "the tour was shown");
    harness.click("Play again");
    walk(&mut harness, "ESENESSWWWNN");
    assert_eq!(stars(&mut harness), 3);
}

#[test]
fn a_step_that_leaves_a_guess_shows_its_fork_and_one_that_spoils_the_room_lifts_the_sheets() {
    let mut harness = playing("..?.#/.?..#/...../....</?....", PuzzleKind::InDoubt, Store::in_memory());
    let mut miss_by = |moves| {
        harness.act(Action::Restart);
        harness.frames(3);
        let covers = |harness: &mut Harness| {
            let pane = harness.main_pane();
            harness.run(move |views: RoomViews| views.of(pane).unwrap().cover(Cell::new(0, 4)).round() as u8)
        };
        assert_eq!(covers(&mut harness), 1);
        walk(&mut harness, moves);
        play_on_carelessly(&mut harness);
        harness.frames(200);
        (harness.playhead().step(), harness.find("you must guess").is_some(), covers(&mut harness))
    };
    assert_eq!([miss_by("N"), miss_by("SN")], [(1, true, 1), (2, false, 0)]);
}

/// Goes to the first cell that waits for a visit, again and again, and then home.
fn play_on_carelessly(harness: &mut Harness) {
    while harness.is_steered() {
        let goal = harness.run(|stage: Stage| {
            let (room, walk) = (&stage.facts().unwrap().room, stage.robots.steered().unwrap().stepper);
            let knows = |cell| walk.robot().knows(walk.on_own_map(cell));
            let is_waiting = |&cell: &Cell| knows(cell).is_free() && knows(cell) != Knowledge::Visited;
            room.free_cells().find(is_waiting).unwrap_or(room.start())
        });
        harness.steer(Destination::Cell(goal));
        harness.until(|harness| {
            harness.run(|stage: Stage| {
                stage.robots.steered().and_then(|robot| robot.player).is_none_or(Player::awaits_input)
            })
        });
    }
    stars(harness);
}

#[test]
fn a_hint_comes_in_stages_and_only_a_shown_move_counts() {
    let mut harness = playing(THREE_DOUBTS, PuzzleKind::InDoubt, Store::in_memory());
    walk(&mut harness, "EE");
    assert_eq!(ask(&mut harness), Hint::GoBack(2));
    assert!(harness.find("go back 2 steps").is_some());
    harness.press(Key::H);
    assert_eq!(harness.moves(), []);
    assert_eq!(ask(&mut harness), Hint::OnTrack(Dir::S));
    assert!(harness.find("You can still do it").is_some() && harness.single::<Helps>().hint.is_none());
    harness.press(Key::H);
    assert_eq!(harness.single::<Helps>().hint, Some(Dir::S));
    walk(&mut harness, "SE");
    [Key::U, Key::U].into_iter().for_each(|key| harness.press(key));
    assert_eq!((harness.moves().len(), harness.single::<Helps>().used), (0, 1));
}

#[test]
fn a_sheet_is_lifted_by_a_step_beside_it_and_falls_back_at_an_undo() {
    let mut harness = playing(THREE_DOUBTS, PuzzleKind::InDoubt, Store::in_memory());
    let cover = |harness: &mut Harness| {
        harness.frames(10);
        let pane = harness.main_pane();
        harness.run(move |views: RoomViews| views.of(pane).unwrap().cover(Cell::new(2, 3)).round() as u8)
    };
    walk(&mut harness, "S");
    assert_eq!(cover(&mut harness), 1);
    walk(&mut harness, "E");
    assert_eq!(cover(&mut harness), 0);
    harness.press(Key::U);
    assert_eq!(cover(&mut harness), 1);
}

#[test]
fn each_trick_is_another_room_and_mastery_outlasts_the_window() {
    let store = Store::in_memory();
    let mut harness = playing(THREE_DOUBTS, PuzzleKind::InDoubt, store.clone());
    let mut rooms = Vec::new();
    for round in 1..=3 {
        assert_eq!(play_perfectly(&mut harness), if round < 3 { 2 } else { 3 });
        let room = outcome(&mut harness);
        assert!(Tour::checked(&room, harness.moves()).is_ok() && !rooms.contains(&room));
        rooms.push(room);
        match round {
            1 => harness.click("Next trick"),
            2 => harness = playing(THREE_DOUBTS, PuzzleKind::InDoubt, store.clone()),
            _ => assert!(harness.find("Mastered!").is_some()),
        }
    }
}

#[test]
fn a_cell_in_doubt_beside_the_start_is_decided_before_the_first_step() {
    let mut harness = playing("S?./.../...", PuzzleKind::InDoubt, Store::in_memory());
    let mut cells = Vec::new();
    for _ in 0..2 {
        harness.frames(2);
        harness.until(|harness| !harness.has::<Job>());
        harness.frames(3);
        play_perfectly(&mut harness);
        cells.push(outcome(&mut harness).cells());
        harness.press(Key::Backspace);
    }
    cells.sort_unstable();
    assert_eq!(cells, [8, 9]);
}

#[test]
fn keys_that_come_while_the_adversary_thinks_are_not_lost() {
    let mut harness = playing(THREE_DOUBTS, PuzzleKind::InDoubt, Store::in_memory());
    let press = |key| egui::Event::Key {
        key,
        physical_key: Some(key),
        pressed: true,
        repeat: false,
        modifiers: egui::Modifiers::NONE,
    };
    let release = |key| egui::Event::Key {
        key,
        physical_key: Some(key),
        pressed: false,
        repeat: false,
        modifiers: egui::Modifiers::NONE,
    };
    harness.input([Key::S, Key::D, Key::W, Key::D].into_iter().flat_map(|key| [press(key), release(key)]).collect());
    harness.until(|harness| harness.moves().len() == 4);
    assert_eq!(harness.moves(), [Dir::S, Dir::E, Dir::N, Dir::E]);
}

#[test]
fn a_trap_is_built_by_taps_and_its_hints_lead_to_the_best_loss_but_cost_a_star() {
    let kind = PuzzleKind::Trap { strategy: &SMART_DFS, blocks: 2 };
    let mut harness = playing(">..../...../...../.....", kind, Store::in_memory());
    let place = harness.place_of(Lattice::Square, Cell::new(4, 3));
    harness.drag(&[place]);
    assert!(harness.find("1 / 2 blocks").is_some() && !outcome(&mut harness).is_free(Cell::new(4, 3)));
    harness.press(Key::U);
    assert_eq!(outcome(&mut harness).cells(), 20);
    for _ in 0..2 {
        harness.press(Key::H);
        assert!(harness.find("keeps to the wall and spirals inwards").is_some());
        harness.press(Key::H);
        assert!(harness.find("would do").is_some() && harness.find("Help has cost a star").is_some());
        let Hint::OnTrack(cell) = harness.single::<TrapHint>().hint else { panic!("no block is set wrongly") };
        harness.trigger(ToggleBlock(cell));
    }
    assert_eq!(stars(&mut harness), 2);
    let room = outcome(&mut harness);
    let loss = harness.moves().len() - crate::offline::solve(&room, 200).steps().unwrap();
    assert!(harness.find(&format!("It wastes {loss} steps")).is_some());
    let blocks = blocks(&mut harness);
    harness.click("Play again");
    blocks.into_iter().for_each(|cell| harness.trigger(ToggleBlock(cell)));
    harness.until(|harness| harness.find("Nothing that you could build").is_some());
    assert_eq!(stars(&mut harness), 3);
}

#[test]
fn a_trap_keeps_its_blocks_and_its_shown_hints_though_another_window_opens_it() {
    let store = Store::in_memory();
    let open =
        || playing(">..../...../...../.....", PuzzleKind::Trap { strategy: &SMART_DFS, blocks: 2 }, store.clone());
    let [mut first, mut second] = [open(), open()];
    second.until(Harness::has::<TrapResult>);
    first.frames(60);
    [Key::H, Key::H].into_iter().for_each(|key| first.press(key));
    first.trigger(ToggleBlock(Cell::new(4, 3)));
    first.frames(60);
    let mut later = open();
    assert_eq!((blocks(&mut later), later.single::<Helps>().used), (vec![Cell::new(4, 3)], 1));
}

#[test]
fn a_trap_says_what_its_last_block_is_worth_and_how_its_robot_thinks() {
    let kind = PuzzleKind::Trap { strategy: &crate::strategies::SPIRAL_STC, blocks: 2 };
    let mut harness = playing("#...#/....#/...../...../>....", kind, Store::in_memory());
    assert!(harness.find("How Spiral-STC thinks: Works through the room in squares").is_some());
    for (x, reason, worths) in
        [(2, "would waste 4. Now it takes 28 steps where 22", "+2"), (3, "adds no waste. The robot works in", "0")]
    {
        harness.trigger(ToggleBlock(Cell::new(x, 2)));
        harness.until(|harness| harness.find(reason).is_some());
        harness.frames(2);
        assert!(harness.texts.iter().any(|drawn| drawn.text == worths), "{x}");
    }
    harness.click("Compare");
    harness.until(|harness| harness.find("The white line is a shortest tour").is_some());
    let tour = harness.single::<ShortestTour>().0.clone();
    let moves = tour.windows(2).map(|pair| Lattice::Square.dir_between(pair[0], pair[1]).unwrap()).collect();
    let room = outcome(&mut harness);
    assert_eq!(Some(Tour::checked(&room, moves).unwrap().steps()), crate::offline::solve(&room, 200).steps());
    harness.seek(3);
    harness.frames(2);
    assert!(harness.find("Choose a cell for a block.").is_none() && harness.find("No step wasted").is_none());
    let reason = harness.run(|stage: Stage| stage.robots.focused().unwrap().timeline.rule(3).unwrap().id);
    let reason = phrase!(format!("rule-{reason}.why"), near = "left", far = "right").plain().to_string();
    assert!(harness.find(&reason).is_some(), "{reason}");
}

#[test]
fn a_plan_that_is_too_large_can_be_walked_and_says_why_it_is_not_judged() {
    let picture = format!("S.?......{}", "/.........".repeat(8));
    let mut harness = playing(&picture, PuzzleKind::InDoubt, Store::in_memory());
    walk(&mut harness, "EE");
    assert!(harness.find("at most 64 cells, and this room has 81").is_some());
}

#[test]
fn the_puzzles_tab_makes_one_puzzle_after_another() {
    let mut harness = Harness::launch(Launch { mode: Mode::Play, ..Launch::default() }, Store::in_memory());
    let open_from_card = |harness: &mut Harness, title: &str| {
        harness.act(Action::Map);
        harness.frames(1);
        ["Puzzles", "what lies under each sheet"].into_iter().for_each(|label| harness.click(label));
        // The map's "Continue" has the title too, for a frame before the board takes its place.
        harness.until(|harness| harness.find(title).is_some() && harness.find("Undo").is_some());
        harness.frames(2);
    };
    // The card skips no puzzle that is still to be solved.
    (0..2).for_each(|_| open_from_card(&mut harness, "In doubt, grade 1, no. 1"));
    while play_perfectly(&mut harness) < 3 {
        harness.act(Action::Restart);
    }
    harness.act(Action::Map);
    harness.frames(2);
    assert!(harness.find("Continue:  Next puzzle").is_some());
    harness.act(Action::Map);
    open_from_card(&mut harness, "In doubt, grade 1, no. 2");
    assert_eq!(harness.run(|stage: Stage| stage.puzzle()), Some(PuzzleKind::InDoubt));
}

#[test]
fn the_editor_measures_a_puzzle_as_it_is_drawn_and_plays_it() {
    let mut harness = Harness::new();
    harness.show_room(&crate::testing::room(">...#/...../....#"));
    [Key::Num5, Key::Q].into_iter().for_each(|key| harness.press(key));
    let place = harness.place_of(Lattice::Square, Cell::new(4, 1));
    harness.drag(&[place]);
    harness.until(|harness| harness.find("makes no difference").is_some());
    assert!(harness.find("Par").is_some() && harness.find("Played as: In doubt").is_some());
    harness.act(Action::Undo);
    assert!(harness.find("Played as: Blind").is_some());
    harness.act(Action::Redo);
    harness.act(Action::FlipAcross);
    harness.click("Play it");
    harness.until(Harness::has::<PuzzleSolution>);
    assert_eq!(harness.run(|stage: Stage| stage.level().unwrap().level.plan.rows().join("/")), "#...</?..../#....");
}

#[test]
fn a_trap_is_built_by_keyboard_and_by_screen_reader() {
    let kind = PuzzleKind::Trap { strategy: &SMART_DFS, blocks: 2 };
    let mut harness = playing(">..../...../...../.....", kind, Store::in_memory());
    harness.frames(3);
    [Key::Tab, Key::ArrowDown, Key::ArrowRight, Key::Space].into_iter().for_each(|key| harness.press(key));
    harness.hear();
    harness.activate("Set a block on column 5, row 4");
    harness.frames(2);
    assert_eq!(blocks(&mut harness), [Cell::new(2, 1), Cell::new(4, 3)]);
}

#[test]
fn a_screen_reader_hears_the_plan_with_its_sheets() {
    let mut harness = playing(THREE_DOUBTS, PuzzleKind::InDoubt, Store::in_memory());
    harness.hear();
    harness.frames(3);
    for part in ["A sheet lies on column 3, row 4.", "The robot is on column 1, row 3."] {
        assert!(harness.readable().iter().any(|(_, text)| text.contains(part)), "{part}");
    }
}

#[test]
fn a_tap_leads_to_any_cell_of_the_plan_over_new_ones() {
    let mut harness = playing("S.../..../....", PuzzleKind::WithMap, Store::in_memory());
    harness.frames(3);
    let place = harness.place_of(Lattice::Square, Cell::new(3, 0));
    harness.drag(&[place]);
    harness.until(|harness| harness.moves().len() == 3);
    assert_eq!(harness.moves(), [Dir::E; 3]);
    let place = harness.place_of(Lattice::Square, Cell::new(0, 1));
    harness.drag(&[place]);
    harness.until(|harness| harness.moves().len() == 7);
    assert_eq!(harness.moves()[3..], [Dir::S, Dir::W, Dir::W, Dir::W]);
}

#[test]
fn a_tap_s_walk_stops_at_a_sheet_and_after_the_last_the_goal_is_a_number() {
    let mut harness = playing("S.../..../..?.", PuzzleKind::InDoubt, Store::in_memory());
    assert!(harness.find("come home in 12 steps").is_none());
    walk(&mut harness, "SS");
    let place = harness.place_of(Lattice::Square, Cell::new(3, 2));
    harness.drag(&[place]);
    harness.until(|harness| harness.moves().len() == 3);
    harness.frames(20);
    // With the crate or without it.
    assert!(harness.find("3 / 12 steps").is_some());
}

#[test]
fn the_next_puzzle_is_of_the_kind_and_the_grade_of_one_that_was_opened() {
    let recipe = crate::puzzle::PuzzleRecipe { family: crate::puzzle::PuzzleFamily::WithMap, grade: 2, seed: 5 };
    let (plan, kind) = crate::puzzle::at_once(recipe.generate());
    let mut harness = playing(&plan.rows().join("/"), kind, Store::in_memory());
    harness.frames(1);
    harness.until(|harness| !harness.has::<Job>());
    harness.press(Key::PageDown);
    harness.until(|harness| harness.find("With the map, grade 2, no. 1").is_some());
}
