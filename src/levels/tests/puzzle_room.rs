//! A solved puzzle, with the questions that the campaign's chapters raise about it.

use std::sync::Arc;

use crate::grid::{Dir, Hand, Plan};
use crate::puzzle::{Board, CellSet, Position, PuzzleKind, Solved, Solver, TrapSolution, WalkSolution, at_once};
use crate::strategies;

pub struct PuzzleRoom {
    pub board: Arc<Board>,
    pub solved: Solved,
}

pub fn numbers(set: CellSet) -> impl Iterator<Item = usize> {
    (0..CellSet::BITS as usize).filter(move |number| set >> number & 1 == 1)
}

pub fn size(set: CellSet) -> usize {
    set.count_ones() as usize
}

impl PuzzleRoom {
    pub fn of(plan: &Plan, kind: PuzzleKind) -> Option<Self> {
        let solved = at_once(Solved::search(plan.clone(), kind)).ok()?;
        Some(Self { board: Arc::new(Board::of(plan).ok()?), solved })
    }

    pub fn solver(&self) -> Solver {
        Solver::new(self.board.clone())
    }

    pub fn walk(&self) -> Option<&WalkSolution> {
        if let Solved::Walk(walk) = &self.solved { Some(walk) } else { None }
    }

    pub fn shortest(&self, room: CellSet) -> usize {
        at_once(self.solver().tours.shortest(room)).unwrap()
    }

    /// Whether three stars need more than a built-in strategy, a hand on the wall, or greed.
    pub fn needs_thought(&self) -> bool {
        let walk = match &self.solved {
            Solved::Walk(walk) => walk,
            Solved::Trap(trap) => return !self.greed_reaches_the_best(trap, 0),
        };
        let allowed: Vec<_> = walk.tricks.iter().map(|&room| (room, self.shortest(room) + walk.par)).collect();
        let meets_every_trick = |steps_in: &dyn Fn(CellSet) -> Option<usize>| {
            allowed.iter().all(|&(room, most)| steps_in(room).is_some_and(|steps| steps <= most))
        };
        let lattice = self.board.lattice();
        let headings = lattice.horizontal_dirs(self.board.cell(self.board.home)).iter().map(|dir| dir.reverse());
        ![Hand::Left, Hand::Right].into_iter().any(|hand| {
            let hugs = |heading, shuns_track| meets_every_trick(&|room| self.hug(room, heading, hand, shuns_track));
            let mut suitable = strategies::ALL.into_iter().filter(|strategy| strategy.lattices.contains(&lattice));
            headings.clone().any(|heading| hugs(heading, true) || hugs(heading, false))
                || suitable.any(|strategy| meets_every_trick(&|room| self.board.steps_of(strategy, hand, room)))
        })
    }

    /// Every way to break a tie is tried.
    fn greed_reaches_the_best(&self, trap: &TrapSolution, blocks: CellSet) -> bool {
        if trap.loss(blocks) == trap.best() || size(blocks) == trap.blocks {
            return trap.loss(blocks) == trap.best();
        }
        let with_one_more = || {
            let free = numbers(self.board.room_without(blocks)).filter(|&cell| cell != self.board.home);
            free.map(|cell| blocks | 1 << cell)
        };
        let most = with_one_more().map(|more| trap.loss(more)).max();
        with_one_more().any(|more| Some(trap.loss(more)) == most && self.greed_reaches_the_best(trap, more))
    }

    /// The steps of somebody who keeps a hand on the wall until all is visited, and then goes straight home. Whoever
    /// `shuns_track` takes visited cells for wall too, and when stuck goes to the nearest new one.
    fn hug(&self, room: CellSet, mut heading: Dir, hand: Hand, shuns_track: bool) -> Option<usize> {
        let board = &self.board;
        let mut at = Position { open: room, ..board.start() };
        while at.unvisited() != 0 {
            let sweep = board.lattice().sweep(board.cell(at.here), heading, hand);
            let moves = sweep.filter_map(|dir| Some((dir, board.after_move(at, dir)?)));
            let detour = |next: Position| if shuns_track { board.distance(next.here, at.unvisited(), room) } else { 0 };
            let (dir, next) = moves.min_by_key(|&(_, next)| detour(next)).filter(|_| at.steps() < 3 * size(room))?;
            (heading, at) = (if dir.is_vertical() { heading } else { dir }, next);
        }
        Some(at.steps() + board.distance(at.here, 1 << board.home, room))
    }

    pub fn dead_ends(&self, room: CellSet) -> CellSet {
        numbers(room).filter(|&cell| size(self.board.neighbours(cell) & room) == 1).map(|cell| 1 << cell).sum()
    }

    pub fn needs_no_repeat(&self) -> bool {
        self.shortest(self.board.all) == size(self.board.all)
    }

    /// The number of parts of at least four cells that are left without `cells`.
    fn halls_without(&self, cells: CellSet) -> usize {
        self.board.pieces(self.board.all & !cells).filter(|&piece| size(piece) >= 4).count()
    }

    /// Whether some passage is just two cells wide: one to go out by, and one to come home by.
    pub fn has_neck(&self) -> bool {
        let board = &self.board;
        numbers(board.all)
            .any(|cell| numbers(board.neighbours(cell)).any(|next| self.halls_without(1 << cell | 1 << next) > 1))
    }

