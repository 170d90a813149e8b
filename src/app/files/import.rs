//! The dialog that turns a picture, a ROS map or a spreadsheet into a room.

use super::preview::{beside_preview, lattice_name};
use crate::app::platform::Job;
use crate::app::prelude::*;
use crate::app::render::{PREVIEW_LANE, Panes, Picking, Preview};
use crate::app::scene::{AfterAsking, EditLevel, OpenLevel};
use crate::app::sim::{LoadedLevel, Origin};
use crate::app::ui::dialog::is_confirmed;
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

/// On the dialog, beside its [`Preview`]: what some choices make of the file.
#[derive(Component)]
struct Outcome {
    /// With the cell size filled in.
    choices: Choices,
    level: Level,
    notices: Vec<Phrase>,
    /// A cell of each part, largest part first, and the place of the one that is kept.
    parts: Vec<Cell>,
    part: usize,
    cells: usize,
}

impl Outcome {
    fn of(scan: &Scan, mut choices: Choices) -> (Self, Preview) {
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
        (Self { choices, level, notices, parts, part, cells }, preview)
    }
}

/// On the dialog.
#[derive(Component)]
struct Import {
    scan: Arc<Scan>,
    choices: Choices,
    /// The choices of the last job.
    asked: Option<Choices>,
    /// Where the user has sent the room. It goes there once the preview has caught up with the choices.
    destination: Option<Mode>,
}

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, keep_up.in_set(FrameSet::React));
}

pub fn open_dialog(scan: Scan, commands: &mut Commands) {
    let import = Import { scan: Arc::new(scan), choices: Choices::default(), asked: None, destination: None };
    commands.open_dialog((Dialog::new(phrase!("import"), 860.0), import), show_dialog);
}

/// Works towards an outcome for the present choices.
fn keep_up(dialog: Single<(Entity, &mut Import, Option<Ref<Outcome>>), Without<Job>>, mut commands: Commands) {
    let (entity, mut import, outcome) = dialog.into_inner();
    if let Some(outcome) = outcome.filter(Ref::is_changed) {
        import.choices.options.cell_size = import.choices.options.cell_size.or(outcome.choices.options.cell_size);
        import.asked = Some(outcome.choices);
    }
    let choices = import.choices;
    if import.asked.replace(choices) != Some(choices) {
        let scan = import.scan.clone();
        commands.entity(entity).insert(Job::at_once(move || Outcome::of(&scan, choices)));
    }
}

fn show_dialog(
    InMut(ui): InMut<Ui>,
    dialog: Single<(&mut Import, Option<(&Outcome, &Preview)>)>,
    mut panes: Panes,
    picking: Picking,
    mut commands: Commands,
) -> Flow {
    let (mut import, shown) = dialog.into_inner();
    beside_preview(ui, |ui, height| match (height, shown) {
        (Some(height), Some((outcome, preview))) => {
            let picture = panes.show_preview(ui, height);
            let clicked = picture.interact_pointer_pos().filter(|_| picture.clicked());
            if let Some(cell) = clicked.and_then(|at| picking.cell_at(PREVIEW_LANE, at))
                && preview.left_out.as_ref().is_some_and(|grid| grid.is_free(cell))
            {
                import.choices.keep = Keep::At(cell);
            }
            outcome.show_summary(ui);
        }
        (Some(height), None) => {
            panes.show_preview(ui, height);
            ui.note(ui.text("import-reading"));
        }
        (None, Some((outcome, _))) => import.show_choices(ui, outcome),
        (None, None) => {}
    });
    if is_confirmed(ui) {
        import.destination = Some(Mode::Watch);
    }
    let Some((outcome, _)) = shown.filter(|(outcome, _)| outcome.choices == import.choices) else { return Flow::Stay };
    let Some(mode) = import.destination.take().filter(|_| outcome.cells > 0) else { return Flow::Stay };
    let level = outcome.level.clone();
    if mode == Mode::Edit {
        commands.after_asking(|commands| commands.trigger(EditLevel { level, origin: None }));
        return Flow::Close;
    }
    // A room that is too large for the window can be mended here, with larger cells.
    let Some(level) = commands.or_warn(LoadedLevel::new(level, Origin::Elsewhere)) else { return Flow::Stay };
    commands.after_asking(|commands| commands.trigger(OpenLevel(level)));
    Flow::Close
}

impl Outcome {
    fn show_summary(&self, ui: &mut Ui) {
        let [columns, rows, _] = self.level.plan.grid.size();
        let count = self.cells;
        let cells = phrase!("editor-cell-count", count = count, cells = widgets::number(count));
        let summary = phrase!("import-summary", name = &self.level.name, columns = columns, rows = rows, cells = cells);
        ui.add(egui::Label::new(ui.say(&summary)).truncate());
        if count == 0 {
            ui.colored_label(tint(ui.palette().warning), ui.text("import-no-floor"));
        }
        for notice in &self.notices {
            ui.note(widgets::sentence(&ui.say(notice)));
        }
    }
}

impl Import {
    fn show_choices(&mut self, ui: &mut Ui, outcome: &Outcome) {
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
    use crate::app::scene::ChosenLevel;
    use crate::testing::real_map;

    fn begin(scan: Scan) -> Harness {
        let mut harness = Harness::new();
        harness.command(|commands| open_dialog(scan, commands));
        await_preview(&mut harness);
        harness
    }

    /// The dialog may change its size when it comes.
    fn await_preview(harness: &mut Harness) {
        harness.until(|harness| harness.has::<Preview>() && !harness.has::<Job>());
        harness.frames(3);
    }

    fn cells_after_opening(harness: &mut Harness) -> usize {
        await_preview(harness);
        harness.click("Open");
        harness.until(|harness| !harness.has::<Dialog>());
        harness.frames(1);
        harness.resource::<ChosenLevel>().level.plan.grid.free_count()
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
