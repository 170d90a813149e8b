//! Puzzles in a homework: the teacher has one made, and a pupil tries it as often as they like.

use super::records::{Assignment, OnShow, OwnOnShow};
use super::sheet::{PupilSheet, PupilStep};
use super::{MODE, OnPage, Page};
use crate::app::game::GameOnStage;
use crate::app::game::puzzle::PuzzleSolution;
use crate::app::panels::puzzle_choice::{self, MadePuzzle};
use crate::app::platform::Job;
use crate::app::prelude::*;
use crate::app::scene::{GameSoFar, Scene};
use crate::app::sim::LoadedLevel;
use crate::homework::{Edition, Homework, MOST_ROOMS, Task};
use crate::puzzle::{PuzzleKind, PuzzleRecipe};

/// The numbers of the puzzles that are made. There are too many for a pupil to find theirs in Play, where hints are.
const NUMBERS: u64 = 1_000_000;

/// On the dialog that adds a puzzle: the chosen grade.
#[derive(Component)]
struct PuzzleOffer(u8);

/// On a robot whose tour has been compared with the pupil's best.
#[derive(Component)]
struct Compared;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, note_try.run_if(in_state(OnPage(Page::Pupil))).in_set(MODE).in_set(FrameSet::Follow));
}

pub fn offer(commands: &mut Commands) {
    commands.open_dialog((Dialog::new(phrase!("homework-add.puzzle"), 380.0), PuzzleOffer(2)), show_offer);
}

fn show_offer(
    InMut(ui): InMut<Ui>,
    dialog: Single<(Entity, &mut PuzzleOffer, Option<&MadePuzzle>, Has<Job>)>,
    mut homework: Single<&mut Assignment, OwnOnShow>,
    clock: Clock,
    mut commands: Commands,
) -> Flow {
    let (entity, mut offer, made, is_busy) = dialog.into_inner();
    if homework.copy != Edition::Draft || homework.rooms.len() >= MOST_ROOMS {
        return Flow::Close;
    }
    if let Some(MadePuzzle(level)) = made {
        homework.rooms.extend(commands.or_warn(Homework::room_from(level)));
        return Flow::Close;
    }
    if let Some(family) = puzzle_choice::show(ui, &mut offer.0, None, is_busy) {
        // The time of the click is random enough.
        let seed = ((clock.now() * 1e6) as u64 % NUMBERS) as u32;
        let recipe = PuzzleRecipe { family, grade: offer.0, seed };
        commands.entity(entity).insert(puzzle_choice::generating(recipe, ui.language()));
    }
    ui.note(ui.text("homework-add.puzzle-about"));
    Flow::Stay
}

/// The scene that goes on with a try.
pub fn resumed(level: &LoadedLevel, moves: Vec<Dir>) -> Scene {
    let Some(kind @ PuzzleKind::Trap { blocks, .. }) = level.level.puzzle else {
        return Scene::of_puzzle(level.clone(), GameSoFar::without_tricks(moves));
    };
    let set = kind.outcome(&level.facts.room, &level.level.plan.doubts, &moves).obstacles;
    let rebuilt = if moves.is_empty() || set.len() > blocks { Vec::new() } else { set };
    Scene { rebuilt, ..Scene::of_puzzle(level.clone(), GameSoFar::default()) }
}

/// Keeps the try that is under way, and makes it the pupil's answer if it ends nearer the goal than their best.
fn note_try(
    chosen: Single<(&mut PupilSheet, &PupilStep), With<OnShow>>,
    solution: Option<Single<&PuzzleSolution>>,
    compared: Query<(), With<Compared>>,
    game: GameOnStage,
    mut commands: Commands,
) {
    let (mut sheet, &part) = chosen.into_inner();
    let puzzle = game.stage.puzzle().and(game.stage.level());
    let (PupilStep::Room(room), Some(robot), Some(level)) = (part, game.stage.robots.focused(), puzzle) else {
        return;
    };
    let moves = match game.blocks() {
        // The robot's first round through the empty room is no work of the pupil's.
        Some(([], _)) => Some(Vec::new()),
        // A tour ends at home, even if a tap was meant to lead further.
        _ if robot.total().is_some() => Some(robot.timeline.moves().to_vec()),
        _ => robot.planned_moves(),
    };
    let Some(moves) = moves else { return };
    if sheet.tries.get(&room).map_or(&[][..], Vec::as_slice) != moves {
        sheet.tries.insert(room, moves.clone());
    }
    let is_new_result = robot.total().is_some() && !moves.is_empty() && !compared.contains(robot.entity);
    let Some(solution) = solution.filter(|_| is_new_result) else { return };
    commands.entity(robot.entity).insert(Compared);
    let (task, solved) = (Task::of(&level.level), solution.into_inner().as_ref().ok());
    let shortfall = |moves: &[Dir]| {
        let task = task.as_ref()?;
        task.shortfall(solved?, &task.tour(moves).ok()?)
    };
    if sheet.walks[room] != moves
        && shortfall(&sheet.walks[room]).is_none_or(|best| shortfall(&moves).is_some_and(|new| new < best))
    {
        sheet.walks[room] = moves;
    }
}
