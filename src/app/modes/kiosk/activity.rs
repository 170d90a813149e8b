//! What the menu offers, and what the exhibit may be showing.

use serde::Deserialize;

use super::ExhibitConfig;
use crate::adversaries::AdversaryKind;
use crate::app::game::two_players::TwoPlayerGame;
use crate::app::panels::pictogram::Pictogram;
use crate::app::prelude::*;
use crate::challenge::{self, Challenge, PlayStyle};

/// A card of the menu.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Offer {
    Walk,
    Puzzles,
    Draw,
    Duel,
    Build,
    Race,
    Together,
    Program,
}

/// What the exhibit is showing. Triggering one as an event switches to it.
#[derive(Event, Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Activity {
    /// The playlist runs. It also runs behind the next two.
    #[default]
    Attract,
    Menu,
    About,
    Game(usize),
    Puzzle(usize),
    Sketch,
    SketchTour,
    /// Somebody else walks the drawn room unseen.
    SketchWalk,
    Duel(AdversaryKind),
    /// The visitor is the adversary.
    Build,
    ForTwo(TwoPlayerGame),
    Program(usize),
}

impl Offer {
    pub const ALL: [Self; 8] =
        [Self::Walk, Self::Puzzles, Self::Draw, Self::Duel, Self::Build, Self::Race, Self::Together, Self::Program];

    pub fn first_activity(self) -> Activity {
        match self {
            Self::Walk => Activity::Game(0),
            Self::Puzzles => Activity::Puzzle(0),
            Self::Draw => Activity::Sketch,
            Self::Duel => Activity::Duel(AdversaryKind::Blocks),
            Self::Build => Activity::Build,
            Self::Race => Activity::ForTwo(TwoPlayerGame::Race),
            Self::Together => Activity::ForTwo(TwoPlayerGame::BuildAndWalk),
            Self::Program => Activity::Program(0),
        }
    }

    pub fn picture(self) -> Pictogram {
        match self {
            Self::Walk => Pictogram::Walk,
            Self::Puzzles => Pictogram::InDoubt,
            Self::Draw => Pictogram::Draw,
            Self::Duel => Pictogram::Duel,
            Self::Build => Pictogram::Build,
            Self::Race => Pictogram::Race,
            Self::Together => Pictogram::Together,
            Self::Program => Pictogram::Program,
        }
    }

    pub fn name(self) -> Phrase {
        phrase!(match self {
            Self::Walk => "kiosk-game",
            Self::Puzzles => "kiosk-puzzles",
            Self::Draw => "kiosk-sketch",
            Self::Duel => "kiosk-duel",
            Self::Build => "kiosk-build",
            Self::Race => TwoPlayerGame::Race.id(),
            Self::Together => TwoPlayerGame::BuildAndWalk.id(),
            Self::Program => "kiosk-program",
        })
    }
}

impl Activity {
    /// The card that leads to it. With none, the playlist is running.
    pub fn offer(self) -> Option<Offer> {
        Some(match self {
            Self::Attract | Self::Menu | Self::About => return None,
            Self::Game(_) => Offer::Walk,
            Self::Puzzle(_) => Offer::Puzzles,
            Self::Sketch | Self::SketchTour | Self::SketchWalk => Offer::Draw,
            Self::Duel(_) => Offer::Duel,
            Self::Build => Offer::Build,
            Self::ForTwo(TwoPlayerGame::Race) => Offer::Race,
            Self::ForTwo(TwoPlayerGame::BuildAndWalk) => Offer::Together,
            Self::Program(_) => Offer::Program,
        })
    }

    /// Rooms and puzzles begin again after the last.
    pub fn challenge(self, config: &ExhibitConfig) -> Option<&Challenge> {
        let numbered = |play, number: usize| {
            let games = config.games(play);
            games.get(number.checked_rem(games.len())?).copied()
        };
        let fits = |challenge: &&Challenge| match (self, challenge.play) {
            (Self::Duel(wanted), PlayStyle::AgainstAdversary { kind, .. }) => kind == wanted,
            (Self::Build, PlayStyle::AsBuilder { .. }) => true,
            _ => false,
        };
        match self {
            Self::Game(number) => numbered(PlayStyle::Blind, number),
            Self::Puzzle(number) => numbered(PlayStyle::Puzzle, number),
            _ => challenge::exhibit().challenges.iter().find(fits),
        }
    }
}
