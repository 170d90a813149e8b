mod tiles;

use bevy_egui::egui::{Event, Key, Modifiers};

use super::judging::Judgement;
use super::worst::SearchState;
use super::*;
use crate::app::Launch;
use crate::app::files::scripts::{OwnScript, Scripts};
use crate::app::harness::{Harness, button, touch};
use crate::app::panels::program::{self, MarkedLine};
use crate::app::platform::{Arrival, Egui, Inbox, IncomingFiles, Job, Store};
use crate::app::render::effects::{Badge, Marker};
use crate::app::sim::{Celebration, Robots, Stage};
use crate::app::tests::misfits;
use crate::app::ui::notices::Notices;
use crate::challenge::exercises;
use crate::scripts::tests::solution;
use crate::testing::room;

/// With an empty store, at the first exercise in Python.
fn opened(store: &Store, language: &'static str) -> Harness {
    let corridor = exercises().find("corridor").filter(|_| store.list("scripts").is_empty());
    let script = corridor.map(WantedScript::Exercise);
    let mut harness =
        Harness::launch(Launch { mode: MODE, language: Some(language), script, ..Launch::default() }, store.clone());
    harness.frames(3);
    harness
}

fn own(harness: &mut Harness) -> OwnScript {
    harness.run(|own: Single<&OwnScript, With<ChosenScript>>| own.clone())
}

fn key(key: Key, modifiers: Modifiers) -> Event {
    Event::Key { key, physical_key: None, pressed: true, repeat: false, modifiers }
}

/// Puts the text in place of all that is in the editor.
fn write(harness: &mut Harness, source: &str) {
    harness.drag(&[pos2(200.0, 400.0)]);
    harness.input(vec![key(Key::A, Modifiers::COMMAND), Event::Paste(source.into())]);
    harness.frames(2);
}

fn settle(harness: &mut Harness) {
    harness.until(|harness| !harness.has::<Job>() && harness.run(|robots: Robots| robots.have_ended()));
    harness.frames(3);
}

fn run(harness: &mut Harness) {
    harness.act(Action::RunScript);
    settle(harness);
}

fn open(harness: &mut Harness, name: &str, source: &str) {
    harness.resource::<Inbox>().post(Arrival::Open(IncomingFiles::Bytes(vec![(name.into(), source.into())])));
    harness.frames(4);
    settle(harness);
}

fn highlight(harness: &mut Harness) -> Option<MarkedLine> {
    harness.run(|stage: Stage, own: Single<&OwnScript, With<ChosenScript>>| program::highlight(&stage, &own.source))
}

fn names(harness: &mut Harness) -> Vec<String> {
    harness.run(|scripts: Scripts| scripts.written().iter().map(|(_, own)| own.name.clone()).collect::<Vec<_>>())
}

#[test]
fn keys_that_come_in_one_frame_are_typed_in_order_with_indentation_and_can_be_undone() {
    let mut harness = opened(&Store::in_memory(), "en");
    write(&mut harness, "x");
    harness.frames(30);
    let (text, enter) = (|text: &str| Event::Text(text.into()), key(Key::Enter, Modifiers::NONE));
    let back = key(Key::Backspace, Modifiers::NONE);
    harness.input(vec![
        back.clone(),
        text("while free(“ahead”):"),
        enter.clone(),
        text("move('ahead')"),
        enter,
        back,
        text("1"),
        key(Key::Enter, Modifiers::COMMAND),
    ]);
    harness.frames(8);
    let typed = "while free(\"ahead\"):\n    move('ahead')\n1";
    assert_eq!(own(&mut harness).source, typed);
    let on_stage = harness.run(|stage: Stage| running::script_on(&stage).map(|script| script.source.to_string()));
    assert_eq!(on_stage.unwrap(), typed);
    harness.press_with(Modifiers::COMMAND, Key::Z);
    assert_eq!(own(&mut harness).source, "x");
}

#[test]
fn keys_that_share_a_frame_with_the_click_before_them_and_with_what_leaves_the_editor_are_all_typed() {
    let click = |pos| vec![Event::PointerMoved(pos), button(pos, true), button(pos, false)];
    // Outside a text field, this key opens the level editor.
    let line = vec![key(Key::E, Modifiers::NONE), Event::Text("e".into()), key(Key::Enter, Modifiers::NONE)];
    for leave in [vec![key(Key::Escape, Modifiers::NONE)], click(pos2(740.0, 120.0))] {
        let mut harness = opened(&Store::in_memory(), "en");
        let select_all = vec![key(Key::A, Modifiers::COMMAND)];
        harness.input([click(pos2(200.0, 400.0)), select_all, line.clone(), line.clone(), leave].concat());
        harness.frames(10);
        assert_eq!(own(&mut harness).source, "e\ne\n");
        assert!(!harness.run(|egui: Res<Egui>| egui.text_edit_focused()));
    }
}

