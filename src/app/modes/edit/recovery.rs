//! Offers back the drafts that were in the store at the start. One that is put off stays there as it is.

use super::draft::{self, Found, Keeper};
use super::{Document, MODE};
use crate::app::files::library::Library;
use crate::app::platform::{Store, Unattended};
use crate::app::prelude::*;
use crate::app::render::{Panes, Preview};
use crate::app::scene::{AfterAsking, ChosenLevel};
use crate::app::ui::dialog::is_confirmed;

/// The first is on offer.
#[derive(Resource, Default)]
pub struct FoundDrafts(Vec<Found>);

pub(super) fn plugin(app: &mut App) {
    // In the first frame rather than at start-up, where its dialog would stand in the way of the file to open.
    let find = find.run_if(run_once).run_if(not(resource_exists::<Unattended>));
    app.init_resource::<FoundDrafts>().add_systems(Update, find.in_set(FrameSet::Report).before(draft::KeepSet));
}

fn find(store: Res<Store>, library: Res<Library>, mut drafts: ResMut<FoundDrafts>, mut commands: Commands) {
    for key in draft::keys() {
        let Some(found) = commands.or_warn(draft::read(&store, key)).flatten() else { continue };
        // The crash came between saving the level and removing its draft.
        if library.0.iter().any(|(_, saved)| **saved == found.level) {
            commands.or_warn(found.slot.remove(&store));
        } else {
            drafts.0.push(found);
        }
    }
    drafts.offer(&mut commands);
}

impl FoundDrafts {
    fn offer(&self, commands: &mut Commands) {
        if let Some(found) = self.0.first() {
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
    let Some(found) = drafts.0.first() else { return Flow::Close };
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
        commands.or_warn(drafts.0.remove(0).slot.remove(&store));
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
    let Found { slot, level, library_key } = drafts.0.remove(0);
    let key = library_key.filter(|key| library.0.iter().any(|(known, _)| known == key));
    *document = Document::recovered(level, key);
    document.saw(&chosen, false);
    keeper.take_over(slot);
    commands.trigger(events::GoToMode(MODE));
}
