//! The dialogs that start a new room: blank, or from a generator.

use super::document::blank_level;
use super::{EditorDocument, MODE};
use crate::app::files::preview::{beside_preview, lattice_icon, lattice_name};
use crate::app::platform::Job;
use crate::app::prelude::*;
use crate::app::render::{Panes, Preview};
use crate::app::scene::{AfterAsking, EditLevel};
use crate::app::sim::Origin;
use crate::app::ui::dialog::is_confirmed;
use crate::formats::Level;
use crate::grid::generate::{Recipe, RoomKind};

/// The largest size that the dialog offers: a million cells, which the app still handles on every lattice.
const LARGEST_SIZE: usize = 1024;

/// The generator's dialog opens with the choices that were last made in it.
#[derive(Resource, Default)]
struct LastRecipe(Option<Recipe>);

/// On the generator's dialog: the recipe of the latest preview, which may still be in the making.
#[derive(Component, Default)]
struct PreviewedRecipe(Option<Recipe>);

/// On the generator's dialog: the preview's number of cells.
#[derive(Component)]
struct CellCount(usize);

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<LastRecipe>();
    app.add_observer(open_lattice_dialog.run_if(in_state(MODE)))
        .add_observer(open_recipe_dialog.run_if(in_state(MODE)));
}

fn edit_new_level(level: Level, commands: &mut Commands) {
    commands.after_asking(|commands| commands.trigger(EditLevel { level, origin: Some(Origin::Elsewhere) }));
}

fn open_lattice_dialog(_: On<events::NewLevel>, mut commands: Commands) {
    commands.open_dialog(Dialog::new(Action::NewLevel.label(), 400.0), ask_for_lattice);
}

fn ask_for_lattice(InMut(ui): InMut<Ui>, document: Res<EditorDocument>, mut commands: Commands) -> Flow {
    let present = document.toolbox.drawing.lattice();
    for lattice in Lattice::ALL {
        let card = ui.card(lattice == present, |ui| {
            let name = format!("{}  {}", lattice_icon(lattice), lattice_name(ui, lattice));
            ui.label(RichText::new(name).font(theme::bold(14.5)));
            ui.note(ui.say(&phrase!(format!("editor-lattice-{}.about", lattice.name()))));
        });
        if card.clicked() || lattice == present && is_confirmed(ui) {
            edit_new_level(blank_level(lattice), &mut commands);
            return Flow::Close;
        }
    }
    Flow::Stay
}

fn open_recipe_dialog(_: On<events::GenerateLevel>, mut commands: Commands) {
    commands.open_dialog((Dialog::new(Action::Generate.label(), 780.0), PreviewedRecipe::default()), ask_for_recipe);
}

fn ask_for_recipe(
    InMut(ui): InMut<Ui>,
    dialog: Single<(Entity, &mut PreviewedRecipe, Option<&CellCount>, Has<Job>)>,
    document: Res<EditorDocument>,
    mut last: ResMut<LastRecipe>,
    mut panes: Panes,
    mut commands: Commands,
) -> Flow {
    let (dialog, mut previewed, count, is_working) = dialog.into_inner();
    let recipe = last.0.get_or_insert(Recipe::on(document.toolbox.drawing.lattice(), RoomKind::Flat, 28, 1));
    let mut is_taken = false;
    beside_preview(ui, |ui, height| {
        if let Some(height) = height {
            panes.show_preview(ui, height);
            let cells = count.map_or(0, |count| count.0);
            ui.note(ui.say(&phrase!("editor-cell-count", count = cells, cells = widgets::number(cells))));
            return;
        }
        show_recipe_fields(ui, recipe);
        ui.add_space(8.0);
        ui.horizontal(|ui| {
            is_taken = ui.primary(ui.text("editor-take")).clicked();
            if ui.signed_button(icon::DICE_FIVE, "editor-another").clicked() {
                recipe.seed += 1;
            }
        });
    });
    if !is_working && previewed.0.replace(*recipe) != Some(*recipe) {
        commands.entity(dialog).insert(preview_of(*recipe));
    }
    if is_confirmed(ui) || is_taken {
        let name = format!("{} {}", ui.say(&kind_name(recipe.kind)), recipe.seed);
        edit_new_level(Level::new(name, recipe.plan()), &mut commands);
        return Flow::Close;
    }
    Flow::Stay
}

fn preview_of(recipe: Recipe) -> Job {
    Job::at_once(move || {
        let plan = recipe.plan();
        (CellCount(plan.grid.free_count()), Preview::new(None, plan.grid, plan.start.zip(plan.heading)))
    })
}

fn kind_name(kind: RoomKind) -> Phrase {
    phrase!(format!("generator-{}", kind.id()))
}

fn show_recipe_fields(ui: &mut Ui, recipe: &mut Recipe) {
    let before = *recipe;
    for pair in RoomKind::ALL.chunks(2) {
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
