//! Tables that are no grid.

use super::*;

#[test]
fn a_list_of_cells_or_corners_is_told_so() {
    for text in [
        "cell,E,W,N,S\n\"(1, 1)\",1,0,0,0\n\"(2, 1)\",0,0,0,1\n\"(1, 2)\",0,1,0,1",
        "\"(1, 1)\",1,0,0,0\n\"(2, 1)\",0,0,0,1\n\"(1, 2)\",0,1,0,1",
        "x,y,wall\n0,0,1\n0,1,0\n1,0,0\n1,1,1",
        "Garden\nRow;Col;Kind\n0;0;wall\n0;1;floor\n1;0;floor",
        "x1,y1,x2,y2\n0,0,1,0\n1,0,1,1",
        "0,0\n100,0\n100,100\n0,100\n0,0",
        "0.5 0.5\n4.5 0.5\n4.5 3.5\n0.5 3.5",
        "0 0\n4 0\n4 3\n0 3",
        "0,0,1\n0,1,1\n0,2,0\n1,0,1\n2,2,0\n2,1,0",
        "[(0, 0), (5, 0), (5, 4), (0, 4)]",
        r#"[{"x": 0, "y": 1}, {"x": 1, "y": 1}, {"x": 1, "y": 0}]"#,
        r#"{"edge": [[0, 0], [0, 9], [9, 9]], "holes": [[[2, 2], [2, 4], [5, 4]], [[6, 5], [6, 8], [7, 8]]]}"#,
        r#"{"size": [9, 9], "obstacles": [[[2, 2], [2, 4], [5, 4]]]}"#,
    ] {
        assert!(rows_of(text).contains("this is a list of cells or of corners"), "{text}: {}", rows_of(text));
    }
}

#[test]
fn flags_make_no_room_of_a_list() {
    let options = ReadOptions { wall: vec!["0".into()], ..ReadOptions::default() };
    for text in ["x,y\n0,0\n0,1\n1,1", "[[0, 0], [0, 9], [7, 9], [7, 0]]"] {
        assert!(outcome(read_as(text, options.clone())).contains("not a grid"), "{text}");
    }
}

#[test]
fn a_table_of_data_gets_no_advice_to_name_its_values() {
    assert_refused("12,7,33,41,5,18\n9,22,64,3,71,50", ", line 1, column 1: the values of this table hardly repeat");
}

#[test]
fn narrow_and_labelled_grids_are_no_lists() {
    assert_eq!(rows_of("1,0\n0,0\n0,1\n1,1"), "#./../.#/##");
    assert_eq!(rows_of("0,1,1\n1,0,1\n2,0,0\n3,1,0"), "##/.#/../#.");
    assert_eq!(rows_of("100,0,0\n0,100,0\n0,0,0\n100,100,0"), "#../.#./.../##.");
}
