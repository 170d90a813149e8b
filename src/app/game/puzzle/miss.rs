//! Shows the position in which a puzzle was lost: the step, and what punishes it.

use super::PuzzleSolution;
use crate::app::game::{Feedback, Helps, Rating, ShowBetterRoute};
use crate::app::prelude::*;
use crate::app::render::effects::{Badge, Effects, Figure, FitsCell, Marker};
use crate::app::sim::{Focus, Playhead, PoseSet, Props, Stage};
use crate::challenge::FREE_HELPS;
use crate::palette::DARK;
use crate::puzzle::{Cause, Flaw, FlawKind, Fork, Miss};

/// On a player's robot that is home, and has missed par.
#[derive(Component, Deref)]
pub(super) struct Missed(pub Miss);

pub(super) fn plugin(app: &mut App) {
    app.add_observer(|added: On<Add, Missed>, misses: Query<&Missed>, mut playhead: ResMut<Playhead>| {
        misses.get(added.entity).into_iter().for_each(|miss| playhead.glide_to(miss.telling_step()));
    });
    app.add_observer(give_away).add_systems(Update, (lift_sheets, mark_miss).in_set(FrameSet::Follow).before(PoseSet));
}

/// A whole better tour is more than any free hints would show. The flaw's marks make way for it, and so do its words.
fn give_away(_: On<ShowBetterRoute>, player: Single<(&Missed, &mut Helps, &mut Rating), With<Focus>>) {
    let (miss, mut helps, mut rating) = player.into_inner();
    helps.used = helps.used.max(FREE_HELPS + 1);
    if let Feedback::Told([_, lesson]) = &mut rating.feedback {
        *lesson = phrase!("puzzle-miss.shown", step = miss.step);
    }
}

/// Why the step has lost, in words that go with the marks.
pub(super) fn lesson(miss: &Miss) -> Phrase {
    let Cause::Flaw { step, ref flaw, was_bet } = miss.cause else {
        return phrase!("puzzle-miss.fork", step = miss.step);
    };
    let flaw = lesson_of_flaw(flaw, step);
    match step {
        _ if step > miss.step => {
            phrase!("puzzle-miss.earlier", flaw = flaw, step = miss.step, labels = miss.other_answers.len())
        }
        _ if was_bet => phrase!("puzzle-miss.bet", flaw = flaw),
        _ => flaw,
    }
}

fn supposed(is_floor: bool) -> Phrase {
    phrase!(if is_floor { "puzzle-answer.floor" } else { "puzzle-answer.crate" })
}

/// The names of the cells that force a flaw's lines.
fn letters() -> impl Iterator<Item = char> {
    ('A'..='Z').chain('a'..='z')
}

fn lesson_of_flaw(flaw: &Flaw, step: usize) -> Phrase {
    let id = match flaw.kind {
        FlawKind::Repeat => "puzzle-flaw.repeat",
        FlawKind::HomeShutIn => "puzzle-flaw.home",
        FlawKind::CutOff => "puzzle-flaw.cut-off",
        FlawKind::DeadEnd if flaw.lines.is_empty() => "puzzle-flaw.dead-end",
        FlawKind::DeadEnd => "puzzle-flaw.stranded",
        FlawKind::Crowded => "puzzle-flaw.crowded",
        FlawKind::EarlyLoop => "puzzle-flaw.loop",
        FlawKind::Detour { repeats, fewest } => {
            return phrase!("puzzle-flaw.detour", step = step, repeats = repeats, fewest = fewest);
        }
    };
    let forced = phrase!("puzzle-flaw.forced", step = step, count = flaw.narrow_cells.len());
    phrase!(id, step = step, cells = flaw.cells.len(), forced = forced)
}

/// An arrow that stands on the step between two cells.
fn arrow(from: Pos2, to: Pos2, floor: i32, colour: Color32) -> [Marker; 3] {
    let (neck, aside) = (from.lerp(to, 0.38), (to - from).rot90() * 0.17);
    let head: Vec<_> = [from.lerp(to, 0.62), neck - aside, neck + aside].map(Into::into).into();
    let shaft = Figure::Line([from.lerp(to, 0.1), neck].map(Into::into), 9.0);
    [(Figure::Outline(head.clone(), 1.5), tint(DARK.visor)), (Figure::Fill(head), colour), (shaft, colour)]
        .map(|(figure, colour)| Marker { figures: vec![figure], floor, colour })
}

/// A step between two storeys is a ring on both.
pub(super) fn line(lattice: Lattice, cells: [Cell; 2]) -> impl Iterator<Item = Marker> {
    let (points, is_climb) = (cells.map(|cell| lattice.centre(cell)), cells[0].z != cells[1].z);
    let figure = if is_climb { Figure::ring(points[0], 0.2, 5.0) } else { Figure::Line(points, 5.0) };
    let on_floor_of = move |cell: Cell| Marker { figures: vec![figure.clone()], floor: cell.z, colour: Color32::WHITE };
    cells.into_iter().take(1 + usize::from(is_climb)).map(on_floor_of)
}

