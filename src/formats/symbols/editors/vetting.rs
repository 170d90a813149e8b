//! Writes a Tiled file again as XML that the `tiled` crate can safely be given. That crate trusts every size and
//! count, follows templates round in circles, and refuses a map for a missing attribute that no room needs.

use std::fmt::Write;

use quick_xml::escape::escape;

use super::element::Element;
use super::tile_data;
use crate::formats::{Fault, check_size};
use crate::grid::MAX_AREA;
use crate::i18n::{excerpt, phrase};

/// The elements that are kept, each with the attributes that are kept. A value after `=` stands in for a missing one.
const KEPT: [(&str, &str); 18] = [
    (
        "map",
        "version=1 orientation=orthogonal width height tilewidth=1 tileheight=1 infinite staggeraxis staggerindex \
         hexsidelength",
    ),
    ("tileset", "firstgid=1 source tilewidth=1 tileheight=1 objectalignment"),
    ("tile", "id type class"),
    ("group", "name class visible offsetx offsety"),
    ("layer", "name class visible"),
    ("data", ""),
    ("chunk", "x y width height"),
    ("objectgroup", "name class visible offsetx offsety"),
    ("object", "name type class gid x y width height rotation template"),
    ("template", ""),
    ("ellipse", ""),
    ("capsule", ""),
    ("point", ""),
    ("text", ""),
    ("polygon", "points"),
    ("polyline", "points"),
    ("properties", ""),
    ("property", "name"),
];
/// The crate keeps the tiles of an infinite map in squares of this side, however few there are.
const CHUNK_SIDE: usize = 16;
/// Tiles further from the origin would overflow the crate's arithmetic.
const FURTHEST: u32 = 1 << 24;

/// The crate copies a template into each object that names it.
const MOST_COPIES: usize = 1 << 14;

pub fn vetted(root: &Element) -> Result<String, Fault> {
    let mut writer = Writer { root, xml: String::new(), tiles: 0, copies: 0 };
    writer.write(root, root)?;
    Ok(writer.xml)
}

struct Writer<'a> {
    root: &'a Element,
    xml: String,
    /// In all layers so far.
    tiles: usize,
    /// The objects so far that name a template.
    copies: usize,
}

impl Writer<'_> {
    fn write(&mut self, element: &Element, parent: &Element) -> Result<(), Fault> {
        let tag = element.tag.as_str();
        let is_map = self.root.tag == "map";
        let Some((_, attributes)) = KEPT.iter().find(|(kept, _)| *kept == tag) else { return Ok(()) };
        // Of the properties, only switches that are on say anything.
        if tag == "property" && !(element.get("type") == Some("bool") && is_on(element.get("value"))) {
            return Ok(());
        }
        self.copies += usize::from(element.get("template").is_some());
        if self.copies > MOST_COPIES {
            return Err(element.fault(phrase!("file-too-many-objects")));
        }
        _ = write!(self.xml, "<{tag}");
        // Only the map may name other files.
        for attribute in attributes.split_whitespace().filter(|&key| is_map || !["template", "source"].contains(&key)) {
            let (key, usual) = attribute.split_once('=').map_or((attribute, None), |(key, usual)| (key, Some(usual)));
            if let Some(value) = element.get(key).or(usual) {
                _ = write!(self.xml, " {key}='{}'", escape(value));
            }
        }
        match tag {
            // With a count, the crate takes a tileset to be embedded, and makes room for that many tiles.
            "tileset" if !is_map || element.get("source").is_none() => self.xml += " tilecount='0' columns='0'",
            // It would take the closing tag of any other for the end of the map.
            "tileset" => {
                self.xml += "/>";
                return Ok(());
            }
            "property" => self.xml += " value=''",
            "data" => self.xml += " encoding='csv'",
            "layer" => {
                let [width, height] = self.size_of(element)?;
                _ = write!(self.xml, " width='{width}' height='{height}'");
            }
            _ => {}
        }
        self.xml.push('>');
        match tag {
            // The crate drops tiles that belong to no tileset.
            "map" => self.xml += "<tileset firstgid='1' tilewidth='1' tileheight='1' tilecount='0' columns='0'/>",
            "data" if self.root.get("infinite") != Some("1") => self.write_tiles(parent, element, &element.text)?,
            "chunk" => self.write_tiles(element, parent, &element.text)?,
            _ => {}
        }
        element.children.iter().try_for_each(|child| self.write(child, element))?;
        _ = write!(self.xml, "</{tag}>");
        Ok(())
    }

    /// Of a layer or a chunk. A layer without a size has that of the map.
    fn size_of(&self, element: &Element) -> Result<[usize; 2], Fault> {
        let side = |key: &str| {
            let value = element.get(key).or(self.root.get(key));
            let value = value.ok_or_else(|| self.root.fault(phrase!("file-header-lacks", key = key)))?;
            let side = value.parse::<u32>().map(|side| side as usize);
            side.map_err(|_| element.fault(phrase!("file-bad-side", key = key, value = excerpt(value))))
        };
        Ok([side("width")?, side("height")?])
    }

    fn write_tiles(&mut self, sized: &Element, data: &Element, text: &str) -> Result<(), Fault> {
        let [width, height] = self.size_of(sized)?;
        check_size([width, height, 1]).map_err(|cause| sized.fault(cause))?;
        self.tiles += width.max(CHUNK_SIDE) * height.max(CHUNK_SIDE);
        if self.tiles > MAX_AREA {
            return Err(sized.fault(phrase!("file-too-many-tiles", tiles = MAX_AREA)));
        }
        let is_near =
            |key| sized.get(key).is_none_or(|at| at.parse().is_ok_and(|at: i32| at.unsigned_abs() < FURTHEST));
        let tiles = tile_data::read(data, text, width * height + 1)
            .filter(|tiles| tiles.len() == width * height && is_near("x") && is_near("y"));
        let name = excerpt(sized.get("name").or(data.get("name")).unwrap_or(&sized.tag));
        let damaged = || sized.fault(phrase!("file-tiles-damaged", name = name, width = width, height = height));
        for (index, tile) in tiles.ok_or_else(damaged)?.into_iter().enumerate() {
            _ = write!(self.xml, "{}{tile}", if index > 0 { "," } else { "" });
        }
        Ok(())
    }
}

fn is_on(value: Option<&str>) -> bool {
    matches!(value, Some("true" | "1"))
}
