use super::graphic::{Graphic, Ink, Item};
use super::*;
use crate::grid::{Cell, Hand, Lattice};
use crate::i18n::languages;
use crate::strategies::DFS;
use crate::testing::{plan, random_room, rectangle, room};

const AWKWARD: &str = "a<b>&c_100%";

fn walk(room: &Room) -> Timeline {
    Timeline::record(&mut &*room, &mut *DFS.start(Hand::Left)).0
}

fn picture<'a>(room: &'a Room, timeline: Option<&'a Timeline>) -> ExportRequest<'a> {
    ExportRequest { room, title: AWKWARD, strategy: "DFS", timeline, step: usize::MAX, language: "en" }
}

fn text(picture: &ExportRequest<'_>, kind: ExportFormat) -> String {
    String::from_utf8(render(picture, kind).unwrap()).unwrap()
}

fn graphic_of(picture: &ExportRequest<'_>, kind: ExportFormat) -> Graphic {
    let Some(timeline) = picture.timeline else { return worksheet::graphic(picture, kind) };
    TourPage::new(picture, timeline, kind).still(picture.step.min(timeline.steps()))
}

fn labels(graphic: &Graphic) -> Vec<&graphic::Label> {
    graphic.items.iter().filter_map(|item| if let Item::Label(label) = item { Some(label) } else { None }).collect()
}

#[test]
fn every_lattice_and_a_single_cell_draw_in_every_format() {
    for (lattice, cells) in Lattice::ALL.into_iter().flat_map(|lattice| [(lattice, 1), (lattice, 6)]) {
        let room = random_room(lattice, cells, true, 2);
        let timeline = walk(&room);
        let picture = ExportRequest { step: 3, ..picture(&room, Some(&timeline)) };
        for (kind, start) in
            ExportFormat::ALL.into_iter().zip([&b"<?xml"[..], b"\x89PNG", b"GIF89a", b"% Made", b"%PDF-"])
        {
            let bytes = render(&picture, kind).unwrap();
            assert!(bytes.starts_with(start), "{lattice:?} {kind:?}");
            let is_text = matches!(kind, ExportFormat::Svg | ExportFormat::Tikz);
            assert!(!is_text || !String::from_utf8(bytes).unwrap().contains("NaN"));
        }
    }
}

#[test]
fn a_cell_has_the_colour_of_its_visits() {
    let room = room(">..../#.#.#/###.#");
    let timeline = walk(&room);
    let picture = ExportRequest { step: 8, ..picture(&room, Some(&timeline)) };
    let image = image::load_from_memory(&render(&picture, ExportFormat::Png).unwrap()).unwrap().into_rgb8();
    let cells_of = |ink: Ink| image.pixels().filter(|pixel| pixel.0 == ink.rgb()).count() as f32 / (128.0 * 128.0);
    let count = |visits| room.grid().free_cells().filter(|&cell| timeline.visit_count(cell, 8) == visits).count();
    assert_eq!(timeline.visit_count(Cell::new(3, 0), 9), 3);
    assert_eq!((count(2), count(3)), (2, 0));
    // Trail, dots and the robot cover some of each cell, and the legend adds a little.
    assert!((1.0..2.0).contains(&cells_of(Ink::Twice)), "{}", cells_of(Ink::Twice));
    assert!(cells_of(Ink::Thrice) < 0.2 && cells_of(Ink::Fog) < 0.2);
    assert!((0.5..1.0).contains(&(cells_of(Ink::Visited) / count(1) as f32)));
}

#[test]
fn each_return_to_a_cell_is_a_dot() {
    for lattice in Lattice::ALL {
        let room = random_room(lattice, 40, true, 5);
        let timeline = walk(&room);
        let drawing = drawing::RoomDrawing::new(&room, timeline.steps(), [800.0; 2], ExportFormat::Svg);
        let [_, marks] = drawing.progress(&timeline, timeline.steps());
        let dots = marks.iter().map(|item| if let Item::Fill(path, Ink::Repeat) = item { path.0.len() } else { 0 });
        let returns = room.grid().free_cells().map(|cell| (timeline.visit_count(cell, usize::MAX) - 1).min(3));
        assert_eq!(dots.sum::<usize>(), returns.sum::<usize>());
    }
}

