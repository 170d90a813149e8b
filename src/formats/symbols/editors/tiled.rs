//! Maps from the editor Tiled, in XML or JSON.

use std::cell::RefCell;
use std::io::Cursor;
use std::path::Path;

use serde_json::Value;
use tiled::{ChunkData, LayerType, Loader, Map, Object, Orientation, Properties, Tile, TileLayer};

use super::element::Element;
use super::layers::{Layer, Stack, note_on};
use super::names::Purpose;
use super::outlines;
use super::placement::Placement;
use super::vetting::vetted;
use crate::formats::error::detail;
use crate::formats::symbols::records::LONGEST;
use crate::formats::symbols::table::SymbolTable;
use crate::formats::{Fault, Sibling, check_size, decode, has_extension};
use crate::grid::{Cell, Grid, Lattice, MAX_AREA, Point, bounding_box};
use crate::i18n::{Phrase, phrase};

/// The most tests of a cell against an edge of an object. They take about a second.
const MOST_TESTS: usize = 1 << 28;
/// The crate searches them all for each tile.
const MOST_TILESETS: usize = 256;
/// In bytes. The crate copies a template into each object that names it.
const LONGEST_TEMPLATE: usize = 1 << 13;
/// The crate asks for the map by a path, to whose folder it joins the names of other files.
const OWN_PATH: &str = "<map>";

pub fn table_of_xml(text: &str, sibling: Sibling<'_>) -> Option<Result<SymbolTable, Fault>> {
    let head = &text[..text.floor_char_boundary(1024)];
    let is_map =
        head.trim_start().starts_with('<') && ["<map ", "<map\n", "<map\t"].iter().any(|tag| head.contains(tag));
    is_map.then(|| table(&Element::of_xml(text)?, sibling))
}

pub fn table_of_json(map: &Value, sibling: Sibling<'_>) -> Result<SymbolTable, Fault> {
    table(&Element::of_json_file("map", map)?, sibling)
}

fn table(root: &Element, sibling: Sibling<'_>) -> Result<SymbolTable, Fault> {
    let (map, missing) = load(root, sibling)?;
    let mut layers = Vec::new();
    flatten(map.layers(), None, &mut layers);
    let mut notices = Vec::from_iter(drop_hidden(&mut layers));
    let frame = Frame::of(&map, &layers).map_err(|cause| root.fault(cause))?;
    let beyond = frame.beyond_map();
    let mut stack =
        Stack { size: frame.size, layers: Vec::new(), blocked: Grid::blocked(Lattice::Square, beyond.size()), beyond };
    // The crate forgets where the numbers of each tileset begin. The first is the one that `vetted` adds.
    let tilesets = root.children.iter().filter(|child| child.tag == "tileset");
    let first_number = |tileset: &Element| tileset.get("firstgid").and_then(|first| first.parse().ok()).unwrap_or(1);
    let first_numbers: Vec<u32> = [1].into_iter().chain(tilesets.map(first_number)).collect();
    let mut tests = 0;
    let mut idle = Vec::new();
    for layer in &layers {
        match layer.own.layer_type() {
            LayerType::Tiles(tiles) => frame.add_tiles(layer, &tiles, &first_numbers, &mut stack),
            LayerType::Objects(objects) => {
                let walls: Vec<_> = objects.objects().filter(|object| is_wall(object, layer.purpose)).collect();
                idle.extend((walls.is_empty() && objects.objects().len() > 0).then_some(layer.own.name.as_str()));
                let least = frame.placement.pitch();
                for polygon in walls.iter().flat_map(|object| outlines::of(object, layer.shift, least)) {
                    frame.block(&polygon, &mut stack.blocked, &mut tests)?;
                }
            }
            _ => {}
        }
    }
    notices.extend((tests > 0).then(|| phrase!("file-objects-block")));
    notices.extend(note_on("file-objects-do-not-block", idle.into_iter()));
    // Tilesets are mostly pictures. Their lack is worth a word only if nothing else says where the walls are.
    let has_walls = layers.iter().any(|layer| layer.purpose.blocks());
    let missed = missing.iter().map(String::as_str).filter(|name| !has_walls || is_template(name));
    notices.extend(note_on("file-tiled-lacks-files", missed));
    if stack.layers.is_empty() && stack.blocked.free_count() == 0 {
        return Err(root.fault(phrase!("file-tiled-no-layer")));
    }
    let mut table = stack.table(notices)?;
    table.lattice = (map.orientation == Orientation::Hexagonal).then_some(Lattice::Hex);
    Ok(table)
}

fn is_template(name: &str) -> bool {
    has_extension(name, &["tx", "tj"])
}

