//! Pictures of tours, and worksheets.

#[cfg(not(target_arch = "wasm32"))]
use std::path::Path;

use crate::explore::{Recording, Timeline, Tour};
use crate::export::{self, ExportFormat, ExportRequest, fonts};
#[cfg(not(target_arch = "wasm32"))]
use crate::formats::{self, FileError};
use crate::grid::Room;
use crate::i18n::{self, ENGLISH, Phrase, excerpt, phrase};

/// A picture of a tour, or a worksheet, as `gridrover export` draws it. It needs no display.
///
/// ```
/// use gridrover::{Export, ExportFormat, Lattice, Room, explore, strategy};
///
/// let room = Room::from_text(">..\n.#.\n...", Lattice::Square)?;
/// let tour = explore(&room, &mut *strategy("dfs", room.lattice())?)?;
/// let picture = Export::tour(&room, &tour).title("A ring").strategy_name("DFS").step(5);
/// let svg = String::from_utf8(picture.render(ExportFormat::Svg)?)?;
/// assert!(svg.contains("<title>A ring</title>") && svg.contains("DFS · step 5 of 14"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Export<'a> {
    room: &'a Room,
    tour: Option<&'a Tour>,
    title: &'a str,
    strategy_name: &'a str,
    step: Option<usize>,
    language: &'a str,
    has_map: bool,
    is_for_two: bool,
}

impl<'a> Export<'a> {
    /// A picture of `tour`, which was made in `room`.
    pub fn tour(room: &'a Room, tour: &'a Tour) -> Self {
        Self { tour: Some(tour), ..Self::worksheet(room) }
    }

    /// An A4 page with the empty room, a task, and blanks to fill in.
    pub fn worksheet(room: &'a Room) -> Self {
        Self {
            room,
            tour: None,
            title: "",
            strategy_name: "",
            step: None,
            language: ENGLISH,
            has_map: false,
            is_for_two: false,
        }
    }

    /// An A4 page to cut in two. One pupil gets the room and answers as the sensor; the other gets a blank grid.
    pub fn two_player_sheet(room: &'a Room) -> Self {
        Self { is_for_two: true, ..Self::worksheet(room) }
    }

    /// Says whether the tour was planned with the map, so that the room is drawn as known from the start.
    pub fn with_map(self, has_map: bool) -> Self {
        Self { has_map, ..self }
    }

    /// Sets the heading.
    pub fn title(self, title: &'a str) -> Self {
        Self { title, ..self }
    }

    /// Says below the heading whose tour it is. A worksheet ignores this.
    pub fn strategy_name(self, name: &'a str) -> Self {
        Self { strategy_name: name, ..self }
    }

    /// Shows the robot after this many moves, or stops an animation there. A worksheet ignores this.
    pub fn step(self, moves: usize) -> Self {
        Self { step: Some(moves), ..self }
    }

    /// Sets the language of the words in the picture, by a tag such as `de` or `de-AT`. It is English otherwise.
    pub fn language(self, tag: &'a str) -> Self {
        Self { language: tag, ..self }
    }

    /// The bytes of the file.
    ///
    /// # Errors
    /// The tour is not one of this room or has no such step, the language is unknown, or the room or the tour is too
    /// large for the format.
    pub fn render(&self, format: ExportFormat) -> Result<Vec<u8>, Phrase> {
        let language = i18n::language_for(self.language)?;
        format.check_room(self.room)?;
        let timeline = self.tour.map(|tour| self.replay(tour)).transpose()?;
        let picture = ExportRequest {
            room: self.room,
            title: self.title,
            strategy: self.strategy_name,
            timeline: timeline.as_ref(),
            step: self.step.unwrap_or(usize::MAX),
            language,
        };
        if self.is_for_two { export::render_for_two(&picture, format) } else { export::render(&picture, format) }
    }

    /// Writes the file in the format of its extension: `.svg`, `.png`, `.gif`, `.tex` or `.pdf`. Returns notes for people, such
    /// as on letters that the font lacks.
    ///
    /// ```
    /// use gridrover::{Export, Room};
    ///
    /// # let folder = tempfile::tempdir()?;
    /// # let path = folder.path().join("sheet.svg");
    /// let room = Room::built_in("first-room")?;
    /// Export::worksheet(&room).language("de-AT").save(&path)?;
    /// assert!(std::fs::read_to_string(&path)?.contains("Zeichne einen Rundgang"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// As for [`render`](Self::render), or the extension is unknown or the file cannot be written. An old file stays.
    #[cfg(not(target_arch = "wasm32"))]
    pub fn save(&self, path: impl AsRef<Path>) -> Result<Vec<Phrase>, FileError> {
        let path = path.as_ref();
        let fail = |cause| FileError::new(path.to_string_lossy(), cause);
        let format = ExportFormat::for_extension(&formats::extension(path)).map_err(fail)?;
        formats::save(path, &self.render(format).map_err(fail)?)?;
        Ok(self.notes(format))
    }

    /// Warnings about the picture in this format.
    pub(crate) fn notes(&self, format: ExportFormat) -> Vec<Phrase> {
        let missing = fonts::missing_letters(&[self.title, self.strategy_name].concat());
        let shows_boxes = format != ExportFormat::Svg && !missing.is_empty();
        Vec::from_iter(shows_boxes.then(|| phrase!("export-missing-letters", letters = excerpt(&missing))))
    }

    fn replay(&self, tour: &Tour) -> Result<Timeline, Phrase> {
        // A replay ends as soon as the room is done, so it would accept the tour of a larger one.
        Tour::checked(self.room, tour.moves().to_vec())?;
        let mut room = self.room;
        let (mut timeline, interruption) = Timeline::record(&mut room, &mut Recording(tour.moves().to_vec()));
        if self.has_map {
            timeline.reveal_map(room.free_cells());
        }
        let steps = timeline.steps();
        match (interruption, self.step) {
            (Some(cause), _) => Err(cause),
            (None, Some(step)) if step > steps => Err(phrase!("export-no-such-step", step = step, steps = steps)),
            (None, _) => Ok(timeline),
        }
    }
}
