//! The built-in lessons: that they fit, and show what they say.

use super::*;
use crate::app::render::{MainPane, ShownIn};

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
            if harness.resource::<Course>().next_press().is_none()
                && let Some(next) = match slide.id.as_str() {
                    "school-recap" => Some(1),
                    "today-recap" => Some(6),
                    "battery-recap" => Some(7),
                    _ => None,
                }
            {
                harness.resource_mut::<Course>().go_to([next, 0]);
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
    assert_eq!((course[0].id.as_str(), course[0].minutes(), course[0].slides.len()), ("school", 45, 12));
    assert_eq!(Lesson::named("young").unwrap().minutes(), 45);
    assert!(course[0].slides[0].scene.is_played());
    for (lesson, language) in
        course.iter().flat_map(|lesson| crate::i18n::languages().map(move |language| (lesson, language)))
    {
        assert!(lesson.slides.iter().any(|slide| slide.question.is_some()), "{}", lesson.id);
        assert!(lesson.slides.last().unwrap().id.ends_with("recap"));
        let plan = lesson.plan(language);
        assert!(plan.rows.iter().all(|row| !(row.notes.clone() + &row.answer).contains(['…', '{'])), "{}", lesson.id);
        crate::export::render_plan(&plan, crate::export::ExportFormat::Svg).unwrap();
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
    turn_to(&mut harness, "vacuum");
    let [cheap, rover] = ["steps", "steps2"].map(|name| figures(&mut harness).count(name).unwrap());
    assert_eq!((cheap + rover / 2) / rover, 6);
    for (id, [online, offline], short_of_twice) in [
        ("trap-turns", ["steps", "steps2"], 4),
        ("trap-pushes", ["steps", "steps2"], 8),
        ("two-cases", ["steps", "steps2"], 4),
        ("two-cases", ["steps3", "steps4"], 8),
    ] {
        turn_to(&mut harness, id);
        let [online, offline] = [online, offline].map(|name| figures(&mut harness).count(name).unwrap());
        assert_eq!(2 * offline - online, short_of_twice, "{id}");
    }
    let of_programs = [("young-arrows", "steps", 6), ("young-repeat", "steps", 12), ("young-recap", "steps", 18)];
    for (id, figure, count) in of_programs.into_iter().chain([("young-walk", "optimum", 10)]) {
        turn_to(&mut harness, id);
        let on_stage = figures(&mut harness).count(figure);
        let slide = harness.resource::<Course>().slide();
        let worked_out = || SceneFigures::of(&slide.scene_on(slide.scene.room_source().unwrap())).count(figure);
        assert_eq!(on_stage.or_else(worked_out), Some(count), "{id}");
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
        let fired = harness.run(move |robots: Robots| robots.focused().unwrap().timeline.rule(step).unwrap().id);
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
fn the_robot_with_the_map_knows_the_room_from_the_start() {
    let mut harness = at_slide("online");
    harness.seek(1);
    let know_far_cell = |robots: Robots, panes: Query<&ShownIn>, views: RoomViews| -> Vec<_> {
        let view_of = |robot| views.of(**panes.get(robot).unwrap()).unwrap();
        robots.iter().map(|robot| view_of(robot.entity).look(Cell::new(7, 2)).sensed > 0.0).collect()
    };
    assert_eq!(harness.run(know_far_cell), [false, true]);
    turn_to(&mut harness, "thick");
    assert!(harness.find("On the map").is_some() && harness.find("Unknown").is_none());
}

#[test]
fn a_split_cell_shows_round_the_robot_that_stands_on_it() {
    let mut harness = at_slide("shortcut");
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
    let mut harness = at_slide("trickster");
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
        harness.run(|stage: Stage, picking: Picking, pane: Single<Entity, With<MainPane>>| {
            let [low, high] = stage.adversary().unwrap().extent(stage.step()).unwrap();
            let projection = picking.projection(*pane).unwrap();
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
