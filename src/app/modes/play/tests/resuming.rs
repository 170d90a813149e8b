//! Every unfinished game goes on: after another tab, another room or another window.

use super::*;

#[test]
fn a_game_waits_while_another_tab_is_open() {
    for tab in Mode::TABS.into_iter().filter(|&tab| tab != MODE) {
        for mut harness in [campaign(Store::in_memory()), playing(&rectangle(3, 3), Store::in_memory())] {
            harness.follow_hint();
            let game = |harness: &mut Harness| {
                let name = harness.run(|stage: Stage| stage.level().unwrap().name("en"));
                (name, harness.moves(), harness.single::<Helps>().used, harness.is_steered())
            };
            let before = game(&mut harness);
            harness.act(Action::for_mode(tab));
            harness.act(Action::Play);
            assert_eq!(game(&mut harness), before, "{tab:?}");
            harness.follow_hint();
            assert_eq!(harness.moves().len(), 2);
        }
    }
}

#[test]
fn a_game_that_gave_place_to_another_room_goes_on_when_its_own_is_played_again() {
    let mut harness = campaign(Store::in_memory());
    harness.follow_hint();
    let walked = harness.moves();
    harness.act(Action::Watch);
    harness.show_room(&rectangle(3, 3));
    harness.act(Action::Play);
    assert_eq!((campaign_place(&mut harness), harness.moves()), (None, Vec::new()));
    harness.press(Key::PageDown);
    assert_eq!((campaign_place(&mut harness), harness.moves()), (Some(0), walked));
}

#[test]
fn a_game_goes_on_after_a_tap_on_its_own_room_or_a_look_at_another() {
    let mut harness = campaign(Store::in_memory());
    harness.follow_hint();
    for ids in [&["c01"][..], &["c02", "c01"]] {
        for id in ids {
            harness.command(|commands| LibraryItem::BuiltIn(crate::levels::find(id).unwrap()).open(commands));
            harness.frames(3);
        }
        assert_eq!(harness.moves().len(), 1, "{ids:?}");
    }
}

#[test]
fn a_game_goes_on_in_the_next_window_and_can_still_win_its_crown() {
    let store = Store::in_memory();
    let mut harness = campaign(store.clone());
    harness.press(Key::PageDown);
    [Key::D, Key::D, Key::D, Key::U].into_iter().for_each(|key| harness.press(key));

    let mut harness = Harness::launch(Launch { shows_welcome: true, ..Launch::default() }, store.clone());
    harness.click("Continue");
    harness.frames(2);
    assert_eq!((campaign_place(&mut harness), harness.moves()), (Some(1), vec![Dir::E; 2]));
    assert_eq!(harness.single::<Helps>().used, 1);
    let rest = crate::explore::moves_from_text(Lattice::Square, "EEESWWWWWN").unwrap();
    rest.into_iter().for_each(|dir| harness.steer(Destination::Step(dir)));
    assert!(best(&mut harness).is_some() && harness.resource::<SavedProgress>().has_crown("c02"));

    let mut harness = campaign(store);
    assert_eq!((campaign_place(&mut harness), harness.moves()), (Some(0), Vec::new()));
}

#[test]
fn every_kind_of_room_is_found_again_with_its_game() {
    let mut endless = Launch::default();
    endless.play_endless(77, 3).unwrap();
    let drawn = |picture, puzzle| {
        let level = Level { puzzle, ..Level::new("Mine", plan(Lattice::Square, picture)) };
        let scene = Scene::of_level(LoadedLevel::new(level, Origin::Elsewhere).unwrap());
        Launch { mode: MODE, scene, ..Launch::default() }
    };
    let mut powered = drawn(">..../.....", None);
    powered.fit_battery(Some(Battery::about(8))).unwrap();
    let trap = PuzzleKind::Trap { strategy: &crate::strategies::SMART_DFS, blocks: 2 };
    let puzzles = [drawn(">../.../..?", Some(PuzzleKind::InDoubt)), drawn(">..../...../...../.....", Some(trap))];
    for launch in [endless, powered].into_iter().chain(puzzles) {
        let store = Store::in_memory();
        let state = |harness: &mut Harness| {
            harness.until(|harness| !harness.has::<Job>());
            harness.frames(5);
            harness.run(|game: GameOnStage| {
                let moves = game.stage.robots.focused().unwrap().planned_moves();
                (game.game().unwrap().id.clone(), moves, game.scene().unwrap().rebuilt.clone())
            })
        };
        let mut harness = Harness::launch(launch, store.clone());
        let fresh = state(&mut harness);
        let (lattice, start) =
            harness.run(|stage: Stage| (stage.facts().unwrap().room.lattice(), stage.facts().unwrap().room.clone()));
        let next = lattice.neighbours(start.start()).find(|&(_, cell)| start.is_free(cell)).unwrap().1;
        let place = harness.place_of(lattice, next);
        harness.drag(&[place]);
        let left = state(&mut harness);
        assert_ne!(left, fresh);
        assert_eq!(state(&mut campaign(store)), left);
    }
}

#[test]
fn a_stored_game_that_does_not_fit_its_room_begins_afresh() {
    let text = include_str!("../../../../../tests/fixtures/store/progress-3.ron");
    for (old, new, moves) in
        [("", "", 2), ("\"EE\"", "\"EN\"", 0), ("\"EE\"", "\"E!\"", 0), ("[]))", "[(1, 1, 0)]))", 0)]
    {
        let store = Store::in_memory();
        store.write("progress.ron", &text.replacen(old, new, 1)).unwrap();
        let mut harness = campaign(store);
        harness.frames(2);
        assert_eq!((campaign_place(&mut harness), harness.moves().len()), (Some(1), moves), "{new}");
    }
}

#[test]
fn two_windows_in_one_room_leave_each_others_game_alone() {
    let store = Store::in_memory();
    let [mut first, mut second] = [(); 2].map(|()| campaign(store.clone()));
    first.press(Key::S);
    second.frames(2);
    [Key::D, Key::D].into_iter().for_each(|key| second.press(key));
    for _ in 0..3 {
        first.frames(2);
        second.frames(2);
    }
    assert_eq!(campaign(store).moves(), [Dir::E; 2]);
}

#[test]
fn a_paused_game_goes_on_from_where_another_window_has_taken_it() {
    let store = Store::in_memory();
    let mut first = campaign(store.clone());
    [Key::D, Key::Num1].into_iter().for_each(|key| first.press(key));
    let mut second = campaign(store);
    [Key::D, Key::S].into_iter().for_each(|key| second.press(key));
    first.frames(2);
    first.press(Key::Num3);
    assert_eq!(first.moves(), [Dir::E, Dir::E, Dir::S]);
}

#[test]
fn a_game_after_a_hint_and_a_restart_is_stored_too() {
    let store = Store::in_memory();
    let mut harness = campaign(store.clone());
    [Action::Hint, Action::Restart].into_iter().for_each(|action| harness.act(action));
    harness.click("Start again");
    let mut harness = campaign(store.clone());
    harness.follow_hint();
    harness.frames(2);
    assert_eq!(campaign(store).moves().len(), 1);
}
