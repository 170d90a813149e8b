//! The guided course. Every slide is a live scene that a presenter can stop, scrub or edit, and then return to.

mod authoring;
mod board;
mod figures;
mod lesson;
#[cfg(test)]
mod tests;

use lesson::{Lesson, Slide};

use super::files::Claims;
use super::notices::{self, Notices};
use super::play::{self, results};
use super::prelude::*;
use super::session::{self, Loaded, Session};
use super::sim::Driver;
use super::tableau;
use super::view::{self, Viewing};
use crate::formats::FileError;
use crate::i18n::excerpt;
use crate::strategies::Entry;

struct Shelved {
    lesson: Lesson,
    /// Where a teacher's own lesson is in the store.
    key: Option<String>,
}

#[derive(Resource, Default)]
struct Course {
    lessons: Vec<Shelved>,
    /// The lesson and the slide.
    place: [usize; 2],
    /// The slide's room, or what the presenter has made of it.
    level: Option<Loaded>,
    is_revealed: bool,
    guess: Option<usize>,
    /// How the user had set the view, to be put back.
    viewing: Option<Viewing>,
}

impl Course {
    fn lesson(&self) -> &Lesson {
        &self.lessons[self.place[0]].lesson
    }

    fn slide(&self) -> &Slide {
        &self.lesson().slides[self.place[1]]
    }

    fn is_question_open(&self) -> bool {
        self.slide().question.is_some() && !self.is_revealed
    }

    /// The slide before or after this one. The built-in lessons run on into each other.
    fn neighbour(&self, is_next: bool) -> Option<[usize; 2]> {
        let [index, at] = self.place;
        let is_built_in = |index: usize| self.lessons.get(index).is_some_and(|shelved| !shelved.lesson.id.is_empty());
        if is_next {
            let onward = (is_built_in(index) && is_built_in(index + 1)).then_some([index + 1, 0]);
            (at + 1 < self.lesson().slides.len()).then_some([index, at + 1]).or(onward)
        } else {
            let back = index
                .checked_sub(1)
                .filter(|_| is_built_in(index))
                .map(|index| [index, self.lessons[index].lesson.slides.len() - 1]);
            at.checked_sub(1).map(|at| [index, at]).or(back)
        }
    }
}

pub(super) fn plugin(app: &mut App) {
    let built_in = Lesson::course().into_iter().map(|lesson| Shelved { lesson, key: None });
    let lessons = built_in.chain(authoring::stored(app.world_mut())).collect();
    app.insert_resource(Course { lessons, ..Course::default() }).obey(obey);
    Mode::Learn
        .register(app, Screen { leave, browse: Some(browse), controls: Some(controls), ..Screen::new(enter, stage) });
    app.world_mut().get_resource_or_init::<Claims>().0.push(|world, name, bytes| {
        crate::formats::has_field(bytes, "slides")
            .then(|| choose_file(world, name, bytes).map(|()| Mode::Learn.enter(world)))
    });
}

/// Turns to a built-in lesson.
pub fn choose(world: &mut World, id: &str) -> Result<(), Phrase> {
    let mut course = world.resource_mut::<Course>();
    let ids = || course.lessons.iter().map(|shelved| shelved.lesson.id.as_str()).take_while(|id| !id.is_empty());
    let unknown = || phrase!("lessons-unknown", id = excerpt(id), known = ids().collect::<Vec<_>>().join(", "));
    course.place = [ids().position(|known| known == id).ok_or_else(unknown)?, 0];
    Ok(())
}

/// Turns to the lesson in a file, which stays on the list until the window closes.
pub fn choose_file(world: &mut World, name: &str, bytes: &[u8]) -> Result<(), FileError> {
    let lesson = Lesson::read(name, bytes)?;
    world.resource_mut::<Session>().after_editing = Mode::Watch;
    let mut course = world.resource_mut::<Course>();
    course.place =
        [course.lessons.iter().position(|shelved| shelved.lesson == lesson).unwrap_or(course.lessons.len()), 0];
    if course.place[0] == course.lessons.len() {
        course.lessons.push(Shelved { lesson, key: None });
    }
    Ok(())
}

/// The id of the built-in lesson that is on show.
#[cfg(any(test, target_arch = "wasm32"))]
pub fn shown(world: &World) -> Option<&str> {
    Some(world.resource::<Course>().lesson().id.as_str()).filter(|id| !id.is_empty() && Mode::of(world) == Mode::Learn)
}

fn enter(world: &mut World) {
    let viewing = world.resource::<Viewing>().clone();
    let edited = world.resource::<Session>().loaded.clone();
    let is_back_from_editor = std::mem::take(&mut world.resource_mut::<Session>().after_editing) == Mode::Learn;
    let mut course = world.resource_mut::<Course>();
    course.viewing.get_or_insert(viewing);
    if is_back_from_editor {
        course.level = Some(edited);
        world.resource_mut::<Notices>().0.retain(|notice| notice.is_problem);
        show_scene(world);
    } else {
        let place = course.place;
        go_to(world, place);
    }
}

fn leave(world: &mut World) {
    if let Some(viewing) = world.resource_mut::<Course>().viewing.take() {
        world.resource_mut::<Viewing>().restore(viewing);
    }
}

fn go_to(world: &mut World, place: [usize; 2]) {
    let mut course = world.resource_mut::<Course>();
    course.place = place;
    course.is_revealed = false;
    course.guess = None;
    course.level = course.slide().scene.level().ok().flatten();
    show_scene(world);
}

fn show_scene(world: &mut World) {
    let course = world.resource::<Course>();
    let scene = course.slide().scene.clone();
    let level = course.level.clone();
    let waits = course.is_question_open();
    scene.stage(world, level.as_ref());
    if !waits {
        scene.play(world);
    }
}

