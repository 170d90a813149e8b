//! The few flat colours of a picture, and how much they border on each other.

use image::{Rgba, RgbaImage};

use crate::formats::masks::rim;
use crate::grid::{Cell, Grid, Lattice};

const MOST_COLOURS: usize = 12;
/// Colours that differ by no more than this in each of red, green and blue are one.
const TOLERANCE: u8 = 10;
/// A rare colour that differs by no more than this from a common one is a blurred edge of it.
const BLUR: u8 = 32;
/// Colours are counted in bins of five bits each for red, green and blue.
const BINS: usize = 1 << 15;

/// A colour is known by its place in `colours`, which has the commonest first.
pub struct Palette<'a> {
    picture: &'a RgbaImage,
    pub colours: Vec<Rgba<u8>>,
    /// For each bin, the nearest colour.
    nearest: Vec<usize>,
    pub areas: Vec<usize>,
    /// For two colours, the number of sides that their pixels share.
    pub borders: Vec<Vec<usize>>,
    /// The same for pixels with one between them.
    near: Vec<Vec<usize>>,
}

fn bin_of(Rgba([red, green, blue, _]): Rgba<u8>) -> usize {
    [red, green, blue].into_iter().fold(0, |bin, part| bin << 5 | usize::from(part >> 3))
}

fn distance(one: Rgba<u8>, other: Rgba<u8>) -> u8 {
    (0..3).map(|part| one[part].abs_diff(other[part])).max().unwrap_or(0)
}

impl<'a> Palette<'a> {
    /// `None` for a photo, and for a picture with transparency.
    pub fn of(picture: &'a RgbaImage) -> Option<Self> {
        let mut bins = vec![(0, Rgba([0; 4])); BINS];
        for &pixel in picture.pixels() {
            let bin = &mut bins[bin_of(Some(pixel).filter(|pixel| pixel[3] >= 128)?)];
            *bin = (bin.0 + 1, pixel);
        }
        let area = picture.pixels().len();
        let mut common: Vec<_> = bins.iter().copied().filter(|&(count, _)| count * 1000 > area).collect();
        common.sort_by_key(|&(count, _)| std::cmp::Reverse(count));
        let mut colours = Vec::new();
        for (count, colour) in common {
            let least = if count * 30 > area { TOLERANCE } else { BLUR };
            if colours.iter().all(|&other| distance(colour, other) > least) {
                colours.push(colour);
            }
        }
        let is_flat = |colour| colours.iter().any(|&other| distance(colour, other) <= TOLERANCE);
        let flat: usize = bins.iter().filter(|&&(_, colour)| is_flat(colour)).map(|&(count, _)| count).sum();
        if colours.len() > MOST_COLOURS || flat * 4 < area * 3 {
            return None;
        }
        let nearest = |own| (0..colours.len()).min_by_key(|&index| distance(own, colours[index])).unwrap_or(0);
        let nearest = bins.iter().map(|&(_, colour)| nearest(colour)).collect();
        let areas = vec![0; colours.len()];
        let borders = vec![areas.clone(); colours.len()];
        let mut palette = Self { picture, nearest, near: borders.clone(), borders, areas, colours };
        palette.measure();
        Some(palette)
    }

    fn measure(&mut self) {
        for (x, y, &pixel) in self.picture.enumerate_pixels() {
            let own = self.nearest[bin_of(pixel)];
            self.areas[own] += 1;
            for (counts, step) in [(&mut self.borders, 1), (&mut self.near, 2)] {
                for next in
                    [(x + step, y), (x, y + step)].into_iter().filter_map(|(x, y)| self.picture.get_pixel_checked(x, y))
                {
                    let other = self.nearest[bin_of(*next)];
                    if other != own {
                        counts[own][other] += 1;
                        counts[other][own] += 1;
                    }
                }
            }
        }
    }

    /// The length of the border between two colours, even if it is blurred into a line of a third.
    pub fn contact(&self, one: usize, other: usize) -> usize {
        self.borders[one][other].max(self.near[one][other].saturating_sub(self.borders[one][other]))
    }

    fn size(&self) -> [usize; 3] {
        [self.picture.width() as usize, self.picture.height() as usize, 1]
    }

    fn pixel(&self, at: Cell) -> Rgba<u8> {
        *self.picture.get_pixel(at.x as u32, at.y as u32)
    }

    pub fn pixels_with(&self, is_wanted: impl Fn(usize) -> bool) -> Grid {
        Grid::from_fn(Lattice::Square, self.size(), |at| is_wanted(self.nearest[bin_of(self.pixel(at))]))
    }

    /// The pixels that are far from every colour of the palette.
    pub fn strangers(&self) -> Grid {
        let is_strange = |pixel| distance(pixel, self.colours[self.nearest[bin_of(pixel)]]) > 2 * BLUR;
        Grid::from_fn(Lattice::Square, self.size(), |at| is_strange(self.pixel(at)))
    }

    /// The colour that has most of the rim.
    pub fn page(&self) -> Option<usize> {
        let mut counts = vec![0; self.colours.len()];
        rim(self.size()).for_each(|at| counts[self.nearest[bin_of(self.pixel(at))]] += 1);
        let all: usize = counts.iter().sum();
        counts.iter().position(|count| count * 5 >= all * 3)
    }

    pub fn border_of(&self, colour: usize) -> usize {
        self.borders[colour].iter().sum()
    }

    /// The width of a line in this colour. Of a square, it is half the side.
    pub fn breadth(&self, colour: usize) -> f32 {
        2.0 * self.areas[colour] as f32 / self.border_of(colour).max(1) as f32
    }
}
