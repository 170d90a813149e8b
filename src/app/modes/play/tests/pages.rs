//! The board and the map, and what leads from room to room: chapters, packs, days and runs.

use super::*;
use crate::app::files::packs::StoredPack;
use crate::app::platform::{Arrival, Inbox, IncomingFiles};
use crate::app::render::Pane;
use crate::app::tests::misfits;
use crate::challenge::{Day, EndlessRun};

const CHAPTER: &str = include_str!("../../../../../tests/fixtures/packs/chapter.ron");
const PHONE: Vec2 = vec2(360.0, 640.0);
const SIDEWAYS: Vec2 = vec2(844.0, 360.0);

fn open_room(harness: &mut Harness, id: &str) {
    harness.command(|commands| LibraryItem::BuiltIn(crate::levels::find(id).unwrap()).open(commands));
    harness.frames(3);
    harness.until(|harness| !harness.has::<Job>());
    harness.frames(30);
}

fn open_file(harness: &mut Harness, text: &str) {
    harness.resource::<Inbox>().post(Arrival::Open(IncomingFiles::Bytes(vec![("pack.ron".into(), text.into())])));
    harness.frames(8);
}

#[test]
fn the_room_fills_half_of_the_shorter_side_of_any_screen() {
    for (size, is_3d) in
        [vec2(1920.0, 1080.0), PHONE, SIDEWAYS].into_iter().flat_map(|size| [(size, false), (size, true)])
    {
        let mut harness = campaign(Store::in_memory());
        harness.size = size;
        for id in ["c01", "c02", "c19", "c22", "c55", "c63"] {
            harness.resource_mut::<ViewSettings>().is_3d = is_3d;
            open_room(&mut harness, id);
            let (lattice, [low, high]) =
                harness.run(|stage: Stage| (stage.facts().unwrap().room.lattice(), stage.facts().unwrap().bounds));
            let pane = harness.main_pane();
            let corners = harness.run(move |picking: crate::app::render::Picking| {
                let [[left, top], [right, bottom]] = lattice.extent(low, high);
                [[left, top], [right, top], [right, bottom], [left, bottom]]
                    .map(|corner| picking.on_screen(pane, corner, 0).unwrap())
            });
            let longer_side = Rect::from_points(&corners).size().max_elem() * harness.ctx.zoom_factor();
            assert!(longer_side >= size.min_elem() / 2.0, "{id} has {longer_side} of {size}, 3D: {is_3d}");
        }
    }
}

#[test]
fn every_language_fits_the_board_the_result_and_the_map_on_a_phone() {
    let mut all = std::collections::BTreeSet::new();
    for (language, size) in crate::i18n::languages().flat_map(|language| [(language, PHONE), (language, SIDEWAYS)]) {
        let mut harness =
            Harness::launch(Launch { mode: MODE, language: Some(language), ..Launch::default() }, Store::in_memory());
        harness.size = size;
        walk_as(&mut harness, &DFS);
        all.extend(misfits(&harness));
        for id in ["c25", "c55", "c63", "c89"] {
            open_room(&mut harness, id);
            all.extend(misfits(&harness));
        }
        harness.act(Action::Map);
        harness.frames(3);
        all.extend(misfits(&harness));
    }
    // A long title gives way to the buttons beside it.
    all.retain(|fault| !fault.starts_with("cut") || !fault.contains("  ·  "));
    assert!(all.is_empty(), "{all:#?}");
}

#[test]
fn the_room_holds_still_when_its_result_comes() {
    for size in [vec2(1280.0, 760.0), vec2(390.0, 760.0), SIDEWAYS] {
        let mut harness = campaign(Store::in_memory());
        harness.size = size;
        let place = |harness: &mut Harness| {
            harness.frames(5);
            let pane = harness.main_pane();
            harness.world().get::<Pane>(pane).unwrap().placed.as_ref().unwrap().response.rect
        };
        let before = place(&mut harness);
        walk_as(&mut harness, &ROVER);
        assert_eq!(place(&mut harness), before);
    }
}