#[test]
fn a_function_from_the_list_is_typed_in_and_leaves_the_keys_with_the_editor() {
    let mut harness = opened(&Store::in_memory(), "en");
    write(&mut harness, "say(1)");
    harness.click("Functions");
    harness.click("exits()");
    harness.input(vec![Event::Text("!".into())]);
    harness.frames(1);
    assert_eq!(own(&mut harness).source, "say(1)\nexits()!");
}

#[test]
fn the_playhead_picks_the_line_the_words_and_the_marks() {
    let mut harness = opened(&Store::in_memory(), "en");
    harness.show_room(&room(">.."));
    let source = "print('on' + 'e')\nsay('wh' + 'y')\nmove('E')\npaint('red'); label(7)\nmove('E')\nmvoe('W')\n";
    open(&mut harness, "a.py", source);
    assert!(harness.find("Line 6: Python does not know the name “mvoe”. Did you mean move?").is_some());
    let mut at = |step| {
        harness.seek(step);
        harness.frames(2);
        let marks = harness.run(|badges: Query<&Badge>, markers: Query<&Marker>| {
            badges.iter().any(|badge| badge.text == "7") && !markers.is_empty()
        });
        let has_printed = harness.texts.iter().any(|drawn| drawn.text == "one");
        (highlight(&mut harness), has_printed, harness.find("line 3: “why”").is_some(), marks)
    };
    assert_eq!(at(0), (None, false, false, false));
    assert_eq!(at(1), (Some(MarkedLine::Move(3)), true, true, false));
    assert_eq!(at(2), (Some(MarkedLine::Error(6)), true, false, true));
    write(&mut harness, "pass");
    assert_eq!(highlight(&mut harness), None);
}

#[test]
fn an_exercise_is_judged_ranked_and_remembered() {
    let store = Store::in_memory();
    let mut harness = opened(&store, "en");
    assert!(store.list("scripts").is_empty());
    write(&mut harness, "for d in 'EEEEEWWWWW':\n    move(d)");
    run(&mut harness);
    assert!(harness.find("fails in room 2 of 24").is_some());
    harness.click("Show me that room");
    settle(&mut harness);
    assert!(harness.find("Room 2 of 24").is_some() && harness.find("runs into a wall").is_some());
    write(&mut harness, &solution("corridor"));
    run(&mut harness);
    assert!(harness.single::<Judgement>().is_success() && harness.find("Every built-in strategy takes").is_some());
    harness.click("Next exercise");
    assert_eq!(own(&mut harness).source, exercises().find("bends").unwrap().task.starter());
    harness.trigger(choosing::ChooseScript::Exercise("shortcuts".into()));
    run(&mut harness);
    let height = |name| harness.texts.iter().find(|drawn| drawn.text == name).unwrap().rect.top();
    assert!(["Rover", "SmartDFS", "Your script", "DFS"].map(height).is_sorted());
    assert!(harness.find("The goal is at most").is_some());

    let mut harness = opened(&store, "en");
    assert_eq!((own(&mut harness).source, own(&mut harness).solved_in.is_some()), (solution("corridor"), true));
    harness.click("15. The corridor");
    harness.click("Start this exercise again");
    assert_eq!(own(&mut harness).source, exercises().find("corridor").unwrap().task.starter());
    assert_eq!(names(&mut opened(&store, "en")), ["The corridor 2", "The corridor"]);
}

#[test]
fn no_script_is_lost_to_a_file_or_to_another_window() {
    let store = Store::in_memory();
    store.write("scripts/script.ron", include_str!("../../../../../tests/fixtures/store/script.ron")).unwrap();
    let [mut first, mut second] = [(); 2].map(|()| opened(&store, "en"));
    let stored = own(&mut first);
    assert_eq!((stored.exercise().unwrap().id.as_str(), stored.solved_in), ("maze", Some(9)));
    assert_eq!(stored.source, "move(\"E\")\n");
    write(&mut first, "1");
    // Before it has heard of the other's change.
    second.single::<OwnScript>().source = "2".into();
    second.frames(1);
    assert!(second.resource::<Notices>().0[0].text.to_string().contains("both are kept"));
    ["3", "4", "4"].iter().for_each(|source| open(&mut first, "a.py", source));
    let mut sources =
        opened(&store, "en").run(|all: Query<&OwnScript>| all.iter().map(|own| own.source.clone()).collect::<Vec<_>>());
    sources.sort();
    assert_eq!(sources, ["1", "2", "3", "4"]);
    first.click("a 2");
    first.click("Delete");
    first.click("Delete");
    assert_eq!(store.list("scripts").len(), 3);
}

