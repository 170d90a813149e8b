use std::collections::{BTreeSet, VecDeque};

use rustc_hash::{FxHashMap, FxHashSet};

use super::board::{count, members, only};
use super::walkers::{below, one_of};
use super::*;
use crate::explore::{Tour, explore, moves_from_text, moves_to_text};
use crate::grid::{Cell, Dir, Grid, Hand, Lattice, seeded};
use crate::strategies::{NEAREST, SMART_DFS};
use crate::testing::{all_shapes, lattices_and_seeds, plan, random_room};

fn board(picture: &str) -> Arc<Board> {
    Arc::new(Board::of(&plan(Lattice::Square, picture)).unwrap())
}

/// The game as the rules have it, on plain sets of cells. It shares no code with the solver, and prunes nothing.
struct PlainMinimax<'a> {
    plan: &'a Plan,
    home: Cell,
    values: FxHashMap<(Cells, Cells, Cell), isize>,
    shortest: FxHashMap<Cells, isize>,
}

type Cells = BTreeSet<Cell>;

impl PlainMinimax<'_> {
    fn around(&self, cell: Cell) -> Vec<Cell> {
        self.plan
            .grid
            .lattice()
            .neighbours(cell)
            .map(|(_, next)| next)
            .filter(|&next| self.plan.grid.is_free(next))
            .collect()
    }

    /// By breadth-first search over every walk.
    fn shortest_tour(&mut self, room: &Cells) -> isize {
        let first = (self.home, Cells::from([self.home]));
        let (mut queue, mut seen) = (VecDeque::from([(first, 0)]), FxHashSet::default());
        while !self.shortest.contains_key(room) {
            let ((here, visited), steps) = queue.pop_front().unwrap();
            if here == self.home && visited == *room {
                self.shortest.insert(room.clone(), steps);
            }
            for next in self.around(here).into_iter().filter(|next| room.contains(next)) {
                let state = (next, &visited | &Cells::from([next]));
                queue.extend(seen.insert(state.clone()).then_some((state, steps + 1)));
            }
        }
        self.shortest[room]
    }

    /// The adversary's turn: the robot has just entered `here`.
    fn entered(&mut self, visited: &Cells, walls: &Cells, here: Cell) -> isize {
        let is_new =
            |cell: &Cell| !visited.contains(cell) && self.around(*cell).iter().all(|next| !visited.contains(next));
        let asked: Vec<_> =
            self.around(here).into_iter().filter(|cell| self.plan.doubts.contains(cell) && is_new(cell)).collect();
        let visited = visited | &Cells::from([here]);
        let with_walls = |choice: u32| {
            walls | &(0..).zip(&asked).filter(|(bit, _)| choice >> bit & 1 == 1).map(|(_, &cell)| cell).collect()
        };
        (0..1 << asked.len()).map(|choice| self.value(&visited, &with_walls(choice), here)).max().unwrap()
    }

    /// The robot's turn: the steps still to come, less the shortest tour.
    fn value(&mut self, visited: &Cells, walls: &Cells, here: Cell) -> isize {
        let key = (visited.clone(), walls.clone(), here);
        if let Some(&value) = self.values.get(&key) {
            return value;
        }
        let mut distances = vec![(here, 0)];
        for index in 0.. {
            let Some(&(cell, steps)) = distances.get(index) else { break };
            for next in self.around(cell) {
                if visited.contains(&cell) && !walls.contains(&next) && distances.iter().all(|&(seen, _)| seen != next)
                {
                    distances.push((next, steps + 1));
                }
            }
        }
        let new = distances.iter().filter(|(cell, _)| !visited.contains(cell));
        let value = new.map(|&(cell, steps)| steps + self.entered(visited, walls, cell)).min().unwrap_or_else(|| {
            distances.iter().find(|&&(cell, _)| cell == self.home).unwrap().1 - self.shortest_tour(visited)
        });
        *self.values.entry(key).or_insert(value)
    }
}

