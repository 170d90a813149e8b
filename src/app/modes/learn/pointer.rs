//! Puts a slide's marks on stage, and lets the presenter point with a click.

use bevy_egui::egui::PointerButton;

use super::highlights::{Highlight, Subject};
use super::marks::Mark;
use super::slide::MOST_MARKS;
use super::{Course, MODE};
use crate::app::prelude::*;
use crate::app::render::effects::{Badge, Effects, FitsCell, InLane, Marker};
use crate::app::render::{Drag, Pane, Picking};
use crate::app::sim::{Lane, Moment, PoseSet, Stage};

/// How long things take to be counted off, however many they are.
const COUNTING_SECONDS: f64 = 2.5;
/// A click this near the middle of a side, in cells, means that side.
const SIDE_REACH: f32 = 0.2;

/// What the marks add up to for the first robot, for the board.
#[derive(Resource, Default, PartialEq)]
pub struct Tallies {
    pub lines: Vec<(Color32, Phrase)>,
    /// Whether the counting is over.
    pub are_final: bool,
}

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Tallies>()
        .add_systems(Update, show_marks.in_set(MODE).in_set(FrameSet::Follow).before(PoseSet));
    app.add_interface_systems(InterfaceSet::Point, point.in_set(MODE));
}

/// The slide's own, those of a stop for as long as the playhead is there, and the presenter's.
fn marks_on_show<'a>(course: &'a Course, stage: &Stage) -> Vec<&'a Mark> {
    let slide = course.slide();
    if slide.chart.is_some() || stage.robots.steered().is_some() {
        return Vec::new();
    }
    let is_here = |at: Moment| at.on_stage(&stage.robots) == Some(stage.step()) && !stage.playhead.is_playing();
    let stop = course.stops_so_far().last().filter(|stop| is_here(stop.at));
    slide.marks.iter().chain(stop.into_iter().flat_map(|stop| &stop.marks)).chain(&course.pointed).collect()
}

fn show_marks(
    mut markers: Effects<(Marker, InLane)>,
    mut badges: Effects<(Badge, InLane, FitsCell)>,
    mut tallies: ResMut<Tallies>,
    course: Res<Course>,
    stage: Stage,
    clock: Clock,
    preferences: Preferences,
    mut counting: Local<Option<(([usize; 2], usize), f64)>>,
    mut commands: Commands,
) {
    let (Some(lead), Some(staging)) = (stage.robots.lead(), stage.staging()) else { return };
    let palette = preferences.palette();
    let marks = marks_on_show(&course, &stage);
    let stop = (course.place, course.stops_so_far().len());
    counting.take_if(|(counted, _)| *counted != stop);
    let age = clock.now() - counting.get_or_insert((stop, clock.now())).1;
    let share = if preferences.is_motion_reduced() { 1.0 } else { (age / COUNTING_SECONDS).min(1.0) };

    let (mut wanted_markers, mut wanted_badges, mut wanted_tallies) = (Vec::new(), Vec::new(), Vec::new());
    let mut is_counting = false;
    for (lane, robot) in stage.robots.iter().enumerate().map(|(lane, robot)| (Lane(lane), robot)) {
        let is_in_annex = staging.annex_of(lane).is_some();
        let step = stage.step().min(robot.timeline.steps());
        let facts = stage.facts().filter(|_| !is_in_annex).map(|facts| &**facts);
        let subject = Subject { facts, timeline: robot.timeline, lead: lead.timeline, hand: robot.hand, step, palette };
        let floor = robot.timeline.at(step).cell.z;
        let applies =
            |mark: &&&Mark| !(is_in_annex && matches!(mark, Mark::Cell(..) | Mark::Label(..) | Mark::Edge(..)));
        for highlight in marks.iter().filter(applies).flat_map(|mark| mark.highlights(subject)) {
            let Highlight { colour, areas, lines, mut labels, is_counted, tally } = highlight;
            if is_counted && share < 1.0 {
                labels.truncate((labels.len() as f64 * share).ceil() as usize);
                is_counting = true;
                commands.stay_awake();
            }
            wanted_tallies.extend(
                tally
                    .filter(|_| lane == Lane(0) && staging.annex.is_none())
                    .map(|tally| (colour, tally.with("count", labels.len()))),
            );
            let layers = [(areas, colour.gamma_multiply(0.3)), (lines, colour)]
                .into_iter()
                .filter(|(figures, _)| !figures.is_empty());
            wanted_markers.extend(layers.map(|(figures, colour)| (Marker { figures, floor, colour }, InLane(lane))));
            let fit = FitsCell(if labels.len() == 1 && !is_counted { 0.5 } else { 0.3 });
            wanted_badges.extend(labels.into_iter().map(|(point, text)| {
                (
                    Badge { point, floor, lift: 0.0, text, size: 19.0, ink: tint(palette.on_accent), fill: colour },
                    InLane(lane),
                    fit,
                )
            }));
        }
    }
    markers.set(wanted_markers);
    badges.set(wanted_badges);
    tallies.set_if_neq(Tallies { lines: wanted_tallies, are_final: !is_counting && !stage.playhead.is_playing() });
}

/// A click marks a cell or a side, and a click with the other button the unvisited part. Another takes the mark away.
fn point(
    panes: Query<(&Lane, &Pane)>,
    picking: Picking,
    stage: Stage,
    mut course: ResMut<Course>,
    mut commands: Commands,
) {
    let Some(placed) = Pane::placed_in(&panes, Lane(0)).filter(|placed| placed.drag == Drag::MovesCamera) else {
        return;
    };
    let response = &placed.response;
    let Some(at) = response.interact_pointer_pos().filter(|_| response.clicked() || response.secondary_clicked())
    else {
        return;
    };
    let Some((cell, robot)) = picking.cell_at(Lane(0), at).zip(stage.robots.lead()) else { return };
    let lattice = robot.timeline.lattice();
    let is_near = |dir: &Dir| {
        let [from, to] = lattice.side(cell, *dir).map(Pos2::from);
        picking
            .projection(Lane(0))
            .is_some_and(|projection| from.lerp(to, 0.5).distance(projection.in_plane(at).into()) < SIDE_REACH)
    };
    let mark = match lattice.level_dirs(cell).iter().copied().find(is_near) {
        _ if response.clicked_by(PointerButton::Secondary) => Mark::Part(cell.x, cell.y),
        Some(dir) => {
            // Both cells of a side make the same mark.
            let other = lattice.step(cell, dir);
            let (cell, dir) = if cell < other { (cell, dir) } else { (other, dir.reverse()) };
            Mark::Edge(cell.x, cell.y, dir)
        }
        None => Mark::Cell(cell.x, cell.y),
    };
    match course.pointed.iter().position(|other| *other == mark) {
        Some(index) => _ = course.pointed.remove(index),
        None if course.pointed.len() < MOST_MARKS && mark.check(stage.facts().map(|facts| &**facts)).is_ok() => {
            course.pointed.push(mark);
        }
        None => {}
    }
    commands.stay_awake();
}
