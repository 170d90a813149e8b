//! Finding the rows in a text, and working out what their symbols mean.

use super::*;

const ROOM: &str = "#####/#...#/#.#.#/#...#/#####";

/// `ROOM` in other symbols: each row between `open` and `close`, with `gap` between its cells.
fn spelt(wall: &str, floor: &str, [open, gap, close]: [&str; 3]) -> String {
    let cells = |row: &str| row.chars().map(|letter| if letter == '#' { wall } else { floor }).collect::<Vec<_>>();
    ROOM.split('/').map(|row| [open, &cells(row).join(gap), close].concat()).collect()
}

fn lines(wall: &str, floor: &str) -> String {
    spelt(wall, floor, ["", "", "\n"])
}

fn drawn(picture: &str) -> String {
    rows_of(picture.replace('/', "\n"))
}

fn naming(wall: &[&str], floor: &[&str]) -> ReadOptions {
    let owned = |names: &[&str]| names.iter().map(ToString::to_string).collect();
    ReadOptions { wall: owned(wall), floor: owned(floor), ..ReadOptions::default() }
}

pub fn npy(header: &str, data: &[u8]) -> Vec<u8> {
    let header = format!("{{{header}, }}\n");
    [b"\x93NUMPY\x01\0", &(header.len() as u16).to_le_bytes()[..], header.as_bytes(), data].concat()
}

#[test]
fn rows_are_found_under_any_heading() {
    let headings = [
        "5 5",
        "5",
        "5x5",
        "5,5\n3\n120",
        "; 12\n",
        "// 1",
        "Level 1",
        "NO a.xpm\nSO b.xpm\n\nC 10,0,200\n",
        "width 5\nheight 5",
    ];
    for heading in headings {
        let fields = |gap| spelt("1", "0", ["", gap, "\n"]);
        for rows in [lines("#", "."), lines("1", "0"), lines("#", " "), fields(" "), fields(",")] {
            let text = format!("{heading}\n{rows}");
            assert_eq!(rows_of(&text), ROOM, "{text}");
        }
    }
}

#[test]
fn only_the_first_room_of_a_collection_is_read() {
    let document = read_as(format!("; 1\n\n{}\n; 2\n\n###\n#.#\n###", lines("#", ".")), ReadOptions::default());
    assert!(notices(document.as_ref().unwrap()).contains(&"file-first-room"));
    assert_eq!(outcome(document), ROOM);
}

#[test]
fn rows_are_found_in_brackets_and_quotes() {
    let flat = spelt("1", "0", ["", ",", ","]);
    let flat = flat.trim_end_matches(',');
    for text in [
        format!("[{}]", spelt("1", "0", ["[", ",", "],"])),
        format!(
            "{{\"name\": \"Hall (old)\", \"start\": [1, 1], \"grid\": [\n{}]}}",
            spelt("true", "false", ["  [", ", ", "],\n"])
        ),
        format!("[{}]", spelt("1.", "0.", ["[", " ", "]\n "])),
        format!("array([{}], dtype=int8)", spelt("100", "  0", ["[", ",\n", "],\n"])),
        format!("int maze[5][5] = {{\n{}}};", spelt("1", "0", ["{", ", ", "}, // a row\n"])),
        format!("({})", spelt("1", "0", ["(", ", ", "),\n"])),
        format!("M = [{}];", spelt("1", "0", ["", " ", ";\n"])),
        format!("maze = [{}]", spelt("'#'", "' '", ["[", ", ", "],\n"])),
        format!("[{}]", spelt("#", ".", ["\"", "", "\", "])),
        format!("level = [\n{}]", spelt("1", "0", ["    '", "", "',\n"])),
        format!("[{}]", spelt("\\u2588", " ", ["\"", "", "\",\n"])),
        format!("maze = \"\"\"\n{}\"\"\"", lines("#", " ")),
        format!("{{\"width\": 5, \"height\": 5, \"data\": [{flat}]}}"),
        format!("{{\"width\": 5, \"height\": 5, \"layers\": [{{\"name\": \"Tiles\", \"data\": [{flat}]}}]}}"),
        format!(
            "<?xml version=\"1.0\"?><map width=\"5\" height=\"5\"><layer name=\"Collision\"><data encoding=\"csv\">{flat}</data></layer></map>"
        ),
    ] {
        assert_eq!(rows_of(&text), ROOM, "{text}");
    }
    assert_eq!(rows_of("map:\n  dimensions: [3, 2]\n  obstacles:\n  - [2, 0]"), "..#/...");
    let message = r#"{"info": {"width": 2, "height": 2, "resolution": 1, "origin": {}}, "data": [0, 100, 0, 0]}"#;
    assert_eq!(rows_of(message), "../.#");
    assert_refused("[[1, 0, 1],\n [0, 0],\n [1, 0, 1]]", ", line 2: this row has a length of 2");
    assert_eq!(rows_of("```json\n{\"width\": 2.0, \"height\": \"1\", \"data\": [0, 1]}\n```"), ".#");
    assert_refused("{\"a\": 1,\n\"b\" 2}", ", line 2, column 5: this is not valid JSON");
    assert_refused("{\"a\": 1, \"b\": 2}", ": this JSON file holds no room");
    assert_refused("[[1 0 ... 1]\n [0 0 ... 1]]", ", line 1: NumPy has left out");
    assert_refused("size: [2, 2]\nobstacles: [[5, 0]]", ": the obstacle [5,0] is no cell");
    let packed = "<map width='1' height='1'>\n<layer><data encoding='base64'>AA</data></layer></map>";
    assert_refused(packed, ", line 2: this layer’s tiles");
}

