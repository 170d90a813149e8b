//! The numbers that a slide may quote. All are worked out from the scene on stage.

use crate::app::optimum::Optimum;
use crate::app::prelude::*;
use crate::app::sim::{self, Arena, Contest, Track};
use crate::strategies::bound;

pub const NAMES: [&str; 15] = [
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
];

/// A whole number by name, once it is known.
pub fn count(world: &World, name: &str) -> Option<usize> {
    let arena = world.resource::<Arena>();
    let (runner, track) = sim::lead(world)?;
    let room = arena.survey().map(|survey| &survey.measures);
    let outcome = || arena.contest().filter(|_| track.has_ended()).map(Contest::outcome);
    let steps_in = |lane| sim::tracks(world).nth(lane).and_then(Track::total);
    match name {
        "cells" => room.map(|room| room.cells).or_else(|| Some(outcome()?.room.cells())),
        "edges" => Some(room?.edges),
        "holes" => Some(room?.holes),
        "sinuosity" => room?.sinuosity(runner.hand),
        "layers" => Some(arena.survey()?.layers.deepest.into()),
        "twice" => Some(bound::twice_round(room?).steps),
        "simple_bound" => {
            Some(bound::smart_dfs(&crate::grid::Measures { holes: 0, ..*room? }, runner.hand).ok()?.steps)
        }
        "bound" => Some(runner.driver.entry()?.bound(room?, runner.hand).ok()?.steps),
        "optimum" => {
            outcome().map(|outcome| outcome.offline.steps()).or_else(|| Optimum::of(world, arena.survey()?).steps())
        }
        "steps" => steps_in(0),
        "steps2" => steps_in(1),
        "steps3" => steps_in(2),
        "steps4" => steps_in(3),
        "repeats" => Some(track.timeline.repeats(track.total()?)),
        _ => None,
    }
}

/// Every figure as text; an ellipsis stands for one that is not known.
pub fn all(world: &World, language: &str) -> Vec<(&'static str, String)> {
    let ratio = || Some(widgets::ratio(language, count(world, "steps")?, count(world, "optimum")?));
    let figure = |name| if name == "ratio" { ratio() } else { count(world, name).map(widgets::number) };
    NAMES.into_iter().map(|name| (name, figure(name).unwrap_or_else(|| "…".into()))).collect()
}
