//! The words under the room: what the robot is doing and why, what the adversary says, or the verdict.

use bevy_egui::egui::text::{LayoutJob, TextFormat};

use super::face::{self, Mood};
use super::player;
use super::pseudocode::wording;
use super::puzzle_words::PuzzleWords;
use super::results::paint_stars;
use super::verdict::{self, TourResult, Verdict};
use crate::app::game::building::Strokes;
use crate::app::game::two_players::TwoPlayerGame;
use crate::app::game::{GameOnStage, Rating};
use crate::app::prelude::*;
use crate::app::sim::optimum::Optimum;
use crate::app::sim::{Arrangement, Focus, RobotRef, RoomAdversary, RoomSource};
use crate::challenge::LossGoal;
use crate::explore::{Knowledge, Robot, Router};
use crate::strategies::BOUNCE;

/// While playing, a sentence stays this long so that it can be read.
const READING_SECONDS: f64 = 2.2;
/// The adversary gloats for so many steps after a ruling.
const GLOATING_STEPS: usize = 3;
const FACE: f32 = 46.0;
/// The space before a headline that its stars take.
const STARS_WIDTH: f32 = 60.0;

#[derive(Default)]
pub struct Caption {
    headline: Option<String>,
    /// The colour of the robot that the headline names.
    winner: Option<usize>,
    text: String,
    /// They stand before the headline.
    stars: Option<u8>,
    /// The adversary's face, if it is the one who speaks.
    face: Option<Mood>,
    /// Whether it is not read out, because it changes too fast or has been said before.
    pub is_quiet: bool,
}

impl From<String> for Caption {
    fn from(text: String) -> Self {
        // Only the first line: the side panel shows the rest of a program's traceback.
        Self { text: text.lines().next().unwrap_or_default().to_owned(), ..Self::default() }
    }
}

impl Caption {
    pub fn of_verdict(ui: &Ui, verdict: &Verdict) -> Self {
        let (headline, text) = (ui.say(&verdict.headline), ui.say(&verdict.reason));
        Self { headline: Some(headline), text, winner: verdict.winner, ..Self::default() }
    }

    /// For somebody who takes the adversary's part.
    pub fn for_adversary(text: String) -> Self {
        Self { face: Some(Mood::Watching), ..text.into() }
    }

    /// Takes a strip of fixed height from the bottom of `ui`, and writes in the largest type that fits.
    pub fn show(&self, ui: &mut Ui) {
        self.show_in(ui, 0.0);
    }

    pub fn show_in(&self, ui: &mut Ui, least_height: f32) {
        let height = least_height.max(match ui.available_width() {
            ..310.0 => 128.0,
            ..480.0 => 72.0,
            _ => 56.0,
        });
        let panel = egui::Panel::bottom("caption").exact_size(height).resizable(false).show_separator_line(false);
        panel.frame(egui::Frame::NONE).show(ui, |ui| {
            let rect = ui.available_rect_before_wrap();
            let indent = if self.face.is_some() { FACE + 12.0 } else { 0.0 };
            let set =
                |size: f32| ui.painter().layout_job(self.job(ui, size, (rect.width() - 24.0).min(820.0) - indent));
            let fitting = [16.0, 14.5, 13.0].into_iter().map(set).find(|galley| galley.size().y <= rect.height() - 6.0);
            let galley = fitting.unwrap_or_else(|| set(11.0));
            let middle = rect.center() + vec2(indent / 2.0, -2.0);
            if let Some(mood) = self.face {
                let centre = middle - vec2(galley.size().x / 2.0 + indent - FACE / 2.0, 0.0);
                face::paint(ui, Rect::from_center_size(centre, Vec2::splat(FACE)), mood);
            }
            let spoken = ui.interact(rect, ui.id().with("text"), Sense::hover()).reads(galley.text());
            if !self.is_quiet {
                spoken.announced();
            }
            let top = middle - vec2(0.0, galley.size().y / 2.0);
            if let Some((stars, row)) = self.stars.zip(galley.rows.first()) {
                let text = row.rect_without_leading_space().translate(top.to_vec2());
                paint_stars(ui, text.left_center() - vec2(STARS_WIDTH / 2.0, 0.0), 7.5, stars);
            }
            ui.painter().galley(top, galley, Color32::WHITE);
        });
    }

