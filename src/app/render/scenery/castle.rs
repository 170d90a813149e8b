//! A castle at night that is now a museum. Its torches are lit as the guard comes by.

use bevy::math::Vec3;

use super::kit::{Border, Kit};
use super::paint::{Paint, paint};
use super::sculptor::Sculptor;
use super::things::Footprint;
use crate::app::prelude::*;
use crate::palette::{DARK, hex};

const STONE: Paint = paint(0x9d8f8c).rough(0.14).masonry();
const COPING: Paint = paint(0x6f6676).rough(0.14);
const MARBLE: Paint = paint(0xf0ebe2).rough(0.05);
const GOLD: Paint = paint(0xf2bd42);
const STEEL: Paint = paint(0xc3ccd9);
const VELVET: Paint = paint(0x8e2040).rough(0.1);
const BONE: Paint = paint(0xf4e8c8);
const FLAME: Paint = paint(0xffc457).glowing();
const FIRELIGHT: Paint = paint(0xff9a3c);
const JEWELS: [Paint; 4] = [paint(0x4fd8ff), paint(0xff5c8a), paint(0x62eba0), paint(0xb98aff)];
const CLOTHS: [Paint; 3] = [paint(0xa8243f), paint(0x2a4aa0), paint(0x1f7a62)];

pub const KIT: Kit = Kit {
    palette: Palette {
        fog: hex(0x222a4c),
        sensed: hex(0x4f5f8f),
        visited: hex(0xb89a72),
        repeated: [hex(0xf5761a), hex(0xd6461a)],
        wall: hex(0x4b4658),
        unseen_wall: hex(0x434d7a),
        wall_edge: hex(0x8b8087),
        wall_face: hex(0xb3a291),
        trail: hex(0x1a3a8f),
        repeat_trail: hex(0x4d1000),
        reserved: hex(0xe4d6ff),
        split: hex(0x9c1464),
        text: hex(0xffffff),
        series: [hex(0xffd98a), hex(0xffb545), hex(0x7df0bd), hex(0xe69bff)],
        ..DARK
    },
    wall: &WALL,
    back_wall: &BACK_WALL,
    foundation: paint(0x635c68).rough(0.2).masonry(),
    border_for: |shape, lot| match shape {
        Footprint::Box(..) => None,
        Footprint::Odd(6..) if lot < 0.6 => Some(&BASIN),
        Footprint::Odd(_) => Some(&DAIS),
    },
    furnish,
    furnishes_walls: false,
    litter: |_| {},
    built_wall: [MARBLE.masonry(), paint(0x3d3748).rough(0.14).masonry()],
};

static WALL: Border = Border {
    profile: &[
        (0.0, 0.0, STONE),
        (0.0, 0.5, COPING),
        (0.04, 0.56, paint(0x847b8a).rough(0.14)),
        (0.3, 0.56, COPING),
        (0.34, 0.5, STONE),
    ],
    unevenness: 0.0,
    filling: (0.48, paint(0x5f5868).rough(0.15).masonry()),
    adorn: |s, number| {
        if number.rem_euclid(4) == 0 {
            s.place([0.0, 0.4, -0.15], 0.0, 1.0, torch);
            s.glow([0.0, 0.0, 0.3], 1.7, FIRELIGHT, 0.3);
        }
    },
    plant: |_| {},
};

static BACK_WALL: Border = Border {
    profile: &[(0.0, 0.0, STONE), (0.0, 1.15, COPING), (0.34, 1.15, STONE)],
    adorn: |s, number| {
        s.slab([0.0, 1.15, -0.17], [0.52, 0.19, 0.34], STONE);
        match number.rem_euclid(4) {
            0 => {
                s.place([0.0, 0.5, 0.07], 0.0, 1.0, torch);
                s.glow([0.0, 0.0, 0.4], 1.7, FIRELIGHT, 0.3);
            }
            2 if s.roll() < 0.5 => painting(s),
            2 => banner(s),
            _ => {}
        }
    },
    ..WALL
};

static DAIS: Border = Border {
    profile: &[(0.0, 0.0, MARBLE), (0.0, 0.18, GOLD), (0.07, 0.18, GOLD)],
    unevenness: 0.0,
    filling: (0.17, VELVET),
    adorn: |_, _| {},
    plant: |s| s.place([0.0; 3], 0.0, 0.95, exhibit),
};

static BASIN: Border = Border {
    profile: &[(0.0, 0.0, MARBLE), (0.0, 0.2, MARBLE), (0.16, 0.2, COPING), (0.17, 0.1, MARBLE)],
    filling: (0.12, paint(0x2f86c4).water()),
    plant: |s| {
        let at = s.somewhere(0.2, 0.004);
        s.spot(at, 0.05, GOLD);
    },
    ..DAIS
};

