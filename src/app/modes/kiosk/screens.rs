//! What a visitor sees: large type, and targets for a finger.

use bevy_egui::egui::{TextureHandle, TextureOptions};

use super::arcade::{self, Arcade};
use super::choices::{ChoiceButton, ChoiceButtons, VisitorChoice};
use super::config::OwnWords;
use super::finger::FingerLesson;
use super::result::Results;
use super::sketch::Sketch;
use super::tiles::{self, TileChoice, VisitorsProgram};
use super::{Activity, ExhibitConfig};
use crate::app::panels::builders_caption::BuildersCaption;
use crate::app::panels::caption::Caption;
use crate::app::panels::pictogram;
use crate::app::panels::program::{colour_of, paint_tile};
use crate::app::panels::puzzle_banner::PuzzleBanner;
use crate::app::panels::results::Banner;
use crate::app::panels::stage::StagePanel;
use crate::app::prelude::*;
use crate::app::render::Drag;
use crate::app::render::view2d::mascot;
use crate::app::sim::{Arrangement, Stage};
use crate::scripts::tiles::{Tile, Way};

const TOUCH_TARGET: f32 = 54.0;
const SMALLEST_TARGET: f32 = 46.0;
/// The line over the buttons that tells how the arrows work. Its space is kept free, so that the room does not move.
const ADVICE_HEIGHT: f32 = 14.0;
const NARROW: f32 = 700.0;

#[derive(SystemParam)]
pub struct Endings<'w, 's> {
    results: Results<'w, 's>,
    banner: Banner<'w, 's>,
    puzzle: PuzzleBanner<'w, 's>,
    for_builder: BuildersCaption<'w, 's>,
}

pub fn show(
    InMut(ui): InMut<Ui>,
    offers: ChoiceButtons,
    sketch: Res<Sketch>,
    arcade: Res<Arcade>,
    endings: Endings,
    lesson: FingerLesson,
    mut program: ResMut<VisitorsProgram>,
    mut panel: StagePanel,
    mut logo: Local<Option<TextureHandle>>,
    mut commands: Commands,
) {
    let activity = offers.activity();
    if offers.config.is_changed() {
        let picture = offers.config.loaded.logo.clone();
        *logo = picture.map(|picture| ui.ctx().load_texture("logo", picture, TextureOptions::LINEAR));
    }
    let focus = arcade.focus(&offers, &sketch, &panel.stage);
    let mut buttons = ButtonPainter { focus, primary: None, commands: &mut commands };
    let frame = egui::Frame::new().fill(tint(ui.palette().panel)).inner_margin(egui::Margin::symmetric(18, 8));
    let bar = |panel: egui::Panel| panel.resizable(false).show_separator_line(false).frame(frame);
    bar(egui::Panel::top("exhibit top")).show(ui, |ui| header(ui, &panel.stage, &offers, logo.as_ref(), &mut buttons));
    let is_new = activity == Activity::Program(0) && !program.is_changed;
    // The finger shows a newcomer a tile before the button that starts the robot, and so it does after a failed run.
    let taught = if is_new { Some(TileChoice::Add(Way::South)) } else { tiles::remedy(&panel.stage) };
    let advice = arcade::advice(&arcade, activity, &sketch, &panel.stage);
    bar(egui::Panel::bottom(egui::Id::new(("exhibit bottom", activity == Activity::Menu)))).show(ui, |ui| {
        enlarge(ui);
        if activity == Activity::Menu {
            return buttons.show_cards(ui, &offers.row(&sketch));
        }
        let (_, line) =
            ui.allocate_space(vec2(ui.available_width(), ADVICE_HEIGHT - ui.spacing().item_spacing.y / 2.0));
        if let Some(id) = advice {
            let colour = tint(ui.palette().series[1]);
            let text = widgets::one_line(ui, ui.text(id), theme::bold(14.0), colour, line.width());
            let rect = Align2::CENTER_CENTER.anchor_size(line.center() + vec2(0.0, 2.0), text.size());
            screen_reader::describe_rect(ui, rect, text.text()).announced();
            ui.painter().galley(rect.min, text, colour);
        }
        let is_tile = |it: &ChoiceButton| matches!(it.choice, VisitorChoice::Tile(_)) && !it.is_primary;
        let (tiles, others): (Vec<_>, Vec<_>) = offers.row(&sketch).into_iter().partition(is_tile);
        let mut taught_tile = None;
        if !tiles.is_empty() {
            widgets::centred_row(ui, "tiles", |ui| taught_tile = buttons.show_tiles(ui, &tiles, taught));
        }
        widgets::centred_row(ui, "exhibit", |ui| buttons.show_row(ui, &others));
        buttons.primary = taught_tile.or(buttons.primary);
    });
    match activity {
        Activity::About => show_about(ui, &offers.config),
        Activity::Menu if let Some(card) = offers.way_back() => {
            let space = ui.available_rect_before_wrap();
            let height = (space.height() - 24.0).min(260.0);
            let rect = Rect::from_center_size(space.center(), vec2(1.2 * height, height));
            buttons.show_card(ui, rect, &card);
            let (corner, palette) = (rect.right_bottom() - Vec2::splat(16.0), ui.palette());
            ui.painter().circle_filled(corner, 26.0, tint(palette.accent));
            ui.painter().text(corner, Align2::CENTER_CENTER, card.sign, theme::regular(26.0), tint(palette.on_accent));
        }
        Activity::Sketch => {
            match (sketch.plan().grid.parts().len() <= 1, advice) {
                (false, _) => Caption::from(ui.text("kiosk-sketch.apart")),
                (true, None) => Caption::for_adversary(ui.text("kiosk-sketch.how")),
                (true, Some(_)) => Caption::default(),
            }
            .show(ui);
            panel.panes.fill(ui, Drag::Paints);
        }
        Activity::Program(_) => {
            program.show(ui, &panel.stage);
            endings.results.get().iter().for_each(|result| result.show(ui));
            panel.show_rooms(ui);
        }
        _ => show_stage(ui, activity, &endings, &mut panel),
    }
    buttons.primary.into_iter().for_each(|button| lesson.press(ui, button, is_new));
}

