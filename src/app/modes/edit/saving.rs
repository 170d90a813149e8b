//! Saving into the library and as a file, and the question about unsaved work.

use super::draft::ForgetDraft;
use super::packs::RoomRevised;
use super::{EditorDocument, MODE};
use crate::app::files::library::{self, Library};
use crate::app::files::packs::{self, StoredPack};
use crate::app::platform::store::{Saved, StoreSlot};
use crate::app::platform::{self, Inbox, Store};
use crate::app::prelude::*;
use crate::app::scene::{AskBeforeLosingWork, ChosenLevel, Deferred};
use crate::app::ui::dialog::is_confirmed;
use crate::challenge::{LONGEST_NAME, WrittenPack};
use crate::formats::{self, Format, Level};

/// Saves the drawing as a new level in the library.
#[derive(Event)]
pub struct SaveCopy;

/// On the dialog about unsaved work: the action that waits for the answer.
#[derive(Component)]
struct AfterAnswer(Option<Deferred>);

/// On the dialog that asks for a format.
#[derive(Component)]
struct ToExport(Level);

pub(super) fn plugin(app: &mut App) {
    app.add_observer(save.run_if(in_state(MODE))).add_observer(open_format_dialog.run_if(in_state(MODE)));
    app.add_observer(|_: On<SaveCopy>, mut saver: Saver| _ = saver.save_in(StoreSlot::default()));
    app.add_observer(guard_unsaved_work);
}

#[derive(SystemParam)]
pub struct Saver<'w, 's> {
    pub document: ResMut<'w, EditorDocument>,
    pub library: ResMut<'w, Library>,
    store: Res<'w, Store>,
    chosen: Res<'w, ChosenLevel>,
    preferences: Preferences<'w>,
    commands: Commands<'w, 's>,
}

impl Saver<'_, '_> {
    /// Saves into the library, tells the user how that went, and returns whether it succeeded.
    pub fn save(&mut self) -> bool {
        self.save_in(self.document.slot.clone())
    }

    fn save_in(&mut self, mut slot: StoreSlot) -> bool {
        let document = &mut *self.document;
        document.toolbox.release();
        let name = self.library.unused_name(&document.words.name, slot.key(), self.preferences.language());
        let mut level = Level { name, ..document.level() };
        let old = slot.key().and_then(|key| self.library.get(key)).cloned();
        let saved = self.library.save(&self.store, &mut slot, &mut level);
        let Some(saved) = self.commands.or_warn(saved.map_err(|cause| phrase!("editor-not-saved", cause = cause)))
        else {
            return false;
        };
        if let Some(old) = old.map(|old| document.last_valid.take().unwrap_or(old)) {
            document.last_valid = level.plan.room().is_err().then(|| old.clone());
            self.commands.trigger(RoomRevised { old, new: level.clone() });
        }
        let is_renamed = document.words.name != level.name && !document.words.name.trim().is_empty();
        document.words.name = level.name;
        document.mark_saved(slot);
        self.commands.trigger(ForgetDraft);
        if document.is_staged {
            // Choose it, so that the gallery marks it. That fails for an invalid room, which is saved all the same.
            _ = document.make_chosen(&self.chosen, &mut self.commands);
        }
        if let Saved::Beside(news) = saved {
            self.commands.warn(news);
            return true;
        }
        let message = match (document.is_emptied(), is_renamed) {
            (true, _) => "editor-saved-empty",
            (false, true) => "editor-saved-renamed",
            (false, false) => "editor-saved",
        };
        self.commands.tell(phrase!(message, name = document.title(self.preferences.language())));
        true
    }
}

fn save(_: On<events::SaveLevel>, mut saver: Saver) {
    saver.save();
}

fn guard_unsaved_work(mut guarded: On<AskBeforeLosingWork>, document: Res<EditorDocument>, mut commands: Commands) {
    let deferred = guarded.0.take();
    if document.is_unsaved() {
        let dialog = Dialog::new(phrase!("editor-unsaved"), 400.0);
        commands.open_dialog((dialog, AfterAnswer(deferred)), ask_about_unsaved_work);
    } else if let Some(then) = deferred {
        then(&mut commands);
    }
}

