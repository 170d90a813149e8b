//! The user as the adversary: cells that the robot has not sensed yet can be made wall or floor.

mod strokes;

use bevy_egui::egui::{CursorIcon, Event as InputEvent, PointerButton};

pub use strokes::Strokes;

use super::caption::Caption;
use super::verdict::Outcome;
use crate::app::prelude::*;
use crate::app::render::effects::{Badge, Effect, Figure, Lifetime, Marker};
use crate::app::render::{Pane, Picking};
use crate::app::sim::cells::{self, CellIndex};
use crate::app::sim::optimum::Optimum;
use crate::app::sim::{Cue, Ground, InRoom, Lane, Moment, Stage, Staging};
use crate::drawing::shapes;

const LANE: Lane = Lane(0);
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
struct Refusal;

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Strokes>().add_observer(build).add_observer(take_back).add_observer(restart);
    app.add_observer(refuse);
    app.add_observer(|_: On<EndStroke>, mut strokes: ResMut<Strokes>| strokes.end_stroke());
    app.add_interface_systems(InterfaceSet::Point, (follow_pointer, mark_pointed_cell));
}

/// A step that has begun has sensed its cells, and a finished room is final.
fn is_fixed(stage: &Stage, cell: Cell) -> bool {
    stage.is_at_end()
        || stage.robots.lead().is_some_and(|robot| robot.timeline.log(cell).sensed.by(stage.playhead.step_begun()))
}

fn build(built: On<Build>, stage: Stage, index: Res<CellIndex>, mut strokes: ResMut<Strokes>, mut commands: Commands) {
    let cell = built.0;
    let (Some(robot), Some(present)) = (stage.robots.lead(), stage.field().and(index.kind(cell))) else { return };
    if is_fixed(&stage, cell) {
        return commands.trigger(Refuse(cell));
    }
    let Some(kind) = strokes.go_over(cell, present, stage.step()) else { return };
    commands.queue(cells::set([(cell, Some(kind))]));
    commands.stay_awake();

    // After a look back, the robot has been further than the user sees. That future no longer holds.
    if robot.timeline.steps() > stage.playhead.step_begun() {
        let from = Moment::Step(stage.playhead.step_begun());
        let cue = Cue { from, to: if stage.playhead.is_playing() { Moment::End } else { from } };
        strokes.rebuilding(&stage, cue).into_iter().for_each(|staging| commands.trigger(staging));
    }
}

fn refuse(
    refused: On<Refuse>,
    room: Single<(Entity, &Staging)>,
    earlier: Query<Entity, With<Refusal>>,
    clock: Clock,
    preferences: Preferences,
    mut commands: Commands,
) {
    let cell = refused.0;
    let Ground::Field(field) = room.1.ground else { return };
    earlier.iter().for_each(|refusal| commands.entity(refusal).despawn());
    let palette = preferences.palette();
    let lock = Badge {
        point: field.lattice.centre(cell),
        floor: cell.z,
        lift: 0.0,
        text: icon::LOCK_KEY.into(),
        size: 17.0,
        ink: tint(palette.on_accent),
        fill: tint(palette.warning),
    };
    let lifetime = Lifetime { since: clock.now(), seconds: REFUSAL_SECONDS };
    commands.spawn((Name::new("Refusal"), Refusal, InRoom(room.0), lock, lifetime));
    commands.stay_awake();
}

/// The robot goes back to where it was, since it may have sensed those cells meanwhile.
fn take_back(_: On<events::TakeBack>, stage: Stage, mut strokes: ResMut<Strokes>, mut commands: Commands) {
    let Some(step) = stage.field().and_then(|_| strokes.undo()) else { return };
    let cue = Cue::paused_at(Moment::Step(step.min(stage.step())));
    strokes.rebuilding(&stage, cue).into_iter().for_each(|staging| commands.trigger(staging));
}

fn restart(_: On<events::Restart>, stage: Stage, mut strokes: ResMut<Strokes>, mut commands: Commands) {
    if stage.field().is_some() {
        strokes.clear();
        let cue = Cue::paused_at(Moment::Step(0));
        strokes.rebuilding(&stage, cue).into_iter().for_each(|staging| commands.trigger(staging));
    }
}

/// Goes through every event of the frame, since its last position alone would cut the corners of a fast stroke.
fn follow_pointer(
    panes: Query<(&Lane, &Pane)>,
    stage: Stage,
    picking: Picking,
    strokes: Res<Strokes>,
    mut last: Local<Option<Cell>>,
    mut commands: Commands,
) {
    let (Some(field), Some(placed)) = (stage.field(), Pane::placed_in(&panes, LANE)) else { return };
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
    let cell_at = |at| is_on_room(at).then(|| picking.cell_at(LANE, at)).flatten();
    for event in ctx.input(|input| input.events.clone()) {
        match event {
            InputEvent::PointerButton { pos, button: PointerButton::Primary, pressed: true, .. } => {
                *last = cell_at(pos);
                last.iter().for_each(|&cell| commands.trigger(Build(cell)));
            }
            InputEvent::PointerMoved(pos) => {
                let [low, high] = field.area();
                // Towards the horizon, a pixel spans any number of cells.
                let is_near = |cell: &Cell| shapes::contains([low.offset(-64, -64), high.offset(64, 64)], *cell);
                let Some((from, to)) = last.zip(cell_at(pos).filter(is_near)) else { continue };
                shapes::line(field.lattice, from.on_floor(to.z), to)
                    .skip(1)
                    .for_each(|cell| commands.trigger(Build(cell)));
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
    mut rim: Effect<Marker>,
    panes: Query<(&Lane, &Pane)>,
    stage: Stage,
    picking: Picking,
    preferences: Preferences,
) {
    let pointed = stage.field().zip(Pane::placed_in(&panes, LANE)).and_then(|(field, placed)| {
        let cell =
            picking.cell_at(LANE, placed.response.hover_pos()?).filter(|&cell| shapes::contains(field.area(), cell))?;
        let is_fixed = is_fixed(&stage, cell);
        placed.response.ctx.set_cursor_icon(if is_fixed { CursorIcon::NotAllowed } else { CursorIcon::PointingHand });
        let colour = tint(preferences.palette().accent);
        (!is_fixed).then(|| Marker { figures: vec![Figure::rim(field.lattice, cell, 2.5)], floor: cell.z, colour })
    });
    rim.set(pointed);
}

/// What to tell whoever builds.
#[derive(SystemParam)]
pub struct BuildersCaption<'w, 's> {
    stage: Stage<'w, 's>,
    optimum: Optimum<'w, 's>,
    strokes: Res<'w, Strokes>,
    refusals: Query<'w, 's, (), With<Refusal>>,
}

impl BuildersCaption<'_, '_> {
    pub fn show(&self, ui: &mut Ui) {
        let stage = &self.stage;
        if let Some(outcome) = Outcome::on(stage, &self.optimum) {
            let mut verdict = outcome.for_builder(ui.language());
            if !self.strokes.has_built() {
                verdict.headline = phrase!("duel-built-nothing");
            }
            return Caption::of_verdict(ui, &verdict).show(ui);
        }
        let text = match stage.robots.lead().and_then(|robot| robot.stepper.failure()) {
            Some(cause) if stage.is_at_end() => phrase!("caption-failed", cause = cause.clone()),
            _ if stage.is_at_end() => phrase!("duel-built-solving"),
            _ if !self.refusals.is_empty() => phrase!("duel-fixed"),
            _ if stage.playhead.is_playing() => phrase!("duel-build-ahead"),
            _ => phrase!("duel-build-paused"),
        };
        Caption::from(ui.say(&text)).show(ui);
    }
}