#[test]
fn an_array_from_numpy_is_read_in_its_type_and_order() {
    let header = |descr, order| format!("'descr': '{descr}', 'fortran_order': {order}, 'shape': (2, 2)");
    assert_eq!(rows_of(npy(&header("|b1", "False"), &[0, 1, 0, 0])), ".#/..");
    assert_eq!(rows_of(npy(&header("|i1", "True"), &[0, 255, 0, 0])), "../#.");
    let floats = [0.9_f32, 0.0, 0.1, 0.0].map(f32::to_be_bytes).concat();
    assert_eq!(rows_of(npy(&header(">f4", "False"), &floats)), "#./..");
    assert_refused(npy(&header("<i8", "False"), &[0; 31]), ": this NumPy array is damaged");
    assert_refused(npy("'descr': '|u1', 'shape': (2, 2, 3)", &[0; 12]), ": this NumPy array has the shape (2, 2, 3)");
    assert_refused(npy("'descr': '|u1', 'shape': (9000, 9000)", &[]), ": a grid of 9000 × 9000 is too large");
}

#[test]
fn symbols_of_any_kind_give_the_same_room() {
    let numbered: Vec<_> = (0..).zip(ROOM.split('/')).map(|(y, row)| format!("{y} {row}")).collect();
    let sheet = |wall, floor| spelt(wall, floor, ["", ",", "\n"]);
    for text in [
        lines("⬛\u{fe0f}", "⬜\u{fe0f}"),
        lines("🧱", "🟩"),
        lines("🧱", "  "),
        lines("H", "."),
        lines("#", "~"),
        lines("██", "  "),
        lines("[]", "  "),
        lines("XXX", "   "),
        spelt("#", " ", ["", " ", "\n"]),
        format!("  01234\n{}", numbered.join("\n")),
        lines("#", ".") + "\n<>^vv<<>",
        sheet("100", "0"),
        sheet("-1", "0"),
        sheet("0", "255"),
        sheet("254", "0"),
        sheet("0.97", "0.02"),
        sheet("B", "F"),
        spelt("100", "  0", ["", " ", "\n"]),
    ] {
        assert_eq!(rows_of(&text), ROOM, "{text}");
    }
}

#[test]
fn players_targets_and_solutions_stand_on_floor() {
    for (picture, expected) in [
        ("XXXX/X@.X/XXXX", "####/#S.#/####"),
        ("#####/#A B#/#####", "#####/#S..#/#####"),
        ("#####/#S.X#/#####", "#####/#S..#/#####"),
        ("#####/#.T.#/#...#", "#####/#.#.#/#...#"),
        ("######/#@$ .#/# *  #/######", "######/#S...#/#....#/######"),
        ("######/#+$  #/######", "######/#S...#/######"),
        ("%%%%%%/%Po G%/%.%%.%/%%%%%%", "######/#S...#/#.##.#/######"),
        ("SFFF/FHFH/HFFG", "S.../.#.#/#..."),
        ("#######/#S**# #/###*# #/#  **E#/#######", "#######/#S..#.#/###.#.#/#.....#/#######"),
        ("#######/#S..# #/###.# #/#  ..E#/#######", "#######/#S..#.#/###.#.#/#.....#/#######"),
        ("#######/#>>v# #/###v# #/#  >>E#/#######", "#######/#...#.#/###.#.#/#.....#/#######"),
        ("######/#....#/#S**G#/#.*..#/######", "######/#....#/#S...#/#....#/######"),
        ("#+###/#+  #/#+++#/###+#", "#.###/#...#/#...#/###.#"),
        ("--###/###@#/#-$-##/#.---#/######", "..####/###S##/#...##/#....#/######"),
        // Shelves, round which the floor hangs together.
        ("#######/#     #/# XXX #/#     #/#######", "#######/#.....#/#.###.#/#.....#/#######"),
    ] {
        assert_eq!(drawn(picture), expected, "{picture}");
    }
}

