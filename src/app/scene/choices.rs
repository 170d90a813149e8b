//! The level and the strategy that the user has chosen. They carry over from mode to mode.

use super::Scene;
use crate::app::prelude::*;
use crate::app::sim::{Driver, LoadedLevel};
use crate::strategies::{self, CELL_EXPLORE_SHORTCUT, ROVER, StrategyInfo};

#[derive(Resource, Deref)]
pub struct ChosenLevel(pub LoadedLevel);

impl Default for ChosenLevel {
    fn default() -> Self {
        Self(LoadedLevel::showpiece())
    }
}

/// There until the user, a flag or a link has named a level. Until then a mode may bring one that suits it.
#[derive(Resource)]
pub struct NoLevelPicked;

#[derive(Resource)]
pub struct ChosenStrategy {
    driver: Driver,
    /// Whether the user has picked it. Until then, each built-in level brings the one that shows its idea.
    is_picked: bool,
    /// False while it is only the default, which no level has had a say in.
    has_met_level: bool,
    /// A tour of the chosen level, which is watched in its place until the level changes.
    recording: Option<Driver>,
    pub hand: Hand,
}

impl Default for ChosenStrategy {
    fn default() -> Self {
        Self {
            driver: Driver::Strategy(&CELL_EXPLORE_SHORTCUT),
            is_picked: false,
            has_met_level: false,
            recording: None,
            hand: Hand::Left,
        }
    }
}

impl ChosenStrategy {
    pub fn pick(&mut self, driver: Driver) {
        self.is_picked |= driver.recorded().is_none();
        self.suggest(driver);
    }

    /// Unless the user has picked before, it lasts only until the next built-in level.
    pub fn suggest(&mut self, driver: Driver) {
        if driver.recorded().is_some() {
            self.recording = Some(driver);
        } else {
            self.driver = driver;
            self.recording = None;
        }
    }

    /// For updating the driver without making that count as a new choice.
    pub fn driver_mut(&mut self) -> &mut Driver {
        &mut self.driver
    }

    /// The chosen driver, or a stand-in if it cannot walk this lattice. The choice itself is kept.
    pub fn on(&self, lattice: Lattice) -> Driver {
        self.driver.or_stand_in(lattice)
    }

    /// Who walks the chosen level.
    pub fn in_level(&self, level: &ChosenLevel) -> Driver {
        self.recording.clone().unwrap_or_else(|| self.on(level.facts.room.lattice()))
    }

    /// Call it whenever another level is chosen.
    fn meet(&mut self, level: &LoadedLevel) {
        self.has_met_level = true;
        self.recording = None;
        if let Some(built_in) = level.as_built_in().filter(|_| !self.is_picked) {
            self.driver = Driver::Strategy(built_in.strategy);
        }
    }
}

/// The built-in strategy after `driver` that is made for this lattice.
pub fn next_strategy(driver: &Driver, lattice: Lattice) -> Driver {
    let after = strategies::ALL.iter().position(|&entry| driver.entry() == Some(entry)).map_or(0, |at| at + 1);
    let mut round = strategies::ALL.into_iter().cycle().skip(after).take(strategies::ALL.len());
    Driver::Strategy(round.find(|entry: &&StrategyInfo| entry.lattices.contains(&lattice)).unwrap_or(&ROVER))
}

/// Makes a level the chosen one.
#[derive(Event)]
pub struct ChooseLevel(pub LoadedLevel);

pub(super) fn plugin(app: &mut App) {
    let level = ChosenLevel::default();
    let mut strategy = ChosenStrategy::default();
    strategy.meet(&level);
    app.insert_resource(level).insert_resource(strategy).insert_resource(NoLevelPicked).add_observer(choose_level);
}

fn choose_level(
    chosen: On<ChooseLevel>,
    mut level: ResMut<ChosenLevel>,
    mut strategy: ResMut<ChosenStrategy>,
    mut commands: Commands,
) {
    commands.remove_resource::<NoLevelPicked>();
    // The editor and the battery's menu choose the same room anew, which is no reason for another strategy.
    if std::mem::replace(&mut level.0, chosen.0.clone()).origin == level.origin && strategy.has_met_level {
        strategy.recording = None;
    } else {
        strategy.meet(&level);
    }
}

/// Chooses a built-in level that does not count as picked.
pub fn suggest_level(id: &str, commands: &mut Commands) {
    if let Some(Ok(level)) = crate::levels::find(id).map(LoadedLevel::built_in) {
        commands.trigger(ChooseLevel(level));
        commands.insert_resource(NoLevelPicked);
    }
}

/// For a mode that shows the chosen level. "New" means changed since the system last ran.
#[derive(SystemParam)]
pub struct Choices<'w> {
    pub level: Res<'w, ChosenLevel>,
    pub strategy: Res<'w, ChosenStrategy>,
    mode: Res<'w, State<Mode>>,
}

impl Choices<'_> {
    pub fn is_mode_new(&self) -> bool {
        self.mode.is_changed()
    }

    pub fn is_room_new(&self) -> bool {
        self.is_mode_new() || self.level.is_changed()
    }

    /// Plays the level from the start. A new room also gets a camera and a speed to suit it.
    pub fn stage(&self, drivers: Vec<Driver>, hand: Hand, commands: &mut Commands) {
        let keeps_camera = !self.is_room_new();
        commands.spawn(Scene { drivers, hand: Some(hand), keeps_camera, ..Scene::of_level(self.level.0.clone()) });
    }
}
