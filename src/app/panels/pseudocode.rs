//! A strategy's rules, with the one that fires now lit.

use crate::app::prelude::*;
use crate::app::sim::RobotRef;
use crate::explore::Rule;

/// A rule's line, or with `.why` its sentence, worded for the hand that is on the wall.
pub fn wording(rule: &Rule, attribute: &str, hand: Hand) -> Phrase {
    let side = |hand| phrase!(if hand == Hand::Left { "side-left" } else { "side-right" });
    phrase!(format!("rule-{}{attribute}", rule.id), near = side(hand), far = side(hand.other()))
}

pub fn show(ui: &mut Ui, robot: RobotRef<'_>, step: usize) {
    show_in(ui, robot, step, 12.5);
}

/// The same in a type of this size.
pub fn show_in(ui: &mut Ui, robot: RobotRef<'_>, step: usize, size: f32) {
    let Some(entry) = robot.driver.entry() else { return };
    let current = robot.timeline.rule(step);
    let palette = ui.palette();
    ui.scope(|ui| {
        ui.spacing_mut().item_spacing.y = 1.0;
        let with_battery = if robot.timeline.trips().is_some() { entry.battery_rules() } else { &[] };
        for (index, &rule) in entry.rules.iter().chain(with_battery).enumerate() {
            let is_lit = current == Some(rule);
            let colour = tint(if is_lit { palette.text } else { palette.muted });
            let line = ui.say(&wording(rule, "", robot.hand));
            let text = ui.painter().layout(line, theme::regular(size), colour, ui.available_width() - 28.0);
            let (rect, row) = ui.allocate_exact_size(vec2(ui.available_width(), text.size().y + 7.0), Sense::hover());
            row.reads(text.text());
            if is_lit {
                ui.painter().rect_filled(rect, 5, ui.visuals().selection.bg_fill);
            }
            let label = if is_lit { icon::CARET_RIGHT.to_owned() } else { (index + 1).to_string() };
            let centre = rect.min + vec2(11.0, 3.5 + 0.6 * size);
            ui.painter().text(centre, Align2::CENTER_CENTER, label, theme::bold(size - 1.0), tint(palette.accent));
            ui.painter().galley(rect.min + vec2(23.0, 3.5), text, colour);
        }
    });
}
