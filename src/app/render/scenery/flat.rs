//! A flat in the evening, whose dusty boards are polished between the furniture.

use super::kit::{Border, Kit};
use super::paint::{Paint, paint};
use super::sculptor::Sculptor;
use super::things::Footprint;
use crate::app::prelude::*;
use crate::palette::{DARK, hex};

const PLASTER: Paint = paint(0xf1e4cf);
const WALLPAPER: Paint = paint(0x6fa8a6);
const WHITE: Paint = paint(0xfaf6ee);
const CUT: Paint = paint(0x6b6078);
const OAK: Paint = paint(0xb9824f).rough(0.08);
const WALNUT: Paint = paint(0x7b4b32).rough(0.08);
const LEAF: Paint = paint(0x43a055).swaying(0.2);
const LAMPLIGHT: Paint = paint(0xffe3a1).glowing();
const FABRICS: [Paint; 5] = [paint(0x2f8f9d), paint(0x4763b8), paint(0xd2566b), paint(0x4f9a68), paint(0x8565b5)];
const ACCENTS: [Paint; 5] = [paint(0xf6c445), paint(0xf5f0e4), paint(0xee8c7a), paint(0x8fd0d8), paint(0x35507f)];

pub const KIT: Kit = Kit {
    palette: Palette {
        fog: hex(0x3b4265),
        sensed: hex(0x8f8b92),
        visited: hex(0xdfb981),
        repeated: [hex(0xf0761c), hex(0xd94a18)],
        wall: hex(0x5d5670),
        unseen_wall: hex(0x586088),
        wall_edge: hex(0xf1e4cf),
        wall_face: hex(0xcdbfa9),
        trail: hex(0x0d5fa3),
        repeat_trail: hex(0x521200),
        reserved: hex(0x62569e),
        split: hex(0xb01870),
        text: hex(0xffffff),
        home: hex(0x7df0bd),
        ..DARK
    },
    wall: &WALL,
    back_wall: &BACK_WALL,
    foundation: paint(0x4a4560),
    border_for: |shape, _| matches!(shape, Footprint::Odd(_)).then_some(&COUNTER),
    furnish,
    furnishes_walls: true,
    litter,
    // Removal boxes.
    built_wall: [paint(0xfdf3e3), paint(0x74492e)],
};

static WALL: Border = Border {
    profile: &[
        (0.0, 0.0, WHITE),
        (0.0, 0.09, WHITE),
        (0.0, 0.091, PLASTER),
        (0.0, 0.5, WHITE),
        (0.05, 0.5, CUT),
        (0.24, 0.5, PLASTER),
    ],
    unevenness: 0.0,
    filling: (0.499, CUT),
    adorn: |_, _| {},
    plant: |_| {},
};

static BACK_WALL: Border = Border {
    profile: &[(0.0, 0.0, WHITE), (0.0, 0.3, WALLPAPER), (0.0, 1.25, WHITE), (0.05, 1.25, CUT), (0.24, 1.25, PLASTER)],
    adorn: hang,
    ..WALL
};

static COUNTER: Border = Border {
    profile: &[(0.0, 0.0, paint(0x5c8fb0)), (0.0, 0.42, WHITE), (0.0, 0.48, OAK), (0.08, 0.48, OAK)],
    unevenness: 0.0,
    filling: (0.475, paint(0xeee7da).rough(0.07)),
    adorn: |s, _| {
        s.panel([0.0, 0.07, 0.006], [0.84, 0.3], paint(0x76a9c8));
        s.panel([0.0, 0.29, 0.012], [0.26, 0.035], WHITE);
    },
    plant: |s| match s.roll() {
        ..0.25 => hob(s),
        ..0.5 => fruit_bowl(s),
        ..0.7 => s.place([0.0; 3], 0.0, 0.55, pot_plant),
        _ => {}
    },
};

/// Windows and pictures.
fn hang(s: &mut Sculptor, number: i32) {
    if number.rem_euclid(4) == 1 {
        s.panel([0.0, 0.42, 0.01], [0.9, 0.7], WHITE);
        for (x, y, sky) in
            [(-0.2, 0.47, 0xffd9a0), (0.2, 0.47, 0xffd9a0), (-0.2, 0.79, 0xa9d8f5), (0.2, 0.79, 0xa9d8f5)]
        {
            s.panel([x, y, 0.02], [0.36, 0.28], paint(sky).glowing());
        }
        s.glow([0.15, 0.0, 0.6], 1.1, LAMPLIGHT, 0.11);
    } else if number.rem_euclid(4) == 3 {
        let [sky, hill] = [s.pick(&ACCENTS), s.pick(&FABRICS)];
        s.panel([0.0, 0.58, 0.01], [0.56, 0.44], WALNUT);
        s.panel([0.0, 0.62, 0.02], [0.48, 0.36], sky);
        s.panel([0.0, 0.62, 0.03], [0.48, 0.14], hill);
    }
}

