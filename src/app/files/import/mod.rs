//! The dialog that turns a picture, a ROS map, a spreadsheet or an unusual text into a room.

mod choices;
mod outcome;
mod overlay;
#[cfg(test)]
mod tests;
mod two_readings;

use bevy_egui::egui::{CursorIcon, TextureHandle, TextureOptions};
use outcome::{ImportChoices, ImportResult, ImportedRoom, Pick};
use two_readings::TwoReadings;

use super::preview::beside_preview;
use crate::app::platform::Job;
use crate::app::prelude::*;
use crate::app::render::{Panes, Picking};
use crate::app::scene::{AfterAsking, EditLevel, OpenLevel};
use crate::app::sim::{LoadedLevel, Origin};
use crate::app::ui::dialog::is_confirmed;
use crate::formats::ImportFile;
use crate::grid::Point;

/// A room has come out of the dialog, and is stored nowhere yet.
#[derive(Event)]
pub struct Imported(pub LoadedLevel);

#[derive(Component)]
struct Import {
    file: Arc<ImportFile>,
    choices: ImportChoices,
    /// The choices of the last job.
    asked: Option<ImportChoices>,
    /// The picture with its cells, and its last place on the screen.
    picture: Option<(TextureHandle, Rect)>,
    two_readings: Option<TwoReadings>,
    /// Where the user has sent the room. It goes there once the preview has caught up with the choices.
    destination: Option<Mode>,
}

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, refresh.in_set(FrameSet::React));
}

pub fn open_dialog(file: ImportFile, commands: &mut Commands) {
    let (file, choices) = (Arc::new(file), ImportChoices::default());
    let import = Import { file, choices, asked: None, picture: None, two_readings: None, destination: None };
    commands.open_dialog((Dialog::new(phrase!("import"), 860.0), import), show_dialog);
}

/// Starts a job to read the file again whenever the choices have changed.
fn refresh(dialog: Single<(Entity, &mut Import), Without<Job>>, preferences: Preferences, mut commands: Commands) {
    let (entity, mut import) = dialog.into_inner();
    if import.asked.as_ref() != Some(&import.choices) {
        let choices = import.choices.clone();
        let is_first = import.asked.replace(choices.clone()).is_none();
        let file = import.file.clone();
        let palette = preferences.palette();
        commands.entity(entity).insert(Job::at_once(move || ImportResult::of(&file, &choices, palette, is_first)));
    }
}

fn show_dialog(
    InMut(ui): InMut<Ui>,
    dialog: Single<(&mut Import, Option<&mut ImportResult>)>,
    mut panes: Panes,
    picking: Picking,
    mut commands: Commands,
) -> Flow {
    let (mut import, mut outcome) = dialog.into_inner();
    let import = &mut *import;
    let overlay = outcome.as_mut().and_then(|outcome| outcome.reading.as_mut().ok()?.overlay.as_mut());
    if let Some(image) = overlay.and_then(|(_, image)| image.take()) {
        import.picture = Some((ui.ctx().load_texture("import", image, TextureOptions::LINEAR), Rect::NOTHING));
    }
    if let Some(readings) = outcome.as_mut().and_then(|outcome| outcome.two_readings.take()) {
        import.two_readings = Some(readings);
    }
    let is_behind = outcome.as_ref().is_some_and(|outcome| outcome.choices != import.choices);
    beside_preview(ui, |ui, height| match (height, outcome.as_ref().map(|outcome| &outcome.reading)) {
        (Some(height), Some(Ok(reading))) => {
            import.show_room(ui, height, reading, &mut panes, &picking);
            show_summary(ui, reading);
        }
        (Some(height), failure) => {
            show_backdrop(ui, height);
            let cause = failure.and_then(|failure| failure.as_ref().err());
            ui.note(cause.map_or(ui.text("import-reading"), |cause| widgets::sentence(&ui.say(cause))));
        }
        (None, Some(reading)) => {
            if let Some(readings) = &mut import.two_readings {
                readings.show(ui, &mut import.choices);
            }
            if let Ok(reading) = reading {
                choices::show(ui, &import.file, reading, &mut import.choices);
            }
            import.show_buttons(ui, reading.as_ref().is_ok_and(ImportedRoom::is_room), is_behind);
        }
        (None, None) => {}
    });
    if is_confirmed(ui) {
        import.destination = Some(Mode::Watch);
    }
    let Some(outcome) = outcome.filter(|outcome| outcome.choices == import.choices) else { return Flow::Stay };
    let reading = outcome.reading.as_ref().ok().filter(|reading| reading.is_room());
    let Some((mode, reading)) = import.destination.take().zip(reading) else { return Flow::Stay };
    let level = reading.level.clone();
    if mode == Mode::Edit {
        commands.after_asking(|commands| commands.trigger(EditLevel { level, origin: None }));
        return Flow::Close;
    }
    // If the room is too large, the dialog stays open so that the user can choose larger cells.
    let Some(level) = commands.or_warn(LoadedLevel::new(level, Origin::Drawn)) else { return Flow::Stay };
    commands.after_asking(|commands| {
        commands.trigger(Imported(level.clone()));
        commands.trigger(OpenLevel(level));
    });
    Flow::Close
}

