//! What a visitor sees: large type, and targets for a finger.

use super::Activity;
use super::arcade::{self, Arcade};
use super::choices::{self, ChoiceButton, ChoiceButtons, VisitorChoice};
use super::sketch::Sketch;
use crate::app::panels::builders_caption::BuildersCaption;
use crate::app::panels::caption::Caption;
use crate::app::panels::results::Banner;
use crate::app::panels::stage::StagePanel;
use crate::app::prelude::*;
use crate::app::render::Drag;
use crate::app::render::view2d::mascot;
use crate::app::sim::{Arrangement, Stage};

const TOUCH_TARGET: f32 = 54.0;

pub fn show(
    InMut(ui): InMut<Ui>,
    offers: ChoiceButtons,
    sketch: Res<Sketch>,
    arcade: Res<Arcade>,
    banner: Banner,
    for_builder: BuildersCaption,
    mut panel: StagePanel,
    mut commands: Commands,
) {
    let activity = offers.activity();
    let mut buttons = ButtonPainter { focus: arcade.focus(&offers, &sketch, &panel.stage), commands: &mut commands };
    let frame = egui::Frame::new().inner_margin(egui::Margin::symmetric(18, 10));
    let bar = |panel: egui::Panel| panel.resizable(false).show_separator_line(false).frame(frame);
    bar(egui::Panel::top("exhibit top")).show(ui, |ui| header(ui, &panel.stage, activity, &mut buttons));
    bar(egui::Panel::bottom(egui::Id::new(("exhibit bottom", activity == Activity::Menu)))).show(ui, |ui| {
        enlarge(ui);
        if activity == Activity::Menu {
            return buttons.show_cards(ui, &offers.row(&sketch));
        }
        widgets::centred_row(ui, "exhibit", |ui| buttons.show_row(ui, &offers.row(&sketch)));
        // The hint is painted in the margin, so that the room does not move when it appears.
        if let Some(id) = arcade::advice(&arcade, activity, &panel.stage) {
            let colour = tint(ui.palette().series[1]);
            let text = ui.painter().layout(ui.text(id), theme::bold(14.0), colour, ui.available_width());
            let rect = Align2::CENTER_BOTTOM.anchor_size(ui.min_rect().center_top() - vec2(0.0, 7.0), text.size());
            screen_reader::describe_rect(ui, rect, text.text()).announced();
            ui.ctx().layer_painter(ui.layer_id()).galley(rect.min, text, colour);
        }
    });
    match activity {
        Activity::Sketch => {
            let is_whole = sketch.plan().grid.parts().len() <= 1;
            match (is_whole, arcade::advice(&arcade, activity, &panel.stage)) {
                (false, _) => Caption::from(ui.text("kiosk-sketch.apart")),
                (true, None) => Caption::from(ui.text("kiosk-sketch.how")),
                (true, Some(_)) => Caption::default(),
            }
            .show(ui);
            panel.panes.fill(ui, Drag::Paints);
        }
        Activity::Build => {
            for_builder.show(ui);
            panel.legend.show(ui);
            panel.panes.fill(ui, Drag::Paints);
        }
        _ => {
            banner.show(ui, |_| {});
            panel.show(ui);
        }
    }
}

fn enlarge(ui: &mut Ui) {
    let is_narrow = ui.available_width() < 700.0;
    let style = ui.style_mut();
    for text in [egui::TextStyle::Body, egui::TextStyle::Button] {
        style.text_styles.insert(text, theme::regular(if is_narrow { 14.0 } else { 19.0 }));
    }
    style.spacing.interact_size = Vec2::splat(TOUCH_TARGET);
    style.spacing.button_padding = vec2(if is_narrow { 9.0 } else { 22.0 }, 10.0);
    style.spacing.item_spacing = Vec2::splat(if is_narrow { 6.0 } else { 12.0 });
}

fn headline(ui: &Ui, stage: &Stage, activity: Activity) -> (String, String) {
    let tally = stage.robots.focused().map_or_else(String::new, |robot| {
        let step = stage.step().min(robot.timeline.steps());
        ui.say(&phrase!("kiosk-tally", steps = step, repeats = robot.timeline.repeats(step)))
    });
    match activity {
        Activity::Attract | Activity::Menu => {
            let question = match (stage.adversary(), stage.arrangement()) {
                (Some(_), _) => "kiosk-question.duel",
                (None, Arrangement::Alone) => "kiosk-question",
                (None, _) => "kiosk-question.race",
            };
            (ui.text(question), ui.text("kiosk-question.about"))
        }
        Activity::Game(_) => (ui.text("kiosk-game"), tally),
        Activity::Sketch => (ui.text("kiosk-sketch"), ui.text("kiosk-sketch.about")),
        Activity::SketchTour => (ui.text("kiosk-sketch.tour"), tally),
        Activity::Duel(_) => (ui.text("kiosk-duel"), tally),
        Activity::Build => (ui.text("kiosk-build"), tally),
    }
}

