//! The playhead. All robots on stage share it, and it waits where the simulation has not got to yet.

use bevy::time::Time;
use serde::{Deserialize, Serialize};

use super::player::LivePosition;
use super::{Robots, Track};
use crate::app::prelude::*;
use crate::app::ui::events::Transport;

/// Steps a second. The last walks a million cells twice in five seconds.
const SPEEDS: [u32; 14] = [1, 2, 3, 5, 8, 15, 30, 60, 250, 1_000, 5_000, 25_000, 100_000, 400_000];
/// A single step by key or by the player takes this long, unless more are waiting.
const GLIDE_SECONDS: f64 = 0.11;
/// A new room plays at the lowest speed that shows it in about this time.
const SECONDS_PER_ROOM: usize = 100;

/// Steps a second for a room of so many cells.
pub fn suitable_speed(cells: usize) -> usize {
    (cells / SECONDS_PER_ROOM).max(if cells < 100 { 3 } else { 5 })
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Moment {
    Step(usize),
    /// The first robot's first, second… split or change of mode.
    Event(usize),
    End,
}

impl Moment {
    /// The step at which the playhead comes to rest there, once that is known.
    pub fn on_stage(self, robots: &Robots) -> Option<usize> {
        let step = self.step(robots)?;
        (step <= robots.last_step() || robots.have_ended()).then(|| step.min(robots.last_step()))
    }

    /// `None` while the robot has yet to get there.
    fn step(self, robots: &Robots) -> Option<usize> {
        match (self, robots.focused()) {
            (Self::Step(step), _) => Some(step),
            (Self::Event(number), Some(lead)) => {
                let event = lead.timeline.events().get(number.saturating_sub(1));
                event.map(|&step| step as usize).or(lead.has_ended().then_some(usize::MAX))
            }
            (Self::Event(_), None) | (Self::End, _) => Some(usize::MAX),
        }
    }
}

/// The part of the timeline to play.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PlayRange {
    pub from: Moment,
    pub to: Moment,
}

impl PlayRange {
    pub const WHOLE: Self = Self { from: Moment::Step(0), to: Moment::End };

    pub const fn paused_at(moment: Moment) -> Self {
        Self { from: moment, to: moment }
    }
}

impl Default for PlayRange {
    fn default() -> Self {
        Self::WHOLE
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Motion {
    #[default]
    Rest,
    /// Waits to learn at which steps the play range's moments are.
    Pending(PlayRange),
    /// At the chosen speed.
    Play {
        until: usize,
    },
    Glide {
        to: usize,
    },
    Jump {
        to: usize,
    },
    /// Keeps up with the players.
    Live,
}

#[derive(Resource, Clone, Debug, Default)]
pub struct Playhead {
    position: f64,
    motion: Motion,
    /// An index into [`SPEEDS`].
    speed: usize,
    /// The first frame after the window has slept includes the whole sleep, which must not count as playing time.
    was_moving: bool,
}

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Playhead>().add_observer(apply_transport);
    app.add_systems(Update, (take_range, move_playhead).chain().in_set(FrameSet::Replay));
}

impl Playhead {
    /// In steps; between two whole numbers the robot is on its way.
    pub fn position(&self) -> f64 {
        self.position
    }

    /// The last step that is complete.
    pub fn step(&self) -> usize {
        self.position as usize
    }

    /// The step that is complete or under way.
    pub fn step_begun(&self) -> usize {
        self.position.ceil() as usize
    }

    pub fn is_playing(&self) -> bool {
        matches!(self.motion, Motion::Play { .. })
    }

    pub fn is_live(&self) -> bool {
        self.motion == Motion::Live
    }

    /// Whether it goes from step to step, rather than rests or jumps.
    pub fn is_walking(&self) -> bool {
        matches!(self.motion, Motion::Play { .. } | Motion::Glide { .. } | Motion::Live)
    }

    pub fn is_resting(&self) -> bool {
        self.motion == Motion::Rest
    }

    pub fn steps_per_second(&self) -> usize {
        SPEEDS[self.speed] as usize
    }

    /// Chooses the lowest speed that is at least this one.
    pub fn set_steps_per_second(&mut self, wanted: usize) {
        self.speed = SPEEDS.partition_point(|&speed| (speed as usize) < wanted).min(SPEEDS.len() - 1);
    }

    pub fn play(&mut self, range: PlayRange) {
        self.position = 0.0;
        self.motion = Motion::Pending(range);
        self.was_moving = false;
    }

    /// Goes to `step`, or to the end if that is earlier, and stays there.
    pub fn seek(&mut self, step: usize) {
        self.motion = Motion::Jump { to: step };
    }

    /// Runs to `step` in a moment, and stays there.
    pub fn glide_to(&mut self, step: usize) {
        self.motion = Motion::Glide { to: step };
    }

    /// From now on it stands where the player who has walked furthest is shown.
    pub fn follow_players(&mut self) {
        self.motion = Motion::Live;
    }

    /// The last step that it may need to show in a frame of so many seconds.
    pub(super) fn furthest_step_within(&self, seconds: f64) -> usize {
        let ahead = |from: f64| (from + self.steps_per_second() as f64 * self.playing_time(seconds)).ceil() as usize;
        match self.motion {
            Motion::Rest => self.step(),
            Motion::Pending(PlayRange { from: Moment::Step(from), to }) if to == Moment::Step(from) => from,
            Motion::Pending(PlayRange { from: Moment::Step(from), .. }) => ahead(from as f64),
            Motion::Play { until } => ahead(self.position).min(until),
            Motion::Glide { to } | Motion::Jump { to } => to,
            Motion::Pending(_) | Motion::Live => usize::MAX,
        }
    }

