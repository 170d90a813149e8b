//! JSON and YAML files that hold no rows, but a size and a list: of all cells, or of the obstacles.

use serde::de::IgnoredAny;
use serde_json::{Map, Value};
use yaml_rust2::parser::{Event, Parser};

use super::editors::{ldtk, tiled};
use super::table::{SymbolTable, TableBuilder};
use crate::formats::error::detail;
use crate::formats::{Fault, Sibling, check_size};
use crate::grid::{Cell, Grid, Lattice};
use crate::i18n::{excerpt, phrase};

/// The most bytes that are parsed as JSON or YAML. More would be slow.
pub const LONGEST: usize = 1 << 24;
const MOST_DEPTH: usize = 16;

pub fn table(text: &str, sibling: Sibling<'_>) -> Option<Result<SymbolTable, Fault>> {
    let has_any = |keys: &[&str]| keys.iter().any(|key| text.contains(key));
    // The brackets of an editor's file must not be searched for rows, even if it cannot be read.
    let is_from_editor = text.trim_start().starts_with('{') && has_any(&["\"tilelayer\"", "\"LDtk", ldtk::LAYERS]);
    if text.len() > LONGEST {
        return is_from_editor.then(|| Err(phrase!("file-too-long", mebibytes = LONGEST >> 20).into()));
    } else if !is_from_editor && !has_any(&["data", "obstacles", "\"layers\"", ldtk::LAYERS]) {
        return None;
    }
    let text = without_remarks(text);
    let Some(value) = serde_json::from_str(&text).ok().or_else(|| from_yaml(&text)) else {
        return is_from_editor.then(|| fault_of_object(&text)).flatten().map(Err);
    };
    ldtk::table(&value, sibling).or_else(|| find(&value, sibling))
}

/// Code fences and comments become empty lines.
fn without_remarks(text: &str) -> String {
    let is_remark = |line: &str| ["```", "//"].iter().any(|sign| line.trim_start().starts_with(sign));
    text.lines().map(|line| if is_remark(line) { "" } else { line }).collect::<Vec<_>>().join("\n")
}

/// Why a text that begins like a JSON object gives no room.
pub fn fault_of_object(text: &str) -> Option<Fault> {
    let head = without_remarks(&text[..text.floor_char_boundary(1024)]);
    head.trim_start().strip_prefix('{')?.trim_start().strip_prefix('"')?;
    let error =
        (text.len() <= LONGEST).then(|| serde_json::from_str::<IgnoredAny>(&without_remarks(text)).err()).flatten();
    Some(match error {
        Some(error) => Fault::at(error.line(), error.column(), phrase!("file-bad-json", detail = detail(&error))),
        None => phrase!("file-json-without-room").into(),
    })
}

/// Some programs write `7.0` or `"7"`.
pub fn whole(value: &Value) -> Option<usize> {
    let number = value.as_f64().or_else(|| value.as_str()?.trim().parse().ok())?;
    (number >= 0.0 && number.fract() == 0.0).then_some(number as usize)
}

/// Reads events, not a tree, so that aliases cannot use up memory.
fn from_yaml(text: &str) -> Option<Value> {
    fn value(parser: &mut Parser<std::str::Chars<'_>>, event: Event, depth: usize) -> Option<Value> {
        let is_mapping = matches!(event, Event::MappingStart(..));
        match event {
            Event::Scalar(text, ..) => return Some(text.parse().map_or(Value::String(text), Value::Number)),
            Event::MappingStart(..) | Event::SequenceStart(..) if depth < MOST_DEPTH => {}
            Event::Alias(_) => return Some(Value::Null),
            _ => return None,
        }
        let mut items = Vec::new();
        loop {
            match parser.next_token().ok()?.0 {
                Event::MappingEnd | Event::SequenceEnd => break,
                event => items.push(value(parser, event, depth + 1)?),
            }
        }
        if !is_mapping {
            return Some(Value::Array(items));
        }
        let mut items = items.into_iter();
        let next_entry = || Some((items.next()?.as_str().unwrap_or_default().to_owned(), items.next()?));
        Some(std::iter::from_fn(next_entry).collect())
    }
    let mut parser = Parser::new_from_str(text);
    let mut events = std::iter::from_fn(|| parser.next_token().ok().map(|(event, _)| event));
    let first = events.find(|event| !matches!(event, Event::StreamStart | Event::DocumentStart))?;
    value(&mut parser, first, 0)
}

fn find(value: &Value, sibling: Sibling<'_>) -> Option<Result<SymbolTable, Fault>> {
    let record = value.as_object()?;
    let list = |key: &str| record.get(key).and_then(Value::as_array);
    let info = record.get("info").and_then(Value::as_object);
    match (size_in(record).or_else(|| size_in(info?)), list("layers"), list("data"), list("obstacles")) {
        (Some(_), Some(_), ..) => Some(tiled::table_of_json(value, sibling)),
        // A message from ROS begins with the bottom row.
        (Some(size), _, Some(data), _) if !data.iter().any(|item| item.is_array() || item.is_string()) => {
            Some(from_cells(size, data, info.is_some()))
        }
        (Some(size), .., Some(obstacles)) => Some(from_obstacles(size, obstacles)),
        _ => record.values().find_map(|value| find(value, sibling)),
    }
}

fn pair(value: &Value, keys: [&str; 2]) -> Option<[usize; 2]> {
    let numbers = match value {
        Value::Array(items) if items.len() == 2 => [&items[0], &items[1]],
        _ => [value.get(keys[0])?, value.get(keys[1])?],
    };
    let [first, second] = numbers.map(whole);
    first.zip(second).map(Into::into)
}

fn size_in(record: &Map<String, Value>) -> Option<[usize; 2]> {
    let side = |key| whole(record.get(key)?);
    let listed = ["dimensions", "size"].into_iter().find_map(|key| pair(record.get(key)?, ["width", "height"]));
    listed.or_else(|| Some([side("width")?, side("height")?]))
}

fn from_cells([width, height]: [usize; 2], data: &[Value], is_bottom_up: bool) -> Result<SymbolTable, Fault> {
    if width.checked_mul(height) != Some(data.len()) {
        return Err(phrase!("file-wrong-count", found = data.len(), width = width, height = height).into());
    }
    TableBuilder::of_fields(width, height, |x, y| {
        data[if is_bottom_up { height - 1 - y } else { y } * width + x].to_string()
    })
}

fn from_obstacles([width, height]: [usize; 2], obstacles: &[Value]) -> Result<SymbolTable, Fault> {
    check_size([width, height, 1])?;
    let mut listed = Grid::blocked(Lattice::Square, [width, height, 1]);
    for obstacle in obstacles {
        if obstacle.as_array().is_some_and(|corners| corners.iter().any(|corner| pair(corner, ["x", "y"]).is_some())) {
            return Err(phrase!("file-list-not-grid").into());
        }
        let cause =
            || phrase!("file-bad-obstacle", value = excerpt(&obstacle.to_string()), width = width, height = height);
        let [x, y] = pair(obstacle, ["x", "y"]).filter(|&[x, y]| x < width && y < height).ok_or_else(cause)?;
        listed.set(Cell::new(x as i32, y as i32), true);
    }
    TableBuilder::of_fields(width, height, |x, y| {
        if listed.is_free(Cell::new(x as i32, y as i32)) { "obstacle" } else { "free" }
    })
}