fn assert_agrees_with_minimax(plan: &Plan) {
    let home = plan.start.unwrap();
    let mut minimax = PlainMinimax { plan, home, values: FxHashMap::default(), shortest: FxHashMap::default() };
    let par = minimax.entered(&Cells::new(), &Cells::new(), home);
    let board = Arc::new(Board::of(plan).unwrap());
    let mut solver = Solver::new(board.clone());
    assert_eq!(at_once(solver.par()), Ok(par as usize), "{:?}", plan.rows());
    for at in board.answers(board.start()).filter(|&at| !board.is_over(at)) {
        let walls = board.cells_of(board.asked(board.start()) & !at.open).collect();
        let keeps = |cell: &Cell| minimax.entered(&Cells::from([home]), &walls, *cell) < par;
        let safe = board.set_of(board.cells_of(board.neighbours(at.here) & at.open).filter(keeps));
        assert_eq!(at_once(solver.safe_steps(at, board.all, par as usize)), Ok(safe), "{:?}", plan.rows());
    }
    assert_eq!(board.rooms.len(), minimax.shortest.len(), "{:?}", plan.rows());
}

#[test]
fn every_tiny_plan_has_the_par_of_a_plain_minimax() {
    for (lattice, most) in [(Lattice::Square, 5), (Lattice::Hex, 4), (Lattice::Triangle, 6), (Lattice::Cube, 4)] {
        for grid in all_shapes(lattice, most) {
            for (start, choice) in
                grid.free_cells().flat_map(|start| (0..1 << (grid.free_count() - 1)).map(move |it| (start, it)))
            {
                let others = (0..).zip(grid.free_cells().filter(|&cell| cell != start));
                let doubts = others.filter(|(bit, _)| choice >> bit & 1 == 1).map(|(_, cell)| cell).collect();
                assert_agrees_with_minimax(&Plan { start: Some(start), doubts, ..Plan::new(grid.clone()) });
            }
        }
    }
}

/// A box with a few walls and cells in doubt.
fn random_plan(lattice: Lattice, [width, height]: [usize; 2], doubts: usize, seed: u64) -> Plan {
    let mut random = seeded(seed);
    let size = if lattice.has_floors() { [width.div_ceil(2), height, 2] } else { [width, height, 1] };
    let room = Plan::new(Grid::from_fn(lattice, size, |_| below(&mut random, 9) > 0)).room().unwrap();
    let mut cells: Vec<_> = room.free_cells().collect();
    let mut picked = std::iter::from_fn(|| (!cells.is_empty()).then(|| cells.remove(below(&mut random, cells.len()))));
    Plan { start: picked.next(), doubts: picked.take(doubts).collect(), ..Plan::new(room.grid().clone()) }
}

#[test]
fn larger_plans_have_the_par_of_a_plain_minimax() {
    for (lattice, seed) in lattices_and_seeds(10) {
        assert_agrees_with_minimax(&random_plan(lattice, [4, 3], 3, seed));
    }
}

#[test]
fn the_shortest_tour_is_the_one_that_the_offline_solver_proves() {
    for (lattice, seed) in lattices_and_seeds(25) {
        let room = random_room(lattice, 10 + seed as usize / 2, true, seed);
        let (offline, board) = (crate::offline::solve(&room, 200), Arc::new(Board::of(&room.plan()).unwrap()));
        let shortest = at_once(Solver::new(board.clone()).tours.shortest(board.all)).unwrap();
        assert!(offline.is_optimal());
        assert_eq!(Some(shortest), offline.steps(), "{room:?}");
    }
}

#[test]
fn the_bound_never_exceeds_the_fewest_repeats() {
    for (lattice, seed) in lattices_and_seeds(40) {
        let (board, mut random) = (Board::of(&random_plan(lattice, [4, 3], 0, seed)).unwrap(), seeded(seed));
        let mut at = board.start();
        while at.unvisited() != 0 {
            let (mut ends, mut steps) = (FxHashSet::from_iter([(at.here, at.visited)]), 0);
            while !ends.contains(&(board.home, board.all)) {
                let onwards =
                    |&(here, visited)| members(board.neighbours(here)).map(move |next| (next, visited | only(next)));
                (ends, steps) = (ends.iter().flat_map(onwards).collect(), steps + 1);
            }
            assert!(
                bound::least_repeats(&board, board.all, at.here, at.unvisited()) + count(at.unvisited()) <= steps,
                "{lattice:?} {seed}"
            );
            let next = board.next_cells(at.here, at.visited, at.unvisited()).find(|&cells| cells != 0);
            at = at.stepped_to(one_of(&mut random, next.unwrap()).unwrap());
        }
    }
}

