//! Programs that misbehave, written in the POSIX shell.

use super::*;
use crate::explore::{Interrupted, Recording, Sensor, SensorReading, Stepper, explore};
use crate::grid::Dir;
use crate::testing::rectangle;

/// Long enough for any machine. Tests in which it would run out use [`BRIEF`].
const AMPLE: Duration = Duration::from_mins(2);
const BRIEF: Duration = Duration::from_millis(50);

fn shell(script: &str, patience: Duration) -> Program {
    Program::start(&format!("sh -c '{script}'"), patience).unwrap()
}

fn failure(script: &str, patience: Duration) -> Interrupted {
    explore(&rectangle(3, 1), &mut shell(script, patience)).unwrap_err()
}

fn at_the_start() -> Stepper {
    let room = rectangle(3, 1);
    let mut stepper = Stepper::new((&room).opening());
    stepper.sense(|cell| SensorReading::in_grid(room.grid(), cell), &mut ());
    stepper
}

fn eventually(mut holds: impl FnMut() -> bool) {
    let since = Instant::now();
    while !holds() {
        assert!(since.elapsed() < AMPLE);
        std::thread::sleep(EXIT_POLL);
    }
}

#[test]
fn answers_may_be_untidy() {
    let mut program = shell(r#"printf "\357\273\277E\r\n  e\tonwards \nw \377\nW""#, Duration::MAX);
    assert_eq!(explore(&rectangle(3, 1), &mut program).unwrap().moves(), [Dir::E, Dir::E, Dir::W, Dir::W]);
}

#[test]
fn a_reason_is_kept_short_and_printable() {
    let answer = |line: &str| protocol::answer(at_the_start().robot(), line).unwrap();
    assert_eq!(answer("E  looks \u{1b}new\n"), Move::new(Dir::E).because("looks \\u{1b}new"));
    assert_eq!(answer(&format!("E {}", "ü".repeat(999))), Move::new(Dir::E).because("ü".repeat(200)));
    assert_eq!(answer("E \n"), Move::new(Dir::E));
}

#[test]
fn a_wrong_answer_keeps_the_moves_before_it() {
    for (answer, id) in [
        ("echo N", "tour-into-wall"),
        ("echo NE", "program-gibberish"),
        ("echo East", "program-gibberish"),
        ("echo", "program-gibberish"),
        ("exec cat /dev/zero", "program-long-line"),
        ("exit 0", "program-exited"),
        ("kill -9 $$", "program-killed"),
    ] {
        let stop = failure(&format!("echo E; {answer}"), AMPLE);
        assert_eq!((stop.cause.id(), stop.moves), (id, vec![Dir::E]), "{answer}");
    }
}

#[test]
fn a_crash_shows_the_status_and_the_end_of_standard_error() {
    let message = failure(r#"seq 100000 >&2; printf "\033[31moops\n" >&2; exit 3"#, AMPLE).to_string();
    assert!(message.starts_with("the program exited with status 3 before move 1"), "{message}");
    assert!(message.ends_with("\n  100000\n  \\u{1b}[31moops"), "{message}");
    assert_eq!(message.lines().count(), 13);
}

#[test]
fn silence_ends_the_tour() {
    assert_eq!(failure("exec sleep 600", BRIEF).cause.id(), "program-silent");
    assert_eq!(failure("printf E; exec sleep 600", BRIEF).cause.id(), "program-silent");
}

#[test]
fn pacing_up_and_down_ends_the_tour() {
    let stop = failure("read l; while read l; do echo E; read l; echo W; done", AMPLE);
    assert_eq!((stop.cause.id(), stop.moves.len()), ("walk-endless", 10_100));
}

#[test]
fn a_program_that_never_reads_blocks_nothing() {
    assert_eq!(failure("while :; do echo E; echo W; done", AMPLE).cause.id(), "program-not-reading");
}

#[test]
fn a_missing_or_unrunnable_program_is_named() {
    let refusal = |command| Program::start(command, AMPLE).err().unwrap();
    assert!(refusal("./no-such-robot --fast").to_string().contains("“./no-such-robot”"));
    assert_eq!(refusal(concat!(env!("CARGO_MANIFEST_DIR"), "/Cargo.toml")).id(), "program-cannot-start");
}

#[test]
fn polling_asks_once_and_keeps_the_answer() {
    let mut stepper = at_the_start();
    let mut program = shell("read l; while read l; do echo E $l; done", AMPLE);
    for question in ["at 0,0 facing E free E:1,0", "at 1,0 facing E free E:2,0 W:0,0"] {
        eventually(|| program.is_ready(stepper.robot()));
        assert!(program.is_ready(stepper.robot()));
        assert_eq!(program.decide(stepper.robot()), Ok(Move::new(Dir::E).because(question)));
        stepper.decide(&mut Recording(vec![Dir::E; 2]), &mut ());
        stepper.advance();
        stepper.sense(|cell| SensorReading::in_grid(rectangle(3, 1).grid(), cell), &mut ());
    }
}

#[test]
fn polling_does_not_wait_and_notices_failure() {
    let stepper = at_the_start();
    assert!(!shell("exec sleep 600", AMPLE).is_ready(stepper.robot()));
    for (script, patience, id) in [("exec sleep 600", BRIEF, "program-silent"), ("exit 1", AMPLE, "program-exited")] {
        let mut program = shell(script, patience);
        eventually(|| program.is_ready(stepper.robot()));
        for _ in 0..2 {
            assert_eq!(program.decide(stepper.robot()).unwrap_err().id(), id);
        }
    }
}

#[test]
fn dropping_kills_and_reaps_the_program() {
    let mut program = shell(r#"trap "" TERM; echo E $$; exec sleep 600"#, AMPLE);
    let choice = program.decide(at_the_start().robot()).unwrap();
    let [crate::explore::Note::Says(id)] = choice.notes.as_slice() else { panic!("no process id") };
    // Signal 0 only asks whether the process exists, as a zombie still does.
    let exists =
        || std::process::Command::new("sh").args(["-c", &format!("kill -0 {id}")]).output().unwrap().status.success();
    assert!(exists());
    drop(program);
    eventually(|| !exists());
}
