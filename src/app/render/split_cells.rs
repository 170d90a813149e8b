//! A robot hides the diamond of the split cell that it stands on, so this draws a larger one round it.

use super::effects::{Effects, Figure, InPaneOf, Marker};
use super::settings::ViewSettings;
use crate::app::prelude::*;
use crate::app::sim::Stage;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, frame_split_cells.in_set(FrameSet::Follow));
}

fn frame_split_cells(
    mut frames: Effects<(Marker, InPaneOf)>,
    stage: Stage,
    view: Res<ViewSettings>,
    preferences: Preferences,
) {
    let robots = stage.robots.iter().filter(|_| view.overlays.splits && stage.playhead.is_resting());
    frames.set(robots.filter_map(|robot| {
        let cell = robot.timeline.at(stage.step()).cell;
        (robot.timeline.log(cell).split.step() == Some(stage.step())).then_some(())?;
        let centre = Pos2::from(robot.timeline.lattice().centre(cell));
        let corners = [Vec2::UP, Vec2::RIGHT, Vec2::DOWN, Vec2::LEFT].map(|out| (centre + out * 0.72).into());
        let figures = vec![Figure::Outline(corners.into(), 3.5)];
        Some((Marker { figures, floor: cell.z, colour: tint(preferences.palette().split) }, InPaneOf(robot.entity)))
    }));
}
