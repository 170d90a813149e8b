//! Opening files, and saving what is on stage.

use bevy::ecs::message::MessageReader;
use bevy::window::FileDragAndDrop;

use super::panels::strategies as cards;
use super::platform::{self, Arrival, Inbox, Source};
use super::prelude::*;
use super::session::{self, Loaded, Origin, Session};
use super::sim::{self, Arena, Driver, Runner};
use super::ui::dialog::{self, Flow};
use super::{import, library, notices, settings};
use crate::explore::explore;
use crate::formats::{self, Content, Document, FileError, Level, ReadOptions, Scan, Sibling, TourFile};
use crate::grid::Plan;
use crate::strategies::Entry;

/// In a larger room, walking a tour again to learn its reasons would hold up the window.
const LARGEST_RETRACED: usize = 50_000;

pub(super) fn plugin(app: &mut App) {
    app.add_message::<FileDragAndDrop>().init_resource::<Inbox>();
    app.add_systems(Update, (post_dropped_files, take_arrivals).chain().in_set(FrameSet::Receive));
    app.obey(|world, action| match action {
        Action::Open => platform::ask_to_open(world.resource()),
        Action::SaveTour => with_robot(world, action, save_tour),
        _ => {}
    });
}

fn post_dropped_files(mut drops: MessageReader<FileDragAndDrop>, inbox: Res<Inbox>) {
    let dropped = drops.read().filter_map(|drop| match drop {
        FileDragAndDrop::DroppedFile { path_buf, .. } => Some(path_buf.clone()),
        _ => None,
    });
    // A ROS map is often dropped together with its picture.
    if let Some(path) = dropped.max_by_key(|path| is_ros_map(&path.to_string_lossy())) {
        platform::open_path(&inbox, path);
    }
}

fn is_ros_map(name: &str) -> bool {
    name.rsplit('.')
        .next()
        .is_some_and(|extension| ["yaml", "yml"].iter().any(|known| extension.eq_ignore_ascii_case(known)))
}

fn take_arrivals(world: &mut World) {
    for arrival in world.resource::<Inbox>().take() {
        match arrival {
            // An exhibit has no way to files.
            _ if Mode::of(world) == Mode::Kiosk => {}
            Arrival::Open(source) => {
                if let Err(error) = open(world, source) {
                    notices::warn(world, error.phrase());
                }
            }
            Arrival::Saved(file) => notices::tell(world, phrase!("saved", file = file)),
            Arrival::Failed(problem) => notices::warn(world, problem),
        }
    }
}

/// Lets a plugin claim a file before it is read as a room. It answers `None` to one that is not its kind.
pub type Claim = fn(&mut World, &str, &[u8]) -> Option<Result<(), FileError>>;

#[derive(Resource, Default)]
pub struct Claims(pub Vec<Claim>);

fn open(world: &mut World, source: Source) -> Result<(), FileError> {
    match source {
        #[cfg(not(target_arch = "wasm32"))]
        Source::Path(path) => {
            let sibling = |name: &str| formats::read_sibling(&path, name);
            open_bytes(world, &path.display().to_string(), &formats::read_bytes(&path)?, &sibling)
        }
        Source::Bytes(files) => {
            let Some((name, bytes)) = files.iter().max_by_key(|(name, _)| is_ros_map(name)) else { return Ok(()) };
            let advice = phrase!("pick-both-files").say(settings::language(world));
            let sibling = |wanted: &str| {
                let found = files.iter().find(|(name, _)| wanted.rsplit(['/', '\\']).next() == Some(name));
                found.map(|(_, bytes)| bytes.clone()).ok_or_else(|| std::io::Error::other(advice.clone()))
            };
            open_bytes(world, name, bytes, &sibling)
        }
    }
}

fn open_bytes(world: &mut World, name: &str, bytes: &[u8], sibling: Sibling<'_>) -> Result<(), FileError> {
    let claims = world.get_resource_or_init::<Claims>().0.clone();
    if let Some(outcome) = claims.iter().find_map(|claim| claim(world, name, bytes)) {
        return outcome;
    }
    match Scan::read(name, bytes, sibling)? {
        Some(scan) => import::open_dialog(world, scan),
        None => open_document(world, name, formats::read(name, bytes, &ReadOptions::default(), sibling)?)?,
    }
    Ok(())
}

