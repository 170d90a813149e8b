//! The editor: the drawing, what it costs, and everything that keeps it from being lost.

mod appraisal;
mod bars;
mod canvas;
mod details;
mod document;
mod draft;
mod fresh;
mod input;
mod model;
mod picture;
pub mod preview;
mod saving;
pub mod sketch;
#[cfg(test)]
mod tests;

use document::Document;
use model::{Drawing, Piece, Tool, Turn};

use super::panels::strategies::beside_gallery;
use super::prelude::*;
use super::replay::Replay;
use super::session::{self, Loaded, Origin, Session};
use super::sim::{self, Driver, Ground};
use super::{notices, settings};
use crate::formats::Level;
use crate::strategies::{self, Entry};

const TOOLS: [(Tool, Action); 7] = [
    (Tool::Brush, Action::Brush),
    (Tool::Eraser, Action::Eraser),
    (Tool::Line, Action::Line),
    (Tool::Rectangle, Action::Rectangle),
    (Tool::Fill, Action::Fill),
    (Tool::Start, Action::PlaceStart),
    (Tool::Select, Action::Select),
];

/// What was copied last. It outlives the document, so that a part can go from one room into another.
#[derive(Resource, Default)]
struct Clipboard(Option<Piece>);

pub(super) fn plugin(app: &mut App) {
    let screen = Screen {
        leave,
        browse: Some(|ui, world| beside_gallery(ui, world, details::pick_strategy)),
        explain: Some(details::show),
        controls: Some(bars::tools),
        ..Screen::new(enter, stage)
    };
    Mode::Edit.register(app, screen);
    app.insert_resource(Document::blank(Lattice::Square)).init_resource::<Clipboard>();
    app.world_mut().resource_mut::<Session>().guard = saving::guard;
    app.add_plugins(draft::plugin).obey(obey);
}

pub fn has_unsaved_work(world: &World) -> bool {
    world.resource::<Document>().is_unsaved()
}

/// Opens any level in the editor, even one that is no room, after asking about unsaved work.
pub fn edit(world: &mut World, level: Level, origin: Origin) {
    open(world, Document::new(level, &origin));
}

/// The same for a level that the user has worked on and that is stored nowhere, so it counts as unsaved.
pub fn edit_unsaved(world: &mut World, level: Level) {
    open(world, Document::recovered(level, None));
}

fn open(world: &mut World, mut document: Document) {
    session::after_asking(world, move |world| {
        document.saw(world.resource::<Session>().loaded.level.clone(), false);
        world.insert_resource(document);
        _ = hand_over(world);
        Mode::Edit.enter(world);
    });
}

fn enter(world: &mut World) {
    sim::stage(world, Ground::Empty, &[]);
    world.resource_mut::<Replay>().seek(0);
    let loaded = &world.resource::<Session>().loaded;
    let document = world.resource::<Document>();
    // A game or a lesson sets the level without asking, and that must not cost anybody their work.
    if !document.has_seen(&loaded.level) && !document.is_unsaved() {
        let language = settings::language(world);
        let name = if loaded.as_built_in().is_some() { loaded.name(language) } else { loaded.level.name.clone() };
        let level = Level { name, description: loaded.description(language), ..(*loaded.level).clone() };
        let mut document = Document::new(level, &loaded.origin);
        document.saw(loaded.level.clone(), true);
        world.insert_resource(document);
    }
}

fn leave(world: &mut World) {
    world.resource_mut::<Document>().bench.release();
    if let Err(cause) = hand_over(world)
        && has_unsaved_work(world)
    {
        notices::tell(world, phrase!("editor-no-room-yet", cause = cause));
    }
}

/// Makes the drawing the session's level, unless it is that already or is no room.
pub fn hand_over(world: &mut World) -> Result<(), Phrase> {
    let document = world.resource::<Document>();
    if !document.is_same_as(&world.resource::<Session>().loaded.level) {
        let loaded = Loaded::new(document.level(), document.origin())?;
        world.resource_mut::<Document>().saw(loaded.level.clone(), true);
        session::set_level(world, loaded);
    }
    Ok(())
}