fn torch(s: &mut Sculptor) {
    s.lathe([0.0; 3], 6, &[(0.02, 0.0), (0.04, 0.16), (0.1, 0.24)], paint(0x3a3038));
    s.lathe([0.0, 0.23, 0.0], 6, &[(0.05, 0.0), (0.095, 0.08), (0.0, 0.3)], FLAME.swaying(0.5));
    s.glow([0.0, 0.34, 0.0], 0.55, FIRELIGHT, 0.7);
}

fn painting(s: &mut Sculptor) {
    let coat = s.pick(&CLOTHS);
    s.panel([0.0, 0.36, 0.02], [0.66, 0.66], GOLD);
    s.panel([0.0, 0.42, 0.03], [0.54, 0.54], paint(0x2a3140));
    s.panel([0.0, 0.42, 0.04], [0.34, 0.2], coat);
    s.panel([0.0, 0.62, 0.04], [0.17, 0.21], paint(0xf0c9a0));
}

fn banner(s: &mut Sculptor) {
    let cloth = s.pick(&CLOTHS);
    let at = |(x, y)| Vec3::new(x, y, 0.03);
    s.facet(&[(0.0, 0.22), (0.26, 0.42), (0.26, 1.06), (-0.26, 1.06), (-0.26, 0.42)].map(at), cloth);
    s.facet(&[(0.0, 0.52), (0.14, 0.7), (0.0, 0.88), (-0.14, 0.7)].map(|place| at(place).with_z(0.04)), GOLD);
    s.slab([0.0, 1.04, 0.03], [0.64, 0.04, 0.05], GOLD);
}

fn furnish(s: &mut Sculptor, size: Vec2) {
    let (lot, plinth) = (s.roll(), size - Vec2::splat(0.1));
    s.shadow([0.0; 3], [plinth.x, 0.45, plinth.y]);
    s.slab([0.0; 3], [plinth.x, 0.07, plinth.y], MARBLE.toned(0.8));
    s.slab([0.0; 3], [plinth.x - 0.12, 0.18, plinth.y - 0.12], MARBLE);
    if size.x > 1.5 {
        s.slab([0.0, 0.18, 0.0], [plinth.x - 0.3, 0.015, plinth.y - 0.3], VELVET);
    }
    s.place([0.0, 0.18, 0.0], 0.0, 1.0, |s| match (size.x as i32, size.y as i32) {
        (1, _) if lot < 0.3 => column(s),
        (_, 1) => {
            for index in 0..size.x as u8 {
                s.place([f32::from(index) + 0.5 - size.x / 2.0, 0.0, 0.0], 0.0, 1.05, exhibit);
            }
        }
        (2, _) if lot < 0.2 => s.place([0.0; 3], 0.0, 1.7, crown),
        (2, _) if lot < 0.5 => globe(s),
        _ => s.place([0.0; 3], 0.0, (size.x / 2.2).min(size.y / 1.1).min(2.2), dinosaur),
    });
}

fn exhibit(s: &mut Sculptor) {
    match s.roll() {
        ..0.3 => armour(s),
        ..0.55 => vase(s),
        ..0.8 => jewel(s),
        _ => crown(s),
    }
}

fn column(s: &mut Sculptor) {
    s.lathe([0.0; 3], 12, &[(0.36, 0.0), (0.27, 0.1), (0.24, 0.6), (0.34, 0.7)], MARBLE);
    s.place([0.0, 0.55, 0.0], 0.0, 1.3, torch);
    s.glow([0.0, -0.18, 0.0], 1.9, FIRELIGHT, 0.3);
}

fn vase(s: &mut Sculptor) {
    let glaze = s.pick(&[paint(0x3567c9), paint(0x2aa198), paint(0xc8553d)]);
    s.lathe([0.0; 3], 10, &[(0.14, 0.0), (0.1, 0.06), (0.29, 0.3), (0.27, 0.44), (0.1, 0.58), (0.17, 0.72)], glaze);
    s.lathe([0.0, 0.32, 0.0], 10, &[(0.297, 0.0), (0.285, 0.08), (0.0, 0.081)], GOLD);
    s.spot([0.0, 0.725, 0.0], 0.12, paint(0x1c1a28));
}

fn jewel(s: &mut Sculptor) {
    let gem = s.pick(&JEWELS).glowing();
    s.cushion([0.0; 3], [0.5, 0.2, 0.5], paint(0x2a3f86));
    s.place([0.0, 0.2, 0.0], 0.1, 1.0, |s| s.crystal(0.2, 0.46, gem));
    s.glow([0.0, 0.22, 0.0], 0.9, gem, 0.45);
}