fn header(ui: &mut Ui, stage: &Stage, activity: Activity, buttons: &mut ButtonPainter<'_, '_, '_>) {
    let (title, subtitle) = headline(ui, stage, activity);
    let is_narrow = ui.available_width() < 700.0;
    ui.allocate_ui_with_layout(vec2(ui.available_width(), TOUCH_TARGET), Layout::right_to_left(Align::Min), |ui| {
        for choice in choices::languages().into_iter().rev() {
            let VisitorChoice::Language(language) = choice else { continue };
            let label = RichText::new(language.to_uppercase()).font(theme::bold(17.0));
            let button =
                ui.add_sized(Vec2::splat(TOUCH_TARGET), egui::Button::selectable(language == ui.language(), label));
            buttons.respond(ui, &button, choice);
        }
        ui.with_layout(Layout::left_to_right(Align::Min), |ui| {
            if !is_narrow {
                mascot::show_logo(ui, TOUCH_TARGET + 6.0, TOUCH_TARGET);
                ui.add_space(8.0);
            }
            ui.vertical(|ui| {
                ui.spacing_mut().item_spacing.y = 2.0;
                let (title_size, subtitle_size) = if is_narrow { (17.0, 12.5) } else { (26.0, 16.0) };
                let title = RichText::new(title).font(theme::bold(title_size));
                ui.add(egui::Label::new(title).wrap()).heading().announced();
                ui.add(egui::Label::new(RichText::new(subtitle).size(subtitle_size).weak()).wrap());
            });
        });
    });
}

struct ButtonPainter<'a, 'w, 's> {
    /// The button that the arcade panel has selected.
    focus: Option<VisitorChoice>,
    commands: &'a mut Commands<'w, 's>,
}

impl ButtonPainter<'_, '_, '_> {
    fn respond(&mut self, ui: &Ui, button: &Response, choice: VisitorChoice) {
        if self.focus == Some(choice) {
            button.clone().announced();
            let stroke = Stroke::new(4.0, tint(ui.palette().series[1]));
            let painter = ui.ctx().layer_painter(ui.layer_id());
            painter.rect_stroke(button.rect, theme::RADIUS, stroke, egui::StrokeKind::Outside);
        }
        if button.clicked() {
            choice.perform(self.commands);
        }
    }

    fn show_row(&mut self, ui: &mut Ui, offers: &[ChoiceButton]) {
        let shows_icons_only = ui.ctx().content_rect().width() < 480.0 && offers.iter().any(|offer| offer.is_primary);
        for offer in offers {
            let label = format!("{}  {}", offer.sign, ui.say(&offer.label));
            let button = match offer.is_primary {
                true => ui.primary(label),
                false if shows_icons_only => ui.button(offer.sign).named(&label),
                false => ui.button(label),
            };
            self.respond(ui, &button, offer.choice);
        }
    }

    fn show_cards(&mut self, ui: &mut Ui, offers: &[ChoiceButton]) {
        let count = if ui.available_width() < 700.0 { 1 } else { offers.len() };
        ui.columns(count, |columns| {
            for (index, offer) in offers.iter().enumerate() {
                let ui = &mut columns[index % count];
                let card = ui.card(true, |ui| {
                    ui.set_min_height(if count == 1 { TOUCH_TARGET - 14.0 } else { 124.0 });
                    ui.vertical_centered(|ui| {
                        if count > 1 {
                            ui.add_space(4.0);
                            ui.label(RichText::new(offer.sign).size(38.0).color(tint(ui.palette().accent)));
                        }
                        ui.add(egui::Label::new(RichText::new(ui.say(&offer.label)).font(theme::bold(18.0))).wrap());
                        let about = ui.say(&phrase!(format!("{}.about", offer.label.id())));
                        ui.add(egui::Label::new(RichText::new(about).size(13.5).weak()).wrap());
                    });
                });
                self.respond(ui, &card, offer.choice);
            }
        });
    }
}
