//! Works out what each symbol of a table means. The strongest clue is applied first.

use super::numbers;
use super::table::{BLANK, Id, SymbolKind, SymbolTable};
use super::usual::{self, CONVENTIONS, GOALS, PLAYERS, UNSURE, is_among, letter_of};
use crate::formats::masks::{around, beside, largest_part, rim, shared_sides};
use crate::formats::rows::Role;
use crate::formats::{Fault, ReadOptions};
use crate::grid::{Cell, Grid};
use crate::i18n::{excerpt, phrase};

/// With fewer spaces than this between wall and floor letters, they are taken for typos.
const FEWEST_MEANT_GAPS: usize = 3;
/// With fewer unknown values than this, a table may be a small room.
const FEWEST_DATA: usize = 6;
/// What people draw a maze's solution with.
const TRAILS: &str = "+*xXoO@";
const ARROWS: &str = "^>v<";

pub struct Clues<'a> {
    table: &'a SymbolTable,
    pub counts: Vec<usize>,
    /// `None` while the symbol is unknown.
    pub roles: Vec<Option<Role>>,
    /// Whether weaker clues must leave the symbol's role alone.
    is_settled: Vec<bool>,
    /// Whether a symbol got an unusual meaning, which the user is told.
    pub has_guessed: bool,
    /// Why the table cannot be read as it is.
    pub ambiguity: Option<Fault>,
}

