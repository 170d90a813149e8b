//! The end of a game: the stars arrive one by one, over the verdict.

use std::cmp::Ordering;
use std::f32::consts::{FRAC_PI_2, PI, TAU};

use crate::app::game::{Feedback, LostSteps, Rating};
use crate::app::prelude::*;
use crate::app::sim::Focus;
use crate::challenge::{Attempt, FREE_HELPS, Stars};

/// The radius of a star, and of one that is to be seen from afar.
const STAR: f32 = 18.0;
const LARGE_STAR: f32 = 23.0;
/// From this width on, the stars stand beside the headline.
const WIDTH_FOR_ONE_ROW: f32 = 700.0;
/// How long a star takes to land.
const LANDING_SECONDS: f64 = 0.45;
const GOLD: Color32 = Color32::from_rgb(0xff, 0xc2, 0x33);

/// Longer lines are hard to follow with the eye.
const LONGEST_LINE: f32 = 900.0;

/// What a [`Banner`] needs in a window of this width, unless its words are unusually long.
pub fn banner_height(width: f32) -> f32 {
    match width {
        ..WIDTH_FOR_ONE_ROW => 182.0,
        ..1100.0 => 128.0,
        _ => 110.0,
    }
}

#[derive(SystemParam)]
pub struct Banner<'w, 's> {
    ratings: Query<'w, 's, (&'static Rating, Option<&'static LostSteps>), With<Focus>>,
    clock: Clock<'w>,
    preferences: Preferences<'w>,
}

impl Banner<'_, '_> {
    /// Takes a strip from the bottom of `ui` for the stars, the verdict and `buttons`, once the player is home.
    pub fn show(&self, ui: &mut Ui, buttons: impl FnOnce(&mut Ui)) {
        self.show_sized(ui, STAR, ui.available_width() < WIDTH_FOR_ONE_ROW, buttons);
    }

    /// With the stars in the middle of a row of their own.
    pub fn show_large(&self, ui: &mut Ui) {
        self.show_sized(ui, LARGE_STAR, true, |_| {});
    }

    fn show_sized(&self, ui: &mut Ui, star: f32, is_stacked: bool, buttons: impl FnOnce(&mut Ui)) {
        let Ok((rating, lost)) = self.ratings.single() else { return };
        let [headline, lesson] = match &rating.feedback {
            &Feedback::Compared(attempt, stars) => words(attempt, stars, lost.is_some_and(|lost| !lost.is_empty())),
            Feedback::Told(words) => words.clone(),
        };
        let panel = egui::Panel::bottom("banner").resizable(false).show_separator_line(false);
        panel.frame(egui::Frame::new().inner_margin(8)).show(ui, |ui| {
            ui.vertical_centered(|ui| {
                ui.spacing_mut().item_spacing.y = 3.0;
                let headline = RichText::new(ui.say(&headline)).font(theme::bold(19.0));
                let show_stars = |ui: &mut Ui, width: f32| {
                    let (rect, stars) = ui.allocate_exact_size(vec2(width, 2.1 * star), Sense::hover());
                    stars.reads(&ui.say(&phrase!("narration-stars", stars = rating.stars)));
                    self.paint_ceremony(ui, rect.center(), star, rating);
                };
                if is_stacked {
                    show_stars(ui, ui.available_width());
                    ui.add(egui::Label::new(headline).wrap());
                } else {
                    widgets::centred_row(ui, "stars and headline", |ui| {
                        show_stars(ui, star * if rating.is_crowned { 10.0 } else { 7.4 });
                        ui.label(headline);
                    });
                }
                let (font, colour) = (theme::regular(14.0), ui.visuals().text_color());
                let width = ui.available_width().min(LONGEST_LINE);
                let job = egui::text::LayoutJob::simple(ui.say(&lesson), font, colour, width);
                ui.label(ui.painter().layout_job(egui::text::LayoutJob { halign: Align::Center, ..job }));
            })
            .response
            .announced();
            ui.add_space(2.0);
            widgets::wrapping_centred_row(ui, buttons);
        });
    }

