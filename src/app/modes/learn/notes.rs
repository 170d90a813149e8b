//! The presenter's notes, in a second window. The two windows talk through the store, as any two do.

use bevy::app::PostUpdate;
use serde::{Deserialize, Serialize};

use super::figures::FiguresOnStage;
use super::{Course, MODE};
use crate::app::platform::store::ReadStore;
use crate::app::platform::{self, Store};
use crate::app::prelude::*;
use crate::app::ui::events::{PageDirection, TurnSlide};
use crate::app::ui::panel::Panel;
use crate::formats;

const VERSION: u32 = 1;
/// What the presenting window writes, and what the window with the notes does. Neither is anybody's work.
const NOTES_KEY: &str = "presenting/notes.ron";
const PRESSES_KEY: &str = "presenting/presses.ron";

#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
struct SlideNotes {
    version: u32,
    heading: String,
    notes: String,
    answer: String,
    next: String,
}

/// The presses of the clicker so far: those forward less those back.
#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
struct Presses {
    version: u32,
    sum: i64,
}

/// Exists in a window that shows only the notes of the slide in another.
#[derive(Resource, Default)]
pub struct NotesWindow(SlideNotes);

/// Exists in a window whose notes are shown in another.
#[derive(Resource)]
struct SharesNotes {
    written: SlideNotes,
    presses_taken: i64,
}

pub(super) fn plugin(app: &mut App) {
    app.add_systems(
        ReadStore,
        (read_notes.run_if(resource_exists::<NotesWindow>), take_presses.run_if(resource_exists::<SharesNotes>)),
    );
    app.add_systems(PostUpdate, write_notes.run_if(resource_exists::<SharesNotes>.and_then(in_state(MODE))));
    app.add_systems(PostUpdate, take_window.run_if(resource_added::<NotesWindow>));
    app.add_observer(pass_press_on.run_if(resource_exists::<NotesWindow>));
}

fn read<T: Default + serde::de::DeserializeOwned>(store: &Store, key: &str) -> T {
    let bytes = store.read(key).ok().flatten().unwrap_or_default();
    formats::read_versioned(key, &bytes, VERSION).unwrap_or_default()
}

pub fn show_button(ui: &mut Ui, commands: &mut Commands) {
    if ui
        .signed_button(icon::NOTE, "lessons-notes-window")
        .on_hover_text(ui.text("lessons-notes-window.about"))
        .clicked()
    {
        commands.run_system_cached(open_window);
    }
}

fn open_window(store: Res<Store>, preferences: Preferences, mut commands: Commands) {
    let presses_taken = read::<Presses>(&store, PRESSES_KEY).sum;
    commands.insert_resource(SharesNotes { written: SlideNotes::default(), presses_taken });
    commands.or_warn(platform::open_notes_window(preferences.language()));
}

fn write_notes(
    course: Res<Course>,
    figures: FiguresOnStage,
    store: Res<Store>,
    preferences: Preferences,
    mut shared: ResMut<SharesNotes>,
    mut commands: Commands,
) {
    let (language, slide) = (preferences.language(), course.slide());
    let quotes = figures.get().quotes(language);
    let next =
        course.neighbour(true).map(|[lesson, slide]| course.lessons[lesson].lesson.slides[slide].title(language));
    let notes = SlideNotes {
        version: VERSION,
        heading: format!("{} / {}  {}", course.slide_index() + 1, course.lesson().slides.len(), slide.title(language)),
        notes: slide.notes(language, &quotes),
        answer: slide.answer(language, &quotes),
        next: next.unwrap_or_default(),
    };
    if shared.written != notes {
        commands.or_warn(store.write(NOTES_KEY, &formats::to_ron(&notes)));
        shared.written = notes;
    }
}

fn take_presses(store: Res<Store>, mode: Res<State<Mode>>, mut shared: ResMut<SharesNotes>, mut commands: Commands) {
    let sum = read::<Presses>(&store, PRESSES_KEY).sum;
    let action = match sum.cmp(&std::mem::replace(&mut shared.presses_taken, sum)) {
        std::cmp::Ordering::Greater => Action::NextSlide,
        std::cmp::Ordering::Less => Action::PreviousSlide,
        std::cmp::Ordering::Equal => return,
    };
    if **mode == MODE {
        action.perform(&mut commands);
    }
}

/// A clicker's keys go to the window that was clicked last, which may well be this one.
fn pass_press_on(turn: On<TurnSlide>, store: Res<Store>, mut commands: Commands) {
    let by = if turn.0 == PageDirection::Next { 1 } else { -1 };
    let sum = read::<Presses>(&store, PRESSES_KEY).sum.wrapping_add(by);
    commands.or_warn(store.write(PRESSES_KEY, &formats::to_ron(&Presses { version: VERSION, sum })));
}

fn read_notes(store: Res<Store>, mut window: ResMut<NotesWindow>) {
    window.0 = read(&store, NOTES_KEY);
}

/// It needs the world to register the panel's system.
fn take_window(world: &mut World) {
    let system = world.register_system_cached(show_notes);
    world.spawn((Name::new("Notes panel"), Panel { slot: Slot::Whole, system }));
    _ = world.run_system_cached(read_notes);
}

fn show_notes(InMut(ui): InMut<Ui>, window: Res<NotesWindow>, mut commands: Commands) {
    let SlideNotes { heading, notes, answer, next, .. } = &window.0;
    let frame = egui::Frame::new().inner_margin(20);
    egui::Panel::bottom("notes controls").resizable(false).frame(frame).show(ui, |ui| {
        ui.horizontal(|ui| {
            for action in [Action::PreviousSlide, Action::NextSlide] {
                ui.act_button(&mut commands, action);
            }
            if !next.is_empty() {
                ui.add(egui::Label::new(ui.say(&phrase!("lessons-notes-window.next", title = next))).truncate());
            }
        });
    });
    egui::ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
        frame.show(ui, |ui| {
            ui.note(ui.text("lessons-notes-window.how"));
            ui.add(egui::Label::new(RichText::new(heading).font(theme::bold(26.0))).wrap()).heading().announced();
            for (label, text) in [("lessons-notes", notes), ("lessons-slide-answer", answer)] {
                if !text.is_empty() {
                    ui.section(ui.text(label));
                    ui.add(egui::Label::new(RichText::new(text).size(21.0)).wrap());
                }
            }
        });
    });
}
