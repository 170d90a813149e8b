//! The drawing's measures, its faults and a strategy's tour of it, worked out anew as it changes.

use std::ops::ControlFlow::{self, Break, Continue};

use super::{EditorDocument, MODE, strategy_for};
use crate::app::panels::canvas::CanvasWriter;
use crate::app::platform::Job;
use crate::app::prelude::*;
use crate::app::render::Reachable;
use crate::app::scene::ChosenStrategy;
use crate::app::sim::{BeingDrawn, RoomFacts, Track};
use crate::drawing::GrowingGrid;
use crate::explore::{Sensor, SensorReading, Stepper, Strategy};
use crate::grid::{Battery, Plan};
use crate::strategies::StrategyInfo;

/// A grid up to this area is appraised within the frame.
const SMALL_AREA: usize = 6_000;
/// A grid beyond this area is not appraised until the stroke ends, and its measures are shown before its tour is done.
const LARGE_AREA: usize = 150_000;
const STEPS_A_SLICE: usize = 2_000;

/// Everything that an appraisal depends on. The room entity has the input of the latest one that was started.
#[derive(Component, Clone, Copy, PartialEq)]
struct AppraisalInput {
    revision: u64,
    stroke: u64,
    entry: &'static StrategyInfo,
    hand: Hand,
    battery: Option<Battery>,
}

/// On the room entity, which also has a [`Job`] while a newer appraisal is being made.
#[derive(Component)]
pub struct Appraisal {
    input: AppraisalInput,
    /// The part of the drawing that the robot can reach from its start, or why there is none.
    pub reachable: Result<Reachable, Phrase>,
    steps: Option<usize>,
    /// The tour, until the robot on the canvas takes it.
    track: Option<Track>,
}

/// The numbers of cells, edges and holes, the sinuosity and the tour's steps (C, E, H, W and S), where they are known.
pub type RoomFigures = [Option<usize>; 5];

/// On the room entity: the figures from before the latest stroke, or change of strategy or battery.
#[derive(Component, Default)]
pub struct PreviousFigures {
    pub figures: RoomFigures,
    latest: Option<(AppraisalInput, RoomFigures)>,
}

impl Appraisal {
    fn without_tour(input: AppraisalInput, plan: &Plan, sheet: &GrowingGrid) -> Self {
        let reachable = RoomFacts::of(plan).map(|facts| {
            let parts = if facts.room.left_out() > 0 { plan.grid.parts() } else { Vec::new() };
            let strays = parts.into_iter().map(|(cell, _)| cell).filter(|&cell| !facts.room.grid().is_free(cell));
            Reachable { strays: strays.map(|cell| sheet.on_lattice(cell)).collect(), origin: sheet.origin(), facts }
        });
        Self { input, reachable, steps: None, track: None }
    }

    pub fn figures(&self) -> RoomFigures {
        let Ok(reachable) = &self.reachable else { return RoomFigures::default() };
        let room = reachable.facts.measures;
        [Some(room.cells), Some(room.edges), Some(room.holes), room.sinuosity(self.input.hand), self.steps]
    }
}

pub(super) fn plugin(app: &mut App) {
    app.register_required_components::<Appraisal, PreviousFigures>();
    app.add_systems(Update, (update_canvas, appraise, show_appraisal).chain().in_set(MODE).in_set(FrameSet::React));
}

fn update_canvas(document: Res<EditorDocument>, mut canvas: CanvasWriter) {
    let place = document.shows_place.then(|| document.scenery());
    canvas.follow(&document.toolbox.drawing, document.toolbox.canvas(), true, place);
}

fn appraise(
    room: Single<(Entity, Option<&AppraisalInput>, Has<Job>), With<BeingDrawn>>,
    document: Res<EditorDocument>,
    chosen: Res<ChosenStrategy>,
    mut commands: Commands,
) {
    let (room, asked, is_working) = *room;
    let drawing = &document.toolbox.drawing;
    let entry = strategy_for(&document, &chosen);
    let (hand, battery) = (chosen.hand, document.words.battery);
    let input = AppraisalInput { revision: drawing.revision(), stroke: drawing.strokes(), entry, hand, battery };
    if asked == Some(&input) {
        return;
    }
    let area = drawing.sheet().grid().area();
    let is_in_stroke = document.toolbox.is_busy();
    let slices = || appraiser(input, Plan { battery, ..drawing.padded_plan() }, drawing.sheet().clone());
    let mut room = commands.entity(room);
    if area <= SMALL_AREA {
        if let Some(appraisal) = std::iter::repeat_with(slices()).find_map(ControlFlow::break_value) {
            room.remove::<Job>().insert((input, appraisal));
        }
    } else if is_in_stroke && area > LARGE_AREA {
        room.remove::<Job>();
    // During a stroke, let a running job finish: if each change restarted it, no figures would come until a pause.
    } else if !is_in_stroke || !is_working {
        room.insert((input, Job::in_slices(slices())));
    }
}

fn show_appraisal(room: Single<(&mut Appraisal, &mut PreviousFigures), Changed<Appraisal>>, mut canvas: CanvasWriter) {
    let (mut appraisal, mut earlier) = room.into_inner();
    let occasion = |input: AppraisalInput| (input.stroke, input.entry, input.battery);
    let last = earlier.latest.replace((appraisal.input, appraisal.figures()));
    if let Some((_, figures)) = last.filter(|&(last, _)| occasion(last) != occasion(appraisal.input)) {
        earlier.figures = figures;
    }
    canvas.show_room(appraisal.reachable.clone().ok(), appraisal.track.take());
}

/// The tour is walked in the canvas's coordinates, so that it stays in place when the drawing's grid grows.
impl Sensor for Reachable {
    fn opening(&self) -> (Lattice, Cell, Dir) {
        (self.facts.room.lattice(), self.start(), self.facts.room.heading())
    }

    fn sense(&mut self, cell: Cell) -> SensorReading {
        SensorReading::from_fn(self.facts.room.lattice(), cell, |next| self.holds(next))
    }
}

/// A tour that is recorded a slice at a time.
struct TourInProgress {
    reachable: Reachable,
    stepper: Stepper,
    strategy: Box<dyn Strategy>,
    track: Track,
}

/// Returns a function that does one slice of the appraisal on each call.
fn appraiser(
    input: AppraisalInput,
    plan: Plan,
    sheet: GrowingGrid,
) -> impl FnMut() -> ControlFlow<Appraisal, Option<Appraisal>> {
    let mut touring: Option<TourInProgress> = None;
    move || {
        let Some(mut tour) = touring.take() else {
            let appraisal = Appraisal::without_tour(input, &plan, &sheet);
            let Ok(reachable) = appraisal.reachable.clone() else { return Break(appraisal) };
            let stepper = Stepper::new(reachable.opening()).with_battery(input.battery);
            let track = Track::new(plan.grid.lattice());
            touring = Some(TourInProgress { reachable, stepper, strategy: input.entry.start(input.hand), track });
            return Continue((plan.grid.area() > LARGE_AREA).then_some(appraisal));
        };
        tour.stepper.run(&mut tour.reachable, &mut *tour.strategy, &mut tour.track, STEPS_A_SLICE);
        if !tour.stepper.has_ended() {
            touring = Some(tour);
            return Continue(None);
        }
        let steps = tour.stepper.total();
        Break(Appraisal { input, reachable: Ok(tour.reachable), steps, track: steps.and(Some(tour.track)) })
    }
}
