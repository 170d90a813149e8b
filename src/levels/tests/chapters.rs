//! The campaign as a whole, and the idea of each chapter. `docs/campaign.md` has the figures.

use std::collections::BTreeSet;
use std::sync::{Arc, LazyLock};

use super::puzzle_room::{PuzzleRoom, numbers, size};
use crate::challenge::{Attempt, ChallengeRoom, Goal, StrategyWalks, campaign};
use crate::grid::{Hand, Lattice};
use crate::i18n::{Phrase, languages};
use crate::levels::BuiltIn;
use crate::puzzle::{CellSet, PuzzleFamily, PuzzleKind, Sliced, Solved, TRIES, WalkSolution, at_once};

struct Entry {
    built_in: &'static BuiltIn,
    /// `None` in a room that is played blind.
    puzzle: Option<PuzzleRoom>,
}

struct Chapter {
    name: &'static str,
    entries: Vec<Entry>,
}

impl Chapter {
    fn puzzles(&self) -> impl Iterator<Item = (&'static BuiltIn, &PuzzleRoom)> {
        self.entries.iter().filter_map(|entry| Some((entry.built_in, entry.puzzle.as_ref()?)))
    }

    /// The puzzles after the first `skipped` must all have the property.
    #[track_caller]
    fn assert_puzzles(&self, skipped: usize, has_idea: impl Fn(&PuzzleRoom) -> bool) {
        let without = self.puzzles().skip(skipped).filter(|(_, puzzle)| !has_idea(puzzle));
        let without: Vec<_> = without.map(|(built_in, _)| built_in.id).collect();
        assert!(self.puzzles().count() > skipped && without.is_empty(), "{}: {without:?}", self.name);
    }
}

const NAMES: [&str; 13] = [
    "first-steps",
    "garden-paths",
    "nooks",
    "patchwork",
    "thresholds",
    "dust-sheets",
    "mischief",
    "hive",
    "battery",
    "either-way",
    "shards",
    "ladders",
    "crown",
];

/// Each puzzle is solved once, for all the tests.
static CHAPTERS: LazyLock<Vec<Chapter>> = LazyLock::new(|| {
    let entry = |room: &ChallengeRoom| {
        let &ChallengeRoom::BuiltIn(built_in) = room else { panic!("links name the campaign's rooms by their ids") };
        let puzzle = built_in.level.puzzle.map(|kind| PuzzleRoom::of(&built_in.level.plan, kind).expect(built_in.id));
        Entry { built_in, puzzle }
    };
    assert_eq!(campaign().len(), NAMES.len());
    let chapters = campaign().iter().zip(NAMES).map(|(pack, name)| {
        assert_eq!(pack.title, Phrase::new(format!("chapter-{name}")));
        Chapter { name, entries: pack.challenges.iter().map(|challenge| entry(&challenge.rooms[0])).collect() }
    });
    chapters.collect()
});

fn chapter(name: &str) -> &'static Chapter {
    CHAPTERS.iter().find(|chapter| chapter.name == name).unwrap()
}

fn puzzles() -> impl Iterator<Item = (&'static BuiltIn, &'static PuzzleRoom)> {
    CHAPTERS.iter().flat_map(Chapter::puzzles)
}

fn family(built_in: &BuiltIn) -> PuzzleFamily {
    built_in.level.puzzle.unwrap().family()
}

#[test]
fn chapters_have_seven_to_nine_rooms_and_each_is_mostly_in_a_place_unlike_the_one_before() {
    let place = |chapter: &Chapter| chapter.entries[0].built_in.level.scenery.unwrap();
    for chapter in &*CHAPTERS {
        let there = chapter.entries.iter().filter(|entry| entry.built_in.level.scenery == Some(place(chapter)));
        assert!((7..=9).contains(&chapter.entries.len()), "{}", chapter.name);
        assert!(there.count() + 2 >= chapter.entries.len(), "{}", chapter.name);
    }
    assert!(CHAPTERS.windows(2).all(|pair| place(&pair[0]) != place(&pair[1])));
    let first_six: Vec<_> = CHAPTERS[0].entries[..6].iter().map(|entry| entry.built_in.id).collect();
    assert_eq!(first_six, ["c01", "c02", "c03", "c04", "c05", "c06"]);
}