fn show_stage(ui: &mut Ui, activity: Activity, endings: &Endings, panel: &mut StagePanel) {
    let result = endings.results.get().filter(|_| !endings.puzzle.is_waiting());
    match &result {
        Some(result) if result.has_banner() => {
            endings.banner.show_large(ui);
            result.paint_face(ui, ui.available_rect_before_wrap().center_bottom() + vec2(-145.0, 34.0));
        }
        // Its face and stars stand in for the caption's own.
        Some(result) if matches!(activity, Activity::Duel(_)) => result.show(ui),
        _ => {
            if activity == Activity::Build {
                endings.for_builder.show(ui);
            } else {
                panel.show_words(ui, None, 0.0);
            }
            result.iter().for_each(|result| result.show(ui));
        }
    }
    if activity == Activity::Build {
        panel.panes.fill(ui, Drag::Paints);
    } else {
        panel.show_rooms(ui);
    }
}

fn show_about(ui: &mut Ui, config: &ExhibitConfig) {
    let aside = ((ui.available_width() - 760.0) / 2.0).max(18.0);
    let place = ui.available_rect_before_wrap().shrink2(vec2(aside, 24.0));
    let text =
        RichText::new(config.about.say(ui.language()).unwrap_or_default()).size(if aside > 18.0 { 20.0 } else { 15.0 });
    ui.scope_builder(egui::UiBuilder::new().max_rect(place), |ui| {
        egui::ScrollArea::vertical().show(ui, |ui| ui.add(egui::Label::new(text).wrap()).announced());
    });
}

fn enlarge(ui: &mut Ui) {
    let is_narrow = ui.available_width() < NARROW;
    let style = ui.style_mut();
    for text in [egui::TextStyle::Body, egui::TextStyle::Button] {
        style.text_styles.insert(text, theme::regular(if is_narrow { 14.0 } else { 19.0 }));
    }
    style.spacing.interact_size = Vec2::splat(TOUCH_TARGET);
    style.spacing.button_padding = vec2(if is_narrow { 9.0 } else { 22.0 }, 10.0);
    style.spacing.item_spacing = Vec2::splat(if is_narrow { 6.0 } else { 12.0 });
}

