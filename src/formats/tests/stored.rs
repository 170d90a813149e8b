//! Levels, tours and saving.

use std::fs;

use super::*;

#[test]
fn a_fault_in_a_level_is_named_with_its_line() {
    assert_refused("(\nversion: 1,\nrows: [\n\"..\", // \"\n  \".x\"])", ", line 5, column 5: “x”");
    assert_refused("(version: 1, name: \"rows: \\\"\", /* /* \" */ */\nrows: [r#\".x\"#])", ", line 2, column 12: “x”");
    assert_refused("(version: 1,\nlatice: hex)", ", line 2, column 1: “latice” is not known here; write one of these");
    assert_refused("(version: 1,\nlattice: \"hex\")", ", line 2, column 10: a word without quotes belongs here");
    assert_refused("(version: 1,\nlattice: hex\nrows: [])", ", line 3, column 1: a comma is missing");
    assert_refused("(rows: [\".\"])", ": the file needs a version");
    assert_refused("(version: 1, rows: [])", ": there are no rows");
    assert_refused("(version: 1, rows: [\".\", \"\",\n\".\"])", ", line 2: the room has 2 floors");
    assert_refused(format!("Level(name: {}", "[".repeat(100)), ", line 1: brackets are nested");
    assert_refused("(".repeat(100_000), ", line 1: brackets are nested");
    assert_refused(format!("(version: 1, rows: {}", "[".repeat(100_000)), ", line 1: brackets are nested");
}

#[test]
fn a_level_without_a_name_is_named_after_its_file() {
    let text = "// A remark\n#![enable(implicit_some)]\nLevel(rows: [\"S.\"], heading: Some(NE), version: 1)";
    let level = document_of(text).into_level();
    assert_eq!((level.name.as_str(), level.plan.heading), ("room", Some(Dir::NE)));
}

#[test]
fn a_tour_is_checked_when_it_is_read() {
    let tour = |moves| format!("(version: 1, rows: [\">.\", \"..\"], strategy: \"dfs\",\nmoves: [{moves}])");
    let read = document_of(tour("\"ES\", \"WN\""));
    assert!(matches!(read.content, Content::Tour(tour) if tour.moves == [Dir::E, Dir::S, Dir::W, Dir::N]));
    assert_refused(tour("\"EE\""), ", line 2: move 2 goes E from 1,0 into a wall");
    assert_refused(tour("\"EW\""), ", line 2: the tour misses 2 cells");
    assert_refused(tour("\"EQ\""), ", line 2: move 2 is “Q”");
}

#[test]
fn a_newer_version_is_refused_whatever_else_it_holds_and_never_overwritten() {
    let newer = "(shape: Blob { a ? b },\nversion: 7)";
    assert_refused(newer, ", line 2: the file has version 7");
    assert!(read_versioned::<()>("a", newer.as_bytes(), 6).unwrap_err().is_newer_version());
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("a.ron");
    fs::write(&file, newer).unwrap();
    for bytes in ["(version: 1)", "..\n.."] {
        assert!(save(&file, bytes.as_bytes()).unwrap_err().is_newer_version());
    }
    assert_eq!(fs::read_to_string(&file).unwrap(), newer);
    assert_eq!(save(&file, b"(version: 7)"), Ok(()));
}

#[test]
#[cfg(unix)]
fn saving_keeps_links_and_permissions_and_leaves_nothing_behind() {
    use std::os::unix::fs::{PermissionsExt, symlink};
    let folder = tempfile::tempdir().unwrap();
    let [file, link, plain] = ["file", "link", "plain"].map(|name| folder.path().join(name));
    let mode = |path| fs::metadata(path).unwrap().permissions().mode() & 0o777;
    symlink("file", &link).unwrap();
    save(&link, b"one").unwrap();
    fs::write(&plain, "").unwrap();
    assert_eq!(mode(&file), mode(&plain));
    fs::set_permissions(&file, fs::Permissions::from_mode(0o640)).unwrap();
    save(&link, b"two").unwrap();
    assert!(link.is_symlink() && mode(&file) == 0o640);
    fs::set_permissions(&file, fs::Permissions::from_mode(0o440)).unwrap();
    assert!(save(&link, b"three").unwrap_err().to_string().ends_with("not saved: permission is denied"));
    assert_eq!(fs::read(&file).unwrap(), b"two");
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 3);
}

