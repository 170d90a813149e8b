//! The user's packs, made or received. Each is an entity, and a chapter on Play's map.

use super::library::file_stem;
use crate::app::platform::store::{KeepInStore, Storable, Store, StoreSlot, is_numbered, unused_title};
use crate::app::prelude::*;
use crate::app::ui::dialog::confirm_deletion;
use crate::challenge::{Pack, WrittenPack};
use crate::formats::{self, FileError};

#[derive(Component, Clone, Deref, DerefMut)]
pub struct StoredPack(pub WrittenPack);

/// Beside a [`StoredPack`]: the pack as it is played, or why it cannot be.
#[derive(Component, Deref)]
pub struct Chapter(Result<Pack, Phrase>);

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
        commands.entity(entity).try_insert(Chapter(pack.chapter()));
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

pub fn play_chapter(pack: WrittenPack, commands: &mut Commands) {
    commands.insert_resource(WantedChapter(pack));
    Action::Play.perform(commands);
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
