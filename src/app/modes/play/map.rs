//! The map: an island for each chapter, a road through its rooms, and on it the plan of each room that is finished.

use std::cmp::Ordering;

use super::Page;
use super::chapters::{self, OwnChapters};
use super::island::{self, Island};
use super::onward::{Belonging, Whereabouts};
use crate::app::files::library::LibraryItem;
use crate::app::files::packs;
use crate::app::panels::results::{paint_crown, paint_stars};
use crate::app::panels::thumbnail::Thumbnails;
use crate::app::prelude::*;
use crate::app::render::palette_of;
use crate::app::render::view2d::mascot;
use crate::challenge::{self, Challenge, ChallengeRoom, Pack, Progress};
use crate::puzzle::PuzzleKind;

/// The space that an island takes with its water, across.
const PLOT: f32 = 420.0;
const MOST_PLOTS_IN_A_ROW: usize = 3;
const WATER: Vec2 = vec2(24.0, 26.0);
const STOPS_IN_A_ROW: usize = 3;
const HEADING: f32 = 74.0;
const ROW: f32 = 84.0;
const STOP: Vec2 = vec2(66.0, 48.0);
const FRAMES_TO_SETTLE: u8 = 3;

/// How many more frames the map scrolls to where the player is. Its size is not known in the first.
#[derive(Resource, Default)]
pub struct FramesOfScrolling(u8);

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<FramesOfScrolling>().add_systems(OnEnter(Page::Map), scroll_to_game);
}

pub fn scroll_to_game(mut frames: ResMut<FramesOfScrolling>) {
    frames.0 = FRAMES_TO_SETTLE;
}

struct ChapterOnMap<'a> {
    pack: &'a Pack,
    /// That of a user's pack.
    entity: Option<Entity>,
    title: String,
    /// What its first room is numbered.
    first_number: usize,
    /// For a chapter that is still in the mist: what brings it out, which is said only of the first.
    mist: Option<String>,
    island: Island,
}

impl ChapterOnMap<'_> {
    fn height(&self) -> f32 {
        match &self.mist {
            Some(words) => HEADING + if words.is_empty() { 10.0 } else { 44.0 },
            None => HEADING + ROW * self.pack.challenges.len().div_ceil(STOPS_IN_A_ROW) as f32 + 22.0,
        }
    }

    /// The road winds, so every other row runs from the right.
    fn stop(&self, index: usize) -> Pos2 {
        let (rect, row, along) = (self.island.rect, index / STOPS_IN_A_ROW, index % STOPS_IN_A_ROW);
        let column = if row % 2 == 0 { along } else { STOPS_IN_A_ROW - 1 - along };
        let sway = ((index + self.island.seed) as f32 * 2.4).sin();
        let across = (column as f32 - 1.0) * rect.width() * 0.28;
        pos2(rect.center().x + across + 6.0 * sway, rect.top() + HEADING + ROW * (row as f32 + 0.4) + 7.0 * sway)
    }

    fn scenery(&self) -> Scenery {
        let level = self.pack.challenges[0].rooms[0].level();
        level.scenery.unwrap_or(Scenery::usual_on(level.plan.grid.lattice()))
    }
}

#[derive(SystemParam)]
pub struct WorldMap<'w, 's> {
    own: OwnChapters<'w, 's>,
    scrolling: ResMut<'w, FramesOfScrolling>,
    /// When it changes, as on a phone that is turned, every island moves.
    latest_width: Local<'s, u32>,
    thumbnails: ResMut<'w, Thumbnails>,
    commands: Commands<'w, 's>,
}

