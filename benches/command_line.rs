//! The cost of `gridrover run` as a whole process, as Markdown tables:
//!
//! ```sh
//! MAPS=folder/of/maps cargo bench --no-default-features --bench command_line [-- STRATEGY…]
//! ```
//!
//! Times are compared only within one run. On Linux they are processor time, which a busy machine disturbs least, and
//! peak memory is known; elsewhere they are wall time. The exit code is 1 if a target is missed.

use std::error::Error;
use std::io::Read;
use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode, Stdio};
use std::time::Instant;

type Outcome<T> = Result<T, Box<dyn Error>>;

/// Each strategy with the most times DFS that it may take in a large room, where there is such a target.
const STRATEGIES: [(&str, Option<f64>); 9] = [
    // Against itself, which shows how steady the machine is.
    ("dfs", None),
    ("smart-dfs", Some(5.0)),
    ("cell-explore", Some(5.0)),
    ("cell-explore-shortcut", Some(5.0)),
    ("spiral-stc", None),
    ("nearest", None),
    ("boundary-first", Some(10.0)),
    ("rover", Some(10.0)),
    ("bounce", None),
];
/// The kinds of generated room, each with the width of its corridors where that is not the usual one.
const KINDS: [(&str, Option<&str>); 7] = [
    ("simple", None),
    ("flat", None),
    ("cave", None),
    ("maze", None),
    ("maze", Some("1")),
    ("winding", None),
    ("scatter", None),
];
const SIDE_OF_KINDS: usize = 450;
const FROZEN_SEA: &str = "StarCraft-Frozen_Sea.grid";
const MOST_MEGABYTES: f64 = 200.0;
const MOST_FOR_TEN_TIMES_THE_CELLS: f64 = 15.0;
/// Their squares differ tenfold, and in the smaller room DFS takes many times as long as starting a process.
const SIDES: [usize; 2] = [500, 1581];
/// A measurement is the best of up to this many runs, which stop repeating after [`ENOUGH_SECONDS`].
const RUNS: usize = 5;
const ENOUGH_SECONDS: f64 = 4.0;

struct Cost {
    seconds: f64,
    megabytes: Option<f64>,
    cells: f64,
    steps: f64,
}

fn gridrover() -> Command {
    Command::new(env!("CARGO_BIN_EXE_gridrover"))
}

/// The first number after `label` in a file that Linux keeps about a process.
fn process_figure(id: u32, file: &str, label: &str) -> Option<f64> {
    let text = std::fs::read_to_string(format!("/proc/{id}/{file}")).ok()?;
    text.split_once(label)?.1.split_whitespace().next()?.parse().ok()
}

fn run_once(room: &Path, strategy: &str) -> Outcome<Cost> {
    let since = Instant::now();
    let mut command = gridrover();
    command.args(["run", "--json", "--strategy", strategy]).arg(room).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn()?;
    let mut pipe = child.stdout.take().ok_or("no pipe")?;
    let mut json = vec![0];
    // The moves do not fit into the pipe, so at the first byte the process has done its work and is still there.
    let megabytes = pipe.read_exact(&mut json).ok().and_then(|()| process_figure(child.id(), "status", "VmHWM:"));
    pipe.read_to_end(&mut json)?;
    let nanoseconds = process_figure(child.id(), "schedstat", "");
    let output = child.wait_with_output()?;
    let seconds = nanoseconds.map_or(since.elapsed().as_secs_f64(), |nanoseconds| nanoseconds / 1e9);
    if !output.status.success() {
        return Err(format!("{strategy}: {}", String::from_utf8_lossy(&output.stderr)).into());
    }
    let report: serde_json::Value = serde_json::from_slice(&json)?;
    let number = |key: &str| report[key].as_f64().ok_or("a number is missing");
    let megabytes = megabytes.map(|kibibytes| kibibytes * 1024.0 / 1e6);
    Ok(Cost { seconds, megabytes, cells: number("cells")?, steps: number("steps")? })
}

/// Two runs that are to be compared take turns, so that a slow spell of the machine hits both.
fn measure(pair: [(&Path, &str); 2]) -> Outcome<[Cost; 2]> {
    let mut best = [run_once(pair[0].0, pair[0].1)?, run_once(pair[1].0, pair[1].1)?];
    for _ in 1..RUNS.min((ENOUGH_SECONDS / (best[0].seconds + best[1].seconds)).ceil() as usize) {
        for (cost, (room, strategy)) in best.iter_mut().zip(pair) {
            cost.seconds = cost.seconds.min(run_once(room, strategy)?.seconds);
        }
    }
    Ok(best)
}

#[derive(Default)]
struct Judge {
    misses: usize,
}

impl Judge {
    fn show(&mut self, figure: f64, most: Option<f64>) -> String {
        let Some(most) = most.filter(|&most| figure > most) else { return format!("{figure:.1}") };
        self.misses += 1;
        format!("**{figure:.1}** (over {most})")
    }
}

