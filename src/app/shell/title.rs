//! The window's title, such as "Cave – Watch, step 12 of 340 – Gridrover". Screen readers announce it.

use bevy::window::{PrimaryWindow, Window};

use crate::app::modes::play::BestScore;
use crate::app::platform::Egui;
use crate::app::prelude::*;
use crate::app::sim::Stage;
use crate::i18n::printable;

pub(super) fn plugin(app: &mut App) {
    // Whoever waits for the title takes it to mean that keys work, which they do only once the window has been drawn.
    let is_drawn = |egui: Res<Egui>| egui.cumulative_pass_nr() > 0;
    app.add_systems(Update, write_title.run_if(is_drawn).in_set(FrameSet::Report));
}

fn write_title(
    mut window: Single<&mut Window, With<PrimaryWindow>>,
    mode: Res<State<Mode>>,
    stage: Stage,
    best: BestScore,
    preferences: Preferences,
) {
    let mode = **mode;
    let language = preferences.language();
    let level = stage.level().filter(|_| mode.takes_levels());
    let room = level.map(|level| printable(&level.name(language)) + " – ").unwrap_or_default();
    let mut state = Action::for_mode(mode).label();
    // Lessons and homework show no step count, which would give the answer away.
    if stage.robots.count() > 0
        && stage.robots.have_ended()
        && stage.playhead.is_resting()
        && !matches!(mode, Mode::Learn | Mode::Homework)
    {
        state = phrase!("title-at-step", mode = state, step = stage.step(), steps = stage.robots.last_step());
    }
    if let Some(score) = best.get().filter(|_| mode == Mode::Play) {
        state = phrase!("title-with-best", mode = state, best = score.steps);
    }
    let title = format!("{room}{} – Gridrover", state.say(language));
    if window.title != title {
        window.title = title;
    }
}
