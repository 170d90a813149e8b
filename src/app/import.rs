//! The dialog that turns a picture, a ROS map or a spreadsheet into a room.

use super::editor;
use super::editor::preview::{Preview, beside_preview, is_confirmed, lattice_name};
use super::platform::Job;
use super::prelude::*;
use super::session::{self, Loaded, Origin};
use super::ui::dialog::{self, Flow};
use crate::formats::{Level, ReadOptions, Scan};
use crate::grid::Plan;

/// The preview is at least this many cells across.
const FEWEST_CELLS_ACROSS: usize = 4;

/// Which part of a floor that is in pieces becomes the room.
#[derive(Clone, Copy, Default, PartialEq)]
enum Keep {
    /// The one with the file's start, or else the largest.
    #[default]
    Main,
    /// The one with this cell.
    At(Cell),
    All,
}

#[derive(Clone, Copy, Default, PartialEq)]
struct Choices {
    options: ReadOptions,
    keep: Keep,
}

/// What some choices make of the file.
struct Outcome {
    /// With the cell size filled in.
    choices: Choices,
    level: Level,
    notices: Vec<Phrase>,
    /// A cell of each part, largest part first, and the place of the one that is kept.
    parts: Vec<Cell>,
    part: usize,
    cells: usize,
    preview: Preview,
}

impl Outcome {
    fn of(scan: &Scan, mut choices: Choices) -> Self {
        choices.options.cell_size.get_or_insert_with(|| scan.default_cell_size());
        let document = scan.document(&choices.options);
        let notices = document.notices.clone();
        let mut level = document.into_level();
        let whole = level.plan.grid.clone();
        let parts: Vec<_> = whole.parts().into_iter().map(|(cell, _)| cell).collect();
        let chosen = if let Keep::At(cell) = choices.keep { whole.is_free(cell).then_some(cell) } else { None };
        if let Some(seed) = chosen.or(level.plan.start).or(parts.first().copied()).filter(|_| choices.keep != Keep::All)
        {
            let grid = whole.part_at(seed);
            let start = level.plan.start.filter(|&start| grid.is_free(start));
            level.plan = Plan { grid, start, heading: level.plan.heading.filter(|_| start == level.plan.start) };
        }
        let grid = &level.plan.grid;
        let start = level.plan.room().ok().map(|room| (room.start(), room.heading()));
        let part = parts.iter().position(|&cell| grid.is_free(cell)).unwrap_or(0);
        let cells = grid.free_count();
        let preview = Preview::new((parts.len() > 1).then_some(whole), grid.clone(), start);
        Self { choices, level, notices, parts, part, cells, preview }
    }
}

struct Import {
    scan: Arc<Scan>,
    choices: Choices,
    job: Option<Job<Outcome>>,
    outcome: Option<Outcome>,
    /// Where the user has sent the room. It goes there once the preview has caught up with the choices.
    destination: Option<Mode>,
}

pub fn open_dialog(world: &mut World, scan: Scan) {
    let mut import =
        Import { scan: Arc::new(scan), choices: Choices::default(), job: None, outcome: None, destination: None };
    dialog::open(world, phrase!("import"), 860.0, move |ui, world| import.show(ui, world));
}

impl Import {
    fn show(&mut self, ui: &mut Ui, world: &mut World) -> Flow {
        beside_preview(ui, |ui, height| match height {
            Some(height) => self.show_preview(ui, height),
            None => self.show_choices(ui),
        });
        if is_confirmed(ui) {
            self.destination = Some(Mode::Watch);
        }
        if !self.keep_up() {
            ui.ctx().request_repaint();
            return Flow::Stay;
        }
        let destination = self.destination.take();
        let Some((mode, outcome)) = destination.zip(self.outcome.as_ref().filter(|outcome| outcome.cells > 0)) else {
            return Flow::Stay;
        };
        if mode == Mode::Edit {
            editor::edit_unsaved(world, outcome.level.clone());
            return Flow::Close;
        }
        let loaded = Loaded::new(outcome.level.clone(), Origin::Elsewhere);
        // A room that is too large for the window can be mended here, with larger cells.
        let flow = if loaded.is_ok() { Flow::Close } else { Flow::Stay };
        session::open_level(world, loaded);
        flow
    }

