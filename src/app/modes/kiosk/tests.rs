use bevy::ecs::message::Messages;
use bevy_egui::egui::{Key, Modifiers};
use rand::RngExt;

use super::*;
use crate::app::Launch;
use crate::app::harness::{FRAME, Harness};
use crate::app::platform::Store;
use crate::app::settings;
use crate::app::sim::Arena;
use crate::app::tests::misfits;
use crate::app::ui::dialog;

const FIXTURE: &str = include_str!("../../../../tests/fixtures/store/kiosk.ron");

fn exhibit(file: Option<&str>) -> Harness {
    let kiosk_file = file.map(|text| ("kiosk.ron".into(), text.into()));
    Harness::launch(Launch { mode: Mode::Kiosk, kiosk_file, ..Launch::default() }, Store::in_memory())
}

fn activity(harness: &mut Harness) -> Activity {
    harness.world().resource::<Exhibit>().activity
}

fn exits(harness: &mut Harness) -> usize {
    harness.world().resource_mut::<Messages<AppExit>>().drain().count()
}

#[test]
fn a_touch_invites_and_idling_resets() {
    let mut harness = exhibit(Some(FIXTURE));
    harness.drag(&[pos2(600.0, 300.0)]);
    harness.click("Be the robot");
    harness.click("DE");
    assert_eq!((activity(&mut harness), settings::language(harness.world())), (Activity::Game(0), "de"));
    harness.frames((11.0 / FRAME.as_secs_f64()) as usize);
    assert_eq!((activity(&mut harness), settings::language(harness.world())), (Activity::Attract, "en"));
}

#[test]
fn left_alone_it_runs_through_its_playlist() {
    let mut harness = exhibit(Some(FIXTURE));
    harness.until(|world| world.resource::<Exhibit>().scene == 1);
    harness.until(|world| world.resource::<Exhibit>().scene == 0);
    assert_eq!(activity(&mut harness), Activity::Attract);
}

#[test]
fn only_the_operators_key_leads_out() {
    let mut harness = exhibit(None);
    for shortcut in Action::ALL.iter().map(|action| action.spec().shortcut) {
        harness.press_with(shortcut.modifiers, shortcut.logical_key);
    }
    harness.press(Key::Escape);
    assert!(Mode::of(harness.world()) == Mode::Kiosk && !dialog::is_open(harness.world()) && exits(&mut harness) == 0);
    harness.press_with(Modifiers::COMMAND | Modifiers::SHIFT, Key::Q);
    assert_eq!(exits(&mut harness), 1);
}

#[test]
fn every_screen_fits_in_every_language() {
    let mut problems = std::collections::BTreeSet::new();
    for language in crate::i18n::languages() {
        let mut harness = exhibit(None);
        harness.size = vec2(1024.0, 640.0);
        harness.world().resource_mut::<Setup>().language = Some(language);
        let visits =
            [Activity::Attract, Activity::Menu, Activity::Sketch, Activity::SketchTour, Activity::Duel(Kind::Corridor)];
        for activity in visits.into_iter().chain((0..GAMES.len()).map(Activity::Game)) {
            begin(harness.world(), activity);
            harness.frames(4);
            problems.extend(misfits(&harness));
        }
    }
    assert!(problems.is_empty(), "{problems:#?}");
}

#[test]
fn a_bad_file_is_refused_with_its_cause() {
    Config::read("kiosk.ron", include_bytes!("../../../../assets/kiosk.ron")).unwrap();
    assert_eq!(Config::read("k.ron", FIXTURE.as_bytes()).unwrap().language(), Some("de"));
    for (wrong, cause) in [
        ("language: \"xx\"", "no language “xx”"),
        ("idle_seconds: 0", "idle_seconds must be"),
        ("playlist: [(room: Level(\"?\"))]", "scene 1"),
    ] {
        let error = Config::read("k.ron", format!("(version: 1, {wrong})").as_bytes()).unwrap_err().to_string();
        assert!(error.starts_with("k.ron") && error.contains(cause), "{error}");
    }
}

#[test]
fn a_thousand_scene_changes_under_random_input_leave_nothing_behind() {
    let mut harness = exhibit(None);
    let mut rng = crate::grid::seeded(7);
    let census = |harness: &mut Harness| {
        reset(harness.world(), 0);
        harness.frames(5);
        let textures = harness.ctx.tex_manager().read().num_allocated();
        (harness.world().entities().count_spawned(), textures, harness.ctx.data(egui::util::IdTypeMap::len))
    };
    let mut soak = |harness: &mut Harness, changes: u64| {
        let until = harness.world().resource::<Arena>().serial + changes;
        while harness.world().resource::<Arena>().serial < until {
            let mut point = |from: f32| pos2(rng.random_range(0.0..1280.0), rng.random_range(from..760.0));
            let anywhere = point(0.0);
            let further = point(0.0);
            let on_buttons = point(690.0);
            match rng.random_range(0..8) {
                0 => harness.drag(&[anywhere, further]),
                1 | 2 => harness.drag(&[on_buttons]),
                3 => harness.press(Key::ALL[rng.random_range(0..Key::ALL.len())]),
                4 => harness.press([Key::W, Key::A, Key::S, Key::D][rng.random_range(0..4)]),
                _ => super::soak::change_scene(harness.world(), rng.random_range(0..999)),
            }
            harness.frames(1);
        }
    };
    soak(&mut harness, 300);
    let before = census(&mut harness);
    soak(&mut harness, 1000);
    assert_eq!(census(&mut harness), before);
}
