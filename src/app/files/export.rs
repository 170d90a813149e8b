//! The dialog that exports the tour on stage as a picture.

use super::library::file_stem;
use super::save::with_robot;
use crate::app::platform::{self, Inbox, Job};
use crate::app::prelude::*;
use crate::app::sim::{RobotRef, Robots, Stage};
use crate::explore::{Recording, Timeline};
use crate::export::{self, ExportFormat, ExportRequest};
use crate::formats::Level;

#[derive(Clone, Copy, PartialEq)]
enum ExportView {
    Tour,
    Step,
}

#[derive(Component, Clone)]
struct ExportDialog {
    robot: Entity,
    level: Arc<Level>,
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
    let level = match stage.revealed_level(preferences.language()) {
        Ok(level) => Arc::new(level),
        // Of a puzzle that is under way, only its sheet can be had.
        Err(_) if stage.puzzle().is_some() => return Action::Sheets.perform(&mut commands),
        Err(problem) => return commands.tell(problem),
    };
    let export = ExportDialog { robot, level, step: stage.step(), kind: ExportFormat::Png, view: ExportView::Tour };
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
            let name = format!("{}.{}", file_stem(&export.level.name), export.kind.extension());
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
    fn show_choices(&mut self, ui: &mut Ui) {
        ui.section(ui.text("exporting-what"));
        let views = [
            (ExportView::Tour, ui.text("exporting-tour")),
            (ExportView::Step, ui.say(&phrase!("exporting-step", step = self.step))),
        ];
        ui.segments(&mut self.view, &views);
        ui.section(ui.text("exporting-format"));
        let kinds = ExportFormat::ALL.map(|kind| (kind, ui.say(&phrase!(format!("exporting-{}", kind.extension())))));
        ui.segments(&mut self.kind, &kinds);
        ui.note(ui.say(&phrase!(format!("exporting-{}.about", self.kind.extension()))));
        ui.add_space(6.0);
    }

    fn render(self, robot: RobotRef<'_>, language: &'static str) -> Job {
        let name = robot.driver.name().say(language);
        let entry = robot.driver.entry();
        let hand = robot.hand;
        let has_map = robot.driver.has_map();
        let moves = robot.timeline.moves().to_vec();
        let render = move || {
            // Walked again, since an adversary's room has other coordinates than the duel had.
            let room = self.level.plan.room()?;
            let mut strategy = entry.map_or_else(|| Box::new(Recording(moves.clone())) as _, |entry| entry.start(hand));
            let mut timeline = Timeline::record(&mut &room, &mut *strategy).0;
            if has_map {
                timeline.reveal_map(room.free_cells());
            }
            let step = if self.view == ExportView::Step { self.step } else { timeline.steps() };
            let (title, timeline) = (&self.level.name, Some(&timeline));
            export::render(&ExportRequest { room: &room, title, strategy: &name, timeline, step, language }, self.kind)
        };
        Job::at_once(move || Rendered(render()))
    }
}
