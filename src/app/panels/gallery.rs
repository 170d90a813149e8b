//! Levels as cards with thumbnails: the user's own, then the built-in shelves.

use bevy_egui::egui::{TextureHandle, TextureOptions};
use rustc_hash::FxHashMap;

use crate::app::library::{self, Library};
use crate::app::notices;
use crate::app::prelude::*;
use crate::app::session::{self, Loaded, Origin, Session};
use crate::app::ui::dialog::{self, Flow};
use crate::app::view::thumbnail;
use crate::formats::Level;
use crate::levels::{self, BuiltIn, Shelf};

const THUMBNAIL: [usize; 2] = [168, 112];

#[derive(Clone)]
pub enum Item {
    BuiltIn(&'static BuiltIn),
    Own(String, Arc<Level>),
}

impl Item {
    pub fn origin(&self) -> Origin {
        match self {
            Self::BuiltIn(built_in) => Origin::BuiltIn(built_in.id),
            Self::Own(key, _) => Origin::Library(key.clone()),
        }
    }

    fn level(&self) -> &Level {
        match self {
            Self::BuiltIn(built_in) => &built_in.level,
            Self::Own(_, level) => level,
        }
    }

    pub fn name(&self, language: &str) -> String {
        match self {
            Self::BuiltIn(built_in) => built_in.name(language),
            Self::Own(_, level) if level.name.is_empty() => phrase!("untitled").say(language),
            Self::Own(_, level) => level.name.clone(),
        }
    }

