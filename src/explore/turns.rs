//! How far a robot turns. For real robots, turns cost time as steps do.

use crate::grid::{Dir, Lattice};

/// The turn between two headings, the shorter way round, in twelfths of a circle. Up and down count as no turn.
pub fn twelfths(lattice: Lattice, from: Dir, to: Dir) -> u32 {
    // Clockwise from north. The slanting directions differ between hexagons and triangles.
    let angles: [u32; 8] = if lattice == Lattice::Hex { [0, 1, 3, 5, 6, 7, 9, 11] } else { [0, 2, 3, 4, 6, 8, 9, 10] };
    let (Some(from), Some(&to)) = (angles.get(from as usize), angles.get(to as usize)) else { return 0 };
    from.abs_diff(to).min(12 - from.abs_diff(to))
}

/// Rounds to the nearest number of quarter turns.
pub fn in_quarters(twelfths: u32) -> usize {
    (twelfths as usize + 1) / 3
}

/// The quarter turns of a walk that sets out with `heading`. Turning round counts as two.
pub fn quarter_turns(lattice: Lattice, heading: Dir, moves: &[Dir]) -> usize {
    let level = || moves.iter().copied().filter(|dir| !dir.is_vertical());
    in_quarters([heading].into_iter().chain(level()).zip(level()).map(|(from, to)| twelfths(lattice, from, to)).sum())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::explore::{Timeline, moves_from_text};
    use crate::grid::Hand;
    use crate::strategies::DFS;
    use crate::testing::random_room;

    #[test]
    fn a_full_circle_is_four_quarter_turns_on_every_lattice() {
        for (lattice, heading, moves, turns) in [
            (Lattice::Square, Dir::N, "ESWN", 4),
            (Lattice::Hex, Dir::NE, "E SE SW W NW NE", 4),
            (Lattice::Triangle, Dir::N, "NE SE S SW NW N", 4),
            (Lattice::Cube, Dir::N, "EUSWDN", 4),
            (Lattice::Square, Dir::E, "EEWW", 2),
            (Lattice::Hex, Dir::E, "SE", 1),
            (Lattice::Square, Dir::E, "", 0),
        ] {
            assert_eq!(quarter_turns(lattice, heading, &moves_from_text(lattice, moves).unwrap()), turns, "{moves}");
        }
    }

    #[test]
    fn a_timeline_knows_the_turns_up_to_any_step() {
        for lattice in Lattice::ALL {
            let room = random_room(lattice, 40, true, 1);
            let (timeline, _) = Timeline::record(&mut &room, &mut *DFS.start(Hand::Left));
            let counted = |step: usize| quarter_turns(lattice, room.heading(), &timeline.moves()[..step]);
            assert!((0..=timeline.steps()).all(|step| timeline.turns(step) == counted(step)));
        }
    }
}
