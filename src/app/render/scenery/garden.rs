//! A garden at dawn, whose tall grass is mown between hedges, ponds and flower beds.

use super::kit::{Border, Kit};
use super::paint::{Paint, paint};
use super::sculptor::Sculptor;
use super::things::Footprint;
use crate::app::prelude::*;
use crate::palette::{DARK, hex};

const HEDGE: Paint = paint(0x1f5c3d).rough(0.5);
const FOLIAGE: [Paint; 4] = [paint(0x3c8f4a), paint(0x58a845), paint(0x2f7d52), paint(0xf0a3c2)];
const GRASS: Paint = paint(0x5c9e35).swaying(2.2);
const SOIL: Paint = paint(0x5b3d2b).rough(0.45);
const STONE: Paint = paint(0xcdc6b6).rough(0.16);
const TIMBER: Paint = paint(0xa9794b).rough(0.12);
const WATER: Paint = paint(0x3aa5d8).water();
const PETALS: [Paint; 5] = [paint(0xff7fae), paint(0xffffff), paint(0xb48cff), paint(0xffdd4a), paint(0x79b8ff)];

pub const KIT: Kit = Kit {
    palette: Palette {
        fog: hex(0x244a55),
        sensed: hex(0x5b9431),
        visited: hex(0x98cd5a),
        repeated: [hex(0xf08a24), hex(0xdd561d)],
        wall: hex(0x1f4d35),
        unseen_wall: hex(0x1d3c46),
        wall_edge: hex(0x276b45),
        wall_face: hex(0x1f5c3d),
        trail: hex(0x12508f),
        repeat_trail: hex(0x5e1900),
        reserved: hex(0xf1e6ff),
        split: hex(0x9c1464),
        text: hex(0xffffff),
        series: [hex(0xbdf0ff), hex(0xffb545), hex(0x7df0bd), hex(0xe69bff)],
        ..DARK
    },
    wall: &WALL,
    back_wall: &BACK_WALL,
    foundation: SOIL,
    border_for: |shape, lot| match shape {
        Footprint::Box(..=2, 1) => None,
        Footprint::Box(2, 2) if lot < 0.5 => None,
        Footprint::Box(_, 1) | Footprint::Odd(..=3) => Some(&FLOWER_BED),
        _ if lot < 0.4 => Some(&POND),
        _ if lot < 0.82 => Some(&FLOWER_BED),
        _ => Some(&VEGETABLE_BED),
    },
    furnish,
    furnishes_walls: false,
    litter: tall_grass,
    // Bales of hay.
    built_wall: [paint(0xfff0b8).rough(0.3), paint(0x1c5636).rough(0.5)],
};

static WALL: Border = Border {
    profile: &[
        (0.0, 0.0, HEDGE),
        (0.0, 0.36, HEDGE),
        (0.12, 0.52, paint(0x276b45).rough(0.5)),
        (0.38, 0.52, HEDGE),
        (0.5, 0.36, HEDGE),
    ],
    unevenness: 0.07,
    filling: (0.36, HEDGE),
    adorn: blossoms_on_hedge,
    plant: |s| {
        let green = s.pick(&FOLIAGE[..3]).rough(0.4);
        let at = s.somewhere(0.12, 0.0);
        s.ball(at, 0.26, 0.3, green);
    },
};

static BACK_WALL: Border = Border {
    adorn: |s, number| {
        if number.rem_euclid(5) == 2 {
            let size = s.between(0.95, 1.25);
            s.place([0.0, 0.1, -0.3], 0.0, size, tree);
        } else {
            blossoms_on_hedge(s, number);
        }
    },
    ..WALL
};

static POND: Border = Border {
    profile: &[(0.0, 0.0, STONE), (0.0, 0.09, STONE.masonry()), (0.17, 0.09, paint(0x7d8a8c)), (0.2, 0.02, STONE)],
    unevenness: 0.0,
    filling: (0.03, WATER),
    adorn: |s, _| {
        if s.roll() < 0.3 {
            for _ in 0..5 {
                let (x, tip) = (s.between(-0.15, 0.15), s.somewhere(0.12, 0.55));
                s.blade([x, 0.03, -0.27], tip, 0.07, GRASS.swaying(1.0));
            }
        }
    },
    plant: |s| {
        let (at, turn) = (s.somewhere(0.1, 0.006), s.roll());
        match s.roll() {
            ..0.3 => s.place(at, turn, 1.0, water_lily),
            ..0.42 => s.place(at, turn, 1.0, duck),
            _ => {}
        }
    },
};

static FLOWER_BED: Border = Border {
    profile: &[(0.0, 0.0, TIMBER), (0.0, 0.15, TIMBER), (0.09, 0.15, TIMBER)],
    unevenness: 0.0,
    filling: (0.1, SOIL),
    adorn: |_, _| {},
    plant: flowers,
};

static VEGETABLE_BED: Border = Border {
    plant: |s| {
        for (x, z) in [(-0.2, -0.2), (0.2, -0.2), (-0.2, 0.2), (0.2, 0.2)] {
            let crop = if z < 0.0 { paint(0xa5d97a) } else { paint(0x8d5ba6) };
            s.spot([x, 0.02, z], 0.18, paint(0x3c8f4a));
            s.ball([x, 0.0, z], 0.12, 0.19, crop.rough(0.3));
        }
    },
    ..FLOWER_BED
};

