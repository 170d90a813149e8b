//! `gridrover worst`.

use serde_json::json;

use crate::sandbox::{Sandbox, in_project, pick};

#[test]
fn it_has_the_keys_of_duel_and_saves_a_room_that_shows_the_same() {
    let sandbox = Sandbox::new();
    let worst = sandbox.call("worst -s dfs --cells 4 --time-limit 600 -o worst.ron --json").json(0);
    let duel = sandbox.call("duel -a blocks --size 9 -s dfs --json").json(0);
    assert!(duel.as_object().unwrap().keys().all(|key| worst.get(key).is_some()));
    assert_eq!(pick(&worst, "cells steps offline_steps ratio error exhaustive"), json!([4, 6, 4, 1.5, null, true]));
    assert_eq!(sandbox.call("run worst.ron -s dfs --json").json(0)["moves"], worst["moves"]);
    assert!(sandbox.call("worst -s rover --time-limit 0").text(0).contains("no proof"));
}

#[test]
fn a_wrong_call_or_a_missing_program_is_no_finding() {
    let sandbox = Sandbox::new();
    sandbox.call("worst").assert_refused(2, "--strategy");
    sandbox.call("worst -s dfs --cells 101").assert_refused(2, "2..=100");
    sandbox.call("worst --program no-such-robot").assert_refused(1, "cannot find the program");
}

#[test]
#[ignore = "needs python3"]
fn a_program_is_searched_too() {
    let program = format!("python3 '{}'", in_project("examples/depth_first.py"));
    let worst = Sandbox::new().call_program("worst --cells 2 --time-limit 600 --json", &program).json(0);
    assert_eq!(pick(&worst, "steps exhaustive"), json!([2, true]));
}
