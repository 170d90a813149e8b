//! A first game teaches without words: the new cells next door pulse, and a ghost finger taps one.

use super::feedback::{LastMoved, must_go_home};
use crate::app::prelude::*;
use crate::app::render::effects::{Badge, Effects, Figure, Marker};
use crate::app::sim::{Arrangement, Focus, PoseSet, Robots};
use crate::explore::Knowledge;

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
    mut rings: Effects<Marker>,
    mut finger: Effects<Badge>,
    coached: Query<(), (With<Coached>, With<Arrangement>)>,
    robots: Robots,
    moved: Option<Single<&LastMoved, With<Focus>>>,
    clock: Clock,
    preferences: Preferences,
    mut commands: Commands,
) {
    let Some((robot, moved)) = robots.steered().filter(|_| !coached.is_empty()).zip(moved) else {
        rings.set(None);
        return finger.set(None);
    };
    let waited = clock.now() - moved.at;
    if waited < PATIENCE_SECONDS {
        commands.stay_awake();
    }
    let is_still = waited >= PATIENCE_SECONDS || preferences.is_motion_reduced();
    let beat = if is_still { 0.5 } else { (waited / BEAT_SECONDS).fract() as f32 };
    let swell = (beat * std::f32::consts::PI).sin();

    let (lattice, here, known) = (robot.timeline.lattice(), robot.stepper.position(), robot.stepper.robot());
    let ways = lattice.sweep(here, known.heading(), Hand::Left).filter(|&dir| {
        !dir.is_vertical()
            && known.look(dir) == Knowledge::Unvisited
            && known.can_afford(1, lattice.step(known.position(), dir))
    });
    let new: Vec<_> = ways.map(|dir| lattice.step(here, dir)).collect();
    let figures = new.iter().map(|&cell| Figure::ring(lattice.centre(cell), 0.22 + 0.14 * swell, 4.0)).collect();
    let colour = tint(preferences.palette().accent).gamma_multiply(0.55 + 0.45 * swell);
    rings.set(Some(Marker { figures, floor: here.z, colour }));

    let home = must_go_home(robot).then(|| robot.timeline.at(0).cell);
    let is_needed = robot.timeline.steps() < STEPS_SHOWN || waited > HESITATION_SECONDS;
    finger.set(new.first().copied().or(home).filter(|_| is_needed).map(|cell| {
        let [x, y] = lattice.centre(cell);
        let away = 1.0 - swell;
        Badge {
            point: [x + 0.12 + 0.3 * away, y],
            floor: cell.z,
            lift: -0.3 - 0.35 * away,
            text: icon::HAND_POINTING.into(),
            size: 54.0,
            ink: Color32::WHITE.gamma_multiply(0.45 + 0.55 * swell),
            fill: Color32::TRANSPARENT,
        }
    }));
}