    pub fn open(&self, world: &mut World) {
        let item = self.clone();
        session::after_asking(world, move |world| {
            // Read only now: the answer to the question may have saved a newer version, and so may another window.
            let level = match &item {
                Self::BuiltIn(built_in) => built_in.level.clone(),
                Self::Own(key, _) => match library::read(world.resource(), key) {
                    Ok(level) => level,
                    Err(problem) => return notices::warn(world, problem),
                },
            };
            match Loaded::new(level.clone(), item.origin()) {
                Ok(loaded) => session::show_level(world, loaded),
                // A drawing that is no room yet can only be drawn on.
                Err(_) => (world.resource::<Session>().edit)(world, level, item.origin()),
            }
        });
    }
}

/// The textures made so far. For one of the user's levels, also the version that the texture shows.
#[derive(Resource, Default)]
struct Thumbnails(FxHashMap<String, (Option<Arc<Level>>, TextureHandle)>);

pub(in crate::app) fn plugin(app: &mut App) {
    app.init_resource::<Thumbnails>().obey(|world, action| {
        if matches!(action, Action::NextLevel | Action::PreviousLevel) && Mode::of(world) != Mode::Play {
            let items: Vec<Item> = shelves(world).into_iter().flat_map(|(_, items)| items).collect();
            let at = items.iter().position(|item| item.origin() == world.resource::<Session>().loaded.origin);
            let stride = if action == Action::NextLevel { 1 } else { items.len() - 1 };
            items[at.map_or(0, |at| (at + stride) % items.len())].open(world);
        }
    });
}

/// The gallery's headings and levels. The campaign is not among them: a thumbnail would give it away.
pub fn shelves(world: &World) -> Vec<(Phrase, Vec<Item>)> {
    let own = world.resource::<Library>().0.iter().map(|(key, level)| Item::Own(key.clone(), level.clone())).collect();
    let built_in = Shelf::ALL.into_iter().filter(|&shelf| shelf != Shelf::Campaign).map(|shelf| {
        let items = levels::all().iter().filter(|built_in| built_in.shelf == shelf).map(Item::BuiltIn).collect();
        (phrase!(format!("shelf-{}", shelf.id())), items)
    });
    let all = std::iter::once((phrase!("shelf-own"), own)).chain(built_in);
    all.filter(|(_, items): &(_, Vec<Item>)| !items.is_empty()).collect()
}

pub fn show(ui: &mut Ui, world: &mut World) {
    let chosen = world.resource::<Session>().loaded.origin.clone();
    let has_moved = ui.data_mut(|data| data.get_temp::<Origin>(ui.id()).is_none_or(|last| last != chosen));
    ui.data_mut(|data| data.insert_temp(ui.id(), chosen.clone()));
    let gap = ui.spacing().item_spacing.x;
    let columns = ((ui.available_width() / 100.0) as usize).max(2);
    let width = ((ui.available_width() + gap) / columns as f32 - gap).floor();
    for (heading, items) in shelves(world) {
        ui.section(ui.say(&heading));
        for row in items.chunks(columns) {
            ui.horizontal(|ui| {
                for item in row {
                    let response = card(ui, world, item, width, item.origin() == chosen);
                    if has_moved && item.origin() == chosen {
                        response.scroll_to_me(None);
                    }
                    if let Item::Own(key, _) = item {
                        offer_deletion(ui, world, &response, key, item.name(ui.language()));
                    }
                    if response.clicked() {
                        item.open(world);
                    }
                }
            });
        }
    }
}

fn card(ui: &mut Ui, world: &mut World, item: &Item, width: f32, is_chosen: bool) -> Response {
    let picture = vec2(width - 16.0, (width - 16.0) * THUMBNAIL[1] as f32 / THUMBNAIL[0] as f32);
    let (rect, response) = ui.allocate_exact_size(vec2(width, picture.y + 44.0), Sense::click());
    if ui.is_rect_visible(rect) {
        let palette = ui.palette();
        let painter = ui.painter();
        painter.rect_filled(rect, theme::RADIUS, widgets::card_fill(ui, &response, is_chosen));
        let colour = tint(palette.accent).lerp_to_gamma(tint(palette.muted), if is_chosen { 0.0 } else { 0.65 });
        let whole = Rect::from_min_max(Pos2::ZERO, pos2(1.0, 1.0));
        painter.image(texture(ui, world, item), Rect::from_min_size(rect.min + vec2(8.0, 8.0), picture), whole, colour);
        let mut job = egui::text::LayoutJob::simple(
            item.name(ui.language()),
            theme::regular(11.5),
            tint(palette.text),
            width - 6.0,
        );
        job.halign = Align::Center;
        job.wrap.max_rows = 2;
        let name = painter.layout_job(job);
        painter.galley(pos2(rect.center().x, rect.bottom() - 18.0 - name.size().y / 2.0), name, Color32::WHITE);
    }
    widgets::outline_card(ui, &response, is_chosen);
    response
}

fn texture(ui: &Ui, world: &mut World, item: &Item) -> egui::TextureId {
    let (key, version) = match item {
        Item::BuiltIn(built_in) => (built_in.id, None),
        Item::Own(key, level) => (key.as_str(), Some(level)),
    };
    let thumbnails = &mut world.resource_mut::<Thumbnails>().0;
    match thumbnails.get(key) {
        Some((shown, texture)) if shown.as_ref().map(Arc::as_ptr) == version.map(Arc::as_ptr) => texture.id(),
        _ => {
            let image = thumbnail::silhouette(&item.level().plan.grid, THUMBNAIL);
            let texture = ui.ctx().load_texture("thumbnail", image, TextureOptions::LINEAR);
            thumbnails.entry(key.to_owned()).insert_entry((version.cloned(), texture)).get().1.id()
        }
    }
}

fn offer_deletion(ui: &mut Ui, world: &mut World, card: &Response, key: &str, name: String) {
    let corner = Rect::from_min_size(card.rect.right_top() + vec2(-26.0, 2.0), vec2(24.0, 24.0));
    let button = egui::Button::new(RichText::new(icon::TRASH).weak()).frame(false);
    if ui.place(corner, button).on_hover_text(ui.text("delete")).clicked() {
        let key = key.to_owned();
        dialog::open(world, phrase!("delete-level"), 360.0, move |ui, world| {
            ui.label(ui.say(&phrase!("delete-level.question", name = &name)));
            let [keeps, deletes] =
                ui.horizontal(|ui| [ui.primary(ui.text("cancel")), ui.button(ui.text("delete"))]).inner;
            if deletes.clicked()
                && let Err(problem) = library::delete(world, &key)
            {
                notices::warn(world, problem);
            }
            if keeps.clicked() || deletes.clicked() { Flow::Close } else { Flow::Stay }
        });
    }
}
