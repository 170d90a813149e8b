use rand::RngExt;
use rand::seq::IndexedRandom;

use super::*;
use crate::grid::seeded;

const FREE_LEFT: TileTest = TileTest { way: Way::Left, finding: Finding::Free };
const NEW_EAST: TileTest = TileTest { way: Way::East, finding: Finding::New };

fn draft_of(tiles: &[Tile]) -> TileDraft {
    let mut draft = TileDraft::default();
    for &tile in tiles {
        if tile == Tile::End {
            draft.set_cursor(TilePlace { index: draft.cursor().index + 1, part: 0 });
        } else {
            assert!(draft.add(tile), "{tile:?}");
        }
    }
    draft
}

#[test]
fn a_stored_program_reads_as_the_same_tiles_and_is_written_alike() {
    let source = include_str!("../../../tests/fixtures/tiles.txt");
    let read = ReadTiles::if_marked(source).unwrap();
    assert_eq!(read.program.to_python(), source);
    assert_eq!(read.program.part(1), [Tile::If(NEW_EAST), Tile::Step(Way::East), Tile::Call(Group::Star), Tile::End]);
    assert_eq!((read.program.count(), read.tile_in(4)), (16, Some(TilePlace { part: 1, index: 1 })));
}

#[test]
fn after_any_edits_the_python_reads_back_as_the_same_tiles() {
    let (mut random, offered) = (seeded(1), TileSet::tiles(&TileSet::ALL));
    let mut most = 0;
    for _ in 0..40 {
        let mut draft = TileDraft::default();
        for _ in 0..150 {
            let mut somewhere = draft.clone();
            somewhere.set_cursor(TilePlace { part: random.random_range(0..3), index: random.random_range(0..40) });
            match (random.random_range(0..10), draft.before_cursor()) {
                (0, _) => draft.delete(),
                (1, Some(place)) => draft.carry(place, somewhere.cursor()),
                (2, _) => draft = somewhere,
                (3, Some(place)) => draft.adjust(place, Tile::Until(Some(NEW_EAST))),
                _ => _ = draft.add(*offered.choose(&mut random).unwrap()),
            }
            let source = draft.program.to_python();
            assert_eq!(ReadTiles::of(&source).map(|read| read.program).as_ref(), Ok(&draft.program), "{source}");
        }
        most = most.max(draft.program.count());
    }
    assert!(most > 60);
}

#[test]
fn typed_python_becomes_tiles_or_names_the_line_that_has_none() {
    let count = |source| ReadTiles::of(source).map(|read| read.program.count());
    assert_eq!(count("while free('ahead'):  \n\tmove('ahead')\n\nmove(\"back\")"), Ok(3));
    for (source, line) in [
        ("move(\"E\")\n# why\nmove(\"W\")", 2),
        ("move(\"E\")\n  move(\"W\")", 2),
        ("while True:\nmove(\"E\")", 1),
        ("while True:\n    pass\nelse:\n    pass", 3),
        ("star()\ndef star():\n    pass", 2),
        ("for _ in range(99):\n    pass", 1),
        (&"move(\"E\")\n".repeat(MOST_TILES + 1), MOST_TILES as u32 + 1),
    ] {
        assert_eq!(count(source), Err(line), "{source}");
    }
}

#[test]
fn otherwise_goes_only_into_an_if_that_has_none() {
    let step = Tile::Step(Way::Left);
    assert!(!draft_of(&[step]).add(Tile::Otherwise) && !draft_of(&[Tile::Repeat(2)]).add(Tile::Otherwise));
    let mut draft = draft_of(&[Tile::If(FREE_LEFT), step, Tile::End, Tile::Otherwise]);
    assert_eq!(draft.program.part(0), [Tile::If(FREE_LEFT), step, Tile::Otherwise, Tile::End]);
    assert!(!draft.add(Tile::Otherwise));
}

#[test]
fn deleting_the_first_tile_of_a_block_keeps_what_is_in_it_and_deleting_its_end_does_not() {
    let step = Tile::Step(Way::Left);
    let mut draft = draft_of(&[Tile::If(FREE_LEFT), step, Tile::Otherwise, step, Tile::End]);
    let mut at_start = draft.clone();
    at_start.set_cursor(TilePlace { part: 0, index: 1 });
    at_start.delete();
    draft.delete();
    assert_eq!((at_start.program.part(0), draft.program.count()), (&[step, step][..], 0));
}

#[test]
fn a_block_is_carried_whole_and_never_into_itself() {
    let [left, back] = [Way::Left, Way::Back].map(Tile::Step);
    let mut draft = draft_of(&[Tile::Repeat(2), left, Tile::End, back]);
    let [first, inside, last] = [0, 2, 4].map(|index| TilePlace { part: 0, index });
    draft.carry(first, inside);
    assert_eq!(draft.program.part(0), [Tile::Repeat(2), left, Tile::End, back]);
    draft.carry(first, last);
    assert_eq!(draft.program.part(0), [back, Tile::Repeat(2), left, Tile::End]);
}

#[test]
fn a_count_that_is_chosen_for_a_filled_block_leaves_the_cursor_behind_it() {
    let (mut draft, first) = (TileDraft::default(), TilePlace::default());
    draft.add(Tile::Repeat(2));
    draft.adjust(first, Tile::Repeat(3));
    draft.add(Tile::Step(Way::East));
    draft.adjust(first, Tile::Repeat(5));
    draft.add(Tile::Step(Way::West));
    assert_eq!(draft.program.part(0), [Tile::Repeat(5), Tile::Step(Way::East), Tile::End, Tile::Step(Way::West)]);
}
