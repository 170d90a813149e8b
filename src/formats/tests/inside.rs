//! Inside and outside, which are the same in text, pictures and ROS maps.

use image::{GrayImage, ImageFormat, Luma};

use super::imported::encoded;
use super::*;

const SCALE: u32 = 6;

/// A drawing as a picture with a margin of so many cells. `#` is black, `.` white, and the rest as the page.
fn picture(drawing: &str, margin: u32, page: u8) -> Vec<u8> {
    let rows: Vec<_> = drawing.split('/').map(str::as_bytes).collect();
    let width = rows.iter().map(|row| row.len()).max().unwrap() as u32;
    let letter = |x: u32, y: u32| rows.get(y.checked_sub(margin)? as usize)?.get(x.checked_sub(margin)? as usize);
    let shade = |x, y| match letter(x / SCALE, y / SCALE) {
        Some(b'#') => 0,
        Some(b'.') => 255,
        _ => page,
    };
    let [width, height] = [width, rows.len() as u32].map(|cells| (cells + 2 * margin) * SCALE);
    encoded(GrayImage::from_fn(width, height, |x, y| Luma([shade(x, y)])), ImageFormat::Png)
}

fn as_ros(png: &[u8], options: &ReadOptions) -> Document {
    read("map.yaml", b"image: a\nresolution: 1\nfree_thresh: 0.196", options, &|_| Ok(png.to_vec())).unwrap()
}

fn cells(document: &Document) -> usize {
    document.room().unwrap().cells()
}

/// `.` is floor, and a space is outside.
const BUILDINGS: [&str; 5] = [
    "#######/#.....#/#.#...#/#.....#/#######",
    // A corridor round a yard that is larger than it.
    "###########/#.........#/#.#########/#.#/#.#/#.#/#.#/#.#########/#.........#/###########",
    "      ####/      #..#/      #..#/      #..#/#######..#/#........#/##########",
    // With an entrance and an exit.
    "#.#######/#...#...#/###.#.#.#/#.....#.#/#.#####.#/#.....#.#/#######.#",
    // With a door to its yard.
    "#############/#.....#.....#/#.#.#...#.#.#/#..###.######/##.#/#..#/####",
];

#[test]
fn the_room_is_the_building_and_not_what_lies_round_it() {
    for building in BUILDINGS {
        let floor = building.matches('.').count();
        let text = building.replace('.', " ").replace('/', "\n");
        assert_eq!(cells(&document_of(&text)), floor, "{text}");
        for margin in [3, 30] {
            let png = picture(building, margin, 255);
            assert_eq!(cells(&read_as(&png, pixels(SCALE)).unwrap()), floor, "{building} {margin}");
            assert_eq!(cells(&as_ros(&png, &pixels(SCALE))), floor, "{building} {margin}");
            let floor_pixels = floor * (SCALE * SCALE) as usize;
            assert_eq!(cells(&read_as(&png, pixels(1)).unwrap()), floor_pixels, "{building} {margin}");
        }
    }
}

#[test]
fn a_large_picture_is_judged_in_blocks_and_cut_by_the_pixel() {
    let png = picture(BUILDINGS[0], 70, 255);
    assert_eq!(cells(&read_as(&png, pixels(1)).unwrap()), 14 * (SCALE * SCALE) as usize);
}

#[test]
fn an_open_field_stays_open() {
    for field in [
        "##............/......####..../......#..#..#./..#...####..#./..#.........#./.....####...##/..............",
        // Shelves, a trap, and a hut with a door.
        "####################/..................../####################/..................../####################",
        "######/.....#/.....#/.....#/######",
        "#######/#.....#/#.....#/#....../#.....#/#.....#/#######",
        "##..............##/##..............##/....########....../....#......#....../....#......#....../....#......#....../....#......#....../....########......",
        "#####.....###/#...#......../#............/#...#...####./#####...####./............./..#####......",
    ] {
        let png = picture(field, 5, 255);
        for document in [read_as(&png, pixels(SCALE)).unwrap(), as_ros(&png, &pixels(SCALE))] {
            assert!(document.outside.is_none() && document.room().unwrap().is_free(Cell::default()), "{field}");
        }
    }
    // Floor that is written out, and a room with one side open and a cupboard.
    for text in [
        ".......\n.#####.\n.#...#.\n.#####.\n.......",
        "##########\n#        #\n# ####   #\n# #  #   #\n# ####   #\n#        #",
    ] {
        assert!(document_of(text).outside.is_none(), "{text}");
    }
}

