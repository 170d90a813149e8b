//! How a class's scores in one room are spread.

use super::Reference;

const MOST_BINS: usize = 20;

pub struct Histogram {
    /// The steps at which the first bin begins, and how many lengths each holds.
    pub first: usize,
    pub width: usize,
    pub counts: Vec<usize>,
    /// Whether the last bin also holds tours that lie beyond it.
    pub is_open_ended: bool,
}

impl Histogram {
    /// It spans all reference tours. A tour that is far longer than any of them does not squeeze the others together.
    pub fn of(steps: &[usize], reference: &Reference) -> Self {
        let [best, poor] = reference.span();
        let first = steps.iter().copied().fold(best, usize::min);
        let longest = steps.iter().copied().fold(poor.max(first), usize::max);
        let last = longest.min(poor.max(first) * 3 / 2);
        // Tours on squares are all even, and every other bin would be empty.
        let grain = if steps.iter().all(|steps| (steps - first).is_multiple_of(2)) { 2 } else { 1 };
        let width = (last - first + 1).div_ceil(MOST_BINS).next_multiple_of(grain);
        let bins = (last - first) / width + 1;
        let mut histogram =
            Self { first, width, counts: vec![0; bins], is_open_ended: longest >= first + bins * width };
        for &steps in steps {
            let bin = histogram.bin_of(steps);
            histogram.counts[bin] += 1;
        }
        histogram
    }

    pub fn bin_of(&self, steps: usize) -> usize {
        (steps.saturating_sub(self.first) / self.width).min(self.counts.len() - 1)
    }

    /// The least steps of a bin, marked if it also holds all longer tours.
    pub fn label(&self, bin: usize) -> String {
        let sign = if self.is_open_ended && bin + 1 == self.counts.len() { "+" } else { "" };
        format!("{}{sign}", self.first + bin * self.width)
    }
}
