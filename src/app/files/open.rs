//! Opening files, from a dialog or a drop.

use bevy::window::FileDragAndDrop;

use super::backup::{self, Backup};
use super::{HandedIn, import};
use crate::app::Lesson;
use crate::app::platform::{self, Arrival, Inbox, Source};
use crate::app::prelude::*;
use crate::app::scene::{AfterAsking, OpenLevel, OpenScene, Scene};
use crate::app::schedule::WayOut;
use crate::app::sim::{Driver, LoadedLevel, Origin};
use crate::explore::explore;
use crate::formats::{self, Content, Document, FileError, Opened, Sibling, TourFile};
use crate::grid::Room;
use crate::homework::Homework;
use crate::scripts::Script;
use crate::strategies::Entry;

/// In a larger room, walking a tour again to learn its reasons would hold up the window.
const LARGEST_RETRACED: usize = 50_000;

/// A file that has turned out to be a lesson.
#[derive(Event)]
pub struct LessonFile {
    pub name: String,
    pub bytes: Vec<u8>,
}

/// A file that has turned out to be a homework.
#[derive(Event)]
pub struct HomeworkFile(pub Homework);

pub(super) fn plugin(app: &mut App) {
    app.add_message::<FileDragAndDrop>();
    app.add_observer(|_: On<events::OpenFile>, inbox: Res<Inbox>| platform::ask_to_open(&inbox));
    app.add_systems(Update, (post_dropped_files, take_arrivals).chain().in_set(FrameSet::Receive).in_set(WayOut));
}

fn post_dropped_files(mut drops: MessageReader<FileDragAndDrop>, inbox: Res<Inbox>) {
    let dropped = drops.read().filter_map(|drop| match drop {
        FileDragAndDrop::DroppedFile { path_buf, .. } => Some(path_buf.clone()),
        _ => None,
    });
    let paths: Vec<_> = dropped.collect();
    if !paths.is_empty() {
        platform::open_paths(&inbox, paths);
    }
}

/// Such a file often comes together with its picture.
fn is_ros_map(name: &str) -> bool {
    name.rsplit('.')
        .next()
        .is_some_and(|extension| ["yaml", "yml"].iter().any(|known| extension.eq_ignore_ascii_case(known)))
}

fn take_arrivals(inbox: Res<Inbox>, mode: Res<State<Mode>>, preferences: Preferences, mut commands: Commands) {
    for arrival in inbox.take() {
        match arrival {
            Arrival::Open(source) if let Some(files) = HandedIn::among(&source, **mode) => commands.trigger(files),
            Arrival::Open(source) => {
                if let Err(error) = open(source, preferences.language(), &mut commands) {
                    commands.warn(error.phrase());
                }
            }
            #[cfg(not(target_arch = "wasm32"))]
            Arrival::Saved(file) => commands.tell(phrase!("saved", file = file)),
            #[cfg(not(target_arch = "wasm32"))]
            Arrival::NoDialog(request) => super::typed_path::open_dialog(request, &mut commands),
            Arrival::Copied(news) => commands.tell(news),
            Arrival::Failed(problem) => commands.warn(problem),
        }
    }
}

fn open(source: Source, language: &str, commands: &mut Commands) -> Result<(), FileError> {
    match source {
        #[cfg(not(target_arch = "wasm32"))]
        Source::Paths(paths) => {
            let Some(path) = paths.into_iter().max_by_key(|path| is_ros_map(&path.to_string_lossy())) else {
                return Ok(());
            };
            let sibling = |name: &str| formats::read_sibling(&path, name);
            open_bytes(&path.display().to_string(), &formats::read_bytes(&path)?, &sibling, commands)
        }

        Source::Bytes(files) => {
            let Some((name, bytes)) = files.iter().max_by_key(|(name, _)| is_ros_map(name)) else { return Ok(()) };
            let advice = phrase!("pick-both-files").say(language);
            let sibling = |wanted: &str| {
                let found = files.iter().find(|(name, _)| wanted.rsplit(['/', '\\']).next() == Some(name));
                found.map(|(_, bytes)| bytes.clone()).ok_or_else(|| std::io::Error::other(advice.clone()))
            };
            open_bytes(name, bytes, &sibling, commands)
        }
    }
}

fn open_bytes(name: &str, bytes: &[u8], sibling: Sibling<'_>, commands: &mut Commands) -> Result<(), FileError> {
    if Script::is_file_name(name) {
        let scene = Scene { drivers: vec![Driver::Script(Script::read(name, bytes)?)], ..Scene::default() };
        commands.after_asking(|commands| commands.trigger(OpenScene { mode: Mode::Code, scene }));
        return Ok(());
    }
    if Backup::is_in(bytes) {
        commands.run_system_cached_with(backup::restore, Backup::read(name, bytes)?);
        return Ok(());
    }
    if Lesson::is_in(bytes) {
        commands.trigger(LessonFile { name: name.into(), bytes: bytes.into() });
        return Ok(());
    }
    if Homework::is_in(bytes) {
        commands.trigger(HomeworkFile(Homework::read(name, bytes)?));
        return Ok(());
    }
    match Opened::read(name, bytes, sibling)? {
        Opened::Unsettled(scan) => import::open_dialog(*scan, commands),
        Opened::Settled(document) => {
            let scene = scene_of(name, &document)?;
            commands.after_asking(move |commands| {
                document.notices.into_iter().for_each(|notice| commands.tell(notice));
                match scene.level().filter(|_| scene.drivers.is_empty()) {
                    Some(level) => commands.trigger(OpenLevel(level.clone())),
                    None => commands.trigger(OpenScene { mode: Mode::Watch, scene }),
                }
            });
        }
    }
    Ok(())
}

/// A file's level, with its tour if it has one.
pub fn scene_of(name: &str, document: &Document) -> Result<Scene, FileError> {
    let level =
        LoadedLevel::new(document.level().clone(), Origin::Elsewhere).map_err(|cause| FileError::new(name, cause))?;
    let Content::Tour(tour) = &document.content else { return Ok(Scene::of_level(level)) };
    Ok(Scene { drivers: vec![driver_of(tour, &level.facts.room)], hand: Some(tour.hand), ..Scene::of_level(level) })
}

/// A file holds moves but no reasons. If its strategy still walks the same tour, that strategy supplies them.
fn driver_of(tour: &TourFile, room: &Room) -> Driver {
    let walks_it = |entry: &&Entry| {
        room.cells() <= LARGEST_RETRACED
            && entry.check_lattice(room.lattice()).is_ok()
            && explore(room, &mut *entry.start(tour.hand)).is_ok_and(|own| own.moves() == tour.moves)
    };
    // A file's word that its tour is the shortest is no proof.
    let author = if tour.strategy == "optimal" { "offline" } else { &tour.strategy };
    let recording = || Driver::Recording { author: author.into(), moves: tour.moves.as_slice().into() };
    Entry::on_stage(&tour.strategy).ok().filter(walks_it).map_or_else(recording, Driver::Strategy)
}
