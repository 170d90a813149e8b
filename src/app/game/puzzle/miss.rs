//! Shows the position in which a puzzle was lost: the step, and what punishes it.

use crate::app::game::{Feedback, Helps, Rating, ShowBetterRoute};
use crate::app::prelude::*;
use crate::app::render::effects::{Badge, Effects, Figure, FitsCell, Marker};
use crate::app::sim::{Focus, Playhead, PoseSet, Stage};
use crate::challenge::FREE_HELPS;
use crate::palette::DARK;
use crate::puzzle::{Flaw, FlawKind, Miss, Punishment};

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
    let &Punishment { step, ref flaw, was_bet, .. } = &miss.punishment;
    let flaw = lesson_of_flaw(flaw, step);
    match step {
        _ if step > miss.step => phrase!("puzzle-miss.guess", flaw = flaw, step = miss.step),
        _ if was_bet => phrase!("puzzle-miss.bet", flaw = flaw),
        _ => flaw,
    }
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
        FlawKind::Detour => "puzzle-flaw.detour",
    };
    let count = flaw.narrow_cells.len();
    let last = letters().take(count).last().unwrap_or_default().to_string();
    let forced = phrase!("puzzle-flaw.forced", step = step, count = count, last = last);
    phrase!(id, step = step, cells = flaw.cells.len(), forced = forced)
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
    let (lattice, Punishment { step, flaw, answers, .. }) = (timeline.lattice(), &miss.punishment);
    let (ink, fill) = (tint(DARK.visor), tint(DARK.warning));
    let sign = |point: Pos2, floor, text| {
        (Badge { point: point.into(), floor, lift: 0.0, text, size: 15.0, ink, fill }, FitsCell(0.24))
    };
    let centre = |cell| Pos2::from(lattice.centre(cell));
    let (mut figures, mut signs) = (Vec::new(), Vec::new());
    // A flaw belongs to one position, and would mislead in a replay.
    let shows_flaw = stage.step() == *step && stage.lone_robot().is_some();
    if shows_flaw {
        let frame =
            |&cell: &Cell| Marker { figures: vec![Figure::rim(lattice, cell, 5.0)], floor: cell.z, colour: fill };
        figures.extend(flaw.lines.iter().flat_map(|&cells| line(lattice, cells)).chain(flaw.cells.iter().map(frame)));
        for (&cell, letter) in flaw.narrow_cells.iter().zip(letters()) {
            let (badge, fit) = sign(centre(cell), cell.z, letter.into());
            signs.push((Badge { fill: Color32::WHITE, ..badge }, fit));
        }
        for &(cell, is_floor) in answers {
            let answer = phrase!(if is_floor { "puzzle-answer.floor" } else { "puzzle-answer.crate" });
            signs.push(sign(centre(cell) - vec2(0.0, 0.3), cell.z, answer.say(preferences.language())));
        }
    }
    for step in std::iter::once(miss.step).chain((shows_flaw && *step != miss.step).then_some(*step)) {
        let [from, to] = [step - 1, step].map(|step| timeline.at(step).cell);
        figures.extend(arrow(centre(from), centre(to), to.z));
        let beside_arrow = centre(from).lerp(centre(to), 0.42) + (centre(to) - centre(from)).rot90() * 0.34;
        signs.push(sign(beside_arrow, from.z, step.to_string()));
    }
    markers.set(figures);
    badges.set(signs);
}
