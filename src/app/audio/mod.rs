//! Systems that turn what happens on stage into sound. All of it is synthesised.

mod sounds;
mod synth;
#[cfg(test)]
mod tests;

use std::mem::{Discriminant, discriminant};

use rustc_hash::FxHashMap;
use sounds::Sound;

use crate::app::platform::Job;
use crate::app::platform::speaker::{BED_SECONDS, Clip, Speaker};
use crate::app::prelude::*;
use crate::app::render::{DrawSettings, scenery_shown};
use crate::app::sim::{Happening, Lane, Playhead, What};

/// Up to this many steps a second, each one sounds.
const FASTEST_HEARD_SPEED: usize = 8;
/// The least time between two sounds of a kind. A faster replay plays some of its steps, slowly and softly.
const GAP_SECONDS: f64 = 0.07;
const GAP_WHEN_FAST_SECONDS: f64 = 0.26;
const GAIN_WHEN_FAST: f32 = 0.7;

#[derive(Resource, Default)]
struct Clips(FxHashMap<Sound, Clip>);

/// The bed of a scenery. It has a [`Job`] until it has its [`Loops`].
#[derive(Component, PartialEq)]
#[require(Name::new("Bed of sound"))]
struct Bed(Scenery);

#[derive(Component)]
struct Loops([Clip; 2]);

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Clips>();
    app.world_mut().spawn_batch(Scenery::ALL.map(Bed));
    app.add_systems(Update, (set_volume, play_happenings, keep_bed).chain().in_set(FrameSet::Report));
}

/// The ear hears the square as even steps. A new volume is tried out at once.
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

fn play_happenings(
    mut happenings: MessageReader<Happening>,
    lanes: Query<&Lane>,
    panes: Query<(&Lane, &DrawSettings)>,
    playhead: Res<Playhead>,
    preferences: Preferences,
    clock: Clock,
    speaker: Res<Speaker>,
    mut clips: ResMut<Clips>,
    mut last_played: Local<FxHashMap<Discriminant<Sound>, f64>>,
) {
    let is_fast = playhead.is_playing() && playhead.steps_per_second() > FASTEST_HEARD_SPEED;
    for &Happening { robot, what } in happenings.read().filter(|_| preferences.volume() > 0.0) {
        // In a race, only the first robot's steps sound.
        let is_lead = lanes.get(robot) == Ok(&Lane(0));
        let sound = match what {
            What::Home => Sound::Home,
            _ if !is_lead => continue,
            What::Step(cell) => Sound::step_onto(cell, scenery_shown(&panes)),
            What::Sense if is_fast => continue,
            What::Sense => Sound::Sense,
            What::Waste => Sound::Waste,
            What::Bump => Sound::Bump,
            What::Star(number) => Sound::Star(number),
        };
        let (gap, gain) = if is_fast { (GAP_WHEN_FAST_SECONDS, GAIN_WHEN_FAST) } else { (GAP_SECONDS, 1.0) };
        let last = last_played.entry(discriminant(&sound)).or_insert(f64::NEG_INFINITY);
        if clock.now() - *last >= gap {
            *last = clock.now();
            speaker.play(clips.0.entry(sound).or_insert_with(|| sound.render()), gain);
        }
    }
}

/// A bed lasts while something happens, and ends by itself in a window that is left alone.
fn keep_bed(
    mut happenings: MessageReader<Happening>,
    panes: Query<(&Lane, &DrawSettings)>,
    beds: Query<(Entity, &Bed, Option<&Loops>, Has<Job>)>,
    preferences: Preferences,
    clock: Clock,
    speaker: Res<Speaker>,
    mut kept: Local<Option<(Scenery, f64)>>,
    mut commands: Commands,
) {
    let is_lively = happenings.read().count() > 0;
    let wanted = scenery_shown(&panes).filter(|_| preferences.volume() > 0.0);
    if kept.take_if(|(scenery, _)| wanted != Some(*scenery)).is_some() {
        speaker.keep_bed(&[]);
    }
    let is_due = kept.is_none_or(|(_, since)| clock.now() - since > f64::from(BED_SECONDS) / 20.0);
    match beds.iter().find(|bed| Some(bed.1.0) == wanted).filter(|_| is_lively && is_due) {
        Some((_, &Bed(scenery), Some(Loops(loops)), _)) => {
            speaker.keep_bed(loops);
            *kept = Some((scenery, clock.now()));
        }
        Some((bed, &Bed(scenery), None, false)) => {
            _ = commands.entity(bed).insert(Job::at_once(move || Loops(sounds::bed(scenery))));
        }
        _ => {}
    }
}
