//! The playhead. All robots on stage share it, and it waits where the simulation has not got to yet.

use super::prelude::*;
use super::{frame, settings, sim};

/// Steps a second. The last walks a million cells twice in five seconds.
pub const SPEEDS: [u32; 14] = [1, 2, 3, 5, 8, 15, 30, 60, 250, 1_000, 5_000, 25_000, 100_000, 400_000];
/// A single step by key or by the player takes this long, unless more are waiting.
const GLIDE_SECONDS: f64 = 0.11;
/// A new room plays at the lowest speed that shows it in about this time.
const SECONDS_PER_ROOM: usize = 100;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Motion {
    Rest,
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
    /// Keeps up with a player.
    Live,
}

#[derive(Resource, Debug)]
pub struct Replay {
    position: f64,
    motion: Motion,
    /// An index into [`SPEEDS`].
    pub speed: usize,
    /// The first frame after a rest spans the whole rest, and must not count as playing time.
    was_moving: bool,
}

pub(super) fn plugin(app: &mut App) {
    app.insert_resource(Replay { position: 0.0, motion: Motion::Rest, speed: 3, was_moving: false });
    app.add_systems(Update, move_playhead.in_set(FrameSet::Replay)).obey(obey);
}

impl Replay {
    /// In steps; between two whole numbers the robot is on its way.
    pub fn position(&self) -> f64 {
        self.position
    }

    /// The last step that is complete.
    pub fn step(&self) -> usize {
        self.position as usize
    }

    pub fn is_playing(&self) -> bool {
        matches!(self.motion, Motion::Play { .. })
    }

    pub fn is_live(&self) -> bool {
        self.motion == Motion::Live
    }

    pub fn is_resting(&self) -> bool {
        self.motion == Motion::Rest
    }

    pub fn steps_per_second(&self) -> u32 {
        SPEEDS[self.speed]
    }

    /// Chooses the lowest speed that is at least this one.
    pub fn set_steps_per_second(&mut self, wanted: usize) {
        self.speed = SPEEDS.partition_point(|&speed| (speed as usize) < wanted).min(SPEEDS.len() - 1);
    }

    pub fn suit_speed_to(&mut self, cells: usize) {
        self.set_steps_per_second((cells / SECONDS_PER_ROOM).max(if cells < 100 { 3 } else { 5 }));
    }

    pub fn play_from_start(&mut self) {
        self.play(0, usize::MAX);
    }

    pub fn play(&mut self, from: usize, until: usize) {
        self.position = from as f64;
        self.motion = Motion::Play { until };
        self.was_moving = false;
    }

    /// Goes to `step`, or to the end if that is earlier, and stays there.
    pub fn seek(&mut self, step: usize) {
        self.motion = Motion::Jump { to: step };
    }

    pub fn follow_player_from(&mut self, step: usize) {
        self.position = step as f64;
        self.motion = Motion::Live;
    }

    /// Where the playhead would come to rest if it were paused now.
    fn landing(&self) -> usize {
        if let Motion::Glide { to } = self.motion { to } else { self.position.ceil() as usize }
    }
}

/// The last step recorded for any robot, and whether no more will come.
pub fn recorded(world: &World) -> (usize, bool) {
    sim::tracks(world)
        .fold((0, true), |(steps, ended), track| (steps.max(track.timeline.steps()), ended && track.has_ended()))
}

/// Whether the playhead stands at the end of all tours.
pub fn is_at_end(world: &World) -> bool {
    let (steps, has_ended) = recorded(world);
    has_ended && world.resource::<Replay>().step() >= steps
}

fn move_playhead(world: &mut World) {
    let (last, has_ended) = recorded(world);
    let seconds = world.resource::<Time>().delta_secs_f64();
    let is_calm = settings::is_motion_reduced(world);
    let mut replay = world.resource_mut::<Replay>();
    let seconds = if replay.was_moving { seconds } else { 1.0 / 60.0 };
    let glide = |to: usize| {
        let gap = (to.min(last) as f64 - replay.position).abs();
        if is_calm { f64::INFINITY } else { gap.max(1.0).powf(0.7) * seconds / GLIDE_SECONDS }
    };
    let (wanted, reach) = match replay.motion {
        Motion::Rest => (replay.step(), 0.0),
        Motion::Play { until } => (until, f64::from(replay.steps_per_second()) * seconds),
        Motion::Glide { to } => (to, glide(to)),
        Motion::Jump { to } => (to, f64::INFINITY),
        Motion::Live => (last, glide(last)),
    };
    let goal = wanted.min(last) as f64;
    let has_arrived = (goal - replay.position).abs() <= reach;
    replay.position = if has_arrived { goal } else { replay.position + reach.copysign(goal - replay.position) };
    if has_arrived && (has_ended || (wanted <= last && !replay.is_live())) {
        replay.motion = Motion::Rest;
    }
    let moved_before = replay.was_moving;
    replay.was_moving = !(replay.is_resting() || replay.is_live() && has_arrived);
    if replay.was_moving || moved_before {
        frame::stay_awake(world);
    }
}

fn obey(world: &mut World, action: Action) {
    let step = world.resource::<Replay>().landing();
    let at_end = is_at_end(world);
    let events = || sim::tracks(world).map(|track| track.timeline.events());
    let motion = match action {
        Action::PlayPause if world.resource::<Replay>().is_playing() => Some(Motion::Glide { to: step }),
        Action::PlayPause => Some(Motion::Play { until: usize::MAX }),
        Action::StepBack => Some(Motion::Glide { to: step.saturating_sub(1) }),
        Action::StepForward => Some(Motion::Glide { to: (step + 1).min(recorded(world).0) }),
        Action::ToStart => Some(Motion::Jump { to: 0 }),
        Action::ToEnd => Some(Motion::Jump { to: usize::MAX }),
        Action::NextEvent => {
            let next =
                events().filter_map(|events| events.get(events.partition_point(|&at| at as usize <= step))).min();
            Some(Motion::Jump { to: next.map_or(recorded(world).0, |&at| at as usize) })
        }
        Action::PreviousEvent => {
            let last =
                events().filter_map(|events| events[..events.partition_point(|&at| (at as usize) < step)].last());
            Some(Motion::Jump { to: last.max().map_or(0, |&at| at as usize) })
        }
        _ => None,
    };
    let mut replay = world.resource_mut::<Replay>();
    match action {
        _ if replay.is_live() => {}
        Action::Slower => replay.speed = replay.speed.saturating_sub(1),
        Action::Faster => replay.speed = (replay.speed + 1).min(SPEEDS.len() - 1),
        Action::PlayPause if at_end => replay.play_from_start(),
        _ => replay.motion = motion.unwrap_or(replay.motion),
    }
}
