//! Pictures and ROS maps.

use image::{DynamicImage, GrayImage, ImageFormat, Luma, Rgba, RgbaImage};

use super::*;
use crate::grid::Measures;

pub fn encoded(picture: impl Into<DynamicImage>, format: ImageFormat) -> Vec<u8> {
    let mut bytes = std::io::Cursor::new(Vec::new());
    picture.into().write_to(&mut bytes, format).unwrap();
    bytes.into_inner()
}

fn strip(pixels: &[[u8; 4]]) -> Vec<u8> {
    encoded(RgbaImage::from_fn(pixels.len() as u32, 1, |x, _| Rgba(pixels[x as usize])), ImageFormat::Png)
}

const fn grey(value: u8) -> [u8; 4] {
    [value, value, value, 255]
}

/// Four rooms with four doors round a cross of hairline walls, on a sheet that is mostly blank.
fn building(paper: u8) -> GrayImage {
    GrayImage::from_fn(801, 601, |x, y| {
        let is_inside = (150..=650).contains(&x) && (120..=480).contains(&y);
        let is_wall = [150, 403, 650].contains(&x) || [120, 301, 480].contains(&y);
        let is_door = x == 403 && [200, 391].iter().any(|door| y.abs_diff(*door) < 6)
            || y == 301 && [277, 530].iter().any(|door| x.abs_diff(*door) < 6);
        Luma([if is_inside && is_wall && !is_door { 20 } else { paper }])
    })
}

#[test]
fn a_floor_plan_becomes_a_watchable_room_with_thin_walls_and_open_doors() {
    let files = [(255, ImageFormat::Png), (255, ImageFormat::Jpeg), (170, ImageFormat::Png)];
    let on_squares = files.map(|file| (file, Lattice::Square));
    let cases = on_squares.into_iter().chain([(files[0], Lattice::Hex), (files[0], Lattice::Triangle)]);
    for ((paper, format), lattice) in cases {
        let document = read_as(encoded(building(paper), format), on(lattice)).unwrap();
        let room = document.level().plan.room().unwrap();
        assert!((2000..20_000 * lattice.row_period() as usize).contains(&room.cells()), "{paper} {format:?} {room:?}");
        assert_eq!((Measures::of(&room).holes, room.left_out()), (1, 0), "{paper} {format:?} {room:?}");
        assert!(notices(&document).contains(&"file-drops-outside"));
    }
}

#[test]
fn a_scan_gives_the_same_level_as_reading_does() {
    let png = encoded(building(255), ImageFormat::Png);
    let Opened::NeedsDialog(scan) = Opened::read("room.x", &png, &no_sibling).unwrap() else { panic!("it is settled") };
    assert_eq!((scan.picture().unwrap().dimensions(), scan.metres_per_pixel()), ((801, 601), None));
    let cell_size = scan.document(&ReadOptions::default()).unwrap().cell_size.unwrap();
    let options = ReadOptions { threshold: scan.default_threshold(), ..pixels(cell_size) };
    assert_eq!(scan.document(&options).unwrap().level(), document_of(&png).level());
    assert_eq!(scan.document(&pixels(u32::MAX)).unwrap().level().plan.rows(), ["#"]);
    assert!(matches!(Opened::read("room.x", b"..\n..", &no_sibling), Ok(Opened::Ready(_))));
}

#[test]
fn an_enlarged_grid_gets_its_own_cells_back() {
    let rows = ["#######", "#...#.#", "#.#...#", "#...#.#", "#######"];
    let shade = |x: u32, y: u32| if rows[y as usize / 20].as_bytes()[x as usize / 20] == b'.' { 255 } else { 0 };
    let picture = GrayImage::from_fn(140, 100, |x, y| Luma([shade(x, y)]));
    assert_eq!(rows_of(encoded(picture, ImageFormat::Png)), rows.join("/"));
}

#[test]
fn light_is_free_and_transparency_is_paper_unless_the_floor_is_painted() {
    let shades = strip(&[grey(255), grey(206), grey(205), [255, 255, 0, 255], grey(0)]);
    assert_eq!(rows_of(&shades), "..###");
    assert_eq!(outcome(read_as(&shades, ReadOptions { threshold: Some(0.5), ..pixels(1) })), "....#");
    assert_eq!(outcome(read_as(&shades, ReadOptions { invert: true, ..pixels(1) })), "####.");
    assert_eq!(rows_of(strip(&[[0; 4], [0, 0, 0, 20], grey(0)])), "..#");
    assert_eq!(rows_of(strip(&[[0; 4], grey(0), grey(255), grey(255)])), "##..");
}

#[test]
fn a_damaged_or_enormous_picture_is_refused() {
    for format in [ImageFormat::Png, ImageFormat::Jpeg, ImageFormat::Pnm] {
        let whole = encoded(building(255), format);
        assert_refused(&whole[..whole.len() / 2], ": the picture is ");
    }
    assert_refused("P5 60000 60000 255\n", ": a picture of 60000 × 60000 is too large");
    let mut enormous = Vec::new();
    let mut writer = png::Encoder::new(&mut enormous, 50_000, 50_000).write_header().unwrap();
    writer.write_chunk(png::chunk::IDAT, &[0]).unwrap();
    drop(writer);
    assert_refused(enormous, ": a picture of 50000 × 50000 is too large");
}

