//! The measures of a room.

use super::{Hand, Lattice, Obstacles, Room, winding_squares};

/// The numbers of a room that the bounds on a tour are made of.
///
/// ```
/// use gridrover::{Hand, Lattice, Room};
///
/// let ring = Room::from_text(">..\n.#.\n...", Lattice::Square)?.measures();
/// assert_eq!((ring.cells, ring.edges, ring.holes), (8, 16, 1));
/// assert_eq!(ring.sinuosity(Hand::Left), Some(0));
/// # Ok::<(), gridrover::FileError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Measures {
    pub(crate) lattice: Lattice,
    /// C: free cells.
    pub cells: usize,
    /// E: sides between a free and a blocked cell.
    pub edges: usize,
    /// H: groups of blocked cells that the room encloses.
    pub holes: usize,
    /// B: free cells that touch a blocked one, corners included.
    pub(crate) boundary_cells: usize,
    /// Defined on squares only.
    pub(crate) sinuosity_cw: Option<usize>,
    pub(crate) sinuosity_ccw: Option<usize>,
    /// Whether the robot starts with its back to the outer wall.
    pub(crate) wall_start: bool,
    pub(crate) has_battery: bool,
}

impl Room {
    /// Measures the room, in time proportional to its box.
    pub fn measures(&self) -> Measures {
        Measures::of(self)
    }
}

impl Measures {
    pub(crate) fn of(room: &Room) -> Self {
        let grid = room.grid();
        let lattice = room.lattice();
        let mut edges = 0;
        let mut boundary_cells = 0;
        grid.free_cells().for_each(|cell| {
            if lattice.touching(cell).any(|next| !grid.is_free(next)) {
                boundary_cells += 1;
                edges += lattice.neighbours(cell).filter(|&(_, next)| !grid.is_free(next)).count();
            }
        });
        let obstacles = Obstacles::of(grid);
        let sinuosity = |hand| {
            lattice.has_sinuosity().then(|| winding_squares(room, hand).iter().map(|square| square.weight()).sum())
        };
        Self {
            lattice,
            cells: room.cells(),
            edges,
            holes: obstacles.holes(),
            boundary_cells,
            sinuosity_cw: sinuosity(Hand::Left),
            sinuosity_ccw: sinuosity(Hand::Right),
            wall_start: obstacles.has_outer_wall_behind(room.start(), room.heading()),
            has_battery: room.battery().is_some(),
        }
    }

    /// W: the sinuosity that a strategy with this hand on the wall pays for. It is defined on squares only.
    pub fn sinuosity(&self, hand: Hand) -> Option<usize> {
        if hand == Hand::Left { self.sinuosity_cw } else { self.sinuosity_ccw }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{mirrored, random_room, room};

    #[test]
    fn a_ring_has_one_hole() {
        let ring = Measures::of(&room(">../.#./..."));
        assert_eq!((ring.cells, ring.edges, ring.holes, ring.boundary_cells), (8, 16, 1, 8));
    }

    #[test]
    fn blocked_cells_that_touch_at_a_corner_belong_together() {
        assert_eq!(Measures::of(&room("..../.#../..#./....")).holes, 1);
        assert_eq!(Measures::of(&room(".../.#./..#")).holes, 0);
    }

    #[test]
    fn a_hole_behind_the_start_is_no_outer_wall() {
        assert!(!Measures::of(&room(".../.#>/...")).wall_start);
        assert!(Measures::of(&room(".../.#</...")).wall_start);
    }

    #[test]
    fn holes_follow_eulers_formula() {
        for seed in 0..200 {
            let room = random_room(Lattice::Square, 80, true, seed);
            let grid = room.grid();
            let count = |offsets: &[(i32, i32)]| {
                grid.free_cells().filter(|cell| offsets.iter().all(|&(x, y)| grid.is_free(cell.offset(x, y)))).count()
            };
            let euler = count(&[(1, 0)]) + count(&[(0, 1)]) + 1 - room.cells() - count(&[(1, 0), (0, 1), (1, 1)]);
            assert_eq!(Measures::of(&room).holes, euler, "{room:?}");
        }
    }

    #[test]
    fn the_start_and_a_u_turn_of_odd_width_add_to_the_sinuosity() {
        let from_start = room("###.../###.../###.../###.../..v.../....../......");
        assert_eq!(Measures::of(&from_start).sinuosity_cw, Some(2));
        let u_turn = Measures::of(&room(">..#../...#../...#../....../....../......"));
        assert_eq!((u_turn.sinuosity_cw, u_turn.sinuosity_ccw), (Some(2), Some(2)));
    }

    #[test]
    fn the_mirror_image_swaps_the_sinuosities() {
        for seed in 0..100 {
            let room = random_room(Lattice::Square, 200, true, seed);
            assert_eq!(Measures::of(&room).sinuosity_ccw, Measures::of(&mirrored(&room)).sinuosity_cw, "{room:?}");
        }
    }
}
