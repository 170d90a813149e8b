//! What is on stage, for the systems that only look.

use super::{Contest, Field, FinalRoom, Ground, LoadedLevel, Playhead, RobotRef, Robots, RoomFacts, Staging};
use crate::app::prelude::*;
use crate::formats::Level;

#[derive(SystemParam)]
pub struct Stage<'w, 's> {
    room: Query<'w, 's, (&'static Staging, Option<&'static Contest>, Option<&'static FinalRoom>)>,
    pub robots: Robots<'w, 's>,
    pub playhead: Res<'w, Playhead>,
}

impl Stage<'_, '_> {
    pub fn staging(&self) -> Option<&Staging> {
        Some(self.room.single().ok()?.0)
    }

    pub fn ground(&self) -> Option<&Ground> {
        Some(&self.staging()?.ground)
    }

    /// The plane on which an adversary builds, if that is what is on stage.
    pub fn field(&self) -> Option<Field> {
        if let Ground::Field(field) = self.ground()? { Some(*field) } else { None }
    }

    pub fn level(&self) -> Option<&LoadedLevel> {
        self.ground()?.level()
    }

    pub fn facts(&self) -> Option<&Arc<RoomFacts>> {
        Some(&self.level()?.facts)
    }

    pub fn contest(&self) -> Option<&Contest> {
        self.room.single().ok()?.1
    }

    /// The room whose shortest tour is of interest: a level's, or what has become of a field.
    pub fn settled_facts(&self) -> Option<&Arc<RoomFacts>> {
        self.facts().or_else(|| Some(&self.room.single().ok()?.2?.facts))
    }

    /// The last complete step at the playhead.
    pub fn step(&self) -> usize {
        self.playhead.step()
    }

    /// Whether the playhead stands at the end of all tours.
    pub fn is_at_end(&self) -> bool {
        self.robots.have_ended() && self.step() >= self.robots.last_step()
    }

    /// What would bring the player's walk back as it is now.
    pub fn players_walk(&self) -> Option<Staging> {
        let robot = self.robots.lead()?;
        let helps = robot.player?.helps;
        Some(Staging { walked: robot.timeline.moves().to_vec(), helps, ..self.staging()?.clone() })
    }

    /// The room as a level, unless it is still a secret or undecided.
    pub fn revealed_level(&self, language: &str) -> Result<Level, Phrase> {
        let is_over = self.robots.lead().is_some_and(RobotRef::has_ended);
        let built = match (self.level(), self.contest(), self.settled_facts()) {
            _ if self.robots.steered().is_some() => None,
            (Some(level), ..) => return Ok(level.as_walked(language)),
            (None, Some(contest), _) => is_over.then(|| contest.outcome().room.plan()),
            (None, None, facts) => facts.map(|facts| facts.room.plan()),
        };
        built.map(|plan| Level::new(phrase!("duel-room").say(language), plan)).ok_or_else(|| phrase!("tour-not-over"))
    }
}
