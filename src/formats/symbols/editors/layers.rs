//! From a stack of layers to one symbol for each cell.

use std::borrow::Cow;

use super::names::Purpose;
use crate::formats::Fault;
use crate::formats::masks::{beside, complement, largest_share, open_to_rim, share_of_rim};
use crate::formats::rows::Role;
use crate::formats::symbols::table::{BLANK, SymbolTable, TableBuilder};
use crate::grid::{Cell, Grid, Lattice};
use crate::i18n::{Phrase, excerpt, phrase};

/// The most names that a note lists.
const MOST_LISTED: usize = 8;
const BEYOND: &str = "outside";

pub struct Layer {
    pub name: String,
    pub purpose: Purpose,
    /// Row by row. 0 is an empty place.
    pub tiles: Vec<u32>,
}

pub struct Stack {
    pub size: [usize; 2],
    /// From the bottom up.
    pub layers: Vec<Layer>,
    /// The cells that block whatever the layers hold, such as those under a collision object.
    pub blocked: Grid,
    /// The cells that only fill the grid up to a rectangle.
    pub beyond: Grid,
}

/// What a tile stands for if no layer named for walls has one in its place.
enum Paint {
    Floor,
    /// Empty places are floor too.
    Decoration,
    Wall,
    /// The tiles of these numbers are walls, and the others floor.
    WallsAre(Vec<u32>),
    /// The usual clues, or the user, must tell from the numbers.
    Undecided,
}

impl Stack {
    fn cells_with(&self, holds: impl Fn(usize) -> bool) -> Grid {
        Grid::from_fn(Lattice::Square, [self.size[0], self.size[1], 1], |cell| holds(self.index(cell)))
    }

    fn index(&self, cell: Cell) -> usize {
        cell.y as usize * self.size[0] + cell.x as usize
    }

    fn top_tile(&self, index: usize) -> u32 {
        self.layers.iter().rev().map(|layer| layer.tiles[index]).find(|&tile| tile > 0).unwrap_or(0)
    }

    fn is_wall(&self, index: usize) -> bool {
        self.layers.iter().any(|layer| layer.purpose.blocks() && layer.tiles[index] > 0)
    }

    fn paint(&self) -> Paint {
        let painted = self.cells_with(|index| self.top_tile(index) > 0 && !self.is_wall(index));
        let has_floor = self.layers.iter().any(|layer| layer.purpose == Purpose::Floor);
        let is_sparse = painted.free_count() + self.beyond.free_count() < painted.area();
        let is_lone = is_sparse && self.layers.len() == 1;
        if self.layers.iter().any(|layer| layer.purpose.blocks()) || self.blocked.free_count() > 0 && !is_lone {
            let open = self.cells_with(|index| !self.is_wall(index));
            let is_ground = has_floor || painted.free_count() * 2 > open.free_count() - self.beyond.free_count();
            return if is_ground { Paint::Floor } else { Paint::Decoration };
        }
        match self.layers.len() {
            0 => Paint::Decoration,
            1 if has_floor && self.layers[0].tiles.windows(2).all(|pair| pair[0] == pair[1]) => Paint::Floor,
            _ if !is_lone => Paint::Undecided,
            _ if has_floor => Paint::Floor,
            _ if is_painted_floor(&painted) => Paint::WallsAre(self.edging(&painted)),
            // Tiles that are marked as solid show that the others are not.
            _ if painted.free_cells().any(|cell| self.blocked.is_free(cell)) => Paint::Decoration,
            _ => Paint::Wall,
        }
    }

