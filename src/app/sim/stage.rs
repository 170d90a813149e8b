//! What is on stage, for the systems that only look.

use super::cells::{CellIndex, CellKind};
use super::{
    BuildArea, FinalRoom, LoadedLevel, Playhead, RobotRef, Robots, RoomAdversary, RoomFacts, RoomSource, Rooms,
};
use crate::app::prelude::*;
use crate::formats::Level;
use crate::grid::bounding_box;
use crate::puzzle::PuzzleKind;

/// On the entity of the stage: what its robots have to do with each other. It is added anew for each scene.
#[derive(Component, Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Arrangement {
    /// At most one robot.
    #[default]
    Alone,
    /// Several in one room, who set off together.
    Race,
    /// Two rooms, each with robots of its own.
    TwoRooms,
    /// A second robot has joined one that is home, to show another way.
    Comparison,
}

/// Unless a method says otherwise, it tells of the first room.
#[derive(SystemParam)]
pub struct Stage<'w, 's> {
    scene: Query<'w, 's, (&'static Arrangement, &'static Rooms)>,
    rooms: Query<'w, 's, (&'static RoomSource, Option<&'static RoomAdversary>, Option<&'static FinalRoom>)>,
    cells: Query<'w, 's, &'static CellIndex>,
    pub robots: Robots<'w, 's>,
    pub playhead: Res<'w, Playhead>,
}

impl Stage<'_, '_> {
    pub fn arrangement(&self) -> Arrangement {
        self.scene.single().map_or(Arrangement::Alone, |(&arrangement, _)| arrangement)
    }

    /// The robot, unless it shares the stage.
    pub fn lone_robot(&self) -> Option<RobotRef<'_>> {
        self.robots.focused().filter(|_| self.arrangement() == Arrangement::Alone)
    }

    pub fn rooms(&self) -> &[Entity] {
        self.scene.single().map_or(&[], |(_, rooms)| rooms)
    }

    pub fn room(&self) -> Option<Entity> {
        self.rooms().first().copied()
    }

    pub fn source_of(&self, room: Entity) -> Option<&RoomSource> {
        Some(self.rooms.get(room).ok()?.0)
    }

    pub fn room_source(&self) -> Option<&RoomSource> {
        self.source_of(self.room()?)
    }

    /// The box around the floor of all levels on stage, so that two rooms are shown at one scale.
    pub fn bounds(&self) -> Option<[Cell; 2]> {
        let levels = self.rooms.iter().filter_map(|(room_source, ..)| room_source.level());
        bounding_box(levels.flat_map(|level| level.facts.bounds))
    }

    /// The area in which a person builds the room, if that is what is on stage.
    pub fn build_area(&self) -> Option<BuildArea> {
        if let RoomSource::BuildArea(build_area) = self.room_source()? { Some(*build_area) } else { None }
    }

    /// Whether two people play at once: both walk, or one builds while the other walks.
    pub fn has_two_players(&self) -> bool {
        self.robots.iter().filter(|robot| robot.player.is_some()).count() + usize::from(self.build_area().is_some()) > 1
    }

    pub fn level(&self) -> Option<&LoadedLevel> {
        self.room_source()?.level()
    }

    /// The kind of puzzle that is being played, if it is one.
    pub fn puzzle(&self) -> Option<PuzzleKind> {
        if let RoomSource::Puzzle(level) = self.room_source()? { level.level.puzzle } else { None }
    }

    /// The plain room that has become of a puzzle, with its crates as walls.
    fn puzzles_outcome(&self, level: &LoadedLevel, language: &str) -> Level {
        let mut plan = level.facts.room.plan();
        let index = self.room().and_then(|room| self.cells.get(room).ok());
        let is_crate = |&cell: &Cell| index.is_some_and(|index| index.kind(cell) == Some(CellKind::Wall));
        level.facts.room.free_cells().filter(is_crate).for_each(|cell| plan.grid.set(cell, false));
        Level { puzzle: None, plan, ..level.as_walked(language) }
    }

    pub fn facts(&self) -> Option<&Arc<RoomFacts>> {
        Some(&self.level()?.facts)
    }

    pub fn adversary(&self) -> Option<&RoomAdversary> {
        self.rooms.get(self.room()?).ok()?.1
    }

    /// The room whose shortest tour is of interest: a level's, or what has become of a build area.
    pub fn settled_facts(&self) -> Option<&Arc<RoomFacts>> {
        self.facts().or_else(|| Some(&self.rooms.get(self.room()?).ok()?.2?.facts))
    }

    /// The last complete step at the playhead.
    pub fn step(&self) -> usize {
        self.playhead.step()
    }

    /// Whether the playhead stands at the end of all tours.
    pub fn is_at_end(&self) -> bool {
        self.robots.have_ended() && self.step() >= self.robots.last_step()
    }

    /// The room as a level, unless it is still a secret or undecided.
    pub fn revealed_level(&self, language: &str) -> Result<Level, Phrase> {
        let is_over = self.robots.focused().is_some_and(RobotRef::has_ended);
        let built = match (self.level(), self.adversary(), self.settled_facts()) {
            _ if self.robots.steered().is_some() => None,
            (Some(level), ..) if self.puzzle().is_some() => return Ok(self.puzzles_outcome(level, language)),
            (Some(level), ..) => return Ok(level.as_walked(language)),
            (None, Some(adversary), _) => is_over.then(|| adversary.outcome().room.plan()),
            (None, None, facts) => facts.map(|facts| facts.room.plan()),
        };
        built.map(|plan| Level::new(phrase!("duel-room").say(language), plan)).ok_or_else(|| phrase!("tour-not-over"))
    }
}
