//! A room together with all that the window works out about it.

use std::sync::OnceLock;

use crate::app::prelude::*;
use crate::grid::{Layers, Measures, Plan, Room, WindingSquare, bounding_box, winding_squares};

/// The most free cells that the window takes.
pub const MOST_CELLS: usize = 1 << 22;

pub struct RoomFacts {
    pub room: Arc<Room>,
    pub measures: Measures,
    /// The box around the free cells.
    pub bounds: [Cell; 2],
    pub layers: Layers,
    pub narrow_cells: usize,
    squares: [OnceLock<Vec<WindingSquare>>; 2],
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
            room: Arc::new(room),
        }))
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
