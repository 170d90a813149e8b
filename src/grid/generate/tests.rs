use super::*;
use crate::explore::explore;
use crate::grid::{Hand, Measures, Room};
use crate::i18n::{Phrase, languages};
use crate::strategies;
use crate::testing::random_wall_start;

fn all_kinds_and_lattices() -> impl Iterator<Item = (RoomKind, Lattice)> {
    RoomKind::ALL.into_iter().flat_map(|kind| Lattice::ALL.map(|lattice| (kind, lattice)))
}

fn room(recipe: Recipe) -> Room {
    recipe.plan().room().unwrap_or_else(|fault| panic!("{recipe:?}: {fault:?}"))
}

#[test]
fn every_recipe_gives_one_part_with_a_wall_start_inside_its_box() {
    for (kind, lattice) in all_kinds_and_lattices() {
        for (size, seed) in (4..=36).chain([57]).flat_map(|size| (0..4).map(move |seed| (size, seed))) {
            let recipe = Recipe { kind, lattice, size, seed: seed + 4 * size as u64, width: 1 + 2 * seed as usize };
            let room = room(recipe);
            let measures = Measures::of(&room);
            let [columns, rows, floors] = room.grid().size();
            assert!(room.left_out() == 0 && measures.wall_start, "{recipe:?}\n{room:?}");
            assert!(columns <= size && rows <= size, "{recipe:?}\n{room:?}");
            assert!(size < 12 || 5 * columns.min(2 * rows) >= 2 * size, "{recipe:?} is too small\n{room:?}");
            assert_eq!(floors > 1, lattice.has_floors(), "{recipe:?}\n{room:?}");
            assert!(kind != RoomKind::Simple || measures.holes == 0, "{recipe:?}\n{room:?}");
        }
    }
}

/// FNV-1a over the rooms of a kind as text, on every lattice.
fn fingerprint(kind: RoomKind) -> u32 {
    let recipes = Lattice::ALL.into_iter().flat_map(|lattice| [13, 40].map(|size| Recipe::on(lattice, kind, size, 7)));
    let text: String = recipes.flat_map(|recipe| recipe.plan().grid.rows(|_| None)).map(|row| row + "\n").collect();
    text.bytes().fold(0x811c_9dc5, |hash, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193))
}

#[test]
fn a_seed_gives_the_same_room_everywhere() {
    let expected = [449_224_684, 1_828_590_775, 4_232_421_439, 864_862_075, 308_529_098, 574_790_047];
    assert_eq!(RoomKind::ALL.map(fingerprint), expected);
}

#[test]
fn another_seed_gives_another_room() {
    for (kind, lattice) in all_kinds_and_lattices() {
        let [one, other] = [1, 2].map(|seed| Recipe::on(lattice, kind, 48, seed).plan());
        assert_ne!(one, other, "{kind:?}");
    }
}

#[test]
fn sizes_and_widths_out_of_range_count_as_the_nearest() {
    let maze = Recipe::on(Lattice::Square, RoomKind::Maze, 9, 1);
    assert_eq!(Recipe { size: 0, ..maze }.plan(), Recipe { size: 4, ..maze }.plan());
    assert_eq!(Recipe { width: 0, ..maze }.plan(), Recipe { width: 1, ..maze }.plan());
    assert_eq!(Recipe { width: usize::MAX, ..maze }.plan(), Recipe { width: 4, ..maze }.plan());
    for (kind, lattice) in all_kinds_and_lattices() {
        assert!(Grid::fits(Recipe::on(lattice, kind, usize::MAX, 0).box_size()));
    }
}

#[test]
fn flats_caves_and_scattered_halls_have_holes() {
    for kind in [RoomKind::Flat, RoomKind::Cave, RoomKind::Scatter] {
        for lattice in [Lattice::Square, Lattice::Hex, Lattice::Triangle] {
            assert!(Measures::of(&room(Recipe::on(lattice, kind, 70, 1))).holes > 0, "{kind:?} {lattice:?}");
        }
    }
}

