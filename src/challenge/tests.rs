use super::*;
use crate::i18n::{ENGLISH, languages};
use crate::levels::Shelf;
use crate::strategies::{DFS, ROVER, SMART_DFS};

const SAMPLE: &str = include_str!("../../tests/fixtures/packs/pack.ron");

fn read(text: &str) -> Result<Pack, String> {
    Pack::read("pack.ron", text.as_bytes(), Phrase::from).map_err(|error| error.to_string())
}

#[test]
fn the_sample_pack_reads() {
    let pack = read(SAMPLE).unwrap();
    assert_eq!(format!("{} by {}", pack.title, pack.author), "Ada's rooms by Ada");
    let [first, hive, share, beat, lawn, duel, _, sheets] = &pack.challenges[..] else { panic!() };
    assert_eq!([first, hive].map(|challenge| challenge.title("de").say("de")), ["Komm heim", "The hive"]);
    assert_eq!((hive.hints.len(), hive.walkable_rooms()[0].heading().name()), (2, "SE"));
    let goals = [Goal::Finish, Goal::Share { percent: 70, of: &DFS }, Goal::Beat(&SMART_DFS), Goal::NoWaste];
    assert_eq!([first, share, beat, lawn].map(|challenge| challenge.goal), goals);
    assert_eq!(duel.play, PlayStyle::AgainstAdversary { kind: adversaries::AdversaryKind::Corridor, size: 30 });
    assert_eq!((sheets.play, sheets.rooms[0].level().plan.doubts.len()), (PlayStyle::Puzzle, 3));
}

#[test]
fn a_task_of_version_2_is_read_and_is_the_same_when_it_is_saved_again() {
    let written = WrittenPack::read_chapter("", include_bytes!("../../tests/fixtures/packs/pack-2.ron")).unwrap();
    let task = written.chapter().unwrap().challenges.remove(0);
    assert_eq!((task.shown_rooms(), task.task.best), (1, Some(ProgramScore { steps: 24, tiles: Some(4) })));
    assert!(task.task.begins_with_tiles() && task.task.tile_sets().len() == 2);
    // Stored scripts name their task by this id.
    assert_eq!(task.id, "task-c1bc88c9");
    let mut corrected = written.clone();
    corrected.challenges[0].tip = Some("Drive to the end.".into());
    assert_ne!(corrected.chapter().unwrap().challenges[0].id, task.id);
    let mut again = WrittenPack::new("Again".into());
    again.add_task(&task, ENGLISH).unwrap();
    let again = again.chapter().unwrap().challenges.remove(0);
    assert_eq!((&again.id, &again.task, &again.hints, again.goal), (&task.id, &task.task, &task.hints, task.goal));
}

#[test]
fn a_fault_in_a_pack_is_named_with_its_place() {
    for (old, new, message) in [
        ("version: 1", "version: 3", "pack.ron, line 2"),
        ("tip:", "top:", "pack.ron, line 10"),
        ("\"smart-dfs\"", "\"smart\"", "pack.ron, line 17"),
        ("\"smart-dfs\"", "\"bounce\"", "challenge 4: room 1: a goal cannot"),
        ("goal: stars", "goal: no_waste", "challenge 2: a person walks"),
        (
            "blind,\n            goal: stars",
            "by_program, goal: beat(\"spiral-stc\")",
            "challenge 2: room 1: spiral-stc does not run",
        ),
        ("\"c02\"", "\"c00\"", "pack.ron: challenge 3: room 2: there is no built-in level"),
        ("\">.\", \"..\"", "\"#\"", "challenge 5: room 1"),
        ("\"lawn\"", "\"hive\"", "challenge 5: it needs an id"),
        ("[(level: \"c01\")]", "[]", "challenge 1: a person walks exactly one room"),
        ("[(level: \"c08\")]", "[]", "challenge 4: it needs from 1 to 50 rooms"),
        ("goal: finish", "goal: stars", "challenge 6: a duel"),
        ("size: 50", "size: 0", "challenge 7: its size"),
        (", play: puzzle", "", "challenge 8: room 1: “play: puzzle” is for"),
        ("play: puzzle", "play: puzzle, goal: stars", "challenge 8: a puzzle has exactly one room"),
        ("puzzle: in_doubt", "puzzle: with_map", "challenge 8: room 1: only the kind “in_doubt”"),
        ("goal: stars", "goal: stars, task: (hidden: 1)", "challenge 2: “task” is only for"),
        ("goal: no_waste", "goal: no_waste, task: (hidden: 9)", "challenge 5: at least one room must be shown"),
        ("The hive", &"e".repeat(61), "longer than 60"),
        ("Ada's", &" ".repeat(1 << 20), "1 MiB"),
    ] {
        let error = read(&SAMPLE.replace(old, new)).unwrap_err();
        assert!(error.contains(message), "{error}");
    }
}

