//! A teacher's own lessons: capturing slides, adding stops, and rewording and ordering them.

use super::course::Course;
use super::forms::{paragraph, slide_fields, stop_fields, submit};
use super::lesson::Lesson;
use super::picture::SlidePicture;
use super::shelf::{LessonStore, Revision};
use super::slide::{Beat, Slide, SlideView, Stop};
use crate::app::files::library::file_stem;
use crate::app::files::{PictureFile, WantsPicture};
use crate::app::platform::{self, Inbox};
use crate::app::prelude::*;
use crate::app::scene::{SceneOnStage, StoredScene};
use crate::app::sim::{Driver, Moment, Stage};
use crate::app::ui::dialog::confirm_deletion;
use crate::formats::{self, FileError};
use crate::strategies::DFS;

const FORM_WIDTH: f32 = 480.0;

/// A component of every dialog in this file.
#[derive(Component, Default)]
struct FormState {
    has_begun: bool,
    /// What the fields held when it opened, as RON.
    first_contents: Option<String>,
    /// Why it could not be saved.
    problem: Option<Phrase>,
}

/// The state of the dialog that adds a slide.
#[derive(Component)]
#[require(FormState)]
struct NewSlide {
    slide: Slide,
    /// The store key of the lesson to add it to. With `None`, a new lesson called `new_title` is made.
    target: Option<String>,
    new_title: String,
    /// Whether it joins that lesson's last slide as its second room.
    is_beside: bool,
}

/// The state of the dialogs that change the current lesson.
#[derive(Component)]
#[require(FormState)]
struct LessonEdit {
    revision: Revision,
    /// The index of the slide that was shown when the edit began.
    at: usize,
}

/// The index of the stop that a revision adds.
#[derive(Component)]
struct NewStop(usize);

pub(super) fn plugin(app: &mut App) {
    app.add_observer(capture).add_observer(add_picture);
    app.add_systems(OnExit(super::MODE), |mut commands: Commands| commands.remove_resource::<WantsPicture>());
}

impl FormState {
    /// The fields scroll, so that the button under them is always in view.
    fn scroll(ui: &mut Ui, fields: impl FnOnce(&mut Ui)) {
        let height = ui.ctx().content_rect().height() - 220.0;
        egui::ScrollArea::vertical().id_salt("fields").max_height(height).min_scrolled_height(height).show(ui, fields);
    }

    fn note_edits(&mut self, dialog: &mut Dialog, contents: &impl serde::Serialize) {
        let contents = formats::to_compact_ron(contents);
        dialog.has_edits = *self.first_contents.get_or_insert_with(|| contents.clone()) != contents;
    }

    /// Shows the last problem and the button, and closes the dialog once `save` has worked.
    fn finish(&mut self, ui: &mut Ui, label: Phrase, save: impl FnOnce() -> Result<(), Phrase>) -> Flow {
        self.has_begun = true;
        if let Some(problem) = &self.problem {
            ui.colored_label(tint(ui.palette().warning), widgets::sentence(&ui.say(problem)));
        }
        if !submit(ui, ui.say(&label)) {
            return Flow::Stay;
        }
        self.problem = save().err();
        if self.problem.is_some() { Flow::Stay } else { Flow::Close }
    }
}

fn capture(
    _: On<events::CaptureSlide>,
    on_stage: SceneOnStage,
    mode: Res<State<Mode>>,
    preferences: Preferences,
    mut commands: Commands,
) {
    // A slide would reveal the homework's room, which the pupil is still exploring.
    if **mode == Mode::Homework && on_stage.stage.robots.steered().is_some() {
        return commands.tell(phrase!("tour-not-over"));
    } else if **mode == Mode::Homework && on_stage.stage.puzzle().is_some() {
        return commands.tell(phrase!("homework-puzzle.no-slide"));
    }
    let mut captured = on_stage.capture();
    let mut view = SlideView::Room;
    if let [Driver::Script(script)] = &captured.drivers[..] {
        view = SlideView::Program(script.source.to_string());
        // A stored scene needs a strategy, and the slide's script takes its place.
        captured.drivers = vec![Driver::Strategy(&DFS)];
    }
    let Some(scene) = commands.or_warn(StoredScene::of(&captured, &on_stage.stage)) else { return };
    let recorded = captured.drivers.iter().filter(|driver| driver.recorded().is_some() && !driver.has_map());
    let names = recorded.map(Driver::name).map(|name| name.say(preferences.language())).collect();
    commands.run_system_cached_with(offer_slide, Slide { view, scene, names, ..Slide::default() });
}

