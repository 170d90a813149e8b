use super::things::{Footprint, against_wall, standing_free};
use crate::app::prelude::*;
use crate::app::render::room_view::ShownKind;

/// `#` is blocked, `.` floor, and `?` unknown, as is all round the picture.
fn kinds(picture: &'static str) -> impl Fn(Cell) -> ShownKind + Copy {
    move |cell| match picture.split('/').nth(cell.y as usize).and_then(|row| row.chars().nth(cell.x as usize)) {
        Some('#') => ShownKind::Blocked,
        Some('.') => ShownKind::Floor,
        _ => ShownKind::Unknown,
    }
}

#[test]
fn an_obstacle_is_a_thing_once_floor_is_known_all_round_it() {
    let shape = |picture| standing_free(Lattice::Square, Cell::new(1, 1), kinds(picture)).ok().map(|found| found.shape);
    assert_eq!(shape(".../.#./..."), Some(Footprint::Box(1, 1)));
    assert_eq!(shape("...../.###./.#?#./.###./....."), Some(Footprint::Box(3, 3)));
    assert_eq!(shape("..../.##./.#../...."), Some(Footprint::Odd(3)));
    for picture in [".../.#?/...", "..../.#?./....", ".........../.#########./..........."] {
        assert_eq!(shape(picture), None, "{picture}");
    }
}

#[test]
fn a_box_that_juts_out_of_a_wall_has_its_back_to_it_and_a_partition_is_none() {
    let found = |picture| against_wall(Cell::new(1, 1), kinds(picture)).map(|found| (found.shape, found.back));
    assert_eq!(found("#####/.###./.###./....."), Some((Footprint::Box(3, 2), Some(Dir::N))));
    assert_eq!(found("#.../###./###./#..."), Some((Footprint::Box(2, 2), Some(Dir::W))));
    assert_eq!([found("###/.#./.#./..."), found("#####/.###./.##../.....")], [None; 2]);
}
