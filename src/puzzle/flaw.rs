//! Why a position with no cell in doubt is lost, in a form that a player can check on the board.

use super::board::{Board, CellSet, MOST_CELLS, Position, count, members, only};
use super::tours::TourSearch;
use super::work::TooHard;
use crate::grid::Cell;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FlawKind {
    /// The step has used up a repeat that was needed, or that the tour did not have.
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
    /// None of these can be seen at once. The lines are the best way on, and it enters the cells again.
    Detour,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Flaw {
    pub kind: FlawKind,
    pub cells: Vec<Cell>,
    /// Steps between neighbours that a tour with no repeat would have to take, or those of a detour.
    pub lines: Vec<[Cell; 2]>,
    /// The cells whose last two ways force those lines.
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
    /// For each cell, the neighbours that it may still be joined to, and those that it must be.
    possible: [CellSet; MOST_CELLS],
    forced: [CellSet; MOST_CELLS],
}

impl<'a> ForcedLines<'a> {
    fn new(board: &'a Board, at: Position) -> Self {
        let ends = only(at.here) | only(board.home);
        let (cells, mut possible) = (at.unvisited() | ends, [0; MOST_CELLS]);
        for cell in members(cells) {
            possible[cell] = board.neighbours(cell) & if only(cell) & ends == 0 { cells } else { at.unvisited() };
        }
        Self { board, ends, cells, possible, forced: [0; MOST_CELLS] }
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
        let is_full = |cell| count(self.forced[cell]) == self.ways_needed(cell);
        members(self.cells).find_map(|cell| {
            if count(self.forced[cell]) > self.ways_needed(cell) {
                Some((FlawKind::Crowded, only(cell)))
            } else if count(self.possible[cell]) < self.ways_needed(cell) {
                Some((FlawKind::DeadEnd, only(cell)))
            } else {
                let joined = self.joined_to(cell);
                (joined != self.cells && members(joined).all(is_full)).then_some((FlawKind::EarlyLoop, 0))
            }
        })
    }

    /// Reasons about `considered` in rounds, as a person would, until something cannot be or nothing more follows.
    fn flaw(mut self, considered: CellSet) -> Option<Flaw> {
        let mut narrow = 0;
        loop {
            let before = (self.possible, self.forced);
            for is_drawing in [true, false] {
                if let Some((kind, cells)) = self.contradiction() {
                    let narrow_cells = self.board.cells_of(narrow & !self.ends).collect();
                    return Some(Flaw { lines: self.lines(), narrow_cells, ..Flaw::of_cells(kind, self.board, cells) });
                }
                for cell in members(considered) {
                    let (possible, forced, needed) = (self.possible[cell], self.forced[cell], self.ways_needed(cell));
                    if is_drawing && count(possible) == needed {
                        narrow |= if forced == possible { 0 } else { only(cell) };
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

/// For a tour that may repeat nothing but its last step home.
fn plain_flaw(board: &Board, at: Position) -> Option<Flaw> {
    let without_lines = |kind, cells| Some(Flaw::of_cells(kind, board, cells));
    let pieces: Vec<_> = board.pieces(at.unvisited()).collect();
    if board.neighbours(board.home) & at.unvisited() == 0 {
        return without_lines(FlawKind::HomeShutIn, only(board.home));
    } else if pieces.len() > 1 || board.neighbours(at.here) & at.unvisited() == 0 {
        let in_reach = |piece| (board.neighbours(at.here) & piece != 0, count(piece));
        return without_lines(FlawKind::CutOff, pieces.into_iter().min_by_key(|&piece| in_reach(piece))?);
    }
    let mut considered = ForcedLines::new(board, at).cells;
    let mut flaw = ForcedLines::new(board, at).flaw(considered)?;
    // Leave out each cell without which there still is a flaw, so that only the lines which matter are drawn.
    for cell in members(considered) {
        if let Some(plainer) = ForcedLines::new(board, at).flaw(considered & !only(cell)) {
            (considered, flaw) = (considered & !only(cell), plainer);
        }
    }
    Some(flaw)
}

impl TourSearch {
    /// Why the tour cannot end within `loss` of the shortest, after the step that has led to `lost`.
    pub async fn flaw(&mut self, lost: Position, was_repeat: bool, loss: usize) -> Result<Flaw, TooHard> {
        let board = self.board.clone();
        let allowed = self.fewest_repeats(board.start(), lost.open).await? + loss;
        if was_repeat && lost.repeats >= allowed {
            return Ok(Flaw::of_cells(FlawKind::Repeat, &board, only(lost.here)));
        }
        let has_none_to_spare = lost.repeats + 1 == allowed && lost.here != board.home && lost.unvisited() != 0;
        if let Some(flaw) = has_none_to_spare.then(|| plain_flaw(&board, lost)).flatten() {
            return Ok(flaw);
        }
        let rest = self.best_way(lost, lost.open).await?;
        let is_last = |at: &Position| board.is_over(*at);
        let repeats = rest.windows(2).filter(|pair| pair[1].repeats > pair[0].repeats && !is_last(&pair[1]));
        let repeated = repeats.fold(CellSet::from(was_repeat) << lost.here, |all, pair| all | only(pair[1].here));
        let lines = rest.windows(2).map(|pair| [pair[0].here, pair[1].here].map(|cell| board.cell(cell))).collect();
        Ok(Flaw { lines, ..Flaw::of_cells(FlawKind::Detour, &board, repeated) })
    }
}
