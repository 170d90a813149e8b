//! The files of Tiled and LDtk.

use std::io::Write;

use data_encoding::BASE64;
use serde_json::json;

use super::*;

const RING: &str = "11111/10001/10101/10001/11111";
const ROOM: &str = "#####/#...#/#.#.#/#...#/#####";
const FULL: &str = "11111/11111/11111/11111/11111";
const SPOT: &str = "00000/01000/00000/00000/00000";

fn tiles(rows: &str) -> Vec<u32> {
    rows.chars().filter_map(|digit| digit.to_digit(10)).collect()
}

fn csv(rows: &str) -> String {
    tiles(rows).iter().map(u32::to_string).collect::<Vec<_>>().join(",")
}

fn layer(attributes: &str, rows: &str) -> String {
    format!("<layer {attributes}><data encoding='csv'>{}</data></layer>", csv(rows))
}

/// Of 5 × 5 tiles of 10 pixels.
fn map(attributes: &str, content: &str) -> String {
    format!("<map width='5' height='5' tilewidth='10' tileheight='10' {attributes}>\n{content}</map>")
}

fn packed(compression: &str, bytes: &[u8]) -> String {
    let text = BASE64.encode(bytes);
    map("", &format!("<layer name='Walls'><data encoding='base64' compression='{compression}'>{text}</data></layer>"))
}

fn read_beside(text: &str, name: &str, other: &str) -> Result<Document, FileError> {
    let sibling = |wanted: &str| if wanted == name { Ok(other.into()) } else { no_sibling(wanted) };
    read("room.x", text.as_bytes(), &ReadOptions::default(), &sibling)
}

#[test]
fn every_layer_format_gives_the_same_room() {
    // With all four flags for flipping and turning.
    let bytes: Vec<_> = tiles(RING).into_iter().flat_map(|tile| (tile * 0xf000_0007).to_le_bytes()).collect();
    let zlib = miniz_oxide::deflate::compress_to_vec_zlib(&bytes, 6);
    let mut gzip = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    gzip.write_all(&bytes).unwrap();
    let zstd = ruzstd::encoding::compress_to_vec(bytes.as_slice(), ruzstd::encoding::CompressionLevel::Fastest);
    let elements: Vec<_> = tiles(RING).iter().map(|&tile| ["<tile/>", "<tile gid='1'/>"][tile as usize]).collect();
    let chunk = format!("<chunk x='-18' y='-3' width='5' height='5'>{}</chunk>", csv(RING));
    let json = |infinite: bool, layer| json!({"width": 5, "height": 5, "infinite": infinite, "layers": [layer]});
    for text in [
        packed("", &bytes),
        format!(
            r#"{{"width": 5, "height": 5, "layers": [{{"type": "Tiles", "visible": true, "data": [{}]}},]}}"#,
            csv(RING)
        ),
        packed("zlib", &zlib),
        packed("gzip", &gzip.finish().unwrap()),
        packed("zstd", &zstd),
        map("", &format!("<layer><data>{}</data></layer>", elements.concat())),
        map("infinite='1'", &format!("<layer><data encoding='csv'>{chunk}</data></layer>")),
        json(false, json!({"encoding": "base64", "compression": "zlib", "data": BASE64.encode(&zlib)})).to_string(),
        json(true, json!({"chunks": [{"x": 14, "y": 0, "width": 5, "height": 5, "data": tiles(RING)}]})).to_string(),
    ] {
        assert_eq!(rows_of(&text), ROOM, "{text}");
    }
}

#[test]
fn layer_names_count_as_words() {
    let blocks =
        |name: &str| rows_of(map("", &(layer("name='Walls'", RING) + &layer(&format!("name='{name}'"), SPOT)))) != ROOM;
    for name in ["walls_2", "InnerWall", "COLLISION", "collisionlayer", "Wa\u{308}nde", "Außenwand", "Obstacles"] {
        assert!(blocks(name), "{name}");
    }
    for name in ["Wanderweg", "Wallpaper", "Swallows", "NoCollision", "non-solid", "Wall shadows"] {
        assert!(!blocks(name), "{name}");
    }
    assert_eq!(
        rows_of(map("", &(layer("", FULL) + &format!("<group name='Walls'>{}</group>", layer("", RING))))),
        ROOM
    );
    assert!(!rows_of(map("", &(layer("", FULL) + &layer("name='Walls'", &FULL.replace('1', "0"))))).contains('#'));
}

