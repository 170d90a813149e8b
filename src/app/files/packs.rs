//! The user's packs, made or received. Each is an entity, and a chapter on Play's map or exercises in the Code tab.

use super::library::file_stem;
use crate::app::platform::store::{KeepInStore, Storable, Store, StoreSlot, is_numbered, unused_title};
use crate::app::platform::{self, Inbox};
use crate::app::prelude::*;
use crate::app::ui::dialog::confirm_deletion;
use crate::challenge::{Challenge, Pack, PlayStyle, WrittenPack, exercises};
use crate::formats::{self, FileError};

#[derive(Component, Clone, Deref, DerefMut)]
pub struct StoredPack(pub WrittenPack);

/// Beside a [`StoredPack`]: what a person plays of it, or why it cannot be played.
#[derive(Component, Deref)]
pub struct Chapter(Result<Pack, Phrase>);

/// Beside a [`StoredPack`]: its challenges for a program.
#[derive(Component)]
struct PackTasks(Pack);

/// The built-in exercises, and those in the user's packs.
#[derive(SystemParam)]
pub struct Exercises<'w, 's> {
    of_packs: Query<'w, 's, &'static PackTasks>,
}

impl Exercises<'_, '_> {
    pub fn packs(&self) -> Vec<&Pack> {
        let mut own: Vec<_> = self.of_packs.iter().map(|tasks| &tasks.0).collect();
        own.sort_by_cached_key(|pack| pack.title.to_string());
        [exercises()].into_iter().chain(own).filter(|pack| !pack.challenges.is_empty()).collect()
    }

    pub fn find(&self, id: &str) -> Option<(&Pack, &Challenge)> {
        self.packs().into_iter().find_map(|pack| Some((pack, pack.find(id)?)))
    }
}

/// The id of the exercise that the user wants to work on next. Its pack may not be an entity yet.
#[derive(Resource)]
pub struct WantedExercise(pub String);

/// A pack has arrived in a file or a link.
#[derive(Event)]
pub struct PackReceived(pub WrittenPack);

/// Asks for a link that holds the pack.
#[derive(Event)]
pub struct CopyPackLink(pub WrittenPack);

/// The pack that the user wants to play next. It may not be an entity yet.
#[derive(Resource)]
pub struct WantedChapter(pub WrittenPack);

/// On the dialog that asks whether to remove a pack.
#[derive(Component)]
struct ToRemove(Entity);

pub(super) fn plugin(app: &mut App) {
    app.keep_entities::<StoredPack, ()>().add_observer(keep_received);
    app.add_systems(Update, load_chapters.after(FrameSet::Receive).before(FrameSet::Choose));
}

impl Storable for StoredPack {
    const FOLDER: &str = "packs";

    fn stem(&self) -> String {
        file_stem(&self.title)
    }

    fn from_stored(key: &str, bytes: &[u8]) -> Result<Self, FileError> {
        WrittenPack::read(key, bytes).map(Self)
    }

    fn to_stored(&self) -> String {
        formats::to_ron(&self.0)
    }

    fn title(&self) -> Option<&str> {
        Some(&self.0.title)
    }

    fn set_title(&mut self, title: String) {
        self.0.title = title;
    }
}

impl StoredPack {
    pub fn name(&self, language: &str) -> String {
        if self.0.title.trim().is_empty() { phrase!("untitled").say(language) } else { self.0.title.clone() }
    }
}

fn load_chapters(packs: Query<(Entity, &StoredPack), Changed<StoredPack>>, mut commands: Commands) {
    for (entity, pack) in &packs {
        let mut chapter = pack.chapter();
        let tasks = chapter.as_mut().ok().map(|pack| {
            let challenges = pack.challenges.extract_if(.., |it| it.play == PlayStyle::ByProgram).collect();
            PackTasks(Pack { challenges, ..pack.clone() })
        });
        let mut entity = commands.entity(entity);
        entity.try_remove::<PackTasks>().try_insert(Chapter(chapter));
        tasks.into_iter().for_each(|tasks| _ = entity.try_insert(tasks));
        commands.stay_awake();
    }
}

/// A pack that differs from one of the same title is kept beside it.
fn keep_received(received: On<PackReceived>, store: Res<Store>, packs: Query<&StoredPack>, mut commands: Commands) {
    let new = &received.0;
    // At the start, those in the store are no entities yet.
    let known: Vec<_> =
        store.load_all().into_iter().chain(packs.iter().cloned()).map(|StoredPack(pack)| pack).collect();
    let is_same = |old: &&WrittenPack| {
        is_numbered(&old.title, &new.title) && old.author == new.author && old.challenges == new.challenges
    };
    if let Some(old) = known.iter().find(is_same) {
        return play_chapter(old.clone(), &mut commands);
    }
    let mut pack = new.clone();
    pack.title = unused_title(&new.title, |title| known.iter().any(|old| old.title == title));
    play_chapter(pack.clone(), &mut commands);
    commands.spawn((Name::new("Pack"), StoredPack(pack), StoreSlot::default()));
}

/// A pack with nothing but challenges for a program opens in the Code tab.
pub fn play_chapter(pack: WrittenPack, commands: &mut Commands) {
    let is_for_programs = |pack: &Pack| pack.challenges.iter().all(|it| it.play == PlayStyle::ByProgram);
    if let Some(first) = pack.chapter().ok().filter(is_for_programs).and_then(|pack| pack.challenges.into_iter().next())
    {
        commands.insert_resource(WantedExercise(first.id));
        return Action::Code.perform(commands);
    }
    commands.insert_resource(WantedChapter(pack));
    Action::Play.perform(commands);
}

pub fn save_as_file(pack: &StoredPack, inbox: &Inbox) {
    platform::ask_to_save(inbox, &format!("{}.pack.ron", pack.stem()), pack.to_stored().into_bytes());
}

pub fn ask_to_remove(pack: Entity, commands: &mut Commands) {
    commands.open_dialog((Dialog::new(phrase!("packs-remove"), 360.0), ToRemove(pack)), show_question);
}

fn show_question(
    InMut(ui): InMut<Ui>,
    asked: Single<&ToRemove>,
    packs: Query<(&StoredPack, &StoreSlot)>,
    store: Res<Store>,
    mut commands: Commands,
) -> Flow {
    let Ok((pack, slot)) = packs.get(asked.0) else { return Flow::Close };
    ui.label(ui.say(&phrase!("packs-remove.question", title = pack.name(ui.language()))));
    ui.add_space(6.0);
    confirm_deletion(ui, || {
        if commands.or_warn(slot.remove::<StoredPack>(&store)).is_some() {
            commands.entity(asked.0).despawn();
        }
    })
}
