//! A teacher's own task for a program, from the form to the marks.

use super::*;
use crate::app::files::scripts::Scripts;
use crate::app::platform::store::Storable;
use crate::homework::tests::programs::with_task;

fn tall(homework: Option<Homework>, store: Store) -> Harness {
    let mut harness = opened(homework, "en", store);
    harness.size.y = 2400.0;
    harness.frames(3);
    harness
}

#[test]
fn a_task_is_handed_out_only_once_its_solution_has_reached_the_goal() {
    let mut teacher = tall(Some(draft_with("")), Store::in_memory());
    teacher.click("2  Hand out");
    assert!(teacher.find("needs a solution").is_some() && chosen(&mut teacher).copy == Edition::Draft);
    teacher.click("1  Prepare");

    teacher.click("Build it with tiles");
    teacher.activate("Add: Step east");
    teacher.until(|teacher| teacher.find("Your solution fails in room 1").is_some());
    teacher.single::<Assignment>().brief.solution = with_task().brief.solution;
    teacher.until(|teacher| teacher.find("Best known: 12 steps and 4 tiles").is_some());
    teacher.click("Done");

    // Another room needs another proof.
    let room = teacher.single::<Assignment>().rooms[0].clone();
    teacher.single::<Assignment>().rooms.push(room);
    teacher.frames(2);
    assert_eq!(chosen(&mut teacher).brief.task.best, None);
    teacher.until(|teacher| teacher.find("Best known: 16 steps").is_some());
    teacher.click("2  Hand out");
    assert_eq!(chosen(&mut teacher).copy, Edition::HandedOut);
}

fn draft_with(solution: &str) -> Homework {
    let mut draft = Homework { copy: Edition::Draft, codes: Vec::new(), assessments: Vec::new(), ..with_task() };
    (draft.brief.solution, draft.brief.task.best) = (solution.into(), None);
    draft
}

#[test]
fn a_solution_that_is_mended_where_it_failed_goes_back_into_the_task_and_is_no_script() {
    let store = Store::in_memory();
    let mut teacher = tall(Some(draft_with("move('E')")), store.clone());
    teacher.until(|teacher| teacher.find("Watch it fail").is_some());
    teacher.click("Watch it fail");
    teacher.frames(3);
    teacher.single::<OwnScript>().source = with_task().brief.solution;
    teacher.frames(3);
    teacher.act(Action::Homework);
    teacher.frames(2);
    // The proof is still on its way.
    teacher.click("2  Hand out");
    teacher.until(|teacher| chosen(teacher).copy == Edition::HandedOut);
    assert_eq!((page(&teacher), chosen(&mut teacher).brief), (Page::HandOut, with_task().brief));
    assert!(store.load_all::<OwnScript>().is_empty() && teacher.run(|scripts: Scripts| scripts.written().is_empty()));
}

#[test]
fn a_solution_of_tiles_lets_pupils_begin_with_tiles() {
    let mut draft = draft_with("");
    draft.brief.task.starter.clear();
    let mut teacher = tall(Some(draft), Store::in_memory());
    let below = teacher.find("Write one to prove").unwrap().rect.left_bottom() + vec2(40.0, 22.0);
    teacher.drag(&[below]);
    let brief = chosen(&mut teacher).brief;
    assert!(!brief.solution.is_empty() && brief.task.begins_with_tiles());
}

#[test]
fn a_second_window_keeps_the_proof_that_an_exercise_brings() {
    let store = Store::in_memory();
    let mut first = tall(Some(Homework { title: "Week 3".into(), ..Homework::default() }), store.clone());
    first.single::<Assignment>().scripted = true;
    first.frames(3);
    let mut second = tall(None, store.clone());
    ["Take an exercise", "7. Up to the wall"].into_iter().for_each(|label| first.activate(label));
    second.until(|second| !chosen(second).rooms.is_empty());
    second.frames(5);
    assert!(
        chosen(&mut second).brief.task.best.is_some() && store.load_all::<Assignment>()[0].brief.task.best.is_some()
    );
}

