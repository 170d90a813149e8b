//! Panes, what each of them shows, and their places in the interface.

use bevy_egui::egui::emath::GuiRounding;

use crate::app::prelude::*;

/// What a plain drag in a pane is for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Drag {
    #[default]
    MovesCamera,
    Steers,
    /// The camera holds still under the stroke.
    Paints,
    /// Nothing: two people's fingers are on it, and would else be taken for a pinch.
    Shared,
}

/// A camera whose picture a panel shows.
#[derive(Component)]
pub struct Pane {
    pub(super) texture: egui::TextureId,
    /// The render layer of its camera and its meshes, which no other pane has.
    pub(super) layer: usize,
    /// `None` in a frame in which no panel shows it.
    pub placed: Option<Placed>,
}

/// On the first pane of the stage, which is always there.
#[derive(Component)]
pub struct MainPane;

/// On the pane of a dialog.
#[derive(Component)]
pub struct PreviewPane;

/// On a pane: the room that it draws.
#[derive(Component, PartialEq)]
#[relationship(relationship_target = SeenThrough)]
pub struct LooksInto(pub Entity);

#[derive(Component)]
#[relationship_target(relationship = LooksInto)]
pub struct SeenThrough(Vec<Entity>);

/// On a pane: the robot that it draws, and whose knowledge of the room it shows.
#[derive(Component, PartialEq)]
#[relationship(relationship_target = ShownIn)]
pub struct Shows(pub Entity);

/// On a robot: its pane.
#[derive(Component, Deref)]
#[relationship_target(relationship = Shows)]
pub struct ShownIn(Entity);

/// A pane's place in this frame's interface.
pub struct Placed {
    pub response: Response,
    /// Paints over the picture.
    pub painter: Painter,
    pub drag: Drag,
}

impl Placed {
    /// Whether a place on the screen is on the picture, with no dialog or menu in between.
    pub fn is_under(&self, at: Pos2) -> bool {
        self.response.rect.contains(at)
            && self.response.ctx.layer_id_at(at).is_none_or(|layer| layer == self.response.layer_id)
    }
}

/// The view whose systems draw a pane.
#[derive(Component)]
pub struct View2d;

#[derive(Component)]
pub struct View3d;

pub(super) fn plugin(app: &mut App) {
    app.add_interface_systems(InterfaceSet::Begin, forget_places);
}

fn forget_places(mut panes: Query<&mut Pane>) {
    panes.iter_mut().for_each(|mut pane| pane.placed = None);
}

/// The factor by which the wheel or a touchpad's pinch zooms in this frame.
pub fn wheel_zoom(ctx: &egui::Context) -> f32 {
    ctx.input(|input| input.zoom_delta() * (input.smooth_scroll_delta.y * 0.004).exp())
}

/// Lets a panel show panes.
#[derive(SystemParam)]
pub struct Panes<'w, 's> {
    all: Query<'w, 's, &'static mut Pane>,
    robots: Query<'w, 's, &'static ShownIn>,
    main: Query<'w, 's, Entity, With<MainPane>>,
    preview: Query<'w, 's, Entity, With<PreviewPane>>,
}

impl Panes<'_, '_> {
    fn place(&mut self, ui: &Ui, pane: Option<Entity>, rect: Rect, drag: Drag) -> Response {
        // So that each pixel of the picture is one of the screen.
        let rect = rect.round_to_pixels(ui.pixels_per_point());
        let pane = pane.and_then(|pane| self.all.get_mut(pane).ok());
        let id = ui.id().with(("pane", pane.as_ref().map(|pane| pane.layer)));
        // Not focusable: with the focus here, the arrow keys would wander between widgets.
        let response = ui.interact(rect, id, Sense::CLICK | Sense::DRAG);
        if let Some(mut pane) = pane.filter(|_| rect.is_positive()) {
            let painter = ui.painter_at(rect);
            painter.image(pane.texture, rect, Rect::from_min_max(Pos2::ZERO, pos2(1.0, 1.0)), Color32::WHITE);
            pane.placed = Some(Placed { response: response.clone(), painter, drag });
        }
        response
    }

    pub fn show_robot(&mut self, ui: &Ui, robot: Entity, rect: Rect, drag: Drag) -> Response {
        self.place(ui, self.robots.get(robot).ok().map(|pane| pane.0), rect, drag)
    }

    /// Fills what is left of `ui` with the main pane.
    pub fn fill(&mut self, ui: &Ui, drag: Drag) -> Response {
        self.place(ui, self.main.single().ok(), ui.available_rect_before_wrap(), drag)
    }

    pub fn preview(&self) -> Option<Entity> {
        self.preview.single().ok()
    }

    /// Takes a box across `ui` for the preview, which leaves a gap while there is none.
    pub fn show_preview(&mut self, ui: &mut Ui, height: f32) -> Response {
        let (_, rect) = ui.allocate_space(vec2(ui.available_width(), height));
        ui.painter().rect_filled(rect, theme::RADIUS, tint(ui.palette().backdrop));
        // Clear of the rounded corners.
        self.place(ui, self.preview(), rect.shrink(4.0), Drag::Paints)
    }
}
