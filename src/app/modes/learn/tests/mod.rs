mod built_in;
mod own;
mod presenting;
mod seminar;

use std::collections::BTreeSet;

use bevy_egui::egui::{Event, Key, Modifiers};

use super::clicker::ClickerAction;
use super::figures::{FiguresOnStage, SceneFigures};
use super::marks::SlideMark;
use super::pointer::Tallies;
use super::slide::{Beat, Question, Slide};
use super::*;
use crate::app::Launch;
use crate::app::files::LessonFile;
use crate::app::harness::Harness;
use crate::app::platform::Store;
use crate::app::render::effects::{Badge, Marker};
use crate::app::render::{Picking, RoomViews};
use crate::app::sim::{Moment, Robots, Stage};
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
        .find_map(|(index, listed)| Some([index, listed.lesson.slides.iter().position(|slide| slide.id == id)?]));
    harness.resource_mut::<Course>().go_to(place.unwrap());
    settle(harness);
}

fn at_slide(id: &str) -> Harness {
    let mut harness = learning("en", Store::in_memory());
    turn_to(&mut harness, id);
    harness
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

fn figures(harness: &mut Harness) -> SceneFigures {
    harness.run(|figures: FiguresOnStage| figures.get())
}

fn tallies(harness: &Harness) -> Vec<String> {
    harness.resource::<Tallies>().lines.iter().map(|(_, tally)| tally.to_string()).collect()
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
        } else if beat != Beat::Ending || slide.has_ending_to_show() || !slide.stops.is_empty() {
            click_to(harness, beat);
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
