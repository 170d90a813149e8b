//! Offers to restore the drafts that were in the store at start-up. A draft that is put off stays there unchanged.

use super::draft::{self, Draft, DraftKeeper};
use super::{EditorDocument, MODE};
use crate::app::files::backup::{GatherWork, LooseWork};
use crate::app::files::library::Library;
use crate::app::platform::store::{ReadStore, Storable, StoreChanges, StoreSlot, key_in};
use crate::app::platform::{Store, Unattended};
use crate::app::prelude::*;
use crate::app::render::{Panes, Preview};
use crate::app::scene::{AfterAsking, ChosenLevel};
use crate::app::ui::dialog::is_confirmed;
use crate::formats::Level;

/// The drafts found at start-up. The dialog shows the first.
#[derive(Resource, Default)]
pub struct FoundDrafts(Vec<(StoreSlot, Draft)>);

/// The key of the draft that this tab was drawing on before a reload.
#[derive(Resource)]
pub struct DraftToRestore(pub String);

pub(super) fn plugin(app: &mut App) {
    // In the first frame rather than at start-up, where its dialog would stand in the way of the file to open.
    let offer = offer_first.run_if(run_once).run_if(not(resource_exists::<Unattended>));
    app.init_resource::<FoundDrafts>().add_systems(Update, offer.in_set(FrameSet::Report).before(draft::DraftSet));
    app.add_systems(ReadStore, follow_store_changes).add_observer(add_to_backup);
}

/// Follows changes to the found drafts. One that appears after start-up belongs to an open window, and is not offered.
fn follow_store_changes(
    mut changes: StoreChanges,
    mut drafts: ResMut<FoundDrafts>,
    mut keeper: ResMut<DraftKeeper>,
    document: Res<EditorDocument>,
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
    wanted: Option<Res<DraftToRestore>>,
    mut drafts: ResMut<FoundDrafts>,
    mut commands: Commands,
) {
    // A draft equals a saved level if the crash came between saving the level and removing its draft.
    let is_saved = |(_, draft): &mut (_, Draft)| library.0.iter().any(|(_, saved)| **saved == draft.level);
    for (slot, _) in drafts.0.extract_if(.., is_saved) {
        commands.or_warn(slot.remove::<Draft>(&store));
    }
    match wanted.and_then(|wanted| drafts.0.iter().position(|(slot, _)| slot.key() == Some(&wanted.0))) {
        Some(index) => {
            drafts.0.swap(0, index);
            commands.run_system_cached(restore_first_draft);
        }
        None => drafts.offer(&mut commands),
    }
}

/// Adds unsaved work to a backup as ordinary levels.
fn add_to_backup(_: On<GatherWork>, document: Res<EditorDocument>, store: Res<Store>, mut loose: ResMut<LooseWork>) {
    let drafts = store.load_all::<Draft>().into_iter().map(|draft| draft.level);
    // The open document is added too, since its draft may be a stroke behind or may have failed to be stored.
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
    let next = ui.say(&phrase!("editor-recovered.next", count = others));
    if others > 0 && ui.button(format!("{next}  {}", icon::CARET_RIGHT)).clicked() {
        drafts.0.rotate_left(1);
        drafts.offer(&mut commands);
    }
    ui.add_space(6.0);
    let [go_on, later, discard] = ["editor-continue", "editor-later", "editor-discard"].map(|id| ui.text(id));
    let buttons = |ui: &mut Ui| [ui.primary(go_on), ui.button(later), ui.button(discard)];
    let [continues, waits, discards] = ui.horizontal_wrapped(buttons).inner.map(|button| button.clicked());
    if is_confirmed(ui) || continues {
        commands.after_asking(|commands| commands.run_system_cached(restore_first_draft));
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

fn restore_first_draft(
    library: Res<Library>,
    chosen: Res<ChosenLevel>,
    mut drafts: ResMut<FoundDrafts>,
    mut keeper: ResMut<DraftKeeper>,
    mut document: ResMut<EditorDocument>,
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
    *document = EditorDocument::recovered(level, place);
    document.note_chosen(&chosen, false);
    keeper.take_over(slot);
    commands.trigger(events::GoToMode(MODE));
}
