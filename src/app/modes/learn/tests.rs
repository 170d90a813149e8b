use std::collections::BTreeSet;

use bevy_egui::egui::{Event, Key, Modifiers};

use super::clicker::Press;
use super::figures::{Figures, FiguresOnStage};
use super::marks::Mark;
use super::pointer::Tallies;
use super::slide::{Beat, Question, Slide};
use super::*;
use crate::app::Launch;
use crate::app::files::LessonFile;
use crate::app::harness::Harness;
use crate::app::platform::Store;
use crate::app::render::effects::{Badge, Marker};
use crate::app::render::{Picking, RoomViews};
use crate::app::sim::{Lane, Moment, Robots, Stage};
use crate::app::tests::misfits;
use crate::app::ui::settings::{Chrome, Settings};

fn learning(language: &'static str, store: Store) -> Harness {
    let mut harness =
        Harness::launch(Launch { mode: Mode::Learn, language: Some(language), ..Launch::default() }, store);
    harness.resource_mut::<Settings>().reduced_motion = true;
    harness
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

/// Presses the clicker until the playhead is at this beat.
fn click_to(harness: &mut Harness, beat: Beat) {
    for _ in 0..20 {
        let course = harness.resource::<Course>();
        if course.beat() == beat && course.has_arrived {
            return harness.frames(1);
        }
        harness.press(Key::PageDown);
    }
    panic!("the clicker never gets to {beat:?}");
}

fn figures(harness: &mut Harness) -> Figures {
    harness.run(|figures: FiguresOnStage| figures.get())
}

fn tallies(harness: &Harness) -> Vec<String> {
    harness.resource::<Tallies>().0.iter().map(|(_, tally)| tally.to_string()).collect()
}

/// What is wrong with how the slide on show is worded and laid out, at each of its beats.
fn walk_slide(harness: &mut Harness, slide: &Slide, language: &str) -> BTreeSet<String> {
    let mut problems = BTreeSet::new();
    settle(harness);
    assert_eq!(harness.resource::<Course>().slide(), slide);
    while harness.is_steered() {
        harness.follow_hint();
    }
    for beat in slide.beats() {
        if slide.scene.is_played() {
            harness.until(|harness| harness.resource::<Course>().has_arrived);
            settle(harness);
        } else if beat != Beat::Ending || slide.has_ending_to_show() {
            click_to(harness, beat);
        } else if harness.resource::<Course>().beat() != beat {
            harness.press(Key::PageDown);
        }
        let figures = figures(harness);
        let quotes = figures.quotes(language);
        let options = figures.options(slide, language);
        let is_sound = options.len() >= 2 && options.iter().filter(|(_, is_right)| *is_right).count() == 1;
        assert!(slide.question.is_none() || is_sound && !figures.asks_unproven(slide), "{}: {options:?}", slide.id);
        let latest = match beat {
            Beat::Stop(index) => slide.say(&slide.stops[index].text, language, &quotes),
            Beat::Question => options[0].0.clone(),
            Beat::Ending => slide.answer(language, &quotes),
        };
        let text = slide.text(language, &quotes);
        assert!(!text.is_empty() && figures.robots.iter().all(|(_, total)| total.is_some()), "{}", slide.id);
        for line in text.lines().chain(latest.lines()).map(|line| line.trim_start_matches("- ")) {
            assert!(!line.contains(['…', '{', '≤']) && !line.starts_with('.'), "{}: {line}", slide.id);
            let is_whole = harness
                .texts
                .iter()
                .any(|drawn| drawn.text == line.replace('\u{a0}', " ") && drawn.clip.contains_rect(drawn.rect));
            problems.extend((!is_whole).then(|| format!("too long: {language} {} {beat:?}", slide.id)));
        }
        problems.extend(misfits(harness).into_iter().map(|misfit| format!("{}: {misfit}", slide.id)));
    }
    problems
}

#[test]
fn a_clicker_walks_every_slide_of_every_lesson_and_all_of_it_fits() {
    let course = Lesson::course();
    assert_eq!(
        course.len(),
        std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/assets/lessons")).unwrap().count()
    );
    let mut problems = BTreeSet::new();
    for (language, is_presenting) in crate::i18n::languages().flat_map(|language| [(language, false), (language, true)])
    {
        let mut harness = learning(language, Store::in_memory());
        harness.size = vec2(1024.0, 640.0);
        if is_presenting {
            harness.resource_mut::<Settings>().ui_scale = 1.5;
            harness.press(Key::F5);
        }
        for slide in course.iter().flat_map(|lesson| &lesson.slides) {
            problems.extend(walk_slide(&mut harness, slide, language));
            if harness.resource::<Course>().next_press().is_none() && slide.id == "school-recap" {
                harness.resource_mut::<Course>().go_to([1, 0]);
            } else {
                harness.press(Key::PageDown);
            }
        }
    }
    assert!(problems.is_empty(), "{problems:#?}");
}

#[test]
fn every_lesson_is_sound_and_has_a_question_a_recap_and_a_plan_of_one_page() {
    let course = Lesson::course();
    assert_eq!((course[0].id.as_str(), course[0].minutes(), course[0].slides.len()), ("school", 45, 10));
    assert!(course[0].slides[0].scene.is_played());
    for (lesson, language) in
        course.iter().flat_map(|lesson| crate::i18n::languages().map(move |language| (lesson, language)))
    {
        assert!(lesson.slides.iter().any(|slide| slide.question.is_some()), "{}", lesson.id);
        assert!(lesson.slides.last().unwrap().id.ends_with("recap"));
        let plan = lesson.plan(language);
        assert!(plan.rows.iter().all(|row| !(row.notes.clone() + &row.answer).contains(['…', '{'])), "{}", lesson.id);
        crate::export::render_plan(&plan, crate::export::Kind::Svg).unwrap();
        // A teacher's copy says the same.
        let copy = Lesson::read(&lesson.id, crate::formats::to_ron(&lesson.spelt_out(language)).as_bytes()).unwrap();
        assert!(!crate::formats::to_ron(&copy).contains("\".first\""));
        if lesson.plain {
            let words = |plan: &crate::export::LessonPlan| {
                plan.rows.iter().map(|row| row.notes.clone() + &row.answer).collect::<Vec<_>>()
            };
            assert_eq!(words(&copy.plan(language)), words(&plan));
        }
    }
}

#[test]
fn the_scenes_bear_out_what_their_slides_say() {
    let mut harness = learning("en", Store::in_memory());
    let less = std::cmp::Ordering::Less;
    let equal = std::cmp::Ordering::Equal;
    for (id, left, relation, right) in [
        ("fewest", "optimum", equal, "cells"),
        ("online", "steps2", less, "steps"),
        ("cut-off", "steps", less, "steps2"),
        ("tour", "cells", less, "steps"),
        ("ratio", "steps2", less, "steps"),
        ("thin", "optimum", equal, "twice"),
        ("thick", "optimum", equal, "cells"),
        ("dfs", "steps", equal, "twice"),
        ("two", "optimum", less, "steps"),
        ("shortcut", "steps", less, "steps2"),
        ("split", "steps", less, "steps2"),
        ("smart-bound", "steps", equal, "bound"),
        ("four-thirds", "steps2", equal, "cells"),
        ("straw-man", "steps2", less, "steps"),
        ("blocks", "optimum", less, "steps"),
        ("holes", "simple_bound", less, "steps"),
        ("explore-bound", "steps", equal, "bound"),
        ("cubes", "steps", less, "twice"),
    ] {
        turn_to(&mut harness, id);
        let [a, b] = [left, right].map(|name| figures(&mut harness).count(name).unwrap());
        assert_eq!(a.cmp(&b), relation, "{id}: {left} {a}, {right} {b}");
    }
    for id in ["trap", "two-cases"] {
        turn_to(&mut harness, id);
        let [a, b, c, d] =
            ["steps", "steps2", "steps3", "steps4"].map(|name| figures(&mut harness).count(name).unwrap());
        assert_eq!([2 * b - a, 2 * d - c], [4, 8], "{id}");
    }
    for (id, rule, parts) in [
        ("cut-off", "split", 2),
        ("split", "split", 2),
        ("type-one", "split", 2),
        ("type-two", "split-in-order", 2),
        ("type-three", "split", 2),
        ("holes", "advance", 1),
        ("division", "division", 0),
    ] {
        turn_to(&mut harness, id);
        click_to(&mut harness, Beat::Stop(0));
        let step = harness.playhead().step();
        let fired = harness.run(move |robots: Robots| robots.lead().unwrap().timeline.rule(step).unwrap().id);
        assert_eq!((fired, tallies(&harness).len()), (rule, parts), "{id}");
    }
}

#[test]
fn the_picture_counts_what_the_measures_say() {
    let mut harness = learning("en", Store::in_memory());
    for (id, beat, counted, badges) in [
        ("tour", Beat::Stop(0), &["Cells: C = 20"][..], 20),
        ("thin", Beat::Stop(0), &["Edges: E = 74"], 74),
        ("layers", Beat::Stop(0), &["Layers: 5"], 124),
        ("layers", Beat::Stop(1), &["Edges: E = 48"], 48),
        ("layers", Beat::Stop(2), &["Edges of the 1-offset: 40"], 40),
        ("layers", Beat::Stop(3), &["Edges of the 2-offset: 32"], 32),
        ("sinuosity", Beat::Stop(0), &["W = 2 + 2 + 2 = 6"], 9),
        ("dfs", Beat::Ending, &["Edges of the tree: 18", "Walked twice: 18"], 18),
        ("online", Beat::Stop(0), &["Wasted steps: 4"], 4),
    ] {
        turn_to(&mut harness, id);
        click_to(&mut harness, beat);
        assert_eq!(tallies(&harness), counted, "{id}");
        assert_eq!(harness.run(|badges: Query<&Badge>| badges.iter().count()), badges, "{id}");
    }
    harness.press(Key::Num1);
    assert!(!harness.has::<Badge>());
}

#[test]
fn an_answer_waits_until_the_robot_has_walked() {
    let mut harness = learning("en", Store::in_memory());
    turn_to(&mut harness, "smart-bound");
    click_to(&mut harness, Beat::Question);
    let steps = figures(&mut harness).count("steps").unwrap();
    let is_told = |harness: &Harness| {
        ["the bound is tight", icon::CHECK_CIRCLE, &format!("/ {steps}")].map(|part| harness.find(part).is_some())
    };
    harness.click(&steps.to_string());
    harness.until(|harness| {
        assert!(harness.playhead().step() == steps || is_told(harness) == [false; 3]);
        harness.playhead().step() == steps
    });
    harness.frames(1);
    assert_eq!(is_told(&harness), [true; 3]);
    harness.press(Key::PageUp);
    assert_eq!((is_told(&harness), harness.playhead().step()), ([false; 3], 0));
    // Whoever plays past the question gets the answer all the same.
    harness.run_to_end();
    assert_eq!(is_told(&harness), [true; 3]);
}

#[test]
fn one_press_too_many_is_undone_by_one_back() {
    let mut harness = learning("en", Store::in_memory());
    while harness.is_steered() {
        harness.follow_hint();
    }
    let moves = harness.moves();
    [Key::PageDown, Key::PageUp].into_iter().for_each(|key| harness.press(key));
    settle(&mut harness);
    assert!(harness.moves() == moves && harness.find("You took").is_some());
    harness.act(Action::ResetSlide);
    assert!(harness.moves().is_empty());
    turn_to(&mut harness, "cut-off");
    harness.press(Key::PageUp);
    settle(&mut harness);
    assert!(harness.find("each walked twice").is_some());
}

#[test]
fn a_tour_that_is_not_proven_is_not_called_the_shortest() {
    let question = Question::Number { figure: "optimum".into(), others: ["cells", "steps"].map(String::from).into() };
    let slide = Slide { question: Some(question), ..Slide::default() };
    let robots = vec![(Driver::Player, Some(120))];
    let mut figures = Figures { cells: Some(100), robots, shortest: Some([100, 104]), ..Figures::default() };
    assert_eq!(figures.options(&slide, "en"), [("≤\u{202f}104".into(), true), ("120".into(), false)]);
    assert_eq!(figures.quotes("en").fill_text("{optimum} {ratio}"), "≤\u{202f}104 ≥\u{202f}1.15");
    figures.shortest = Some([104; 2]);
    assert_eq!(figures.options(&slide, "en"), [("100".into(), false), ("104".into(), true), ("120".into(), false)]);
}

#[test]
fn the_robot_with_the_map_knows_the_room_from_the_start() {
    let mut harness = learning("en", Store::in_memory());
    turn_to(&mut harness, "online");
    harness.seek(1);
    let far_cell = |lane| move |views: RoomViews| views.of(Lane(lane)).unwrap().look(Cell::new(7, 2)).sensed > 0.0;
    assert_eq!([0, 1].map(|lane| harness.run(far_cell(lane))), [false, true]);
    turn_to(&mut harness, "thick");
    assert!(harness.find("On the map").is_some() && harness.find("Unknown").is_none());
}

#[test]
fn a_split_cell_shows_round_the_robot_that_stands_on_it() {
    let mut harness = learning("en", Store::in_memory());
    turn_to(&mut harness, "shortcut");
    assert!(!harness.has::<Marker>());
    harness.press(Key::Num1);
    harness.trigger(crate::app::scene::OpenLevel(
        crate::app::sim::LoadedLevel::built_in(crate::levels::find("split-cell").unwrap()).unwrap(),
    ));
    for (step, is_framed) in [(21, false), (22, true), (23, false)] {
        harness.seek(step);
        harness.frames(1);
        assert_eq!(harness.has::<Marker>(), is_framed, "{step}");
    }
}

#[test]
fn a_player_who_is_back_too_early_hears_why_the_corridor_stays_open() {
    let mut harness = learning("en", Store::in_memory());
    turn_to(&mut harness, "trickster");
    [Key::D, Key::D, Key::A, Key::A].into_iter().for_each(|key| harness.press(key));
    assert!(harness.find("I have built 5 of my 14 cells").is_some());
    harness.press(Key::A);
    assert!(harness.find("the ends stay open").is_some());
}

#[test]
fn the_camera_keeps_up_with_the_adversary() {
    let mut harness = learning("en", Store::in_memory());
    harness.resource_mut::<Settings>().reduced_motion = false;
    turn_to(&mut harness, "blocks");
    harness.frames(20);
    harness.press(Key::PageDown);
    harness.until(|harness| {
        harness.run(|stage: Stage, picking: Picking| {
            let [low, high] = stage.contest().unwrap().extent(stage.step()).unwrap();
            let projection = picking.projection(Lane(0)).unwrap();
            let corners = Lattice::Square.extent(low, high).map(|corner| projection.on_screen(corner));
            assert!(corners.iter().all(|&corner| projection.rect.contains(corner)), "step {}", stage.step());
            stage.is_at_end()
        })
    });
}

#[test]
fn the_legend_keeps_every_colour_on_a_small_projector() {
    for (scale, is_presenting) in [(1.3, false), (1.3, true), (1.5, true)] {
        let mut harness = learning("en", Store::in_memory());
        harness.size = vec2(1024.0, 768.0);
        harness.resource_mut::<Settings>().ui_scale = scale;
        harness.press(if is_presenting { Key::F5 } else { Key::F });
        turn_to(&mut harness, "dfs");
        harness.run_to_end();
        assert!(harness.find("More often").is_some() && misfits(&harness).is_empty(), "{scale}");
    }
}

#[test]
fn a_clickers_other_keys_do_what_they_do_in_a_slide_program() {
    let mut harness = learning("en", Store::in_memory());
    let state = |harness: &Harness| {
        (harness.resource::<Course>().place[1], *harness.resource::<Chrome>() == Chrome::Presentation)
    };
    turn_to(&mut harness, "narrow");
    harness.press_with(Modifiers::SHIFT, Key::F5);
    harness.press(Key::F5);
    assert_eq!(state(&harness), (7, true));
    for (blanks, brings_back) in [(Key::B, Key::B), (Key::Period, Key::PageDown)] {
        harness.press(blanks);
        let step = harness.playhead().step();
        harness.frames(20);
        assert_eq!(harness.playhead().step(), step);
        harness.press(brings_back);
        assert!(harness.playhead().is_playing() && state(&harness) == (7, true));
    }
    harness.press(Key::Escape);
    assert_eq!(state(&harness), (7, false));
    harness.press(Key::F5);
    assert_eq!(state(&harness), (0, true));
}

#[test]
fn a_teacher_copies_a_lesson_and_adds_a_stop_that_points_at_a_cell_and_an_edge() {
    let store = Store::in_memory();
    let mut harness = learning("en", store.clone());
    turn_to(&mut harness, "online");
    harness.click(icon::COPY);
    settle(&mut harness);
    harness.seek(5);
    let [cell, next] = [2, 3].map(|x| harness.place_of(Lattice::Square, Cell::new(x, 1)));
    harness.drag(&[cell]);
    harness.drag(&[cell.lerp(next, 0.5)]);
    harness.click(icon::MAP_PIN_PLUS);
    harness.input(vec![Event::Text("Of {cells}, this one".into())]);
    harness.click("Parts");
    harness.click("Save");

    let mut harness = learning("en", store);
    let own = harness.resource::<Course>().lessons.len() - 1;
    harness.resource_mut::<Course>().go_to([own, 3]);
    settle(&mut harness);
    harness.until(|harness| harness.playhead().is_resting());
    harness.frames(1);
    assert!(harness.playhead().step() == 5 && harness.find("Of 24, this one").is_some());
    let course = harness.resource::<Course>();
    assert_eq!(course.slide().stops[0].marks, [Mark::Cell(2, 1), Mark::Edge(2, 1, Dir::E), Mark::Parts]);
    assert_eq!((course.slide().stops[1].at, course.next_press()), (Moment::End, Some(Press::NextBeat)));
}

#[test]
fn a_lesson_of_the_second_version_opens_and_each_fault_is_named() {
    let text = include_str!("../../../../tests/fixtures/store/lesson-2.ron");
    let mut harness = learning("en", Store::in_memory());
    harness.trigger(LessonFile { name: "lesson.ron".into(), bytes: text.into() });
    for slide in Lesson::read("", text.as_bytes()).unwrap().slides {
        assert_eq!(walk_slide(&mut harness, &slide, "en"), BTreeSet::new());
        harness.press(Key::PageDown);
    }
    for (sound, faulty, cause) in [
        ("Cell(1, 0)", "Cell(9, 0)", "slide 1: a mark points at 9,0, which is outside the room"),
        ("Edge(0, 0, N)", "Edge(0, 0, NE)", "slide 1: the cell 0,0 has no side towards NE"),
        ("at: Step(0)", "at: End", "slide 1: the stops must stand in the order"),
        ("right: 2", "right: 3", "slide 1: a choice needs"),
        ("walk:EW", "walk:EE", "slide 2: move 2 goes E from 1,0 into a wall"),
        ("beside: (room: Drawn(", "beside: (room: Drawn(lattice: hex, ", "slide 2: rooms side by side"),
        ("offline: 6", "offline: 0", "slide 3: a chart needs"),
    ] {
        let error = Lesson::read("a.ron", text.replacen(sound, faulty, 1).as_bytes()).unwrap_err().to_string();
        assert!(error.starts_with(&format!("a.ron: {cause}")), "{error}");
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
    [Key::B, Key::B].into_iter().for_each(|key| harness.press(key));
    assert!(harness.find("Again C = 8,").is_some());
    harness.press_with(Modifiers::SHIFT, Key::R);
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
fn a_built_in_slide_of_the_first_release_becomes_todays() {
    let text =
        r#"(version: 1, slides: [(id: "split", scene: (room: Level("split-cell"), strategies: ["smart-dfs"]))])"#;
    assert_eq!(Lesson::read("", text.as_bytes()).unwrap().slides, Lesson::named("smart-dfs").unwrap().slides[1..2]);
}

#[test]
fn a_plan_holds_all_of_a_long_note_or_is_refused() {
    let plan = |words| {
        let slides = vec![Slide { notes: "word ".repeat(words) + "last", ..Slide::default() }];
        crate::export::render_plan(&Lesson { slides, ..Lesson::default() }.plan("en"), crate::export::Kind::Svg)
    };
    assert!(String::from_utf8(plan(400).unwrap()).unwrap().contains("last</text>"));
    assert_eq!(plan(40_000).unwrap_err().id(), "export-plan.too-long");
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
