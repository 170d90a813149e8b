//! A first game teaches without words: the new cells next door pulse, and a ghost finger taps one.

use super::cues::SteeredAt;
use super::effects::{Badge, Effect, Figure, Marker};
use crate::app::prelude::*;
use crate::app::sim::player::Player;
use crate::app::sim::{PoseSet, Stage};
use crate::explore::Knowledge;

/// The finger shows this many steps, and comes back whenever the player has waited for so long.
const STEPS_SHOWN: usize = 2;
const HESITATION_SECONDS: f64 = 4.0;
const BEAT_SECONDS: f64 = 1.3;
/// Then all stands still, so that a window that was left can sleep.
const PATIENCE_SECONDS: f64 = 30.0;

pub(super) fn plugin(app: &mut App) {
    app.add_observer(|added: On<Add, Player>, clock: Clock, mut commands: Commands| {
        commands.entity(added.entity).insert(BegunAt(clock.now()));
    });
    app.add_systems(Update, coach.in_set(FrameSet::Follow).before(PoseSet));
}

#[derive(Component)]
struct BegunAt(f64);

fn coach(
    mut rings: Effect<Marker>,
    mut finger: Effect<Badge>,
    stage: Stage,
    times: Option<Single<(&BegunAt, Option<&SteeredAt>)>>,
    clock: Clock,
    preferences: Preferences,
    mut commands: Commands,
) {
    let is_coached = stage.staging().is_some_and(|staging| staging.is_coached);
    let Some((robot, times)) = stage.robots.steered().filter(|_| is_coached).zip(times) else {
        rings.set(None);
        return finger.set(None);
    };
    let waited = clock.now() - times.1.map_or(times.0.0, |steered| steered.0);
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
    rings.set(Some(Marker {
        figures,
        floor: here.z,
        colour: tint(preferences.palette().accent).gamma_multiply(0.55 + 0.45 * swell),
    }));

    let home = (known.unvisited_count() == 0 || known.must_recharge()).then(|| robot.timeline.at(0).cell);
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
