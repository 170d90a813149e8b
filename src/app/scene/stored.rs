//! A scene as lessons and the exhibit's playlist store it.

use serde::{Deserialize, Serialize};

use super::{GameSoFar, Scene};
use crate::adversaries::{self, AdversaryKind};
use crate::app::prelude::*;
use crate::app::render::{CameraKind, CloseUp, Look, Overlays, Sight, ViewSettings};
use crate::app::sim::{Driver, LoadedLevel, MOST_ROBOTS, Moment, Origin, PlayRange, RoomSource, Stage};
use crate::challenge::WrittenRoom;
use crate::explore::{Tour, moves_from_text, moves_to_text};
use crate::grid::{Battery, Room};
use crate::i18n::excerpt;
use crate::levels;
use crate::puzzle::PuzzleKind;
use crate::strategies::StrategyInfo;

/// The name of the offline solver's tour among the strategies.
const OPTIMAL: &str = "optimal";
const PLAYER: &str = "player";
/// The prefix of a recorded walk, which is followed by its moves.
const WALK: &str = "walk:";
/// The solver works while the slide is put up, so it gets little time and no large room.
const SOLVER_SLICES: usize = 60;
pub const LARGEST_SOLVED: usize = 2_500;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields, rename = "Place")]
pub enum StoredRoom {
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
        kind: AdversaryKind,
        size: usize,
    },
    /// It is played, whatever the scene's `strategies` say.
    Puzzle {
        kind: PuzzleKind,
        #[serde(default)]
        lattice: Lattice,
        #[serde(default, skip_serializing_if = "Option::is_none")]
        heading: Option<Dir>,
        rows: Vec<String>,
    },
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields, rename = "Tableau")]
pub struct StoredScene {
    pub room: StoredRoom,
    /// With none, a built-in level has its own.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub battery: Option<Battery>,
    /// Ids, `optimal`, `walk:` with moves, or `player` alone. Several race. Never a command: no file can start a program.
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
    pub camera: Option<CameraKind>,
    /// In the 2D view; with none, the whole room.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub close_up: Option<CloseUp>,
    /// Among cubes; with none, the robot's.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub floor: Option<i32>,
}

