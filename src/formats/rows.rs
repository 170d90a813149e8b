//! From rows of letters to a plan: the part that all formats of text have in common.

use super::{Fault, check_size};
use crate::grid::{Cell, Dir, Grid, Lattice, Plan};
use crate::i18n::{Phrase, phrase, printable};

/// What a letter stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mark {
    Wall,
    Floor,
    Start(Option<Dir>),
}

impl Mark {
    /// The letters that Gridrover writes.
    pub const fn of(letter: char) -> Option<Self> {
        Some(match letter {
            '#' => Self::Wall,
            '.' => Self::Floor,
            'S' | 's' => Self::Start(None),
            '^' => Self::Start(Some(Dir::N)),
            '>' => Self::Start(Some(Dir::E)),
            'v' | 'V' => Self::Start(Some(Dir::S)),
            '<' => Self::Start(Some(Dir::W)),
            _ => return None,
        })
    }

    /// Wall for floor and floor for wall, if `invert` is set.
    pub const fn inverted_if(self, invert: bool) -> Self {
        match self {
            Self::Wall if invert => Self::Floor,
            Self::Floor if invert => Self::Wall,
            _ => self,
        }
    }
}

pub fn has_arrow(heading: Dir) -> bool {
    matches!(heading, Dir::N | Dir::E | Dir::S | Dir::W)
}

pub fn unknown_letter(letter: char) -> Phrase {
    phrase!("file-unknown-letter", letter = printable(&letter.to_string()), code = format!("{:04X}", letter as u32))
}

/// One row of cells, and where it begins in its file.
#[derive(Clone, Copy)]
pub struct Row<'a> {
    pub line: usize,
    pub column: usize,
    pub text: &'a str,
}

impl Row<'_> {
    pub fn width(&self) -> usize {
        self.text.chars().count()
    }
}

/// How to read the letters of a row.
pub struct Layout {
    pub lattice: Lattice,
    /// 2 if there is a space after each cell, else 1.
    pub pitch: usize,
    /// What a short row goes on with. Without it, a short row is a fault.
    pub padding: Option<Mark>,
}

impl Layout {
    pub const fn exact(lattice: Lattice) -> Self {
        Self { lattice, pitch: 1, padding: None }
    }

    fn cells_in(&self, row: &Row<'_>) -> usize {
        row.width().div_ceil(self.pitch)
    }

    fn size(&self, floors: &[&[Row<'_>]]) -> Result<[usize; 3], Fault> {
        let rows = || floors.iter().copied().flatten();
        let mut widths: Vec<_> = rows().map(|row| self.cells_in(row)).collect();
        widths.sort_unstable();
        // The odd one out is to blame, even if it comes first.
        let width = if self.padding.is_some() { widths.last() } else { widths.get(widths.len() / 2) };
        let (&width, ground) = width.zip(floors.first()).ok_or_else(|| phrase!("file-no-rows"))?;
        if let Some(row) = rows().find(|row| self.padding.is_none() && self.cells_in(row) != width) {
            return Err(Fault::on_line(row.line, phrase!("file-ragged", found = self.cells_in(row), wanted = width)));
        }
        if let Some(floor) = floors.iter().find(|floor| floor.len() != ground.len()) {
            let cause = phrase!("file-uneven-floors", found = floor.len(), wanted = ground.len());
            return Err(Fault::on_line(floor[0].line, cause));
        }
        if let Some(second) = floors.get(1).filter(|_| !self.lattice.has_floors()) {
            return Err(Fault::on_line(second[0].line, phrase!("file-floors-need-cubes", floors = floors.len())));
        }
        let size = [width, ground.len(), floors.len()];
        check_size(size).map_err(|cause| Fault::on_line(ground[0].line, cause))?;
        Ok(size)
    }

    /// No floor may be empty.
    pub fn plan(&self, floors: &[&[Row<'_>]], mark: impl Fn(char) -> Result<Mark, Phrase>) -> Result<Plan, Fault> {
        let size = self.size(floors)?;
        let mut plan = Plan::new(Grid::blocked(self.lattice, size));
        for (z, floor) in (0..).zip(floors) {
            for (y, row) in (0..).zip(*floor) {
                let marks = row.text.chars().step_by(self.pitch).map(&mark);
                let padding = self.padding.into_iter().cycle().map(Ok);
                for (x, mark) in marks.chain(padding).take(size[0]).enumerate() {
                    mark.and_then(|mark| put(&mut plan, Cell { x: x as i32, y, z }, mark))
                        .map_err(|cause| Fault::at(row.line, row.column + x * self.pitch, cause))?;
                }
            }
        }
        Ok(plan)
    }
}

/// Draws one cell of a plan.
#[inline]
pub fn put(plan: &mut Plan, cell: Cell, mark: Mark) -> Result<(), Phrase> {
    if let Mark::Start(heading) = mark {
        if let Some(first) = plan.start {
            return Err(phrase!("file-second-start", cell = first));
        }
        plan.start = Some(cell);
        plan.heading = heading;
    }
    plan.grid.set(cell, mark != Mark::Wall);
    Ok(())
}