#[test]
fn passages_along_an_open_rim_are_floor() {
    let maze = "##############/#...#.....#.../#.#.#.###.#.#./#.#...#.....#./#.#####.#####./#.....#.#...#./#####.#.#.#.#./#.....#...#.#./#.###########./#.............";
    let floor = maze.matches('.').count();
    assert_eq!(cells(&read_as(picture(maze, 0, 255), pixels(SCALE)).unwrap()), floor);
    assert_eq!(cells(&document_of(maze.replace('.', " ").replace('/', "\n"))), floor);
}

#[test]
fn a_frame_round_the_sheet_and_the_cavity_of_a_wall_are_no_rooms() {
    let is_on = |[x, y]: [u32; 2], [left, top, right, bottom]: [u32; 4], width: u32| {
        let is_within = |by| (left + by..right - by).contains(&x) && (top + by..bottom - by).contains(&y);
        is_within(0) && !is_within(width)
    };
    let is_door = |[x, y]: [u32; 2], by: u32| (150 - by..170 + by).contains(&x) && y > 200;
    let framed = |at| is_on(at, [3, 3, 397, 297], 1) || is_on(at, [50, 50, 350, 250], 10) && !is_door(at, 0);
    let hollow = |at| {
        let is_wall = |by| is_on(at, [50 + by, 50 + by, 350 - by, 250 - by], 10 - 2 * by) && !is_door(at, by);
        is_wall(0) && !is_wall(1)
    };
    for is_ink in [&framed as &dyn Fn([u32; 2]) -> bool, &hollow] {
        let plan = GrayImage::from_fn(400, 300, |x, y| Luma([if is_ink([x, y]) { 0 } else { 255 }]));
        assert_eq!(cells(&read_as(encoded(plan, ImageFormat::Png), pixels(10)).unwrap()), 28 * 18 + 2);
    }
}

#[test]
fn rows_may_end_at_their_last_wall() {
    assert_eq!(rows_of("###\n#.#\n#.###\n#...#\n#####"), "#####/#.###/#.###/#...#/#####");
    assert_eq!(rows_of("1,1,1\n1,0,1\n1,0,1,1\n1,0,0,1\n1,1,1,1"), "####/#.##/#.##/#..#/####");
}

#[test]
fn pale_space_round_a_white_floor_is_unknown() {
    let png = picture("##....###/#.......#/........./........./#########", 4, 232);
    assert_eq!(cells(&as_ros(&png, &pixels(SCALE))), 29);
    // A pale page with nothing white on it is just paper.
    assert!(read_as(picture("##/##", 4, 232), pixels(SCALE)).unwrap().outside.is_none());
}

#[test]
fn a_start_wins_over_the_outside() {
    let png = picture(BUILDINGS[0], 2, 255);
    let left_out = read_as(&png, pixels(SCALE)).unwrap();
    assert!(left_out.notices[0].to_string().ends_with("--start 0,0 takes it"));
    let options = ReadOptions { start: Some(Cell::default()), ..pixels(SCALE) };
    for (mut document, floor) in [
        (read_as(&png, options.clone()).unwrap(), 11 * 9 - 35),
        (as_ros(&png, &options), 11 * 9 - 35),
        (read_as("  ###\n  # #\n### #\n#   #\n#####", options.clone()).unwrap(), 4),
    ] {
        document.adjust(|plan| plan.place_robot(options.start, None));
        assert_eq!(cells(&document), floor);
    }
    assert!(document_of("  ###\nS # #\n### #\n#   #\n#####").outside.is_none());
}

#[test]
fn a_note_says_how_to_take_another_large_part() {
    let notes = |text: &str| {
        let document = document_of(text);
        document.left_out(&document.room().unwrap()).iter().map(ToString::to_string).collect::<Vec<_>>()
    };
    assert_eq!(
        notes("...#..")[1],
        "the part that is taken has 3 cells and begins at 0,0; the largest other one has 2, and --start 4,0 takes it"
    );
    assert_eq!(notes("............#.").len(), 1);
}

#[test]
fn a_start_beyond_the_grid_is_told_from_one_in_a_wall() {
    let message = |x| {
        let mut document = document_of(".#.\n...");
        document.adjust(|plan| plan.place_robot(Some(Cell::new(x, 0)), None));
        document.room().unwrap_err().to_string()
    };
    assert_eq!(message(1), "the start 1,0 is not a free cell");
    assert_eq!(message(3), "the start 3,0 lies outside the grid, whose cells go from 0,0 to 2,1");
}