#[test]
fn a_proof_in_one_window_merges_with_words_in_another_but_not_with_other_rooms() {
    let base = draft_with(&with_task().brief.solution);
    let [mut proven, mut reworded, mut larger] = [base.clone(), base.clone(), base.clone()];
    proven.brief.task.best = with_task().brief.task.best;
    reworded.brief.instructions = "Go".into();
    larger.rooms.push(base.rooms[0].clone());
    let merged = |other: Homework| {
        Assignment::merged(&Assignment(base.clone()), &Assignment(proven.clone()), &Assignment(other)).unwrap().0.brief
    };
    let (words, rooms) = (merged(reworded), merged(larger));
    assert_eq!((words.instructions.as_str(), words.task.best, rooms.task.best), ("Go", proven.brief.task.best, None));
}

#[test]
fn a_file_with_other_marks_is_kept_beside_the_homework_that_is_here() {
    let store = Store::in_memory();
    let mut teacher = tall(Some(with_task()), store.clone());
    let mut corrected = with_task();
    corrected.assessments[0].mark = "A".into();
    [with_task(), corrected].into_iter().for_each(|file| open_file(&mut teacher, file));
    assert!(teacher.find("Both are kept").is_some());
    let marks: Vec<_> = store.load_all::<Assignment>().iter().map(|it| it.assessments[0].mark.clone()).collect();
    assert!(marks == ["1/2", "A"] || marks == ["A", "1/2"]);
}

#[test]
fn an_exercise_is_taken_whole_and_never_replaces_rooms_that_are_there() {
    let mut teacher = tall(Some(Homework::default()), Store::in_memory());
    for (title, count) in [("7. Up to the wall", 1), ("15. The corridor", 2)] {
        ["Take an exercise", title].into_iter().for_each(|label| teacher.activate(label));
        teacher.frames(4);
        let homework = chosen(&mut teacher);
        assert!(title.ends_with(&homework.title) && homework.brief.task.best.is_some() && homework.scripted);
        assert_eq!(teacher.run(|all: Query<&Assignment>| all.iter().count()), count);
    }
}

#[test]
fn a_pupil_begins_with_the_starter_and_the_teacher_marks_their_program() {
    let store = Store::in_memory();
    store.write("received/homework.ron", include_str!("../../../../../tests/fixtures/store/received-4.ron")).unwrap();
    let mut pupil = tall(None, store);
    assert!(pupil.find("Drive to the wall").is_some());
    pupil.click("Start a new program");
    pupil.frames(3);
    assert_eq!(pupil.single::<OwnScript>().source, with_task().brief.task.starter);
    pupil.click("Give me a hint");
    assert!(pupil.find("You need two blocks").is_some());
    pupil.single::<OwnScript>().source = with_task().brief.solution;
    pupil.act(Action::Homework);
    settle(&mut pupil);
    assert!(pupil.find("Solved!").is_some() && pupil.find("Hidden rooms finished: 1 of 1").is_some());
    assert!(pupil.find("Room 2").is_none());
    let code = pupil.single::<PupilSheet>().code();

    let store = Store::in_memory();
    let mut teacher = tall(Some(with_task()), store.clone());
    paste(&mut teacher, code);
    settle(&mut teacher);
    teacher.click("Pupil Ü");
    assert!(teacher.find("The same program as that of A").is_some());
    assert!(teacher.readable().iter().any(|&(_, name)| name == "Step west"));
    click_below(&mut teacher, "MARK");
    write(&mut teacher, "B+");
    let stored = &store.load_all::<Assignment>()[0];
    assert_eq!(stored.assessment_of(&stored.codes[1].work), ["B+", ""]);
    assert_eq!(stored.assessment_of(&stored.codes[0].work)[0], "1/2");
}
