//! Generated puzzles: choosing one.

use super::MODE;
use crate::app::game::puzzle::PuzzleSolution;
use crate::app::game::{Game, SavedProgress};
use crate::app::panels::puzzle_choice::{self, MadePuzzle};
use crate::app::platform::Job;
use crate::app::prelude::*;
use crate::app::scene::{AfterAsking, OpenLevel};
use crate::app::sim::{LoadedLevel, Origin, RoomSource};
use crate::puzzle::{Difficulty, PuzzleFamily, PuzzleKind, PuzzleRecipe, Sliced};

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

/// Asks for a puzzle of the series.
#[derive(Event, Clone, Copy, PartialEq)]
pub enum OpenPuzzle {
    Number(u32),
    /// The first that the player has not seen.
    Next,
    /// The last that they have seen, or the next if they have solved that.
    Latest,
}

/// On the entity whose job makes a puzzle.
#[derive(Component)]
struct PuzzleInTheMaking(OpenPuzzle);

/// The grade of the puzzle on stage, and the one that was chosen when its measuring began.
#[derive(Component)]
struct MeasuredGrade {
    measured: Option<u8>,
    chosen: u8,
}

pub(super) fn plugin(app: &mut App) {
    app.insert_resource(Series { family: PuzzleFamily::InDoubt, grade: 1 }).add_observer(make_puzzle);
    app.add_observer(open_made_puzzle).add_observer(follow_opened_puzzle);
    app.add_observer(measure_grade.run_if(in_state(MODE))).add_observer(follow_grade);
}

/// The next puzzle is of the same kind as the one on stage, even if that came from a link or a file.
fn follow_opened_puzzle(added: On<Add, RoomSource>, sources: Query<&RoomSource>, mut series: ResMut<Series>) {
    if let Ok(RoomSource::Puzzle(level)) = sources.get(added.entity) {
        series.family = level.level.puzzle.map_or(series.family, PuzzleKind::family);
    }
}

/// It is of the same grade too. No file holds that, so it is measured as the generator does.
fn measure_grade(
    added: On<Add, PuzzleSolution>,
    solutions: Query<&PuzzleSolution>,
    series: Res<Series>,
    mut commands: Commands,
) {
    let (Ok(Ok(solved)), chosen) = (solutions.get(added.entity).map(|solution| (**solution).clone()), series.grade)
    else {
        return;
    };
    let work = async move { MeasuredGrade { measured: solved.difficulty().await.ok().map(Difficulty::grade), chosen } };
    commands.spawn((Name::new("Puzzle's grade"), ChildOf(added.entity), Job::sliced(Sliced::new(work))));
}

fn follow_grade(added: On<Add, MeasuredGrade>, grades: Query<&MeasuredGrade>, mut series: ResMut<Series>) {
    if let Ok(&MeasuredGrade { measured: Some(grade), chosen }) = grades.get(added.entity)
        && series.grade == chosen
    {
        series.grade = grade;
    }
}

fn make_puzzle(
    asked: On<OpenPuzzle>,
    series: Res<Series>,
    earlier: Query<(Entity, &PuzzleInTheMaking)>,
    preferences: Preferences,
    mut progress: ResMut<SavedProgress>,
    mut commands: Commands,
) {
    let seen = progress.attempts(&series.id());
    let was_detour = earlier.iter().any(|(_, made)| matches!(made.0, OpenPuzzle::Number(number) if number != seen));
    let asked = match *asked {
        OpenPuzzle::Latest | OpenPuzzle::Next if seen == 0 => OpenPuzzle::Next,
        // After a puzzle by number, the one that was left unsolved comes first.
        OpenPuzzle::Next if was_detour => OpenPuzzle::Latest,
        asked => asked,
    };
    let seed = match asked {
        OpenPuzzle::Number(number) => number,
        OpenPuzzle::Latest => seen,
        OpenPuzzle::Next => {
            progress.record_attempts(&series.id(), seen.saturating_add(1));
            seen.saturating_add(1)
        }
    };
    let recipe = PuzzleRecipe { family: series.family, grade: series.grade, seed };
    let job = puzzle_choice::generating(recipe, preferences.language());
    earlier.iter().for_each(|(job, _)| commands.entity(job).despawn());
    commands.spawn((Name::new("Puzzle generator"), PuzzleInTheMaking(asked), DespawnOnExit(MODE), job));
}

fn open_made_puzzle(
    made: On<Add, MadePuzzle>,
    puzzles: Query<(&MadePuzzle, &PuzzleInTheMaking)>,
    progress: Res<SavedProgress>,
    mut commands: Commands,
) {
    let Ok((MadePuzzle(level), &PuzzleInTheMaking(asked))) = puzzles.get(made.entity) else { return };
    let Some(level) = commands.or_warn(LoadedLevel::new(level.clone(), Origin::Elsewhere)) else { return };
    let id = &Game::of_level(&level).id;
    let is_solved = progress.best(id).is_some_and(|best| best.stars == 3) && progress.unfinished(id).is_none();
    if asked == OpenPuzzle::Latest && is_solved {
        commands.trigger(OpenPuzzle::Next);
    } else {
        commands.after_asking(|commands| commands.trigger(OpenLevel(level)));
    }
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
        let Series { family, grade } = &mut *self.series;
        if let Some(clicked) = puzzle_choice::show(ui, grade, Some(*family), !self.making.is_empty()) {
            *family = clicked;
            self.commands.trigger(OpenPuzzle::Latest);
        }
        ui.section(ui.text("puzzle-number"));
        ui.note(ui.text("puzzle-number.about"));
        ui.horizontal_wrapped(|ui| {
            let edit =
                egui::TextEdit::singleline(&mut *self.typed).char_limit(9).hint_text("123").margin(vec2(8.0, 4.0));
            let field = ui.add(edit.desired_width(64.0)).named(&ui.text("puzzle-number"));
            let is_entered = field.lost_focus() && ui.input(|input| input.key_pressed(egui::Key::Enter));
            let number = self.typed.trim().parse().ok();
            for kind in PuzzleFamily::ALL {
                let button = ui.add_enabled(number.is_some(), egui::Button::new(ui.say(&kind.name())));
                if let Some(number) = number.filter(|_| button.clicked() || is_entered && kind == *family) {
                    *family = kind;
                    self.commands.trigger(OpenPuzzle::Number(number));
                }
            }
        });
    }
}
