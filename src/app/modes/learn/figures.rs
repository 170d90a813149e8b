//! The numbers that a slide may quote. All are worked out from its scene.

use std::collections::BTreeSet;

use super::slide::{Question, Slide};
use crate::app::prelude::*;
use crate::app::scene::{LARGEST_SOLVED, Scene};
use crate::app::sim::optimum::Optimum;
use crate::app::sim::{Driver, LoadedLevel, RobotRef, RoomAdversary, RoomFacts, RoomSource, Stage};
use crate::explore::{explore, explore_with};
use crate::grid::Measures;
use crate::homework::ReferenceTours;
use crate::puzzle::PuzzleKind;
use crate::strategies::bound;

pub const FIGURES: [&str; 17] = [
    "cells",
    "edges",
    "holes",
    "sinuosity",
    "layers",
    "twice",
    "simple_bound",
    "bound",
    "optimum",
    "steps",
    "steps2",
    "steps3",
    "steps4",
    "repeats",
    "ratio",
    "battery",
    "out_of_reach",
];

pub const STEPS_OF_ROBOTS: [&str; 4] = ["steps", "steps2", "steps3", "steps4"];

/// The words in braces that look like a figure's name. One of a letter or two is more likely a set.
pub fn names_in(text: &str) -> impl Iterator<Item = &str> {
    let is_name = |word: &&str| {
        word.len() > 2
            && word.starts_with(char::is_alphabetic)
            && word.chars().all(|it| it.is_alphanumeric() || it == '_')
    };
    // In `S_{opt}` the braces hold an index.
    let starts = text.match_indices('{').map(|(start, _)| start).filter(|&start| !text[..start].ends_with(['_', '^']));
    starts.filter_map(|start| Some(text[start + 1..].split_once('}')?.0)).filter(is_name)
}

/// The text of each figure, in the order of [`FIGURES`].
pub struct FigureTexts([String; FIGURES.len()]);

impl FigureTexts {
    /// Each figure as its own placeholder, such as `{steps}`, so that filling in changes nothing.
    pub fn placeholders() -> Self {
        Self(FIGURES.map(|name| format!("{{{name}}}")))
    }

    pub fn fill_message(&self, message: Phrase) -> Phrase {
        FIGURES.into_iter().zip(&self.0).fold(message, |message, (name, value)| message.with(name, value))
    }

    pub fn fill_text(&self, text: &str) -> String {
        FIGURES
            .into_iter()
            .zip(&self.0)
            .fold(text.into(), |text, (name, value)| text.replace(&format!("{{{name}}}"), value))
    }
}

/// The figures of a scene. Those that are still being computed are `None`.
#[derive(Default)]
pub struct SceneFigures {
    pub facts: Option<Arc<RoomFacts>>,
    pub cells: Option<usize>,
    pub hand: Hand,
    /// Each robot, with the length of its tour.
    pub robots: Vec<(Driver, Option<usize>)>,
    /// A lower and an upper bound on the length of the shortest tour.
    pub shortest: Option<[usize; 2]>,
}

/// The figures of the scene on stage.
#[derive(SystemParam)]
pub struct FiguresOnStage<'w, 's> {
    pub stage: Stage<'w, 's>,
    optimum: Optimum<'w, 's>,
}

/// A room in which crates or blocks may stand has no measures.
fn fixed_level(room_source: &RoomSource) -> Option<&LoadedLevel> {
    let is_puzzle = matches!(room_source, RoomSource::Puzzle(_));
    room_source.level().filter(|level| !is_puzzle || level.level.puzzle.is_some_and(PuzzleKind::has_fixed_room))
}

impl FiguresOnStage<'_, '_> {
    pub fn get(&self) -> SceneFigures {
        let Some(lead) = self.stage.robots.focused() else { return SceneFigures::default() };
        let facts = self.stage.room_source().and_then(fixed_level).map(|level| &level.facts);
        let outcome = self.stage.adversary().filter(|_| lead.has_ended()).map(RoomAdversary::outcome);
        let found = facts
            .map(|facts| self.optimum.of(facts))
            .filter(|finding| finding.is_optimal || !self.optimum.is_searching());
        let found = found.and_then(|finding| Some([finding.lower_bound, finding.steps()?]));
        SceneFigures {
            facts: facts.cloned(),
            cells: facts.map(|facts| facts.room.cells()).or(outcome.map(|outcome| outcome.room.cells())),
            hand: lead.hand,
            robots: self.stage.robots.iter().map(|robot| (robot.driver.clone(), RobotRef::total(robot))).collect(),
            shortest: outcome.map(|outcome| [outcome.offline.steps(); 2]).or(found),
        }
    }
}

