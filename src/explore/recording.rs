//! Moves that are known in advance, played as if they were a strategy.

use super::{Move, Robot, Rule, Strategy};
use crate::grid::Dir;
use crate::i18n::{Phrase, phrase};

pub struct Recording(pub Vec<Dir>);

impl Recording {
    pub const RULE: Rule = Rule::routine("recording");
}

impl Strategy for Recording {
    fn decide(&mut self, robot: &Robot) -> Result<Move, Phrase> {
        let next = self.0.get(robot.steps()).ok_or_else(|| phrase!("recording-ended", steps = robot.steps()))?;
        Ok(Move::by(&Self::RULE, *next))
    }

    fn minds_battery(&self) -> bool {
        true
    }
}
