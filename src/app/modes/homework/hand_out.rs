//! The page with a homework's link, its QR code and its file.

use qrcodegen::{QrCode, QrCodeEcc};

use super::brief::BriefForm;
use super::list::title_of;
use super::records::{Assignment, OwnOnShow};
use super::sheet::Receive;
use super::{OnPage, Page, TurnTo, column, show_steps, show_warning};
use crate::app::files::library::file_stem;
use crate::app::panels::site::Site;
use crate::app::platform::{self, Inbox};
use crate::app::prelude::*;
use crate::app::ui::settings::Chrome;
use crate::formats;
use crate::homework::{Edition, Homework};

/// The white rim that a QR code needs, in its squares.
const QUIET_ZONE: usize = 4;
/// With more squares a side, a phone at the back of a classroom may not read it.
const LARGEST_EASY: usize = 100;

pub(super) fn plugin(app: &mut App) {
    app.add_panel(OnPage(Page::HandOut), Slot::Stage, show_page);
    app.add_systems(OnEnter(OnPage(Page::HandOut)), hand_out);
}

/// Marks the homework as handed out, which fixes its rooms and questions.
pub fn hand_out(mut homework: Single<&mut Assignment, OwnOnShow>, inbox: Res<Inbox>, mut commands: Commands) {
    if homework.copy != Edition::Draft || homework.check_ready().is_err() {
        return;
    }
    homework.copy = Edition::HandedOut;
    // Safari clears a site after seven days, which is just when the codes come in.
    if cfg!(target_arch = "wasm32") {
        save(&homework, "teacher", &inbox);
        commands.tell(phrase!("homework-save.downloaded"));
    }
}

/// The picture of a link, unless that is too long for one.
#[derive(Default)]
struct QrPicture {
    link: String,
    texture: Option<egui::TextureHandle>,
}

impl QrPicture {
    fn of(&mut self, ui: &Ui, link: &str) -> Option<&egui::TextureHandle> {
        if self.link != link {
            let texture =
                qr_image(link).map(|image| ui.ctx().load_texture("QR code", image, egui::TextureOptions::NEAREST));
            *self = Self { link: link.into(), texture };
        }
        self.texture.as_ref()
    }
}

/// Black on white in every theme, as scanners expect.
fn qr_image(link: &str) -> Option<egui::ColorImage> {
    let code = QrCode::encode_text(link, QrCodeEcc::Low).ok()?;
    let side = code.size() as usize + 2 * QUIET_ZONE;
    let is_dark = |index: usize| {
        code.get_module((index % side) as i32 - QUIET_ZONE as i32, (index / side) as i32 - QUIET_ZONE as i32)
    };
    let pixels = (0..side * side).map(|index| if is_dark(index) { Color32::BLACK } else { Color32::WHITE });
    Some(egui::ColorImage::new([side; 2], pixels.collect()))
}

/// As large as fits into `most` points, with each square a whole number of pixels.
fn show_qr(ui: &mut Ui, texture: &egui::TextureHandle, most: f32) {
    let squares = texture.size()[0] as f32;
    let side = (most * ui.pixels_per_point() / squares).floor().max(1.0) * squares / ui.pixels_per_point();
    ui.vertical_centered(|ui| {
        ui.add(egui::Image::new((texture.id(), Vec2::splat(side))).alt_text(ui.text("homework-qr")))
    });
}

fn show_page(
    InMut(ui): InMut<Ui>,
    chosen: Single<(Entity, &Assignment), OwnOnShow>,
    form: BriefForm,
    mut site: Site,
    chrome: Res<Chrome>,
    inbox: Res<Inbox>,
    mut picture: Local<QrPicture>,
    mut commands: Commands,
) {
    let (entity, homework) = *chosen;
    if let Err(cause) = homework.check_ready() {
        show_steps(ui, Page::HandOut, homework, &mut commands);
        return column(ui, "not ready", |ui| {
            if form.proofs.is_running(entity) {
                return ui.icon_note(icon::HOURGLASS, ui.text("task-proof.running"));
            }
            show_warning(ui, &phrase!("homework-not-ready", cause = cause));
            if ui.signed_button(icon::ARROW_LEFT, "homework-not-ready.back").clicked() {
                commands.trigger(TurnTo(Page::Prepare));
            }
        });
    }
    // Another window has unlocked it.
    if homework.copy == Edition::Draft {
        return commands.trigger(TurnTo(Page::Prepare));
    }
    let link = site.link(&homework.fragment());
    let texture = link.as_ref().and_then(|link| picture.of(ui, link));
    if let Some(texture) = texture.filter(|_| *chrome != Chrome::Full) {
        ui.add_space(10.0);
        ui.vertical_centered(|ui| ui.label(RichText::new(title_of(homework, ui)).font(theme::bold(24.0))));
        return show_qr(ui, texture, ui.available_size().min_elem() - 14.0);
    }
    show_steps(ui, Page::HandOut, homework, &mut commands);
    let height = ui.available_height();
    column(ui, "hand out", |ui| {
        ui.title(title_of(homework, ui));
        ui.note(ui.text("homework-hand-out.about"));
        site.show_field(ui);
        ui.horizontal_wrapped(|ui| {
            ui.add_enabled_ui(link.is_some(), |ui| ui.act_button(&mut commands, Action::CopyLink));
            let present = |ui: &mut Ui| ui.signed_button(icon::PROJECTOR_SCREEN, "homework-qr.present");
            if ui.add_enabled_ui(texture.is_some(), present).inner.clicked() {
                Action::Present.perform(&mut commands);
            }
            if ui.signed_button(icon::FILE_ARROW_DOWN, "homework-save.pupils").clicked() {
                save(&homework.handout(), "homework", &inbox);
            }
            if ui.signed_button(icon::GAME_CONTROLLER, "homework-try").clicked() {
                commands.trigger(Receive(homework.handout()));
            }
        });
        match texture {
            Some(texture) => {
                show_qr(ui, texture, ui.available_width().min((height - ui.min_rect().height() - 120.0).max(240.0)));
                if texture.size()[0] > LARGEST_EASY {
                    ui.note(ui.text("homework-qr.dense"));
                }
            }
            None => _ = ui.note(ui.text(if link.is_some() { "homework-qr.too-long" } else { "homework-qr.no-site" })),
        }
        ui.add_space(4.0);
        ui.note(ui.text("homework-save.about"));
        save_button(ui, homework, &inbox);
    });
}

fn save(homework: &Homework, kind: &str, inbox: &Inbox) {
    let stem = if homework.title.trim().is_empty() { "gridrover".into() } else { file_stem(&homework.title) };
    platform::ask_to_save(inbox, &format!("{stem}.{kind}.ron"), formats::to_ron(homework).into_bytes());
}

/// Saves the teacher's copy.
pub fn save_button(ui: &mut Ui, homework: &Homework, inbox: &Inbox) {
    if ui.signed_button(icon::FLOPPY_DISK, "homework-save.own").clicked() {
        save(homework, "teacher", inbox);
    }
}