#[test]
fn the_caption_has_the_figures_and_the_worksheet_keeps_them_secret() {
    let room = room(">../.#./...");
    let timeline = walk(&room);
    let numbers = |picture: &ExportRequest<'_>| -> Vec<usize> {
        labels(&graphic_of(picture, ExportFormat::Svg)).iter().filter_map(|label| label.text.parse().ok()).collect()
    };
    assert_eq!(numbers(&picture(&room, Some(&timeline))), [14, 6, 8, 16, 1]);
    assert_eq!(numbers(&ExportRequest { step: 9, ..picture(&room, Some(&timeline)) }), [9, 2, 8, 16, 1]);
    assert!(numbers(&picture(&room, None)).is_empty());
}

#[test]
fn a_name_stays_text() {
    let room = rectangle(2, 2);
    let sheet = picture(&room, None);
    assert!(text(&sheet, ExportFormat::Svg).contains(">a&lt;b&gt;&amp;c_100%</text>"));
    let spelled = r"{a\texttt{\symbol{60}}b\texttt{\symbol{62}}\&c\texttt{\symbol{95}}100\%};";
    assert!(text(&sheet, ExportFormat::Tikz).contains(spelled));
    let unruly = ExportRequest { title: "\\bye\n\u{1b}[0m\u{0}\u{ffff}</svg>", ..sheet };
    for file in [text(&unruly, ExportFormat::Svg), text(&unruly, ExportFormat::Tikz)] {
        assert!(!file.contains(|letter: char| letter.is_control() && letter != '\n' || letter == '\u{ffff}'));
        assert!(file.matches("</svg>").count() <= 1);
    }
    assert!(!text(&ExportRequest { title: "\\bye", ..sheet }, ExportFormat::Tikz).contains("\\bye"));
}

#[test]
fn no_text_overlaps_other_text_or_leaves_the_page() {
    let long = "Donaudampfschifffahrt ".repeat(30);
    let tower = plan(Lattice::Cube, &["."; 30].join("|")).room().unwrap();
    let cubes = random_room(Lattice::Cube, 30, true, 1);
    let partly_in_reach = cubes.clone().with_battery(4).unwrap();
    for room in [rectangle(1, 1), rectangle(200, 1), rectangle(2, 90), cubes, partly_in_reach, tower] {
        let timeline = walk(&room);
        for (language, timeline) in languages().flat_map(|language| [(language, None), (language, Some(&timeline))]) {
            let picture = ExportRequest { room: &room, title: &long, strategy: &long, timeline, step: 1, language };
            let graphic = graphic_of(&picture, ExportFormat::Svg);
            let span = |label: &graphic::Label| {
                let ([x, y], size) = (label.at, label.style.size);
                [[x, x + fonts::width(&label.text, label.style)], [y - 0.8 * size, y + 0.2 * size]]
            };
            let labels = labels(&graphic);
            for (index, label) in labels.iter().enumerate() {
                assert!(fonts::missing_letters(&label.text).is_empty(), "{label:?}");
                let is_on_page = |axis: usize| span(label)[axis][0] > 0.0 && span(label)[axis][1] < graphic.size[axis];
                assert!((0..2).all(is_on_page), "{label:?}");
                for other in &labels[..index] {
                    let apart = |([a, b], [c, d]): ([f32; 2], [f32; 2])| b <= c || d <= a;
                    assert!(span(label).into_iter().zip(span(other)).any(apart), "{label:?} {other:?}");
                }
            }
        }
    }
}

#[test]
fn the_frames_of_a_gif_add_up_to_the_picture_of_its_last_step() {
    let room = room(">../.#./...");
    let timeline = walk(&room);
    let picture = ExportRequest { step: 10, ..picture(&room, Some(&timeline)) };
    let bytes = render(&picture, ExportFormat::Gif).unwrap();
    let mut options = gif::DecodeOptions::new();
    options.set_color_output(gif::ColorOutput::RGBA);
    let mut decoder = options.read_info(&bytes[..]).unwrap();
    let wanted = raster::pixels(&graphic_of(&picture, ExportFormat::Gif)).unwrap();
    let mut shown = vec![[0; 4]; wanted.pixels().len()];
    let mut areas = Vec::new();
    while let Some(frame) = decoder.read_next_frame().unwrap() {
        let [left, top, width] = [frame.left, frame.top, frame.width].map(usize::from);
        for (index, &pixel) in frame.buffer.as_chunks::<4>().0.iter().enumerate().filter(|(_, pixel)| pixel[3] > 0) {
            shown[(top + index / width) * wanted.width() as usize + left + index % width] = pixel;
        }
        areas.push(frame.buffer.len() / 4);
    }
    assert_eq!((areas.len(), areas[0]), (21, shown.len()));
    assert!(areas[1..].iter().all(|&area| area < shown.len() / 2));
    let worst = shown.concat().iter().zip(wanted.data()).map(|(a, b)| a.abs_diff(*b)).max().unwrap();
    assert!(worst < 48, "{worst}");
}

