//! Lets the adversary answer before the player's robot senses a cell in doubt, and sets the crates that it has chosen.

use rustc_hash::FxHashMap;

use super::PuzzleSolution;
use crate::app::game::GameOnStage;
use crate::app::platform::Job;
use crate::app::prelude::*;
use crate::app::scene::{GameSoFar, Scene};
use crate::app::sim::Props;
use crate::app::sim::cells::{self, CellIndex, CellKind};
use crate::app::sim::player::StepsAllowed;
use crate::puzzle::{Board, Position, Sliced, Solver, WalkSolution};

/// On a puzzle's room. It remembers every answer, so that an undo or a second try need not wait for the solver.
#[derive(Component, Default)]
pub(super) struct Referee {
    answers: FxHashMap<Position, Position>,
    /// The tricks that the player had met when those answers were given.
    tricks_met: u8,
}

/// On the room: an answer that the solver has just found.
#[derive(Component)]
struct NewAnswer {
    asked: Position,
    answered: Position,
    tricks_met: u8,
}

impl Referee {
    /// The position after each move and its answer, from the start on. If an answer is still missing, the line ends
    /// before that move, and the second value is the position that waits for it.
    pub(super) fn line(&self, board: &Board, moves: &[Dir]) -> (Vec<Position>, Option<Position>) {
        let (mut line, mut moves) = (Vec::new(), moves.iter());
        let mut next = Some(board.start());
        while let Some(asked) = next {
            let answered = if board.asked(asked) == 0 { Some(asked) } else { self.answers.get(&asked).copied() };
            let Some(answered) = answered else { return (line, Some(asked)) };
            line.push(answered);
            next = moves.next().and_then(|&dir| board.after_move(answered, dir));
        }
        (line, None)
    }
}

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, answer_player.after(FrameSet::Start).before(FrameSet::Simulate));
}

fn find_answer(walk: Arc<WalkSolution>, asked: Position, tricks_met: u8) -> Job {
    Job::sliced(Sliced::new(async move {
        let answer = Solver::new(walk.board.clone()).answer(asked, walk.par, &walk.unmet_tricks(tricks_met)).await;
        // Where the search gives up, the game goes on with floor. The tour is still judged by the room that comes out.
        let answered = answer.unwrap_or_else(|_| walk.board.answered_by(asked, walk.board.all));
        NewAnswer { asked, answered, tricks_met }
    }))
}

fn answer_player(
    room: Single<(Entity, &mut Referee, &Props, &CellIndex, Option<&PuzzleSolution>, Option<&NewAnswer>, Has<Job>)>,
    game: GameOnStage,
    mut commands: Commands,
) {
    let (room, mut referee, props, index, solution, new, is_busy) = room.into_inner();
    let Some(robot) = game.stage.robots.focused().filter(|robot| robot.player.is_some()) else { return };
    let Some(walk) = solution.and_then(PuzzleSolution::walk) else {
        let must_wait = solution.is_none() && !props.sheets.is_empty();
        commands.entity(robot.entity).insert_if_neq(StepsAllowed(if must_wait { 0 } else { usize::MAX }));
        return;
    };
    let tricks_met = game.so_far().tricks_met;
    if std::mem::replace(&mut referee.tricks_met, tricks_met) != tricks_met {
        referee.answers.clear();
    }
    referee.answers.extend(new.filter(|new| new.tricks_met == tricks_met).map(|new| (new.asked, new.answered)));

    let mut moves = robot.planned_moves().unwrap_or_default();
    let (line, waiting) = referee.line(&walk.board, &moves);
    if let Some(asked) = waiting.filter(|_| !is_busy) {
        commands.entity(room).insert(find_answer(walk.clone(), asked, tricks_met));
    }
    let allowed = waiting.map_or(usize::MAX, |_| line.len().saturating_sub(1));
    commands.entity(robot.entity).insert_if_neq(StepsAllowed(allowed));

    let crates: Vec<_> = line.last().into_iter().flat_map(|&at| walk.board.cells_of(walk.board.walls(at))).collect();
    let kinds = props.sheets.iter().map(|&cell| (cell, Some(CellKind::of(!crates.contains(&cell)))));
    let changes: Vec<_> = kinds.filter(|&(cell, kind)| index.kind(cell) != kind).collect();
    if !changes.is_empty() {
        commands.entity(room).queue(cells::set(changes));
    }
    // A robot senses the cells round its start at once, before the first answer is in. Then it has to begin again.
    let is_misled = crates.iter().any(|&cell| robot.stepper.robot().knows(robot.stepper.on_own_map(cell)).is_free());
    if let Some(scene) = game.scene().filter(|_| is_misled) {
        // A first step into that crate is dropped, with all that was to follow it.
        moves.truncate(if line.len() == 1 && waiting.is_none() { 0 } else { usize::MAX });
        let so_far = GameSoFar { walked: moves, helps: game.helps(robot).used, ..game.so_far() };
        game.replace_scene(Scene { game: Some(so_far), ..scene.clone() }, &mut commands);
    }
}
