//! A first game teaches without words: the new cells next door pulse, and a ghost finger taps one.

use super::feedback::{LastMoved, must_go_home};
use crate::app::prelude::*;
use crate::app::render::effects::{Badge, Effects, Figure, InPaneOf, Marker};
use crate::app::sim::{Arrangement, PoseSet, Robots};
use crate::explore::Knowledge;
use crate::grid::Point;

/// The finger shows this many steps, and comes back whenever the player has waited for so long.
const STEPS_SHOWN: usize = 2;
const HESITATION_SECONDS: f64 = 4.0;
const BEAT_SECONDS: f64 = 1.3;
/// After this long without a move the animation stops, so that a window that was left can sleep.
const PATIENCE_SECONDS: f64 = 30.0;

/// On a scene whose player is shown what to do.
#[derive(Component, Clone)]
pub struct Coached;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, coach.in_set(FrameSet::Follow).before(PoseSet));
}

fn coach(
    mut rings: Effects<(Marker, InPaneOf)>,
    mut fingers: Effects<(Badge, InPaneOf)>,
    coached: Query<(), (With<Coached>, With<Arrangement>)>,
    robots: Robots,
    moved: Query<&LastMoved>,
    clock: Clock,
    preferences: Preferences,
    mut commands: Commands,
) {
    let (mut wanted_rings, mut wanted_fingers) = (Vec::new(), Vec::new());
    for robot in robots.all_steered().filter(|_| !coached.is_empty()) {
        let Ok(waited) = moved.get(robot.entity).map(|moved| clock.now() - moved.at) else { continue };
        if waited < PATIENCE_SECONDS {
            commands.stay_awake();
        }
        let swell = swell_after(waited, waited >= PATIENCE_SECONDS || preferences.is_motion_reduced());
        let (lattice, here, known) = (robot.timeline.lattice(), robot.stepper.position(), robot.stepper.robot());
        let ways = lattice.sweep(here, known.heading(), Hand::Left).filter(|&dir| {
            !dir.is_vertical()
                && known.look(dir) == Knowledge::Unvisited
                && known.can_afford(1, lattice.step(known.position(), dir))
        });
        let new: Vec<_> = ways.map(|dir| lattice.step(here, dir)).collect();
        let figures = new.iter().map(|&cell| Figure::ring(lattice.centre(cell), 0.22 + 0.14 * swell, 4.0)).collect();
        let colour = tint(preferences.palette().accent).gamma_multiply(0.55 + 0.45 * swell);
        wanted_rings.push((Marker { figures, floor: here.z, colour }, InPaneOf(robot.entity)));

        let home = must_go_home(robot).then(|| robot.timeline.at(0).cell);
        let is_needed = robot.timeline.steps() < STEPS_SHOWN || waited > HESITATION_SECONDS;
        let target = new.first().copied().or(home).filter(|_| is_needed);
        wanted_fingers
            .extend(target.map(|cell| (ghost_finger(lattice.centre(cell), cell.z, swell), InPaneOf(robot.entity))));
    }
    rings.set(wanted_rings);
    fingers.set(wanted_fingers);
}

/// From 0 to 1 and back with each beat. The finger touches at 1.
pub fn swell_after(seconds: f64, is_still: bool) -> f32 {
    let beat = if is_still { 0.5 } else { (seconds / BEAT_SECONDS).fract() as f32 };
    (beat * std::f32::consts::PI).sin()
}

/// A hand that comes down on a point of the floor.
pub fn ghost_finger([x, y]: Point, floor: i32, swell: f32) -> Badge {
    let away = 1.0 - swell;
    Badge {
        point: [x + 0.12 + 0.3 * away, y],
        floor,
        lift: -0.3 - 0.35 * away,
        text: icon::HAND_POINTING.into(),
        size: 54.0,
        ink: Color32::WHITE.gamma_multiply(0.45 + 0.55 * swell),
        fill: Color32::TRANSPARENT,
    }
}
