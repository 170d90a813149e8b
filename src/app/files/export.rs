//! The dialog that exports the tour on stage as a picture.

use super::library::file_stem;
use super::save::with_robot;
use crate::app::platform::{self, Inbox, Job};
use crate::app::prelude::*;
use crate::app::sim::{RobotRef, Robots, Stage};
use crate::explore::{Recording, Timeline};
use crate::export::{self, ExportFormat, ExportRequest};
use crate::formats::Level;
use crate::puzzle::Sliced;

#[derive(Clone, Copy, PartialEq)]
enum ExportView {
    Tour,
    Step,
    Worksheet,
    TwoPlayers,
}

#[derive(Component, Clone)]
struct ExportDialog {
    robot: Entity,
    /// `None` while a puzzle is under way, when only its sheet can be had.
    level: Option<Arc<Level>>,
    /// The level, if it is a puzzle, with nothing decided or built in it.
    puzzle: Option<Arc<Level>>,
    step: usize,
    kind: ExportFormat,
    view: ExportView,
}

#[derive(Component)]
struct Rendered(Result<Vec<u8>, Phrase>);

pub(super) fn plugin(app: &mut App) {
    app.add_observer(|_: On<events::ExportPicture>, stage: Stage, mut commands: Commands| {
        let open = |robot, commands: &mut Commands| commands.run_system_cached_with(open_dialog, robot);
        with_robot(Action::Export, &stage, &mut commands, open);
    });
}

fn open_dialog(In(robot): In<Entity>, stage: Stage, preferences: Preferences, mut commands: Commands) {
    let language = preferences.language();
    let puzzle = stage.level().filter(|level| level.level.puzzle.is_some());
    let puzzle = puzzle.map(|level| Arc::new(level.as_walked(language)));
    let level = match stage.revealed_level(language) {
        Err(problem) if puzzle.is_none() => return commands.tell(problem),
        level => level.ok().map(Arc::new),
    };
    let (kind, view) = if level.is_some() {
        (ExportFormat::Png, ExportView::Tour)
    } else {
        (ExportFormat::Pdf, ExportView::Worksheet)
    };
    let export = ExportDialog { robot, level, puzzle, step: stage.step(), kind, view };
    commands.open_dialog((Dialog::new(Action::Export.label(), 480.0), export), show_dialog);
}

fn show_dialog(
    InMut(ui): InMut<Ui>,
    dialog: Single<(Entity, &mut ExportDialog, Option<&Rendered>, Has<Job>)>,
    robots: Robots,
    inbox: Res<Inbox>,
    mut commands: Commands,
) -> Flow {
    let (entity, mut export, rendered, is_rendering) = dialog.into_inner();
    let Some(robot) = robots.get(export.robot) else { return Flow::Close };
    ui.add_enabled_ui(!is_rendering, |ui| export.show_choices(ui));
    match rendered {
        Some(Rendered(Ok(bytes))) => {
            let name = format!("{}.{}", file_stem(export.title()), export.kind.extension());
            platform::ask_to_save(&inbox, &name, bytes.clone());
            return Flow::Close;
        }
        Some(Rendered(Err(problem))) => {
            commands.warn(problem.clone());
            commands.entity(entity).remove::<Rendered>();
        }
        None => {}
    }
    let is_ready = export.view != ExportView::Tour || robot.has_ended();
    if is_rendering {
        ui.spinner();
    } else if ui.add_enabled_ui(is_ready, |ui| ui.primary(ui.text("exporting-save"))).inner.clicked() {
        commands.entity(entity).insert(export.clone().render(robot, ui.language()));
    }
    Flow::Stay
}

impl ExportDialog {
    fn title(&self) -> &str {
        self.level.as_ref().or(self.puzzle.as_ref()).map_or("", |level| &level.name)
    }

    fn is_sheet(&self) -> bool {
        matches!(self.view, ExportView::Worksheet | ExportView::TwoPlayers)
    }

    fn show_choices(&mut self, ui: &mut Ui) {
        ui.section(ui.text("exporting-what"));
        let views = [
            (ExportView::Tour, ui.text("exporting-tour")),
            (ExportView::Step, ui.say(&phrase!("exporting-step", step = self.step))),
            (ExportView::Worksheet, ui.text("exporting-worksheet")),
            (ExportView::TwoPlayers, ui.text("exporting-pair")),
        ];
        if self.level.is_some() && ui.segments(&mut self.view, &views) && self.is_sheet() {
            self.kind = ExportFormat::Pdf;
        }
        if self.view == ExportView::Worksheet && self.puzzle.is_some() {
            ui.note(ui.text("exporting-worksheet.puzzle"));
        }
        if self.view == ExportView::TwoPlayers {
            ui.note(ui.text("exporting-pair.about"));
        }
        ui.section(ui.text("exporting-format"));
        let kinds = ExportFormat::ALL.map(|kind| (kind, ui.say(&phrase!(format!("exporting-{}", kind.extension())))));
        ui.segments(&mut self.kind, &kinds);
        ui.note(ui.say(&phrase!(format!("exporting-{}.about", self.kind.extension()))));
        ui.add_space(6.0);
    }

    fn render(self, robot: RobotRef<'_>, language: &'static str) -> Job {
        if let Some(level) = self.puzzle.as_ref().filter(|_| self.view == ExportView::Worksheet)
            && let Some(puzzle) = level.puzzle
        {
            let sheet = export::render_puzzle(Level::clone(level), puzzle, language, self.kind);
            return Job::sliced(Sliced::new(async { Rendered(sheet.await) }));
        }
        let name = robot.driver.name().say(language);
        let entry = robot.driver.entry();
        let hand = robot.hand;
        let has_map = robot.driver.has_map();
        let moves = robot.timeline.moves().to_vec();
        let render = move || {
            // Walked again, since an adversary's room has other coordinates than the duel had.
            let room = self.level.as_ref().ok_or_else(|| phrase!("tour-not-over"))?.plan.room()?;
            let mut strategy = entry.map_or_else(|| Box::new(Recording(moves.clone())) as _, |entry| entry.start(hand));
            let mut timeline = (!self.is_sheet()).then(|| Timeline::record(&mut &room, &mut *strategy).0);
            if let Some(timeline) = timeline.as_mut().filter(|_| has_map) {
                timeline.reveal_map(room.free_cells());
            }
            let last = timeline.as_ref().map_or(0, Timeline::steps);
            let step = if self.view == ExportView::Step { self.step.min(last) } else { last };
            let (title, timeline) = (self.title(), timeline.as_ref());
            let render = if self.view == ExportView::TwoPlayers { export::render_for_two } else { export::render };
            render(&ExportRequest { room: &room, title, strategy: &name, timeline, step, language }, self.kind)
        };
        Job::at_once(move || Rendered(render()))
    }
}