/// The buttons for slides that are not captured from the stage.
pub fn offer_other_slides(ui: &mut Ui, commands: &mut Commands) {
    if ui.signed_button(icon::TEXT_AA, "lessons-view.add-text").clicked() {
        commands.run_system_cached_with(offer_slide, Slide { view: SlideView::Text, ..Slide::default() });
    }
    if ui.signed_button(icon::IMAGE, "lessons-view.add-picture").clicked() {
        commands.insert_resource(WantsPicture);
        Action::Open.perform(commands);
    }
}

fn add_picture(file: On<PictureFile>, mut commands: Commands) {
    let picture = SlidePicture::of_file(&file.bytes).map_err(|cause| FileError::new(&file.name, cause).phrase());
    if let Some(picture) = commands.or_warn(picture) {
        commands.run_system_cached_with(offer_slide, Slide { view: SlideView::Picture(picture), ..Slide::default() });
    }
}

fn offer_slide(In(slide): In<Slide>, course: Res<Course>, preferences: Preferences, mut commands: Commands) {
    let title = if slide.shows_room() { Action::CaptureSlide.label() } else { phrase!("lessons-view.new") };
    let capture = NewSlide {
        slide,
        target: course.lessons.iter().rev().find_map(|listed| listed.key().map(String::from)),
        new_title: phrase!("lessons-own-title").say(preferences.language()),
        is_beside: false,
    };
    commands.open_dialog((Dialog::form(title, FORM_WIDTH), capture), show_capture);
}

fn show_capture(
    InMut(ui): InMut<Ui>,
    dialog: Single<(&mut NewSlide, &mut FormState, &mut Dialog)>,
    mut shelf: LessonStore,
) -> Flow {
    let (mut capture, mut form, mut dialog) = dialog.into_inner();
    let NewSlide { slide, target, new_title, is_beside } = &mut *capture;
    form.note_edits(&mut dialog, slide);
    FormState::scroll(ui, |ui| {
        if !*is_beside {
            slide_fields(ui, slide, !form.has_begun);
        }
        ui.section(ui.text("lessons-add-to"));
        ui.horizontal_wrapped(|ui| {
            for listed in shelf.course.lessons.iter().filter(|listed| listed.key().is_some()) {
                ui.selectable_value(target, listed.key().map(String::from), &listed.lesson.title);
            }
            ui.selectable_value(target, None, ui.text("lessons-new"));
        });
        let last = shelf.course.stored_under(target.as_deref()).and_then(|listed| listed.lesson.slides.last());
        let fits_beside = slide.view == SlideView::Room && last.is_some_and(Slide::shows_room);
        *is_beside &= fits_beside;
        if target.is_none() {
            ui.field("lessons-lesson-title", egui::TextEdit::singleline(new_title).char_limit(60));
        } else if fits_beside {
            let label = ui.text("lessons-beside");
            ui.checkbox(is_beside, label);
        }
    });
    form.finish(ui, phrase!("lessons-add"), || {
        slide.check_as_written()?;
        let fresh = || Revision::new(Lesson { title: new_title.clone(), ..Lesson::default() });
        let mut revision = shelf.course.stored_under(target.as_deref()).map_or_else(fresh, Revision::of);
        let lesson = &mut revision.lesson;
        match lesson.slides.last_mut().filter(|_| *is_beside) {
            Some(last) => {
                last.beside = Some(slide.scene.clone());
                last.names.extend(slide.names.clone());
            }
            None => lesson.slides.push(slide.clone()),
        }
        let index = shelf.keep(revision)?;
        let lesson = &shelf.course.lessons[index].lesson;
        shelf.commands.tell(phrase!("lessons-added", slide = lesson.slides.len(), lesson = &lesson.title));
        Ok(())
    })
}

