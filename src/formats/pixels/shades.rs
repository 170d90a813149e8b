//! How dark each pixel of a picture is, and of which colour.

use image::{Rgba, RgbaImage};

use super::colour::Colour;
use crate::grid::{Cell, Grid, Lattice};

/// ROS's usual threshold: just below the grey with which it marks unknown space.
pub const USUAL_THRESHOLD: f32 = 0.196;
/// Darkness is summed over red, green and blue, so that no rounding moves a pixel across a threshold.
pub const BLACK: u16 = 3 * 255;
const NEVER_FREE: u16 = BLACK + 1;

pub fn darkness(Rgba([red, green, blue, _]): Rgba<u8>) -> u16 {
    BLACK - u16::from(red) - u16::from(green) - u16::from(blue)
}

pub fn fraction(darkness: u16) -> f32 {
    f32::from(darkness) / f32::from(BLACK)
}

#[derive(Clone, Copy)]
pub struct Shade {
    darkness: u16,
    pub colour: Colour,
}

impl Shade {
    /// From 0 to 1, or `None` for a pixel that is blocked at every threshold.
    pub fn darkness(self) -> Option<f32> {
        (self.darkness <= BLACK).then(|| fraction(self.darkness))
    }

    #[inline]
    pub fn is_free(self, threshold: f32, invert: bool) -> bool {
        self.darkness <= BLACK && fraction(if invert { BLACK - self.darkness } else { self.darkness }) < threshold
    }
}

pub struct Shades {
    pub size: [usize; 2],
    pixels: Vec<Shade>,
}

impl Shades {
    /// `darkness` gives nothing for a pixel that is blocked at every threshold.
    pub fn of(picture: &RgbaImage, darkness: impl Fn(Rgba<u8>) -> Option<u16>) -> Self {
        let shade = |&pixel| Shade { darkness: darkness(pixel).unwrap_or(NEVER_FREE), colour: Colour::of(pixel) };
        let size = [picture.width() as usize, picture.height() as usize];
        Self { size, pixels: picture.pixels().map(shade).collect() }
    }

    /// Blends transparent pixels onto white. If most opaque pixels are light, transparent ones are blocked instead.
    pub fn of_drawing(picture: &RgbaImage) -> Self {
        let painted = picture.pixels().filter(|pixel| pixel[3] >= 128);
        let light_lead: i64 = painted.map(|&pixel| if darkness(pixel) < BLACK / 2 { 1 } else { -1 }).sum();
        Self::of(picture, |pixel| {
            let on_paper = u32::from(darkness(pixel)) * u32::from(pixel[3]) / 255;
            (pixel[3] >= 128 || light_lead <= 0).then_some(on_paper as u16)
        })
    }

    pub fn all(&self) -> impl Iterator<Item = Shade> {
        self.pixels.iter().copied()
    }

    #[inline]
    pub fn at(&self, pixel: Cell) -> Shade {
        self.pixels[pixel.y as usize * self.size[0] + pixel.x as usize]
    }

    pub fn has(&self, darkness: u16) -> bool {
        self.all().any(|shade| shade.darkness == darkness)
    }

    /// One square for each pixel, free if it is wanted.
    pub fn pixels_with(&self, is_wanted: impl Fn(Shade) -> bool) -> Grid {
        let mut shades = self.all();
        Grid::from_fn(Lattice::Square, [self.size[0], self.size[1], 1], |_| shades.next().is_some_and(&is_wanted))
    }
}

/// How many pixels have each darkness.
pub struct Histogram(Vec<usize>);

impl Histogram {
    pub fn of(shades: impl Iterator<Item = Shade>) -> Self {
        let mut counts = vec![0; usize::from(NEVER_FREE) + 1];
        shades.for_each(|shade| counts[usize::from(shade.darkness)] += 1);
        counts.pop();
        Self(counts)
    }

    pub fn of_negative(mut self) -> Self {
        self.0.reverse();
        self
    }

    /// The darkness that this share of the pixels does not exceed.
    pub fn quantile(&self, share: f64) -> Option<f32> {
        let wanted = self.0.iter().sum::<usize>() as f64 * share;
        let mut passed = 0;
        let shade = self.0.iter().position(|count| {
            passed += count;
            passed as f64 > wanted
        });
        shade.map(|shade| fraction(shade as u16))
    }
}
