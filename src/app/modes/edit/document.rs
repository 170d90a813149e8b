//! The level in the editor: its drawing, its details, and how it relates to the library and to the chosen level.

use crate::app::panels::canvas::Pointing;
use crate::app::platform::store::StoreSlot;
use crate::app::prelude::*;
use crate::app::render::CloseUp;
use crate::app::scene::ChooseLevel;
use crate::app::sim::{LoadedLevel, Origin};
use crate::drawing::Toolbox;
use crate::formats::Level;
use crate::grid::{Battery, Grid, Plan};
use crate::puzzle::PuzzleKind;

/// All of a level that is not drawn.
#[derive(Clone, PartialEq, Eq)]
pub struct LevelDetails {
    pub name: String,
    pub description: String,
    pub author: String,
    pub scenery: Option<Scenery>,
    pub battery: Option<Battery>,
    /// It counts only while the drawing has no cell in doubt.
    pub puzzle: Option<PuzzleKind>,
}

/// Identifies a state of the document, by the drawing's version and the details.
#[derive(Clone, PartialEq, Eq)]
pub struct DocumentStamp(u64, LevelDetails);

#[derive(Resource)]
pub struct EditorDocument {
    pub toolbox: Toolbox,
    pub words: LevelDetails,
    pub pointing: Pointing,
    /// Whether the canvas shows the room's place, and not the diagram.
    pub shows_place: bool,
    /// Whether the editor's canvas is on stage.
    pub is_staged: bool,
    /// The lattice of that canvas.
    pub staged_lattice: Lattice,
    /// Where the camera was when the editor was left.
    pub close_up: Option<CloseUp>,
    /// Where in the library it is saved. It has no key until a new drawing or a copy is first saved.
    pub slot: StoreSlot,
    /// The last saved version that was a valid room, while the library has one that is not. Packs still hold it.
    pub last_valid: Option<Level>,
    /// What it is a copy of, while it has no key.
    source: Origin,
    /// Its state when it was opened or last saved. `None` makes every state count as unsaved.
    saved: Option<DocumentStamp>,
    /// The chosen level when the editor last looked, and the state of the document that equals it.
    seen: Option<(Arc<Level>, Option<DocumentStamp>)>,
}

impl EditorDocument {
    pub fn new(level: Level, origin: &Origin) -> Self {
        let slot = if let Origin::Library(key) = origin { StoreSlot::at(key, &level) } else { StoreSlot::default() };
        let Level { name, description, author, scenery, puzzle, plan } = level;
        let words = LevelDetails { name, description, author, scenery, battery: plan.battery, puzzle };
        Self {
            staged_lattice: plan.grid.lattice(),
            toolbox: Toolbox::new(plan),
            saved: Some(DocumentStamp(0, words.clone())),
            words,
            pointing: Pointing::default(),
            shows_place: false,
            is_staged: false,
            close_up: None,
            slot,
            last_valid: None,
            source: origin.clone(),
            seen: None,
        }
    }

    pub fn blank(lattice: Lattice) -> Self {
        Self::new(blank_level(lattice), &Origin::Elsewhere)
    }

    /// Work from a draft or an import, which counts as unsaved whatever is undone.
    pub fn recovered(level: Level, slot: StoreSlot) -> Self {
        Self { saved: None, slot, ..Self::new(level, &Origin::Elsewhere) }
    }

    pub fn level(&self) -> Level {
        let LevelDetails { name, description, author, scenery, battery, .. } = self.words.clone();
        let plan = Plan { battery, ..self.toolbox.drawing.plan() };
        Level { name, description, author, scenery, puzzle: self.puzzle(), plan }
    }

    pub fn puzzle(&self) -> Option<PuzzleKind> {
        if self.toolbox.drawing.doubts().is_empty() { self.words.puzzle } else { Some(PuzzleKind::InDoubt) }
    }

    pub fn scenery(&self) -> Scenery {
        self.words.scenery.unwrap_or(Scenery::usual_on(self.toolbox.drawing.lattice()))
    }

    pub fn title(&self, language: &str) -> String {
        if self.words.name.trim().is_empty() { phrase!("untitled").say(language) } else { self.words.name.clone() }
    }

    pub fn key(&self) -> Option<&str> {
        self.slot.key()
    }

    pub fn origin(&self) -> Origin {
        self.key().filter(|_| !self.is_unsaved()).map_or(Origin::Drawn, |key| Origin::Library(key.into()))
    }

    /// The level in the gallery that is being edited, or was copied.
    pub fn origin_in_gallery(&self) -> Origin {
        self.key().map_or_else(|| self.source.clone(), |key| Origin::Library(key.into()))
    }

    /// Whether it is a level from the library whose cells have all been erased.
    pub fn is_emptied(&self) -> bool {
        self.key().is_some() && self.toolbox.drawing.bounds().is_none()
    }

    pub fn stamp(&self) -> DocumentStamp {
        DocumentStamp(self.toolbox.drawing.version(), self.words.clone())
    }

    pub fn is_unsaved(&self) -> bool {
        self.saved != Some(self.stamp())
    }

    /// Whether it is recovered, imported or deleted work of which the library has no version.
    pub fn is_new_work(&self) -> bool {
        self.saved.is_none() && self.key().is_none()
    }

    pub fn mark_saved(&mut self, slot: StoreSlot) {
        self.move_to(slot, Some(self.stamp()));
    }

    /// Its level has left the library, so the editor has the only copy.
    pub fn mark_deleted(&mut self) {
        self.source = Origin::Elsewhere;
        self.move_to(StoreSlot::default(), None);
    }

    fn move_to(&mut self, slot: StoreSlot, saved: Option<DocumentStamp>) {
        (self.slot, self.saved) = (slot, saved);
        // The chosen level still has the old origin, so it no longer equals the document.
        if let Some((_, stamp)) = &mut self.seen {
            *stamp = None;
        }
    }

    /// Notes the chosen level, and whether it is this document as it is now.
    pub fn note_chosen(&mut self, chosen: &LoadedLevel, is_same: bool) {
        self.seen = Some((chosen.level.clone(), is_same.then(|| self.stamp())));
    }

    pub fn has_seen(&self, chosen: &LoadedLevel) -> bool {
        self.seen.as_ref().is_some_and(|(seen, _)| Arc::ptr_eq(seen, &chosen.level))
    }

    /// The drawing as a level to explore, or why it is not a valid room. Returns `chosen` itself if nothing differs.
    pub fn loaded(&self, chosen: &LoadedLevel) -> Result<LoadedLevel, Phrase> {
        let is_same =
            self.has_seen(chosen) && self.seen.as_ref().is_some_and(|(_, stamp)| *stamp == Some(self.stamp()));
        if is_same { Ok(chosen.clone()) } else { LoadedLevel::new(self.level(), self.origin()) }
    }

    /// Makes the drawing the chosen level, unless it is that already. Fails if it is not a valid room.
    pub fn make_chosen(&mut self, chosen: &LoadedLevel, commands: &mut Commands) -> Result<(), Phrase> {
        let loaded = self.loaded(chosen)?;
        if !loaded.is(chosen) {
            self.note_chosen(&loaded, true);
            commands.trigger(ChooseLevel(loaded));
        }
        Ok(())
    }
}

pub fn blank_level(lattice: Lattice) -> Level {
    Level::new("", Plan::new(Grid::blocked(lattice, [1; 3])))
}
