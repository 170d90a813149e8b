//! Tests of behaviour that crosses modes, run without a window, and helpers that the tests of the modes share.

use std::collections::BTreeSet;
use std::sync::Mutex;
use std::sync::atomic::{AtomicBool, Ordering};

use bevy::ecs::message::Messages;
use bevy::window::{FileDragAndDrop, PrimaryWindow, RequestRedraw, Window};
use bevy_egui::egui::Key;

use super::harness::{Drawn, Harness};
use super::platform::full_screen::is_full;
use super::platform::store::{Backing, Listener};
use super::platform::{Arrival, Inbox, IncomingFiles, Job, Store};
use super::prelude::*;
use super::render::{DrawSettings, RoomViews};
use super::scene::{ChosenLevel, ChosenStrategy};
use super::sim::{Driver, Moment, Origin, PlayRange, Playhead, Robots, Stage};
use super::ui::notices::Notices;
use super::ui::settings::{Settings, Theme, Voice};
use super::{Launch, PLUGINS};
use crate::explore::explore;
use crate::formats::{self, Level, TourFile};
use crate::strategies::{self, CELL_EXPLORE, DFS, StrategyInfo};
use crate::testing::{random_room, rectangle, room};

/// A store with one fault that the test controls.
pub struct FaultyStore(pub Store, pub StoreFault);

pub enum StoreFault {
    /// Writing fails while the flag is set.
    FullDisk(Arc<AtomicBool>),
    /// Reports of changes wait until the test delivers them, so that a window can work on an old state.
    LateReports(Arc<Mutex<HeldReports>>),
}

/// The changed keys that a window has not been told of yet, and its listener.
#[derive(Default)]
pub struct HeldReports {
    pub keys: Vec<Option<String>>,
    pub listener: Option<Listener>,
}

impl Backing for FaultyStore {
    fn read(&self, key: &str) -> Result<Option<Vec<u8>>, Phrase> {
        self.0.read(key)
    }

    fn write(&self, key: &str, text: &str) -> Result<(), Phrase> {
        match &self.1 {
            StoreFault::FullDisk(is_full) if is_full.load(Ordering::Relaxed) => Err("the disk is full".into()),
            _ => self.0.write(key, text),
        }
    }

    fn rename(&self, key: &str, new_key: &str) -> Result<(), Phrase> {
        self.0.rename(key, new_key)
    }

    fn remove(&self, key: &str) -> Result<(), Phrase> {
        self.0.remove(key)
    }

    fn list(&self, folder: &str) -> Vec<String> {
        self.0.list(folder)
    }

    fn watch(&self, listener: Listener) {
        let StoreFault::LateReports(held) = &self.1 else { return self.0.watch(listener) };
        held.lock().unwrap().listener = Some(listener);
        let held = held.clone();
        self.0.watch(Box::new(move |key| held.lock().unwrap().keys.push(key.map(String::from))));
    }
}

pub fn launch_on(store: &Store) -> Harness {
    Harness::launch(Launch::default(), store.clone())
}

pub fn launch_in(mode: Mode) -> Harness {
    Harness::launch(Launch { mode, ..Launch::default() }, Store::in_memory())
}

fn pick(harness: &mut Harness, entry: &'static StrategyInfo) {
    harness.resource_mut::<ChosenStrategy>().pick(Driver::Strategy(entry));
    harness.frames(1);
}

fn open_bytes(harness: &mut Harness, name: &str, text: &str) {
    harness.resource::<Inbox>().post(Arrival::Open(IncomingFiles::Bytes(vec![(name.into(), text.into())])));
    harness.frames(3);
}

#[test]
fn the_entities_walk_the_tour_of_the_command_line() {
    let mut harness = Harness::new();
    for (lattice, hand) in Lattice::ALL.into_iter().flat_map(|lattice| [(lattice, Hand::Left), (lattice, Hand::Right)])
    {
        let room = random_room(lattice, 300, true, hand as u64);
        harness.resource_mut::<ChosenStrategy>().hand = hand;
        harness.show_room(&room);
        for entry in strategies::ALL.into_iter().filter(|entry| entry.lattices.contains(&lattice)) {
            pick(&mut harness, entry);
            harness.run_to_end();
            assert_eq!(harness.moves(), explore(&room, &mut *entry.start(hand)).unwrap().moves(), "{}", entry.id);
        }
    }
}

