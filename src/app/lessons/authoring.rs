//! A teacher's own lessons: capturing slides, rewording and ordering them, and keeping them in the store.

use super::lesson::{Lesson, Question, Slide, VERSION};
use super::{Course, Shelved};
use crate::app::platform::{self, Store};
use crate::app::prelude::*;
use crate::app::session::{Loaded, Session};
use crate::app::sim::Arena;
use crate::app::tableau::{Moment, Tableau};
use crate::app::ui::dialog::{self, Flow};
use crate::app::{library, notices};
use crate::formats;

const FOLDER: &str = "lessons";

/// The lessons in the store. One that cannot be read is reported and left as it is.
pub fn stored(world: &mut World) -> Vec<Shelved> {
    let store = world.resource::<Store>().clone();
    let mut keys = store.list(FOLDER);
    keys.retain(|key| std::path::Path::new(key).extension() == Some("ron".as_ref()));
    keys.sort();
    let read = |key: &str| Lesson::read(key, &store.read(key)?.unwrap_or_default()).map_err(|error| error.phrase());
    let shelve = |key: String| match read(&key) {
        Ok(lesson) => Some(Shelved { lesson, key: Some(key) }),
        Err(problem) => {
            notices::warn(world, problem);
            None
        }
    };
    keys.into_iter().filter_map(shelve).collect()
}