    fn playing_time(&self, seconds: f64) -> f64 {
        if self.was_moving { seconds } else { 1.0 / 60.0 }
    }

    /// Where it would come to rest if it were paused now.
    fn landing(&self) -> usize {
        if let Motion::Glide { to } = self.motion { to } else { self.step_begun() }
    }
}

fn take_range(mut playhead: ResMut<Playhead>, robots: Robots) {
    let Motion::Pending(range) = playhead.motion else { return };
    let Some((from, to)) = range.from.step(&robots).zip(range.to.step(&robots)) else { return };
    if from < to && (from <= robots.last_step() || !robots.have_ended()) {
        playhead.position = from as f64;
        playhead.motion = Motion::Play { until: to };
    } else {
        playhead.seek(from);
    }
}

/// Moves `position` towards `goal` by at most `reach`, and says whether it has arrived.
fn approach(position: &mut f64, goal: usize, reach: f64) -> bool {
    let gap = goal as f64 - *position;
    *position = if gap.abs() <= reach { goal as f64 } else { *position + reach.copysign(gap) };
    gap.abs() <= reach
}

fn move_playhead(
    mut playhead: ResMut<Playhead>,
    mut players: Query<(&mut LivePosition, &Track)>,
    robots: Robots,
    time: Res<Time>,
    preferences: Preferences,
    mut commands: Commands,
) {
    let last = robots.last_step();
    let seconds = playhead.playing_time(time.delta_secs_f64());
    let glide = |from: f64, to: usize| {
        let gap = (to as f64 - from).abs();
        if preferences.is_motion_reduced() { f64::INFINITY } else { gap.max(1.0).powf(0.7) * seconds / GLIDE_SECONDS }
    };
    let (wanted, reach) = match playhead.motion {
        Motion::Rest => (playhead.step(), 0.0),
        Motion::Pending(_) => return,
        Motion::Play { until } => (until, playhead.steps_per_second() as f64 * seconds),
        Motion::Glide { to } => (to, glide(playhead.position, to.min(last))),
        Motion::Jump { to } => (to, f64::INFINITY),
        Motion::Live => (last, 0.0),
    };
    let mut has_arrived = true;
    if playhead.is_live() {
        playhead.position = 0.0;
        for (mut position, Track { timeline, .. }) in &mut players {
            let reach = glide(position.0, timeline.steps());
            has_arrived &= approach(&mut position.0, timeline.steps(), reach);
            playhead.position = playhead.position.max(position.0);
        }
    } else {
        has_arrived = approach(&mut playhead.position, wanted.min(last), reach);
    }
    if has_arrived && (robots.have_ended() || (wanted <= last && !playhead.is_live())) {
        playhead.motion = Motion::Rest;
    }
    let moved_before = playhead.was_moving;
    playhead.was_moving = !(playhead.is_resting() || playhead.is_live() && has_arrived);
    if playhead.was_moving || moved_before {
        commands.stay_awake();
    }
}

fn apply_transport(button: On<Transport>, mut playhead: ResMut<Playhead>, robots: Robots) {
    // A player's robot would stand still for good if the playhead stopped following it.
    if playhead.is_live() {
        return;
    }
    let step = playhead.landing();
    let last = robots.last_step();
    let is_at_end = robots.have_ended() && playhead.step() >= last;
    let events = || robots.iter().map(|robot| robot.timeline.events());
    match *button {
        Transport::PlayPause if is_at_end => playhead.play(PlayRange::WHOLE),
        Transport::PlayPause if playhead.is_playing() => playhead.motion = Motion::Glide { to: step },
        Transport::PlayPause => playhead.motion = Motion::Play { until: usize::MAX },
        Transport::StepBack => playhead.motion = Motion::Glide { to: step.saturating_sub(1) },
        Transport::StepForward => {
            playhead.motion = Motion::Glide { to: (step + 1).min(last + usize::from(!robots.have_ended())) };
        }
        Transport::ToStart => playhead.seek(0),
        Transport::ToEnd => playhead.seek(usize::MAX),
        Transport::Seek(step) => playhead.seek(step),
        Transport::NextEvent => {
            let next = events().filter_map(|events| events.get(events.partition_point(|&at| at as usize <= step)));
            match (next.min(), robots.focused()) {
                (Some(&at), _) => playhead.seek(at as usize),
                // The robot has yet to get there.
                (None, Some(lead)) if !lead.has_ended() => {
                    playhead.motion =
                        Motion::Pending(PlayRange::paused_at(Moment::Event(lead.timeline.events().len() + 1)));
                }
                (None, _) => playhead.seek(last),
            }
        }
        Transport::PreviousEvent => {
            let earlier =
                events().filter_map(|events| events[..events.partition_point(|&at| (at as usize) < step)].last());
            playhead.seek(earlier.max().map_or(0, |&at| at as usize));
        }
        Transport::Slower => playhead.speed = playhead.speed.saturating_sub(1),
        Transport::Faster => playhead.speed = (playhead.speed + 1).min(SPEEDS.len() - 1),
    }
}
