//! The window's promises that cross its modes, tested without a window.

use std::collections::BTreeSet;

use bevy::window::FileDragAndDrop;
use bevy_egui::egui::Key;

use super::harness::Harness;
use super::notices::Notices;
use super::platform::{Arrival, Inbox, Source, Store};
use super::prelude::*;
use super::replay::Replay;
use super::session::{self, LoadedLevel, Origin, Session};
use super::settings::{Settings, Theme};
use super::sim::{self, Arena, Driver};
use super::view::Scene;
use super::{Launch, settings};
use crate::explore::explore;
use crate::formats::{self, Level, TourFile};
use crate::grid::Room;
use crate::strategies::{self, CELL_EXPLORE, DFS};
use crate::testing::{random_room, room};

pub fn show_room(harness: &mut Harness, room: &Room) {
    session::show_level(harness.world(), LoadedLevel::new(Level::new("Test", room.plan()), Origin::Elsewhere).unwrap());
    harness.frames(2);
}

fn open_bytes(harness: &mut Harness, name: &str, text: &str) {
    harness.world().resource::<Inbox>().post(Arrival::Open(Source::Bytes(vec![(name.into(), text.into())])));
    harness.frames(3);
}

fn moves(harness: &mut Harness) -> Vec<Dir> {
    sim::lead(harness.world()).unwrap().1.timeline.moves().to_vec()
}

#[test]
fn the_entities_walk_the_tour_of_the_command_line() {
    let mut harness = Harness::new();
    for (lattice, hand) in Lattice::ALL.into_iter().flat_map(|lattice| [(lattice, Hand::Left), (lattice, Hand::Right)])
    {
        let room = random_room(lattice, 300, true, hand as u64);
        harness.world().resource_mut::<Session>().hand = hand;
        show_room(&mut harness, &room);
        for entry in strategies::ALL.into_iter().filter(|entry| entry.lattices.contains(&lattice)) {
            session::pick_driver(harness.world(), Driver::Strategy(entry));
            harness.run_to_end();
            assert_eq!(moves(&mut harness), explore(&room, &mut *entry.start(hand)).unwrap().moves(), "{}", entry.id);
        }
    }
}

#[test]
fn seeking_to_a_step_equals_playing_to_it() {
    let room = random_room(Lattice::Square, 120, true, 5);
    let picture = |harness: &mut Harness| {
        let world = harness.world();
        let scene = Scene::of(world, world.resource::<Arena>().robots[0]).unwrap();
        let cells = room.grid().all_cells().map(|cell| (scene.look(cell), scene.log(cell).is_reserved(scene.step)));
        (scene.step, scene.robot().unwrap().cell, cells.collect::<Vec<_>>())
    };
    let [mut playing, mut seeking] = [(); 2].map(|()| {
        let mut harness = Harness::new();
        show_room(&mut harness, &room);
        session::pick_driver(harness.world(), Driver::Strategy(&CELL_EXPLORE));
        harness
    });
    playing.world().resource_mut::<Replay>().set_steps_per_second(60);
    for (from, step) in [(0, 1), (1, 37), (37, 90), (90, 119)] {
        playing.world().resource_mut::<Replay>().play(from, step);
        playing.until(|world| world.resource::<Replay>().is_resting());
        seeking.run_to_end();
        seeking.world().resource_mut::<Replay>().seek(step);
        seeking.frames(1);
        assert_eq!(picture(&mut playing), picture(&mut seeking));
        assert_eq!(picture(&mut playing).0, step);
    }
}

#[test]
fn a_paused_window_asks_for_no_frames() {
    let mut harness = Harness::new();
    harness.press(Key::Space);
    harness.until(|world| {
        world.resource::<Replay>().is_resting() && !world.resource::<super::optimum::Optimum>().is_searching()
    });
    harness.frames(40);
    let redraws = |harness: &mut Harness| {
        harness.world().resource_mut::<bevy::ecs::message::Messages<bevy::window::RequestRedraw>>().drain().count()
    };
    redraws(&mut harness);
    harness.frames(3);
    assert_eq!((redraws(&mut harness), harness.ctx.has_requested_repaint()), (0, false));
}

#[test]
fn a_bad_file_is_named_and_the_room_stays() {
    let mut harness = Harness::new();
    open_bytes(&mut harness, "bad.map", "type octile\nheight 2\nwidth 3\nmap\n...\n.?.\n");
    let message = harness.world().resource::<Notices>().0[0].text.to_string();
    assert!(message.contains("bad.map") && message.contains('6'), "{message}");
    assert_eq!(harness.world().resource::<Session>().loaded.origin, Origin::BuiltIn("gallery"));
}

#[test]
fn a_dropped_file_opens() {
    let mut harness = Harness::new();
    let folder = tempfile::tempdir().unwrap();
    let path_buf = folder.path().join("nook.txt");
    std::fs::write(&path_buf, ">..\n...\n").unwrap();
    harness.world().write_message(FileDragAndDrop::DroppedFile { window: Entity::PLACEHOLDER, path_buf });
    harness.frames(3);
    assert!(harness.find("nook").is_some());
}

