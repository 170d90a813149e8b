//! Text rooms, Moving AI maps and spreadsheets, as people save them.

use super::*;

const ROOM: &str = "####/#..#/#.##/####";

fn ansi(text: &str) -> Vec<u8> {
    encoding_rs::WINDOWS_1252.encode(text).0.into()
}

#[test]
fn a_letter_that_matters_and_cannot_be_decoded_is_refused_with_its_place() {
    for (text, place) in [
        ("(version: 1,\r\nname: \"Küche\", rows: [\".\"])", "line 2, column 9"),
        ("Küche\n####\n#·¤#\n####", "line 3, column 2"),
        ("····\n#..#\n####", "line 1, column 1"),
        ("1;1;1\n1;0;Tür\n1;1;1", "line 2, column 3"),
        ("resolution: 1\nfree_thresh: 0.2\nimage: küche.pgm", "line 3"),
    ] {
        assert_refused(ansi(text), &format!(", {place}: a letter here cannot be read"));
    }
    let script = crate::scripts::Script::read("a.py", &ansi("say('ä')")).err().unwrap();
    assert!(script.to_string().starts_with("a.py, line 1, column 6: a letter here"), "{script}");
}

#[test]
fn encodings_and_line_ends_change_nothing() {
    let texts = [
        "Küche\n####\n#..#\n#.##\n####\n",
        "type octile\nheight 4\nwidth 4\nmap\n@@@@\n@..@\n@.TT\n@@@@\n",
        "Küche;;;\n1;1;1;1\n1;0;0;1\n1;0;1;1\n1;1;1;1\n",
        "(version: 1,\nname: \"Küche\",\nrows: [\"####\", \"#..#\", \"#.##\", \"####\"])\n",
        "P2\n# Küche\n4 4\n9\n0 0 0 0\n0 9 9 0\n0 9 0 0\n0 0 0 0\n",
    ];
    for (text, end) in
        texts.into_iter().flat_map(|text| ["\n", "\r\n", "\r", " \n", "\r\r\n", "\n\n"].map(|end| (text, end)))
    {
        let text = text.replace('\n', end);
        let marked = format!("\u{feff}{text}");
        let mut files: Vec<Vec<u8>> = vec![
            text.trim_end().into(),
            marked.as_str().into(),
            marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        ];
        files.extend((!versioned::is_ron(&text)).then(|| ansi(&text)));
        for (index, file) in files.iter().enumerate() {
            assert_eq!(rows_of(file), ROOM, "{text:?} in encoding {index}");
        }
    }
}

#[test]
fn other_ways_to_draw_a_room_give_the_same_room() {
    for text in [
        "XXXX\nX..X\nX.xx\nXXXX",
        "XXXX\nXOOX\nXOXX\nXXXX",
        "####\n#--#\n#-##\n####",
        "####\n#  #\n# ##\n####",
        "+--+\n|  |\n| ++\n+--+",
        "┌──┐\n│··│\n│·┌┘\n└─┘█",
        "1111\n1001\n1011\n1111",
        "1 1 1 1\n1 0 0 1\n1 0 1 1\n1 1 1 1",
        "1.0e+00 1.0e+00 1.0e+00 1.0e+00\n1.0e+00 0.0e+00 0.0e+00 1.0e+00\n1.0 0.0 1.0 1.0\n1.0 1.0 1.0 1.0",
        "\t# # # #\n\t# . . #\n\t# . # #\n\t# # # #",
        "  ####\n  #..#\n\n  #.##\n  ####\n\x1a",
        "# My room, first try\n------\n\n####\n#..#\n#.##\n####\n\nDrawn on Monday",
        "Map\n####\n#..#\n#.##\n####",
        "Test\n####\n#..#\n#.##\n####",
        "Flat (upstairs: left)\n####\n#..#\n#.##\n####",
        "A title\nWIDTH 4\nHeight: 4\ntype octile\nMAP\n@ow@\n@gs@\n@.t@\n@@@@",
        "height 4\nwidth 4\n@@@@\n@..@\n@.@@\n@@@@",
        "1,1,1,1\n1,,,1\n1,,1,1\n1,1,1,1",
        "x\tx\tx\tx\nx\t\t\tx\nx\t\tX\tx\nx\tx\tx\tx",
        "sep=;\n1,0;1,0;1,0;1,0\n1;0,0;0;1\n\"1\"; 0 ;TRUE;1\n1;1;1;1;;\n;;;",
        ",0,1,2,3\n0,1,1,1,1\n1,1,0,0,1\n2,1,0,1,1\n3,1,1,1,1",
        "Plan,,,,\n,,,,\n,1,1,1,1\n,1,0,0,1\n,,,,\n,1,0,1,1\n,1,1,1,1\nTotal,4,2,3,4",
        "A,B,C,D\n#,#,#,#\n#,.,.,#\n#,.,#,#\n#,#,#,#",
    ] {
        assert_eq!(rows_of(text), ROOM, "{text}");
    }
    assert_eq!(rows_of(" ..\n...\n."), "#../.../.##");
    assert_eq!(rows_of("###\n#@.\n###"), "###/#S./###");
    assert_eq!(rows_of("0,v\n1,0"), ".v/#.");
}

