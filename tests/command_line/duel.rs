//! `gridrover duel`.

use serde_json::Value;

use crate::sandbox::{GRIDROVER, Sandbox, pick};

/// Walks the moves under `key` over the rows, and returns their number if they are a tour.
fn tour_length(duel: &Value, key: &str) -> Option<usize> {
    let letters = |row: &Value| row.as_str().unwrap().bytes().collect::<Vec<_>>();
    let mut rows: Vec<_> = duel["rows"].as_array().unwrap().iter().map(letters).collect();
    let start = [0, 1].map(|axis| duel["start"][axis].as_u64().unwrap() as usize);
    let [mut x, mut y] = start;
    let moves = duel[key].as_str().unwrap();
    for letter in moves.chars() {
        let (dx, dy) = [(0, -1), (1, 0), (0, 1), (-1, 0)]["NESW".find(letter)?];
        x = x.checked_add_signed(dx)?;
        y = y.checked_add_signed(dy)?;
        *rows.get_mut(y)?.get_mut(x).filter(|cell| **cell != b'#')? = b'o';
    }
    ([x, y] == start && rows.concat().iter().all(|cell| b"#o".contains(cell))).then_some(moves.len())
}

#[test]
fn both_tours_are_real_and_the_saved_room_gives_the_same_walk() {
    let sandbox = Sandbox::new();
    for (adversary, size, least) in [("corridor", 2000, 1.996), ("blocks", 600, 7.0 / 6.0)] {
        let duel = sandbox
            .call(&format!("duel --adversary {adversary} --size {size} -s smart-dfs --json -o room.ron"))
            .json(0);
        let [steps, optimum] = ["moves", "offline_moves"].map(|key| tour_length(&duel, key).unwrap());
        assert_eq!([&duel["steps"], &duel["offline_steps"]], [steps, optimum]);
        assert!((duel["ratio"].as_f64().unwrap() - steps as f64 / optimum as f64).abs() < 1e-12);
        assert!(steps as f64 / optimum as f64 >= least && duel["cells"].as_u64().unwrap() >= size);
        let run = sandbox.call("run room.ron -s smart-dfs --json").json(0);
        let keys = "moves start heading cells holes";
        assert_eq!(pick(&run, keys), pick(&duel, keys));
    }
}

#[test]
fn people_get_a_picture_and_the_ratio() {
    let text = Sandbox::new().call("duel --adversary corridor --size 30 --strategy smart-dfs").out;
    assert!(text.contains(".>............") && text.contains("Ratio      1.7500"), "{text}");
}

#[test]
fn a_wrong_call_is_refused_before_the_duel() {
    for (flags, hint) in [
        ("--adversary corridor --size 0", "20000"),
        ("--adversary blocks --size 20001", "20000"),
        ("--adversary maze --size 9", "corridor, blocks"),
        ("--adversary blocks --size 9 -o room.doc", "doc"),
    ] {
        Sandbox::new().call(&format!("duel --strategy dfs {flags}")).assert_refused(2, hint);
    }
}

#[test]
fn an_interrupted_walk_is_reported_with_its_room() {
    // This program prints its version, which is no move, and ends.
    let reply =
        Sandbox::new().call_program("duel --adversary blocks --size 50 --json", &format!("\"{GRIDROVER}\" --version"));
    let duel = reply.json(1);
    assert!(reply.err.starts_with("error: the program answered"), "{reply:?}");
    assert!(duel["complete"] == false && duel["ratio"].is_null() && duel["moves"] == "", "{duel}");
    assert!(tour_length(&duel, "offline_moves").unwrap() >= 50);
}
