//! Choosing what to play. Rooms go by name only: a thumbnail would give them away.

use super::progress::Progress;
use crate::app::files::library::{Item, Library};
use crate::app::panels::results::stars_text;
use crate::app::prelude::*;
use crate::app::sim::{LoadedLevel, Origin, Stage};
use crate::levels::{self, BuiltIn, Shelf};

pub fn levels() -> impl Iterator<Item = &'static BuiltIn> {
    levels::all().iter().filter(|built_in| built_in.shelf == Shelf::Campaign)
}

/// A level's place in the campaign, from 0.
pub fn place(level: &LoadedLevel) -> Option<usize> {
    levels().position(|built_in| Origin::BuiltIn(built_in.id) == level.origin)
}

/// The first level without a score, or else the very first.
pub fn next_level(progress: &Progress) -> LoadedLevel {
    let next = levels().find(|built_in| progress.best(built_in.id).is_none()).or(levels().next());
    next.and_then(|next| LoadedLevel::built_in(next).ok()).unwrap_or_else(LoadedLevel::showpiece)
}

pub fn show(
    InMut(ui): InMut<Ui>,
    stage: Stage,
    progress: Res<Progress>,
    library: Res<Library>,
    mut picked_tab: Local<Option<bool>>,
    mut commands: Commands,
) {
    let Some(level) = stage.level() else { return };
    let mut shows_campaign = picked_tab.unwrap_or(level.is_of_campaign());
    if ui.segments(&mut shows_campaign, &[(true, ui.text("play-campaign")), (false, ui.text("play-others"))]) {
        *picked_tab = Some(shows_campaign);
    }
    let mut offer = |ui: &mut Ui, item: &Item, number| {
        if row(ui, item, number, &progress, item.origin() == level.origin).clicked() {
            item.open(&mut commands);
        }
    };
    egui::ScrollArea::vertical().id_salt(shows_campaign).auto_shrink(false).show(ui, |ui| {
        ui.spacing_mut().item_spacing.y = 4.0;
        if shows_campaign {
            let scores = levels().filter_map(|built_in| progress.best(built_in.id));
            let stars: usize = scores.map(|(score, _)| usize::from(score.stars)).sum();
            ui.section(ui.say(&phrase!("play-stars", stars = stars, most = 3 * levels().count())));
            for (index, built_in) in levels().enumerate() {
                offer(ui, &Item::BuiltIn(built_in), Some(index + 1));
            }
            return;
        }
        for (heading, items) in library.shelves() {
            ui.section(ui.say(&heading));
            items.iter().for_each(|item| offer(ui, item, None));
        }
    });
}

fn row(ui: &mut Ui, item: &Item, number: Option<usize>, progress: &Progress, is_chosen: bool) -> Response {
    let best = if let Item::BuiltIn(built_in) = item { progress.best(built_in.id) } else { None };
    ui.card(is_chosen, |ui| {
        ui.horizontal(|ui| {
            if let Some(number) = number {
                ui.add_sized(
                    [16.0, 16.0],
                    egui::Label::new(RichText::new(number.to_string()).font(theme::bold(12.0)).weak()),
                );
            }
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                if let Some((score, is_assisted)) = best {
                    ui.label(stars_text(ui, score.stars, is_assisted, 11.0));
                    if is_assisted {
                        ui.label(RichText::new(icon::LIGHTBULB).size(11.0).weak());
                    }
                }
                ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
                    ui.add(egui::Label::new(RichText::new(item.name(ui.language())).size(12.5)).truncate());
                });
            });
        });
    })
}
