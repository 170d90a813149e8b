use super::*;
use crate::app::game::puzzle::{ExactHint, PuzzleSolution};
use crate::app::game::{GameOnStage, Helps, Rating};
use crate::app::scene::GameSoFar;
use crate::app::sim::Stage;
use crate::app::sim::player::Destination;
use crate::explore::{moves_from_text, moves_to_text};
use crate::homework::tests::with_puzzles;

fn turn_to(pupil: &mut Harness, room: usize) {
    *pupil.single::<PupilStep>() = PupilStep::Room(room);
    pupil.frames(2);
    pupil.until(|pupil| pupil.has::<PuzzleSolution>() && !pupil.has::<Job>());
    pupil.frames(3);
}

fn walk(pupil: &mut Harness, moves: &str) {
    for dir in moves_from_text(Lattice::Square, moves).unwrap() {
        let before = pupil.moves().len();
        pupil.steer(Destination::Step(dir));
        pupil.until(|pupil| pupil.moves().len() > before);
    }
    pupil.frames(2);
}

fn best_try(pupil: &mut Harness, room: usize) -> String {
    moves_to_text(Lattice::Square, &pupil.single::<PupilSheet>().walks[room])
}

#[test]
fn a_pupil_goes_on_with_each_try_and_hands_in_the_best() {
    let store = Store::in_memory();
    store.write("received/homework.ron", include_str!("../../../../../tests/fixtures/store/received-3.ron")).unwrap();
    let mut pupil = opened(None, "en", store.clone());
    turn_to(&mut pupil, 0);
    assert_eq!(pupil.moves(), [Dir::E, Dir::E]);
    pupil.press(Key::H);
    pupil.press(Key::U);
    assert!(pupil.moves() == [Dir::E] && !pupil.has::<ExactHint>() && pupil.find("Hint").is_none());
    turn_to(&mut pupil, 2);
    let blocks = pupil.run(|game: GameOnStage| game.blocks().unwrap().0.to_vec());
    assert_eq!(blocks, [Cell::new(3, 3), Cell::new(4, 3)]);
    assert_ne!(best_try(&mut pupil, 2), "");

    turn_to(&mut pupil, 1);
    for (moves, best) in [("EWESEENWSSEWWWNN", "ESEENWSSEWWWNN"), ("EEESSWNWSWNN", "EEESSWNWSWNN")] {
        pupil.press(Key::Backspace);
        walk(&mut pupil, moves);
        pupil.until(Harness::has::<Rating>);
        pupil.frames(2);
        assert_eq!(best_try(&mut pupil, 1), best);
        assert!(pupil.find("Show me").is_none());
    }
    let mut pupil = opened(None, "en", store);
    turn_to(&mut pupil, 0);
    assert_eq!((pupil.moves(), best_try(&mut pupil, 1)), (vec![Dir::E], "EEESSWNWSWNN".into()));
}

#[test]
fn a_blind_room_still_has_no_undo_and_no_second_go() {
    let mut pupil = opened(Some(homework().handout()), "en", Store::in_memory());
    *pupil.single::<PupilStep>() = PupilStep::Room(0);
    pupil.frames(3);
    walk(&mut pupil, "E");
    [Key::U, Key::Backspace, Key::H].into_iter().for_each(|key| pupil.press(key));
    assert_eq!((pupil.moves(), pupil.single::<Helps>().used), (vec![Dir::E], 0));
}

#[test]
fn a_teacher_has_a_puzzle_made() {
    let mut teacher = opened(None, "en", Store::in_memory());
    for label in ["New homework", "Add a puzzle", "what lies under each sheet"] {
        teacher.click(label);
        teacher.frames(2);
    }
    teacher.until(|teacher| !chosen(teacher).rooms.is_empty());
    let room = &chosen(&mut teacher).rooms[0];
    assert!(room.name.starts_with("In doubt, grade 2") && room.rows.concat().contains('?'));
}

#[test]
fn the_teacher_replays_a_tour_in_the_room_that_came_out() {
    let mut teacher = opened(Some(with_puzzles()), "en", Store::in_memory());
    teacher.until(Harness::has::<Measured>);
    teacher.frames(3);
    assert!(teacher.find("A tick means").is_some() && teacher.find(&format!("{} 2", icon::X)).is_some());
    assert_eq!(misfits(&teacher), BTreeSet::new());
    teacher.click(icon::PLAY);
    teacher.frames(3);
    teacher.run_to_end();
    let cells = teacher.run(|stage: Stage| stage.facts().unwrap().room.cells());
    assert_eq!((cells, teacher.moves().len()), (8, 8));
}

#[test]
fn a_pupil_gets_no_hints_by_way_of_a_slide() {
    let mut pupil = opened(Some(with_puzzles().handout()), "en", Store::in_memory());
    turn_to(&mut pupil, 2);
    pupil.act(Action::CaptureSlide);
    pupil.frames(2);
    assert!(!pupil.has::<Dialog>() && pupil.find("cannot be made a slide").is_some());
}

#[test]
fn a_tap_that_leads_past_home_still_hands_in_the_tour() {
    let mut pupil = opened(Some(with_puzzles().handout()), "en", Store::in_memory());
    turn_to(&mut pupil, 1);
    walk(&mut pupil, "EEESSWNWSWN");
    let home_and_on = GameSoFar::without_tricks([pupil.moves(), vec![Dir::N, Dir::E]].concat());
    let level = pupil.run(|stage: Stage| stage.level().unwrap().clone());
    pupil.world().spawn(Scene::of_puzzle(level, home_and_on));
    pupil.until(Harness::has::<Rating>);
    pupil.frames(2);
    assert_eq!(best_try(&mut pupil, 1), "EEESSWNWSWNN");
}

#[test]
fn a_teacher_is_told_of_a_puzzle_that_cannot_be_judged() {
    let text = r#"(version: 3, rooms: [(puzzle: trap(strategy: "dfs", blocks: 1), rows: [">.."])])"#;
    let mut teacher = opened(Homework::read("", text.as_bytes()).ok(), "en", Store::in_memory());
    teacher.until(|teacher| teacher.find("Puzzle 1 will get no marks: no blocks").is_some());
    assert_eq!(page(&teacher), Page::Prepare);
}
