//! Pictures of a grid with lines between its squares, such as a screenshot. The lines are no walls.

use std::ops::Range;

use image::RgbaImage;

use super::shades::{Histogram, Shades};
use crate::grid::{Cell, bounding_box};

/// A line is at least so much darker than the paper, on a scale from 0 to 1.
const FAINTEST: f32 = 0.05;
/// Within a square, shades may differ by so much.
const EVEN: f32 = 0.2;
const LEAST_PITCH: f32 = 5.0;

/// The same grid without its lines and its margin, and the side of its squares in pixels.
pub fn without_lines(picture: &RgbaImage, shades: &Shades) -> Option<(RgbaImage, u32)> {
    let paper = Histogram::of(shades.all()).quantile(0.05)?;
    let ink = shades.pixels_with(|shade| !shade.is_free(paper + FAINTEST, false));
    let [low, high] = bounding_box(ink.free_cells())?;
    let [across, down] = [low.x..high.x + 1, low.y..high.y + 1];
    let is_full = |inked: usize, of: &Range<i32>| inked * 100 >= of.len() * 97;
    let is_column = |x: i32| is_full(down.clone().filter(|&y| ink.is_free(Cell::new(x, y))).count(), &down);
    let is_row = |y: i32| is_full(across.clone().filter(|&x| ink.is_free(Cell::new(x, y))).count(), &across);
    let columns = squares_along(&across, is_column, picture.width())?;
    let rows = squares_along(&down, is_row, picture.height())?;
    let darkness = |x: i32, y: i32| shades.at(Cell::new(x, y)).darkness().unwrap_or(0.0);
    if !are_plain(&columns, &rows, darkness) || !are_lines_alike(&columns, &rows, darkness) {
        return None;
    }
    let side = ((columns[1].start - columns[0].start).min(rows[1].start - rows[0].start) as u32)
        .min(picture.width() / columns.len() as u32);
    // Sample near the corner, to miss any letter in the square.
    let inner = |span: &Range<i32>| (span.start + span.len() as i32 / 8) as u32;
    let square =
        |x: u32, y: u32| *picture.get_pixel(inner(&columns[(x / side) as usize]), inner(&rows[(y / side) as usize]));
    Some((RgbaImage::from_fn(columns.len() as u32 * side, rows.len() as u32 * side, square), side))
}

/// The pixels within each square along one axis, if lines come at equal distances. Walls may hide some of them.
fn squares_along(inked: &Range<i32>, is_line: impl Fn(i32) -> bool, length: u32) -> Option<Vec<Range<i32>>> {
    let places: Vec<_> = inked.clone().map(|at| (at, is_line(at))).collect();
    let runs = places.chunk_by(|one, next| one.1 == next.1).filter(|run| !run[0].1);
    let open: Vec<_> = runs.map(|run| run[0].0..run[run.len() - 1].0 + 1).collect();
    let mut strides: Vec<_> = open.windows(2).map(|pair| pair[1].start - pair[0].start).collect();
    strides.sort_unstable();
    let &usual = strides.get(strides.len().saturating_sub(1) / 2).filter(|_| strides.len() >= 3)?;
    let (first, last) = (&open[0], &open[open.len() - 1]);
    let steps: f32 = strides.iter().map(|&stride| (stride as f32 / usual as f32).round()).sum();
    let pitch = (last.start - first.start) as f32 / steps;
    let width = first.len() as f32;
    let fits = |span: &Range<i32>| {
        let steps = (span.start - first.start) as f32 / pitch;
        (steps - steps.round()).abs() * pitch <= 1.5 && (span.len() as f32 - width).abs() <= 2.0
    };
    if pitch < LEAST_PITCH || width < pitch * 0.7 || !open.iter().all(fits) {
        return None;
    }
    let before = ((first.start - inked.start + 2) as f32 / pitch) as i32;
    let after = ((inked.end - last.end + 2) as f32 / pitch) as i32;
    let square = |index: i32| {
        let start = first.start as f32 + index as f32 * pitch;
        // Clear of a line's blurred edges.
        ((start + width * 0.15).round() as i32).max(0)..((start + width * 0.85).round() as i32).min(length as i32)
    };
    Some((-before..=steps as i32 + after).map(square).collect())
        .filter(|squares: &Vec<_>| squares.iter().all(|span| !span.is_empty()))
}

/// Whether nearly all squares have one colour each. A plan that is drawn on squared paper cuts through them.
fn are_plain(columns: &[Range<i32>], rows: &[Range<i32>], darkness: impl Fn(i32, i32) -> f32) -> bool {
    let is_plain = |across: &Range<i32>, down: &Range<i32>| {
        let corner = darkness(across.start, down.start);
        down.clone().all(|y| across.clone().all(|x| (darkness(x, y) - corner).abs() <= EVEN))
    };
    let others = rows.iter().flat_map(|down| columns.iter().filter(|across| !is_plain(across, down))).count();
    others * 20 <= columns.len() * rows.len()
}

/// Whether the lines between light squares look alike. Otherwise some of them are the walls of a maze.
fn are_lines_alike(columns: &[Range<i32>], rows: &[Range<i32>], darkness: impl Fn(i32, i32) -> f32) -> bool {
    let ink_between = |lines: &[Range<i32>], others: &[Range<i32>], darkness: &dyn Fn(i32, i32) -> f32| {
        let amounts = lines.windows(2).flat_map(|pair| others.iter().map(move |other| (pair, other.start)));
        let amounts = amounts.filter(|&(pair, at)| pair.iter().all(|square| darkness(square.start, at) < EVEN));
        amounts
            .map(|(pair, at)| (pair[0].end..pair[1].start).map(|along| darkness(along, at)).sum::<f32>())
            .collect::<Vec<_>>()
    };
    let mut amounts = ink_between(columns, rows, &darkness);
    amounts.extend(ink_between(rows, columns, &|y, x| darkness(x, y)));
    amounts.sort_unstable_by(f32::total_cmp);
    amounts.first().zip(amounts.last()).is_some_and(|(least, most)| *most <= 2.0 * least + 0.25)
}
