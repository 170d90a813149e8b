//! One Python script under `--script` and under `--program python3`, as a Markdown table:
//!
//! ```sh
//! cargo bench --no-default-features --features python --bench scripts
//! ```
//!
//! Times are wall time, since each run has two processes. The exit code is 1 if the built-in Python is the slower.

use std::error::Error;
use std::process::{Command, ExitCode};
use std::time::Instant;

/// DFS makes 100,350 moves in a square of this side.
const SIDE: usize = 224;
const RUNS: usize = 5;
const SCRIPT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/benches/python/depth_first_script.py");
const ROBOT_FOLDER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/assets/python");

fn main() -> Result<ExitCode, Box<dyn Error>> {
    // `cargo test --all-targets` runs this too, without the flag and without optimisation.
    if !std::env::args().any(|word| word == "--bench") {
        return Ok(ExitCode::SUCCESS);
    }
    let folder = tempfile::tempdir()?;
    let room = folder.path().join("hall.txt");
    std::fs::write(&room, (".".repeat(SIDE) + "\n").repeat(SIDE))?;
    let ways = [["--script", SCRIPT], ["--program", &format!("python3 -B '{SCRIPT}'")]];
    let mut best = [f64::INFINITY; 2];
    let mut moves = 0;
    // They take turns, so that a slow spell of the machine hits both.
    for (index, flags) in ways.iter().enumerate().cycle().take(2 * RUNS) {
        let since = Instant::now();
        let output = Command::new(env!("CARGO_BIN_EXE_gridrover"))
            .env("PYTHONPATH", ROBOT_FOLDER)
            .args(["run", "--json"])
            .arg(&room)
            .args(flags)
            .output()?;
        best[index] = best[index].min(since.elapsed().as_secs_f64());
        if !output.status.success() {
            return Err(String::from_utf8_lossy(&output.stderr).into());
        }
        moves = serde_json::from_slice::<serde_json::Value>(&output.stdout)?["steps"].as_u64().unwrap_or(0);
    }
    let [script, program] = best;
    println!("| Moves | `--script` | `--program python3` | Ratio |\n|--:|--:|--:|--:|");
    println!("| {moves} | {script:.2} s | {program:.2} s | {:.2} |", script / program);
    Ok(ExitCode::from(u8::from(script > program)))
}
