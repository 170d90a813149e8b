//! The picture that is being imported, with the cells that it gives laid over it.

use bevy_egui::egui::ColorImage;
use image::RgbaImage;

use super::outcome::Scale;
use crate::app::prelude::*;
use crate::grid::{Grid, Plan, Point, bounding_box};

/// The margin shown around the building, as a share of its size.
const SURROUNDINGS: f32 = 0.3;
/// In the image's pixels. Smaller cells get no lines between them.
const SMALLEST_OUTLINED: f32 = 8.0;
const START_RADIUS: f32 = 11.0;

/// Which part of the picture is shown, in its pixels.
#[derive(Clone, Copy)]
pub struct Overlay(pub Rect);

impl Overlay {
    /// `floor` is all that is inside the building, and `plan` what is kept. The image is at most `largest` pixels.
    pub fn paint(
        picture: &RgbaImage,
        scale: Scale,
        floor: &Grid,
        outside: Option<&Grid>,
        plan: &Plan,
        palette: &Palette,
        largest: Vec2,
    ) -> (Self, ColorImage) {
        let shown = area_of_interest(picture, scale, outside);
        let zoom = (largest / shown.size()).min_elem();
        let size = (shown.size() * zoom).round().max(Vec2::splat(1.0));
        let [width, height] = [size.x as usize, size.y as usize];
        let place = |x: usize, y: usize| Point::from(shown.min + (vec2(x as f32, y as f32) + Vec2::splat(0.5)) / zoom);
        let start = plan.room().ok().map(|room| Pos2::from(scale.place_of(room.start())));
        let has_lines = scale.cell_size as f32 * zoom >= SMALLEST_OUTLINED;
        let colour_at = |x: usize, y: usize| {
            let under = darkest_under(picture, place(x, y), 1.0 / zoom);
            let cell = scale.cell_at(place(x, y));
            let is_edge =
                || has_lines && [place(x + 1, y), place(x, y + 1)].iter().any(|&next| scale.cell_at(next) != cell);
            match (plan.grid.is_free(cell), floor.is_free(cell)) {
                _ if start.is_some_and(|start| start.distance(place(x, y).into()) * zoom <= START_RADIUS) => {
                    tint(palette.home)
                }
                (true, _) => under.lerp_to_gamma(tint(palette.accent), if is_edge() { 0.9 } else { 0.35 }),
                (false, true) => under.lerp_to_gamma(tint(palette.series[1]), if is_edge() { 0.55 } else { 0.25 }),
                (false, false) => under,
            }
        };
        let pixels = (0..height).flat_map(|y| (0..width).map(move |x| (x, y))).map(|(x, y)| colour_at(x, y));
        (Self(shown), ColorImage::new([width, height], pixels.collect()))
    }
}

/// A small building on a large page is shown with some of the page, not with all of it.
fn area_of_interest(picture: &RgbaImage, scale: Scale, outside: Option<&Grid>) -> Rect {
    let whole = Rect::from_min_size(Pos2::ZERO, vec2(picture.width() as f32, picture.height() as f32));
    let inside = outside.and_then(|outside| bounding_box(outside.all_cells().filter(|&cell| !outside.is_free(cell))));
    let Some(corners) = inside else { return whole };
    let building = Rect::from_points(&corners.map(|cell| scale.place_of(cell).into()));
    building.expand(building.size().max_elem() * SURROUNDINGS + 2.0 * scale.cell_size as f32).intersect(whole)
}

/// The darkest of a few pixels, blended onto white, so that a hairline survives scaling down.
fn darkest_under(picture: &RgbaImage, [x, y]: Point, span: f32) -> Color32 {
    let samples = (span.ceil() as usize).clamp(1, 3);
    let offsets = (0..samples).map(|sample| ((sample as f32 + 0.5) / samples as f32 - 0.5) * span);
    let places = offsets.clone().flat_map(|dy| offsets.clone().map(move |dx| [x + dx, y + dy]));
    let pixels = places.filter_map(|[x, y]| picture.get_pixel_checked(x as u32, y as u32));
    let colours = pixels.map(|&image::Rgba([red, green, blue, alpha])| {
        Color32::WHITE.lerp_to_gamma(Color32::from_rgb(red, green, blue), f32::from(alpha) / 255.0)
    });
    colours.min_by(|one, other| one.intensity().total_cmp(&other.intensity())).unwrap_or(Color32::WHITE)
}