    /// The tiles along the edge of a painted room, if its inside is mostly of others. They are its walls.
    fn edging(&self, painted: &Grid) -> Vec<u32> {
        let tile = |cell: Cell| self.top_tile(self.index(cell));
        let is_inner = |cell: &Cell| beside(*cell).all(|next| painted.is_free(next));
        let mut edging: Vec<_> = painted.free_cells().filter(|cell| !is_inner(cell)).map(tile).collect();
        edging.sort_unstable();
        edging.dedup();
        let inner = || painted.free_cells().filter(is_inner);
        let others = inner().filter(|&cell| edging.binary_search(&tile(cell)).is_err()).count();
        if others * 2 > inner().count() { edging } else { Vec::new() }
    }

    pub fn table(mut self, mut notices: Vec<Phrase>) -> Result<SymbolTable, Fault> {
        self.layers.retain(|layer| layer.purpose.blocks() || layer.tiles.iter().any(|&tile| tile > 0));
        let paint = self.paint();
        let mut table = TableBuilder::of_fields(self.size[0], self.size[1], |x, y| {
            let cell = Cell::new(x as i32, y as i32);
            match (self.top_tile(self.index(cell)), &paint) {
                _ if self.beyond.is_free(cell) => BEYOND.into(),
                _ if self.blocked.is_free(cell) || self.is_wall(self.index(cell)) => Cow::from("wall"),
                (0, _) | (_, Paint::Decoration) => "".into(),
                (_, Paint::Floor) => "floor".into(),
                (_, Paint::Wall) => "wall".into(),
                (tile, _) => format!("tile{tile}").into(),
            }
        })?;
        if let Paint::WallsAre(walls) = &paint {
            let is_floor = |symbol: &str| {
                let tile = symbol.strip_prefix("tile").and_then(|number| number.parse().ok());
                tile.is_some_and(|tile| walls.binary_search(&tile).is_err())
            };
            let role = |symbol: &String| if is_floor(symbol) { Role::Floor } else { Role::Wall };
            table.guesses = table.symbols.iter().map(role).enumerate().collect();
        }
        if matches!(paint, Paint::Floor | Paint::Decoration) {
            let unsure = self.layers.iter().filter(|layer| layer.purpose == Purpose::Unknown);
            notices.extend(note_on("file-layers-do-not-block", unsure.map(|layer| layer.name.as_str())));
        }
        if matches!(paint, Paint::Floor) && self.layers.len() == 1 {
            table.roles.push((BLANK, Role::Wall));
        }
        table.roles.extend(table.find(BEYOND).map(|id| (id, Role::Wall)));
        table.notices = notices;
        Ok(table)
    }
}

/// Whether the tiles of a lone layer are the room itself, and not its walls. Walls are thin, or scattered, or go round
/// one large space.
pub fn is_painted_floor(painted: &Grid) -> bool {
    let empty = complement(painted);
    let enclosed = empty.free_count() - open_to_rim(&empty).free_count();
    let is_in_square = |cell: &Cell| {
        let corners = [(1, 1), (1, -1), (-1, 1), (-1, -1)];
        corners
            .into_iter()
            .any(|(x, y)| [(x, 0), (0, y), (x, y)].into_iter().all(|(x, y)| painted.is_free(cell.offset(x, y))))
    };
    let is_broad = painted.free_cells().filter(is_in_square).count() * 4 >= painted.free_count() * 3;
    let on_rim = share_of_rim(painted);
    if largest_share(painted) < 0.9 || enclosed * 3 >= painted.free_count() {
        return false;
    } else if !is_broad {
        return on_rim == 0.0 && enclosed == 0;
    }
    // Thick walls fill most of the map too, but then they line its rim, and what is empty hangs together.
    on_rim < 0.25 || painted.free_count() > empty.free_count() && (on_rim < 0.85 || largest_share(&empty) <= 0.5)
}

/// A note with a list of names, if there are any.
pub fn note_on<'a>(message: &'static str, names: impl Iterator<Item = &'a str>) -> Option<Phrase> {
    let names: Vec<_> = names.take(MOST_LISTED).map(|name| format!("“{}”", excerpt(name))).collect();
    (!names.is_empty()).then(|| phrase!(message, names = names.join(", ")))
}
