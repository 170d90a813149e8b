mod museum;

use bevy::app::AppExit;
use bevy::ecs::message::Messages;
use bevy::prelude::{Assets, Image, Mesh};
use bevy::window::{FileDragAndDrop, Window, WindowCloseRequested};
use bevy_egui::egui::{Key, Modifiers};
use rand::RngExt;

use super::*;
use crate::adversaries::AdversaryKind;
use crate::app::Launch;
use crate::app::game::two_players::TwoPlayerGame;
use crate::app::harness::{FRAME, Harness, button};
use crate::app::platform::full_screen::is_full;
use crate::app::platform::{Arrival, Inbox, IncomingFiles, Store};
use crate::app::scene::UnsavedWork;
use crate::app::sim::Arrangement;
use crate::app::tests::misfits;

const FIXTURE: &str = include_str!("../../../../../tests/fixtures/store/kiosk.ron");

/// The files that the fixtures name.
fn fixture(name: &str) -> std::io::Result<Vec<u8>> {
    std::fs::read(format!("{}/tests/fixtures/{name}", env!("CARGO_MANIFEST_DIR")))
}

fn exhibit(file: Option<&str>) -> Harness {
    let exhibit = file.map(|text| ExhibitConfig::read("kiosk.ron", text.as_bytes(), &fixture).unwrap());
    Harness::launch(Launch { mode: Mode::Kiosk, exhibit, ..Launch::default() }, Store::in_memory())
}

fn language(harness: &mut Harness) -> &'static str {
    harness.run(|preferences: Preferences| preferences.language())
}

fn activity(harness: &mut Harness) -> Activity {
    harness.resource::<Exhibit>().activity
}

fn exits(harness: &mut Harness) -> usize {
    harness.resource_mut::<Messages<AppExit>>().drain().count()
}

#[test]
#[cfg(feature = "python")]
fn a_visitor_programs_with_the_arcade_panel_and_finds_the_tiles_again_behind_the_menu() {
    let mut harness = exhibit(None);
    harness.trigger(Activity::Program(0));
    // From the button that sends the robot, past the two languages, to the tiles.
    let keys = [Key::ArrowRight; 5].into_iter().chain([Key::Enter, Key::ArrowLeft, Key::ArrowLeft, Key::Enter]);
    keys.for_each(|key| harness.press(key));
    harness.trigger(Activity::Menu);
    harness.trigger(Activity::Program(0));
    harness.activate("Step north");
    harness.click("Send the robot");
    harness.until(|harness| harness.find("Next").is_some());
    assert_eq!(harness.moves(), [Dir::E, Dir::S, Dir::W, Dir::N]);
    assert_eq!(harness.run(|results: result::Results| results.get().map(|result| result.stars)), Some(3));
}

#[test]
fn a_touch_invites_and_idling_resets() {
    let mut harness = exhibit(Some(FIXTURE));
    harness.drag(&[pos2(600.0, 300.0)]);
    harness.click("Be the robot");
    harness.click("DE");
    assert_eq!((activity(&mut harness), language(&mut harness)), (Activity::Game(0), "de"));
    harness.frames((11.0 / FRAME.as_secs_f64()) as usize);
    assert_eq!((activity(&mut harness), language(&mut harness)), (Activity::Attract, "en"));
}

#[test]
fn left_alone_it_runs_through_its_playlist() {
    let mut harness = exhibit(Some(FIXTURE));
    harness.until(|harness| harness.resource::<Exhibit>().scene == 1);
    harness.until(|harness| harness.resource::<Exhibit>().scene == 0);
    assert_eq!(activity(&mut harness), Activity::Attract);
}

#[test]
fn only_the_operators_key_leads_out() {
    let mut harness = exhibit(None);
    for shortcut in Action::ALL.iter().map(|action| action.spec().shortcut) {
        harness.press_with(shortcut.modifiers, shortcut.logical_key);
    }
    harness.press(Key::Escape);
    let window = Entity::PLACEHOLDER;
    harness.world().write_message(WindowCloseRequested { window });
    let path_buf = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures/store/lesson.ron").into();
    harness.world().write_message(FileDragAndDrop::DroppedFile { window, path_buf });
    harness.frames(1);
    assert!(harness.mode() == Mode::Kiosk && !harness.has::<Dialog>() && exits(&mut harness) == 0);
    harness.press_with(Modifiers::COMMAND | Modifiers::SHIFT, Key::Q);
    assert_eq!(exits(&mut harness), 1);
}

