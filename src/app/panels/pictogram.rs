//! The picture on a game's card, which shows without words what a player will do there.

use super::face::{self, Mood};
use super::program::{colour_of, paint_tile};
use crate::app::prelude::*;
use crate::app::render::palette_of;
use crate::app::render::view2d::mascot;
use crate::palette::DARK;
use crate::scripts::tiles::{Tile, Way};

const LOOP_SECONDS: f64 = 6.0;
const COLUMNS: f32 = 4.0;
const ROWS: f32 = 3.0;
/// Round the edge of the little room, and home.
const RING: [[u8; 2]; 11] = [[0, 0], [1, 0], [2, 0], [3, 0], [3, 1], [3, 2], [2, 2], [1, 2], [0, 2], [0, 1], [0, 0]];
/// The two cells in its middle, each with the step at which something happens to it.
const MIDDLE: [([u8; 2], f32); 2] = [([2, 1], 1.2), ([1, 1], 4.0)];
const WALL: Color32 = Color32::from_rgb(0x8a, 0x4a, 0x32);

/// The moment of the loop that a picture at rest shows.
const TELLING_STEP: f32 = 4.6;
/// From this width on, cards stand side by side.
const WIDTH_FOR_ROW: f32 = 560.0;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Pictogram {
    Walk,
    WithMap,
    InDoubt,
    Draw,
    Duel,
    Build,
    Race,
    Together,
    Program,
}

pub struct PictureCard {
    pub picture: Pictogram,
    pub name: Phrase,
    pub about: Phrase,
    pub is_selected: bool,
}

/// A room of four by three cells, and how far its story has got, in steps.
struct LittleRoom<'a> {
    ui: &'a Ui,
    corner: Pos2,
    side: f32,
    step: f32,
    /// Unknown, waiting and visited.
    floors: [Color32; 3],
}

impl<'a> LittleRoom<'a> {
    fn fitted(ui: &'a Ui, rect: Rect, step: f32, place: Scenery) -> Self {
        let colours = palette_of(place, &DARK);
        let floors = [colours.fog, colours.sensed, colours.visited].map(tint);
        let side = (rect.size() / vec2(COLUMNS, ROWS)).min_elem();
        Self { ui, corner: rect.center() - vec2(COLUMNS, ROWS) * side / 2.0, side, step, floors }
    }

    fn centre(&self, [x, y]: [u8; 2]) -> Pos2 {
        self.corner + vec2(f32::from(x) + 0.5, f32::from(y) + 0.5) * self.side
    }

    fn on_ring(&self, step: f32) -> Pos2 {
        let step = step.clamp(0.0, RING.len() as f32 - 1.001);
        self.centre(RING[step as usize]).lerp(self.centre(RING[step as usize + 1]), step.fract())
    }

    fn tile(&self, cell: [u8; 2], size: f32, colour: Color32) {
        self.ui.painter().rect_filled(
            Rect::from_center_size(self.centre(cell), Vec2::splat((self.side - 1.5) * size)),
            2,
            colour,
        );
    }

    /// Cells are dark until they are `sight` steps ahead, and clean once they are reached.
    fn floor(&self, sight: f32) {
        MIDDLE.into_iter().for_each(|(cell, _)| self.tile(cell, 1.0, self.floors[usize::from(sight > 2.0)]));
        for (&cell, index) in RING[..RING.len() - 1].iter().zip(0_u8..) {
            let ahead = f32::from(index) - self.step;
            self.tile(cell, 1.0, self.floors[usize::from(ahead <= sight) + usize::from(ahead <= 0.4 && sight >= 0.0)]);
        }
    }

    fn robot(&self, colour: usize) {
        let (at, ahead) =
            (self.on_ring(self.step), self.on_ring(self.step.min(9.7) + 0.2) - self.on_ring(self.step.min(9.7)));
        self.ui.painter().extend(mascot::body(&DARK, tint(DARK.series[colour]), at, self.side * 1.1, ahead.angle()).0);
    }

