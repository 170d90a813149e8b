//! The dialog that restores an earlier version of a saved level.

use super::EditorDocument;
use crate::app::files::library::{self, Library};
use crate::app::files::versions;
use crate::app::platform::Store;
use crate::app::prelude::*;
use crate::app::render::{Panes, Preview};
use crate::app::scene::{AfterAsking, ChosenLevel};
use crate::app::ui::dialog::is_confirmed;
use crate::formats::Level;

#[derive(Component)]
struct VersionBrowser {
    key: String,
    /// The latest first.
    levels: Vec<Level>,
    shown: usize,
}

/// The button that leads to the dialog.
#[derive(SystemParam)]
pub struct EarlierVersions<'w, 's> {
    store: Res<'w, Store>,
    library: Res<'w, Library>,
    /// The key last looked up, and whether it has earlier versions. The store is too slow to ask in each frame.
    known: Local<'s, Option<(String, bool)>>,
    commands: Commands<'w, 's>,
}

impl EarlierVersions<'_, '_> {
    pub fn offer(&mut self, ui: &mut Ui, document: &EditorDocument) {
        self.known.take_if(|(known, _)| Some(known.as_str()) != document.key() || self.library.is_changed());
        let Some(key) = document.key() else { return };
        let (_, has_any) = self.known.get_or_insert_with(|| (key.into(), !versions::of(&self.store, key).is_empty()));
        if !*has_any || !ui.signed_button(icon::CLOCK_COUNTER_CLOCKWISE, "editor-earlier").clicked() {
            return;
        }
        let read = |version: String| self.commands.or_warn(library::read(&self.store, &version));
        let levels: Vec<_> = versions::of(&self.store, key).into_iter().filter_map(read).collect();
        if let Some(preview) = levels.first().map(preview_of) {
            let versions = VersionBrowser { key: key.into(), levels, shown: 0 };
            self.commands.open_dialog((Dialog::new(phrase!("editor-earlier"), 440.0), versions, preview), show);
        }
    }
}

fn preview_of(level: &Level) -> Preview {
    Preview::new(None, level.plan.grid.clone(), None)
}

fn show(
    InMut(ui): InMut<Ui>,
    dialog: Single<(Entity, &mut VersionBrowser)>,
    mut panes: Panes,
    mut commands: Commands,
) -> Flow {
    let (dialog, mut versions) = dialog.into_inner();
    let VersionBrowser { key, levels, shown } = &mut *versions;
    panes.show_preview(ui, 220.0);
    let before = *shown;
    ui.horizontal(|ui| {
        let older = ui.add_enabled(before + 1 < levels.len(), egui::Button::new(icon::CARET_LEFT));
        *shown += usize::from(older.tip(ui.text("previous")).clicked());
        let newer = ui.add_enabled(before > 0, egui::Button::new(icon::CARET_RIGHT));
        *shown -= usize::from(newer.tip(ui.text("next")).clicked());
        let count = levels[before].plan.grid.free_count();
        let cells = phrase!("editor-cell-count", count = count, cells = widgets::number(count));
        ui.label(ui.say(&phrase!("editor-earlier.version", saves = before + 1, cells = cells)));
    });
    if *shown != before {
        commands.entity(dialog).insert(preview_of(&levels[*shown]));
    }
    ui.note(ui.text("editor-earlier.about"));
    ui.add_space(6.0);
    if !(ui.primary(ui.text("editor-earlier.restore")).clicked() || is_confirmed(ui)) {
        return Flow::Stay;
    }
    let restored = (levels[*shown].clone(), key.clone());
    commands.after_asking(|commands| commands.run_system_cached_with(restore, restored));
    Flow::Close
}

fn restore(
    In((level, key)): In<(Level, String)>,
    library: Res<Library>,
    chosen: Res<ChosenLevel>,
    mut document: ResMut<EditorDocument>,
) {
    *document = EditorDocument::recovered(level, library.slot_of(&key));
    document.note_chosen(&chosen, false);
}
