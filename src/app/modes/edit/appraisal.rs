//! The drawing's measures, its faults and a strategy's tour of it, worked out anew as it changes.

use std::ops::ControlFlow::{self, Break, Continue};

use super::{Document, MODE, strategy_for};
use crate::app::panels::canvas::CanvasWriter;
use crate::app::platform::Job;
use crate::app::prelude::*;
use crate::app::render::Reachable;
use crate::app::scene::ChosenStrategy;
use crate::app::sim::{Blank, RoomFacts, Track};
use crate::drawing::Sheet;
use crate::explore::{Reading, Sensor, Stepper, Strategy};
use crate::grid::{Battery, Plan};
use crate::strategies::Entry;

/// A grid up to this area is appraised within the frame.
const SMALL_AREA: usize = 6_000;
/// One beyond this area is left alone until the stroke ends, and its measures come before its tour.
const LARGE_AREA: usize = 150_000;
const STEPS_A_SLICE: usize = 2_000;

/// What an appraisal is of. On the room: the last that was asked for.
#[derive(Component, Clone, Copy, PartialEq)]
struct Subject {
    revision: u64,
    stroke: u64,
    entry: &'static Entry,
    hand: Hand,
    battery: Option<Battery>,
}

/// On the room, which has a [`Job`] while a newer one is being made.
#[derive(Component)]
pub struct Appraisal {
    subject: Subject,
    /// The start's piece, or why there is none.
    pub reachable: Result<Reachable, Phrase>,
    steps: Option<usize>,
    /// The tour, until the robot on the canvas takes it.
    track: Option<Track>,
}

/// C, E, H, W and S, where they are known.
pub type Figures = [Option<usize>; 5];

/// On the room: the figures from before the latest stroke, or from the strategy before this one.
#[derive(Component, Default)]
pub struct Earlier {
    pub figures: Figures,
    latest: Option<(Subject, Figures)>,
}

impl Appraisal {
    fn without_tour(subject: Subject, plan: &Plan, sheet: &Sheet) -> Self {
        let reachable = RoomFacts::of(plan).map(|facts| {
            let parts = if facts.room.left_out() > 0 { plan.grid.parts() } else { Vec::new() };
            let strays = parts.into_iter().map(|(cell, _)| cell).filter(|&cell| !facts.room.grid().is_free(cell));
            Reachable { strays: strays.map(|cell| sheet.on_lattice(cell)).collect(), origin: sheet.origin(), facts }
        });
        Self { subject, reachable, steps: None, track: None }
    }

    pub fn figures(&self) -> Figures {
        let Ok(reachable) = &self.reachable else { return Figures::default() };
        let room = reachable.facts.measures;
        [Some(room.cells), Some(room.edges), Some(room.holes), room.sinuosity(self.subject.hand), self.steps]
    }
}

pub(super) fn plugin(app: &mut App) {
    app.register_required_components::<Appraisal, Earlier>();
    app.add_systems(Update, (lay_cells, appraise, show_appraisal).chain().in_set(MODE).in_set(FrameSet::React));
}

fn lay_cells(document: Res<Document>, mut canvas: CanvasWriter) {
    canvas.follow(&document.toolbox.drawing, document.toolbox.canvas(), true);
}

fn appraise(
    room: Single<(Entity, Option<&Subject>, Has<Job>), With<Blank>>,
    document: Res<Document>,
    chosen: Res<ChosenStrategy>,
    mut commands: Commands,
) {
    let (room, asked, is_working) = *room;
    let drawing = &document.toolbox.drawing;
    let entry = strategy_for(&document, &chosen);
    let subject = Subject {
        revision: drawing.revision(),
        stroke: drawing.strokes(),
        entry,
        hand: chosen.hand,
        battery: document.words.battery,
    };
    if asked == Some(&subject) {
        return;
    }
    let area = drawing.sheet().grid().area();
    let is_in_stroke = document.toolbox.is_busy();
    let slices =
        || in_slices(subject, Plan { battery: subject.battery, ..drawing.padded_plan() }, drawing.sheet().clone());
    let mut room = commands.entity(room);
    if area <= SMALL_AREA {
        if let Some(appraisal) = std::iter::repeat_with(slices()).find_map(ControlFlow::break_value) {
            room.remove::<Job>().insert((subject, appraisal));
        }
    } else if is_in_stroke && area > LARGE_AREA {
        room.remove::<Job>();
    // During a stroke a job may finish, or no figures would come until the hand rests.
    } else if !is_in_stroke || !is_working {
        room.insert((subject, Job::in_slices(slices())));
    }
}

fn show_appraisal(room: Single<(&mut Appraisal, &mut Earlier), Changed<Appraisal>>, mut canvas: CanvasWriter) {
    let (mut appraisal, mut earlier) = room.into_inner();
    let occasion = |subject: Subject| (subject.stroke, subject.entry, subject.battery);
    let last = earlier.latest.replace((appraisal.subject, appraisal.figures()));
    if let Some((_, figures)) = last.filter(|&(last, _)| occasion(last) != occasion(appraisal.subject)) {
        earlier.figures = figures;
    }
    canvas.show_room(appraisal.reachable.clone().ok(), appraisal.track.take());
}

/// The tour is walked where the room lies on the canvas, so that it still fits when the sheet's grid has grown.
impl Sensor for Reachable {
    fn opening(&self) -> (Lattice, Cell, Dir) {
        (self.facts.room.lattice(), self.start(), self.facts.room.heading())
    }

    fn sense(&mut self, cell: Cell) -> Reading {
        Reading::from_fn(self.facts.room.lattice(), cell, |next| self.holds(next))
    }
}

/// A tour that is recorded a slice at a time.
struct Touring {
    reachable: Reachable,
    stepper: Stepper,
    strategy: Box<dyn Strategy>,
    track: Track,
}

fn in_slices(subject: Subject, plan: Plan, sheet: Sheet) -> impl FnMut() -> ControlFlow<Appraisal, Option<Appraisal>> {
    let mut touring: Option<Touring> = None;
    move || {
        let Some(mut tour) = touring.take() else {
            let appraisal = Appraisal::without_tour(subject, &plan, &sheet);
            let Ok(reachable) = appraisal.reachable.clone() else { return Break(appraisal) };
            let stepper = Stepper::new(reachable.opening()).with_battery(subject.battery);
            let track = Track::new(plan.grid.lattice());
            touring = Some(Touring { reachable, stepper, strategy: subject.entry.start(subject.hand), track });
            return Continue((plan.grid.area() > LARGE_AREA).then_some(appraisal));
        };
        tour.stepper.run(&mut tour.reachable, &mut *tour.strategy, &mut tour.track, STEPS_A_SLICE);
        if !tour.stepper.has_ended() {
            touring = Some(tour);
            return Continue(None);
        }
        let steps = tour.stepper.total();
        Break(Appraisal { subject, reachable: Ok(tour.reachable), steps, track: steps.and(Some(tour.track)) })
    }
}
