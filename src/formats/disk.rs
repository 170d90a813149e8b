//! Opening and saving: the only part of `formats` that uses the file system.

use std::borrow::Cow;
use std::fs::{self, File};
use std::io::{self, ErrorKind, Read, Write};
use std::path::{Path, PathBuf};

use super::error::io_cause;
use super::{
    Document, FileError, Format, Level, MAX_BYTES, ReadOptions, decode, level, read, stem, versioned, write_level,
};
use crate::grid::Room;
use crate::i18n::{Phrase, phrase};

impl Room {
    /// Reads the room in a file of any format that Gridrover knows: a level or a tour, a text room, a Moving AI map,
    /// a ROS map, a picture or a spreadsheet. Free cells that the start cannot reach are left out.
    ///
    /// ```
    /// assert_eq!(gridrover::Room::open("tests/fixtures/levels/hex.png")?.cells(), 6);
    /// # Ok::<(), gridrover::FileError>(())
    /// ```
    ///
    /// # Errors
    /// If the file cannot be read or holds no room. The error names the file, the line and the cause.
    pub fn open(path: impl AsRef<Path>) -> Result<Self, FileError> {
        Self::open_with(path, &ReadOptions::default()).map(|(room, _)| room)
    }

    /// As [`open`](Self::open), with options. Also returns notes for people on how the file was understood.
    ///
    /// ```
    /// use gridrover::{Lattice, ReadOptions, Room};
    ///
    /// # let folder = tempfile::tempdir()?;
    /// # let path = folder.path().join("room.txt");
    /// std::fs::write(&path, "...#.")?;
    /// let mut options = ReadOptions::default();
    /// options.lattice = Some(Lattice::Hex);
    /// let (room, notes) = Room::open_with(&path, &options)?;
    /// assert_eq!((room.lattice(), room.cells()), (Lattice::Hex, 3));
    /// assert!(notes[0].to_string().starts_with("1 free cell cannot be reached"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// As for [`open`](Self::open), or an option is out of range.
    pub fn open_with(path: impl AsRef<Path>, options: &ReadOptions) -> Result<(Self, Vec<Phrase>), FileError> {
        let path = path.as_ref();
        options.check().map_err(|cause| FileError::new(path.to_string_lossy(), cause))?;
        let mut document = open(path, options)?;
        document.adjust(|plan| plan.place_robot(options.start, None));
        let room = document.room_in(path)?;
        let notes = [document.notices.clone(), document.left_out(&room)].concat();
        Ok((room, notes))
    }

    /// Writes the room in the format of the file's extension: `.ron`, `.txt`, `.map`, `.png` or `.csv`. Returns notes
    /// for people on what that format does not record. RON records everything.
    ///
    /// ```
    /// use gridrover::Room;
    ///
    /// # let temporary = tempfile::tempdir()?;
    /// # let folder = temporary.path();
    /// let room = Room::built_in("honeycomb")?;
    /// assert!(room.save(folder.join("comb.ron"))?.is_empty());
    /// assert_eq!(Room::open(folder.join("comb.ron"))?, room);
    ///
    /// let notes = room.save(folder.join("comb.txt"))?;
    /// assert!(notes[0].to_string().contains("hex"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// The extension is unknown, the format has no place for several floors, or the file cannot be written or is from
    /// a later Gridrover. An old file stays.
    pub fn save(&self, path: impl AsRef<Path>) -> Result<Vec<Phrase>, FileError> {
        let path = path.as_ref();
        let name = path.to_string_lossy();
        let format = Format::for_extension(&extension(path)).map_err(|cause| FileError::new(&*name, cause))?;
        let level = Level::new(stem(&name), self.plan());
        save(path, &write_level(&level, format).map_err(|cause| FileError::new(&*name, cause))?)?;
        Ok(format.losses(&level))
    }
}

pub fn extension(path: &Path) -> Cow<'_, str> {
    path.extension().unwrap_or_default().to_string_lossy()
}

pub fn room_of(level: &Level, path: &Path) -> Result<Room, FileError> {
    level.plan.room().map_err(|fault| FileError::new(path.to_string_lossy(), fault.into()))
}

