//! Opening files, from a dialog or a drop.

use std::collections::VecDeque;

use bevy::window::FileDragAndDrop;

use super::backup::{self, Backup};
use super::batch::{self, BatchItem, BatchPosition};
use super::import;
use super::library::Library;
use super::packs::PackReceived;
use crate::app::Lesson;
use crate::app::platform::{self, Arrival, Inbox, Store};
use crate::app::prelude::*;
use crate::app::scene::{AfterAsking, OpenLevel, OpenScene, PendingScene, Scene, recording_in};
use crate::app::schedule::WayOut;
use crate::app::sim::{Driver, LoadedLevel, Origin};
use crate::challenge::WrittenPack;
use crate::explore::explore;
use crate::formats::{Content, Document, FileError, Level, Opened, Sibling, TourFile};
use crate::grid::Room;
use crate::homework::Homework;
use crate::scripts::Script;
use crate::strategies::StrategyInfo;

/// In a larger room, walking a tour again to learn its reasons would hold up the window.
const LARGEST_RETRACED: usize = 50_000;

#[derive(Event)]
pub struct LessonFile {
    pub name: String,
    pub bytes: Vec<u8>,
}

#[derive(Event)]
pub struct HomeworkFile(pub Homework);

/// Exists while the next picture that is opened is to be a [`PictureFile`], and not read as a room.
#[derive(Resource)]
pub struct WantsPicture;

#[derive(Event)]
pub struct PictureFile {
    pub name: String,
    pub bytes: Vec<u8>,
}

#[derive(Resource, Default)]
struct WaitingFiles(VecDeque<BatchItem>);

pub(super) fn plugin(app: &mut App) {
    app.add_message::<FileDragAndDrop>().init_resource::<WaitingFiles>();
    app.add_systems(Update, open_waiting.in_set(FrameSet::Report).in_set(WayOut));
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

fn take_arrivals(inbox: Res<Inbox>, mode: Res<State<Mode>>, mut waiting: ResMut<WaitingFiles>, mut commands: Commands) {
    for arrival in inbox.take() {
        match arrival {
            Arrival::Open(source) => {
                let is_first = waiting.0.is_empty();
                waiting.0.extend(batch::split(source, **mode));
                if is_first {
                    commands.run_system_cached(open_next);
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

/// Opens the next file once the previous one is on stage and no dialog is open.
fn open_waiting(
    waiting: Res<WaitingFiles>,
    pending: Res<PendingScene>,
    dialogs: Query<(), With<Dialog>>,
    mut commands: Commands,
) {
    if !waiting.0.is_empty() && dialogs.is_empty() {
        commands.stay_awake();
        if !pending.is_waiting() {
            commands.run_system_cached(open_next);
        }
    }
}

fn open_next(
    mut waiting: ResMut<WaitingFiles>,
    wanted: Option<Res<WantsPicture>>,
    preferences: Preferences,
    mut commands: Commands,
) {
    match waiting.0.pop_front() {
        Some(BatchItem::Codes(files)) => commands.trigger(files),
        Some(BatchItem::File(file))
            if wanted.is_some()
                && let Ok(bytes) = file.bytes()
                && image::guess_format(&bytes).is_ok() =>
        {
            commands.remove_resource::<WantsPicture>();
            commands.trigger(PictureFile { name: file.name(), bytes });
        }
        Some(BatchItem::File(file)) => {
            let sibling = |name: &str| file.sibling(name, preferences.language());
            let opened =
                file.bytes().and_then(|bytes| open_bytes(&file.name(), &bytes, &sibling, file.position, &mut commands));
            commands.or_warn(opened.map_err(|error| error.phrase()));
        }
        None => {}
    }
}

/// The stage holds only one room, so rooms that are opened together are saved to the library.
fn keep_room(
    In(level): In<Level>,
    store: Res<Store>,
    mut library: ResMut<Library>,
    preferences: Preferences,
    mut commands: Commands,
) {
    if let Some(name) = commands.or_warn(library.keep(&store, level, preferences.language())) {
        commands.tell(phrase!("editor-saved", name = name));
    }
}

fn open_bytes(
    name: &str,
    bytes: &[u8],
    sibling: Sibling<'_>,
    position: BatchPosition,
    commands: &mut Commands,
) -> Result<(), FileError> {
    if Script::is_file_name(name) {
        let scene = Scene { drivers: vec![Driver::Script(Script::read(name, bytes)?)], ..Scene::default() };
        commands.after_asking(|commands| commands.trigger(OpenScene { mode: Mode::Code, scene }));
        return Ok(());
    }
    if Backup::is_in(bytes) {
        commands.run_system_cached_with(backup::restore, Backup::read(name, bytes)?);
        return Ok(());
    }
    if WrittenPack::is_in(bytes) {
        commands.trigger(PackReceived(WrittenPack::read_chapter(name, bytes)?));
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
        Opened::NeedsDialog(file) => import::open_dialog(*file, commands),
        Opened::Ready(document) => {
            let scene = scene_of(name, &document)?;
            match (&document.content, position) {
                (Content::Level(level), BatchPosition::BeforeOthers | BatchPosition::Last) => {
                    commands.run_system_cached_with(keep_room, level.clone());
                }
                (Content::Tour(_), BatchPosition::BeforeOthers) => {
                    return Err(FileError::new(name, phrase!("tour-alone")));
                }
                _ => {}
            }
            if position == BatchPosition::BeforeOthers {
                return Ok(());
            }
            commands.after_asking(move |commands| {
                document.notices.into_iter().for_each(|notice| commands.tell(notice));
                match scene.level().filter(|_| scene.drivers.is_empty()) {
                    Some(_) if scene.is_bare_puzzle() => commands.trigger(OpenScene { mode: Mode::Play, scene }),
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

/// A file holds moves but not the rules behind them. If its strategy still walks the same tour, use that instead.
fn driver_of(tour: &TourFile, room: &Room) -> Driver {
    let walks_it = |entry: &&StrategyInfo| {
        room.cells() <= LARGEST_RETRACED
            && entry.check_lattice(room.lattice()).is_ok()
            && explore(room, &mut *entry.start(tour.hand)).is_ok_and(|own| own.moves() == tour.moves)
    };
    let recording = || recording_in(room, &tour.strategy, &tour.moves);
    StrategyInfo::on_stage(&tour.strategy).ok().filter(walks_it).map_or_else(recording, Driver::Strategy)
}
