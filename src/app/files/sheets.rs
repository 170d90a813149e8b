//! The dialog that shows sheets for a class before they are saved for printing.

use bevy_egui::egui::{ColorImage, TextureHandle, TextureOptions};

use super::library::file_stem;
use super::preview::beside_preview;
use crate::app::platform::{self, Inbox, Job};
use crate::app::prelude::*;
use crate::app::sim::Stage;
use crate::challenge::exercises;
use crate::export::{ExportFormat, Printout, SheetKind};
use crate::formats::Level;
use crate::puzzle::Sliced;

/// The exercises whose first rooms are small enough for every kind of sheet. They are offered after the room on stage.
const SAMPLE_ROOMS: [&str; 4] = ["stairs", "comb", "either-way", "left-hand"];

#[derive(Component)]
struct Sheets {
    pages: Vec<Printout>,
    at: usize,
    /// With one, the pages are a lesson's handout, which is saved whole. Otherwise they are rooms to choose from.
    title: Option<String>,
    format: ExportFormat,
    /// The page that the preview is of, or is being made for.
    previewed: Option<Printout>,
    preview: Option<Result<TextureHandle, Phrase>>,
}

#[derive(Component)]
enum SheetWork {
    Preview(Result<ColorImage, Phrase>),
    File(Result<Vec<u8>, Phrase>),
}

pub(super) fn plugin(app: &mut App) {
    app.add_observer(offer_rooms);
}

fn open(pages: Vec<Printout>, title: Option<String>, commands: &mut Commands) {
    let heading = if title.is_some() { phrase!("lessons-handout") } else { Action::Sheets.label() };
    let sheets = Sheets { pages, at: 0, title, format: ExportFormat::Pdf, previewed: None, preview: None };
    commands.open_dialog((Dialog::new(heading, 640.0), sheets), show_dialog);
}

pub fn open_handout(title: String, pages: Vec<Printout>, commands: &mut Commands) {
    open(pages, Some(title), commands);
}

/// A room that is still being explored stays a secret. A puzzle is printed with nothing decided or built in it.
fn offer_rooms(_: On<events::OpenSheets>, stage: Stage, preferences: Preferences, mut commands: Commands) {
    let language = preferences.language();
    let puzzle = stage.level().filter(|level| level.level.puzzle.is_some()).map(|level| level.as_walked(language));
    let samples = SAMPLE_ROOMS.into_iter().filter_map(|id| exercises().find(id));
    let samples = samples.map(|it| Level { name: it.title(language).say(language), ..it.rooms[0].level().clone() });
    let levels = puzzle.or_else(|| stage.revealed_level(language).ok()).into_iter().chain(samples);
    open(levels.map(|level| Printout { kind: SheetKind::Worksheet, level }).collect(), None, &mut commands);
}

fn show_dialog(
    InMut(ui): InMut<Ui>,
    dialog: Single<(Entity, &mut Sheets, Option<&SheetWork>, Has<Job>)>,
    inbox: Res<Inbox>,
    mut commands: Commands,
) -> Flow {
    let ((entity, mut sheets, work, is_busy), language) = (dialog.into_inner(), ui.language());
    match work {
        Some(SheetWork::Preview(image)) => {
            let texture = |image| ui.ctx().load_texture("sheet", image, TextureOptions::LINEAR);
            sheets.preview = Some(image.clone().map(texture));
        }
        Some(SheetWork::File(Ok(bytes))) => {
            let name = sheets.title.as_ref().unwrap_or(&sheets.pages[sheets.at].level.name);
            platform::ask_to_save(&inbox, &format!("{}.{}", file_stem(name), sheets.format.extension()), bytes.clone());
            return Flow::Close;
        }
        Some(SheetWork::File(Err(problem))) => commands.warn(problem.clone()),
        None => {}
    }
    commands.entity(entity).remove::<SheetWork>();
    let mut is_saved = false;
    beside_preview(ui, |ui, height| match height {
        Some(height) => sheets.show_preview(ui, height),
        None => is_saved = sheets.show_choices(ui, is_busy),
    });
    let page = sheets.pages[sheets.at].clone();
    if sheets.previewed.as_ref() != Some(&page) {
        (sheets.previewed, sheets.preview) = (Some(page.clone()), None);
        let image = |(width, bytes): (usize, Vec<u8>)| {
            ColorImage::from_rgba_unmultiplied([width, bytes.len() / 4 / width], &bytes)
        };
        let work = async move { SheetWork::Preview(page.preview(language).await.map(image)) };
        commands.entity(entity).insert(Job::sliced(Sliced::new(work)));
    } else if is_saved {
        let (handout, format) = (sheets.title.as_ref().map(|_| sheets.pages.clone()), sheets.format);
        commands.entity(entity).insert(Job::sliced(Sliced::new(async move {
            SheetWork::File(match handout {
                Some(pages) => Printout::render_all(&pages, language).await,
                None => page.render(language, format).await,
            })
        })));
    }
    Flow::Stay
}

impl Sheets {
    fn show_preview(&self, ui: &mut Ui, height: f32) {
        let (rect, response) = ui.allocate_exact_size(vec2(ui.available_width(), height), Sense::hover());
        response.reads(&ui.text("sheets-preview"));
        match &self.preview {
            Some(Ok(texture)) => widgets::paint_fitted(ui, texture, rect),
            Some(Err(problem)) => _ = ui.place(rect, egui::Label::new(widgets::sentence(&ui.say(problem))).wrap()),
            None => _ = ui.place(rect, egui::Spinner::new()),
        }
    }

    /// Returns whether the sheet is to be saved.
    fn show_choices(&mut self, ui: &mut Ui, is_busy: bool) -> bool {
        let (mut kind, count) = (self.pages[self.at].kind, self.pages.len());
        ui.horizontal(|ui| {
            for (sign, tip, stride) in
                [(icon::CARET_LEFT, "sheets-previous", count - 1), (icon::CARET_RIGHT, "sheets-next", 1)]
            {
                self.at = (self.at + if ui.icon_button(sign, tip).clicked() { stride } else { 0 }) % count;
            }
            let name = format!("{} / {count}  {}", self.at + 1, self.pages[self.at].level.name);
            ui.add(egui::Label::new(RichText::new(name).font(theme::bold(13.5))).truncate());
        });
        let is_puzzle = self.pages[self.at].level.puzzle.is_some();
        for (offered, name, about) in [
            (SheetKind::Worksheet, "sheets-map", if is_puzzle { "sheets-map.puzzle" } else { "sheets-map.about" }),
            (SheetKind::ForTwo, "sheets-pair", "sheets-pair.about"),
            (SheetKind::Tiles, "sheets-tiles", "sheets-tiles.about"),
        ] {
            let is_offered = if self.title.is_some() {
                offered == self.pages[self.at].kind
            } else {
                !is_puzzle || offered == SheetKind::Worksheet
            };
            if is_offered && ui.named_card(offered == kind, &phrase!(name), &phrase!(about)).clicked() {
                kind = offered;
            }
        }
        if self.title.is_none() {
            let plain = self.pages.iter_mut().filter(|page| page.level.puzzle.is_none());
            plain.for_each(|page| page.kind = kind);
            let formats = [ExportFormat::Pdf, ExportFormat::Png, ExportFormat::Svg, ExportFormat::Tikz];
            ui.segments(&mut self.format, &formats.map(|format| (format, format.name().into())));
        }
        let is_ready = !is_busy && matches!(self.preview, Some(Ok(_)));
        ui.add_enabled_ui(is_ready, |ui| ui.primary(ui.text("exporting-save"))).inner.clicked()
    }
}