impl Document {
    pub fn room_in(&self, path: &Path) -> Result<Room, FileError> {
        self.room().map_err(|cause| FileError::new(path.to_string_lossy(), cause))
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

pub fn read_bytes(path: &Path) -> Result<Vec<u8>, FileError> {
    read_capped(path).map_err(|error| FileError::new(path.to_string_lossy(), io_cause(&error)))
}

/// All entries in a folder and below it that are neither hidden nor folders, sorted by path. A link to a folder is
/// listed but not followed, since it could lead in a circle.
pub fn walk_folder(folder: &Path) -> impl Iterator<Item = walkdir::Result<PathBuf>> {
    let entries = walkdir::WalkDir::new(folder).min_depth(1).sort_by_file_name().into_iter();
    entries
        .filter_entry(|entry| !entry.file_name().as_encoded_bytes().starts_with(b"."))
        .filter(|entry| !entry.as_ref().is_ok_and(|entry| entry.file_type().is_dir()))
        .map(|entry| entry.map(walkdir::DirEntry::into_path))
}

/// The regular files among those of [`walk_folder`].
pub fn files_in(folder: &Path) -> Result<Vec<PathBuf>, FileError> {
    let fail = |error: walkdir::Error| {
        let name = error.path().unwrap_or(folder).to_string_lossy();
        FileError::new(name, error.io_error().map_or_else(|| error.to_string().into(), io_cause))
    };
    let files = walk_folder(folder).filter(|path| path.as_ref().map_or(true, |path| path.is_file()));
    files.map(|path| path.map_err(fail)).collect()
}

/// Reads `name` relative to the file at `path`. A pipe or a terminal is refused, since it could block for ever.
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

/// Writes a file atomically. A RON file of a newer version is never replaced.
pub fn save(path: &Path, bytes: &[u8]) -> Result<(), FileError> {
    let fail = |cause| FileError::new(path.to_string_lossy(), cause);
    let old = path.is_file().then(|| read_capped(path).ok()).flatten().unwrap_or_default();
    // A level is written in the oldest version that can hold it, so compare with the newest known version instead.
    let of_levels = if versioned::has_field(&old, "rows") { level::VERSION } else { 1 };
    let newest_known = ron_version(bytes).unwrap_or(0).max(of_levels.into());
    if let Some(version) = ron_version(&old).filter(|&old| old > newest_known) {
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

/// Checks early that [`save`] could write at `path`.
pub fn check_writable(path: &Path) -> Result<(), FileError> {
    let tried = match fs::metadata(path) {
        Ok(old) if old.is_dir() => Err(ErrorKind::IsADirectory.into()),
        Ok(old) if !old.is_file() => Ok(()),
        _ => temp_file_for(path).map(drop),
    };
    tried.map_err(|error| FileError::new(path.to_string_lossy(), phrase!("file-cannot-save", cause = io_cause(&error))))
}

/// A temporary file that can replace the one at `path`. It is removed on drop.
fn temp_file_for(path: &Path) -> io::Result<tempfile::NamedTempFile> {
    let permissions = match fs::metadata(path) {
        Ok(old) if old.permissions().readonly() => return Err(ErrorKind::PermissionDenied.into()),
        Ok(old) => Some(old.permissions()),
        Err(error) if error.kind() == ErrorKind::NotFound => None,
        Err(error) => return Err(error),
    };
    // Opened as any new file is, so that the umask decides who may read it.
    let create = |path: &Path| File::create_new(path);
    let draft =
        tempfile::Builder::new().prefix(".gridrover-").suffix(".tmp").make_in(folder_of(&link_target(path)), create)?;
    if let Some(permissions) = permissions {
        draft.as_file().set_permissions(permissions)?;
    }
    Ok(draft)
}

fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    // A rename would put a file in the place of a device or a pipe.
    if fs::metadata(path).is_ok_and(|old| !old.is_file()) {
        return fs::write(path, bytes);
    }
    let (mut draft, target) = (temp_file_for(path)?, link_target(path));
    draft.as_file_mut().write_all(bytes)?;
    draft.as_file().sync_all()?;
    draft.persist(&target)?;
    // Best effort: this only flushes the rename, and Windows cannot open a folder.
    let _ = File::open(folder_of(&target)).and_then(|folder| folder.sync_all());
    Ok(())
}
