//! How an activity has ended, without a word: a face, stars, and two bars that show what was counted.

use super::activity::Offer;
use super::{Activity, Exhibit, MODE, tiles};
use crate::app::game::Rating;
use crate::app::game::building::Strokes;
use crate::app::game::two_players::TwoPlayerGame;
use crate::app::panels::face::{self, Mood};
use crate::app::panels::results::paint_stars;
use crate::app::panels::verdict::TourResult;
use crate::app::prelude::*;
use crate::app::sim::optimum::Optimum;
use crate::app::sim::{Arrangement, Focus, RobotRef, RoomSource, Stage};
use crate::challenge::LossGoal;

/// The extra steps for which whoever has made the room gets one, two and three stars. Any room is worth one.
const MAKERS_GOAL: LossGoal = LossGoal::AtLeast([0, 1, 8]);
const HEIGHT: f32 = 76.0;

/// A visitor has got to the end of an activity.
#[derive(Event)]
#[cfg_attr(target_arch = "wasm32", expect(dead_code, reason = "a browser keeps no counts"))]
pub struct Completed(pub Offer);

/// On a scene whose end has been reported.
#[derive(Component)]
struct Reported;

/// Whose face stands beside the stars.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Face {
    /// It smiles more with each star.
    Robot,
    Winner,
    /// Whoever has made the robot waste steps is the adversary, and those steps are their gain.
    Adversary,
}

pub struct ExhibitResult {
    pub stars: u8,
    face: Face,
    /// What was walked, and what it is measured against, each with its sign and colour.
    bars: Option<[(&'static str, usize, usize); 2]>,
}

#[derive(SystemParam)]
pub struct Results<'w, 's> {
    exhibit: Res<'w, Exhibit>,
    stage: Stage<'w, 's>,
    optimum: Optimum<'w, 's>,
    strokes: Res<'w, Strokes>,
    rating: Query<'w, 's, &'static Rating, With<Focus>>,
}

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, report_end.in_set(MODE).in_set(FrameSet::Report));
}

fn report_end(results: Results, scene: Single<Entity, (With<Arrangement>, Without<Reported>)>, mut commands: Commands) {
    if let Some(offer) = results.get().and(results.exhibit.activity.offer()) {
        commands.entity(*scene).insert(Reported);
        commands.trigger(Completed(offer));
    }
}

impl Results<'_, '_> {
    pub fn get(&self) -> Option<ExhibitResult> {
        let stage = &self.stage;
        let against_map = || TourResult::on(stage, &self.optimum);
        let measured = |stars, face, tour: TourResult| {
            let bars = Some([(icon::ROBOT, tour.steps, 0), (icon::MAP_TRIFOLD, tour.shortest, 2)]);
            ExhibitResult { stars, face, bars }
        };
        Some(match self.exhibit.activity {
            Activity::Attract | Activity::Menu | Activity::About | Activity::Sketch => return None,
            Activity::Game(_) | Activity::Puzzle(_) | Activity::SketchWalk => {
                ExhibitResult { stars: self.rating.single().ok()?.stars, face: Face::Robot, bars: None }
            }
            Activity::Program(number) => {
                let (own, best) = (tiles::score_on(stage)?, tiles::exercise(number)?.task.best?);
                let bars = Some([(icon::PUZZLE_PIECE, own.tiles?, 0), (icon::TROPHY, best.tiles?, 2)]);
                ExhibitResult { stars: own.stars(best), face: Face::Robot, bars }
            }
            Activity::SketchTour | Activity::Build => {
                let tour = against_map()?;
                let face = if tour.extra() == 0 { Face::Winner } else { Face::Adversary };
                measured(MAKERS_GOAL.stars(tour.extra(), 0), face, tour)
            }
            Activity::Duel(_) => {
                let (&RoomSource::Adversary { kind, size }, tour) = (stage.room_source()?, against_map()?) else {
                    return None;
                };
                measured(LossGoal::AtMost(kind.least_loss(size)).stars(tour.extra(), 0), Face::Robot, tour)
            }
            // The stars are the walker's, unless the builder has won.
            Activity::ForTwo(TwoPlayerGame::BuildAndWalk) => match against_map()? {
                tour if tour.extra() == 0 || !self.strokes.has_built() => measured(3, Face::Winner, tour),
                tour => measured(MAKERS_GOAL.stars(tour.extra(), 0), Face::Adversary, tour),
            },
            Activity::ForTwo(TwoPlayerGame::Race) => {
                let totals: Vec<_> = stage.robots.iter().map(RobotRef::total).collect::<Option<_>>()?;
                let [first, second] = totals[..] else { return None };
                let sign = |own, other| if own <= other { icon::TROPHY } else { icon::ROBOT };
                let shortest = self.optimum.of(stage.facts()?).steps()?;
                let stars = LossGoal::AtMost(2).stars(first.min(second).saturating_sub(shortest), 0);
                let bars = Some([(sign(first, second), first, 0), (sign(second, first), second, 1)]);
                ExhibitResult { stars, face: Face::Winner, bars }
            }
        })
    }
}

