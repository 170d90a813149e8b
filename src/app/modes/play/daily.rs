//! The puzzle of the day: opening it, its card on the map, and a result to pass on.

use super::MODE;
use crate::app::game::{Game, SavedProgress};
use crate::app::panels::puzzle_choice::{self, MadePuzzle};
use crate::app::panels::results::paint_stars;
use crate::app::panels::site::Site;
use crate::app::platform::{self, Egui, Inbox, Job};
use crate::app::prelude::*;
use crate::app::scene::{AfterAsking, OpenScene, Scene};
use crate::app::sim::{LoadedLevel, Origin};
use crate::challenge::{Day, DayRecord, Progress};
use crate::formats::Level;

#[derive(Event)]
pub struct OpenDaily(pub Day);

/// On the entity whose job makes a day's puzzle.
#[derive(Component)]
pub struct DailyInTheMaking(Day);

impl OpenDaily {
    pub fn today() -> Self {
        Self(today())
    }
}

/// By the player's own clock and time zone.
fn today() -> Day {
    Day(chrono::Local::now().date_naive().to_epoch_days().max(0) as u32)
}

fn title(day: Day) -> Phrase {
    let date = chrono::NaiveDate::from_epoch_days(day.0 as i32).unwrap_or_default();
    phrase!("daily-title", date = date.to_string())
}

pub(super) fn plugin(app: &mut App) {
    app.add_observer(make_puzzle).add_observer(open_made_puzzle);
}

fn make_puzzle(
    asked: On<OpenDaily>,
    earlier: Query<Entity, With<DailyInTheMaking>>,
    preferences: Preferences,
    mut commands: Commands,
) {
    earlier.iter().for_each(|job| commands.entity(job).despawn());
    let job = puzzle_choice::generating(asked.0.recipe(), preferences.language());
    commands.spawn((Name::new("Daily puzzle"), DailyInTheMaking(asked.0), DespawnOnExit(MODE), job));
}

fn open_made_puzzle(
    made: On<Add, MadePuzzle>,
    puzzles: Query<(&MadePuzzle, &DailyInTheMaking)>,
    preferences: Preferences,
    mut progress: ResMut<SavedProgress>,
    mut commands: Commands,
) {
    let Ok((MadePuzzle(level), &DailyInTheMaking(day))) = puzzles.get(made.entity) else { return };
    let scenery = Some(Scenery::ALL[day.0 as usize % Scenery::ALL.len()]);
    let level = Level { name: title(day).say(preferences.language()), scenery, ..level.clone() };
    if let Some(level) = commands.or_warn(LoadedLevel::new(level, Origin::Sent)) {
        progress.day_mut(day).id.clone_from(&Game::of_level(&level).id);
        commands.after_asking(|commands| commands.trigger(OpenScene { mode: MODE, scene: Scene::of_level(level) }));
    }
}

fn kind_and_grade(day: Day) -> Phrase {
    let recipe = day.recipe();
    phrase!("daily-kind", kind = recipe.family.name(), grade = recipe.grade)
}

/// A few lines that give no move away.
pub fn result_text(day: Day, progress: &Progress, language: &str) -> String {
    let signs = progress.day(day).map(DayRecord::signs).unwrap_or_default();
    let mut lines = vec![format!("Gridrover · {}", title(day).say(language)), kind_and_grade(day).say(language), signs];
    let days = progress.streak(day);
    lines.extend((days > 1).then(|| phrase!("daily-streak", days = days).say(language)));
    lines.join("\n")
}

fn copy_result(
    In((day, language)): In<(Day, &'static str)>,
    progress: Res<SavedProgress>,
    site: Site,
    inbox: Res<Inbox>,
    egui: Res<Egui>,
) {
    let link = site.link("daily").map(|link| format!("\n{link}")).unwrap_or_default();
    let text = result_text(day, &progress, language) + &link;
    platform::copy_text(&inbox, &egui, text, Some("copied.result"));
}

pub fn show_share_button(ui: &mut Ui, day: Day, commands: &mut Commands) {
    if ui.signed_button(icon::COPY, "daily-copy").clicked() {
        commands.run_system_cached_with(copy_result, (day, ui.language()));
    }
}

#[derive(SystemParam)]
pub struct DailyCard<'w, 's> {
    progress: Res<'w, SavedProgress>,
    making: Query<'w, 's, (), (With<DailyInTheMaking>, With<Job>)>,
    commands: Commands<'w, 's>,
}

impl DailyCard<'_, '_> {
    pub fn show(&mut self, ui: &mut Ui) {
        let day = today();
        let about = match self.progress.streak(day) {
            _ if !self.making.is_empty() => ui.text("puzzle-new.busy"),
            0 => ui.say(&kind_and_grade(day)),
            days => format!("{}  ·  {}", ui.say(&kind_and_grade(day)), ui.say(&phrase!("daily-streak", days = days))),
        };
        let card = ui.card(false, |ui| {
            ui.label(RichText::new(format!("{}  {}", icon::CALENDAR_DOTS, ui.text("daily"))).font(theme::bold(14.0)));
            ui.note(about);
        });
        let stars = self.progress.day(day).map_or(0, DayRecord::stars);
        paint_stars(ui, card.rect.right_top() + vec2(-30.0, 16.0), 6.5, stars);
        if card.clicked() {
            self.commands.trigger(OpenDaily(day));
        }
        if stars > 0 {
            show_share_button(ui, day, &mut self.commands);
        }
    }
}