#[test]
#[ignore = "needs ../shared/puzzles.tsv"]
fn reference_puzzles_have_their_values() {
    let table = std::fs::read_to_string(crate::testing::real_map("../puzzles.tsv")).unwrap();
    assert!(table.lines().count() > 30);
    for line in table.lines().skip(1) {
        let picture = line.split('\t').next().unwrap();
        let mut puzzle = crate::Puzzle::from_text(&picture.replace('/', "\n"), Lattice::Square).unwrap();
        let (par, moves) = (puzzle.par().unwrap(), moves_to_text(Lattice::Square, &puzzle.safe_moves().unwrap()));
        assert_eq!(format!("{picture}\t{par}\t{moves}\t{}", puzzle.rooms()), line);
    }
}

/// The positions of a game in which `choose` steers, and the adversary aims for these rooms.
fn play(
    board: &Arc<Board>,
    par: usize,
    aims: &[CellSet],
    mut choose: impl FnMut(&[Position]) -> Option<Dir>,
) -> Vec<Position> {
    let answer = |at| at_once(Solver::new(board.clone()).answer(at, par, aims)).unwrap();
    let mut line = vec![answer(board.start())];
    while let Some(dir) = choose(&line) {
        line.push(answer(board.after_move(line[line.len() - 1], dir).unwrap()));
    }
    line
}

fn loss_of(board: &Arc<Board>, end: Position) -> usize {
    assert!(board.is_over(end));
    end.steps() - at_once(Solver::new(board.clone()).tours.shortest(end.open)).unwrap()
}

fn solved_walk(plan: Plan) -> Arc<WalkSolution> {
    let Ok(Solved::Walk(walk)) = at_once(Solved::search(plan, PuzzleKind::InDoubt)) else { panic!("no walk") };
    walk
}

#[test]
fn whoever_follows_the_hints_keeps_par_and_meets_each_trick() {
    for (lattice, seed) in lattices_and_seeds(4) {
        let WalkSolution { board, par, tricks, .. } = &*solved_walk(random_plan(lattice, [4, 4], 3, seed));
        assert_eq!(tricks.iter().collect::<BTreeSet<_>>().len(), board.rooms.len().min(3));
        let mut unmet = tricks.clone();
        for _ in tricks {
            let line = play(board, *par, &unmet, |line| {
                match at_once(Solver::new(board.clone()).hint(line, *par)).unwrap()? {
                    Hint::OnTrack(dir) => Some(dir),
                    Hint::GoBack(_) => panic!("a hint has lost par"),
                }
            });
            assert!(loss_of(board, line[line.len() - 1]) <= *par);
            unmet.retain(|&trick| trick != line[line.len() - 1].open);
        }
        assert!(unmet.is_empty());
    }
}

#[test]
fn a_careless_walk_is_punished_and_told_where_it_was_lost() {
    let mut misses = 0;
    for (lattice, seed) in lattices_and_seeds(8) {
        let WalkSolution { board, par, tricks, .. } = &*solved_walk(random_plan(lattice, [4, 4], 2, seed));
        let (mut solver, mut random) = (Solver::new(board.clone()), seeded(seed));
        let line = play(board, *par, tricks, |line| {
            let at = Some(line[line.len() - 1]).filter(|&at| !board.is_over(at))?;
            board.moves_to(at.here, only(one_of(&mut random, walkers::tidy_steps(board, at))?)).pop()
        });
        let end = line[line.len() - 1];
        let miss = at_once(solver.miss(&line, *par)).unwrap();
        assert_eq!(miss.is_some(), loss_of(board, end) > *par);
        let Some(Miss { step, better, .. }) = miss else { continue };
        misses += 1;
        assert_eq!(at_once(solver.hint(&line, *par)), Ok(Some(Hint::GoBack(line.len() - step))));
        assert!(matches!(at_once(solver.hint(&line[..step], *par)), Ok(Some(Hint::OnTrack(_)))));
        let better = Tour::checked(&board.room(end.open), better).unwrap();
        assert!(better.steps() + loss_of(board, end) <= end.steps() + par);
    }
    assert!(misses >= 8);
}

fn miss(picture: &str, moves: &str) -> Option<Miss> {
    let (board, moves) = (board(picture), moves_from_text(Lattice::Square, moves).unwrap());
    let line = play(&board, 0, &[], |line| moves.get(line.len() - 1).copied());
    at_once(Solver::new(board).miss(&line, 0)).unwrap()
}

