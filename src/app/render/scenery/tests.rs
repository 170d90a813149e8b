use bevy::color::{Color, Luminance};
use bevy::math::Vec3;

use super::sculptor::Sculptor;
use super::things::{Footprint, Obstacle, against_wall, standing_free};
use super::{Meshes, built_wall_colours, kit_of, palette_of};
use crate::app::prelude::*;
use crate::app::render::room_view::ShownKind;
use crate::palette::{DARK, Rgb};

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

#[test]
fn furniture_reaches_into_every_cell_that_it_blocks() {
    for (scenery, corner) in Scenery::ALL.into_iter().flat_map(|scenery| {
        crate::drawing::shapes::block([Cell::new(0, 0), Cell::new(3, 3)]).map(move |corner| (scenery, corner))
    }) {
        let (kit, [columns, rows]) = (kit_of(scenery), [corner.x + 1, corner.y + 1]);
        let shape = Footprint::Box(columns.max(rows), columns.min(rows));
        for (back, seed) in [None, Some(Dir::N), Some(Dir::E)].into_iter().cycle().zip(0..24) {
            if (kit.border_for)(shape, 0.0).is_none() {
                let (_, size) = Obstacle { cells: Vec::new(), bounds: [Cell::new(0, 0), corner], shape, back }.stance();
                let mut meshes = Meshes::default();
                (kit.furnish)(&mut Sculptor::new(&mut meshes, Cell::new(seed, 0), Vec3::ZERO, 1.0), size);
                let points: Vec<_> = meshes.opaque.positions.iter().map(|&[x, _, z]| pos2(x, z)).collect();
                let bare = size - Rect::from_points(&points).size();
                assert!(bare.max_elem() < 0.7, "{scenery:?}, {size:?}: {bare:?}");
            }
        }
    }
}

/// The ratio of two luminances, as the Web Content Accessibility Guidelines define it. It ignores the hue, so it holds
/// for every kind of colour blindness.
fn contrast(colours: [Rgb; 2]) -> f32 {
    let [first, second] = colours.map(|[red, green, blue]| Color::srgb_u8(red, green, blue).luminance() + 0.05);
    first.max(second) / first.min(second)
}

#[test]
fn what_must_be_told_apart_differs_in_lightness_in_every_place() {
    let (lines, areas) = (3.0, 1.5);
    for scenery in Scenery::ALL {
        let (palette, [loose, fixed]) = (palette_of(scenery, &DARK), built_wall_colours(scenery));
        for (what, colours, least) in [
            ("the trail on visited floor", [palette.trail, palette.visited], lines),
            ("the trail on a repeat", [palette.repeat_trail, palette.repeated[0]], lines),
            ("the trail on more repeats", [palette.repeat_trail, palette.repeated[1]], lines),
            ("waiting and unknown floor", [palette.sensed, palette.fog], areas),
            ("waiting and visited floor", [palette.sensed, palette.visited], areas),
            ("waiting floor and a wall", [palette.sensed, palette.wall_edge], areas),
            ("a builder's wall and unknown floor", [loose, palette.fog], areas),
            ("a builder's wall and waiting floor", [loose, palette.sensed], areas),
            ("a builder's wall and visited floor", [loose, palette.visited], areas),
            ("a sensed wall and waiting floor", [fixed, palette.sensed], areas),
            ("a sensed wall and visited floor", [fixed, palette.visited], areas),
            ("a builder's wall before and after it is sensed", [loose, fixed], areas),
        ] {
            assert!(contrast(colours) >= least, "{scenery:?}, {what}: {}", contrast(colours));
        }
    }
}
