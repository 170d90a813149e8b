//! The user as the adversary: cells that the robot has not sensed yet can be made wall or floor.

mod strokes;

use bevy_egui::egui::{CursorIcon, Event as InputEvent, PointerButton};

pub use strokes::Strokes;

use super::GameOnStage;
use crate::app::prelude::*;
use crate::app::render::effects::{Badge, Effects, Figure, Lifetime, Marker};
use crate::app::render::{MainPane, Pane, Picking};
use crate::app::scene::Scene;
use crate::app::sim::cells::{self, CellIndex};
use crate::app::sim::{Moment, PlayRange, Stage};
use crate::drawing::shapes;

/// Long enough to read why.
const REFUSAL_SECONDS: f64 = 2.0;

/// A stroke goes over a cell.
#[derive(Event)]
pub struct Build(pub Cell);

#[derive(Event)]
pub struct EndStroke;

#[derive(Event)]
struct Refuse(Cell);

/// The lock on a cell that the user has tried to change too late.
#[derive(Component)]
pub struct Refusal;

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Strokes>().add_observer(build).add_observer(take_back).add_observer(restart);
    app.add_observer(refuse);
    app.add_observer(|_: On<EndStroke>, mut strokes: ResMut<Strokes>| strokes.end_stroke());
    app.add_interface_systems(InterfaceSet::Point, (follow_pointer, mark_pointed_cell));
}

/// A step that has begun has sensed its cells, and a finished room is final.
/// A person's steps count as soon as they are asked for, since nobody can walk them again.
pub(super) fn is_fixed(stage: &Stage, cell: Cell) -> bool {
    let step = if stage.has_two_players() { stage.robots.last_step() } else { stage.playhead.step_begun() };
    stage.is_at_end() || stage.robots.focused().is_some_and(|robot| robot.timeline.log(cell).sensed.by(step))
}

/// Stages the build area again as it is built now, with a robot that has not sensed any of it.
fn walk_anew(game: &GameOnStage, strokes: &Strokes, range: PlayRange, commands: &mut Commands) {
    if let Some(scene) = game.scene() {
        game.replace_scene(Scene { range, rebuilt: strokes.rebuilt(), ..scene.clone() }, commands);
    }
}

fn build(
    built: On<Build>,
    game: GameOnStage,
    indexes: Query<&CellIndex>,
    mut strokes: ResMut<Strokes>,
    mut commands: Commands,
) {
    let (cell, stage) = (built.0, &game.stage);
    let Some(robot) = stage.build_area().and(stage.robots.focused()) else { return };
    let Some(present) = indexes.get(robot.room).ok().and_then(|index| index.kind(cell)) else { return };
    if is_fixed(stage, cell) {
        return commands.trigger(Refuse(cell));
    }
    let Some(kind) = strokes.go_over(cell, present, stage.step()) else { return };
    commands.entity(robot.room).queue(cells::set([(cell, Some(kind))]));
    commands.stay_awake();

    // If the user has scrubbed back, the robot has already walked on in the old room, and must walk again.
    if robot.timeline.steps() > stage.playhead.step_begun() && robot.player.is_none() {
        let from = Moment::Step(stage.playhead.step_begun());
        let range = PlayRange { from, to: if stage.playhead.is_playing() { Moment::End } else { from } };
        walk_anew(&game, &strokes, range, &mut commands);
    }
}

fn refuse(
    refused: On<Refuse>,
    stage: Stage,
    earlier: Query<Entity, With<Refusal>>,
    clock: Clock,
    preferences: Preferences,
    mut commands: Commands,
) {
    let cell = refused.0;
    let Some(build_area) = stage.build_area() else { return };
    earlier.iter().for_each(|refusal| commands.entity(refusal).despawn());
    let palette = preferences.palette();
    let lock = Badge {
        point: build_area.lattice.centre(cell),
        floor: cell.z,
        lift: 0.0,
        text: icon::LOCK_KEY.into(),
        size: 17.0,
        ink: tint(palette.on_accent),
        fill: tint(palette.warning),
    };
    let lifetime = Lifetime { since: clock.now(), seconds: REFUSAL_SECONDS };
    commands.spawn((Name::new("Refusal"), Refusal, lock, lifetime));
    commands.stay_awake();
}