#[test]
fn puzzles_fit_a_phone_and_no_two_have_the_same_floor() {
    let mut floors = BTreeSet::new();
    for (built_in, puzzle) in puzzles() {
        let (id, grid) = (built_in.id, &built_in.level.plan.grid);
        // A triangle takes half the width of a square.
        let widest = if grid.lattice() == Lattice::Triangle { 11 } else { 8 };
        assert!(grid.size()[0] <= widest && size(puzzle.board.all) <= 48, "{id}");
        assert!(languages().all(|language| built_in.description(language).chars().count() <= 90), "{id}");
        assert!(floors.insert((grid.lattice().name(), grid.rows(|_| None))), "{id}");
    }
}

#[test]
fn grades_rise_in_each_chapter_and_the_first_puzzle_of_each_kind_falls_at_once() {
    let difficulty = |puzzle: &PuzzleRoom| at_once(puzzle.solved.difficulty()).unwrap();
    let grades = |chapter: &Chapter| -> String {
        chapter.puzzles().map(|(_, puzzle)| char::from(b'0' + difficulty(puzzle).grade())).collect()
    };
    assert_eq!(
        CHAPTERS.iter().map(grades).collect::<Vec<_>>(),
        [
            "1", "1233", "122333", "122333", "22333", "1223334", "12344455", "123344", "", "233445", "223334",
            "123335", "3455555"
        ]
    );
    for kind in PuzzleFamily::ALL {
        let (built_in, first) = puzzles().find(|(built_in, _)| family(built_in) == kind).unwrap();
        assert_eq!(difficulty(first).hopeful_wins, TRIES, "{}", built_in.id);
    }
}

#[test]
fn from_the_third_chapter_on_most_rooms_need_more_than_a_strategy_a_wall_or_greed() {
    for chapter in CHAPTERS[2..].iter().filter(|chapter| chapter.name != "battery") {
        let needing_thought = chapter.puzzles().filter(|(_, puzzle)| puzzle.needs_thought()).count();
        assert!(2 * needing_thought > chapter.entries.len(), "{}: {needing_thought}", chapter.name);
    }
    for name in ["first-steps", "dust-sheets", "mischief"] {
        assert!(
            !chapter(name).puzzles().next().unwrap().1.needs_thought(),
            "{name} has a puzzle to learn the rules in"
        );
    }
}

/// Plays safe steps against the adversary, and returns the room that comes out.
fn keep_par(puzzle: &PuzzleRoom, walk: &WalkSolution, aims: &[CellSet]) -> CellSet {
    let (board, mut solver) = (&puzzle.board, puzzle.solver());
    let mut at = at_once(solver.answer(board.start(), walk.par, aims)).unwrap();
    while !board.is_over(at) {
        let next = numbers(at_once(solver.safe_steps(at, board.all, walk.par)).unwrap()).next().unwrap();
        at = at_once(solver.answer(at.stepped_to(next), walk.par, aims)).unwrap();
    }
    assert!(at.steps() <= puzzle.shortest(at.open) + walk.par);
    at.open
}

#[test]
fn three_stars_can_be_had_in_every_room() {
    for Entry { built_in, puzzle } in CHAPTERS.iter().flat_map(|chapter| &chapter.entries) {
        let id = built_in.id;
        match (puzzle.as_ref().map(|puzzle| (puzzle, &puzzle.solved)), built_in.level.puzzle) {
            (Some((puzzle, Solved::Walk(walk))), _) => {
                let play = |met, _| met | walk.trick_of(keep_par(puzzle, walk, &walk.unmet_tricks(met)));
                assert!(walk.unmet_tricks(walk.tricks.iter().fold(0, play)).is_empty(), "{id}");
            }
            (Some((puzzle, Solved::Trap(trap))), Some(PuzzleKind::Trap { strategy, blocks })) => {
                let room = puzzle.board.room_without(trap.best_sets[0]);
                let loss = puzzle.board.steps_of(strategy, Hand::Left, room).unwrap() - puzzle.shortest(room);
                assert_eq!((loss, size(trap.best_sets[0])), (trap.star_limits()[2], blocks), "{id}");
            }
            _ => {
                let yardsticks = StrategyWalks::new(Arc::new(built_in.level.plan.room().unwrap())).finish();
                let attempt = Attempt { steps: yardsticks.strategies[0].1, helps: 0, is_first_sight: true };
                assert_eq!(Goal::Stars.judge(attempt, &yardsticks).stars.unwrap().count, 3, "{id}");
            }
        }
    }
}