#[test]
fn a_miss_with_the_map_shows_what_its_step_has_spoilt() {
    let flaw = |picture, moves| match miss(picture, moves) {
        Some(Miss { step, cause: Cause::Flaw { flaw, .. }, .. }) => {
            (step, flaw.kind, flaw.cells.iter().map(|cell| [cell.x, cell.y]).collect::<Vec<_>>(), flaw.lines.len())
        }
        other => panic!("{other:?}"),
    };
    assert_eq!(flaw("S.../..../....", "ESEE"), (4, FlawKind::CutOff, vec![[2, 0], [3, 0]], 0));
    assert_eq!(flaw("S.../..../....", "EW"), (2, FlawKind::Repeat, vec![[0, 0]], 0));
    assert_eq!(flaw("S.../..../....", "ESW"), (3, FlawKind::HomeShutIn, vec![[0, 0]], 0));
    assert_eq!(flaw(".S../..../....", "ES"), (2, FlawKind::DeadEnd, vec![[3, 0]], 0));
    // The alcove costs every tour a repeat, and is not to blame.
    assert_eq!(flaw("S.../..../..../#.##", "ESEE"), (4, FlawKind::CutOff, vec![[2, 0], [3, 0]], 0));
    assert_eq!(miss("S./..", "ESWN"), None);
}

#[test]
fn most_misses_of_a_hard_puzzle_have_a_flaw_that_can_be_seen_in_the_room_that_came_out_or_a_fork() {
    for family in [PuzzleFamily::WithMap, PuzzleFamily::InDoubt] {
        let (mut kinds, mut bets, mut forks, mut unexplained) = (Vec::new(), 0, 0, 0);
        for seed in 1..13 {
            let (plan, _) = at_once(PuzzleRecipe { family, grade: 4, seed }.generate());
            let WalkSolution { board, par, tricks, .. } = &*solved_walk(plan);
            let (mut solver, mut random) = (Solver::new(board.clone()), seeded(seed.into()));
            for is_hopeful in [false, true, false, true] {
                let line = play(board, *par, tricks, |line| {
                    let at = Some(line[line.len() - 1]).filter(|&at| !board.is_over(at))?;
                    let best = is_hopeful.then(|| at_once(solver.tours.best_steps(at, at.open)).unwrap());
                    let steps = best.unwrap_or_else(|| walkers::tidy_steps(board, at));
                    board.moves_to(at.here, only(one_of(&mut random, steps)?)).pop()
                });
                let Some(miss) = at_once(solver.miss(&line, *par)).unwrap() else { continue };
                let outcome = line[line.len() - 1].open;
                let (step, flaw, was_bet) = match miss.cause {
                    Cause::Flaw { step, flaw, was_bet } => (step, flaw, was_bet),
                    Cause::Fork(fork) => {
                        check_fork(&mut solver, line[miss.step], outcome, *par, &fork);
                        forks += 1;
                        continue;
                    }
                };
                let before = board.told(line[step - 1], board.set_of(miss.answered), !outcome);
                let keeps = [before, before.stepped_to(line[step].here)].map(|at| at_once(solver.keeps(at, *par)));
                assert_eq!(keeps, [Ok(true), Ok(false)]);
                assert_eq!(before.open, outcome);
                if !miss.other_answers.is_empty() {
                    let other = outcome ^ board.set_of(miss.other_answers.iter().map(|&(cell, _)| cell));
                    let known = board.told(line[miss.step - 1], line[miss.step - 1].undecided, !other);
                    assert_eq!(at_once(solver.keeps(known.stepped_to(line[miss.step].here), *par)), Ok(false));
                    let is_floor = |cell| other & board.set_of([cell]) != 0;
                    assert!(miss.other_answers.iter().all(|&(cell, said)| is_floor(cell) == said));
                }
                unexplained += usize::from(step > miss.step && miss.other_answers.is_empty());
                if let FlawKind::Detour { repeats, fewest } = flaw.kind {
                    assert!(fewest < repeats && (1..=repeats).contains(&flaw.cells.len()), "{flaw:?}");
                }
                kinds.push(flaw.kind);
                bets += usize::from(was_bet);
            }
        }
        let detours = kinds.iter().filter(|kind| matches!(kind, FlawKind::Detour { .. })).count();
        assert!(4 * detours < kinds.len(), "{kinds:?}");
        assert!([FlawKind::DeadEnd, FlawKind::Crowded].iter().all(|kind| kinds.contains(kind)), "{kinds:?}");
        assert_eq!([bets > 0, forks > 0], [family == PuzzleFamily::InDoubt; 2]);
        assert!(4 * unexplained < kinds.len() + forks);
    }
}

