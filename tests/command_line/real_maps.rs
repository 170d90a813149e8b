//! Every strategy on the Moving AI benchmark maps, judged by a reader and a checker that share no code with Gridrover.

use std::collections::HashSet;

use crate::sandbox::{Sandbox, real_map};

type Cell = (i64, i64);

fn free_cells(map: &str) -> HashSet<Cell> {
    let rows = (0..).zip(map.lines().skip_while(|line| line.trim() != "map").skip(1));
    let letters = rows.flat_map(|(y, row)| (0..).zip(row.chars()).map(move |(x, letter)| ((x, y), letter)));
    letters.filter(|(_, letter)| ".GS".contains(*letter)).map(|(cell, _)| cell).collect()
}

/// The number of cells that `moves` visit, if they stay on free cells and end at `start`.
fn cells_toured(free: &HashSet<Cell>, start: Cell, moves: &str) -> Option<usize> {
    let mut visited = HashSet::from([start]);
    let (mut x, mut y) = start;
    for letter in moves.chars() {
        let (dx, dy) = [(0, -1), (1, 0), (0, 1), (-1, 0)]["NESW".find(letter)?];
        x += dx;
        y += dy;
        visited.insert(*free.get(&(x, y))?);
    }
    ((x, y) == start).then_some(visited.len())
}

#[test]
fn the_checker_refuses_walls_and_open_ends_and_counts_cells() {
    let free = free_cells("height 2\r\nwidth 2\r\nmap\r\n.G\r\nST");
    let toured = ["EWSN", "EW", "ESWN", "EWS", "X"].map(|moves| cells_toured(&free, (0, 0), moves));
    assert_eq!(toured, [Some(3), Some(2), None, None, None]);
}

/// `theorem` says from the number of holes whether the strategy must report a bound.
fn completes_every_map(strategy: &str, theorem: fn(usize) -> bool) {
    let table = std::fs::read_to_string(real_map("expected.tsv")).expect("the table of expected figures");
    let rows: Vec<Vec<_>> =
        table.lines().filter(|row| row.starts_with("movingai/")).map(|row| row.split('\t').collect()).collect();
    assert_eq!(rows.len(), std::fs::read_dir(real_map("movingai")).expect("the maps").count());
    for row in rows {
        let file = real_map(row[0]);
        let number = |text: &str| text.parse::<usize>().expect("a number");
        let cells = number(row[1]);
        let holes = number(row[3]);
        let start = row[4].split_once(',').map(|(x, y)| (number(x) as i64, number(y) as i64)).expect("a cell");

        let report = Sandbox::new().call_with("run --json --strategy", &[strategy, &file]).json(0);
        let moves = report["moves"].as_str().expect("moves");

        let free = free_cells(&std::fs::read_to_string(&file).expect("a map"));
        assert_eq!(cells_toured(&free, start, moves), Some(cells), "{}", row[0]);
        assert_eq!(report["steps"], moves.len(), "{}", row[0]);
        let bound = report["bound"].as_u64();
        assert!(bound.is_some() || !theorem(holes), "{} has no bound", row[0]);
        assert!(bound.is_none_or(|bound| moves.len() as u64 <= bound), "{}: {} > {bound:?}", row[0], moves.len());
        match strategy {
            "dfs" => assert_eq!(moves.len(), 2 * cells - 2, "{}", row[0]),
            "smart-dfs" | "rover" => assert!(moves.len() <= 2 * cells - 2, "{}", row[0]),
            _ => {}
        }
    }
}

macro_rules! map_tests {
    ($($name:ident: $theorem:expr,)+) => {$(
        #[test]
        #[ignore = "needs the Moving AI benchmark maps in ../shared/maps"]
        fn $name() {
            completes_every_map(&stringify!($name).replace('_', "-"), $theorem);
        }
    )+};
}

map_tests! {
    dfs: |_| true,
    smart_dfs: |holes| holes == 0,
    cell_explore: |_| true,
    cell_explore_shortcut: |_| true,
    spiral_stc: |_| true,
    nearest: |_| false,
    boundary_first: |_| false,
    rover: |_| false,
}