impl ExhibitResult {
    /// Whether the game's own banner has the stars.
    pub fn has_banner(&self) -> bool {
        self.bars.is_none()
    }

    pub fn paint_face(&self, ui: &Ui, centre: Pos2) {
        let rect = Rect::from_center_size(centre, Vec2::splat(58.0));
        match self.face {
            Face::Robot => face::paint_robot(ui, rect, self.stars),
            Face::Winner => face::paint_robot(ui, rect, 3),
            Face::Adversary => face::paint(ui, rect, Mood::Gloating),
        }
    }

    /// Takes a strip from the bottom of `ui`.
    pub fn show(&self, ui: &mut Ui) {
        let Some(bars) = self.bars else { return };
        let panel =
            egui::Panel::bottom("exhibit result").exact_size(HEIGHT).resizable(false).show_separator_line(false);
        panel.frame(egui::Frame::NONE).show(ui, |ui| {
            let strip = ui.available_rect_before_wrap();
            let strip = Rect::from_center_size(strip.center(), vec2((strip.width() - 16.0).min(680.0), HEIGHT));
            let star = if strip.width() < 500.0 { 11.0 } else { 21.0 };
            screen_reader::describe_rect(ui, strip, &ui.say(&phrase!("narration-stars", stars = self.stars)));
            self.paint_face(ui, strip.left_center() + vec2(30.0, 0.0));
            paint_stars(ui, strip.left_center() + vec2(70.0 + 3.3 * star, 0.0), star, self.stars);
            let excess = if self.face == Face::Adversary { face::SKIN } else { tint(ui.palette().warning) };
            paint_bars(ui, strip.with_min_x(strip.left() + 84.0 + 6.6 * star), bars, excess);
        });
    }
}

/// What the longer bar has more than the shorter stands out, and has its number beside it.
fn paint_bars(ui: &Ui, rect: Rect, bars: [(&str, usize, usize); 2], excess: Color32) {
    let (painter, palette) = (ui.painter(), ui.palette());
    let (least, most) = (bars[0].1.min(bars[1].1), bars[0].1.max(bars[1].1).max(1));
    let x_of = |steps: usize| rect.left() + 32.0 + (rect.width() - 110.0) * steps as f32 / most as f32;
    for ((sign, steps, colour), y) in bars.into_iter().zip([rect.center().y - 15.0, rect.center().y + 15.0]) {
        let colour = tint(palette.series[colour]);
        let span = |from, to| Rect::from_x_y_ranges(x_of(from)..=x_of(to), y - 10.0..=y + 10.0);
        painter.text(pos2(rect.left(), y), Align2::LEFT_CENTER, sign, theme::regular(24.0), colour);
        painter.rect_filled(span(0, least), 3, colour);
        painter.text(pos2(x_of(0) + 6.0, y), Align2::LEFT_CENTER, steps, theme::bold(15.0), tint(palette.panel));
        if steps > least {
            let extra = span(least, steps);
            painter.rect_filled(extra.with_min_x(extra.left() + 2.0), 3, excess);
            let text = format!("+{}", steps - least);
            painter.text(extra.right_center() + vec2(8.0, 0.0), Align2::LEFT_CENTER, text, theme::bold(22.0), excess);
        }
    }
}
