//! Works out what each symbol of a table means, from the surest clue to the weakest.

use super::numbers;
use super::table::{BLANK, Id, Kind, Table};
use super::usual::{self, CONVENTIONS, GOALS, PLAYERS, UNSURE, is_among, letter_of};
use crate::formats::masks::{around, beside, contact, largest_part, rim};
use crate::formats::rows::Mark;
use crate::formats::{Fault, ReadOptions};
use crate::grid::{Cell, Grid};
use crate::i18n::{excerpt, phrase};

/// Fewer spaces among the letters for wall and floor are more likely slips.
const FEWEST_MEANT_GAPS: usize = 3;
/// What people draw a maze's solution with.
const TRAILS: &str = "+*xXoO@";
const ARROWS: &str = "^>v<";

pub struct Clues<'a> {
    table: &'a Table,
    pub counts: Vec<usize>,
    /// `None` where nothing tells.
    pub marks: Vec<Option<Mark>>,
    /// Whether a symbol's mark is beyond what weaker clues may change.
    is_settled: Vec<bool>,
    /// Whether some symbol has not its usual meaning, which the user should hear of.
    pub has_guessed: bool,
    /// Why the table cannot be read as it is.
    pub doubt: Option<Fault>,
}

impl<'a> Clues<'a> {
    pub fn of(table: &'a Table, options: &ReadOptions) -> Result<Self, Fault> {
        let mut clues = Self {
            table,
            counts: table.counts(),
            marks: table.symbols.iter().map(|symbol| usual::mark(symbol, table.kind)).collect(),
            is_settled: vec![false; table.symbols.len()],
            has_guessed: false,
            doubt: None,
        };
        let given = clues.present().map(|id| Ok((id, options.mark_of(table.name(id))?)));
        let given: Vec<(Id, Option<Mark>)> = given.collect::<Result<_, Fault>>()?;
        for &(id, mark) in &given {
            // The clues speak of the file as it is, and inverting comes after them.
            mark.into_iter().for_each(|mark| clues.settle(id, mark.inverted_if(options.invert)));
        }
        table.marks.iter().for_each(|&(id, mark)| clues.settle(id, mark));
        clues.follow_number_scale();
        clues.follow_convention();
        clues.choose_among_unsure();
        clues.find_lone_marks();
        clues.fill_missing_roles(options);
        clues.find_trail();
        clues.decide_blank();
        clues.doubt_the_unknown();
        for mark in clues.marks.iter_mut().flatten() {
            *mark = mark.inverted_if(options.invert);
        }
        Ok(clues)
    }

    pub fn present(&self) -> impl Iterator<Item = Id> + use<> {
        (0..self.counts.len()).filter(|&id| self.counts[id] > 0).collect::<Vec<_>>().into_iter()
    }

    fn written(&self) -> impl Iterator<Item = Id> + use<> {
        self.present().filter(|&id| id != BLANK)
    }

    fn is_among(&self, id: Id, letters: &str) -> bool {
        is_among(&self.table.symbols[id], letters)
    }

    fn count_of(&self, letters: &str) -> usize {
        self.written().filter(|&id| self.is_among(id, letters)).map(|id| self.counts[id]).sum()
    }

    fn has_wall(&self) -> bool {
        self.written().any(|id| self.marks[id] == Some(Mark::Wall))
    }

    /// Whether the floor has a letter, and not only the things on it.
    fn has_written_floor(&self) -> bool {
        let is_thing = |id| self.is_among(id, GOALS) || self.is_settled[id] && self.counts[id] == 1;
        self.written().any(|id| self.marks[id] == Some(Mark::Floor) && !is_thing(id))
    }

    fn has_start(&self) -> bool {
        self.written().any(|id| matches!(self.marks[id], Some(Mark::Start(_))))
    }

    fn main_wall(&self) -> Option<Id> {
        self.written().filter(|&id| self.marks[id] == Some(Mark::Wall)).max_by_key(|&id| self.counts[id])
    }

    fn first_cell_of(&self, id: Id) -> Option<Cell> {
        self.table.cells_with(|other| other == id).free_cells().next()
    }

    fn count_on_rim(&self, id: Id) -> usize {
        rim(self.table.size()).filter(|&cell| self.table.symbol_at(cell) == id).count()
    }

