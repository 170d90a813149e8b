//! How a tour has ended, in a headline and a sentence.

use crate::adversaries::AdversaryKind;
use crate::app::prelude::*;
use crate::app::sim::optimum::Optimum;
use crate::app::sim::{Driver, LoadedLevel, RobotRef, Stage};

#[derive(Clone, Debug, PartialEq)]
pub struct Verdict {
    pub headline: Phrase,
    pub reason: Phrase,
    /// The colour of the robot that has won a race alone.
    pub winner: Option<usize>,
}

impl Verdict {
    fn new(headline: Phrase, reason: Phrase) -> Self {
        Self { headline, reason, winner: None }
    }
}

/// A tour's length compared with the shortest that is known.
#[derive(Clone, Copy)]
pub struct TourResult {
    pub steps: usize,
    pub repeats: usize,
    /// If no shorter tour is known, this is the tour's own length.
    pub shortest: usize,
    pub is_proven: bool,
}

impl TourResult {
    /// That of the robot with the focus, once it is seen to be home and there is a tour to compare it with.
    pub fn on(stage: &Stage, optimum: &Optimum) -> Option<Self> {
        let robot = stage.robots.focused().filter(|robot| robot.player.is_some() || stage.is_at_end())?;
        let steps = robot.total()?;
        let (shortest, least) = if let Some(adversary) = stage.adversary() {
            (adversary.outcome().offline.steps(), usize::MAX)
        } else {
            let finding = optimum.of(stage.settled_facts()?);
            (finding.steps()?.min(steps), finding.lower_bound)
        };
        Some(Self { steps, repeats: robot.timeline.repeats(steps), shortest, is_proven: shortest <= least })
    }

    pub fn extra(self) -> usize {
        self.steps - self.shortest
    }

    /// The result in the steps and repeats that the step counter shows.
    fn in_numbers(self, language: &str) -> Phrase {
        let [steps, repeats, shortest] = [self.steps, self.repeats, self.shortest].map(widgets::number);
        let ratio = widgets::ratio(language, self.steps, self.shortest);
        let against_map = match (self.extra(), self.is_proven) {
            (0, true) => phrase!("verdict-shortest"),
            (0, false) => phrase!("verdict-none-found"),
            (extra, _) => {
                let tour =
                    phrase!("verdict-map-tour", shortest = shortest, repeats = self.repeats.saturating_sub(extra));
                phrase!("verdict-with-map", tour = tour, ratio = ratio)
            }
        };
        phrase!("verdict-numbers", steps = steps, repeats = repeats, against_map = against_map)
    }

    /// For the user who has drawn or built the room.
    pub fn for_builder(self, language: &str) -> Verdict {
        let id = match (self.extra(), self.is_proven) {
            (0, true) => "verdict-not-tricked",
            (0, false) => "verdict-not-seen-tricked",
            (_, true) => "verdict-tricked",
            (_, false) => "verdict-tricked-at-least",
        };
        Verdict::new(phrase!(id, extra = self.extra()), self.in_numbers(language))
    }

    /// For two people, of whom one has built the room while the other walked.
    pub fn for_builder_and_walker(self, has_built: bool, language: &str) -> Verdict {
        Verdict::new(
            phrase!(if has_built { "two-build.result" } else { "two-build.unbuilt" }, extra = self.extra()),
            self.in_numbers(language),
        )
    }

    /// `least` is the least loss that can be had against it.
    pub fn against_adversary(self, kind: AdversaryKind, least: usize, language: &str) -> Verdict {
        let numbers = self.in_numbers(language);
        let id = if self.extra() > least { "verdict-adversary-wins" } else { "verdict-adversary-held" };
        let headline = phrase!(id, extra = self.extra(), least = least);
        Verdict::new(headline, phrase!(format!("verdict-adversary-wins.{}", kind.id()), numbers = numbers))
    }

    pub fn in_level(self, level: &LoadedLevel, walker: &Driver, language: &str) -> Verdict {
        if level.is_users_own() && walker.recorded().is_none() {
            return self.for_builder(language);
        }
        let headline = phrase!(if self.extra() == 0 && self.is_proven { "verdict-perfect" } else { "verdict-home" });
        let reason = match level.facts.room.out_of_reach() {
            0 => self.in_numbers(language),
            cells => phrase!("verdict-out-of-reach", cells = cells, numbers = self.in_numbers(language)),
        };
        Verdict::new(headline, reason)
    }
}

/// Once both people of a race are home.
pub fn of_two_players(stage: &Stage) -> Option<Verdict> {
    let totals: Vec<_> = stage.robots.iter().map(RobotRef::total).collect::<Option<_>>()?;
    let [first, second] = totals[..] else { return None };
    let winner = (first != second).then_some(usize::from(second < first));
    let name = |colour: usize| phrase!("two-player", number = colour + 1);
    let headline = winner.map_or(phrase!("verdict-tie"), |colour| phrase!("verdict-winner", name = name(colour)));
    Some(Verdict { headline, reason: phrase!("two-race.result", first = first, second = second), winner })
}

/// Once the first robot of a race is seen to be home.
pub fn of_race(stage: &Stage) -> Option<Verdict> {
    let mut totals: Vec<_> = stage.robots.iter().filter_map(|robot| Some((robot.total()?, robot))).collect();
    totals.sort_by_key(|&(steps, _)| steps);
    let &(steps, winner) = totals.first().filter(|&&(steps, _)| steps <= stage.step())?;
    let repeats = |robot: RobotRef<'_>| widgets::number(robot.timeline.repeats(usize::MAX));
    let is_tie = totals.get(1).is_some_and(|&(next, _)| next == steps);
    let headline = match winner.driver.id() {
        _ if is_tie => phrase!("verdict-tie"),
        "player" => phrase!("verdict-you-win"),
        _ => phrase!("verdict-winner", name = winner.driver.name()),
    };
    let own = phrase!("verdict-race", steps = widgets::number(steps), repeats = repeats(winner));
    let reason = match totals.last().filter(|&&(most, _)| most > steps && stage.is_at_end()) {
        Some(&(_, last)) => {
            phrase!("verdict-race.last", winner = own, name = last.driver.name(), repeats = repeats(last))
        }
        None => own,
    };
    Some(Verdict { headline, reason, winner: (!is_tie).then_some(winner.colour) })
}
