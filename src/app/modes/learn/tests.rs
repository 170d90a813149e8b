use std::collections::BTreeSet;

use bevy_egui::egui::{Event, Key, Modifiers};

use super::figures::Figures;
use super::*;
use crate::app::Launch;
use crate::app::harness::Harness;
use crate::app::platform::Store;
use crate::app::sim::Robots;
use crate::app::tests::misfits;

fn learning(language: &'static str, store: Store) -> Harness {
    Harness::launch(Launch { mode: Mode::Learn, language: Some(language), ..Launch::default() }, store)
}

fn settle(harness: &mut Harness) {
    harness.frames(1);
    harness.until(|harness| {
        !harness.is_searching() && (harness.run(|robots: Robots| robots.have_ended()) || harness.is_steered())
    });
    harness.frames(2);
}

fn turn_to(harness: &mut Harness, id: &str) {
    let lessons = &harness.resource::<Course>().lessons;
    let place = lessons
        .iter()
        .enumerate()
        .find_map(|(index, shelved)| Some([index, shelved.lesson.slides.iter().position(|slide| slide.id == id)?]));
    harness.resource_mut::<Course>().go_to(place.unwrap());
    settle(harness);
}

#[test]
fn a_clicker_walks_every_slide_of_every_lesson_and_all_of_it_fits() {
    let course = Lesson::course();
    let slides: Vec<_> = course.iter().flat_map(|lesson| &lesson.slides).collect();
    assert_eq!(
        course.len(),
        std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/assets/lessons")).unwrap().count()
    );
    course.iter().for_each(|lesson| _ = Lesson::read(&lesson.id, crate::formats::to_ron(lesson).as_bytes()).unwrap());
    let mut problems = BTreeSet::new();
    for (language, is_presenting) in crate::i18n::languages().flat_map(|language| [(language, false), (language, true)])
    {
        let mut harness = learning(language, Store::in_memory());
        harness.size = vec2(1024.0, 640.0);
        if is_presenting {
            harness.press(Key::P);
        }
        for &slide in &slides {
            settle(&mut harness);
            assert_eq!(harness.resource::<Course>().slide(), slide);
            if let Some(question) = &slide.question {
                let question = question.clone();
                let options = harness.run(move |figures: Figures| figures.options(&question, language));
                assert!(
                    options.len() >= 2 && options.iter().filter(|(_, is_right)| *is_right).count() == 1,
                    "{}: {options:?}",
                    slide.id
                );
                assert_eq!(harness.playhead().step(), 0);
                harness.press(Key::PageDown);
            }
            while harness.is_steered() {
                harness.follow_hint();
            }
            settle(&mut harness);
            let figures = harness.run(move |figures: Figures| figures.all(language));
            let has_answer = slide.question.is_some() || slide.scene.is_played();
            for text in
                [slide.text(language, &figures)].into_iter().chain(has_answer.then(|| slide.answer(language, &figures)))
            {
                assert!(!text.is_empty() && !text.contains(['…', '{']), "{}: {text}", slide.id);
                let drawn = harness.texts.iter().find(|drawn| drawn.text == text);
                problems.extend(
                    drawn
                        .is_none_or(|drawn| !drawn.clip.contains_rect(drawn.rect))
                        .then(|| format!("too long: {language} {}", slide.id)),
                );
            }
            assert!(harness.run(|robots: Robots| robots.iter().all(|robot| robot.total().is_some())), "{}", slide.id);
            problems.extend(misfits(&harness));
            harness.press(Key::PageDown);
        }
    }
    assert!(problems.is_empty(), "{problems:#?}");
}

