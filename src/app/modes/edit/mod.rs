//! The editor: the drawing, its measures and tour, and everything that keeps it from being lost.

mod appraisal;
mod bars;
mod canvas;
mod clipboard;
mod details;
mod document;
mod draft;
mod earlier;
mod fresh;
mod packs;
mod puzzle;
mod recovery;
mod saving;
mod shape;
#[cfg(test)]
mod tests;
mod tools;

pub use document::EditorDocument;
pub use draft::DraftKeeper;
pub use recovery::DraftToRestore;

use crate::app::files::import::Imported;
use crate::app::files::library::Library;
use crate::app::platform::store::StoreSlot;
use crate::app::prelude::*;
use crate::app::render::view2d::Rig2d;
use crate::app::scene::{
    Choices, ChosenLevel, ChosenStrategy, EditLevel, OpenScene, Scene, UnsavedWork, next_strategy,
};
use crate::app::sim::Driver;
use crate::formats::Level;
use crate::strategies::{ROVER, StrategyInfo};

const MODE: Mode = Mode::Edit;

/// The level to edit next. It is adopted after the change of mode, since leaving a mode may choose another level.
#[derive(Resource, Default)]
struct PendingLevel(Option<EditLevel>);

pub(super) fn plugin(app: &mut App) {
    app.insert_resource(EditorDocument::blank(Lattice::Square)).init_resource::<PendingLevel>();
    app.add_plugins((appraisal::plugin, canvas::plugin, tools::plugin, fresh::plugin, saving::plugin, draft::plugin));
    app.add_plugins((clipboard::plugin, packs::plugin, puzzle::plugin, recovery::plugin));
    app.add_panel(MODE, Slot::Browse, details::show_choices).add_panel(MODE, Slot::Explain, details::show);
    app.add_panel(MODE, Slot::Controls, bars::show_tools).add_panel(MODE, Slot::Stage, bars::show_stage);
    app.add_systems(
        Update,
        (adopt_pending_level, adopt_chosen_level, notice_deletion, stage_document)
            .chain()
            .in_set(MODE)
            .in_set(FrameSet::Prepare),
    );
    app.add_systems(Update, report_unsaved_work.in_set(FrameSet::Report)).add_systems(OnExit(MODE), leave);
    app.add_observer(edit_level).add_observer(adopt_import).add_observer(pick_next_strategy.run_if(in_state(MODE)));
}

fn edit_level(wanted: On<EditLevel>, mut pending: ResMut<PendingLevel>, mut commands: Commands) {
    pending.0 = Some(wanted.clone());
    commands.trigger(OpenScene { mode: MODE, scene: Scene::default() });
}

/// The choices made during an import are work, so its result counts as unsaved, like a drawing.
fn adopt_import(imported: On<Imported>, mut document: ResMut<EditorDocument>) {
    *document = EditorDocument::recovered(Level::clone(&imported.0.level), StoreSlot::default());
    document.note_chosen(&imported.0, true);
}

fn notice_deletion(library: Res<Library>, mut document: ResMut<EditorDocument>) {
    if document.key().is_some_and(|key| library.get(key).is_none()) {
        document.mark_deleted();
    }
}

fn adopt_pending_level(
    mut pending: ResMut<PendingLevel>,
    chosen: Res<ChosenLevel>,
    mut document: ResMut<EditorDocument>,
    mut commands: Commands,
) {
    let Some(EditLevel { level, origin }) = pending.0.take() else { return };
    *document = match origin {
        Some(origin) => EditorDocument::new(level, &origin),
        None => EditorDocument::recovered(level, StoreSlot::default()),
    };
    document.note_chosen(&chosen, false);
    // A level that is not a valid room yet cannot be chosen, but can still be edited.
    _ = document.make_chosen(&chosen, &mut commands);
}

fn adopt_chosen_level(choices: Choices, preferences: Preferences, mut document: ResMut<EditorDocument>) {
    let chosen = &choices.level;
    if document.has_seen(chosen) {
        return;
    }
    // Games and lessons choose levels without asking, which must not replace unsaved work.
    if document.is_unsaved() {
        return document.note_chosen(chosen, false);
    }
    let language = preferences.language();
    let name = if chosen.as_built_in().is_some() { chosen.name(language) } else { chosen.level.name.clone() };
    let level = Level { name, description: chosen.description(language), ..(*chosen.level).clone() };
    *document = EditorDocument::new(level, &chosen.origin);
    document.note_chosen(chosen, true);
}

fn stage_document(mut document: ResMut<EditorDocument>, mut commands: Commands) {
    let lattice = document.toolbox.drawing.lattice();
    if document.staged_lattice != lattice {
        document.staged_lattice = lattice;
        document.is_staged = false;
        document.close_up = None;
    }
    if !document.is_staged {
        document.is_staged = true;
        commands.spawn(Scene { keeps_camera: false, close_up: document.close_up, ..Scene::blank() });
    }
}

fn leave(mut document: ResMut<EditorDocument>, chosen: Res<ChosenLevel>, rig: Res<Rig2d>, mut commands: Commands) {
    document.toolbox.release();
    document.is_staged = false;
    document.close_up = rig.close_up();
    // If the drawing was discarded on the way out, the blank document must not replace the chosen level.
    if document.has_seen(&chosen)
        && let Err(cause) = document.make_chosen(&chosen, &mut commands)
        && document.is_unsaved()
    {
        commands.tell(phrase!("editor-no-room-yet", cause = cause));
    }
    commands.insert_resource(UnsavedWork(document.is_unsaved()));
}

fn report_unsaved_work(document: Res<EditorDocument>, mut unsaved: ResMut<UnsavedWork>) {
    unsaved.set_if_neq(UnsavedWork(document.is_unsaved()));
}

/// The built-in strategy that tours the drawing.
fn strategy_for(document: &EditorDocument, chosen: &ChosenStrategy) -> &'static StrategyInfo {
    chosen.on(document.toolbox.drawing.lattice()).entry().unwrap_or(&ROVER)
}

fn pick_next_strategy(_: On<events::NextStrategy>, document: Res<EditorDocument>, mut chosen: ResMut<ChosenStrategy>) {
    let present = Driver::Strategy(strategy_for(&document, &chosen));
    chosen.pick(next_strategy(&present, document.toolbox.drawing.lattice()));
}
