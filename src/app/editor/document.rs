//! The level in the editor: its drawing, its words, and how it stands to the library and the session.

use super::appraisal::Appraiser;
use super::canvas::View;
use super::model::Bench;
use crate::app::prelude::*;
use crate::app::session::Origin;
use crate::formats::Level;
use crate::grid::{Grid, Plan};

#[derive(Clone, PartialEq, Eq)]
pub struct Words {
    pub name: String,
    pub description: String,
    pub author: String,
}

/// Equal for two moments at which the document held the same level.
#[derive(Clone, PartialEq, Eq)]
pub struct Stamp(u64, Words);

#[derive(Resource)]
pub struct Document {
    pub bench: Bench,
    pub words: Words,
    pub view: View,
    pub appraiser: Appraiser,
    /// Where in the library it is saved. A copy of any other level has no place there yet.
    pub key: Option<String>,
    /// How it was opened or last saved.
    saved: Option<Stamp>,
    /// The session's level when the editor last looked, and the state of the document that equals it.
    seen: Option<(Arc<Level>, Option<Stamp>)>,
}

impl Document {
    pub fn new(Level { name, description, author, plan }: Level, origin: &Origin) -> Self {
        let words = Words { name, description, author };
        Self {
            bench: Bench::new(plan),
            saved: Some(Stamp(0, words.clone())),
            words,
            view: View::default(),
            appraiser: Appraiser::default(),
            key: if let Origin::Library(key) = origin { Some(key.clone()) } else { None },
            seen: None,
        }
    }

    pub fn blank(lattice: Lattice) -> Self {
        Self::new(blank_level(lattice), &Origin::Elsewhere)
    }

    /// Work from a draft, which counts as unsaved whatever is undone.
    pub fn recovered(level: Level, key: Option<String>) -> Self {
        Self { saved: None, key, ..Self::new(level, &Origin::Elsewhere) }
    }

    pub fn level(&self) -> Level {
        let Words { name, description, author } = self.words.clone();
        Level { name, description, author, plan: self.bench.drawing.plan() }
    }

    pub fn title(&self, language: &str) -> String {
        if self.words.name.trim().is_empty() { phrase!("untitled").say(language) } else { self.words.name.clone() }
    }

    pub fn origin(&self) -> Origin {
        self.key.clone().filter(|_| !self.is_unsaved()).map_or(Origin::Elsewhere, Origin::Library)
    }

    pub fn stamp(&self) -> Stamp {
        Stamp(self.bench.drawing.version(), self.words.clone())
    }

    /// Changes whenever the panels have something new to show.
    pub fn look(&self) -> impl PartialEq + use<> {
        (self.bench.drawing.revision(), self.bench.is_busy(), self.bench.selection().is_some(), self.appraiser.serial())
    }

    pub fn is_unsaved(&self) -> bool {
        self.saved != Some(self.stamp())
    }

    pub fn mark_saved(&mut self, key: String) {
        self.key = Some(key);
        self.saved = Some(self.stamp());
        // The session's copy, if it has one, does not know of its place in the library.
        if let Some((_, stamp)) = &mut self.seen {
            *stamp = None;
        }
    }

    /// Notes the session's level, and whether it is this document as it is now.
    pub fn saw(&mut self, level: Arc<Level>, is_same: bool) {
        self.seen = Some((level, is_same.then(|| self.stamp())));
    }

    pub fn has_seen(&self, level: &Arc<Level>) -> bool {
        self.seen.as_ref().is_some_and(|(seen, _)| Arc::ptr_eq(seen, level))
    }

    pub fn is_same_as(&self, level: &Arc<Level>) -> bool {
        self.has_seen(level) && self.seen.as_ref().is_some_and(|(_, stamp)| *stamp == Some(self.stamp()))
    }
}

pub fn blank_level(lattice: Lattice) -> Level {
    Level::new("", Plan::new(Grid::blocked(lattice, [1; 3])))
}
