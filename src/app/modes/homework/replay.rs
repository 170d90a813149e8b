//! Replaying one entry, or racing several against each other and the strategies.

use super::records::{Assignment, Marked, Measured, OnShow};
use super::{OnPage, Page, TurnTo};
use crate::app::panels::stage::StagePanel;
use crate::app::panels::toolbar::Toolbar;
use crate::app::panels::transport;
use crate::app::prelude::*;
use crate::app::render::ViewSettings;
use crate::app::scene::Scene;
use crate::app::sim::{Driver, LoadedLevel, MOST_ROBOTS, Origin};
use crate::explore::Tour;
use crate::formats::Level;
use crate::homework::{ClassMarks, Task, Work};
use crate::i18n::printable;
use crate::strategies::StrategyInfo;

const PAGE: OnPage = OnPage(Page::Replay);

#[derive(Clone, PartialEq)]
pub enum Runner {
    Pupil(Arc<Work>),
    Strategy(&'static StrategyInfo),
    WithMap,
}

/// On a homework: the room that its results show, and who is to walk there.
#[derive(Component, Default)]
pub struct Selection {
    pub room: usize,
    pub ticked: Vec<Runner>,
    pub on_stage: Vec<Runner>,
}

impl Selection {
    /// Keeps a pupil ticked when a later code replaces their entry, and drops the ticks of entries that are removed.
    pub fn follow(&mut self, marks: &ClassMarks) {
        self.ticked.retain_mut(|runner| match runner {
            Runner::Pupil(work) => marks.find(work).map(|entry| *work = entry.work.clone()).is_some(),
            _ => true,
        });
    }

    /// One tick too many takes the oldest away.
    pub fn tick_box(&mut self, ui: &mut Ui, runner: Runner, label: &str) {
        let place = self.ticked.iter().position(|other| *other == runner);
        let name = if label.is_empty() { ui.say(&Action::Race.label()) } else { label.into() };
        match (ui.checkbox(&mut place.is_some(), label).named(&name).changed(), place) {
            (false, _) => {}
            (true, Some(place)) => _ = self.ticked.remove(place),
            (true, None) => self.ticked.push(runner),
        }
        self.ticked.drain(..self.ticked.len().saturating_sub(MOST_ROBOTS));
    }
}

pub(super) fn plugin(app: &mut App) {
    app.register_required_components::<Assignment, Selection>().add_systems(OnEnter(PAGE), stage_runners);
    let go_back = |_: On<events::Dismiss>, mut commands: Commands| commands.trigger(TurnTo(Page::Results));
    app.add_observer(go_back.run_if(in_state(PAGE)));
    app.add_panel(PAGE, Slot::Stage, show_stage).add_panel(PAGE, Slot::Controls, transport::panel);
}

fn stage_runners(chosen: Single<(&Marked, &Measured, &Selection), With<OnShow>>, mut commands: Commands) {
    let (marked, measured, selection) = *chosen;
    let Some((level, reference)) = marked.levels.get(selection.room).zip(measured.get(selection.room)) else { return };
    let tour_of = |runner: &Runner| {
        let Runner::Pupil(work) = runner else { return None };
        let entry = marked.marks.find(work)?;
        Some((&entry.name, entry.tours[selection.room].as_ref().ok()?))
    };
    // In a puzzle each tour has a room of its own. The first pupil's is shown.
    let task = Task::of(level);
    let outcome_of = |tour: &Tour| Some(task.as_ref()?.outcome(tour.moves())?.room.plan());
    let outcome = selection.on_stage.iter().find_map(tour_of).and_then(|(_, tour)| outcome_of(tour));
    let fits = |(_, tour): &(_, &Tour)| outcome_of(tour) == outcome;
    if !selection.on_stage.iter().filter_map(tour_of).all(|tour| fits(&tour)) {
        commands.tell(phrase!("homework-race.other-room"));
    }
    let driver = |runner: &Runner| match runner {
        Runner::Pupil(_) => {
            let (name, tour) = tour_of(runner).filter(fits)?;
            Some(Driver::Named { name: printable(name).into(), moves: tour.moves().into() })
        }
        Runner::Strategy(entry) => {
            reference.tours().map(|_| Driver::Strategy(entry)).filter(|driver| driver.suits(level.plan.grid.lattice()))
        }
        Runner::WithMap => {
            reference.tours().map(|tours| Driver::solved(tours.with_map.moves().into(), tours.is_proven()))
        }
    };
    let drivers: Vec<_> = selection.on_stage.iter().filter_map(driver).collect();
    let plan = outcome.clone().unwrap_or_else(|| level.plan.clone());
    match LoadedLevel::new(Level { puzzle: None, plan, ..Level::clone(level) }, Origin::Elsewhere) {
        Ok(level) if !drivers.is_empty() => {
            commands.spawn(Scene { drivers, view: Some(ViewSettings::default()), ..Scene::of_level(level) });
        }
        _ => {
            commands.tell(phrase!("homework-race.nobody"));
            commands.trigger(TurnTo(Page::Results));
        }
    }
}

fn show_stage(
    InMut(ui): InMut<Ui>,
    chosen: Single<(&Assignment, &Selection), With<OnShow>>,
    mut toolbar: Toolbar,
    mut panel: StagePanel,
    mut commands: Commands,
) {
    egui::Frame::new().inner_margin(egui::Margin { left: 12, top: 8, ..egui::Margin::ZERO }).show(ui, |ui| {
        if ui.signed_button(icon::ARROW_LEFT, "homework-replay.back").clicked() {
            commands.trigger(TurnTo(Page::Results));
        }
    });
    let walker = panel.stage.lone_robot().map(|robot| format!(" · {}", ui.say(&robot.driver.name())));
    toolbar.show(ui, &(ui.say(&chosen.0.name_of_room(chosen.1.room)) + &walker.unwrap_or_default()));
    panel.show(ui);
}
