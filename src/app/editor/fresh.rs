//! The dialogs that begin a room: blank, or from a generator.

use super::document::{Document, blank_level};
use super::preview::{Preview, beside_preview, is_confirmed, lattice_name};
use crate::app::platform::Job;
use crate::app::prelude::*;
use crate::app::session::Origin;
use crate::app::ui::dialog::{self, Flow};
use crate::formats::Level;
use crate::grid::generate::{Kind, Recipe};

/// The largest that the dialog offers: a million cells, which the window still takes on every lattice.
const LARGEST_SIZE: usize = 1024;
const MARKS: [&str; 4] = [icon::SQUARE, icon::HEXAGON, icon::TRIANGLE, icon::CUBE];

pub fn ask_for_lattice(world: &mut World) {
    let present = world.resource::<Document>().bench.drawing.lattice();
    dialog::open(world, Action::NewLevel.label(), 400.0, move |ui, world| {
        let is_confirmed = is_confirmed(ui);
        for (lattice, mark) in Lattice::ALL.into_iter().zip(MARKS) {
            let card = ui.card(lattice == present, |ui| {
                ui.label(RichText::new(format!("{mark}  {}", lattice_name(ui, lattice))).font(theme::bold(14.5)));
                ui.note(ui.say(&phrase!(format!("editor-lattice-{}.about", lattice.name()))));
            });
            if card.clicked() || lattice == present && is_confirmed {
                super::edit(world, blank_level(lattice), Origin::Elsewhere);
                return Flow::Close;
            }
        }
        Flow::Stay
    });
}

/// The dialog opens with the choices that were last made in it.
#[derive(Resource, Clone, Copy)]
struct LastRecipe(Recipe);

fn preview_of(recipe: Recipe) -> Job<(Preview, usize)> {
    Job::at_once(move || {
        let plan = recipe.plan();
        let cells = plan.grid.free_count();
        (Preview::new(None, plan.grid, plan.start.zip(plan.heading)), cells)
    })
}

pub fn ask_for_recipe(world: &mut World) {
    let lattice = world.resource::<Document>().bench.drawing.lattice();
    let last = world.get_resource::<LastRecipe>().map(|last| last.0);
    let mut recipe = last.unwrap_or(Recipe::on(lattice, Kind::Flat, 28, 1));
    let mut asked = recipe;
    let mut job = Some(preview_of(recipe));
    let mut shown = None;
    dialog::open(world, Action::Generate.label(), 780.0, move |ui, world| {
        if let Some((news, is_done)) = job.as_mut().map(Job::poll) {
            shown = news.or(shown.take());
            job.take_if(|_| is_done);
            ui.ctx().request_repaint();
        }
        let mut is_taken = false;
        beside_preview(ui, |ui, height| {
            if let Some(height) = height {
                Preview::show(shown.as_mut().map(|(preview, _)| preview), ui, height);
                let cells = shown.as_ref().map_or(0, |&(_, cells)| cells);
                ui.note(ui.say(&phrase!("editor-cell-count", count = cells, cells = widgets::number(cells))));
            } else {
                choose(ui, &mut recipe);
                ui.add_space(8.0);
                ui.horizontal(|ui| {
                    is_taken = ui.primary(ui.text("editor-take")).clicked();
                    if ui.button(format!("{}  {}", icon::DICE_FIVE, ui.text("editor-another"))).clicked() {
                        recipe.seed += 1;
                    }
                });
            }
        });
        world.insert_resource(LastRecipe(recipe));
        if job.is_none() && asked != recipe {
            asked = recipe;
            job = Some(preview_of(recipe));
            ui.ctx().request_repaint();
        }
        if is_confirmed(ui) || is_taken {
            let name = format!("{} {}", ui.say(&kind_name(recipe.kind)), recipe.seed);
            super::edit(world, Level::new(name, recipe.plan()), Origin::Elsewhere);
            return Flow::Close;
        }
        Flow::Stay
    });
}

fn kind_name(kind: Kind) -> Phrase {
    phrase!(format!("generator-{}", kind.id()))
}

fn choose(ui: &mut Ui, recipe: &mut Recipe) {
    let before = *recipe;
    for pair in Kind::ALL.chunks(2) {
        ui.segments(&mut recipe.kind, &pair.iter().map(|&kind| (kind, ui.say(&kind_name(kind)))).collect::<Vec<_>>());
    }
    ui.allocate_ui(vec2(ui.available_width(), 32.0), |ui| {
        ui.set_min_height(32.0);
        ui.note(ui.say(&phrase!(format!("generator-{}.about", recipe.kind.id()))));
    });
    ui.segments(&mut recipe.lattice, &Lattice::ALL.map(|lattice| (lattice, lattice_name(ui, lattice))));
    if (recipe.kind, recipe.lattice) != (before.kind, before.lattice) {
        *recipe = Recipe::on(recipe.lattice, recipe.kind, recipe.size, recipe.seed);
    }
    ui.section(ui.text("editor-size"));
    ui.add(egui::Slider::new(&mut recipe.size, *Recipe::SIZES.start()..=LARGEST_SIZE).logarithmic(true));
    let widest = (*recipe.widths().end()).max(1);
    ui.horizontal(|ui| {
        ui.label(ui.text("editor-seed"));
        ui.add(egui::DragValue::new(&mut recipe.seed).range(0..=u64::from(u32::MAX)));
        if recipe.kind.has_width() {
            ui.add_space(8.0);
            ui.label(ui.text("editor-width"));
            ui.add(egui::DragValue::new(&mut recipe.width).range(1..=widest).speed(0.05));
        }
    });
}
