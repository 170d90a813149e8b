//! What a class's work in a room is compared with: the tours of the solver and the strategies, or a puzzle's goal.

use crate::challenge::StrategyWalks;
use crate::explore::Tour;
use crate::formats::Level;
use crate::grid::Room;
use crate::i18n::Phrase;
use crate::offline;
use crate::puzzle::{Solved, pause};
use crate::strategies::StrategyInfo;

/// A count rather than a time, so that every machine finds the same tour.
const SOLVER_SLICES: usize = 200;

/// A puzzle's histogram reaches at least this many steps from its goal.
const USUAL_SHORTFALL: usize = 6;

#[derive(Clone)]
pub enum Reference {
    Room(ReferenceTours),
    /// Or why it cannot be judged.
    Puzzle(Result<Solved, Phrase>),
}

impl Reference {
    /// One for each of a homework's rooms.
    pub async fn of_all(levels: Vec<Level>) -> Vec<Self> {
        let mut references = Vec::new();
        for level in levels {
            references.extend(match level.puzzle {
                Some(kind) => Some(Self::Puzzle(Solved::search(level.plan, kind).await)),
                None => level.plan.room().ok().map(|room| Self::Room(ReferenceTours::of(&room))),
            });
            pause().await;
        }
        references
    }

    pub const fn tours(&self) -> Option<&ReferenceTours> {
        if let Self::Room(tours) = self { Some(tours) } else { None }
    }

    pub const fn solved(&self) -> Option<&Solved> {
        if let Self::Puzzle(Ok(solved)) = self { Some(solved) } else { None }
    }

    /// The best score that there is, and a poor one.
    pub fn span(&self) -> [usize; 2] {
        self.tours().map_or([0, USUAL_SHORTFALL], |tours| [tours.with_map.steps(), tours.longest()])
    }
}

#[derive(Clone)]
pub struct ReferenceTours {
    /// The shortest tour that is known.
    pub with_map: Tour,
    /// No tour is shorter than this.
    pub lower_bound: usize,
    /// The strategies that suit the room, shortest first.
    pub strategies: Vec<(&'static StrategyInfo, Tour)>,
}

impl ReferenceTours {
    pub fn of(room: &Room) -> Self {
        let strategies = StrategyWalks::tours(room);
        let solver = offline::solve(room, SOLVER_SLICES);
        let tours = solver.tour().into_iter().chain(strategies.iter().map(|(_, tour)| tour.clone()));
        let with_map = tours.min_by_key(Tour::steps).expect("DFS finishes every room");
        Self { lower_bound: solver.lower_bound(), with_map, strategies }
    }

    pub fn is_proven(&self) -> bool {
        self.with_map.steps() <= self.lower_bound
    }

    /// The longest of the strategies' tours.
    fn longest(&self) -> usize {
        self.strategies.last().map_or(0, |(_, tour)| tour.steps())
    }
}