#[test]
fn a_hidden_layer_counts_only_if_it_is_for_collisions_or_holds_the_only_walls() {
    let walls = layer("name='Walls'", RING);
    let draft = document_of(map("", &(walls.clone() + &layer("name='Old walls' visible='0'", SPOT))));
    assert_eq!(notices(&draft), ["file-skips-hidden"]);
    assert_eq!(outcome(Ok(draft)), ROOM);
    assert_eq!(rows_of(map("", &(layer("", FULL) + &layer("name='Walls' visible='0'", RING)))), ROOM);
    let hidden = layer("name='Collision' visible='0'", SPOT);
    assert_eq!(rows_of(map("", &(walls + &hidden))), "#####/##..#/#.#.#/#...#/#####");
}

#[test]
fn a_lone_layer_is_floor_where_it_is_broad_and_wall_where_it_is_thin() {
    for (rows, expected) in [
        (RING, ROOM),
        ("00000/01110/01110/01110/00000", "#####/#...#/#...#/#...#/#####"),
        ("02220/22122/21112/22122/02220", "#####/##.##/#...#/##.##/#####"),
        ("00000/01010/00000/01000/00000", "...../.#.#./...../.#.../....."),
    ] {
        assert_eq!(rows_of(map("", &layer("name='Tile Layer 1'", rows))), expected, "{rows}");
    }
}

#[test]
fn collision_objects_block_the_cells_that_they_cover() {
    for (object, expected) in [
        ("x='9' y='9' width='22' height='12'>", "...../.##../...../...../....."),
        ("x='21' y='0' width='2' height='30'>", "..#../..#../..#../...../....."),
        ("x='20' y='0' width='30' height='10' rotation='90'>", ".#.../.#.../.#.../...../....."),
        ("x='10' y='20' width='10' height='10' gid='1'>", "...../.#.../...../...../....."),
        ("x='0' y='0' width='40' height='40'><ellipse/>", ".##../####./####./.##../....."),
        ("x='0' y='0'><polygon points='0,0 32,0 0,32'/>", "###../##.../#..../...../....."),
        ("x='0' y='12'><polygon points='0,0 40,0 40,1 0,1'/>", "...../####./...../...../....."),
        ("x='0' y='15'><polyline points='0,0 30,0'/>", "...../###../...../...../....."),
        ("x='15' y='15'><point/>", "...../...../...../...../....."),
    ] {
        let objects = format!("<objectgroup name='Collision'><object {object}</object></objectgroup>");
        assert_eq!(rows_of(map("", &(layer("name='Floor'", FULL) + &objects))), expected, "{object}");
    }
    let objects = json!([{"type": "wall", "x": 0, "y": 0, "width": 1, "height": 1}, {"x": 1, "width": 1, "height": 1}]);
    let layers = json!([{"type": "objectgroup", "name": "Things", "offsetx": 1, "objects": objects}]);
    assert_eq!(rows_of(json!({"width": 3, "height": 1, "layers": layers}).to_string()), ".#.");
}

#[test]
fn tilesets_and_templates_beside_the_map_say_what_blocks() {
    let text = map(
        "",
        &format!("<tileset firstgid='3' source='a.tsx'/>{}", layer("", &RING.replace('0', "3").replace('1', "4"))),
    );
    for tile in [
        "<objectgroup><object width='9' height='9'/></objectgroup>",
        "<properties><property name='collides' type='bool' value='true'/></properties>",
    ] {
        let tileset = format!("<tileset tilecount='4000000000'><tile id='1'>{tile}</tile></tileset>");
        assert_eq!(outcome(read_beside(&text, "a.tsx", &tileset)), ROOM);
    }
    let alone = document_of(&text);
    assert!(notices(&alone).contains(&"file-tiled-lacks-files"));
    assert_eq!(alone.legend.0[0], ("tile4".to_owned(), Meaning::Wall));

    let text = map("", "<objectgroup><object template='a.tx' x='10'/></objectgroup>");
    let circular = "<template><object type='wall' template='a.tx' width='20' height='10'/></template>";
    assert_eq!(outcome(read_beside(&text, "a.tx", circular)), ".##../...../...../...../.....");
}

