//! Two to four robots in the same room, side by side on one timeline.

mod results;

use crate::app::files::scripts::{OwnScript, ScriptChanged, Scripts};
use crate::app::panels::gallery::{self, Gallery, GalleryTab};
use crate::app::panels::stage::StagePanel;
use crate::app::panels::strategies::{self, CardContext};
use crate::app::panels::toolbar::Toolbar;
use crate::app::panels::transport;
use crate::app::prelude::*;
use crate::app::scene::{Choices, ChosenLevel, NoLevelPicked, SceneOpened, suggest_level};
use crate::app::sim::optimum::Optimum;
use crate::app::sim::{Driver, LoadedLevel, MOST_ROBOTS, Robots};
use crate::strategies::{BOUNDARY_FIRST, CELL_EXPLORE, DFS, NEAREST, ROVER};

const MODE: Mode = Mode::Race;
const FEWEST_ROBOTS: usize = 2;
/// In most rooms all strategies begin alike, along a wall. In this one the default four differ within five steps.
const FIRST_ROOM: &str = "arena";

/// Who the user wants to race. Those who cannot walk a room sit it out, and are back in the next.
#[derive(Resource)]
struct Entrants {
    drivers: Vec<Driver>,
    /// The level that any recordings among them were made in.
    recorded_in: Option<LoadedLevel>,
    /// With none, the hand that was chosen in Watch.
    hand: Option<Hand>,
}

impl Default for Entrants {
    fn default() -> Self {
        let drivers = [&DFS, &BOUNDARY_FIRST, &CELL_EXPLORE, &ROVER].map(Driver::Strategy).into();
        Self { drivers, recorded_in: None, hand: None }
    }
}

impl Entrants {
    fn in_level(&self, level: &LoadedLevel) -> Vec<Driver> {
        let is_same_room = self.recorded_in.as_ref().is_some_and(|recorded_in| recorded_in.is(level));
        let mut drivers = self.drivers.clone();
        drivers.retain(|driver| driver.suits(level.facts.room.lattice()));
        drivers.retain(|driver| is_same_room || driver.recorded().is_none());
        for spare in [&ROVER, &NEAREST].map(Driver::Strategy) {
            if drivers.len() < FEWEST_ROBOTS && !drivers.contains(&spare) {
                drivers.push(spare);
            }
        }
        drivers
    }

    /// Takes a driver out of the race, or adds it in place of the oldest.
    fn toggle(&mut self, driver: Driver, level: &LoadedLevel) {
        let mut drivers = self.in_level(level);
        match drivers.iter().position(|other| *other == driver) {
            Some(index) => _ = drivers.remove(index),
            None => drivers.push(driver),
        }
        drivers.drain(..drivers.len().saturating_sub(MOST_ROBOTS));
        self.drivers = drivers;
        self.recorded_in = Some(level.clone());
    }
}

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Entrants>().add_observer(follow_script).add_observer(drop_script);
    let suggest_room = |mut commands: Commands| suggest_level(FIRST_ROOM, &mut commands);
    app.add_systems(OnEnter(MODE), suggest_room.run_if(resource_exists::<NoLevelPicked>));
    app.add_systems(Update, (adopt_scene, stage_entrants).chain().in_set(MODE).in_set(FrameSet::Prepare));
    app.add_panel(MODE, Slot::Browse, show_choices).add_panel(MODE, Slot::Explain, results::show);
    app.add_panel(MODE, Slot::Controls, transport::panel).add_panel(MODE, Slot::Stage, show_stage);
    app.add_observer(gallery::turn_level.run_if(in_state(MODE))).add_observer(mirror.run_if(in_state(MODE)));
}

fn follow_script(changed: On<ScriptChanged>, mut entrants: ResMut<Entrants>) {
    if let Some(index) = entrants.drivers.iter().position(|driver| *driver == changed.from) {
        entrants.drivers[index] = changed.to.clone();
    }
}

fn drop_script(gone: On<Remove, OwnScript>, scripts: Query<&OwnScript>, mut entrants: ResMut<Entrants>) {
    if let Ok(own) = scripts.get(gone.entity)
        && entrants.drivers.iter().any(|driver| own.drives(driver))
    {
        entrants.drivers.retain(|driver| !own.drives(driver));
    }
}

fn adopt_scene(mut opened: MessageReader<SceneOpened>, level: Res<ChosenLevel>, mut entrants: ResMut<Entrants>) {
    for opened in opened.read().filter(|opened| opened.mode == MODE) {
        entrants.hand = opened.scene.hand.or(entrants.hand);
        if !opened.scene.drivers.is_empty() {
            entrants.drivers.clone_from(&opened.scene.drivers);
            entrants.recorded_in = Some(level.0.clone());
        }
    }
}

fn stage_entrants(choices: Choices, entrants: Res<Entrants>, mut commands: Commands) {
    if choices.is_room_new() || entrants.is_changed() {
        choices.stage(entrants.in_level(&choices.level), entrants.hand.unwrap_or(choices.strategy.hand), &mut commands);
    }
}

fn mirror(_: On<events::Mirror>, robots: Robots, mut entrants: ResMut<Entrants>) {
    entrants.hand = robots.focused().map(|robot| robot.hand.other());
}

fn show_choices(
    InMut(ui): InMut<Ui>,
    mut gallery: Gallery,
    choices: Choices,
    optimum: Optimum,
    scripts: Scripts,
    mut entrants: ResMut<Entrants>,
) {
    gallery.show(ui, GalleryTab::Strategies, |ui| {
        let level = &choices.level;
        let racing = entrants.in_level(level);
        let hand = entrants.hand.unwrap_or(choices.strategy.hand);
        ui.note(ui.text("race-pick"));
        let script = strategies::script_cards(ui, &scripts, &racing);
        let setting = CardContext::in_room(&level.facts.measures, hand);
        let mut clicked = strategies::built_in_cards(ui, setting, &racing).or(script);
        let best = optimum.of(&level.facts).driver().filter(|best| !racing.contains(best));
        let is_written = |script| scripts.written().iter().any(|(_, own)| own.script() == script);
        let has_own_card =
            |driver: &&Driver| driver.entry().is_some() || driver.script().cloned().is_some_and(is_written);
        for other in racing.iter().filter(|driver| !has_own_card(driver)).chain(&best) {
            clicked = strategies::plain_card(ui, other, &racing).or(clicked);
        }
        let clicked = strategies::program_card(ui, None).or(clicked);
        if let Some(driver) = clicked.filter(|driver| racing.len() > FEWEST_ROBOTS || !racing.contains(driver)) {
            entrants.toggle(driver, level);
        }
    });
}

fn show_stage(InMut(ui): InMut<Ui>, level: Res<ChosenLevel>, mut toolbar: Toolbar, mut stage: StagePanel) {
    toolbar.show_with_battery(ui, &level.name(ui.language()));
    stage.show(ui);
}