impl ImportedRoom {
    fn is_room(&self) -> bool {
        self.cells > 0 && self.ambiguity.is_none()
    }
}

fn show_backdrop(ui: &mut Ui, height: f32) -> Rect {
    let (_, rect) = ui.allocate_space(vec2(ui.available_width(), height));
    ui.painter().rect_filled(rect, theme::RADIUS, tint(ui.palette().backdrop));
    rect
}

fn show_summary(ui: &mut Ui, reading: &ImportedRoom) {
    let [columns, rows, _] = reading.level.plan.grid.size();
    let count = reading.cells;
    let cells = phrase!("editor-cell-count", count = count, cells = widgets::number(count));
    let summary = phrase!("import-summary", name = &reading.level.name, columns = columns, rows = rows, cells = cells);
    ui.add(egui::Label::new(ui.say(&summary)).truncate());
    let problem = match &reading.ambiguity {
        Some(ambiguity) => Some(format!("{} {}", widgets::sentence(&ui.say(ambiguity)), ui.text("import-doubt"))),
        None if count > 0 => None,
        None => Some(ui.text(if reading.parts.is_empty() { "import-no-floor" } else { "import-no-part" })),
    };
    problem.into_iter().for_each(|problem| _ = ui.colored_label(tint(ui.palette().warning), problem));
    for notice in &reading.notices {
        ui.note(widgets::sentence(&ui.say(notice)));
    }
}

impl Import {
    /// Clicking a part of the floor keeps or drops it.
    fn show_room(&mut self, ui: &mut Ui, height: f32, reading: &ImportedRoom, panes: &mut Panes, picking: &Picking) {
        let pointer = |response: &Response| response.hover_pos().or(response.interact_pointer_pos());
        let picture = self.picture.as_mut().zip(reading.overlay.as_ref());
        let (response, place): (_, Option<Point>) = if let Some(((texture, rect), (overlay, _))) = picture {
            let space = show_backdrop(ui, height).shrink(6.0);
            *rect =
                Rect::from_center_size(space.center(), overlay.0.size() * (space.size() / overlay.0.size()).min_elem());
            egui::Image::new(&*texture).paint_at(ui, *rect);
            let response = ui.interact(*rect, ui.id().with("picture"), Sense::CLICK);
            let to_picture = egui::emath::RectTransform::from_to(*rect, overlay.0);
            let place = pointer(&response).map(|at| (to_picture * at).into());
            (response, place)
        } else {
            let response = panes.show_preview(ui, height);
            let cell = pointer(&response).and_then(|at| picking.cell_at(panes.preview()?, at));
            (response, cell.map(|cell| reading.scale.place_of(cell)))
        };
        let is_pickable =
            |&place: &Point| reading.parts.len() > 1 && reading.pickable.is_free(reading.scale.cell_at(place));
        let Some(place) = place.filter(is_pickable) else { return };
        if response.on_hover_cursor(CursorIcon::PointingHand).clicked() {
            let is_kept = reading.level.plan.grid.is_free(reading.scale.cell_at(place));
            self.choices.picks.push(Pick { place, is_kept: !is_kept });
        }
    }

    fn show_buttons(&mut self, ui: &mut Ui, is_room: bool, is_behind: bool) {
        ui.add_space(10.0);
        ui.horizontal_wrapped(|ui| {
            ui.add_enabled_ui(is_room, |ui| {
                if ui.primary(ui.text("import-open")).clicked() {
                    self.destination = Some(Mode::Watch);
                }
                if ui.button(ui.say(&Action::Edit.label())).clicked() {
                    self.destination = Some(Mode::Edit);
                }
            });
            if ui.button(ui.text("import-reset")).clicked() {
                self.choices = ImportChoices::default();
            }
            if is_behind {
                ui.spinner();
            }
        });
    }
}
