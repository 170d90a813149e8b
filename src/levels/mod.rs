//! The built-in levels: the files `levels/<shelf>/<NN>-<id>.ron`, embedded in the program.

pub mod endless;
#[cfg(test)]
mod tests;

use std::io::ErrorKind;
use std::sync::LazyLock;

use include_dir::{Dir, File, include_dir};

use crate::formats::{self, Level, ReadOptions};
use crate::grid::Lattice;
use crate::i18n::phrase;
use crate::puzzle::PuzzleRecipe;
use crate::strategies::{
    BOUNDARY_FIRST, CELL_EXPLORE, CELL_EXPLORE_SHORTCUT, DFS, NEAREST, ROVER, SMART_DFS, StrategyInfo,
};

static FILES: Dir<'_> = include_dir!("$CARGO_MANIFEST_DIR/levels");

/// A group of levels. The message `shelf-<id>` is its name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Shelf {
    Showcase,
    Paper,
    Hex,
    Triangle,
    Cube,
    /// For a person to play, in the order of the campaign's packs. The words of a blind room do not give its shape away.
    Campaign,
}

impl Shelf {
    pub const ALL: [Self; 6] = [Self::Showcase, Self::Paper, Self::Hex, Self::Triangle, Self::Cube, Self::Campaign];

    /// Also the name of its folder.
    pub const fn id(self) -> &'static str {
        ["showcase", "paper", "hex", "triangle", "cube", "campaign"][self as usize]
    }
}

#[derive(Debug, PartialEq)]
pub struct BuiltIn {
    pub id: &'static str,
    pub shelf: Shelf,
    pub level: Level,
    /// The one that shows the level's idea.
    pub strategy: &'static StrategyInfo,
}

impl BuiltIn {
    /// A file that does not parse is left out; a test finds it.
    fn read(shelf: Shelf, file: &'static File<'static>) -> Option<Self> {
        let (_number, id) = file.path().file_stem()?.to_str()?.split_once('-')?;
        let no_sibling = |_: &str| Err(ErrorKind::NotFound.into());
        let document = formats::read(file.path().to_str()?, file.contents(), &ReadOptions::default(), &no_sibling);
        let level = document.ok()?.into_level();
        Some(Self { id, shelf, strategy: strategy_for(id, level.plan.grid.lattice()), level })
    }

    pub fn name(&self, language: &str) -> String {
        phrase!(format!("level-{}", self.id)).translated(language).unwrap_or_else(|| self.level.name.clone())
    }

    pub fn description(&self, language: &str) -> String {
        let message = phrase!(format!("level-{}.description", self.id));
        message.translated(language).unwrap_or_else(|| self.level.description.clone())
    }
}

fn strategy_for(id: &str, lattice: Lattice) -> &'static StrategyInfo {
    match id {
        "dfs-waste" => &DFS,
        "straw-man" => &BOUNDARY_FIRST,
        "c11" => &NEAREST,
        "arena" | "c25" | "c26" | "c27" | "c28" | "c29" | "c30" | "c74" => &ROVER,
        "reserved-lane" | "division-cell" | "winding" | "tight-explore" | "c05" | "c17" => &CELL_EXPLORE,
        "gallery" | "flat" | "garden" | "warehouse" | "castle" | "c06" | "c10" | "c15" | "c18" | "c19" => {
            &CELL_EXPLORE_SHORTCUT
        }
        _ if lattice.has_floors() => &CELL_EXPLORE_SHORTCUT,
        _ => &SMART_DFS,
    }
}

/// The files of a folder in `levels`, in the order of their names.
pub fn files_in(folder: &str) -> impl Iterator<Item = &'static File<'static>> + use<> {
    let mut files: Vec<_> = FILES.get_dir(folder).into_iter().flat_map(Dir::files).collect();
    files.sort_by_key(|file| file.path());
    files.into_iter()
}

/// Every built-in level, shelf by shelf in the order of the files' numbers.
pub fn all() -> &'static [BuiltIn] {
    static LEVELS: LazyLock<Vec<BuiltIn>> = LazyLock::new(|| {
        let on_shelf = |shelf: Shelf| files_in(shelf.id()).filter_map(move |file| BuiltIn::read(shelf, file));
        Shelf::ALL.into_iter().flat_map(on_shelf).collect()
    });
    &LEVELS
}

pub fn find(id: &str) -> Option<&'static BuiltIn> {
    all().iter().find(|built_in| built_in.id == id)
}

/// A copy of the built-in level with this id.
pub fn named(id: &str) -> Option<Level> {
    find(id).map(|built_in| built_in.level.clone())
}

/// A generated puzzle as a level, whose description says how to make it again.
pub async fn generated_puzzle(recipe: PuzzleRecipe) -> Level {
    let (plan, kind) = recipe.generate().await;
    Level { puzzle: Some(kind), ..Level::new(recipe.name().to_string(), plan) }
}
