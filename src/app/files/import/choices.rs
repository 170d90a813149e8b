//! The dialog's controls: how the file is read, and which parts of it are kept.

use super::outcome::{ImportChoices, ImportedRoom, Keep, Pick};
use crate::app::files::preview::lattice_name;
use crate::app::prelude::*;
use crate::formats::{Colour, ImportFile, Meaning, ReadOptions};

/// The preview is at least this many cells across.
const FEWEST_CELLS_ACROSS: u32 = 4;
/// Only the most frequent get a button. A grid of measured values may have thousands.
const MOST_SYMBOLS: usize = 12;

/// `reading` is the latest result, which may lag behind `choices`.
pub fn show(ui: &mut Ui, file: &ImportFile, reading: &ImportedRoom, choices: &mut ImportChoices) {
    let options = &mut choices.options;
    let mut lattice = options.lattice.unwrap_or(reading.scale.lattice);
    let flat = [Lattice::Square, Lattice::Hex, Lattice::Triangle].map(|lattice| (lattice, lattice_name(ui, lattice)));
    if ui.segments(&mut lattice, &flat) {
        options.lattice = Some(lattice);
    }
    if let Some((picture, usual)) = file.picture().zip(file.default_threshold()) {
        let largest = picture.width().max(picture.height()) / FEWEST_CELLS_ACROSS;
        choose_cell_size(ui, file.metres_per_pixel(), largest, reading.scale.cell_size, options);
        ui.section(ui.text("import-threshold"));
        let mut threshold = options.threshold.unwrap_or(usual);
        let slider = egui::Slider::new(&mut threshold, 0.0..=1.0).clamping(egui::SliderClamping::Edits);
        if ui.add(in_language(slider, ui, 3)).on_hover_text(ui.text("import-threshold.about")).changed() {
            options.threshold = Some(threshold);
        }
    }
    correct_legend(ui, reading, file.picture().is_some(), options);
    ui.checkbox(&mut options.invert, ui.text("import-invert"));
    if reading.parts.len() > 1 {
        choose_parts(ui, reading, choices);
    }
}

/// Writes the language's decimal mark, and reads either one.
fn in_language<'a>(slider: egui::Slider<'a>, ui: &Ui, decimals: usize) -> egui::Slider<'a> {
    let mark = ui.text("decimal-mark");
    let slider = slider.custom_formatter(move |value, _| format!("{value:.decimals$}").replace('.', &mark));
    slider.custom_parser(|text| text.trim().replace(',', ".").parse().ok().filter(|value: &f64| value.is_finite()))
}

/// In metres where the file says how large a pixel is.
fn choose_cell_size(ui: &mut Ui, metres: Option<f64>, largest: u32, present: u32, options: &mut ReadOptions) {
    let unit = metres.unwrap_or(1.0);
    let mut size = f64::from(options.cell_size.unwrap_or(present)) * unit;
    ui.section(ui.text(if metres.is_some() { "import-cell-metres" } else { "import-cell-pixels" }));
    let slider = egui::Slider::new(&mut size, unit..=f64::from(largest.max(2)) * unit).logarithmic(true).step_by(unit);
    let decimals =
        metres.map_or(0, |metres| if (metres * 100.0 - (metres * 100.0).round()).abs() < 1e-6 { 2 } else { 3 });
    if ui.add(in_language(slider.clamping(egui::SliderClamping::Edits), ui, decimals)).changed() {
        options.cell_size = Some(((size / unit).round() as u32).max(1));
    }
    ui.note(ui.text("import-cell-size"));
}

/// A button for each symbol, which turns wall into floor and back.
fn correct_legend(ui: &mut Ui, reading: &ImportedRoom, has_colours: bool, options: &mut ReadOptions) {
    ui.section(ui.text("import-legend"));
    ui.horizontal_wrapped(|ui| {
        for (symbol, meaning) in reading.legend.0.iter().take(MOST_SYMBOLS) {
            let name = match symbol.as_str() {
                _ if has_colours => ui.say(&phrase!(format!("colour-{symbol}"))),
                "space" => ui.text("import-legend.space"),
                "empty" => ui.text("import-legend.empty"),
                _ => crate::i18n::excerpt(symbol),
            };
            let mut label = RichText::new(format!("{name}  =  {}", ui.say(&meaning.name()))).size(12.5);
            if *meaning == Meaning::Unknown {
                label = label.color(tint(ui.palette().warning));
            }
            let is_floor = matches!(meaning, Meaning::Floor | Meaning::Start);
            let button = match Colour::named(symbol).filter(|_| has_colours).and_then(Colour::sample) {
                Some([red, green, blue]) => {
                    let swatch = RichText::new("   ").size(11.0).background_color(Color32::from_rgb(red, green, blue));
                    egui::Button::new((swatch, label))
                }
                None => egui::Button::new(label),
            };
            if ui.add(button.selected(is_floor).wrap_mode(egui::TextWrapMode::Extend)).clicked() {
                options.wall.retain(|given| given != symbol);
                options.floor.retain(|given| given != symbol);
                if is_floor { &mut options.wall } else { &mut options.floor }.push(symbol.clone());
            }
        }
    });
    ui.note(ui.text("import-legend.about"));
}

fn choose_parts(ui: &mut Ui, reading: &ImportedRoom, choices: &mut ImportChoices) {
    let count = reading.parts.len();
    let kept = reading.parts.iter().filter(|part| part.is_kept).count();
    let first = reading.parts.iter().position(|part| part.is_kept).unwrap_or(0);
    ui.section(ui.text("import-part"));
    ui.horizontal(|ui| {
        let goes_back = ui.icon_button(icon::CARET_LEFT, "previous").clicked();
        ui.label(ui.say(&match kept {
            1 => phrase!("import-part.number", number = first + 1, count = count),
            _ => phrase!("import-part.several", kept = kept, count = count),
        }));
        if ui.icon_button(icon::CARET_RIGHT, "next").clicked() || goes_back {
            let next = reading.parts[(first + if goes_back { count - 1 } else { 1 }) % count];
            choices.keep = Keep::None;
            choices.picks = vec![Pick { is_kept: true, ..next }];
        }
        let mut keeps_all = choices.keep == Keep::All && choices.picks.is_empty();
        if ui.checkbox(&mut keeps_all, ui.text("import-part.all")).changed() {
            choices.keep = if keeps_all { Keep::All } else { Keep::Main };
            choices.picks.clear();
        }
    });
    let mut joins = !choices.leaves_apart;
    ui.add_enabled(kept > 1, egui::Checkbox::new(&mut joins, ui.text("import-part.join")));
    choices.leaves_apart = !joins;
    ui.note(ui.text("import-part.about"));
}
