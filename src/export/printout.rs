//! Sheets for a class, alone or several in one file.

use serde::{Deserialize, Serialize};

use super::graphic::Graphic;
use super::puzzle_sheet::{self, PrintedPuzzle};
use super::{ExportFormat, ExportRequest, encode, pdf, raster, tile_sheet, two_player, worksheet};
use crate::formats::Level;
use crate::grid::Lattice;
use crate::i18n::{Phrase, phrase};
use crate::puzzle::Solved;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum SheetKind {
    /// Find a tour with the map, or solve the room's puzzle.
    Worksheet,
    /// One pupil is the sensor, and the other the robot.
    ForTwo,
    /// Draw a program of tiles.
    Tiles,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Printout {
    pub kind: SheetKind,
    /// Its name is the sheet's title.
    pub level: Level,
}

impl Printout {
    /// A puzzle's sheet has to wait for the solver to find the goal.
    async fn graphic(&self, language: &str, format: ExportFormat) -> Result<Graphic, Phrase> {
        let Level { name: title, plan, puzzle, .. } = &self.level;
        let room = &plan.room()?;
        format.check_room(room)?;
        let picture = ExportRequest { room, title, strategy: "", timeline: None, step: 0, language };
        match (self.kind, *puzzle) {
            (SheetKind::Worksheet, Some(kind)) => {
                let solved = &Solved::search(plan.clone(), kind).await?;
                Ok(puzzle_sheet::graphic(&picture, PrintedPuzzle { kind, doubts: &plan.doubts, solved }, format))
            }
            (SheetKind::Worksheet, None) => Ok(worksheet::graphic(&picture, format)),
            (SheetKind::ForTwo, _) => two_player::graphic(&picture, format),
            (SheetKind::Tiles, _) if room.lattice() != Lattice::Square => Err(phrase!("export-tiles.squares")),
            (SheetKind::Tiles, _) => Ok(tile_sheet::graphic(&picture, format)),
        }
    }

    pub async fn render(&self, language: &str, format: ExportFormat) -> Result<Vec<u8>, Phrase> {
        encode(&self.graphic(language, format).await?, format)
    }

    /// Its width in pixels and their colours, four bytes each, at the size that it has on a screen.
    pub async fn preview(&self, language: &str) -> Result<(usize, Vec<u8>), Phrase> {
        let pixels = raster::pixels(&Graphic { zoom: 1.0, ..self.graphic(language, ExportFormat::Png).await? })?;
        Ok((pixels.width() as usize, pixels.take()))
    }

    /// One PDF with a page for each.
    pub async fn render_all(sheets: &[Self], language: &str) -> Result<Vec<u8>, Phrase> {
        let mut pages = Vec::new();
        for sheet in sheets {
            pages.push(sheet.graphic(language, ExportFormat::Pdf).await?);
        }
        Ok(pdf::encode(&pages))
    }
}
