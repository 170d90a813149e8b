//! Replaying one entry, or racing several against each other and the strategies.

use super::records::{Assignment, Chosen, Marked, Measured};
use super::{OnPage, Page, TurnTo};
use crate::app::panels::stage::StagePanel;
use crate::app::panels::toolbar::Toolbar;
use crate::app::panels::transport;
use crate::app::prelude::*;
use crate::app::render::ViewSettings;
use crate::app::scene::{Scene, ShowScene};
use crate::app::sim::{Driver, LoadedLevel, MOST_ROBOTS, Origin};
use crate::formats::Level;
use crate::homework::{Marks, Work};
use crate::i18n::printable;
use crate::strategies::Entry;

const PAGE: OnPage = OnPage(Page::Replay);

#[derive(Clone, PartialEq)]
pub enum Runner {
    Pupil(Arc<Work>),
    Strategy(&'static Entry),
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
    /// A tick stays with its pupil when finished work replaces its beginning, and goes with an entry that is removed.
    pub fn follow(&mut self, marks: &Marks) {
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
    app.add_observer(
        (|_: On<events::Dismiss>, mut commands: Commands| commands.trigger(TurnTo(Page::Results)))
            .run_if(in_state(PAGE)),
    );
    app.add_panel(PAGE, Slot::Stage, show_stage).add_panel(PAGE, Slot::Controls, transport::panel);
}

fn stage_runners(chosen: Single<(&Marked, &Measured, &Selection), With<Chosen>>, mut commands: Commands) {
    let (marked, measured, selection) = *chosen;
    let Some((level, yardsticks)) = marked.levels.get(selection.room).zip(measured.get(selection.room)) else { return };
    let driver = |runner: &Runner| match runner {
        Runner::Pupil(work) => {
            let entry = marked.marks.find(work)?;
            Some(Driver::Named {
                name: printable(&entry.name).into(),
                moves: entry.tours[selection.room].as_ref().ok()?.moves().into(),
            })
        }
        Runner::Strategy(entry) => {
            Some(Driver::Strategy(entry)).filter(|driver| driver.suits(level.plan.grid.lattice()))
        }
        Runner::WithMap => Some(Driver::solved(yardsticks.with_map.moves().into(), yardsticks.is_proven())),
    };
    let drivers: Vec<_> = selection.on_stage.iter().filter_map(driver).collect();
    match LoadedLevel::new(Level::clone(level), Origin::Elsewhere) {
        Ok(level) if !drivers.is_empty() => {
            commands.trigger(ShowScene(Scene {
                drivers,
                view: Some(ViewSettings::default()),
                ..Scene::of_level(level)
            }));
        }
        _ => {
            commands.tell(phrase!("homework-race.nobody"));
            commands.trigger(TurnTo(Page::Results));
        }
    }
}

fn show_stage(
    InMut(ui): InMut<Ui>,
    selection: Single<&Selection, With<Chosen>>,
    mut toolbar: Toolbar,
    mut panel: StagePanel,
    mut commands: Commands,
) {
    egui::Frame::new().inner_margin(egui::Margin { left: 12, top: 8, ..egui::Margin::ZERO }).show(ui, |ui| {
        if ui.signed_button(icon::ARROW_LEFT, "homework-replay.back").clicked() {
            commands.trigger(TurnTo(Page::Results));
        }
    });
    let robots = &panel.stage.robots;
    let walker =
        robots.lead().filter(|_| robots.count() == 1).map(|robot| format!(" · {}", ui.say(&robot.driver.name())));
    toolbar.show(ui, &(ui.say(&phrase!("homework-room", number = selection.room + 1)) + &walker.unwrap_or_default()));
    panel.show(ui);
}
