//! The packs in `levels/packs`. Their titles, tips and hints are the ids of messages, so that they are translated.

use std::sync::LazyLock;

use include_dir::{Dir, include_dir};

use super::Pack;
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

/// Those with tiles, and then those in Python.
pub fn exercises() -> &'static Pack {
    static PACK: LazyLock<Pack> = LazyLock::new(|| {
        let mut pack = read("exercises").remove(0);
        for exercise in pack.challenges.iter_mut().filter(|exercise| exercise.task.starter.is_empty()) {
            exercise.task.starter = starter_of(&exercise.id).unwrap_or_default();
        }
        pack
    });
    &PACK
}

/// The games, then the duels, then the one in which the visitor builds.
pub fn exhibit() -> &'static Pack {
    static PACK: LazyLock<Pack> = LazyLock::new(|| read("exhibit").remove(0));
    &PACK
}

/// A starter in Python. The file's first line is left out: it is an import that only the type checker needs.
fn starter_of(id: &str) -> Option<String> {
    Some(STARTERS.get_file(format!("{id}.py"))?.contents_utf8()?.split_once('\n')?.1.trim_start().into())
}
