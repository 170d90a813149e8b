//! Proven upper bounds on the number of steps, and the rooms for which they hold.

use crate::grid::{Hand, Lattice, Measures};
use crate::i18n::{Phrase, phrase};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Bound {
    /// Such as `C + E/2 − 3`.
    pub formula: &'static str,
    /// The formula with this room's numbers in it.
    pub filled_in: String,
    pub steps: usize,
}

/// A strategy's bound for a room, or the reason why no theorem applies.
pub type BoundRule = fn(&Measures, Hand) -> Result<Bound, Phrase>;

fn needs_wall_start(room: &Measures) -> Result<(), Phrase> {
    if room.wall_start { Ok(()) } else { Err(phrase!("no-bound-start")) }
}

/// What plain DFS takes in any room: it walks each edge of a spanning tree twice.
pub fn twice_round(room: &Measures) -> Bound {
    Bound { formula: "2C − 2", filled_in: format!("2·{} − 2", room.cells), steps: 2 * room.cells - 2 }
}

pub fn unproven(_: &Measures, _: Hand) -> Result<Bound, Phrase> {
    Err(phrase!("no-bound-unproven"))
}

pub fn smart_dfs(room: &Measures, _: Hand) -> Result<Bound, Phrase> {
    if room.holes > 0 {
        return Err(phrase!("no-bound-holes", holes = room.holes));
    }
    needs_wall_start(room)?;
    let Measures { cells: c, edges: e, .. } = *room;
    let (formula, filled_in, steps) = match room.lattice {
        Lattice::Square => ("C + E/2 − 3", format!("{c} + {e}/2 − 3"), c + e / 2 - 3),
        Lattice::Hex => ("C + E/4 − 5/2", format!("{c} + {e}/4 − 5/2"), (4 * c + e - 10) / 4),
        Lattice::Triangle => ("C + E − 4", format!("{c} + {e} − 4"), c + e - 4),
        Lattice::Cube => return Err(phrase!("no-bound-lattice")),
    };
    Ok(Bound { formula, filled_in, steps })
}

pub fn cell_explore(room: &Measures, hand: Hand) -> Result<Bound, Phrase> {
    let w = room.sinuosity(hand).ok_or_else(|| phrase!("no-bound-lattice"))?;
    needs_wall_start(room)?;
    let Measures { cells: c, edges: e, holes: h, .. } = *room;
    let filled_in = format!("{c} + {e}/2 + 3·{h} + {w} − 2");
    Ok(Bound { formula: "C + E/2 + 3H + W − 2", filled_in, steps: c + e / 2 + 3 * h + w - 2 })
}

pub fn spiral_stc(room: &Measures, _: Hand) -> Result<Bound, Phrase> {
    needs_wall_start(room)?;
    let Measures { cells: c, boundary_cells: b, .. } = *room;
    Ok(Bound { formula: "C + B", filled_in: format!("{c} + {b}"), steps: c + b })
}