#[test]
fn a_stamp_is_written_as_it_always_was() {
    let stored = include_bytes!("../../../tests/fixtures/levels/hex.png");
    let level = document_of(stored).into_level();
    assert_eq!((level.plan.grid.lattice(), level.plan.heading), (Lattice::Hex, Some(Dir::SE)));
    assert_eq!(write_level(&level, Format::Picture).unwrap(), stored);
}

#[test]
fn a_stamp_is_found_among_other_text_and_holds_only_for_its_size() {
    let lattice_with = |size: &str| {
        let mut bytes = Vec::new();
        let mut encoder = png::Encoder::new(&mut bytes, 2, 1);
        encoder.add_text_chunk("Software".into(), "A paint program".into()).unwrap();
        encoder.add_text_chunk("Gridrover".into(), format!("(version: 1, size: {size}, lattice: hex)")).unwrap();
        encoder.write_header().unwrap().write_image_data(&[255; 2]).unwrap();
        document_of(bytes).level().plan.grid.lattice()
    };
    assert_eq!(lattice_with("(2, 1)"), Lattice::Hex);
    assert_eq!(lattice_with("(4, 2)"), Lattice::Square);
}

fn ros(yaml: &str) -> Result<Document, FileError> {
    let image = strip(&[grey(254), grey(205), grey(204), grey(50), grey(0), [255, 255, 255, 254]]);
    let sibling = |name: &str| if name == "my map.png" { Ok(image.clone()) } else { no_sibling(name) };
    read("map.yaml", yaml.as_bytes(), &ReadOptions::default(), &sibling)
}

#[test]
fn a_ros_map_is_read_as_its_yaml_says() {
    let rows = |rest: &str| outcome(ros(&format!("image: 'my map.png' # remark\nresolution: 5e-2\n{rest}")));
    assert_eq!(rows("free_thresh: 0.196\norigin:\n- 0\n- 0\n- 0\nnegate: false"), ".#####");
    assert_eq!(rows("free_thresh: 0.199"), ".#####");
    assert_eq!(rows("free_thresh: 0.2"), ".#.###");
    assert_eq!(rows("Free_Thresh:\u{a0}0.2\n```"), ".#.###");
    assert_eq!(rows("free_thresh: 0.9\noccupied_thresh: 0.2"), ".#..##");
    assert_eq!(rows("free_thresh: 0.2\nnegate: 1\nmode: Scale"), "###..#");
    assert_eq!(rows("free_thresh: 0.2\nmode: raw"), "####.#");
    assert_eq!(rows("negate: 0"), "map.yaml: the ROS map has no “free_thresh”");
    assert_eq!(rows("free_thresh: 0,2"), "map.yaml, line 3: free_thresh is “0,2”, but must be a number from 0 to 1");
    assert!(rows("free_thresh: 0.1\nfree_thresh: 0.3").contains("line 4: “free_thresh” is given twice"));
    assert!(rows("free_thresh: [0.1").contains("not valid YAML"));
}

#[test]
fn a_ros_map_says_when_unknown_space_would_pass_or_its_image_is_elsewhere() {
    let moved = ros("{\"image\": \"/home/robot/my map.png\", \"resolution\": 1, \"free_thresh\": 0.25}").unwrap();
    assert_eq!(notices(&moved), ["file-ros-image-moved", "file-ros-translucent", "file-unknown-is-blocked"]);
    let missing = outcome(ros("resolution: 1\nimage: gone.pgm\nfree_thresh: 0.1"));
    assert_eq!(missing, "map.yaml, line 2: cannot read the map’s image “gone.pgm”: there is no such file or folder");
}

#[test]
fn a_ros_map_says_where_older_versions_read_it_otherwise() {
    let has_note =
        |rest: &str, id| notices(&ros(&format!("image: my map.png\nresolution: 1\n{rest}")).unwrap()).contains(&id);
    assert!(has_note("free_thresh: 0.1", "file-ros-translucent"));
    assert!(!has_note("free_thresh: 0.1\nmode: scale", "file-ros-translucent"));
    assert!(has_note("free_thresh: 0.2", "file-ros-borderline"));
    assert!(!has_note("free_thresh: 0.21", "file-ros-borderline"));
    assert!(has_note("free_thresh: 0.1\nmode: raw\nnegate: 1", "file-ros-raw-negated"));
    assert!(!has_note("free_thresh: 0.1\nmode: raw", "file-ros-raw-negated"));
}

#[test]
fn a_cell_size_in_metres_needs_a_ros_map() {
    let png = encoded(building(255), ImageFormat::Png);
    let options = ReadOptions { cell_metres: Some(0.3), ..ReadOptions::default() };
    let yaml = b"image: a.png\nresolution: 0.05\nfree_thresh: 0.196";
    assert_eq!(read("map.yaml", yaml, &options, &|_| Ok(png.clone())).unwrap().cell_size, Some(6));
    assert!(outcome(read_as(&png, options)).contains("only a ROS map"));
}

#[test]
fn a_jpeg_is_whole_if_it_reaches_its_own_end() {
    let whole = encoded(building(255), ImageFormat::Jpeg);
    let with_video = [&whole[..], b"ftypmp42\xff\xda\0\0"].concat();
    assert_eq!(rows_of(with_video), rows_of(&whole));
    // A thumbnail's end, in a segment before the picture.
    let cut = [&whole[..2], b"\xff\xe1\0\x04\xff\xd9", &whole[2..whole.len() / 2]].concat();
    assert_refused(cut, ": the picture is cut off");
}
