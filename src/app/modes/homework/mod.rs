//! Homework. A teacher prepares it, hands it out and marks it; a pupil plays it and gets a code to hand in.

mod audits;
mod brief;
mod entry;
mod hand_out;
mod histogram;
mod list;
mod next_pupil;
mod prepare;
mod proof;
mod pupil;
mod puzzles;
mod records;
mod replay;
mod results;
mod rooms;
mod script;
mod sheet;
mod storing;
mod table;
#[cfg(test)]
mod tests;

pub use records::WantedHomework;
use records::{Assignment, OnShow};
use sheet::PupilSheet;

use crate::app::platform::store::StoreSlot;
use crate::app::prelude::*;
use crate::app::scene::Scene;
use crate::homework::Edition;

const MODE: Mode = Mode::Homework;
/// The widest that a page of text is.
const PAGE_WIDTH: f32 = 680.0;

/// The page is remembered while another tab is open.
#[derive(States, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
enum Page {
    #[default]
    Prepare,
    HandOut,
    Results,
    Replay,
    Pupil,
}

/// The page, while the window is in this mode.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
struct OnPage(Page);

impl ComputedStates for OnPage {
    type SourceStates = (Mode, Page);
    const ALLOW_SAME_STATE_TRANSITIONS: bool = false;

    fn compute((mode, page): (Mode, Page)) -> Option<Self> {
        (mode == MODE).then_some(Self(page))
    }
}

#[derive(Event)]
struct TurnTo(Page);

pub(super) fn plugin(app: &mut App) {
    app.init_state::<Page>().add_computed_state::<OnPage>().add_observer(turn_to);
    app.add_plugins((
        records::plugin,
        list::plugin,
        prepare::plugin,
        rooms::plugin,
        hand_out::plugin,
        audits::plugin,
        proof::plugin,
    ));
    app.add_plugins((results::plugin, replay::plugin, sheet::plugin, pupil::plugin, puzzles::plugin, script::plugin));
    for page in [Page::Prepare, Page::HandOut, Page::Results] {
        app.add_systems(OnEnter(OnPage(page)), |mut commands: Commands| clear_stage(&mut commands));
    }
}

fn turn_to(wanted: On<TurnTo>, mut next: ResMut<NextState<Page>>, mut commands: Commands) {
    next.set(wanted.0);
    commands.stay_awake();
}

/// Otherwise a hidden robot would walk on behind the form, and take the arrow keys from it.
fn clear_stage(commands: &mut Commands) {
    commands.spawn(Scene::blank());
}

/// The homework that the tab shows.
#[derive(SystemParam)]
pub struct HomeworkOnShow<'w, 's> {
    chosen: Query<'w, 's, (Ref<'static, Assignment>, Ref<'static, OnShow>, &'static StoreSlot, Has<PupilSheet>)>,
}

impl HomeworkOnShow<'_, '_> {
    /// The fragment of its link for pupils.
    pub fn fragment(&self) -> Result<String, Phrase> {
        let handed_out = self.chosen.single().ok().filter(|(homework, ..)| homework.copy != Edition::Draft);
        handed_out.map(|(homework, ..)| homework.fragment()).ok_or_else(|| phrase!("homework-not-out"))
    }

    pub fn is_pupils(&self) -> bool {
        self.chosen.single().is_ok_and(|(.., is_pupils)| is_pupils)
    }

    /// Its key in the store.
    pub fn key(&self) -> Option<&str> {
        self.chosen.single().ok()?.2.key()
    }

    /// Since the system last ran.
    pub fn is_changed(&self) -> bool {
        self.chosen.single().is_ok_and(|(homework, choice, ..)| homework.is_changed() || choice.is_changed())
    }
}

/// A column of text in the middle of `ui`, which scrolls.
fn column(ui: &mut Ui, name: impl std::hash::Hash + std::fmt::Debug, contents: impl FnOnce(&mut Ui)) {
    egui::Frame::new().fill(tint(ui.palette().panel)).show(ui, |ui| {
        egui::ScrollArea::vertical().id_salt(name).auto_shrink(false).show(ui, |ui| {
            let side = ((ui.available_width() - PAGE_WIDTH) / 2.0).max(14.0);
            let rect = ui.available_rect_before_wrap().shrink2(vec2(side, 12.0));
            ui.scope_builder(egui::UiBuilder::new().max_rect(rect), contents);
            ui.add_space(16.0);
        });
    });
}

fn show_warning(ui: &mut Ui, cause: &Phrase) {
    ui.colored_label(tint(ui.palette().warning), widgets::sentence(&ui.say(cause)));
}

/// The row that leads through a teacher's three pages.
fn show_steps(ui: &mut Ui, page: Page, homework: &Assignment, commands: &mut Commands) {
    let frame = egui::Frame::new().fill(tint(ui.palette().panel)).inner_margin(vec2(14.0, 8.0));
    egui::Panel::top("homework steps").resizable(false).frame(frame).show(ui, |ui| {
        let results = ui.say(&phrase!("homework-step.results", count = homework.codes.len()));
        let pages = [
            (Page::Prepare, ui.text("homework-step.prepare")),
            (Page::HandOut, ui.text("homework-step.hand-out")),
            (Page::Results, results),
        ];
        let mut chosen = page;
        if ui.segments(&mut chosen, &pages) {
            commands.trigger(TurnTo(chosen));
        }
    });
}
