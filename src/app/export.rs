//! The dialog that exports the tour on stage as a picture.

use super::platform::{self, Job};
use super::prelude::*;
use super::replay::Replay;
use super::sim;
use super::ui::dialog::{self, Flow};
use super::{files, library, notices, settings};
use crate::explore::{Script, Timeline};
use crate::export::{self, Kind, Picture};
use crate::formats::Level;

#[derive(Clone, Copy, PartialEq)]
enum Subject {
    Tour,
    Step,
    Worksheet,
}

type Rendering = Job<Result<Vec<u8>, Phrase>>;

pub(super) fn plugin(app: &mut App) {
    app.obey(|world, action| {
        if action == Action::Export {
            files::with_robot(world, action, |world, robot| match files::staged_level(world) {
                Ok(level) => open_dialog(world, robot, Arc::new(level)),
                Err(problem) => notices::tell(world, problem),
            });
        }
    });
}

fn open_dialog(world: &mut World, robot: Entity, level: Arc<Level>) {
    let step = world.resource::<Replay>().step();
    let mut kind = Kind::Png;
    let mut subject = Subject::Tour;
    let mut job = None::<Rendering>;
    dialog::open(world, Action::Export.label(), 420.0, move |ui, world| {
        ui.add_enabled_ui(job.is_none(), |ui| {
            ui.section(ui.text("exporting-what"));
            let at_step = ui.say(&phrase!("exporting-step", step = step));
            ui.segments(
                &mut subject,
                &[
                    (Subject::Tour, ui.text("exporting-tour")),
                    (Subject::Step, at_step),
                    (Subject::Worksheet, ui.text("exporting-worksheet")),
                ],
            );
            ui.section(ui.text("exporting-format"));
            ui.segments(
                &mut kind,
                &Kind::ALL.map(|kind| (kind, ui.say(&phrase!(format!("exporting-{}", kind.extension()))))),
            );
            ui.note(ui.say(&phrase!(format!("exporting-{}.about", kind.extension()))));
            ui.add_space(6.0);
        });
        let Some(running) = &mut job else {
            let is_ready =
                subject != Subject::Tour || sim::robot(world, robot).is_some_and(|(_, track)| track.has_ended());
            if ui.add_enabled_ui(is_ready, |ui| ui.primary(ui.text("exporting-save"))).inner.clicked() {
                job = render(world, robot, level.clone(), kind, subject, step);
            }
            return Flow::Stay;
        };
        ui.spinner();
        match running.poll().0 {
            Some(Ok(bytes)) => {
                platform::ask_to_save(
                    world.resource(),
                    &format!("{}.{}", library::file_stem(&level.name), kind.extension()),
                    bytes,
                );
                return Flow::Close;
            }
            Some(Err(problem)) => {
                notices::warn(world, problem);
                job = None;
            }
            None => {}
        }
        Flow::Stay
    });
}

fn render(
    world: &World,
    robot: Entity,
    level: Arc<Level>,
    kind: Kind,
    subject: Subject,
    step: usize,
) -> Option<Rendering> {
    let (runner, track) = sim::robot(world, robot)?;
    let language = settings::language(world);
    let strategy = runner.driver.name().say(language);
    let entry = runner.driver.entry();
    let hand = runner.hand;
    let moves = track.timeline.moves().to_vec();
    Some(Job::at_once(move || {
        // Walked again, since an adversary's room has other coordinates than the duel had.
        let room = level.plan.room()?;
        let mut walker = entry.map_or_else(|| Box::new(Script(moves.clone())) as _, |entry| entry.start(hand));
        let timeline = (subject != Subject::Worksheet).then(|| Timeline::record(&mut &room, &mut *walker).0);
        let last = timeline.as_ref().map_or(0, Timeline::steps);
        let step = if subject == Subject::Step { step.min(last) } else { last };
        export::render(
            &Picture {
                room: &room,
                title: &level.name,
                strategy: &strategy,
                timeline: timeline.as_ref(),
                step,
                language,
            },
            kind,
        )
    }))
}
