//! Why a position with no cell in doubt is lost, in a form that a player can check on the board.

use super::board::{Board, CellSet, MOST_CELLS, Position, count, members, only};
use super::tours::TourSearch;
use super::work::TooHard;
use crate::grid::Cell;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FlawKind {
    /// The step has entered a cell again, where the best way goes on to a new one.
    Repeat,
    /// Every cell beside the home is visited.
    HomeShutIn,
    /// The cells cannot be reached over new ones.
    CutOff,
    /// The cell has one way left, and so no way out.
    DeadEnd,
    /// More lines meet in the cell than a tour can use.
    Crowded,
    /// The lines close before they have taken in every cell.
    EarlyLoop,
    /// None of these can be seen at once. The lines are the best way on. It makes so many `repeats`, in the cells, where
    /// the `fewest` would have done before the step.
    Detour { repeats: usize, fewest: usize },
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Flaw {
    pub kind: FlawKind,
    pub cells: Vec<Cell>,
    /// Steps between neighbours that a tour with no further repeat would have to take, or those of a detour.
    pub lines: Vec<[Cell; 2]>,
    /// The cells whose last two ways force those lines, in the order in which that follows.
    pub narrow_cells: Vec<Cell>,
}

impl Flaw {
    fn of_cells(kind: FlawKind, board: &Board, cells: CellSet) -> Self {
        Self { kind, cells: board.cells_of(cells).collect(), lines: Vec::new(), narrow_cells: Vec::new() }
    }
}

/// What follows from the rule that a cell with only two ways left must use both.
struct ForcedLines<'a> {
    board: &'a Board,
    /// The robot and the home, which need one way each.
    ends: CellSet,
    cells: CellSet,
    /// Cells that the rule does not bind, because the best tour makes its own repeats there.
    exempt: CellSet,
    /// For each cell, the neighbours that it may still be joined to, and those that it must be.
    possible: [CellSet; MOST_CELLS],
    forced: [CellSet; MOST_CELLS],
}

impl<'a> ForcedLines<'a> {
    fn new(board: &'a Board, at: Position, exempt: CellSet) -> Self {
        let (ends, passable) = (only(at.here) | only(board.home), at.unvisited() | exempt);
        let (cells, mut possible) = (passable | ends, [0; MOST_CELLS]);
        for cell in members(cells) {
            possible[cell] = board.neighbours(cell) & if only(cell) & ends == 0 { cells } else { passable };
        }
        Self { board, ends, cells, exempt, possible, forced: [0; MOST_CELLS] }
    }

    fn ways_needed(&self, cell: usize) -> usize {
        if only(cell) & self.ends == 0 { 2 } else { 1 }
    }

    /// The cells that forced lines join to `cell`. The walk so far joins the robot to the home.
    fn joined_to(&self, cell: usize) -> CellSet {
        let grown = |&joined: &CellSet| {
            let more = members(joined).fold(joined, |all, cell| all | self.forced[cell]);
            Some(if more & self.ends == 0 { more } else { more | self.ends }).filter(|&more| more != joined)
        };
        std::iter::successors(Some(only(cell)), grown).last().unwrap_or_default()
    }

    fn contradiction(&self) -> Option<(FlawKind, CellSet)> {
        let bound = self.cells & !self.exempt;
        let is_full = |cell| only(cell) & bound != 0 && count(self.forced[cell]) == self.ways_needed(cell);
        members(bound).find_map(|cell| {
            if count(self.forced[cell]) > self.ways_needed(cell) {
                Some((FlawKind::Crowded, only(cell)))
            } else if count(self.possible[cell]) < self.ways_needed(cell) {
                Some((FlawKind::DeadEnd, only(cell)))
            } else {
                let joined = self.joined_to(cell);
                (bound & !joined != 0 && members(joined).all(is_full)).then_some((FlawKind::EarlyLoop, 0))
            }
        })
    }

