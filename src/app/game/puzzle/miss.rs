//! Shows the position in which a puzzle was lost: the step, and what punishes it.

use crate::app::game::{Feedback, Helps, Rating, ShowBetterRoute};
use crate::app::prelude::*;
use crate::app::render::effects::{Badge, Effects, Figure, FitsCell, Marker};
use crate::app::sim::{Focus, Playhead, PoseSet, Stage};
use crate::challenge::FREE_HELPS;
use crate::palette::DARK;
use crate::puzzle::{Blame, Flaw, FlawKind, Miss, Punishment};

/// On a player's robot that is home, and has missed par.
#[derive(Component, Deref)]
pub(super) struct Missed(pub Miss);

pub(super) fn plugin(app: &mut App) {
    app.add_observer(|added: On<Add, Missed>, misses: Query<&Missed>, mut playhead: ResMut<Playhead>| {
        misses.get(added.entity).into_iter().for_each(|miss| playhead.glide_to(miss.punishment.step));
    });
    app.add_observer(give_away).add_systems(Update, mark_miss.in_set(FrameSet::Follow).before(PoseSet));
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
    let &Punishment { step, ref flaw, ref answers, blame } = &miss.punishment;
    let mut words = lesson_of_flaw(flaw, step);
    if !answers.is_empty() {
        let id = match blame {
            Blame::Any => "puzzle-miss.anyway",
            Blame::Given => "puzzle-miss.bet",
            Blame::Other => "puzzle-miss.other-bet",
        };
        words = phrase!(id, step = step, flaw = words);
    }
    if step == miss.step { words } else { phrase!("puzzle-miss.guess", step = miss.step, rest = words) }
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
        FlawKind::Detour => "puzzle-flaw.detour",
    };
    phrase!(id, step = step, cells = flaw.cells.len())
}

/// An arrow that stands on the step between two cells.
fn arrow(from: Pos2, to: Pos2, floor: i32) -> [Marker; 2] {
    let (foot, aside) = (from.lerp(to, 0.2), (to - from).rot90() * 0.24);
    let corners: Vec<_> = [from.lerp(to, 0.66), foot - aside, foot + aside].map(Into::into).into();
    [(Figure::Fill(corners.clone()), DARK.warning), (Figure::Outline(corners, 2.5), DARK.visor)]
        .map(|(figure, colour)| Marker { figures: vec![figure], floor, colour: tint(colour) })
}

/// A step between two storeys is a ring on both.
pub(super) fn line(lattice: Lattice, cells: [Cell; 2]) -> impl Iterator<Item = Marker> {
    let (points, is_climb) = (cells.map(|cell| lattice.centre(cell)), cells[0].z != cells[1].z);
    let figure = if is_climb { Figure::ring(points[0], 0.2, 5.0) } else { Figure::Line(points, 5.0) };
    let on_floor_of = move |cell: Cell| Marker { figures: vec![figure.clone()], floor: cell.z, colour: Color32::WHITE };
    cells.into_iter().take(1 + usize::from(is_climb)).map(on_floor_of)
}

fn mark_miss(
    miss: Single<&Missed, With<Focus>>,
    stage: Stage,
    preferences: Preferences,
    mut markers: Effects<Marker>,
    mut badges: Effects<(Badge, FitsCell)>,
) {
    let Some(timeline) = stage.robots.focused().map(|robot| robot.timeline) else { return };
    let (lattice, Punishment { step, flaw, answers, blame }) = (timeline.lattice(), &miss.punishment);
    let (ink, fill) = (tint(DARK.visor), tint(DARK.warning));
    let sign = |point: Pos2, floor, text| {
        (Badge { point: point.into(), floor, lift: 0.0, text, size: 15.0, ink, fill }, FitsCell(0.24))
    };
    let centre = |cell| Pos2::from(lattice.centre(cell));
    let (mut figures, mut signs) = (Vec::new(), Vec::new());
    // A flaw belongs to one position, and would mislead in a replay.
    let shows_flaw = stage.step() == *step && stage.lone_robot().is_some();
    if shows_flaw {
        let mark = |cell: Cell, figure, colour| Marker { figures: vec![figure], floor: cell.z, colour };
        let dot = |&cell| mark(cell, Figure::ring(lattice.centre(cell), 0.09, 7.0), Color32::WHITE);
        figures.extend(flaw.lines.iter().flat_map(|&cells| line(lattice, cells)));
        figures.extend(flaw.narrow_cells.iter().map(dot));
        figures.extend(flaw.cells.iter().map(|&cell| mark(cell, Figure::rim(lattice, cell, 5.0), fill)));
        signs.extend(answers.iter().map(|&(cell, is_floor)| {
            sign(centre(cell) - vec2(0.0, 0.3), cell.z, label(is_floor, *blame).say(preferences.language()))
        }));
    }
    for step in std::iter::once(miss.step).chain((shows_flaw && *step != miss.step).then_some(*step)) {
        let [from, to] = [step - 1, step].map(|step| timeline.at(step).cell);
        figures.extend(arrow(centre(from), centre(to), to.z));
        signs.push(sign(centre(from), from.z, step.to_string()));
    }
    markers.set(figures);
    badges.set(signs);
}

fn label(is_floor: bool, blame: Blame) -> Phrase {
    let answer = phrase!(if is_floor { "puzzle-answer.floor" } else { "puzzle-answer.crate" });
    if blame == Blame::Other { phrase!("puzzle-answer.supposed", answer = answer) } else { answer }
}
