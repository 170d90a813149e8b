//! The endless run: its seed, and how far the player has come.

use crate::app::game::SavedProgress;
use crate::app::panels::pictogram::{self, Pictogram};
use crate::app::panels::results::paint_stars;
use crate::app::prelude::*;
use crate::app::scene::{AfterAsking, OpenLevel};
use crate::app::sim::{LoadedLevel, Origin};
use crate::challenge::{Challenge, EndlessRun, PersonalBest};

/// A new seed has four digits, to be called across a classroom.
const NEW_SEEDS: std::ops::Range<u32> = 1_000..10_000;
const LOWEST_WITH_PICTURE: f32 = 600.0;
const MOST_LISTED: usize = 12;

pub fn open(seed: u32, number: u32, commands: &mut Commands) {
    if let Some(level) = commands.or_warn(LoadedLevel::endless(seed, number)) {
        commands.after_asking(|commands| commands.trigger(OpenLevel(level)));
    }
}

/// The time of the click is random enough for a seed.
pub fn new_seed(clock: &Clock) -> u32 {
    NEW_SEEDS.start + ((clock.now() * 1e6) as u64 % NEW_SEEDS.len() as u64) as u32
}

#[derive(SystemParam)]
pub struct RunPanel<'w, 's> {
    progress: Res<'w, SavedProgress>,
    clock: Clock<'w>,
    typed: Local<'s, Option<String>>,
    /// The run that was on stage when the panel was last shown.
    followed: Local<'s, Option<u32>>,
    commands: Commands<'w, 's>,
}

impl RunPanel<'_, '_> {
    /// The scores of a run's rooms, up to the first that is not solved.
    fn scores(&self, seed: u32) -> Vec<PersonalBest> {
        (1..u32::MAX).map_while(|number| self.progress.best(&Challenge::endless_id(seed, number))).collect()
    }

    pub fn show(&mut self, ui: &mut Ui, current: &Origin) {
        let playing = if let Origin::Endless { seed, .. } = *current { Some(seed) } else { None };
        if std::mem::replace(&mut *self.followed, playing) != playing && playing.is_some() {
            *self.typed = None;
        }
        let usual = playing.or(self.progress.endless);
        let mut typed = self.typed.take().unwrap_or_else(|| usual.unwrap_or_else(|| new_seed(&self.clock)).to_string());
        if ui.ctx().content_rect().height() >= LOWEST_WITH_PICTURE {
            let (_, picture) = ui.allocate_space(vec2(ui.available_width(), (0.4 * ui.available_width()).min(190.0)));
            pictogram::paint(ui, picture.with_max_y(picture.bottom() - 14.0), Pictogram::Walk, false);
        }
        ui.add(egui::Label::new(RichText::new(ui.text("endless-about")).size(15.0)).wrap());
        ui.section(ui.text("endless-seed"));
        let mut is_confirmed = false;
        ui.horizontal(|ui| {
            let edit = egui::TextEdit::singleline(&mut typed).char_limit(10).font(theme::bold(17.0));
            let field = ui.add(edit.margin(vec2(8.0, 4.0)).desired_width(110.0));
            is_confirmed = field.lost_focus() && ui.input(|input| input.key_pressed(egui::Key::Enter));
            if ui.button(icon::DICE_FIVE).tip(ui.text("editor-another")).clicked() {
                typed = new_seed(&self.clock).to_string();
            }
        });
        match typed.trim().parse() {
            Ok(seed) => self.show_run(ui, seed, is_confirmed),
            Err(_) => _ = ui.note(ui.say(&phrase!("endless-bad-seed", most = u32::MAX))),
        }
        *self.typed = Some(typed);
    }

    fn show_run(&mut self, ui: &mut Ui, seed: u32, is_confirmed: bool) {
        let scores = self.scores(seed);
        let run = EndlessRun::of(&self.progress, seed);
        let (label, state, [seed_to_play, number]) = if run.is_over() {
            (phrase!("endless-new"), phrase!("endless-over", rooms = run.rooms), [new_seed(&self.clock), 1])
        } else {
            let id = Challenge::endless_id(seed, run.rooms + 1);
            let restarts = self.progress.unfinished(&id).map_or(self.progress.attempts(&id), |game| game.attempt);
            let spare = (run.spare_steps - EndlessRun::cost(0, 0, 0, restarts).max(0)).max(0);
            let spare = phrase!("endless-spare", steps = spare as u32);
            (phrase!("endless-play", number = run.rooms + 1), spare, [seed, run.rooms + 1])
        };
        ui.horizontal_wrapped(|ui| {
            if ui.primary(ui.say(&label)).clicked() || is_confirmed {
                open(seed_to_play, number, &mut self.commands);
            }
            ui.label(ui.say(&state));
        });
        ui.icon_note(icon::HEART, ui.text("endless-stakes"));
        let record = self.progress.endless_record();
        if record > 0 {
            ui.icon_note(icon::TROPHY, ui.say(&phrase!("endless-record", rooms = record)));
        }
        if !scores.is_empty() {
            let stars: usize = scores.iter().map(|score| usize::from(score.stars)).sum();
            ui.section(ui.say(&phrase!("play-stars", stars = stars, most = 3 * scores.len())));
        }
        for (index, score) in scores.iter().enumerate().rev().take(MOST_LISTED) {
            let card = ui.card(false, |ui| {
                _ = ui.label(ui.say(&phrase!("endless-score", number = index + 1, steps = score.steps)));
            });
            paint_stars(ui, card.rect.right_center() - vec2(28.0, 0.0), 6.0, score.stars);
            if card.clicked() {
                open(seed, index as u32 + 1, &mut self.commands);
            }
        }
    }
}
