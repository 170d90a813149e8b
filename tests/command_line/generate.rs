//! `gridrover generate` as a user calls it.

use crate::sandbox::{Sandbox, pick};

#[test]
fn every_kind_on_every_lattice_reads_back_as_it_was_reported() {
    let sandbox = Sandbox::new();
    let json = |words: &str| sandbox.call(words).json(0);
    for kind in ["simple", "flat", "cave", "maze", "winding", "scatter"] {
        for (lattice, file) in [("square", "a.map"), ("hex", "a.ron"), ("triangle", "a.txt"), ("cube", "a.ron")] {
            let made = json(&format!("generate --kind {kind} --size 20 --seed 5 --lattice {lattice} -o {file} --json"));
            let read = json(&format!("info {file} --lattice {lattice} --json"));
            let keys = "lattice cells edges holes start heading";
            assert_eq!(pick(&made, keys), pick(&read, keys), "{kind} {lattice}");
            assert_eq!((&made["kind"], &read["left_out"]), (&kind.into(), &0.into()));
        }
    }
}

#[test]
fn a_levels_description_is_the_command_that_makes_it_again() {
    let sandbox = Sandbox::new();
    sandbox.call("generate --kind winding --size 30 --seed 18446744073709551615 --width 4 -o first.ron");
    let first = sandbox.text("first.ron");
    let words = first.split('"').find_map(|text| text.strip_prefix("gridrover ")).unwrap();
    sandbox.call(&format!("{words} -o second.ron"));
    assert_eq!(first, sandbox.text("second.ron"));
}

#[test]
fn a_wrong_call_names_its_cause_and_writes_nothing() {
    for (flags, cause) in [
        ("--kind maze --size 4097 -o a.ron", "4..=4096"),
        ("--kind maze --size 9 --width 5 -o a.ron", "the widest that does is 4"),
        ("--kind cave --size 9 --width 2 -o a.ron", "only mazes and winding rooms"),
        ("--kind castle --size 9 -o a.ron", "scatter"),
        ("--kind cave --size 9 -o a.pdf", ".ron"),
    ] {
        let sandbox = Sandbox::new();
        sandbox.call(&format!("generate {flags}")).assert_refused(2, cause);
        assert_eq!(sandbox.file_count(), 0);
    }
}
