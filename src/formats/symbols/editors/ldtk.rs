//! Projects and levels from the editor LDtk. Its IntGrid layers have a number for each cell, and may name the numbers.

use rustc_hash::FxHashMap;
use serde_json::Value;

use super::layers::{Layer, Stack};
use super::names::Purpose;
use crate::formats::error::{detail, io_cause};
use crate::formats::symbols::records::{LONGEST, whole};
use crate::formats::symbols::table::SymbolTable;
use crate::formats::{Fault, Sibling, check_size, decode};
use crate::grid::{Grid, Lattice, MAX_AREA};
use crate::i18n::{Phrase, excerpt, phrase};

/// The key that every level has.
pub const LAYERS: &str = "layerInstances";

fn items(list: &Value) -> impl DoubleEndedIterator<Item = &Value> {
    list.as_array().into_iter().flatten()
}

fn text(value: &Value) -> &str {
    value.as_str().unwrap_or_default()
}

/// Of the first level, if `file` is a project or a level.
pub fn table(file: &Value, sibling: Sibling<'_>) -> Option<Result<SymbolTable, Fault>> {
    let worlds = [file].into_iter().chain(items(&file["worlds"]));
    let levels = [file].into_iter().chain(worlds.flat_map(|world| items(&world["levels"])));
    let mut levels = levels.filter(|level| level.get(LAYERS).is_some());
    let level = levels.next()?;
    let notice = levels.next().map(|_| phrase!("file-first-level", name = excerpt(text(&level["identifier"]))));
    let stack = match level["externalRelPath"].as_str().filter(|_| level[LAYERS].is_null()) {
        Some(path) => level_file(path, sibling)
            .map_err(|cause| phrase!("file-ldtk-level", level = detail(&path), cause = cause))
            .and_then(|level| stack(&level, file)),
        None => stack(level, file),
    };
    Some(stack.map_err(Fault::from).and_then(|stack| stack.table(Vec::from_iter(notice))))
}

fn level_file(path: &str, sibling: Sibling<'_>) -> Result<Value, Phrase> {
    let bytes = sibling(path).map_err(|error| io_cause(&error))?;
    if bytes.len() > LONGEST {
        return Err(phrase!("file-too-long", mebibytes = LONGEST >> 20));
    }
    let text = decode::text(&bytes).unwrap_or_default();
    serde_json::from_str(&text).map_err(|error| phrase!("file-bad-json", detail = detail(&error)))
}

struct IntGrid<'a> {
    name: &'a str,
    size: [usize; 2],
    /// The side of a cell, in pixels.
    pitch: u64,
    values: Vec<u32>,
    /// What the names of the numbers say.
    named: FxHashMap<u32, Purpose>,
}

impl<'a> IntGrid<'a> {
    fn of(layer: &'a Value, definition: &Value) -> Result<Self, Phrase> {
        let name = text(&layer["__identifier"]);
        let side = |key: &str| whole(&layer[key]).ok_or_else(|| phrase!("file-header-lacks", key = key));
        let [width, height] = [side("__cWid")?, side("__cHei")?];
        check_size([width, height, 1])?;
        let number = |value: &Value| u32::try_from(whole(value)?).ok();
        let values = items(&layer["intGridCsv"]).map(number).collect::<Option<Vec<_>>>();
        let values = values
            .filter(|values| values.len() == width * height && !values.is_empty())
            .ok_or_else(|| phrase!("file-tiles-damaged", name = excerpt(name), width = width, height = height))?;
        let named = items(&definition["intGridValues"])
            .filter_map(|value| Some((number(&value["value"])?, Purpose::of(text(&value["identifier"])))));
        let pitch = number(&layer["__gridSize"]).unwrap_or(1).max(1).into();
        Ok(Self { name, size: [width, height], pitch, values, named: named.collect() })
    }

    /// One layer for each purpose that its numbers have, in the cells of `finest`.
    fn layers(&self, finest: &Self) -> impl Iterator<Item = Layer> {
        let own = Purpose::of(self.name);
        let [width, height] = finest.size;
        let value_at = |index: usize| {
            let [x, y] = [index % width, index / width].map(|at| (at as u64 * finest.pitch / self.pitch) as usize);
            if x < self.size[0] && y < self.size[1] { self.values[y * self.size[0] + x] } else { 0 }
        };
        let values: Vec<_> = (0..width * height).map(value_at).collect();
        let purpose_of = move |value: u32| self.named.get(&value).map_or(own, |named| named.or(own));
        let mut purposes: Vec<_> = values.iter().filter(|&&value| value > 0).map(|&value| purpose_of(value)).collect();
        purposes.sort_unstable();
        purposes.dedup();
        purposes.into_iter().map(move |purpose| Layer {
            name: self.name.into(),
            purpose,
            tiles: values.iter().map(|&value| if purpose_of(value) == purpose { value } else { 0 }).collect(),
        })
    }
}

fn stack(level: &Value, project: &Value) -> Result<Stack, Phrase> {
    let definitions: FxHashMap<_, _> =
        items(&project["defs"]["layers"]).filter_map(|layer| Some((whole(&layer["uid"])?, layer))).collect();
    let definition = |layer: &Value| whole(&layer["layerDefUid"]).and_then(|uid| definitions.get(&uid).copied());
    // LDtk lists the topmost layer first.
    let layers = items(&level[LAYERS]).rev().filter(|layer| layer["__type"] == "IntGrid");
    let grids = layers.map(|layer| IntGrid::of(layer, definition(layer).unwrap_or(&Value::Null)));
    let grids = grids.collect::<Result<Vec<_>, _>>()?;
    let has_walls = |grid: &IntGrid<'_>| Purpose::of(grid.name).blocks() || grid.named.values().any(|own| own.blocks());
    let finest = grids.iter().min_by_key(|grid| (!has_walls(grid), grid.pitch));
    let finest = finest.ok_or_else(|| phrase!("file-ldtk-no-intgrid"))?;
    let [width, height] = finest.size;
    if (width * height).saturating_mul(grids.len()) > MAX_AREA {
        return Err(phrase!("file-too-many-tiles", tiles = MAX_AREA));
    }
    let none = Grid::blocked(Lattice::Square, [width, height, 1]);
    let layers = grids.iter().flat_map(|grid| grid.layers(finest)).collect();
    Ok(Stack { size: finest.size, layers, blocked: none.clone(), beyond: none })
}
