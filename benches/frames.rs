//! The cost of a frame in the real window, as Markdown tables: in large rooms against a room of 8 x 8, and in each
//! scenery against the diagram.
//!
//! ```sh
//! MAPS=folder/of/maps cargo bench --profile dev --bench frames
//! ```
//!
//! It needs a display. Times are compared only within one run. The exit code is 1 if a target is missed.

use std::error::Error;
use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode};

const SMALL: &str = "empty-8-8.map";
/// The view, the large map, and the most that its frame may cost in frames of the small one.
const CASES: [(&str, &str, f64); 2] = [("2d", "StarCraft-Frozen_Sea.grid", 2.0), ("3d", "Berlin_1_256.map", 3.0)];

/// A built-in room for each scenery, and the most that its frame may cost in frames of its diagram.
const PLACES: [&str; 4] = ["flat", "garden", "gallery", "cave"];
const MOST_FOR_SCENERY: f64 = 1.5;

fn frame_milliseconds(map: &Path, view: &str, look: &str, manner: &str) -> Result<f64, Box<dyn Error>> {
    let home = tempfile::tempdir()?;
    let mut window = Command::new(env!("CARGO_BIN_EXE_gridrover"));
    window
        .arg(map)
        .args(["--view", view, "--look", look])
        .env("GRIDROVER_STOPWATCH", manner)
        .env("GRIDROVER_HOME", home.path());
    let output = window.output()?;
    let figure = String::from_utf8_lossy(&output.stdout).trim().parse();
    Ok(figure.map_err(|_| String::from_utf8_lossy(&output.stderr).into_owned())?)
}

fn main() -> Result<ExitCode, Box<dyn Error>> {
    let maps = PathBuf::from(std::env::var_os("MAPS").ok_or("set MAPS to the folder of the Moving AI maps")?);
    let mut is_met = true;
    println!("| View | Map | Replay | ms a frame | ms on 8 × 8 | Ratio | Target |\n|---|---|---|--:|--:|--:|--:|");
    for (view, map, most) in CASES {
        for manner in ["play", "scrub"] {
            let large = frame_milliseconds(&maps.join(map), view, "place", manner)?;
            let small = frame_milliseconds(&maps.join(SMALL), view, "place", manner)?;
            println!("| {view} | {map} | {manner} | {large:.1} | {small:.1} | {:.2} | {most} |", large / small);
            is_met &= large <= most * small;
        }
    }
    println!(
        "\n| View | Room | ms a frame as a place | ms as the diagram | Ratio | Target |\n|---|---|--:|--:|--:|--:|"
    );
    for (view, map, _) in CASES {
        for room in PLACES.map(PathBuf::from).into_iter().chain([maps.join(map)]) {
            let place = frame_milliseconds(&room, view, "place", "play")?;
            let diagram = frame_milliseconds(&room, view, "diagram", "play")?;
            let name = room.file_name().unwrap_or_default().display();
            println!("| {view} | {name} | {place:.1} | {diagram:.1} | {:.2} | {MOST_FOR_SCENERY} |", place / diagram);
            is_met &= place <= MOST_FOR_SCENERY * diagram;
        }
    }
    Ok(if is_met { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}
