//! Opening and saving: all of the formats that needs a file system.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Read, Write};
use std::path::{Path, PathBuf};

use super::error::io_cause;
use super::{Document, FileError, MAX_BYTES, ReadOptions, decode, level, read, versioned};
use crate::grid::Room;
use crate::i18n::phrase;

impl Room {
    /// Reads the room in a file of any format that Gridrover knows: a level or a tour, a text room, a Moving AI map,
    /// a ROS map, a picture or a spreadsheet. Free cells that the start cannot reach are left out.
    ///
    /// ```no_run
    /// println!("{} cells", gridrover::Room::open("arena.map")?.cells());
    /// # Ok::<(), gridrover::FileError>(())
    /// ```
    ///
    /// # Errors
    /// If the file cannot be read or holds no room. The error names the file, the line and the cause.
    pub fn open(path: impl AsRef<Path>) -> Result<Self, FileError> {
        let level = open(path.as_ref(), &ReadOptions::default())?.into_level();
        level.plan.room().map_err(|fault| FileError::new(path.as_ref().to_string_lossy(), fault.into()))
    }
}

/// Stops at the limit, because a device or a pipe has no length and may have no end.
fn read_capped(path: &Path) -> io::Result<Vec<u8>> {
    let too_long = |cause| io::Error::new(ErrorKind::FileTooLarge, cause);
    let file = File::open(path)?;
    let length = file.metadata()?.len();
    decode::check_length(length).map_err(too_long)?;
    let mut bytes = Vec::with_capacity(length as usize);
    file.take(MAX_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    decode::check_length(bytes.len() as u64).map_err(too_long)?;
    Ok(bytes)
}

/// All of a file that is within the limit.
pub fn read_bytes(path: &Path) -> Result<Vec<u8>, FileError> {
    read_capped(path).map_err(|error| FileError::new(path.to_string_lossy(), io_cause(&error)))
}

/// The file that the one at `path` calls `name`. A pipe or a terminal is refused, since it would wait for ever.
pub fn read_sibling(path: &Path, name: &str) -> io::Result<Vec<u8>> {
    let sibling = folder_of(path).join(name);
    if !fs::metadata(&sibling)?.is_file() {
        return Err(io::Error::other(phrase!("file-not-regular")));
    }
    read_capped(&sibling)
}

pub fn open(path: &Path, options: &ReadOptions) -> Result<Document, FileError> {
    read(&path.to_string_lossy(), &read_bytes(path)?, options, &|name| read_sibling(path, name))
}

fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

fn ron_version(bytes: &[u8]) -> Option<u64> {
    decode::text(bytes).ok().filter(|text| versioned::is_ron(text)).and_then(|text| versioned::version(&text))
}

/// Writes a file so that it is either whole or as it was. A RON file of a newer version is never replaced.
pub fn save(path: &Path, bytes: &[u8]) -> Result<(), FileError> {
    let fail = |cause| FileError::new(path.to_string_lossy(), cause);
    let old_version = path.is_file().then(|| read_capped(path).ok()).flatten().and_then(|old| ron_version(&old));
    if let Some(version) = old_version.filter(|&old| old > ron_version(bytes).unwrap_or(level::VERSION.into())) {
        return Err(fail(phrase!("file-keeps-newer-version", version = version)));
    }
    replace(path, bytes).map_err(|error| fail(phrase!("file-cannot-save", cause = io_cause(&error))))
}

/// Where a chain of symbolic links ends, even if there is no file yet.
fn link_target(path: &Path) -> PathBuf {
    const LONGEST_CHAIN: usize = 40;
    let follow = |link: &PathBuf| fs::read_link(link).ok().map(|target| folder_of(link).join(target));
    std::iter::successors(Some(path.to_owned()), follow).take(LONGEST_CHAIN).last().unwrap_or_default()
}

fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let permissions = match fs::metadata(path) {
        // A rename would put a file in the place of a device or a pipe.
        Ok(old) if !old.is_file() => return fs::write(path, bytes),
        Ok(old) if old.permissions().readonly() => return Err(ErrorKind::PermissionDenied.into()),
        Ok(old) => Some(old.permissions()),
        Err(error) if error.kind() == ErrorKind::NotFound => None,
        Err(error) => return Err(error),
    };
    let target = link_target(path);
    // Opened as any new file is, so that the umask decides who may read it.
    let create = |path: &Path| File::create_new(path);
    let mut draft =
        tempfile::Builder::new().prefix(".gridrover-").suffix(".tmp").make_in(folder_of(&target), create)?;
    if let Some(permissions) = permissions {
        draft.as_file().set_permissions(permissions)?;
    }
    draft.as_file_mut().write_all(bytes)?;
    draft.as_file().sync_all()?;
    draft.persist(&target)?;
    // The file is saved either way: this only hastens the rename to the disk, and Windows cannot open a folder.
    let _ = File::open(folder_of(&target)).and_then(|folder| folder.sync_all());
    Ok(())
}