fn litter(s: &mut Sculptor) {
    let at = s.somewhere(0.27, 0.0);
    let turn = s.roll();
    match s.roll() {
        ..0.2 => s.place(at, turn, 1.0, |s| {
            s.ball([0.0; 3], 0.1, 0.12, paint(0xb9b6bd).rough(0.5));
            s.ball([0.12, 0.0, 0.03], 0.06, 0.08, paint(0xa5a2ab).rough(0.5));
        }),
        ..0.27 => s.place(at, turn, 1.0, |s| {
            let plastic = s.pick(&FABRICS).toned(1.15);
            s.slab([0.0; 3], [0.16, 0.06, 0.09], plastic);
        }),
        _ => {}
    }
}

fn furnish(s: &mut Sculptor, size: Vec2) {
    let lot = s.roll();
    match (size.max_elem() as i32, size.min_elem() as i32) {
        (1, _) if lot < 0.45 => pot_plant(s),
        (1, _) if lot < 0.7 => floor_lamp(s),
        (1..=3, 1) => sofa(s, size.x - 0.08),
        (_, 1) => bookcase(s, size.x - 0.08),
        (2, _) if lot < 0.6 => round_table(s),
        (2, _) => piano(s),
        _ if size.y >= size.x || size.y > 2.5 && size.x < 4.5 && lot < 0.5 => bed(s, size),
        _ if size.y > 2.5 || lot < 0.4 => lounge(s, size),
        _ => dining_table(s, size),
    }
}

fn rug(s: &mut Sculptor, size: Vec2) {
    let wool = s.pick(&FABRICS).rough(0.14);
    for (inset, height, paint) in [(0.08, 0.02, wool), (0.3, 0.024, paint(0xf2e6cc)), (0.42, 0.028, wool.toned(0.85))] {
        s.slab([0.0; 3], [size.x - inset, height, size.y - inset], paint);
    }
}

fn pot_plant(s: &mut Sculptor) {
    let pot = s.pick(&[paint(0xd9714b), WHITE, paint(0x3f6fae)]);
    s.shadow([0.0; 3], [0.55, 0.6, 0.55]);
    s.lathe([0.0; 3], 12, &[(0.22, 0.0), (0.31, 0.32), (0.33, 0.36)], pot);
    s.spot([0.0, 0.365, 0.0], 0.27, paint(0x4a3226));
    for leaf in 0..9_u8 {
        let (lean, green) = (0.25 + 0.3 * f32::from(leaf % 3), LEAF.toned(s.between(0.8, 1.25)));
        s.lean([0.0, 0.34, 0.0], f32::from(leaf) * 0.382, lean, |s| {
            s.lathe([0.0; 3], 4, &[(0.015, 0.0), (0.13, 0.36), (0.0, 0.64)], green);
        });
    }
}

fn floor_lamp(s: &mut Sculptor) {
    s.shadow([0.0; 3], [0.6, 0.3, 0.6]);
    s.post([0.0; 3], 0.13, 0.3, WALNUT);
    s.post([0.0, 0.3, 0.0], 0.43, 0.06, OAK);
    s.ball([0.0, 0.35, 0.0], 0.12, 0.26, paint(0x3f6fae));
    s.lathe([0.0, 0.6, 0.0], 12, &[(0.28, 0.0), (0.16, 0.3)], LAMPLIGHT);
    s.glow([0.0; 3], 1.7, LAMPLIGHT, 0.17);
}

