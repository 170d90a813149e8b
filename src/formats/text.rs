//! Rooms drawn as text: `#` and `.` as Gridrover writes them, and the other ways in which people draw them.

use rustc_hash::FxHashMap;

use super::decode::{self, filled_lines};
use super::rows::{Layout, Mark, Row, unknown_letter};
use super::{Fault, FileError, check_size};
use crate::grid::{Lattice, MAX_SIDE, Plan, Room};
use crate::i18n::{Phrase, excerpt, phrase};

impl Room {
    /// Reads a room drawn as text: `#` is blocked, `.` is free, and `^`, `>`, `v`, `<` or `S` is the start. An empty
    /// line separates floors of cubes. Free cells that the start cannot reach are left out.
    ///
    /// ```
    /// use gridrover::{Lattice, Room};
    ///
    /// assert_eq!(Room::from_text(">..\n.#.\n...", Lattice::Square)?.cells(), 8);
    /// # Ok::<(), gridrover::FileError>(())
    /// ```
    ///
    /// # Errors
    /// If the text is no grid, has two starts or has no free cell. The error names the line and the cause.
    pub fn from_text(text: &str, lattice: Lattice) -> Result<Self, FileError> {
        let plan = decode::text(text.as_bytes()).and_then(|text| read(&text, lattice, false, &mut Vec::new()));
        plan.and_then(|plan| Ok(plan.room().map_err(Phrase::from)?)).map_err(|fault| fault.in_file("text"))
    }
}

/// The letters that mean the same in every drawing.
pub const fn sure_mark(letter: char) -> Option<Mark> {
    match letter {
        // `Û` and `ú` are the block and the dot of the DOS code pages, read as Windows-1252.
        'X'
        | 'x'
        | 'W'
        | 'w'
        | 'T'
        | 't'
        | '1'
        | '@'
        | '*'
        | '%'
        | '+'
        | '|'
        | '─'..='▐'
        | '▒'
        | '▓'
        | '■'
        | '⬛'
        | 'Û' => Some(Mark::Wall),
        '0' | '_' | 'G' | 'g' | 'E' | 'e' | '·' | '░' | '□' | '⬜' | 'ú' => Some(Mark::Floor),
        _ => Mark::of(letter),
    }
}

/// Letters that are floor in some drawings and wall in others, in the order in which they are tried as floor.
const UNSURE: [&[char]; 3] = [&['O', 'o'], &['-'], SPACES];
const SPACES: &[char] = &[' ', '\u{a0}'];

fn is_known(letter: char) -> bool {
    sure_mark(letter).is_some() || UNSURE.iter().any(|group| group.contains(&letter))
}

/// Whether a line is a title or a remark, and not a row with a slip in it.
pub fn is_prose(line: &str) -> bool {
    let letters: Vec<char> = line.trim_start().chars().take(200).collect();
    let strange = letters.iter().filter(|&&letter| !is_known(letter)).count();
    // Some words, such as `Test`, are spelled with cells alone, but a row has no small `e` beside an `s` or a `t`.
    let is_word = |run: &[char]| {
        let has = |wanted: &str| run.iter().any(|&letter| wanted.contains(letter));
        run.len() > 1 && (!run.iter().all(|&letter| is_known(letter)) || has("e") && has("st"))
    };
    strange * 2 >= letters.len() || letters.split(|letter| !letter.is_alphabetic()).any(is_word)
}

/// The rows without the prose above and below them.
fn drawing<'a>(text: &'a str, notices: &mut Vec<Phrase>) -> Result<Vec<Row<'a>>, Fault> {
    let mut rows: Vec<_> = filled_lines(text).map(|(line, text)| Row { line, column: 1, text }).collect();
    // A line that begins and ends as its neighbour does, and is as long, is a row however strange its letters are.
    let outline = |row: &Row<'_>| (row.width(), row.text.chars().next(), row.text.chars().next_back());
    let is_text = |index: usize, neighbour: usize| {
        let is_twin = |other: &Row<'_>| !is_prose(other.text) && outline(other) == outline(&rows[index]);
        is_prose(rows[index].text) && !rows.get(neighbour).is_some_and(is_twin)
    };
    let is_underline = |index: usize| index > 0 && rows[index].text.trim_start().bytes().all(|letter| letter == b'-');
    let Some(first) = (0..rows.len()).find(|&index| !is_text(index, index + 1) && !is_underline(index)) else {
        return Err(Fault::on_line(rows.first().map_or(1, |row| row.line), phrase!("file-unknown-format")));
    };
    let end = (first + 1..rows.len()).rfind(|&index| !is_text(index, index - 1)).unwrap_or(first) + 1;
    let skipped = rows[..first].first().into_iter().chain(rows.get(end));
    notices.extend(skipped.map(|row| phrase!("file-skips-prose", line = row.line, text = excerpt(row.text))));
    rows.truncate(end);
    rows.drain(..first);
    Ok(rows)
}

fn indentation(row: &Row<'_>) -> usize {
    row.text.chars().take_while(|letter| letter.is_whitespace()).count()
}

fn unindent(row: &mut Row<'_>, letters: usize) {
    row.text = row.text.char_indices().nth(letters).map_or("", |(index, _)| &row.text[index..]);
    row.column += letters;
}

