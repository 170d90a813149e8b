//! Traps: each tap sets or takes away a block, and sends the robot through the room again.

use super::{GoalReached, PuzzleSolution, miss};
use crate::app::game::{GameOnStage, Helps, Rating};
use crate::app::platform::Job;
use crate::app::prelude::*;
use crate::app::render::effects::{Badge, Effects, Figure, FitsCell, Marker};
use crate::app::scene::Scene;
use crate::app::sim::{Arrangement, Driver, Focus, NoCelebration, Playhead, PoseSet};
use crate::challenge::LossGoal;
use crate::palette::DARK;
use crate::puzzle::{Hint, PuzzleKind, Sliced};
use crate::strategies::{SPIRAL_STC, spiral_anchor};

/// A player wants a block on a cell, or wants it gone.
#[derive(Event)]
pub struct ToggleBlock(pub Cell);

/// On a puzzle's room. The blocks themselves are the scene's `rebuilt` cells, in the order in which they were set.
#[derive(Component, Default)]
pub(super) struct TrapHistory {
    earlier: Vec<Vec<Cell>>,
}

/// On the robot, once the player has asked for a hint.
#[derive(Component)]
pub struct TrapHint {
    pub hint: Hint<Cell>,
    /// Whether they have asked again, and are shown the cell.
    pub is_shown: bool,
}

/// On the robot, once it is seen to be home.
#[derive(Component)]
pub struct TrapResult {
    pub loss: usize,
}

/// The player wants to see the tour that the robot is measured against, or the robot's own again.
#[derive(Event)]
pub struct ToggleShortestTour;

/// On the robot: the cells of that tour. It is shown while the playhead rests at the start.
#[derive(Component)]
pub struct ShortestTour(pub Vec<Cell>);

pub(super) fn plugin(app: &mut App) {
    app.add_observer(toggle_shortest_tour);
    app.add_observer(toggle_block).add_observer(take_back).add_observer(restart).add_observer(give_hint);
    // It is not the player who comes home. The blocks that hints have shown are counted on the robot all the same.
    app.add_observer(|added: On<Add, Driver>, game: GameOnStage, mut commands: Commands| {
        commands
            .entity(added.entity)
            .insert_if((NoCelebration, Helps { used: game.so_far().helps, hint: None }), || game.blocks().is_some());
    });
    app.add_systems(Update, rate_trap.in_set(FrameSet::Compare));
    app.add_systems(
        Update,
        (mark_squares, mark_shortest_tour, mark_hint, mark_worth).chain().in_set(FrameSet::Follow).before(PoseSet),
    );
}

fn set_blocks(game: &GameOnStage, blocks: Vec<Cell>, keeps_helps: bool, commands: &mut Commands) {
    if let Some(scene) = game.walk_so_far() {
        let so_far = scene.game.clone().filter(|_| keeps_helps).unwrap_or_default();
        game.replace_scene(Scene { rebuilt: blocks, game: Some(so_far), ..scene }, commands);
    }
}

impl TrapHistory {
    /// Changes the blocks as one step of undo.
    fn change(&mut self, game: &GameOnStage, commands: &mut Commands, edit: impl FnOnce(&mut Vec<Cell>, usize)) {
        let Some((before, most)) = game.blocks() else { return };
        let mut blocks = before.to_vec();
        edit(&mut blocks, most);
        self.earlier.extend((blocks != before).then(|| before.to_vec()));
        set_blocks(game, blocks, true, commands);
    }
}

fn toggle_block(
    toggled: On<ToggleBlock>,
    game: GameOnStage,
    mut history: Single<&mut TrapHistory>,
    mut commands: Commands,
) {
    let cell = toggled.0;
    if !game.stage.facts().is_some_and(|facts| facts.room.is_free(cell) && cell != facts.room.start()) {
        return;
    }
    history.change(&game, &mut commands, |blocks, most| {
        if blocks.contains(&cell) {
            return blocks.retain(|&other| other != cell);
        }
        // With no block left, the last one moves, which is how one tries places for it.
        blocks.truncate(most - 1);
        blocks.push(cell);
    });
}

fn take_back(
    _: On<events::TakeBack>,
    game: GameOnStage,
    mut history: Single<&mut TrapHistory>,
    mut commands: Commands,
) {
    if let Some(blocks) = history.earlier.pop() {
        set_blocks(&game, blocks, true, &mut commands);
    }
}

fn restart(_: On<events::Restart>, game: GameOnStage, mut history: Single<&mut TrapHistory>, mut commands: Commands) {
    if let Some((blocks, _)) = game.blocks() {
        history.earlier.extend((!blocks.is_empty()).then(|| blocks.to_vec()));
        set_blocks(&game, Vec::new(), false, &mut commands);
    }
}

fn give_hint(
    _: On<events::GiveHint>,
    game: GameOnStage,
    room: Single<(&PuzzleSolution, &mut TrapHistory)>,
    robot: Single<(Entity, Option<&mut TrapHint>, &Helps), With<Focus>>,
    mut commands: Commands,
) {
    let ((solution, mut history), (robot, asked, helps)) = (room.into_inner(), robot.into_inner());
    let Some(hint) = solution.trap().zip(game.blocks()).and_then(|(trap, (blocks, _))| trap.hint(blocks)) else {
        return;
    };
    match (asked, hint) {
        (None, _) => _ = commands.entity(robot).insert(TrapHint { hint, is_shown: false }),
        (Some(mut asked), Hint::OnTrack(_)) => {
            let used = helps.used + u32::from(!std::mem::replace(&mut asked.is_shown, true));
            commands.entity(robot).insert(Helps { used, hint: None });
        }
        (Some(_), Hint::GoBack(back)) => {
            history.change(&game, &mut commands, |blocks, _| blocks.truncate(blocks.len() - back));
        }
    }
}