impl LessonEdit {
    fn of(course: &Course) -> Self {
        Self { revision: Revision::of(course.listed()), at: course.slide_index() }
    }

    fn slide(&mut self) -> &mut Slide {
        &mut self.revision.lesson.slides[self.at]
    }
}

fn show_rewording(
    InMut(ui): InMut<Ui>,
    dialog: Single<(&mut LessonEdit, &mut FormState, &mut Dialog)>,
    mut shelf: LessonStore,
) -> Flow {
    let (mut change, mut form, mut dialog) = dialog.into_inner();
    let lesson = &change.revision.lesson;
    form.note_edits(&mut dialog, &(&lesson.title, &lesson.aim, lesson.plain, &lesson.slides[change.at]));
    FormState::scroll(ui, |ui| {
        slide_fields(ui, change.slide(), !form.has_begun);
        let lesson = &mut change.revision.lesson;
        ui.collapsing(ui.text("lessons-whole"), |ui| {
            ui.field("lessons-lesson-title", egui::TextEdit::singleline(&mut lesson.title).char_limit(60));
            ui.field("lessons-aim", paragraph(&mut lesson.aim));
            let label = ui.text("settings-plain");
            ui.checkbox(&mut lesson.plain, label);
        });
    });
    form.finish(ui, Action::SaveLevel.label(), || {
        change.slide().check_as_written()?;
        shelf.revise(change.revision.clone(), change.at)
    })
}

/// Opens the dialog for a new stop at the playhead, with the marks that the presenter has clicked.
fn add_stop(course: Res<Course>, stage: Stage, mut commands: Commands) {
    let mut change = LessonEdit::of(&course);
    let slide = change.slide();
    let step_of = |moment: Moment| moment.on_stage(&stage.robots).unwrap_or(usize::MAX);
    let (at, index) = if slide.shows_room() {
        let at = if stage.is_at_end() { Moment::End } else { Moment::Step(stage.step()) };
        // Widen the slide's play range to include the stop. A slide that was captured while paused has an empty one.
        slide.scene.from = if step_of(slide.scene.from) > stage.step() { Moment::Step(0) } else { slide.scene.from };
        slide.scene.to = if step_of(slide.scene.to) < stage.step() { Moment::End } else { slide.scene.to };
        let is_earlier =
            |stop: &&Stop| step_of(stop.at) <= stage.step() && (stop.at != Moment::End || at == Moment::End);
        (at, slide.stops.iter().take_while(is_earlier).count())
    } else {
        (Moment::End, slide.stops.len())
    };
    slide.stops.insert(index, Stop { at, text: String::new(), marks: course.pointed.clone() });
    commands
        .open_dialog((Dialog::form(phrase!("lessons-add-stop"), FORM_WIDTH), change, NewStop(index)), show_new_stop);
}

fn show_new_stop(
    InMut(ui): InMut<Ui>,
    dialog: Single<(&mut LessonEdit, &NewStop, &mut FormState, &mut Dialog)>,
    mut shelf: LessonStore,
) -> Flow {
    let (mut change, &NewStop(index), mut form, mut dialog) = dialog.into_inner();
    form.note_edits(&mut dialog, &change.slide().stops[index]);
    stop_fields(ui, &mut change.slide().stops[index], !form.has_begun);
    form.finish(ui, Action::SaveLevel.label(), || {
        change.slide().check_as_written()?;
        shelf.revise(change.revision.clone(), change.at)?;
        // The slide is staged again at that stop, so that the teacher sees it and can go on from there.
        let beat = shelf.course.slide().beats().iter().position(|&beat| beat == Beat::Stop(index));
        shelf.course.go_to_beat(beat.unwrap_or(0));
        Ok(())
    })
}

