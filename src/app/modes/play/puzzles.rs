//! Generated puzzles: choosing one, and the side panel that tells a puzzle's rules.

use super::MODE;
use super::progress::SavedProgress;
use crate::app::game::{GameOnStage, Rating, ShowBetterRoute};
use crate::app::panels::puzzle_words::PuzzleWords;
use crate::app::platform::Job;
use crate::app::prelude::*;
use crate::app::scene::{AfterAsking, OpenLevel};
use crate::app::sim::{LoadedLevel, Origin, RoomSource};
use crate::app::ui::dialog::is_confirmed;
use crate::challenge::FREE_HELPS;
use crate::formats::Level;
use crate::levels;
use crate::puzzle::{GRADES, PuzzleFamily, PuzzleKind, PuzzleRecipe, Sliced, Solved};

/// The kind and the grade of the puzzles that the player asks for.
#[derive(Resource, Clone, Copy)]
struct Series {
    family: PuzzleFamily,
    grade: u8,
}

impl Series {
    /// The progress counts the puzzles of a series as attempts at it.
    fn id(self) -> String {
        format!("puzzles-{}-{}", self.family.id(), self.grade)
    }
}

/// Asks for the puzzle of this number in the series, or else for the next that the player has not seen.
#[derive(Event)]
pub struct OpenPuzzle(pub Option<u32>);

/// On the entity whose job makes a puzzle.
#[derive(Component)]
struct PuzzleInTheMaking;

#[derive(Component)]
struct MadePuzzle(Level);

pub(super) fn plugin(app: &mut App) {
    app.insert_resource(Series { family: PuzzleFamily::InDoubt, grade: 1 }).add_observer(make_puzzle);
    app.add_observer(open_made_puzzle).add_observer(follow_opened_puzzle);
}

/// The next puzzle is of the same kind as the one on stage, even if that came from a link or a file.
fn follow_opened_puzzle(added: On<Add, RoomSource>, sources: Query<&RoomSource>, mut series: ResMut<Series>) {
    if let Ok(RoomSource::Puzzle(level)) = sources.get(added.entity) {
        series.family = level.level.puzzle.map_or(series.family, PuzzleKind::family);
    }
}

fn make_puzzle(
    asked: On<OpenPuzzle>,
    series: Res<Series>,
    earlier: Query<Entity, With<PuzzleInTheMaking>>,
    preferences: Preferences,
    mut progress: ResMut<SavedProgress>,
    mut commands: Commands,
) {
    let seed = asked.0.unwrap_or_else(|| {
        let next = progress.attempts(&series.id()).saturating_add(1);
        progress.record_attempts(&series.id(), next);
        next
    });
    let recipe = PuzzleRecipe { family: series.family, grade: series.grade, seed };
    let name = recipe.name().say(preferences.language());
    let work = Sliced::new(async move { MadePuzzle(Level { name, ..levels::generated_puzzle(recipe).await }) });
    earlier.iter().for_each(|job| commands.entity(job).despawn());
    commands.spawn((Name::new("Puzzle generator"), PuzzleInTheMaking, DespawnOnExit(MODE), Job::sliced(work)));
}

fn open_made_puzzle(made: On<Add, MadePuzzle>, puzzles: Query<&MadePuzzle>, mut commands: Commands) -> Result {
    if let Some(level) = commands.or_warn(LoadedLevel::new(puzzles.get(made.entity)?.0.clone(), Origin::Elsewhere)) {
        commands.after_asking(|commands| commands.trigger(OpenLevel(level)));
    }
    Ok(())
}

#[derive(SystemParam)]
pub struct PuzzlePicker<'w, 's> {
    series: ResMut<'w, Series>,
    making: Query<'w, 's, (), (With<PuzzleInTheMaking>, With<Job>)>,
    typed: Local<'s, String>,
    commands: Commands<'w, 's>,
}

impl PuzzlePicker<'_, '_> {
    pub fn show(&mut self, ui: &mut Ui) {
        ui.horizontal(|ui| {
            ui.label(ui.text("puzzle-grade"));
            ui.segments(&mut self.series.grade, &GRADES.map(|grade| (grade, grade.to_string())).collect::<Vec<_>>());
        });
        ui.section(ui.text(if self.making.is_empty() { "puzzle-new" } else { "puzzle-new.busy" }));
        for family in PuzzleFamily::ALL {
            let about = phrase!(format!("puzzle-kind-{}.about", family.id()));
            if ui.named_card(family == self.series.family, &family.name(), &about).clicked() {
                self.series.family = family;
                self.commands.trigger(OpenPuzzle(None));
            }
        }
        ui.section(ui.text("puzzle-number"));
        ui.note(ui.text("puzzle-number.about"));
        ui.horizontal(|ui| {
            let edit = egui::TextEdit::singleline(&mut *self.typed).char_limit(9).margin(vec2(8.0, 4.0));
            let field = ui.add(edit.desired_width(90.0)).named(&ui.text("puzzle-number"));
            let is_entered = field.lost_focus() && ui.input(|input| input.key_pressed(egui::Key::Enter));
            let number = self.typed.trim().parse().ok();
            let button = ui.add_enabled(number.is_some(), egui::Button::new(ui.text("puzzle-number.open")));
            if number.is_some() && (button.clicked() || is_entered) {
                self.commands.trigger(OpenPuzzle(number));
            }
        });
    }
}

/// The buttons of a puzzle that is over. The first is the one that Enter presses, if it `takes_keys`.
pub fn show_buttons(ui: &mut Ui, rating: &Rating, game: &GameOnStage, takes_keys: bool, commands: &mut Commands) {
    let label = match rating.lost_at {
        Some(step) => ui.say(&phrase!("puzzle-back-to", step = step)),
        None => ui.text(if rating.stars < 3 { "puzzle-again" } else { "puzzle-next" }),
    };
    if ui.primary(label).clicked() || takes_keys && is_confirmed(ui) {
        match rating.lost_at {
            Some(step) => game.go_back_to(step - 1, commands),
            None if rating.stars < 3 => Action::Restart.perform(commands),
            None => commands.trigger(OpenPuzzle(None)),
        }
    }
    let can_show_way = rating.lost_at.is_some() && game.stage.lone_robot().is_some();
    if can_show_way && ui.button(ui.text("puzzle-show-way")).clicked() {
        commands.trigger(ShowBetterRoute);
        commands.stay_awake();
    }
    if rating.lost_at.is_some() || rating.stars == 3 {
        ui.act_button(commands, Action::Restart);
    }
}

/// The rules of the puzzle on stage, and what its stars need.
pub fn show_rules(ui: &mut Ui, kind: PuzzleKind, words: &PuzzleWords, game: &GameOnStage) {
    let rules = format!("puzzle-kind-{}", kind.family().id());
    ui.title(ui.say(&kind.family().name()));
    ui.note(ui.say(&phrase!(format!("{rules}.rules"))));
    if let PuzzleKind::Trap { strategy, .. } = kind {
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
    ui.icon_note(icon::LIGHTBULB, ui.say(&phrase!("puzzle-needs.help", helps = FREE_HELPS)));
}