    fn paint_ceremony(&self, ui: &Ui, middle: Pos2, size: f32, rating: &Rating) {
        let is_crowned = rating.is_crowned;
        let painter = ui.ctx().layer_painter(ui.layer_id());
        let middle = middle - vec2(if is_crowned { 1.2 * size } else { 0.0 }, 0.0);
        let landed = |star: u8| {
            let share = (rating.age_of_star(star, self.clock.now()) / LANDING_SECONDS) as f32;
            if share < 1.0 {
                ui.ctx().request_repaint();
            }
            (share >= 0.0).then_some(if self.preferences.is_motion_reduced() { 1.0 } else { share.min(1.0) })
        };
        for star in 0..3 {
            let centre = middle + vec2((f32::from(star) - 1.0) * 2.4 * size, 0.0);
            paint_star(&painter, centre, size, 0.0, tint(ui.palette().outline));
            let Some(share) = landed(star).filter(|_| star < rating.stars) else { continue };
            let left = 1.0 - share;
            for ray in (0..10_u8).filter(|_| left > 0.0) {
                let out = Vec2::angled(f32::from(ray) * TAU / 10.0) * size;
                let ends = [1.0 + 1.2 * share, 1.3 + share].map(|far| centre + out * far);
                painter.line_segment(ends, Stroke::new(3.0 * left, GOLD));
            }
            let radius = size * (egui::emath::easing::back_out(share) + 0.6 * (share * PI).sin());
            paint_star(&painter, centre, radius, -2.0 * left * left, GOLD);
        }
        if let Some(share) = landed(3).filter(|_| is_crowned) {
            paint_crown(&painter, middle + vec2(4.9 * size, 0.0), 0.8 * size * egui::emath::easing::back_out(share));
        }
    }
}

/// The headline, and what to learn from the tour.
fn words(attempt: Attempt, stars: Stars, has_marks: bool) -> [Phrase; 2] {
    let (steps, best) = (attempt.steps, stars.par.three);
    let headline = match (steps.cmp(&best), stars.count) {
        _ if stars.is_crowned => "play-cheer.crown",
        (Ordering::Less, 3) => "play-cheer.ahead",
        (_, 3) => "play-cheer.three",
        (_, 2) => "play-cheer.two",
        _ => "play-cheer.one",
    };
    let next = if stars.count == 1 {
        phrase!("play-next.two", steps = stars.par.two)
    } else {
        phrase!("play-next.three", steps = best)
    };
    let lesson = match steps.cmp(&best) {
        _ if stars.help_cost_a_star => phrase!("play-overhelped", steps = steps, helps = FREE_HELPS),
        Ordering::Less => phrase!("play-ahead", steps = steps, best = best),
        Ordering::Equal => {
            phrase!(if attempt.is_first_sight { "play-level" } else { "play-level.known" }, steps = steps)
        }
        Ordering::Greater if has_marks => phrase!("play-lost", lost = steps - best, next = next),
        Ordering::Greater => phrase!("play-behind", steps = steps, next = next),
    };
    [phrase!(headline), lesson]
}

fn paint_star(painter: &Painter, centre: Pos2, radius: f32, turn: f32, colour: Color32) {
    let corner = |index: u8| {
        let reach = if index.is_multiple_of(2) { 1.0 } else { 0.5 };
        centre + Vec2::angled(turn - FRAC_PI_2 + f32::from(index) * TAU / 10.0) * radius * reach
    };
    let mut mesh = egui::Mesh::default();
    for index in 0..10 {
        let shade = colour
            .lerp_to_gamma(Color32::from_rgb(0xb0, 0x50, 0), if index % 2 == 0 && colour == GOLD { 0.22 } else { 0.0 });
        [centre, corner(index), corner(index + 1)].into_iter().for_each(|at| mesh.colored_vertex(at, shade));
        mesh.add_triangle(3 * u32::from(index), 3 * u32::from(index) + 1, 3 * u32::from(index) + 2);
    }
    painter.add(mesh);
    // egui does not anti-alias meshes, so an outline smooths the edge.
    painter.add(Shape::closed_line((0..10).map(corner).collect(), Stroke::new((radius / 12.0).max(0.8), colour)));
}

/// Three stars in a row, some of them earned.
pub fn paint_stars(ui: &Ui, middle: Pos2, radius: f32, earned: u8) {
    for star in 0..3 {
        let colour = if star < earned { GOLD } else { tint(ui.palette().muted).gamma_multiply(0.3) };
        paint_star(ui.painter(), middle + vec2((f32::from(star) - 1.0) * 2.3 * radius, 0.0), radius, 0.0, colour);
    }
}

/// The mark of three stars at first sight.
pub fn paint_crown(painter: &Painter, centre: Pos2, radius: f32) {
    let at = |x: f32, y: f32| centre + vec2(x, y) * radius;
    for (tip, left, right) in [(at(-1.0, -0.55), -0.8, 0.3), (at(0.0, -0.85), -0.65, 0.65), (at(1.0, -0.55), -0.3, 0.8)]
    {
        painter.add(Shape::convex_polygon(vec![tip, at(right, 0.6), at(left, 0.6)], GOLD, Stroke::NONE));
        painter.circle_filled(tip, 0.17 * radius, GOLD);
    }
    painter.rect_filled(Rect::from_min_max(at(-0.8, 0.68), at(0.8, 0.92)), 0.1 * radius, GOLD);
}
