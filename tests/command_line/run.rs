//! `gridrover run` with the built-in strategies.

use serde_json::json;

use crate::sandbox::{Sandbox, hall, pick};

const CORRIDOR: (&str, &str) = ("corridor.txt", ">.....\n......\n......\n");
const RING: (&str, &str) = ("ring.txt", ">..\n.#.\n...\n");

#[test]
fn json_has_the_room_the_tour_and_the_bound() {
    let report = Sandbox::with(&[RING]).call("run ring.txt --strategy cell-explore --json").json(0);
    let expected = json!({
        "lattice": "square", "width": 3, "height": 3, "cells": 8, "edges": 16, "holes": 1,
        "sinuosity_cw": 0, "sinuosity_ccw": 0, "start": [0, 0], "heading": "E",
        "strategy": "cell-explore", "hand": "left", "complete": true, "error": null, "bound": 17,
    });
    for (key, value) in expected.as_object().unwrap() {
        assert_eq!(report.get(key), Some(value), "{key}");
    }
    // The cell below the start is reserved, so the robot turns round in front of it.
    assert_eq!((&report["moves"], &report["steps"]), (&json!("EESSWWEENNWWSN"), &json!(14)));
    assert_eq!(report.get("path"), None);
}

#[test]
fn people_see_the_bound_filled_in_or_why_there_is_none() {
    let sandbox = Sandbox::with(&[CORRIDOR, RING]);
    let text = sandbox.call("run corridor.txt -s smart-dfs").out;
    for part in ["Steps S      22\n", "S/C          1.2222\n", "C + E/2 − 3 = 18 + 18/2 − 3 = 24\n"] {
        assert!(text.contains(part), "{text}");
    }
    assert!(sandbox.call("run ring.txt -s smart-dfs").out.contains("needs a room without holes"));
    assert_eq!(sandbox.call("run ring.txt -s smart-dfs --json").json(0).get("bound"), Some(&json!(null)));
}

#[test]
fn the_path_is_every_cell_walked_and_changes_no_other_key() {
    // Windows allows no quotation mark in a file's name.
    let odd_name = if cfg!(windows) { "a 'b'.txt" } else { "a \"b\".txt" };
    let sandbox = Sandbox::with(&[(odd_name, "#.>\n"), ("floors.txt", ">\n\n.\n")]);
    for (file, lattice, path) in [
        (odd_name, "square", json!([[2, 0], [1, 0], [2, 0]])),
        ("floors.txt", "cube", json!([[0, 0, 0], [0, 0, 1], [0, 0, 0]])),
    ] {
        let mut plain = sandbox.call_with("run -s dfs --json --lattice", &[lattice, file]).json(0);
        plain["path"] = path;
        assert_eq!(sandbox.call_with("run -s dfs --json --path --lattice", &[lattice, file]).json(0), plain);
    }
    assert!(sandbox.call_with("run -s dfs --path", &[odd_name]).out.ends_with("\n\n2,0\n1,0\n2,0\n"));
}

#[test]
fn one_cell_takes_no_step() {
    let report = Sandbox::with(&[("cell.txt", ">\n")]).call("run cell.txt -s dfs --json --path").json(0);
    assert_eq!(pick(&report, "steps moves path"), json!([0, "", [[0, 0]]]));
}

#[test]
fn the_mirror_keeps_the_other_hand_on_the_wall() {
    let sandbox = Sandbox::with(&[("fork.txt", ".v.\n")]);
    assert_eq!(sandbox.call("run fork.txt -s dfs --json").json(0)["moves"], "EWWE");
    assert_eq!(sandbox.call("run fork.txt -s dfs --mirror --json").json(0)["moves"], "WEEW");
}

#[test]
fn a_saved_tour_holds_its_room_and_start() {
    let sandbox = Sandbox::with(&[CORRIDOR]);
    let first = sandbox.call("run corridor.txt -s smart-dfs --start 5,2 --json -o tour.ron").json(0);
    let saved = sandbox.text("tour.ron");
    assert!(saved.contains(first["moves"].as_str().unwrap()) && saved.contains("\"smart-dfs\""), "{saved}");
    assert_eq!(sandbox.call("run tour.ron -s smart-dfs --json -o tour.ron --force").json(0), first);
}

#[test]
fn bad_input_exits_with_1_and_a_wrong_call_with_2() {
    let sandbox = Sandbox::with(&[RING]);
    for (call, code, cause) in [
        ("run missing.txt -s dfs", 1, "missing.txt"),
        ("run ring.txt -s dfs --start 1,1", 1, "1,1"),
        ("run ring.txt -s cell-explore --lattice hex", 1, "hexagons"),
        ("run ring.txt -s bfs", 2, "smart-dfs"),
        ("run ring.txt -s dfs --program robot", 2, "--program"),
        ("run ring.txt --program robot --mirror", 2, "--mirror"),
        ("run ring.txt --program robot --patience 0", 2, "seconds"),
        ("run ring.txt --program robot --patience NaN", 2, "seconds"),
    ] {
        sandbox.call(call).assert_refused(code, cause);
    }
}

#[test]
#[ignore = "walks 16 million cells"]
fn a_room_of_4096_by_4096_is_explored() {
    let sandbox = Sandbox::with(&[("hall.txt", &hall(4096, 4096))]);
    assert_eq!(sandbox.call("run hall.txt -s dfs --json").json(0)["steps"], 2 * 4096 * 4096 - 2);
}
