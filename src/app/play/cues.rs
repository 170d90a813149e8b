//! What makes walking feel like a game: the bump, the cost of a repeat, the hint, and the call home.

use super::steering;
use crate::app::frame;
use crate::app::prelude::*;
use crate::app::replay::Replay;
use crate::app::settings;
use crate::app::sim::{self, Arena};
use crate::app::view::Shown;
use crate::app::view::mascot::Bump;

const BUMP_SECONDS: f64 = 0.28;
const COST_SECONDS: f64 = 1.1;
const BEACON_SECONDS: f64 = 2.4;

/// From 0 to 1 in the `seconds` after `since`.
fn age(world: &World, since: f64, seconds: f64) -> Option<f32> {
    Some(((frame::now(world) - since) / seconds) as f32).filter(|age| *age < 1.0)
}

pub(super) fn lean_into_bump(ui: &Ui, world: &mut World, is_calm: bool) {
    let (Some(run), Some(walker)) = (steering::run(world), steering::walker(world)) else { return };
    let bump = run.bump.and_then(|(dir, since)| Some((dir, age(world, since, BUMP_SECONDS)?)));
    let lean = bump.filter(|_| !is_calm).map_or(Vec2::ZERO, |(dir, age)| {
        Vec2::from(walker.robot().lattice().unit(dir)) * 0.2 * (age * std::f32::consts::PI).sin()
    });
    if bump.is_some() {
        ui.ctx().request_repaint();
    }
    let robot = world.resource::<Arena>().robots[0];
    world.entity_mut(robot).insert(Bump(lean));
}

pub(super) fn paint(painter: &Painter, world: &World, shown: &Shown, is_calm: bool) {
    let (Some(run), Some(walker), Some((_, track))) = (steering::run(world), steering::walker(world), sim::lead(world))
    else {
        return;
    };
    let palette = settings::palette(world);
    let timeline = &track.timeline;
    let lattice = walker.robot().lattice();
    let place = |cell: Cell| (shown.place)(lattice.centre(cell), cell.z as f32);
    let here = walker.position();
    let along = |dir: Dir, reach: f32| {
        let point = Vec2::from(lattice.centre(here)) + Vec2::from(lattice.unit(dir)) * reach;
        (shown.place)(point.into(), here.z as f32)
    };
    let spacing = place(here).zip(along(Dir::E, 1.0)).map_or(60.0, |(a, b)| a.distance(b)).clamp(30.0, 110.0);

    if let Some((dir, _)) = run.bump.filter(|&(_, since)| age(world, since, BUMP_SECONDS).is_some()) {
        let ends = lattice.side(here, dir).map(|end| (shown.place)(end, here.z as f32));
        if let [Some(a), Some(b)] = ends {
            painter.line_segment([a, b], Stroke::new(7.0, tint(palette.warning)));
        }
    }
    if let Some(age) = age(world, run.moved_at, COST_SECONDS) {
        let step = world.resource::<Replay>().position().ceil() as usize;
        let was_repeat = step > 0 && timeline.repeats(step) > timeline.repeats(step - 1);
        if let Some(at) = place(timeline.at(step).cell).filter(|_| was_repeat) {
            let at = at - vec2(0.0, spacing * (0.55 + if is_calm { 0.0 } else { 0.4 * age }));
            let fade = (3.0 - 3.0 * age).min(1.0);
            painter.circle_filled(at, 17.0, tint(palette.series[1]).gamma_multiply(fade));
            painter.text(
                at,
                Align2::CENTER_CENTER,
                "+1",
                theme::bold(17.0),
                tint(palette.on_accent).gamma_multiply(fade),
            );
        }
        painter.ctx().request_repaint();
    }
    if let Some(home) = place(timeline.at(0).cell).filter(|_| walker.robot().unvisited_count() == 0) {
        let beat = age(world, run.moved_at, BEACON_SECONDS).filter(|_| !is_calm).map_or(0.0, |age| (age * 3.0).fract());
        for (radius, fade) in [(0.46, 1.0), (0.46 + 0.5 * beat, 1.0 - beat)] {
            painter.circle_stroke(home, spacing * radius, Stroke::new(3.0, tint(palette.home).gamma_multiply(fade)));
        }
        if beat > 0.0 {
            painter.ctx().request_repaint();
        }
    }
    if let Some((dir, _)) = run.hint {
        let colour = tint(palette.series[1]);
        if dir.is_vertical() {
            let sign = if dir == Dir::U { icon::ARROW_FAT_LINES_UP } else { icon::ARROW_FAT_LINES_DOWN };
            let at = place(here);
            painter.text(
                at.unwrap_or(painter.clip_rect().center()) - vec2(0.0, spacing * 0.6),
                Align2::CENTER_CENTER,
                sign,
                theme::regular(30.0),
                colour,
            );
        } else if let (Some(tail), Some(tip)) = (along(dir, 0.72), along(dir, 1.2)) {
            let wing = (tip - tail).rot90() * 0.6;
            painter.add(Shape::convex_polygon(
                vec![tip, tail - wing, tail + wing],
                colour,
                Stroke::new(1.5, tint(palette.backdrop)),
            ));
        }
    }
}

