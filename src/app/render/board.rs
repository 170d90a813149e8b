//! The part of the plane that a player sees, while the room's own bounds are a secret.

use super::draw_settings::widened;
use crate::adversaries::Kind;
use crate::app::prelude::*;
use crate::app::sim::{Ground, Stage};

const SHORTEST_BOARD: i32 = 6;
/// A player's board reaches from the start by 0, 2, 5, 8… cells each way.
const PAGE: i32 = 3;
/// A board that has to grow does so seldom.
const PAGE_OF_GROWTH: i32 = 6;
/// A room that needs a longer board gets one that grows, or its cells would be too small to tap.
const LONGEST_FIXED_BOARD: i32 = 30;

/// What a player sees of a room. It holds still under their finger, and says only roughly how far the room goes.
pub fn board(start: Cell, [low, high]: [Cell; 2], reach: [Cell; 2]) -> [Cell; 2] {
    let rounded = |cells: i32| if cells == 0 { 0 } else { cells / PAGE * PAGE + PAGE - 1 };
    let [left, up, right, down] = [start.x - low.x, start.y - low.y, high.x - start.x, high.y - start.y].map(rounded);
    let [right, down] = [right.max(SHORTEST_BOARD - 1 - left), down.max(SHORTEST_BOARD - 1 - up)];
    if (left + right).max(up + down) >= LONGEST_FIXED_BOARD {
        return growing_board(start, [PAGE_OF_GROWTH; 4], reach);
    }
    [start.offset(-left, -up).on_floor(reach[0].z), start.offset(right, down).on_floor(reach[1].z)]
}

pub fn board_for_duel(stage: &Stage, start: Cell, reach: [Cell; 2]) -> [Cell; 2] {
    let least = match stage.ground() {
        Some(&Ground::Adversary { kind: Kind::Corridor, size }) => {
            let across = (size as i32 / 2).clamp(4, 9);
            [across, 3, across, 3]
        }
        _ => [2, 4, 11, 4],
    };
    growing_board(start, least, reach)
}

/// It reaches so far to the left, up, right and down, until the robot could sense beyond that.
fn growing_board(start: Cell, least: [i32; 4], reach: [Cell; 2]) -> [Cell; 2] {
    let [low, high] = widened(reach, 1);
    let needed = [start.x - low.x, start.y - low.y, high.x - start.x, high.y - start.y];
    let pages = |side: usize| (needed[side] - least[side] + PAGE_OF_GROWTH - 1).max(0) / PAGE_OF_GROWTH;
    let [left, up, right, down] = std::array::from_fn(|side| least[side] + pages(side) * PAGE_OF_GROWTH);
    [start.offset(-left, -up).on_floor(low.z), start.offset(right, down).on_floor(high.z)]
}
