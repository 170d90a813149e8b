//! A teacher's own lessons, and their files.

use super::*;
use crate::app::game::puzzle::{ExactHint, PuzzleSolution, TrapResult};
use crate::app::scene::{SceneOnStage, StoredScene};
use crate::app::sim::player::Destination;
use crate::puzzle::Hint;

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
    assert_eq!(course.slide().stops[0].marks, [SlideMark::Cell(2, 1), SlideMark::Edge(2, 1, Dir::E), SlideMark::Parts]);
    assert_eq!((course.slide().stops[1].at, course.next_press()), (Moment::End, Some(ClickerAction::NextBeat)));
}

#[test]
fn a_lesson_of_the_second_version_opens_and_each_fault_is_named() {
    let text = include_str!("../../../../../tests/fixtures/store/lesson-2.ron");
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
fn a_room_can_be_put_beside_the_last_slide_only_if_that_shows_one() {
    let text_only = r#"(version: 5, title: "Mine", slides: [(title: "Words", text: "", view: text)])"#;
    for (lesson, is_offered) in
        [(text_only, false), (include_str!("../../../../../tests/fixtures/store/lesson.ron"), true)]
    {
        let store = Store::in_memory();
        store.write("lessons/a.ron", lesson).unwrap();
        let mut harness = Harness::launch(Launch::default(), store);
        harness.size.y = 2000.0;
        harness.press_with(Modifiers::COMMAND, Key::D);
        harness.frames(3);
        assert!(harness.resource::<Course>().lessons.last().unwrap().key().is_some());
        assert_eq!(harness.find("Put it beside").is_some(), is_offered);
    }
}

#[test]
fn the_form_asks_before_it_drops_what_was_written() {
    let mut harness = Harness::new();
    let close = |harness: &mut Harness| harness.activate("Close");
    harness.press_with(Modifiers::COMMAND, Key::D);
    harness.frames(2);
    close(&mut harness);
    assert!(!harness.has::<Dialog>());
    harness.press_with(Modifiers::COMMAND, Key::D);
    harness.frames(2);
    harness.input(vec![Event::Text("Half a thought".into())]);
    harness.frames(2);
    close(&mut harness);
    harness.click("Go on writing");
    assert!(harness.find("Half a thought").is_some());
    close(&mut harness);
    harness.click("Throw it away");
    assert!(!harness.has::<Dialog>());
}

#[test]
fn the_form_refuses_a_figure_or_a_question_that_the_scene_cannot_fill() {
    let fault = |fields: &str, strategies: &str| {
        let scene = format!(r#"scene: (room: Drawn(rows: [">.."]), strategies: [{strategies}])"#);
        let lesson = Lesson::read("", format!("(version: 3, slides: [({fields}, {scene})])").as_bytes()).unwrap();
        lesson.slides[0].check_as_written().err().map(|cause| cause.id().to_owned()).unwrap_or_default()
    };
    let prediction = r#"question: Number(figure: "steps2", others: ["cells"])"#;
    assert_eq!(fault(r#"text: "{steps2} of {a, b} and {x}""#, r#""dfs", "rover""#), "");
    assert_eq!(fault(r#"text: "{steps2}""#, r#""dfs""#), "lessons-no-such-robot");
    assert_eq!(fault(r#"answer: "{reserve}""#, r#""dfs""#), "lessons-unknown-figure");
    assert_eq!([fault(prediction, r#""dfs", "rover""#), fault(prediction, r#""dfs""#)], ["", "lessons-no-answer"]);
    Lesson::course().iter().flat_map(|lesson| lesson.spelt_out("en").slides).for_each(|slide| {
        assert_eq!(slide.check_as_written(), Ok(()), "{}", slide.title);
    });
}

#[test]
fn the_clicker_ends_the_walk_after_the_last_stop_before_it_turns_the_slide() {
    let slide = r#"(stops: [(at: Step(0), text: "Look")], scene: (room: Level("cave"), strategies: ["dfs"]))"#;
    let mut harness = Harness::new();
    harness.trigger(LessonFile {
        name: "a.ron".into(),
        bytes: format!("(version: 3, slides: [{slide}, {slide}])").into(),
    });
    settle(&mut harness);
    let slides = [(); 3].map(|()| {
        harness.press(Key::PageDown);
        harness.frames(20);
        harness.resource::<Course>().slide_index()
    });
    assert_eq!(slides, [0, 0, 1]);
}

#[test]
fn a_lesson_of_the_first_release_opens_and_a_bad_one_names_its_slide() {
    let mut harness = Harness::new();
    let text = include_str!("../../../../../tests/fixtures/store/lesson.ron");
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
        crate::export::render_plan(&Lesson { slides, ..Lesson::default() }.plan("en"), crate::export::ExportFormat::Svg)
    };
    assert!(String::from_utf8(plan(400).unwrap()).unwrap().contains("last</text>"));
    assert_eq!(plan(40_000).unwrap_err().id(), "export-plan.too-long");
}

#[test]
fn a_lesson_of_the_third_version_has_a_battery_and_quotes_it() {
    let text = include_str!("../../../../../tests/fixtures/store/lesson-3.ron");
    let lesson = Lesson::read("", text.as_bytes()).unwrap();
    let scene = &lesson.slides[0].scene;
    let quotes = SceneFigures::of(&scene.on(scene.room_source().unwrap())).quotes("en");
    assert_eq!(quotes.fill_text("{battery} {out_of_reach} {steps} {twice}"), "6 1 10 …");
}

#[test]
fn a_puzzle_on_a_slide_shows_its_answer_only_once_it_is_solved() {
    let text = include_str!("../../../../../tests/fixtures/store/lesson-4.ron");
    let mut harness = learning("en", Store::in_memory());
    harness.trigger(LessonFile { name: "lesson.ron".into(), bytes: text.into() });
    harness.until(Harness::has::<PuzzleSolution>);
    assert!(harness.find("hides a crate or floor").is_some() && harness.find("Ask while").is_none());
    while harness.is_steered() {
        harness.act(Action::Hint);
        harness.until(Harness::has::<ExactHint>);
        let Ok(Some(Hint::OnTrack(dir))) = **harness.single::<ExactHint>() else { panic!("par is lost") };
        let before = harness.moves().len();
        harness.steer(Destination::Step(dir));
        harness.until(|harness| harness.moves().len() > before);
    }
    harness.until(|harness| harness.find("Ask while").is_some() && harness.find("Solved!").is_some());

    harness.press(Key::PageDown);
    harness.until(Harness::has::<TrapResult>);
    harness.frames(3);
    assert!(harness.find("0 of 2 blocks set").is_some() && harness.find("It must come back").is_none());
    let captured =
        harness.run::<Result<_, Phrase>, _>(|shown: SceneOnStage| StoredScene::of(&shown.capture(), &shown.stage));
    let level = |scene: &StoredScene| scene.room_source().unwrap().level().unwrap().level.clone();
    assert_eq!(level(&captured.unwrap()), level(&harness.resource::<Course>().slide().scene));
}