#[test]
fn every_built_in_pack_reads_and_is_translated() {
    let packs: Vec<_> = campaign().iter().chain([exercises(), exhibit()]).collect();
    assert_eq!(packs.len(), levels::files_in("packs").count());
    for (pack, language) in packs.iter().flat_map(|pack| languages().map(move |language| (pack, language))) {
        let words =
            pack.challenges.iter().flat_map(|it| [vec![it.title(language), it.tip(language)], it.hints.clone()]);
        for phrase in words.flatten().chain([pack.title.clone()]) {
            assert!(phrase.translated(language).is_some_and(|text| !text.is_empty()), "{phrase:?}");
        }
    }
    let shelf = levels::all().iter().filter(|level| level.shelf == Shelf::Campaign).map(Challenge::of_built_in);
    let mut played: Vec<_> = campaign().iter().flat_map(|chapter| chapter.challenges.clone()).collect();
    played.sort_by(|one, other| one.id.cmp(&other.id));
    assert!(played.into_iter().eq(shelf));
}

#[test]
fn the_exercises_keep_the_rooms_in_which_scripts_have_solved_them() {
    let in_python = exercises().challenges.iter().filter(|exercise| !exercise.task.begins_with_tiles());
    let rooms = in_python.flat_map(|exercise| exercise.rooms.iter().zip(exercise.walkable_rooms()));
    let lines = rooms.map(|(listed, room)| {
        let (scenery, rows) = (listed.level().scenery.unwrap().id(), room.plan().rows().join("/"));
        format!("{scenery} {} {} {rows}\n", room.lattice().name(), room.heading())
    });
    assert_eq!(crc32fast::hash(lines.collect::<String>().as_bytes()), 0x0329_74d2);
}

#[test]
fn ids_stay_what_progress_files_hold() {
    let level = Arc::new(levels::named("c25").unwrap());
    assert_eq!(Challenge::of_level(level.clone(), &level.plan.room().unwrap()).id, "room-675d6ddd8e040639");
    let endless = Challenge::endless(2026, 1);
    assert_eq!((&*endless.id, &*endless.title(ENGLISH).to_string()), ("endless-2026-1", "Run 2026  ·  Room 1"));
}

#[test]
fn an_attempt_is_judged_by_its_goal() {
    let yardsticks = Yardsticks { strategies: vec![(&ROVER, 22), (&DFS, 36)], shortest_known: Some(20), cells: 19 };
    let judge =
        |goal: Goal, steps, helps, is_first_sight| goal.judge(Attempt { steps, helps, is_first_sight }, &yardsticks);
    let stars = |steps, helps, is_first_sight| judge(Goal::Stars, steps, helps, is_first_sight).stars.unwrap();
    assert_eq!([20, 22, 24, 26, 28].map(|steps| stars(steps, 0, true).count), [3, 3, 2, 2, 1]);
    let all = [stars(22, FREE_HELPS, true), stars(22, FREE_HELPS + 1, true), stars(22, 0, false), stars(20, 0, false)];
    let expected = [(3, true, false), (2, false, true), (2, false, false), (3, false, false)];
    assert_eq!(all.map(|stars| (stars.count, stars.is_crowned, stars.help_cost_a_star)), expected);
    assert_eq!((all[0].yardstick, all[2].yardstick), (Yardstick::Strategy(&ROVER), Yardstick::ShortestKnown));
    for (goal, most) in [(Goal::Share { percent: 70, of: &DFS }, 25), (Goal::Beat(&ROVER), 21), (Goal::NoWaste, 19)] {
        assert_eq!([most, most + 1].map(|steps| judge(goal, steps, 0, true).is_solved()), [true, false]);
    }
}

