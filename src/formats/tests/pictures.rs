//! What pictures show besides black walls on white: colours, marks, grid lines and doors.

use image::{ImageFormat, Rgba, RgbaImage};

use super::imported::encoded;
use super::*;

const MAZE: &str = "###########/#G..#.....#/###.#.###.#/#...#...#.#/#.#####.#.#/#.......#R#/###########";
const WHITE: [u8; 4] = [255; 4];
const BLACK: [u8; 4] = [0, 0, 0, 255];

/// Each letter as a square of so many pixels.
fn painted(drawing: &str, side: u32, colour: impl Fn(char) -> [u8; 4]) -> RgbaImage {
    let rows: Vec<_> = drawing.split('/').map(str::as_bytes).collect();
    RgbaImage::from_fn(rows[0].len() as u32 * side, rows.len() as u32 * side, |x, y| {
        Rgba(colour(rows[(y / side) as usize][(x / side) as usize].into()))
    })
}

fn usual(letter: char) -> [u8; 4] {
    match letter {
        '#' => BLACK,
        'G' => [34, 177, 76, 255],
        'R' => [237, 28, 36, 255],
        'B' => [40, 90, 230, 255],
        _ => WHITE,
    }
}

fn png(picture: RgbaImage) -> Vec<u8> {
    encoded(picture, ImageFormat::Png)
}

fn unmarked(drawing: &str) -> String {
    drawing.replace(['G', 'R', 'B'], ".")
}

#[test]
fn a_bitmap_is_a_picture() {
    let picture = image::DynamicImage::from(painted(&unmarked(MAZE), 1, usual)).into_rgb8();
    assert_eq!(rows_of(encoded(picture, ImageFormat::Bmp)), unmarked(MAZE));
}

#[test]
fn green_is_the_start_and_red_the_goal_unless_they_are_furniture() {
    for side in [1, 12] {
        assert_eq!(rows_of(png(painted(MAZE, side, usual))), unmarked(&MAZE.replace('G', "S")));
    }
    for furnished in
        ["#########/#RRR....#/#.....G.#/#.....G.#/#########", "#########/#R...R..#/#.......#/#..G..G.#/#########"]
    {
        assert_eq!(rows_of(png(painted(furnished, 1, usual))), furnished.replace(['G', 'R'], "#"));
    }
}

#[test]
fn a_coloured_solution_is_floor() {
    let solved =
        "###########/#BBB#BBBBB#/###B#B###B#/#BBB#BBB#B#/#B#####B#B#/#BBBBBBB#B#/#.#.#.###.#/#.#.#.....#/###########";
    assert_eq!(rows_of(png(painted(solved, 1, usual))), unmarked(solved));
    let fading = solved.replacen('B', "R", 12);
    assert_eq!(rows_of(png(painted(&fading, 1, usual))), unmarked(solved));
    let partition = "#########/#...B...#/#...B...#/#...BBBB#/#.......#/#########";
    assert_eq!(rows_of(png(painted(partition, 1, usual))), partition.replace('B', "#"));
}

#[test]
fn the_user_has_the_last_word_on_any_colour() {
    let options = ReadOptions { wall: vec!["Green".into()], floor: vec!["blue".into()], ..ReadOptions::default() };
    let document = read_as(png(painted("#GB./#BB.", 1, usual)), options).unwrap();
    assert_eq!(document.legend.phrase().unwrap().to_string(), "wall “black” “green”, floor “blue” “white”");
    assert_eq!(outcome(Ok(document)), "##../#...");
}

#[test]
fn coloured_rooms_are_floor_on_any_page() {
    let flat = "            /  ######### /  #BBBB#RR# /  #BBBBRRR# /  #B#BB#RR# /  ######### /            ";
    let expected = flat.replace(' ', "#").replace(['B', 'R'], ".");
    for page in [[0; 4], WHITE, [20, 20, 30, 255]] {
        let picture = painted(flat, 8, |letter| if letter == ' ' { page } else { usual(letter) });
        assert_eq!(outcome(read_as(png(picture), pixels(8))), expected, "{page:?}");
    }
}

#[test]
fn a_painted_room_beside_a_white_one_is_floor_but_a_cupboard_is_not() {
    let colour = |letter| if letter == 'O' { [222, 184, 135, 255] } else { usual(letter) };
    let flat = "###########/#....#OOOO#/#....OOOOO#/#....#OOOO#/###########";
    assert_eq!(outcome(read_as(png(painted(flat, 6, colour)), pixels(6))), flat.replace('O', "."));
    let furnished = "###########/#.......OO#/#.......OO#/#.......OO#/###########";
    assert_eq!(outcome(read_as(png(painted(furnished, 6, colour)), pixels(6))), furnished.replace('O', "#"));
}