#[test]
fn a_game_shows_no_tabs_and_does_not_go_on_behind_the_map() {
    let mut harness = campaign(Store::in_memory());
    harness.until(|harness| harness.find("0 / 6 steps").is_some());
    assert!(harness.find("Watch").is_none());
    [Key::D, Key::Escape].into_iter().for_each(|key| harness.press(key));
    harness.frames(1);
    [Key::D, Key::U, Key::H].into_iter().for_each(|key| harness.press(key));
    assert!(harness.find("Watch").is_some() && harness.single::<Pane>().placed.is_none());
    harness.click("Continue");
    assert_eq!((harness.moves(), harness.single::<Helps>().used), (vec![Dir::E], 0));
}

#[test]
fn rules_are_told_until_a_game_with_them_is_finished_or_they_are_understood() {
    let store = Store::in_memory();
    let mut harness = campaign(store.clone());
    assert!(harness.find("WASD").is_some());
    walk_as(&mut harness, &ROVER);
    assert!(["You 6", "Goal 6", "Shortest 6"].iter().all(|figure| harness.find(figure).is_some()));
    let mut harness = campaign(store);
    open_room(&mut harness, "c55");
    assert!(harness.find("WASD").is_none() && harness.find("The adversary decides").is_some());
    harness.click("Got it");
    assert!(harness.find("The adversary decides").is_none());
}

#[test]
fn a_chapter_comes_out_of_the_mist_when_half_of_the_one_before_is_finished() {
    let mut harness = campaign(Store::in_memory());
    harness.act(Action::Map);
    let rooms = |harness: &Harness| {
        harness
            .readable()
            .iter()
            .filter(|&&(role, name)| role == egui::accesskit::Role::Button && name.starts_with(char::is_numeric))
            .count()
    };
    let shown = ["c01", "c02", "c03", "c04"].map(|id| {
        harness.resource_mut::<SavedProgress>().record_score(id, PersonalBest { steps: 20, stars: 1 }, false);
        harness.frames(2);
        rooms(&harness)
    });
    assert_eq!(shown, [7, 7, 7, 14]);
}

#[test]
fn a_pack_becomes_a_chapter_that_is_played_unspoiled_with_its_tips_and_stars() {
    let store = Store::in_memory();
    let mut harness = Harness::launch(Launch::default(), store.clone());
    (0..2).for_each(|_| open_file(&mut harness, CHAPTER));
    assert!(harness.find("Three rooms").is_some() && store.list_ron("packs").len() == 1);
    harness.activate("Porch");
    harness.frames(2);
    assert!(harness.find("Round you go.").is_some() && harness.resource::<ChosenLevel>().level.name != "Porch");
    walk_as(&mut harness, &ROVER);
    harness.click("Next room");
    harness.press(Key::D);

    let mut harness = campaign(store.clone());
    harness.frames(2);
    assert!(harness.find("2  ·  Long way").is_some() && harness.moves() == [Dir::E]);
    assert_eq!(harness.run(|stage: Stage| stage.level().unwrap().battery()), Some(Battery::about(8)));
    harness.act(Action::Map);
    harness.frames(3);
    assert!(harness.find("Gridrover  ·  3 of 9 stars").is_some());

    open_file(&mut harness, &CHAPTER.replace("Round you go.", "Changed."));
    let mut titles: Vec<_> = store.load_all::<StoredPack>().into_iter().map(|pack| pack.0.title).collect();
    titles.sort();
    assert_eq!(titles, ["Three rooms", "Three rooms 2"]);
    harness.activate("Delete the pack");
    harness.click("Delete");
    assert_eq!(store.list_ron("packs").len(), 1);
}

#[test]
fn the_puzzle_of_the_day_counts_each_try_once_and_its_result_spoils_nothing() {
    let (monday, mut harness) = (Day(20_822), campaign(Store::in_memory()));
    harness.trigger(OpenDaily(monday));
    harness.until(|harness| harness.find("Puzzle of 2027-01-04").is_some());
    let room = harness.run(|stage: Stage| stage.facts().unwrap().room.clone());
    let tours = [
        explore(&room, &mut *DFS.start(Hand::Left)).unwrap(),
        crate::offline::solve(&room, 200).tour().unwrap().clone(),
    ];
    for tour in [&tours[0], &tours[0], &tours[1]] {
        harness.act(Action::Restart);
        tour.moves().iter().for_each(|&dir| harness.steer(Destination::Step(dir)));
        harness.until(Harness::has::<Rating>);
        harness.frames(2);
    }
    let text = daily::result_text(monday, harness.resource::<SavedProgress>(), "en");
    assert_eq!(text, "Gridrover · Puzzle of 2027-01-04\nWith the map, grade 2\n🔸⭐");
    assert!(harness.find("Copy my result").is_some());
    harness.click("Copy my result");
    harness.until(|harness| harness.find("Your result is on the clipboard").is_some());
    harness.press(Key::PageUp);
    harness.frames(2);
    assert!(harness.find("Continue:  Puzzle of 2027-01-04").is_some());
}