fn against_dfs(maps: &Path, strategies: &[(&str, Option<f64>)], judge: &mut Judge) -> Outcome<()> {
    let places = [maps.join(FROZEN_SEA), maps.join("movingai").join(FROZEN_SEA)];
    let map = places.iter().find(|file| file.is_file()).ok_or_else(|| format!("{FROZEN_SEA} is not in $MAPS"))?;
    println!("### Frozen Sea\n");
    println!("| Strategy | S/C | Seconds | Times DFS | Peak MB |\n|---|--:|--:|--:|--:|");
    for &(strategy, most) in strategies {
        let [dfs, cost] = measure([(map, "dfs"), (map, strategy)])?;
        let times = judge.show(cost.seconds / dfs.seconds, most);
        let memory = cost.megabytes.map_or("unknown".into(), |megabytes| judge.show(megabytes, Some(MOST_MEGABYTES)));
        println!("| `{strategy}` | {:.4} | {:.3} | {times} | {memory} |", cost.steps / cost.cells, cost.seconds);
    }
    println!();
    Ok(())
}

fn make_room(folder: &Path, kind: &str, width: Option<&str>, side: usize) -> Outcome<PathBuf> {
    let file = folder.join(format!("{kind}{}-{side}.txt", width.unwrap_or_default()));
    if kind == "open" {
        std::fs::write(&file, (".".repeat(side) + "\n").repeat(side))?;
        return Ok(file);
    }
    let output = gridrover()
        .args(["generate", "--kind", kind, "--size", &side.to_string(), "--seed", "1", "-o"])
        .arg(&file)
        .args(width.into_iter().flat_map(|width| ["--width", width]))
        .output()?;
    if output.status.success() { Ok(file) } else { Err(String::from_utf8_lossy(&output.stderr).into()) }
}

fn every_kind(strategies: &[(&str, Option<f64>)], judge: &mut Judge) -> Outcome<()> {
    let folder = tempfile::tempdir()?;
    println!("### Times DFS in generated rooms of side {SIDE_OF_KINDS}\n");
    print!("| Strategy |");
    let mut rooms = Vec::new();
    for (kind, width) in KINDS {
        rooms.push(make_room(folder.path(), kind, width, SIDE_OF_KINDS)?);
        print!(" `{kind}`{} |", width.map(|width| format!(", width {width}")).unwrap_or_default());
    }
    println!("\n|---|{}", "--:|".repeat(KINDS.len()));
    for &(strategy, most) in strategies {
        print!("| `{strategy}` |");
        for room in &rooms {
            let [dfs, cost] = measure([(room, "dfs"), (room, strategy)])?;
            print!(" {} |", judge.show(cost.seconds / dfs.seconds, most));
        }
        println!();
    }
    println!();
    Ok(())
}

fn ten_times_the_cells(strategies: &[(&str, Option<f64>)], judge: &mut Judge) -> Outcome<()> {
    let folder = tempfile::tempdir()?;
    let pair = |kind| -> Outcome<_> {
        Ok([make_room(folder.path(), kind, None, SIDES[0])?, make_room(folder.path(), kind, None, SIDES[1])?])
    };
    let pairs = [pair("open")?, pair("maze")?, pair("scatter")?];
    println!("### The time for ten times the cells\n");
    println!(
        "Rooms of side {} and {}: the factor, scaled to exactly ten times the cells, and both times.\n",
        SIDES[0], SIDES[1]
    );
    println!("| Strategy | Open room | Maze | Scattered obstacles |\n|---|---|---|---|");
    for &(strategy, _) in strategies {
        print!("| `{strategy}` |");
        for [small, large] in &pairs {
            let [small, large] = measure([(small, strategy), (large, strategy)])?;
            let factor = 10.0 * (large.seconds / large.cells) / (small.seconds / small.cells);
            let factor = judge.show(factor, Some(MOST_FOR_TEN_TIMES_THE_CELLS));
            print!(" {factor} ({:.3} s, {:.3} s) |", small.seconds, large.seconds);
        }
        println!();
    }
    Ok(())
}

fn main() -> Outcome<ExitCode> {
    let (flags, wanted): (Vec<_>, Vec<_>) = std::env::args().skip(1).partition(|word| word.starts_with('-'));
    // `cargo test --all-targets` runs this too, without the flag and without optimisation.
    if !flags.iter().any(|flag| flag == "--bench") {
        return Ok(ExitCode::SUCCESS);
    }
    if let Some(unknown) = wanted.iter().find(|&word| STRATEGIES.iter().all(|(id, _)| id != word)) {
        return Err(format!("there is no strategy {unknown}").into());
    }
    let is_wanted = |id| wanted.is_empty() || wanted.iter().any(|word| word == id);
    let strategies: Vec<_> = STRATEGIES.into_iter().filter(|&(id, _)| is_wanted(id)).collect();
    let mut judge = Judge::default();
    match std::env::var_os("MAPS") {
        Some(maps) => against_dfs(Path::new(&maps), &strategies, &mut judge)?,
        None => eprintln!("Frozen Sea is left out: set MAPS to the folder of the Moving AI benchmark maps."),
    }
    every_kind(&strategies, &mut judge)?;
    ten_times_the_cells(&strategies, &mut judge)?;
    Ok(ExitCode::from(u8::from(judge.misses > 0)))
}
