//! `info` and `convert`: stored files stay readable, real maps give their figures, and limits hold.

use std::fs;

use serde_json::{Value, json};

use crate::sandbox::{Reply, Sandbox, in_project, pick, real_map};

fn fixture(name: &str) -> String {
    in_project(&format!("tests/fixtures/{name}"))
}

fn call_info(file: &str, flags: &str) -> Reply {
    Sandbox::new().call_with(&format!("info --json {flags}"), &[file])
}

/// The values of some keys of `info`.
fn info(file: &str, flags: &str, keys: &str) -> Value {
    pick(&call_info(file, flags).json(0), keys)
}

#[test]
fn files_of_version_1_are_read_and_written_as_they_always_were() {
    let kitchen = json!(["square", 13, 20, 1, [1, 0], "E"]);
    let ring = json!(["hex", 6, 24, 1, [1, 0], "SE"]);
    let sandbox = Sandbox::new();
    for (name, figures) in [
        ("levels/square.ron", &kitchen),
        ("levels/square.txt", &kitchen),
        ("levels/square.map", &kitchen),
        ("levels/square.csv", &kitchen),
        ("levels/hex.ron", &ring),
        ("levels/hex.png", &ring),
        ("levels/triangle.ron", &json!(["triangle", 6, 6, 0, [0, 0], "SE"])),
        ("levels/cube.ron", &json!(["cube", 5, 20, 0, [1, 0, 1], "W"])),
        ("tours/square.ron", &json!(["square", 5, 10, 0, [0, 0], "E"])),
        ("tours/hex.ron", &ring),
    ] {
        let file = fixture(name);
        let copy = &name.replace('/', "-");
        sandbox.call_with("convert", &[&file, copy]).text(0);
        for file in [&file, copy] {
            let report = sandbox.call_with("info --json", &[file]).json(0);
            assert_eq!(&pick(&report, "lattice cells edges holes start heading"), figures, "{name}");
        }
        // The packing of a PNG may change.
        if let Ok(text) = fs::read_to_string(&file) {
            assert_eq!(sandbox.text(copy), text.replace("\r\n", "\n"), "{name}");
        }
    }
}

#[test]
fn flags_move_the_start_and_the_user_hears_what_is_left_out() {
    let file = fixture("levels/square.ron");
    assert!(call_info(&file, "").err.contains("2 free cells cannot be reached"));
    assert_eq!(info(&file, "--start 6,1 --heading n", "cells heading left_out"), json!([2, "N", 13]));
    assert_eq!(info(&file, "--lattice hex", "lattice sinuosity_cw"), json!(["hex", null]));
    call_info(&file, "--start -1,0").assert_refused(1, "the start -1,0 lies outside the grid");
    call_info(&file, "--start 1").assert_refused(2, "whole numbers");
    call_info(&file, "--cell-size 0").assert_refused(2, "--cell-size");
    call_info("nowhere", "").assert_refused(1, "nowhere: there is no such file");
}

#[test]
fn the_id_of_a_built_in_level_stands_for_its_file() {
    assert_eq!(info("garden", "", "name lattice"), json!(["Garden", "square"]));
    assert_eq!(info("garden", "--lattice hex", "lattice"), json!(["hex"]));
}

#[test]
fn a_ros_maps_cell_size_is_told_in_millimetres() {
    let sandbox = Sandbox::with(&[
        ("lab.yaml", "image: lab.pgm\nresolution: 0.05\nfree_thresh: 0.196\n"),
        ("lab.pgm", &format!("P2\n110 111\n255\n{}", "255 ".repeat(110 * 111))),
    ]);
    let reply = sandbox.call("info lab.yaml --json");
    assert!(reply.json(0)["width"] == 55 && reply.err.contains("2 pixels or 100 mm wide"), "{reply:?}");
}

#[test]
fn convert_tells_what_a_format_loses_and_refuses_what_it_cannot_hold() {
    let sandbox = Sandbox::new();
    let convert = |from, to| sandbox.call_with("convert", &[&fixture(from), to]);
    let told = convert("tours/hex.ron", "a.map").err;
    assert!(["the lattice", "the start", "its moves"].iter().all(|loss| told.contains(loss)), "{told}");
    sandbox.call_with("convert --one-part", &[&fixture("levels/square.ron"), "a.TXT"]).text(0);
    assert_eq!(sandbox.text("a.TXT"), "#>...##\n..#..##\n.....##\n");
    convert("levels/cube.ron", "a.png").assert_refused(1, "holds one floor");
    convert("levels/cube.ron", "a.doc").assert_refused(2, "choose from .ron");
    convert("levels/cube.ron", "no/a.ron").assert_refused(1, "not saved");
}