/// The session's strategy, or one for every lattice where that one cannot walk the drawing.
fn strategy(world: &World) -> &'static Entry {
    let lattice = world.resource::<Document>().bench.drawing.lattice();
    let chosen = world.resource::<Session>().driver.entry();
    chosen.filter(|entry| entry.lattices.contains(&lattice)).unwrap_or(&strategies::ROVER)
}

fn stage(ui: &mut Ui, world: &mut World) {
    bars::title(ui, world);
    // Without the side panel, the figures would be out of sight.
    if ui.available_width() + 1.0 >= ui.ctx().content_rect().width() {
        egui::Frame::new().inner_margin(vec2(10.0, 6.0)).show(ui, |ui| details::figures(ui, world, 5));
    }
    bars::status(ui, world);
    let walker = (strategy(world), world.resource::<Session>().hand);
    let glides = !settings::is_motion_reduced(world);
    let takes_input = !super::ui::dialog::is_open(world) && !egui::Popup::is_any_open(ui.ctx());
    let document = &mut *world.resource_mut::<Document>();
    let before = document.look();
    canvas::show(ui, document, walker, [takes_input, glides]);
    // The panels are drawn before the stage, and so are a frame behind it.
    if document.look() != before || document.appraiser.is_working() {
        ui.ctx().request_repaint();
    }
    if document.bench.drawing.take_limit_hit() {
        notices::warn(world, phrase!("editor-too-large", side = crate::grid::MAX_SIDE, area = crate::grid::MAX_AREA));
    }
}

fn obey(world: &mut World, action: Action) {
    if Mode::of(world) != Mode::Edit {
        return;
    }
    match action {
        Action::NewLevel => fresh::ask_for_lattice(world),
        Action::Generate => fresh::ask_for_recipe(world),
        Action::SaveLevel => _ = saving::save(world),
        Action::SaveLevelAs => saving::ask_for_format(world),
        Action::NextStrategy => next_strategy(world),
        Action::Copy | Action::Cut => {
            if let Some(piece) = world.resource::<Document>().bench.selection().map(Piece::copy) {
                world.insert_resource(Clipboard(Some(piece)));
            }
        }
        Action::Paste => paste(world),
        _ => {}
    }
    let Document { bench, view, .. } = &mut *world.resource_mut::<Document>();
    view.lens.obey(action);
    match action {
        Action::Undo => bench.retrace(Drawing::undo),
        Action::Redo => bench.retrace(Drawing::redo),
        Action::TurnStart => bench.turn_start(),
        Action::SelectAll => bench.select_all(),
        Action::Cut | Action::Delete => bench.delete(),
        Action::FlipAcross => bench.turn(Turn::FlipAcross),
        Action::FlipUpright => bench.turn(Turn::FlipUpright),
        Action::Rotate => bench.turn(Turn::Rotate),
        Action::FloorUp => bench.climb(1),
        Action::FloorDown => bench.climb(-1),
        Action::Fit => bench.fit_canvas(),
        Action::Brush if bench.tool() == Tool::Brush => bench.next_brush_width(),
        Action::Eraser if bench.tool() == Tool::Eraser => bench.next_brush_width(),
        Action::Line if bench.tool() == Tool::Line => bench.next_brush_width(),
        _ => TOOLS.iter().filter(|(_, key)| *key == action).for_each(|&(tool, _)| bench.pick(tool)),
    }
}

/// The session goes by its own level's lattice, which a drawing that is no room yet need not share.
fn next_strategy(world: &mut World) {
    let document = world.resource::<Document>();
    let lattice = document.bench.drawing.lattice();
    let shown = document.appraiser.strategy();
    if lattice != world.resource::<Session>().loaded.survey.room.lattice() {
        let mut after =
            strategies::ALL.into_iter().cycle().skip_while(|&entry| shown.is_some_and(|it| it != entry)).skip(1);
        if let Some(entry) = after.find(|entry| entry.lattices.contains(&lattice)) {
            session::pick_driver(world, Driver::Strategy(entry));
        }
    }
}

fn paste(world: &mut World) {
    let Some(piece) = world.resource::<Clipboard>().0.clone() else { return };
    let Document { bench, view, .. } = &mut *world.resource_mut::<Document>();
    if piece.lattice() == bench.drawing.lattice() {
        bench.paste(&piece, view.hands.cell());
    } else {
        notices::tell(world, phrase!("editor-other-lattice"));
    }
}