    /// Works towards an outcome for the present choices, and returns whether it has been on show.
    fn keep_up(&mut self) -> bool {
        if let Some(job) = &mut self.job {
            if let (Some(outcome), _) = job.poll() {
                self.choices.options.cell_size = self.choices.options.cell_size.or(outcome.choices.options.cell_size);
                self.outcome = Some(outcome);
                self.job = None;
            }
        } else if self.outcome.as_ref().is_some_and(|outcome| outcome.choices == self.choices) {
            return true;
        } else {
            let scan = self.scan.clone();
            let choices = self.choices;
            self.job = Some(Job::at_once(move || Outcome::of(&scan, choices)));
        }
        false
    }

    fn show_preview(&mut self, ui: &mut Ui, height: f32) {
        if let Some(cell) = Preview::show(self.outcome.as_mut().map(|outcome| &mut outcome.preview), ui, height)
            && self.outcome.as_ref().is_some_and(|outcome| outcome.preview.is_left_out(cell))
        {
            self.choices.keep = Keep::At(cell);
        }
        let Some(outcome) = &self.outcome else {
            ui.note(ui.text("import-reading"));
            return;
        };
        let [columns, rows, _] = outcome.level.plan.grid.size();
        let count = outcome.cells;
        let cells = phrase!("editor-cell-count", count = count, cells = widgets::number(count));
        let summary =
            phrase!("import-summary", name = &outcome.level.name, columns = columns, rows = rows, cells = cells);
        ui.add(egui::Label::new(ui.say(&summary)).truncate());
        if count == 0 {
            ui.colored_label(tint(ui.palette().warning), ui.text("import-no-floor"));
        }
        for notice in &outcome.notices {
            ui.note(widgets::sentence(&ui.say(notice)));
        }
    }

    fn show_choices(&mut self, ui: &mut Ui) {
        let Some(outcome) = &self.outcome else { return };
        let before = self.choices.options;
        let options = &mut self.choices.options;
        let mut lattice = options.lattice.unwrap_or(outcome.level.plan.grid.lattice());
        let flat =
            [Lattice::Square, Lattice::Hex, Lattice::Triangle].map(|lattice| (lattice, lattice_name(ui, lattice)));
        if ui.segments(&mut lattice, &flat) {
            options.lattice = Some(lattice);
        }
        if !self.scan.is_spreadsheet() {
            choose_cell_size(ui, &self.scan, options);
            ui.section(ui.text("import-threshold"));
            let mut threshold = options.threshold.unwrap_or(self.scan.default_threshold());
            let slider = egui::Slider::new(&mut threshold, 0.0..=1.0).clamping(egui::SliderClamping::Edits);
            if ui.add(in_language(slider, ui, 3)).changed() {
                options.threshold = Some(threshold);
            }
            ui.note(ui.text("import-threshold.about"));
        }
        ui.checkbox(
            &mut options.invert,
            ui.text(if self.scan.is_spreadsheet() { "import-invert-sheet" } else { "import-invert" }),
        );
        // The cell that marked a part means nothing in another grid.
        if *options != before && self.choices.keep != Keep::All {
            self.choices.keep = Keep::Main;
        }
        if outcome.parts.len() > 1 {
            choose_part(ui, outcome, &mut self.choices.keep);
        }
        ui.add_space(10.0);
        ui.horizontal_wrapped(|ui| {
            ui.add_enabled_ui(outcome.cells > 0, |ui| {
                if ui.primary(ui.text("import-open")).clicked() {
                    self.destination = Some(Mode::Watch);
                }
                if ui.button(ui.say(&Action::Edit.label())).clicked() {
                    self.destination = Some(Mode::Edit);
                }
            });
            if ui.button(ui.text("import-reset")).clicked() {
                self.choices = Choices::default();
            }
        });
    }
}

/// Writes the language's decimal mark, and reads either one.
fn in_language<'a>(slider: egui::Slider<'a>, ui: &Ui, decimals: usize) -> egui::Slider<'a> {
    let mark = ui.text("decimal-mark");
    let slider = slider.custom_formatter(move |value, _| format!("{value:.decimals$}").replace('.', &mark));
    slider.custom_parser(|text| text.trim().replace(',', ".").parse().ok().filter(|value: &f64| value.is_finite()))
}

