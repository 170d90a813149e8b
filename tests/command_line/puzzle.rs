//! `gridrover puzzle`.

use serde_json::json;

use crate::sandbox::{Sandbox, hall, in_project, pick};

const PLAN: &str = "?..?.\n.....\nS....\n..?..\n";

#[test]
fn a_plan_has_the_same_par_however_it_is_saved() {
    let forms = [
        ("plain.txt", PLAN.to_owned()),
        ("notepad.txt", format!("\u{feff}{}\r\n", PLAN.replace('\n', " \r\n"))),
        ("titled.txt", format!("My first puzzle?\n\n{PLAN}")),
        ("spaced.txt", "? . . ? .\n. . . . .\nS . . . .\n. . ? . .\n".to_owned()),
        ("walled.txt", "#######\n#?..?.#\n#.....#\n#S....#\n#..?..#\n#######\n".to_owned()),
        ("sheet.csv", "?;0;0;?;0\n0;0;0;0;0\nS;0;0;0;0\n0;0;?;0;0\n".to_owned()),
        ("level.ron", std::fs::read_to_string(in_project("tests/fixtures/levels/doubt-4.ron")).unwrap()),
    ];
    let sandbox = Sandbox::new();
    for (name, text) in forms {
        sandbox.write(name, &text);
        let puzzle = sandbox.call(&format!("puzzle {name} --json")).json(0);
        assert_eq!(pick(&puzzle, "par first_moves rooms unknown"), json!([0, "S", 8, null]), "{name}");
    }
}

#[test]
fn a_row_of_nothing_but_doubt_is_no_title() {
    let sandbox = Sandbox::with(&[("plan.txt", "???\n...\nS..\n???\n")]);
    assert_eq!(sandbox.call("puzzle plan.txt --json").json(0)["rows"], json!(["???", "...", "S..", "???"]));
}

#[test]
fn other_lattices_write_their_moves_with_spaces_and_the_first_answer_is_named() {
    let sandbox = Sandbox::with(&[("hex.txt", "S.\n..\n"), ("asked.txt", "S?\n")]);
    assert_eq!(sandbox.call("puzzle hex.txt --lattice hex --json").json(0)["first_moves"], "E SE");
    let asked = sandbox.call("puzzle asked.txt --measure --json").json(0);
    assert_eq!(pick(&asked, "par rooms idle"), json!([0, 2, [[1, 0]]]));
    assert_eq!(asked["first_moves"] == "", asked["first_walls"] == json!([[1, 0]]));
}

#[test]
fn a_generated_puzzle_is_saved_and_solved_again_with_the_same_result() {
    let sandbox = Sandbox::new();
    for (kind, keys) in [("map", "par first_moves"), ("doubt", "par first_moves rooms"), ("trap", "best_loss stars")] {
        let made = sandbox.call(&format!("puzzle --generate --kind {kind} --grade 2 --seed 7 -o p.ron --json")).json(0);
        let read = sandbox.call("puzzle p.ron --measure --json").json(0);
        let keys = format!("kind rows grade {keys}");
        assert_eq!((pick(&made, &keys), &made["grade"]), (pick(&read, &keys), &json!(2)));
    }
}

#[test]
fn what_is_no_puzzle_is_refused_with_its_cause() {
    let many = "S....\n?????\n?????\n???..\n";
    let sandbox = Sandbox::with(&[
        ("plan.txt", PLAN),
        ("large.txt", &hall(9, 8)),
        ("many.txt", many),
        ("walls.txt", "S#?\n...\n"),
    ]);
    sandbox.call("puzzle large.txt").assert_refused(1, "at most 64 cells, and this room has 72");
    sandbox.call("puzzle many.txt").assert_refused(1, "at most 12 cells in doubt");
    sandbox.call("puzzle plan.txt --battery 30").assert_refused(1, "cannot have a battery");
    sandbox.call("puzzle --generate --grade 6").assert_refused(2, "--grade");
    sandbox.call("run walls.txt").assert_refused(1, "“?”");
}