#[test]
fn a_large_room_loses_its_detail_and_a_larger_one_is_refused() {
    let hall = rectangle(400, 300);
    let timeline = walk(&hall);
    let file = text(&picture(&hall, Some(&timeline)), ExportFormat::Svg);
    assert!(file.len() < 20_000 && !file.contains(">trail<"));
    let refusal = render(&picture(&hall, None), ExportFormat::Tikz).unwrap_err();
    assert_eq!(refusal.to_string(), "the room has 120000 cells, and TikZ export takes at most 5000");
}

#[test]
fn extensions_name_their_kinds() {
    for kind in ExportFormat::ALL {
        assert_eq!(ExportFormat::for_extension(&kind.extension().to_uppercase()), Ok(kind));
    }
    assert!(ExportFormat::for_extension("doc").unwrap_err().to_string().ends_with(".svg, .png, .gif, .tex, .pdf"));
}

#[test]
fn the_sheet_for_two_has_space_for_the_room_and_does_not_show_which_way_it_lies() {
    for lattice in [Lattice::Square, Lattice::Hex, Lattice::Triangle] {
        for seed in 0..20 {
            let room = random_room(lattice, 20, true, seed);
            let grid = two_player::blank_grid(&room).unwrap();
            let mut cell = grid.start();
            for &dir in walk(&room).moves() {
                assert!(lattice.dirs(cell).contains(&dir));
                cell = lattice.step(cell, dir);
                assert!(grid.is_free(cell), "{room:?}");
            }
            assert_eq!(grid.size()[..2], [grid.start().x, grid.start().y].map(|at| 2 * at as usize + 1));
        }
    }
    let sheet = |room: &Room| render_for_two(&picture(room, None), ExportFormat::Svg);
    assert!(String::from_utf8(sheet(&rectangle(4, 3)).unwrap()).unwrap().contains("You are the sensor · a&lt;b&gt;"));
    assert!(sheet(&rectangle(18, 2)).unwrap_err().to_string().contains("at most 16 cells across"));
}

#[test]
fn a_tour_with_the_map_has_no_fog() {
    let room = rectangle(6, 4);
    let mut timeline = walk(&room);
    let has_fog = |timeline: &Timeline| {
        text(&ExportRequest { step: 1, ..picture(&room, Some(timeline)) }, ExportFormat::Svg).contains("not sensed")
    };
    assert!(has_fog(&timeline));
    timeline.reveal_map(room.free_cells());
    assert!(!has_fog(&timeline) && room.free_cells().all(|cell| timeline.log(cell).sensed.by(0)));
}

#[test]
fn a_puzzles_sheet_has_its_goal_and_its_question_marks_on_every_board() {
    let trap = PuzzleKind::Trap { strategy: &crate::strategies::SMART_DFS, blocks: 2 };
    for (picture, puzzle, goal, marks) in [
        ("S.../..../....", PuzzleKind::WithMap, "in 12 steps", 0),
        ("?..?./...../S..../..?..", PuzzleKind::InDoubt, "just as short", 12),
        (">..../...../...../.....", trap, "up to 2 cells", 0),
    ] {
        for language in languages() {
            let level = Level::new(AWKWARD, plan(Lattice::Square, picture));
            let bytes = crate::puzzle::at_once(render_puzzle(level, puzzle, language, ExportFormat::Svg)).unwrap();
            let svg = String::from_utf8(bytes).unwrap();
            let page = roxmltree::Document::parse(&svg).unwrap();
            let texts: Vec<_> =
                page.descendants().filter(|node| node.has_tag_name("text")).filter_map(|node| node.text()).collect();
            assert_eq!(texts.iter().filter(|&&text| text == "?").count(), marks);
            let words = texts.join(" ");
            assert!(
                words.contains(AWKWARD) && !words.contains('…') && (language != "en" || words.contains(goal)),
                "{words}"
            );
        }
    }
}
