//! `gridrover solve`.

use serde_json::{Value, json};

use crate::sandbox::{Sandbox, hall, pick};

const ODD_SQUARE: &str = "...\n...\n...\n";

/// The time limit is out of reach, so the search ends by itself.
fn solved(rows: &str, lattice: &str) -> Value {
    let reply = Sandbox::with(&[("room.txt", rows)])
        .call_with("solve room.txt --json --time-limit 1e300 --lattice", &[lattice]);
    assert_eq!(reply.err, "");
    reply.json(0)
}

#[test]
fn reports_the_tour_with_its_bound() {
    let result = solved(ODD_SQUARE, "square");
    assert_eq!(pick(&result, "cells steps lower_bound optimal hamiltonian"), json!([9, 10, 10, true, false]));
    assert_eq!(result["moves"].as_str().unwrap().len(), 10);
}

#[test]
fn solves_other_lattices() {
    assert_eq!(solved(ODD_SQUARE, "hex")["steps"], 9);
    assert_eq!(solved("...\n...\n", "triangle")["steps"], 6);
    assert_eq!(solved("..\n..\n\n..\n..\n", "cube")["hamiltonian"], true);
}

#[test]
fn one_cell_takes_no_step() {
    assert_eq!(pick(&solved(".\n", "square"), "steps moves optimal"), json!([0, "", true]));
}

#[test]
fn any_limit_gives_a_tour() {
    let sandbox = Sandbox::with(&[("hall.txt", &hall(100, 100))]);
    for limit in ["0", "0.001", "1e300"] {
        let result = sandbox.call_with("solve hall.txt --json --time-limit", &[limit]).json(0);
        assert!(result["steps"].as_u64().unwrap() >= 10_000);
    }
}

#[test]
fn a_limit_that_is_no_time_is_a_wrong_call() {
    for limit in ["NaN", "-1", "-inf", "soon", ""] {
        Sandbox::new().call_with("solve garden --time-limit", &[limit]).assert_refused(2, "0 or more");
    }
}

#[test]
fn a_saved_tour_reads_back_and_is_called_optimal_only_if_that_is_proven() {
    let sandbox = Sandbox::with(&[("odd.txt", ODD_SQUARE)]);
    sandbox.call("generate --kind cave --size 150 --seed 1 -o cave.txt").text(0);
    for (words, is_optimal, author) in [
        ("odd.txt --start 1,1 --time-limit 1e300", true, "\"optimal\""),
        ("cave.txt --time-limit 0", false, "\"offline\""),
    ] {
        let result = sandbox.call_with(&format!("solve {words} --json -o"), &["best tour.ron"]).json(0);
        assert!(result["optimal"] == is_optimal && sandbox.text("best tour.ron").contains(author), "{words}");
        assert_eq!(sandbox.call_with("info --json", &["best tour.ron"]).json(0)["start"], result["start"]);
        sandbox.call_with("export -o best.svg", &["best tour.ron"]).text(0);
        assert!(sandbox.text("best.svg").contains("Tour with the map known"));
    }
}

#[test]
fn a_missing_file_is_bad_input() {
    Sandbox::new().call("solve absent.txt").assert_refused(1, "absent.txt");
}
