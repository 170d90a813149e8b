//! Components by which others say what a pane is to show: a drawing, a room that is not opened yet, or part of a room.

use crate::app::prelude::*;
use crate::app::sim::{InRoom, Occupants, Parked, Pose, RoomFacts};
use crate::grid::{Grid, bounding_box};

/// On the room: its cells are being drawn.
#[derive(Component, Clone, Copy, Debug, PartialEq)]
pub struct Canvas {
    pub lattice: Lattice,
    /// The blank cells on offer, on the floor that is shown.
    pub area: [Cell; 2],
    /// The box around the floor that is drawn.
    pub drawn: Option<[Cell; 2]>,
    /// Whether it goes on beyond its area, and the camera can be moved to get there.
    pub is_endless: bool,
    /// With none, the diagram.
    pub scenery: Option<Scenery>,
}

/// On a robot: the box of cells that its pane shows, in place of the room's own. Whoever keeps the room's size a secret
/// inserts it.
#[derive(Component, PartialEq)]
pub struct ViewBox(pub [Cell; 2]);

/// On a robot: its pane shows the room's true box, as large as it can be, and the place that lies round it.
#[derive(Component, PartialEq)]
pub struct Surrounded;

/// On a room with a [`Canvas`]: the part that the robot can reach. Any other floor is marked as lost.
#[derive(Component, Clone)]
pub struct Reachable {
    pub facts: Arc<RoomFacts>,
    /// Where the first cell of its grid lies on the canvas.
    pub origin: Cell,
    /// A cell of each other part.
    pub strays: Vec<Cell>,
}

impl Reachable {
    /// Where the robot starts on the canvas.
    pub fn start(&self) -> Cell {
        let start = self.facts.room.start();
        start.offset(self.origin.x, self.origin.y).on_floor(start.z + self.origin.z)
    }

    fn in_room(&self, cell: Cell) -> Cell {
        let Cell { x, y, z } = self.origin;
        cell.offset(-x, -y).on_floor(cell.z - z)
    }

    pub fn holds(&self, cell: Cell) -> bool {
        self.facts.room.is_free(self.in_room(cell))
    }

    /// Whether a cell that it holds is too far for the battery.
    pub fn is_out_of_reach(&self, cell: Cell) -> bool {
        self.facts.is_out_of_reach(self.in_room(cell)) && self.holds(cell)
    }
}

/// Makes its entity a room in a dialog, over a faint picture of what will be left out. That room has no cell entities.
#[derive(Component)]
pub struct Preview {
    pub room: Grid,
    pub left_out: Option<Grid>,
    pub(super) bounds: [Cell; 2],
    pub(super) start: Option<(Cell, Dir)>,
}

impl Preview {
    /// Takes time on a large grid, so make it in a job.
    pub fn new(left_out: Option<Grid>, room: Grid, start: Option<(Cell, Dir)>) -> Self {
        let bounds = bounding_box(left_out.iter().chain([&room]).flat_map(Grid::free_cells)).unwrap_or_default();
        Self { room, left_out, bounds, start }
    }
}

pub(super) fn plugin(app: &mut App) {
    app.add_observer(park_preview_robot);
}

fn park_preview_robot(inserted: On<Insert, Preview>, previews: Query<&Preview>, mut commands: Commands) -> Result {
    let (room, preview) = (inserted.entity, previews.get(inserted.entity)?);
    commands.entity(room).despawn_related::<Occupants>();
    if let Some((cell, heading)) = preview.start {
        let pose = Pose::at(preview.room.lattice(), cell, heading);
        commands.spawn((Name::new("Robot in a preview"), InRoom(room), Parked, pose));
    }
    Ok(())
}