impl Default for StoredScene {
    fn default() -> Self {
        Self {
            room: StoredRoom::Level("gallery".into()),
            strategies: vec!["cell-explore-shortcut".into()],
            battery: None,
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

impl StoredScene {
    /// A scene that was captured from `stage`. Drivers that no file may name are left out.
    pub fn of(scene: &Scene, stage: &Stage) -> Result<Self, Phrase> {
        if let Some(RoomSource::Puzzle(level)) = &scene.room_source
            && let Some(kind) = level.level.puzzle
        {
            let WrittenRoom { lattice, heading, rows, .. } = WrittenRoom::of(&level.level, &level.facts.room);
            let camera = scene.view.filter(|view| view.is_3d).map(|view| view.camera);
            let room = StoredRoom::Puzzle { kind, lattice, heading, rows };
            return Ok(Self { room, strategies: vec![PLAYER.into()], camera, ..Self::default() });
        }
        // No field says that a level goes without its own battery, so such a room is spelt out.
        let named = scene.level().filter(|level| level.battery().is_some() || !level.is_refitted());
        let room = match (&scene.room_source, named.and_then(LoadedLevel::as_built_in)) {
            (_, Some(built_in)) => StoredRoom::Level(built_in.id.into()),
            (&Some(RoomSource::Adversary { kind, size }), _) => StoredRoom::Adversary { kind, size },
            _ => StoredRoom::drawn(&stage.settled_facts().ok_or_else(|| phrase!("tour-not-over"))?.room),
        };
        let lattice = stage.robots.focused().map(|robot| robot.timeline.lattice()).unwrap_or_default();
        let name_of = |driver: &Driver| match driver.recorded() {
            _ if driver.has_map() => Some(OPTIMAL.to_owned()),
            Some(moves) => Some(WALK.to_owned() + &moves_to_text(lattice, moves)),
            None => (driver.entry().is_some() || *driver == Driver::Player).then(|| driver.id().to_owned()),
        };
        let view = scene.view.unwrap_or_default();
        let stored = Self {
            room,
            battery: scene.level().and_then(LoadedLevel::battery),
            strategies: scene.drivers.iter().filter_map(name_of).collect(),
            hand: scene.hand.unwrap_or_default(),
            from: scene.range.from,
            to: scene.range.to,
            speed: scene.speed,
            sight: view.sight,
            overlays: view.overlays,
            camera: view.is_3d.then_some(view.camera),
            close_up: scene.close_up,
            floor: view.floor,
        };
        stored.check().map(|()| stored)
    }

    pub fn room_source(&self) -> Result<RoomSource, Phrase> {
        match self.room {
            StoredRoom::Level(ref id) => {
                let built_in = levels::find(id).ok_or_else(|| phrase!("unknown-level", id = excerpt(id)))?;
                let battery = self.battery.or(built_in.level.plan.battery);
                LoadedLevel::built_in(built_in)?.with_battery(battery).map(RoomSource::Level)
            }
            StoredRoom::Drawn { lattice, heading, ref rows } => {
                let written = WrittenRoom { lattice, heading, rows: rows.clone(), ..WrittenRoom::default() };
                let mut level = written.load()?.level().clone();
                level.plan.battery = self.battery;
                LoadedLevel::new(level, Origin::Elsewhere).map(RoomSource::Level)
            }
            StoredRoom::Puzzle { .. } if self.battery.is_some() => Err(phrase!("puzzle-has-battery")),
            StoredRoom::Puzzle { kind, lattice, heading, ref rows } => {
                let written =
                    WrittenRoom { puzzle: Some(kind), lattice, heading, rows: rows.clone(), ..WrittenRoom::default() };
                LoadedLevel::new(written.load()?.level().clone(), Origin::Elsewhere).map(RoomSource::Puzzle)
            }
            StoredRoom::Adversary { .. } if self.battery.is_some() => Err(phrase!("scene-battery-in-duel")),
            StoredRoom::Adversary { size, .. } if size > adversaries::MAX_SIZE => {
                Err(phrase!("scene-too-large", most = adversaries::MAX_SIZE))
            }
            StoredRoom::Adversary { kind, size } => Ok(RoomSource::Adversary { kind, size }),
        }
    }

    pub fn is_played(&self) -> bool {
        self.strategies == [PLAYER] || self.is_puzzle()
    }

    pub const fn is_puzzle(&self) -> bool {
        matches!(self.room, StoredRoom::Puzzle { .. })
    }

    /// Finds what would keep it from being staged.
    pub fn check(&self) -> Result<(), Phrase> {
        let room_source = self.room_source()?;
        let room = room_source.level().map(|level| &level.facts.room);
        if room.is_some_and(|room| room.cells() > LARGEST_SOLVED) && self.strategies.iter().any(|id| id == OPTIMAL) {
            return Err(phrase!("scene-too-hard", most = LARGEST_SOLVED));
        }
        let lattice = room.map(|room| room.lattice());
        let most = if lattice.is_some() { MOST_ROBOTS } else { 1 };
        if !(1..=most).contains(&self.strategies.len()) {
            return Err(phrase!("scene-strategy-count", most = most));
        }
        let mut ids = self.strategies.iter().filter(|&id| !(self.is_played() || id == OPTIMAL && lattice.is_some()));
        ids.try_for_each(|id| match id.strip_prefix(WALK).zip(room) {
            Some((moves, room)) => Ok(_ = Tour::checked(room, moves_from_text(room.lattice(), moves)?)?),
            None => StrategyInfo::on_stage(id)?.check_lattice(lattice.unwrap_or_default()),
        })
    }

    /// The scene that it describes, on its own [`room_source`](Self::room_source) or on what a presenter has made of that.
    pub fn on(&self, room_source: RoomSource) -> Scene {
        let driver = |id: &String| match (StrategyInfo::on_stage(id), id.strip_prefix(WALK)) {
            (Ok(entry), _) => Some(Driver::Strategy(entry)),
            _ if id == PLAYER => Some(Driver::Player),
            (_, Some(moves)) => {
                let moves = moves_from_text(room_source.level()?.facts.room.lattice(), moves).ok()?.into();
                Some(Driver::Named { name: phrase!("driver-recording"), moves })
            }
            (_, None) => Some(planned_tour(&room_source.level()?.facts.room)),
        };
        let view = ViewSettings {
            sight: self.sight,
            overlays: self.overlays,
            is_3d: self.camera.is_some(),
            camera: self.camera.unwrap_or_default(),
            floor: self.floor,
            look: Look::Usual,
        };
        if let RoomSource::Puzzle(level) = room_source {
            return Scene { view: Some(view), ..Scene::of_puzzle(level, GameSoFar::without_tricks(Vec::new())) };
        }
        Scene {
            drivers: if self.is_played() {
                vec![Driver::Player]
            } else {
                self.strategies.iter().filter_map(driver).collect()
            },
            is_suggestion: true,
            room_source: Some(room_source),
            hand: Some(self.hand),
            range: self.range(),
            speed: self.speed,
            view: Some(view),
            close_up: self.close_up,
            ..Scene::default()
        }
    }

    pub fn range(&self) -> PlayRange {
        PlayRange { from: self.from, to: self.to }
    }
}

impl StoredRoom {
    fn drawn(room: &Room) -> Self {
        Self::Drawn { lattice: room.lattice(), heading: Some(room.heading()), rows: room.plan().rows() }
    }
}

fn planned_tour(room: &Room) -> Driver {
    let solver = crate::offline::solve(room, SOLVER_SLICES);
    Driver::solved(solver.tour().map(|tour| tour.moves().into()).unwrap_or_default(), solver.is_optimal())
}

/// Moves from a file or a link, with who is said to have made them. Its word that a tour is the shortest is no proof,
/// so the solver has to agree.
pub fn recording_in(room: &Room, author: &str, moves: &[Dir]) -> Driver {
    if author != OPTIMAL {
        return Driver::Recording { author: author.into(), moves: moves.into() };
    }
    let is_proven = room.cells() <= LARGEST_SOLVED
        && Tour::checked(room, moves.into()).is_ok()
        && crate::offline::solve(room, SOLVER_SLICES).lower_bound() >= moves.len();
    Driver::solved(moves.into(), is_proven)
}
