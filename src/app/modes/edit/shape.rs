//! The drawing's size and the shape of its cells: a line that shows them, and a dialog that changes them.

use super::EditorDocument;
use crate::app::files::preview::{lattice_icon, lattice_name};
use crate::app::prelude::*;
use crate::app::ui::dialog::is_confirmed;
use crate::drawing::{Drawing, repair};

/// Allows a million cells a floor, which the app handles on every lattice. A room that is larger already may stay so.
const LONGEST_SIDE: i32 = 1024;
const MOST_CELLS: i64 = 1 << 22;
/// What the dialog proposes for a blank drawing.
const FIRST_SIZE: [i32; 3] = [12, 8, 1];

/// On the dialog: what has been entered so far.
#[derive(Component)]
struct ShapeForm {
    lattice: Lattice,
    size: [i32; 3],
}

/// Columns, rows and floors.
fn size_of(drawing: &Drawing) -> Option<[i32; 3]> {
    drawing.bounds().map(|[low, high]| [high.x - low.x, high.y - low.y, high.z - low.z].map(|gap| gap + 1))
}

pub fn show_button(ui: &mut Ui, drawing: &Drawing, commands: &mut Commands) {
    let lattice = drawing.lattice();
    let size = size_of(drawing);
    let sides = size.unwrap_or_default().map(|side| side.to_string());
    let sides = sides[..if lattice.has_floors() { 3 } else { 2 }].join(" × ");
    let label = format!("{}  {}, {sides}  {}", lattice_icon(lattice), lattice_name(ui, lattice), icon::PENCIL_SIMPLE);
    if ui.button(label).on_hover_text(ui.text("editor-shape")).clicked() {
        let form = ShapeForm { lattice, size: size.unwrap_or(FIRST_SIZE) };
        commands.open_dialog((Dialog::form(phrase!("editor-shape"), 440.0), form), show_dialog);
    }
}

fn show_dialog(
    InMut(ui): InMut<Ui>,
    mut form: Single<&mut ShapeForm>,
    mut document: ResMut<EditorDocument>,
    mut commands: Commands,
) -> Flow {
    let ShapeForm { lattice, size } = &mut **form;
    let toolbox = &mut document.toolbox;
    let present = size_of(&toolbox.drawing).unwrap_or_default();
    ui.segments(lattice, &Lattice::ALL.map(|lattice| (lattice, lattice_name(ui, lattice))));
    let loses_floors = present[2] > 1 && !lattice.has_floors();
    ui.note(ui.text(if loses_floors { "editor-shape.one-floor" } else { "editor-shape.lattice" }));
    ui.add_space(6.0);
    let labels = ["editor-shape.columns", "editor-shape.rows", "editor-shape.floors"];
    let axes = if lattice.has_floors() { 3 } else { 2 };
    ui.horizontal_wrapped(|ui| {
        for axis in 0..axes {
            ui.label(ui.text(labels[axis]));
            ui.add(egui::DragValue::new(&mut size[axis]).range(1..=present[axis].max(LONGEST_SIDE)).speed(0.1));
            ui.add_space(8.0);
        }
    });
    let size = [size[0], size[1], if lattice.has_floors() { size[2] } else { 1 }];
    let volume = |size: [i32; 3]| size.into_iter().map(i64::from).product::<i64>();
    let fits = volume(size) <= volume(present).max(MOST_CELLS);
    ui.note(ui.text(if fits { "editor-shape.size" } else { "editor-shape.too-large" }));
    ui.add_space(6.0);
    let apply = ui.add_enabled_ui(fits, |ui| ui.primary(ui.text("editor-shape.apply"))).inner;
    if !(apply.clicked() || fits && is_confirmed(ui)) {
        return Flow::Stay;
    }
    let floor = toolbox.floor();
    let is_resized = size[..axes] != present[..axes];
    toolbox.change(|drawing| {
        drawing.set_lattice(*lattice, floor);
        if is_resized {
            repair::resize(drawing, size);
        }
    });
    Action::Fit.perform(&mut commands);
    Flow::Close
}
