use super::*;
use crate::formats::{self, FileError};

#[derive(Clone, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
struct Notes {
    version: u32,
    title: String,
    lines: Vec<u32>,
}

impl Storable for Notes {
    const FOLDER: &str = "notes";

    fn stem(&self) -> String {
        "a".into()
    }

    fn from_stored(key: &str, bytes: &[u8]) -> Result<Self, FileError> {
        formats::read_versioned(key, bytes, 1)
    }

    fn to_stored(&self) -> String {
        formats::to_ron(self)
    }

    fn merged(base: &Self, ours: &Self, theirs: &Self) -> Option<Self> {
        Some(Self { lines: merged_list(&base.lines, &ours.lines, &theirs.lines)?, ..ours.clone() })
    }

    fn title(&self) -> Option<&str> {
        Some(&self.title)
    }

    fn set_title(&mut self, title: String) {
        self.title = title;
    }
}

const KEY: &str = "notes/a.ron";

fn notes(lines: &[u32]) -> Notes {
    Notes { version: 1, title: "Notes".into(), lines: lines.into() }
}

/// A store that holds the lines 1 and 2, as a person would type them, and a window's slot for those.
fn opened() -> (Store, StoreSlot) {
    let store = Store::in_memory();
    store.write(KEY, r#"(version: 1, title: "Notes", lines: [1, 2])"#).unwrap();
    (store, StoreSlot::at(KEY, &notes(&[1, 2])))
}

#[test]
fn changes_of_two_windows_are_merged_where_that_is_plain_and_else_both_kept() {
    for (first, second, kept) in [
        (&[1, 2, 3][..], &[1, 2, 4][..], &[&[1, 2, 3, 4][..]][..]),
        (&[5, 2], &[1, 6, 7], &[&[5, 6, 7]]),
        (&[2], &[2], &[&[2]]),
        (&[2], &[1, 2], &[&[2]]),
        (&[5, 2], &[6, 2], &[&[6, 2], &[5, 2]]),
        (&[2], &[1, 2, 3], &[&[1, 2, 3], &[2]]),
    ] {
        let (store, slot) = opened();
        assert_eq!(slot.clone().save(&store, &mut notes(first)), Ok(Saved::Unchanged));
        let mut own = notes(second);
        let saved = slot.clone().save(&store, &mut own).unwrap();
        assert_eq!(store.load_all::<Notes>().iter().map(|notes| &notes.lines[..]).collect::<Vec<_>>(), kept);
        assert_eq!((matches!(saved, Saved::Beside(_)), own.title == "Notes 2"), (kept.len() == 2, kept.len() == 2));
        assert_eq!(own.lines, kept[0]);
    }
}

#[test]
fn a_removal_gives_way_to_another_windows_change() {
    let (store, slot) = opened();
    let mut other = slot.clone();
    other.save(&store, &mut notes(&[3])).unwrap();
    assert!(slot.remove::<Notes>(&store).is_err() && store.list("notes") == [KEY]);
    other.remove::<Notes>(&store).unwrap();
    assert!(store.list("notes").is_empty());
    slot.clone().save(&store, &mut notes(&[4])).unwrap();
    assert_eq!(store.load(KEY), Ok(Some(notes(&[4]))));
}

#[test]
fn each_damaged_file_is_set_aside_under_a_name_of_its_own() {
    let (store, mut slot) = opened();
    for (text, aside) in [("(vers", "notes/a.ron.damaged"), ("%", "notes/a.ron-2.damaged")] {
        store.write(KEY, text).unwrap();
        let saved = slot.save(&store, &mut notes(&[]));
        assert!(matches!(saved, Ok(Saved::Beside(news)) if news.to_string().contains(aside)));
        assert_eq!(store.read(aside).unwrap().unwrap(), text.as_bytes());
        assert_eq!(store.load(KEY), Ok(Some(notes(&[]))));
    }
}

#[test]
fn a_newer_file_is_neither_read_nor_overwritten() {
    let (store, mut slot) = opened();
    store.write(KEY, "(version: 2)").unwrap();
    assert!(store.load::<Notes>(KEY).is_err());
    assert!(slot.save(&store, &mut notes(&[])).is_err() && slot.remove::<Notes>(&store).is_err());
    assert_eq!(store.read(KEY).unwrap().unwrap(), b"(version: 2)");
}
