//! The borders of sets of cells.

use crate::grid::{Cell, CellMap, Dir, Lattice};

pub type Side = (Cell, Dir);

/// The next side of the same cell.
pub fn clockwise(lattice: Lattice, (cell, dir): Side) -> Side {
    let dirs = lattice.horizontal_dirs(cell);
    let place = dirs.iter().position(|&other| other == dir).unwrap_or(0);
    (cell, dirs[(place + 1) % dirs.len()])
}

/// The closed borders of those `cells` that are `inside`, floor by floor: clockwise around the set and the other way
/// around its holes. `inside` must be false for any cell that is not listed.
pub fn borders(lattice: Lattice, cells: &[Cell], inside: impl Fn(Cell) -> bool) -> Vec<Vec<Side>> {
    let is_border = |(cell, dir): Side| !inside(lattice.step(cell, dir));
    let mut traced = CellMap::<u8>::default();
    let mut borders = Vec::new();
    for &cell in cells.iter().filter(|&&cell| inside(cell)) {
        for mut side in lattice.horizontal_dirs(cell).iter().map(|&dir| (cell, dir)).filter(|&side| is_border(side)) {
            let mut border = Vec::new();
            while traced.get(side.0) & 1 << side.1 as u8 == 0 {
                *traced.get_mut(side.0) |= 1 << side.1 as u8;
                border.push(side);
                // Swing round the corner, through the cells that meet there, to the next side that faces outwards.
                side = clockwise(lattice, side);
                while !is_border(side) {
                    side = clockwise(lattice, (lattice.step(side.0, side.1), side.1.reverse()));
                }
            }
            borders.extend((!border.is_empty()).then_some(border));
        }
    }
    borders
}

/// Whether a border runs around the outside, and not around a hole.
pub fn is_outer(lattice: Lattice, border: &[Side]) -> bool {
    let swept = border.iter().map(|&(cell, dir)| {
        let [[ax, ay], [bx, by]] = lattice.side(cell, dir).map(|point| point.map(f64::from));
        (ax - bx) * (ay + by)
    });
    swept.sum::<f64>() > 0.0
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::grid::Measures;
    use crate::testing::random_room;

    #[test]
    fn the_borders_are_closed_and_hold_every_edge_and_every_hole() {
        for lattice in [Lattice::Square, Lattice::Hex, Lattice::Triangle] {
            for room in (0..40).map(|seed| random_room(lattice, 120, true, seed)) {
                let cells: Vec<_> = room.grid().free_cells().collect();
                let borders = borders(lattice, &cells, |cell| room.grid().is_free(cell));
                let measures = Measures::of(&room);
                assert_eq!(borders.iter().map(Vec::len).sum::<usize>(), measures.edges, "{room:?}");
                assert_eq!(borders.iter().filter(|border| !is_outer(lattice, border)).count(), measures.holes);
                for border in borders {
                    for (&side, &next) in border.iter().zip(border.iter().cycle().skip(1)) {
                        let [x, y] = lattice.side(side.0, side.1)[1];
                        let [next_x, next_y] = lattice.side(next.0, next.1)[0];
                        assert!((x - next_x).hypot(y - next_y) < 1e-3, "{room:?}");
                    }
                }
            }
        }
    }
}