#[test]
fn every_screen_fits_in_every_language() {
    let mut problems = std::collections::BTreeSet::new();
    for language in crate::i18n::languages() {
        let mut harness = exhibit(None);
        harness.size = vec2(1024.0, 640.0);
        harness.resource_mut::<Overrides>().language = Some(language);
        let visits = [
            Activity::Attract,
            Activity::Menu,
            Activity::Sketch,
            Activity::SketchTour,
            Activity::Build,
            Activity::SketchWalk,
            Activity::Puzzle(0),
            Activity::Puzzle(2),
            Activity::ForTwo(TwoPlayerGame::Race),
            Activity::ForTwo(TwoPlayerGame::BuildAndWalk),
            Activity::Duel(AdversaryKind::Corridor),
        ];
        for activity in visits.into_iter().chain((0..crate::challenge::exhibit().challenges.len()).map(Activity::Game))
        {
            harness.trigger(activity);
            harness.frames(4);
            problems.extend(misfits(&harness));
        }
    }
    assert!(problems.is_empty(), "{problems:#?}");
}

#[test]
fn a_bad_file_is_refused_with_its_cause() {
    ExhibitConfig::read("kiosk.ron", include_bytes!("../../../../../assets/kiosk.ron"), &fixture).unwrap();
    assert_eq!(ExhibitConfig::read("k.ron", FIXTURE.as_bytes(), &fixture).unwrap().language(), Some("de"));
    for (wrong, cause) in [
        ("language: \"xx\"", "no language “xx”"),
        ("idle_seconds: 0", "idle_seconds must be"),
        ("accent: \"reddish\"", "“reddish” is no colour"),
        ("title: {\"xx\": \"A\"}", "title: there is no language “xx”"),
        ("activities: [walk, draw, walk]", "none twice"),
        ("activities: [dance]", "line 1"),
        ("logo: \"lost.png\"", "lost.png"),
        ("logo: \"levels/square.txt\"", "levels/square.txt: this is no PNG"),
        ("games: [\"levels/cube.ron\"]", "levels/cube.ron: a room for visitors"),
        ("games: [\"packs/pack.ron\"]", "packs/pack.ron: challenge 6"),
        ("games: [\"packs/pack-2.ron\"]", "packs/pack-2.ron: the exhibit cannot offer a task"),
        ("showpieces: [\"store/settings.ron\"]", "store/settings.ron, line"),
        ("volume: 101", "volume must be"),
        ("playlist: [(room: Level(\"?\"))]", "scene 1"),
    ] {
        let error = ExhibitConfig::read("k.ron", format!("(version: 1, {wrong})").as_bytes(), &fixture)
            .err()
            .unwrap()
            .to_string();
        assert!(error.starts_with("k.ron") && error.contains(cause), "{error}");
    }
}

#[test]
fn a_thousand_scene_changes_under_random_input_leave_nothing_behind() {
    #[derive(Resource, Default)]
    struct Scenes(u64);
    let mut harness = exhibit(None);
    harness.app.init_resource::<Scenes>();
    harness.app.add_observer(|_: On<Add, Arrangement>, mut count: ResMut<Scenes>| count.0 += 1);
    let mut rng = crate::grid::seeded(7);
    let census = |harness: &mut Harness| {
        harness.trigger(Reset(0));
        harness.frames(5);
        let textures = harness.ctx.tex_manager().read().num_allocated();
        let assets = (harness.resource::<Assets<Mesh>>().len(), harness.resource::<Assets<Image>>().len());
        (harness.world().entities().count_spawned(), assets, textures, harness.ctx.data(egui::util::IdTypeMap::len))
    };
    let mut soak = |harness: &mut Harness, changes: u64| {
        let until = harness.resource::<Scenes>().0 + changes;
        while harness.resource::<Scenes>().0 < until {
            let mut point = |from: f32| pos2(rng.random_range(0.0..1280.0), rng.random_range(from..760.0));
            let anywhere = point(0.0);
            let further = point(0.0);
            let on_buttons = point(690.0);
            match rng.random_range(0..8) {
                0 => harness.drag(&[anywhere, further]),
                1 | 2 => harness.drag(&[on_buttons]),
                3 => harness.press(Key::ALL[rng.random_range(0..Key::ALL.len())]),
                4 => harness.press([Key::W, Key::A, Key::S, Key::D][rng.random_range(0..4)]),
                _ => harness.command(|commands| super::soak::change_scene(rng.random_range(0..999), commands)),
            }
            harness.frames(1);
        }
    };
    soak(&mut harness, 300);
    let before = census(&mut harness);
    soak(&mut harness, 1000);
    assert_eq!(census(&mut harness), before);
}

