//! The dialog that exports the tour on stage as a picture.

use super::library::file_stem;
use super::save::with_robot;
use crate::app::platform::{self, Inbox, Job};
use crate::app::prelude::*;
use crate::app::sim::{Lane, RobotRef, Robots, Stage};
use crate::explore::{Recording, Timeline};
use crate::export::{self, Kind, Picture};
use crate::formats::Level;

#[derive(Clone, Copy, PartialEq)]
enum Subject {
    Tour,
    Step,
    Worksheet,
    TwoPlayers,
}

/// On the dialog.
#[derive(Component, Clone)]
struct Export {
    lane: Lane,
    level: Arc<Level>,
    step: usize,
    kind: Kind,
    subject: Subject,
}

#[derive(Component)]
struct Rendered(Result<Vec<u8>, Phrase>);

pub(super) fn plugin(app: &mut App) {
    app.add_observer(|_: On<events::ExportPicture>, robots: Robots, mut commands: Commands| {
        let open = |lane, commands: &mut Commands| commands.run_system_cached_with(open_dialog, lane);
        with_robot(Action::Export, &robots, &mut commands, open);
    });
}

fn open_dialog(In(lane): In<Lane>, stage: Stage, preferences: Preferences, mut commands: Commands) {
    match stage.revealed_level(preferences.language()) {
        Ok(level) => {
            let export =
                Export { lane, level: level.into(), step: stage.step(), kind: Kind::Png, subject: Subject::Tour };
            commands.open_dialog((Dialog::new(Action::Export.label(), 480.0), export), show_dialog);
        }
        Err(problem) => commands.tell(problem),
    }
}

fn show_dialog(
    InMut(ui): InMut<Ui>,
    dialog: Single<(Entity, &mut Export, Option<&Rendered>, Has<Job>)>,
    robots: Robots,
    inbox: Res<Inbox>,
    mut commands: Commands,
) -> Flow {
    let (entity, mut export, rendered, is_rendering) = dialog.into_inner();
    let Some(robot) = robots.in_lane(export.lane) else { return Flow::Close };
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
    let is_ready = export.subject != Subject::Tour || robot.has_ended();
    if is_rendering {
        ui.spinner();
    } else if ui.add_enabled_ui(is_ready, |ui| ui.primary(ui.text("exporting-save"))).inner.clicked() {
        commands.entity(entity).insert(export.clone().render(robot, ui.language()));
    }
    Flow::Stay
}

impl Export {
    fn is_sheet(&self) -> bool {
        matches!(self.subject, Subject::Worksheet | Subject::TwoPlayers)
    }

    fn show_choices(&mut self, ui: &mut Ui) {
        ui.section(ui.text("exporting-what"));
        let subjects = [
            (Subject::Tour, ui.text("exporting-tour")),
            (Subject::Step, ui.say(&phrase!("exporting-step", step = self.step))),
            (Subject::Worksheet, ui.text("exporting-worksheet")),
            (Subject::TwoPlayers, ui.text("exporting-pair")),
        ];
        if ui.segments(&mut self.subject, &subjects) && self.is_sheet() {
            self.kind = Kind::Pdf;
        }
        if self.subject == Subject::TwoPlayers {
            ui.note(ui.text("exporting-pair.about"));
        }
        ui.section(ui.text("exporting-format"));
        let kinds = Kind::ALL.map(|kind| (kind, ui.say(&phrase!(format!("exporting-{}", kind.extension())))));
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
            let mut timeline = (!self.is_sheet()).then(|| Timeline::record(&mut &room, &mut *strategy).0);
            if let Some(timeline) = timeline.as_mut().filter(|_| has_map) {
                timeline.hand_over_map(room.free_cells());
            }
            let last = timeline.as_ref().map_or(0, Timeline::steps);
            let step = if self.subject == Subject::Step { self.step.min(last) } else { last };
            let title = &self.level.name;
            let render = if self.subject == Subject::TwoPlayers { export::render_for_two } else { export::render };
            render(
                &Picture { room: &room, title, strategy: &name, timeline: timeline.as_ref(), step, language },
                self.kind,
            )
        };
        Job::at_once(move || Rendered(render()))
    }
}