    fn job(&self, ui: &Ui, size: f32, width: f32) -> LayoutJob {
        let mut job = LayoutJob { halign: Align::Center, ..LayoutJob::default() };
        job.wrap.max_width = width;
        job.wrap.max_rows = 9;
        if let Some(headline) = &self.headline {
            let colour = ui.palette().series[self.winner.unwrap_or(0)];
            let indent = self.stars.map_or(0.0, |_| STARS_WIDTH);
            job.append(&format!("{headline}\n"), indent, TextFormat::simple(theme::bold(size * 1.25), tint(colour)));
        }
        job.append(&self.text, 0.0, TextFormat::simple(theme::regular(size), tint(ui.palette().text)));
        job
    }
}

/// On a scene whose caption does not judge a tour. A slide draws its own conclusion, and the next one may ask for the
/// shortest tour.
#[derive(Component, Clone)]
pub struct NoVerdict;

struct HeldCaption {
    robot: Entity,
    since: f64,
    text: Phrase,
}

/// Finds the caption for what is on stage.
#[derive(SystemParam)]
pub struct Commentary<'w, 's> {
    game: GameOnStage<'w, 's>,
    optimum: Optimum<'w, 's>,
    puzzle: PuzzleWords<'w, 's>,
    ratings: Query<'w, 's, &'static Rating, With<Focus>>,
    strokes: Res<'w, Strokes>,
    clock: Clock<'w>,
    without_verdict: Query<'w, 's, (), (With<NoVerdict>, With<Arrangement>)>,
    held: Local<'s, Option<HeldCaption>>,
}

/// Why a robot makes its next move, or how its tour has ended.
fn reason(robot: RobotRef<'_>, step: usize) -> Phrase {
    let timeline = robot.timeline;
    match (timeline.rule(step), robot.stepper.failure(), robot.total()) {
        (Some(_), ..) if robot.driver.recorded().is_some() => robot.driver.about(),
        (Some(rule), ..) => timeline.remark(step).map_or_else(|| wording(rule, ".why", robot.hand), Phrase::from),
        (None, Some(cause), _) => phrase!("caption-failed", cause = cause.clone()),
        (None, None, Some(steps)) => {
            let repeats = timeline.repeats(step);
            let wasted = widgets::number(repeats);
            phrase!("caption-home", steps = widgets::number(steps), repeats = repeats, wasted = wasted)
        }
        (None, None, None) => phrase!("caption-thinking"),
    }
}

/// Whether the battery lasts for any cell that waits.
fn can_afford_more(known: &Robot) -> bool {
    known.charge().is_none() || Router::default().nearest_affordable(known, &mut Vec::new()).is_some()
}

/// How many floors above the robot the nearest waiting cell lies. It is negative for one below.
fn floors_to_nearest(known: &Robot) -> i32 {
    let route = known.route_to_nearest(|cell| known.is_waiting(cell)).unwrap_or_default();
    route.iter().map(|&dir| i32::from(dir == Dir::U) - i32::from(dir == Dir::D)).sum()
}

/// What a person who is walking should know now.
fn advice(robot: RobotRef<'_>, hint: Option<Dir>) -> Option<Phrase> {
    let (player, known) = (robot.player?, robot.stepper.robot());
    let waiting = known.unvisited_count();
    Some(match hint {
        Some(_) if waiting == 0 => phrase!("play-hint.home"),
        Some(dir) if known.look(dir) == Knowledge::Unvisited => phrase!("play-hint.new"),
        Some(_) if !can_afford_more(known) => phrase!("play-hint.recharge"),
        Some(_) => phrase!("play-hint.back"),
        None if known.charge().is_some() && player.bumped.is_some_and(|dir| known.look(dir).is_free()) => {
            phrase!("play-battery.too-far")
        }
        None if waiting == 0 && known.power().is_some_and(|power| power.beyond > 0) => phrase!("play-battery.done"),
        None if waiting == 0 => phrase!("play-go-home"),

        None if known.steps() > 0 && known.position() == known.home() => {
            let id = if known.charge().is_some() { "play-battery.full" } else { "play-home-early" };
            let news = phrase!(id, cells = waiting);
            match floors_to_nearest(known) {
                0 => news,
                rise => phrase!(
                    if rise > 0 { "play-nearest.up" } else { "play-nearest.down" },
                    news = news,
                    floors = rise.unsigned_abs()
                ),
            }
        }
        None if known.must_recharge() => phrase!("play-battery.low"),
        None => phrase!(if player.bumped?.is_vertical() { "play-bump.floors" } else { "play-bump" }),
    })
}

