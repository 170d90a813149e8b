//! Finds the rows of a drawing among the lines of a text, below titles, sizes and settings, and above remarks.

use rustc_hash::{FxHashMap, FxHashSet};

use super::usual::is_known;
use crate::formats::rows::{DOUBT, Row};
use crate::formats::{Fault, ReadOptions};
use crate::i18n::{Phrase, excerpt, phrase};

/// How many letters of a line, and lines of a text, are examined.
const SAMPLE: usize = 200;
/// Lines with more different letters than this are more likely prose.
const MOST_ROOM_LETTERS: usize = 8;

fn sample(line: &str) -> impl Iterator<Item = char> + Clone {
    line.trim().chars().take(SAMPLE)
}

/// Whether a line is a title or a remark, rather than a row with a typo.
pub fn is_prose(line: &str, is_cell: impl Fn(char) -> bool) -> bool {
    let letters: Vec<char> = sample(line).collect();
    // A row of cells that could not be decoded must be refused, not skipped as a title.
    if letters.contains(&char::REPLACEMENT_CHARACTER) && !letters.iter().any(|letter| letter.is_alphabetic()) {
        return false;
    }
    let strange = letters.iter().filter(|&&letter| !is_cell(letter)).count();
    // Some words, such as `Test`, are spelled with cells alone, but a row has no small `e` beside an `s` or a `t`.
    let is_word = |run: &[char]| {
        let has = |wanted: &str| run.iter().any(|&letter| wanted.contains(letter));
        run.len() > 1 && (!run.iter().all(|&letter| is_cell(letter)) || has("e") && has("st"))
    };
    strange * 2 >= letters.len() || letters.split(|letter| !letter.is_alphabetic()).any(is_word)
}

/// The lines of the dominant length, which show what a row looks like.
#[derive(Default)]
struct MainLines {
    width: usize,
    height: usize,
    letters: FxHashSet<char>,
    /// The letters that occur in several of the lines. Empty if there are too many.
    recurring: Vec<char>,
    /// Whether they are a grid by their looks alone, whatever their letters.
    is_grid: bool,
}

impl MainLines {
    fn of(lines: &[Row<'_>], options: &ReadOptions) -> Self {
        let mut by_width = FxHashMap::<usize, Vec<&str>>::default();
        lines.iter().for_each(|row| by_width.entry(row.width()).or_default().push(row.text));
        // Lines of settings may also have equal lengths, but use more different letters.
        let bodies = by_width.into_iter().map(|(width, rows)| {
            let letters: FxHashSet<_> = rows.iter().take(SAMPLE).flat_map(|row| sample(row)).collect();
            let is_plain = letters.len() <= MOST_ROOM_LETTERS && letters.len() * 2 <= width * rows.len();
            let is_large = rows.len() >= 5 && rows.len() * 2 > lines.len() && !letters.contains(&' ');
            let is_grid = rows.len() > 1 && (is_plain || is_large || options.names_symbols());
            let recurs = |letter: &char| rows.iter().take(SAMPLE).filter(|row| row.contains(*letter)).nth(1).is_some();
            let mut recurring: Vec<_> = letters.iter().copied().filter(|letter| is_grid && recurs(letter)).collect();
            if recurring.len() > MOST_ROOM_LETTERS {
                recurring.clear();
            }
            Self { width, height: rows.len(), letters, recurring, is_grid }
        });
        let weight = |body: &Self| {
            (body.is_grid, body.width * body.height * body.height / body.letters.len().max(4), body.width)
        };
        bodies.max_by_key(weight).unwrap_or_default()
    }

    /// Whether a line has no letters but the few of the grid.
    fn could_hold(&self, row: &Row<'_>) -> bool {
        sample(row.text).all(|letter| self.recurring.contains(&letter))
    }

    /// Whether a line is of another length, and has several letters that no room has, or none that this one has.
    fn is_setting(&self, row: &Row<'_>) -> bool {
        let foreign: FxHashSet<_> =
            sample(row.text).filter(|letter| !is_known(*letter) && !self.letters.contains(letter)).collect();
        let is_apart = self.height >= 4
            && sample(row.text).all(|letter| !self.letters.contains(&letter) && !('─'..='╿').contains(&letter));
        self.is_grid && row.width() != self.width && (foreign.len() > 1 || is_apart)
    }

    /// Whether a line is made of numbers that count something, and not of cells.
    fn is_count(&self, row: &Row<'_>) -> bool {
        let words = || row.text.split([' ', '\t', ',', ';', 'x', '×']).filter(|word| !word.is_empty());
        let numbers: Option<Vec<usize>> = words().take(6).map(|word| word.parse().ok()).collect();
        let Some(numbers) = numbers.filter(|numbers| self.height > 1 && (1..6).contains(&numbers.len())) else {
            return false;
        };
        let is_size =
            |&number: &usize| number > 1 && [self.width, self.width.div_ceil(2), self.height].contains(&number);
        let is_foreign = sample(row.text).any(|letter| letter != ' ' && !self.letters.contains(&letter));
        row.width() != self.width
            && (is_foreign || numbers.iter().any(is_size) || numbers.len() > 1 && row.width() * 3 <= self.width)
    }
}

/// The rows of the first room in a text.
pub fn rows<'a>(text: &'a str, options: &ReadOptions, notices: &mut Vec<Phrase>) -> Result<Vec<Row<'a>>, Fault> {
    let all_lines = || (1..).zip(text.lines());
    let trimmed = all_lines().map(|(line, text)| Row { line, column: 1, text: text.trim_end() });
    let lines: Vec<_> = trimmed.filter(|row| !row.text.is_empty()).collect();
    if let Some(rows) = numbered_rows(&lines) {
        notices.push(phrase!("file-skips-labels"));
        return Ok(rows);
    }
    let block = block_among(&lines, options, notices)?;
    let (first, last) = (block[0].line, block[block.len() - 1].line);

    // If all rows are padded to one width, trailing spaces are cells, and a row may be all spaces.
    let whole: Vec<_> =
        all_lines().skip(first - 1).take(last + 1 - first).map(|(line, text)| Row { line, column: 1, text }).collect();
    let width = block.iter().map(Row::width).max().unwrap_or(0);
    let has_gaps = block.iter().any(|row| row.text.trim_start().contains(' '));
    let is_row = |row: &Row<'_>| !row.text.trim_end().is_empty() || has_gaps && row.width() >= width;
    let is_filled_up = whole.iter().filter(|row| is_row(row)).all(|row| row.width() == width);
    let kept = whole.into_iter().filter(is_row);
    Ok(kept.map(|row| Row { text: if is_filled_up { row.text } else { row.text.trim_end() }, ..row }).collect())
}

