//! The picture of a tour: title, room, figures and legend.

use super::drawing::RoomDrawing;
use super::graphic::{Graphic, Ink, Item, TextStyle};
use super::legend::{LegendKey, PageColumn, SMALL};
use super::{ExportFormat, ExportRequest, fonts};
use crate::explore::Timeline;
use crate::grid::{Measures, Point};
use crate::i18n::phrase;
use crate::marks::WalkSnapshot;

const MARGIN: f32 = 32.0;
const ROOM_SPACE: Point = [880.0, 720.0];
const ANIMATED_ROOM_SPACE: Point = [768.0, 560.0];
const NARROWEST_COLUMN: f32 = 630.0;
const SUBTITLE: TextStyle = TextStyle { size: 15.0, is_bold: false, ink: Ink::Muted };
const FIGURE: TextStyle = TextStyle { size: 22.0, is_bold: true, ink: Ink::Text };
/// The caption's figures, as attributes of the message `export-figure`.
const FIGURES: [&str; 5] = ["steps", "repeats", "cells", "edges", "holes"];

/// A page in two layers, so that an animation draws only once what does not change.
pub struct TourPage<'a> {
    picture: &'a ExportRequest<'a>,
    timeline: &'a Timeline,
    drawing: RoomDrawing<'a>,
    pub background: Graphic,
    grid: Vec<Item>,
    measures: Measures,
    width: f32,
    subtitle_y: f32,
    figures_y: f32,
}

impl<'a> TourPage<'a> {
    pub fn new(picture: &'a ExportRequest<'a>, timeline: &'a Timeline, kind: ExportFormat) -> Self {
        let last = picture.step.min(timeline.steps());
        let language = picture.language;
        let space = if kind == ExportFormat::Gif { ANIMATED_ROOM_SPACE } else { ROOM_SPACE };
        let mut drawing = RoomDrawing::new(picture.room, last, space, kind);
        let [width, height] = drawing.floors.size().map(f32::ceil);
        let width = width.max(NARROWEST_COLUMN);
        let mut column = PageColumn { items: Vec::new(), left: MARGIN, width, y: MARGIN - 6.0, language };
        column.title(picture.title);
        let subtitle_y = column.y + SUBTITLE.size;
        column.y += 38.0;
        drawing.floors.centre_in([MARGIN, column.y], [width, height]);
        column.items.extend(drawing.ground(Ink::Fog, language));
        let figures_y = column.y + height + 50.0;
        for (index, figure) in FIGURES.into_iter().enumerate() {
            let words = phrase!(format!("export-figure.{figure}")).say(language);
            column.items.push(Item::label(words, [figure_x(index, width), figures_y + 19.0], SMALL));
        }
        column.y = figures_y + 33.0;
        column.rule();
        column.y += 10.0;
        let shows_unknown = kind == ExportFormat::Gif || (timeline.at(last).covered as usize) < picture.room.cells();
        for keys in keys(&drawing, shows_unknown && !timeline.has_map(), picture.room.out_of_reach() > 0) {
            for row in keys.chunks(FIGURES.len()) {
                column.legend(drawing.lattice(), row, column_pitch(width), drawing.is_detailed);
            }
        }
        let background = Graphic {
            title: fonts::plain(picture.title),
            size: [width + 2.0 * MARGIN, column.y + MARGIN - 10.0],
            zoom: drawing.zoom,
            is_a4: false,
            items: column.items,
        };
        let grid = [drawing.grid(), drawing.out_of_reach()].concat();
        let measures = Measures::of(picture.room);
        Self { picture, timeline, drawing, background, grid, measures, width, subtitle_y, figures_y }
    }

    /// The picture at `step`, without an animation.
    pub fn still(mut self, step: usize) -> Graphic {
        let foreground = self.foreground(2 * step);
        self.background.items.extend(foreground);
        self.background
    }

    /// After an odd number of `half_steps`, the robot is halfway between two cells.
    pub fn foreground(&self, half_steps: usize) -> Vec<Item> {
        let (step, until) = (half_steps / 2, half_steps.div_ceil(2));
        let drawing = &self.drawing;
        let timeline = self.timeline;
        let [mut items, marks] = drawing.progress(timeline, step);
        items.extend(self.grid.iter().cloned().chain(marks));
        items.extend(drawing.edges(|cell| timeline.has_map() || timeline.log(cell).visited.by(step)));
        if drawing.is_detailed {
            items.extend(drawing.trail(WalkSnapshot { timeline, step, fraction: (until - step) as f32 / 2.0 }));
        }
        items.extend(drawing.home());
        // The trail runs in a lane, but the robot keeps to the middle.
        let here = timeline.at(step).cell;
        let next = timeline.at(until).cell;
        let [from, to] = [here, next.on_floor(here.z)].map(|cell| drawing.floors.centre(cell));
        items.extend(drawing.robot([0, 1].map(|axis| from[axis].midpoint(to[axis])), timeline.at(until).heading));
        items.extend(self.caption(step));
        items
    }

    fn caption(&self, step: usize) -> impl Iterator<Item = Item> {
        let timeline = self.timeline;
        let Measures { cells, edges, holes, .. } = self.measures;
        let state = if timeline.is_tour_end(step) || cells == 1 {
            phrase!("export-whole-tour")
        } else {
            phrase!("export-step", step = step, steps = timeline.steps())
        };
        let mut subtitle = state.say(self.picture.language);
        let mut kept = 240.0;
        if let Some(steps) = self.picture.room.battery() {
            subtitle = phrase!("export-battery", state = subtitle, steps = steps).say(self.picture.language);
            kept *= 2.0;
        }
        // Only the name is shortened, and by the same amount in every frame.
        if let Some(name) = fonts::wrap(self.picture.strategy, SUBTITLE, self.width - kept, 1).pop() {
            subtitle = format!("{name} · {subtitle}");
        }
        let figures = [step, timeline.repeats(step), cells, edges, holes].into_iter().enumerate();
        let figures = figures.map(|(index, figure)| {
            Item::label(figure.to_string(), [figure_x(index, self.width), self.figures_y], FIGURE)
        });
        figures.chain([Item::label(subtitle, [MARGIN, self.subtitle_y], SUBTITLE)])
    }
}

/// Figures and legend share their columns.
fn column_pitch(width: f32) -> f32 {
    (width / FIGURES.len() as f32).min(150.0).floor()
}

fn figure_x(index: usize, width: f32) -> f32 {
    MARGIN + index as f32 * column_pitch(width)
}

/// The legend's two parts: the floor's colours, and what is drawn on it.
fn keys(drawing: &RoomDrawing<'_>, shows_unknown: bool, is_partly_out_of_reach: bool) -> [Vec<LegendKey>; 2] {
    let mut floor = vec![LegendKey::Visited, LegendKey::Twice, LegendKey::Thrice];
    floor.extend([LegendKey::Sensed, LegendKey::Fog].into_iter().filter(|_| shows_unknown));
    let mut marks = vec![LegendKey::Robot, LegendKey::Home];
    if drawing.is_detailed {
        marks.push(LegendKey::Trail);
        marks.extend(is_partly_out_of_reach.then_some(LegendKey::OutOfReach));
        marks
            .extend([LegendKey::Stairs, LegendKey::FloorChange].into_iter().filter(|_| drawing.lattice().has_floors()));
    }
    [floor, marks]
}
