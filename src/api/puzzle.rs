//! The exact solver of puzzles, run on the calling thread.

use std::sync::Arc;

use crate::formats::{self, FileError};
use crate::grid::{Cell, Dir, Lattice, Plan};
use crate::i18n::{Phrase, phrase};
use crate::puzzle::{Board, Position, Solver, at_once};

/// A small plan in which some cells are in doubt, and an adversary who decides each when the robot first stands
/// beside it.
///
/// The *loss* of a tour is its steps less those of the shortest tour of the room that came out. *Par* is the least
/// loss that the robot can guarantee.
///
/// ```
/// use gridrover::{Dir, Lattice, Puzzle};
///
/// let mut puzzle = Puzzle::from_text("?..?.\n.....\nS....\n..?..", Lattice::Square)?;
/// assert_eq!((puzzle.rooms(), puzzle.par()?), (8, 0));
/// assert_eq!(puzzle.safe_moves()?, [Dir::S]);
///
/// // After any other step, the adversary can make the robot lose.
/// puzzle.step(Dir::E)?;
/// assert_eq!(puzzle.least_loss()?, 2);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// Each method that searches returns an error if it reaches its limit of work. It never guesses.
pub struct Puzzle {
    board: Arc<Board>,
    position: Position,
    par: Option<usize>,
}

#[expect(clippy::missing_errors_doc, reason = "the type's own text says when a search fails")]
impl Puzzle {
    /// Reads a plan as [`Room::from_text`](crate::Room::from_text) does, with `?` for each cell in doubt.
    ///
    /// # Errors
    /// The text is no room, or has more than 64 cells or more than 12 in doubt.
    pub fn from_text(text: &str, lattice: Lattice) -> Result<Self, FileError> {
        let plan = formats::plan_from_text(text, lattice, true)?;
        Self::of(&plan).map_err(|cause| FileError::new("text", cause))
    }

    pub(crate) fn of(plan: &Plan) -> Result<Self, Phrase> {
        let board = Arc::new(Board::of(plan)?);
        Ok(Self { position: board.start(), board, par: None })
    }

    fn solver(&self) -> Solver {
        Solver::new(self.board.clone())
    }

    /// How many rooms the plan may become.
    pub fn rooms(&self) -> usize {
        self.board.rooms.len()
    }

    /// The least loss that the robot can guarantee from the start.
    pub fn par(&mut self) -> Result<usize, Phrase> {
        let par = self.par.map_or_else(|| at_once(self.solver().par()), Ok)?;
        Ok(*self.par.insert(par))
    }

    /// The least loss that it can guarantee after the steps and the answers so far.
    pub fn least_loss(&self) -> Result<usize, Phrase> {
        Ok(at_once(self.solver().least_loss(self.position))?)
    }

    /// The cells in doubt beside the robot, which must be decided before it goes on.
    pub fn asked(&self) -> Vec<Cell> {
        self.board.cells_of(self.board.asked(self.position)).collect()
    }

    /// Those of the [`asked`](Self::asked) cells that the adversary makes walls. If it can force a loss above par, it
    /// forces the largest. Else it gives the answer that is hardest to meet.
    pub fn best_answer(&mut self) -> Result<Vec<Cell>, Phrase> {
        let asked = self.board.asked(self.position);
        if asked == 0 {
            return Ok(Vec::new());
        }
        let par = self.par()?;
        let answered = at_once(self.solver().answer(self.position, par, &[]))?;
        Ok(self.board.cells_of(asked & !answered.open).collect())
    }

    /// Decides the [`asked`](Self::asked) cells: those among `walls` as walls, and the others as floor.
    pub fn answer(&mut self, walls: &[Cell]) {
        self.position = self.board.answered_by(self.position, !self.board.set_of(walls.iter().copied()));
    }

    /// The moves that keep par. There are none once it is lost, or the tour is over. Cells that are still
    /// [`asked`](Self::asked) first get the [`best_answer`](Self::best_answer).
    pub fn safe_moves(&mut self) -> Result<Vec<Dir>, Phrase> {
        let (par, walls) = (self.par()?, self.best_answer()?);
        self.answer(&walls);
        let safe = at_once(self.solver().safe_steps(self.position, self.board.all, par))?;
        Ok(self.board.moves_to(self.position.here, safe))
    }

    /// Moves the robot. Cells that are still [`asked`](Self::asked) first get the [`best_answer`](Self::best_answer).
    ///
    /// # Errors
    /// Also if the move leads into a wall.
    pub fn step(&mut self, dir: Dir) -> Result<(), Phrase> {
        let walls = self.best_answer()?;
        self.answer(&walls);
        let (step, cell) = (self.position.steps() + 1, self.board.cell(self.position.here));
        let next = self.board.after_move(self.position, dir);
        self.position = next.ok_or_else(|| phrase!("tour-into-wall", step = step, cell = cell, dir = dir))?;
        Ok(())
    }

    /// Whether the robot has visited all that it can reach, and is home.
    pub fn is_over(&self) -> bool {
        self.board.is_over(self.position)
    }
}
