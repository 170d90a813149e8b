//! The side panel of the Code tab: the task with its hints and results, the tests, and the list of functions.

use super::choosing::ChooseScript;
use super::editor::{PendingInput, coloured};
use super::judging::Judgement;
use super::running::{RunRoom, ScriptRun, room_count};
use super::worst::{SearchOptions, SearchState};
use super::{ChosenScript, MODE};
use crate::app::files::scripts::{HomeworkRooms, OwnScript};
use crate::app::panels::gallery::Gallery;
use crate::app::prelude::*;
use crate::app::scene::{ChosenLevel, OpenScene, Scene};
use crate::app::sim::{Driver, Stage};
use crate::challenge::{Challenge, ProgramVerdict, Score, Yardsticks, exercises};
use crate::scripts::FUNCTIONS;
use crate::strategies::{DFS, ROVER, SMART_DFS};

#[derive(Clone, Copy, Default, PartialEq)]
enum SideTab {
    #[default]
    Task,
    Test,
    Functions,
}

/// On a script: how many of its exercise's hints are shown.
#[derive(Component, Default)]
struct HintsShown(usize);

pub(super) fn plugin(app: &mut App) {
    app.register_required_components::<OwnScript, HintsShown>().add_panel(MODE, Slot::Explain, show);
}

fn show(
    InMut(ui): InMut<Ui>,
    chosen: Single<(&OwnScript, Option<&Judgement>, Option<&HomeworkRooms>, &mut HintsShown), With<ChosenScript>>,
    mut tests: Tests,
    mut typing: ResMut<PendingInput>,
    mut tab: Local<SideTab>,
) {
    let (own, judgement, homework, mut hints) = chosen.into_inner();
    let room_count = room_count(own, homework);
    let tabs = [
        (SideTab::Task, "code-tab.task"),
        (SideTab::Test, "code-tab.test"),
        (SideTab::Functions, "code-tab.functions"),
    ];
    let tabs: Vec<_> =
        tabs.into_iter().skip(room_count.is_none().into()).map(|(tab, label)| (tab, ui.text(label))).collect();
    let mut shown = if tabs.iter().any(|(known, _)| *known == *tab) { *tab } else { SideTab::Test };
    if ui.segments(&mut shown, &tabs) {
        *tab = shown;
    }
    match (shown, own.exercise().filter(|_| homework.is_none())) {
        (SideTab::Task, Some(exercise)) => {
            show_task(ui, exercise, &mut hints.0);
            tests.show_rooms(ui, room_count);
            if let Some(judgement) = judgement {
                show_judgement(ui, exercise, judgement, &mut tests);
            }
        }
        (SideTab::Functions, _) => show_functions(ui, &mut typing),
        (SideTab::Task, None) if let Some(homework) = homework => {
            ui.section(ui.say(&Action::Homework.label()));
            ui.title(&homework.title);
            let about = if homework.is_handed_in { "code-homework.handed-in" } else { "code-homework" };
            ui.add(egui::Label::new(ui.text(about)).wrap());
            if ui.primary(ui.text("code-homework.back")).clicked() {
                Action::Homework.perform(&mut tests.commands);
            }
            tests.show_rooms(ui, room_count);
            if let Some(judgement) = judgement.filter(|judgement| !judgement.is_success()) {
                show_judgement(ui, &homework.challenge, judgement, &mut tests);
            }
        }
        _ => tests.show(ui, own, room_count),
    }
}

fn show_task(ui: &mut Ui, exercise: &Challenge, hints: &mut usize) {
    let (number, count) = (exercises().number_of(exercise), exercises().challenges.len());
    ui.section(ui.say(&phrase!("code-exercises.of", number = number, count = count)));
    ui.title(ui.say(&exercise.title(ui.language())));
    ui.add(egui::Label::new(ui.say(&exercise.tip(ui.language()))).wrap());
    let button = ui.add_enabled_ui(*hints < exercise.hints.len(), |ui| ui.signed_button(icon::LIGHTBULB, "code-hint"));
    if button.inner.clicked() {
        *hints += 1;
    }
    for hint in &exercise.hints[..*hints] {
        ui.horizontal_top(|ui| {
            ui.label(RichText::new(icon::LIGHTBULB).size(18.0).color(tint(ui.palette().accent)));
            ui.add(egui::Label::new(with_code(&ui.say(hint), ui.palette())).wrap());
        });
    }
}

/// What stands between backticks is code.
fn with_code(text: &str, palette: &Palette) -> egui::text::LayoutJob {
    let mut job = egui::text::LayoutJob::default();
    let formats = [(theme::regular(12.5), palette.text), (theme::code(12.0), palette.accent)];
    for (part, (font, colour)) in text.split('`').zip(formats.iter().cycle()) {
        let format = egui::TextFormat::simple(font.clone(), tint(*colour));
        job.append(part, 0.0, egui::TextFormat { line_height: Some(17.0), ..format });
    }
    job
}

fn show_judgement(ui: &mut Ui, exercise: &Challenge, judgement: &Judgement, tests: &mut Tests) {
    ui.section(ui.text("code-verdict"));
    let colour = if judgement.is_success() { ui.palette().home } else { ui.palette().text };
    let headline = RichText::new(ui.say(&judgement.headline(exercise))).font(theme::bold(13.5));
    ui.add(egui::Label::new(headline.color(tint(colour))).wrap());
    match judgement {
        Judgement::Given(ProgramVerdict::Failed { room, cause }) if tests.run.room != RunRoom::Task(*room) => {
            ui.note(widgets::sentence(&ui.say(cause)));
            if ui.primary(ui.text("code-verdict.show")).clicked() {
                tests.run.room = RunRoom::Task(*room);
                Action::RunScript.perform(&mut tests.commands);
            }
        }
        Judgement::Pending { .. } | Judgement::Given(ProgramVerdict::Failed { .. }) => {}
        Judgement::Given(ProgramVerdict::Finished { score, yardsticks }) => {
            if let Some(next) =
                exercises().challenges.get(exercises().number_of(exercise)).filter(|_| score.is_solved())
                && ui.primary(format!("{}  {}", ui.text("code-verdict.next"), icon::ARROW_RIGHT)).clicked()
            {
                tests.commands.trigger(ChooseScript::Exercise(next));
            }
            // In corridors, all strategies are alike.
            if yardsticks.strategies.iter().any(|&(_, steps)| steps != score.steps) {
                show_ranking(ui, score, yardsticks);
            } else {
                ui.note(ui.text("code-verdict.level"));
            }
        }
    }
}

