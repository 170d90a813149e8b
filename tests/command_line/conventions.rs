//! What all subcommands promise: their keys, the smallest inputs, and a reader that stops early.

use crate::sandbox::{GRIDROVER, Reply, Sandbox};

const ROOM_KEYS: &str = "lattice width height cells edges holes sinuosity_cw sinuosity_ccw start heading";
/// Each command that reads a room, with the keys that it promises.
const READERS: [(&str, &[&str]); 6] = [
    ("info room.txt", &[ROOM_KEYS]),
    ("run room.txt -s rover --path -o tour.ron", &[ROOM_KEYS, "strategy steps moves bound path output"]),
    ("solve room.txt -o tour.ron", &[ROOM_KEYS, "steps moves lower_bound optimal output"]),
    ("compare room.txt", &["rows summary"]),
    ("convert room.txt out.map", &[ROOM_KEYS, "output"]),
    ("export room.txt -s dfs -o out.svg", &["steps output"]),
];
const MAKERS: [(&str, &[&str]); 2] = [
    (
        "duel -a blocks --size 9 -s dfs -o out.ron",
        &["rows start heading steps moves offline_steps offline_moves output"],
    ),
    ("generate --kind cave --size 9 --seed 1 -o out.ron", &[ROOM_KEYS, "output"]),
];

#[test]
fn json_is_one_object_with_the_promised_keys_even_for_one_cell() {
    for room in [".\n", "...\n.#.\n...\n"] {
        let sandbox = Sandbox::with(&[("room.txt", room)]);
        for (words, keys) in READERS.into_iter().chain(MAKERS) {
            let report = sandbox.call_with(words, &["--json"]).json(0);
            assert!(keys.join(" ").split(' ').all(|key| report.get(key).is_some()), "{words}: {report}");
        }
    }
}

#[test]
fn an_empty_file_is_bad_input() {
    let sandbox = Sandbox::with(&[("room.txt", "")]);
    for (words, _) in READERS {
        let reply = sandbox.call(words);
        assert!(reply.code == Some(1) && reply.err.contains("room.txt: the file is empty"), "{words}: {reply:?}");
    }
    assert_eq!(sandbox.file_count(), 1);
}

#[test]
fn a_closed_pipe_is_no_failure() {
    let sandbox = Sandbox::with(&[("room.txt", "..\n")]);
    for (words, _) in READERS.into_iter().chain(MAKERS) {
        let (_, writer) = std::io::pipe().unwrap();
        let reply = Reply::from(sandbox.command(GRIDROVER, words, &[]).stdout(writer).output().unwrap());
        assert!(reply.code == Some(0) && reply.err.is_empty(), "{words}: {reply:?}");
    }
}

#[test]
fn a_tour_does_not_replace_a_room() {
    let sandbox = Sandbox::with(&[("room.txt", "..\n")]);
    for words in ["run room.txt -s dfs --json -o", "solve room.txt --json -o"] {
        sandbox.call_with(words, &["room.txt"]).assert_refused(2, "saved as .ron");
    }
    assert_eq!(sandbox.text("room.txt"), "..\n");
}