#[test]
fn the_sketch_stays_within_its_canvas_and_apart_from_the_document() {
    let mut harness = exhibit(None);
    harness.trigger(Activity::Sketch);
    harness.trigger(sketch::ClearSketch);
    let from = harness.place_of(Lattice::Square, Cell::new(6, 5));
    harness.input(vec![button(from, true), InputEvent::PointerMoved(pos2(2000.0, from.y))]);
    harness.frames(1);
    let grid = harness.resource::<Sketch>().plan().grid;
    assert_eq!((grid.size(), grid.free_count(), harness.resource::<UnsavedWork>().0), ([16, 10, 1], 10, false));
}

#[test]
fn it_stays_full_screen_on_a_smaller_display_and_keeps_no_dropped_file() {
    let mut harness = exhibit(None);
    harness.single::<Window>().resolution.set_physical_resolution(800, 600);
    harness.resource::<Inbox>().post(Arrival::Open(IncomingFiles::Bytes(vec![("room.txt".into(), ">.".into())])));
    harness.frames(2);
    assert!(is_full(&harness.single::<Window>()) && harness.resource::<Inbox>().take().is_empty());
    assert_eq!(harness.mode(), MODE);
}

#[test]
fn its_file_sets_the_volume_and_it_speaks_plainly() {
    let mut harness = exhibit(Some(include_str!("../../../../../tests/fixtures/store/kiosk-2.ron")));
    harness.resource_mut::<crate::app::ui::settings::Settings>().voice = Voice::Paper;
    let heard = harness.run(|preferences: Preferences| (preferences.volume(), preferences.voice()));
    assert_eq!(heard, (0.2, Voice::Plain));
}

#[test]
fn a_drag_out_of_the_drawn_room_adds_to_it_and_a_tap_takes_a_cell_away() {
    let mut harness = exhibit(None);
    harness.trigger(Activity::Sketch);
    let cells = |harness: &Harness| harness.resource::<Sketch>().plan().grid.free_count();
    let before = cells(&harness);
    let [inside, outside] = [6, 2].map(|x| harness.place_of(Lattice::Square, Cell::new(x, 4)));
    harness.drag(&[inside, inside.lerp(outside, 0.5), outside]);
    assert_eq!(cells(&harness), before + 3);
    for wanted in [before + 2, before + 3] {
        harness.drag(&[outside]);
        assert_eq!(cells(&harness), wanted);
    }
}

#[test]
fn arrows_and_one_button_work_all_of_it() {
    let mut harness = exhibit(None);
    let press = |harness: &mut Harness, keys: &str| {
        let all = [Key::ArrowLeft, Key::ArrowRight, Key::ArrowUp, Key::ArrowDown, Key::Enter];
        keys.chars().for_each(|key| harness.press(all["<>^vo".find(key).unwrap()]));
    };
    let await_text = |harness: &mut Harness, text: &str| harness.until(|harness| harness.find(text).is_some());

    press(&mut harness, "oo>>v<<^");
    await_text(&mut harness, "Three stars at first sight");
    press(&mut harness, "o");
    assert_eq!(activity(&mut harness), Activity::Game(1));
    press(&mut harness, "oo");
    assert!(harness.single::<crate::app::game::Helps>().hint.is_some());

    press(&mut harness, "o<<o>>o^^o^ovvvvvvvvvvvvo");
    assert_eq!(activity(&mut harness), Activity::SketchTour);
    await_text(&mut harness, "of them repeated");

    press(&mut harness, "<<o>>>>o>ovvvvvvvvo");
    assert!(activity(&mut harness) == Activity::Build && harness.resource::<Strokes>().has_built());
    await_text(&mut harness, "of them repeated");

    press(&mut harness, "<o<<o");
    assert_eq!((activity(&mut harness), language(&mut harness)), (Activity::Menu, "de"));
}

#[test]
fn a_scene_of_its_file_may_have_a_battery() {
    let mut harness = exhibit(Some(include_str!("../../../../../tests/fixtures/store/kiosk-3.ron")));
    harness.frames(3);
    assert_eq!(harness.run(|stage: crate::app::sim::Stage| stage.facts().unwrap().room.battery()), Some(120));
    assert!(harness.find("Way home:").is_some());
}