fn show_ranking(ui: &mut Ui, score: &Score, yardsticks: &Yardsticks) {
    let mut rows: Vec<_> = yardsticks.strategies.iter().map(|(entry, steps)| (*steps, Some(entry.name()))).collect();
    rows.insert(rows.partition_point(|(steps, _)| *steps < score.steps), (score.steps, None));
    ui.spacing_mut().item_spacing.y = 2.0;
    for (steps, rival) in rows {
        let style = |text: String| {
            if rival.is_some() {
                RichText::new(text).size(12.5)
            } else {
                RichText::new(text).font(theme::bold(12.5)).color(tint(ui.palette().accent))
            }
        };
        let (name, steps) =
            (style(ui.say(&rival.clone().unwrap_or(phrase!("driver-script")))), style(widgets::number(steps)));
        widgets::table_row(ui, name, [steps]);
    }
}

fn show_functions(ui: &mut Ui, typing: &mut PendingInput) {
    ui.note(ui.text("code-functions"));
    for (name, example) in FUNCTIONS {
        let card = ui.card(false, |ui| {
            ui.label(coloured(example, f32::INFINITY, ui.palette()));
            ui.note(ui.say(&phrase!(format!("function-{name}"))));
        });
        if card.clicked() {
            typing.insert(example);
            ui.ctx().request_repaint();
        }
    }
    ui.section("Python");
    ui.note(ui.text("code-functions.python"));
}

#[derive(SystemParam)]
struct Tests<'w, 's> {
    run: ResMut<'w, ScriptRun>,
    options: ResMut<'w, SearchOptions>,
    search: Query<'w, 's, &'static SearchState>,
    stage: Stage<'w, 's>,
    commands: Commands<'w, 's>,
}

impl Tests<'_, '_> {
    /// `count` is the number of rooms in the script's exercise or homework.
    fn show_rooms(&mut self, ui: &mut Ui, count: Option<usize>) {
        ui.section(ui.text("room"));
        ui.horizontal(|ui| {
            ui.act_icon(&mut self.commands, Action::PreviousLevel, false);
            ui.act_icon(&mut self.commands, Action::NextLevel, false);
            match self.run.room {
                RunRoom::Task(number) => {
                    _ = ui.label(ui.say(&phrase!("homework-room.of", number = number + 1, count = count.unwrap_or(0))));
                }
                RunRoom::Chosen if count.is_some() => {
                    if ui.button(ui.text("code-room.back")).clicked() {
                        self.run.room = RunRoom::Task(0);
                    }
                }
                RunRoom::Chosen => self.offer_gallery(ui),
            }
        });
    }

    fn offer_gallery(&mut self, ui: &mut Ui) {
        if ui.signed_button(icon::SQUARES_FOUR, "code-room").clicked() {
            self.commands.open_dialog(Dialog::new(phrase!("code-room"), 680.0), pick_room);
        }
    }

    fn show(&mut self, ui: &mut Ui, own: &OwnScript, room_count: Option<usize>) {
        self.show_rooms(ui, room_count);
        if room_count.is_some() {
            self.offer_gallery(ui);
        }
        ui.section(ui.text("code-rivals"));
        ui.horizontal_wrapped(|ui| {
            let script = Driver::Script(own.script());
            if ui.button(Action::Race.caption(ui.language())).clicked() {
                let drivers =
                    [script.clone()].into_iter().chain([&DFS, &SMART_DFS, &ROVER].map(Driver::Strategy)).collect();
                let scene = Scene { drivers, room_source: self.stage.room_source().cloned(), ..Scene::default() };
                self.commands.trigger(OpenScene { mode: Mode::Race, scene });
            }
            if ui.button(Action::Duel.caption(ui.language())).clicked() {
                let scene = Scene { drivers: vec![script], ..Scene::default() };
                self.commands.trigger(OpenScene { mode: Mode::Duel, scene });
            }
        });
        ui.section(ui.text("code-worst"));
        ui.note(ui.say(&phrase!("code-worst.about", cells = crate::worst::DEFAULT_CELLS)));
        let label = ui.text("code-worst.no-holes");
        ui.checkbox(&mut self.options.without_holes, label);
        ui.act_button(&mut self.commands, Action::FindWorstRoom);
        match self.search.single() {
            Ok(&SearchState::Going { progress, .. }) => widgets::progress(ui, progress),
            Ok(done @ SearchState::Done { caveat, .. }) => {
                let headline = RichText::new(ui.say(&done.headline(ui.language()))).font(theme::bold(13.5));
                ui.add(egui::Label::new(headline).wrap());
                ui.note(ui.say(caveat));
            }
            _ => {}
        }
    }
}

fn pick_room(InMut(ui): InMut<Ui>, mut gallery: Gallery, level: Res<ChosenLevel>, dialog: Single<Ref<Dialog>>) -> Flow {
    gallery.show_rooms(ui);
    if level.is_changed() && !dialog.is_added() { Flow::Close } else { Flow::Stay }
}