/// What the letters mean in one drawing.
struct Legend {
    has_sure_floor: bool,
    unsure_floor: &'static [char],
    /// Whether `@` is the player, as in games.
    starts_at_sign: bool,
    /// Whether a space between cells can only be a wall.
    spaces_are_walls: bool,
}

impl Legend {
    fn of(rows: &[Row<'_>]) -> Self {
        let mut ascii = [0_usize; 128];
        let mut counts = FxHashMap::default();
        for letter in rows.iter().flat_map(|row| row.text.chars()) {
            *ascii.get_mut(letter as usize).unwrap_or_else(|| counts.entry(letter).or_default()) += 1;
        }
        counts.extend(('\0'..).zip(ascii).filter(|&(_, count)| count > 0));
        let has = |letter: &char| counts.contains_key(letter);
        // A goal or an exit is a single free cell, and says nothing on how the others are drawn.
        let marks: Vec<_> = counts.keys().filter(|&&l| !"GgEe".contains(l)).filter_map(|&l| sure_mark(l)).collect();
        let has_sure_floor = marks.contains(&Mark::Floor);
        let dashes_are_walls = has(&'|') || has(&'+');
        let mut unsure = UNSURE.into_iter().filter(|group| !(has_sure_floor || dashes_are_walls && *group == ['-']));
        Self {
            has_sure_floor,
            unsure_floor: unsure.find(|group| group.iter().any(has)).unwrap_or_default(),
            starts_at_sign: has(&'#')
                && counts.get(&'@') == Some(&1)
                && !marks.iter().any(|mark| matches!(mark, Mark::Start(_))),
            spaces_are_walls: !marks.contains(&Mark::Wall),
        }
    }

    #[inline]
    fn mark(&self, letter: char) -> Result<Mark, Phrase> {
        match sure_mark(letter) {
            Some(_) if letter == '@' && self.starts_at_sign => Ok(Mark::Start(None)),
            Some(mark) => Ok(mark),
            None if self.unsure_floor.contains(&letter) => Ok(Mark::Floor),
            None if is_known(letter) => Ok(Mark::Wall),
            None => Err(unknown_letter(letter)),
        }
    }
}

/// Whether there is one space after each cell, as in `# . #`.
fn is_spaced(rows: &[Row<'_>]) -> bool {
    let alternates = |row: &Row<'_>| {
        row.text.trim_start().chars().enumerate().all(|(index, letter)| SPACES.contains(&letter) == (index % 2 == 1))
    };
    rows.iter().all(alternates) && rows.iter().any(|row| row.text.trim_start().contains(SPACES))
}

/// Takes the indentation off the rows, and finds out what the remaining spaces mean.
fn layout(rows: &mut [Row<'_>], lattice: Lattice) -> Result<(Layout, Legend), Fault> {
    let spaced = is_spaced(rows);
    let indents_odd_rows = |shift: usize| (0..).zip(&*rows).all(|(y, row)| indentation(row) == shift + y % 2);
    let common = rows.iter().map(indentation).min().unwrap_or(0);
    let is_honeycomb = lattice.shifts_odd_rows() && indents_odd_rows(common);
    for row in &mut *rows {
        unindent(row, if is_honeycomb { indentation(row) } else { common });
    }
    let legend = Legend::of(rows);
    if spaced && (legend.has_sure_floor || legend.unsure_floor != SPACES) {
        if let Some(row) = rows.iter().find(|row| indentation(row) % 2 == 1) {
            return Err(Fault::on_line(row.line, phrase!("file-shifted-row")));
        }
        return Ok((Layout { pitch: 2, ..Layout::exact(lattice) }, legend));
    }
    if legend.unsure_floor != SPACES && !legend.spaces_are_walls {
        for row in &*rows {
            if let Some(gap) = row.text.trim_start().chars().position(|letter| SPACES.contains(&letter)) {
                return Err(Fault::at(row.line, row.column + indentation(row) + gap, phrase!("file-ambiguous-space")));
            }
        }
    }
    // Where spaces are cells, those at the end of a row cannot be seen, and editors remove them.
    let padding = rows.iter().any(|row| row.text.contains(SPACES)).then(|| legend.mark(' ')).transpose()?;
    Ok((Layout { padding, ..Layout::exact(lattice) }, legend))
}

pub fn read(text: &str, lattice: Lattice, invert: bool, notices: &mut Vec<Phrase>) -> Result<Plan, Fault> {
    let mut rows = drawing(text, notices)?;
    // However it is spaced and indented, such a row is too long, and need not be studied.
    if let Some(row) = rows.iter().find(|row| row.text.len() > 8 * MAX_SIDE) {
        check_size([row.width(), rows.len(), 1]).map_err(|cause| Fault::on_line(row.line, cause))?;
    }
    let (layout, legend) = layout(&mut rows, lattice)?;
    let mut floors: Vec<_> = rows.chunk_by(|above, below| above.line + 1 == below.line).collect();
    if !lattice.has_floors() {
        if floors.len() > 1 && floors.iter().all(|floor| floor.len() > 1 && floor.len() == floors[0].len()) {
            notices.push(phrase!("file-may-have-floors", floors = floors.len()));
        }
        floors = vec![&rows];
    }
    let layout = Layout { padding: layout.padding.map(|mark| mark.inverted_if(invert)), ..layout };
    layout.plan(&floors, |letter| legend.mark(letter).map(|mark| mark.inverted_if(invert)))
}

pub fn write(plan: &Plan) -> String {
    plan.rows().join("\n") + "\n"
}
