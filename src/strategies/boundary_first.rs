//! The straw man of Icking et al.: walk along the wall, then plan the rest as if it were known.
//!
//! It assumes that every enclosed cell is free. A planned cell that turns out blocked is a new wall: the robot walks
//! round that too, and plans again. The ratio to the optimum comes as close to 2 as one likes, because a single cell
//! that the lap along the wall missed can cost a second trip through the whole room.
//!
//! ```
//! use gridrover::{Lattice, Room, explore, strategy};
//!
//! // The shortest tour has 24 steps.
//! let room = Room::from_text(">.........\n..........\n#######...", Lattice::Square)?;
//! assert_eq!(explore(&room, &mut *strategy("boundary-first", Lattice::Square)?)?.steps(), 40);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

use super::journey::Journey;
use super::{StrategyInfo, bound};
use crate::explore::{Knowledge, Move, Robot, Router, Rule, Strategy, path_of};
use crate::grid::{Cell, CellMap, Dir, Grid, Hand, Lattice, Plan};
use crate::i18n::{Phrase, phrase};
use crate::offline::{solve, solve_roughly};

const SEEK_WALL: Rule = Rule::routine("seek-wall");
const WALK_WALL: Rule = Rule::routine("walk-wall");
const PLAN: Rule = Rule::event("plan-rest");
const FOLLOW: Rule = Rule::routine("follow-plan");
const SURPRISE: Rule = Rule::event("surprise");

/// The least and the greatest side of a planned tile. Small plans are cheap to throw away among many obstacles.
const TILE_SIDES: [i32; 2] = [16, 64];
/// How many cells may be planned: a base, and a number for each visited cell. Over this budget it takes the solver's
/// first tour of a small tile, and leaves a lap once the rest of it has no unvisited cell.
const PLANNING_BUDGET: (usize, usize) = (50_000, 3);
const QUICK_TILE_SIDE: i32 = 8;
/// A plan gets one slice of the solver's work for this many cells, so that all plans cost time in proportion to C.
const CELLS_PER_SLICE: usize = 2048;

pub const BOUNDARY_FIRST: StrategyInfo = StrategyInfo {
    id: "boundary-first",
    lattices: &[Lattice::Square, Lattice::Hex, Lattice::Triangle],
    rules: &[&SEEK_WALL, &WALK_WALL, &PLAN, &FOLLOW, &SURPRISE, &Rule::GO_HOME],
    bound: bound::unproven,
    start: |hand| Box::new(BoundaryFirst::new(hand)),
};

enum Activity {
    SeekingWall,
    /// The lap is over when its first move would repeat.
    Lap((Cell, Dir)),
    Inside,
}

struct BoundaryFirst {
    hand: Hand,
    activity: Activity,
    journey: Journey,
    router: Router,
    /// The planned walk, last cell first.
    plan: Vec<Cell>,
    /// Counts the floods. The plan assumes that the cells of the last one are free.
    floods: u32,
    /// The last flood that reached each cell.
    flooded: CellMap<u32>,
    side: i32,
    /// The cells of all plans so far. A plan that used a whole slice of the solver counts at least `CELLS_PER_SLICE`.
    planned_cells: usize,
    /// Slices beyond the usual, which let a small room have optimal plans.
    spare_slices: usize,
}

impl Strategy for BoundaryFirst {
    fn decide(&mut self, robot: &Robot) -> Result<Move, Phrase> {
        if robot.unvisited_count() == 0 {
            return self.journey.proceed().map_or_else(|| self.journey.go_home(robot), Ok);
        }
        let lattice = robot.lattice();
        let here = robot.position();
        let mut walls = lattice.dirs(here).iter().copied().filter(|&dir| !robot.look(dir).is_free());
        match self.activity {
            Activity::SeekingWall => match walls.min_by_key(|&dir| dir != robot.heading().reverse()) {
                Some(wall) => self.begin_lap(robot, wall, &WALK_WALL),
                None if robot.look(robot.heading()).is_free() => Ok(Move::by(&SEEK_WALL, robot.heading())),
                // Triangles have no straight ahead, but their first sides zigzag up the page.
                None => Ok(Move::by(&SEEK_WALL, lattice.dirs(here)[0])),
            },
            Activity::Lap(first) => {
                let dir = self.along_wall(robot, here, robot.heading())?;
                if (here, dir) != first
                    && (!self.is_over_budget(robot) || self.lap_reaches_unvisited(robot, dir, first)?)
                {
                    return Ok(Move::by(&WALK_WALL, dir));
                }
                self.activity = Activity::Inside;
                self.plan_again(robot)
            }
            Activity::Inside => match walls.find(|&dir| self.flooded.get(robot.beside(dir)) == self.floods) {
                Some(wall) => {
                    self.side = (self.side / 4).max(TILE_SIDES[0]);
                    self.journey.abandon();
                    self.begin_lap(robot, wall, &SURPRISE)
                }
                None => self.journey.proceed().map_or_else(|| self.follow_plan(robot), Ok),
            },
        }
    }
}

