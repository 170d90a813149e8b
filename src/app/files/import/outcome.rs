//! What the user's choices make of a file.

use bevy_egui::egui::ColorImage;

use super::overlay::Overlay;
use super::two_readings::TwoReadings;
use crate::app::prelude::*;
use crate::app::render::Preview;
use crate::drawing::{Drawing, repair, shapes};
use crate::formats::{ImportFile, Legend, Level, ReadOptions};
use crate::grid::{Grid, Layers, Plan, Point};

/// A clicked part is looked for within this many cells, since larger cells make walls thicker.
const REACH_OF_PICK: i32 = 2;
/// In pixels: twice the size in the dialog, for high-resolution screens.
const OVERLAY: Vec2 = vec2(1100.0, 780.0);

/// The parts that are kept before any is clicked.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Keep {
    /// The one with the file's start, or else the largest.
    #[default]
    Main,
    /// All but the space outside the building.
    All,
    None,
}

/// A part that was clicked. Its place is in the file's pixels or letters, so it survives a change of cell size.
#[derive(Clone, Copy, PartialEq)]
pub struct Pick {
    pub place: Point,
    pub is_kept: bool,
}

#[derive(Clone, Default, PartialEq)]
pub struct ImportChoices {
    pub options: ReadOptions,
    pub keep: Keep,
    pub picks: Vec<Pick>,
    /// Otherwise passages are dug between the parts, since a robot could reach only one of them.
    pub leaves_apart: bool,
}

/// How cells lie over the file's pixels or letters.
#[derive(Clone, Copy)]
pub struct Scale {
    pub lattice: Lattice,
    pub cell_size: u32,
}

impl Scale {
    /// At a size of 1, each pixel is a cell whatever the cells' shape.
    fn lattice(self) -> Lattice {
        if self.cell_size == 1 { Lattice::Square } else { self.lattice }
    }

    pub fn cell_at(self, place: Point) -> Cell {
        self.lattice().cell_at(place.map(|along| along / self.cell_size as f32))
    }

    pub fn place_of(self, cell: Cell) -> Point {
        self.lattice().centre(cell).map(|along| along * self.cell_size as f32)
    }
}

#[derive(Component)]
pub struct ImportResult {
    pub choices: ImportChoices,
    pub reading: Result<ImportedRoom, Phrase>,
    /// Only in the first result. The dialog takes them out.
    pub two_readings: Option<TwoReadings>,
}

pub struct ImportedRoom {
    pub level: Level,
    pub scale: Scale,
    pub legend: Legend,
    pub notices: Vec<Phrase>,
    /// What the user has to settle before the room can be opened.
    pub ambiguity: Option<Phrase>,
    /// All floor that can be picked, with what lies round the building.
    pub pickable: Grid,
    /// A place deep in each part, largest part first, with whether it is kept.
    pub parts: Vec<Pick>,
    pub cells: usize,
    /// Only for pictures. The dialog moves the image into a texture.
    pub overlay: Option<(Overlay, Option<ColorImage>)>,
}

impl ImportResult {
    pub fn of(file: &ImportFile, choices: &ImportChoices, palette: &Palette, is_first: bool) -> (Self, Preview) {
        let reading = ImportedRoom::of(file, choices, palette, OVERLAY);
        let preview = match &reading {
            Ok(reading) if reading.overlay.is_none() => {
                let plan = &reading.level.plan;
                let start = plan.room().ok().map(|room| (room.start(), room.heading()));
                Preview::new(Some(reading.pickable.clone()), plan.grid.clone(), start)
            }
            _ => Preview::new(None, Grid::blocked(Lattice::Square, [1; 3]), None),
        };
        let two_readings = is_first.then(|| TwoReadings::of(file, palette)).flatten();
        (Self { choices: choices.clone(), reading, two_readings }, preview)
    }
}

