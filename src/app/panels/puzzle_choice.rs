//! Choosing a kind and a grade, and having the generator make such a puzzle.

use super::pictogram::{self, Pictogram, PictureCard};
use crate::app::platform::Job;
use crate::app::prelude::*;
use crate::formats::Level;
use crate::levels;
use crate::puzzle::{GRADES, PuzzleFamily, PuzzleRecipe, Sliced};

/// The result of [`generating`].
#[derive(Component)]
pub struct MadePuzzle(pub Level);

pub fn generating(recipe: PuzzleRecipe, language: &str) -> Job {
    let name = recipe.name().say(language);
    Job::sliced(Sliced::new(async move { MadePuzzle(Level { name, ..levels::generated_puzzle(recipe).await }) }))
}

/// The row of grades over a card for each kind. Returns the kind that was clicked.
pub fn show(ui: &mut Ui, grade: &mut u8, chosen: Option<PuzzleFamily>, is_busy: bool) -> Option<PuzzleFamily> {
    ui.allocate_ui_with_layout(vec2(ui.available_width(), 32.0), Layout::left_to_right(Align::Center), |ui| {
        ui.label(ui.text("puzzle-grade"));
        ui.segments(grade, &GRADES.map(|grade| (grade, grade.to_string())).collect::<Vec<_>>());
    });
    ui.section(ui.text("puzzle-new"));
    let cards = PuzzleFamily::ALL.map(|family| PictureCard {
        picture: match family {
            PuzzleFamily::WithMap => Pictogram::WithMap,
            PuzzleFamily::InDoubt => Pictogram::InDoubt,
            PuzzleFamily::Trap => Pictogram::Build,
        },
        name: family.name(),
        about: phrase!(format!("puzzle-kind-{}.about", family.id())),
        is_selected: chosen == Some(family),
    });
    let shown = ui.scope(|ui| pictogram::show_cards(ui, &cards));
    if is_busy {
        let (painter, palette, rect) = (ui.painter(), ui.palette(), shown.response.rect);
        let text = format!("{}  {}", icon::HOURGLASS, ui.text("puzzle-new.busy"));
        painter.rect_filled(rect, theme::RADIUS, tint(palette.panel).gamma_multiply(0.82));
        painter.text(rect.center(), Align2::CENTER_CENTER, &text, theme::bold(20.0), tint(palette.accent));
        screen_reader::describe_rect(ui, rect, &text).announced();
    }
    shown.inner.map(|place| PuzzleFamily::ALL[place])
}