/// Stores a lesson in place of the one at `index`, or as a new one, and says whether that worked.
fn keep(world: &mut World, index: Option<usize>, lesson: Lesson) -> bool {
    let store = world.resource::<Store>();
    let course = world.resource::<Course>();
    let key = index.and_then(|index| course.lessons[index].key.clone());
    let key =
        key.unwrap_or_else(|| store.unused_key(&format!("{FOLDER}/{}", library::file_stem(&lesson.title)), "ron"));
    let text = formats::to_ron(&lesson);
    // What could not be read back must not replace what could.
    let written =
        Lesson::read(&key, text.as_bytes()).map_err(|error| error.phrase()).and_then(|_| store.write(&key, &text));
    if let Err(problem) = written {
        notices::warn(world, problem);
        return false;
    }
    let lessons = &mut world.resource_mut::<Course>().lessons;
    let shelved = Shelved { lesson, key: Some(key) };
    match index {
        Some(index) => lessons[index] = shelved,
        None => lessons.push(shelved),
    }
    true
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

pub fn capture(world: &mut World) {
    let loaded = &world.resource::<Session>().loaded;
    let staged = world.resource::<Arena>().survey();
    let shown = [Some(loaded), world.resource::<Course>().level.as_ref()].into_iter().flatten();
    let built_in = shown
        .filter(|loaded| staged.is_some_and(|staged| Arc::ptr_eq(staged, &loaded.survey)))
        .find_map(Loaded::as_built_in);
    let mut slide = match Tableau::capture(world, built_in.map(|built_in| built_in.id)) {
        Ok(scene) => Slide { scene, ..Slide::default() },
        Err(problem) => return notices::warn(world, problem),
    };
    let mut target = world.resource::<Course>().lessons.iter().rposition(|shelved| shelved.key.is_some());
    let mut is_new = true;
    let mut new_title = phrase!("lessons-own-title").say(crate::app::settings::language(world));
    dialog::open_form(world, Action::CaptureSlide.label(), 460.0, move |ui, world| {
        slide_fields(ui, &mut slide, &mut is_new);
        ui.section(ui.text("lessons-add-to"));
        let (lessons, new_label) = (&world.resource::<Course>().lessons, ui.text("lessons-new"));
        ui.horizontal_wrapped(|ui| {
            for (index, shelved) in lessons.iter().enumerate().filter(|(_, shelved)| shelved.key.is_some()) {
                ui.selectable_value(&mut target, Some(index), &shelved.lesson.title);
            }
            ui.selectable_value(&mut target, None, new_label);
        });
        if target.is_none() {
            field(ui, "lessons-lesson-title", egui::TextEdit::singleline(&mut new_title).char_limit(60));
        }
        ui.add_space(6.0);
        if !submit(ui, ui.text("lessons-add")) {
            return Flow::Stay;
        }
        let fresh = || Lesson { version: VERSION, id: String::new(), title: new_title.clone(), slides: Vec::new() };
        let mut lesson = target.map_or_else(fresh, |index| lessons[index].lesson.clone());
        lesson.slides.push(slide.clone());
        let news = phrase!("lessons-added", slide = lesson.slides.len(), lesson = &lesson.title);
        if !keep(world, target, lesson) {
            return Flow::Stay;
        }
        notices::tell(world, news);
        Flow::Close
    });
}

fn reword(world: &mut World) {
    let course = world.resource::<Course>();
    let [index, at] = course.place;
    let mut lesson = course.lesson().clone();
    let mut is_new = true;
    dialog::open_form(world, phrase!("lessons-reword"), 460.0, move |ui, world| {
        slide_fields(ui, &mut lesson.slides[at], &mut is_new);
        field(ui, "lessons-lesson-title", egui::TextEdit::singleline(&mut lesson.title).char_limit(60));
        ui.add_space(6.0);
        if submit(ui, ui.say(&Action::SaveLevel.label())) && keep(world, Some(index), lesson.clone()) {
            super::go_to(world, [index, at]);
            return Flow::Close;
        }
        Flow::Stay
    });
}

fn ask_to_delete(world: &mut World) {
    dialog::open(world, phrase!("lessons-delete"), 340.0, |ui, world| {
        let [keeps, deletes] = ui.horizontal(|ui| [ui.primary(ui.text("cancel")), ui.button(ui.text("delete"))]).inner;
        if deletes.clicked() {
            delete_slide(world);
        }
        if keeps.clicked() || deletes.clicked() { Flow::Close } else { Flow::Stay }
    });
}

/// A lesson goes with its last slide.
fn delete_slide(world: &mut World) {
    let course = world.resource::<Course>();
    let [index, at] = course.place;
    let mut lesson = course.lesson().clone();
    lesson.slides.remove(at);
    if !lesson.slides.is_empty() {
        if keep(world, Some(index), lesson) {
            super::go_to(world, [index, at.saturating_sub(1)]);
        }
    } else if let Some(Err(problem)) =
        course.lessons[index].key.as_ref().map(|key| world.resource::<Store>().remove(key))
    {
        notices::warn(world, problem);
    } else {
        world.resource_mut::<Course>().lessons.remove(index);
        super::go_to(world, [0, 0]);
    }
}

/// The buttons under the slides of a teacher's own lesson.
pub fn tools(ui: &mut Ui, world: &mut World) {
    let course = world.resource::<Course>();
    let [index, at] = course.place;
    let count = course.lesson().slides.len();
    ui.horizontal_wrapped(|ui| {
        ui.spacing_mut().item_spacing.x = 3.0;
        let mut button = |is_enabled, sign: &str, tip| {
            ui.add_enabled(is_enabled, egui::Button::new(sign)).on_hover_text(ui.text(tip)).clicked()
        };
        if button(true, icon::TEXT_AA, "lessons-reword") {
            reword(world);
        }
        for (to, sign, tip) in
            [(at.wrapping_sub(1), icon::ARROW_UP, "lessons-earlier"), (at + 1, icon::ARROW_DOWN, "lessons-later")]
        {
            if button(to < count, sign, tip) {
                let mut lesson = world.resource::<Course>().lesson().clone();
                lesson.slides.swap(at, to);
                if keep(world, Some(index), lesson) {
                    super::go_to(world, [index, to]);
                }
            }
        }
        if button(true, icon::EXPORT, "action-save-level-as") {
            let lesson = world.resource::<Course>().lesson();
            let name = format!("{}.lesson.ron", library::file_stem(&lesson.title));
            platform::ask_to_save(world.resource(), &name, formats::to_ron(lesson).into_bytes());
        }
        if button(true, icon::TRASH, "lessons-delete") {
            ask_to_delete(world);
        }
    });
}
