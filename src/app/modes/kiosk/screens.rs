//! What a visitor sees: large type, and targets for a finger.

use super::sketch::{ClearSketch, Sketch};
use super::{Activity, Exhibit};
use crate::adversaries::Kind;
use crate::app::panels::caption;
use crate::app::panels::results::Banner;
use crate::app::panels::stage::StagePanel;
use crate::app::prelude::*;
use crate::app::render::Drag;
use crate::app::render::view2d::mascot;
use crate::app::sim::Stage;
use crate::app::ui::settings::Overrides;
use crate::i18n;

const TARGET: f32 = 54.0;

pub fn show(
    InMut(ui): InMut<Ui>,
    exhibit: Res<Exhibit>,
    sketch: Res<Sketch>,
    banner: Banner,
    mut panel: StagePanel,
    mut overrides: ResMut<Overrides>,
    mut commands: Commands,
) {
    let activity = exhibit.activity;
    let frame = egui::Frame::new().inner_margin(egui::Margin::symmetric(18, 10));
    let bar = |panel: egui::Panel| panel.resizable(false).show_separator_line(false).frame(frame);
    bar(egui::Panel::top("exhibit top")).show(ui, |ui| header(ui, &panel.stage, activity, &mut overrides));
    bar(egui::Panel::bottom(egui::Id::new(("exhibit bottom", activity == Activity::Menu)))).show(ui, |ui| {
        enlarge(ui);
        if activity == Activity::Menu {
            menu(ui, &mut commands);
        } else {
            widgets::centred_row(ui, "exhibit", |ui| buttons(ui, activity, &panel.stage, &sketch, &mut commands));
        }
    });
    if activity == Activity::Sketch {
        let is_whole = sketch.plan().grid.parts().len() <= 1;
        caption::show(ui, &ui.text(if is_whole { "kiosk-sketch.how" } else { "kiosk-sketch.apart" }));
        panel.panes.fill(ui, Drag::Paints);
    } else {
        banner.show(ui, |_| {});
        panel.show(ui);
    }
}

fn enlarge(ui: &mut Ui) {
    let is_narrow = ui.available_width() < 700.0;
    let style = ui.style_mut();
    for text in [egui::TextStyle::Body, egui::TextStyle::Button] {
        style.text_styles.insert(text, theme::regular(if is_narrow { 14.0 } else { 19.0 }));
    }
    style.spacing.interact_size = Vec2::splat(TARGET);
    style.spacing.button_padding = vec2(if is_narrow { 9.0 } else { 22.0 }, 10.0);
    style.spacing.item_spacing = Vec2::splat(if is_narrow { 6.0 } else { 12.0 });
}

fn headline(ui: &Ui, stage: &Stage, activity: Activity) -> (String, String) {
    let step = stage.step();
    let tally =
        stage.robots.lead().map(|robot| phrase!("kiosk-tally", steps = step, repeats = robot.timeline.repeats(step)));
    let tally = tally.map(|tally| ui.say(&tally)).unwrap_or_default();
    match activity {
        Activity::Attract | Activity::Menu => {
            let question = match (stage.contest(), stage.robots.count()) {
                (Some(_), _) => "kiosk-question.duel",
                (None, 1) => "kiosk-question",
                (None, _) => "kiosk-question.race",
            };
            (ui.text(question), ui.text("kiosk-question.about"))
        }
        Activity::Game(_) => (ui.text("kiosk-game"), tally),
        Activity::Sketch => (ui.text("kiosk-sketch"), ui.text("kiosk-sketch.about")),
        Activity::SketchTour => (ui.text("kiosk-sketch.tour"), tally),
        Activity::Duel(_) => (ui.text("kiosk-duel"), tally),
    }
}

