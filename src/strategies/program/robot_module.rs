//! Lets a Python program write `from robot import *` without having that file beside it.

use std::env;
use std::ffi::OsString;
use std::path::Path;

use tempfile::TempDir;

const SOURCE: &str = include_str!("../../../assets/python/robot.py");
pub const SEARCH_PATH: &str = "PYTHONPATH";

/// A folder that holds `robot.py` until this is dropped.
pub struct RobotModule {
    _folder: TempDir,
    /// The folder comes last, so that a `robot.py` of the user's own is found first.
    pub search_path: OsString,
}

impl RobotModule {
    /// `None` if no word names a Python file, or if nothing can be written: most programs do not need the module.
    pub fn for_command(words: &[String]) -> Option<Self> {
        words.iter().find(|word| Path::new(word).extension().is_some_and(|end| end.eq_ignore_ascii_case("py")))?;
        let folder = TempDir::with_prefix("gridrover-").ok()?;
        std::fs::write(folder.path().join("robot.py"), SOURCE).ok()?;
        let given = env::var_os(SEARCH_PATH).filter(|given| !given.is_empty());
        let search_path =
            env::join_paths(given.iter().flat_map(env::split_paths).chain([folder.path().into()])).ok()?;
        Some(Self { _folder: folder, search_path })
    }
}
