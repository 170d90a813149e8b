//! Offers back the drafts that were in the store at the start. One that is put off stays there as it is.

use super::draft::{self, Draft, Keeper};
use super::{Document, MODE};
use crate::app::files::backup::{GatherWork, LooseWork};
use crate::app::files::library::Library;
use crate::app::platform::store::{ReadStore, Storable, StoreChanges, StoreSlot, key_in};
use crate::app::platform::{Store, Unattended};
use crate::app::prelude::*;
use crate::app::render::{Panes, Preview};
use crate::app::scene::{AfterAsking, ChosenLevel};
use crate::app::ui::dialog::is_confirmed;
use crate::formats::Level;

/// The first is on offer.
#[derive(Resource, Default)]
pub struct FoundDrafts(Vec<(StoreSlot, Draft)>);

/// The key of the draft that this tab was drawing on before a reload.
#[derive(Resource)]
pub struct WantedDraft(pub String);

pub(super) fn plugin(app: &mut App) {
    // In the first frame rather than at start-up, where its dialog would stand in the way of the file to open.
    let offer = offer_first.run_if(run_once).run_if(not(resource_exists::<Unattended>));
    app.init_resource::<FoundDrafts>().add_systems(Update, offer.in_set(FrameSet::Report).before(draft::KeepSet));
    app.add_systems(ReadStore, take_changes).add_observer(add_to_backup);
}

/// A draft that appears after the start is the work of a window that is open.
fn take_changes(
    mut changes: StoreChanges,
    mut drafts: ResMut<FoundDrafts>,
    mut keeper: ResMut<Keeper>,
    document: Res<Document>,
    mut has_started: Local<bool>,
) {
    for (key, stored) in changes.of::<Draft>(drafts.0.iter().filter_map(|(slot, _)| slot.key()).chain(keeper.key())) {
        if stored.is_none() && document.is_unsaved() {
            keeper.notice_removal();
        }
        let stored = stored.map(|draft| (StoreSlot::at(&key, &draft), draft));
        match drafts.0.iter().position(|(slot, _)| slot.key() == Some(&key)) {
            Some(index) => _ = drafts.0.splice(index..=index, stored),
            None if !*has_started => drafts.0.extend(stored),
            None => {}
        }
    }
    if !std::mem::replace(&mut *has_started, true) {
        drafts.0.sort_by_key(|(slot, _)| slot.key().map(str::len));
    }
}

fn offer_first(
    store: Res<Store>,
    library: Res<Library>,
    wanted: Option<Res<WantedDraft>>,
    mut drafts: ResMut<FoundDrafts>,
    mut commands: Commands,
) {
    // The crash came between saving the level and removing its draft.
    let is_saved = |(_, draft): &mut (_, Draft)| library.0.iter().any(|(_, saved)| **saved == draft.level);
    for (slot, _) in drafts.0.extract_if(.., is_saved) {
        commands.or_warn(slot.remove::<Draft>(&store));
    }
    match wanted.and_then(|wanted| drafts.0.iter().position(|(slot, _)| slot.key() == Some(&wanted.0))) {
        Some(index) => {
            drafts.0.swap(0, index);
            commands.run_system_cached(take_up);
        }
        None => drafts.offer(&mut commands),
    }
}

/// They come back as rooms.
fn add_to_backup(_: On<GatherWork>, document: Res<Document>, store: Res<Store>, mut loose: ResMut<LooseWork>) {
    let keys = store.list_ron(Draft::FOLDER).into_iter().filter(|key| Draft::is_stored_at(key));
    let drafts = keys.filter_map(|key| store.load::<Draft>(&key).ok()?).map(|draft| draft.level);
    // Its draft may be a stroke behind, or the store may have refused it.
    for level in document.is_unsaved().then(|| document.level()).into_iter().chain(drafts) {
        let entry = (key_in(Level::FOLDER, &format!("{}.ron", level.stem())), level.to_stored());
        if !loose.0.contains(&entry) {
            loose.0.push(entry);
        }
    }
}

impl FoundDrafts {
    fn offer(&self, commands: &mut Commands) {
        if let Some((_, found)) = self.0.first() {
            let preview = Preview::new(None, found.level.plan.grid.clone(), None);
            commands.open_dialog((Dialog::new(phrase!("editor-recovered"), 420.0), preview), show_offer);
        }
    }

    pub fn show_button(&self, ui: &mut Ui, commands: &mut Commands) {
        let label = ui.say(&phrase!("editor-drafts", count = self.0.len()));
        if !self.0.is_empty() && ui.button(format!("{}  {label}", icon::LIFEBUOY)).clicked() {
            self.offer(commands);
        }
    }
}

fn show_offer(
    InMut(ui): InMut<Ui>,
    store: Res<Store>,
    mut drafts: ResMut<FoundDrafts>,
    mut panes: Panes,
    mut commands: Commands,
) -> Flow {
    let Some((_, found)) = drafts.0.first() else { return Flow::Close };
    let name = if found.level.name.trim().is_empty() { ui.text("untitled") } else { found.level.name.clone() };
    ui.label(ui.say(&phrase!("editor-recovered.about", name = name)));
    panes.show_preview(ui, 190.0);
    let others = drafts.0.len() - 1;
    if others > 0
        && ui
            .button(format!("{}  {}", ui.say(&phrase!("editor-recovered.next", count = others)), icon::CARET_RIGHT))
            .clicked()
    {
        drafts.0.rotate_left(1);
        drafts.offer(&mut commands);
    }
    ui.add_space(6.0);
    let buttons = |ui: &mut Ui| {
        [
            ui.primary(ui.text("editor-continue")),
            ui.button(ui.text("editor-later")),
            ui.button(ui.text("editor-discard")),
        ]
    };
    let [continues, waits, discards] = ui.horizontal_wrapped(buttons).inner.map(|button| button.clicked());
    if is_confirmed(ui) || continues {
        commands.after_asking(|commands| commands.run_system_cached(take_up));
    } else if discards {
        commands.or_warn(drafts.0.remove(0).0.remove::<Draft>(&store));
        drafts.offer(&mut commands);
    } else if waits {
        commands.tell(phrase!("editor-recovered.waits"));
    } else {
        return Flow::Stay;
    }
    Flow::Close
}

fn take_up(
    library: Res<Library>,
    chosen: Res<ChosenLevel>,
    mut drafts: ResMut<FoundDrafts>,
    mut keeper: ResMut<Keeper>,
    mut document: ResMut<Document>,
    mut commands: Commands,
) {
    if drafts.0.is_empty() {
        return;
    }
    let (slot, Draft { level, key, base }) = drafts.0.remove(0);
    let in_library = key.map(|key| library.slot_of(&key)).unwrap_or_default();
    let place = match in_library.key() {
        // The level may have been saved since the draft was begun.
        Some(key) if base != Some(in_library.checksum()) => StoreSlot::outdated(key),
        _ => in_library,
    };
    *document = Document::recovered(level, place);
    document.saw(&chosen, false);
    keeper.take_over(slot);
    commands.trigger(events::GoToMode(MODE));
}