impl Commentary<'_, '_> {
    /// A player who needs no advice is told the goal, or the author's `tip`. One who is home in a level has a banner
    /// instead.
    pub fn caption(&mut self, ui: &Ui, tip: Option<String>) -> Option<Caption> {
        let stage = &self.game.stage;
        let robot = stage.robots.focused()?;
        if stage.puzzle().is_some() {
            return self.in_puzzle(ui, robot, tip);
        }
        if let Some(game) = TwoPlayerGame::on(stage) {
            let verdict = match game {
                TwoPlayerGame::Race => verdict::of_two_players(stage),
                TwoPlayerGame::BuildAndWalk => TourResult::on(stage, &self.optimum)
                    .map(|result| result.for_builder_and_walker(self.strokes.has_built(), ui.language())),
            };
            let how = || match stage.robots.iter().find(|robot| robot.has_ended()) {
                Some(first) if game == TwoPlayerGame::Race => {
                    ui.say(&phrase!("two-race.waiting", number = first.colour + 1))
                }
                _ => ui.say(&phrase!(format!("{}.{}", game.id(), if ui.is_touched() { "how" } else { "keys" }))),
            };
            return Some(verdict.map_or_else(|| how().into(), |verdict| Caption::of_verdict(ui, &verdict)));
        }
        let has_verdict = self.without_verdict.is_empty();
        let outcome = TourResult::on(stage, &self.optimum).filter(|_| has_verdict);
        let race = if stage.robots.iter().any(|robot| robot.timeline.has_map()) {
            "race-title.with-map"
        } else if stage.robots.iter().any(|robot| robot.driver.entry() == Some(&BOUNCE)) {
            "race-title.with-vacuum"
        } else {
            "race-title.about"
        };
        Some(match (stage.adversary(), stage.level().zip(outcome)) {
            (Some(adversary), _) if robot.stepper.failure().is_none() || !stage.is_at_end() => {
                self.on_duel(ui, adversary, robot, outcome)
            }
            _ if robot.is_blind() => match advice(robot, self.game.helps(robot).hint) {
                Some(advice) => ui.say(&advice).into(),
                None => Caption {
                    is_quiet: robot.timeline.steps() > 0,
                    ..tip.unwrap_or_else(|| ui.text(player::goal(stage))).into()
                },
            },
            _ if robot.player.is_some() && has_verdict => return None,
            _ if stage.arrangement() == Arrangement::TwoRooms => return None,
            _ if stage.arrangement() != Arrangement::Alone => verdict::of_race(stage)
                .map_or_else(|| ui.text(race).into(), |verdict| Caption::of_verdict(ui, &verdict)),
            (_, Some((level, outcome))) => {
                Caption::of_verdict(ui, &outcome.in_level(level, robot.driver, ui.language()))
            }
            (_, None)
                if !has_verdict
                    && stage.is_at_end()
                    && let Some(steps) = robot.total() =>
            {
                ui.say(&phrase!("caption-home-in-lesson", steps = widgets::number(steps))).into()
            }
            (_, None) => self.held_reason(ui)?.into(),
        })
    }

