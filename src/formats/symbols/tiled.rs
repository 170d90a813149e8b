//! Maps from the editor Tiled: layers of numbered tiles, where 0 is an empty place.

use super::table::{SymbolTable, TableBuilder};
use crate::formats::Fault;
use crate::formats::error::detail;
use crate::i18n::phrase;

/// The higher bits are Tiled's flip and rotation flags.
const TILE_BITS: u64 = (1 << 28) - 1;
/// Parts of the names that people give to a layer that blocks.
const WALL_NAMES: [&str; 6] = ["wall", "colli", "obstacle", "block", "solid", "wand"];
const FLOOR_NAMES: [&str; 3] = ["floor", "ground", "boden"];

pub struct TileLayer {
    pub name: String,
    pub tiles: Vec<u64>,
}

impl TileLayer {
    fn is_named(&self, parts: &[&str]) -> bool {
        parts.iter().any(|part| self.name.to_lowercase().contains(part))
    }
}

/// A layer named for walls decides. Failing that, a cell is the number of its topmost tile.
pub fn table([width, height]: [usize; 2], layers: &[TileLayer]) -> Result<SymbolTable, Fault> {
    if let Some(layer) = layers.iter().find(|layer| width.checked_mul(height) != Some(layer.tiles.len())) {
        return Err(phrase!("file-wrong-count", found = layer.tiles.len(), width = width, height = height).into());
    }
    let has_walls = layers.iter().any(|layer| layer.is_named(&WALL_NAMES));
    let is_sparse = |layer: &TileLayer| layer.tiles.contains(&0);
    let is_one_kind = matches!(layers, [only] if is_sparse(only));
    TableBuilder::of_fields(width, height, |x, y| {
        let from_top = layers.iter().rev().map(|layer| (layer, layer.tiles[y * width + x] & TILE_BITS));
        let mut here = from_top.filter(|&(_, tile)| tile > 0);
        if here.clone().any(|(layer, _)| layer.is_named(&WALL_NAMES)) {
            return "wall".to_owned();
        }
        match here.next() {
            None => String::new(),
            Some((layer, _)) if has_walls || layer.is_named(&FLOOR_NAMES) && is_one_kind => "floor".to_owned(),
            Some(_) if is_one_kind => "wall".to_owned(),
            Some((_, tile)) => format!("tile{tile}"),
        }
    })
}

pub fn table_of_xml(text: &str) -> Option<Result<SymbolTable, Fault>> {
    let head = &text[..text.floor_char_boundary(1024)];
    (head.trim_start().starts_with('<') && head.contains("<map ")).then(|| read_xml(text))
}

fn read_xml(text: &str) -> Result<SymbolTable, Fault> {
    let options = roxmltree::ParsingOptions { allow_dtd: true, nodes_limit: 1 << 22, ..Default::default() };
    let document = roxmltree::Document::parse_with_options(text, options).map_err(|error| {
        Fault::at(error.pos().row as usize, error.pos().col as usize, phrase!("file-bad-xml", detail = detail(&error)))
    })?;
    let map = document.root_element();
    let side = |key: &str| {
        map.attribute(key).and_then(|side| side.parse().ok()).ok_or_else(|| phrase!("file-header-lacks", key = key))
    };
    let layers = map.descendants().filter(|node| node.has_tag_name("layer")).map(|layer| {
        let data = layer.children().find(|node| node.has_tag_name("data"));
        let tiles = data.and_then(|data| match data.attribute("encoding") {
            Some("csv") => data.text()?.split(',').map(|tile| tile.trim().parse().ok()).collect(),
            None => {
                let tiles = data.children().filter(roxmltree::Node::is_element);
                tiles.map(|tile| tile.attribute("gid").unwrap_or("0").parse().ok()).collect()
            }
            Some(_) => None,
        });
        let line = document.text_pos_at(layer.range().start).row as usize;
        let tiles = tiles.ok_or_else(|| Fault::on_line(line, phrase!("file-tiled-packed")))?;
        Ok(TileLayer { name: layer.attribute("name").unwrap_or_default().to_owned(), tiles })
    });
    table([side("width")?, side("height")?], &layers.collect::<Result<Vec<_>, Fault>>()?)
}
