//! The rules. Each topic is told once, on a card over the first room that needs it, and all of them on demand.

use super::{BestScore, MODE};
use crate::app::game::two_players::TwoPlayerGame;
use crate::app::game::{GameOnStage, SavedProgress};
use crate::app::panels::player;
use crate::app::panels::puzzle_words::PuzzleWords;
use crate::app::panels::results::paint_stars;
use crate::app::prelude::*;
use crate::app::sim::{Driver, LoadedLevel, Origin, Stage};
use crate::challenge::FREE_HELPS;
use crate::puzzle::{PuzzleKind, Solved};

pub(super) fn plugin(app: &mut App) {
    let open = |_: On<events::OpenRules>, mut commands: Commands| {
        commands.open_dialog(Dialog::new(Action::Rules.label(), 420.0), show_all);
    };
    app.add_observer(open.run_if(in_state(MODE)));
}

/// The names under which the progress notes what was told: the kind of a puzzle, the lattice or a trap's
/// strategy, and the battery.
pub fn topics(level: &LoadedLevel) -> impl Iterator<Item = &'static str> + use<> {
    let kind = level.level.puzzle;
    let walking = match kind {
        Some(PuzzleKind::Trap { strategy, .. }) => strategy.id,
        _ => level.facts.room.lattice().name(),
    };
    [kind.map(|kind| kind.family().id()), Some(walking), level.battery().map(|_| "battery")].into_iter().flatten()
}

fn sentences_on(topic: &str, level: &LoadedLevel, ui: &Ui) -> String {
    let how = || ui.say(&phrase!(format!("play-how.{topic}")));
    match level.level.puzzle.map(|kind| kind.family().id()) {
        Some(kind) if kind == topic => ui.say(&phrase!(format!("puzzle-kind-{kind}.rules"))),
        _ if topic == "battery" => how(),
        _ if let Some(PuzzleKind::Trap { strategy, .. }) = level.level.puzzle => {
            ui.say(&phrase!("trap-robot", name = strategy.name(), about = Driver::Strategy(strategy).about()).plain())
        }
        _ if ui.is_touched() && level.facts.room.lattice().has_floors() => ui.text("play-how.touch-floors"),
        _ if ui.is_touched() => ui.text("play-how.touch"),
        _ => format!("{} {}", how(), ui.text("play-how.pointer")),
    }
}

#[derive(SystemParam)]
pub struct RuleCard<'w, 's> {
    game: GameOnStage<'w, 's>,
    progress: Res<'w, SavedProgress>,
    /// The game whose card is up, and the topics on it.
    shown: Local<'s, (String, Vec<&'static str>)>,
    commands: Commands<'w, 's>,
}

impl RuleCard<'_, '_> {
    /// Takes a strip from the top of `ui`. It stays for as long as the room does, so that the board holds still. Says
    /// whether there is a card.
    pub fn show(&mut self, ui: &mut Ui) -> bool {
        let stage = &self.game.stage;
        let Some((level, game)) = stage.level().zip(self.game.game()).filter(|_| !stage.has_two_players()) else {
            return false;
        };
        if self.shown.0 != game.id {
            *self.shown =
                (game.id.clone(), topics(level).filter(|&topic| !self.progress.told.contains(topic)).collect());
        }
        let text = self.shown.1.iter().map(|topic| sentences_on(topic, level, ui)).collect::<Vec<_>>().join(" ");
        if text.is_empty() {
            return false;
        }
        let aside = ((ui.available_width() - 860.0) / 2.0).max(10.0);
        let frame = egui::Frame::new().fill(tint(ui.palette().raised)).inner_margin(6);
        let card = frame.show(ui, |ui| {
            ui.allocate_ui_with_layout(vec2(ui.available_width(), 28.0), Layout::right_to_left(Align::Center), |ui| {
                ui.add_space(aside - 10.0);
                let is_read =
                    ui.add(egui::Button::new(ui.text("play-understood")).fill(tint(ui.palette().outline))).clicked();
                ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
                    ui.add_space(aside - 6.0);
                    ui.add(egui::Label::new(RichText::new(text).size(if aside > 10.0 { 14.0 } else { 12.5 })).wrap());
                });
                is_read
            })
        });
        if card.inner.inner {
            self.shown.1.clear();
            self.commands.run_system_cached(note_told);
        }
        true
    }
}

