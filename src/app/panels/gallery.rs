//! Levels as cards with thumbnails, and the tab that leads from them to the strategies.

use bevy_egui::egui::text::LayoutJob;

use super::thumbnail::{THUMBNAIL, Thumbnails};
use crate::app::files::library::{Library, LibraryItem};
use crate::app::platform::Store;
use crate::app::prelude::*;
use crate::app::scene::ChosenLevel;
use crate::app::sim::Origin;
use crate::app::ui::dialog::confirm_deletion;
use crate::app::ui::events::{PageDirection, TurnLevel};

/// On the dialog that asks whether to delete one of the user's levels.
#[derive(Component)]
struct LevelToDelete {
    key: String,
    name: String,
}

/// Opens the gallery's next or previous level. A mode adds this observer if its keys are to do that.
pub fn turn_level(turn: On<TurnLevel>, library: Res<Library>, level: Res<ChosenLevel>, mut commands: Commands) {
    let items: Vec<LibraryItem> = library.shelves().into_iter().flat_map(|(_, items)| items).collect();
    let at = items.iter().position(|item| item.origin() == level.origin);
    let stride = if turn.0 == PageDirection::Next { 1 } else { items.len() - 1 };
    items[at.map_or(0, |at| (at + stride) % items.len())].open(&mut commands);
}

#[derive(SystemParam)]
pub struct Gallery<'w, 's> {
    library: Res<'w, Library>,
    level: Res<'w, ChosenLevel>,
    thumbnails: ResMut<'w, Thumbnails>,
    /// The level that was last scrolled into view.
    shown: Local<'s, Option<Origin>>,
    /// The tab that the user has picked.
    tab: Local<'s, Option<GalleryTab>>,
    commands: Commands<'w, 's>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum GalleryTab {
    Rooms,
    Strategies,
}

impl Gallery<'_, '_> {
    /// The levels and the mode's own list of strategies, as two tabs.
    pub fn show(&mut self, ui: &mut Ui, first_tab: GalleryTab, strategies: impl FnOnce(&mut Ui)) {
        self.show_marking(ui, &self.level.origin.clone(), first_tab, strategies);
    }

    /// The same, but `marked` is highlighted instead of the chosen level.
    pub fn show_marking(
        &mut self,
        ui: &mut Ui,
        marked: &Origin,
        first_tab: GalleryTab,
        strategies: impl FnOnce(&mut Ui),
    ) {
        let tab = self.tab.get_or_insert(first_tab);
        ui.segments(tab, &[(GalleryTab::Rooms, ui.text("rooms")), (GalleryTab::Strategies, ui.text("strategies"))]);
        let tab = *tab;
        egui::ScrollArea::vertical().id_salt(tab).auto_shrink(false).show(ui, |ui| match tab {
            GalleryTab::Rooms => self.show_shelves(ui, marked),
            GalleryTab::Strategies => strategies(ui),
        });
    }

    /// The levels alone.
    pub fn show_rooms(&mut self, ui: &mut Ui) {
        self.show_shelves(ui, &self.level.origin.clone());
    }

    fn show_shelves(&mut self, ui: &mut Ui, chosen: &Origin) {
        let has_moved = self.shown.replace(chosen.clone()).as_ref() != Some(chosen);
        let gap = ui.spacing().item_spacing.x;
        let columns = ((ui.available_width() / 100.0) as usize).max(2);
        let width = ((ui.available_width() + gap) / columns as f32 - gap).floor();
        for (heading, items) in self.library.shelves() {
            ui.section(ui.say(&heading));
            for row in items.chunks(columns) {
                ui.horizontal(|ui| {
                    for item in row {
                        let response =
                            level_card(ui, Some(&mut self.thumbnails), item, width, item.origin() == *chosen);
                        if has_moved && item.origin() == *chosen {
                            response.scroll_to_me(None);
                        }
                        if let LibraryItem::Own(key, _) = item {
                            let level = LevelToDelete { key: key.clone(), name: item.name(ui.language()) };
                            self.offer_deletion(ui, &response, level);
                        }
                        if response.clicked() {
                            item.open(&mut self.commands);
                        }
                    }
                });
            }
        }
    }

    fn offer_deletion(&mut self, ui: &mut Ui, card: &Response, level: LevelToDelete) {
        let corner = Rect::from_min_size(card.rect.right_top() + vec2(-26.0, 2.0), vec2(24.0, 24.0));
        // A disc behind the button, since the thumbnail of a wide room reaches into this corner.
        ui.painter().circle_filled(corner.center(), 11.0, tint(ui.palette().panel));
        let button =
            egui::Button::new(RichText::new(icon::TRASH).size(15.0).color(tint(ui.palette().text))).frame(false);
        if ui.place(corner, button).tip(ui.text("delete")).clicked() {
            self.commands.open_dialog((Dialog::new(phrase!("delete-level"), 360.0), level), ask_to_delete);
        }
    }
}

/// A level's thumbnail over its name.
/// Without `thumbnails`, the room is a secret, and only its size is told.
pub fn level_card(
    ui: &mut Ui,
    thumbnails: Option<&mut Thumbnails>,
    item: &LibraryItem,
    width: f32,
    is_chosen: bool,
) -> Response {
    let picture = vec2(width - 16.0, (width - 16.0) * THUMBNAIL[1] as f32 / THUMBNAIL[0] as f32);
    let (rect, response) = ui.allocate_exact_size(vec2(width, picture.y + 44.0), Sense::click());
    let name = item.name(ui.language());
    if ui.is_rect_visible(rect) {
        let palette = ui.palette();
        let painter = ui.painter();
        painter.rect_filled(rect, theme::RADIUS, widgets::card_fill(ui, &response, is_chosen));
        let colour = tint(palette.accent).lerp_to_gamma(tint(palette.muted), if is_chosen { 0.0 } else { 0.65 });
        let picture = Rect::from_min_size(rect.min + vec2(8.0, 8.0), picture);
        if let Some(thumbnails) = thumbnails {
            thumbnails.paint(ui, item, picture, colour);
        } else {
            let size = ui.say(&phrase!("gallery-secret", cells = item.level().plan.grid.free_count()));
            painter.text(picture.center(), Align2::CENTER_BOTTOM, icon::DETECTIVE, theme::regular(26.0), colour);
            painter.text(picture.center() + vec2(0.0, 4.0), Align2::CENTER_TOP, size, theme::regular(11.5), colour);
        }
        let mut job = LayoutJob::simple(name.clone(), theme::regular(11.5), tint(palette.text), width - 6.0);
        job.halign = Align::Center;
        job.wrap.max_rows = 2;
        let name = painter.layout_job(job);
        painter.galley(pos2(rect.center().x, rect.bottom() - 18.0 - name.size().y / 2.0), name, Color32::WHITE);
    }
    widgets::outline_card(ui, &response, is_chosen);
    response.button(&name, is_chosen)
}

fn ask_to_delete(
    InMut(ui): InMut<Ui>,
    level: Single<&LevelToDelete>,
    store: Res<Store>,
    mut library: ResMut<Library>,
    mut commands: Commands,
) -> Flow {
    ui.label(ui.say(&phrase!("delete-level.question", name = &level.name)));
    confirm_deletion(ui, || _ = commands.or_warn(library.delete(&store, &level.key)))
}