fn crown(s: &mut Sculptor) {
    s.cushion([0.0; 3], [0.68, 0.16, 0.68], paint(0x2a3f86));
    s.lathe([0.0, 0.16, 0.0], 12, &[(0.21, 0.0), (0.24, 0.14)], GOLD);
    s.ball([0.0, 0.2, 0.0], 0.18, 0.2, VELVET.toned(1.4));
    for point in 0..6_u8 {
        let gem = JEWELS[usize::from(point % 3)].glowing();
        s.place([0.0; 3], f32::from(point) / 6.0, 1.0, |s| {
            s.lathe([0.21, 0.28, 0.0], 4, &[(0.07, 0.0), (0.0, 0.2)], GOLD);
            s.spot([0.21, 0.485, 0.0], 0.035, gem);
        });
    }
}

fn armour(s: &mut Sculptor) {
    let cloth = s.pick(&CLOTHS).toned(1.3);
    for side in [-1.0, 1.0] {
        s.post([0.08 * side, 0.0, 0.0], 0.065, 0.34, STEEL);
        s.ball([0.2 * side, 0.36, 0.0], 0.07, 0.32, STEEL);
    }
    s.lathe([0.0, 0.3, 0.0], 8, &[(0.17, 0.0), (0.12, 0.12), (0.19, 0.3), (0.08, 0.38)], STEEL);
    s.ball([0.0, 0.66, 0.0], 0.115, 0.24, STEEL);
    s.panel([0.0, 0.77, 0.112], [0.14, 0.035], paint(0x1c1a28));
    s.ball([0.0, 0.87, -0.03], 0.06, 0.15, cloth);
    s.slab([-0.17, 0.2, 0.16], [0.26, 0.34, 0.03], cloth);
    s.lathe([0.29, 0.0, 0.08], 4, &[(0.018, 0.0), (0.018, 0.9), (0.05, 0.93), (0.0, 1.1)], GOLD);
}

fn globe(s: &mut Sculptor) {
    s.lathe([0.0; 3], 12, &[(0.45, 0.0), (0.12, 0.12), (0.1, 0.3)], GOLD);
    s.lathe([0.0, 0.6, 0.0], 20, &[(0.68, 0.0), (0.68, 0.05)], GOLD);
    s.ball([0.0, 0.15, 0.0], 0.54, 1.0, paint(0x3c8fd0).rough(0.2));
    for (turn, lean, radius) in [(0.7, 0.8, 0.22), (0.5, 0.45, 0.17), (0.9, 0.9, 0.15), (0.1, 0.7, 0.2)] {
        s.lean([0.0, 0.65, 0.0], turn, lean, |s| s.ball([0.0, 0.42, 0.0], radius, 0.12, paint(0x7cc46a)));
    }
}

/// Two cells long.
fn dinosaur(s: &mut Sculptor) {
    let bone = |s: &mut Sculptor, at, turn, lean, length: f32| {
        s.lean(at, turn, lean, |s| s.lathe([0.0; 3], 4, &[(0.035, 0.0), (0.025, length)], BONE));
    };
    let spine = [-0.95, -0.8, -0.64, -0.48, -0.32, -0.16, 0.0, 0.16, 0.32, 0.44];
    let heights = [0.2, 0.27, 0.37, 0.48, 0.57, 0.62, 0.63, 0.63, 0.67, 0.76];
    for (x, y) in spine.into_iter().zip(heights) {
        s.ball([x, y - 0.05, 0.0], (0.095 - 0.045 * f32::abs(x)).max(0.05), 0.13, BONE);
    }
    for (side, turn) in [(1.0, 0.75), (-1.0, 0.25)] {
        for x in [-0.08, 0.05, 0.18] {
            bone(s, [x, 0.62, 0.0], turn, 2.3, 0.28);
        }
        bone(s, [-0.3, 0.56, 0.13 * side], 0.0, 2.6, 0.3);
        bone(s, [-0.15, 0.31, 0.15 * side], 0.5, 2.7, 0.32);
        s.slab([-0.22, 0.0, 0.15 * side], [0.24, 0.05, 0.11], BONE);
        s.slab([0.6, 0.86, 0.1 * side], [0.07, 0.06, 0.03], paint(0x1c1a28));
    }
    s.cushion([0.68, 0.78, 0.0], [0.42, 0.18, 0.22], BONE);
    s.lean([0.5, 0.76, 0.0], 0.0, 0.35, |s| s.cushion([0.17, -0.04, 0.0], [0.34, 0.06, 0.17], BONE));
}
