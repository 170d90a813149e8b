//! A teacher's own lessons: capturing slides, rewording and ordering them, and keeping them in the store.

use super::course::{Course, Shelved};
use super::lesson::{Lesson, Question, Slide, VERSION};
use crate::app::files::library::file_stem;
use crate::app::platform::{self, Inbox, Store};
use crate::app::prelude::*;
use crate::app::scene::{SceneOnStage, StoredScene};
use crate::app::sim::Moment;
use crate::app::ui::dialog::confirm_deletion;
use crate::formats;

const FOLDER: &str = "lessons";

/// On the dialog that adds a slide.
#[derive(Component)]
struct Capture {
    slide: Slide,
    /// The lesson that it goes to; with none, a new one with this title.
    target: Option<usize>,
    new_title: String,
    is_new: bool,
}

/// On the dialog that rewords the slide on show.
#[derive(Component)]
struct Rewording {
    lesson: Lesson,
    is_new: bool,
}

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Startup, load).add_observer(capture);
}

/// A lesson that cannot be read is reported and left as it is.
fn load(store: Res<Store>, mut course: ResMut<Course>, mut commands: Commands) {
    let read = |key: &str| Lesson::read(key, &store.read(key)?.unwrap_or_default()).map_err(|error| error.phrase());
    for key in store.list_ron(FOLDER) {
        let Some(lesson) = commands.or_warn(read(&key)) else { continue };
        // A flag may have opened this very file already.
        match course
            .lessons
            .iter_mut()
            .find(|shelved| shelved.key.is_none() && shelved.lesson == lesson && lesson.id.is_empty())
        {
            Some(opened) => opened.key = Some(key),
            None => course.lessons.push(Shelved { lesson, key: Some(key) }),
        }
    }
}

#[derive(SystemParam)]
struct Shelf<'w, 's> {
    course: ResMut<'w, Course>,
    store: Res<'w, Store>,
    commands: Commands<'w, 's>,
}

impl Shelf<'_, '_> {
    /// Stores a lesson in place of the one at `index`, or as a new one, and says whether that worked.
    fn keep(&mut self, index: Option<usize>, lesson: Lesson) -> bool {
        let key = index.and_then(|index| self.course.lessons[index].key.clone());
        let key =
            key.unwrap_or_else(|| self.store.unused_key(&format!("{FOLDER}/{}", file_stem(&lesson.title)), "ron"));
        let text = formats::to_ron(&lesson);
        // What could not be read back must not replace what could.
        let read_back = Lesson::read(&key, text.as_bytes()).map_err(|error| error.phrase());
        if self.commands.or_warn(read_back.and_then(|_| self.store.write(&key, &text))).is_none() {
            return false;
        }
        let shelved = Shelved { lesson, key: Some(key) };
        match index {
            Some(index) => self.course.lessons[index] = shelved,
            None => self.course.lessons.push(shelved),
        }
        true
    }

    /// Replaces the lesson on show, and turns to one of its slides.
    fn revise(&mut self, lesson: Lesson, slide: usize) -> bool {
        let [index, _] = self.course.place;
        let is_kept = self.keep(Some(index), lesson);
        if is_kept {
            self.course.go_to([index, slide]);
        }
        is_kept
    }

    /// A lesson goes with its last slide.
    fn delete_slide(&mut self) {
        let [index, at] = self.course.place;
        let mut lesson = self.course.lesson().clone();
        lesson.slides.remove(at);
        if !lesson.slides.is_empty() {
            self.revise(lesson, at.saturating_sub(1));
            return;
        }
        let removed = self.course.lessons[index].key.as_ref().map_or(Ok(()), |key| self.store.remove(key));
        if self.commands.or_warn(removed).is_some() {
            self.course.lessons.remove(index);
            self.course.go_to([0, 0]);
        }
    }
}

fn field(ui: &mut Ui, label: &'static str, edit: egui::TextEdit<'_>) -> Response {
    ui.section(ui.text(label));
    ui.add(edit.desired_width(f32::INFINITY).margin(vec2(8.0, 6.0)))
}

/// The form's button. Enter in a field of one line, which gives up the focus, presses it too.
fn submit(ui: &mut Ui, label: String) -> bool {
    let is_entered =
        ui.input(|input| input.key_pressed(egui::Key::Enter)) && ui.memory(|memory| memory.focused().is_none());
    ui.primary(label).clicked() || is_entered
}

fn slide_fields(ui: &mut Ui, slide: &mut Slide, is_new: &mut bool) {
    let title = field(ui, "lessons-slide-title", egui::TextEdit::singleline(&mut slide.title).char_limit(80));
    if std::mem::take(is_new) {
        title.request_focus();
    }
    field(ui, "lessons-slide-text", egui::TextEdit::multiline(&mut slide.text).char_limit(1200));
    ui.note(ui.say(&phrase!("lessons-figures", names = "{cells} {edges} {holes} {steps} {bound} {optimum} {ratio}")));
    if !slide.scene.is_played() {
        let mut asks = slide.question.is_some();
        let label = ui.text("lessons-ask");
        if ui.checkbox(&mut asks, label).changed() {
            let steps = Question::Number {
                figure: "steps".into(),
                others: ["cells", "bound", "twice"].map(String::from).into(),
            };
            slide.question = asks.then_some(if slide.scene.strategies.len() > 1 { Question::Winner } else { steps });
            // The answer is a whole tour.
            slide.scene.from = Moment::Step(0);
            slide.scene.to = Moment::End;
        }
    }
    if slide.question.is_some() || slide.scene.is_played() {
        field(ui, "lessons-slide-answer", egui::TextEdit::singleline(&mut slide.answer).char_limit(400));
    }
}

