//! How long the exact solver takes for par and the first moves of random plans, as a Markdown table:
//!
//! ```sh
//! cargo bench --no-default-features --bench puzzles
//! ```
//!
//! The exit code is 1 if a target is missed.

use std::error::Error;
use std::process::ExitCode;
use std::time::Instant;

use gridrover::{Lattice, Puzzle};
use rand::rngs::ChaCha8Rng;
use rand::seq::SliceRandom;
use rand::{RngExt, SeedableRng};

/// The columns, rows and cells in doubt, the number of plans, and the most milliseconds that they may take on average.
const SIZES: [([usize; 3], u64, Option<f64>); 3] =
    [([5, 4, 3], 200, None), ([6, 5, 4], 200, Some(25.0)), ([6, 6, 6], 50, Some(1000.0))];
const MOST_WALLS: usize = 4;

/// A box with the start at its west wall, and with walls and cells in doubt anywhere but beside the start.
fn plan([width, height, doubts]: [usize; 3], seed: u64) -> String {
    let mut random = ChaCha8Rng::seed_from_u64(seed);
    let start = random.random_range(0..height);
    let mut rows = vec![vec!['.'; width]; height];
    rows[start][0] = 'S';
    let cells = (0..height).flat_map(|y| (0..width).map(move |x| (x, y)));
    let mut places: Vec<_> = cells.filter(|&(x, y)| x + y.abs_diff(start) > 1).collect();
    places.shuffle(&mut random);
    let letters = ["?".repeat(doubts), "#".repeat(random.random_range(0..=MOST_WALLS))].concat();
    places.into_iter().zip(letters.chars()).for_each(|((x, y), letter)| rows[y][x] = letter);
    rows.into_iter().map(|row| row.into_iter().collect::<String>() + "\n").collect()
}

fn main() -> Result<ExitCode, Box<dyn Error>> {
    // `cargo test --all-targets` runs this too, without the flag and without optimisation.
    if !std::env::args().any(|flag| flag == "--bench") {
        return Ok(ExitCode::SUCCESS);
    }
    println!(
        "| Cells | In doubt | Plans | Mean ms | Median ms | Longest ms | Not known |\n|---|--:|--:|--:|--:|--:|--:|"
    );
    let mut is_missed = false;
    for (size @ [width, height, doubts], plans, target) in SIZES {
        let (mut times, mut unknown) = (Vec::new(), 0);
        for text in (0..plans).map(|seed| plan(size, seed)) {
            let began = Instant::now();
            unknown += usize::from(Puzzle::from_text(&text, Lattice::Square)?.safe_moves().is_err());
            times.push(1000.0 * began.elapsed().as_secs_f64());
        }
        times.sort_by(f64::total_cmp);
        let mean = times.iter().sum::<f64>() / times.len() as f64;
        let [median, longest] = [times[times.len() / 2], times[times.len() - 1]];
        println!("| {width} × {height} | {doubts} | {plans} | {mean:.1} | {median:.1} | {longest:.0} | {unknown} |");
        is_missed |= target.is_some_and(|target| mean > target);
    }
    Ok(ExitCode::from(u8::from(is_missed)))
}