/// At the end of its way, each of the two steps is right for its own answer in some room, and wrong for the other.
fn check_fork(solver: &mut Solver, lost: Position, outcome: CellSet, par: usize, fork: &Fork) {
    let board = solver.board.clone();
    let number = |cell| board.number_of(cell).unwrap();
    assert_eq!(number(fork.way[0]), lost.here);
    let at = fork.way[1..].iter().fold(lost, |at, &cell| board.answered_by(at.stepped_to(number(cell)), outcome));
    let doubt = board.set_of([fork.doubt]);
    assert!(at.undecided & doubt != 0 && board.set_of(fork.steps) & !board.neighbours(at.here) == 0);
    let mut keeps = |walls| {
        let known = board.told(at, at.undecided, walls);
        fork.steps.map(|cell| at_once(solver.keeps(known.stepped_to(number(cell)), par)).unwrap())
    };
    let mut others = board::subsets(at.undecided & !doubt);
    assert!(others.any(|walls| keeps(walls) == [true, false] && keeps(walls | doubt) == [false, true]));
}

#[test]
fn lines_that_close_too_soon_are_a_flaw() {
    let mut kinds = Vec::new();
    for seed in 0..6 {
        let (plan, _) = at_once(PuzzleRecipe { family: PuzzleFamily::WithMap, grade: 4, seed }.generate());
        let board = Arc::new(Board::of(&plan).unwrap());
        let mut solver = Solver::new(board.clone());
        for at in at_once(solver.tours.best_way(board.start(), board.all)).unwrap() {
            let best = at_once(solver.tours.best_steps(at, board.all)).unwrap();
            for next in members(board.neighbours(at.here) & at.unvisited() & !best) {
                kinds.push(at_once(solver.tours.flaw(at, next)).unwrap().kind);
            }
        }
    }
    assert!(kinds.contains(&FlawKind::EarlyLoop), "{kinds:?}");
}

#[test]
fn no_flaw_is_seen_in_a_position_that_can_be_won() {
    for picture in ["S.../..../..../....", ".S..../....../..##../......", "#..#/S.../..../#..#"] {
        let board = board(picture);
        let (mut solver, mut waiting) = (Solver::new(board.clone()), vec![board.start()]);
        assert_eq!(at_once(solver.tours.shortest(board.all)), Ok(count(board.all)));
        while let Some(at) = waiting.pop() {
            for next in members(board.neighbours(at.here) & at.unvisited()).map(|next| at.stepped_to(next)) {
                if at_once(solver.keeps(next, 0)).unwrap() {
                    let kind = at_once(solver.tours.flaw(at, next.here)).unwrap().kind;
                    assert!(matches!(kind, FlawKind::Detour { .. }), "{kind:?}");
                    waiting.push(next);
                }
            }
        }
    }
}

#[test]
fn a_doubt_makes_no_difference_in_an_alcove_or_beside_the_start() {
    let idle = |picture| {
        let mut solver = Solver::new(board(picture));
        let par = at_once(solver.par()).unwrap();
        let idle = at_once(solver.idle_doubts(par)).unwrap();
        solver.board.cells_of(idle).collect::<Vec<_>>()
    };
    assert_eq!(idle("S..#/...?"), [Cell::new(3, 1)]);
    assert_eq!(idle("S?../..../...."), [Cell::new(1, 0)]);
    assert_eq!(idle("?..?./...../S..../..?.."), []);
}

#[test]
fn a_search_pauses_and_ends_at_its_limit_without_a_guess() {
    let picture =
        ["S..?....", "..?...?.", ".?..?...", "...?..?.", "?.......", "..?..?..", "....?...", ".?......"].join("/");
    let board = board(&picture);
    let mut work = Sliced::new(async move { Solver::new(board).par().await });
    let slices: Vec<_> =
        std::iter::successors(Some(None), |last: &Option<_>| last.is_none().then(|| work.work())).collect();
    assert_eq!(slices.last(), Some(&Some(Err(TooHard))));
    assert!(slices.len() > 1_000);
}