/// The rows without their numbers, if nearly every line begins with the next number and a space.
fn numbered_rows<'a>(lines: &[Row<'a>]) -> Option<Vec<Row<'a>>> {
    let split = |row: &Row<'a>| {
        let (number, rest) = row.text.trim_start().split_once([' ', '\t'])?;
        let number: usize = number.trim_end_matches([':', '|']).parse().ok()?;
        Some((number, Row { column: row.text.len() - rest.len() + 1, text: rest, ..*row }))
    };
    let counts_up = |from: usize| {
        let rows: Vec<_> = lines.get(from..)?.iter().map_while(split).collect();
        let first =
            rows.first().filter(|(first, _)| *first <= 1 && rows.len() >= 4 && rows.len() + 3 >= lines.len())?.0;
        rows.iter().zip(first..).all(|((number, _), wanted)| *number == wanted).then_some(rows)
    };
    (0..3).find_map(counts_up).map(|rows| rows.into_iter().map(|(_, row)| row).collect())
}

/// The result is never empty.
fn block_among<'l, 'a>(
    lines: &'l [Row<'a>],
    options: &ReadOptions,
    notices: &mut Vec<Phrase>,
) -> Result<&'l [Row<'a>], Fault> {
    let body = MainLines::of(lines, options);
    let is_given = |letter: char| options.wall.iter().chain(&options.floor).any(|given| given.contains(letter));
    let is_cell = |letter: char| is_known(letter) || is_given(letter) || options.doubts && letter == DOUBT;
    let outline = |row: &Row<'_>| (row.width(), row.text.chars().next(), row.text.chars().next_back());
    let is_text = |index: usize, neighbour: usize| {
        let row = &lines[index];
        let neighbour = lines.get(neighbour);
        // A line is a row however strange its letters are, if it is like the row beside it.
        let is_twin = |other: &Row<'_>| !is_prose(other.text, is_cell) && outline(other) == outline(row);
        let is_alike = |other: &Row<'_>| {
            let shared = sample(row.text).filter(|&letter| sample(other.text).any(|found| found == letter)).count();
            let is_usual = body.recurring.is_empty() || sample(row.text).any(|letter| body.recurring.contains(&letter));
            let is_same_kind = shared * 2 >= sample(row.text).count() || is_usual && is_prose(other.text, is_cell);
            body.is_grid && row.width() == body.width && other.width() == body.width && is_same_kind
        };
        body.is_count(row)
            || body.is_setting(row)
            || is_prose(row.text, is_cell)
                && !body.could_hold(row)
                && !neighbour.is_some_and(|other| is_twin(other) || is_alike(other))
    };
    let is_underline = |index: usize| {
        let is_rule = ['-', '='].into_iter().any(|stroke| sample(lines[index].text).all(|letter| letter == stroke));
        index > 0 && is_rule && !(lines[index].width() == body.width && body.letters.contains(&'|'))
    };
    let Some(first) = (0..lines.len()).find(|&index| !is_text(index, index + 1) && !is_underline(index)) else {
        return Err(Fault::on_line(lines.first().map_or(1, |row| row.line), phrase!("file-no-grid")));
    };
    let end = (first + 1..lines.len()).rfind(|&index| !is_text(index, index - 1)).unwrap_or(first) + 1;
    // A collection has a title for each room, and an empty line before or after that.
    let is_apart = |index: usize| lines[index + 1].line > lines[index - 1].line + 2;
    let next_title = (first + 2..end.saturating_sub(2))
        .find(|&index| is_apart(index) && is_text(index, index - 1) && is_text(index, index + 1));

    let skip = |row: &Row<'_>| phrase!("file-skips-prose", line = row.line, text = excerpt(row.text));
    notices.extend(lines[..first].first().map(skip));
    notices.extend(match next_title {
        Some(index) => Some(phrase!("file-first-room", line = lines[index].line)),
        None => lines.get(end).map(skip),
    });
    Ok(&lines[first..next_title.unwrap_or(end)])
}
