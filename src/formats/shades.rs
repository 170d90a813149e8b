//! How dark each pixel of a picture is, and so which pixels are free.

use image::{Rgba, RgbaImage};

use crate::grid::{Grid, Lattice};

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

pub struct Shades {
    pub size: [usize; 2],
    darkness: Vec<u16>,
}

impl Shades {
    /// `darkness` gives nothing for a pixel that is blocked at every threshold.
    pub fn of(picture: &RgbaImage, darkness: impl Fn(Rgba<u8>) -> Option<u16>) -> Self {
        let darkness = picture.pixels().map(|&pixel| darkness(pixel).unwrap_or(NEVER_FREE)).collect();
        Self { size: [picture.width() as usize, picture.height() as usize], darkness }
    }

    /// A drawing lies on white paper. But where the floor is painted, what is transparent is outside the building.
    pub fn of_drawing(picture: &RgbaImage) -> Self {
        let painted = picture.pixels().filter(|pixel| pixel[3] >= 128);
        let light_lead: i64 = painted.map(|&pixel| if darkness(pixel) < BLACK / 2 { 1 } else { -1 }).sum();
        Self::of(picture, |pixel| {
            let on_paper = u32::from(darkness(pixel)) * u32::from(pixel[3]) / 255;
            (pixel[3] >= 128 || light_lead <= 0).then_some(on_paper as u16)
        })
    }

    pub fn has(&self, darkness: u16) -> bool {
        self.darkness.contains(&darkness)
    }

    /// A threshold for a photo or a scan whose paper is too grey to be free: as far beyond the paper as the usual one
    /// is beyond white.
    pub fn threshold_for_grey_paper(&self) -> Option<f32> {
        let mut counts = [0_u64; NEVER_FREE as usize + 1];
        for &darkness in &self.darkness {
            counts[usize::from(darkness)] += 1;
        }
        let up_to = |shade: u16| counts[..=usize::from(shade)].iter().sum::<u64>();
        let quantile =
            |per_mille| (0..=BLACK).find(|&shade| up_to(shade) * 1000 > up_to(BLACK) * per_mille).map(fraction);
        let lightest = quantile(20)?;
        let paper = quantile(500)?;
        let ink = quantile(999)?;
        let threshold = ((paper + USUAL_THRESHOLD) * 100.0).round() / 100.0;
        (lightest >= USUAL_THRESHOLD && paper < 0.5 && ink > threshold).then_some(threshold)
    }

    /// One square for each pixel.
    pub fn free_pixels(&self, threshold: f32, invert: bool) -> Grid {
        let is_free = |shade| shade <= BLACK && fraction(if invert { BLACK - shade } else { shade }) < threshold;
        let table: Vec<bool> = (0..=NEVER_FREE).map(is_free).collect();
        let [width, height] = self.size;
        Grid::from_fn(Lattice::Square, [width, height, 1], |pixel| {
            table[usize::from(self.darkness[pixel.y as usize * width + pixel.x as usize])]
        })
    }
}
