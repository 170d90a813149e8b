//! The drawing's measures, its faults and a strategy's tour of it, worked out anew as it changes.

use std::ops::ControlFlow::{self, Break, Continue};

use super::model::{Bench, Sheet};
use crate::app::platform::Job;
use crate::app::prelude::*;
use crate::app::sim::Survey;
use crate::explore::{Reading, Sensor, Strategy, Timeline, Walker};
use crate::grid::Plan;
use crate::strategies::Entry;

/// A grid up to this area is appraised within the frame.
const SMALL_AREA: usize = 6_000;
/// One beyond this area is left alone until the stroke ends, and its measures come before its tour.
const LARGE_AREA: usize = 150_000;
const STEPS_A_SLICE: usize = 2_000;

/// What an appraisal is of.
#[derive(Clone, Copy, PartialEq)]
pub struct Subject {
    pub revision: u64,
    stroke: u64,
    /// Where the grid lay on the lattice. Cells in an appraisal are the grid's.
    pub origin: Cell,
    pub entry: &'static Entry,
    pub hand: Hand,
}

#[derive(Clone)]
pub struct Appraisal {
    pub subject: Subject,
    /// The start's piece, or why there is none.
    pub survey: Result<Arc<Survey>, Phrase>,
    /// A cell of each other piece, largest piece first.
    pub strays: Vec<Cell>,
    pub tour: Option<Arc<Timeline>>,
}

/// C, E, H, W and S, where they are known.
pub type Figures = [Option<usize>; 5];

impl Appraisal {
    fn without_tour(subject: Subject, plan: &Plan) -> Self {
        let survey = Survey::of(plan);
        let room = survey.as_ref().ok().map(|survey| &survey.room).filter(|room| room.left_out() > 0);
        let strays = room.map(|room| {
            plan.grid.parts().into_iter().map(|(cell, _)| cell).filter(|&cell| !room.grid().is_free(cell)).collect()
        });
        Self { subject, strays: strays.unwrap_or_default(), survey, tour: None }
    }

    pub fn figures(&self) -> Figures {
        let Ok(survey) = &self.survey else { return Figures::default() };
        let room = survey.measures;
        let steps = self.tour.as_ref().map(|tour| tour.steps());
        [Some(room.cells), Some(room.edges), Some(room.holes), room.sinuosity(self.subject.hand), steps]
    }

    /// Whether its cells are still those of the sheet's grid, which moves when it grows.
    pub fn lines_up_with(&self, sheet: &Sheet) -> bool {
        self.subject.origin == sheet.origin()
    }
}

/// A tour that is recorded a slice at a time.
struct Walk {
    appraisal: Appraisal,
    survey: Arc<Survey>,
    walker: Walker,
    strategy: Box<dyn Strategy>,
    timeline: Timeline,
}

impl Walk {
    fn new(appraisal: Appraisal, survey: Arc<Survey>) -> Self {
        let walker = Walker::new((&*survey.room).opening());
        let timeline = Timeline::new(survey.room.lattice());
        Self { strategy: appraisal.subject.entry.start(appraisal.subject.hand), appraisal, survey, walker, timeline }
    }

    fn advance(&mut self) -> ControlFlow<Appraisal, Option<Appraisal>> {
        for _ in 0..STEPS_A_SLICE {
            let reading = Reading::in_grid(self.survey.room.grid(), self.walker.position());
            self.walker.sense(reading);
            self.timeline.record_arrival(&self.walker, reading);
            if self.walker.robot().is_finished() {
                let timeline = std::mem::replace(&mut self.timeline, Timeline::new(self.survey.room.lattice()));
                return Break(Appraisal { tour: Some(Arc::new(timeline)), ..self.appraisal.clone() });
            }
            let Ok(choice) = self.walker.decide(&mut *self.strategy) else { return Break(self.appraisal.clone()) };
            self.timeline.record_move(&self.walker, &choice);
            self.walker.advance(choice.dir);
        }
        Continue(None)
    }
}

fn slices(subject: Subject, plan: Plan) -> impl FnMut() -> ControlFlow<Appraisal, Option<Appraisal>> {
    let mut walk: Option<Walk> = None;
    move || {
        if let Some(walk) = &mut walk {
            return walk.advance();
        }
        let appraisal = Appraisal::without_tour(subject, &plan);
        let Ok(survey) = appraisal.survey.clone() else { return Break(appraisal) };
        let news = (plan.grid.area() > LARGE_AREA).then(|| appraisal.clone());
        walk = Some(Walk::new(appraisal, survey));
        Continue(news)
    }
}

#[derive(Default)]
pub struct Appraiser {
    latest: Option<Appraisal>,
    /// The figures from before the latest stroke, or from the strategy before this one.
    before: Figures,
    /// The last tour that was finished, to show until the next one is.
    toured: Option<Appraisal>,
    asked: Option<Subject>,
    job: Option<Job<Appraisal>>,
    serial: u64,
}

impl Appraiser {
    pub fn latest(&self) -> Option<&Appraisal> {
        self.latest.as_ref()
    }

    pub fn toured(&self) -> Option<&Appraisal> {
        self.toured.as_ref()
    }

    pub fn before(&self) -> Figures {
        self.before
    }

    pub fn strategy(&self) -> Option<&'static Entry> {
        self.asked.map(|subject| subject.entry)
    }

    pub fn is_working(&self) -> bool {
        self.job.is_some()
    }

    /// Counts the appraisals that have come in.
    pub fn serial(&self) -> u64 {
        self.serial
    }

    /// Call it once a frame.
    pub fn keep_up(&mut self, bench: &Bench, (entry, hand): (&'static Entry, Hand)) {
        let drawing = &bench.drawing;
        let area = bench.drawing.sheet().grid().area();
        let revision = drawing.revision();
        let stroke = drawing.strokes();
        let origin = drawing.sheet().origin();
        let subject = Subject { revision, stroke, origin, entry, hand };
        if self.asked != Some(subject) {
            if area <= SMALL_AREA {
                let appraisal =
                    std::iter::repeat_with(slices(subject, drawing.padded_plan())).find_map(ControlFlow::break_value);
                self.asked = Some(subject);
                self.job = None;
                appraisal.into_iter().for_each(|appraisal| self.take(appraisal));
            } else if bench.is_busy() && area > LARGE_AREA {
                self.job = None;
            // During a stroke a job may finish, or no figures would come until the hand rests.
            } else if !bench.is_busy() || self.job.is_none() {
                self.asked = Some(subject);
                self.job = Some(Job::in_slices(slices(subject, drawing.padded_plan())));
            }
        }
        if let Some((news, is_done)) = self.job.as_mut().map(Job::poll) {
            self.job.take_if(|_| is_done);
            news.into_iter().for_each(|appraisal| self.take(appraisal));
        }
    }

    fn take(&mut self, appraisal: Appraisal) {
        let occasion = |appraisal: &Appraisal| (appraisal.subject.stroke, appraisal.subject.entry);
        if let Some(last) = self.latest.as_ref().filter(|last| occasion(last) != occasion(&appraisal)) {
            self.before = last.figures();
        }
        if appraisal.tour.is_some() || appraisal.survey.is_err() {
            self.toured = Some(appraisal.clone());
        }
        self.latest = Some(appraisal);
        self.serial = self.serial + 1;
    }
}
