//! The maps of the Moving AI pathfinding benchmarks: a header with `height` and `width`, the word `map`, then rows.

use super::decode::filled_lines;
use super::rows::{self, Role, Row};
use super::{Fault, Format, Legend, Meaning, ParsedPlan, ReadOptions, check_size};
use crate::grid::Grid;
use crate::i18n::{Phrase, excerpt, phrase, printable};

/// How far down the header may end, which leaves room for a title and remarks.
const HEADER_LINES: usize = 32;

#[derive(Clone, Copy, PartialEq, Eq)]
enum HeaderKey {
    Type,
    Height,
    Width,
    Map,
}

fn header_entry(line: &str) -> Option<(HeaderKey, &str)> {
    let line = Some(line).filter(|line| line.len() < 200)?;
    let mut words =
        line.split(|letter: char| letter.is_whitespace() || ":=".contains(letter)).filter(|w| !w.is_empty());
    match (words.next()?.to_lowercase().as_str(), words.next(), words.next()) {
        ("type", Some(value), None) => Some((HeaderKey::Type, value)),
        ("height", Some(value), None) => Some((HeaderKey::Height, value)),
        ("width", Some(value), None) => Some((HeaderKey::Width, value)),
        ("map", None, None) => Some((HeaderKey::Map, "")),
        _ => None,
    }
}

fn header(text: &str) -> Vec<(usize, HeaderKey, &str)> {
    let lines = filled_lines(text).take(HEADER_LINES);
    lines.filter_map(|(line, text)| header_entry(text).map(|(key, value)| (line, key, value))).collect()
}

/// One header line, such as `Map`, could be a text room's title. A size alone counts only above Moving AI's letters.
pub fn has_header(text: &str) -> bool {
    let header = header(text);
    let end = header.last().map_or(0, |&(line, ..)| line);
    let mut rows = filled_lines(text).skip_while(|&(line, _)| line <= end).take(HEADER_LINES);
    let is_size_alone = header.iter().all(|&(_, key, _)| matches!(key, HeaderKey::Height | HeaderKey::Width));
    let is_text_room =
        is_size_alone && rows.any(|(_, row)| row.trim_start().chars().any(|letter| role(letter).is_err()));
    header.len() > 1 && !is_text_room
        || header.iter().any(|&(_, key, value)| key == HeaderKey::Type && value.eq_ignore_ascii_case("octile"))
}

fn role(letter: char) -> Result<Role, Phrase> {
    match letter.to_ascii_uppercase() {
        '.' | 'G' | 'S' => Ok(Role::Floor),
        '@' | 'O' | 'T' | 'W' | '#' => Ok(Role::Wall),
        _ => Err(phrase!("file-unknown-terrain", letter = printable(&letter.to_string()))),
    }
}

pub(super) fn read(text: &str, options: &ReadOptions) -> Result<ParsedPlan, Fault> {
    let header = header(text);
    let end = header.last().map_or(1, |&(line, ..)| line);
    let side = |wanted: HeaderKey, name: &str| {
        let missing = || Fault::on_line(end, phrase!("file-header-lacks", key = name));
        let &(line, _, value) = header.iter().find(|&&(_, key, _)| key == wanted).ok_or_else(missing)?;
        if let Some(&(line, ..)) = header.iter().find(|&&(_, key, other)| key == wanted && other != value) {
            return Err(Fault::on_line(line, phrase!("file-key-twice", key = name)));
        }
        let bad = || Fault::on_line(line, phrase!("file-bad-side", key = name, value = excerpt(value)));
        value.parse::<usize>().ok().filter(|&side| side > 0).map(|side| (line, side)).ok_or_else(bad)
    };
    let (height_line, height) = side(HeaderKey::Height, "height")?;
    let (width_line, width) = side(HeaderKey::Width, "width")?;
    check_size([width, height, 1])
        .map_err(|cause| Fault::on_line(if width > height { width_line } else { height_line }, cause))?;
    let rows: Vec<_> = filled_lines(text)
        .skip_while(|&(line, _)| line <= end)
        .map(|(line, text)| Row { line, column: 1 + text.len() - text.trim_start().len(), text: text.trim_start() })
        .collect();
    if let Some(row) = rows.iter().take(height).find(|row| row.width() != width) {
        return Err(Fault::on_line(row.line, phrase!("file-wrong-width", found = row.width(), wanted = width)));
    }
    if rows.len() != height {
        let line = rows.get(height).or(rows.last()).map_or(end, |row| row.line);
        return Err(Fault::on_line(line, phrase!("file-wrong-height", found = rows.len(), wanted = height)));
    }
    let mut counts = [0; 128];
    rows.iter().flat_map(|row| row.text.bytes()).filter(u8::is_ascii).for_each(|byte| counts[usize::from(byte)] += 1);
    let overruled = |letter: char| options.role_of(&letter.to_string())?.map_or_else(|| role(letter), Ok);
    let roles: Vec<_> = ('\0'..).take(counts.len()).map(overruled).collect();
    let role = |letter: char| roles.get(letter as usize).cloned().unwrap_or_else(|| overruled(letter));
    let plan = rows::plan(&[&rows], options.lattice.unwrap_or_default(), role)?;
    let legend = Legend::of(
        ('\0'..).zip(counts).map(|(letter, count)| (letter.to_string(), Meaning::of(role(letter).ok()), count)),
    );
    let notices = legend.unused_names(options);
    Ok(ParsedPlan { plan, format: Format::MovingAi, legend, outside: None, cell_size: None, notices, ambiguity: None })
}

pub fn write(grid: &Grid) -> String {
    let [width, height, _] = grid.size();
    let rows = grid.rows(|cell| (!grid.is_free(cell)).then_some('@')).join("\n");
    format!("type octile\nheight {height}\nwidth {width}\nmap\n{rows}\n")
}
