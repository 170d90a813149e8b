//! Grids of numbers other than 0 and 1: occupancies, probabilities, the values of pixels and the numbers of tiles.

use super::editors::is_painted_floor;
use super::table::{BLANK, Id, SymbolKind, SymbolTable};
use crate::formats::masks::{around, complement, largest_share, open_to_rim, share_of_rim};
use crate::formats::pixels::USUAL_THRESHOLD;
use crate::formats::rows::Role;
use crate::grid::Cell;

/// What occupancy grids have where nothing was sensed.
const UNKNOWN: f32 = -1.0;
/// The maxima of the known scales: probabilities, percentages and bytes.
const SCALES: [f32; 3] = [1.0, 100.0, 255.0];

/// What the numbers of a table mean, if they are on a scale that is known.
pub fn roles(table: &SymbolTable, counts: &[usize]) -> Vec<(Id, Role)> {
    let value = |id: Id| table.symbols[id].parse::<f32>().ok().filter(|value| value.is_finite() && counts[id] > 0);
    let values: Vec<_> = (BLANK + 1..counts.len()).filter_map(|id| Some((id, value(id)?))).collect();
    if let Some(roles) =
        roles_of_tiles(table, &values).filter(|_| values.len() == counts.iter().filter(|&&count| count > 0).count())
    {
        return roles;
    }
    let is_on =
        |full: f32| values.iter().all(|&(_, value)| (0.0..=full).contains(&value) || value.total_cmp(&UNKNOWN).is_eq());
    let Some(full) = SCALES.into_iter().find(|&full| is_on(full)).filter(|_| table.kind == SymbolKind::Fields) else {
        return Vec::new();
    };
    let cells_where = |holds: &dyn Fn(f32) -> bool| -> usize {
        values.iter().filter(|&&(_, value)| holds(value / full)).map(|&(id, _)| counts[id]).sum()
    };
    let is_low = |share: f32| (0.0..USUAL_THRESHOLD).contains(&share);
    let is_high = |share: f32| share > 1.0 - USUAL_THRESHOLD;
    // A map has most of its values at the ends of its scale, which a list of coordinates or of tiles has not.
    let at_far_end = cells_where(&|share| !(0.0..0.8).contains(&share));
    let at_ends = at_far_end + cells_where(&|share| (0.0..0.005).contains(&share));
    if full > 1.0 && (at_far_end == 0 || at_ends * 2 < cells_where(&|_| true)) {
        return Vec::new();
    }
    let high_is_floor = full > 100.0 && {
        let high = table.cells_with(|id| value(id).is_some_and(|value| is_high(value / full)));
        // In a cost map, the high values are a wall all round, with the low ones inside.
        let enclosed = high.free_count() - open_to_rim(&high).free_count();
        share_of_rim(&high) < 0.9 || enclosed * 2 > cells_where(&is_low)
    };
    let is_floor = |share| if high_is_floor { is_high(share) } else { is_low(share) };
    values.iter().map(|&(id, value)| (id, if is_floor(value / full) { Role::Floor } else { Role::Wall })).collect()
}

/// Tiled exports a layer with -1 for an empty place. An occupancy grid has -1 too, but there the room is of zeros.
fn roles_of_tiles(table: &SymbolTable, values: &[(Id, f32)]) -> Option<Vec<(Id, Role)>> {
    // A flipped tile has its highest bits set, and may be written as a negative number.
    let is_tile = |value: f32| value.fract() == 0.0 && !(-1e8..UNKNOWN).contains(&value);
    let empty_id = table.find("-1").filter(|_| values.len() > 1 && values.iter().all(|&(_, value)| is_tile(value)))?;
    let empty = Some(table.cells_with(|id| id == empty_id)).filter(|empty| empty.free_count() > 0)?;
    let painted = complement(&empty);
    let zero_id = table.find("0");
    let zeros = table.cells_with(|id| Some(id) == zero_id);
    let has = |symbol: &str| values.iter().any(|&(id, _)| table.symbols[id] == symbol);
    let is_scale =
        has("100") && values.len() > 2 || has("254") || has("255") || has("0") && has("1") && values.len() == 3;
    let is_off_the_room = |cell: &Cell| !around(*cell).any(|next| empty.is_free(next));
    let is_walled_in = share_of_rim(&empty) < 0.2
        && largest_share(&empty) > 0.5
        && empty.free_count() * 5 >= empty.area()
        && zeros.free_cells().filter(is_off_the_room).count() <= empty.free_count() / 2
        && (!is_scale || share_of_rim(&zeros) > 0.5);
    if !is_walled_in && (is_scale || zeros.free_count() * 2 >= painted.free_count()) {
        return None;
    }
    let empty_role = Role::Floor.inverted_if(is_painted_floor(&painted));
    Some(values.iter().map(|&(id, _)| (id, empty_role.inverted_if(id != empty_id))).collect())
}