/// Shows a level, or replays a tour.
pub fn open_document(world: &mut World, name: &str, document: Document) -> Result<(), FileError> {
    let loaded =
        Loaded::new(document.level().clone(), Origin::Elsewhere).map_err(|cause| FileError::new(name, cause))?;
    session::after_asking(world, move |world| {
        document.notices.into_iter().for_each(|notice| notices::tell(world, notice));
        if let Content::Tour(tour) = document.content {
            show_tour(world, loaded, tour);
        } else {
            session::show_level(world, loaded);
        }
    });
    Ok(())
}

/// A file holds moves but no reasons. If its strategy still walks the same tour, that strategy supplies them.
fn show_tour(world: &mut World, loaded: Loaded, tour: TourFile) {
    let room = &loaded.survey.room;
    let walks_it = |entry: &&Entry| {
        room.cells() <= LARGEST_RETRACED
            && entry.check_lattice(room.lattice()).is_ok()
            && explore(room, &mut *entry.start(tour.hand)).is_ok_and(|own| own.moves() == tour.moves)
    };
    let driver = Entry::named(&tour.strategy).ok().filter(walks_it).map_or_else(
        || {
            // A file's word that its tour is the shortest is no proof.
            let author = if tour.strategy == "optimal" { "offline".into() } else { tour.strategy.clone() };
            Driver::Recording { author, moves: tour.moves.as_slice().into() }
        },
        Driver::Strategy,
    );
    Mode::Watch.enter(world);
    session::set_level(world, loaded);
    world.resource_mut::<Session>().hand = tour.hand;
    session::pick_driver(world, driver);
}

/// The room on stage as a level, unless it is still a secret or undecided.
pub fn staged_level(world: &World) -> Result<Level, Phrase> {
    let arena = world.resource::<Arena>();
    let loaded = &world.resource::<Session>().loaded;
    let language = settings::language(world);
    let is_over = sim::lead(world).is_some_and(|(_, track)| track.has_ended());
    let is_played = sim::lead(world).is_some_and(|(runner, _)| runner.driver == Driver::Player);
    let named = |name: Phrase, plan: Plan| Level::new(name.say(language), plan);
    match (arena.survey(), arena.contest()) {
        (Some(_), _) if is_played && !is_over => Err(phrase!("tour-not-over")),
        (Some(survey), _) if Arc::ptr_eq(survey, &loaded.survey) => Ok(loaded.as_walked(language)),
        (Some(survey), _) => Ok(named(phrase!("room"), survey.room.plan())),
        (None, Some(contest)) if is_over => Ok(named(phrase!("duel-room"), contest.outcome().room.plan())),
        _ => Err(phrase!("tour-not-over")),
    }
}

/// Does an action's `deed` for the robot on stage. In a race it first asks for which.
pub fn with_robot(world: &mut World, action: Action, deed: fn(&mut World, Entity)) {
    let robots = world.resource::<Arena>().robots.clone();
    if let [robot] = robots[..] {
        return deed(world, robot);
    }
    dialog::open(world, action.label(), 300.0, move |ui, world| {
        let mut picked = None;
        for (&robot, runner) in robots.iter().filter_map(|robot| Some((robot, world.get::<Runner>(*robot)?))) {
            picked = cards::plain_card(ui, &runner.driver, false).clicked().then_some(robot).or(picked);
        }
        picked.map_or(Flow::Stay, |robot| {
            deed(world, robot);
            Flow::Close
        })
    });
}

fn save_tour(world: &mut World, robot: Entity) {
    let tour = staged_level(world).and_then(|level| {
        let (runner, track) = sim::robot(world, robot)
            .filter(|(_, track)| track.total().is_some())
            .ok_or_else(|| phrase!("tour-not-over"))?;
        Ok(TourFile {
            level,
            strategy: runner.driver.id().into(),
            hand: runner.hand,
            moves: track.timeline.moves().into(),
        })
    });
    match tour {
        Ok(tour) => {
            let name = format!("{}.tour.ron", library::file_stem(&format!("{} {}", tour.level.name, tour.strategy)));
            platform::ask_to_save(world.resource(), &name, formats::write_tour(&tour).into_bytes());
        }
        Err(problem) => notices::tell(world, problem),
    }
}