/// The map, and the names of the tilesets and templates that could not be read. Empty ones stand in for them.
fn load(root: &Element, sibling: Sibling<'_>) -> Result<(Map, Vec<String>), Fault> {
    if root.children.iter().filter(|child| child.tag == "tileset").count() > MOST_TILESETS {
        return Err(root.fault(phrase!("file-too-many-tilesets", tilesets = MOST_TILESETS)));
    }
    let xml = RefCell::new(vetted(root)?);
    let missing = RefCell::new(Vec::new());
    let bytes_read = std::cell::Cell::new(0);
    let other_file = |name: &str| {
        let bytes = (bytes_read.get() <= LONGEST).then(|| sibling(name).ok())??;
        bytes_read.set(bytes_read.get() + bytes.len());
        let longest = if is_template(name) { LONGEST_TEMPLATE } else { LONGEST };
        let text = (bytes.len() <= longest).then(|| decode::text(&bytes).ok())??;
        let tag = if is_template(name) { "template" } else { "tileset" };
        let json = serde_json::from_str(&text).map(|record| Element::of_json_file(tag, &record));
        vetted(&json.unwrap_or_else(|_| Element::of_xml(&text)).ok().filter(|root| root.tag == tag)?).ok()
    };
    let read = |path: &Path| {
        let name = path.to_string_lossy();
        let text = if name == OWN_PATH { Some(xml.take()) } else { other_file(&name) };
        Ok::<_, std::io::Error>(Cursor::new(text.unwrap_or_else(|| {
            missing.borrow_mut().push(name.to_string());
            let tileset = "<tileset tilewidth='1' tileheight='1' tilecount='0' columns='0'/>";
            if is_template(&name) { "<template><object><point/></object></template>" } else { tileset }.into()
        })))
    };
    let map = Loader::with_reader(read).load_tmx_map(OWN_PATH);
    let map = map.map_err(|error| root.fault(phrase!("file-bad-tiled", detail = detail(&error))))?;
    Ok((map, missing.into_inner()))
}

/// A layer with what it inherits from its groups.
struct FlatLayer<'a> {
    own: tiled::Layer<'a>,
    purpose: Purpose,
    is_visible: bool,
    shift: Point,
}

fn flatten<'a>(
    layers: impl Iterator<Item = tiled::Layer<'a>>,
    group: Option<&FlatLayer<'a>>,
    found: &mut Vec<FlatLayer<'a>>,
) {
    for own in layers {
        let (purpose, is_visible, [x, y]) =
            group.map_or((Purpose::Unknown, true, [0.0; 2]), |group| (group.purpose, group.is_visible, group.shift));
        let layer = FlatLayer {
            own,
            purpose: purpose_of(&own.name, &own.user_type, &own.properties).or(purpose),
            is_visible: is_visible && own.visible,
            shift: [x + own.offset_x, y + own.offset_y],
        };
        match own.layer_type() {
            LayerType::Group(inner) => flatten(inner.layers(), Some(&layer), found),
            _ => found.push(layer),
        }
    }
}

/// A switch such as `collides` goes before the class, and that before the name.
fn purpose_of(name: &str, class: &str, switches: &Properties) -> Purpose {
    let is_switched = switches.keys().any(|switch| Purpose::of(switch).blocks());
    if is_switched { Purpose::Collision } else { Purpose::of(class).or(Purpose::of(name)) }
}

/// A hidden layer is a draft, unless it is for collisions, or no layer in view does its job.
fn drop_hidden(layers: &mut Vec<FlatLayer<'_>>) -> Option<Phrase> {
    let shows_any = layers.iter().any(|layer| layer.is_visible);
    let shows_walls = layers.iter().any(|layer| layer.is_visible && layer.purpose.blocks());
    let is_draft = |layer: &FlatLayer<'_>| match layer.purpose {
        Purpose::Collision => false,
        Purpose::Wall => !layer.is_visible && shows_walls,
        _ => !layer.is_visible && shows_any,
    };
    let drafts = layers.iter().filter(|layer| is_draft(layer)).map(|layer| layer.own.name.as_str());
    let note = note_on("file-skips-hidden", drafts);
    layers.retain(|layer| !is_draft(layer));
    note
}

/// Whether its tileset marks a tile as a wall, or gives it a shape to collide with.
fn is_solid(tile: &Tile<'_>) -> bool {
    tile.collision.as_ref().is_some_and(|shapes| !shapes.object_data().is_empty())
        || purpose_of("", &tile.user_type, &tile.properties).blocks()
}

fn is_wall(object: &Object<'_>, layer: Purpose) -> bool {
    purpose_of(&object.name, &object.user_type, &object.properties).or(layer).blocks()
        || object.get_tile().and_then(|tile| tile.get_tile()).is_some_and(|tile| is_solid(&tile))
}

