//! Two people at one screen: a race through one hidden room, or one who builds while the other walks.
//!
//! A builder cannot hide anything on a shared screen, so both see one board. What the robot has sensed is the walker's
//! to tap, and all else is the builder's.

use bevy_egui::egui::{Event as InputEvent, TouchPhase};

use super::building::{Build, EndStroke, Strokes, is_fixed};
use super::{TightBoard, Unaided};
use crate::app::prelude::*;
use crate::app::render::effects::{Effects, Figure, Marker};
use crate::app::render::{Drag, Pane, Picking, Shows};
use crate::app::scene::Scene;
use crate::app::sim::player::{Destination, Steer};
use crate::app::sim::{BuildArea, Driver, LoadedLevel, Origin, PoseSet, RoomSource, Stage};
use crate::drawing::shapes;
use crate::levels::endless;

const BUILD_AREA: BuildArea = BuildArea { lattice: Lattice::Square, size: 24 };
/// These rooms of an endless run are of squares, and take about a minute.
const ROOMS_TO_RACE_IN: std::ops::Range<u32> = 2..6;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TwoPlayerGame {
    Race,
    BuildAndWalk,
}

/// What the builder does with keys or a gamepad.
#[derive(Event, Clone, Copy)]
pub enum BuildersKey {
    Move([i32; 2]),
    Build,
}

/// On the room, once the builder has used a key: the cell that they point at.
#[derive(Component)]
struct BuildersCursor(Cell);

impl TwoPlayerGame {
    pub fn on(stage: &Stage) -> Option<Self> {
        stage.has_two_players().then(|| if stage.build_area().is_some() { Self::BuildAndWalk } else { Self::Race })
    }

    /// The message of its name. Its `.about` says what it is, and `.how` how it is played.
    pub fn id(self) -> &'static str {
        match self {
            Self::Race => "two-race",
            Self::BuildAndWalk => "two-build",
        }
    }

    /// Puts it on stage. Each `seed` gives the race another room. `more` are the mode's own components.
    pub fn begin(self, seed: u32, more: impl Bundle, commands: &mut Commands) {
        let scene = match self {
            Self::Race => {
                let room = endless::room(seed, ROOMS_TO_RACE_IN.start + seed % ROOMS_TO_RACE_IN.len() as u32);
                let Some(level) = commands.or_warn(LoadedLevel::new(room, Origin::Elsewhere)) else { return };
                Scene::new(RoomSource::Level(level), vec![Driver::Player; 2])
            }
            Self::BuildAndWalk => {
                commands.run_system_cached(|mut strokes: ResMut<Strokes>| strokes.build_anew(BUILD_AREA, &[]));
                Scene::new(RoomSource::BuildArea(BUILD_AREA), vec![Driver::Player])
            }
        };
        commands.spawn((scene, TightBoard, Unaided, more));
    }
}

pub(super) fn plugin(app: &mut App) {
    app.add_observer(use_builders_key).add_interface_systems(InterfaceSet::Point, follow_fingers);
    app.add_systems(Update, mark_cursor.in_set(FrameSet::Follow).before(PoseSet));
}

/// Where fingers have come down in this frame, or else the mouse button. egui itself follows only the first finger.
fn presses(events: &[InputEvent]) -> Vec<Pos2> {
    let is_touched = events.iter().any(|event| matches!(event, InputEvent::Touch { .. }));
    let place = |event: &InputEvent| match *event {
        InputEvent::Touch { phase: TouchPhase::Start, pos, .. } => Some(pos),
        InputEvent::PointerButton { pos, pressed: true, .. } if !is_touched => Some(pos),
        _ => None,
    };
    events.iter().filter_map(place).collect()
}

fn follow_fingers(panes: Query<(Entity, &Pane, &Shows)>, picking: Picking, stage: Stage, mut commands: Commands) {
    for (pane, Pane { placed, .. }, &Shows(entity)) in &panes {
        let Some(placed) = placed.as_ref().filter(|placed| placed.drag == Drag::Shared) else { continue };
        let ctx = &placed.response.ctx;
        let on_room = |&at: &Pos2| placed.is_under(at) && !egui::Popup::is_any_open(ctx);
        let places = ctx.input(|input| presses(&input.events));
        for cell in places.into_iter().filter(on_room).filter_map(|at| picking.cell_at(pane, at)) {
            if stage.build_area().is_some() && !is_fixed(&stage, cell) {
                build(cell, &mut commands);
            } else {
                commands.trigger(Steer { entity, to: Destination::Cell(cell) });
            }
        }
    }
}

fn build(cell: Cell, commands: &mut Commands) {
    commands.trigger(Build(cell));
    commands.trigger(EndStroke);
}

fn use_builders_key(key: On<BuildersKey>, stage: Stage, cursor: Query<&BuildersCursor>, mut commands: Commands) {
    let Some((area @ [low, high], room)) = stage.build_area().map(BuildArea::bounds).zip(stage.room()) else { return };
    let here = cursor.get(room).map_or(Cell::new(low.x.midpoint(high.x), low.y.midpoint(high.y)), |cursor| cursor.0);
    let next = match *key {
        BuildersKey::Move([dx, dy]) => Some(here.offset(dx, dy)).filter(|&next| shapes::contains(area, next)),
        BuildersKey::Build => {
            build(here, &mut commands);
            None
        }
    };
    commands.entity(room).insert(BuildersCursor(next.unwrap_or(here)));
}

fn mark_cursor(mut rim: Effects<Marker>, cursor: Query<&BuildersCursor>, stage: Stage, preferences: Preferences) {
    rim.set(cursor.iter().filter(|_| stage.has_two_players() && !stage.is_at_end()).map(|cursor| Marker {
        figures: vec![Figure::rim(Lattice::Square, cursor.0, 5.0)],
        floor: 0,
        colour: tint(preferences.palette().series[1]),
    }));
}
