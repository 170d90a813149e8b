//! What holds for every built-in level. The submodules check what each description claims.

mod campaign;
mod chapters;
mod lattices;
mod paper;
mod puzzle_room;
mod run;
mod showcase;

use std::collections::BTreeSet;

use super::*;
use crate::grid::Measures;
use crate::i18n::{ENGLISH, languages};

fn on(shelf: Shelf) -> impl Iterator<Item = &'static BuiltIn> {
    all().iter().filter(move |built_in| built_in.shelf == shelf)
}

#[test]
fn every_file_is_a_level_with_an_id_of_its_own() {
    let files: Vec<_> =
        FILES.files().chain(FILES.dirs().filter(|dir| !dir.path().ends_with("packs")).flat_map(Dir::files)).collect();
    for file in &files {
        let name = file.path().to_str().unwrap();
        formats::read(name, file.contents(), &ReadOptions::default(), &|_| unreachable!()).unwrap();
    }
    assert_eq!(all().iter().map(|built_in| built_in.id).collect::<BTreeSet<_>>().len(), files.len());
    assert_eq!(named("gallery").unwrap(), all()[0].level);
    assert!(find("01-gallery").is_none());
}

#[test]
fn every_level_is_one_part_with_a_wall_start_and_a_strategy_that_fits() {
    for BuiltIn { id, level, strategy, .. } in all() {
        let room = level.plan.room().unwrap();
        assert!(level.plan.start.is_some() && room.left_out() == 0, "{id}");
        // The arena is there to show what strategies do with no wall to follow.
        assert_eq!(Measures::of(&room).wall_start, *id != "arena", "{id}");
        assert_eq!(strategy.check_lattice(room.lattice()), Ok(()), "{id}");
    }
}

#[test]
fn every_level_has_short_texts_in_english_and_german() {
    for built_in in all() {
        let id = built_in.id;
        assert_eq!(built_in.name(ENGLISH), built_in.level.name);
        assert_eq!(built_in.description("fr"), built_in.level.description);
        assert!(phrase!(format!("level-{id}")).translated("de").is_some(), "{id}");
        assert_ne!(built_in.description("de"), built_in.level.description);
        for language in languages() {
            assert!((1..=18).contains(&built_in.name(language).chars().count()), "{id} {language}");
            assert!((20..=145).contains(&built_in.description(language).chars().count()), "{id} {language}");
            assert!(phrase!(format!("shelf-{}", built_in.shelf.id())).translated(language).is_some());
        }
    }
}

#[test]
fn each_lattice_has_a_shelf_of_at_least_four() {
    for (shelf, lattice) in [
        (Shelf::Showcase, Lattice::Square),
        (Shelf::Paper, Lattice::Square),
        (Shelf::Hex, Lattice::Hex),
        (Shelf::Triangle, Lattice::Triangle),
        (Shelf::Cube, Lattice::Cube),
    ] {
        assert!(on(shelf).count() >= 4 && on(shelf).all(|built_in| built_in.level.plan.grid.lattice() == lattice));
    }
}