    fn sign(&self, sign: &str, at: Pos2) {
        let font = theme::regular(theme::font_size(self.side * 1.1));
        for (shift, colour) in [(1.2, Color32::BLACK), (0.0, Color32::WHITE)] {
            self.ui.painter().text(at + Vec2::splat(shift), Align2::CENTER_CENTER, sign, font.clone(), colour);
        }
    }

    fn finger(&self, at: Pos2) {
        self.sign(icon::HAND_POINTING, at + vec2(0.12, 0.4) * self.side);
    }

    fn adversary(&self, at: Pos2) {
        face::paint(self.ui, Rect::from_center_size(at, Vec2::splat(1.3 * self.side)), Mood::Gloating);
    }

    fn walk(&self, sight: f32, colour: usize) {
        self.floor(sight);
        self.robot(colour);
    }

    fn leading_finger(&self) {
        self.finger(self.on_ring(self.step.floor() + 1.0));
    }

    fn walls(&self) {
        MIDDLE.into_iter().for_each(|(cell, at)| self.tile(cell, ((self.step - at) * 3.0).clamp(0.0, 1.0), WALL));
    }

    fn building_finger(&self) {
        let [(first, _), (second, at)] = MIDDLE;
        let at = self.centre(first).lerp(self.centre(second), (self.step - at + 1.2).clamp(0.0, 1.0));
        // Whoever builds is the adversary, and has its face in the result.
        self.adversary(at + vec2(-0.55, 0.85) * self.side);
        self.finger(at);
    }

    fn sheets(&self) {
        for (cell, lifted) in [(MIDDLE[0].0, 2.0), (MIDDLE[1].0, 1.0)] {
            self.tile(cell, 0.9, if self.step < lifted * 3.0 { tint(DARK.reserved) } else { WALL });
            if self.step < lifted * 3.0 {
                let font = theme::bold(theme::font_size(self.side * 0.7));
                self.ui.painter().text(self.centre(cell), Align2::CENTER_CENTER, "?", font, tint(DARK.visor));
            }
        }
    }
}

/// Cards in a row, or in a narrow window in a column. The one under the pointer moves. Returns the place of the one
/// that was clicked.
pub fn show_cards(ui: &mut Ui, cards: &[PictureCard]) -> Option<usize> {
    let clicks: Vec<_> = if ui.available_width() < WIDTH_FOR_ROW {
        cards.iter().map(|card| card.show(ui, false)).collect()
    } else {
        ui.columns(cards.len(), |columns| cards.iter().zip(columns).map(|(card, ui)| card.show(ui, true)).collect())
    };
    clicks.into_iter().position(|is_clicked| is_clicked)
}

impl PictureCard {
    fn show(&self, ui: &mut Ui, is_upright: bool) -> bool {
        let mut picture = Rect::NOTHING;
        let words = |ui: &mut Ui| {
            ui.set_min_height(66.0);
            ui.label(RichText::new(ui.say(&self.name)).font(theme::bold(16.0)));
            ui.add(egui::Label::new(RichText::new(ui.say(&self.about)).size(13.5).weak()).wrap());
        };
        let card = ui.card(self.is_selected, |ui| {
            if is_upright {
                picture = ui.allocate_space(vec2(ui.available_width(), (0.75 * ui.available_width()).min(230.0))).1;
                ui.add_space(8.0);
                ui.vertical(words);
            } else {
                ui.horizontal_top(|ui| {
                    picture = ui.allocate_space(vec2(112.0, 84.0)).1;
                    ui.vertical(words);
                });
            }
        });
        let is_moving = card.hovered() && !ui.is_touched();
        if is_moving {
            ui.ctx().request_repaint();
        }
        paint(ui, picture.shrink(3.0), self.picture, is_moving);
        card.clicked()
    }
}