fn headline(ui: &Ui, stage: &Stage, activity: Activity, config: &ExhibitConfig) -> (String, String) {
    let tally = stage.robots.focused().map_or_else(String::new, |robot| {
        // After a miss, the board runs back, but the tally is still that of the whole tour.
        let step = robot.total().filter(|_| robot.player.is_some()).unwrap_or(stage.step().min(robot.timeline.steps()));
        ui.say(&phrase!("kiosk-tally", steps = step, repeats = robot.timeline.repeats(step)))
    });
    let question = match (stage.adversary(), stage.arrangement()) {
        (Some(_), _) => "kiosk-question.duel",
        (None, arrangement) if arrangement == Arrangement::Alone || stage.has_two_players() => "kiosk-question",
        (None, _) => "kiosk-question.race",
    };
    match (activity, activity.offer()) {
        (_, None) => {
            let own = |words: &OwnWords| words.say(ui.language()).map(String::from);
            let welcome = own(&config.welcome).unwrap_or_else(|| ui.text("kiosk-question.about"));
            (own(&config.title).unwrap_or_else(|| ui.text(question)), welcome)
        }
        (Activity::Sketch, _) => (ui.text("kiosk-sketch"), ui.text("kiosk-sketch.about")),
        (Activity::SketchTour, _) => (ui.text("kiosk-sketch.tour"), tally),
        (Activity::SketchWalk, _) => (ui.text("kiosk-game"), tally),
        (Activity::ForTwo(game), _) => (ui.text(game.id()), ui.say(&phrase!(format!("{}.about", game.id())))),
        (Activity::Program(_), _) => (ui.text("kiosk-program"), ui.text("kiosk-program.about")),
        (_, Some(offer)) => (ui.say(&offer.name()), tally),
    }
}

fn header(
    ui: &mut Ui,
    stage: &Stage,
    offers: &ChoiceButtons,
    logo: Option<&TextureHandle>,
    buttons: &mut ButtonPainter<'_, '_, '_>,
) {
    let (title, subtitle) = headline(ui, stage, offers.activity(), &offers.config);
    let is_narrow = ui.available_width() < NARROW;
    let side = if is_narrow { SMALLEST_TARGET } else { TOUCH_TARGET };
    let subtitle = egui::Label::new(RichText::new(subtitle).size(if is_narrow { 12.5 } else { 16.0 }).weak()).wrap();
    // On a phone the buttons leave it too little width, and it goes below them.
    let (beside, below) = if is_narrow { (None, Some(subtitle)) } else { (Some(subtitle), None) };
    ui.allocate_ui_with_layout(vec2(ui.available_width(), side), Layout::right_to_left(Align::Min), |ui| {
        if is_narrow {
            ui.spacing_mut().item_spacing.x = 2.0;
        }
        for choice in offers.corner().into_iter().rev() {
            let button = if let VisitorChoice::Language(language) = choice {
                let label = RichText::new(language.to_uppercase()).font(theme::bold(17.0));
                ui.add_sized(Vec2::splat(side), egui::Button::selectable(language == ui.language(), label))
            } else {
                let sign = egui::Button::selectable(false, RichText::new(icon::INFO).size(26.0));
                ui.add_sized(Vec2::splat(side), sign).named(&ui.text("kiosk-about"))
            };
            buttons.respond(ui, &button, choice);
        }
        ui.with_layout(Layout::left_to_right(Align::Min), |ui| {
            if let Some(logo) = logo {
                let most = vec2(if is_narrow { 48.0 } else { 200.0 }, TOUCH_TARGET + 4.0);
                let (_, rect) = ui.allocate_space(logo.size_vec2() * (most / logo.size_vec2()).min_elem());
                ui.painter().image(logo.id(), rect, Rect::from_min_max(Pos2::ZERO, pos2(1.0, 1.0)), Color32::WHITE);
                ui.add_space(8.0);
            } else if !is_narrow {
                mascot::show_logo(ui, TOUCH_TARGET + 6.0, TOUCH_TARGET);
                ui.add_space(8.0);
            }
            ui.vertical(|ui| {
                ui.spacing_mut().item_spacing.y = 2.0;
                let title = RichText::new(title).font(theme::bold(if is_narrow { 17.0 } else { 26.0 }));
                ui.add(egui::Label::new(title).wrap()).heading().announced();
                beside.into_iter().for_each(|subtitle| _ = ui.add(subtitle));
            });
        });
    });
    below.into_iter().for_each(|subtitle| _ = ui.add(subtitle));
}