#[test]
fn strategies_take_the_same_steps_in_slices_and_at_once() {
    for id in ["flat", "honeycomb", "c30"] {
        let room = levels::named(id).unwrap().plan.room().unwrap();
        let tours: Vec<_> = StrategyWalks::tours(&room).iter().map(|(entry, tour)| (*entry, tour.steps())).collect();
        assert!(tours.len() > 2 && StrategyWalks::new(Arc::new(room)).finish().strategies == tours, "{id}");
    }
}

#[test]
fn progress_of_both_versions_merges_and_is_never_lowered() {
    let read = |text: &str| Progress::read("progress.ron", text.as_bytes()).unwrap();
    let mut progress = read(include_str!("../../tests/fixtures/store/progress.ron"));
    progress.merge(read(include_str!("../../tests/fixtures/store/progress-2.ron")));
    progress.record_score("c02", PersonalBest { steps: 12, stars: 1 }, false);
    assert_eq!(progress.best("c02"), Some(PersonalBest { steps: 12, stars: 2 }));
    assert_eq!(["c02", "room-0123456789abcdef", "c03"].map(|id| progress.attempts(id)), [3, 1, 0]);
    assert!(progress.has_crown("c01") && progress.endless == Some(2026) && read(&progress.to_ron()) == progress);
}

#[test]
fn tricks_are_merged_and_need_the_third_version_of_progress() {
    let read = |text: &str| Progress::read("progress.ron", text.as_bytes()).unwrap();
    assert!(read(include_str!("../../tests/fixtures/store/progress-2.ron")).to_ron().contains("version: 2"));
    let mut progress = Progress::default();
    progress.record_tricks("room-0123456789abcdef", 0b100);
    progress.merge(read(include_str!("../../tests/fixtures/store/progress-3.ron")));
    assert_eq!(progress.tricks_met("room-0123456789abcdef"), 0b101);
    assert!(progress.to_ron().contains("version: 3") && read(&progress.to_ron()) == progress);
}

#[test]
fn stars_for_a_loss_follow_the_goal_and_shown_moves_cost_the_third() {
    let stars = |goal: LossGoal, losses: [usize; 4]| losses.map(|loss| goal.stars(loss, FREE_HELPS));
    assert_eq!(stars(LossGoal::AtMost(0), [0, 1, 2, 4]), [3, 2, 2, 1]);
    assert_eq!(stars(LossGoal::AtMost(10), [10, 12, 14, 16]), [3, 2, 2, 1]);
    assert_eq!([2, 4, 8, 10].map(|loss| LossGoal::AtLeast([4, 6, 10]).stars(loss, 0)), [0, 1, 2, 3]);
    assert_eq!(LossGoal::AtLeast([4, 6, 10]).stars(10, 1), 2);
    assert_eq!(stars(LossGoal::Mastery { par: 2, is_mastered: false }, [0, 2, 4, 6]), [2, 2, 1, 1]);
    assert_eq!(stars(LossGoal::Mastery { par: 2, is_mastered: true }, [0, 2, 4, 6]), [3, 3, 1, 1]);
    assert_eq!(LossGoal::AtMost(0).stars(0, FREE_HELPS + 1), 2);
}