#[test]
fn stop_ends_a_script_that_never_moves() {
    let mut harness = opened(&Store::in_memory(), "en");
    write(&mut harness, "while True: pass");
    harness.act(Action::RunScript);
    harness.act(Action::StopScript);
    settle(&mut harness);
    assert!(harness.find("You stopped the script").is_some());
}

#[test]
fn the_worst_room_shows_a_failure_or_races_the_shortest_tour() {
    let mut harness = opened(&Store::in_memory(), "en");
    let mut search = |source: &str| {
        open(&mut harness, "a.py", source);
        harness.click("Find my worst room");
        harness.until(|harness| matches!(*harness.single::<SearchState>(), SearchState::Done { .. }));
        harness.frames(3);
        settle(&mut harness);
        assert!(harness.find("Your worst room").is_some());
        harness.run(|robots: Robots| {
            robots.iter().map(|robot| (robot.driver.id().to_owned(), robot.total().is_some())).collect::<Vec<_>>()
        })
    };
    assert_eq!(search("move('ahead')"), [("script".into(), false)]);
    assert_eq!(search(&solution("anywhere")), [("script".into(), true), ("optimal".into(), true)]);
}

#[test]
fn a_script_races_and_duels_as_it_is_now() {
    let mut harness = opened(&Store::in_memory(), "en");
    open(&mut harness, "mine.py", "pass");
    for mode in [Mode::Race, Mode::Duel] {
        write(&mut harness, "pass");
        harness.run(move |scripts: Scripts, mut commands: Commands| {
            let drivers = vec![crate::app::sim::Driver::Script(scripts.written()[0].1.script())];
            let scene = crate::app::scene::Scene { drivers, ..Default::default() };
            commands.trigger(crate::app::scene::OpenScene { mode, scene });
        });
        harness.frames(3);
        harness.act(Action::Code);
        write(&mut harness, &solution("shortcuts"));
        harness.act(Action::for_mode(mode));
        harness.until(|harness| harness.run(|robots: Robots| robots.have_ended()));
        assert_eq!(harness.driver_id(), "script");
        assert!(harness.run(|robots: Robots| robots.focused().unwrap().total().is_some()));
        harness.act(Action::Code);
    }
}

#[test]
fn every_exercise_fits_the_smallest_window_in_every_language() {
    for language in crate::i18n::languages() {
        let mut harness = opened(&Store::in_memory(), language);
        harness.size = vec2(1024.0, 640.0);
        for exercise in &exercises().challenges {
            harness.trigger(choosing::ChooseScript::Exercise(exercise.id.clone()));
            exercise.hints.iter().for_each(|hint| assert!(hint.translated(language).is_some()));
            run(&mut harness);
            assert_eq!(misfits(&harness), [].into(), "{language}: {}", exercise.id);
        }
        for tab in ["code-tab.test", "code-tab.functions"] {
            harness.click(&phrase!(tab).say(language));
            assert_eq!(misfits(&harness), [].into(), "{language}: {tab}");
        }
    }
}

#[test]
fn an_endless_tour_leads_to_the_step_where_it_stops_finding_cells() {
    let mut harness = opened(&Store::in_memory(), "en");
    write(&mut harness, "while free('ahead'):\n    move('ahead')\nwhile free('back'):\n    move('back')");
    run(&mut harness);
    harness.click("Go to step 5");
    harness.until(|harness| harness.playhead().is_resting());
    assert_eq!(harness.playhead().step(), 5);
}

#[test]
fn one_room_of_an_unsolved_exercise_gets_no_celebration_and_a_late_print_is_explained() {
    let mut harness = opened(&Store::in_memory(), "en");
    for (source, is_glad) in [("for d in 'EEEEEWWWWW':\n    move(d)".into(), false), (solution("corridor"), true)] {
        write(&mut harness, &format!("{source}\nprint('done')"));
        run(&mut harness);
        harness.run_to_end();
        harness.frames(5);
        assert_eq!(harness.single::<Celebration>().0 > 0.0, is_glad);
        assert!(harness.find("a print after that does not run").is_some());
    }
}

#[test]
fn the_first_tap_places_the_cursor() {
    let store = Store::in_memory();
    store.write("scripts/script.ron", r#"(version: 1, name: "a", source: "one\ntwo\nsix")"#).unwrap();
    let mut harness = opened(&store, "en");
    let text = harness.find("one\ntwo").unwrap().rect;
    let place = pos2(text.left() + 200.0, text.center().y);
    harness.input(vec![touch(0, place), Event::PointerMoved(place), button(place, true)]);
    harness.input(vec![button(place, false)]);
    harness.frames(2);
    harness.input(vec![Event::Text("!".into())]);
    assert_eq!(own(&mut harness).source, "one\ntwo!\nsix");
}
