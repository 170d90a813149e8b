//! A lower bound on the repeats that it takes to visit some cells and come home.
//!
//! The walk is runs of new cells, with gaps of repeats between them. Give each unvisited cell two sockets, one to be
//! entered by and one to be left by, and give the robot and the home one each. A step between new cells joins two
//! sockets. All other sockets are *loose*, and each gap takes two of those. So counting loose sockets counts gaps.

use super::board::{Board, CellSet, count, only};

/// For each cell, whether it has been counted at least once, twice, three times and four times.
#[derive(Clone, Copy, Default)]
struct Tally([CellSet; 4]);

impl Tally {
    #[inline]
    fn add(Self([one, two, three, four]): Self, cells: CellSet) -> Self {
        Self([one | cells, two | one & cells, three | two & cells, four | three & cells])
    }

    #[inline]
    fn of_neighbours(board: &Board, cells: CellSet) -> Self {
        board.shifted(cells).fold(Self::default(), Self::add)
    }

    /// The sockets of `cells` for which they have too few neighbours.
    #[inline]
    fn lacking(self, cells: CellSet) -> usize {
        count(cells & !self.0[0]) + count(cells & !self.0[1])
    }
}

/// The last step home counts as a repeat. `unvisited` must not be empty.
pub fn least_repeats(board: &Board, room: CellSet, here: usize, unvisited: CellSet) -> usize {
    let ends = [here, board.home].map(|end| (only(end), board.neighbours(end) & unvisited));
    let among_unvisited = Tally::of_neighbours(board, unvisited);
    let partners = ends.iter().fold(among_unvisited, |tally, &(_, beside)| Tally::add(tally, beside));
    // A cell with at most two partners needs them all. A partner that is needed too often has to let some go.
    let needy = unvisited & !partners.0[2];
    let Tally([_, _, needed_thrice, needed_four_times]) = Tally::of_neighbours(board, needy);
    let (mut overloaded, mut stranded) = (unvisited & needed_thrice, 0);
    for (end, beside) in ends {
        overloaded |= if count(beside & needy) > 1 { end } else { 0 };
        stranded |= if beside == 0 { end } else { 0 };
    }
    // One repeat serves two loose sockets only if it lies beside both. A socket that is far from the others uses up a
    // repeat alone, so it counts twice.
    let suspects = unvisited & !partners.0[1] | stranded | board.beside(overloaded) & needy;
    let lonely = if suspects == 0 { 0 } else { !board.beside(Tally::of_neighbours(board, suspects).0[1] & room) };
    let loose = |own: CellSet, other: CellSet| {
        let at_ends = ends.map(|(end, beside)| match beside {
            0 => count(end & own) + count(end & own & lonely),
            _ => count(beside & needy & own).saturating_sub(1),
        });
        let let_go = count(unvisited & other & needed_thrice) + count(unvisited & other & needed_four_times);
        partners.lacking(unvisited & own)
            + partners.lacking(unvisited & own & lonely)
            + let_go
            + at_ends[0]
            + at_ends[1]
    };

    let Some(even) = board.even else {
        let runs = board.pieces(unvisited).map(|piece| among_unvisited.lacking(piece).div_ceil(2).max(1));
        let far_ends = ends.iter().filter(|&&(_, beside)| beside == 0).count();
        return 1 + loose(!0, !0).div_ceil(2).max(runs.sum::<usize>() - 1 + far_ends);
    };
    // A step joins sockets of different colours, so the colours' loose sockets differ as much as all their sockets do.
    let surplus = |cells: CellSet| count(cells & even) as isize - count(cells & !even) as isize;
    let balanced = |[on_even, on_odd]: [usize; 2], surplus: isize| {
        let on_even = (on_even as isize).max(on_odd as isize + surplus);
        [on_even, on_even - surplus]
    };
    let mut by_pieces = [0, 0];
    for piece in board.pieces(unvisited) {
        let lacking = [even, !even].map(|colour| among_unvisited.lacking(piece & colour));
        let [on_even, on_odd] = balanced(lacking, 2 * surplus(piece));
        let is_cycle = isize::from(on_even + on_odd == 0);
        by_pieces = [by_pieces[0] + on_even + is_cycle, by_pieces[1] + on_odd + is_cycle];
    }
    for (end, beside) in ends {
        let colour = usize::from(end & even == 0);
        if beside == 0 { by_pieces[colour] += 1 } else { by_pieces[1 - colour] -= 1 }
    }
    let all_surplus = 2 * surplus(unvisited) + surplus(ends[0].0) + surplus(ends[1].0);
    let by_cells = balanced([loose(even, !even), loose(!even, even)], all_surplus);
    // Each gap needs a repeat of the other colour beside each of its ends. One repeat can serve both.
    1 + [0, 1].map(|colour| (by_cells[colour].max(by_pieces[colour]) as usize).div_ceil(2)).iter().sum::<usize>()
}
