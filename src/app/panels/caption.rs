//! The sentence under the room that says what the robot is doing, and why.

use crate::app::frame;
use crate::app::prelude::*;
use crate::app::replay::Replay;
use crate::app::sim::{self, Arena, Driver, Phase};

/// While playing, a sentence stays this long so that it can be read.
const READING_SECONDS: f64 = 2.2;

/// The sentence on show: for which staging, since when, and what it is.
#[derive(Clone)]
struct Held(u64, f64, Phrase);

/// Why the first robot makes its next move, or how its tour has ended.
pub fn reason(world: &World) -> Option<Phrase> {
    let (runner, track) = sim::lead(world)?;
    let step = world.resource::<Replay>().step();
    let timeline = &track.timeline;
    Some(match (&track.phase, timeline.rule(step)) {
        (_, Some(_)) if matches!(runner.driver, Driver::Recording { .. }) => runner.driver.about(),
        (_, Some(rule)) => {
            timeline.remark(step).map_or_else(|| super::pseudocode::wording(rule, ".why", runner.hand), Phrase::from)
        }
        (Phase::Home, None) => {
            let steps = widgets::number(timeline.steps());
            let repeats = timeline.repeats(step);
            phrase!("caption-home", steps = steps, repeats = repeats, wasted = widgets::number(repeats))
        }
        (Phase::Failed(cause), None) => phrase!("caption-failed", cause = cause.clone()),
        (_, None) => phrase!("caption-thinking"),
    })
}

/// The reason, held for long enough to be read.
pub fn steady_reason(ui: &Ui, world: &World) -> String {
    let Some(fresh) = reason(world) else { return String::new() };
    let id = egui::Id::new("caption");
    let now = frame::now(world);
    let serial = world.resource::<Arena>().serial;
    let is_playing = world.resource::<Replay>().is_playing();
    let held = ui.data(|data| data.get_temp::<Held>(id)).filter(|Held(staging, since, text)| {
        *staging == serial && (*text == fresh || is_playing && now - since < READING_SECONDS)
    });
    let held = held.unwrap_or(Held(serial, now, fresh));
    // Of a program's traceback, the side panel has the rest.
    let text = ui.say(&held.2).lines().next().unwrap_or_default().to_owned();
    ui.data_mut(|data| data.insert_temp(id, held));
    text
}

/// Takes a strip of fixed height from the bottom of `ui` for a text, in the largest type that fits.
pub fn show(ui: &mut Ui, text: &str) {
    let height = if ui.available_width() < 480.0 { 66.0 } else { 54.0 };
    let panel = egui::Panel::bottom("caption").exact_size(height).resizable(false).show_separator_line(false);
    panel.frame(egui::Frame::NONE).show(ui, |ui| {
        let rect = ui.available_rect_before_wrap();
        let colour = tint(ui.palette().text);
        let set = |size: f32| {
            let mut job = egui::text::LayoutJob::simple(
                text.to_owned(),
                theme::regular(size),
                colour,
                (rect.width() - 32.0).min(820.0),
            );
            job.halign = Align::Center;
            job.wrap.max_rows = 4;
            ui.painter().layout_job(job)
        };
        let fitting = [16.0, 14.5, 13.0].into_iter().map(set).find(|galley| galley.size().y <= rect.height() - 6.0);
        let galley = fitting.unwrap_or_else(|| set(11.0));
        ui.painter().galley(pos2(rect.center().x, rect.center().y - galley.size().y / 2.0 - 2.0), galley, colour);
    });
}
