//! A drawing on stage, as the editor and the exhibit's sketch have it. Its floor is the cell entities, so the panes
//! draw it like any room.

mod input;

pub use input::Pointing;

use crate::app::prelude::*;
use crate::app::render::{Canvas, Reachable};
use crate::app::sim::cells::{self, CellKind};
use crate::app::sim::{BeingDrawn, InRoom, Occupants, Parked, Pose, Props, Track};
use crate::drawing::Drawing;

/// On the room: the revision of the drawing that its cells show.
#[derive(Component)]
struct LaidRevision(u64);

/// Keeps the entities on stage in step with a drawing.
#[derive(SystemParam)]
pub struct CanvasWriter<'w, 's> {
    room: Single<'w, 's, (Entity, Option<&'static LaidRevision>), With<BeingDrawn>>,
    commands: Commands<'w, 's>,
}

impl CanvasWriter<'_, '_> {
    /// Brings the cells up to date, and says whether any have changed.
    pub fn follow(&mut self, drawing: &Drawing, area: [Cell; 2], is_endless: bool, scenery: Option<Scenery>) -> bool {
        let (room, laid) = *self.room;
        let canvas = Canvas { lattice: drawing.lattice(), area, drawn: drawing.bounds(), is_endless, scenery };
        self.commands
            .entity(room)
            .insert_if_neq(canvas)
            .insert_if_neq(Props { sheets: drawing.doubts().clone(), lifted: Vec::new() });
        let laid = laid.map(|laid| laid.0);
        if laid == Some(drawing.revision()) {
            return false;
        }
        if let Some(changed) = laid.and_then(|revision| drawing.changed_since(revision)) {
            let kinds = changed.iter().map(|&cell| (cell, drawing.is_free(cell).then_some(CellKind::Floor)));
            self.commands.entity(room).queue(cells::set(kinds.collect::<Vec<_>>()));
        } else {
            let sheet = drawing.sheet();
            let places: Vec<_> = sheet.grid().free_cells().map(|cell| sheet.on_lattice(cell)).collect();
            self.commands.entity(room).queue(cells::lay_floor(places.into_iter()));
        }
        // What was out of reach may no longer be.
        self.commands.entity(room).insert(LaidRevision(drawing.revision())).remove::<Reachable>();
        true
    }

    /// Marks what the robot cannot reach, and parks it at its start. With no room there is no robot.
    pub fn show_room(&mut self, reachable: Option<Reachable>, track: Option<Track>) {
        let room = self.room.0;
        self.commands.entity(room).despawn_related::<Occupants>();
        let Some(reachable) = reachable else { return };
        let pose = Pose::at(reachable.facts.room.lattice(), reachable.start(), reachable.facts.room.heading());
        let mut robot = self.commands.spawn((Name::new("Robot on a canvas"), InRoom(room), Parked, pose));
        if let Some(track) = track {
            robot.insert(track);
        }
        if reachable.facts.room.left_out() + reachable.facts.room.out_of_reach() > 0 {
            self.commands.entity(room).insert(reachable);
        } else {
            self.commands.entity(room).remove::<Reachable>();
        }
    }
}
