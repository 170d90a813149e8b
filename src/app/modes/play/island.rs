//! How the map is painted: a sea, an island for each chapter, and the things that stand on it.

use std::f32::consts::TAU;

use crate::app::prelude::*;
use crate::palette::hex;

const POINTS_OF_COAST: u16 = 72;

/// A random number from 0 to 1 that depends only on these.
fn lot(seed: usize, salt: usize) -> f32 {
    let mixed = crc32fast::hash(&[seed as u32, salt as u32].map(u32::to_le_bytes).concat()).wrapping_mul(0x9e37_79b9);
    (mixed >> 8) as f32 / (1 << 24) as f32
}

#[expect(clippy::unreadable_literal, reason = "colours are written as on the web")]
mod colours {
    pub const SEA: [u32; 2] = [0x0d2238, 0xcfe6f3];
    pub const SAND: u32 = 0xd9c08c;
    pub const MIST: u32 = 0x8ea3bd;
    /// For each scenery: its land, and two for the things on it.
    pub const LANDS: [[u32; 3]; 4] = [
        [0x3d6f78, 0xf1e4cf, 0xd2566b],
        [0x35703f, 0x1f5230, 0x6fbf5a],
        [0x565c78, 0xb8b4c4, 0x3f6fae],
        [0x43385e, 0x2b2340, 0x7fd8e8],
    ];
}

fn paint_of(code: u32) -> Color32 {
    tint(hex(code))
}

pub fn sea(ui: &Ui) -> Color32 {
    paint_of(colours::SEA[usize::from(!ui.palette().is_dark)])
}

pub fn land(scenery: Scenery) -> Color32 {
    paint_of(colours::LANDS[scenery as usize][0])
}

pub fn road() -> Color32 {
    paint_of(colours::SAND)
}

/// Small waves all over the part of `rect` that is in sight.
pub fn paint_waves(ui: &Ui, rect: Rect) {
    const SPACING: f32 = 74.0;
    let stroke = Stroke::new(1.2, sea(ui).lerp_to_gamma(paint_of(colours::MIST), 0.3));
    let seen = ui.clip_rect().intersect(rect).translate(-rect.min.to_vec2());
    for row in (seen.top() / SPACING) as usize..(seen.bottom() / SPACING).ceil() as usize {
        for column in 0..(seen.right() / SPACING) as usize {
            let corner = rect.min
                + vec2(column as f32 + 0.7 * lot(row, column), row as f32 + 0.9 * lot(column, row + 999)) * SPACING;
            let point = |index: u8| corner + vec2(f32::from(index) * 2.0, (f32::from(index) * TAU / 5.0).sin() * 1.6);
            ui.painter().line((0..=10).map(point).collect(), stroke);
        }
    }
}

/// A rounded box with bays and capes.
pub struct Island {
    pub rect: Rect,
    pub seed: usize,
}

impl Island {
    /// A point of the coast, or one so many points off it.
    fn coast(&self, turn: f32, off: f32) -> Pos2 {
        let way = Vec2::angled(turn * TAU);
        let boxed = way / (way.x.powi(4) + way.y.powi(4)).powf(0.25);
        let wave = |count: u8| {
            ((turn * f32::from(count) + lot(self.seed, count.into())) * TAU).sin() * 19.0 / f32::from(count)
        };
        let swell: f32 = [3, 5, 8, 13].into_iter().map(wave).sum();
        self.rect.center() + boxed * (self.rect.size() / 2.0 + Vec2::splat(swell + off))
    }

    fn fill(&self, painter: &Painter, off: f32, drop: f32, colour: Color32) {
        let point = |index: u16| self.coast(f32::from(index) / f32::from(POINTS_OF_COAST), off) + vec2(0.0, drop);
        let outline: Vec<_> = (0..POINTS_OF_COAST).map(point).collect();
        let mut mesh = egui::Mesh::default();
        outline.iter().chain([&self.rect.center()]).for_each(|&at| mesh.colored_vertex(at, colour));
        let count = u32::from(POINTS_OF_COAST);
        (0..count).for_each(|index| mesh.add_triangle(count, index, (index + 1) % count));
        painter.add(mesh);
        // egui does not anti-alias meshes, so an outline smooths the edge.
        painter.add(Shape::closed_line(outline, Stroke::new(1.0, colour)));
    }