struct ButtonPainter<'a, 'w, 's> {
    /// The button that the arcade panel has selected.
    focus: Option<VisitorChoice>,
    /// Where the button that leads on is, once it is drawn.
    primary: Option<Rect>,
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
        let shows_icons_only = ui.ctx().content_rect().width() < 250.0 * offers.len() as f32 - 220.0
            && (offers.len() > 3 || offers.iter().any(|offer| offer.is_primary));
        for offer in offers {
            let label = format!("{}  {}", offer.sign, ui.say(&offer.label));
            let button = match offer.is_primary {
                true => ui.primary(label),
                false if shows_icons_only => {
                    ui.add(egui::Button::new(offer.sign).min_size(Vec2::splat(SMALLEST_TARGET))).named(&label)
                }
                false => ui.button(label),
            };
            self.primary = offer.is_primary.then_some(button.rect).or(self.primary);
            self.respond(ui, &button, offer.choice);
        }
    }

    /// Returns the place of the `taught` one.
    fn show_tiles(&mut self, ui: &mut Ui, offers: &[ChoiceButton], taught: Option<TileChoice>) -> Option<Rect> {
        let mut place = None;
        for offer in offers {
            let button = egui::Button::new(RichText::new(offer.sign).size(26.0));
            let button = ui.add_sized(Vec2::splat(TOUCH_TARGET), button).named(&ui.say(&offer.label));
            if let VisitorChoice::Tile(TileChoice::Add(way)) = offer.choice {
                paint_tile(ui.painter(), button.rect, Tile::Step(way), colour_of(Tile::Step(way)));
            }
            if taught.map(VisitorChoice::Tile) == Some(offer.choice) {
                // The finger's tip lies left of the corner that it is given.
                place = Some(button.rect.translate(vec2(-10.0, -6.0)));
            }
            self.respond(ui, &button, offer.choice);
        }
        place
    }

    fn show_cards(&mut self, ui: &mut Ui, offers: &[ChoiceButton]) {
        let in_a_row = ((ui.available_width() / 110.0) as usize).clamp(1, offers.len());
        let width = (ui.available_width() / in_a_row as f32).min(260.0);
        let size = vec2(width - 6.0, (width * 0.7).min(150.0) + 46.0);
        // The rows are about equally long, so that no card is left alone in the last.
        let rows = offers.len().div_ceil(in_a_row);
        for row in offers.chunks(offers.len().div_ceil(rows)) {
            let (_, space) = ui.allocate_space(vec2(ui.available_width(), size.y));
            for (index, offer) in row.iter().enumerate() {
                let centre = space.center() + vec2((index as f32 - (row.len() - 1) as f32 / 2.0) * width, 0.0);
                self.show_card(ui, Rect::from_center_size(centre, size), offer);
            }
        }
    }

    fn show_card(&mut self, ui: &Ui, rect: Rect, offer: &ChoiceButton) {
        let VisitorChoice::Begin(activity) = offer.choice else { return };
        let (name, about) = (ui.say(&offer.label), ui.say(&phrase!(format!("{}.about", offer.label.id()))));
        let card = ui
            .interact(rect, ui.id().with(offer.label.id()), Sense::click())
            .button(&format!("{name}. {about}"), false);
        ui.painter().rect_filled(rect, theme::RADIUS, widgets::card_fill(ui, &card, true));
        activity.offer().into_iter().for_each(|offer| {
            pictogram::paint(ui, rect.with_max_y(rect.bottom() - 38.0).shrink(9.0), offer.picture(), true);
        });
        let font = theme::bold(if rect.width() < 150.0 { 13.0 } else { 16.0 });
        let mut name = egui::text::LayoutJob::simple(name, font, tint(ui.palette().text), rect.width() - 8.0);
        name.halign = Align::Center;
        let name = ui.painter().layout_job(name);
        ui.painter().galley(rect.center_bottom() - vec2(0.0, 23.0 + name.size().y / 2.0), name, Color32::WHITE);
        self.respond(ui, &card, offer.choice);
    }
}
