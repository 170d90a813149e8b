//! One tree for both of Tiled's notations, XML and JSON. The `tiled` crate reads only the first.

use quick_xml::events::{BytesStart, Event};
use serde_json::Value;

use crate::formats::error::detail;
use crate::formats::{Fault, decode};
use crate::i18n::{Phrase, phrase};

const MOST_DEPTH: usize = 32;
const MOST_ELEMENTS: usize = 1 << 20;

#[derive(Default)]
pub struct Element {
    pub tag: String,
    pub attributes: Vec<(String, String)>,
    pub text: String,
    pub children: Vec<Self>,
    /// JSON is parsed without lines.
    pub line: Option<usize>,
}

impl Element {
    pub fn get(&self, key: &str) -> Option<&str> {
        self.attributes.iter().find(|(own, _)| own == key).map(|(_, value)| value.as_str())
    }

    pub fn fault(&self, cause: Phrase) -> Fault {
        match self.line {
            Some(line) => Fault::on_line(line, cause),
            None => cause.into(),
        }
    }

    pub fn of_xml(text: &str) -> Result<Self, Fault> {
        let mut reader = quick_xml::Reader::from_str(text);
        let mut open = vec![Self::default()];
        let (mut line, mut count) = (1, 0);
        loop {
            let start = reader.buffer_position();
            let bad = |error: &dyn std::fmt::Display| {
                let (line, column) =
                    decode::places(text, [text.floor_char_boundary(start)].into_iter()).next().unwrap_or((1, 1));
                Fault::at(line, column, phrase!("file-bad-xml", detail = detail(&error)))
            };
            let event = reader.read_event().map_err(|error| bad(&error))?;
            match &event {
                Event::Start(tag) | Event::Empty(tag) => {
                    open.push(Self::of_tag(tag, line).map_err(|error| bad(&error))?);
                }
                Event::Text(_) | Event::CData(_) => {
                    let content = String::from_utf8_lossy(&event);
                    open.last_mut().into_iter().for_each(|inner| inner.text.push_str(content.trim()));
                }
                Event::Eof => return Err(Fault::on_line(line, phrase!("file-xml-cut-off"))),
                _ => {}
            }
            if matches!(event, Event::End(_) | Event::Empty(_))
                && let Some(closed) = open.pop()
            {
                let [_, .., parent] = open.as_mut_slice() else { return Ok(closed) };
                // The oldest layer format has an element for each tile. As text, they take far less memory.
                if closed.tag == "tile" && ["data", "chunk"].contains(&parent.tag.as_str()) {
                    parent.text.extend([closed.get("gid").unwrap_or("0"), ","]);
                } else {
                    parent.children.push(closed);
                    count += 1;
                }
            }
            if open.len() > MOST_DEPTH || count > MOST_ELEMENTS {
                return Err(Fault::on_line(line, too_large()));
            }
            line += memchr::memchr_iter(b'\n', &text.as_bytes()[start..reader.buffer_position()]).count();
        }
    }

    fn of_tag(tag: &BytesStart<'_>, line: usize) -> quick_xml::Result<Self> {
        let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
        let mut element = Self { tag: text(tag.name().as_ref()), line: Some(line), ..Self::default() };
        // The search for repeated attributes takes quadratic time.
        for attribute in tag.attributes().with_checks(false) {
            let attribute = attribute?;
            element.attributes.push((text(attribute.key.as_ref()), attribute.unescape_value()?.into_owned()));
        }
        Ok(element)
    }

    pub fn of_json_file(tag: &str, record: &Value) -> Result<Self, Fault> {
        if records_in(record) > MOST_ELEMENTS { Err(too_large().into()) } else { Ok(Self::of_json(tag, record)) }
    }

    /// What Tiled would have written as the XML element `tag`.
    fn of_json(tag: &str, record: &Value) -> Self {
        let entries = record.as_object().into_iter().flatten();
        let attributes = entries.filter(|(key, _)| *key != "data");
        let attributes = attributes.filter_map(|(key, value)| Some((key.clone(), scalar(value)?))).collect();
        let mut element = Self { tag: tag.into(), attributes, ..Self::default() };
        let items = |key: &str| record[key].as_array().into_iter().flatten();
        let all = |key: &str, tag: &str| {
            items(key).filter(|item| item.is_object()).map(|item| Self::of_json(tag, item)).collect::<Vec<_>>()
        };
        let holding = |tag: &str, children| Self { tag: tag.into(), children, ..Self::default() };
        let tiles = record["data"]
            .as_str()
            .map_or_else(|| items("data").map(|tile| scalar(tile).unwrap_or_default() + ",").collect(), str::to_owned);
        match tag {
            "layer" => {
                let attributes = element.attributes.clone();
                element.children.push(Self { attributes, text: tiles, ..holding("data", all("chunks", "chunk")) });
            }
            "chunk" => element.text = tiles,
            _ => {}
        }
        element.children.push(holding("properties", all("properties", "property")));
        for (key, tag) in [("tilesets", "tileset"), ("tiles", "tile"), ("objects", "object")] {
            element.children.extend(all(key, tag));
        }
        let parts = ["tileset", "objectgroup", "object", "text"].into_iter().filter(|key| record[key].is_object());
        element.children.extend(parts.map(|key| Self::of_json(key, &record[key])));
        element.children.extend(items("layers").filter(|layer| layer.is_object()).map(|layer| {
            let has_tiles = layer.get("data").or(layer.get("chunks")).is_some();
            Self::of_json(if has_tiles { "layer" } else { layer["type"].as_str().unwrap_or_default() }, layer)
        }));
        let shapes = ["ellipse", "point"].into_iter().filter(|key| record[key] == true);
        element.children.extend(shapes.map(|shape| holding(shape, Vec::new())));
        for shape in ["polygon", "polyline"].into_iter().filter(|key| record[key].is_array()) {
            let points: Vec<_> = items(shape).map(|point| format!("{},{}", point["x"], point["y"])).collect();
            let attributes = vec![("points".into(), points.join(" "))];
            element.children.push(Self { attributes, ..holding(shape, Vec::new()) });
        }
        element
    }
}

fn too_large() -> Phrase {
    phrase!("file-too-many-elements", elements = MOST_ELEMENTS, depth = MOST_DEPTH)
}

fn records_in(value: &Value) -> usize {
    match value {
        Value::Array(items) => items.iter().map(records_in).sum(),
        Value::Object(record) => 1 + record.values().map(records_in).sum::<usize>(),
        _ => 0,
    }
}

fn scalar(value: &Value) -> Option<String> {
    match value {
        // JSON with a stray comma is read as YAML, which leaves these as words.
        Value::String(text) if let Ok(holds) = text.parse() => scalar(&Value::Bool(holds)),
        Value::String(text) => Some(text.clone()),
        Value::Bool(holds) => Some(u8::from(*holds).to_string()),
        // This writes `7.0` as `7`.
        _ => value.as_f64().map(|number| number.to_string()),
    }
}
