//! Where a mode's panels go: beside the stage in a wide window, in a drawer under it in a narrow one.

use bevy_egui::egui::{CentralPanel, Frame, Margin, Panel as Side, ScrollArea};

use super::top_bar;
use crate::app::platform::Egui;
use crate::app::prelude::*;
use crate::app::sim::RoomSource;
use crate::app::ui::dialog;
use crate::app::ui::notices::{self, Notices};
use crate::app::ui::panel::{self, Drawer, Folded, NARROWEST_WITH_SIDES, Panel, UiSystem};
use crate::app::ui::settings::Chrome;

/// Where the stage is in this frame.
#[derive(Resource)]
struct StageRect(Rect);

pub(super) fn plugin(app: &mut App) {
    app.insert_resource(StageRect(Rect::ZERO)).init_resource::<Folded>().init_resource::<Drawer>();
    for mode in Mode::ALL {
        app.add_systems(OnExit(mode), |mut drawer: ResMut<Drawer>| drawer.0 = None);
    }
    app.add_interface_systems(InterfaceSet::Layout, (show_window, dialog::show, show_notices).chain());
}

/// Runs each panel's system in its part of the window, for which it needs the whole world.
struct PanelLayout<'w> {
    world: &'w mut World,
    panels: Vec<Panel>,
    mode: Mode,
}

fn show_window(world: &mut World, panels: &mut QueryState<&Panel>) {
    let ctx = egui::Context::clone(world.resource::<Egui>());
    let whole = egui::UiBuilder::new().layer_id(egui::LayerId::background()).max_rect(ctx.content_rect());
    let ui = &mut Ui::new(ctx, "window".into(), whole);
    let chrome = *world.resource::<Chrome>();
    let folded = world.resource::<Folded>().0;
    let mut layout = PanelLayout {
        panels: panels.iter(world).filter(|panel| Some(panel.slot) != folded).copied().collect(),
        mode: **world.resource::<State<Mode>>(),
        world,
    };
    let stage = layout.show(ui, chrome);
    if chrome == Chrome::Presentation {
        show_leave_button(ui, stage, &mut world.commands());
    }
    world.insert_resource(StageRect(stage));
    world.flush();
}

fn frame(ui: &Ui, margin: Margin) -> Frame {
    Frame::new().fill(tint(ui.palette().panel)).inner_margin(margin)
}

