//! What robots are seen to do as the playhead moves. Sound and sparks react to these events.

use std::f32::consts::{FRAC_PI_2, PI, TAU};

use super::player::Bumped;
use super::{Playhead, PoseSet, ShownSteps, Track};
use crate::app::prelude::*;
use crate::explore::Timeline;

/// How long a robot celebrates.
const CELEBRATION_SECONDS: f64 = 2.2;

#[derive(Message, Clone, Copy, Debug, PartialEq, Eq)]
pub struct RobotEvent {
    pub robot: Entity,
    pub kind: RobotEventKind,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RobotEventKind {
    /// It enters a cell for the first time.
    Step(Cell),
    /// It senses floor that is new to it.
    Sense,
    Waste,
    Bump,
    Home,
}

/// On a robot: 0 until it is seen to be home, then rising to 1.
#[derive(Component, Clone, Copy, Default, PartialEq)]
pub struct Celebration(pub f32);

impl Celebration {
    /// How high the celebrating robot jumps, in cells.
    pub fn leap(self) -> f32 {
        (self.0 * 3.0 * PI).sin().abs() * 0.6 * (1.0 - self.0)
    }

    /// The angle of a robot that came home at `heading`. It spins once, and then looks at the user.
    pub fn twirl(self, heading: f32) -> f32 {
        egui::lerp(heading..=FRAC_PI_2 + TAU, egui::emath::easing::cubic_in_out((self.0 * 1.5).min(1.0)))
    }
}

/// On a robot that is to come home without a celebration.
#[derive(Component)]
pub struct NoCelebration;

/// On a robot: what was seen of it in the last frame.
#[derive(Component, Default)]
struct LastSeen {
    /// The step that was complete or under way.
    step: Option<usize>,
    was_walking: bool,
    home_since: Option<f64>,
}

/// Within [`FrameSet::Follow`], it writes the robots' [`RobotEvent`]s and their [`Celebration`].
#[derive(SystemSet, Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct RobotEventSet;

pub(super) fn plugin(app: &mut App) {
    app.add_message::<RobotEvent>().register_required_components::<Track, LastSeen>().add_observer(announce_bump);
    app.add_systems(Update, announce_steps.in_set(RobotEventSet).in_set(FrameSet::Follow).after(PoseSet));
}

fn announce_bump(bump: On<Bumped>, mut robot_events: MessageWriter<RobotEvent>) {
    robot_events.write(RobotEvent { robot: bump.entity, kind: RobotEventKind::Bump });
}

/// Only a frame's last step is announced, and a jump not at all.
fn announce_steps(
    mut robots: Query<
        (Entity, &Track, &ShownSteps, &mut LastSeen, &mut Celebration, Has<NoCelebration>),
        Without<super::Parked>,
    >,
    playhead: Res<Playhead>,
    clock: Clock,
    preferences: Preferences,
    mut robot_events: MessageWriter<RobotEvent>,
    mut commands: Commands,
) {
    for (robot, Track { timeline, .. }, progress, mut seen, mut celebration, has_no_celebration) in &mut robots {
        let step = progress.step + usize::from(progress.fraction > 0.0);
        let was_walking = std::mem::replace(&mut seen.was_walking, playhead.is_walking());
        let is_walking = was_walking || playhead.is_walking();
        let before = seen.step.replace(step);
        if before.is_some_and(|before| step == before + 1 || step > before && is_walking) {
            robot_events.write_batch(events_at(timeline, step).map(|kind| RobotEvent { robot, kind }));
        }

        if has_no_celebration || !timeline.is_tour_end(progress.step) {
            seen.home_since = None;
        } else if seen.home_since.is_none() {
            let is_witnessed = is_walking && before.is_some();
            seen.home_since = Some(if is_witnessed { clock.now() } else { f64::NEG_INFINITY });
            robot_events.write_batch(is_witnessed.then_some(RobotEvent { robot, kind: RobotEventKind::Home }));
        }
        let share = seen.home_since.map(|since| ((clock.now() - since) / CELEBRATION_SECONDS).min(1.0) as f32);
        if share.is_some_and(|share| share < 1.0) {
            commands.stay_awake();
        }
        let shown = share.map_or(0.0, |share| if preferences.is_motion_reduced() { 1.0 } else { share });
        celebration.set_if_neq(Celebration(shown));
    }
}

fn events_at(timeline: &Timeline, step: usize) -> impl Iterator<Item = RobotEventKind> {
    let [before, now] = [step - 1, step].map(|step| timeline.at(step));
    let is_new = now.covered > before.covered;
    let has_sensed = is_new && !timeline.has_map() && now.pending >= before.pending;
    let is_waste = timeline.repeats(step) > timeline.repeats(step - 1);
    [(is_new, RobotEventKind::Step(now.cell)), (has_sensed, RobotEventKind::Sense), (is_waste, RobotEventKind::Waste)]
        .into_iter()
        .filter_map(|(happens, kind)| happens.then_some(kind))
}