#[test]
fn a_scenery_needs_version_2_and_a_level_without_one_stays_at_version_1() {
    let text = include_str!("../../../tests/fixtures/levels/scenery-2.ron");
    let level = document_of(text).into_level();
    assert_eq!((level.scenery, level_to_ron(&level).as_str()), (Some(crate::scenery::Scenery::Garden), text));
    let plain = level_to_ron(&Level { scenery: None, ..level });
    assert!(plain.contains("version: 1,"));
    assert_refused(text.replace("garden", "moon"), ", line 4, column 14: “moon” is not known here");

    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("a.ron");
    fs::write(&file, text).unwrap();
    assert_eq!(save(&file, plain.as_bytes()), Ok(()));
    fs::write(&file, "(version: 2, slides: [])").unwrap();
    assert!(save(&file, b"(version: 1, slides: [])").unwrap_err().is_newer_version());
}

#[test]
fn a_battery_needs_version_3_and_a_tour_must_keep_within_it() {
    let text = include_str!("../../../tests/fixtures/levels/battery-3.ron");
    let level = document_of(text).into_level();
    assert_eq!((level.plan.room().unwrap().out_of_reach(), level_to_ron(&level).as_str()), (1, text));
    assert!(Format::Picture.losses(&level)[0].to_string().contains("battery of 6"));
    assert!(Format::Ron.losses(&level).is_empty());
    for wrong in ["1", "-6", "1000000001"] {
        assert_refused(text.replace("battery: 6", &format!("battery: {wrong}")), ", line 5");
    }

    let text = include_str!("../../../tests/fixtures/tours/battery-3.ron");
    let Content::Tour(tour) = document_of(text).content else { panic!("no tour") };
    assert_eq!((&tour.level, write_tour(&tour).as_str()), (&level, text));
    assert_refused(text.replace("EEEWWWESWN", "EEEWWSWN"), ", line 12: the battery runs out after move 6");
}

#[test]
fn puzzles_are_stored_in_the_fourth_version_and_no_other_level_has_a_question_mark() {
    use crate::puzzle::PuzzleKind;
    let open = |text: &str| {
        crate::formats::read("p.ron", text.as_bytes(), &crate::formats::ReadOptions::default(), &|_| unreachable!())
    };
    let doubt = include_str!("../../../tests/fixtures/levels/doubt-4.ron");
    let trap = include_str!("../../../tests/fixtures/levels/trap-4.ron");
    let [in_doubt, trapped] = [doubt, trap].map(|text| open(text).unwrap().into_level());
    assert_eq!((in_doubt.puzzle, in_doubt.plan.doubts.len()), (Some(PuzzleKind::InDoubt), 3));
    assert_eq!(trapped.puzzle, Some(PuzzleKind::Trap { strategy: &crate::strategies::SMART_DFS, blocks: 2 }));
    assert_eq!([&in_doubt, &trapped].map(level_to_ron), [doubt, trap]);
    for (text, cause) in [
        (doubt.replace("puzzle: in_doubt,", ""), "“?” (U+003F) is no cell"),
        (doubt.replace("in_doubt", "with_map"), "only the kind “in_doubt”"),
        (doubt.replace('.', "?"), "at most 12 cells in doubt"),
        (trap.replace("blocks: 2", "blocks: 0"), "from 1 to 4 blocks"),
        (trap.replace("smart-dfs", "bounce"), "bounce"),
    ] {
        let error = open(&text).unwrap_err().to_string();
        assert!(error.contains(cause), "{error}");
    }
}