#[test]
fn a_trap_knows_the_loss_of_every_set_of_blocks() {
    for (lattice, seed) in lattices_and_seeds(2) {
        let plan = random_plan(lattice, [4, 3], 0, seed).room().unwrap().plan();
        let strategy = if lattice.has_floors() { &NEAREST } else { &SMART_DFS };
        let trap =
            at_once(TrapSolution::search(Arc::new(Board::of(&plan).unwrap()), strategy, 2, Budget::limited())).unwrap();
        let places: Vec<_> = plan.grid.free_cells().filter(|&cell| Some(cell) != plan.start).collect();
        let mut best = trap.loss(0);
        for blocks in places.iter().flat_map(|&one| places.iter().map(move |&other| [one, other])) {
            let mut blocked = plan.clone();
            blocks.iter().for_each(|&cell| blocked.grid.set(cell, false));
            let room = blocked.room().unwrap();
            let steps = explore(&room, &mut *strategy.start(Hand::Left)).unwrap().steps();
            let loss = steps - crate::offline::solve(&room, 200).steps().unwrap();
            assert_eq!(trap.loss(trap.board.set_of(blocks)), loss);
            best = best.max(loss);
        }
        assert_eq!(trap.star_limits()[2], best);
        // From any first block, the hints lead to the best.
        for &first in &places {
            let mut blocks = vec![first];
            while let Some(hint) = trap.hint(&blocks) {
                match hint {
                    Hint::OnTrack(cell) => blocks.push(cell),
                    Hint::GoBack(back) => blocks.truncate(blocks.len() - back),
                }
                assert!(blocks.len() <= 2);
            }
            assert_eq!(trap.loss(trap.board.set_of(blocks)), best);
        }
    }
}

#[test]
fn a_trap_in_which_no_block_does_harm_is_refused() {
    let kind = PuzzleKind::Trap { strategy: &SMART_DFS, blocks: 2 };
    assert_eq!(at_once(Solved::search(plan(Lattice::Square, "S...."), kind)).err().unwrap().id(), "trap-pointless");
}

#[test]
fn generated_puzzles_never_change_and_have_their_grade() {
    let mut lines = String::new();
    for (family, grade) in PuzzleFamily::ALL.into_iter().flat_map(|family| GRADES.map(move |grade| (family, grade))) {
        let (plan, kind) = at_once(PuzzleRecipe { family, grade, seed: 1 }.generate());
        let solved = at_once(Solved::search(plan.clone(), kind)).unwrap();
        assert_eq!((kind.family(), at_once(solved.difficulty()).unwrap().grade()), (family, grade));
        let details = match (solved, kind) {
            (Solved::Trap(trap), PuzzleKind::Trap { strategy, blocks }) => {
                assert!(trap.best_sets.iter().all(|&set| count(set) == blocks));
                format!("{} {blocks} {:?}", strategy.id, trap.star_limits())
            }
            (Solved::Walk(walk), _) => {
                assert_eq!(at_once(Solver::new(walk.board.clone()).idle_doubts(walk.par)), Ok(0));
                let crates =
                    |&trick: &CellSet| walk.board.cells_of(walk.board.doubts & !trick).map(|cell| cell.to_string());
                let tricks: Vec<_> =
                    walk.tricks.iter().map(|trick| crates(trick).collect::<Vec<_>>().join(" ")).collect();
                format!("{} {tricks:?}", walk.par)
            }
            _ => unreachable!(),
        };
        lines +=
            &[family.id(), &grade.to_string(), &plan.rows().join("/"), &details, "\n"].join(" ").replace(" \n", "\n");
    }
    assert!(lines == include_str!("../../tests/fixtures/puzzles/generated.txt"), "{lines}");
}

#[test]
fn a_high_grade_with_the_map_has_only_one_tour_that_enters_no_cell_twice() {
    /// Plain backtracking, with nothing of the solver in it.
    fn tours(room: &crate::grid::Room, path: &[Cell]) -> usize {
        let around = |cell| Lattice::Square.neighbours(cell).map(|(_, next)| next).filter(|&next| room.is_free(next));
        let here = path[path.len() - 1];
        let is_open = |cell: &Cell| [here, room.start()].contains(cell) || !path.contains(cell);
        if path.len() == room.cells() {
            return usize::from(around(here).any(|next| next == room.start()));
        } else if room.free_cells().any(|cell| !path.contains(&cell) && around(cell).filter(is_open).count() < 2) {
            return 0;
        }
        let steps: Vec<_> = around(here).filter(|next| !path.contains(next)).collect();
        steps.into_iter().map(|next| tours(room, &[path, &[next]].concat())).sum()
    }

    for seed in 1..=4 {
        let room = at_once(PuzzleRecipe { family: PuzzleFamily::WithMap, grade: 4, seed }.generate()).0.room().unwrap();
        assert_eq!(tours(&room, &[room.start()]), 2, "{room:?}");
    }
}
