//! What every adversary promises, whoever walks.

use rand::RngExt;
use rand::seq::IndexedRandom;

use super::{Adversary, AdversaryKind, BuiltRoom, MAX_SIZE, OPENING, Ruling, neighbours};
use crate::explore::{
    Knowledge, Move, Recording, Robot, Sensor, SensorReading, Strategy, Tour, explore, explore_with, path_of,
};
use crate::grid::{Cell, CellMap, Dir, Grid, Hand, Lattice, Measures, Random, seeded};
use crate::i18n::{Phrase, languages};
use crate::strategies;

#[derive(Clone, Copy, Debug)]
enum Habit {
    /// Takes any open direction, and may never finish.
    Random,
    /// Heads for the nearest new cell, but often takes any open direction instead.
    Dithering,
    /// Takes any new cell next door, and wastes nothing until it is stuck.
    Greedy,
    /// Runs home after this many new cells, and then sets out to the other side.
    Homesick(usize),
    /// Leaves each part as early as it can: always heads for the eastmost new cell.
    Hasty,
    /// Always heads for the new cell that it has known the longest.
    Fickle,
}

struct Wanderer {
    habit: Habit,
    rng: Random,
    /// The cells that it has sensed and not visited, oldest first.
    pending: Vec<Cell>,
    route: Vec<Dir>,
    streak: usize,
}

impl Wanderer {
    fn new(habit: Habit, seed: u64) -> Self {
        Self { habit, rng: seeded(seed), pending: Vec::new(), route: Vec::new(), streak: 0 }
    }

    fn next_goal(&mut self, robot: &Robot) -> Option<Cell> {
        let here = robot.position();
        let beside = |wanted: fn(Knowledge) -> bool| -> Vec<Cell> {
            neighbours(here).filter(|&next| wanted(robot.knows(next))).collect()
        };
        let open = beside(Knowledge::is_free);
        let new = beside(|known| known == Knowledge::Unvisited);
        let nearest = self.pending.iter().copied().min_by_key(|&cell| Lattice::Square.distance(here, cell));
        match self.habit {
            Habit::Random => open.choose(&mut self.rng).copied(),
            Habit::Dithering if self.rng.random_bool(0.4) => open.choose(&mut self.rng).copied(),
            Habit::Dithering => nearest,
            Habit::Homesick(most) if self.streak >= most && here != robot.home() => {
                self.streak = 0;
                None
            }
            Habit::Homesick(_) if here == robot.home() => self.pending.first().copied(),
            Habit::Greedy | Habit::Homesick(_) => new.choose(&mut self.rng).copied().or(nearest),
            Habit::Hasty => self.pending.iter().copied().max(),
            Habit::Fickle => self.pending.first().copied(),
        }
    }
}

impl Strategy for Wanderer {
    fn decide(&mut self, robot: &Robot) -> Result<Move, Phrase> {
        for next in neighbours(robot.position()) {
            if !self.pending.contains(&next) {
                self.pending.push(next);
            }
        }
        self.pending.retain(|&cell| robot.knows(cell) == Knowledge::Unvisited);
        self.streak += usize::from(robot.is_on_new_cell());
        if self.route.is_empty() {
            let goal = self.next_goal(robot).unwrap_or(robot.home());
            self.route = robot.route_to_nearest(|cell| cell == goal).unwrap();
            self.route.reverse();
        }
        Ok(Move::new(self.route.pop().unwrap()))
    }
}

/// Stands between robot and adversary, and checks that the adversary never contradicts itself.
struct Witness {
    kind: AdversaryKind,
    size: usize,
    adversary: Box<dyn Adversary>,
    said: CellMap<Option<bool>>,
    mentioned: Vec<Cell>,
    rulings: Vec<Ruling>,
}

impl Witness {
    fn new(kind: AdversaryKind, size: usize) -> Self {
        let adversary = kind.start(size);
        Self { kind, size, adversary, said: CellMap::default(), mentioned: Vec::new(), rulings: Vec::new() }
    }

    fn hear(&mut self, cell: Cell, is_free: bool) {
        match self.said.get_mut(cell).replace(is_free) {
            Some(earlier) => assert_eq!(earlier, is_free, "{:?} changed its mind about {cell}", self.kind),
            None => self.mentioned.push(cell),
        }
    }

    /// The outcome, after a check of all that is promised at any time.
    fn checked_outcome(&self) -> BuiltRoom {
        let outcome = self.adversary.outcome();
        let BuiltRoom { room, offset, offline } = &outcome;
        let (lattice, start, heading) = self.opening();
        assert_eq!((&room).opening(), (lattice, start.offset(offset.x, offset.y), heading));
        assert!(room.cells() >= self.size && room.left_out() == 0, "size {}: {room:?}", self.size);
        for &cell in &self.mentioned {
            let is_free = room.grid().is_free(cell.offset(offset.x, offset.y));
            assert_eq!(self.said.get(cell), Some(is_free), "{cell} in {room:?}");
        }
        assert_eq!(Tour::checked(room, offline.moves().to_vec()).as_ref(), Ok(offline));
        if self.kind == AdversaryKind::Blocks {
            assert_eq!((Measures::of(room).holes, offline.steps()), (0, room.cells()), "{room:?}");
            assert!(room.cells() < self.size + 24, "size {}: {room:?}", self.size);
        }
        outcome
    }

