//! The rules of play: judging, hints and undo, the coach, the better route, and building as the adversary.
//!
//! Whoever steers a robot gets hints, undo and the cues of walking. A mode asks for more by spawning its [`Scene`] with
//! a [`Game`], which is judged, or with [`Coached`].

mod board;
pub mod building;
mod coach;
mod companion;
mod feedback;
mod help;
mod lost_steps;
pub mod puzzle;
mod rating;
mod remembering;
mod rivals;
#[cfg(test)]
mod tests;
pub mod two_players;

pub use board::TightBoard;
pub use coach::{Coached, ghost_finger, swell_after};
pub use companion::ShowBetterRoute;
pub use help::{Helps, Unaided};
pub use lost_steps::LostSteps;
pub use rating::{Feedback, Judge, Rating, StarEarned};
pub use remembering::{Remembered, SavedProgress, resumed};
pub use rivals::Rivals;

use crate::app::prelude::*;
use crate::app::scene::{GameSoFar, Scene};
use crate::app::sim::{
    Arrangement, BuildArea, Driver, LoadedLevel, Moment, Origin, PlayRange, RobotRef, RoomSource, Rooms, Stage,
};
use crate::challenge::{Challenge, ChallengeRoom, Goal, PlayStyle};
use crate::drawing::Turn;
use crate::puzzle::PuzzleKind;
use crate::strategies::ROVER;

/// How a room is turned or mirrored at each retry, so that a player cannot repeat the same keys.
const TURNS: [&[Turn]; 7] = [
    &[Turn::FlipAcross, Turn::FlipUpright],
    &[Turn::Rotate],
    &[Turn::FlipAcross],
    &[Turn::Rotate, Turn::FlipUpright],
    &[Turn::FlipUpright],
    &[Turn::Rotate, Turn::FlipAcross, Turn::FlipUpright],
    &[Turn::Rotate, Turn::FlipAcross],
];
/// The speed, in steps a second, of the robot that a person builds against.
const BUILDERS_SPEED: usize = 2;

/// On a scene: the challenge that its players have taken on.
#[derive(Component, Clone, Deref)]
pub struct Game(pub Arc<Challenge>);

impl Game {
    /// A level, played blind for stars.
    pub fn of_level(level: &LoadedLevel) -> Self {
        Self(Arc::new(match (&level.origin, level.as_built_in()) {
            (_, Some(built_in)) if !level.is_refitted() => Challenge::of_built_in(built_in),
            (&Origin::Endless { seed, number }, _) if !level.is_refitted() => Challenge::endless(seed, number),
            _ => Challenge::of_level(level.level.clone(), &level.upright().facts.room),
        }))
    }

    /// The scene in which it begins.
    pub fn first_scene(&self) -> Result<Scene, Phrase> {
        match (self.play, self.rooms.first()) {
            (PlayStyle::AgainstAdversary { kind, size }, _) => {
                Ok(Scene::new(RoomSource::Adversary { kind, size }, vec![Driver::Player]))
            }
            // The robot waits until the builder has had a look.
            (PlayStyle::AsBuilder { lattice, size }, _) => Ok(Scene {
                range: PlayRange::paused_at(Moment::Step(0)),
                speed: Some(BUILDERS_SPEED),
                ..Scene::new(RoomSource::BuildArea(BuildArea { lattice, size }), vec![Driver::Strategy(&ROVER)])
            }),
            (_, Some(ChallengeRoom::BuiltIn(level))) => Ok(attempt_at(&LoadedLevel::built_in(level)?, 0)),
            (_, Some(room)) => Ok(attempt_at(&LoadedLevel::new(room.level().clone(), Origin::Elsewhere)?, 0)),
            (_, None) => Err(phrase!("homework-no-room")),
        }
    }
}

/// The scene in which a person sets off in a level after `attempt` earlier tries. At a retry the room is turned.
/// A puzzle's plan is no secret, so all its tries are alike.
pub fn attempt_at(level: &LoadedLevel, attempt: u32) -> Scene {
    if level.level.puzzle.is_some() {
        return Scene::of_puzzle(level.clone(), GameSoFar::default());
    }
    let turns = attempt.checked_sub(1).map_or(&[][..], |retry| TURNS[retry as usize % TURNS.len()]);
    let game = Some(GameSoFar { attempt, ..GameSoFar::default() });
    Scene { game, ..Scene::new(RoomSource::Level(level.turned(turns)), vec![Driver::Player]) }
}

