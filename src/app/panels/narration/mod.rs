//! The stage in words, for a screen reader: the room, what is around the robot, and a button for each step.

#[cfg(test)]
mod tests;
mod wording;

use crate::app::game::Helps;
use crate::app::prelude::*;
use crate::app::render::{Sight, ViewSettings};
use crate::app::sim::player::{Destination, Steer};
use crate::app::sim::{RobotRef, Stage};

/// A cached text, which is worded again only when its key changes.
#[derive(Default)]
struct Remembered<K> {
    key: Option<K>,
    text: String,
}

impl<K: PartialEq> Remembered<K> {
    fn get(&mut self, key: K, word: impl FnOnce() -> String) -> &str {
        if self.key.as_ref() != Some(&key) {
            *self = Self { key: Some(key), text: word() };
        }
        &self.text
    }
}

#[derive(SystemParam)]
pub struct Narrator<'w, 's> {
    stage: Stage<'w, 's>,
    helps: Query<'w, 's, &'static Helps>,
    view: Res<'w, ViewSettings>,
    /// Both are keyed by the robot with the focus, which is spawned anew with each scene.
    room: Local<'s, Remembered<Option<(Entity, &'static str)>>>,
    surroundings: Local<'s, Remembered<Option<(Entity, usize, &'static str)>>>,
    commands: Commands<'w, 's>,
}

impl Narrator<'_, '_> {
    /// Whether what is said about the robot stays long enough to be read out.
    pub fn is_steady(&self) -> bool {
        !self.stage.playhead.is_playing()
    }

    /// Draws nothing. `area` is where the stage is.
    pub fn show(&mut self, ui: &Ui, area: Rect) {
        let Some(robot) = self.stage.robots.focused().filter(|_| screen_reader::is_heard(ui)) else { return };
        let language = ui.language();
        let band = |index: f32| {
            Rect::from_min_size(area.min + vec2(0.0, index * area.height() / 3.0), area.size() * vec2(1.0, 1.0 / 3.0))
        };
        let puzzle = self.stage.puzzle().and(self.stage.level());
        let is_shown =
            puzzle.is_some() || self.view.sight == Sight::Whole && !self.stage.robots.iter().any(RobotRef::is_blind);
        if let Some(facts) = self.stage.facts().filter(|_| is_shown) {
            let text = self.room.get(Some((robot.entity, language)), || {
                wording::room(facts, language)
                    + &puzzle.map(|level| wording::sheets(level, language)).unwrap_or_default()
            });
            screen_reader::describe_rect(ui, band(0.0), text);
        }
        if self.stage.lone_robot().is_some() && self.is_steady() {
            // A player hears of the move at once, not when the robot has glided there.
            let step = if robot.is_steered() { robot.timeline.steps() } else { self.stage.step() };
            let text = self.surroundings.get(Some((robot.entity, step, language)), || {
                let on_plan = puzzle.map(|level| wording::on_plan(level, robot, step, language));
                wording::surroundings(robot, step, language) + &on_plan.unwrap_or_default()
            });
            // Until the first reading there is nothing to tell.
            if robot.stepper.robot().visited_count() > 0 {
                // The id is the robot's, so that a new room is announced even if it begins like the last.
                ui.interact(band(1.0), egui::Id::new(robot.entity), Sense::hover()).reads(text).announced();
            } else {
                self.surroundings.key = None;
            }
        }
        if let Some(dir) = self.helps.get(robot.entity).ok().and_then(|helps| helps.hint) {
            let hint = ui.say(&phrase!("narration-hint", way = wording::direction(dir)));
            screen_reader::describe_rect(ui, band(2.0), &hint).announced();
        }
        if let Some(dir) = self.stage.robots.steered().and_then(|robot| offer_steps(ui, robot, band(2.0).min)) {
            self.commands.trigger(Steer { entity: robot.entity, to: Destination::Step(dir) });
        }
    }
}

/// Buttons that only a screen reader finds, for a tablet that has no keys. Returns the step that was chosen.
fn offer_steps(ui: &Ui, robot: RobotRef<'_>, at: Pos2) -> Option<Dir> {
    let known = robot.stepper.robot();
    let dirs = known.lattice().horizontal_dirs(known.position());
    dirs.iter().copied().fold(None, |chosen, dir| {
        let name = ui.say(&phrase!("narration-go", way = wording::direction(dir)));
        // The button has no area, so that no pointer can hit it.
        let button = ui.interact(Rect::from_pos(at), ui.id().with(("step", dir)), Sense::CLICK).button(&name, false);
        chosen.or((button.clicked() && !button.clicked_by(egui::PointerButton::Primary)).then_some(dir))
    })
}
