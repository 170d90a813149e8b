//! The level and the strategy that the user has chosen. They carry over from mode to mode.

use super::prelude::*;
use super::replay::Replay;
use super::sim::{Driver, Survey};
use super::view::Viewing;
use super::{notices, settings};
use crate::formats::Level;
use crate::levels::{self, BuiltIn};
use crate::strategies::{self, Entry};

/// Where a level came from.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Origin {
    BuiltIn(&'static str),
    /// The user's own, under this key in the store.
    Library(String),
    /// A file, a link, a generator or unsaved work.
    Elsewhere,
}

/// A level that is ready to be explored.
#[derive(Clone)]
pub struct Loaded {
    pub level: Arc<Level>,
    pub origin: Origin,
    pub survey: Arc<Survey>,
}

impl Loaded {
    pub fn new(level: Level, origin: Origin) -> Result<Self, Phrase> {
        Ok(Self { survey: Survey::of(&level.plan)?, level: Arc::new(level), origin })
    }

    pub fn built_in(built_in: &'static BuiltIn) -> Result<Self, Phrase> {
        Self::new(built_in.level.clone(), Origin::BuiltIn(built_in.id))
    }

    /// The room of the first screen.
    pub fn showpiece() -> Self {
        Self::built_in(&levels::all()[0]).expect("a test holds that the built-in levels are rooms")
    }

    pub fn as_built_in(&self) -> Option<&'static BuiltIn> {
        if let Origin::BuiltIn(id) = self.origin { levels::find(id) } else { None }
    }

    pub fn name(&self, language: &str) -> String {
        match self.as_built_in() {
            Some(built_in) => built_in.name(language),
            None if self.level.name.is_empty() => phrase!("untitled").say(language),
            None => self.level.name.clone(),
        }
    }

    pub fn description(&self, language: &str) -> String {
        self.as_built_in().map_or_else(|| self.level.description.clone(), |built_in| built_in.description(language))
    }

    /// The level as it is walked: only what the start can reach, with start and heading spelt out.
    pub fn as_walked(&self, language: &str) -> Level {
        let name = self.name(language);
        let description = self.description(language);
        Level { name, description, author: self.level.author.clone(), plan: self.survey.room.plan() }
    }
}

pub type Deed = Box<dyn FnOnce(&mut World) + Send + Sync>;

#[derive(Resource)]
pub struct Session {
    pub loaded: Loaded,
    pub driver: Driver,
    pub hand: Hand,
    /// Whether the user has picked a strategy. Until then, each built-in level brings the one that shows its idea.
    pub has_picked: bool,
    /// The mode that the editor's key leads back to. It lasts until another mode is entered.
    pub after_editing: Mode,
    /// Runs a deed that would drop unsaved work. The editor puts its question here.
    pub guard: fn(&mut World, Deed),
    /// Opens the editor on a drawing that is no room yet.
    pub edit: fn(&mut World, Level, Origin),
}

impl Session {
    pub fn new(loaded: Loaded, edit: fn(&mut World, Level, Origin)) -> Self {
        let entry = loaded.as_built_in().map_or(&strategies::CELL_EXPLORE_SHORTCUT, |built_in| built_in.strategy);
        let guard = |world: &mut World, deed: Deed| deed(world);
        let mut session = Self {
            loaded,
            driver: Driver::Strategy(entry),
            hand: Hand::Left,
            has_picked: false,
            after_editing: Mode::Watch,
            guard,
            edit,
        };
        session.suit_driver();
        session
    }

    /// Replaces a strategy that is not made for the level's lattice.
    pub fn suit_driver(&mut self) {
        if self.driver.entry().is_some_and(|entry| !entry.lattices.contains(&self.loaded.survey.room.lattice())) {
            self.driver = Driver::Strategy(&strategies::ROVER);
        }
    }
}

pub(super) fn plugin(app: &mut App) {
    app.obey(|world, action| match action {
        Action::NextStrategy => {
            let session = world.resource::<Session>();
            let lattice =
                if Mode::of(world) == Mode::Duel { Lattice::Square } else { session.loaded.survey.room.lattice() };
            let after =
                strategies::ALL.iter().position(|&entry| session.driver.entry() == Some(entry)).map_or(0, |at| at + 1);
            let mut round = strategies::ALL.into_iter().cycle().skip(after).take(strategies::ALL.len());
            if let Some(entry) = round.find(|entry: &&Entry| entry.lattices.contains(&lattice)) {
                pick_driver(world, Driver::Strategy(entry));
            }
        }
        Action::Mirror if !world.resource::<Replay>().is_live() => {
            let mut session = world.resource_mut::<Session>();
            session.hand = session.hand.other();
            Mode::of(world).enter(world);
        }
        _ => {}
    });
}

/// Does `deed` once nothing unsaved would be lost by it, or not at all if the user cancels.
pub fn after_asking(world: &mut World, deed: impl FnOnce(&mut World) + Send + Sync + 'static) {
    (world.resource::<Session>().guard)(world, Box::new(deed));
}

pub fn pick_driver(world: &mut World, driver: Driver) {
    let mut session = world.resource_mut::<Session>();
    session.has_picked |= !matches!(driver, Driver::Recording { .. });
    session.driver = driver;
    Mode::of(world).enter(world);
}

/// Makes `loaded` the chosen level, without asking and without staging it.
pub fn set_level(world: &mut World, loaded: Loaded) {
    world.resource_mut::<Replay>().suit_speed_to(loaded.survey.room.cells());
    world.resource_mut::<Viewing>().refit();
    let mut session = world.resource_mut::<Session>();
    let suggested = loaded.as_built_in().map(|built_in| built_in.strategy);
    if matches!(session.driver, Driver::Recording { .. }) || !session.has_picked && suggested.is_some() {
        session.driver = Driver::Strategy(suggested.unwrap_or(&strategies::CELL_EXPLORE_SHORTCUT));
    }
    session.loaded = loaded;
    session.suit_driver();
}

/// Shows a level in the present mode, or in the watching mode if the present one brings its own rooms.
pub fn show_level(world: &mut World, loaded: Loaded) {
    let left_out = loaded.survey.room.left_out();
    let mode = Some(Mode::of(world)).filter(|mode| matches!(mode, Mode::Race | Mode::Play | Mode::Edit));
    if left_out > 0 && mode != Some(Mode::Edit) {
        notices::tell(world, phrase!("cells-left-out", count = left_out));
    }
    if mode.is_none() {
        // A mode that is left may put the level back that it found.
        Mode::Watch.enter(world);
    }
    set_level(world, loaded);
    Mode::of(world).enter(world);
}

/// Shows a level after asking about unsaved work. One that is no room is reported, and the window keeps its own.
pub fn open_level(world: &mut World, loaded: Result<Loaded, Phrase>) {
    match loaded {
        Ok(loaded) => after_asking(world, |world| show_level(world, loaded)),
        Err(problem) => notices::warn(world, problem),
    }
}

/// The chosen level's name.
pub fn level_name(world: &World) -> String {
    world.resource::<Session>().loaded.name(settings::language(world))
}