fn header(ui: &mut Ui, stage: &Stage, activity: Activity, overrides: &mut Overrides) {
    let (title, subtitle) = headline(ui, stage, activity);
    let is_narrow = ui.available_width() < 700.0;
    ui.allocate_ui_with_layout(vec2(ui.available_width(), TARGET), Layout::right_to_left(Align::Min), |ui| {
        for language in i18n::languages() {
            let label = RichText::new(language.to_uppercase()).font(theme::bold(17.0));
            if ui.add_sized(Vec2::splat(TARGET), egui::Button::selectable(language == ui.language(), label)).clicked() {
                overrides.language = Some(language);
            }
        }
        ui.with_layout(Layout::left_to_right(Align::Min), |ui| {
            if !is_narrow {
                mascot::show_logo(ui, TARGET + 6.0, TARGET);
                ui.add_space(8.0);
            }
            ui.vertical(|ui| {
                ui.spacing_mut().item_spacing.y = 2.0;
                ui.add(
                    egui::Label::new(RichText::new(title).font(theme::bold(if is_narrow { 17.0 } else { 26.0 })))
                        .wrap(),
                );
                ui.add(
                    egui::Label::new(RichText::new(subtitle).size(if is_narrow { 12.5 } else { 16.0 }).weak()).wrap(),
                );
            });
        });
    });
}

fn menu(ui: &mut Ui, commands: &mut Commands) {
    let offers = [
        (Activity::Game(0), icon::GAME_CONTROLLER, "kiosk-game"),
        (Activity::Sketch, icon::PAINT_BRUSH, "kiosk-sketch"),
        (Activity::Duel(Kind::Blocks), icon::SWORD, "kiosk-duel"),
    ];
    let count = if ui.available_width() < 700.0 { 1 } else { offers.len() };
    ui.columns(count, |columns| {
        for (index, (activity, sign, id)) in offers.into_iter().enumerate() {
            let card = columns[index % count].card(true, |ui| {
                ui.set_min_height(if count == 1 { TARGET } else { 128.0 });
                ui.vertical_centered(|ui| {
                    if count > 1 {
                        ui.add_space(4.0);
                        ui.label(RichText::new(sign).size(40.0).color(tint(ui.palette().accent)));
                    }
                    ui.label(RichText::new(ui.text(id)).font(theme::bold(21.0)));
                    ui.add(
                        egui::Label::new(RichText::new(ui.say(&phrase!(format!("{id}.about")))).size(14.5).weak())
                            .wrap(),
                    );
                });
            });
            if card.clicked() {
                commands.trigger(activity);
            }
        }
    });
}

fn buttons(ui: &mut Ui, activity: Activity, stage: &Stage, sketch: &Sketch, commands: &mut Commands) {
    let label = |ui: &Ui, sign: &str, text: Phrase| format!("{sign}  {}", ui.say(&text));
    if activity == Activity::Attract {
        if ui.primary(label(ui, icon::HAND_TAP, phrase!("kiosk-touch"))).clicked() {
            commands.trigger(Activity::Menu);
        }
        return;
    }
    if ui.button(label(ui, icon::HOUSE, phrase!("kiosk-menu"))).clicked() {
        commands.trigger(Activity::Menu);
    }
    let is_walking = stage.robots.steered().is_some();
    let actions: &[Action] = match activity {
        _ if is_walking => &[Action::TakeBack, Action::Hint],
        Activity::Game(_) | Activity::Duel(_) => &[Action::Restart],
        _ => &[],
    };
    for action in actions {
        if ui.button(label(ui, action.spec().icon, action.label())).clicked() {
            action.perform(commands);
        }
    }
    if activity == Activity::Sketch && ui.button(label(ui, icon::ERASER, phrase!("kiosk-clear"))).clicked() {
        commands.trigger(ClearSketch);
    }
    let onward = match activity {
        _ if is_walking => None,
        Activity::Game(game) => Some((Activity::Game(game + 1), icon::ARROW_RIGHT, Action::NextLevel.label())),
        Activity::Duel(kind) => {
            let other = Kind::ALL.into_iter().find(|&other| other != kind).unwrap_or(kind);
            Some((Activity::Duel(other), icon::SWORD, phrase!("kiosk-other-adversary")))
        }
        Activity::Sketch => Some((Activity::SketchTour, icon::PLAY, phrase!("kiosk-send"))),
        _ => Some((Activity::Sketch, icon::PAINT_BRUSH, phrase!("kiosk-redraw"))),
    };
    if let Some((next, sign, text)) = onward {
        let is_possible = next != Activity::SketchTour || sketch.plan().grid.free_count() > 0;
        if ui.add_enabled_ui(is_possible, |ui| ui.primary(label(ui, sign, text))).inner.clicked() {
            commands.trigger(next);
        }
    }
}
