//! The colours and labels that scripts put on cells.

use std::collections::BTreeMap;

use super::effects::{Badge, Effects, Figure, FitsCell, InPaneOf, Marker};
use crate::app::prelude::*;
use crate::app::sim::Stage;
use crate::palette::{Rgb, hex};
use crate::scripts::COLOURS;

#[expect(clippy::unreadable_literal, reason = "colours are written as on the web")]
const PAINTS: [Rgb; COLOURS.len()] =
    [hex(0xe8382f), hex(0xff8c1a), hex(0xffe03d), hex(0x2fbf5f), hex(0x2f7dff), hex(0xa855f7)];
const OPACITY: f32 = 0.62;
/// Only this many marks nearest to each robot are shown, since all are built again at every step.
const MOST_PAINTS: usize = 4_000;
const MOST_LABELS: usize = 600;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, show_marks.in_set(FrameSet::Follow));
}

fn nearest<T>(marks: impl Iterator<Item = (Cell, T)>, lattice: Lattice, to: Cell, most: usize) -> Vec<(Cell, T)> {
    let mut marks: Vec<_> = marks.collect();
    if marks.len() > most {
        marks.select_nth_unstable_by_key(most, |&(cell, _)| lattice.distance(cell, to));
        marks.truncate(most);
    }
    marks
}

fn show_marks(
    stage: Stage,
    mut paints: Effects<(Marker, InPaneOf)>,
    mut labels: Effects<(Badge, InPaneOf, FitsCell)>,
    mut shown: Local<Vec<(Entity, usize)>>,
) {
    let scripted = || stage.robots.iter().filter_map(|robot| Some((InPaneOf(robot.entity), robot, robot.transcript?)));
    let moves: Vec<_> = scripted().map(|(_, robot, _)| (robot.entity, robot.move_at(&stage.playhead))).collect();
    if moves == *shown {
        return;
    }
    *shown = moves;
    let (mut markers, mut badges) = (Vec::new(), Vec::new());
    for (pane, robot, transcript) in scripted() {
        let (transcript, number, lattice) =
            (transcript.lock(), robot.move_at(&stage.playhead), robot.timeline.lattice());
        let here = robot.stepper.on_own_map(robot.timeline.at(number).cell);
        let mut layers = BTreeMap::<_, Vec<_>>::new();
        for (cell, colour) in nearest(transcript.paints_at(number), lattice, here, MOST_PAINTS) {
            let cell = robot.stepper.in_room(cell);
            layers.entry((cell.z, colour)).or_default().push(Figure::tile(lattice, cell));
        }
        markers.extend(layers.into_iter().map(|((floor, colour), figures)| {
            (Marker { figures, floor, colour: tint(PAINTS[colour]).gamma_multiply(OPACITY) }, pane)
        }));
        // A label on the robot's own cell would hide its face.
        let elsewhere = transcript.labels_at(number).filter(|&(cell, _)| cell != here);
        for (cell, text) in nearest(elsewhere, lattice, here, MOST_LABELS) {
            let cell = robot.stepper.in_room(cell);
            let text = crate::i18n::printable(text);
            let fit = FitsCell((1.2 / text.chars().count() as f32).min(0.4));
            let (point, ink, fill) = (lattice.centre(cell), Color32::WHITE, Color32::from_black_alpha(150));
            badges.push((Badge { point, floor: cell.z, lift: 0.0, text, size: 19.0, ink, fill }, pane, fit));
        }
    }
    paints.set(markers);
    labels.set(badges);
}