fn ask_about_unsaved_work(InMut(ui): InMut<Ui>, mut waiting: Single<&mut AfterAnswer>, mut saver: Saver) -> Flow {
    // A user who has erased a saved room and opens another most likely wants to keep the saved version.
    let is_emptied = saver.document.is_emptied();
    let question = match (is_emptied, saver.document.is_new_work()) {
        (true, _) => "editor-unsaved.emptied",
        (false, true) => "editor-unsaved.new",
        (false, false) => "editor-unsaved.question",
    };
    ui.label(ui.say(&phrase!(question, name = saver.document.title(ui.language()))));
    ui.add_space(8.0);
    let [first, second] = if is_emptied {
        [ui.text("editor-unsaved.leave"), ui.text("editor-unsaved.save-empty")]
    } else {
        [ui.say(&Action::SaveLevel.label()), ui.text("editor-discard")]
    };
    let buttons = |ui: &mut Ui| [ui.primary(first), ui.button(second), ui.button(ui.text("cancel"))];
    let [first, second, cancels] = ui.horizontal_wrapped(buttons).inner.map(|button| button.clicked());
    let first = first || is_confirmed(ui);
    let [saves, discards] = if is_emptied { [second, first] } else { [first, second] };
    if discards {
        *saver.document = EditorDocument::blank(Lattice::Square);
        saver.commands.trigger(ForgetDraft);
    }
    if (discards || saves && saver.save())
        && let Some(then) = waiting.0.take()
    {
        then(&mut saver.commands);
    }
    if cancels || waiting.0.is_none() { Flow::Close } else { Flow::Stay }
}

fn open_format_dialog(_: On<events::SaveLevelAs>, mut document: ResMut<EditorDocument>, mut commands: Commands) {
    document.toolbox.release();
    let dialog = Dialog::new(Action::SaveLevelAs.label(), 440.0);
    commands.open_dialog((dialog, ToExport(document.level())), ask_for_format);
}

fn ask_for_format(InMut(ui): InMut<Ui>, level: Single<&ToExport>, inbox: Res<Inbox>, mut commands: Commands) -> Flow {
    let level = &level.0;
    if ui.named_card(false, &phrase!("editor-format-game"), &phrase!("editor-format-game.about")).clicked() {
        let mut pack = WrittenPack::new(level.name.chars().take(LONGEST_NAME).collect());
        pack.author = level.author.chars().take(LONGEST_NAME).collect();
        if commands.or_warn(pack.put(None, level)).is_some() {
            packs::save_as_file(&StoredPack(pack), &inbox);
        }
        return Flow::Close;
    }
    for (extension, format) in Format::WRITABLE {
        let floors = level.plan.grid.size()[2];
        let fits = floors == 1 || matches!(format, Format::Ron | Format::Text);
        let caveats = if fits { format.losses(level) } else { vec![phrase!("file-holds-one-floor", floors = floors)] };
        let contents = |ui: &mut Ui| {
            let name = ui.say(&phrase!(format!("editor-format-{extension}")));
            ui.label(RichText::new(format!("{name}  (.{extension})")).font(theme::bold(13.5)));
            ui.note(ui.say(&phrase!(format!("editor-format-{extension}.about"))));
            for caveat in &caveats {
                ui.note(format!("{} {}", icon::WARNING, widgets::sentence(&ui.say(caveat))));
            }
        };
        let is_usual = format == Format::Ron;
        if ui.add_enabled_ui(fits, |ui| ui.card(is_usual, contents)).inner.clicked() || is_usual && is_confirmed(ui) {
            let name = format!("{}.{extension}", library::file_stem(&level.name));
            match formats::write_level(level, format) {
                Ok(bytes) => platform::ask_to_save(&inbox, &name, bytes),
                Err(cause) => commands.warn(phrase!("editor-not-saved", cause = cause)),
            }
            return Flow::Close;
        }
    }
    Flow::Stay
}
