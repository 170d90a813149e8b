//! The cells of a text, spreadsheet or array as symbols that have no meaning yet.

use rustc_hash::FxHashMap;

use crate::formats::legend::{BLANK_NAMES, plain};
use crate::formats::rows::Role;
use crate::formats::{Fault, check_size};
use crate::grid::{Cell, Grid, Lattice, MAX_AREA, MAX_SIDE};
use crate::i18n::{Phrase, phrase};

/// A symbol, by its place in [`SymbolTable::symbols`].
pub type Id = usize;
/// A space, an empty field, or what lies beyond the end of a row.
pub const BLANK: Id = 0;
/// Enough for a label on each row and column.
const MOST_SYMBOLS: usize = 4 * MAX_SIDE;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SymbolKind {
    /// One grapheme a cell.
    Letters,
    /// A number or a word a cell.
    Fields,
}

/// Where a row begins in its file. Both count from 1.
#[derive(Clone, Copy, Debug)]
pub struct RowStart {
    pub line: usize,
    pub column: usize,
}

#[derive(Clone)]
pub struct SymbolTable {
    pub kind: SymbolKind,
    pub symbols: Vec<String>,
    /// Row by row, through all floors.
    cells: Vec<u32>,
    pub rows: Vec<RowStart>,
    /// For each column, how far from the row's beginning it stands in the file.
    columns: Vec<usize>,
    pub floors: usize,
    /// The error to report if rows of unequal length were padded, and there are no other blanks.
    pub ragged: Option<Fault>,
    /// Roles that follow from the layout, such as a maze's posts.
    pub roles: Vec<(Id, Role)>,
    /// Roles that are only likely, and that the user is told.
    pub guesses: Vec<(Id, Role)>,
    /// The shape of the cells, if the file names one.
    pub lattice: Option<Lattice>,
    /// What the user should know about the parts of the file that are not in the table.
    pub notices: Vec<Phrase>,
}

impl SymbolTable {
    pub fn width(&self) -> usize {
        self.columns.len()
    }

    pub fn size(&self) -> [usize; 3] {
        [self.width(), self.rows.len() / self.floors, self.floors]
    }

    pub fn row(&self, y: usize) -> impl DoubleEndedIterator<Item = Id> + ExactSizeIterator + Clone {
        self.cells[y * self.width()..][..self.width()].iter().map(|&id| id as Id)
    }

    /// `y` counts through all floors.
    pub fn at(&self, x: usize, y: usize) -> Id {
        self.cells[y * self.width() + x] as Id
    }

    fn row_of(&self, cell: Cell) -> usize {
        cell.z as usize * self.size()[1] + cell.y as usize
    }

    pub fn symbol_at(&self, cell: Cell) -> Id {
        self.at(cell.x as usize, self.row_of(cell))
    }

    pub fn find(&self, symbol: &str) -> Option<Id> {
        self.symbols.iter().position(|other| other == symbol)
    }

    /// The symbol's name in messages and flags.
    pub fn name(&self, id: Id) -> &str {
        match (id, self.kind) {
            (BLANK, SymbolKind::Letters) => BLANK_NAMES[0],
            (BLANK, SymbolKind::Fields) => BLANK_NAMES[1],
            _ => &self.symbols[id],
        }
    }

    pub fn counts(&self) -> Vec<usize> {
        let mut counts = vec![0; self.symbols.len()];
        self.cells.iter().for_each(|&id| counts[id as Id] += 1);
        counts
    }

    pub fn cells_with(&self, is_wanted: impl Fn(Id) -> bool) -> Grid {
        let wanted: Vec<_> = (0..self.symbols.len()).map(is_wanted).collect();
        let mut ids = self.cells.iter();
        Grid::from_fn(Lattice::Square, self.size(), |_| ids.next().is_some_and(|&id| wanted[id as Id]))
    }

    pub fn first_cell_with(&self, is_wanted: impl Fn(Id) -> bool) -> Option<Cell> {
        self.cells_with(is_wanted).free_cells().next()
    }

    pub fn fault_at(&self, cell: Cell, cause: Phrase) -> Fault {
        let RowStart { line, column } = self.rows[self.row_of(cell)];
        Fault::at(line, column + self.columns[cell.x as usize], cause)
    }

    /// Rebuilds the table from the listed columns and rows, which may repeat. `symbol` gives each cell from its new and
    /// its old position.
    pub fn redrawn(
        self,
        columns: &[usize],
        rows: &[usize],
        symbol: impl Fn(&Self, [usize; 2], [usize; 2]) -> Id,
    ) -> Self {
        let mut cells = Vec::with_capacity(columns.len() * rows.len());
        for (y, &row) in rows.iter().enumerate() {
            cells.extend(columns.iter().enumerate().map(|(x, &column)| symbol(&self, [x, y], [column, row]) as u32));
        }
        let rows = rows.iter().map(|&row| self.rows[row]).collect();
        let columns = columns.iter().map(|&column| self.columns[column]).collect();
        Self { cells, rows, columns, ..self }
    }

    pub fn cropped(self, columns: &[usize], rows: &[usize]) -> Self {
        self.redrawn(columns, rows, |table, _, [x, y]| table.at(x, y))
    }

    pub fn all_rows(&self) -> Vec<usize> {
        (0..self.rows.len()).collect()
    }