#[test]
fn seeking_to_a_step_equals_playing_to_it() {
    let room = random_room(Lattice::Square, 120, true, 5);
    let picture = |harness: &mut Harness| {
        let cells: Vec<_> = room.grid().all_cells().collect();
        harness.run(move |views: RoomViews, pane: Single<Entity, With<super::render::MainPane>>| {
            let view = views.of(*pane).unwrap();
            let looks = cells.iter().map(|&cell| (view.look(cell), view.log(cell).is_reserved(view.step)));
            (view.step, view.robot.unwrap().1.cell, looks.collect::<Vec<_>>())
        })
    };
    let [mut playing, mut seeking] = [(); 2].map(|()| {
        let mut harness = Harness::new();
        harness.show_room(&room);
        pick(&mut harness, &CELL_EXPLORE);
        harness
    });
    playing.resource_mut::<Playhead>().set_steps_per_second(60);
    for (from, step) in [(0, 1), (1, 37), (37, 90), (90, 119)] {
        playing.resource_mut::<Playhead>().play(PlayRange { from: Moment::Step(from), to: Moment::Step(step) });
        playing.until(|harness| harness.playhead().is_resting());
        seeking.run_to_end();
        seeking.seek(step);
        assert_eq!(picture(&mut playing), picture(&mut seeking));
        assert_eq!(picture(&mut playing).0, step);
    }
}

#[test]
fn a_paused_window_asks_for_no_frames() {
    let mut harness = Harness::new();
    harness.press(Key::Space);
    harness.until(|harness| harness.playhead().is_resting() && !harness.is_searching());
    harness.frames(40);
    let redraws = |harness: &mut Harness| harness.resource_mut::<Messages<RequestRedraw>>().drain().count();
    redraws(&mut harness);
    harness.frames(3);
    assert_eq!((redraws(&mut harness), harness.ctx.has_requested_repaint()), (0, false));
}

#[test]
fn a_bad_file_is_named_and_the_room_stays() {
    let mut harness = Harness::new();
    open_bytes(&mut harness, "bad.map", "type octile\nheight 2\nwidth 3\nmap\n...\n.?.\n");
    let message = harness.resource::<Notices>().0[0].text.to_string();
    assert!(message.contains("bad.map") && message.contains('6'), "{message}");
    assert_eq!(harness.resource::<ChosenLevel>().origin, Origin::BuiltIn("gallery"));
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
        let level = Level::new("", room.plan());
        let file = TourFile { level, strategy: strategy.into(), hand: Hand::Left, moves: tour.clone() };
        open_bytes(&mut harness, "tour.ron", &formats::write_tour(&file));
        harness.run_to_end();
        assert_eq!(&harness.moves(), tour);
        assert_eq!(harness.run(|robots: Robots| robots.focused().unwrap().driver.entry().is_some()), has_reasons);
    }
}

#[test]
fn a_race_ends_with_places_and_the_optimum_can_be_watched() {
    let mut harness = Harness::new();
    harness.show_room(&rectangle(6, 3));
    harness.press(Key::Num2);
    harness.run_to_end();
    assert!(harness.find("4. DFS").is_some());
    harness.press(Key::Num1);
    harness.until(|harness| !harness.is_searching());
    harness.act(Action::WatchOptimum);
    harness.run_to_end();
    assert_eq!(harness.moves().len(), 18);
}

#[test]
fn a_strategy_that_does_not_fit_the_lattice_says_why() {
    let mut harness = Harness::new();
    harness.show_room(&random_room(Lattice::Hex, 20, false, 1));
    harness.click("Strategies");
    harness.click("its lane for the way back needs squares");
    assert_eq!(harness.driver_id(), "rover");
}

#[test]
fn a_duel_ends_with_a_room_to_keep() {
    let mut harness = Harness::new();
    harness.press(Key::Num4);
    harness.run_to_end();
    let walked = harness.moves();
    harness.click("Open the room as a level");
    harness.run_to_end();
    assert_eq!((harness.mode(), harness.moves()), (Mode::Watch, walked));
}

#[test]
fn a_duel_leaves_the_room_a_strategy_and_a_speed_that_suit_it() {
    let mut harness = Harness::new();
    harness.show_room(&random_room(Lattice::Hex, 20, false, 1));
    let speed = harness.playhead().steps_per_second();
    harness.press(Key::Num4);
    harness.click("SmartDFS");
    harness.press(Key::Num1);
    harness.run_to_end();
    assert!(harness.run(|robots: Robots| robots.focused().unwrap().total().is_some()));
    assert_eq!(harness.playhead().steps_per_second(), speed);
}