#[derive(SystemParam)]
pub struct GameOnStage<'w, 's> {
    pub stage: Stage<'w, 's>,
    scene: Query<'w, 's, (Entity, &'static Scene, Option<&'static Game>), With<Arrangement>>,
    helps: Query<'w, 's, &'static Helps>,
    unaided: Query<'w, 's, (), (With<Unaided>, With<Arrangement>)>,
    tricks: Query<'w, 's, &'static puzzle::TricksMet>,
}

impl GameOnStage<'_, '_> {
    pub fn game(&self) -> Option<&Game> {
        self.scene.single().ok()?.2
    }

    pub fn is_for_stars(&self) -> bool {
        self.game().is_some_and(|game| game.goal == Goal::Stars)
    }

    pub fn is_unaided(&self) -> bool {
        !self.unaided.is_empty()
    }

    /// Whether the player may undo a move, and begin again.
    fn allows_second_thoughts(&self) -> bool {
        !self.is_unaided() || self.stage.puzzle().is_some()
    }

    pub fn scene(&self) -> Option<&Scene> {
        Some(self.scene.single().ok()?.1)
    }

    /// How often the player had set off in this room before.
    pub fn attempt(&self) -> u32 {
        self.scene().and_then(|scene| scene.game.as_ref()).map_or(0, |game| game.attempt)
    }

    /// The game as it stood when the scene was put on stage.
    pub fn so_far(&self) -> GameSoFar {
        self.scene().and_then(|scene| scene.game.clone()).unwrap_or_default()
    }

    /// In a puzzle: one bit for each trick that the player has met, before this game or in it.
    pub fn tricks_met(&self) -> u8 {
        self.tricks.iter().fold(self.so_far().tricks_met, |all, met| all | met.0)
    }

    /// In a trap: the blocks that are set, and how many there may be.
    pub fn blocks(&self) -> Option<(&[Cell], usize)> {
        let PuzzleKind::Trap { blocks, .. } = self.stage.puzzle()? else { return None };
        Some((&self.scene()?.rebuilt, blocks))
    }

    pub fn helps(&self, robot: RobotRef<'_>) -> Helps {
        self.helps.get(robot.entity).copied().unwrap_or_default()
    }

    /// The scene that would bring the player's walk back as it is now.
    pub fn walk_so_far(&self) -> Option<Scene> {
        let robot = self.stage.robots.focused()?;
        let game = GameSoFar { helps: self.helps(robot).used, ..self.so_far() };
        if self.blocks().is_some() {
            return Some(Scene { game: Some(game), keeps_camera: false, ..self.scene()?.clone() });
        }
        let game = GameSoFar { walked: robot.planned_moves()?, ..game };
        Some(Scene { game: Some(game), keeps_camera: false, ..self.scene()?.clone().carrying_on() })
    }

    /// Takes the player's walk back to a step, even after it has ended.
    pub fn go_back_to(&self, step: usize, commands: &mut Commands) {
        if let Some(mut scene) = self.walk_so_far() {
            scene.game.iter_mut().for_each(|game| game.walked.truncate(step));
            self.replace_scene(scene, commands);
        }
    }

    /// Puts another scene in this one's place, with the same camera and with copies of the mode's components.
    fn replace_scene(&self, scene: Scene, commands: &mut Commands) {
        if let Ok((stage, ..)) = self.scene.single() {
            let mut stage = commands.entity(stage);
            let mut next = stage.clone_and_spawn_with_opt_out(|copy| _ = copy.deny::<(Scene, Arrangement, Rooms)>());
            next.insert(scene.carrying_on());
        }
    }
}

pub(super) fn plugin(app: &mut App) {
    app.add_plugins((help::plugin, rivals::plugin, rating::plugin, companion::plugin, lost_steps::plugin));
    app.add_plugins((remembering::plugin, two_players::plugin));
    app.add_plugins((board::plugin, feedback::plugin, coach::plugin, building::plugin, puzzle::plugin));
}
