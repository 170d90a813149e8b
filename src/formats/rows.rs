//! From rows of letters to a plan, in the formats that fix what their letters mean.

use super::{Fault, check_size};
use crate::grid::{Cell, Dir, Grid, Lattice, Plan};
use crate::i18n::{Phrase, phrase, printable};
use crate::puzzle::MOST_DOUBTS;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Wall,
    Floor,
    /// Floor that may turn out to be wall. Most readers have no letter for it.
    Doubt,
    Start(Option<Dir>),
}

pub const DOUBT: char = '?';

impl Role {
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

fn size(floors: &[&[Row<'_>]], lattice: Lattice) -> Result<[usize; 3], Fault> {
    let rows = || floors.iter().copied().flatten();
    let mut widths: Vec<_> = rows().map(Row::width).collect();
    widths.sort_unstable();
    // Compare with the median width, so that a wrong first row is the one reported.
    let (&width, ground) = widths.get(widths.len() / 2).zip(floors.first()).ok_or_else(|| phrase!("file-no-rows"))?;
    if let Some(row) = rows().find(|row| row.width() != width) {
        return Err(Fault::on_line(row.line, phrase!("file-ragged", found = row.width(), wanted = width)));
    }
    check_floors(floors)?;
    if let Some(second) = floors.get(1).filter(|_| !lattice.has_floors()) {
        return Err(Fault::on_line(second[0].line, phrase!("file-floors-need-cubes", floors = floors.len())));
    }
    let size = [width, ground.len(), floors.len()];
    check_size(size).map_err(|cause| Fault::on_line(ground[0].line, cause))?;
    Ok(size)
}

/// All must have as many rows as the first.
pub fn check_floors(floors: &[&[Row<'_>]]) -> Result<(), Fault> {
    let Some(floor) = floors.iter().find(|floor| floor.len() != floors[0].len()) else { return Ok(()) };
    Err(Fault::on_line(floor[0].line, phrase!("file-uneven-floors", found = floor.len(), wanted = floors[0].len())))
}

/// Every floor must have a row.
pub fn plan(
    floors: &[&[Row<'_>]],
    lattice: Lattice,
    role: impl Fn(char) -> Result<Role, Phrase>,
) -> Result<Plan, Fault> {
    let mut plan = Plan::new(Grid::blocked(lattice, size(floors, lattice)?));
    for (z, floor) in (0..).zip(floors) {
        for (y, row) in (0..).zip(*floor) {
            for (x, letter) in row.text.chars().enumerate() {
                role(letter)
                    .and_then(|role| put(&mut plan, Cell { x: x as i32, y, z }, role))
                    .map_err(|cause| Fault::at(row.line, row.column + x, cause))?;
            }
        }
    }
    Ok(plan)
}

#[inline]
fn put(plan: &mut Plan, cell: Cell, role: Role) -> Result<(), Phrase> {
    if let Role::Start(heading) = role {
        if let Some(first) = plan.start {
            return Err(phrase!("file-second-start", cell = first));
        }
        plan.start = Some(cell);
        plan.heading = heading;
    }
    plan.grid.set(cell, role != Role::Wall);
    if role == Role::Doubt { add_doubt(plan, cell) } else { Ok(()) }
}

pub fn add_doubt(plan: &mut Plan, cell: Cell) -> Result<(), Phrase> {
    plan.doubts.insert(cell);
    if plan.doubts.len() > MOST_DOUBTS { Err(phrase!("puzzle-too-many-doubts", most = MOST_DOUBTS)) } else { Ok(()) }
}