fn list_chapters<'a>(ui: &Ui, own: &'a OwnChapters, progress: &Progress, on_stage: &str) -> Vec<ChapterOnMap<'a>> {
    let (campaign, revealed) = (challenge::campaign(), chapters::revealed(progress, on_stage));
    let island = |seed| Island { rect: Rect::ZERO, seed };
    let mut all = Vec::new();
    for (entity, pack) in own.all() {
        let title = ui.say(&pack.title);
        all.push(ChapterOnMap {
            pack,
            entity: Some(entity),
            island: island(100 + title.len()),
            title,
            first_number: 1,
            mist: None,
        });
    }
    let mut first_number = 1;
    for (index, pack) in campaign.iter().enumerate() {
        let title = ui.say(&phrase!("play-chapter", number = index + 1, place = pack.title.clone()));
        let mist = match index.cmp(&revealed) {
            Ordering::Less => None,
            Ordering::Equal => {
                let rooms = chapters::rooms_to_go(&campaign[index - 1], progress);
                Some(ui.say(&phrase!("play-mist", rooms = rooms, chapter = index)))
            }
            Ordering::Greater => Some(String::new()),
        };
        all.push(ChapterOnMap { pack, entity: None, title, first_number, mist, island: island(index) });
        first_number += pack.challenges.len();
    }
    all
}

