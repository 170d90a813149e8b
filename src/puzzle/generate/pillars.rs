//! Narrows a room down to very few shortest tours. With the whole room in sight, a player comes upon one of many
//! without any idea, while the only one has to be worked out from the corners and the narrow places.

use std::sync::Arc;

use super::rooms::has_pinch;
use crate::grid::{Cell, Plan, Random};
use crate::puzzle::board::{Board, members};
use crate::puzzle::tours::TourSearch;
use crate::puzzle::walkers::below;
use crate::puzzle::work::{Budget, TooHard};

/// Each way round counts, so this is one tour.
const MOST_TOURS: usize = 2;
const MOST_TRIES: usize = 60;

/// How many tours enter no cell twice. The count stops once it is above [`MOST_TOURS`].
async fn count_tours(plan: &Plan) -> Result<usize, TooHard> {
    let board = Arc::new(Board::of(plan).map_err(|_| TooHard)?);
    let mut search = TourSearch::new(board.clone(), Budget::unlimited());
    let (mut waiting, mut found) = (vec![board.start()], 0);
    while let Some(at) = waiting.pop().filter(|_| found <= MOST_TOURS) {
        // The step home is the one repeat.
        if search.can_finish(at, board.all, 1).await? {
            found += usize::from(at.unvisited() == 0);
            waiting.extend(members(board.neighbours(at.here) & at.unvisited()).map(|next| at.stepped_to(next)));
        }
    }
    Ok(found)
}

/// Says whether that has worked. Pillars keep off the walls, where they would only make corridors.
pub async fn add_until_tours_are_few(random: &mut Random, plan: &mut Plan) -> Result<bool, TooHard> {
    let colour = |cell: &Cell| (cell.x + cell.y) % 2;
    for _ in 0..MOST_TRIES {
        let mut narrowed = plan.clone();
        // A tour changes colour at every step, so it needs as many cells of each.
        let surplus = |plan: &Plan| plan.grid.free_cells().map(|cell| 2 * colour(&cell) - 1).sum::<i32>();
        loop {
            let (grid, wanted) = (&narrowed.grid, i32::from(surplus(&narrowed) > 0));
            let is_in_the_open = |&cell: &Cell| grid.lattice().neighbours(cell).all(|(_, next)| grid.is_free(next));
            let places: Vec<_> =
                grid.free_cells().filter(|cell| colour(cell) == wanted).filter(is_in_the_open).collect();
            let Some(&cell) = places.get(below(random, places.len())) else { return Ok(false) };
            narrowed.grid.set(cell, false);
            if surplus(&narrowed) == 0 {
                break;
            }
        }
        let tours = if has_pinch(&narrowed.grid) { 0 } else { count_tours(&narrowed).await? };
        if tours > 0 {
            *plan = narrowed;
            if tours <= MOST_TOURS {
                return Ok(true);
            }
        }
    }
    Ok(false)
}
