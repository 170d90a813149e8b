//! Puzzles on stage: the search that each needs, and the rules of those in which one walks or builds.

mod miss;
mod placing;
mod referee;
mod review;
#[cfg(test)]
mod tests;
mod trap;

pub use review::ExactHint;
pub use trap::{ShortestTour, ToggleBlock, ToggleShortestTour, TrapHint, TrapResult};

use crate::app::platform::Job;
use crate::app::prelude::*;
use crate::app::sim::RoomSource;
use crate::puzzle::{Sliced, Solved, TrapSolution, WalkSolution};

/// On a puzzle's room, once the search has ended: what it has found, or why the puzzle cannot be judged.
#[derive(Component, Deref)]
pub struct PuzzleSolution(Result<Solved, Phrase>);

/// On a puzzle's room, once a tour has been judged there. An undo does not take a trick away again.
#[derive(Component)]
pub struct TricksMet(pub u8);

/// On a robot that is home, with par kept or with the trap's largest loss.
#[derive(Component)]
pub struct GoalReached;

impl PuzzleSolution {
    pub fn walk(&self) -> Option<&Arc<WalkSolution>> {
        if let Ok(Solved::Walk(walk)) = &self.0 { Some(walk) } else { None }
    }

    pub fn trap(&self) -> Option<&Arc<TrapSolution>> {
        if let Ok(Solved::Trap(trap)) = &self.0 { Some(trap) } else { None }
    }
}

pub(super) fn plugin(app: &mut App) {
    app.add_observer(begin_search).add_plugins((
        miss::plugin,
        placing::plugin,
        referee::plugin,
        review::plugin,
        trap::plugin,
    ));
}

fn begin_search(added: On<Add, RoomSource>, sources: Query<&RoomSource>, mut commands: Commands) {
    if let Ok(RoomSource::Puzzle(level)) = sources.get(added.entity)
        && let Some(kind) = level.level.puzzle
    {
        let search = Solved::search(level.level.plan.clone(), kind);
        let job = Job::sliced(Sliced::new(async { PuzzleSolution(search.await) }));
        commands.entity(added.entity).insert((job, referee::Referee::default(), trap::TrapHistory::default()));
    }
}
