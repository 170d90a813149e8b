//! `--script`, with the real sandbox.

use serde_json::json;

use crate::sandbox::{Sandbox, hall, in_project, pick};

const DFS: &str = include_str!("../fixtures/exercises/anywhere.py");

#[test]
fn a_script_works_wherever_a_program_does_and_prints_beside_the_json() {
    let noisy = format!("print('{{\\x1b[2J', 1)\n{DFS}");
    let sandbox = Sandbox::with(&[("dfs.py", &noisy), ("hall.txt", &hall(4, 3))]);
    let reply = sandbox.call("run hall.txt --script dfs.py --json -o tour.ron");
    assert_eq!(pick(&reply.json(0), "strategy steps bound"), json!(["dfs.py", 22, null]));
    assert_eq!(reply.err, "{\\u{1b}[2J 1\n");
    assert!(sandbox.text("tour.ron").contains("strategy: \"script\""));
    let duel = |who: &str| sandbox.call(&format!("duel -a corridor --size 40 {who} --json")).json(0)["moves"].clone();
    assert_eq!(duel("--script dfs.py"), duel("-s dfs"));
    let rows = sandbox.call("compare hall.txt -s dfs --script dfs.py --json").json(0)["rows"].clone();
    assert_eq!(pick(&rows[1], "strategy steps"), json!(["dfs.py", 22]));
    assert_eq!(
        pick(&sandbox.call("export hall.txt --script dfs.py -o a.svg --json").json(0), "strategy steps"),
        json!(["script", 22])
    );
    sandbox.call("run hall.txt --script none.py").assert_refused(1, "none.py");
    sandbox.call("run hall.txt --script dfs.py -s dfs").assert_refused(2, "--script");
}

#[test]
fn whatever_a_script_does_ends_with_a_message() {
    let sandbox = Sandbox::with(&[("hall.txt", &hall(4, 3))]);
    let nested = "(".repeat(45_000) + &")".repeat(45_000);
    for (source, patience, expected) in [
        (
            "move('E')\nwhile True:\n    try:\n        n = len(exits())\n    except:\n        pass",
            1,
            &["line 2: the script ran for 1 s"][..],
        ),
        // One operation, which Monty cannot interrupt.
        ("3 ** 200_000_000", 1, &["the script ran for 1 s"]),
        ("a = []\nwhile True:\n    a.append('x' * 10_000_000)", 600, &["too much memory"]),
        ("a = [0] * 10 ** 12", 600, &["line 1: the script takes too much memory"]),
        ("while True:\n    print('spam' * 50)", 600, &["line 2: the script prints"]),
        (&nested, 600, &["line 1", "Python broke down"]),
        ("open('hall.txt', 'w').write('')", 600, &["line 1: a script has no files"]),
    ] {
        sandbox.write("bad.py", source);
        let report = sandbox.call(&format!("run hall.txt --script bad.py --patience {patience} --json")).json(1);
        assert!(
            expected.iter().any(|part| report["error"].as_str().unwrap().contains(part)),
            "{expected:?}: {}",
            report["error"]
        );
    }
    assert_eq!(sandbox.text("hall.txt"), hall(4, 3));
}

#[test]
fn worst_shrinks_a_scripts_failure_and_names_its_line() {
    let sandbox = Sandbox::with(&[("fork.py", "while True:\n    assert len(exits()) < 3\n    move(exits()[0])")]);
    let report = sandbox.call("worst --script fork.py --time-limit 600 --json").json(1);
    assert_eq!(pick(&report, "cells complete exhaustive ratio"), json!([4, false, true, null]));
    assert!(report["error"].as_str().unwrap().starts_with("line 2: AssertionError"));
}

#[test]
fn a_search_gives_up_on_a_tour_that_crawls_without_end() {
    let sandbox = Sandbox::with(&[(
        "slow.py",
        "while True:\n    for n in range(100_000): pass\n    move('back' if free('back') else exits()[0])",
    )]);
    let report = sandbox.call("worst --script slow.py --cells 3 --patience 1 --time-limit 600 --json").json(1);
    assert!(report["steps"].as_u64() < Some(10_000) && report["cells"] == 3, "{report}");
}

#[test]
fn check_runs_the_scripts_that_were_handed_in() {
    let report =
        Sandbox::new().call_with("check --json", &[&in_project("tests/fixtures/homework/teacher-2.ron")]).json(0);
    let entry = &report["entries"][0];
    assert_eq!(pick(entry, "name script"), json!(["Pupil Ö", "while True:\n    move(exits()[0])\n"]));
    let notes = entry["notes"].to_string();
    assert!(notes.contains("tour of room 2 is not the one") && notes.contains("in room 1 the script fails"), "{notes}");
}

#[test]
#[ignore = "needs python3"]
fn cpython_walks_the_same_tour_with_the_benchmarks_script() {
    let script = include_str!("../../benches/python/depth_first_script.py");
    let sandbox = Sandbox::with(&[("script.py", script), ("robot.py", include_str!("../../assets/python/robot.py"))]);
    let moves = |flags: &[&str]| sandbox.call_with("run gallery --patience 600 --json", flags).json(0)["moves"].clone();
    assert_eq!(moves(&["--script", "script.py"]), moves(&["--program", "python3 script.py"]));
}