fn ask_to_delete_slide(InMut(ui): InMut<Ui>, change: Single<&LessonEdit>, mut shelf: LessonStore) -> Flow {
    confirm_deletion(ui, || {
        let outcome = shelf.delete_slide(change.revision.clone(), change.at);
        shelf.commands.or_warn(outcome);
    })
}

fn ask_to_delete_lesson(InMut(ui): InMut<Ui>, change: Single<&LessonEdit>, mut shelf: LessonStore) -> Flow {
    confirm_deletion(ui, || {
        let outcome = shelf.delete_lesson(&change.revision);
        shelf.commands.or_warn(outcome);
    })
}

fn move_slide(In(to): In<usize>, mut shelf: LessonStore, mut commands: Commands) {
    let LessonEdit { mut revision, at } = LessonEdit::of(&shelf.course);
    revision.lesson.slides.swap(at, to);
    commands.or_warn(shelf.revise(revision, to));
}

fn copy_lesson(mut shelf: LessonStore, preferences: Preferences, mut commands: Commands) {
    let (mut copy, slide) = (shelf.course.lesson().spelt_out(preferences.language()), shelf.course.place[1]);
    copy.title = phrase!("lessons-copy.title", title = copy.title).say(preferences.language());
    if let Some(index) = commands.or_warn(shelf.keep(Revision::new(copy))) {
        shelf.course.go_to([index, slide]);
        commands.tell(phrase!("lessons-copy.done"));
    }
}

fn save_as_file(course: Res<Course>, inbox: Res<Inbox>) {
    let name = format!("{}.lesson.ron", file_stem(&course.lesson().title));
    platform::ask_to_save(&inbox, &name, formats::to_ron(course.lesson()).into_bytes());
}

/// The buttons for the whole lesson on show.
pub fn show_lesson_tools(ui: &mut Ui, course: &Course, commands: &mut Commands) {
    if course.listed().key().is_none() {
        if ui.icon_button(icon::COPY, "lessons-copy").clicked() {
            commands.run_system_cached(copy_lesson);
        }
        return;
    }
    if ui.icon_button(icon::EXPORT, "action-save-level-as").clicked() {
        commands.run_system_cached(save_as_file);
    }
    if ui.icon_button(icon::TRASH, "lessons-delete.lesson").clicked() {
        let dialog = Dialog::new(phrase!("lessons-delete.lesson"), 340.0);
        commands.open_dialog((dialog, LessonEdit::of(course)), ask_to_delete_lesson);
    }
}

/// The buttons under the slide on show, in a teacher's own lesson.
pub fn show_slide_tools(ui: &mut Ui, course: &Course, commands: &mut Commands) {
    let [_, at] = course.place;
    ui.horizontal_wrapped(|ui| {
        ui.spacing_mut().item_spacing.x = 3.0;
        let mut button =
            |is_enabled, sign: &str, tip| ui.add_enabled_ui(is_enabled, |ui| ui.icon_button(sign, tip)).inner.clicked();
        if button(true, icon::TEXT_AA, "lessons-reword") {
            let dialog = Dialog::form(phrase!("lessons-reword"), FORM_WIDTH);
            commands.open_dialog((dialog, LessonEdit::of(course)), show_rewording);
        }
        if button(!course.slide().scene.is_played(), icon::MAP_PIN_PLUS, "lessons-add-stop") {
            commands.run_system_cached(add_stop);
        }
        for (to, sign, tip) in
            [(at.wrapping_sub(1), icon::ARROW_UP, "lessons-earlier"), (at + 1, icon::ARROW_DOWN, "lessons-later")]
        {
            if button(to < course.lesson().slides.len(), sign, tip) {
                commands.run_system_cached_with(move_slide, to);
            }
        }
        if button(true, icon::TRASH, "lessons-delete") {
            let dialog = Dialog::new(phrase!("lessons-delete"), 340.0);
            commands.open_dialog((dialog, LessonEdit::of(course)), ask_to_delete_slide);
        }
    });
}
