//! Marks where a player lost steps against the better route, as the replay passes each place.

use super::effects::{Badge, Effect, Figure, Marker};
use crate::app::prelude::*;
use crate::app::sim::{InRoom, LostSteps, PoseSet, Stage};

/// On a badge that counts steps which were lost one after the other.
#[derive(Component)]
struct Tally;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, mark_lost_steps.in_set(FrameSet::Follow).before(PoseSet));
}

fn mark_lost_steps(
    player: Single<(&InRoom, Ref<LostSteps>)>,
    tallies: Query<Entity, With<Tally>>,
    stage: Stage,
    preferences: Preferences,
    mut rims: Effect<Marker>,
    mut marked: Local<usize>,
    mut commands: Commands,
) {
    let (&InRoom(room), lost) = player.into_inner();
    let Some(timeline) = stage.robots.lead().map(|robot| robot.timeline) else { return };
    let passed = &lost[..lost.partition_point(|&step| step <= stage.step())];
    let (lattice, palette) = (timeline.lattice(), preferences.palette());
    let floor = timeline.at(stage.step()).cell.z;
    let cells = passed.iter().map(|&step| timeline.at(step).cell).filter(|cell| cell.z == floor);
    let figures = cells.map(|cell| Figure::rim(lattice, cell, 2.5)).collect();
    rims.set(Some(Marker { figures, floor, colour: tint(palette.series[1]) }));

    if std::mem::replace(&mut *marked, passed.len()) == passed.len() && !lost.is_added() {
        return;
    }
    tallies.iter().for_each(|tally| commands.entity(tally).despawn());
    let mut runs: Vec<(Cell, usize)> = Vec::new();
    for run in passed.chunk_by(|a, b| a + 1 == *b) {
        let cell = timeline.at(run[0]).cell;
        match runs.iter_mut().find(|(other, _)| *other == cell) {
            Some((_, count)) => *count += run.len(),
            None => runs.push((cell, run.len())),
        }
    }
    for (cell, count) in runs {
        let (ink, fill) = (tint(palette.on_accent), tint(palette.series[1]));
        let badge = Badge {
            point: lattice.centre(cell),
            floor: cell.z,
            lift: 0.0,
            text: format!("+{count}"),
            size: 14.0,
            ink,
            fill,
        };
        commands.spawn((Name::new("Lost steps"), Tally, InRoom(room), badge));
    }
}
