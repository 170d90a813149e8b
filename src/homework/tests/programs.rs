//! Homework with a teacher's own task for a program.

use super::*;
use crate::challenge::exercises;
use crate::i18n::phrase;

const FILE: &str = include_str!("../../../tests/fixtures/homework/teacher-4.ron");

pub fn with_task() -> Homework {
    Homework::read("teacher-4.ron", FILE.as_bytes()).unwrap()
}

fn handed_in_by(homework: &Homework, name: &str, source: &str) -> Code {
    let work = Work { scripts: vec![Some(source.into())], answers: Vec::new(), ..work(homework, name, &DFS) };
    Code::try_from(work.code()).unwrap()
}

#[test]
fn pupils_get_the_task_without_its_solution_or_any_mark() {
    let homework = with_task();
    assert_eq!(homework.codes[0].work.homework, homework.fingerprint());
    let handout = Homework::from_link(homework.fragment().split_once('=').unwrap().1).unwrap();
    assert!(handout.brief.solution.is_empty() && handout.assessments.is_empty() && !homework.brief.solution.is_empty());
    assert_eq!((handout.fingerprint(), handout.challenge()), (homework.fingerprint(), homework.challenge()));
    assert_eq!((handout.challenge().shown_rooms(), handout.challenge().hints.len()), (1, 1));
}

#[test]
fn the_table_has_the_mark_the_comment_the_goal_and_who_has_the_same_program() {
    let mut homework = with_task();
    let copied = homework.brief.solution.replace("# Made with tiles", "# All my own");
    homework.codes.extend([handed_in_by(&homework, "B", &copied), handed_in_by(&homework, "C", "move('E')")]);
    homework.codes[2].work.tours[1] = Some(Vec::new());
    let references = at_once(Reference::of_all(homework.levels()));
    let table = ClassMarks::of(&homework, &references).table(&homework, &references, "en").unwrap();
    let ends: Vec<_> = table.lines().map(|line| line.split('\t').skip(7).collect::<Vec<_>>().join("|")).collect();
    let wanted = [
        "mark|comment|goal_reached|tiles|same_program_as",
        r#""=""1/2"""|"'=Neat, ""short"""|1|4|B"#,
        "||1||A",
        "||0||",
    ];
    assert_eq!(ends, wanted);
}

#[test]
fn marks_from_two_windows_are_merged_unless_both_have_changed_the_same() {
    let base = with_task();
    let work = base.codes[0].work.clone();
    let assessed = |mark: &str, comment: &str| {
        let mut copy = base.clone();
        copy.assess(&work, [mark.into(), comment.into()]);
        copy
    };
    let [_, comment] = base.assessment_of(&work);
    let mut merged = assessed("A", &comment);
    assert_eq!(merged.merge_assessments(&base, &assessed("1/2", "Good")), Some(()));
    assert_eq!(merged.assessment_of(&work), ["A", "Good"]);
    assert_eq!(merged.merge_assessments(&base, &assessed("B", &comment)), None);
    let mut bare = assessed("", "");
    bare.fill_in_from(&merged);
    assert_eq!(bare.assessment_of(&work), ["A", "Good"]);
}

#[test]
fn a_mark_goes_to_the_work_that_replaces_its_own_and_to_no_later_one() {
    let mut homework = homework();
    let answering = |answer: &str| {
        let answers = vec![Some(answer.into()); homework.questions.len()];
        Code::try_from(Work { answers, ..work(&homework, "Ann", &DFS) }.code()).unwrap()
    };
    let [blank, first, second] = ["", "x", "y"].map(answering);
    homework.add(blank.clone()).unwrap();
    homework.assess(&blank.work, ["B".into(), String::new()]);
    homework.add_all([first.clone(), second.clone()]).unwrap();
    assert_eq!(homework.assessment_of(&second.work)[0], "");
    homework.assess(&second.work, Default::default());
    assert_eq!(homework.assessment_of(&first.work)[0], "B");
}

#[test]
fn tours_reach_the_goal_only_with_a_script_that_walks_them() {
    let mut homework = with_task();
    let unscripted = Work { scripts: Vec::new(), ..handed_in_by(&homework, "B", "").work };
    homework.codes.push(Code::try_from(unscripted.code()).unwrap());
    let references = at_once(Reference::of_all(homework.levels()));
    let marks = || ClassMarks::of(&homework, &references).0;
    assert_eq!(marks()[1].reaches_goal, Some(false));
    let note = || phrase!("script-crashed");
    for (audit, reaches) in [(Ok(Vec::new()), Some(true)), (Ok(vec![note()]), Some(false)), (Err(note()), None)] {
        let mut entry = marks().remove(0);
        entry.take_audit(audit);
        assert_eq!(entry.reaches_goal, reaches);
    }
}

#[test]
fn every_exercise_can_be_handed_out_and_a_goal_without_a_proof_cannot() {
    for exercise in &exercises().challenges {
        let mut homework = Homework::default();
        homework.set_task(exercise, "de").unwrap();
        assert_eq!((homework.check_ready(), homework.rooms()), (Ok(()), exercise.walkable_rooms()), "{}", exercise.id);
        let code = handed_in_by(&homework, "A", "pass");
        assert!(code.work.is_whole() && code.work.tours.len() == exercise.rooms.len());
        homework.brief.task.best = None;
        assert_eq!(homework.check_ready().is_ok(), exercise.goal == Goal::Finish);
    }
}