    /// A puzzle that is over has a banner instead.
    fn in_puzzle(&self, ui: &Ui, robot: RobotRef<'_>, tip: Option<String>) -> Option<Caption> {
        let (arrow, rating) = (self.game.helps(robot).hint, self.ratings.single().ok());
        let (stage, known) = (&self.game.stage, robot.stepper.robot());
        // The whole plan is in sight, so a count of the cells that the robot has sensed would mislead.
        let is_home_early = robot.is_steered() && known.steps() > 0 && known.position() == known.home();
        let news =
            self.puzzle.hint().or(is_home_early.then(|| phrase!("puzzle-home-early"))).filter(|_| arrow.is_none());
        let is_judged = self.puzzle.solution().is_some_and(|solution| solution.is_ok());
        let goal = tip.filter(|_| is_judged).unwrap_or_else(|| ui.say(&self.puzzle.goal()));
        let advice = || arrow.map(|_| phrase!("puzzle-hint.arrow")).or_else(|| advice(robot, None));
        let news = news.or_else(|| advice().filter(|_| robot.is_steered())).or_else(|| self.puzzle.shortest_tour());
        match (news, self.puzzle.trap_result()) {
            (Some(news), _) => Some(ui.say(&news).into()),
            // Whoever steps through a trap's walk wants to know how its robot thinks.
            _ if self.game.blocks().is_some() && !stage.playhead.is_playing() && !stage.is_at_end() => {
                Some(ui.say(&reason(robot, stage.step()).plain()).into())
            }
            (None, Some([loss, best])) if loss < best || rating.is_none() => {
                let headline = Some(ui.say(&phrase!("trap-result", loss = loss)));
                let text = self.puzzle.last_block().map_or(goal, |why| ui.say(&why));
                Some(Caption {
                    headline,
                    text,
                    stars: Some(rating.map_or(0, |rating| rating.stars)),
                    ..Caption::default()
                })
            }
            _ => rating.is_none().then(|| Caption { is_quiet: robot.timeline.steps() > 0, ..goal.into() }),
        }
    }

    /// The robot's reason, held for long enough to be read.
    fn held_reason(&mut self, ui: &Ui) -> Option<String> {
        let robot = self.game.stage.robots.focused()?;
        let text = reason(robot, self.game.stage.step());
        let now = self.clock.now();
        let is_being_read =
            |held: &HeldCaption| self.game.stage.playhead.is_playing() && now - held.since < READING_SECONDS;
        self.held.take_if(|held| held.robot != robot.entity || held.text != text && !is_being_read(held));
        Some(ui.say(&self.held.get_or_insert(HeldCaption { robot: robot.entity, since: now, text }).text))
    }

    /// What a built-in adversary has just chosen, or how the duel has ended.
    fn on_duel(&self, ui: &Ui, adversary: &RoomAdversary, robot: RobotRef<'_>, outcome: Option<TourResult>) -> Caption {
        let Some(&RoomSource::Adversary { kind, size }) = self.game.stage.room_source() else {
            return Caption::default();
        };
        let least = kind.least_loss(size);
        if let Some(outcome) = outcome {
            let face = Some(if outcome.extra() > least { Mood::Gloating } else { Mood::Beaten });
            let stars = robot.player.map(|_| LossGoal::AtMost(least).stars(outcome.extra(), 0));
            let verdict = outcome.against_adversary(kind, least, ui.language());
            return Caption { stars, face, ..Caption::of_verdict(ui, &verdict) };
        }
        let latest = adversary.rulings(self.game.stage.step()).last();
        // A ruling at the start says better than any advice why the player is not done there.
        let is_news = latest.is_some_and(|&(step, _)| step > 0 && step == robot.timeline.steps());
        let hint = self.game.helps(robot).hint;
        let has_asked = robot.player.is_some_and(|player| hint.or(player.bumped).is_some());
        if let Some(advice) = advice(robot, hint).filter(|_| !robot.has_ended() && (has_asked || !is_news)) {
            return ui.say(&advice).into();
        }
        let is_fresh = latest.is_some_and(|&(step, _)| step > 0 && self.game.stage.step() < step + GLOATING_STEPS);
        let text = match latest {
            _ if robot.is_blind() && robot.timeline.steps() == 0 => ui.say(&phrase!("duel-challenge", least = least)),
            Some((_, why)) => ui.say(why),
            None => ui.text("duel-opening"),
        };
        Caption { face: Some(if is_fresh { Mood::Gloating } else { Mood::Watching }), ..text.into() }
    }
}