fn sofa(s: &mut Sculptor, width: f32) {
    let fabric = s.pick(&FABRICS).rough(0.06);
    let seats = width.round();
    let seat = (width - 0.34) / seats;
    s.shadow([0.0; 3], [width, 0.55, 0.88]);
    s.cushion([0.0; 3], [width, 0.22, 0.86], fabric.toned(0.85));
    s.cushion([0.0, 0.1, -0.32], [width, 0.56, 0.24], fabric);
    for side in [-0.5, 0.5] {
        s.cushion([side * (width - 0.18), 0.1, 0.02], [0.18, 0.36, 0.84], fabric);
    }
    for index in 0..seats as u8 {
        let x = (f32::from(index) + 0.5 - seats / 2.0) * seat;
        s.cushion([x, 0.2, 0.11], [seat - 0.02, 0.14, 0.64], fabric.toned(1.16));
    }
    let pillow = s.pick(&ACCENTS);
    s.place([0.45 - width / 2.0, 0.33, -0.08], 0.06, 1.0, |s| s.cushion([0.0; 3], [0.34, 0.26, 0.16], pillow));
}

fn bookcase(s: &mut Sculptor, width: f32) {
    s.shadow([0.0; 3], [width, 0.6, 0.86]);
    s.slab([0.0; 3], [width, 0.34, 0.84], WALNUT);
    s.slab([0.0, 0.34, 0.0], [width + 0.04, 0.04, 0.88], OAK);
    for bay in 0..width.round() as u8 {
        let x = f32::from(bay) + 0.5 - width.round() / 2.0;
        s.panel([x, 0.06, 0.425], [0.8, 0.22], WALNUT.toned(1.25));
        s.place([x, 0.38, 0.0], 0.0, 1.0, |s| match s.roll() {
            ..0.18 => s.place([0.0; 3], 0.0, 0.55, pot_plant),
            ..0.3 => fruit_bowl(s),
            _ => {
                for x in [-0.3, -0.15, 0.0, 0.15, 0.3] {
                    let (cover, height) =
                        (if s.roll() < 0.5 { s.pick(&FABRICS) } else { s.pick(&ACCENTS) }, s.between(0.22, 0.36));
                    s.slab([x, 0.0, -0.05], [0.135, height, height + 0.12], cover);
                }
            }
        });
    }
}

fn bed(s: &mut Sculptor, size: Vec2) {
    let has_tables = size.x > 3.5;
    let (width, depth) = (size.x - if has_tables { 1.4 } else { 0.15 }, size.y - if has_tables { 0.6 } else { 0.15 });
    let (quilt, throw) = (s.pick(&FABRICS).rough(0.05), s.pick(&ACCENTS).rough(0.1));
    let head = 0.08 - size.y / 2.0;
    if has_tables {
        rug(s, size);
        for side in [-0.5, 0.5] {
            s.place([side * (size.x - 0.75), 0.0, head + 0.35], 0.0, 0.7, floor_lamp);
        }
    }
    s.shadow([0.0, 0.03, head + depth / 2.0], [width, 0.5, depth]);
    s.cushion([0.0, 0.0, head + depth / 2.0], [width, 0.24, depth], WALNUT);
    s.cushion([0.0, 0.0, head + 0.08], [width, 0.8, 0.16], OAK);
    s.cushion([0.0, 0.2, head + depth / 2.0], [width - 0.14, 0.2, depth - 0.14], WHITE);
    s.cushion([0.0, 0.2, head + depth * 0.64], [width - 0.06, 0.26, depth * 0.68], quilt);
    s.cushion([0.0, 0.2, head + depth * 0.35], [width - 0.04, 0.29, depth * 0.12], WHITE);
    s.cushion([0.0, 0.16, head + depth * 0.8], [width - 0.02, 0.33, depth * 0.16], throw);
    for side in [-0.23, 0.23] {
        s.cushion([side * width, 0.38, head + 0.2 + depth * 0.09], [width * 0.38, 0.16, depth * 0.16], WHITE);
    }
}

fn chair(s: &mut Sculptor) {
    s.slab([0.0; 3], [0.36, 0.22, 0.34], WALNUT.toned(0.7));
    s.cushion([0.0, 0.2, 0.0], [0.46, 0.09, 0.44], paint(0xf6c445));
    s.cushion([0.0, 0.2, -0.21], [0.46, 0.42, 0.08], WALNUT);
}

fn plate(s: &mut Sculptor, [x, y, z]: [f32; 3]) {
    s.spot([x, y + 0.004, z], 0.15, WHITE);
    s.spot([x, y + 0.008, z], 0.101, paint(0xd5e3ea));
}

