//! The blocks, and the search that finds them.

use std::sync::LazyLock;

use super::cell_set::CellSet;
use super::game::{BlockShape, Fraction, GameReply};
use crate::explore::path_of;
use crate::grid::{Cell, Dir, Lattice};

pub const FORCED_RATIO: Fraction = (7, 6);

/// Each block as its shortest tour, from the entry to the other cell of the door. `docs/adversaries.md` draws them.
const TOURS: [&str; 5] =
    ["ESESWWN", "EENEESWSWWW", "ENESESESWSWNNWSWN", "ESENENWNEESESWSWSWSWNWN", "ENESESESESWSWWNENWNWSWN"];

fn path(tour: &str) -> Vec<Cell> {
    let moves: Vec<_> = tour.matches(char::is_alphabetic).filter_map(Dir::named).collect();
    path_of(Lattice::Square, Cell::default(), &moves).collect()
}

static BLOCKS: LazyLock<[(BlockShape, Vec<Cell>); TOURS.len()]> = LazyLock::new(|| {
    TOURS.map(path).map(|path| (BlockShape::new(CellSet::from_iter(path.clone()), FORCED_RATIO), path))
});

/// The reply to the robot's first step into a block, and with it all later ones.
pub static OPENING_REPLY: LazyLock<GameReply> = LazyLock::new(|| {
    GameReply::winning(&BLOCKS.each_ref().map(|(shape, _)| *shape)).expect("these blocks win the game")
});

/// A path through every cell of one of the blocks, from the entry to the other cell of the door.
pub fn path_through(shape: BlockShape) -> impl Iterator<Item = Cell> {
    BLOCKS.iter().filter(move |(block, _)| *block == shape).flat_map(|(_, path)| path.iter().copied())
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeMap;

    use super::*;
    use crate::explore::moves_to_text;
    use crate::grid::{Grid, Obstacles};

    /// Every block of up to `most` cells in the 8 x 8 cells east of the door, smallest first, each with a tour.
    fn all_blocks(most: usize, ratio: Fraction) -> Vec<(BlockShape, String)> {
        let board: CellSet = (0..8).flat_map(|x| (-3..=4).map(move |y| Cell::new(x, y))).collect();
        let mut tours = BTreeMap::new();
        let mut paths = vec![(CellSet::ENTRY, CellSet::ENTRY, [Dir::N; 32])];
        while let Some((cells, end, mut moves)) = paths.pop() {
            let steps = cells.count() - 1;
            if end == CellSet::BESIDE_ENTRY {
                if steps > 1 && cells.last_column().count() == 2 {
                    tours.entry((steps, cells)).or_insert_with(|| moves_to_text(Lattice::Square, &moves[..steps]));
                }
                continue;
            }
            for next in ((end.neighbours() & board) - cells).singles() {
                if steps + 2 + Lattice::Square.distance(next.cell(), CellSet::BESIDE_ENTRY.cell()) as usize <= most {
                    moves[steps] = Lattice::Square.dir_between(end.cell(), next.cell()).unwrap();
                    paths.push((cells | next, next, moves));
                }
            }
        }
        let has_no_hole = |cells: CellSet| {
            Obstacles::of(&Grid::around(Lattice::Square, &cells.cells().collect::<Vec<_>>()).0).holes() == 0
        };
        let simple = tours.into_iter().filter(|&((_, cells), _)| has_no_hole(cells));
        simple.map(|((_, cells), tour)| (BlockShape::new(cells, ratio), tour)).collect()
    }

    /// The tours of a set of blocks that forces `ratio` and from which none can be left out.
    fn search(most: usize, ratio: Fraction) -> Option<Vec<String>> {
        let solve = |blocks: &[(BlockShape, String)]| {
            GameReply::winning(&blocks.iter().map(|block| block.0).collect::<Vec<_>>())
        };
        let mut blocks = all_blocks(most, ratio);
        let used = solve(&blocks)?.shapes();
        blocks.retain(|(shape, _)| used.contains(shape));
        for index in (0..blocks.len()).rev() {
            let block = blocks.remove(index);
            if solve(&blocks).is_none() {
                blocks.insert(index, block);
            }
        }
        Some(blocks.into_iter().map(|(_, tour)| tour).collect())
    }

    #[test]
    #[ignore = "searches tens of thousands of blocks"]
    fn the_search_finds_these_blocks() {
        assert_eq!(search(24, FORCED_RATIO).unwrap(), TOURS);
    }

    #[test]
    #[ignore = "searches thousands of blocks"]
    fn smaller_blocks_force_neither_seven_sixths_nor_thirteen_elevenths() {
        assert_eq!(search(22, FORCED_RATIO), None);
        assert_eq!(search(22, (13, 11)), None);
    }
}
