//! A room together with all that the window works out about it.

use std::sync::OnceLock;

use crate::app::prelude::*;
use crate::grid::{Grid, Layers, Measures, Plan, Room, WindingSquare, bounding_box, winding_squares};

/// The most free cells that a room in the window may have.
pub const MOST_CELLS: usize = 1 << 22;

pub struct RoomFacts {
    pub room: Arc<Room>,
    pub measures: Measures,
    /// The box around the free cells.
    pub bounds: [Cell; 2],
    pub layers: Layers,
    pub narrow_cells: usize,
    squares: [OnceLock<Vec<WindingSquare>>; 2],
    depth: OnceLock<usize>,
    /// The cells that the battery can reach; `None` if that is all of the floor.
    in_reach: Option<Grid>,
}

impl RoomFacts {
    pub fn of(plan: &Plan) -> Result<Arc<Self>, Phrase> {
        let room = plan.room()?;
        if room.cells() > MOST_CELLS {
            return Err(phrase!("too-many-cells", cells = room.cells(), most = MOST_CELLS));
        }
        let layers = Layers::of(room.grid());
        Ok(Arc::new(Self {
            measures: Measures::of(&room),
            bounds: bounding_box(room.grid().free_cells()).unwrap_or_default(),
            narrow_cells: room.grid().free_cells().filter(|&cell| layers.is_narrow(cell)).count(),
            layers,
            squares: Default::default(),
            depth: OnceLock::new(),
            in_reach: (room.out_of_reach() > 0).then(|| room.grid_in_reach()),
            room: Arc::new(room),
        }))
    }

    /// How many steps the farthest cell is from the start.
    pub fn depth(&self) -> usize {
        *self.depth.get_or_init(|| self.room.depth())
    }

    /// Whether a cell of floor is too far for the battery.
    #[inline]
    pub fn is_out_of_reach(&self, cell: Cell) -> bool {
        self.in_reach.as_ref().is_some_and(|grid| !grid.is_free(cell))
    }

    /// The squares behind the sinuosity, row by row, leaving out those of a single cell. None but on squares.
    pub fn squares(&self, hand: Hand) -> &[WindingSquare] {
        self.squares[hand as usize].get_or_init(|| {
            let all = self.room.lattice().has_sinuosity().then(|| winding_squares(&self.room, hand));
            let mut squares: Vec<_> = all.into_iter().flatten().filter(|square| square.side > 1).collect();
            squares.sort_by_key(|square| square.diagonal[0].y);
            squares
        })
    }
}