#[test]
fn settings_are_kept_and_those_of_the_first_release_open() {
    let store = Store::in_memory();
    store.write("settings.ron", include_str!("../../tests/fixtures/store/settings.ron")).unwrap();
    let mut harness = launch_on(&store);
    let old = harness.resource::<Settings>().clone();
    assert_eq!((old.language.as_deref(), old.theme), (Some("de"), Theme::Light));
    assert_eq!((old.ui_scale, old.reduced_motion), (1.15, true));
    harness.act(Action::Settings);
    harness.click("Dark");
    assert!(Harness::launch(Launch::default(), store).run(|preferences: Preferences| preferences.palette().is_dark));
}

#[test]
fn the_chosen_strategy_returns_with_a_lattice_that_it_suits() {
    for lattice in [Lattice::Hex, Lattice::Triangle, Lattice::Cube] {
        let mut harness = Harness::new();
        pick(&mut harness, &CELL_EXPLORE);
        harness.show_room(&random_room(lattice, 20, false, 1));
        assert_eq!(harness.driver_id(), "rover");
        harness.show_room(&room(">./.."));
        assert_eq!(harness.driver_id(), CELL_EXPLORE.id);
    }
}

#[test]
fn a_job_that_panics_ends_with_a_message() {
    let mut harness = Harness::new();
    let job = harness.world().spawn(Job::at_once::<()>(|| panic!("out of order"))).id();
    harness.until(|harness| harness.world().get::<Job>(job).is_none());
    harness.frames(2);
    assert!(harness.find("broke off: out of order").is_some());
}

#[test]
fn after_full_screen_is_left_from_outside_one_key_brings_it_back() {
    let resize = |harness: &mut Harness, width, height| {
        harness.single::<Window>().resolution.set_physical_resolution(width, height);
        harness.frames(2);
    };
    let fills_screen =
        |harness: &mut Harness| harness.run(|window: Single<&Window, With<PrimaryWindow>>| is_full(&window));
    let mut harness = Harness::new();
    for _ in 0..2 {
        harness.press(Key::F11);
        resize(&mut harness, 1920, 1080);
        assert!(fills_screen(&mut harness));
        resize(&mut harness, 1280, 760);
    }
}

#[test]
fn no_key_acts_in_a_mode_that_does_not_offer_it() {
    let state = |harness: &mut Harness| {
        let chosen = harness.resource::<ChosenStrategy>();
        let choices = (chosen.on(Lattice::Square), chosen.hand, harness.resource::<ChosenLevel>().origin.clone());
        let robot = harness.run(|robots: Robots| robots.focused().map(|robot| robot.entity));
        (harness.mode(), choices, robot, *harness.resource::<super::ViewSettings>(), harness.has::<Dialog>())
    };
    for mode in Mode::TABS {
        let mut harness = launch_in(mode);
        let is_offered =
            |shortcut| Action::ALL.iter().any(|action| action.answers_to(shortcut) && action.is_offered_in(mode));
        let before = state(&mut harness);
        for action in Action::ALL.iter().filter(|action| !is_offered(action.spec().shortcut)) {
            harness.press_with(action.spec().shortcut.modifiers, action.spec().shortcut.logical_key);
            assert_eq!(state(&mut harness), before, "{action:?}");
        }
    }
}

#[test]
fn whatever_reads_the_keys_comes_after_what_delivers_them() {
    use bevy::app::PreUpdate;
    use bevy_egui::EguiInput;

    let mut harness = Harness::new();
    let stand_in = |_: Single<&mut EguiInput>| {};
    let unordered_pairs = |harness: &mut Harness| {
        harness.frames(1);
        let input = harness.world().register_component::<EguiInput>();
        let conflicts = harness.app.get_schedule(PreUpdate).unwrap().graph().conflicting_systems();
        conflicts.0.iter().filter(|(.., components)| components.contains(&input)).count()
    };
    harness.app.add_systems(PreUpdate, stand_in.in_set(super::platform::RawInputSet));
    assert_eq!(unordered_pairs(&mut harness), 0);
    harness.app.add_systems(PreUpdate, stand_in);
    assert!(unordered_pairs(&mut harness) > 0, "conflicts are not found");
}