    /// Plays a duel, checks it, and returns its ratio if the walk was finished.
    fn duel(&mut self, mut start: impl FnMut() -> Box<dyn Strategy>) -> Option<f64> {
        let walk = explore_with(self, start().as_mut(), |_, _| {});
        let outcome = self.checked_outcome();
        let room = &outcome.room;
        let again = explore(room, start().as_mut()).map(|tour| tour.moves().to_vec());
        assert_eq!(walk.as_ref().map_err(|stop| &stop.moves), again.as_ref().map_err(|stop| &stop.moves), "{room:?}");
        let steps = walk.ok()?.len();
        let optimum = outcome.offline.steps();
        let is_forced = match self.kind {
            AdversaryKind::Corridor => steps + 8 >= 2 * optimum,
            AdversaryKind::Blocks => 6 * steps >= 7 * optimum,
        };
        assert!(is_forced, "{steps} steps against {optimum} in {room:?}");
        Some(steps as f64 / optimum as f64)
    }
}

impl Sensor for Witness {
    fn opening(&self) -> (Lattice, Cell, Dir) {
        self.adversary.opening()
    }

    fn sense(&mut self, cell: Cell) -> SensorReading {
        let reading = self.adversary.sense(cell);
        self.hear(cell, true);
        Lattice::Square.neighbours(cell).for_each(|(dir, next)| self.hear(next, reading.is_open(dir)));
        for ruling in self.adversary.take_rulings() {
            ruling.cells.iter().for_each(|&(cell, is_free)| self.hear(cell, is_free));
            self.rulings.push(ruling);
        }
        reading
    }
}

fn habits(size: usize) -> [Habit; 8] {
    use Habit::{Dithering, Fickle, Greedy, Hasty, Homesick, Random};
    [Random, Dithering, Greedy, Hasty, Fickle, Homesick(size / 6 + 1), Homesick(size / 2), Homesick(size * 2 / 3 + 1)]
}

#[test]
fn every_strategy_is_held_to_the_ratio() {
    let cases = [(AdversaryKind::Corridor, 2000, 1.996), (AdversaryKind::Blocks, 600, 7.0 / 6.0)];
    for entry in strategies::ALL.into_iter().filter(|entry| entry.lattices.contains(&Lattice::Square)) {
        for ((kind, large, least), hand) in cases.into_iter().flat_map(|case| [(case, Hand::Left), (case, Hand::Right)])
        {
            for size in (1..=40).chain([large]) {
                let ratio = Witness::new(kind, size).duel(|| entry.start(hand));
                let is_held = ratio.is_some_and(|ratio| size < large || ratio >= least);
                assert!(is_held, "{} ({hand:?}) against {kind:?} of size {size}: {ratio:?}", entry.id);
            }
        }
    }
}

#[test]
fn wanderers_are_held_to_the_ratio_and_meet_every_ruling() {
    let mut rulings = std::collections::BTreeMap::new();
    let sizes = |kind| (2..=64).chain([150]).map(move |size| (kind, size));
    for (kind, size) in AdversaryKind::ALL.into_iter().flat_map(sizes) {
        for (habit, seed) in habits(size).into_iter().flat_map(|habit| [(habit, size), (habit, size + 1000)]) {
            let mut witness = Witness::new(kind, size);
            let ratio = witness.duel(|| Box::new(Wanderer::new(habit, seed as u64)));
            assert!(ratio.is_some() || matches!(habit, Habit::Random | Habit::Homesick(_)), "{habit:?} {size}");
            rulings.extend(witness.rulings.into_iter().map(|ruling| (ruling.why.id().to_owned(), ruling.why)));
        }
    }
    let expected = "blocks-entered blocks-settled blocks-settled-repeat corridor-closed corridor-closed-fork \
        corridor-fork corridor-opening corridor-ring corridor-second-fork corridor-waits";
    assert_eq!(rulings.keys().collect::<Vec<_>>(), expected.split(' ').collect::<Vec<_>>());
    for (why, language) in rulings.values().flat_map(|why| languages().map(move |language| (why, language))) {
        assert!(why.translated(language).is_some_and(|text| !text.contains('{')), "{why:?} in {language}");
    }
}