impl BoundaryFirst {
    fn new(hand: Hand) -> Self {
        Self {
            hand,
            activity: Activity::SeekingWall,
            journey: Journey::new(hand),
            router: Router::new(hand),
            plan: Vec::new(),
            floods: 0,
            flooded: CellMap::default(),
            side: TILE_SIDES[1],
            planned_cells: 0,
            spare_slices: 40,
        }
    }

    fn is_over_budget(&self, robot: &Robot) -> bool {
        self.planned_cells > PLANNING_BUDGET.0 + PLANNING_BUDGET.1 * robot.visited_count()
    }

    fn along_wall(&self, robot: &Robot, cell: Cell, heading: Dir) -> Result<Dir, Phrase> {
        let lattice = robot.lattice();
        let mut sweep = lattice.sweep(cell, heading, self.hand);
        sweep.find(|&dir| robot.knows(lattice.step(cell, dir)).is_free()).ok_or_else(no_route)
    }

    /// Whether the lap, going on with `dir`, comes to an unvisited cell before its `first` move would repeat.
    fn lap_reaches_unvisited(&self, robot: &Robot, mut dir: Dir, first: (Cell, Dir)) -> Result<bool, Phrase> {
        let mut cell = robot.position();
        while (cell, dir) != first {
            cell = robot.lattice().step(cell, dir);
            if robot.knows(cell) == Knowledge::Unvisited {
                return Ok(true);
            }
            dir = self.along_wall(robot, cell, dir)?;
        }
        Ok(false)
    }

    fn begin_lap(&mut self, robot: &Robot, wall: Dir, rule: &'static Rule) -> Result<Move, Phrase> {
        let dir = self.along_wall(robot, robot.position(), wall.reverse())?;
        self.activity = Activity::Lap((robot.position(), dir));
        Ok(Move::by(rule, dir))
    }

    fn follow_plan(&mut self, robot: &Robot) -> Result<Move, Phrase> {
        while let Some(cell) = self.plan.pop() {
            if robot.knows(cell) == Knowledge::Unvisited {
                return self.journey.set_off(robot, cell, &FOLLOW, |cell| robot.knows(cell).is_free());
            }
        }
        self.side = (self.side * 2).min(TILE_SIDES[1]);
        self.plan_again(robot)
    }

    /// Plans the nearest part that is left, or one tile of it if it is large, and sets off there.
    fn plan_again(&mut self, robot: &Robot) -> Result<Move, Phrase> {
        let lattice = robot.lattice();
        let is_unvisited = |cell| robot.knows(cell) == Knowledge::Unvisited;
        let is_free = |cell| robot.knows(cell).is_free();
        let entry = self.router.nearest(lattice, robot.position(), is_unvisited, is_free, &mut Vec::new());
        let entry = entry.ok_or_else(no_route)?;
        let is_over_budget = self.is_over_budget(robot);
        let side = if is_over_budget { QUICK_TILE_SIDE } else { self.side };
        let tile = |cell: Cell| (cell.x.div_euclid(side), cell.y.div_euclid(side));
        let cells = self.flood(robot, entry, side, |_| true);
        let cells =
            cells.or_else(|| self.flood(robot, entry, side, |cell| tile(cell) == tile(entry))).ok_or_else(no_route)?;

        let (grid, offset) = Grid::around(lattice, &cells);
        let part = Plan { start: Some(entry.offset(offset.x, offset.y)), heading: Some(Dir::E), ..Plan::new(grid) };
        let spare_slices = self.spare_slices / 4;
        self.spare_slices -= spare_slices;
        let part = part.room()?;
        let solver = if is_over_budget {
            solve_roughly(&part)
        } else {
            solve(&part, cells.len() / CELLS_PER_SLICE + spare_slices)
        };
        let has_spent_a_slice = !is_over_budget && !solver.is_done();
        self.planned_cells += cells.len().max(usize::from(has_spent_a_slice) * CELLS_PER_SLICE);
        let tour = solver.tour().ok_or_else(no_route)?;
        self.plan = path_of(lattice, entry, tour.moves()).collect();
        self.plan.reverse();
        self.journey.set_off(robot, entry, &PLAN, is_free)
    }