#[test]
fn the_scenes_bear_out_what_their_slides_say() {
    let mut harness = learning("en", Store::in_memory());
    let less = std::cmp::Ordering::Less;
    let equal = std::cmp::Ordering::Equal;
    for (id, left, relation, right) in [
        ("tour", "cells", less, "steps"),
        ("ratio", "steps2", less, "steps"),
        ("thin", "optimum", equal, "twice"),
        ("thick", "optimum", equal, "cells"),
        ("dfs", "steps", equal, "twice"),
        ("two", "optimum", less, "steps"),
        ("shortcut", "steps", less, "steps2"),
        ("smart-bound", "steps", equal, "bound"),
        ("four-thirds", "steps2", equal, "cells"),
        ("straw-man", "steps2", less, "steps"),
        ("blocks", "optimum", less, "steps"),
        ("holes", "simple_bound", less, "steps"),
        ("explore-bound", "steps", equal, "bound"),
        ("cubes", "steps", less, "twice"),
    ] {
        turn_to(&mut harness, id);
        let [a, b] = [left, right].map(|name| harness.run(move |figures: Figures| figures.count(name).unwrap()));
        assert_eq!(a.cmp(&b), relation, "{id}: {left} {a}, {right} {b}");
    }
    for (id, rule) in [("type-one", "split"), ("type-two", "split-in-order")] {
        turn_to(&mut harness, id);
        harness.until(|harness| harness.playhead().is_resting());
        let step = harness.playhead().step();
        assert_eq!(harness.run(move |robots: Robots| robots.lead().unwrap().timeline.rule(step).unwrap().id), rule);
    }
}

#[test]
fn a_presenter_edits_the_room_and_returns_to_the_slide() {
    let mut harness = learning("en", Store::in_memory());
    turn_to(&mut harness, "thick");
    harness.press(Key::E);
    assert_eq!(harness.mode(), Mode::Edit);
    harness.show_room(&crate::testing::rectangle(4, 2));
    harness.press(Key::E);
    settle(&mut harness);
    assert!(harness.find("Again C = 8,").is_some());
    harness.press(Key::B);
    settle(&mut harness);
    assert!(harness.find("Again C = 36,").is_some());

    // A detour that ends elsewhere leaves the slide its own room.
    [Key::E, Key::Num1].into_iter().for_each(|key| harness.press(key));
    harness.show_room(&crate::testing::rectangle(4, 2));
    harness.press(Key::Num6);
    settle(&mut harness);
    assert!(harness.find("Again C = 36,").is_some());
}

#[test]
fn a_captured_slide_is_there_after_a_restart() {
    let store = Store::in_memory();
    let mut launch = Launch::default();
    launch.pause_at(Some(7));
    let mut harness = Harness::launch(launch, store.clone());
    harness.press(Key::L);
    harness.press_with(Modifiers::COMMAND, Key::D);
    harness.frames(2);
    harness.input(vec![Event::Text("Look <here>".into())]);
    harness.click("Add the slide");

    let mut harness = learning("en", store);
    harness.click("My lesson");
    assert!(harness.find("Look <here>").is_some());
    assert!(harness.playhead().step() == 7 && harness.resource::<ViewSettings>().overlays.layers);
}

#[test]
fn a_lesson_of_the_first_release_opens_and_a_bad_one_names_its_slide() {
    let mut harness = Harness::new();
    let text = include_str!("../../../../tests/fixtures/store/lesson.ron");
    harness.trigger(LessonFile { name: "lesson.ron".into(), bytes: text.into() });
    settle(&mut harness);
    assert!(harness.find("These 6 cells take 10 steps.").is_some());
    assert_eq!(harness.resource::<Course>().lesson().id, "");
    let error =
        Lesson::read("a.ron", text.replace("\"rover\"", "\"python3 evil.py\"").as_bytes()).unwrap_err().to_string();
    assert!(error.starts_with("a.ron: slide 2: there is no strategy"), "{error}");
}

#[test]
fn editing_a_slide_picks_no_strategy_for_other_levels() {
    let mut harness = learning("en", Store::in_memory());
    turn_to(&mut harness, "dfs");
    [Key::E, Key::Num1].into_iter().for_each(|key| harness.press(key));
    assert_eq!(harness.driver_id(), "dfs");
    harness.trigger(crate::app::scene::OpenLevel(crate::app::sim::LoadedLevel::showpiece()));
    assert_eq!(harness.driver_id(), crate::levels::all()[0].strategy.id);
}
