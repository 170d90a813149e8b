//! The editor: the drawing, what it costs, and everything that keeps it from being lost.

mod appraisal;
mod bars;
mod canvas;
mod clipboard;
mod details;
mod document;
mod draft;
mod earlier;
mod fresh;
mod recovery;
mod saving;
mod shape;
#[cfg(test)]
mod tests;
mod tools;

pub use document::Document;
pub use draft::Keeper;
pub use recovery::WantedDraft;

use crate::app::files::import::Imported;
use crate::app::files::library::Library;
use crate::app::platform::store::StoreSlot;
use crate::app::prelude::*;
use crate::app::render::ResetCamera;
use crate::app::render::view2d::Rig;
use crate::app::scene::{
    Choices, ChosenLevel, ChosenStrategy, EditLevel, OpenScene, Scene, UnsavedWork, next_strategy,
};
use crate::app::sim::Driver;
use crate::formats::Level;
use crate::strategies::{Entry, ROVER};

const MODE: Mode = Mode::Edit;

/// It waits for the change of mode, since a mode that is left may choose another level.
#[derive(Resource, Default)]
struct PendingLevel(Option<EditLevel>);

pub(super) fn plugin(app: &mut App) {
    app.insert_resource(Document::blank(Lattice::Square)).init_resource::<PendingLevel>();
    app.add_plugins((appraisal::plugin, canvas::plugin, tools::plugin, fresh::plugin, saving::plugin, draft::plugin));
    app.add_plugins((clipboard::plugin, recovery::plugin));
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
    app.add_observer(edit_level).add_observer(hold_import).add_observer(pick_next_strategy.run_if(in_state(MODE)));
}

fn edit_level(wanted: On<EditLevel>, mut pending: ResMut<PendingLevel>, mut commands: Commands) {
    pending.0 = Some(wanted.clone());
    commands.trigger(OpenScene { mode: MODE, scene: Scene::default() });
}

/// The choices that made it are work, so it is kept and asked about like a drawing.
fn hold_import(imported: On<Imported>, mut document: ResMut<Document>) {
    *document = Document::recovered(Level::clone(&imported.0.level), StoreSlot::default());
    document.saw(&imported.0, true);
}

fn notice_deletion(library: Res<Library>, mut document: ResMut<Document>) {
    if document.key().is_some_and(|key| library.get(key).is_none()) {
        document.mark_deleted();
    }
}

fn adopt_pending_level(
    mut pending: ResMut<PendingLevel>,
    chosen: Res<ChosenLevel>,
    mut document: ResMut<Document>,
    mut commands: Commands,
) {
    let Some(EditLevel { level, origin }) = pending.0.take() else { return };
    *document = match origin {
        Some(origin) => Document::new(level, &origin),
        None => Document::recovered(level, StoreSlot::default()),
    };
    document.saw(&chosen, false);
    // One that is no room yet can be drawn on all the same.
    _ = document.hand_over(&chosen, &mut commands);
}

fn adopt_chosen_level(choices: Choices, preferences: Preferences, mut document: ResMut<Document>) {
    let chosen = &choices.level;
    if document.has_seen(chosen) {
        return;
    }
    // A game or a lesson sets the level without asking, and that must not cost anybody their work.
    if document.is_unsaved() {
        return document.saw(chosen, false);
    }
    let language = preferences.language();
    let name = if chosen.as_built_in().is_some() { chosen.name(language) } else { chosen.level.name.clone() };
    let level = Level { name, description: chosen.description(language), ..(*chosen.level).clone() };
    *document = Document::new(level, &chosen.origin);
    document.saw(chosen, true);
}

fn stage_document(mut document: ResMut<Document>, mut commands: Commands) {
    let lattice = document.toolbox.drawing.lattice();
    if document.staged_lattice != lattice {
        document.staged_lattice = lattice;
        document.is_staged = false;
        document.close_up = None;
    }
    if !document.is_staged {
        document.is_staged = true;
        crate::app::panels::canvas::stage(&mut commands);
        commands.trigger(ResetCamera { close_up: document.close_up, floor: None });
    }
}

fn leave(mut document: ResMut<Document>, chosen: Res<ChosenLevel>, rig: Res<Rig>, mut commands: Commands) {
    document.toolbox.release();
    document.is_staged = false;
    document.close_up = rig.close_up();
    // A drawing that was discarded on the way out has nothing to hand over.
    if document.has_seen(&chosen)
        && let Err(cause) = document.hand_over(&chosen, &mut commands)
        && document.is_unsaved()
    {
        commands.tell(phrase!("editor-no-room-yet", cause = cause));
    }
    commands.insert_resource(UnsavedWork(document.is_unsaved()));
}

fn report_unsaved_work(document: Res<Document>, mut unsaved: ResMut<UnsavedWork>) {
    unsaved.set_if_neq(UnsavedWork(document.is_unsaved()));
}

/// The built-in strategy that tours the drawing.
fn strategy_for(document: &Document, chosen: &ChosenStrategy) -> &'static Entry {
    chosen.on(document.toolbox.drawing.lattice()).entry().unwrap_or(&ROVER)
}

fn pick_next_strategy(_: On<events::NextStrategy>, document: Res<Document>, mut chosen: ResMut<ChosenStrategy>) {
    let present = Driver::Strategy(strategy_for(&document, &chosen));
    chosen.pick(next_strategy(&present, document.toolbox.drawing.lattice()));
}
