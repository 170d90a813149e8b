//! The numbers that a slide may quote. All are worked out from the scene on stage.

use super::lesson::{FIGURES, Question};
use crate::app::prelude::*;
use crate::app::sim::optimum::Optimum;
use crate::app::sim::{Contest, Lane, RobotRef, Stage};
use crate::strategies::bound;

#[derive(SystemParam)]
pub struct Figures<'w, 's> {
    pub stage: Stage<'w, 's>,
    optimum: Optimum<'w, 's>,
}

impl Figures<'_, '_> {
    /// A whole number by name, once it is known.
    pub fn count(&self, name: &str) -> Option<usize> {
        let robot = self.stage.robots.lead()?;
        let room = self.stage.facts().map(|facts| &facts.measures);
        let outcome = || self.stage.contest().filter(|_| robot.has_ended()).map(Contest::outcome);
        let steps_in = |lane| self.stage.robots.in_lane(Lane(lane))?.total();
        match name {
            "cells" => room.map(|room| room.cells).or_else(|| Some(outcome()?.room.cells())),
            "edges" => Some(room?.edges),
            "holes" => Some(room?.holes),
            "sinuosity" => room?.sinuosity(robot.hand),
            "layers" => Some(self.stage.facts()?.layers.deepest.into()),
            "twice" => Some(bound::twice_round(room?).steps),
            "simple_bound" => {
                Some(bound::smart_dfs(&crate::grid::Measures { holes: 0, ..*room? }, robot.hand).ok()?.steps)
            }
            "bound" => Some(robot.driver.entry()?.bound(room?, robot.hand).ok()?.steps),
            "optimum" => outcome()
                .map(|outcome| outcome.offline.steps())
                .or_else(|| self.optimum.of(self.stage.facts()?).steps()),
            "steps" => steps_in(0),
            "steps2" => steps_in(1),
            "steps3" => steps_in(2),
            "steps4" => steps_in(3),
            "repeats" => Some(robot.timeline.repeats(robot.total()?)),
            _ => None,
        }
    }

    /// Every figure as text; an ellipsis stands for one that is not known.
    pub fn all(&self, language: &str) -> Vec<(&'static str, String)> {
        let ratio = || Some(widgets::ratio(language, self.count("steps")?, self.count("optimum")?));
        let figure = |name| if name == "ratio" { ratio() } else { self.count(name).map(widgets::number) };
        FIGURES.into_iter().map(|name| (name, figure(name).unwrap_or_else(|| "…".into()))).collect()
    }

    /// The answers on offer, each with whether it is right. Empty until the figures are known.
    pub fn options(&self, question: &Question, language: &str) -> Vec<(String, bool)> {
        match question {
            Question::Winner => {
                let robots = &self.stage.robots;
                let Some(totals) = robots.iter().map(RobotRef::total).collect::<Option<Vec<_>>>() else {
                    return Vec::new();
                };
                let names = robots.iter().map(|robot| robot.driver.name().say(language));
                names.zip(totals.iter().map(|total| totals.iter().min() == Some(total))).collect()
            }
            Question::Number { figure, others } => {
                let Some(right) = self.count(figure) else { return Vec::new() };
                let sorted: std::collections::BTreeSet<_> =
                    others.iter().filter_map(|name| self.count(name)).chain([right]).collect();
                sorted.into_iter().map(|number| (widgets::number(number), number == right)).collect()
            }
        }
    }
}
