//! What the colours and marks on the floor mean.

use crate::app::prelude::*;
use crate::app::render::view2d::{Shapes, marks, tiles};
use crate::app::render::{DrawSettings, MainSettings, Sight, built_wall_colours, layer_colour};
use crate::app::sim::Stage;
use crate::marks::CellMark;
use crate::palette::Rgb;

const SWATCH: f32 = 15.0;
const SMALLEST_TYPE: f32 = 11.5;
/// Large enough to read from the back of a classroom, and small enough for the legend to take one row.
const LARGER_TYPE: [f32; 2] = [14.5, 13.0];
/// The legend is hidden where it would leave the room less height than this.
const LEAST_STAGE: f32 = 150.0;

#[derive(Clone, Copy)]
enum SwatchMark {
    Plain,
    Mark(CellMark),
    /// So many dots, moved right by so many points.
    Dots(u8, f32),
    Painted(fn(&mut Shapes, &Palette, Pos2, f32)),
    Question,
}

struct LegendEntry {
    label: &'static str,
    ground: Rgb,
    mark: SwatchMark,
}

#[derive(SystemParam)]
pub struct Legend<'w, 's> {
    stage: Stage<'w, 's>,
    shown: MainSettings<'w, 's>,
}

impl Legend<'_, '_> {
    /// Takes a strip from the bottom of `ui`, if that is wide and tall enough to spare one.
    pub fn show(&self, ui: &mut Ui) {
        if let Some(settings) = self.shown.get() {
            show_keys(ui, settings.palette, self.keys(settings));
        }
    }

    /// The colours that the first robot's floor is drawn in.
    pub fn palette(&self) -> Option<&'static Palette> {
        self.shown.get().map(|settings| settings.palette)
    }

    fn keys(&self, settings: &DrawSettings) -> Vec<LegendEntry> {
        use SwatchMark::{Dots, Mark, Painted, Plain, Question};
        let robots = &self.stage.robots;
        let &DrawSettings { palette, overlays, sight, scenery, .. } = settings;
        let has_adversary = self.stage.adversary().is_some();
        let is_build_area = self.stage.build_area().is_some();
        let is_played = robots.iter().any(|robot| robot.player.is_some());
        let have_maps = robots.iter().all(|robot| robot.timeline.has_map());
        let is_hatched = scenery.is_none() && (has_adversary || is_build_area || sight != Sight::Whole);
        let rules = || robots.iter().filter_map(|robot| robot.driver.entry()).flat_map(|entry| entry.rules);
        let has_rule = |id: &str| rules().any(|rule| rule.id == id);
        let has_battery = robots.iter().any(|robot| robot.timeline.trips().is_some());
        let is_out_of_reach = match robots.steered() {
            Some(robot) => robot.stepper.robot().power().is_some_and(|power| power.beyond > 0),
            None => self.stage.facts().is_some_and(|facts| facts.room.out_of_reach() > 0),
        };
        let has_divisions = overlays.splits && has_rule("division") && !has_rule("split");
        let [loose, fixed] = scenery.map(built_wall_colours).unwrap_or_default();
        let has_fog = !has_adversary && !is_build_area && !is_played && !have_maps && !is_hatched;
        let has_reserved = overlays.reserved && has_rule("division");
        let knows_all = sight == Sight::Whole && robots.steered().is_none();
        let out_of_reach = if knows_all { "legend-out-of-reach" } else { "legend-out-of-reach.known" };
        let keys = [
            (has_adversary, "legend-undecided", palette.backdrop, Question),
            (is_build_area, "legend-open", palette.fog, Plain),
            (has_fog, "legend-unknown", palette.fog, Plain),
            (is_hatched, "legend-wall", palette.backdrop, Painted(paint_wall)),
            (is_build_area && scenery.is_some(), "legend-loose-wall", loose, Plain),
            (is_build_area && scenery.is_some(), "legend-fixed-wall", fixed, Plain),
            (is_build_area, "legend-fixed", palette.sensed, Plain),
            (!is_build_area, if have_maps { "legend-mapped" } else { "legend-sensed" }, palette.sensed, Plain),
            (true, "legend-visited", palette.visited, Painted(paint_trail)),
            (true, "legend-repeated", palette.repeated[0], Dots(1, -3.0)),
            (true, "legend-often", palette.repeated[1], Dots(2, -1.5)),
            (has_battery, "legend-too-far", palette.sensed, Painted(paint_fence)),
            (is_out_of_reach, out_of_reach, palette.backdrop, Mark(CellMark::OutOfReach)),
            (overlays.layers, "legend-layers", palette.fog, Painted(paint_layers)),
            (has_reserved, "legend-reserved", palette.sensed, Mark(CellMark::Reserved)),
            (overlays.narrow, "legend-narrow", palette.fog, Mark(CellMark::Narrow)),
            (has_divisions, "legend-division", palette.visited, Mark(CellMark::Split)),
            (overlays.splits && has_rule("split"), "legend-split", palette.visited, Mark(CellMark::Split)),
        ];
        keys.into_iter()
            .filter_map(|(applies, label, ground, mark)| applies.then_some(LegendEntry { label, ground, mark }))
            .collect()
    }
}

