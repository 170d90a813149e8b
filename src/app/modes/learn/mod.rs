//! The guided course. Every slide is a live scene that a presenter can stop, scrub or edit, and then return to.

mod authoring;
mod board;
mod course;
mod figures;
mod lesson;
mod panels;
#[cfg(test)]
mod tests;

pub use course::Course;
pub use lesson::Lesson;

use crate::app::files::LessonFile;
use crate::app::prelude::*;
use crate::app::render::ViewSettings;
use crate::app::scene::{AfterAsking, ChosenLevel, OpenScene, ReturnFromEditor, Scene, ShowScene};
use crate::app::sim::optimum::search_when_ended;
use crate::app::sim::{Cue, Driver, Ground, Playhead};
use crate::app::ui::events::{Transport, TurnSlide, Way};
use crate::app::ui::notices::Notices;
use crate::app::ui::settings::{ModeSettings, Voice};
use crate::strategies::Entry;

const MODE: Mode = Mode::Learn;

/// Turns to a lesson, for when the window is in this mode.
#[derive(Event)]
pub struct OpenLesson(pub Lesson);

/// Shows the answer to the slide's question, beside the option that was guessed, and lets the robots walk.
#[derive(Event)]
struct Reveal(Option<usize>);

/// How the user had set the view before the slides made their own choices.
#[derive(Resource, Default)]
struct UsersView(ViewSettings);

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Course>().init_resource::<UsersView>().add_plugins((authoring::plugin, panels::plugin));
    app.add_systems(Update, (enter, stage_slide).chain().in_set(MODE).in_set(FrameSet::Prepare));
    app.add_systems(Update, search_when_ended.in_set(MODE).in_set(FrameSet::React));
    app.add_systems(OnExit(MODE), |users: Res<UsersView>, mut view: ResMut<ViewSettings>| *view = users.0);
    let for_a_class =
        || ModeSettings { voice: Some(Voice::Paper), muted: Some(true), diagram: Some(true), volume: None };
    app.add_systems(OnEnter(MODE), move |mut settings: ResMut<ModeSettings>| *settings = for_a_class());
    app.add_systems(OnExit(MODE), |mut settings: ResMut<ModeSettings>| *settings = ModeSettings::default());
    app.add_observer(open_lesson).add_observer(open_lesson_file).add_observer(reveal);
    app.add_observer(turn_slide.run_if(in_state(MODE))).add_observer(reset_slide.run_if(in_state(MODE)));
    app.add_observer(give_answer_away.run_if(in_state(MODE))).add_observer(edit_room.run_if(in_state(MODE)));
}

fn open_lesson(opened: On<OpenLesson>, mut course: ResMut<Course>, mut way_back: ResMut<ReturnFromEditor>) {
    course.open(&opened.0);
    *way_back = ReturnFromEditor::default();
}

fn open_lesson_file(file: On<LessonFile>, mut commands: Commands) {
    if let Some(lesson) = commands.or_warn(Lesson::read(&file.name, &file.bytes).map_err(|error| error.phrase())) {
        commands.trigger(OpenLesson(lesson));
        commands.trigger(OpenScene { mode: MODE, scene: Scene::default() });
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
    mut notices: ResMut<Notices>,
    mut commands: Commands,
) {
    if !mode.is_changed() {
        return;
    }
    users.0 = *view;
    if std::mem::take(&mut way_back.0) == MODE {
        notices.0.retain(|notice| notice.is_problem);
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
    let mut scene = course.slide().scene.on(ground);
    if course.is_question_open() {
        scene.cue = Cue::paused_at(scene.cue.from);
    }
    commands.trigger(ShowScene(scene));
}

fn reveal(revealed: On<Reveal>, mut course: ResMut<Course>, mut playhead: ResMut<Playhead>) {
    course.is_revealed = true;
    course.guess = revealed.0;
    playhead.cue(course.slide().scene.cue());
}

fn give_answer_away(button: On<Transport>, mut course: ResMut<Course>) {
    course.is_revealed |= matches!(*button, Transport::PlayPause | Transport::ToEnd);
}

fn turn_slide(turn: On<TurnSlide>, mut course: ResMut<Course>, mut commands: Commands) {
    if turn.0 == Way::Next && course.is_question_open() {
        commands.trigger(Reveal(None));
    } else if let Some(place) = course.neighbour(turn.0 == Way::Next) {
        course.go_to(place);
    }
}

fn reset_slide(_: On<events::ResetSlide>, mut course: ResMut<Course>) {
    let place = course.place;
    course.go_to(place);
}

fn edit_room(_: On<events::EditSlideRoom>, course: Res<Course>, mut commands: Commands) {
    let Some(level) = course.ground.as_ref().and_then(Ground::level) else { return };
    let entry = course.slide().scene.strategies.iter().find_map(|id| Entry::named(id).ok());
    let drivers = entry.map(Driver::Strategy).into_iter().collect();
    let scene = Scene { drivers, is_suggestion: true, ..Scene::of_level(level.clone()) };
    commands.after_asking(|commands| {
        commands.insert_resource(ReturnFromEditor(MODE));
        commands.trigger(OpenScene { mode: Mode::Edit, scene });
        commands.tell(phrase!("lessons-way-back"));
    });
}