/// The sheets that the walk has lifted do not fall back on its way back to the miss.
fn lift_sheets(mut props: Single<&mut Props, With<PuzzleSolution>>, misses: Query<&Missed, With<Focus>>, stage: Stage) {
    let miss = misses.iter().find(|miss| stage.step() >= miss.telling_step() && stage.lone_robot().is_some());
    let lifted = miss.map_or(&[][..], |miss| &miss.answered);
    if props.lifted != lifted {
        props.lifted = lifted.into();
    }
}

/// What is drawn on the board to explain a miss.
struct Explanation {
    lattice: Lattice,
    figures: Vec<Marker>,
    signs: Vec<(Badge, FitsCell)>,
}

impl Explanation {
    fn centre(&self, cell: Cell) -> Pos2 {
        self.lattice.centre(cell).into()
    }

    fn sign(&mut self, point: Pos2, floor: i32, text: String, fill: Color32) {
        let badge = Badge { point: point.into(), floor, lift: 0.0, text, size: 15.0, ink: tint(DARK.visor), fill };
        self.signs.push((badge, FitsCell(0.24)));
    }

    fn frame(&mut self, cell: Cell) {
        let figures = vec![Figure::rim(self.lattice, cell, 5.0)];
        self.figures.push(Marker { figures, floor: cell.z, colour: tint(DARK.warning) });
    }

    fn step(&mut self, number: usize, [from, to]: [Cell; 2]) {
        let (start, end) = (self.centre(from), self.centre(to));
        self.figures.extend(arrow(start, end, to.z, tint(DARK.warning)));
        self.sign(start.lerp(end, 0.3) + (end - start).rot90() * 0.34, from.z, number.to_string(), tint(DARK.warning));
    }

    /// It keeps to the right and has a tip, so that a way there can be told from the way back.
    fn step_of_route(&mut self, [from, to]: [Cell; 2]) {
        let aside = (self.centre(to) - self.centre(from)).rot90() * 0.08;
        let [start, end] = [from, to].map(|cell| self.centre(cell) - aside);
        let neck = start.lerp(end, 0.72);
        let shaft = Figure::Line([start.lerp(end, 0.12), neck].map(Into::into), 3.5);
        let tip = Figure::Fill([start.lerp(end, 0.9), neck - aside, neck + aside].map(Into::into).into());
        self.figures.push(Marker { figures: vec![shaft, tip], floor: to.z, colour: Color32::WHITE });
    }

    fn flaw(&mut self, flaw: &Flaw) {
        for &cells in &flaw.lines {
            if matches!(flaw.kind, FlawKind::Detour { .. }) && cells[0].z == cells[1].z {
                self.step_of_route(cells);
            } else {
                self.figures.extend(line(self.lattice, cells));
            }
        }
        flaw.cells.iter().for_each(|&cell| self.frame(cell));
        for (&cell, letter) in flaw.narrow_cells.iter().zip(letters()) {
            self.sign(self.centre(cell), cell.z, letter.into(), Color32::WHITE);
        }
    }

    fn fork(&mut self, fork: &Fork, language: &str) {
        self.figures.extend(fork.way.windows(2).flat_map(|pair| line(self.lattice, [pair[0], pair[1]])));
        self.frame(fork.doubt);
        let Some(&last) = fork.way.last() else { return };
        for (to, is_floor) in fork.steps.into_iter().zip([true, false]) {
            let (start, end) = (self.centre(last), self.centre(to));
            self.figures.extend(line(self.lattice, [last, to]).filter(|_| last.z != to.z));
            self.figures.extend(arrow(start, end, to.z, Color32::WHITE));
            self.sign(start.lerp(end, 1.1), to.z, supposed(is_floor).say(language), Color32::WHITE);
        }
    }
}

fn mark_miss(
    miss: Single<&Missed, With<Focus>>,
    stage: Stage,
    preferences: Preferences,
    mut markers: Effects<Marker>,
    mut badges: Effects<(Badge, FitsCell)>,
) {
    let Some(timeline) = stage.robots.focused().map(|robot| robot.timeline) else { return };
    let mut explanation = Explanation { lattice: timeline.lattice(), figures: Vec::new(), signs: Vec::new() };
    let mut steps = vec![miss.step];
    // A cause belongs to one position, and would mislead in a replay.
    if stage.step() == miss.telling_step() && stage.lone_robot().is_some() {
        match &miss.cause {
            Cause::Flaw { flaw, .. } => explanation.flaw(flaw),
            Cause::Fork(fork) => explanation.fork(fork, preferences.language()),
        }
        for &(cell, is_floor) in &miss.other_answers {
            let place = explanation.centre(cell) - vec2(0.0, 0.3);
            explanation.sign(place, cell.z, supposed(is_floor).say(preferences.language()), tint(DARK.warning));
        }
        steps.extend((miss.telling_step() != miss.step).then(|| miss.telling_step()));
    }
    for step in steps {
        explanation.step(step, [step - 1, step].map(|step| timeline.at(step).cell));
    }
    markers.set(explanation.figures);
    badges.set(explanation.signs);
}
