//! Where the rooms come from. Each is read only when its turn comes.

use std::ops::RangeInclusive;
use std::path::{Path, PathBuf};

use indicatif::ProgressBar;

use crate::cli::Failure;
use crate::cli::generate::{kind_parser, size_parser};
use crate::cli::input::RoomFlags;
use crate::cli::output::tell;
use crate::formats::{FileError, Level, room_of};
use crate::grid::Room;
use crate::grid::generate::{Recipe, RoomKind};

const MOST_SEEDS: u64 = 100_000;

#[derive(clap::Args)]
pub struct GenerateFlags {
    /// Also compare on generated rooms of this kind; may be repeated
    #[arg(long, value_name = "KIND", value_parser = kind_parser(), value_delimiter = ',')]
    generate: Vec<RoomKind>,
    /// The side of the generated rooms, in cells
    #[arg(long, value_name = "N", default_value_t = 40, value_parser = size_parser(), requires = "generate")]
    size: usize,
    /// The seeds of the generated rooms, both ends included
    #[arg(long, value_name = "A..B", default_value = "1..10", value_parser = parse_seeds, requires = "generate")]
    seeds: RangeInclusive<u64>,
}

fn parse_seeds(text: &str) -> Result<RangeInclusive<u64>, String> {
    let (first, last) = text.split_once("..=").or_else(|| text.split_once("..")).unwrap_or((text, text));
    match (first.parse::<u64>(), last.parse::<u64>()) {
        (Ok(first), Ok(last)) if first <= last && last - first < MOST_SEEDS => Ok(first..=last),
        _ => Err(format!("expected a seed, or a rising range such as 1..10 of at most {MOST_SEEDS} seeds")),
    }
}

impl GenerateFlags {
    pub fn sources(&self, flags: &RoomFlags) -> impl Iterator<Item = RoomSource> {
        let lattice = flags.options().lattice.unwrap_or_default();
        let source = move |kind, seed| RoomSource::Generated(Recipe::on(lattice, kind, self.size, seed));
        self.generate.iter().flat_map(move |&kind| self.seeds.clone().map(move |seed| source(kind, seed)))
    }
}

pub enum RoomSource {
    /// A file that is meant to be a room, or a built-in level.
    File(PathBuf),
    /// A file in a folder whose extension does not say whether it is a room.
    MaybeRoom(PathBuf),
    /// A folder that gave no files, and why.
    Folder(PathBuf, String),
    Generated(Recipe),
}

impl RoomSource {
    pub fn label(&self) -> String {
        match self {
            Self::File(path) | Self::MaybeRoom(path) | Self::Folder(path, _) => path.to_string_lossy().into_owned(),
            Self::Generated(recipe) => format!("{} size {} seed {}", recipe.kind.id(), recipe.size, recipe.seed),
        }
    }

    /// `None` for a skipped file.
    pub fn read(&self, flags: &RoomFlags, progress: &ProgressBar) -> Result<Option<Room>, Failure> {
        let read = || match self {
            Self::File(path) => flags.read_room(path).map(|(_, room)| Some(room)),
            Self::MaybeRoom(path) => {
                let skipped = |failure: &Failure| tell(format_args!("note: skipped {failure}"));
                Ok(flags.read_room(path).inspect_err(skipped).ok().map(|(_, room)| room))
            }
            Self::Folder(_, cause) => Err(FileError::new(self.label(), cause.as_str().into()).into()),
            Self::Generated(recipe) => {
                let mut level = Level::new(self.label(), recipe.plan());
                flags.apply(&mut level.plan);
                Ok(Some(room_of(&level, Path::new(&level.name))?))
            }
        };
        // Reading a file prints notes, which must not land in the middle of the bar.
        if progress.is_hidden() || matches!(self, Self::Generated(_)) { read() } else { progress.suspend(read) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn seeds_are_one_number_or_a_range_with_both_ends() {
        assert_eq!(["7", "1..3", "1..=3"].map(parse_seeds), [Ok(7..=7), Ok(1..=3), Ok(1..=3)]);
        for wrong in ["", "3..1", "..3", "-1..2", "0..100000", "0..18446744073709551615"] {
            assert!(parse_seeds(wrong).is_err(), "{wrong}");
        }
    }
}