#[test]
fn a_bright_outline_on_a_coloured_page_is_the_wall() {
    let margin = " ".repeat(18);
    let rooms = ["#......#......#", "#......#......#", "#.............#"].map(|row| format!("  {row} ")).join("/");
    let map = format!("{margin}/  {wall} /{rooms}/{rooms}/{rooms}/  {wall} /{margin}", wall = "#".repeat(15));
    for floor in [[32, 115, 185, 255], [133, 193, 233, 255], [240, 178, 122, 255]] {
        let picture = painted(&map, 5, |letter| match letter {
            ' ' => [19, 87, 148, 255],
            '#' => [100, 196, 254, 255],
            _ => floor,
        });
        assert_eq!(outcome(read_as(png(picture), pixels(5))), map.replace(' ', "#"), "{floor:?}");
    }
}

#[test]
fn a_maze_with_light_walls_is_named() {
    let maze = "###########/#.#.#.#.#.#/#.#.#.#.#.#/#.#.#.#.#.#/###########";
    let told = |drawing: &str| notices(&read_as(png(painted(drawing, 1, usual)), pixels(1)).unwrap()).join(" ");
    let comb = "#########/#.#.#.#.#/#.#.#.#.#/#.#.#.#.#/#.#.#.#.#/#.#.#.#.#/#.#.#.#.#";
    assert_eq!(told(comb), "file-dark-hangs-together");
    assert_eq!(told(&unmarked(MAZE)), "");
    assert_eq!(told(maze), "file-mostly-dark");
}

#[test]
fn paper_in_shadow_is_floor_and_so_is_an_inverted_blueprint() {
    let mut photo = painted("..........#........./..........#........./....................", 4, usual);
    photo
        .enumerate_pixels_mut()
        .for_each(|(x, _, pixel)| pixel.0[..3].iter_mut().for_each(|part| *part = part.saturating_sub(20 + x as u8)));
    assert_eq!(read_as(png(photo), pixels(4)).unwrap().room().unwrap().cells(), 58);
    let on_blue = |letter| if letter == '#' { WHITE } else { [20, 60, 140, 255] };
    let blueprint = painted("#####/#...#/#...#/#...#/#...#/#####", 1, on_blue);
    let wide = RgbaImage::from_fn(40, 6, |x, y| *blueprint.get_pixel(if x == 39 { 4 } else { x.min(1) }, y));
    assert_eq!(read_as(png(wide), ReadOptions { invert: true, ..pixels(1) }).unwrap().room().unwrap().cells(), 38 * 4);
}

#[test]
fn thin_white_lines_round_a_dark_space_are_its_walls() {
    let is_wall = |x: u32, y: u32| {
        (60..340).contains(&x) && (60..340).contains(&y) && !((65..335).contains(&x) && (65..335).contains(&y))
    };
    let plan = RgbaImage::from_fn(400, 400, |x, y| Rgba(if is_wall(x, y) { WHITE } else { [20, 60, 140, 255] }));
    assert_eq!(read_as(png(plan), pixels(5)).unwrap().room().unwrap().cells(), 54 * 54);
}

#[test]
fn a_dark_floor_is_read_or_named() {
    let field = "........../.BB....BB./.BB......./......BB../..........";
    let on_black = |thing| png(painted(field, 1, |letter| if letter == '.' { BLACK } else { thing }));
    for invert in [false, true] {
        let options = ReadOptions { invert, ..ReadOptions::default() };
        assert_eq!(outcome(read_as(on_black([255, 200, 0, 255]), options)), field.replace('B', "#"));
    }
    assert_eq!(notices(&document_of(on_black(WHITE))), ["file-mostly-dark"]);
    assert!(document_of(on_black(BLACK)).room().unwrap_err().to_string().contains("--invert"));
}

#[test]
fn lines_between_squares_are_no_walls() {
    let room = "#########/#.......#/#.##..#.#/#.....#.#/#.......#/#.......#/#########";
    for (pitch, line, grey, margin) in [(20.0, 1.0, 128, 0), (16.0, 2.0, 0, 9), (13.4, 1.0, 220, 30)] {
        let squares = painted(room, 1, usual);
        let [width, height] = [9.0, 7.0].map(|count: f32| (count * pitch + line) as u32);
        let picture = RgbaImage::from_fn(width + 2 * margin, height + 2 * margin, |x, y| {
            let [x, y] = [x, y].map(|at| at.wrapping_sub(margin));
            let place = [x, y].map(|at| at as f32 + 0.999);
            match place.map(|at| (at / pitch) as u32) {
                _ if x >= width || y >= height => Rgba(WHITE),
                _ if place.iter().any(|at| at % pitch < line) => Rgba([grey, grey, grey, 255]),
                [column, row] => *squares.get_pixel(column.min(8), row.min(6)),
            }
        });
        assert_eq!(rows_of(png(picture)), room, "{pitch}");
    }
}

