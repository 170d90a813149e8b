//! Rooms from a seed.

use crate::grid::generate::{Recipe, RoomKind};
use crate::grid::{Lattice, Room};
use crate::i18n::{Phrase, phrase};

/// Makes a room from a seed. The same settings give the same room on every platform, and as `gridrover generate`.
///
/// ```
/// use gridrover::{Generator, Lattice, RoomKind};
///
/// let maze = Generator::new(RoomKind::Maze, 30).lattice(Lattice::Hex).corridor_width(2);
/// assert_eq!(maze.seed(7).generate()?, maze.seed(7).generate()?);
/// assert_ne!(maze.seed(7).generate()?, maze.seed(8).generate()?);
///
/// let refusal = Generator::new(RoomKind::Cave, 3).generate().unwrap_err();
/// assert_eq!(refusal.to_string(), "the size must be from 4 to 4096, not 3");
/// # Ok::<(), gridrover::Phrase>(())
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Generator {
    kind: RoomKind,
    size: usize,
    seed: u64,
    lattice: Lattice,
    corridor_width: Option<usize>,
}

impl Generator {
    /// For a room that fits a box with a side of `size` cells, from 4 to 4096.
    pub fn new(kind: RoomKind, size: usize) -> Self {
        Self { kind, size, seed: 0, lattice: Lattice::default(), corridor_width: None }
    }

    /// Sets the seed, which is 0 otherwise.
    pub fn seed(self, seed: u64) -> Self {
        Self { seed, ..self }
    }

    /// Sets the shape of the cells, which are squares otherwise.
    pub fn lattice(self, lattice: Lattice) -> Self {
        Self { lattice, ..self }
    }

    /// Sets the width of the corridors of a maze or a winding room, which is 1 to 3 cells otherwise, by size.
    pub fn corridor_width(self, cells: usize) -> Self {
        Self { corridor_width: Some(cells), ..self }
    }

    /// Makes the room.
    ///
    /// # Errors
    /// The size is out of range, or the corridor width does not fit the size or the kind of room.
    pub fn generate(&self) -> Result<Room, Phrase> {
        Ok(self.recipe()?.plan().room()?)
    }

    pub(crate) fn recipe(&self) -> Result<Recipe, Phrase> {
        let size = self.size;
        if !Recipe::SIZES.contains(&size) {
            let (least, most) = Recipe::SIZES.into_inner();
            return Err(phrase!("generator-bad-size", size = size, least = least, most = most));
        }
        let recipe = Recipe::on(self.lattice, self.kind, size, self.seed);
        match self.corridor_width {
            None => Ok(recipe),
            Some(_) if !self.kind.has_width() => Err(phrase!("generator-has-no-width")),
            Some(0) => Err(phrase!("generator-too-narrow")),
            Some(width) if recipe.widths().contains(&width) => Ok(Recipe { width, ..recipe }),
            Some(width) => {
                Err(phrase!("generator-too-wide", width = width, size = size, widest = *recipe.widths().end()))
            }
        }
    }
}