#[test]
fn walls_between_squares_become_cells() {
    let expected = "#####/#...#/###.#/#...#/#####";
    for picture in [
        "o---o---o/|       |/o---o   o/|       |/o---o---o",
        "+--+--+/|     |/+--+  +/|     |/+--+--+",
        " ___/|_  |/|___|",
        "+---+---+/| *   * |/+---+   +/|     * |/+---+---+",
    ] {
        assert_eq!(drawn(picture), expected, "{picture}");
    }
    let box_lines = "┌─────┬──┐/│     │  │/├──╴  ╵  │/│        │/└────────┘";
    assert_eq!(drawn(box_lines), "#######/#...#.#/###.#.#/#.....#/#######");
    // Two rooms, and no maze.
    assert_eq!(drawn("+--+--+/|  |  |/|     |/|  |  |/+--+--+"), "#######/#..#..#/#.....#/#..#..#/#######");
    assert_eq!(drawn("o---o---o/| S   G |/o---o   o/| G     |/o---o---o"), expected.replacen('.', "S", 1));
}

#[test]
fn a_wide_room_in_our_own_letters_stays_as_it_is_unless_the_user_says_so() {
    let text = lines("##", "..");
    let document = document_of(&text);
    assert_eq!((document.level().plan.grid.size(), notices(&document)), ([10, 5, 1], vec!["file-may-be-wide"]));
    let letters = |count| ReadOptions { letters_per_cell: Some(count), ..ReadOptions::default() };
    assert_eq!(outcome(read_as(&text, letters(2))), ROOM);
    assert_eq!(read_as(lines("██", "  "), letters(1)).unwrap().level().plan.grid.size(), [10, 5, 1]);
}

#[test]
fn the_user_has_the_last_word_on_any_letter() {
    let read = |text: &str, wall, floor| outcome(read_as(text, naming(wall, floor)));
    assert_eq!(read("abcd\nefgh\nijkl", &["afk"], &[]), "#.../.#../..#.");
    assert_eq!(read("abab\nbcab", &[], &["b", "c"]), "#.#./..#.");
    assert_eq!(read("#.S\nS.#", &["."], &["#,S"]), ".#./.#.");
    assert_eq!(read("####\n#. #\n####", &[], &["space"]), "####/#..#/####");

    assert_eq!(read("7,10,-1\n7,1,3", &["10,-1", "3.0"], &["1,7"]), ".##/..#");
    assert_eq!(read("type octile\nheight 1\nwidth 3\nmap\n.TW", &[], &["W"]), ".#.");
    assert!(read("#.", &["#"], &["#"]).contains("both as wall and as floor"));
    assert_eq!(notices(&read_as("#.", naming(&["Q"], &[])).unwrap()), ["file-symbol-absent"]);
    assert_eq!(outcome(read_as("#.X", ReadOptions { invert: true, ..naming(&["X"], &[]) })), ".##");
}

#[test]
fn every_refusal_of_a_letter_grid_names_the_way_on() {
    for text in [
        "abab\nbcab\ncaba",
        "#?##\n#..#",
        "####\n#. #\n####",
        "S..\n..S",
        "1,0,1\n1,,0",
        "1,0,2\n2,3,0\n3,2,3",
        "words\nand more words",
    ] {
        let message = rows_of(text);
        assert!(message.contains("--wall") && message.contains("--floor"), "{message}");
    }
    assert!(document_of("##\n##").room().unwrap_err().to_string().contains("--wall and --floor"));
}

#[test]
fn the_legend_says_what_was_used() {
    let document = document_of("%%%%%\n%P. %\n%..%%");
    assert_eq!(document.legend.phrase().unwrap().to_string(), "wall “%”, floor “.” “space”, start “P”");
}