fn toggle_shortest_tour(
    _: On<ToggleShortestTour>,
    solution: Single<&PuzzleSolution>,
    scene: Single<&Scene, With<Arrangement>>,
    robot: Single<(Entity, Has<ShortestTour>), With<Focus>>,
    mut playhead: ResMut<Playhead>,
    mut commands: Commands,
) {
    let (Some(trap), (robot, is_known)) = (solution.trap().cloned(), *robot) else { return };
    let is_shown = is_known && playhead.step_begun() == 0;
    playhead.seek(if is_shown { usize::MAX } else { 0 });
    let blocks = scene.rebuilt.clone();
    let search = async move { ShortestTour(trap.shortest_tour(&blocks).await.unwrap_or_default()) };
    commands.entity(robot).remove::<TrapHint>().insert_if(Job::sliced(Sliced::new(search)), || !is_known);
    commands.stay_awake();
}

fn mark_shortest_tour(tour: Single<&ShortestTour>, game: GameOnStage, mut lines: Effects<Marker>) {
    let lattice =
        game.stage.facts().map(|facts| facts.room.lattice()).filter(|_| game.stage.playhead.step_begun() == 0);
    let steps = |lattice| tour.0.windows(2).flat_map(move |pair| miss::line(lattice, [pair[0], pair[1]]));
    lines.set(lattice.into_iter().flat_map(steps));
}

fn rate_trap(
    solution: Single<&PuzzleSolution>,
    robot: Single<(Entity, &Helps), (With<Focus>, Without<TrapResult>)>,
    game: GameOnStage,
    clock: Clock,
    mut commands: Commands,
) {
    let (robot, helps) = *robot;
    let (Some(trap), Some((blocks, _)), true) = (solution.trap(), game.blocks(), game.stage.is_at_end()) else {
        return;
    };
    let loss = trap.lengths_without(blocks, None).loss();
    commands.entity(robot).insert(TrapResult { loss }).insert_if(GoalReached, || loss == trap.best());
    let stars = LossGoal::AtLeast(trap.star_limits()).stars(loss, helps.used);
    if stars > 0 {
        let lesson = phrase!(if helps.used > 0 { "trap-sprung.helped" } else { "trap-sprung.why" }, loss = loss);
        let words = [phrase!("trap-sprung"), lesson];
        commands.entity(robot).insert(Rating::told(game.stage.step(), stars, words, clock.now()));
    }
}

/// Spiral-STC thinks in squares of four cells, which a player has to see.
fn mark_squares(game: GameOnStage, mut borders: Effects<Marker>) {
    let is_spiral = matches!(game.stage.puzzle(), Some(PuzzleKind::Trap { strategy, .. }) if *strategy == SPIRAL_STC);
    let Some(room) = game.stage.facts().map(|facts| &facts.room).filter(|_| is_spiral) else { return };
    let anchor = spiral_anchor(room.start(), room.heading(), Hand::Left);
    let border = |(cell, [x, y]): (Cell, [i32; 2])| {
        let is_between =
            ((cell.x - anchor.x) * x + (cell.y - anchor.y) * y) & 1 == 1 && room.is_free(cell.offset(x, y));
        let across = vec2(x as f32, y as f32) / 2.0;
        let middle = Pos2::from(room.lattice().centre(cell)) + across;
        // It is dashed, so that nobody takes it for a wall.
        let dash = |ends: [f32; 2]| Figure::Line(ends.map(|end| (middle + across.rot90() * end).into()), 3.0);
        is_between.then(|| [[-0.85, -0.5], [-0.18, 0.18], [0.5, 0.85]].map(dash))
    };
    let figures =
        room.free_cells().flat_map(|cell| [(cell, [1, 0]), (cell, [0, 1])]).filter_map(border).flatten().collect();
    borders.set([Marker { figures, floor: 0, colour: tint(DARK.visor) }]);
}

fn mark_hint(asked: Single<&TrapHint>, game: GameOnStage, mut rings: Effects<Marker>) {
    let (Hint::OnTrack(cell), Some(facts), true) = (asked.hint, game.stage.facts(), asked.is_shown) else { return };
    let centre = facts.room.lattice().centre(cell);
    let layers = [(9.0, tint(DARK.visor)), (5.0, Color32::WHITE)];
    let ring = |(radius, (width, colour))| Marker {
        figures: vec![Figure::ring(centre, radius, width)],
        floor: cell.z,
        colour,
    };
    rings.set([0.34, 0.26].into_iter().zip(layers).map(ring));
}

/// Writes on the last block how many more steps the robot wastes with it than without it. On all blocks, the numbers
/// would look as if they added up.
fn mark_worth(
    solution: Single<&PuzzleSolution>,
    _robot_is_home: Single<(), (With<TrapResult>, With<Focus>)>,
    game: GameOnStage,
    mut badges: Effects<(Badge, FitsCell)>,
) {
    let (Some(trap), Some((blocks, _))) = (solution.trap(), game.blocks()) else { return };
    let loss_without = |block| trap.lengths_without(blocks, block).loss() as isize;
    badges.set(blocks.last().map(|&block| {
        let worth = loss_without(None) - loss_without(Some(block));
        let (text, fill) = match worth {
            1.. => (format!("+{worth}"), DARK.home),
            0 => ("0".into(), DARK.text),
            _ => (format!("−{}", -worth), DARK.warning),
        };
        let (point, ink) = (trap.board.lattice().centre(block), tint(DARK.visor));
        (Badge { point, floor: block.z, lift: 0.0, text, size: 17.0, ink, fill: tint(fill) }, FitsCell(0.3))
    }));
}