#[test]
fn the_solver_judges_each_puzzle_with_a_tenth_of_its_budget() {
    for (built_in, _) in puzzles() {
        let mut search = Sliced::new(Solved::search(built_in.level.plan.clone(), built_in.level.puzzle.unwrap()));
        let slices = 1 + std::iter::repeat_with(|| search.work()).take_while(Option::is_none).count();
        assert!(slices <= 400, "{}: {slices}", built_in.id);
    }
}

#[test]
fn every_cell_in_doubt_matters_and_shuts_no_floor_off() {
    for (built_in, puzzle) in puzzles().filter(|(built_in, _)| family(built_in) == PuzzleFamily::InDoubt) {
        let (id, board) = (built_in.id, &puzzle.board);
        assert_eq!(at_once(puzzle.solver().idle_doubts(puzzle.walk().unwrap().par)), Ok(0), "{id}");
        assert!(board.doubts != 0 && board.rooms.iter().all(|room| room | board.doubts == board.all), "{id}");
    }
}

#[test]
fn garden_paths_go_out_by_one_lane_of_a_neck_and_home_by_the_other() {
    chapter("garden-paths").assert_puzzles(0, |puzzle| puzzle.has_neck() && puzzle.needs_no_repeat());
}

#[test]
fn nooks_decide_the_whole_tour() {
    chapter("nooks").assert_puzzles(0, PuzzleRoom::follows_from_its_corners);
    assert!(!chapter("patchwork").puzzles().any(|(_, puzzle)| puzzle.follows_from_its_corners()));
}

#[test]
fn patchwork_needs_just_the_repeats_that_its_colours_ask_for() {
    chapter("patchwork").assert_puzzles(0, PuzzleRoom::turns_on_colours);
}

#[test]
fn thresholds_divide_a_room_into_halls() {
    chapter("thresholds").assert_puzzles(0, PuzzleRoom::has_doors);
}

#[test]
fn dust_sheets_have_to_be_lifted_early() {
    chapter("dust-sheets").assert_puzzles(1, |puzzle| puzzle.punishes_asking_late() && puzzle.may_ask_at_once());
}

#[test]
fn mischief_is_done_to_five_strategies() {
    let victim = |(built_in, _): (&BuiltIn, _)| match built_in.level.puzzle {
        Some(PuzzleKind::Trap { strategy, .. }) => strategy.id,
        _ => panic!("{} is no trap", built_in.id),
    };
    assert_eq!(chapter("mischief").puzzles().map(victim).collect::<BTreeSet<_>>().len(), 6);
}

#[test]
fn the_hive_has_tours_that_squares_cannot_have() {
    chapter("hive").assert_puzzles(0, |puzzle| puzzle.board.lattice() == Lattice::Hex && puzzle.has_odd_tour());
}

#[test]
fn one_chapter_has_all_the_batteries() {
    for chapter in &*CHAPTERS {
        let has_battery = |entry: &Entry| entry.built_in.level.plan.battery.is_some();
        assert!(chapter.entries.iter().all(|entry| has_battery(entry) == (chapter.name == "battery")));
    }
}

#[test]
fn either_way_is_lost_by_running_straight_to_a_cell_in_doubt() {
    chapter("either-way").assert_puzzles(0, |puzzle| puzzle.board.doubts != 0 && !puzzle.may_ask_at_once());
}

#[test]
fn shards_need_repeats_though_they_have_no_dead_end() {
    chapter("shards").assert_puzzles(0, |puzzle| {
        let board = &puzzle.board;
        board.lattice() == Lattice::Triangle && puzzle.dead_ends(board.all) == 0 && !puzzle.needs_no_repeat()
    });
}

#[test]
fn ladders_cannot_be_done_floor_by_floor() {
    let ladders = chapter("ladders");
    ladders.assert_puzzles(0, |puzzle| puzzle.board.lattice() == Lattice::Cube);
    ladders.assert_puzzles(1, PuzzleRoom::weaves_between_floors);
    assert!(!ladders.puzzles().next().unwrap().1.weaves_between_floors());
}

#[test]
fn the_crown_has_every_kind_and_the_only_par_above_zero() {
    let has_par = |(_, puzzle): &(_, &PuzzleRoom)| puzzle.walk().is_some_and(|walk| walk.par > 0);
    let crown = chapter("crown");
    assert!(PuzzleFamily::ALL.iter().all(|&kind| crown.puzzles().any(|(built_in, _)| family(built_in) == kind)));
    assert_eq!((crown.puzzles().filter(has_par).count(), puzzles().filter(has_par).count()), (1, 1));
}
