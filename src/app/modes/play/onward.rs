//! Where the room on stage belongs, what it is called there, and what comes after it.

use super::chapters::{self, LatestPack, OwnChapters};
use super::puzzles::OpenPuzzle;
use super::{MODE, campaign, endless};
use crate::app::game::two_players::TwoPlayerGame;
use crate::app::game::{GameOnStage, Rating, SavedProgress};
use crate::app::prelude::*;
use crate::app::sim::{Focus, Origin};
use crate::app::ui::events::{PageDirection, TurnLevel};
use crate::challenge::{Challenge, Day, EndlessRun, Pack};

#[derive(Clone, Copy)]
pub enum Belonging<'a> {
    /// With its place, from 0.
    Campaign(usize),
    Pack(Entity, &'a Pack, usize),
    Endless {
        seed: u32,
        number: u32,
        run: EndlessRun,
    },
    Daily(Day),
    /// A puzzle of the generator's, or from a file or a link.
    Puzzle,
    Nowhere,
}

pub type WayOn = fn(&mut Commands);

#[derive(SystemParam)]
pub struct Whereabouts<'w, 's> {
    pub game: GameOnStage<'w, 's>,
    pub progress: Res<'w, SavedProgress>,
    own: OwnChapters<'w, 's>,
    ratings: Query<'w, 's, &'static Rating, With<Focus>>,
}

impl Whereabouts<'_, '_> {
    pub fn belonging(&self) -> Belonging<'_> {
        let Some((level, game)) = self.game.stage.level().zip(self.game.game()) else { return Belonging::Nowhere };
        match level.origin {
            Origin::Endless { seed, number } => {
                Belonging::Endless { seed, number, run: EndlessRun::of(&self.progress, seed) }
            }
            _ if let Some(place) = campaign::place(level) => Belonging::Campaign(place),
            _ if let Some((entity, pack, place)) = self.own.place(level, &game.id) => {
                Belonging::Pack(entity, pack, place)
            }
            _ if let Some(day) = self.progress.day_of(&game.id) => Belonging::Daily(day),
            Origin::Elsewhere | Origin::Sent if level.level.puzzle.is_some() => Belonging::Puzzle,
            _ => Belonging::Nowhere,
        }
    }

    pub fn title(&self, language: &str) -> String {
        let name = self.game.stage.level().map(|level| level.name(language)).unwrap_or_default();
        match self.belonging() {
            _ if let Some(game) = TwoPlayerGame::on(&self.game.stage) => phrase!(game.id()).say(language),
            Belonging::Campaign(place) | Belonging::Pack(_, _, place) => format!("{}  ·  {name}", place + 1),
            _ => name,
        }
    }

    /// Outside the campaign, a built-in level's description would give its shape away.
    pub fn tip(&self, language: &str) -> Option<String> {
        let level = self.game.stage.level()?;
        match self.belonging() {
            Belonging::Campaign(_) => Some(level.description(language)),
            _ => level.level.tip().filter(|_| level.as_built_in().is_none()).map(|tip| tip.replace('\n', " ")),
        }
    }

    /// The challenge before or after this one in its chapter or campaign, with the entity of a user's pack.
    fn neighbour(&self, direction: PageDirection) -> Option<(&Challenge, Option<Entity>)> {
        let turned = |place: usize| if direction == PageDirection::Next { place + 1 } else { place.saturating_sub(1) };
        match self.belonging() {
            Belonging::Campaign(place) => Some((campaign::challenges().nth(turned(place))?, None)),
            Belonging::Pack(entity, pack, place) => Some((pack.challenges.get(turned(place))?, Some(entity))),
            _ => None,
        }
    }

    /// The room that a player goes on with, once the one on stage is done.
    pub fn next_room(&self, language: &str) -> Option<Phrase> {
        self.ratings.single().ok().filter(|rating| self.game.stage.puzzle().is_none() || rating.stars == 3)?;
        match self.belonging() {
            Belonging::Puzzle => Some(phrase!("puzzle-next")),
            _ => Some(self.neighbour(PageDirection::Next)?.0.title(language)),
        }
    }

    /// The label of the button that leads on from a finished game, and what it does.
    pub fn way_on(&self) -> (&'static str, WayOn) {
        let next: WayOn = |commands| Action::NextLevel.perform(commands);
        match self.belonging() {
            Belonging::Endless { run, .. } if run.is_over() => {
                ("endless-new", |commands| commands.run_system_cached(begin_run))
            }
            Belonging::Endless { .. } => ("action-next-level", next),
            Belonging::Puzzle => ("puzzle-next", next),
            _ if self.neighbour(PageDirection::Next).is_some() => ("action-next-level", next),
            _ => ("play-to-map", |commands| Action::Map.perform(commands)),
        }
    }
}

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<LatestPack>().add_observer(turn_level.run_if(in_state(MODE)));
}

fn turn_level(turn: On<TurnLevel>, whereabouts: Whereabouts, mut commands: Commands) {
    let commands = &mut commands;
    match (whereabouts.belonging(), turn.0) {
        _ if let Some((challenge, pack)) = whereabouts.neighbour(turn.0) => chapters::open(challenge, pack, commands),
        (Belonging::Endless { seed, number, .. }, PageDirection::Next) => {
            endless::open(seed, number.saturating_add(1), commands);
        }
        (Belonging::Endless { seed, number, .. }, _) => endless::open(seed, (number - 1).max(1), commands),
        (Belonging::Puzzle, PageDirection::Next) => commands.trigger(OpenPuzzle::Next),
        (Belonging::Nowhere, PageDirection::Next) => {
            let unsolved = campaign::challenges().filter(|room| whereabouts.progress.best(&room.id).is_none());
            unsolved.chain(campaign::challenges()).take(1).for_each(|room| chapters::open(room, None, commands));
        }
        _ => Action::Map.perform(commands),
    }
}

fn begin_run(clock: Clock, mut commands: Commands) {
    endless::open(endless::new_seed(&clock), 1, &mut commands);
}
