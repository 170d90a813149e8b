//! Exact hints while a player walks a puzzle, and afterwards the stars and the step at which it was lost.

use super::miss::{self, Missed};
use super::referee::Referee;
use super::{GoalReached, PuzzleSolution, TricksMet};
use crate::app::game::{GameOnStage, Helps, Rating};
use crate::app::platform::Job;
use crate::app::prelude::*;
use crate::app::sim::player::{Player, Steered};
use crate::app::sim::{Driver, NoCelebration, Robots};
use crate::challenge::{FREE_HELPS, LossGoal};
use crate::puzzle::{Hint, Miss, Position, Sliced, Solver, TooHard, WalkSolution};

/// On a player's robot, from their asking until their next move. Asking again acts on it.
#[derive(Component, Deref)]
pub struct ExactHint(Result<Option<Hint<Dir>>, TooHard>);

/// On a player's robot that is home.
#[derive(Component)]
struct Review(Result<TourReview, TooHard>);

struct TourReview {
    end: Position,
    loss: usize,
    miss: Option<Miss>,
}

pub(super) fn plugin(app: &mut App) {
    app.add_observer(give_hint);
    app.add_observer(|steered: On<Steered>, mut commands: Commands| drop_hint(steered.0, &mut commands));
    app.add_observer(|placed: On<Insert, Player>, mut commands: Commands| drop_hint(placed.entity, &mut commands));
    app.add_systems(Update, (begin_review, rate_walk).chain().in_set(FrameSet::Compare));
}

/// A hint that is still being looked for would be one for an earlier position.
fn drop_hint(robot: Entity, commands: &mut Commands) {
    commands.entity(robot).remove::<(ExactHint, Job)>();
}

fn give_hint(
    _: On<events::GiveHint>,
    room: Single<(&PuzzleSolution, &Referee)>,
    game: GameOnStage,
    hints: Query<&ExactHint>,
    mut commands: Commands,
) {
    // While a move waits for its answer, the position is not known yet.
    let robot = game.stage.robots.steered().filter(|robot| robot.player.is_some_and(Player::awaits_input));
    let (Some(walk), Some(robot)) = (room.0.walk().cloned(), robot) else { return };
    let (helps, steps) = (game.helps(robot), robot.timeline.steps());
    match hints.get(robot.entity).map(|hint| hint.0) {
        Ok(Ok(Some(Hint::OnTrack(dir)))) => {
            let used = helps.used + u32::from(helps.hint.is_none());
            commands.entity(robot.entity).insert(Helps { used, hint: Some(dir) });
        }
        Ok(Ok(Some(Hint::GoBack(back)))) => game.go_back_to(steps - back, &mut commands),
        Ok(_) => {}
        Err(_) => {
            let (line, None) = room.1.line(&walk.board, robot.timeline.moves()) else { return };
            let hint = async move { ExactHint(Solver::new(walk.board.clone()).hint(&line, walk.par).await) };
            commands.entity(robot.entity).insert(Job::sliced(Sliced::new(hint)));
        }
    }
}

fn begin_review(
    room: Single<(&PuzzleSolution, &Referee)>,
    robots: Robots,
    begun: Query<(), Or<(With<Job>, With<Review>)>>,
    mut commands: Commands,
) {
    let robot = robots.steered_home().filter(|robot| !begun.contains(robot.entity));
    let (Some(walk), Some(robot)) = (room.0.walk().cloned(), robot) else { return };
    let (line, None) = room.1.line(&walk.board, robot.timeline.moves()) else { return };
    let review = async move {
        let (mut solver, end) = (Solver::new(walk.board.clone()), line[line.len() - 1]);
        let loss = end.steps() - solver.tours.shortest(end.open).await?;
        Ok(TourReview { end, loss, miss: if loss > walk.par { solver.miss(&line, walk.par).await? } else { None } })
    };
    commands.entity(robot.entity).insert(Job::sliced(Sliced::new(async { Review(review.await) })));
}

fn rate_walk(
    room: Single<(Entity, &PuzzleSolution)>,
    player: Single<(Entity, &Review, &Helps), Added<Review>>,
    game: GameOnStage,
    clock: Clock,
    mut commands: Commands,
) {
    let ((room, solution), (robot, Review(review), helps)) = (*room, *player);
    let (Some(walk), Some(review)) =
        (solution.walk(), commands.or_warn(review.as_ref().map_err(|&cause| cause.into())))
    else {
        return;
    };
    let (is_helped, before) = (helps.used > FREE_HELPS, game.tricks_met());
    let counts = review.loss <= walk.par && !is_helped;
    let tricks_met = before | if counts { walk.trick_of(review.end.open) } else { 0 };
    let goal = match walk.board.doubts {
        0 => LossGoal::AtMost(0),
        _ => LossGoal::Mastery { par: walk.par, is_mastered: walk.unmet_tricks(tricks_met).is_empty() },
    };
    let words = words(walk, review, [before, tricks_met], is_helped);
    let mut rating = Rating::told(review.end.steps(), goal.stars(review.loss, helps.used), words, clock.now());
    commands.entity(room).insert(TricksMet(tricks_met));
    if let Some(miss) = &review.miss {
        commands.entity(robot).insert((NoCelebration, Missed(miss.clone())));
        let name = phrase!(if walk.board.doubts == 0 { "driver-optimal" } else { "puzzle-safe-way" });
        rating.lose_at(miss.step, Driver::Named { name, moves: miss.better.as_slice().into() });
    }
    commands.entity(robot).insert(rating).insert_if(GoalReached, || review.loss <= walk.par);
}

/// The headline, and what to learn from the tour.
fn words(walk: &WalkSolution, review: &TourReview, [met_before, tricks_met]: [u8; 2], is_helped: bool) -> [Phrase; 2] {
    let steps = review.end.steps();
    let left = walk.unmet_tricks(tricks_met).len();
    let (met, tricks) = (walk.tricks.len() - left, walk.tricks.len());
    let Some(miss) = &review.miss else {
        return match walk.board.doubts {
            _ if is_helped => [phrase!("play-cheer.two"), phrase!("puzzle-overhelped", helps = FREE_HELPS)],
            0 => [phrase!("play-cheer.three"), phrase!("puzzle-shortest", steps = steps)],
            _ if walk.unmet_tricks(met_before).is_empty() => {
                [phrase!("puzzle-par-kept"), phrase!("puzzle-par-kept.why", par = walk.par)]
            }
            _ if left == 0 => [phrase!("puzzle-mastered"), phrase!("puzzle-mastered.why", tricks = tricks)],
            _ => [phrase!("puzzle-trick-met", met = met, tricks = tricks), phrase!("puzzle-trick-met.why")],
        };
    };
    [phrase!("puzzle-miss", extra = review.loss - walk.par), miss::lesson(miss)]
}
