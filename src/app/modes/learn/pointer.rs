//! Puts a slide's marks on stage, and lets the presenter point with a click.

use bevy_egui::egui::PointerButton;

use super::highlights::{Highlight, MarkContext};
use super::marks::SlideMark;
use super::slide::MOST_MARKS;
use super::{Course, MODE};
use crate::app::prelude::*;
use crate::app::render::effects::{Badge, Effects, FitsCell, InPaneOf, Marker};
use crate::app::render::{Drag, MainPane, Pane, Picking};
use crate::app::sim::{Arrangement, Moment, PoseSet, RoomSource, Stage};

/// How long the counting animation lasts, however many labels it reveals.
const COUNTING_SECONDS: f64 = 2.5;
/// A click this near the middle of a side, in cells, means that side.
const SIDE_REACH: f32 = 0.2;

/// The counts of the focused robot's marks, which the board shows.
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

/// The slide's permanent marks, those of the stop at which the playhead rests, and those that the presenter clicked.
fn marks_on_show<'a>(course: &'a Course, stage: &Stage) -> Vec<&'a SlideMark> {
    let slide = course.slide();
    if slide.chart.is_some() || stage.robots.steered().is_some() {
        return Vec::new();
    }
    let is_here = |at: Moment| at.on_stage(&stage.robots) == Some(stage.step()) && !stage.playhead.is_playing();
    let stop = course.stops_so_far().last().filter(|stop| is_here(stop.at));
    slide.marks.iter().chain(stop.into_iter().flat_map(|stop| &stop.marks)).chain(&course.pointed).collect()
}

fn show_marks(
    mut markers: Effects<(Marker, InPaneOf)>,
    mut badges: Effects<(Badge, InPaneOf, FitsCell)>,
    mut tallies: ResMut<Tallies>,
    course: Res<Course>,
    stage: Stage,
    clock: Clock,
    preferences: Preferences,
    mut counting: Local<Option<(([usize; 2], usize), f64)>>,
    mut commands: Commands,
) {
    let Some(lead) = stage.robots.focused() else { return };
    let palette = preferences.palette();
    let marks = marks_on_show(&course, &stage);
    let stop = (course.place, course.stops_so_far().len());
    counting.take_if(|(counted, _)| *counted != stop);
    let age = clock.now() - counting.get_or_insert((stop, clock.now())).1;
    let share = if preferences.is_motion_reduced() { 1.0 } else { (age / COUNTING_SECONDS).min(1.0) };

    let (mut wanted_markers, mut wanted_badges, mut wanted_tallies) = (Vec::new(), Vec::new(), Vec::new());
    let mut is_counting = false;
    for robot in stage.robots.iter() {
        let is_in_second_room = robot.room != lead.room;
        let step = stage.step().min(robot.timeline.steps());
        let facts = stage.source_of(robot.room).and_then(RoomSource::level).map(|level| &*level.facts);
        let first_in_room = stage.robots.iter().find(|other| other.room == robot.room).unwrap_or(robot);
        let context = MarkContext {
            facts,
            timeline: robot.timeline,
            lead: first_in_room.timeline,
            hand: robot.hand,
            step,
            palette,
        };
        let floor = robot.timeline.at(step).cell.z;
        let applies = |mark: &&&SlideMark| {
            !(is_in_second_room
                && matches!(
                    mark,
                    SlideMark::Cell(..) | SlideMark::Label(..) | SlideMark::Edge(..) | SlideMark::Part(..)
                ))
        };
        for highlight in marks.iter().filter(applies).flat_map(|mark| mark.highlights(context)) {
            let Highlight { colour, areas, lines, mut labels, is_counted, tally } = highlight;
            if is_counted && share < 1.0 {
                labels.truncate((labels.len() as f64 * share).ceil() as usize);
                is_counting = true;
                commands.stay_awake();
            }
            wanted_tallies.extend(
                tally
                    .filter(|_| robot.entity == lead.entity && stage.arrangement() != Arrangement::TwoRooms)
                    .map(|tally| (colour, tally.with("count", labels.len()))),
            );
            let layers = [(areas, colour.gamma_multiply(0.3)), (lines, colour)]
                .into_iter()
                .filter(|(figures, _)| !figures.is_empty());
            wanted_markers
                .extend(layers.map(|(figures, colour)| (Marker { figures, floor, colour }, InPaneOf(robot.entity))));
            let fit = FitsCell(if labels.len() == 1 && !is_counted { 0.5 } else { 0.3 });
            let ink = tint(palette.on_accent);
            let badge = |(point, text)| Badge { point, floor, lift: 0.0, text, size: 19.0, ink, fill: colour };
            wanted_badges.extend(labels.into_iter().map(|label| (badge(label), InPaneOf(robot.entity), fit)));
        }
    }
    markers.set(wanted_markers);
    badges.set(wanted_badges);
    tallies.set_if_neq(Tallies { lines: wanted_tallies, are_final: !is_counting && !stage.playhead.is_playing() });
}

/// A click marks a cell or a side, and a right click the unvisited part there. Clicking again removes the mark.
fn point(
    main: Single<(Entity, &Pane), With<MainPane>>,
    picking: Picking,
    stage: Stage,
    mut course: ResMut<Course>,
    mut commands: Commands,
) {
    let Some(placed) = main.1.placed.as_ref().filter(|placed| placed.drag == Drag::MovesCamera) else {
        return;
    };
    let response = &placed.response;
    let Some(at) = response.interact_pointer_pos().filter(|_| response.clicked() || response.secondary_clicked())
    else {
        return;
    };
    let Some((cell, robot)) = picking.cell_at(main.0, at).zip(stage.robots.focused()) else { return };
    let lattice = robot.timeline.lattice();
    let is_near = |dir: &Dir| {
        let [from, to] = lattice.side(cell, *dir).map(Pos2::from);
        picking
            .projection(main.0)
            .is_some_and(|projection| from.lerp(to, 0.5).distance(projection.in_plane(at).into()) < SIDE_REACH)
    };
    let mark = match lattice.horizontal_dirs(cell).iter().copied().find(is_near) {
        _ if response.clicked_by(PointerButton::Secondary) => SlideMark::Part(cell.x, cell.y),
        Some(dir) => {
            // Name a side by the smaller of its two cells, so that a click from either cell gives the same mark.
            let other = lattice.step(cell, dir);
            let (cell, dir) = if cell < other { (cell, dir) } else { (other, dir.reverse()) };
            SlideMark::Edge(cell.x, cell.y, dir)
        }
        None => SlideMark::Cell(cell.x, cell.y),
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
