//! Systems that turn what happens on stage into sound. All of it is synthesised.

mod sounds;
mod synth;
#[cfg(test)]
mod tests;

use std::mem::{Discriminant, discriminant};

use rustc_hash::FxHashMap;
use sounds::Sound;

use crate::app::game::StarEarned;
use crate::app::platform::Job;
use crate::app::platform::speaker::{AMBIENCE_SECONDS, Clip, Speaker};
use crate::app::prelude::*;
use crate::app::render::MainSettings;
use crate::app::sim::{Focus, Playhead, RobotEvent, RobotEventKind};

/// Up to this many steps a second, each one sounds.
const FASTEST_HEARD_SPEED: usize = 8;
/// The least time between two sounds of a kind. A faster replay plays some of its steps, slowly and softly.
const GAP_SECONDS: f64 = 0.07;
const GAP_WHEN_FAST_SECONDS: f64 = 0.26;
const GAIN_WHEN_FAST: f32 = 0.7;

#[derive(Resource, Default)]
struct Clips(FxHashMap<Sound, Clip>);

/// A scenery's background sound. It is synthesised by a [`Job`] when first needed, which leaves its [`AmbientLoops`].
#[derive(Component, PartialEq)]
#[require(Name::new("Ambient sound"))]
struct AmbientSound(Scenery);

#[derive(Component)]
struct AmbientLoops([Clip; 2]);

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Clips>();
    app.world_mut().spawn_batch(Scenery::ALL.map(AmbientSound));
    app.add_systems(Update, (set_volume, play_event_sounds, renew_ambience).chain().in_set(FrameSet::Report));
}

/// The setting is squared, so that its steps sound even. A change plays a sample note.
fn set_volume(preferences: Preferences, speaker: Res<Speaker>, mut before: Local<Option<f32>>) {
    let volume = preferences.volume();
    let before = before.replace(volume);
    if before != Some(volume) {
        speaker.set_volume(1.6 * volume * volume);
        if before.is_some_and(|before| before > 0.0) && volume > 0.0 {
            speaker.play(&Sound::step_onto(Cell::default(), None).render(), 1.0);
        }
    }
}

fn play_event_sounds(
    mut robot_events: MessageReader<RobotEvent>,
    mut stars: MessageReader<StarEarned>,
    focused: Query<(), With<Focus>>,
    shown: MainSettings,
    playhead: Res<Playhead>,
    preferences: Preferences,
    clock: Clock,
    speaker: Res<Speaker>,
    mut clips: ResMut<Clips>,
    mut last_played: Local<FxHashMap<Discriminant<Sound>, f64>>,
) {
    let is_fast = playhead.is_playing() && playhead.steps_per_second() > FASTEST_HEARD_SPEED;
    let sound_of = |&RobotEvent { robot, kind }: &RobotEvent| match kind {
        RobotEventKind::Home => Some(Sound::Home),
        // In a race, only one robot's steps sound.
        _ if !focused.contains(robot) => None,
        RobotEventKind::Step(cell) => Some(Sound::step_onto(cell, shown.scenery())),
        RobotEventKind::Sense => (!is_fast).then_some(Sound::Sense),
        RobotEventKind::Waste => Some(Sound::Waste),
        RobotEventKind::Bump => Some(Sound::Bump),
    };
    let sounds = robot_events.read().filter_map(sound_of).chain(stars.read().map(|star| Sound::Star(star.0)));
    for sound in sounds.filter(|_| preferences.volume() > 0.0) {
        let (gap, gain) = if is_fast { (GAP_WHEN_FAST_SECONDS, GAIN_WHEN_FAST) } else { (GAP_SECONDS, 1.0) };
        let last = last_played.entry(discriminant(&sound)).or_insert(f64::NEG_INFINITY);
        if clock.now() - *last >= gap {
            *last = clock.now();
            speaker.play(clips.0.entry(sound).or_insert_with(|| sound.render()), gain);
        }
    }
}

/// Renews the background sound while robot events come in, so that it ends by itself in an idle window.
fn renew_ambience(
    mut robot_events: MessageReader<RobotEvent>,
    shown: MainSettings,
    ambiences: Query<(Entity, &AmbientSound, Option<&AmbientLoops>, Has<Job>)>,
    preferences: Preferences,
    clock: Clock,
    speaker: Res<Speaker>,
    mut playing: Local<Option<(Scenery, f64)>>,
    mut commands: Commands,
) {
    let is_lively = robot_events.read().count() > 0;
    let wanted = shown.scenery().filter(|_| preferences.volume() > 0.0);
    if playing.take_if(|(scenery, _)| wanted != Some(*scenery)).is_some() {
        speaker.keep_ambience(&[]);
    }
    let is_due = playing.is_none_or(|(_, since)| clock.now() - since > f64::from(AMBIENCE_SECONDS) / 20.0);
    match ambiences.iter().find(|ambience| Some(ambience.1.0) == wanted).filter(|_| is_lively && is_due) {
        Some((_, &AmbientSound(scenery), Some(AmbientLoops(loops)), _)) => {
            speaker.keep_ambience(loops);
            *playing = Some((scenery, clock.now()));
        }
        Some((ambience, &AmbientSound(scenery), None, false)) => {
            _ = commands.entity(ambience).insert(Job::at_once(move || AmbientLoops(sounds::ambience(scenery))));
        }
        _ => {}
    }
}
