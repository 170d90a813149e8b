//! Which parts of each pane's picture are out of date.

use std::ops::RangeInclusive;

use bevy::app::PostUpdate;

use super::draw_settings::Bounds;
use super::picture::DrawSet;
use super::{DrawSettings, PREVIEW_LANE, Pane, Preview, Reachable};
use crate::app::prelude::*;
use crate::app::sim::cells::CellIndex;
use crate::app::sim::{Lane, Progress};

/// On a pane: what has changed since the last frame.
#[derive(Component, Clone, Debug, Default)]
pub struct Stale {
    pub is_all: bool,
    /// Cells that are now of another kind.
    pub cells: Vec<Cell>,
    /// The steps between which the playhead has moved, if it has moved at all.
    pub steps: Option<RangeInclusive<usize>>,
}

impl Stale {
    pub fn is_anything(&self) -> bool {
        self.is_all || !self.cells.is_empty() || self.steps.is_some()
    }

    /// Whether more has changed than the part of a move that is made.
    pub fn is_whole_step(&self) -> bool {
        self.is_all || !self.cells.is_empty() || self.steps.as_ref().is_some_and(|steps| steps.start() != steps.end())
    }
}

/// On a pane: the robot that it showed in the last frame, and at which step.
#[derive(Component, Default)]
struct LastShown(Option<(Entity, usize)>);

pub(super) fn plugin(app: &mut App) {
    app.register_required_components::<Pane, Stale>().register_required_components::<Pane, LastShown>();
    app.add_systems(PostUpdate, find_stale.in_set(DrawSet::FindStale));
}

fn find_stale(
    mut panes: Query<(&Lane, Ref<DrawSettings>, Ref<Bounds>, &mut LastShown, &mut Stale)>,
    robots: Query<(Entity, &Lane, Ref<Progress>)>,
    new_previews: Query<(), Changed<Preview>>,
    new_reach: Query<(), Changed<Reachable>>,
    mut lost_reach: RemovedComponents<Reachable>,
    index: Res<CellIndex>,
) {
    let has_new_reach = !new_reach.is_empty() | (lost_reach.read().count() > 0);
    for (&lane, settings, bounds, mut last, mut stale) in &mut panes {
        let robot = robots.iter().find(|robot| *robot.1 == lane);
        let now = robot.as_ref().map(|(robot, _, progress)| (*robot, progress.step));
        let before = std::mem::replace(&mut last.0, now);
        let is_other_robot = before.map(|(robot, _)| robot) != now.map(|(robot, _)| robot);
        let cells = if lane == PREVIEW_LANE {
            new_previews.is_empty().then_some(&[][..])
        } else {
            index.changes().filter(|_| !has_new_reach)
        };
        let has_moved = robot.is_some_and(|(.., progress)| progress.is_changed());
        *stale = Stale {
            is_all: settings.is_changed()
                || settings.is_blind && bounds.is_changed()
                || is_other_robot
                || cells.is_none(),
            cells: cells.unwrap_or_default().to_vec(),
            steps: before.zip(now).filter(|_| has_moved).map(|((_, then), (_, now))| then.min(now)..=then.max(now)),
        };
    }
}