pub fn paint(ui: &Ui, rect: Rect, picture: Pictogram, is_moving: bool) {
    // The last fifth of the loop is a rest at home.
    let moment = ((ui.input(|input| input.time) / LOOP_SECONDS).fract() as f32 * 12.5).min(10.0);
    let step = if is_moving { moment } else { TELLING_STEP };
    // Each card has colours of its own, to be told from its neighbours at a glance.
    let place = match picture {
        Pictogram::Walk | Pictogram::Draw | Pictogram::Together => Scenery::Flat,
        Pictogram::InDoubt | Pictogram::Build => Scenery::Cave,
        Pictogram::Duel => Scenery::Castle,
        Pictogram::Race | Pictogram::Program | Pictogram::WithMap => Scenery::Garden,
    };
    let room = LittleRoom::fitted(ui, rect, step, place);
    let sees_all = RING.len() as f32;
    match picture {
        Pictogram::Walk => {
            room.walk(1.4, 0);
            room.leading_finger();
        }
        Pictogram::WithMap => {
            room.walk(sees_all, 0);
            MIDDLE.into_iter().for_each(|(cell, _)| room.tile(cell, 1.0, WALL));
            room.leading_finger();
        }
        Pictogram::InDoubt => {
            room.walk(sees_all, 0);
            room.sheets();
            room.leading_finger();
        }
        Pictogram::Draw => {
            room.floor(-0.01);
            RING.iter().take(step as usize + 1).for_each(|&cell| room.tile(cell, 1.0, tint(DARK.visited)));
            room.sign(icon::PAINT_BRUSH, room.on_ring(step) + vec2(0.3, -0.2) * room.side);
            room.adversary(room.centre(MIDDLE[0].0).lerp(room.centre(MIDDLE[1].0), 0.5));
        }
        Pictogram::Duel => {
            room.walk(1.4, 0);
            room.walls();
            room.leading_finger();
            room.adversary(room.centre([3, 0]) + vec2(-0.15, 0.15) * room.side);
        }
        Pictogram::Build | Pictogram::Together => {
            room.walk(sees_all, 0);
            room.walls();
            room.building_finger();
            if picture == Pictogram::Together {
                room.leading_finger();
            }
        }
        Pictogram::Program => {
            // The tiles for the sides of the ring, of which the robot's own is lit.
            let side = rect.height() / 4.0;
            LittleRoom::fitted(ui, rect.with_max_y(rect.bottom() - side - 3.0), step, place).walk(sees_all, 0);
            for ((way, steps), index) in
                [(Way::East, 0.0..3.0), (Way::South, 3.0..5.0), (Way::West, 5.0..8.0), (Way::North, 8.0..10.0)]
                    .into_iter()
                    .zip(0_u8..)
            {
                let centre = rect.center_bottom() + vec2((f32::from(index) - 1.5) * (side + 2.0), -side / 2.0);
                let fill = if steps.contains(&step) { Color32::WHITE } else { colour_of(Tile::Step(way)) };
                paint_tile(ui.painter(), Rect::from_center_size(centre, Vec2::splat(side)), Tile::Step(way), fill);
            }
        }
        Pictogram::Race => {
            let half = rect.size() * 0.5;
            for (colour, corner) in [Align2::LEFT_TOP, Align2::RIGHT_BOTTOM].into_iter().enumerate() {
                let room = LittleRoom::fitted(
                    ui,
                    corner.align_size_within_rect(half, rect),
                    step * (1.0 - 0.15 * colour as f32),
                    place,
                );
                room.walk(1.4, colour);
                room.leading_finger();
            }
        }
    }
    if matches!(picture, Pictogram::Race | Pictogram::Together) {
        let radius = (0.6 * room.side).min(24.0);
        let corner = if picture == Pictogram::Race { rect.right_top() } else { rect.right_bottom() };
        let badge = corner + (rect.center() - corner).normalized() * radius;
        ui.painter().circle_filled(badge, radius, tint(DARK.series[1]));
        let font = theme::regular(theme::font_size(1.4 * radius));
        ui.painter().text(badge, Align2::CENTER_CENTER, icon::USERS, font, tint(DARK.backdrop));
    }
}