impl ImportedRoom {
    pub fn of(file: &ImportFile, choices: &ImportChoices, palette: &Palette, overlay: Vec2) -> Result<Self, Phrase> {
        let document = file.document(&choices.options).map_err(|error| error.phrase())?;
        let Level { plan, name, .. } = document.level();
        let lattice = plan.grid.lattice();
        let scale = Scale { lattice, cell_size: document.cell_size.unwrap_or(1) };
        // Inside and outside count as separate parts even where a door joins them.
        let areas: Vec<&Grid> = [&plan.grid].into_iter().chain(&document.outside).collect();
        let grid = kept(plan, &areas, choices, scale);
        let parts = areas.iter().flat_map(|area| deepest_cells(area));
        let parts = parts.map(|cell| Pick { place: scale.place_of(cell), is_kept: grid.is_free(cell) }).collect();
        let start = plan.start.filter(|&start| grid.is_free(start));
        let mut plan = Plan { start, heading: plan.heading.filter(|_| start == plan.start), ..Plan::new(grid) };
        if !choices.leaves_apart && plan.grid.parts().len() > 1 {
            plan = joined(plan);
        }
        let pickable = Grid::from_fn(lattice, plan.grid.size(), |cell| areas.iter().any(|area| area.is_free(cell)));
        let overlay = file.picture().map(|picture| {
            Overlay::paint(picture, scale, areas[0], document.outside.as_ref(), &plan, palette, overlay)
        });
        Ok(Self {
            cells: plan.grid.free_count(),
            level: Level::new(name, plan),
            scale,
            legend: document.legend.clone(),
            // The dialog shows these by its own controls.
            notices: document.notices.iter().filter(|notice| !is_shown_otherwise(notice)).cloned().collect(),
            ambiguity: document.ambiguity.as_ref().map(crate::formats::FileError::phrase),
            pickable,
            parts,
            overlay: overlay.map(|(overlay, image)| (overlay, Some(image))),
        })
    }
}

fn is_shown_otherwise(notice: &Phrase) -> bool {
    matches!(notice.id(), "file-legend-guessed" | "file-cell-size" | "file-cell-size-ros" | "file-symbol-absent")
        || ReadOptions::offered_by(notice).is_some()
}

fn kept(plan: &Plan, areas: &[&Grid], choices: &ImportChoices, scale: Scale) -> Grid {
    let mut kept = match (choices.keep, plan.room()) {
        (Keep::Main, Ok(room)) => room.grid().clone(),
        (Keep::All, _) => plan.grid.clone(),
        _ => Grid::blocked(scale.lattice, plan.grid.size()),
    };
    for pick in &choices.picks {
        let at = scale.cell_at(pick.place);
        let near = shapes::block([at.offset(-REACH_OF_PICK, -REACH_OF_PICK), at.offset(REACH_OF_PICK, REACH_OF_PICK)]);
        let floor = near.filter_map(|cell| Some((cell, *areas.iter().find(|area| area.is_free(cell))?)));
        let gap = |cell| shapes::gap(scale.place_of(cell), pick.place);
        if let Some((seed, area)) = floor.min_by(|one, other| gap(one.0).total_cmp(&gap(other.0))) {
            area.clone().take_part(seed, |cell| kept.set(cell, pick.is_kept));
        }
    }
    kept
}

/// For each part, the cell farthest from a wall. Largest part first.
fn deepest_cells(area: &Grid) -> Vec<Cell> {
    let layers = Layers::of(area);
    let mut rest = area.clone();
    let deepest = |(seed, _): (Cell, usize)| {
        let mut deepest = seed;
        rest.take_part(seed, |cell| deepest = std::cmp::max_by_key(cell, deepest, |&cell| layers.get(cell)));
        deepest
    };
    area.parts().into_iter().map(deepest).collect()
}

fn joined(plan: Plan) -> Plan {
    let size = plan.grid.size();
    let mut drawing = Drawing::new(plan.clone());
    repair::join_pieces(&mut drawing);
    Plan { grid: Grid::from_fn(plan.grid.lattice(), size, |cell| drawing.is_free(cell)), ..plan }
}