/// The robot goes back to where it was, since it may have sensed those cells meanwhile.
fn take_back(_: On<events::TakeBack>, game: GameOnStage, mut strokes: ResMut<Strokes>, mut commands: Commands) {
    let Some(step) = game.stage.build_area().filter(|_| !game.is_unaided()).and_then(|_| strokes.undo()) else {
        return;
    };
    let range = PlayRange::paused_at(Moment::Step(step.min(game.stage.step())));
    walk_anew(&game, &strokes, range, &mut commands);
}

fn restart(_: On<events::Restart>, game: GameOnStage, mut strokes: ResMut<Strokes>, mut commands: Commands) {
    if game.stage.build_area().is_some() && !game.is_unaided() {
        strokes.clear();
        let range = PlayRange::paused_at(Moment::Step(0));
        walk_anew(&game, &strokes, range, &mut commands);
    }
}

/// Goes through every event of the frame, since its last position alone would cut the corners of a fast stroke.
fn follow_pointer(
    main: Single<(Entity, &Pane), With<MainPane>>,
    stage: Stage,
    picking: Picking,
    strokes: Res<Strokes>,
    mut last: Local<Option<Cell>>,
    mut commands: Commands,
) {
    let (pane, Pane { placed, .. }) = *main;
    let (Some(build_area), Some(placed), false) = (stage.build_area(), placed, stage.has_two_players()) else { return };
    let ctx = &placed.response.ctx;
    // A second finger means that the first one was not building but beginning to pan or zoom.
    if ctx.multi_touch().is_some() {
        if last.take().is_some() && strokes.is_open() {
            commands.trigger(events::TakeBack);
        }
        return;
    }
    // The click that closes a menu is not meant for the room.
    let is_on_room = |at| placed.is_under(at) && !egui::Popup::is_any_open(ctx);
    let cell_at = |at| is_on_room(at).then(|| picking.cell_at(pane, at)).flatten();
    for event in ctx.input(|input| input.events.clone()) {
        match event {
            InputEvent::PointerButton { pos, button: PointerButton::Primary, pressed: true, .. } => {
                *last = cell_at(pos);
                last.iter().for_each(|&cell| commands.trigger(Build(cell)));
            }
            InputEvent::PointerMoved(pos) => {
                let [low, high] = build_area.bounds();
                // Towards the horizon, a pixel spans any number of cells.
                let is_near = |cell: &Cell| shapes::contains([low.offset(-64, -64), high.offset(64, 64)], *cell);
                let Some((from, to)) = last.zip(cell_at(pos).filter(is_near)) else { continue };
                let line = shapes::line(build_area.lattice, from.on_floor(to.z), to);
                line.skip(1).for_each(|cell| commands.trigger(Build(cell)));
                *last = Some(to);
            }
            InputEvent::PointerButton { button: PointerButton::Primary, pressed: false, .. }
            | InputEvent::PointerGone
            | InputEvent::WindowFocused(false) => {
                *last = None;
                commands.trigger(EndStroke);
            }
            _ => {}
        }
    }
}

fn mark_pointed_cell(
    mut rim: Effects<Marker>,
    main: Single<(Entity, &Pane), With<MainPane>>,
    stage: Stage,
    picking: Picking,
    preferences: Preferences,
) {
    let (pane, Pane { placed, .. }) = *main;
    let pointed = stage.build_area().zip(placed.as_ref()).and_then(|(build_area, placed)| {
        let at = placed.response.hover_pos()?;
        let cell = picking.cell_at(pane, at).filter(|&cell| shapes::contains(build_area.bounds(), cell))?;
        let is_fixed = is_fixed(&stage, cell);
        placed.response.ctx.set_cursor_icon(if is_fixed { CursorIcon::NotAllowed } else { CursorIcon::PointingHand });
        let colour = tint(preferences.palette().accent);
        (!is_fixed).then(|| Marker { figures: vec![Figure::rim(build_area.lattice, cell, 2.5)], floor: cell.z, colour })
    });
    rim.set(pointed);
}
