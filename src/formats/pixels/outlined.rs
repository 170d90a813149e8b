//! The maps that some robots' apps draw: rooms in flat colours within a bright outline, on a coloured page. Darkness
//! says nothing there.

use image::{Rgba, RgbaImage};

use super::colour::Colour;
use crate::formats::masks::{beside, largest_share, mask, open_to_rim, rim, share_of_rim, shared_sides, thick};
use crate::grid::{Cell, Grid, Lattice};

/// Colours that differ by no more than this in each of red, green and blue are one.
const TOLERANCE: u8 = 14;

/// All that is neither page nor outline, if the picture is such a map.
pub fn floor(picture: &RgbaImage) -> Option<Grid> {
    let size = [picture.width() as usize, picture.height() as usize, 1];
    let at = |pixel: Cell| *picture.get_pixel(pixel.x as u32, pixel.y as u32);
    let like = |colour: Rgba<u8>| {
        let is_like =
            |pixel| at(pixel).0.into_iter().zip(colour.0).all(|(own, other)| own.abs_diff(other) <= TOLERANCE);
        Grid::from_fn(Lattice::Square, size, is_like)
    };
    let page_colour = median(rim(size).map(at)).filter(|&colour| Colour::of(colour).has_hue())?;
    let page = Some(like(page_colour)).filter(|page| share_of_rim(page) >= 0.9)?;
    let margin = open_to_rim(&page);
    // One pixel further in, where an edge is no longer blurred.
    let beyond = |pixel: Cell, next: Cell| next.offset(next.x - pixel.x, next.y - pixel.y);
    let edge = margin.free_cells().flat_map(|pixel| beside(pixel).map(move |next| [next, beyond(pixel, next)]));
    let edge = edge.filter(|pixels| pixels.iter().all(|&pixel| page.index(pixel).is_some() && !page.is_free(pixel)));
    let outline = like(median(edge.map(|[_, inner]| at(inner)))?);
    let floor = mask(&page, |pixel| !page.is_free(pixel) && !outline.is_free(pixel));
    let rooms = thick(&floor, 3);
    let is_map = rooms.free_count() > 2 * outline.free_count()
        && shared_sides(&rooms, &margin) * 5 <= shared_sides(&rooms, &outline)
        && largest_share(&rooms) >= 0.8;
    is_map.then_some(rooms)
}

fn median(colours: impl Iterator<Item = Rgba<u8>>) -> Option<Rgba<u8>> {
    let mut colours: Vec<_> = colours.collect();
    colours.sort_unstable_by_key(|colour| colour.0);
    colours.get(colours.len() / 2).copied()
}