#[test]
fn corridors_have_exactly_their_width() {
    for (kind, width) in
        [RoomKind::Maze, RoomKind::Winding].into_iter().flat_map(|kind| (1..=7).map(move |width| (kind, width)))
    {
        let grid = Recipe { width, ..Recipe::on(Lattice::Square, kind, 40, 3) }.plan().grid;
        let mut covered = Grid::blocked(Lattice::Square, grid.size());
        for corner in grid.free_cells() {
            let square = |side: usize| patch::Patch::block(side as i32, side as i32).moved(corner.x, corner.y);
            let is_free = |side| square(side).cells(Lattice::Square, 0).all(|cell| grid.is_free(cell));
            assert!(!is_free(width + 1), "{kind:?} is wider than {width} at {corner}\n{grid:?}");
            if is_free(width) {
                square(width).paint(&mut covered, 0, true);
            }
        }
        assert_eq!(covered, grid, "{kind:?} is narrower than {width}");
    }
}

#[test]
fn a_winding_corridor_has_no_branches_and_bends_both_ways() {
    for seed in 0..20 {
        let room = room(Recipe { width: 1, ..Recipe::on(Lattice::Square, RoomKind::Winding, 9, seed) });
        let exits = |cell| Lattice::Square.neighbours(cell).filter(|&(_, next)| room.grid().is_free(next)).count();
        assert!(exits(room.start()) == 1 && room.grid().free_cells().all(|cell| exits(cell) <= 2), "{room:?}");
        let tour = explore(&room, &mut *strategies::DFS.start(Hand::Left)).unwrap();
        let way_out = &tour.moves()[..room.cells() - 1];
        for hand in [Hand::Left, Hand::Right] {
            assert!(way_out.windows(2).any(|pair| pair[1] == hand.near(pair[0])), "{room:?}");
        }
    }
}

fn assert_bounds(room: &Room) {
    let measures = Measures::of(room);
    assert_eq!(measures.holes, 0, "{room:?}");
    let paper = [&strategies::SMART_DFS, &strategies::CELL_EXPLORE, &strategies::CELL_EXPLORE_SHORTCUT];
    for entry in paper.into_iter().filter(|entry| entry.lattices.contains(&room.lattice())) {
        for hand in [Hand::Left, Hand::Right] {
            let steps = explore(room, &mut *entry.start(hand)).unwrap().steps();
            let bound = entry.bound(&measures, hand).unwrap().steps;
            assert!(steps <= bound, "{} {hand:?}: {steps} > {bound}\n{room:?}", entry.id);
        }
    }
}

#[test]
fn the_papers_strategies_keep_their_bounds_in_corridors_of_every_width() {
    for (lattice, stretch, seeds) in [(Lattice::Square, 1, 24), (Lattice::Hex, 1, 8), (Lattice::Triangle, 2, 8)] {
        for (width, seed) in (1..=7).flat_map(|width| (0..seeds).map(move |seed| (width, seed))) {
            for kind in [RoomKind::Winding, RoomKind::Maze] {
                let size = stretch * (width + 1) * (3 + seed as usize % 4);
                let room = room(Recipe { kind, lattice, size, seed, width });
                assert_bounds(&room);
                assert_bounds(&random_wall_start(room.grid(), seed));
            }
        }
    }
}

#[test]
fn every_kind_has_its_id_and_its_words_in_every_language() {
    for kind in RoomKind::ALL {
        assert_eq!(RoomKind::named(&kind.id().to_uppercase()), Some(kind));
        assert_eq!(serde_json::to_value(kind).unwrap(), kind.id());
        for (language, suffix) in languages().flat_map(|language| ["", ".about"].map(|suffix| (language, suffix))) {
            assert!(Phrase::new(format!("generator-{}{suffix}", kind.id())).translated(language).is_some());
        }
    }
}