#[test]
fn the_plugins_work_in_any_order() {
    let texts_of_all_modes = |plugins: &[fn(&mut App)]| {
        let mut harness = Harness::with_plugins(plugins, Launch::default(), Store::in_memory());
        Mode::TABS.map(|mode| {
            harness.act(Action::for_mode(mode));
            harness.act(Action::ToStart);
            harness.until(|harness| !harness.has::<Job>());
            harness.frames(3);
            harness.texts.iter().map(|drawn| drawn.text.clone()).collect::<Vec<_>>()
        })
    };
    let usual = texts_of_all_modes(&PLUGINS);
    let mut plugins = PLUGINS;
    plugins.reverse();
    for seed in 0..4 {
        assert_eq!(texts_of_all_modes(&plugins), usual, "{seed}");
        rand::seq::SliceRandom::shuffle(&mut plugins[..], &mut crate::grid::seeded(seed));
    }
}

/// The texts of the last frame that are cut short, stick out sideways, or lie over each other.
pub fn misfits(harness: &Harness) -> BTreeSet<String> {
    let has_words = |drawn: &&Drawn| drawn.text.chars().filter(|letter| letter.is_alphabetic()).count() > 1;
    let is_in_view = |drawn: &&Drawn| drawn.clip.y_range().contains(drawn.rect.center().y);
    let visible: Vec<_> = harness.texts.iter().filter(has_words).filter(is_in_view).collect();
    let is_cut = |drawn: &&&Drawn| {
        drawn.is_elided || drawn.rect.left() < drawn.clip.left() - 1.0 || drawn.rect.right() > drawn.clip.right() + 1.0
    };
    let cut = visible.iter().filter(is_cut).map(|drawn| format!("cut: {}", drawn.text));
    let pairs = visible.iter().enumerate().flat_map(|(index, a)| visible[..index].iter().map(move |b| (a, b)));
    let shown = |drawn: &Drawn| drawn.rect.intersect(drawn.clip).shrink(2.0);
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
                } else if mode == Mode::Play {
                    harness.act(Action::Map);
                    harness.frames(3);
                }
                all.extend(misfits(&harness));
            }
        }
    }
    assert!(all.is_empty(), "{all:#?}");
}

#[test]
fn the_voice_and_the_look_are_kept_and_settings_of_version_2_open() {
    let store = Store::in_memory();
    let mut harness = launch_on(&store);
    let jargon = |harness: &Harness| ["Forward mode", "Reserved", "S ≤"].map(|term| harness.find(term).is_some());
    assert_eq!((jargon(&harness), harness.single::<DrawSettings>().scenery), ([false; 3], Some(Scenery::Castle)));
    harness.click("Rules and formulas");
    harness.press(Key::Y);
    let mut harness = launch_on(&store);
    harness.frames(2);
    assert_eq!((jargon(&harness), harness.single::<DrawSettings>().scenery), ([true; 3], None));

    store.write("settings.ron", include_str!("../../tests/fixtures/store/settings-2.ron")).unwrap();
    let settings = Harness::launch(Launch::default(), store).resource::<Settings>().clone();
    assert_eq!((settings.voice, settings.diagram, settings.volume, settings.muted), (Voice::Paper, true, 0.25, true));
}

#[test]
fn the_desktop_copies_links_without_a_site_and_leads_them_to_one_that_it_was_told() {
    let store = Store::in_memory();
    let mut harness = launch_on(&store);
    harness.press_with(egui::Modifiers::COMMAND, Key::K);
    harness.frames(2);
    assert!(harness.find("pasted into Gridrover").is_some() && !harness.has::<Dialog>());
    harness.act(Action::Settings);
    harness.frames(2);
    harness.click("https://…");
    harness.input(vec![egui::Event::Text("school.example/gridrover/".into())]);
    harness.frames(2);
    let link =
        |store| Harness::launch(Launch::default(), store).run(|site: super::panels::site::Site| site.link("a=b"));
    assert_eq!(link(store.clone()).unwrap(), "https://school.example/gridrover/#a=b");
    store.write("settings.ron", include_str!("../../tests/fixtures/store/settings-3.ron")).unwrap();
    assert_eq!(link(store).unwrap(), "https://school.example/gridrover/#a=b");
}

#[test]
fn the_welcome_shows_a_robot_at_work_and_leads_on() {
    for (button, mode) in
        [("Be the robot", Mode::Play), ("Learn how", Mode::Learn), ("Draw a room", Mode::Edit), ("Garden", Mode::Watch)]
    {
        let mut harness = Harness::launch(Launch { shows_welcome: true, ..Launch::default() }, Store::in_memory());
        harness.frames(4);
        assert!(harness.playhead().is_playing() && harness.playhead().step() > 50 && misfits(&harness).is_empty());
        assert_eq!(harness.single::<DrawSettings>().scenery, Some(Scenery::Flat));
        harness.click(button);
        assert!(harness.mode() == mode && harness.find("This robot sees only").is_none(), "{button}");
    }
}

