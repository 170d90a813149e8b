//! A cave in which moss and crystals begin to glow as the miner passes.

use super::kit::{Border, Kit};
use super::paint::{Paint, paint};
use super::sculptor::Sculptor;
use super::things::Footprint;
use crate::app::prelude::*;
use crate::palette::{DARK, hex};

const ROCK: Paint = paint(0x665c84).rough(0.3);
const PALE_ROCK: Paint = paint(0x867ba3).rough(0.25);
const CRYSTALS: [Paint; 3] = [paint(0x66e6ff).glowing(), paint(0xc58cff).glowing(), paint(0xff8ad4).glowing()];

pub const KIT: Kit = Kit {
    palette: Palette {
        fog: hex(0x262347),
        sensed: hex(0x8a7358),
        visited: hex(0x56bb9d),
        repeated: [hex(0xf08a24), hex(0xdd561d)],
        wall: hex(0x463e5c),
        unseen_wall: hex(0x463f75),
        wall_edge: hex(0xa597b6),
        wall_face: hex(0x766a8e),
        trail: hex(0x0b3f6b),
        repeat_trail: hex(0x5e1900),
        reserved: hex(0xf1e6ff),
        split: hex(0x9c1464),
        text: hex(0xffffff),
        series: [hex(0xffe28a), hex(0xffb545), hex(0x7df0bd), hex(0xe69bff)],
        ..DARK
    },
    wall: &WALL,
    back_wall: &BACK_WALL,
    foundation: paint(0x4d4463).rough(0.35),
    border_for: |shape, lot| match shape {
        Footprint::Box(1, 1) | Footprint::Box(2, 2) => None,
        Footprint::Box(_, 1) | Footprint::Odd(..=3) => Some(&LEDGE),
        _ => Some(if lot < 0.6 { &POOL } else { &LEDGE }),
    },
    furnish: |s, size| {
        let lot = s.roll();
        s.shadow([0.0; 3], [size.x * 0.7, 0.6, size.x * 0.7]);
        s.place([0.0; 3], lot, size.x, |s| {
            s.lathe([0.0; 3], 7, &[(0.48, 0.0), (0.38, 0.14), (0.0, 0.2)], ROCK);
            if lot < 0.35 { stalagmites(s) } else { crystals(s) }
        });
    },
    furnishes_walls: false,
    litter: |s| {
        if s.roll() < 0.3 {
            let (at, radius) = (s.somewhere(0.3, 0.0), s.between(0.05, 0.11));
            s.lathe(at, 5, &[(radius, 0.0), (radius * 0.6, radius)], PALE_ROCK);
        }
    },
    built_wall: [paint(0xf3e9d8).rough(0.3), paint(0x4a4266).rough(0.3)],
};

static WALL: Border = Border {
    profile: &[(0.0, 0.0, ROCK), (0.0, 0.24, ROCK), (0.14, 0.5, PALE_ROCK), (0.34, 0.58, ROCK), (0.5, 0.24, ROCK)],
    unevenness: 0.22,
    filling: (0.24, paint(0x584e70).rough(0.35)),
    adorn: |s, _| {
        let x = s.between(-0.25, 0.25);
        match s.roll() {
            ..0.16 => s.place([x, 0.3, -0.2], x, 0.7, crystals),
            ..0.3 => s.place([x, 0.0, 0.03], 0.0, 1.0, mushrooms),
            ..0.8 => boulder(s, [x, 0.18, -0.24], 0.32),
            _ => {}
        }
    },
    plant: |s| {
        let at = s.somewhere(0.15, 0.0);
        if s.roll() < 0.2 { s.place(at, 0.0, 0.9, stalagmites) } else { boulder(s, at, 0.42) }
    },
};

static BACK_WALL: Border = Border {
    adorn: |s, number| {
        let (x, size) = (s.between(-0.2, 0.2), s.between(0.9, 1.3));
        match s.roll() {
            ..0.2 => s.place([x, 0.3, -0.25], x, size, crystals),
            ..0.55 => s.place([x, 0.25, -0.28], x, size, stalagmites),
            _ => (WALL.adorn)(s, number),
        }
    },
    ..WALL
};

static POOL: Border = Border {
    profile: &[(0.0, 0.0, ROCK), (0.0, 0.05, PALE_ROCK), (0.1, 0.16, ROCK), (0.26, 0.03, ROCK)],
    unevenness: 0.1,
    filling: (0.05, paint(0x3f7df0).water()),
    adorn: |s, _| {
        if s.roll() < 0.25 {
            s.place([0.0, 0.05, -0.12], 0.0, 1.0, mushrooms);
        }
    },
    plant: |s| s.glow([0.0; 3], 1.2, paint(0x4fa8ff), 0.16),
};

static LEDGE: Border = Border {
    profile: &[(0.0, 0.0, ROCK), (0.0, 0.2, PALE_ROCK), (0.16, 0.3, ROCK), (0.3, 0.2, ROCK)],
    unevenness: 0.14,
    filling: (0.2, ROCK),
    adorn: |_, _| {},
    plant: |s| {
        let turn = s.roll();
        s.place([0.0; 3], turn, 0.85, if turn < 0.6 { crystals } else { stalagmites });
    },
};

fn boulder(s: &mut Sculptor, at: [f32; 3], radius: f32) {
    let (turn, size, rock) = (s.roll(), radius * s.between(0.8, 1.15), ROCK.toned(s.between(0.9, 1.3)));
    s.place(at, turn, size, |s| s.lathe([0.0; 3], 5, &[(0.9, 0.0), (1.0, 0.8), (0.55, 1.45)], rock));
}

fn stalagmites(s: &mut Sculptor) {
    for (x, z, radius, height) in [(0.0, -0.04, 0.2, 0.85), (-0.2, 0.12, 0.13, 0.5), (0.2, 0.1, 0.12, 0.4)] {
        s.lathe([x, 0.0, z], 6, &[(radius, 0.0), (radius * 0.55, height * 0.5), (0.0, height)], PALE_ROCK);
    }
}

fn crystals(s: &mut Sculptor) {
    let crystal = s.pick(&CRYSTALS);
    for (turn, lean, height) in [(0.0, 0.1, 0.8), (0.1, 0.65, 0.52), (0.45, 0.55, 0.6), (0.75, 0.75, 0.42)] {
        s.lean([0.0; 3], turn, lean, |s| s.crystal(height * 0.17, height, crystal));
    }
    s.glow([0.0, 0.3, 0.0], 1.5, crystal, 0.36);
}

fn mushrooms(s: &mut Sculptor) {
    let cap = s.pick(&CRYSTALS);
    for (x, radius, height) in [(-0.08, 0.11, 0.2), (0.1, 0.075, 0.12)] {
        s.lathe([x, 0.0, 0.0], 4, &[(0.03, 0.0), (0.022, height)], paint(0xe8e0f0));
        s.lathe([x, height, 0.0], 7, &[(radius, 0.0), (radius * 0.65, radius * 0.55), (0.0, radius * 0.75)], cap);
    }
    s.glow([0.0, 0.0, 0.1], 0.7, cap, 0.35);
}
