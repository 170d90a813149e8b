//! Files that are opened together: which belong to each other, and their order.

use std::path::Path;

use super::HandedIn;
use crate::app::platform::IncomingFiles;
use crate::app::prelude::*;
use crate::formats::{self, FileError, has_extension};

pub enum BatchItem {
    File(BatchFile),
    Codes(HandedIn),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum BatchPosition {
    Alone,
    BeforeOthers,
    Last,
}

pub struct BatchFile {
    batch: Arc<IncomingFiles>,
    index: usize,
    pub position: BatchPosition,
}

/// Gridrover's own files come first, since a homework must be there before its codes.
pub fn split(source: IncomingFiles, mode: Mode) -> Vec<BatchItem> {
    let is_own = |name: &str| has_extension(name, &["ron"]);
    let (own, others) = match source {
        #[cfg(not(target_arch = "wasm32"))]
        IncomingFiles::Paths(paths) => {
            let (own, others) = paths.into_iter().partition(|path| is_own(&path.to_string_lossy()));
            (IncomingFiles::Paths(own), IncomingFiles::Paths(others))
        }
        IncomingFiles::Bytes(files) => {
            let (own, others) = files.into_iter().partition(|(name, _)| is_own(name));
            (IncomingFiles::Bytes(own), IncomingFiles::Bytes(others))
        }
    };
    let mut files = files_of(own);
    let codes = HandedIn::among(&others, mode);
    if codes.is_none() {
        files.extend(files_of(others));
    }
    if let [earlier @ .., last] = &mut files[..]
        && !earlier.is_empty()
    {
        earlier.iter_mut().for_each(|file| file.position = BatchPosition::BeforeOthers);
        last.position = BatchPosition::Last;
    }
    files.into_iter().map(BatchItem::File).chain(codes.map(BatchItem::Codes)).collect()
}

/// Leaves out the pictures that a ROS map in the batch refers to.
fn files_of(source: IncomingFiles) -> Vec<BatchFile> {
    let count = match &source {
        #[cfg(not(target_arch = "wasm32"))]
        IncomingFiles::Paths(paths) => paths.len(),
        IncomingFiles::Bytes(files) => files.len(),
    };
    let batch = Arc::new(source);
    let mut files: Vec<_> =
        (0..count).map(|index| BatchFile { batch: batch.clone(), index, position: BatchPosition::Alone }).collect();
    let is_map = |file: &BatchFile| has_extension(file.name(), &["yaml", "yml"]);
    let pictures_of = |file: &BatchFile| Some(formats::siblings_of(&file.name(), &file.bytes().ok()?));
    let maps = files.iter().filter(|file| count > 1 && is_map(file));
    let pictures: Vec<_> = maps.filter_map(pictures_of).flatten().collect();
    files.retain(|file| {
        let name = file.name();
        let name = Path::new(&name).file_name().unwrap_or_default().to_string_lossy();
        is_map(file) || !pictures.iter().any(|picture| is_called(&name, picture))
    });
    files
}

/// `wanted` may be a path on the machine on which a map was made.
fn is_called(name: &str, wanted: &str) -> bool {
    wanted.rsplit(['/', '\\']).next() == Some(name)
}

impl BatchFile {
    pub fn name(&self) -> String {
        match &*self.batch {
            #[cfg(not(target_arch = "wasm32"))]
            IncomingFiles::Paths(paths) => paths[self.index].display().to_string(),
            IncomingFiles::Bytes(files) => files[self.index].0.clone(),
        }
    }

    #[cfg_attr(target_arch = "wasm32", expect(clippy::unnecessary_wraps, reason = "a path may not be readable"))]
    pub fn bytes(&self) -> Result<Vec<u8>, FileError> {
        match &*self.batch {
            #[cfg(not(target_arch = "wasm32"))]
            IncomingFiles::Paths(paths) => formats::read_bytes(&paths[self.index]),
            IncomingFiles::Bytes(files) => Ok(files[self.index].1.clone()),
        }
    }

    /// The file that this one calls `wanted`. A browser has only those that were chosen with it.
    pub fn sibling(&self, wanted: &str, language: &str) -> std::io::Result<Vec<u8>> {
        match &*self.batch {
            #[cfg(not(target_arch = "wasm32"))]
            IncomingFiles::Paths(paths) => formats::read_sibling(&paths[self.index], wanted),
            IncomingFiles::Bytes(files) => {
                let found = files.iter().find(|(name, _)| is_called(name, wanted));
                let advice = || std::io::Error::other(phrase!("pick-both-files").say(language));
                found.map(|(_, bytes)| bytes.clone()).ok_or_else(advice)
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_map_s_own_picture_goes_with_it() {
        let map = "image: maps/office map.png\nresolution: 1\nfree_thresh: 0.2";
        let files = [("office.yaml", map), ("office map.png", ""), ("map.png", "")];
        let files = files_of(IncomingFiles::Bytes(files.map(|(name, text)| (name.into(), text.into())).into()));
        assert_eq!(files.iter().map(BatchFile::name).collect::<Vec<_>>(), ["office.yaml", "map.png"]);
    }
}