fn capture(
    _: On<events::CaptureSlide>,
    on_stage: SceneOnStage,
    course: Res<Course>,
    preferences: Preferences,
    mut commands: Commands,
) {
    let Some(scene) = commands.or_warn(StoredScene::of(&on_stage.capture(), &on_stage.stage)) else { return };
    let capture = Capture {
        slide: Slide { scene, ..Slide::default() },
        target: course.lessons.iter().rposition(|shelved| shelved.key.is_some()),
        new_title: phrase!("lessons-own-title").say(preferences.language()),
        is_new: true,
    };
    commands.open_dialog((Dialog::form(Action::CaptureSlide.label(), 460.0), capture), show_capture);
}

fn show_capture(InMut(ui): InMut<Ui>, mut capture: Single<&mut Capture>, mut shelf: Shelf) -> Flow {
    let Capture { slide, target, new_title, is_new } = &mut **capture;
    slide_fields(ui, slide, is_new);
    ui.section(ui.text("lessons-add-to"));
    let lessons = &shelf.course.lessons;
    ui.horizontal_wrapped(|ui| {
        for (index, shelved) in lessons.iter().enumerate().filter(|(_, shelved)| shelved.key.is_some()) {
            ui.selectable_value(target, Some(index), &shelved.lesson.title);
        }
        ui.selectable_value(target, None, ui.text("lessons-new"));
    });
    if target.is_none() {
        field(ui, "lessons-lesson-title", egui::TextEdit::singleline(new_title).char_limit(60));
    }
    ui.add_space(6.0);
    if !submit(ui, ui.text("lessons-add")) {
        return Flow::Stay;
    }
    let fresh = || Lesson { version: VERSION, id: String::new(), title: new_title.clone(), slides: Vec::new() };
    let mut lesson = target.map_or_else(fresh, |index| lessons[index].lesson.clone());
    lesson.slides.push(slide.clone());
    let news = phrase!("lessons-added", slide = lesson.slides.len(), lesson = &lesson.title);
    if !shelf.keep(*target, lesson) {
        return Flow::Stay;
    }
    shelf.commands.tell(news);
    Flow::Close
}

fn show_rewording(InMut(ui): InMut<Ui>, mut rewording: Single<&mut Rewording>, mut shelf: Shelf) -> Flow {
    let Rewording { lesson, is_new } = &mut **rewording;
    let [_, at] = shelf.course.place;
    // A lesson that was dropped on the window meanwhile must not be overwritten with this one.
    let is_own = shelf.course.lessons[shelf.course.place[0]].key.is_some();
    let Some(slide) = lesson.slides.get_mut(at).filter(|_| is_own) else { return Flow::Close };
    slide_fields(ui, slide, is_new);
    field(ui, "lessons-lesson-title", egui::TextEdit::singleline(&mut lesson.title).char_limit(60));
    ui.add_space(6.0);
    if submit(ui, ui.say(&Action::SaveLevel.label())) && shelf.revise(lesson.clone(), at) {
        Flow::Close
    } else {
        Flow::Stay
    }
}

fn ask_to_delete(InMut(ui): InMut<Ui>, mut shelf: Shelf) -> Flow {
    confirm_deletion(ui, || shelf.delete_slide())
}

fn move_slide(In(to): In<usize>, mut shelf: Shelf) {
    let mut lesson = shelf.course.lesson().clone();
    lesson.slides.swap(shelf.course.place[1], to);
    shelf.revise(lesson, to);
}

fn save_as_file(course: Res<Course>, inbox: Res<Inbox>) {
    let name = format!("{}.lesson.ron", file_stem(&course.lesson().title));
    platform::ask_to_save(&inbox, &name, formats::to_ron(course.lesson()).into_bytes());
}

/// The buttons under the slides of a teacher's own lesson.
pub fn show_tools(ui: &mut Ui, course: &Course, commands: &mut Commands) {
    let [_, at] = course.place;
    ui.horizontal_wrapped(|ui| {
        ui.spacing_mut().item_spacing.x = 3.0;
        let mut button = |is_enabled, sign: &str, tip| {
            ui.add_enabled(is_enabled, egui::Button::new(sign)).on_hover_text(ui.text(tip)).clicked()
        };
        if button(true, icon::TEXT_AA, "lessons-reword") {
            let rewording = Rewording { lesson: course.lesson().clone(), is_new: true };
            commands.open_dialog((Dialog::form(phrase!("lessons-reword"), 460.0), rewording), show_rewording);
        }
        for (to, sign, tip) in
            [(at.wrapping_sub(1), icon::ARROW_UP, "lessons-earlier"), (at + 1, icon::ARROW_DOWN, "lessons-later")]
        {
            if button(to < course.lesson().slides.len(), sign, tip) {
                commands.run_system_cached_with(move_slide, to);
            }
        }
        if button(true, icon::EXPORT, "action-save-level-as") {
            commands.run_system_cached(save_as_file);
        }
        if button(true, icon::TRASH, "lessons-delete") {
            commands.open_dialog(Dialog::new(phrase!("lessons-delete"), 340.0), ask_to_delete);
        }
    });
}