#[test]
fn walls_that_are_drawn_on_the_lines_of_squared_paper_stay() {
    let picture = RgbaImage::from_fn(121, 121, |x, y| match (x % 20, y % 20) {
        _ if x == 60 && y < 100 => Rgba(BLACK),
        (0, _) | (_, 0) => Rgba([225, 225, 225, 255]),
        _ => Rgba(WHITE),
    });
    assert!(!read_as(png(picture), pixels(1)).unwrap().level().plan.grid.is_free(Cell::new(60, 50)));
}

#[test]
fn the_blue_lines_of_squared_paper_are_floor() {
    let picture = RgbaImage::from_fn(200, 200, |x, y| match (x % 20, y % 20) {
        _ if (110..120).contains(&x) && y < 150 => Rgba(BLACK),
        (0, _) | (_, 0) => Rgba([150, 180, 240, 255]),
        _ => Rgba(WHITE),
    });
    assert_eq!(read_as(png(picture), pixels(10)).unwrap().room().unwrap().cells(), 400 - 15);
}

#[test]
fn the_swing_of_a_door_is_no_wall_but_a_thin_wall_is() {
    let rooms = "#############/#.....#.....#/#.....#.....#/#...........#/#...........#/#...........#/#.....#.....#/#############";
    let with_line = |is_on: &dyn Fn(f32, f32) -> bool| {
        let mut picture = painted(rooms, 10, usual);
        // From the hinge, at the upper end of the doorway.
        for (x, y, pixel) in picture.enumerate_pixels_mut().filter(|&(x, y, _)| x >= 69 && (30..=60).contains(&y)) {
            if is_on(x as f32 - 69.0, y as f32 - 30.0) {
                *pixel = Rgba(BLACK);
            }
        }
        read_as(png(picture), pixels(10)).unwrap().room().unwrap().cells()
    };
    let arc = |x: f32, y: f32| (x.hypot(y) - 30.0).abs() < 0.7;
    assert_eq!(with_line(&arc), 63);
    assert_eq!(with_line(&|x, y| arc(x, y) || y < 1.0 && x < 30.0), 63);
    // Half open.
    assert_eq!(with_line(&|x, y| arc(x, y) && y >= x || (x - y).abs() < 1.0 && x.hypot(y) < 30.0), 63);
    assert_eq!(with_line(&|x, _| x < 1.0), 30);
}

#[test]
fn a_dashed_swing_on_a_hairline_wall_is_no_wall_but_a_round_corner_is() {
    let cells = |is_drawn: &dyn Fn(f32, f32) -> bool| {
        let picture = RgbaImage::from_fn(200, 160, |x, y| {
            let is_wall = y == 80 && !(60..100).contains(&x);
            Rgba(if is_wall || is_drawn(x as f32 - 60.0, 80.0 - y as f32) { BLACK } else { WHITE })
        });
        read_as(png(picture), pixels(10)).unwrap().room().unwrap().cells()
    };
    let door = |x: f32, y: f32| x.abs() < 0.5 && (0.0..=40.0).contains(&y);
    let arc = |x: f32, y: f32| x >= 0.0 && y > 0.0 && (x.hypot(y) - 40.0).abs() < 0.6;
    let open = cells(&|_, _| false);
    assert_eq!(cells(&|x, y| door(x, y) || arc(x, y)), open - 1, "the hinge is wall");
    assert_eq!(cells(&|x, y| door(x, y) || arc(x, y) && y.atan2(x) % 0.2 < 0.12), open - 1);
    assert!(cells(&|x, y| door(x, y) || y.abs() < 0.5 || arc(x, y) && x < 10.0) < open / 2 + 10);

    let corner = RgbaImage::from_fn(200, 160, |x, y| {
        let is_round = ((x as f32 - 4.0).hypot(y as f32 - 4.0) - 60.0).abs() < 0.6;
        Rgba(if x.min(y) < 5 || is_round { BLACK } else { WHITE })
    });
    assert!(!notices(&read_as(png(corner), pixels(5)).unwrap()).contains(&"file-door-swings"));
}

#[test]
fn a_generated_room_comes_back_from_a_picture_at_any_size() {
    use crate::grid::generate::{Recipe, RoomKind};
    for (seed, kind) in (0..4).flat_map(|seed| RoomKind::ALL.map(|kind| (seed, kind))) {
        let plan = Recipe::on(Lattice::Square, kind, 11 + 5 * seed as usize, seed).plan();
        let drawing = Plan::new(plan.grid).rows().join("/");
        for side in [1, 2, 4, 7, 12] {
            let picture = png(painted(&drawing, side, usual));
            assert_eq!(outcome(read_as(picture, pixels(side))), drawing, "{kind:?} {seed} {side}");
        }
    }
}

