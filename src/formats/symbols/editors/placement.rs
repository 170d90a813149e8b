//! Where the tiles of a Tiled map lie: in its pixels, and in our grid.

use tiled::{Map, Orientation, StaggerAxis, StaggerIndex};

use crate::grid::{Cell, Point};

pub struct Placement<'a>(pub &'a Map);

impl Placement<'_> {
    fn is_staggered(&self) -> bool {
        matches!(self.0.orientation, Orientation::Hexagonal | Orientation::Staggered)
    }

    /// The axis along which the shifted lines follow each other: 1 if they are rows.
    fn axis(&self) -> usize {
        usize::from(self.0.stagger_axis == StaggerAxis::Y)
    }

    fn is_even_shifted(&self) -> i32 {
        i32::from(self.0.stagger_index == StaggerIndex::Even)
    }

    /// The cell of a tile, such that neighbours stay neighbours. Rows of hexagons may be moved only by an even number.
    pub fn cell(&self, tile: Cell) -> Cell {
        let [along, line] = if self.axis() == 1 { [tile.x, tile.y] } else { [tile.y, tile.x] };
        // From here on, the odd lines are the shifted ones.
        let line = line + self.is_even_shifted();
        match self.0.orientation {
            Orientation::Hexagonal if self.axis() == 1 => Cell::new(along, line),
            // A quarter turn makes rows of the columns, and has the even ones shifted right.
            Orientation::Hexagonal => Cell::new(-along, line + 1),
            // Diamonds are squares whose sides face the diagonals.
            Orientation::Staggered => {
                let halves = 2 * along + (line & 1);
                Cell::new(i32::midpoint(line, halves), (line - halves) / 2 * if self.axis() == 1 { 1 } else { -1 })
            }
            _ => tile,
        }
    }

    /// In the pixels in which objects are given.
    pub fn tile_size(&self) -> Point {
        let Map { tile_width, tile_height, orientation, .. } = *self.0;
        [if orientation == Orientation::Isometric { tile_height } else { tile_width }, tile_height]
            .map(|side| side.max(1) as f32)
    }

    /// From one column and one row to the next.
    pub fn pitch(&self) -> Point {
        let mut pitch = self.tile_size();
        if self.is_staggered() {
            let side = self.0.hex_side_length.filter(|_| self.0.orientation == Orientation::Hexagonal);
            pitch[self.axis()] = f32::midpoint(pitch[self.axis()], side.unwrap_or(0).max(0) as f32);
        }
        pitch
    }

    pub fn middle(&self, tile: Cell) -> Point {
        let (place, size, pitch) = ([tile.x, tile.y], self.tile_size(), self.pitch());
        let mut middle = [0, 1].map(|axis| place[axis] as f32 * pitch[axis] + size[axis] / 2.0);
        if self.is_staggered() && (place[self.axis()] + self.is_even_shifted()) & 1 == 1 {
            middle[1 - self.axis()] += size[1 - self.axis()] / 2.0;
        }
        middle
    }
}
