//! The clicker, questions and the presenter's detours.

use super::*;

#[test]
fn an_answer_waits_until_the_robot_has_walked() {
    let mut harness = at_slide("smart-bound");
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
    let mut figures = SceneFigures { cells: Some(100), robots, shortest: Some([100, 104]), ..SceneFigures::default() };
    assert_eq!(figures.options(&slide, "en"), [("≤\u{202f}104".into(), true), ("120".into(), false)]);
    assert_eq!(figures.quotes("en").fill_text("{optimum} {ratio}"), "≤\u{202f}104 ≥\u{202f}1.15");
    figures.shortest = Some([104; 2]);
    assert_eq!(figures.options(&slide, "en"), [("100".into(), false), ("104".into(), true), ("120".into(), false)]);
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
fn a_presenter_edits_the_room_and_returns_to_the_slide() {
    let mut harness = at_slide("thick");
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
fn editing_a_slide_picks_no_strategy_for_other_levels() {
    let mut harness = at_slide("dfs");
    [Key::E, Key::Num1].into_iter().for_each(|key| harness.press(key));
    assert_eq!(harness.driver_id(), "dfs");
    harness.trigger(crate::app::scene::OpenLevel(crate::app::sim::LoadedLevel::showpiece()));
    assert_eq!(harness.driver_id(), crate::levels::all()[0].strategy.id);
}