#[test]
fn a_walk_may_break_off_at_any_step() {
    for (kind, size) in AdversaryKind::ALL.into_iter().flat_map(|kind| [1, 9, 30, 50].map(|size| (kind, size))) {
        Witness::new(kind, size).checked_outcome();
        for habit in habits(size.max(2)) {
            let walk = explore_with(kind.start(size).as_mut(), &mut Wanderer::new(habit, 7), |_, _| {});
            let moves = walk.unwrap_or_else(|stop| stop.moves);
            for steps in 0..moves.len().min(120) {
                let script = || Box::new(Recording(moves[..steps].to_vec())) as Box<dyn Strategy>;
                assert_eq!(Witness::new(kind, size).duel(script), None);
            }
        }
    }
}

#[test]
fn rulings_name_only_cells_that_were_not_sensed() {
    let mut adversary = AdversaryKind::Blocks.start(1);
    for (x, y) in [(0, 0), (0, 1), (1, 1)] {
        adversary.sense(Cell::new(x, y));
    }
    let cells = adversary.take_rulings().pop().unwrap().cells;
    let free: Vec<_> = cells.iter().filter(|&&(_, is_free)| is_free).map(|&(cell, _)| (cell.x, cell.y)).collect();
    assert_eq!(free, [(2, 2)]);
    assert!(adversary.take_rulings().is_empty());
}

#[test]
fn the_largest_rooms_fit_a_grid() {
    // One step down from the entry gives the smallest block, which drifts sideways the fastest.
    let mut blocks = AdversaryKind::Blocks.start(usize::MAX);
    for block in 0..(MAX_SIZE / 8) as i32 {
        for (x, y) in [(0, 0), (0, 1), (1, 1), (2, 1)] {
            blocks.sense(Cell::new(3 * block + x, block + y));
        }
    }
    for adversary in [blocks, AdversaryKind::Corridor.start(usize::MAX)] {
        let room = adversary.outcome().room;
        assert!(room.cells() == MAX_SIZE && Grid::fits(room.grid().size()));
    }
}

/// The steps beyond the shortest tour, unless the walk breaks off.
fn loss_in_duel(kind: AdversaryKind, size: usize, strategy: &mut dyn Strategy) -> Option<(usize, Vec<Dir>)> {
    let mut adversary = kind.start(size);
    let moves = explore_with(&mut *adversary, strategy, |_, _| {}).ok()?;
    Some((moves.len() - adversary.outcome().offline.steps(), moves))
}

/// The tours of 14 steps that get through one block of twelve cells.
fn tours_of_one_block(first: &[Dir]) -> Vec<Vec<Dir>> {
    let mut adversary = AdversaryKind::Blocks.start(12);
    match explore_with(&mut *adversary, &mut Recording(first.to_vec()), |_, _| {}) {
        Ok(moves) => vec![moves],
        Err(broken) if broken.moves.len() < first.len() || first.len() == 14 => Vec::new(),
        Err(_) => {
            let path: Vec<_> = path_of(Lattice::Square, OPENING.1, first).collect();
            let repeats = path.len() - path.iter().collect::<std::collections::BTreeSet<_>>().len();
            let longer = [Dir::N, Dir::E, Dir::S, Dir::W].map(|dir| [first, &[dir]].concat());
            longer.iter().filter(|_| repeats <= 2).flat_map(|moves| tours_of_one_block(moves)).collect()
        }
    }
}

/// SmartDFS loses the least in the corridor, and four steps in each block of 24 cells. Where the last block needs no
/// more than twelve cells, a better tour of that block is put into its walk.
#[test]
fn the_least_loss_can_be_had_at_every_size() {
    let last_blocks = tours_of_one_block(&[]);
    for (kind, size) in AdversaryKind::ALL.into_iter().flat_map(|kind| (1..=100).map(move |size| (kind, size))) {
        let (loss, moves) = loss_in_duel(kind, size, &mut *strategies::SMART_DFS.start(Hand::Left)).unwrap();
        let path: Vec<_> = path_of(Lattice::Square, OPENING.1, &moves).collect();
        let mut losses = vec![loss];
        for door in (0..100).filter(|_| kind == AdversaryKind::Blocks) {
            let is_beyond = |cell: &Cell| cell.x >= door;
            let Some((entry, exit)) = path.iter().position(is_beyond).zip(path.iter().rposition(is_beyond)) else {
                break;
            };
            for (tour, upside_down) in last_blocks.iter().flat_map(|tour| [(tour, false), (tour, true)]) {
                let turned =
                    |&dir: &Dir| if upside_down && matches!(dir, Dir::N | Dir::S) { dir.reverse() } else { dir };
                let inside: Vec<_> = tour[..tour.len() - usize::from(door > 0)].iter().map(turned).collect();
                let spliced = [&moves[..entry], &inside, &moves[exit..]].concat();
                losses.extend(loss_in_duel(kind, size, &mut Recording(spliced)).map(|(loss, _)| loss));
            }
        }
        assert_eq!(losses.into_iter().min(), Some(kind.least_loss(size)), "{kind:?} {size}");
    }
}