impl<'a> Clues<'a> {
    pub fn of(table: &'a SymbolTable, options: &ReadOptions) -> Result<Self, Fault> {
        let mut clues = Self {
            table,
            counts: table.counts(),
            roles: table.symbols.iter().map(|symbol| usual::role(symbol, table.kind)).collect(),
            is_settled: vec![false; table.symbols.len()],
            has_guessed: false,
            ambiguity: None,
        };
        let given = clues.present().map(|id| Ok((id, options.role_of(table.name(id))?)));
        let given: Vec<(Id, Option<Role>)> = given.collect::<Result<_, Fault>>()?;
        for &(id, role) in &given {
            // All roles are inverted at the end, so invert the user's now to cancel that.
            role.into_iter().for_each(|role| clues.settle(id, role.inverted_if(options.invert)));
        }
        table.roles.iter().for_each(|&(id, role)| clues.settle(id, role));
        table.guesses.iter().for_each(|&(id, role)| clues.guess(id, role));
        numbers::roles(table, &clues.counts).into_iter().for_each(|(id, role)| clues.guess(id, role));
        clues.follow_convention();
        clues.choose_among_unsure();
        clues.find_lone_letters();
        clues.fill_missing_roles(options);
        clues.find_trail();
        clues.decide_blank();
        clues.report_unknown();
        for role in clues.roles.iter_mut().flatten() {
            *role = role.inverted_if(options.invert);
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
        self.written().any(|id| self.roles[id] == Some(Role::Wall))
    }

    /// Whether ordinary floor has a symbol, not counting goals and single objects.
    fn has_written_floor(&self) -> bool {
        let is_thing = |id| self.is_among(id, GOALS) || self.is_settled[id] && self.counts[id] == 1;
        self.written().any(|id| self.roles[id] == Some(Role::Floor) && !is_thing(id))
    }

    fn has_start(&self) -> bool {
        self.written().any(|id| matches!(self.roles[id], Some(Role::Start(_))))
    }

    fn main_wall(&self) -> Option<Id> {
        self.written().filter(|&id| self.roles[id] == Some(Role::Wall)).max_by_key(|&id| self.counts[id])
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

    fn settle(&mut self, id: Id, role: Role) {
        if !std::mem::replace(&mut self.is_settled[id], true) {
            self.roles[id] = Some(role);
        }
    }

    fn guess(&mut self, id: Id, role: Role) {
        self.has_guessed |= !self.is_settled[id] && self.roles[id] != Some(role);
        self.settle(id, role);
    }

    fn follow_convention(&mut self) {
        let letter = |id: Id| if id == BLANK { Some(' ') } else { letter_of(&self.table.symbols[id]) };
        let Some(letters) = self.present().map(letter).collect::<Option<Vec<_>>>() else { return };
        let followed = CONVENTIONS.iter().find(|convention| {
            self.count_of(convention.start) <= 1
                && letters.iter().all(|&letter| letter == ' ' || convention.role(letter).is_some())
                && convention.signs.iter().all(|signs| signs.contains(letters.as_slice()))
        });
        let Some(convention) = followed else { return };
        // Blanks that only indent the rows are outside.
        let has_gaps = self.table.kind == SymbolKind::Letters && self.gaps().next().is_some();
        for (id, letter) in self.present().zip(letters).filter(|&(id, _)| id != BLANK || has_gaps) {
            convention.role(letter).into_iter().for_each(|role| self.guess(id, role));
        }
    }

    fn choose_among_unsure(&mut self) {
        let gaps = self.gaps().count();
        for letters in UNSURE {
            let draws_boxes = letters == "-" && self.count_of("|+") > 0;
            let is_floor = !draws_boxes && !self.has_written_floor() && self.count_of(letters) > gaps;
            for id in self.written() {
                if self.roles[id].is_none() && self.is_among(id, letters) {
                    self.roles[id] = Some(if is_floor { Role::Floor } else { Role::Wall });
                }
            }
        }
    }

    /// A letter that stands once in the room is a player or a target, and both stand on floor.
    fn find_lone_letters(&mut self) {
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
            self.guess(id, Role::Start(None));
        }
        for id in lone {
            let symbol = &self.table.symbols[id];
            let is_name = letter_of(symbol).is_some_and(|letter| letter.is_alphanumeric() || letter > '\u{2600}');
            let is_indoors = || self.count_on_rim(id) == 0;
            let is_target = match self.roles[id] {
                None => self.is_among(id, "ABP") || is_name && is_indoors(),
                Some(Role::Wall) => {
                    let has_twin = self.count_of(&(symbol.to_lowercase() + &symbol.to_uppercase())) > 1;
                    let wants_goal = self.has_start() && self.count_of(GOALS) == 0;
                    self.is_among(id, "Xx*T@") && wants_goal && !has_twin && has_other_wall(self, id) && is_indoors()
                }
                Some(_) => false,
            };
            if is_target {
                self.guess(id, Role::Floor);
            }
        }
    }

    /// A room needs wall and floor. Where one of them has no symbol yet, a strange one may be it.
    fn fill_missing_roles(&mut self, options: &ReadOptions) {
        let strange: Vec<_> = self.written().filter(|&id| self.roles[id].is_none()).collect();
        if options.wall.is_empty() != options.floor.is_empty() {
            let rest = if options.wall.is_empty() { Role::Wall } else { Role::Floor };
            return strange.into_iter().for_each(|id| self.guess(id, rest.inverted_if(options.invert)));
        }
        let has_floor = self.has_written_floor() || self.gaps().nth(FEWEST_MEANT_GAPS).is_some();
        let fills_rim = |id| self.count_on_rim(id) * 5 >= rim(self.table.size()).count() * 4;
        match (strange.as_slice(), self.has_wall(), has_floor) {
            _ if strange.iter().any(|&id| self.counts[id] < 3) => {}
            (&[id], false, true) => self.guess(id, Role::Wall),
            (&[id], true, false) => self.guess(id, Role::Floor),
            (&[one, other], false, false) => {
                // The symbol along the rim is wall, provided that the other one is connected.
                let rounds = [[one, other], [other, one]].into_iter().find(|&[wall, _]| fills_rim(wall));
                let is_one_room = |id| self.table.cells_with(|other| other == id).parts().len() == 1;
                if let Some([wall, floor]) = rounds.filter(|&[_, floor]| is_one_room(floor)) {
                    self.guess(wall, Role::Wall);
                    self.guess(floor, Role::Floor);
                }
            }
            _ => {}
        }
    }

    /// A solution drawn into a maze uses a wall letter. It is recognised as a line that joins two ends, or without
    /// which the floor falls apart.
    fn find_trail(&mut self) {
        if self.count_of(ARROWS) >= 4 {
            let arrows: Vec<_> = self.written().filter(|&id| self.is_among(id, ARROWS)).collect();
            arrows.into_iter().for_each(|id| self.guess(id, Role::Floor));
        }
        let main_wall = self.main_wall();
        let is_minor_wall = |id: Id| self.roles[id] == Some(Role::Wall) && Some(id) != main_wall;
        let is_suspect = |&id: &Id| self.is_among(id, TRAILS) && is_minor_wall(id) && self.counts[id] > 2;
        let is_open = |id: Id| self.roles[id] != Some(Role::Wall);
        let trail = self.written().filter(is_suspect).find(|&trail| {
            let cells = self.table.cells_with(|id| id == trail);
            let parts_with = |is_open: &dyn Fn(Id) -> bool| self.table.cells_with(is_open).parts().len();
            let is_end = |id: Id| self.is_among(id, GOALS) || matches!(self.roles[id], Some(Role::Start(_)));
            let ends = shared_sides(&cells, &self.table.cells_with(is_end)) + self.count_on_rim(trail);
            is_line(&cells)
                && self.count_on_rim(trail) <= 2
                && (ends == 2 || parts_with(&is_open) >= parts_with(&|id| id == trail || is_open(id)) + 2)
        });
        let Some(trail) = trail else { return };
        // The trail must not count as the floor's symbol, so settle blanks as floor first.
        if !self.has_written_floor() && self.table.ragged.is_none() {
            self.settle(BLANK, Role::Floor);
        }
        self.guess(trail, Role::Floor);
    }

    /// Blanks are floor if only walls are written, wall if only floor is, and may be ambiguous if both are.
    fn decide_blank(&mut self) {
        if self.counts[BLANK] == 0 || self.is_settled[BLANK] {
            return;
        }
        let table = self.table;
        let floor = table.cells_with(|id| id != BLANK && self.roles[id].is_some_and(|role| role != Role::Wall));
        let blanks = table.cells_with(|id| id == BLANK);
        let exposed = blanks.free_cells().find(|&cell| around(cell).any(|next| floor.is_free(next)));
        if let Some(ragged) = &table.ragged {
            self.roles[BLANK] = Some(Role::Wall);
            // Sokoban levels fill the space before their walls with the letter for floor.
            let room = largest_part(&floor);
            let is_open = room.is_some_and(|room| blanks.free_cells().flat_map(around).any(|cell| room.is_free(cell)));
            self.ambiguity = (is_open || !self.has_written_floor()).then(|| ragged.clone());
            return;
        }
        let is_letters = table.kind == SymbolKind::Letters;
        let doubtful = if is_letters { exposed.and(self.gaps().next()) } else { exposed };
        match doubtful {
            _ if !self.has_written_floor() => self.roles[BLANK] = Some(Role::Floor),
            Some(_) if self.has_wall() && is_letters && self.gaps().count() >= FEWEST_MEANT_GAPS => {
                self.guess(BLANK, Role::Floor);
            }
            Some(cell) if self.has_wall() => {
                let cause = phrase!(if is_letters { "file-ambiguous-space" } else { "file-ambiguous-blank" });
                self.ambiguity = Some(table.fault_at(cell, cause));
            }
            _ => self.roles[BLANK] = Some(Role::Wall),
        }
    }

    fn report_unknown(&mut self) {
        let Some(id) = self.written().find(|&id| self.roles[id].is_none()) else { return };
        let symbol = &self.table.symbols[id];
        let unknown = self.written().filter(|&id| self.roles[id].is_none()).count();
        let cause = match (self.table.kind, symbol.chars().next()) {
            // The cells of a room repeat. Naming these one by one would only give a pattern without meaning.
            (SymbolKind::Fields, _) if unknown >= FEWEST_DATA && unknown * 3 >= self.counts.iter().sum() => {
                phrase!("file-table-not-grid")
            }
            (SymbolKind::Letters, Some(first)) => {
                phrase!("file-unknown-symbol", letter = excerpt(symbol), code = format!("{:04X}", first as u32))
            }
            _ => phrase!("file-bad-field", value = excerpt(symbol)),
        };
        let first = self.table.first_cell_with(|other| other == id);
        self.ambiguity = first.map(|cell| self.table.fault_at(cell, cause));
    }
}

/// Whether the cells are one unbranched line.
fn is_line(cells: &Grid) -> bool {
    let neighbours = |cell| beside(cell).filter(|&next| cells.is_free(next)).count();
    cells.parts().len() == 1
        && cells.free_cells().filter(|&cell| neighbours(cell) > 2).count() * 10 <= cells.free_count()
}