fn tall_grass(s: &mut Sculptor) {
    for (x, z) in [(-0.24, -0.2), (0.22, -0.24), (-0.2, 0.26), (0.25, 0.22)] {
        let (at, green) =
            ([x + s.between(-0.13, 0.13), 0.0, z + s.between(-0.13, 0.13)], GRASS.toned(s.between(0.85, 1.25)));
        for lean in [-0.16, 0.0, 0.16] {
            let tip = [lean + s.between(-0.04, 0.04), s.between(0.26, 0.42), s.between(-0.13, -0.05)];
            s.blade(at, tip, 0.15, green);
        }
    }
    if s.roll() < 0.3 {
        let (at, petal) = (s.somewhere(0.33, 0.2), s.pick(&[paint(0xffffff), paint(0xffdd4a)]));
        s.spot(at, 0.055, petal.swaying(2.2));
    }
}

fn blossoms_on_hedge(s: &mut Sculptor, _: i32) {
    if s.roll() < 0.35 {
        let petal = s.pick(&PETALS[..3]);
        for _ in 0..4 {
            let at = [s.between(-0.4, 0.4), 0.565, s.between(-0.36, -0.12)];
            s.spot(at, 0.05, petal);
        }
    }
}

fn flowers(s: &mut Sculptor) {
    let (green, petal) = (s.pick(&FOLIAGE[..3]).rough(0.45), s.pick(&PETALS).swaying(0.8));
    s.lathe([0.0; 3], 7, &[(0.46, 0.0), (0.39, 0.16), (0.0, 0.25)], green);
    for index in 0..7_u8 {
        let off = Vec2::angled(f32::from(index) * 2.4 + s.roll()) * 0.135 * f32::from(index).sqrt();
        let (height, radius) = (0.3 - 0.014 * f32::from(index), s.between(0.07, 0.1));
        s.spot([off.x, height, off.y], radius, petal);
    }
}

fn water_lily(s: &mut Sculptor) {
    s.spot([0.0; 3], 0.18, paint(0x5db85a));
    s.spot([0.2, 0.002, 0.12], 0.11, paint(0x7bc86a));
    s.lathe([0.0; 3], 6, &[(0.03, 0.0), (0.1, 0.07)], paint(0xffb3d1));
    s.spot([0.0, 0.075, 0.0], 0.035, paint(0xffdd4a));
}

fn duck(s: &mut Sculptor) {
    let feathers = paint(0xfff8e6);
    s.lean([-0.2, 0.07, 0.0], 0.0, 1.6, |s| s.ball([0.0; 3], 0.12, 0.36, feathers));
    s.ball([0.12, 0.14, 0.0], 0.075, 0.15, feathers);
    s.slab([0.21, 0.19, 0.0], [0.08, 0.025, 0.06], paint(0xffb02e));
}

fn furnish(s: &mut Sculptor, size: Vec2) {
    let lot = s.roll();
    if size.x > size.y {
        return bench(s);
    }
    s.post([0.0; 3], 0.46 * size.x, 0.04, STONE);
    s.spot([0.0, 0.045, 0.0], 0.39 * size.x, SOIL);
    match lot {
        _ if size.x > 1.5 => s.place([0.0; 3], 0.0, 1.55, tree),
        ..0.5 => s.place([0.0; 3], 0.0, 0.85, tree),
        ..0.8 => s.place([0.0; 3], 0.0, 1.05, flowers),
        _ => bird_bath(s),
    }
}

fn tree(s: &mut Sculptor) {
    let crown = s.pick(&FOLIAGE).rough(0.36).swaying(0.3);
    s.shadow([0.15, 0.0, 0.05], [0.6, 0.9, 0.6]);
    s.lathe([0.0; 3], 6, &[(0.11, 0.0), (0.06, 0.6)], paint(0x6f4a30));
    for (at, radius, tone) in
        [([-0.2, 0.45, 0.1], 0.3, 1.0), ([0.22, 0.5, 0.04], 0.3, 0.9), ([0.0, 0.66, -0.06], 0.38, 1.08)]
    {
        s.ball(at, radius, radius * 1.7, crown.toned(tone));
    }
}

fn bird_bath(s: &mut Sculptor) {
    s.lathe([0.0; 3], 12, &[(0.2, 0.0), (0.08, 0.12), (0.08, 0.34), (0.34, 0.46), (0.35, 0.5)], STONE);
    s.spot([0.0, 0.505, 0.0], 0.29, WATER);
}

fn bench(s: &mut Sculptor) {
    s.slab([0.0; 3], [1.94, 0.04, 0.94], STONE.masonry());
    s.shadow([0.0, 0.04, 0.0], [1.5, 0.4, 0.5]);
    for x in [-0.65, 0.65] {
        s.slab([x, 0.0, 0.0], [0.08, 0.26, 0.5], paint(0x33404a));
        s.slab([x, 0.0, -0.27], [0.08, 0.6, 0.06], paint(0x33404a));
    }
    for (y, z) in [(0.26, 0.18), (0.26, 0.02), (0.26, -0.14)] {
        s.slab([0.0, y, z], [1.6, 0.04, 0.13], TIMBER.toned(1.2));
    }
    for y in [0.36, 0.51] {
        s.slab([0.0, y, -0.23], [1.6, 0.11, 0.04], TIMBER.toned(1.2));
    }
}