fn round_table(s: &mut Sculptor) {
    rug(s, Vec2::splat(2.0));
    s.shadow([0.0, 0.03, 0.0], [1.1, 0.45, 1.1]);
    s.post([0.0; 3], 0.16, 0.42, WALNUT);
    s.lathe([0.0, 0.42, 0.0], 20, &[(0.6, 0.0), (0.6, 0.06)], OAK.toned(1.12));
    s.place([0.0, 0.48, 0.0], 0.0, 0.7, fruit_bowl);
    for turn in [0.125, 0.375, 0.625, 0.875] {
        s.place([0.0; 3], turn, 1.0, |s| {
            s.place([0.0, 0.0, -0.72], 0.0, 1.0, chair);
            plate(s, [0.0, 0.48, -0.4]);
        });
    }
}

fn dining_table(s: &mut Sculptor, size: Vec2) {
    let top = size - vec2(0.5, 0.95);
    rug(s, size);
    s.shadow([0.0, 0.03, 0.0], [top.x, 0.45, top.y]);
    s.slab([0.0; 3], [top.x - 0.6, 0.42, top.y - 0.6], WALNUT);
    s.cushion([0.0, 0.41, 0.0], [top.x, 0.07, top.y], OAK.toned(1.12));
    s.slab([0.0, 0.48, 0.0], [top.x - 0.2, 0.003, 0.26], WHITE);
    s.place([0.0, 0.48, 0.0], 0.0, 0.7, fruit_bowl);
    let places = size.x - 1.0;
    for (index, turn) in (0..places as u8).flat_map(|index| [(index, 0.0), (index, 0.5)]) {
        let x = f32::from(index) + 0.5 - places / 2.0;
        s.place([0.0; 3], turn, 1.0, |s| {
            s.place([x, 0.0, -top.y / 2.0 - 0.12], 0.0, 1.0, chair);
            plate(s, [x, 0.48, 0.2 - top.y / 2.0]);
        });
    }
}

fn lounge(s: &mut Sculptor, size: Vec2) {
    rug(s, size);
    let back = 0.55 - size.y / 2.0;
    s.place([-0.42, 0.03, back], 0.0, 1.0, |s| sofa(s, size.x - 1.05));
    s.place([size.x / 2.0 - 0.52, 0.03, back], 0.0, 0.9, floor_lamp);
    let table = [-0.3, 0.03, size.y / 2.0 - 0.3 * size.y];
    s.shadow(table, [size.x * 0.4, 0.25, size.y * 0.26]);
    s.cushion(table, [size.x * 0.4, 0.25, size.y * 0.26], OAK.toned(1.12));
    s.place([table[0], 0.28, table[2]], 0.0, 0.6, fruit_bowl);
    s.place([size.x / 2.0 - 0.5, 0.03, size.y / 2.0 - 0.5], 0.0, 0.9, pot_plant);
}

fn piano(s: &mut Sculptor) {
    let lacquer = paint(0x2b2a38);
    rug(s, Vec2::splat(2.0));
    s.shadow([0.0, 0.03, -0.3], [1.7, 0.7, 1.0]);
    s.cushion([0.0, 0.0, -0.5], [1.7, 0.78, 0.66], lacquer);
    s.slab([0.0, 0.3, 0.0], [1.7, 0.12, 0.42], lacquer);
    s.slab([0.0, 0.42, 0.03], [1.5, 0.02, 0.3], WHITE);
    for key in [-6, -5, -3, -2, -1, 1, 2, 4, 5, 6_i8] {
        s.slab([f32::from(key) * 0.11, 0.44, -0.03], [0.06, 0.02, 0.17], lacquer);
    }
    s.cushion([0.0, 0.0, 0.6], [0.8, 0.28, 0.4], paint(0xd2566b));
    s.place([0.5, 0.78, -0.5], 0.0, 0.4, pot_plant);
}

fn fruit_bowl(s: &mut Sculptor) {
    s.lathe([0.0; 3], 10, &[(0.12, 0.0), (0.26, 0.1)], paint(0x3f6fae));
    for (x, z, peel) in [(-0.09, 0.04, 0xe5483c), (0.09, 0.05, 0xf6c445), (0.0, -0.09, 0x8cc84b)] {
        s.ball([x, 0.07, z], 0.09, 0.15, paint(peel));
    }
}

fn hob(s: &mut Sculptor) {
    s.slab([0.0; 3], [0.7, 0.015, 0.7], paint(0x2b2a38));
    for (x, z) in [(-0.17, -0.17), (0.17, -0.17), (-0.17, 0.17)] {
        s.spot([x, 0.02, z], 0.11, paint(0x6a6878));
    }
    s.post([0.15, 0.015, 0.15], 0.16, 0.14, paint(0xe5483c));
}