/// The part of a map that is read, and its place in our grid.
struct Frame<'a> {
    placement: Placement<'a>,
    /// The first and the last tile.
    corners: [Cell; 2],
    origin: Cell,
    size: [usize; 2],
}

impl<'a> Frame<'a> {
    fn of(map: &'a Map, layers: &[FlatLayer<'a>]) -> Result<Self, Phrase> {
        let sides = |[low, high]: [Cell; 2]| [high.x - low.x + 1, high.y - low.y + 1, 1].map(|side| side as usize);
        let tile_layers = || layers.iter().filter_map(|layer| layer.own.as_tile_layer());
        let corners = if let Some(corners) = bounding_box(tile_layers().flat_map(painted_in_chunks)) {
            corners
        } else {
            check_size([map.width as usize, map.height as usize, 1])?;
            [Cell::new(0, 0), Cell::new(map.width as i32 - 1, map.height as i32 - 1)]
        };
        check_size(sides(corners))?;
        let placement = Placement(map);
        let cells = bounding_box(tiles_within(corners).map(|tile| placement.cell(tile)));
        let [mut origin, last] = cells.ok_or_else(|| phrase!("file-no-rows"))?;
        if map.orientation == Orientation::Hexagonal {
            origin.y &= !1;
        }
        let [width, height, _] = sides([origin, last]);
        check_size([width, height, 1])?;
        if (width * height).saturating_mul(tile_layers().count()) > MAX_AREA {
            return Err(phrase!("file-too-many-tiles", tiles = MAX_AREA));
        }
        Ok(Self { placement, corners, origin, size: [width, height] })
    }

    fn cell(&self, tile: Cell) -> Cell {
        self.placement.cell(tile).offset(-self.origin.x, -self.origin.y)
    }

    /// The cells of our grid that are no place of the map, such as the corners round a map of diamonds.
    fn beyond_map(&self) -> Grid {
        let mut beyond = Grid::from_fn(Lattice::Square, [self.size[0], self.size[1], 1], |_| true);
        tiles_within(self.corners).for_each(|tile| beyond.set(self.cell(tile), false));
        beyond
    }

    fn add_tiles(&self, layer: &FlatLayer<'_>, source: &TileLayer<'_>, first_numbers: &[u32], stack: &mut Stack) {
        let mut tiles = vec![0; self.size[0] * self.size[1]];
        for (place, tile) in tiles_within(self.corners).filter_map(|at| Some((at, source.get_tile(at.x, at.y)?))) {
            let cell = self.cell(place);
            tiles[cell.y as usize * self.size[0] + cell.x as usize] = first_numbers[tile.tileset_index()] + tile.id();
            if tile.get_tile().is_some_and(|tile| is_solid(&tile)) {
                stack.blocked.set(cell, true);
            }
        }
        stack.layers.push(Layer { name: layer.own.name.clone(), purpose: layer.purpose, tiles });
    }

    /// Blocks the cells whose middles lie in the polygon.
    fn block(&self, polygon: &[Point], blocked: &mut Grid, tests: &mut usize) -> Result<(), Phrase> {
        let ([first, last], pitch) = (self.corners, self.placement.pitch());
        let near = |[x, y]: Point, slack: f32| {
            let along = |at: f32, low: i32, high: i32| ((at + slack) as i32).clamp(low, high);
            Cell::new(along(x / pitch[0], first.x, last.x), along(y / pitch[1], first.y, last.y))
        };
        let corners = bounding_box(polygon.iter().flat_map(|&corner| [near(corner, -2.0), near(corner, 1.0)]));
        for tile in corners.into_iter().flat_map(tiles_within) {
            *tests += polygon.len();
            if *tests > MOST_TESTS {
                return Err(phrase!("file-too-many-objects"));
            } else if outlines::contains(polygon, self.placement.middle(tile)) {
                blocked.set(self.cell(tile), true);
            }
        }
        Ok(())
    }
}

fn tiles_within([low, high]: [Cell; 2]) -> impl Iterator<Item = Cell> {
    (low.y..=high.y).flat_map(move |y| (low.x..=high.x).map(move |x| Cell::new(x, y)))
}

/// The places that have a tile, in a layer of an infinite map.
fn painted_in_chunks(layer: TileLayer<'_>) -> impl Iterator<Item = Cell> {
    const SIDE: i32 = ChunkData::WIDTH as i32;
    let chunks = if let TileLayer::Infinite(layer) = layer { Some(layer.chunks()) } else { None };
    chunks.into_iter().flatten().flat_map(|((x, y), chunk)| {
        let places = tiles_within([Cell::new(0, 0), Cell::new(SIDE - 1, SIDE - 1)]);
        places.filter(move |at| chunk.get_tile_data(at.x, at.y).is_some()).map(move |at| at.offset(x * SIDE, y * SIDE))
    })
}