    /// The allowed cells that are connected to `entry` and may need a visit. `None` if they are more than a tile holds.
    fn flood(&mut self, robot: &Robot, entry: Cell, side: i32, is_allowed: impl Fn(Cell) -> bool) -> Option<Vec<Cell>> {
        self.floods += 1;
        self.flooded.set(entry, self.floods);
        let mut cells = vec![entry];
        for index in 0..=(side * side) as usize {
            let Some(&cell) = cells.get(index) else { return Some(cells) };
            for (_, next) in robot.lattice().neighbours(cell) {
                let is_open = matches!(robot.knows(next), Knowledge::Unknown | Knowledge::Unvisited);
                if is_open && is_allowed(next) && self.flooded.get(next) != self.floods {
                    self.flooded.set(next, self.floods);
                    cells.push(next);
                }
            }
        }
        None
    }
}

fn no_route() -> Phrase {
    phrase!("walk-no-route")
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::explore::{explore, explore_with};
    use crate::grid::Room;
    use crate::grid::generate::{Recipe, RoomKind};
    use crate::strategies::SMART_DFS;
    use crate::strategies::tests::steps;
    use crate::testing::{random_room, rectangle, room};

    /// The rules in the order in which they take over.
    fn rules(mut room: &Room) -> Vec<&'static Rule> {
        let mut rules = Vec::new();
        explore_with(&mut room, &mut BoundaryFirst::new(Hand::Left), |_, step| rules.push(step.rule)).unwrap();
        rules.dedup();
        rules
    }

    #[test]
    fn one_inner_cell_at_the_end_of_a_corridor_brings_the_ratio_near_2() {
        for length in [10, 20, 200] {
            let floor = ".".repeat(length);
            let wall = "#".repeat(length - 3);
            let room = room(&format!("{floor}/{floor}/{wall}..."));
            assert_eq!(steps(&BOUNDARY_FIRST, &room), 4 * length);
            assert_eq!(steps(&SMART_DFS, &room), 2 * length + 4);
            assert_eq!(solve(&room, 10).lower_bound(), 2 * length + 4);
        }
    }

    #[test]
    fn an_empty_room_takes_one_lap_and_one_plan() {
        assert_eq!(rules(&rectangle(8, 8)), [&WALK_WALL, &PLAN, &FOLLOW, &Rule::GO_HOME]);
    }

    #[test]
    fn a_hidden_pillar_is_one_surprise() {
        let rules = rules(&room(">....../......./......./...#.../......./......./......."));
        assert_eq!(rules.iter().filter(|&&rule| rule == &SURPRISE).count(), 1);
    }

    #[test]
    fn among_many_obstacles_it_plans_each_cell_only_a_few_times() {
        let room = Recipe::on(Lattice::Square, RoomKind::Scatter, 200, 1).plan().room().unwrap();
        let mut strategy = BoundaryFirst::new(Hand::Left);
        assert!(explore(&room, &mut strategy).unwrap().steps() < room.cells() * 13 / 10);
        assert!(strategy.planned_cells < 5 * room.cells(), "{}", strategy.planned_cells);
    }

    #[test]
    fn a_start_in_the_open_looks_for_a_wall() {
        assert_eq!(rules(&room("...../...../..>../...../....."))[..2], [&SEEK_WALL, &WALK_WALL]);
    }

    #[test]
    fn a_room_larger_than_a_tile_is_planned_in_pieces_with_little_waste() {
        let room = rectangle(150, 150);
        assert!(rules(&room).iter().filter(|&&rule| rule == &PLAN).count() >= 9);
        assert!(steps(&BOUNDARY_FIRST, &room) < room.cells() * 105 / 100);
    }

    #[test]
    fn finishes_ragged_rooms_with_holes() {
        for &lattice in BOUNDARY_FIRST.lattices {
            for seed in 0..30 {
                let room = random_room(lattice, 20 + 30 * seed as usize, true, seed);
                assert!(steps(&BOUNDARY_FIRST, &room) >= solve(&room, 0).lower_bound());
            }
        }
    }
}