impl SceneFigures {
    /// Computes the figures by running the scene's robots, without showing them.
    pub fn of(scene: &Scene) -> Self {
        let hand = scene.hand.unwrap_or_default();
        let mut figures = Self { hand, ..Self::default() };
        for (room_source, driver) in
            scene.rooms().flat_map(|(room_source, drivers)| std::iter::repeat(room_source).zip(drivers))
        {
            let tour = match room_source {
                RoomSource::Level(level) | RoomSource::Puzzle(level) => {
                    let room = &level.facts.room;
                    driver
                        .start(room.lattice(), hand)
                        .and_then(|mut strategy| Some(explore(room, &mut *strategy).ok()?.steps()))
                }
                RoomSource::Adversary { kind, size } => driver.start(Lattice::Square, hand).and_then(|mut strategy| {
                    let mut adversary = kind.start(size);
                    let moves = explore_with(&mut *adversary, &mut *strategy, |_, _| {}).ok()?;
                    let outcome = adversary.outcome();
                    (figures.cells, figures.shortest) =
                        (Some(outcome.room.cells()), Some([outcome.offline.steps(); 2]));
                    Some(moves.len())
                }),
                RoomSource::BuildArea(_) | RoomSource::Drawing => None,
            };
            figures.robots.push((driver.clone(), tour));
        }
        if let Some(level) = scene.room_source.as_ref().and_then(fixed_level) {
            let cells = level.facts.room.cells();
            let solved = (cells <= LARGEST_SOLVED).then(|| ReferenceTours::of(&level.facts.room));
            figures.shortest = solved.map(|solved| [solved.lower_bound, solved.with_map.steps()]);
            (figures.facts, figures.cells) = (Some(level.facts.clone()), Some(cells));
        }
        figures
    }

    /// A whole number by name, once it is known.
    pub fn count(&self, name: &str) -> Option<usize> {
        let room = self.facts.as_ref().map(|facts| &facts.measures);
        let unbound = room.filter(|room| !room.has_battery);
        let out_of_reach = self.facts.as_ref().map(|facts| facts.room.out_of_reach());
        let steps_in = |robot: usize| self.robots.get(robot)?.1;
        match name {
            "cells" => self.cells,
            "edges" => Some(room?.edges),
            "holes" => Some(room?.holes),
            "sinuosity" => room?.sinuosity(self.hand),
            "layers" => Some(self.facts.as_ref()?.layers.deepest.into()),
            "twice" => Some(bound::twice_round(unbound?).steps),
            "simple_bound" => Some(bound::smart_dfs(&Measures { holes: 0, ..*unbound? }, self.hand).ok()?.steps),
            "bound" => Some(self.robots.first()?.0.entry()?.bound(room?, self.hand).ok()?.steps),
            "optimum" => self.shortest.map(|[_, most]| most),
            "steps" => steps_in(0),
            "steps2" => steps_in(1),
            "steps3" => steps_in(2),
            "steps4" => steps_in(3),
            "repeats" => Some(steps_in(0)?.saturating_sub(self.cells? - out_of_reach.unwrap_or(0))),
            "battery" => self.facts.as_ref()?.room.battery(),
            "out_of_reach" => out_of_reach,
            _ => None,
        }
    }

    /// Whether the figure depends on a best tour that is not proven to be the shortest.
    fn is_unproven(&self, name: &str) -> bool {
        matches!(name, "optimum" | "ratio") && self.shortest.is_some_and(|[least, most]| least < most)
    }

    fn quote(&self, name: &str, language: &str) -> Option<String> {
        let (sign, number) = match name {
            "ratio" => ("≥\u{202f}", widgets::ratio(language, self.count("steps")?, self.count("optimum")?)),
            _ => ("≤\u{202f}", widgets::number(self.count(name)?)),
        };
        Some(if self.is_unproven(name) { sign.to_owned() + &number } else { number })
    }

    /// Formats all figures, with an ellipsis for each that is not known.
    pub fn quotes(&self, language: &str) -> FigureTexts {
        FigureTexts(FIGURES.map(|name| self.quote(name, language).unwrap_or_else(|| "…".into())))
    }

    /// The answers on offer, each with whether it is right. Empty until the figures are known.
    pub fn options(&self, slide: &Slide, language: &str) -> Vec<(String, bool)> {
        match &slide.question {
            None => Vec::new(),
            Some(Question::Winner) => {
                let totals =
                    self.robots.iter().map(|(_, total)| *total).collect::<Option<Vec<_>>>().unwrap_or_default();
                let names = self.robots.iter().map(|(driver, _)| driver.name().say(language));
                names.zip(totals.iter().map(|total| totals.iter().min() == Some(total))).collect()
            }
            Some(Question::Number { figure, others }) => {
                let Some((right, label)) = self.count(figure).zip(self.quote(figure, language)) else {
                    return Vec::new();
                };
                // No number that may be the shortest tour is offered as a wrong one.
                let least = self.shortest.filter(|_| self.is_unproven(figure)).map_or(right, |[least, _]| least);
                let wrong =
                    others.iter().filter_map(|name| self.count(name)).filter(|number| !(least..right).contains(number));
                let sorted: BTreeSet<_> = wrong.chain([right]).collect();
                let text = |number: usize| if number == right { label.clone() } else { widgets::number(number) };
                sorted.into_iter().map(|number| (text(number), number == right)).collect()
            }
            Some(Question::Choice { options, right }) => {
                let quotes = self.quotes(language);
                options
                    .iter()
                    .zip(1..)
                    .map(|(option, number)| (slide.say(option, language, &quotes), number == *right))
                    .collect()
            }
        }
    }

    /// Whether a slide's question asks for a shortest tour that nobody has proven.
    pub fn asks_unproven(&self, slide: &Slide) -> bool {
        matches!(&slide.question, Some(Question::Number { figure, .. }) if self.is_unproven(figure))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_index_in_braces_is_no_figure() {
        assert_eq!(names_in("S_{opt} <= {steps} < 2^{max}, {cells}").collect::<Vec<_>>(), ["steps", "cells"]);
    }
}
