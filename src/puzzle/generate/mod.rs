//! Makes puzzles on squares from a seed: it draws rooms until one measures up to the grade.
//!
//! A recipe gives the same puzzle on every machine and in every release. So nothing here, in `walkers` or in
//! `difficulty` may change, and no choice may depend on how fast the solver is.

mod pillars;
mod rooms;

use std::sync::Arc;

use super::PuzzleKind;
use super::board::{Board, count, subsets};
use super::difficulty::{FIXED_STRATEGIES, GRADES};
use super::solver::Solver;
use super::trap::TrapSolution;
use super::walkers::below;
use super::work::{Budget, TooHard, pause};
use crate::grid::{Dir, Hand, Plan, Random, seeded};
use crate::i18n::{Phrase, phrase};

/// How many walks look for the pitfalls that show each cell in doubt to matter.
const PROBING_WALKS: usize = 8;

/// A [`PuzzleKind`] without its details.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum PuzzleFamily {
    /// The whole room is shown, and a shortest tour is wanted.
    WithMap,
    /// Some cells may be floor or wall, and an adversary decides them.
    InDoubt,
    /// The player sets blocks to make a strategy lose steps.
    Trap,
}

impl PuzzleFamily {
    pub(crate) const ALL: [Self; 3] = [Self::WithMap, Self::InDoubt, Self::Trap];

    pub(crate) const fn id(self) -> &'static str {
        ["map", "doubt", "trap"][self as usize]
    }

    pub(crate) fn named(id: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|family| family.id().eq_ignore_ascii_case(id))
    }

    pub(crate) fn name(self) -> Phrase {
        phrase!(format!("puzzle-kind-{}", self.id()))
    }

    /// For each grade: the sides of the box, the most furniture, and the cells in doubt or blocks.
    const fn boards(self) -> [([usize; 2], usize, usize); 5] {
        match self {
            Self::WithMap => [([4, 4], 1, 0), ([5, 4], 2, 0), ([6, 5], 3, 0), ([8, 6], 1, 0), ([8, 7], 2, 0)],
            Self::InDoubt => [([4, 3], 0, 1), ([4, 4], 0, 2), ([5, 4], 1, 2), ([5, 5], 1, 3), ([6, 5], 2, 4)],
            Self::Trap => [([4, 3], 0, 1), ([5, 5], 1, 1), ([5, 4], 1, 2), ([5, 5], 2, 2), ([5, 5], 2, 3)],
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct PuzzleRecipe {
    pub family: PuzzleFamily,
    /// One of [`GRADES`].
    pub grade: u8,
    pub seed: u32,
}

impl PuzzleRecipe {
    pub fn name(self) -> Phrase {
        phrase!("puzzle-name", kind = self.family.name(), grade = self.grade, seed = self.seed)
    }

    pub async fn generate(self) -> (Plan, PuzzleKind) {
        let Self { family, grade, seed } = self;
        let stream = (family as u64) << 8 | u64::from(grade);
        let mut random = seeded(stream << 32 | u64::from(seed));
        let (sides, furniture, extras) = family.boards()[usize::from(grade - GRADES.start())];
        loop {
            let Some(mut plan) = rooms::draw(&mut random, sides, furniture) else { continue };
            if let Ok(Some(kind)) = self.try_room(&mut plan, extras, &mut random).await {
                return (plan, kind);
            }
            pause().await;
        }
    }

    /// The kind of puzzle that the room has become, if it is a good one.
    async fn try_room(
        self,
        plan: &mut Plan,
        extras: usize,
        random: &mut Random,
    ) -> Result<Option<PuzzleKind>, TooHard> {
        if self.family == PuzzleFamily::WithMap
            && self.grade >= 4
            && !pillars::add_until_tours_are_few(random, plan).await?
        {
            return Ok(None);
        }
        let doubts = if self.family == PuzzleFamily::InDoubt { extras } else { 0 };
        // In the higher grades, the robot must commit itself to a way before it learns anything.
        let from_start = 2 + u32::from(self.grade >= 3) + u32::from(self.grade >= 4);
        let board = rooms::add_doubts(random, plan, doubts, from_start).and_then(|()| Board::of(plan).ok());
        // A cell in doubt that shuts floor off would be hard to read.
        let is_plain =
            |board: &Board| subsets(board.doubts).all(|walls| board.room_without(walls) == board.all & !walls);
        let Some(board) = board.filter(is_plain).map(Arc::new) else { return Ok(None) };
        if self.family == PuzzleFamily::Trap {
            let strategy = FIXED_STRATEGIES[below(random, FIXED_STRATEGIES.len())];
            let trap = TrapSolution::search(board, strategy, extras, Budget::unlimited()).await?;
            let needs_every_block = count(trap.best_sets[0]) == extras;
            let is_worth_it = trap.best() >= (2 * trap.loss(0)).max(trap.loss(0) + 3);
            let is_good = needs_every_block && is_worth_it && trap.difficulty().grade() == self.grade;
            return Ok(is_good.then_some(PuzzleKind::Trap { strategy, blocks: extras }));
        }
        let mut solver = Solver::with_budget(board, Budget::unlimited());
        let par = solver.par().await?;
        let is_good = par <= usize::from(self.grade - 1).min(2)
            && (doubts == 0 || self.grade < 4 || solver.punishes_wall_hugging(plan, par).await?)
            && solver.difficulty(par).await?.grade() == self.grade
            && solver.shows_every_doubt_to_matter(par).await?;
        Ok(is_good.then_some(if doubts == 0 { PuzzleKind::WithMap } else { PuzzleKind::InDoubt }))
    }
}

impl Solver {
    /// Whether a walk along the wall has lost par by the time that it first learns anything, with either hand.
    async fn punishes_wall_hugging(&mut self, plan: &Plan, par: usize) -> Result<bool, TooHard> {
        let board = self.board.clone();
        for hand in [Hand::Left, Hand::Right] {
            let (mut at, mut heading) = (board.start(), plan.heading.unwrap_or(Dir::N));
            while board.asked(at) == 0 {
                let mut ways = board.lattice().sweep(board.cell(at.here), heading, hand);
                let onto_new = |dir| Some((board.after_move(at, dir).filter(|next| next.repeats == 0)?, dir));
                let Some(next) = ways.find_map(onto_new) else { break };
                (at, heading) = next;
            }
            if self.keeps(at, par).await? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Whether each cell in doubt is what punishes some step that looks good.
    async fn shows_every_doubt_to_matter(&mut self, par: usize) -> Result<bool, TooHard> {
        let (board, mut random) = (self.board.clone(), seeded(0));
        let mut unproven = board.doubts;
        for _ in 0..PROBING_WALKS {
            let room = board.rooms[below(&mut random, board.rooms.len())];
            for pitfall in self.guided_walk(board.start(), par, room, &mut random).await?.pitfalls {
                unproven &= !self.decisive_doubts(pitfall, unproven, par).await?;
            }
        }
        Ok(unproven == 0)
    }
}