#[test]
fn staggered_tiles_keep_their_neighbours() {
    // In each case the three tiles form a chain only if the right lines are shifted.
    for (attributes, rows, lattice) in [
        ("'hexagonal' staggeraxis='y' staggerindex='odd'", "01000/10000/01000/00000/00000", Lattice::Hex),
        ("'hexagonal' staggeraxis='y' staggerindex='even'", "10000/01000/10000/00000/00000", Lattice::Hex),
        ("'hexagonal' staggeraxis='x' staggerindex='odd'", "01000/10100/00000/00000/00000", Lattice::Hex),
        ("'hexagonal' staggeraxis='x' staggerindex='even'", "10100/01000/00000/00000/00000", Lattice::Hex),
        ("'staggered' staggeraxis='y' staggerindex='odd'", "01000/10000/01000/00000/00000", Lattice::Square),
        ("'staggered' staggeraxis='x' staggerindex='even'", "10100/01000/00000/00000/00000", Lattice::Square),
    ] {
        let document = document_of(map(&format!("orientation={attributes}"), &layer("name='Floor'", rows)));
        assert_eq!(document.level().plan.grid.lattice(), lattice);
        assert_eq!(document.room().unwrap().cells(), 3, "{attributes}");
    }
}

#[test]
fn damaged_and_oversized_maps_are_refused() {
    assert_refused(map("", "<imagelayer/>"), ", line 1: this Tiled map has no tile layer");
    let bomb = miniz_oxide::deflate::compress_to_vec_zlib(&vec![0; 1 << 22], 6);
    assert_refused(packed("zlib", &bomb), ", line 2: this layer’s tiles cannot be read: “Walls”");
    assert_refused(map("", &layer("", "101")), ", line 2: this layer’s tiles cannot be read");
    assert_refused(map("", &layer("width='9000' height='9000'", "1")), ", line 2: a grid of 9000 × 9000 is too large");
    assert_refused(map("", &"<group>".repeat(100_000)), ", line 2: the file is past the limit");
    assert_refused(map("", "<layer></group>"), ", line 2, column 8: this is not valid XML");
    assert_refused("<map width='1' height='1'><layer>", ", line 1: this XML file is cut off");
    assert_refused(
        r#"{"layers": [{"type": "tilelayer", "data": [1, 0]}, {"data": [0, 1]"#,
        ", line 1, column 66: this is not valid JSON",
    );
}

#[test]
fn minus_one_is_an_empty_place_in_an_exported_layer() {
    let sheet = |rows: &str, empty: &str, tile: &str| {
        let field = |digit| if digit == '0' { empty } else { tile };
        rows.split('/').map(|row| row.chars().map(field).collect::<Vec<_>>().join(",")).collect::<Vec<_>>().join("\n")
    };
    for tile in ["0", "1", "37", "212", "-2147483645"] {
        assert_eq!(rows_of(sheet(RING, "-1", tile)), ROOM, "{tile}");
    }
    assert_eq!(rows_of(sheet("0000/0110/0110/0000", "-1", "7")), "####/#..#/#..#/####");
    // Occupancy grids, in which -1 was never seen.
    assert_eq!(rows_of(sheet(RING, "0", "-1")), ROOM);
    assert_eq!(rows_of("0,0,0,0\n0,-1,0,0\n0,0,100,0\n0,0,0,0"), "..../.#../..#./....");
}

fn int_grid(name: &str, rows: &str) -> serde_json::Value {
    json!({"__identifier": name, "__type": "IntGrid", "__cWid": 5, "__cHei": 5, "layerDefUid": 1, "intGridCsv": tiles(rows)})
}

#[test]
fn ldtk_gives_the_int_grid_of_its_first_level() {
    let level = |rows| json!({"identifier": "Cellar", "layerInstances": [{"__type": "Entities"}, int_grid("Collisions", rows)]});
    let values = json!([{"value": 1, "identifier": "dirt"}, {"value": 2, "identifier": "ladder"}]);
    let levels = [level("11111/12001/12101/10001/11111"), level(FULL)];
    let project =
        document_of(json!({"defs": {"layers": [{"uid": 1, "intGridValues": values}]}, "levels": levels}).to_string());
    assert_eq!(notices(&project), ["file-first-level"]);
    assert_eq!(outcome(Ok(project)), ROOM);
    assert_eq!(rows_of(json!({"levels": [], "worlds": [{"levels": [level(RING)]}]}).to_string()), ROOM);
    assert_eq!(rows_of(json!({"layerInstances": [int_grid("IntGrid", RING)]}).to_string()), ROOM);

    let apart = json!({"levels": [{"layerInstances": null, "externalRelPath": "a/0.ldtkl"}]}).to_string();
    assert_eq!(outcome(read_beside(&apart, "a/0.ldtkl", &level(RING).to_string())), ROOM);
    assert_refused(&apart, ": cannot read the LDtk level “a/0.ldtkl”");
    assert_refused(level("101").to_string(), ": this layer’s tiles cannot be read: “Collisions”");
    assert_refused(r#"{"layerInstances": []}"#, ": this LDtk level has no IntGrid layer");
}