/// Runs the program after some shell commands that set limits.
#[cfg(target_os = "linux")]
fn limited(sandbox: &Sandbox, limits: &str, words: &str) -> Reply {
    sandbox.run("sh", "-c", &[&format!("{limits}; exec \"$0\" {words}"), crate::sandbox::GRIDROVER])
}

#[test]
#[cfg(target_os = "linux")]
fn a_save_that_fails_or_is_killed_halfway_keeps_the_old_file() {
    let old = "(version: 1, rows: [\"..\"])";
    let sandbox = Sandbox::with(&[("large.txt", &crate::sandbox::hall(100, 100)), ("old.ron", old)]);
    limited(&sandbox, "trap '' XFSZ; ulimit -f 1", "convert large.txt old.ron").assert_refused(1, "not saved");
    assert_eq!(sandbox.file_count(), 2);
    // Unless it is ignored, the signal kills the process in the middle of writing.
    assert_eq!(limited(&sandbox, "ulimit -c 0; ulimit -f 1", "convert large.txt old.ron").code, None);
    assert_eq!(sandbox.text("old.ron"), old);
}

#[test]
#[cfg(target_os = "linux")]
fn a_tour_is_printed_even_if_saving_it_fails() {
    let sandbox = Sandbox::with(&[("room.txt", "..\n")]);
    for words in ["run room.txt -s dfs --json -o tour.ron", "solve room.txt --json -o tour.ron"] {
        let report = limited(&sandbox, "trap '' XFSZ; ulimit -f 0", words).json(1);
        assert_eq!((pick(&report, "steps moves"), report.get("output")), (json!([2, "EW"]), None));
    }
}

#[test]
#[cfg(target_os = "linux")]
fn enormous_promises_and_endless_files_are_refused_within_two_gigabytes() {
    let sandbox = Sandbox::new();
    let refuse = |file, cause| limited(&sandbox, "ulimit -v 2000000", &format!("info {file}")).assert_refused(1, cause);
    for (content, message) in [
        ("type octile\nheight 60000\nwidth 60000\nmap\n.".to_owned(), "too large"),
        ("P5\n60000 60000\n255\n".to_owned(), "too large"),
        (format!("(version: 1, rows: {}", "[".repeat(1 << 20)), "nested"),
        ("image: /dev/zero\nresolution: 1\nfree_thresh: 0.2".to_owned(), "not an ordinary file"),
    ] {
        sandbox.write("large", &content);
        refuse("large", message);
    }
    refuse("/dev/zero", "larger than the limit");
}

#[test]
#[ignore = "slow: 16 million cells in each format"]
fn a_room_of_4096_by_4096_passes_through_every_format() {
    let text = format!("{}\n{}.\n", ".".repeat(4096), "#".repeat(4095)).repeat(2048);
    let sandbox = Sandbox::with(&[("a.txt", &text)]);
    for pair in ["a.txt", "b.ron", "c.map", "d.png", "e.csv", "f.txt"].windows(2) {
        assert_eq!(sandbox.call_with("convert --json", pair).json(0)["cells"], 4097 * 2048);
    }
    assert!(sandbox.text("f.txt") == text);
}

#[test]
#[ignore = "needs the real maps in ../shared/maps"]
fn real_maps_give_their_figures() {
    let table = fs::read_to_string(real_map("expected.tsv")).unwrap();
    assert!(table.lines().count() > 20);
    for line in table.lines().skip(1) {
        let fields: Vec<_> = line.split('\t').collect();
        let file = real_map(fields[0]);
        // The table follows depot's `free_thresh`, which frees the grey of unknown space.
        let flags = if fields[0] == "ros/depot.yaml" { "--cell-size 1 --threshold 0.25" } else { "--cell-size 1" };
        if fields[1] == "0" {
            call_info(&file, flags).assert_refused(1, "no free cell");
        } else {
            let expected = format!("[{},[{}]]", fields[1..4].join(","), fields[4]);
            assert_eq!(info(&file, flags, "cells edges holes start").to_string(), expected, "{line}");
        }
    }
}

#[test]
#[ignore = "needs the real maps in ../shared/maps"]
fn a_real_map_keeps_the_robot_out_of_unknown_space() {
    assert_eq!(info(&real_map("ros/depot.yaml"), "--cell-size 1", "cells")[0], 169_794);
}