    pub fn paint_in_mist(&self, ui: &Ui) {
        for (off, share) in [(8.0, 0.06), (-4.0, 0.13), (-18.0, 0.2)] {
            self.fill(ui.painter(), off, 0.0, sea(ui).lerp_to_gamma(paint_of(colours::MIST), share));
        }
    }

    /// Things stand wherever `is_free` lets them.
    pub fn paint(&self, ui: &Ui, scenery: Scenery, is_free: impl Fn(Pos2) -> bool) {
        const SPACING: f32 = 25.0;
        let (painter, land) = (ui.painter(), land(scenery));
        let shallows = sea(ui).lerp_to_gamma(Color32::from_rgb(0x3f, 0x9f, 0xc4), 0.2);
        let cliff = road().lerp_to_gamma(Color32::BLACK, 0.55);
        let upland = land.lerp_to_gamma(Color32::WHITE, 0.04);
        for (off, drop, colour) in
            [(11.0, 5.0, shallows), (2.0, 7.0, cliff), (2.0, 0.0, road()), (-4.0, 0.0, land), (-34.0, -2.0, upland)]
        {
            self.fill(painter, off, drop, colour);
        }
        let inland = self.rect.shrink(24.0);
        let [columns, rows] = [inland.width(), inland.height()].map(|side| (side / SPACING) as usize + 1);
        for index in 0..columns * rows {
            let lot = |salt| lot(self.seed * 1000 + index, salt);
            let at = inland.min
                + vec2((index % columns) as f32 + 0.6 * lot(1) - 0.3, (index / columns) as f32 + 0.6 * lot(2) - 0.3)
                    * SPACING;
            let from_middle = (at - inland.center()) / inland.size() * 2.0;
            if from_middle.x.powi(4) + from_middle.y.powi(4) < 1.0
                && lot(3) < 0.6
                && ui.clip_rect().expand(SPACING).contains(at)
                && is_free(at)
            {
                paint_thing(painter, scenery, at, 0.8 + 0.45 * lot(4));
            }
        }
    }
}

/// A house, a tree, a tower or a crystal on a rock.
fn paint_thing(painter: &Painter, scenery: Scenery, foot: Pos2, size: f32) {
    let [_, body, top] = colours::LANDS[scenery as usize].map(paint_of);
    let at = |[x, y]: [f32; 2]| foot + vec2(x, 7.0 - y) * size;
    let polygon = |corners: &[[f32; 2]], colour| {
        _ = painter.add(Shape::convex_polygon(corners.iter().copied().map(at).collect(), colour, Stroke::NONE));
    };
    let block = |[left, low, right, high]: [f32; 4], colour| {
        polygon(&[[left, low], [left, high], [right, high], [right, low]], colour);
    };
    let lamplight = Color32::from_rgb(0xf6, 0xc4, 0x45);
    painter.add(Shape::ellipse_filled(at([1.5, 0.0]), vec2(8.0, 2.6) * size, Color32::from_black_alpha(56)));
    match scenery {
        Scenery::Flat => {
            block([-5.5, 0.0, 5.5, 8.0], body);
            polygon(&[[-7.5, 7.5], [0.0, 14.5], [7.5, 7.5]], top);
            block([-1.7, 2.2, 1.7, 5.6], lamplight);
        }
        Scenery::Garden => {
            block([-1.0, 0.0, 1.0, 6.0], Color32::from_rgb(0x5a, 0x3c, 0x27));
            painter.circle_filled(at([0.0, 10.0]), 7.0 * size, body);
            painter.circle_filled(at([-1.4, 11.4]), 4.8 * size, top);
        }
        Scenery::Castle => {
            block([-4.0, 0.0, 4.0, 11.0], body);
            polygon(&[[-5.5, 10.5], [0.0, 19.0], [5.5, 10.5]], top);
            block([-1.0, 5.0, 1.0, 8.2], lamplight);
        }
        Scenery::Cave => {
            polygon(&[[-8.0, 0.0], [-3.0, 11.0], [1.0, 8.0], [6.0, 0.0]], body);
            polygon(&[[2.0, 0.0], [2.4, 6.0], [5.4, 10.0], [7.0, 5.0], [5.4, 0.0]], top);
        }
    }
}
