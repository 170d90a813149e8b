//! Which parts of each pane's picture are out of date.

use std::ops::RangeInclusive;

use bevy::app::PostUpdate;

use super::draw_settings::{Bounds, DrawSettings};
use super::pane::{LooksInto, Pane, ShownIn, Shows};
use super::picture::DrawSet;
use super::subjects::{Preview, Reachable};
use crate::app::prelude::*;
use crate::app::sim::cells::CellIndex;
use crate::app::sim::{Props, ShownSteps, Track};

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

/// On a pane: the room that it showed in the last frame, and which robot at which step.
#[derive(Component, Default)]
struct LastShown {
    room: Option<Entity>,
    robot: Option<(Entity, usize)>,
}

pub(super) fn plugin(app: &mut App) {
    app.register_required_components::<Pane, Stale>().register_required_components::<Pane, LastShown>();
    app.add_systems(PostUpdate, find_stale.in_set(DrawSet::FindStale)).add_observer(forget_old_track);
}

/// After an undo the robot has another track, which does not say where the old one went.
fn forget_old_track(inserted: On<Insert, Track>, robots: Query<&ShownIn>, mut panes: Query<&mut LastShown>) {
    if let Some(mut last) = robots.get(inserted.entity).ok().and_then(|pane| panes.get_mut(**pane).ok()) {
        last.robot = None;
    }
}

fn find_stale(
    mut panes: Query<(&LooksInto, Option<&Shows>, Ref<DrawSettings>, Ref<Bounds>, &mut LastShown, &mut Stale)>,
    robots: Query<(Entity, Ref<ShownSteps>)>,
    indexes: Query<&CellIndex>,
    redrawn: Query<(), Or<(Changed<Preview>, Changed<Reachable>, Changed<Props>)>>,
    mut lost_reach: RemovedComponents<Reachable>,
) {
    let have_lost_reach: Vec<_> = lost_reach.read().collect();
    for (&LooksInto(room), robot, settings, bounds, mut last, mut stale) in &mut panes {
        let robot = robot.and_then(|robot| robots.get(robot.0).ok());
        let now = robot.as_ref().map(|(robot, progress)| (*robot, progress.step));
        let before = std::mem::replace(&mut last.robot, now);
        let is_other_robot = before.map(|(robot, _)| robot) != now.map(|(robot, _)| robot);
        let is_other_room =
            last.room.replace(room) != Some(room) || redrawn.contains(room) || have_lost_reach.contains(&room);
        let cells = indexes.get(room).map_or(Some(&[][..]), CellIndex::changes).filter(|_| !is_other_room);
        let has_moved = robot.is_some_and(|(_, progress)| progress.is_changed());
        let is_redrawn = settings.is_changed() || settings.is_blind && bounds.is_changed();
        *stale = Stale {
            is_all: is_redrawn || is_other_robot || cells.is_none(),
            cells: cells.unwrap_or_default().to_vec(),
            steps: before.zip(now).filter(|_| has_moved).map(|((_, then), (_, now))| then.min(now)..=then.max(now)),
        };
    }
}
