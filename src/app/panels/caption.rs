//! The sentence under the room that says what the robot is doing, and why.

use super::pseudocode::wording;
use crate::app::prelude::*;
use crate::app::sim::{Driver, RobotRef, Stage};

/// While playing, a sentence stays this long so that it can be read.
const READING_SECONDS: f64 = 2.2;

struct Held {
    robot: Entity,
    since: f64,
    text: Phrase,
}

/// The sentences that a caption can hold.
#[derive(SystemParam)]
pub struct Commentary<'w, 's> {
    stage: Stage<'w, 's>,
    clock: Clock<'w>,
    held: Local<'s, Option<Held>>,
}

/// Why a robot makes its next move, or how its tour has ended.
fn reason(robot: RobotRef<'_>, step: usize) -> Phrase {
    let timeline = robot.timeline;
    match (timeline.rule(step), robot.stepper.failure(), robot.total()) {
        (Some(_), ..) if matches!(robot.driver, Driver::Recording { .. }) => robot.driver.about(),
        (Some(rule), ..) => timeline.remark(step).map_or_else(|| wording(rule, ".why", robot.hand), Phrase::from),
        (None, Some(cause), _) => phrase!("caption-failed", cause = cause.clone()),
        (None, None, Some(steps)) => {
            let repeats = timeline.repeats(step);
            phrase!(
                "caption-home",
                steps = widgets::number(steps),
                repeats = repeats,
                wasted = widgets::number(repeats)
            )
        }
        (None, None, None) => phrase!("caption-thinking"),
    }
}

/// The walker's steps and the offline tour's, once the playhead is at the end of a tour against a built-in adversary.
pub fn contest_score(stage: &Stage) -> Option<[usize; 2]> {
    let steps = stage.robots.lead()?.total().filter(|_| stage.is_at_end())?;
    Some([steps, stage.contest()?.outcome().offline.steps()])
}

impl Commentary<'_, '_> {
    /// The first robot's reason, held for long enough to be read.
    pub fn reason(&mut self, ui: &Ui) -> String {
        let Some(robot) = self.stage.robots.lead() else { return String::new() };
        let text = reason(robot, self.stage.step());
        let now = self.clock.now();
        let is_being_read = |held: &Held| self.stage.playhead.is_playing() && now - held.since < READING_SECONDS;
        self.held.take_if(|held| held.robot != robot.entity || held.text != text && !is_being_read(held));
        let held = self.held.get_or_insert(Held { robot: robot.entity, since: now, text });
        // Of a program's traceback, the side panel has the rest.
        ui.say(&held.text).lines().next().unwrap_or_default().to_owned()
    }

    /// What the player should know now, or else `tip`.
    pub fn for_player(&self, ui: &Ui, tip: String) -> String {
        let Some((robot, player)) = self.stage.robots.steered().and_then(|robot| Some((robot, robot.player?))) else {
            return tip;
        };
        match &player.hint {
            Some(hint) => ui.say(&phrase!("play-hint", why = wording(hint.rule, ".why", Hand::Left))),
            None if robot.stepper.robot().unvisited_count() == 0 => ui.text("play-go-home"),
            None if player.has_bumped => ui.text("play-bump"),
            None => tip,
        }
    }

    /// What a built-in adversary has just chosen and why, or how the duel has ended.
    pub fn on_contest(&mut self, ui: &Ui) -> String {
        if let Some([steps, offline]) = contest_score(&self.stage) {
            let ratio = widgets::ratio(ui.language(), steps, offline);
            return ui.say(&phrase!("duel-verdict", steps = steps, offline = offline, ratio = ratio));
        }
        if self.stage.is_at_end() {
            return self.reason(ui);
        }
        let latest = self.stage.contest().and_then(|contest| contest.rulings(self.stage.step()).last());
        self.for_player(ui, latest.map_or_else(|| ui.text("duel-opening"), |(_, why)| ui.say(why)))
    }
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