#[test]
fn a_tour_file_replays_its_own_moves_whatever_it_says_made_them() {
    let mut harness = Harness::new();
    let room = room(">./..");
    let by_dfs = explore(&room, &mut *DFS.start(Hand::Left)).unwrap().moves().to_vec();
    let round = vec![Dir::S, Dir::E, Dir::N, Dir::W];
    for (strategy, tour, has_reasons) in
        [("dfs", &by_dfs, true), ("dfs", &round, false), ("touch pwned", &round, false)]
    {
        let file = TourFile {
            level: Level::new("", room.plan()),
            strategy: strategy.into(),
            hand: Hand::Left,
            moves: tour.clone(),
        };
        open_bytes(&mut harness, "tour.ron", &formats::write_tour(&file));
        harness.run_to_end();
        assert_eq!(&moves(&mut harness), tour);
        assert_eq!(harness.world().resource::<Session>().driver.entry().is_some(), has_reasons);
    }
}

#[test]
fn a_race_ends_with_places_and_the_optimum_can_be_watched() {
    let mut harness = Harness::new();
    show_room(&mut harness, &crate::testing::rectangle(6, 3));
    harness.press(Key::Num2);
    harness.run_to_end();
    assert!(harness.find("4. DFS").is_some());
    harness.press(Key::Num1);
    harness.until(|world| !world.resource::<super::optimum::Optimum>().is_searching());
    harness.act(Action::WatchOptimum);
    harness.run_to_end();
    assert_eq!(moves(&mut harness).len(), 18);
}

#[test]
fn a_strategy_that_does_not_fit_the_lattice_says_why() {
    let mut harness = Harness::new();
    show_room(&mut harness, &random_room(Lattice::Hex, 20, false, 1));
    harness.click("Strategies");
    harness.click("its reserved lane needs right angles");
    assert_eq!(harness.world().resource::<Session>().driver.id(), "rover");
}

#[test]
fn a_duel_ends_with_a_room_to_keep() {
    let mut harness = Harness::new();
    harness.press(Key::Num4);
    harness.run_to_end();
    let walked = moves(&mut harness);
    harness.click("Open the room as a level");
    harness.run_to_end();
    assert_eq!((Mode::of(harness.world()), moves(&mut harness)), (Mode::Watch, walked));
}

#[test]
fn a_duel_leaves_the_room_a_strategy_and_a_speed_that_suit_it() {
    let mut harness = Harness::new();
    show_room(&mut harness, &random_room(Lattice::Hex, 20, false, 1));
    let speed = harness.world().resource::<Replay>().speed;
    harness.press(Key::Num4);
    session::pick_driver(harness.world(), Driver::Strategy(&CELL_EXPLORE));
    harness.press(Key::Num1);
    harness.run_to_end();
    assert!(sim::lead(harness.world()).unwrap().1.total().is_some());
    assert_eq!(harness.world().resource::<Replay>().speed, speed);
}

#[test]
fn settings_are_kept_and_those_of_the_first_release_open() {
    let store = Store::in_memory();
    store.write("settings.ron", include_str!("../../tests/fixtures/store/settings.ron")).unwrap();
    let mut harness = Harness::launch(Launch::default(), store.clone());
    let old = harness.world().resource::<Settings>().clone();
    assert_eq!(
        (old.language.as_deref(), old.theme, old.ui_scale, old.reduced_motion),
        (Some("de"), Theme::Light, 1.15, true)
    );
    harness.act(Action::Settings);
    harness.click("Dark");
    assert_eq!(settings::theme(Harness::launch(Launch::default(), store).world()), Theme::Dark);
}

/// The texts of the last frame that are cut short, stick out sideways, or lie over each other.
pub fn misfits(harness: &Harness) -> BTreeSet<String> {
    let visible: Vec<_> = harness
        .texts
        .iter()
        .filter(|drawn| drawn.text.chars().filter(|letter| letter.is_alphabetic()).count() > 1)
        .collect();
    let visible: Vec<_> =
        visible.into_iter().filter(|drawn| drawn.clip.y_range().contains(drawn.rect.center().y)).collect();
    let is_cut = |drawn: &&&super::harness::Drawn| {
        drawn.is_elided || drawn.rect.left() < drawn.clip.left() - 1.0 || drawn.rect.right() > drawn.clip.right() + 1.0
    };
    let cut = visible.iter().filter(is_cut).map(|drawn| format!("cut: {}", drawn.text));
    let pairs = visible.iter().enumerate().flat_map(|(index, a)| visible[..index].iter().map(move |b| (a, b)));
    let shown = |drawn: &super::harness::Drawn| drawn.rect.intersect(drawn.clip).shrink(2.0);
    let overlaps =
        pairs.filter(|(a, b)| shown(a).intersects(shown(b))).map(|(a, b)| format!("overlap: {} | {}", a.text, b.text));
    cut.chain(overlaps).collect()
}

#[test]
fn every_language_fits_every_mode_in_the_smallest_and_a_large_window() {
    let mut all = BTreeSet::new();
    for language in crate::i18n::languages() {
        for size in [vec2(1024.0, 640.0), vec2(1920.0, 1080.0)] {
            let mut harness =
                Harness::launch(Launch { language: Some(language), ..Launch::default() }, Store::in_memory());
            harness.size = size;
            for mode in Mode::TABS {
                harness.act(Action::for_mode(mode));
                harness.frames(3);
                all.extend(misfits(&harness));
                if matches!(mode, Mode::Watch | Mode::Race | Mode::Duel) {
                    harness.run_to_end();
                    all.extend(misfits(&harness));
                }
            }
        }
    }
    assert!(all.is_empty(), "{all:#?}");
}
