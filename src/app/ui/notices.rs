//! Short messages over the stage. News fades; a problem stays until it is dismissed, or the user moves on.

use bevy::prelude::{App, Commands, Event, On, ResMut, Resource};
use bevy_egui::egui::{self, Align2, Rect, RichText, Stroke, Ui, vec2};

use super::events::Dismiss;
use super::icon;
use super::screen_reader::Spoken;
use super::theme::{Themed, tint};
use super::widgets;
use crate::app::platform::JobFailed;
use crate::app::platform::store::StoreProblem;
use crate::app::schedule::StayAwake;
use crate::i18n::{Phrase, excerpt, phrase};

const NEWS_SECONDS: f64 = 6.0;
const MOST_AT_ONCE: usize = 3;
/// A notice that is younger than this when the room or the mode changes is about that change.
const FRESH_SECONDS: f64 = 2.0;
/// The height of the row at the top of a stage, which has its title or its tabs.
const TITLE_ROW: f32 = 52.0;

pub struct Notice {
    pub text: Phrase,
    pub is_problem: bool,
    /// Whether it is about stored work, and so concerns every room and mode.
    is_lasting: bool,
    /// When it was first shown.
    since: Option<f64>,
}

#[derive(Resource, Default)]
pub struct Notices(pub Vec<Notice>);

impl Notices {
    /// Drops those that are about a room or a mode which the user has left.
    pub fn move_on(&mut self, now: f64) {
        self.0.retain(|notice| notice.is_lasting || notice.since.is_none_or(|since| now - since < FRESH_SECONDS));
    }
}

#[derive(Event)]
struct PostNotice {
    text: Phrase,
    is_problem: bool,
    is_lasting: bool,
}

pub trait Notify {
    fn tell(&mut self, news: Phrase);
    fn warn(&mut self, problem: Phrase);

    /// Shows an error as a warning, or returns the value.
    fn or_warn<T>(&mut self, outcome: Result<T, Phrase>) -> Option<T> {
        outcome.map_err(|problem| self.warn(problem)).ok()
    }
}

impl Notify for Commands<'_, '_> {
    fn tell(&mut self, text: Phrase) {
        self.trigger(PostNotice { text, is_problem: false, is_lasting: false });
    }

    fn warn(&mut self, text: Phrase) {
        self.trigger(PostNotice { text, is_problem: true, is_lasting: false });
    }
}

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Notices>().add_observer(post).add_observer(dismiss_all).add_observer(report_failed_job);
    app.add_observer(|problem: On<StoreProblem>, mut commands: Commands| {
        commands.trigger(PostNotice { text: problem.0.clone(), is_problem: true, is_lasting: true });
    });
}

fn post(posted: On<PostNotice>, mut notices: ResMut<Notices>, mut commands: Commands) {
    let notices = &mut notices.0;
    notices.retain(|notice| notice.text != posted.text);
    notices.push(Notice {
        text: posted.text.clone(),
        is_problem: posted.is_problem,
        is_lasting: posted.is_lasting,
        since: None,
    });
    notices.drain(..notices.len().saturating_sub(MOST_AT_ONCE));
    commands.stay_awake();
}

fn dismiss_all(_: On<Dismiss>, mut notices: ResMut<Notices>) {
    notices.0.clear();
}

fn report_failed_job(failed: On<JobFailed>, mut commands: Commands) {
    commands.warn(phrase!("job-failed", cause = excerpt(&failed.0)));
}

/// While a dialog is open they lie on the top bar, which is out of use then.
pub fn show(ctx: &egui::Context, Notices(notices): &mut Notices, stage: Rect, has_dialog: bool, now: f64) {
    notices.retain_mut(|notice| now - *notice.since.get_or_insert(now) < NEWS_SECONDS || notice.is_problem);
    if notices.is_empty() {
        return;
    }
    if notices.iter().any(|notice| !notice.is_problem) {
        ctx.request_repaint();
    }
    let place = if has_dialog {
        ctx.content_rect().left_top() + vec2(8.0, 2.0)
    } else {
        stage.left_top() + vec2(8.0, TITLE_ROW)
    };
    egui::Area::new("notices".into()).order(egui::Order::Tooltip).pivot(Align2::LEFT_TOP).fixed_pos(place).show(
        ctx,
        |ui| {
            let width = (stage.width() * 0.55).clamp(300.0, 460.0).min(stage.width() - 40.0);
            notices.retain(|notice| {
                let (mark, colour) = if notice.is_problem {
                    (icon::WARNING, ui.palette().warning)
                } else {
                    (icon::INFO, ui.palette().accent)
                };
                let frame = egui::Frame::popup(ui.style()).stroke(Stroke::new(1.0, tint(colour)));
                let row = |ui: &mut Ui| {
                    ui.set_width(width);
                    ui.label(RichText::new(mark).size(18.0).color(tint(colour)));
                    ui.vertical(|ui| {
                        ui.set_width(width - 66.0);
                        ui.add(egui::Label::new(widgets::sentence(&ui.say(&notice.text))).wrap()).announced();
                    });
                    !ui.add(egui::Button::new(icon::X).frame(false)).tip(ui.text("close")).clicked()
                };
                let shown = frame.show(ui, |ui| ui.horizontal_top(row).inner);
                // A click anywhere on a notice dismisses it, since it may have been meant for what the notice covers.
                shown.inner && !(shown.response.contains_pointer() && ui.input(|input| input.pointer.primary_clicked()))
            });
        },
    );
}
