//! A teacher's own task for a program, from the form to the marks.

use super::*;
use crate::homework::tests::programs::with_task;

fn tall(homework: Option<Homework>, store: Store) -> Harness {
    let mut harness = opened(homework, "en", store);
    harness.size.y = 2400.0;
    harness.frames(3);
    harness
}

#[test]
fn a_task_is_handed_out_only_once_its_solution_has_reached_the_goal() {
    let mut draft = Homework { copy: Edition::Draft, codes: Vec::new(), assessments: Vec::new(), ..with_task() };
    (draft.brief.solution, draft.brief.task.best) = (String::new(), None);
    let mut teacher = tall(Some(draft), Store::in_memory());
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
