//! Every sound, as a recipe. All that has a pitch is on one pentatonic scale, so nothing clashes at any speed.

use rand::RngExt;

use super::synth::{BELL, GLASS, HARP, KALIMBA, MARIMBA, Tape, Timbre, pitch};
use crate::app::platform::speaker::Clip;
use crate::app::prelude::*;
use crate::grid::seeded;

/// How many notes of the scale are used for steps.
const STEP_NOTES: i32 = 7;
/// The lengths of the two background loops. Their combination repeats only after more than seven minutes.
const LOOP_SECONDS: [f32; 2] = [19.0, 23.0];

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Sound {
    /// Without a scenery, the diagram's plain note.
    Step {
        scenery: Option<Scenery>,
        note: i32,
    },
    Sense,
    Bump,
    Waste,
    Home,
    Star(u8),
}

impl Sound {
    /// The note goes up and down the scale as the robot crosses the room, so a walk is a tune.
    pub fn step_onto(cell: Cell, scenery: Option<Scenery>) -> Self {
        let turn = STEP_NOTES - 1;
        Self::Step { scenery, note: ((cell.x - 2 * cell.y + cell.z).rem_euclid(2 * turn) - turn).abs() }
    }

    pub fn render(self) -> Clip {
        let mut tape = Tape::new(if matches!(self, Self::Home | Self::Star(_)) { 3.2 } else { 1.5 });
        match self {
            Self::Step { scenery, note } => step(&mut tape, scenery, note),
            Self::Sense => tape.slide(0.05, [pitch(11), pitch(13)], 0.02, 0.035),
            Self::Bump => {
                tape.slide(0.0, [260.0, 90.0], 0.05, 0.6);
                tape.rustle(0.0, 0.04, [200.0, 900.0], 0.25);
            }
            Self::Waste => tape.slide(0.0, [pitch(-1), pitch(-3)], 0.07, 0.26),
            Self::Home => {
                for (index, step) in [0, 2, 3, 5].into_iter().enumerate() {
                    tape.strike(index as f32 * 0.085, BELL, pitch(step), 0.2);
                }
                tape.swell(0.1, 1.6, pitch(-5), 0.1);
            }
            Self::Star(number) => {
                let step = [7, 8, 10][usize::from(number.min(2))];
                tape.strike(0.0, BELL, pitch(step), 0.26);
                tape.strike(0.07, GLASS, pitch(step + 3), 0.08);
            }
        }
        tape.into_clip()
    }
}

fn instrument(scenery: Option<Scenery>) -> Timbre {
    match scenery {
        None | Some(Scenery::Flat) => MARIMBA,
        Some(Scenery::Garden) => KALIMBA,
        Some(Scenery::Castle) => HARP,
        Some(Scenery::Cave) => GLASS,
    }
}

fn step(tape: &mut Tape, scenery: Option<Scenery>, note: i32) {
    tape.strike(0.0, instrument(scenery), pitch(note), 0.17);
    match scenery {
        Some(Scenery::Flat) => tape.rustle(0.0, 0.16, [400.0, 1500.0], 0.05),
        Some(Scenery::Garden) => tape.rustle(0.0, 0.07, [1500.0, 3500.0], 0.06),
        // An echo.
        Some(Scenery::Castle | Scenery::Cave) => tape.strike(0.21, instrument(scenery), pitch(note), 0.035),
        None => {}
    }
}

/// The background sound as two loops: slow chords, and occasional noises that belong to the scenery.
pub fn ambience(scenery: Scenery) -> [Clip; 2] {
    let [mut chords, mut life] = LOOP_SECONDS.map(Tape::new);
    let roots = [[-5, -6, -4], [-2, -5, -1], [-6, -7, -4], [-6, -4, -8]][scenery as usize];
    let third = chords.seconds() / 3.0;
    for (index, root) in roots.into_iter().enumerate() {
        for above in [0, 3, 6] {
            chords.swell(index as f32 * third, 2.0 * third, pitch(root + above), 0.012);
        }
    }
    let mut random = seeded(scenery as u64);
    for slot in 0..7_u8 {
        let at = (f32::from(slot) + random.random_range(0.0..0.8)) * life.seconds() / 7.0;
        let step = random.random_range(0..5);
        match scenery {
            // A music box in the next room.
            Scenery::Flat => [0.0, 0.45]
                .into_iter()
                .zip([5, 7])
                .for_each(|(later, above)| life.strike(at + later, BELL, pitch(step + above), 0.012)),
            Scenery::Garden => {
                life.rustle(at, 5.0, [250.0, 1100.0], 0.018);
                for chirp in 0..step {
                    life.slide(at + chirp as f32 * 0.13, [pitch(step + 13), pitch(step + 15)], 0.025, 0.02);
                }
            }
            Scenery::Castle if slot % 3 == 0 => life.strike(at, BELL, pitch(step - 5), 0.035),
            Scenery::Castle => life.rustle(at, 6.0, [90.0, 380.0], 0.02),
            // A drop of water, and its echoes.
            Scenery::Cave => {
                for (later, gain) in [(0.0, 0.04), (0.32, 0.014), (0.64, 0.005)] {
                    life.slide(at + later, [pitch(step + 4), pitch(step + 10)], 0.03, gain);
                }
            }
        }
    }
    [chords, life].map(Tape::into_clip)
}
