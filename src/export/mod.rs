//! Pictures of tours, made without a display. A page is laid out once as a [`Graphic`], which
//! each format draws.

mod animation;
mod drawing;
mod floors;
pub mod fonts;
mod graphic;
mod icons;
mod legend;
mod outline;
mod page;
mod pdf;
mod plan;
mod printout;
mod puzzle_sheet;
mod raster;
mod svg;
#[cfg(test)]
mod tests;
mod tikz;
mod tile_sheet;
mod two_player;
mod worksheet;

use crate::explore::Timeline;
use crate::formats::Level;
use crate::grid::Room;
use crate::i18n::{Phrase, excerpt, phrase};
use crate::puzzle::PuzzleKind;
use graphic::Graphic;
pub use outline::borders;
use page::TourPage;
pub use plan::{LessonPlan, PlanRow};
pub use printout::{Printout, SheetKind};

/// A file format for pictures.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ExportFormat {
    /// A vector drawing.
    Svg,
    /// Pixels.
    Png,
    /// An animation of the tour.
    Gif,
    /// A drawing for LaTeX.
    Tikz,
    /// A page to print.
    Pdf,
}

/// More steps than this take TeX too long.
const MOST_TIKZ_STEPS: usize = 12_000;

impl ExportFormat {
    pub(crate) const ALL: [Self; 5] = [Self::Svg, Self::Png, Self::Gif, Self::Tikz, Self::Pdf];

    /// Without the dot.
    pub(crate) const fn extension(self) -> &'static str {
        ["svg", "png", "gif", "tex", "pdf"][self as usize]
    }

    /// The format's name, which is the same in every language.
    pub(crate) const fn name(self) -> &'static str {
        ["SVG", "PNG", "GIF", "TikZ", "PDF"][self as usize]
    }

    /// The kind for an extension, given without its dot and in either letter case.
    pub(crate) fn for_extension(extension: &str) -> Result<Self, Phrase> {
        Self::ALL.into_iter().find(|kind| kind.extension().eq_ignore_ascii_case(extension)).ok_or_else(|| {
            let known = Self::ALL.map(|kind| format!(".{}", kind.extension())).join(", ");
            phrase!("export-unknown-extension", extension = excerpt(extension), known = known)
        })
    }

    const fn most_cells(self) -> usize {
        match self {
            Self::Svg | Self::Png | Self::Pdf => 1 << 20,
            Self::Gif => 1 << 18,
            Self::Tikz => 5_000,
        }
    }

    /// Refuses a room that is too large for this format, so that nobody need walk it first.
    pub(crate) fn check_room(self, room: &Room) -> Result<(), Phrase> {
        if room.cells() <= self.most_cells() {
            return Ok(());
        }
        Err(phrase!("export-too-many-cells", cells = room.cells(), format = self.name(), most = self.most_cells()))
    }
}

#[derive(Clone, Copy)]
pub struct ExportRequest<'a> {
    pub room: &'a Room,
    pub title: &'a str,
    /// The strategy's name, as it is printed.
    pub strategy: &'a str,
    /// A walk in `room`, or `None` for a worksheet.
    pub timeline: Option<&'a Timeline>,
    /// The step to show, or the one at which an animation stops. Any step past the end means the end.
    pub step: usize,
    pub language: &'a str,
}

/// The bytes of the file.
pub fn render(picture: &ExportRequest<'_>, kind: ExportFormat) -> Result<Vec<u8>, Phrase> {
    kind.check_room(picture.room)?;
    let graphic = match picture.timeline {
        None => worksheet::graphic(picture, kind),
        Some(timeline) => {
            let step = picture.step.min(timeline.steps());
            if kind == ExportFormat::Tikz && step > MOST_TIKZ_STEPS {
                let format = kind.name();
                return Err(phrase!("export-too-many-steps", steps = step, format = format, most = MOST_TIKZ_STEPS));
            }
            let page = TourPage::new(picture, timeline, kind);
            if kind == ExportFormat::Gif {
                let times = animation::frame_times(step, picture.room.cells());
                return animation::encode(&page.background, times.into_iter().map(|time| page.foreground(time)));
            }
            page.still(step)
        }
    };
    encode(&graphic, kind)
}

/// A sheet for two pupils, of whom only one sees the picture's room.
pub fn render_for_two(picture: &ExportRequest<'_>, kind: ExportFormat) -> Result<Vec<u8>, Phrase> {
    encode(&two_player::graphic(picture, kind)?, kind)
}

/// A sheet on which a level is solved as this kind of puzzle. The solver has to find the goal first.
pub async fn render_puzzle(
    level: Level,
    puzzle: PuzzleKind,
    language: &str,
    kind: ExportFormat,
) -> Result<Vec<u8>, Phrase> {
    Printout { kind: SheetKind::Worksheet, level: Level { puzzle: Some(puzzle), ..level } }.render(language, kind).await
}

pub fn render_plan(plan: &LessonPlan, kind: ExportFormat) -> Result<Vec<u8>, Phrase> {
    encode(&plan::graphic(plan)?, kind)
}

fn encode(graphic: &Graphic, kind: ExportFormat) -> Result<Vec<u8>, Phrase> {
    match kind {
        ExportFormat::Svg => Ok(svg::Svg(graphic).to_string().into_bytes()),
        ExportFormat::Png => raster::png(graphic),
        ExportFormat::Gif => animation::encode(graphic, [Vec::new()].into_iter()),
        ExportFormat::Tikz => Ok(tikz::Tikz(graphic).to_string().into_bytes()),
        ExportFormat::Pdf => Ok(pdf::encode(std::slice::from_ref(graphic))),
    }
}

fn cannot_encode(cause: impl std::fmt::Display) -> Phrase {
    phrase!("export-cannot-encode", cause = cause.to_string())
}