#[test]
fn of_two_states_of_a_game_the_later_is_kept_whichever_is_merged_into_the_other() {
    let game = |moves: &str| UnfinishedGame { moves: moves.into(), ..UnfinishedGame::default() };
    let mut older = Progress::default();
    older.record_game("a", 0, Some(game("E")));
    older.record_game("b", 0, Some(game("S")));
    let mut newer = older.clone();
    newer.record_game("a", 0, Some(game("EE")));
    newer.record_game("b", 0, None);
    for (mut own, other) in [(older.clone(), newer.clone()), (newer, older)] {
        own.merge(other);
        assert_eq!([own.unfinished("a"), own.unfinished("b")], [Some(&game("EE")), None]);
        own.record_attempts("a", 2);
        assert_eq!(own.unfinished("a"), None, "the player has set off again since");
    }
}

#[test]
fn an_earlier_attempt_never_replaces_a_later_one() {
    let game = |attempt, moves: &str| UnfinishedGame { attempt, moves: moves.into(), ..UnfinishedGame::default() };
    let (mut earlier, mut later) = (Progress::default(), Progress::default());
    ["E", "EE", "EEE"].into_iter().for_each(|moves| earlier.record_game("a", 0, Some(game(0, moves))));
    later.record_game("a", 1, Some(game(1, "S")));
    later.record_game("a", 0, Some(game(0, "E")));
    later.record_game("a", 0, None);
    earlier.merge(later);
    assert_eq!(earlier.unfinished("a"), Some(&game(1, "S")));
}

fn drawn(name: &str, picture: &str) -> Level {
    Level {
        description: format!("A tip for {name}."),
        ..Level::new(name, crate::testing::plan(Lattice::Square, picture))
    }
}

fn levels_in(pack: &WrittenPack) -> Vec<Level> {
    pack.chapter().unwrap().challenges.iter().map(|challenge| challenge.rooms[0].level().clone()).collect()
}

#[test]
fn a_pack_hands_on_each_room_whole_and_its_stars_outlast_a_new_order() {
    let mut powered = Level { scenery: Some(crate::scenery::Scenery::Cave), ..drawn("Far", ">..../.....") };
    powered.plan.battery = Some(crate::grid::Battery::about(8));
    let rooms = [drawn("Hall \"1\"", ">../..."), drawn("Sheets", ">../.../..?"), powered];
    let mut pack = WrittenPack::new("Mine".into());
    rooms.iter().for_each(|room| pack.put(None, room).unwrap());
    let mut pack = WrittenPack::read_chapter("pack.ron", crate::formats::to_ron(&pack).as_bytes()).unwrap();
    assert_eq!(levels_in(&pack), rooms);
    let ids = |pack: &WrittenPack| pack.chapter().unwrap().challenges.into_iter().map(|it| it.id).collect::<Vec<_>>();
    let before = ids(&pack);
    pack.challenges.reverse();
    assert!(ids(&pack).into_iter().rev().eq(before));
}

#[test]
fn a_chapter_refuses_duels_and_a_pack_refuses_what_it_could_not_read_again() {
    let error = WrittenPack::read_chapter("pack.ron", SAMPLE.as_bytes()).unwrap_err().to_string();
    assert!(error.contains("pack.ron: challenge 6: a pack that is passed on cannot hold a duel"), "{error}");
    let mut pack = WrittenPack::new("Mine".into());
    let huge = Level::new("Huge", crate::testing::rectangle(1100, 1000).plan());
    assert!(pack.put(None, &huge).is_err() && pack.put(None, &drawn("Solid", "#")).is_err());
    let trap = crate::puzzle::PuzzleKind::Trap { strategy: &crate::strategies::SPIRAL_STC, blocks: 1 };
    let hive =
        Level { puzzle: Some(trap), ..Level::new("Hive", crate::testing::plan(crate::grid::Lattice::Hex, "S../...")) };
    assert!(pack.put(None, &hive).unwrap_err().to_string().contains("squares"));
    (0..200).for_each(|_| pack.put(None, &drawn("Hall", ">.")).unwrap());
    assert!(pack.put(None, &drawn("Hall", ">.")).is_err() && pack.chapter().unwrap().challenges.len() == 200);
}