    /// Whether gaps of one cell in a wall divide the room into halls.
    pub fn has_doors(&self) -> bool {
        let board = &self.board;
        let is_door =
            |&cell: &usize| matches!(board.moves_to(cell, board.all)[..], [one, other] if one == other.reverse());
        self.halls_without(numbers(board.all).filter(is_door).map(|cell| 1 << cell).sum()) > 1
    }

    /// Whether, dead ends aside, the whole tour follows from three rules: a cell with two ways left uses both, a cell
    /// that uses two has no others, and no loop closes early.
    pub fn follows_from_its_corners(&self) -> bool {
        let mut core = self.board.all;
        while self.dead_ends(core) != 0 {
            core &= !self.dead_ends(core);
        }
        let mut ways = [0; CellSet::BITS as usize];
        numbers(core).for_each(|cell| ways[cell] = self.board.neighbours(cell) & core);
        loop {
            let before = ways;
            let used = |cell: usize| -> CellSet {
                let is_forced = |&next: &usize| size(before[cell]) == 2 || size(before[next]) == 2;
                numbers(before[cell]).filter(is_forced).map(|next| 1 << next).sum()
            };
            let stretch_of = |cell: usize| {
                (0..size(core))
                    .fold(1 << cell, |stretch: CellSet, _| numbers(stretch).fold(stretch, |all, on| all | used(on)))
            };
            for cell in numbers(core) {
                let stretch = stretch_of(cell);
                let closes_early = if stretch == core { 0 } else { stretch };
                let barred = !used(cell) & if size(used(cell)) >= 2 { core } else { closes_early };
                ways[cell] &= !barred;
                numbers(barred & core).for_each(|next| ways[next] &= !(1 << cell));
            }
            if ways == before {
                return numbers(core).all(|cell| size(ways[cell]) == 2 && stretch_of(cell) == core);
            }
        }
    }

    /// Whether repeats are needed, and just as many as one colour has cells too few.
    pub fn turns_on_colours(&self) -> bool {
        let all = self.board.all;
        let more = self.board.even.map_or(0, |even| size(all & even).max(size(all & !even)));
        2 * more > size(all) && self.shortest(all) == 2 * more && self.dead_ends(all) == 0
    }

    /// Whether some shortest way to the nearest cell in doubt keeps par.
    pub fn may_ask_at_once(&self) -> bool {
        let (board, mut solver, par) = (&self.board, self.solver(), self.walk().unwrap().par);
        let mut waiting = vec![board.start()];
        while let Some(at) = waiting.pop() {
            if board.asked(at) != 0 {
                return true;
            }
            let safe = at_once(solver.safe_steps(at, board.all, par)).unwrap();
            let nearer = numbers(safe).filter(|&next| self.steps_to_doubt(next) < self.steps_to_doubt(at.here));
            waiting.extend(nearer.map(|next| at.stepped_to(next)));
        }
        false
    }

    pub fn steps_to_doubt(&self, cell: usize) -> usize {
        self.board.distance(cell, self.board.doubts, self.board.all)
    }

    /// Whether only first steps towards the nearest cell in doubt keep par, though with the map another would do in
    /// every room.
    pub fn punishes_asking_late(&self) -> bool {
        let (board, mut solver, par) = (&self.board, self.solver(), self.walk().unwrap().par);
        let safe = at_once(solver.safe_steps(board.start(), board.all, par)).unwrap();
        let is_nearer = |next| self.steps_to_doubt(next) < self.steps_to_doubt(board.home);
        numbers(safe).all(is_nearer)
            && numbers(board.neighbours(board.home)).filter(|&next| !is_nearer(next)).any(|next| {
                let told = |room: CellSet| board.told(board.start().stepped_to(next), board.doubts, !room);
                board.rooms.iter().all(|&room| at_once(solver.keeps(told(room), par)).unwrap())
            })
    }

    /// Whether a room can come out whose shortest tour is odd, as none on squares is.
    pub fn has_odd_tour(&self) -> bool {
        self.board.rooms.iter().any(|&room| self.shortest(room) % 2 == 1)
    }

    /// Whether a room can come out that needs no repeat, but only if the robot climbs more than once up and down.
    pub fn weaves_between_floors(&self) -> bool {
        let board = &self.board;
        let top = board.cells_of(board.all).map(|cell| cell.z).max().unwrap();
        let weaves = |&room: &CellSet| {
            let start = Position { open: room, ..board.start() };
            self.shortest(room) == size(room) && !self.finishes_climbing(&mut self.solver(), start, 2 * top)
        };
        board.rooms.iter().any(weaves)
    }

    fn finishes_climbing(&self, solver: &mut Solver, at: Position, climbs: i32) -> bool {
        let board = &self.board;
        let climbs_after = |next| climbs - (board.cell(next).z - board.cell(at.here).z).abs();
        // The step home is the one repeat of a tour that wastes nothing.
        climbs_after(board.home) >= 0
            && at_once(solver.tours.can_finish(at, at.open, 1)).unwrap()
            && (at.unvisited() == 0
                || numbers(board.neighbours(at.here) & at.unvisited())
                    .any(|next| self.finishes_climbing(solver, at.stepped_to(next), climbs_after(next))))
    }
}
