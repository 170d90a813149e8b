//! Animated GIF. All frames share one palette, and each holds only the pixels that changed.

use gif::{DisposalMethod, Encoder, Frame, Repeat};
use rustc_hash::FxHashMap;
use tiny_skia::Pixmap;

use super::graphic::{Graphic, Ink, Item};
use super::{cannot_encode, raster};
use crate::i18n::Phrase;
use crate::palette::Rgb;

const MOST_MOVING_FRAMES: usize = 400;
const FEWEST_MOVING_FRAMES: usize = 24;
/// Large rooms get fewer frames, so that frames × (cells + steps) stays near this.
const WORK_BUDGET: usize = 4_000_000;
/// How long the first frame, the last one and any other shows, in hundredths of a second.
const OPENING: u16 = 80;
const CLOSING: u16 = 300;
const TICK: u16 = 6;
const TRANSPARENT: u8 = 255;

/// The time of each frame, in half steps: all of them if there are frames enough, and else evenly spaced whole steps.
pub fn frame_times(steps: usize, cells: usize) -> Vec<usize> {
    let frames = (WORK_BUDGET / (cells + steps)).clamp(FEWEST_MOVING_FRAMES, MOST_MOVING_FRAMES);
    if 2 * steps <= frames {
        return (0..=2 * steps).collect();
    }
    (0..steps).step_by(steps.div_ceil(frames)).chain([steps]).map(|step| 2 * step).collect()
}

/// The inks, and the blends that smooth edges make of them.
fn palette() -> Vec<Rgb> {
    let mut colours = Vec::new();
    let mut blend = |ground: Ink, other: Ink, parts: u16| {
        for share in 0..=parts {
            let mix = |channel: usize| {
                u16::from(ground.rgb()[channel]) * (parts - share) + u16::from(other.rgb()[channel]) * share
            };
            let colour = [0, 1, 2].map(|channel| (mix(channel) / parts) as u8);
            if !colours.contains(&colour) {
                colours.push(colour);
            }
        }
    };
    for ground in Ink::FILLS {
        Ink::FILLS.into_iter().for_each(|other| blend(ground, other, 3));
        Ink::PENS.into_iter().for_each(|pen| blend(ground, pen, if ground == Ink::Paper { 10 } else { 5 }));
    }
    colours
}

struct Quantiser {
    palette: Vec<Rgb>,
    known: FxHashMap<Rgb, u8>,
}

impl Quantiser {
    fn nearest(&mut self, colour: Rgb) -> u8 {
        *self.known.entry(colour).or_insert_with(|| {
            let distance =
                |other: &Rgb| colour.iter().zip(other).map(|(a, b)| u32::from(a.abs_diff(*b)).pow(2)).sum::<u32>();
            (0..).zip(&self.palette).min_by_key(|(_, other)| distance(other)).map_or(0, |(index, _)| index)
        })
    }

    /// The smallest frame that turns `before` into `after`.
    fn difference(&mut self, before: &Pixmap, after: &Pixmap) -> Frame<'static> {
        let width = after.width() as usize;
        let mut changes = Vec::new();
        let rows = before.data().chunks_exact(4 * width).zip(after.data().chunks_exact(4 * width));
        for (y, (old, new)) in rows.enumerate().filter(|(_, (old, new))| old != new) {
            let pixels = old.as_chunks::<4>().0.iter().zip(new.as_chunks::<4>().0).enumerate();
            for (x, (_, &[red, green, blue, _])) in pixels.filter(|(_, (old, new))| old != new) {
                changes.push((x, y, self.nearest([red, green, blue])));
            }
        }
        let [left, top] =
            changes.iter().map(|&(x, y, _)| [x, y]).reduce(|a, b| [a[0].min(b[0]), a[1]]).unwrap_or_default();
        let [right, bottom] = changes.iter().fold([left, top], |[right, _], &(x, y, _)| [right.max(x), y]);
        let columns = right - left + 1;
        let rows = bottom - top + 1;
        let mut indices = vec![TRANSPARENT; columns * rows];
        for (x, y, index) in changes {
            indices[(y - top) * columns + x - left] = index;
        }
        let frame = Frame::from_indexed_pixels(columns as u16, rows as u16, indices, Some(TRANSPARENT));
        Frame { left: left as u16, top: top as u16, dispose: DisposalMethod::Keep, ..frame }
    }
}

/// A looping GIF that shows each of the `foregrounds` over the `background`.
pub fn encode(background: &Graphic, foregrounds: impl ExactSizeIterator<Item = Vec<Item>>) -> Result<Vec<u8>, Phrase> {
    let blank = raster::pixels(background)?;
    let mut quantiser = Quantiser { palette: palette(), known: FxHashMap::default() };
    let mut table = quantiser.palette.concat();
    table.resize(3 * 256, u8::MAX);
    let mut encoder =
        Encoder::new(Vec::new(), blank.width() as u16, blank.height() as u16, &table).map_err(cannot_encode)?;
    encoder.set_repeat(Repeat::Infinite).map_err(cannot_encode)?;
    let mut shown = blank.clone();
    let mut next = blank.clone();
    let count = foregrounds.len();
    shown.fill(tiny_skia::Color::TRANSPARENT);
    for (index, foreground) in foregrounds.enumerate() {
        next.data_mut().copy_from_slice(blank.data());
        raster::draw(&mut next, &foreground, background.zoom);
        let delay = match index {
            _ if index + 1 == count => CLOSING,
            0 => OPENING,
            // A short animation runs more slowly, so that the eye can follow it.
            _ if count < 100 => 2 * TICK,
            _ => TICK,
        };
        encoder.write_frame(&Frame { delay, ..quantiser.difference(&shown, &next) }).map_err(cannot_encode)?;
        std::mem::swap(&mut shown, &mut next);
    }
    encoder.into_inner().map_err(cannot_encode)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_palette_holds_every_ink_and_leaves_an_index_for_transparency() {
        let palette = palette();
        assert!(palette.len() <= usize::from(TRANSPARENT), "{}", palette.len());
        assert!(Ink::FILLS.into_iter().chain(Ink::PENS).all(|ink| palette.contains(&ink.rgb())));
    }

    #[test]
    fn frames_are_bounded_and_run_from_the_start_to_the_last_step() {
        for steps in [0, 1, 199, 200, 201, 400, 401, 799, 5000, 3_000_000] {
            let times = frame_times(steps, steps / 2 + 1);
            assert!(times.len() <= MOST_MOVING_FRAMES + 1, "{steps}");
            assert_eq!((times[0], times[times.len() - 1]), (0, 2 * steps));
            assert!(times.is_sorted_by(|a, b| a < b));
        }
    }
}