#[test]
fn a_doubtful_file_is_refused_with_its_place_and_cause() {
    assert_refused(" \n", ": the file is empty");
    assert_refused("Dear diary\nnothing happened", ", line 1: this is no level");
    assert_refused([7, 9, 0, 0, 200], ": this is no level");
    assert_refused(b"PK\x03\x04\0\0", ": this is a ZIP archive");
    assert_refused(b"GIF89a\x01\0\x01\0", ": GIF files are not read");
    assert_refused("#?##\n#..#\n####", ", line 1, column 2: “?” (U+003F) is no cell");
    assert_refused("####\n#..#\n##Z#", ", line 3, column 3: “Z”");
    assert_refused("####\n#..#\n#ZZ#", ", line 3, column 2: “Z”");
    assert_refused("...\n.\x1b.\n...", ", line 2, column 2: “\\u{1b}”");
    assert_refused("###\n#..#\n####", ", line 1: this row has a length of 3, but others of 4");
    assert_refused("####\n#. #\n####", ", line 2, column 3: this space could be");
    assert_refused(">..\n\n..S", ", line 3, column 3: this is a second start; the first is the cell 0,0");
    assert_refused(". . .\n . . .", ", line 2: this row is shifted");
    assert_refused("height 2\nwidth 3\nmap\n...\n..", ", line 5: this row has a length of 2, but the header says");
    assert_refused("height 3\nwidth 1\nmap\n.\n.", ", line 5: the number of rows is 2");
    assert_refused("height 1\nwidth 1\nmap\n.\n.", ", line 5: the number of rows is 2");
    assert_refused("height -1\nwidth 1\nmap\n.", ", line 1: the height is “-1”");
    assert_refused("type octile\nheight 1\nmap\n.", ", line 3: the header has no “width”");
    assert_refused("height 1\nheight 2\nwidth 1\nmap\n.", ", line 2: “height” is given twice");
    assert_refused("height 1\nwidth 2\nmap\n.x", ", line 4, column 2: “x” is no terrain");
    assert_refused("1,0,1\n\n\n1,,0", ", line 4, column 2: this empty field");
    assert_refused("355,0\n0,355", ", line 1, column 1: “355” is no cell");
    assert_refused("1,0,0\n0,2.5,0", ", line 2, column 2: “2.5” is no cell");
}

#[test]
fn a_grid_past_the_limits_is_refused() {
    assert_refused("height 3000000000\nwidth 4\nmap\n", ", line 1: a grid of 4 × 3000000000 is too large");
    assert_refused(".".repeat(MAX_SIDE + 1), ", line 1: a grid of 65537 × 1 is too large");
    assert_refused("0,1\n".repeat(MAX_SIDE + 1), ", line 1: a grid of 2 × 65537 is too large");
    assert_refused(".\n".repeat(decode::MAX_LINES + 1), ": the file has more than");
}

#[test]
fn empty_lines_separate_floors_only_among_cubes() {
    let text = "\n>.\n.#\n\n\n#.\n..\n";
    assert_eq!(read_as(text, on(Lattice::Cube)).unwrap().level().plan, plan(Lattice::Cube, ">./.#|#./.."));
    let flat = document_of(text);
    assert_eq!((flat.level().plan.grid.size(), notices(&flat)), ([2, 4, 1], vec!["file-may-have-floors"]));
    assert!(outcome(read_as("..\n..\n\n..", on(Lattice::Cube))).contains("line 4: this floor has a height of 1"));
}

#[test]
fn hexagons_may_be_drawn_with_their_odd_rows_shifted() {
    assert_eq!(outcome(read_as("# . .\n . > #\n. . .", on(Lattice::Hex))), "#../.>#/...");
}

#[test]
fn inverting_swaps_walls_and_floor_but_keeps_the_start() {
    for text in ["1,0\nS,1", "10\nS1"] {
        assert_eq!(outcome(read_as(text, ReadOptions { invert: true, ..ReadOptions::default() })), ".#/S.");
    }
}