/// The sentence under the stage while the player walks. `tip` is what stands there when there is nothing to say.
pub fn caption(ui: &Ui, world: &World, tip: String) -> String {
    let (Some(run), Some(walker)) = (steering::run(world), steering::walker(world)) else { return tip };
    match &run.hint {
        Some((_, why)) => ui.say(&phrase!("play-hint", why = why.clone())),
        None if walker.robot().unvisited_count() == 0 => ui.text("play-go-home"),
        None if run.bump.is_some() => ui.text("play-bump"),
        None => tip,
    }
}

/// The row below the stage while the player walks: the buttons, and what the walk has cost so far.
pub fn controls(ui: &mut Ui, world: &mut World) {
    let Some((_, track)) = sim::lead(world) else { return };
    let steps = track.timeline.steps();
    let lattice = track.timeline.lattice();
    let repeats = track.timeline.repeats(steps);
    let is_wide = ui.available_width() >= 640.0;
    ui.allocate_ui_with_layout(vec2(ui.available_width(), 38.0), Layout::left_to_right(Align::Center), |ui| {
        for action in [Action::TakeBack, Action::Restart, Action::Hint] {
            if is_wide {
                ui.act_button(world, action)
            } else {
                ui.act_icon(world, action, false)
            };
        }
        for (dir, sign, label) in
            [(Dir::D, icon::ARROW_FAT_LINES_DOWN, "play-down"), (Dir::U, icon::ARROW_FAT_LINES_UP, "play-up")]
        {
            let is_open = steering::walker(world).is_some_and(|walker| walker.robot().look(dir).is_free());
            let text = if is_wide { format!("{sign}  {}", ui.text(label)) } else { sign.into() };
            if lattice == Lattice::Cube && ui.add_enabled(is_open, egui::Button::new(text)).clicked() {
                steering::go(world, dir);
            }
        }
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            let waste = if is_wide {
                ui.say(&phrase!("meter-repeats", repeats = widgets::number(repeats)))
            } else {
                format!("+{repeats}")
            };
            ui.label(RichText::new(waste).font(theme::bold(14.0)).color(tint(ui.palette().series[1])));
            ui.add_space(8.0);
            if is_wide {
                ui.weak(ui.say(&phrase!("meter-steps", steps = steps)));
            }
            ui.label(RichText::new(widgets::number(steps)).font(theme::bold(22.0)));
            if is_wide && steering::run(world).is_some_and(|run| run.is_assisted) {
                ui.add_space(8.0);
                ui.weak(format!("{} {}", icon::LIGHTBULB, ui.text("play-assisted")));
            }
        });
    });
}
