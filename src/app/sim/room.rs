//! Rooms as entities. A room is on the stage, and robots are in a room.

use std::collections::BTreeSet;

use super::cells::{self, CellIndex, CellKind};
use super::{BuildArea, FinalRoom, LoadedLevel, RoomAdversary};
use crate::adversaries::AdversaryKind;
use crate::app::prelude::*;
use crate::explore::Stepper;

/// On a room: where its cells come from.
#[derive(Component, Clone)]
#[require(CellIndex, Name::new("Room"))]
pub enum RoomSource {
    Level(LoadedLevel),
    /// A level that is played as its puzzle: its plan is shown, and [`Props`] stand on its floor.
    Puzzle(LoadedLevel),
    Adversary {
        kind: AdversaryKind,
        size: usize,
    },
    BuildArea(BuildArea),
    /// Whoever draws the room lays its cells.
    Drawing,
}

/// On a room: a robot that stands at the start and has not sensed yet. Each new robot is a copy of it.
#[derive(Component, Deref)]
pub struct AtStart(Stepper);

/// On a room in which a cell of wall is a crate on the floor.
#[derive(Component, Clone, PartialEq)]
pub struct Props {
    /// The cells that are hidden under a sheet until the robot stands beside them.
    pub sheets: BTreeSet<Cell>,
    /// Those that are shown without their sheet all the same, to explain a miss.
    pub lifted: Vec<Cell>,
}

/// On a room that is being drawn, which has no start.
#[derive(Component)]
pub struct BeingDrawn;

/// On a room: the entity of the stage, which has the [`Arrangement`](super::Arrangement).
#[derive(Component)]
#[relationship(relationship_target = Rooms)]
pub struct OnStage(pub Entity);

#[derive(Component, Deref)]
#[relationship_target(relationship = OnStage, linked_spawn)]
pub struct Rooms(Vec<Entity>);

/// On a robot: its room, with which it is despawned.
#[derive(Component)]
#[relationship(relationship_target = Occupants)]
pub struct InRoom(pub Entity);

#[derive(Component, Deref)]
#[relationship_target(relationship = InRoom, linked_spawn)]
pub struct Occupants(Vec<Entity>);

impl RoomSource {
    pub fn level(&self) -> Option<&LoadedLevel> {
        if let Self::Level(level) | Self::Puzzle(level) = self { Some(level) } else { None }
    }

    /// Whether this room's entity can be reused for `next`. That saves laying millions of cells again for another
    /// strategy, and keeps the room through a builder's undo.
    pub fn serves_for(&self, next: &Self) -> bool {
        match (self, next) {
            (Self::Level(own), Self::Level(next)) | (Self::Puzzle(own), Self::Puzzle(next)) => own.is(next),
            (Self::BuildArea(own), Self::BuildArea(next)) => own == next,
            _ => false,
        }
    }
}

pub(super) fn plugin(app: &mut App) {
    app.add_observer(lay_out_room);
}

fn lay_out_room(added: On<Add, RoomSource>, sources: Query<&RoomSource>, mut commands: Commands) -> Result {
    let mut room = commands.entity(added.entity);
    match sources.get(added.entity)? {
        source @ (RoomSource::Level(level) | RoomSource::Puzzle(level)) => {
            let shape = level.facts.room.clone();
            let sheets = level.level.plan.doubts.iter().copied().filter(|&cell| shape.is_free(cell)).collect();
            room.insert_if(Props { sheets, lifted: Vec::new() }, || matches!(source, RoomSource::Puzzle(_)));
            room.insert(AtStart(Stepper::on(&&*shape)));
            room.queue(cells::lay_floor(shape.grid().all_cells().filter(move |&cell| shape.grid().is_free(cell))));
        }
        &RoomSource::Adversary { kind, size } => {
            let adversary = RoomAdversary::new(kind, size);
            room.insert((AtStart(Stepper::new(adversary.opening())), adversary));
        }
        RoomSource::BuildArea(build_area) => _ = room.insert(AtStart(Stepper::new(build_area.opening()))),
        RoomSource::Drawing => _ = room.insert(BeingDrawn),
    }
    Ok(())
}

/// Gives every cell of a build area its first kind, or the other kind if it is among `rebuilt`.
pub fn fill_build_area(room: &mut EntityCommands, build_area: BuildArea, rebuilt: &[Cell]) {
    let other_kind = |&cell: &Cell| (cell, Some(CellKind::of(build_area.first_kind(cell) == CellKind::Wall)));
    let rebuilt: Vec<_> = rebuilt.iter().map(other_kind).collect();
    room.remove::<FinalRoom>().queue(cells::set(build_area.cells().chain(rebuilt)));
}

/// Makes all of a puzzle's cells floor, but for its `blocks`.
pub fn set_blocks(room: &mut EntityCommands, level: &LoadedLevel, blocks: &[Cell]) {
    let (shape, blocks) = (level.facts.room.clone(), blocks.to_vec());
    let floor = shape.grid().all_cells().filter(move |&cell| shape.is_free(cell));
    room.queue(cells::set(floor.map(move |cell| (cell, Some(CellKind::of(!blocks.contains(&cell)))))));
}
