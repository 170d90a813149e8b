//! Where a mode's parts go: beside the stage in a wide window, in a drawer under it in a narrow one.

use bevy_egui::egui::{CentralPanel, Frame, Margin, Panel, ScrollArea};

use super::top_bar;
use crate::app::mode::Part;
use crate::app::prelude::*;
use crate::app::settings::Setup;

const NARROWEST_WITH_SIDES: f32 = 880.0;

fn frame(ui: &Ui, margin: Margin) -> Frame {
    Frame::new().fill(tint(ui.palette().panel)).inner_margin(margin)
}

fn scrolled(ui: &mut Ui, world: &mut World, part: Part) {
    let area = ScrollArea::vertical().id_salt(Mode::of(world) as u8).auto_shrink(false);
    area.show(ui, |ui| Frame::new().inner_margin(Margin::symmetric(14, 10)).show(ui, |ui| part(ui, world)));
}

/// Draws the present mode, and returns the stage's rectangle.
pub fn show(ui: &mut Ui, world: &mut World) -> Rect {
    let size = ui.available_size();
    let is_presenting = world.resource::<Setup>().is_presenting;
    let is_wide = size.x >= NARROWEST_WITH_SIDES;
    if !is_presenting && Mode::of(world) != Mode::Kiosk {
        Panel::top("top")
            .resizable(false)
            .frame(frame(ui, Margin::symmetric(10, 6)))
            .show(ui, |ui| top_bar::show(ui, world));
    }
    // A button in one part may change the mode, so each part asks anew.
    let screen = |world: &World| Mode::of(world).screen(world);
    if !is_wide && !is_presenting {
        drawer(ui, world, size);
    }
    if let Some(controls) = screen(world).controls {
        let panel = Panel::bottom(egui::Id::new(("controls", Mode::of(world) as u8))).resizable(false);
        panel.frame(frame(ui, Margin::symmetric(12, 7))).show(ui, |ui| controls(ui, world));
    }
    if let Some(browse) = screen(world).browse.filter(|_| is_wide && !is_presenting) {
        let panel = Panel::left("browse").resizable(false).exact_size((size.x * 0.18).clamp(220.0, 256.0).round());
        panel.frame(frame(ui, Margin { left: 10, right: 10, top: 10, bottom: 0 })).show(ui, |ui| {
            // The scroll bar goes in the margin, beside the cards.
            ui.spacing_mut().scroll.bar_outer_margin = -8.0;
            browse(ui, world);
        });
    }
    if let Some(explain) = screen(world).explain.filter(|_| is_wide && !is_presenting) {
        let panel = Panel::right("explain").resizable(false).exact_size((size.x * 0.215).clamp(270.0, 320.0).round());
        panel.frame(frame(ui, Margin::ZERO)).show(ui, |ui| scrolled(ui, world, explain));
    }
    let backdrop = Frame::new().fill(tint(ui.palette().backdrop));
    let stage = CentralPanel::default().frame(backdrop).show(ui, |ui| (screen(world).stage)(ui, world)).response.rect;
    if is_presenting {
        let corner = Rect::from_min_size(stage.right_bottom() - vec2(36.0, 36.0), Vec2::splat(32.0));
        let leave = egui::Button::new(RichText::new(icon::CORNERS_IN).size(17.0).weak()).frame(false);
        if ui.place(corner, leave).on_hover_text(ui.text("leave-presentation")).clicked() {
            Action::Present.perform(world);
        }
    }
    stage
}

#[derive(Clone, Copy, Default, PartialEq)]
enum Drawer {
    #[default]
    Shut,
    Browse,
    Explain,
}

fn drawer(ui: &mut Ui, world: &mut World, size: Vec2) {
    let screen = Mode::of(world).screen(world);
    let id = egui::Id::new("drawer");
    let tabs = [(Drawer::Browse, screen.browse, "drawer-browse"), (Drawer::Explain, screen.explain, "drawer-explain")];
    let tabs: Vec<_> =
        tabs.into_iter().filter(|(_, part, _)| part.is_some()).map(|(tab, _, label)| (tab, ui.text(label))).collect();
    if tabs.is_empty() {
        return;
    }
    let mut open: Drawer = ui.data(|data| data.get_temp(id)).unwrap_or_default();
    Panel::bottom("drawer tabs").resizable(false).frame(frame(ui, Margin::symmetric(10, 5))).show(ui, |ui| {
        ui.segments(&mut open, &[vec![(Drawer::Shut, ui.text("room"))], tabs].concat());
    });
    ui.data_mut(|data| data.insert_temp(id, open));
    let panel = if size.x > size.y {
        Panel::right("side drawer").exact_size(280.0)
    } else {
        Panel::bottom("drawer").exact_size(size.y * 0.4)
    };
    let panel = panel.resizable(false);
    match (open, screen.browse, screen.explain) {
        (Drawer::Browse, Some(browse), _) => {
            _ = panel.frame(frame(ui, Margin::same(10))).show(ui, |ui| browse(ui, world));
        }
        (Drawer::Explain, _, Some(explain)) => {
            _ = panel.frame(frame(ui, Margin::ZERO)).show(ui, |ui| scrolled(ui, world, explain));
        }
        _ => {}
    }
}