    pub fn check_size(&self) -> Result<(), Fault> {
        let first = self.rows.first().filter(|_| self.width() > 0).ok_or_else(|| phrase!("file-no-rows"))?;
        check_size(self.size()).map_err(|cause| Fault::on_line(first.line, cause))
    }
}

/// Takes cells in reading order.
pub struct TableBuilder {
    table: SymbolTable,
    /// Keyed by both the spelling in the file and the normalised one.
    ids: FxHashMap<Box<str>, u32>,
    /// A fast path for single bytes: the id plus 1, or 0 if not seen yet.
    ascii_ids: [u32; 128],
    row_starts: Vec<usize>,
}

impl TableBuilder {
    pub fn new(kind: SymbolKind) -> Self {
        let table = SymbolTable {
            kind,
            symbols: vec![String::new()],
            cells: Vec::new(),
            rows: Vec::new(),
            columns: Vec::new(),
            floors: 1,
            ragged: None,
            roles: Vec::new(),
            guesses: Vec::new(),
            lattice: None,
            notices: Vec::new(),
        };
        Self { table, ids: FxHashMap::from_iter([("".into(), 0)]), ascii_ids: [0; 128], row_starts: Vec::new() }
    }

    /// For formats without lines of their own, such as NumPy.
    pub fn of_fields<S: AsRef<str>>(
        width: usize,
        height: usize,
        mut field: impl FnMut(usize, usize) -> S,
    ) -> Result<SymbolTable, Fault> {
        check_size([width, height, 1])?;
        let mut builder = Self::new(SymbolKind::Fields);
        for y in 0..height {
            builder.add_row(RowStart { line: y + 1, column: 1 }, (0..width).map(|x| field(x, y)))?;
        }
        builder.finish()
    }

    pub fn add_row(&mut self, place: RowStart, cells: impl Iterator<Item = impl AsRef<str>>) -> Result<(), Fault> {
        self.table.rows.push(place);
        self.row_starts.push(self.table.cells.len());
        for cell in cells {
            let id = self.id_of(cell.as_ref());
            self.table.cells.push(id);
            // Labels, margins and the spaces between cells may come on top of the largest grid.
            if self.ids.len() > MOST_SYMBOLS || self.table.cells.len() > 2 * MAX_AREA {
                return Err(phrase!("file-too-many-values").into());
            }
        }
        Ok(())
    }

    #[inline]
    fn id_of(&mut self, spelling: &str) -> u32 {
        let &[byte] = spelling.as_bytes() else { return self.look_up(spelling) };
        if self.ascii_ids[usize::from(byte)] == 0 {
            self.ascii_ids[usize::from(byte)] = self.look_up(spelling) + 1;
        }
        self.ascii_ids[usize::from(byte)] - 1
    }

    fn look_up(&mut self, spelling: &str) -> u32 {
        if let Some(&id) = self.ids.get(spelling) {
            return id;
        }
        let symbol = if self.table.kind == SymbolKind::Fields { plain_field(spelling) } else { plain(spelling.trim()) };
        let next = self.table.symbols.len() as u32;
        let id = *self.ids.entry(symbol.as_str().into()).or_insert(next);
        // Stop caching long spellings, since measured values are all different.
        if spelling.len() <= 8 || self.ids.len() < MOST_SYMBOLS / 8 {
            self.ids.insert(spelling.into(), id);
        }
        self.table.symbols.extend((id == next).then_some(symbol));
        id
    }

    /// Short rows are filled up with blanks.
    pub fn finish(self) -> Result<SymbolTable, Fault> {
        let Self { mut table, mut row_starts, .. } = self;
        row_starts.push(table.cells.len());
        let widths: Vec<_> = row_starts.windows(2).map(|ends| ends[1] - ends[0]).collect();
        let mut sorted = widths.clone();
        sorted.sort_unstable();
        let (&usual, &width) =
            sorted.get(sorted.len() / 2).zip(sorted.last()).ok_or_else(|| phrase!("file-no-rows"))?;
        if width.saturating_mul(widths.len()) > 2 * MAX_AREA {
            check_size([width, widths.len(), 1]).map_err(|cause| Fault::on_line(table.rows[0].line, cause))?;
        }
        table.columns = (0..width).collect();
        // Compare with the median width, so that a wrong first row is the one reported.
        let Some(odd) = widths.iter().position(|&found| found != usual) else { return Ok(table) };
        if !table.cells.contains(&(BLANK as u32)) {
            let cause = phrase!("file-ragged", found = widths[odd], wanted = usual);
            table.ragged = Some(Fault::on_line(table.rows[odd].line, cause));
        }
        let mut cells = Vec::with_capacity(width * widths.len());
        for ends in row_starts.windows(2) {
            let row = &table.cells[ends[0]..ends[1]];
            cells.extend(row.iter().copied().chain(std::iter::repeat(BLANK as u32)).take(width));
        }
        Ok(SymbolTable { cells, ..table })
    }
}

/// Strips quotes and normalises numbers.
pub fn plain_field(spelling: &str) -> String {
    // Python writes `b'S'` for a byte.
    let text = spelling.trim_start().strip_prefix("b'").unwrap_or(spelling);
    let text = text.trim_matches(|letter: char| letter.is_whitespace() || "\"'=".contains(letter));
    match text.replace(',', ".").replace('−', "-").parse::<f64>() {
        Ok(number) if number.abs() < 1e9 => ((number * 1e4).round() / 1e4 + 0.0).to_string(),
        _ => plain(text),
    }
}
