//! The packs in `levels/packs`. Their titles, tips and hints are the ids of messages, so that they are translated.

use std::sync::LazyLock;

use include_dir::{Dir, include_dir};

use super::{Challenge, Pack};
use crate::i18n::Phrase;
use crate::levels;

static STARTERS: Dir<'_> = include_dir!("$CARGO_MANIFEST_DIR/assets/exercises");

/// The packs whose file names begin with `prefix`, in the order of those names.
fn read(prefix: &str) -> Vec<Pack> {
    let files =
        levels::files_in("packs").filter_map(|file| Some((file.path().file_name()?.to_str()?, file.contents())));
    let packs =
        files.filter(|(name, _)| name.starts_with(prefix)).map(|(name, bytes)| Pack::read(name, bytes, Phrase::new));
    packs.collect::<Result<_, _>>().expect("a test holds that every built-in pack reads")
}

/// One pack for each chapter.
pub fn campaign() -> &'static [Pack] {
    static CHAPTERS: LazyLock<Vec<Pack>> = LazyLock::new(|| read("campaign"));
    &CHAPTERS
}

pub fn exercises() -> &'static Pack {
    static PACK: LazyLock<Pack> = LazyLock::new(|| read("exercises").remove(0));
    &PACK
}

/// The games, then the duels, then the one in which the visitor builds.
pub fn exhibit() -> &'static Pack {
    static PACK: LazyLock<Pack> = LazyLock::new(|| read("exhibit").remove(0));
    &PACK
}

impl Challenge {
    /// The script that a built-in exercise begins with. The file's first line is left out: it is an import that only
    /// the type checker needs.
    pub fn starter(&self) -> &'static str {
        let file = STARTERS.get_file(format!("{}.py", self.id)).and_then(|file| file.contents_utf8());
        file.and_then(|file| file.split_once('\n')).map_or("", |(_, rest)| rest.trim_start())
    }
}
