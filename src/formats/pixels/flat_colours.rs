//! Pictures in which darkness says nothing, such as the map in a robot's app. Whether a colour is page, wall or floor
//! follows from how it lies: what is thin, and between the others, is wall.

use super::palette::Palette;
use super::shades::{USUAL_THRESHOLD, darkness, fraction};
use crate::formats::masks::{breadth, complement, largest_share, mask, share_of_rim, shared_sides, thick, without};
use crate::formats::outside::{self, Margin};
use crate::grid::Grid;

/// Floor is at least so many times as broad as its walls.
const LEAST_BREADTH: f32 = 1.8;
/// A page whose red, green and blue differ by less is white or grey paper.
const LEAST_TINT: u8 = 10;

/// The floor, if thin walls part it from a page in a third colour. The walls may have gaps.
pub fn outlined_floor(palette: &Palette<'_>) -> Option<Grid> {
    let page = palette.page()?;
    let is_light = |colour: usize| fraction(darkness(palette.colours[colour])) < USUAL_THRESHOLD;
    let [red, green, blue, _] = palette.colours[page].0;
    if is_light(page) && red.max(green).max(blue) - red.min(green).min(blue) < LEAST_TINT {
        return None;
    }
    let others = || (0..palette.colours.len()).filter(|&colour| colour != page);
    let outlines = others().filter(|&colour| palette.contact(page, colour) * 4 >= palette.border_of(page));
    // The blur along a wall is thinner still, so of the thin colours the commonest is taken.
    let broadest = others().map(|colour| palette.breadth(colour)).fold(0.0, f32::max);
    let thin = outlines.filter(|&colour| palette.breadth(colour) * 1.25 < broadest);
    let wall = thin.max_by_key(|&colour| palette.areas[colour])?;
    // A thin colour that keeps away from page and wall is a mark on the floor, such as the robot's trail.
    let is_wall = |colour: usize| {
        let is_between =
            (palette.borders[colour][page] + palette.borders[colour][wall]) * 5 >= palette.border_of(colour);
        colour == wall || is_between && palette.breadth(colour) <= 1.25 * palette.breadth(wall)
    };
    let floors: Vec<_> = others().filter(|&colour| !is_wall(colour)).collect();
    let area: usize = floors.iter().map(|&colour| palette.areas[colour]).sum();
    let light: usize = floors.iter().filter(|&&colour| is_light(colour)).map(|&colour| palette.areas[colour]).sum();
    let lined: usize = floors.iter().map(|&colour| palette.contact(colour, wall)).sum();
    // On a dark page, a light floor is found by its darkness alone.
    if area <= palette.areas[wall] || lined * 2 < palette.contact(page, wall) || !is_light(page) && light * 2 >= area {
        return None;
    }
    let painted = palette.pixels_with(|colour| floors.contains(&colour));
    let icons = thick(&palette.strangers(), 3);
    let floor = mask(&painted, |pixel| painted.is_free(pixel) || icons.is_free(pixel));
    (breadth(&floor) >= LEAST_BREADTH * palette.breadth(wall) && largest_share(&floor) >= 0.5).then_some(floor)
}

/// All but the lines, if thin light ones draw a building or a maze on a dark ground. A plain ring is none: it may as
/// well be a track.
pub fn floor_between_lines(palette: &Palette<'_>) -> Option<Grid> {
    let shade = |colour: usize| fraction(darkness(palette.colours[colour]));
    let ground = Some(0).filter(|&commonest| shade(commonest) > 0.5)?;
    let line = (0..palette.colours.len()).max_by_key(|&colour| palette.borders[ground][colour])?;
    if shade(ground) - shade(line) < 0.3 || palette.areas[line] * 4 > palette.areas[ground] {
        return None;
    }
    let lines = palette.pixels_with(|colour| colour == line);
    let [width, height, _] = lines.size();
    if palette.breadth(line) * 30.0 > width.min(height) as f32 {
        return None;
    }
    let free = complement(&lines);
    let (inside, outer_wall) = match outside::find(&free, Margin::Paper) {
        Some(outside) => (without(&free, &outside), shared_sides(&outside, &lines)),
        None => (Some(free.clone()).filter(|_| share_of_rim(&lines) > 0.8)?, 2 * (width + height)),
    };
    (largest_share(&inside) >= 0.8 && shared_sides(&inside, &lines) * 10 > outer_wall * 11).then_some(free)
}