#[test]
fn wasted_steps_end_an_endless_run_and_leave_a_record() {
    let mut launch = Launch::default();
    launch.play_endless(77, 1).unwrap();
    let mut harness = Harness::launch(launch, Store::in_memory());
    walk_as(&mut harness, &ROVER);
    let stock = EndlessRun::of(harness.resource::<SavedProgress>(), 77);
    assert!(stock.rooms == 1 && harness.find(&format!("{} {}", icon::HEART, stock.spare_steps)).is_some());
    harness.click("Next room");
    let room = harness.run(|stage: Stage| stage.facts().unwrap().room.clone());
    let (dir, _) = room.lattice().neighbours(room.start()).find(|&(_, cell)| room.is_free(cell)).unwrap();
    harness.steer(Destination::Step(dir));
    harness.act(Action::Restart);
    assert!(harness.find("A restart costs four").is_some());
    harness.click("Start again");
    assert!(harness.find(&format!("{} {}", icon::HEART, stock.spare_steps - 4)).is_some());
    harness.click("Endless");
    assert!(harness.find(&format!("{} spare steps", stock.spare_steps - 4)).is_some());
    harness.click("Continue");
    harness.follow_hint();
    harness.act(Action::Restart);
    harness.click("Keep playing");
    harness.act(Action::TakeBack);
    walk_as(&mut harness, &DFS);
    assert!(harness.find("This run is over. It has lasted for one room. Your record: one room").is_some());
    harness.click("New run");
    assert!(harness.find("Room 1").is_some() && harness.find("Run 77").is_none());
}

#[test]
fn fog_lifts_behind_walls_that_have_closed() {
    let mut harness = playing(&room(">.../..../..##/..##"), Store::in_memory());
    let is_foggy = |harness: &mut Harness| {
        let pane = harness.main_pane();
        harness.frames(20);
        harness.run(move |views: RoomViews| views.of(pane).unwrap().may_be_floor()(Cell::new(3, 3)))
    };
    [Key::D, Key::D, Key::D, Key::S, Key::A, Key::A, Key::S].into_iter().for_each(|key| harness.press(key));
    assert!(is_foggy(&mut harness));
    harness.press(Key::S);
    assert!(!is_foggy(&mut harness));
}

#[test]
fn the_next_puzzle_after_one_by_number_is_the_one_that_was_left_unsolved() {
    use crate::app::modes::play::puzzles::OpenPuzzle;

    let mut harness = Harness::launch(Launch { mode: Mode::Play, ..Launch::default() }, Store::in_memory());
    for (asked, number) in
        [(OpenPuzzle::Next, 1), (OpenPuzzle::Number(7), 7), (OpenPuzzle::Next, 1), (OpenPuzzle::Next, 2)]
    {
        harness.trigger(asked);
        harness.frames(2);
        harness.until(|harness| !harness.has::<Job>());
        harness.frames(5);
        assert!(harness.find(&format!("grade 1, no. {number}")).is_some(), "{number}");
    }
}

#[test]
fn the_result_of_today_can_be_copied_from_its_card() {
    let mut harness = campaign(Store::in_memory());
    harness.act(Action::Map);
    assert!(harness.find("Copy my result").is_none());
    harness.resource_mut::<SavedProgress>().day_mut(OpenDaily::today().0).add_try(1, 3);
    harness.frames(2);
    assert!(harness.find("Copy my result").is_some() && harness.find("One day in a row").is_some());
}

#[test]
fn continue_leads_on_from_a_room_that_is_done() {
    let mut harness = campaign(Store::in_memory());
    walk_as(&mut harness, &ROVER);
    ["Map", "Continue"].into_iter().for_each(|label| harness.click(label));
    harness.frames(3);
    assert!(campaign_place(&mut harness) == Some(1) && harness.find("Undo").is_some());
}
