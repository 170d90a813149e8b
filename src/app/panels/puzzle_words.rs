//! What a player is told of the puzzle on stage: its goal, the hint that they have asked for, and how a trap has done.

use std::cmp::Ordering;

use crate::app::game::GameOnStage;
use crate::app::game::puzzle::{ExactHint, PuzzleSolution, ShortestTour, TrapHint, TrapResult};
use crate::app::prelude::*;
use crate::app::sim::Focus;
use crate::explore::Knowledge;
use crate::puzzle::{Hint, PuzzleKind};

#[derive(SystemParam)]
pub struct PuzzleWords<'w, 's> {
    game: GameOnStage<'w, 's>,
    solutions: Query<'w, 's, &'static PuzzleSolution>,
    shortest_tour: Query<'w, 's, &'static ShortestTour>,
    robot: Query<
        'w,
        's,
        (Option<&'static ExactHint>, Option<&'static TrapHint>, Option<&'static TrapResult>),
        With<Focus>,
    >,
}

impl PuzzleWords<'_, '_> {
    pub fn solution(&self) -> Option<&PuzzleSolution> {
        self.solutions.single().ok()
    }

    pub fn goal(&self) -> Phrase {
        match (self.solution().map(|solution| &**solution), self.game.stage.puzzle()) {
            (Some(Err(cause)), _) => phrase!("puzzle-unjudged", cause = cause.clone()),
            _ if let Some(steps) = self.steps_allowed() => phrase!("puzzle-goal.map", steps = steps),
            (Some(Ok(solved)), Some(kind)) => solved.goal(kind),
            _ => phrase!("puzzle-thinking"),
        }
    }

    /// The goal of a walk as a number, once no cell is in doubt.
    pub fn steps_allowed(&self) -> Option<usize> {
        let walk = self.game.stage.robots.focused()?.stepper;
        let knows = |cell| Some(walk.robot().knows(walk.on_own_map(cell))).filter(|&known| known != Knowledge::Unknown);
        self.solution()?.walk()?.steps_allowed(|cell| knows(cell).map(Knowledge::is_free))
    }

    /// What the line on a trap's floor is, while it is shown.
    pub fn shortest_tour(&self) -> Option<Phrase> {
        self.shortest_tour.single().ok().filter(|_| self.game.stage.playhead.step_begun() == 0)?;
        let both = self.solution()?.trap()?.lengths_without(self.game.blocks()?.0, None);
        Some(phrase!("trap-shortest.shown", shortest = both.shortest, steps = both.strategy))
    }

    /// The first stage of a hint, or for a trap either stage. The second stage of a walk's hint is the usual arrow.
    pub fn hint(&self) -> Option<Phrase> {
        Some(match self.robot.single().ok()? {
            (Some(hint), ..) => match **hint {
                Ok(Some(Hint::OnTrack(_))) => phrase!("puzzle-hint.on-track"),
                Ok(Some(Hint::GoBack(steps))) => phrase!("puzzle-hint.go-back", steps = steps),
                Ok(None) => return None,
                Err(_) => phrase!("puzzle-hint.unknown"),
            },
            (_, Some(TrapHint { is_shown: true, .. }), _) => self.shown_block()?,
            (_, Some(TrapHint { hint: Hint::OnTrack(_), .. }), _) => {
                phrase!("trap-hint.on-track", weakness = self.weakness()?)
            }
            (_, Some(&TrapHint { hint: Hint::GoBack(blocks), .. }), _) => phrase!("trap-hint.go-back", blocks = blocks),
            (None, None, _) => return None,
        })
    }

    /// The habit of a trap's robot that blocks can turn against it.
    fn weakness(&self) -> Option<Phrase> {
        let PuzzleKind::Trap { strategy, .. } = self.game.stage.puzzle()? else { return None };
        Some(phrase!("trap-weakness", strategy = strategy.id))
    }

    /// What the block that a hint shows will lead to.
    fn shown_block(&self) -> Option<Phrase> {
        let (trap, (blocks, _)) = self.solution()?.trap().zip(self.game.blocks())?;
        let missing = trap.missing(blocks)?;
        let best = trap.lengths_without(&[blocks, &missing].concat(), None);
        Some(phrase!("trap-hint.cell", more = missing.len() - 1, steps = best.strategy, shortest = best.shortest))
    }

    /// What the last block of a trap has done to the robot's tour and to the shortest one.
    pub fn last_block(&self) -> Option<Phrase> {
        let (trap, (blocks, most)) = self.solution()?.trap().zip(self.game.blocks())?;
        let [with, without] = [None, Some(*blocks.last()?)].map(|left_out| trap.lengths_without(blocks, left_out));
        let id = match with.loss().cmp(&without.loss()) {
            Ordering::Greater => "trap-block.hurts",
            _ if blocks.len() < most => "trap-block.not-yet",
            _ if with.strategy > without.strategy => "trap-block.hurts-both",
            Ordering::Equal => "trap-block.idle",
            Ordering::Less => "trap-block.helps",
        };
        Some(phrase!(
            id,
            steps = with.strategy,
            steps_before = without.strategy,
            shortest = with.shortest,
            shortest_before = without.shortest,
            loss_before = without.loss(),
            weakness = self.weakness()?
        ))
    }

    /// Once a trap's robot is home: its loss, and the best that can be had.
    pub fn trap_result(&self) -> Option<[usize; 2]> {
        Some([self.robot.single().ok()?.2?.loss, self.solution()?.trap()?.best()])
    }
}
