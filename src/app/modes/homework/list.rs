//! The list of homework, on the left.

use super::records::{Assignment, OnShow, ShowHomework, create, order_of};
use super::sheet::PupilSheet;
use super::{OnPage, Page};
use crate::app::platform::store::{Store, StoreSlot};
use crate::app::prelude::*;
use crate::app::ui::dialog::confirm_deletion;
use crate::homework::Homework;

/// On the dialog that asks whether to delete it.
#[derive(Component)]
struct ToDelete(Entity);

pub(super) fn plugin(app: &mut App) {
    for page in [Page::Prepare, Page::HandOut, Page::Results] {
        app.add_panel(OnPage(page), Slot::Browse, show_list);
    }
}

pub fn title_of(homework: &Homework, ui: &Ui) -> String {
    title_in(homework, ui.language())
}

pub fn title_in(homework: &Homework, language: &str) -> String {
    if homework.title.trim().is_empty() {
        phrase!("homework-untitled").say(language)
    } else {
        crate::i18n::printable(&homework.title)
    }
}

fn show_list(
    InMut(ui): InMut<Ui>,
    all: Query<(Entity, &Assignment, &StoreSlot, Option<&PupilSheet>, Has<OnShow>)>,
    mut commands: Commands,
) {
    egui::ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
        ui.spacing_mut().item_spacing.y = 3.0;
        let mut all: Vec<_> = all.iter().collect();
        all.sort_by_key(|&(_, _, slot, ..)| order_of(slot));
        for (heading, is_received) in [("homework-list.own", false), ("homework-list.received", true)] {
            let listed: Vec<_> = all.iter().filter(|record| record.3.is_some() == is_received).collect();
            if !is_received || !listed.is_empty() {
                ui.section(ui.text(heading));
            }
            for &(entity, homework, _, sheet, is_chosen) in listed {
                let card = ui.card(is_chosen, |ui| {
                    ui.set_max_width(ui.available_width() - 22.0);
                    ui.add(egui::Label::new(RichText::new(title_of(homework, ui)).font(theme::bold(13.0))).wrap());
                    let rooms = homework.rooms.len();
                    let done = sheet.map(|sheet| sheet.tours().iter().flatten().count());
                    ui.note(ui.say(&match done {
                        Some(done) => phrase!("homework-list.progress", done = done, rooms = rooms),
                        None => phrase!("homework-size", rooms = rooms, questions = homework.questions.len()),
                    }));
                });
                let corner = Rect::from_min_size(card.rect.right_top() + vec2(-28.0, 2.0), Vec2::splat(26.0));
                let bin = egui::Button::new(RichText::new(icon::TRASH).weak()).frame(false);
                if ui.place(corner, bin).tip(ui.text("delete")).clicked() {
                    let dialog = Dialog::new(phrase!("homework-delete"), 360.0);
                    commands.open_dialog((dialog, ToDelete(entity)), ask_to_delete);
                } else if card.clicked() {
                    commands.trigger(ShowHomework(entity));
                }
            }
            if !is_received && ui.signed_button(icon::PLUS, "homework-new").clicked() {
                create(Homework::default(), &mut commands);
            }
        }
    });
}

fn ask_to_delete(
    InMut(ui): InMut<Ui>,
    doomed: Single<&ToDelete>,
    all: Query<(&Assignment, &StoreSlot, Has<PupilSheet>)>,
    store: Res<Store>,
    mut commands: Commands,
) -> Flow {
    let Ok((homework, slot, is_pupils)) = all.get(doomed.0) else { return Flow::Close };
    ui.label(ui.say(&phrase!("homework-delete.question", title = title_of(homework, ui))));
    confirm_deletion(ui, || {
        let removed = if is_pupils { slot.remove::<PupilSheet>(&store) } else { slot.remove::<Assignment>(&store) };
        if commands.or_warn(removed).is_some() {
            commands.entity(doomed.0).despawn();
        }
    })
}
