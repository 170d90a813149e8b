//! Lessons. Every slide is a live scene that a presenter can stop, scrub or edit, and then return to.

mod authoring;
mod board;
mod chart;
mod clicker;
mod course;
mod figures;
mod forms;
mod formula;
mod highlights;
mod lesson;
mod marks;
mod notes;
mod panels;
mod picture;
mod plan;
mod pointer;
mod shelf;
mod slide;
#[cfg(test)]
mod tests;

pub use course::Course;
pub use lesson::Lesson;
pub use notes::NotesWindow;
pub use shelf::{OpenLesson, WantedLesson};

use crate::app::game::Game;
use crate::app::panels::caption::NoVerdict;
use crate::app::prelude::*;
use crate::app::render::ViewSettings;
use crate::app::scene::{AfterAsking, ChosenLevel, GameSoFar, OpenScene, ReturnFromEditor, Scene};
use crate::app::sim::optimum::search_when_ended;
use crate::app::sim::{Driver, PlayRange, RoomSource};
use crate::app::ui::settings::{ModeSettings, Voice};
use crate::strategies::StrategyInfo;

const MODE: Mode = Mode::Learn;

/// The user's view settings, which slides override. They are restored on leaving Learn.
#[derive(Resource, Default)]
struct SavedView(ViewSettings);

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Course>().init_resource::<SavedView>();
    app.add_plugins((
        authoring::plugin,
        clicker::plugin,
        notes::plugin,
        panels::plugin,
        pointer::plugin,
        shelf::plugin,
    ));
    app.add_systems(Update, (enter, stage_slide, set_lesson_voice).chain().in_set(MODE).in_set(FrameSet::Prepare));
    app.add_systems(Update, search_when_ended.in_set(MODE).in_set(FrameSet::React));
    app.add_systems(OnExit(MODE), |saved: Res<SavedView>, mut view: ResMut<ViewSettings>| *view = saved.0);
    let for_a_class = || ModeSettings { muted: Some(true), diagram: Some(true), ..ModeSettings::default() };
    ModeSettings::hold_in(app, MODE, for_a_class);
    app.add_observer(reset_slide.run_if(in_state(MODE))).add_observer(edit_room.run_if(in_state(MODE)));
}

/// Switches between plain words and the paper's terms to suit the lesson. The presenter may switch back.
fn set_lesson_voice(
    course: Res<Course>,
    mode: Res<State<Mode>>,
    mut settings: ResMut<ModeSettings>,
    mut was_plain: Local<Option<bool>>,
) {
    let is_plain = course.lesson().plain;
    if was_plain.replace(is_plain) != Some(is_plain) || mode.is_changed() {
        settings.voice = Some(if is_plain { Voice::Plain } else { Voice::Paper });
    }
}

/// Runs in the mode's first frame rather than `OnEnter`, because a flag or a link sets its view after that.
fn enter(
    mode: Res<State<Mode>>,
    view: Res<ViewSettings>,
    chosen: Res<ChosenLevel>,
    mut saved: ResMut<SavedView>,
    mut way_back: ResMut<ReturnFromEditor>,
    mut course: ResMut<Course>,
    mut commands: Commands,
) {
    if !mode.is_changed() {
        return;
    }
    saved.0 = *view;
    if std::mem::take(&mut way_back.0) == MODE {
        course.game = None;
        course.go_to_beat(0);
        let stays_puzzle = course.slide().scene.is_puzzle() && chosen.level.puzzle.is_some();
        let room_source = if stays_puzzle { RoomSource::Puzzle } else { RoomSource::Level };
        show(&mut course, room_source(chosen.0.clone()), &mut commands);
    } else {
        course.restart_slide();
    }
}

fn stage_slide(mut course: ResMut<Course>, mut commands: Commands) {
    if course.room_source.is_none()
        && let Some(room_source) = commands.or_warn(course.slide().scene.room_source())
    {
        show(&mut course, room_source, &mut commands);
    }
}

fn show(course: &mut Course, room_source: RoomSource, commands: &mut Commands) {
    course.room_source = Some(room_source.clone());
    let scene = course.slide().scene_on(room_source);
    let from = if course.beat == 0 { scene.range.from } else { course.moment() };
    let game = course.game.clone().filter(|(played, _)| *played == course.place && course.slide().scene.is_played());
    let game = Some(GameSoFar::without_tricks(game.map(|(_, walked)| walked).unwrap_or_default()));
    let puzzle =
        if let Some(RoomSource::Puzzle(level)) = &scene.room_source { Some(Game::of_level(level)) } else { None };
    let mut stage =
        commands.spawn((Scene { range: PlayRange { from, to: course.moment() }, game, ..scene }, NoVerdict));
    if let Some(puzzle) = puzzle {
        stage.insert(puzzle);
    }
}

fn reset_slide(_: On<events::ResetSlide>, mut course: ResMut<Course>) {
    course.restart_slide();
}

fn edit_room(_: On<events::EditSlideRoom>, course: Res<Course>, mut commands: Commands) {
    let Some(level) = course.room_source.as_ref().and_then(RoomSource::level).filter(|_| course.slide().shows_room())
    else {
        return;
    };
    let entry = course.slide().scene.strategies.iter().find_map(|id| StrategyInfo::named(id).ok());
    let drivers = entry.map(Driver::Strategy).into_iter().collect();
    let scene = Scene { drivers, is_suggestion: true, ..Scene::of_level(level.clone()) };
    commands.after_asking(|commands| {
        commands.insert_resource(ReturnFromEditor(MODE));
        commands.trigger(OpenScene { mode: Mode::Edit, scene });
    });
}