#[test]
fn a_copy_in_a_pack_follows_its_room_and_keeps_its_own_tip_until_the_room_gets_another() {
    let (old, other) = (drawn("Hall", ">../..."), drawn("Other", ">../..."));
    let new = Level { description: old.description.clone(), ..drawn("Great hall", ">.../....") };
    let mut pack = WrittenPack::new("Mine".into());
    [&old, &other, &old].into_iter().for_each(|room| pack.put(None, room).unwrap());
    pack.challenges[2].tip = Some("Its own.".into());
    pack.follow_edit(&old, &new).unwrap();
    assert_eq!(levels_in(&pack), [new.clone(), other.clone(), Level { description: "Its own.".into(), ..new.clone() }]);
    let newer = Level { description: "Newer.".into(), ..new.clone() };
    pack.follow_edit(&new, &newer).unwrap();
    assert_eq!(levels_in(&pack), [newer.clone(), other, newer]);
}

#[test]
fn a_date_decides_its_puzzle_and_solved_days_make_a_row() {
    use crate::puzzle::PuzzleFamily;
    // Monday, 4 January 2027.
    let monday = Day(20_822);
    let recipe = monday.recipe();
    assert_eq!((recipe.family, recipe.grade, recipe.seed), (PuzzleFamily::WithMap, 2, 1_020_822));
    let mut progress = Progress::default();
    for (day, stars) in [(20_817, 3), (20_819, 2), (20_820, 3), (20_821, 2), (20_822, 1)] {
        progress.day_mut(Day(day)).add_try(0, stars);
    }
    assert_eq!([monday, Day(20_823)].map(|day| progress.streak(day)), [3, 0]);
    let mut elsewhere = Progress::default();
    [(0, 1), (1, 1), (2, 2), (3, 3), (4, 1)]
        .into_iter()
        .for_each(|(sum, stars)| elsewhere.day_mut(monday).add_try(sum, stars));
    progress.merge(Progress::read("progress.ron", elsewhere.to_ron().as_bytes()).unwrap());
    assert_eq!((progress.streak(monday), &*progress.day(monday).unwrap().signs()), (4, "🔸🔸🟦⭐"));
}

#[test]
fn an_endless_run_lasts_as_long_as_its_spare_steps() {
    let tours = [(20, 0, 0), (18, 0, 0), (24, 5, 0), (20, 0, 1)];
    assert_eq!(tours.map(|(steps, helps, restarts)| EndlessRun::cost(steps, 20, helps, restarts)), [-2, -4, 6, 4]);
    let mut progress = Progress::default();
    let mut finish = |seed, number, cost| {
        let id = Challenge::endless_id(seed, number);
        progress.record_cost(&id, cost);
        progress.record_score(&id, PersonalBest { steps: 20, stars: 1 }, false);
        EndlessRun::of(&progress, seed)
    };
    let states = [(1, -2), (2, 12), (2, -2), (3, 2), (4, -2)].map(|(number, cost)| finish(7, number, cost));
    assert_eq!(states.map(|run| (run.rooms, run.spare_steps)), [(1, 12), (2, 0), (2, 0), (2, -2), (2, -2)]);
    assert_eq!(finish(8, 1, -30), EndlessRun { rooms: 1, spare_steps: 20 });
    assert_eq!(progress.endless_record(), 2);
}

#[test]
fn days_costs_and_told_rules_are_read_from_the_third_version_of_progress() {
    let text = include_str!("../../tests/fixtures/store/progress-3.ron");
    let progress = Progress::read("progress.ron", text.as_bytes()).unwrap();
    assert_eq!((progress.day_of("room-0123456789abcdef"), progress.streak(Day(20_821))), (Some(Day(20_820)), 1));
    assert!(progress.cost("endless-7-1") == Some(-2) && progress.told.contains("square"));
}