    /// The blanks that have something written on both sides of them in their row.
    fn gaps(&self) -> impl Iterator<Item = Cell> + use<'a> {
        let table = self.table;
        let height = table.size()[1];
        let rows = if self.counts[BLANK] > 0 { 0..table.rows.len() } else { 0..0 };
        rows.flat_map(move |y| {
            let first = table.row(y).position(|id| id != BLANK).unwrap_or(0);
            let last = table.row(y).rposition(|id| id != BLANK).unwrap_or(0);
            let cell = move |x| Cell { x: x as i32, y: (y % height) as i32, z: (y / height) as i32 };
            (first..last).filter(move |&x| table.at(x, y) == BLANK).map(cell)
        })
    }

    fn settle(&mut self, id: Id, mark: Mark) {
        if !std::mem::replace(&mut self.is_settled[id], true) {
            self.marks[id] = Some(mark);
        }
    }

    fn guess(&mut self, id: Id, mark: Mark) {
        self.has_guessed |= !self.is_settled[id] && self.marks[id] != Some(mark);
        self.settle(id, mark);
    }

    fn follow_number_scale(&mut self) {
        for (id, mark) in numbers::marks(self.table, &self.counts) {
            self.guess(id, mark);
        }
    }

    fn follow_convention(&mut self) {
        let letter = |id: Id| if id == BLANK { Some(' ') } else { letter_of(&self.table.symbols[id]) };
        let Some(letters) = self.present().map(letter).collect::<Option<Vec<_>>>() else { return };
        let followed = CONVENTIONS.iter().find(|convention| {
            self.count_of(convention.start) <= 1
                && letters.iter().all(|&letter| letter == ' ' || convention.mark(letter).is_some())
                && convention.signs.iter().all(|signs| signs.contains(letters.as_slice()))
        });
        let Some(convention) = followed else { return };
        // Blanks that only indent the rows are outside.
        let has_gaps = self.table.kind == Kind::Letters && self.gaps().next().is_some();
        for (id, letter) in self.present().zip(letters).filter(|&(id, _)| id != BLANK || has_gaps) {
            convention.mark(letter).into_iter().for_each(|mark| self.guess(id, mark));
        }
    }

    fn choose_among_unsure(&mut self) {
        let gaps = self.gaps().count();
        for letters in UNSURE {
            let draws_boxes = letters == "-" && self.count_of("|+") > 0;
            let is_floor = !draws_boxes && !self.has_written_floor() && self.count_of(letters) > gaps;
            for id in self.written() {
                if self.marks[id].is_none() && self.is_among(id, letters) {
                    self.marks[id] = Some(if is_floor { Mark::Floor } else { Mark::Wall });
                }
            }
        }
    }

    /// A letter that stands once in the room is a player or a target, and both stand on floor.
    fn find_lone_marks(&mut self) {
        const MOST: usize = 16;
        let lone: Vec<_> = self.written().filter(|&id| self.counts[id] == 1 && !self.is_settled[id]).collect();
        if lone.len() > MOST || lone.len() * 3 > self.counts.iter().sum() {
            return;
        }
        let has_other_wall = |clues: &Self, id| clues.main_wall().is_some_and(|wall| wall != id);
        let player = PLAYERS.chars().find_map(|player| {
            let is_player = |&&id: &&Id| letter_of(&self.table.symbols[id]) == Some(player);
            lone.iter().find(is_player).filter(|&&id| player != '@' || has_other_wall(self, id))
        });
        if let Some(&id) = player.filter(|_| !self.has_start()) {
            self.guess(id, Mark::Start(None));
        }
        for id in lone {
            let symbol = &self.table.symbols[id];
            let is_name = letter_of(symbol).is_some_and(|letter| letter.is_alphanumeric() || letter > '\u{2600}');
            let is_indoors = || self.count_on_rim(id) == 0;
            let is_target = match self.marks[id] {
                None => self.is_among(id, "ABP") || is_name && is_indoors(),
                Some(Mark::Wall) => {
                    let has_twin = self.count_of(&(symbol.to_lowercase() + &symbol.to_uppercase())) > 1;
                    let wants_goal = self.has_start() && self.count_of(GOALS) == 0;
                    self.is_among(id, "Xx*T@") && wants_goal && !has_twin && has_other_wall(self, id) && is_indoors()
                }
                Some(_) => false,
            };
            if is_target {
                self.guess(id, Mark::Floor);
            }
        }
    }

    /// A room needs wall and floor. Where one of them has no symbol yet, a strange one may be it.
    fn fill_missing_roles(&mut self, options: &ReadOptions) {
        let strange: Vec<_> = self.written().filter(|&id| self.marks[id].is_none()).collect();
        if options.wall.is_empty() != options.floor.is_empty() {
            let rest = if options.wall.is_empty() { Mark::Wall } else { Mark::Floor };
            return strange.into_iter().for_each(|id| self.guess(id, rest.inverted_if(options.invert)));
        }
        let has_floor = self.has_written_floor() || self.gaps().nth(FEWEST_MEANT_GAPS).is_some();
        let fills_rim = |id| self.count_on_rim(id) * 5 >= rim(self.table.size()).count() * 4;
        match (strange.as_slice(), self.has_wall(), has_floor) {
            _ if strange.iter().any(|&id| self.counts[id] < 3) => {}
            (&[id], false, true) => self.guess(id, Mark::Wall),
            (&[id], true, false) => self.guess(id, Mark::Floor),
            (&[one, other], false, false) => {
                // What is all round is wall, unless it is the ground that the other stands on.
                let rounds = [[one, other], [other, one]].into_iter().find(|&[wall, _]| fills_rim(wall));
                let is_one_room = |id| self.table.cells_with(|other| other == id).parts().len() == 1;
                if let Some([wall, floor]) = rounds.filter(|&[_, floor]| is_one_room(floor)) {
                    self.guess(wall, Mark::Wall);
                    self.guess(floor, Mark::Floor);
                }
            }
            _ => {}
        }
    }

    /// A solution that is drawn into a maze looks like a wall, but it leads from end to end, or the floor falls to
    /// pieces without it.
    fn find_trail(&mut self) {
        if self.count_of(ARROWS) >= 4 {
            let arrows: Vec<_> = self.written().filter(|&id| self.is_among(id, ARROWS)).collect();
            arrows.into_iter().for_each(|id| self.guess(id, Mark::Floor));
        }
        let main_wall = self.main_wall();
        let is_suspect = |&id: &Id| {
            self.is_among(id, TRAILS)
                && self.marks[id] == Some(Mark::Wall)
                && Some(id) != main_wall
                && self.counts[id] > 2
        };
        let is_open = |id: Id| self.marks[id] != Some(Mark::Wall);
        let trail = self.written().filter(is_suspect).find(|&trail| {
            let cells = self.table.cells_with(|id| id == trail);
            let parts_with = |is_open: &dyn Fn(Id) -> bool| self.table.cells_with(is_open).parts().len();
            let is_end = |id: Id| self.is_among(id, GOALS) || matches!(self.marks[id], Some(Mark::Start(_)));
            let ends = contact(&cells, &self.table.cells_with(is_end)) + self.count_on_rim(trail);
            is_line(&cells)
                && self.count_on_rim(trail) <= 2
                && (ends == 2 || parts_with(&is_open) >= parts_with(&|id| id == trail || is_open(id)) + 2)
        });
        let Some(trail) = trail else { return };
        // It lies on the floor, and is not how the floor is written.
        if !self.has_written_floor() && self.table.ragged.is_none() {
            self.settle(BLANK, Mark::Floor);
        }
        self.guess(trail, Mark::Floor);
    }

    /// People write only the walls, or only the floor, or every cell.
    fn decide_blank(&mut self) {
        if self.counts[BLANK] == 0 || self.is_settled[BLANK] {
            return;
        }
        let table = self.table;
        let floor = table.cells_with(|id| id != BLANK && self.marks[id].is_some_and(|mark| mark != Mark::Wall));
        let blanks = table.cells_with(|id| id == BLANK);
        let exposed = blanks.free_cells().find(|&cell| around(cell).any(|next| floor.is_free(next)));
        if let Some(ragged) = &table.ragged {
            self.marks[BLANK] = Some(Mark::Wall);
            // Sokoban levels fill the space before their walls with the letter for floor.
            let room = largest_part(&floor);
            let is_open = room.is_some_and(|room| blanks.free_cells().flat_map(around).any(|cell| room.is_free(cell)));
            self.doubt = (is_open || !self.has_written_floor()).then(|| ragged.clone());
            return;
        }
        let is_letters = table.kind == Kind::Letters;
        let doubtful = if is_letters { exposed.and(self.gaps().next()) } else { exposed };
        match doubtful {
            _ if !self.has_written_floor() => self.marks[BLANK] = Some(Mark::Floor),
            Some(_) if self.has_wall() && is_letters && self.gaps().count() >= FEWEST_MEANT_GAPS => {
                self.guess(BLANK, Mark::Floor);
            }
            Some(cell) if self.has_wall() => {
                let cause = phrase!(if is_letters { "file-ambiguous-space" } else { "file-ambiguous-blank" });
                self.doubt = Some(table.fault_at(cell, cause));
            }
            _ => self.marks[BLANK] = Some(Mark::Wall),
        }
    }

    fn doubt_the_unknown(&mut self) {
        let Some(id) = self.written().find(|&id| self.marks[id].is_none()) else { return };
        let symbol = &self.table.symbols[id];
        let cause = match (self.table.kind, symbol.chars().next()) {
            (Kind::Letters, Some(first)) => {
                phrase!("file-unknown-symbol", letter = excerpt(symbol), code = format!("{:04X}", first as u32))
            }
            _ => phrase!("file-bad-field", value = excerpt(symbol)),
        };
        self.doubt = self.first_cell_of(id).map(|cell| self.table.fault_at(cell, cause));
    }
}

/// Whether the cells are one unbranched line.
fn is_line(cells: &Grid) -> bool {
    let neighbours = |cell| beside(cell).filter(|&next| cells.is_free(next)).count();
    cells.parts().len() == 1
        && cells.free_cells().filter(|&cell| neighbours(cell) > 2).count() * 10 <= cells.free_count()
}