    /// Reasons about `considered` in rounds, as a person would, until something cannot be or nothing more follows.
    fn flaw(mut self, considered: CellSet) -> Option<Flaw> {
        let mut narrow_cells = Vec::new();
        loop {
            let before = (self.possible, self.forced);
            for is_drawing in [true, false] {
                if let Some((kind, cells)) = self.contradiction() {
                    return Some(Flaw { lines: self.lines(), narrow_cells, ..Flaw::of_cells(kind, self.board, cells) });
                }
                for cell in members(considered) {
                    let (possible, forced, needed) = (self.possible[cell], self.forced[cell], self.ways_needed(cell));
                    if is_drawing && count(possible) == needed {
                        let is_news = forced != possible && only(cell) & self.ends == 0;
                        narrow_cells.extend(is_news.then(|| self.board.cell(cell)));
                        self.forced[cell] = possible;
                        members(possible).for_each(|next| self.forced[next] |= only(cell));
                    } else if !is_drawing && count(forced) == needed {
                        self.possible[cell] = forced;
                        members(possible & !forced).for_each(|next| self.possible[next] &= !only(cell));
                    }
                }
            }
            if before == (self.possible, self.forced) {
                return None;
            }
        }
    }

    fn lines(&self) -> Vec<[Cell; 2]> {
        let from =
            |cell: usize| members(self.forced[cell]).filter(move |&next| next > cell).map(move |next| [cell, next]);
        members(self.cells).flat_map(from).map(|line| line.map(|cell| self.board.cell(cell))).collect()
    }
}

/// Why the rest of the tour needs a repeat that is not in an `exempt` cell.
fn plain_flaw(board: &Board, at: Position, exempt: CellSet) -> Option<Flaw> {
    let without_lines = |kind, cells| Some(Flaw::of_cells(kind, board, cells));
    let passable = at.unvisited() | exempt;
    let pieces: Vec<_> = board.pieces(passable).filter(|piece| piece & at.unvisited() != 0).collect();
    let is_in_reach = |piece| board.neighbours(at.here) & piece != 0;
    if pieces.is_empty() {
        return None;
    } else if board.neighbours(board.home) & passable == 0 {
        return without_lines(FlawKind::HomeShutIn, only(board.home));
    } else if pieces.len() > 1 || !is_in_reach(pieces[0]) {
        let lost = pieces.into_iter().min_by_key(|&piece| (is_in_reach(piece), count(piece)))?;
        return without_lines(FlawKind::CutOff, lost & at.unvisited());
    }
    let reasoning = || ForcedLines::new(board, at, exempt);
    let mut considered = reasoning().cells & !exempt;
    let mut flaw = reasoning().flaw(considered)?;
    // Leave out each cell without which there still is a flaw, so that only the lines which matter are drawn.
    for cell in members(considered) {
        if let Some(plainer) = reasoning().flaw(considered & !only(cell)) {
            (considered, flaw) = (considered & !only(cell), plainer);
        }
    }
    Some(flaw)
}

/// The cells that a walk enters again, before its last step home.
fn repeated_cells(walk: &[Position]) -> CellSet {
    let repeats = walk.windows(2).rev().skip(1).filter(|pair| pair[1].repeats > pair[0].repeats);
    repeats.fold(0, |cells, pair| cells | only(pair[1].here))
}

/// The cells that a walk leaves the way it came.
fn turning_points(walk: &[Position]) -> CellSet {
    walk.windows(3).filter(|three| three[0].here == three[2].here).fold(0, |cells, three| cells | only(three[1].here))
}

impl TourSearch {
    /// Why the step from `before` to `next` makes the tour of the room longer than it need be.
    pub async fn flaw(&mut self, before: Position, next: usize) -> Result<Flaw, TooHard> {
        let (board, lost) = (self.board.clone(), before.stepped_to(next));
        let best = self.best_way(before, before.open).await?;
        let exempt = repeated_cells(&best) | turning_points(&best);
        if lost.repeats == before.repeats {
            if let Some(flaw) = plain_flaw(&board, lost, exempt) {
                return Ok(flaw);
            }
        } else if best.get(1).is_some_and(|better| better.repeats == before.repeats) {
            return Ok(Flaw::of_cells(FlawKind::Repeat, &board, only(next)));
        }
        let rest = self.best_way(lost, lost.open).await?;
        let lines = rest.windows(2).map(|pair| [pair[0].here, pair[1].here].map(|cell| board.cell(cell))).collect();
        let repeated = repeated_cells(&[&[before], &rest[..]].concat());
        // The last step home is no repeat to a player.
        let [repeats, fewest] =
            [rest, best].map(|walk| (walk[walk.len() - 1].repeats - before.repeats).saturating_sub(1));
        Ok(Flaw { lines, ..Flaw::of_cells(FlawKind::Detour { repeats, fewest }, &board, repeated) })
    }
}
