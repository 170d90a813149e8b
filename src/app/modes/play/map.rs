//! The campaign as a map: a path through its chapters, on which each solved room shows its picture.

use super::campaign;
use crate::app::files::library::LibraryItem;
use crate::app::game::SavedProgress;
use crate::app::panels::results::{paint_crown, paint_stars};
use crate::app::panels::thumbnail::{THUMBNAIL, Thumbnails};
use crate::app::prelude::*;
use crate::app::render::palette_of;
use crate::app::sim::Origin;
use crate::challenge;
use crate::levels::BuiltIn;

const COLUMNS: usize = 3;
const HEADING: f32 = 30.0;
const ROW: f32 = 68.0;
const STOP_HEIGHT: f32 = 42.0;

#[derive(SystemParam)]
pub struct CampaignMap<'w, 's> {
    progress: Res<'w, SavedProgress>,
    thumbnails: ResMut<'w, Thumbnails>,
    /// The room that was last scrolled into view.
    shown: Local<'s, Option<Origin>>,
    commands: Commands<'w, 's>,
}

impl CampaignMap<'_, '_> {
    pub fn show(&mut self, ui: &mut Ui, current: &Origin) {
        screen_reader::keep_order(ui);
        let scores = campaign::challenges().filter_map(|challenge| self.progress.best(&challenge.id));
        let stars: usize = scores.map(|score| usize::from(score.stars)).sum();
        ui.section(ui.say(&phrase!("play-stars", stars = stars, most = 3 * campaign::challenges().count())));
        let has_moved = self.shown.replace(current.clone()).as_ref() != Some(current);
        let mut places = 0..;
        for (pack, number) in challenge::campaign().iter().zip(1_usize..) {
            let levels = pack.challenges.iter().filter_map(campaign::level_of).zip(&mut places);
            let chapter: Vec<_> = levels.map(|(level, place)| (place, level)).collect();
            let scenery = chapter.first().and_then(|(_, level)| level.level.scenery).unwrap_or(Scenery::Flat);
            let title = ui.say(&phrase!("play-chapter", number = number, place = pack.title.clone()));
            let rect = self.show_chapter(ui, &chapter, &title, palette_of(scenery, ui.palette()), current);
            if has_moved && chapter.iter().any(|(_, level)| Origin::BuiltIn(level.id) == *current) {
                ui.scroll_to_rect(rect, None);
            }
        }
    }

    fn show_chapter(
        &mut self,
        ui: &mut Ui,
        levels: &[(usize, &'static BuiltIn)],
        title: &str,
        colours: &Palette,
        current: &Origin,
    ) -> Rect {
        let (_, rect) =
            ui.allocate_space(vec2(ui.available_width(), HEADING + ROW * levels.len().div_ceil(COLUMNS) as f32));
        let ground = tint(colours.fog).lerp_to_gamma(tint(colours.visited), 0.1);
        ui.painter().rect_filled(rect, theme::RADIUS, ground);
        let heading =
            ui.painter().text(rect.min + vec2(10.0, 8.0), Align2::LEFT_TOP, title, theme::bold(13.0), Color32::WHITE);
        screen_reader::describe_rect(ui, heading, title).heading();

        let width = (rect.width() - 8.0) / COLUMNS as f32;
        // The path winds, so every other row runs from the right.
        let centre = |index: usize| {
            let (row, along) = (index / COLUMNS, index % COLUMNS);
            let column = if row % 2 == 0 { along } else { COLUMNS - 1 - along };
            rect.min + vec2(4.0 + width * (column as f32 + 0.5), HEADING + 3.0 + ROW * row as f32 + STOP_HEIGHT / 2.0)
        };
        let path: Vec<_> = (0..levels.len()).map(centre).collect();
        ui.painter().extend(Shape::dotted_line(&path, tint(colours.visited).gamma_multiply(0.7), 6.0, 1.4));
        for (&(place, level), centre) in levels.iter().zip(path) {
            let stop = Rect::from_center_size(centre, vec2((width - 14.0).min(72.0), STOP_HEIGHT));
            self.show_stop(ui, stop, place, level, colours, Origin::BuiltIn(level.id) == *current);
        }
        rect
    }

    /// A room that is not solved shows only its number: a picture would give it away.
    fn show_stop(
        &mut self,
        ui: &Ui,
        rect: Rect,
        place: usize,
        level: &'static BuiltIn,
        colours: &Palette,
        is_current: bool,
    ) {
        let item = LibraryItem::BuiltIn(level);
        let mut name = format!("{}  ·  {}", place + 1, item.name(ui.language()));
        if self.progress.has_crown(level.id) {
            name = format!("{name}  ·  {}", ui.text("play-cheer.crown"));
        }
        let stars = self.progress.best(level.id).map(|score| ui.say(&phrase!("narration-stars", stars = score.stars)));
        let spoken = stars.map_or(name.clone(), |stars| format!("{name}, {stars}"));
        let response = ui.interact(rect, ui.id().with(level.id), Sense::click());
        let response = response.button(&spoken, is_current).on_hover_text(name);
        let painter = ui.painter();
        let night = tint(colours.shadow).lerp_to_gamma(tint(colours.fog), if response.hovered() { 0.7 } else { 0.35 });
        if let Some(score) = self.progress.best(level.id) {
            painter.rect_filled(rect, theme::RADIUS, night);
            let size = vec2(1.0, THUMBNAIL[1] as f32 / THUMBNAIL[0] as f32) * (rect.width() - 8.0).min(52.0);
            self.thumbnails.paint(ui, &item, Rect::from_center_size(rect.center(), size), tint(colours.visited));
            paint_stars(ui, rect.center_bottom() + vec2(0.0, 9.0), 6.0, score.stars);
            if self.progress.has_crown(level.id) {
                paint_crown(painter, rect.right_top() + vec2(-3.0, 1.0), 8.0);
            }
            widgets::outline_card(ui, &response, is_current);
        } else {
            let (width, rim) = if is_current { (2.5, colours.accent) } else { (1.0, colours.unseen_wall) };
            painter.circle(rect.center(), 17.0, night, Stroke::new(width, tint(rim)));
            painter.text(rect.center(), Align2::CENTER_CENTER, place + 1, theme::bold(15.0), Color32::WHITE);
            widgets::show_focus(ui, &response);
        }
        if response.clicked() {
            item.open(&mut self.commands);
        }
    }
}
