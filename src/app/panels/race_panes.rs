//! Several robots side by side, each in a pane of its own.

use super::{battery, player};
use crate::app::prelude::*;
use crate::app::render::Panes;
use crate::app::sim::{Arrangement, RobotRef, Stage};
use crate::explore::Trips;

const HEADER: f32 = 26.0;

/// How one robot is doing at the playhead.
pub struct RaceStanding {
    pub name: Phrase,
    /// An index into the palette's series.
    pub colour: usize,
    pub steps: usize,
    pub repeats: usize,
    /// Once it is home.
    pub place: Option<usize>,
    pub fault: Option<Phrase>,
}

impl RaceStanding {
    fn score(&self) -> String {
        let sign = match self.place {
            Some(1) => icon::TROPHY,
            Some(_) => icon::FLAG_CHECKERED,
            None if self.fault.is_some() => icon::WARNING,
            None => "",
        };
        format!("{sign} {}", widgets::number(self.steps))
    }
}

/// In the order of the robots.
pub fn standings(stage: &Stage) -> Vec<RaceStanding> {
    let step = stage.step();
    // Each room has a race of its own.
    let ahead_of = |robot: RobotRef<'_>, total| {
        let rivals = stage.robots.iter().filter(|rival| rival.room == robot.room);
        rivals.filter_map(RobotRef::total).filter(|&other| other < total).count()
    };
    // People walk at their own pace, so whoever is home first may still lose.
    let has_two_players = stage.has_two_players();
    let is_decided = |&total: &usize| total <= step && (!has_two_players || stage.robots.have_ended());
    let standing = |robot: RobotRef<'_>| RaceStanding {
        name: if has_two_players { phrase!("two-player", number = robot.colour + 1) } else { robot.driver.name() },
        colour: robot.colour,
        steps: step.min(robot.timeline.steps()),
        repeats: robot.timeline.repeats(step),
        place: robot.total().filter(is_decided).map(|total| ahead_of(robot, total) + 1),
        fault: robot.stepper.failure().cloned(),
    };
    stage.robots.iter().map(standing).collect()
}

/// Fills what is left of `ui`, in as many columns as make the rooms largest.
pub fn show(ui: &mut Ui, stage: &Stage, panes: &mut Panes) {
    let room = stage.facts().map(|facts| &*facts.room).or_else(|| Some(&stage.adversary()?.outcome().room));
    let Some(room) = room else { return };
    let [columns, rows, _] = room.size().map(|side| side as i32);
    let [low, high] = stage.bounds().unwrap_or([Cell::default(), Cell::new(columns - 1, rows - 1)]);
    let area = ui.available_rect_before_wrap().shrink2(vec2(8.0, 4.0));
    let count = stage.robots.count();
    let [min, max] = room.lattice().extent(low, high).map(Vec2::from);
    let size_with = |columns: usize| area.size() / vec2(columns as f32, count.div_ceil(columns) as f32);
    let scale_with = |columns: &usize| ((size_with(*columns) - vec2(24.0, HEADER + 24.0)) / (max - min)).min_elem();
    let largest = (1..=count).max_by(|a, b| scale_with(a).total_cmp(&scale_with(b))).unwrap_or(1);
    // Each of two rooms has a row to itself.
    let has_rows = stage.arrangement() == Arrangement::TwoRooms && count == 4;
    let in_first_room = stage.robots.iter().filter(|robot| Some(robot.room) == stage.room()).count();
    let columns = match stage.has_two_players() {
        // Each has the half of the screen that they stand at.
        true if area.width() > area.height() => 2,
        _ if has_rows => in_first_room,
        _ => largest,
    };
    for (index, (robot, standing)) in stage.robots.iter().zip(standings(stage)).enumerate() {
        let corner = area.min + size_with(columns) * vec2((index % columns) as f32, (index / columns) as f32);
        let rect = Rect::from_min_size(corner, size_with(columns)).shrink(3.0);
        panes.show_robot(
            ui,
            robot.entity,
            rect.with_min_y(rect.top() + HEADER).shrink(2.0),
            player::drag(stage, Some(robot)),
        );
        // The other player is still exploring that very room.
        if stage.has_two_players() && robot.has_ended() && !stage.robots.have_ended() {
            let (painter, palette) = (ui.painter(), ui.palette());
            painter.rect_filled(rect, theme::RADIUS, tint(palette.panel));
            let colour = tint(palette.series[robot.colour]);
            painter.text(rect.center(), Align2::CENTER_CENTER, icon::HOURGLASS, theme::regular(64.0), colour);
        }
        if stage.has_two_players() {
            paint_side(ui, rect, tint(ui.palette().series[robot.colour]), standing.place == Some(1));
        }
        let unit = ui.say(&phrase!("meter-steps", steps = standing.steps));
        let spoken = format!("{}: {} {unit}", ui.say(&standing.name), standing.steps);
        let header = screen_reader::describe_rect(ui, rect.with_max_y(rect.top() + HEADER), &spoken);
        if standing.place.is_some() {
            header.announced();
        }
        paint_frame(ui, rect, &standing, robot.timeline.trips(), tint(ui.palette().series[robot.colour]));
    }
}

/// A player's half has the colour of their bar in the result, and the winner's a cup that is seen from afar.
fn paint_side(ui: &Ui, rect: Rect, colour: Color32, has_won: bool) {
    let painter = ui.painter();
    painter.rect_stroke(rect, theme::RADIUS, Stroke::new(4.0, colour), egui::StrokeKind::Inside);
    if has_won {
        let radius = if rect.size().min_elem() < 200.0 { 22.0 } else { 40.0 };
        let centre = rect.right_bottom() - Vec2::splat(radius + 12.0);
        painter.circle_filled(centre, radius, colour);
        let font = theme::regular(1.3 * radius);
        painter.text(centre, Align2::CENTER_CENTER, icon::TROPHY, font, tint(ui.palette().panel));
    }
}

fn paint_frame(ui: &Ui, rect: Rect, standing: &RaceStanding, trips: Option<&Trips>, colour: Color32) {
    let painter = ui.painter_at(rect);
    let border = if standing.place == Some(1) { colour } else { tint(ui.palette().outline) };
    painter.rect_stroke(rect, theme::RADIUS, Stroke::new(1.0, border), egui::StrokeKind::Inside);
    let middle = rect.top() + HEADER / 2.0 + 3.0;
    let font = theme::bold(13.5);
    let end = pos2(rect.right() - 10.0, middle);
    let score = painter.text(end, Align2::RIGHT_CENTER, standing.score(), font.clone(), tint(ui.palette().text));
    let mut right = score.left();
    if let Some(trips) = trips {
        let gauge = Rect::from_center_size(pos2(right.min(rect.right() - 64.0) - 26.0, middle), vec2(38.0, 14.0));
        battery::paint_gauge(ui, gauge, trips, standing.steps);
        right = gauge.left();
    }
    let name = widgets::one_line(ui, ui.say(&standing.name), font, colour, right - rect.left() - 16.0);
    painter.galley(pos2(rect.left() + 10.0, middle - name.size().y / 2.0), name, colour);
}