fn paint_wall(shapes: &mut Shapes, palette: &Palette, centre: Pos2, size: f32) {
    shapes.extend(tiles::hatching(centre, size, tint(palette.muted)));
}

fn paint_trail(shapes: &mut Shapes, palette: &Palette, centre: Pos2, size: f32) {
    shapes.segment([-0.35, 0.35].map(|along| centre + vec2(along * size, 0.0)), Stroke::new(1.5, tint(palette.trail)));
}

fn paint_fence(shapes: &mut Shapes, palette: &Palette, centre: Pos2, _: f32) {
    let swatch = Rect::from_center_size(centre, Vec2::splat(SWATCH));
    shapes.rect(swatch, tint(palette.backdrop).gamma_multiply(0.5));
    shapes.segment([swatch.left_top(), swatch.left_bottom()], Stroke::new(3.0, tint(palette.warning)));
}

fn paint_layers(shapes: &mut Shapes, palette: &Palette, centre: Pos2, _: f32) {
    for layer in 1..=3 {
        let middle = centre + vec2(f32::from(layer) - 2.0, 0.0) * SWATCH / 3.0;
        shapes.rect(Rect::from_center_size(middle, vec2(SWATCH / 3.0, SWATCH)), layer_colour(palette, layer, 1.0));
    }
}

fn show_keys(ui: &mut Ui, palette: &Palette, keys: Vec<LegendEntry>) {
    let space = ui.available_width() - 8.0;
    let lay_out = |label: &'static str, size: f32| {
        let label = ui.painter().layout_no_wrap(ui.text(label), theme::regular(size), tint(ui.palette().muted));
        (SWATCH + 17.0 + label.size().x, label)
    };
    let fits_one_row = |&size: &f32| keys.iter().map(|key| lay_out(key.label, size).0).sum::<f32>() <= space;
    let size = LARGER_TYPE.into_iter().find(fits_one_row).unwrap_or(SMALLEST_TYPE);
    let mut rows = vec![(0.0, Vec::new())];
    for LegendEntry { label, ground, mark } in keys {
        let (width, label) = lay_out(label, size);
        if rows.last().is_some_and(|(used, _)| used + width > space) {
            rows.push((0.0, Vec::new()));
        }
        if let Some((used, keys)) = rows.last_mut() {
            keys.push((*used, ground, mark, label));
            *used += width;
        }
    }
    if ui.available_height() < LEAST_STAGE + rows.len() as f32 * 21.0 {
        return;
    }
    let panel =
        egui::Panel::bottom("legend").exact_size(rows.len() as f32 * 21.0).resizable(false).show_separator_line(false);
    panel.frame(egui::Frame::NONE).show(ui, |ui| {
        let rect = ui.available_rect_before_wrap();
        let painter = ui.painter();
        for (row, (used, keys)) in rows.into_iter().enumerate() {
            for (offset, ground, mark, label) in keys {
                let x = rect.center().x - used / 2.0 + offset + 6.0 + SWATCH / 2.0;
                let centre = pos2(x, rect.top() + 11.0 + 21.0 * row as f32);
                let swatch = Rect::from_center_size(centre, Vec2::splat(SWATCH));
                let outline = Stroke::new(1.0, tint(ui.palette().outline));
                painter.rect(swatch, 3, tint(ground), outline, egui::StrokeKind::Outside);
                let (mut shapes, scale) = (Shapes::default(), SWATCH * 1.3);
                match mark {
                    SwatchMark::Plain => {}
                    SwatchMark::Mark(mark) => marks::paint(&mut shapes, palette, centre, scale, mark),
                    SwatchMark::Dots(count, aside) => {
                        marks::paint(&mut shapes, palette, centre + vec2(aside, 3.0), scale, CellMark::Repeats(count));
                    }
                    SwatchMark::Painted(paint) => paint(&mut shapes, palette, centre, scale),
                    SwatchMark::Question => {
                        painter.text(centre, Align2::CENTER_CENTER, "?", theme::bold(12.0), tint(palette.reserved));
                    }
                }
                painter.extend(shapes.0);
                painter.galley(pos2(swatch.right() + 5.0, centre.y - label.size().y / 2.0), label, Color32::WHITE);
            }
        }
    });
}