#[test]
fn a_long_ros_file_is_told_its_limit() {
    let text = format!("image: a.png\nresolution: 1\nfree_thresh: 0.2\n{}", "# remark\n".repeat(30_000));
    assert_refused(text, ": the YAML file of a ROS map is larger than the limit of 256 KiB");
}

const fn grey(value: u8) -> [u8; 4] {
    [value, value, value, 255]
}

#[test]
fn what_is_thin_and_between_page_and_floor_is_wall_in_any_theme() {
    let room = "  #..........#  /".repeat(3);
    let map = format!(
        "                /      ..        /  ####..######  /{room}  #...R......#  /{room}  ############  /                "
    );
    let expected = map.replace(' ', "#").replace('R', ".");
    for [page, wall, floor] in [
        [BLACK, WHITE, grey(50)],
        [grey(18), grey(140), grey(40)],
        [[19, 87, 148, 255], [100, 196, 254, 255], [32, 115, 185, 255]],
        [[215, 230, 250, 255], grey(70), WHITE],
    ] {
        let colour = |letter| match letter {
            ' ' => page,
            '#' => wall,
            '.' => floor,
            _ => usual(letter),
        };
        assert_eq!(outcome(read_as(png(painted(&map, 4, colour)), pixels(4))), expected, "{page:?}");
    }
}

#[test]
fn light_lines_on_a_dark_ground_are_the_walls_of_a_maze() {
    let picture = RgbaImage::from_fn(100, 100, |x, y| {
        let within = |low, high| (low..high).contains(&x) && (low..high).contains(&y);
        let is_line = within(10, 90) && (!within(12, 88) || (40..42).contains(&x) && y < 60);
        Rgba(if is_line {
            WHITE
        } else if within(12, 30) {
            usual('G')
        } else {
            grey(28)
        })
    });
    let document = read_as(png(picture), pixels(2)).unwrap();
    assert_eq!(document.room().unwrap().cells(), 38 * 38 - 24);
    assert!(notices(&document).contains(&"file-light-lines"));
}

#[test]
fn a_dot_in_a_grey_dungeon_is_the_start() {
    let dungeon = format!("############/#.Y........#/{}############", "#..........#/".repeat(8));
    let colour = |letter| match letter {
        '#' => grey(127),
        'Y' => [255, 216, 0, 255],
        _ => grey(195),
    };
    assert_eq!(outcome(read_as(png(painted(&dungeon, 4, colour)), pixels(4))), dungeon.replace('Y', "S"));
}

#[test]
fn pale_grey_behind_the_walls_of_a_cropped_scan_was_never_seen() {
    let scan = "........#???/........????/.#####..####/.#???#....../.????#....../.#####....../............";
    let colour = |letter| if letter == '?' { grey(230) } else { usual(letter) };
    assert_eq!(outcome(read_as(png(painted(scan, 4, colour)), pixels(4))), scan.replace('?', "#"));
}

#[test]
fn the_grey_of_a_saved_map_is_floor_only_if_a_threshold_says_so() {
    let image = png(painted("..?#", 1, |letter| if letter == '?' { grey(205) } else { usual(letter) }));
    let rows = |threshold| {
        let options = ReadOptions { threshold, ..ReadOptions::default() };
        outcome(read("a.yaml", b"image: a\nresolution: 1\nfree_thresh: 0.25", &options, &|_| Ok(image.clone())))
    };
    assert_eq!([rows(None), rows(Some(0.25))], ["..##", "...#"]);
    // Without its YAML file, and with hardly anything seen.
    let unseen =
        RgbaImage::from_fn(40, 40, |x, y| Rgba(grey(if y > 3 || x > 3 { 205 } else { [254, 0][y as usize / 2] })));
    assert_eq!(document_of(png(unseen)).room().unwrap().cells(), 8);
}

#[test]
fn a_race_track_is_the_band_and_stays_a_ring() {
    let track = png(RgbaImage::from_fn(700, 700, |x, y| {
        let radius = (x as f32 - 350.0).hypot(y as f32 - 350.0);
        Rgba(if [310.0, 332.0].iter().any(|line| (radius - line).abs() < 1.0) { BLACK } else { WHITE })
    }));
    let document = document_of(&track);
    let room = document.room().unwrap();
    let middle = 350 / document.cell_size.unwrap() as i32;
    assert!(!room.is_free(Cell::new(middle, middle)) && room.left_out() == 0);
    assert_eq!(crate::grid::Obstacles::of(&document.level().plan.grid).holes(), 1);
    let from_infield = read_as(&track, ReadOptions { start: Some(Cell::new(35, 35)), ..pixels(10) }).unwrap();
    assert!(from_infield.level().plan.grid.is_free(Cell::new(35, 35)));
}