pub fn note_told(stage: Stage, mut progress: ResMut<SavedProgress>) {
    progress.told.extend(stage.level().into_iter().flat_map(topics).map(String::from));
}

fn show_all(InMut(ui): InMut<Ui>, game: GameOnStage, best: BestScore, words: PuzzleWords) -> Flow {
    if let Some(game) = TwoPlayerGame::on(&game.stage) {
        for part in [".about", ".how", ".keys"] {
            ui.label(ui.say(&phrase!(format!("{}{part}", game.id()))));
        }
        return Flow::Stay;
    }
    let Some(level) = game.stage.level() else { return Flow::Close };
    if let Some(kind) = game.stage.puzzle() {
        show_rules(ui, kind, &words, &game);
    } else {
        ui.label(ui.text(player::goal(&game.stage)));
        show_what_stars_need(ui, level, game.attempt() == 0);
    }
    let is_about_walking = |topic: &&str| level.level.puzzle.is_none_or(|kind| kind.family().id() != *topic);
    for (index, topic) in topics(level).filter(is_about_walking).filter(|_| game.blocks().is_none()).enumerate() {
        if index == 0 {
            ui.section(ui.text("play-how"));
        }
        ui.icon_note(if index == 0 { icon::HAND_TAP } else { icon::BATTERY_CHARGING }, sentences_on(topic, level, ui));
    }
    if matches!(level.origin, Origin::Endless { .. }) {
        ui.icon_note(icon::HEART, ui.text("endless-stakes"));
    }
    if let Some(score) = best.get() {
        ui.section(ui.text("play-best"));
        ui.horizontal(|ui| {
            let (rect, stars) = ui.allocate_exact_size(vec2(58.0, 20.0), Sense::hover());
            stars.reads(&ui.say(&phrase!("narration-stars", stars = score.stars)));
            paint_stars(ui, rect.center(), 8.0, score.stars);
            if game.stage.puzzle().is_none() {
                ui.label(format!("{} {}", score.steps, ui.say(&phrase!("meter-steps", steps = score.steps))));
            }
        });
    }
    Flow::Stay
}

fn show_what_stars_need(ui: &mut Ui, level: &LoadedLevel, is_first_sight: bool) {
    ui.section(ui.text("play-needs"));
    ui.icon_note(icon::STAR, ui.text(if is_first_sight { "play-needs.first" } else { "play-needs.again" }));
    if is_first_sight && level.is_secret() {
        ui.icon_note(icon::CROWN, ui.text("play-needs.crown"));
    }
    let help = if ui.is_touched() { "play-needs.help-touch" } else { "play-needs.help" };
    ui.icon_note(icon::LIGHTBULB, ui.say(&phrase!(help, helps = FREE_HELPS)));
}

/// The rules of the puzzle on stage, and what its stars need.
fn show_rules(ui: &mut Ui, kind: PuzzleKind, words: &PuzzleWords, game: &GameOnStage) {
    let rules = format!("puzzle-kind-{}", kind.family().id());
    ui.label(ui.say(&phrase!(format!("{rules}.rules"))));
    if let PuzzleKind::Trap { strategy, .. } = kind {
        if !ui.is_touched() {
            ui.icon_note(icon::KEYBOARD, ui.text("puzzle-kind-trap.keys"));
        }
        ui.section(ui.say(&strategy.name()));
        ui.note(ui.say(&phrase!(format!("strategy-{}.about", strategy.id))));
    }
    let Some(Ok(solved)) = words.solution().map(|solution| &**solution) else { return };
    ui.section(ui.text("play-needs"));
    ui.icon_note(icon::STAR, ui.say(&solved.star_limits()));
    if let Solved::Walk(walk) = solved
        && walk.board.doubts != 0
    {
        let left = walk.unmet_tricks(game.tricks_met()).len();
        let tricks = walk.tricks.len();
        ui.icon_note(icon::SEAL_CHECK, ui.say(&phrase!("puzzle-tricks", met = tricks - left, tricks = tricks)));
    }
    let help = if game.blocks().is_some() { "puzzle-needs.trap-help" } else { "puzzle-needs.help" };
    ui.icon_note(icon::LIGHTBULB, ui.say(&phrase!(help, helps = FREE_HELPS)));
}