#[test]
fn the_first_race_s_robots_part_ways_at_once() {
    let mut harness = Harness::new();
    harness.press(Key::Num2);
    let openings = harness
        .run(|robots: Robots| robots.iter().map(|robot| robot.timeline.moves()[..5].to_vec()).collect::<BTreeSet<_>>());
    assert_eq!(openings.len(), 4);
    harness.run_to_end();
    assert!(harness.find("Rover wins!").is_some());
    let coloured = harness.run(|stage: Stage| {
        let colour = super::panels::verdict::of_race(&stage)?.winner?;
        Some(stage.robots.iter().find(|robot| robot.colour == colour)?.driver.id().to_owned())
    });
    assert_eq!(coloured.as_deref(), Some("rover"));
}

#[test]
fn a_drawn_room_is_scored() {
    let mut harness = Harness::new();
    let level = Level::new("", rectangle(3, 2).plan());
    harness.trigger(super::scene::EditLevel { level, origin: None });
    pick(&mut harness, &DFS);
    harness.act(Action::Watch);
    harness.run_to_end();
    harness.until(|harness| harness.find("You tricked it into 4 extra steps").is_some());
}

#[test]
fn a_battery_is_switched_on_over_the_room_and_takes_the_bounds_away() {
    let mut harness = Harness::new();
    harness.resource_mut::<Settings>().voice = Voice::Paper;
    harness.show_room(&rectangle(6, 6));
    harness.frames(3);
    assert!(harness.find("2C − 2").is_some() && harness.find("Way home:").is_none());
    harness.click("Battery");
    harness.click("Robot has a battery");
    harness.frames(3);
    harness.run_to_end();
    assert!(harness.find("Steps left: 30").is_some() && harness.find("Trip 2").is_some());
    assert!(harness.find("2C − 2").is_none());
}

#[test]
fn each_of_several_files_is_opened_or_named() {
    use super::files::library::Library;
    use super::files::scripts::OwnScript;

    let store = Store::in_memory();
    let mut harness = launch_on(&store);
    let files = [
        ("a.py", "# a"),
        ("one.ron", "(version: 1, rows: [\">.\"])"),
        ("tour.ron", include_str!("../../tests/fixtures/tours/square.ron")),
        ("week.ron", include_str!("../../tests/fixtures/homework/teacher.ron")),
        ("b.py", "# b"),
        ("alike.ron", "(version: 1, author: \"Other\", rows: [\">.\"])"),
        ("two.txt", ">..\n...\n"),
    ];
    let files = files.map(|(name, text)| (name.into(), text.into()));
    harness.resource::<Inbox>().post(Arrival::Open(IncomingFiles::Bytes(files.into())));
    harness.frames(20);
    assert!(harness.find("tour.ron: only one tour").is_some());
    let rooms: Vec<_> = harness.resource::<Library>().0.iter().map(|(_, level)| level.name.clone()).collect();
    assert_eq!(rooms, ["alike", "one", "two"]);
    let scripts = harness.run(|all: Query<&OwnScript>| all.iter().map(|own| own.name.clone()).collect::<BTreeSet<_>>());
    assert!(scripts.contains("a") && scripts.contains("b") && store.list("homework").len() == 1);
    assert_eq!(harness.resource::<ChosenLevel>().name("en"), "two");
}

#[test]
fn the_editor_keeps_the_strategy_that_was_being_watched() {
    let mut harness = Harness::launch(Launch { shows_welcome: true, ..Launch::default() }, Store::in_memory());
    harness.frames(3);
    for action in [Action::Edit, Action::Watch] {
        harness.act(action);
        harness.frames(5);
        assert_eq!(
            harness.run(|chosen: Res<crate::app::scene::ChosenStrategy>| chosen.on(Lattice::Square).id().to_owned()),
            "rover"
        );
    }
}

#[test]
fn a_problem_leaves_the_title_free_and_goes_when_the_user_moves_on() {
    let mut harness = Harness::new();
    harness.command(|commands| commands.warn("this is wrong".into()));
    harness.frames(400);
    let title = harness.find("Gallery").unwrap().rect;
    assert!(harness.find("This is wrong").unwrap().rect.top() > title.bottom());
    harness.act(Action::Race);
    harness.frames(2);
    assert!(harness.find("This is wrong").is_none());
}