/// In metres where the file says how large a pixel is.
fn choose_cell_size(ui: &mut Ui, scan: &Scan, options: &mut ReadOptions) {
    let [width, height] = scan.pixels();
    let pixels = options.cell_size.unwrap_or(1);
    let metres = scan.metres_per_pixel();
    let unit = metres.unwrap_or(1.0);
    let largest = (width.max(height) / FEWEST_CELLS_ACROSS).max(2) as f64;
    let mut size = f64::from(pixels) * unit;
    ui.section(ui.text(if metres.is_some() { "import-cell-metres" } else { "import-cell-pixels" }));
    let slider = egui::Slider::new(&mut size, unit..=largest * unit).logarithmic(true).step_by(unit);
    let decimals =
        metres.map_or(0, |metres| if (metres * 100.0 - (metres * 100.0).round()).abs() < 1e-6 { 2 } else { 3 });
    if ui.add(in_language(slider.clamping(egui::SliderClamping::Edits), ui, decimals)).changed() {
        options.cell_size = Some(((size / unit).round() as u32).max(1));
    }
    ui.note(ui.text("import-cell-size"));
}

fn choose_part(ui: &mut Ui, outcome: &Outcome, keep: &mut Keep) {
    let count = outcome.parts.len();
    let mut keeps_all = *keep == Keep::All;
    ui.section(ui.text("import-part"));
    ui.horizontal(|ui| {
        ui.add_enabled_ui(!keeps_all, |ui| {
            let goes_back = ui.button(icon::CARET_LEFT).clicked();
            ui.label(ui.say(&phrase!("import-part.number", number = outcome.part + 1, count = count)));
            if ui.button(icon::CARET_RIGHT).clicked() || goes_back {
                *keep = Keep::At(outcome.parts[(outcome.part + if goes_back { count - 1 } else { 1 }) % count]);
            }
        });
        if ui.checkbox(&mut keeps_all, ui.text("import-part.all")).changed() {
            *keep = if keeps_all { Keep::All } else { Keep::Main };
        }
    });
    ui.note(ui.text("import-part.about"));
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::app::harness::Harness;
    use crate::app::session::Session;
    use crate::testing::real_map;

    fn begin(scan: Scan) -> Harness {
        let mut harness = Harness::new();
        open_dialog(harness.world(), scan);
        while harness.find("Reset").is_none() {
            harness.frames(1);
        }
        harness.frames(3);
        harness
    }

    fn cells_after_opening(harness: &mut Harness) -> usize {
        harness.click("Open");
        harness.until(|world| !dialog::is_open(world));
        harness.world().resource::<Session>().loaded.level.plan.grid.free_count()
    }

    #[test]
    fn the_choices_decide_what_is_opened() {
        let sheet = "0,0,0,1,0\n0,0,0,1,0\n1,1,1,1,1\n";
        for (click, cells) in [(None, 6), (Some(icon::CARET_RIGHT), 2), (Some("All"), 8), (Some("Invert"), 7)] {
            let scan = Scan::read("yard.csv", sheet.as_bytes(), &|_| Ok(Vec::new())).unwrap().unwrap();
            let mut harness = begin(scan);
            click.into_iter().for_each(|label| harness.click(label));
            assert_eq!(cells_after_opening(&mut harness), cells, "{click:?}");
        }
    }

    #[test]
    #[ignore = "needs the real maps"]
    fn real_floor_plans_are_watchable_without_tuning() {
        for (name, unit) in [("image/office_a.png", "PIXELS"), ("ros/depot.yaml", "METRES")] {
            let path = real_map(name);
            let sibling = |name: &str| crate::formats::read_sibling(&path, name);
            let mut harness = begin(Scan::read(name, &std::fs::read(&path).unwrap(), &sibling).unwrap().unwrap());
            assert!(harness.find(unit).is_some());
            assert!((1_000..20_000).contains(&cells_after_opening(&mut harness)), "{name}");
        }
    }
}