#[test]
#[ignore = "needs the real maps in ../shared/maps"]
fn real_floor_plans_are_watchable_without_tuning() {
    for name in ["image/office_a.png", "ros/depot.yaml", "ros/tb3_sandbox.yaml", "ros/warehouse.yaml"] {
        let cells = info(&real_map(name), "", "cells")[0].as_u64().unwrap();
        assert!((1000..15_000).contains(&cells), "{name} has {cells} cells");
    }
    // With as many holes as at full size and nothing left out, no door is shut and no wall is gone.
    let office = real_map("image/office_a.png");
    assert_eq!(info(&office, "", "holes left_out"), json!([info(&office, "--cell-size 1", "holes")[0], 0]));
}

#[test]
fn info_shows_the_legend_and_flags_overrule_it() {
    let sandbox = Sandbox::with(&[("lake.txt", "SFF\nFHF\nFFG\n"), ("sheet.csv", "0,-1\n0,100\n")]);
    let legend = |words: &str| pick(&sandbox.call(&format!("info --json {words}")).json(0), "cells legend");
    assert_eq!(legend("lake.txt"), json!([8, {"wall": ["H"], "floor": ["F", "G"], "start": ["S"]}]));
    assert_eq!(legend("lake.txt --wall G --floor H")[0], 8);
    assert_eq!(legend("sheet.csv --floor -1"), json!([3, {"wall": ["100"], "floor": ["0", "-1"]}]));
    assert!(sandbox.call("info lake.txt").out.contains("wall “H”, floor “F” “G”, start “S”"));
}

#[test]
fn a_cell_size_may_be_a_length_but_no_fraction_of_a_pixel() {
    let picture = format!("P2 12 6 1\n{}", "1 ".repeat(72));
    let sandbox = Sandbox::with(&[("a.pgm", &picture), ("a.yaml", "image: a.pgm\nresolution: 0.05\nfree_thresh: 0.2")]);
    for length in ["0.3m", "30cm", "300mm", "0,3m"] {
        assert_eq!(sandbox.call(&format!("info a.yaml --json --cell-size {length}")).json(0)["cells"], 2);
    }
    let refused = sandbox.call("info a.yaml --cell-size 0.3");
    assert!(refused.code == Some(2) && refused.err.contains("write 0.3m"), "{refused:?}");
}

#[test]
fn every_listed_level_can_be_run_and_rover_walks_unless_another_is_named() {
    let sandbox = Sandbox::new();
    let listed = sandbox.call("levels --json").json(0);
    let levels = listed["levels"].as_array().unwrap();
    assert_eq!(levels.len() + 1, sandbox.call("levels").out.lines().count());
    for level in levels.iter().step_by(9) {
        let run = sandbox.call(&format!("run --json {}", level["id"].as_str().unwrap())).json(0);
        assert_eq!(pick(&run, "strategy cells"), json!(["rover", level["cells"]]));
    }
}

#[test]
#[ignore = "needs the sample files in ../shared/ordinary"]
fn files_as_people_bring_them_give_their_figures() {
    let table = std::fs::read_to_string(in_project("../shared/ordinary/expected.tsv")).unwrap();
    for row in table.lines().skip(1).map(|row| row.split('\t').collect::<Vec<_>>()) {
        let figures = info(&in_project(&format!("../shared/ordinary/{}", row[0])), row[1], "cells holes");
        assert_eq!(figures.to_string(), format!("[{},{}]", row[2], row[3]), "{}", row[0]);
    }
}

#[test]
#[ignore = "needs the sample files in ../shared/brought"]
fn flat_pictures_and_files_of_editors_give_their_figures_and_lists_are_told_so() {
    let table = fs::read_to_string(in_project("../shared/brought/expected.tsv")).unwrap();
    for row in table.lines().skip(1).map(|row| row.split('\t').collect::<Vec<_>>()) {
        let file = in_project(&format!("../shared/brought/{}", row[0]));
        if ["not a grid", "corners"].iter().any(|words| row[4].contains(words)) {
            call_info(&file, row[1]).assert_refused(1, "a list of cells or of corners");
        } else {
            // The table counts no hole there, but the object covers the two middle cells of a floor of 4 × 3.
            let holes = if row[0] == "collision-objects.tmx" { "1" } else { row[3] };
            assert_eq!(info(&file, row[1], "cells holes").to_string(), format!("[{},{holes}]", row[2]), "{}", row[0]);
        }
    }
}
