//! Race tracks drawn as two closed lines. The floor is the band between them, though the infield is larger.

use crate::formats::masks::{breadth, complement, holds_square, open_to_rim, shared_sides, without};
use crate::grid::{Grid, bounding_box};

/// The free pixels that are not on the track, if there is one. `is_sensed` says that a robot has made the map.
pub fn off_track(free: &Grid, is_sensed: bool) -> Option<Grid> {
    let enclosed = without(free, &open_to_rim(free));
    let [(in_field, field_area), (on_band, band_area), ..] = enclosed.parts()[..] else { return None };
    if (field_area + band_area) * 20 < enclosed.free_count() * 19 {
        return None;
    }
    let [infield, band] = [in_field, on_band].map(|seed| enclosed.part_at(seed));
    let off_band = complement(&band);
    let ringed = without(&off_band, &open_to_rim(&off_band));
    let width = breadth(&band);
    let line = breadth(&without(&ringed, free));
    let [low, high] = bounding_box(band.free_cells())?;
    // People draw a wall as two lines too, but close together.
    let is_cavity = !is_sensed && width * 30.0 < (high.x - low.x).max(high.y - low.y) as f32 && width < 8.0 * line;
    // An infield with walls or pillars in it is a building, and the band its yard.
    let is_bare = shared_sides(&infield, &complement(&infield)) * 2 <= shared_sides(&band, &off_band);
    let is_track = ringed.is_free(in_field) && width >= 2.0 * line && !is_cavity && is_bare;
    (is_track && !holds_square(&band, (2.0 * width) as usize + 2)).then(|| without(free, &band))
}