/// Gives each island its place, in rows that wind like the road. Returns the height of them all.
fn lay_out(all: &mut [ChapterOnMap<'_>], area: Rect) -> f32 {
    let in_a_row = ((area.width() / PLOT) as usize).clamp(1, MOST_PLOTS_IN_A_ROW).min(all.len());
    let plot = (area.width() / in_a_row as f32).min(PLOT + 30.0);
    let left = area.center().x - plot * in_a_row as f32 / 2.0;
    let mut top = area.top();
    for (row, chapters) in all.chunks_mut(in_a_row).enumerate() {
        let tallest = chapters.iter().map(ChapterOnMap::height).fold(0.0, f32::max);
        for (along, chapter) in chapters.iter_mut().enumerate() {
            let column = if row % 2 == 0 { along } else { in_a_row - 1 - along };
            let corner = pos2(left + plot * column as f32, top + (tallest - chapter.height()) / 2.0) + WATER;
            chapter.island.rect = Rect::from_min_size(corner, vec2(plot - 2.0 * WATER.x, chapter.height()));
        }
        top += tallest + 2.0 * WATER.y;
    }
    top - area.top()
}

impl WorldMap<'_, '_> {
    pub fn show(&mut self, ui: &mut Ui, whereabouts: &Whereabouts) {
        screen_reader::keep_order(ui);
        let Self { own, scrolling, latest_width, thumbnails, commands } = self;
        let progress = &whereabouts.progress.0;
        let on_stage = whereabouts.game.game().map_or("", |game| &game.id);
        let current_pack = if let Belonging::Pack(entity, ..) = whereabouts.belonging() { Some(entity) } else { None };
        let mut all = list_chapters(ui, own, progress, on_stage);
        let area = ui.available_rect_before_wrap();
        if std::mem::replace(&mut **latest_width, area.width().round() as u32) != area.width().round() as u32 {
            scrolling.0 = FRAMES_TO_SETTLE;
        }
        let height = lay_out(&mut all, area).max(area.height() - 4.0);
        let (_, sea) = ui.allocate_space(vec2(area.width(), height));
        ui.painter().rect_filled(sea, 0, island::sea(ui));
        island::paint_waves(ui, sea);
        for pair in all.windows(2).filter(|pair| pair[0].entity.is_none()) {
            let route = [pair[0].island.rect.center(), pair[1].island.rect.center()];
            let colour = island::road().gamma_multiply(if pair[1].mist.is_some() { 0.25 } else { 1.0 });
            ui.painter().extend(Shape::dashed_line(&route, Stroke::new(3.0, colour), 7.0, 5.0));
        }
        for chapter in &all {
            show_land(ui, chapter, progress, commands);
            for (index, challenge) in chapter.pack.challenges.iter().enumerate().filter(|_| chapter.mist.is_none()) {
                let is_current = challenge.id == on_stage && chapter.entity == current_pack;
                let stop = show_stop(ui, chapter, index, is_current, progress, thumbnails);
                let stop = if is_current { stop.first_stop() } else { stop };
                if stop.clicked() {
                    chapters::open(challenge, chapter.entity, commands);
                }
                if scrolling.0 > 0 && is_current {
                    let around = stop.rect.expand2(vec2(0.0, HEADING + ROW));
                    let align = (!ui.clip_rect().contains_rect(around)).then_some(Align::Center);
                    ui.scroll_to_rect_animation(around, align, egui::style::ScrollAnimation::none());
                }
            }
        }
        if scrolling.0 > 0 {
            scrolling.0 -= 1;
            ui.ctx().request_repaint();
        }
    }
}

/// The island with its name and its road.
fn show_land(ui: &mut Ui, chapter: &ChapterOnMap<'_>, progress: &Progress, commands: &mut Commands) {
    let (rect, pack) = (chapter.island.rect, chapter.pack);
    let stops: Vec<_> = (0..pack.challenges.len()).map(|index| chapter.stop(index)).collect();
    let heading = Rect::from_center_size(pos2(rect.center().x, rect.top() + 40.0), vec2(rect.width() - 110.0, 44.0));
    let ink = if chapter.mist.is_some() { tint(ui.palette().muted) } else { Color32::WHITE };
    let stars = ui.say(&phrase!("play-stars", stars = chapters::stars_in(pack, progress), most = 3 * stops.len()));
    let about = match (&chapter.mist, chapter.entity) {
        (Some(mist), _) => mist.clone(),
        (None, Some(_)) if !pack.author.is_empty() => format!("{}  ·  {stars}", pack.author),
        _ => stars,
    };
    screen_reader::describe_rect(ui, heading, &format!("{}. {about}", chapter.title)).heading();
    if chapter.mist.is_some() {
        chapter.island.paint_in_mist(ui);
    } else if ui.is_rect_visible(rect.expand(WATER.y)) {
        let is_on_road =
            |at: Pos2| stops.windows(2).any(|leg| Rect::from_two_pos(leg[0], leg[1]).expand(11.0).contains(at));
        let is_on_stop = |at: Pos2| {
            stops
                .iter()
                .any(|&stop| Rect::from_center_size(stop + vec2(0.0, 6.0), STOP + vec2(12.0, 30.0)).contains(at))
        };
        chapter
            .island
            .paint(ui, chapter.scenery(), |at| !heading.expand(6.0).contains(at) && !is_on_road(at) && !is_on_stop(at));
        for (leg, challenge) in stops.windows(2).zip(&pack.challenges) {
            if progress.best(&challenge.id).is_some() {
                ui.painter().line(leg.to_vec(), Stroke::new(6.0, island::road()));
            } else {
                ui.painter().extend(Shape::dotted_line(leg, island::road(), 9.0, 1.8));
            }
        }
    }
    let font = theme::bold(if chapter.title.chars().count() > 24 { 13.5 } else { 17.0 });
    let title = widgets::one_line(ui, chapter.title.clone(), font, ink, heading.width());
    ui.painter().galley(heading.center_top() - vec2(title.size().x / 2.0, 0.0), title, ink);
    let mut about =
        egui::text::LayoutJob::simple(about, theme::regular(12.5), ink.gamma_multiply(0.85), heading.width());
    (about.halign, about.wrap.max_rows) = (Align::Center, if chapter.mist.is_some() { 5 } else { 1 });
    ui.painter().galley(heading.center_top() + vec2(0.0, 23.0), ui.painter().layout_job(about), ink);
    if let Some(entity) = chapter.entity {
        let corner = Rect::from_center_size(heading.right_center() + vec2(14.0, 0.0), Vec2::splat(30.0));
        let cross = egui::Button::new(RichText::new(icon::TRASH).color(ink)).frame(false);
        if ui.place(corner, cross).tip(ui.text("packs-remove")).clicked() {
            packs::ask_to_remove(entity, commands);
        }
    }
}

/// The sign of a room's kind, and its name.
fn kind_of(challenge: &Challenge) -> (&'static str, Option<Phrase>) {
    let level = challenge.rooms[0].level();
    let sign = match level.puzzle {
        Some(PuzzleKind::WithMap) => icon::MAP_TRIFOLD,
        Some(PuzzleKind::InDoubt) => icon::QUESTION,
        Some(PuzzleKind::Trap { .. }) => icon::WALL,
        None if level.plan.battery.is_some() => icon::BATTERY_CHARGING,
        None => icon::MOON,
    };
    (sign, level.puzzle.map(|kind| kind.family().name()))
}

/// A room that is not finished shows only its number and its kind: a picture would give it away.
fn show_stop(
    ui: &Ui,
    chapter: &ChapterOnMap<'_>,
    index: usize,
    is_current: bool,
    progress: &Progress,
    thumbnails: &mut Thumbnails,
) -> Response {
    let (challenge, number) = (&chapter.pack.challenges[index], chapter.first_number + index);
    let (rect, best) = (Rect::from_center_size(chapter.stop(index), STOP), progress.best(&challenge.id));
    let (sign, kind) = kind_of(challenge);
    let is_crowned = progress.has_crown(&challenge.id);
    let facts = [Some(challenge.title(ui.language())), kind, is_crowned.then(|| phrase!("play-cheer.crown"))];
    let name = facts.iter().flatten().fold(number.to_string(), |name, fact| format!("{name}  ·  {}", ui.say(fact)));
    let stars = best.map(|best| ui.say(&phrase!("narration-stars", stars = best.stars)));
    let spoken = stars.map_or(name.clone(), |stars| format!("{name}, {stars}"));
    let response = ui.interact(rect, ui.id().with((chapter.entity, number)), Sense::click());
    let response = response.button(&spoken, is_current).on_hover_text(name);
    widgets::show_focus(ui, &response);
    if !ui.is_rect_visible(rect.expand(ROW)) {
        return response;
    }
    let (painter, colours) = (ui.painter(), palette_of(chapter.scenery(), ui.palette()));
    let night =
        island::land(chapter.scenery()).lerp_to_gamma(Color32::BLACK, if response.hovered() { 0.4 } else { 0.68 });
    let rim = if is_current { Stroke::new(3.0, tint(colours.accent)) } else { Stroke::new(1.5, island::road()) };
    let is_finale = index + 1 == chapter.pack.challenges.len();
    if let Some(best) = best {
        painter.rect(rect, theme::RADIUS, night, rim, egui::StrokeKind::Outside);
        let item = match &challenge.rooms[0] {
            ChallengeRoom::BuiltIn(level) => LibraryItem::BuiltIn(level),
            ChallengeRoom::Drawn(level) => LibraryItem::Own(format!("{:?} {index}", chapter.entity), level.clone()),
        };
        thumbnails.paint(ui, &item, Rect::from_center_size(rect.center(), vec2(57.0, 38.0)), tint(colours.visited));
        paint_stars(ui, rect.center_bottom() + vec2(0.0, 10.0), 7.0, best.stars);
        if is_crowned {
            paint_crown(painter, rect.right_top() + vec2(-2.0, -1.0), 9.0);
        }
    } else {
        let radius = if is_finale { 27.0 } else { 23.0 };
        painter.circle(rect.center(), radius, night, rim);
        painter.text(rect.center() - vec2(0.0, 7.0), Align2::CENTER_CENTER, number, theme::bold(15.0), Color32::WHITE);
        painter.text(
            rect.center() + vec2(0.0, 10.0),
            Align2::CENTER_CENTER,
            sign,
            theme::regular(14.0),
            island::road(),
        );
        if is_finale {
            painter.text(
                rect.center() + vec2(22.0, -27.0),
                Align2::CENTER_CENTER,
                icon::FLAG,
                theme::regular(22.0),
                Color32::WHITE,
            );
        }
    }
    if is_current {
        let robot = mascot::body(
            ui.palette(),
            tint(colours.accent),
            rect.left_top() + vec2(4.0, 2.0),
            36.0,
            std::f32::consts::FRAC_PI_2,
        );
        painter.extend(robot.0);
    }
    response
}
