//! Puzzles on stage: the search that each needs, and the rules of those in which one walks or builds.

mod referee;
mod review;
#[cfg(test)]
mod tests;
mod trap;

pub use review::ExactHint;
pub use trap::{TrapHint, TrapResult};

use crate::app::platform::Job;
use crate::app::prelude::*;
use crate::app::scene::{GameSoFar, Scene};
use crate::app::sim::{Driver, LoadedLevel, RoomSource};
use crate::puzzle::{PuzzleKind, Sliced, Solved, TrapSolution, WalkSolution};

/// Steps a second. A trap is tried many times, so its robot hurries.
const TRAP_SPEED: usize = 15;

/// On a puzzle's room, once the search has ended: what it has found, or why the puzzle cannot be judged.
#[derive(Component, Deref)]
pub struct PuzzleSolution(Result<Solved, Phrase>);

/// On a puzzle's room, once a tour has been judged there. An undo does not take a trick away again.
#[derive(Component)]
pub struct TricksMet(pub u8);

impl PuzzleSolution {
    pub fn walk(&self) -> Option<&Arc<WalkSolution>> {
        if let Ok(Solved::Walk(walk)) = &self.0 { Some(walk) } else { None }
    }

    pub fn trap(&self) -> Option<&Arc<TrapSolution>> {
        if let Ok(Solved::Trap(trap)) = &self.0 { Some(trap) } else { None }
    }
}

/// The scene in which a puzzle begins. A trap's robot first shows its way through the empty room.
pub(super) fn first_scene(level: &LoadedLevel, kind: PuzzleKind, game: GameSoFar) -> Scene {
    let scene = Scene { game: Some(game), ..Scene::new(RoomSource::Puzzle(level.clone()), vec![Driver::Player]) };
    let PuzzleKind::Trap { strategy, .. } = kind else { return scene };
    Scene { drivers: vec![Driver::Strategy(strategy)], speed: Some(TRAP_SPEED), ..scene }
}

pub(super) fn plugin(app: &mut App) {
    app.add_observer(begin_search).add_plugins((referee::plugin, review::plugin, trap::plugin));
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
