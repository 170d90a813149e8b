//! Lessons. Every slide is a live scene that a presenter can stop, scrub or edit, and then return to.

mod authoring;
mod board;
mod chart;
mod clicker;
mod course;
mod figures;
mod forms;
mod highlights;
mod lesson;
mod marks;
mod panels;
mod plan;
mod pointer;
mod shelf;
mod slide;
#[cfg(test)]
mod tests;

pub use course::Course;
pub use lesson::Lesson;
pub use shelf::{OpenLesson, Wanted};

use crate::app::prelude::*;
use crate::app::render::ViewSettings;
use crate::app::scene::{AfterAsking, ChosenLevel, OpenScene, ReturnFromEditor, Scene, ShowScene};
use crate::app::sim::optimum::search_when_ended;
use crate::app::sim::{Cue, Driver, Ground, Staging};

use crate::app::ui::settings::{ModeSettings, Voice};
use crate::strategies::Entry;

const MODE: Mode = Mode::Learn;

/// How the user had set the view before the slides made their own choices.
#[derive(Resource, Default)]
struct UsersView(ViewSettings);

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Course>().init_resource::<UsersView>();
    app.add_plugins((authoring::plugin, clicker::plugin, panels::plugin, pointer::plugin, shelf::plugin));
    app.add_systems(Update, (enter, stage_slide, suit_voice).chain().in_set(MODE).in_set(FrameSet::Prepare));
    app.add_systems(Update, search_when_ended.in_set(MODE).in_set(FrameSet::React));
    app.add_systems(OnExit(MODE), |users: Res<UsersView>, mut view: ResMut<ViewSettings>| *view = users.0);
    let for_a_class = || ModeSettings { muted: Some(true), diagram: Some(true), ..ModeSettings::default() };
    app.add_systems(OnEnter(MODE), move |mut settings: ResMut<ModeSettings>| *settings = for_a_class());
    app.add_systems(OnExit(MODE), |mut settings: ResMut<ModeSettings>| *settings = ModeSettings::default());
    app.add_observer(reset_slide.run_if(in_state(MODE))).add_observer(edit_room.run_if(in_state(MODE)));
}

/// Each lesson begins in its own voice, and the presenter may change that.
fn suit_voice(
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

/// Not on entering the state: the view that a flag or a link asks for is set only after that.
fn enter(
    mode: Res<State<Mode>>,
    view: Res<ViewSettings>,
    chosen: Res<ChosenLevel>,
    mut users: ResMut<UsersView>,
    mut way_back: ResMut<ReturnFromEditor>,
    mut course: ResMut<Course>,

    mut commands: Commands,
) {
    if !mode.is_changed() {
        return;
    }
    users.0 = *view;
    if std::mem::take(&mut way_back.0) == MODE {
        course.game = None;
        course.go_to_beat(0);
        show(&mut course, Ground::Level(chosen.0.clone()), &mut commands);
    } else {
        let place = course.place;
        course.go_to(place);
    }
}

fn stage_slide(mut course: ResMut<Course>, mut commands: Commands) {
    if course.ground.is_none()
        && let Some(ground) = commands.or_warn(course.slide().scene.ground())
    {
        show(&mut course, ground, &mut commands);
    }
}

fn show(course: &mut Course, ground: Ground, commands: &mut Commands) {
    course.ground = Some(ground.clone());
    let scene = course.slide().scene_on(ground.clone());
    let from = if course.beat == 0 { scene.cue.from } else { course.moment() };
    commands.trigger(ShowScene(Scene { cue: Cue { from, to: course.moment() }, ..scene }));
    if let Some((_, walked)) =
        course.game.clone().filter(|(played, _)| *played == course.place && course.slide().scene.is_played())
    {
        commands.trigger(Staging { walked, ..Staging::for_player(ground) });
    }
}

fn reset_slide(_: On<events::ResetSlide>, mut course: ResMut<Course>) {
    let place = course.place;
    course.go_to(place);
}

fn edit_room(_: On<events::EditSlideRoom>, course: Res<Course>, mut commands: Commands) {
    let Some(level) = course.ground.as_ref().and_then(Ground::level).filter(|_| course.slide().chart.is_none()) else {
        return;
    };
    let entry = course.slide().scene.strategies.iter().find_map(|id| Entry::named(id).ok());
    let drivers = entry.map(Driver::Strategy).into_iter().collect();
    let scene = Scene { drivers, is_suggestion: true, ..Scene::of_level(level.clone()) };
    commands.after_asking(|commands| {
        commands.insert_resource(ReturnFromEditor(MODE));
        commands.trigger(OpenScene { mode: Mode::Edit, scene });
    });
}
