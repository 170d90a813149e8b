//! `--battery`, in every command that takes it.

use serde_json::json;

use crate::sandbox::{Sandbox, pick};

const LINE: (&str, &str) = ("line.txt", "...>..\n");

#[test]
fn run_counts_trips_and_cells_out_of_reach_and_shows_no_bound() {
    let sandbox = Sandbox::with(&[LINE]);
    let keys = "battery trips out_of_reach steps ratio bound";
    assert_eq!(
        pick(&sandbox.call("run line.txt -s dfs --battery 4 --json").json(0), keys),
        json!([4, 2, 1, 8, 1.6, null])
    );
    let without = sandbox.call("run line.txt -s dfs --json").json(0);
    assert_eq!(pick(&without, "battery trips out_of_reach bound"), json!([null, null, 0, 10]));
    let text = sandbox.call("run line.txt --battery 4").text(0).to_owned();
    assert!(
        text.contains("4 steps, 1 cell out of reach") && text.contains("No bound is proven with a battery"),
        "{text}"
    );
}

#[test]
fn a_saved_tour_and_a_converted_level_keep_their_battery_until_a_flag_replaces_it() {
    let sandbox = Sandbox::with(&[LINE]);
    sandbox.call("solve line.txt --battery 4 -o tour.ron").text(0);
    assert_eq!(
        pick(&sandbox.call("export tour.ron -o tour.svg --json").json(0), "battery trips steps"),
        json!([4, 2, 8])
    );
    sandbox.call("convert line.txt level.ron --battery 5").text(0);
    for (flag, expected) in
        [("", json!([5, 1, 3])), (" --battery 6", json!([6, 0, 3])), (" --battery none", json!([null, 0, 3]))]
    {
        let result = sandbox.call(&format!("info level.ron --json{flag}")).json(0);
        assert_eq!(pick(&result, "battery out_of_reach farthest"), expected);
    }
    assert!(sandbox.call("convert level.ron level.txt").err.contains("does not hold the battery"));
}

#[test]
fn solve_proves_a_small_room_and_bounds_a_larger_one() {
    let sandbox = Sandbox::new();
    assert_eq!(
        pick(&sandbox.call("solve c27 --json").json(0), "steps lower_bound optimal trips"),
        json!([28, 28, true, 2])
    );
    let flat = sandbox.call("solve flat --battery 120 --time-limit 0 --json").json(0);
    assert!(
        flat["cells"].as_u64() < flat["lower_bound"].as_u64() && flat["lower_bound"].as_u64() < flat["steps"].as_u64()
    );
}

#[test]
fn compare_duel_and_worst_take_it_too() {
    let sandbox = Sandbox::with(&[LINE]);
    let compared = sandbox.call("compare line.txt --generate cave --size 12 --seeds 1 --battery 4 --json").json(0);
    for row in compared["rows"].as_array().unwrap() {
        assert!(row["battery"] == 4 && row["trips"].is_u64() && row["bound"].is_null(), "{row}");
    }
    for command in ["duel -a corridor --size 12", "duel -a blocks --size 12", "worst -s dfs --cells 5"] {
        let result = sandbox.call(&format!("{command} --battery 6 --json")).json(0);
        assert_eq!(pick(&result, "battery complete offline_optimal"), json!([6, true, true]), "{command}");
        assert!(result["steps"].as_u64() >= result["offline_steps"].as_u64());
    }
}

#[test]
fn a_size_that_no_battery_has_is_a_wrong_call() {
    for size in ["0", "1", "-4", "2.5", "full", "", "1000000001"] {
        Sandbox::new().call_with("run flat --battery", &[size]).assert_refused(2, "from 2 to 1000000000");
    }
}

#[test]
#[ignore = "needs python3"]
fn a_program_that_knows_no_battery_walks_the_tour_of_dfs() {
    let sandbox = Sandbox::with(&[("robot.py", include_str!("../../examples/depth_first.py"))]);
    let own = sandbox.call_program("run flat --battery 60 --json", "python3 robot.py").json(0);
    assert_eq!(own["moves"], sandbox.call("run flat --battery 60 --json -s dfs").json(0)["moves"]);
}