impl PanelLayout<'_> {
    fn system(&self, slot: Slot) -> Option<UiSystem> {
        self.panels.iter().find(|panel| panel.slot == slot).map(|panel| panel.system)
    }

    fn draw(&mut self, ui: &mut Ui, slot: Slot) {
        if let Some(system) = self.system(slot) {
            panel::draw(self.world, system, ui);
        }
    }

    fn draw_scrolled(&mut self, ui: &mut Ui, slot: Slot) {
        let area = ScrollArea::vertical().id_salt(self.mode).auto_shrink(false);
        area.show(ui, |ui| Frame::new().inner_margin(Margin::symmetric(14, 10)).show(ui, |ui| self.draw(ui, slot)));
    }

    /// Returns the stage's rectangle.
    fn show(&mut self, ui: &mut Ui, chrome: Chrome) -> Rect {
        if self.system(Slot::Whole).is_some() {
            let frame = frame(ui, Margin::ZERO);
            return CentralPanel::default().frame(frame).show(ui, |ui| self.draw(ui, Slot::Whole)).response.rect;
        }
        let size = ui.available_size();
        let is_wide = size.x >= NARROWEST_WITH_SIDES;
        if chrome == Chrome::Full {
            let top = Side::top("top").resizable(false).frame(frame(ui, Margin::symmetric(10, 6)));
            top.show(ui, |ui| top_bar::show(ui, self.mode, &mut self.world.commands()));
        }
        if chrome == Chrome::Full && !is_wide {
            self.show_drawer(ui, size);
        }
        if self.system(Slot::Controls).is_some() {
            let bottom = Side::bottom(egui::Id::new(("controls", self.mode))).resizable(false);
            bottom.frame(frame(ui, Margin::symmetric(12, 7))).show(ui, |ui| self.draw(ui, Slot::Controls));
        }
        if chrome == Chrome::Full && is_wide {
            self.show_sides(ui, size);
        }
        CentralPanel::default().frame(Frame::NONE).show(ui, |ui| self.draw(ui, Slot::Stage)).response.rect
    }

    fn show_sides(&mut self, ui: &mut Ui, size: Vec2) {
        if self.system(Slot::Browse).is_some() {
            let left = Side::left("browse").resizable(false).exact_size((size.x * 0.18).clamp(220.0, 256.0).round());
            left.frame(frame(ui, Margin { left: 10, right: 10, top: 10, bottom: 0 })).show(ui, |ui| {
                // The scroll bar goes in the margin, beside the cards.
                ui.spacing_mut().scroll.bar_outer_margin = -8.0;
                self.draw(ui, Slot::Browse);
            });
        }
        if self.system(Slot::Explain).is_some() {
            let right =
                Side::right("explain").resizable(false).exact_size((size.x * 0.215).clamp(270.0, 320.0).round());
            right.frame(frame(ui, Margin::ZERO)).show(ui, |ui| self.draw_scrolled(ui, Slot::Explain));
        }
    }

    fn show_drawer(&mut self, ui: &mut Ui, size: Vec2) {
        let sides = [(Slot::Browse, "drawer-browse"), (Slot::Explain, "drawer-explain")];
        let sides = sides.into_iter().filter(|&(slot, _)| self.system(slot).is_some());
        let tabs: Vec<_> = [(None, ui.text("room"))]
            .into_iter()
            .chain(sides.map(|(slot, label)| (Some(slot), ui.text(label))))
            .collect();
        if tabs.len() == 1 {
            return;
        }
        let mut open = self.world.resource::<Drawer>().0.filter(|&slot| self.system(slot).is_some());
        Side::bottom("drawer tabs")
            .resizable(false)
            .frame(frame(ui, Margin::symmetric(10, 5)))
            .show(ui, |ui| ui.segments(&mut open, &tabs));
        self.world.insert_resource(Drawer(open));
        let drawer = if size.x > size.y {
            Side::right("side drawer").exact_size(280.0)
        } else {
            Side::bottom("drawer").exact_size(size.y * 0.4)
        };
        let drawer = drawer.resizable(false);
        match open {
            Some(Slot::Browse) => {
                _ = drawer.frame(frame(ui, Margin::same(10))).show(ui, |ui| self.draw(ui, Slot::Browse));
            }
            Some(slot) => _ = drawer.frame(frame(ui, Margin::ZERO)).show(ui, |ui| self.draw_scrolled(ui, slot)),
            None => {}
        }
    }
}

fn show_leave_button(ui: &mut Ui, stage: Rect, commands: &mut Commands) {
    let corner = Rect::from_min_size(stage.right_bottom() - vec2(36.0, 36.0), Vec2::splat(32.0));
    let leave = egui::Button::new(RichText::new(icon::CORNERS_IN).size(17.0).weak()).frame(false);
    if ui.place(corner, leave).tip(ui.text("leave-presentation")).clicked() {
        Action::Present.perform(commands);
    }
}

fn show_notices(
    egui: Res<Egui>,
    stage: Res<StageRect>,
    mode: Res<State<Mode>>,
    new_rooms: Query<(), Added<RoomSource>>,
    dialogs: Query<(), With<Dialog>>,
    clock: Clock,
    mut notices: ResMut<Notices>,
) {
    if mode.is_changed() || !new_rooms.is_empty() {
        notices.move_on(clock.now());
    }
    notices::show(&egui, &mut notices, stage.0, !dialogs.is_empty(), clock.now());
}
