//! A scene written down: room, strategies, steps, overlays and camera. Slides and playlists are made of these.

use serde::{Deserialize, Serialize};

use super::panels::{caption, legend};
use super::play::{cues, steering};
use super::prelude::*;
use super::replay::{self, Replay};
use super::session::{Loaded, Origin};
use super::sim::{self, Arena, Contest, Driver, Ground, Runner};
use super::view::{Camera, CloseUp, Lens, Overlays, Sight, Viewing};
use super::{duel, files, race};
use crate::adversaries::{self, Kind};
use crate::formats::Level;
use crate::grid::Room;
use crate::i18n::excerpt;
use crate::levels;
use crate::strategies::Entry;

const MOST_ROBOTS: usize = 4;
/// The name of the offline solver's tour among the strategies.
const OPTIMAL: &str = "optimal";
const PLAYER: &str = "player";
/// The solver works while the slide is put up, so it gets little time and no large room.
const SOLVER_SLICES: usize = 60;
const LARGEST_SOLVED: usize = 2_500;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub enum Place {
    /// A built-in level.
    Level(String),
    Drawn {
        #[serde(default)]
        lattice: Lattice,
        #[serde(default, skip_serializing_if = "Option::is_none")]
        heading: Option<Dir>,
        rows: Vec<String>,
    },
    Adversary {
        kind: Kind,
        size: usize,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Moment {
    Step(usize),
    /// The first robot's first, second… split or change of mode.
    Event(usize),
    End,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Tableau {
    pub room: Place,
    /// Ids, `optimal`, or `player` alone. Several race. Never a command: no file can start a program.
    pub strategies: Vec<String>,
    pub hand: Hand,
    pub from: Moment,
    pub to: Moment,
    /// Steps a second; with none, what suits the room.
    pub speed: Option<usize>,
    pub sight: Sight,
    pub overlays: Overlays,
    /// With none, the 2D view.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub camera: Option<Camera>,
    /// In the 2D view; with none, the whole room.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub close_up: Option<CloseUp>,
    /// Among cubes; with none, the robot's.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub floor: Option<i32>,
}

impl Default for Tableau {
    fn default() -> Self {
        Self {
            room: Place::Level("gallery".into()),
            strategies: vec!["cell-explore-shortcut".into()],
            hand: Hand::Left,
            from: Moment::Step(0),
            to: Moment::End,
            speed: None,
            sight: Sight::Whole,
            overlays: Overlays::default(),
            camera: None,
            close_up: None,
            floor: None,
        }
    }
}

impl Tableau {
    /// What is on stage now, paused at this step.
    pub fn capture(world: &World, built_in: Option<&str>) -> Result<Self, Phrase> {
        let arena = world.resource::<Arena>();
        let viewing = world.resource::<Viewing>();
        let replay = world.resource::<Replay>();
        let runners: Vec<&Runner> = arena.robots.iter().filter_map(|&robot| world.get(robot)).collect();
        let name_of = |runner: &&Runner| match runner.driver.id() {
            OPTIMAL | "offline" => Some(OPTIMAL.to_owned()),
            id => (runner.driver.entry().is_some() || runner.driver == Driver::Player).then(|| id.to_owned()),
        };
        let room = match (arena.contest(), arena.survey(), built_in) {
            (Some(contest), ..) => Place::Adversary { kind: contest.kind, size: contest.size },
            (None, _, Some(id)) => Place::Level(id.into()),
            (None, Some(survey), None) => Place::drawn(&survey.room),
            (None, None, None) => Place::drawn(&files::staged_level(world)?.plan.room()?),
        };
        let tableau = Self {
            room,
            strategies: runners.iter().filter_map(name_of).collect(),
            hand: runners.first().map_or(Hand::Left, |runner| runner.hand),
            from: Moment::Step(replay.step()),
            to: if replay.is_playing() { Moment::End } else { Moment::Step(replay.step()) },
            speed: Some(replay.steps_per_second() as usize),
            sight: viewing.sight,
            overlays: viewing.overlays,
            camera: viewing.is_solid.then_some(viewing.camera),
            close_up: viewing.lens.close_up(),
            floor: viewing.floor,
        };
        tableau.check().map(|()| tableau)
    }

    /// The room, unless an adversary makes it.
    pub fn level(&self) -> Result<Option<Loaded>, Phrase> {
        match &self.room {
            Place::Level(id) => {
                Loaded::built_in(levels::find(id).ok_or_else(|| phrase!("scene-unknown-level", id = excerpt(id)))?)
                    .map(Some)
            }
            Place::Drawn { lattice, heading, rows } => {
                let mut plan = crate::formats::plan_from_rows(rows, *lattice)?;
                plan.heading = heading.or(plan.heading);
                Loaded::new(Level::new("", plan), Origin::Elsewhere).map(Some)
            }
            Place::Adversary { size, .. } if *size > adversaries::MAX_SIZE => {
                Err(phrase!("scene-too-large", most = adversaries::MAX_SIZE))
            }
            Place::Adversary { .. } => Ok(None),
        }
    }

    pub fn is_played(&self) -> bool {
        self.strategies == [PLAYER]
    }

    /// Finds what would keep it from being staged.
    pub fn check(&self) -> Result<(), Phrase> {
        let room = self.level()?.map(|loaded| loaded.survey.room.clone());
        if room.as_ref().is_some_and(|room| room.cells() > LARGEST_SOLVED)
            && self.strategies.iter().any(|id| id == OPTIMAL)
        {
            return Err(phrase!("scene-too-hard", most = LARGEST_SOLVED));
        }
        let lattice = room.map(|room| room.lattice());
        let most = if lattice.is_some() { MOST_ROBOTS } else { 1 };
        if !(1..=most).contains(&self.strategies.len()) {
            return Err(phrase!("scene-strategy-count", most = most));
        }
        let mut ids = self.strategies.iter().filter(|&id| !(self.is_played() || id == OPTIMAL && lattice.is_some()));
        ids.try_for_each(|id| Entry::named(id)?.check_lattice(lattice.unwrap_or_default()))
    }

    /// Puts it on stage, in `level` if there is one, and leaves the playhead at its first step.
    pub fn stage(&self, world: &mut World, level: Option<&Loaded>) {
        let mut viewing = world.resource_mut::<Viewing>();
        viewing.refit();
        viewing.lens = Lens::aimed_at(self.close_up);
        viewing.floor = self.floor;
        viewing.sight = self.sight;
        viewing.overlays = self.overlays;
        viewing.is_solid = self.camera.is_some();
        viewing.camera = self.camera.unwrap_or_default();
        let survey = level.map(|loaded| loaded.survey.clone());
        let place = self.room.clone();
        let make_ground = move || match (&survey, &place) {
            (Some(survey), _) => Ground::Room(survey.clone()),
            (None, &Place::Adversary { kind, size }) => Contest::against(kind, size),
            (None, _) => Ground::Empty,
        };
        let mut replay = world.resource_mut::<Replay>();
        replay.suit_speed_to(level.map_or(0, |loaded| loaded.survey.room.cells()));
        if let Some(speed) = self.speed {
            replay.set_steps_per_second(speed);
        }
        if self.is_played() {
            steering::begin(world, make_ground);
            return;
        }
        let driver = |id: &String| {
            Entry::named(id).ok().map(Driver::Strategy).or_else(|| Some(planned_tour(&level?.survey.room)))
        };
        let drivers: Vec<_> = self.strategies.iter().filter_map(driver).map(|driver| (driver, self.hand)).collect();
        sim::stage(world, make_ground(), &drivers);
        let from = self.from.step(world);
        let mut replay = world.resource_mut::<Replay>();
        replay.play(0, 0);
        replay.seek(from);
    }

    /// Plays what is staged, from its first step to its last.
    pub fn play(&self, world: &mut World) {
        if !self.is_played() {
            let from = self.from.step(world);
            let to = self.to.step(world);
            let (last, has_ended) = replay::recorded(world);
            let mut replay = world.resource_mut::<Replay>();
            if from < to && (from <= last || !has_ended) { replay.play(from, to) } else { replay.seek(from) }
        }
    }
}

impl Place {
    fn drawn(room: &Room) -> Self {
        Self::Drawn { lattice: room.lattice(), heading: Some(room.heading()), rows: room.plan().rows() }
    }
}

impl Moment {
    fn step(self, world: &mut World) -> usize {
        match self {
            Self::Step(step) => step,
            Self::End => usize::MAX,
            Self::Event(number) => loop {
                let Some((_, track)) = sim::lead(world) else { break 0 };
                match track.timeline.events().get(number.saturating_sub(1)) {
                    Some(&step) => break step as usize,
                    None if track.has_ended() => break usize::MAX,
                    None => sim::settle(world),
                }
            },
        }
    }
}

fn planned_tour(room: &Room) -> Driver {
    let solver = crate::offline::solve(room, SOLVER_SLICES);
    let author = if solver.is_optimal() { OPTIMAL } else { "offline" };
    Driver::Recording {
        author: author.into(),
        moves: solver.tour().map(|tour| tour.moves().into()).unwrap_or_default(),
    }
}

/// Draws whatever is on stage, a race, a duel or one robot, with its caption, filling what is left of `ui`.
pub fn show(ui: &mut Ui, world: &mut World) {
    let arena = world.resource::<Arena>();
    if arena.robots.len() > 1 {
        ui.add_space(2.0);
        legend::show(ui, world);
        race::panes(ui, world);
        return;
    }
    let text = if arena.contest().is_some() {
        duel::commentary(ui, world)
    } else if steering::is_under_way(world) {
        cues::caption(ui, world, ui.text("play-goal"))
    } else {
        caption::steady_reason(ui, world)
    };
    if steering::finished(world).is_none() || arena.contest().is_some() {
        caption::show(ui, &text);
        legend::show(ui, world);
    }
    steering::show(ui, world);
}