fn reveal(world: &mut World, guess: Option<usize>) {
    let mut course = world.resource_mut::<Course>();
    course.is_revealed = true;
    course.guess = guess;
    course.slide().scene.clone().play(world);
}

fn obey(world: &mut World, action: Action) {
    let course = world.resource::<Course>();
    match (action, course.level.clone()) {
        (Action::CaptureSlide, _) => authoring::capture(world),
        _ if Mode::of(world) != Mode::Learn => {}
        (Action::NextSlide, _) if course.is_question_open() => reveal(world, None),
        (Action::PlayPause | Action::ToEnd, _) => world.resource_mut::<Course>().is_revealed = true,
        (Action::NextSlide | Action::PreviousSlide, _) => {
            if let Some(place) = course.neighbour(action == Action::NextSlide) {
                go_to(world, place);
            }
        }
        (Action::ResetSlide, _) => go_to(world, course.place),
        (Action::EditSlideRoom, Some(level)) => {
            let entry = course.slide().scene.strategies.iter().find_map(|id| Entry::named(id).ok());
            session::after_asking(world, move |world| {
                session::set_level(world, level);
                let mut session = world.resource_mut::<Session>();
                session.driver = entry.map_or(session.driver.clone(), Driver::Strategy);
                session.after_editing = Mode::Learn;
                Mode::Edit.enter(world);
                notices::tell(world, phrase!("lessons-way-back"));
            });
        }
        _ => {}
    }
}

fn stage(ui: &mut Ui, world: &mut World) {
    board::show(ui, world);
    let is_single = world.resource::<super::sim::Arena>().robots.len() == 1;
    let title = super::sim::lead(world).filter(|_| is_single).map(|(runner, _)| ui.say(&runner.driver.name()));
    view::toolbar::show(ui, world, &title.unwrap_or_default());
    results::banner(ui, world, |ui, world| _ = ui.act_button(world, Action::Restart));
    tableau::show(ui, world);
}

fn controls(ui: &mut Ui, world: &mut World) {
    let is_wide = ui.available_width() >= 760.0;
    let page_turner = |ui: &mut Ui, world: &mut World| {
        let course = world.resource::<Course>();
        let is_open = course.is_question_open();
        let has_room = course.level.is_some();
        let has_next = is_open || course.neighbour(true).is_some();
        let count = format!("{} / {}", course.place[1] + 1, course.lesson().slides.len());
        let next = ui.say(&if is_open { phrase!("lessons-reveal") } else { Action::NextSlide.label() });
        ui.spacing_mut().item_spacing.x = 4.0;
        if ui.add_enabled_ui(has_next, |ui| ui.primary(format!("{next}  {}", icon::ARROW_RIGHT))).inner.clicked() {
            Action::NextSlide.perform(world);
        }
        ui.add_space(6.0);
        ui.add(egui::Label::new(RichText::new(count).weak()).extend());
        ui.act_icon(world, Action::PreviousSlide, false);
        ui.act_icon(world, Action::ResetSlide, false);
        ui.add_enabled_ui(has_room, |ui| ui.act_icon(world, Action::EditSlideRoom, false));
    };
    // The timeline would give the answer away.
    let replay = |ui: &mut Ui, world: &mut World| {
        if world.resource::<Course>().is_question_open() {
            ui.allocate_ui_with_layout(vec2(ui.available_width(), 38.0), Layout::left_to_right(Align::Center), |ui| {
                ui.weak(ui.text("lessons-predict"))
            });
        } else {
            play::controls(ui, world);
        }
    };
    if !is_wide {
        replay(ui, world);
    }
    ui.allocate_ui_with_layout(vec2(ui.available_width(), 38.0), Layout::right_to_left(Align::Center), |ui| {
        page_turner(ui, world);
        if is_wide {
            ui.add_space(16.0);
            ui.vertical(|ui| replay(ui, world));
        }
    });
}

fn browse(ui: &mut Ui, world: &mut World) {
    egui::ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
        ui.spacing_mut().item_spacing.y = 3.0;
        let mut index = 0;
        let language = ui.language();
        // By index, since a click may change the list.
        while let Some(shelved) = world.resource::<Course>().lessons.get(index) {
            let place = world.resource::<Course>().place;
            let is_own = shelved.key.is_some();
            let titles: Vec<_> =
                shelved.lesson.slides.iter().filter(|_| place[0] == index).map(|slide| slide.title(language)).collect();
            let title = RichText::new(shelved.lesson.title(language)).font(theme::bold(13.0));
            let mut clicked =
                ui.card(place[0] == index, |ui| _ = ui.add(egui::Label::new(title).wrap())).clicked().then_some(0);
            for (at, title) in titles.into_iter().enumerate() {
                let text = RichText::new(format!("{}  {title}", at + 1)).size(12.5);
                let row = egui::Button::selectable(at == place[1], (text, egui::Atom::grow())).wrap();
                clicked = ui.add_sized([ui.available_width(), 24.0], row).clicked().then_some(at).or(clicked);
            }
            if let Some(at) = clicked {
                go_to(world, [index, at]);
            }
            if is_own && place[0] == index {
                authoring::tools(ui, world);
            }
            index += 1;
        }
        ui.section(ui.text("lessons-own"));
        ui.note(ui.say(&phrase!("lessons-own.about", key = ui.key_name(Action::CaptureSlide.spec().shortcut))));
        ui.act_button(world, Action::CaptureSlide);
        ui.act_button(world, Action::Present);
        ui.add_space(8.0);
    });
}
