//! Panes: one for each lane in use, and their places in the interface.

use bevy::asset::Assets;
use bevy::camera::visibility::RenderLayers;
use bevy::image::Image;
use bevy_egui::egui::emath::GuiRounding;
use bevy_egui::{EguiTextureHandle, EguiUserTextures};

use super::picture::Picture;
use super::{Canvas, PREVIEW_LANE, Preview, ViewSettings};
use crate::app::prelude::*;
use crate::app::sim::{Lane, Robots};

/// What a plain drag in a pane is for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Drag {
    #[default]
    MovesCamera,
    Steers,
    /// The camera holds still under the stroke.
    Paints,
}

/// A camera whose picture a panel shows.
#[derive(Component)]
pub struct Pane {
    texture: egui::TextureId,
    /// `None` in a frame in which no panel shows it.
    pub placed: Option<Placed>,
}

/// A pane's place in this frame's interface.
pub struct Placed {
    pub response: Response,
    /// Paints over the picture.
    pub painter: Painter,
    pub drag: Drag,
}

impl Pane {
    pub fn placed_in<'a>(panes: &'a Query<(&Lane, &Self)>, lane: Lane) -> Option<&'a Placed> {
        panes.iter().find(|pane| *pane.0 == lane)?.1.placed.as_ref()
    }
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

/// Within [`FrameSet::Follow`], it spawns and despawns the panes.
#[derive(SystemSet, Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct OpenPanes;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, open_panes.in_set(OpenPanes).in_set(FrameSet::Follow)).add_observer(release_image);
    app.add_interface_systems(InterfaceSet::Begin, forget_places);
}

/// A pane outlasts the robots of its lane, so that an undo or another strategy keeps the camera where it is.
fn open_panes(
    panes: Query<(Entity, &Lane, Has<View3d>), With<Pane>>,
    robots: Robots,
    canvases: Query<(), With<Canvas>>,
    previews: Query<(), With<Preview>>,
    view: Res<ViewSettings>,
    mut images: ResMut<Assets<Image>>,
    mut textures: ResMut<EguiUserTextures>,
    mut commands: Commands,
) {
    let on_stage = (0..robots.count().max(1)).map(|lane| (Lane(lane), view.is_3d && canvases.is_empty()));
    let mut wanted: Vec<_> = on_stage.chain(previews.iter().map(|()| (PREVIEW_LANE, false))).collect();
    for (pane, &lane, is_3d) in &panes {
        match wanted.iter().position(|&wanted| wanted == (lane, is_3d)) {
            Some(index) => _ = wanted.swap_remove(index),
            None => commands.entity(pane).despawn(),
        }
    }
    for (lane, is_3d) in wanted {
        let picture = Picture::new(&mut images);
        let texture = textures.add_image(EguiTextureHandle::Weak(picture.image.id()));
        let mut pane = commands.spawn((
            Name::new("Pane"),
            Pane { texture, placed: None },
            lane,
            RenderLayers::layer(lane.0 + 1),
            picture.target(),
            picture,
        ));
        if is_3d {
            pane.insert(View3d);
        } else {
            pane.insert(View2d);
        }
    }
}

fn release_image(closed: On<Remove, Pane>, pictures: Query<&Picture>, mut textures: ResMut<EguiUserTextures>) {
    if let Ok(picture) = pictures.get(closed.entity) {
        textures.remove_image(&picture.image);
    }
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
    panes: Query<'w, 's, (&'static Lane, &'static mut Pane)>,
}

impl Panes<'_, '_> {
    pub fn show(&mut self, ui: &Ui, lane: Lane, rect: Rect, drag: Drag) -> Response {
        // So that each pixel of the picture is one of the screen.
        let rect = rect.round_to_pixels(ui.pixels_per_point());
        // Not focusable: with the focus here, the arrow keys would wander between widgets.
        let response = ui.interact(rect, ui.id().with(("pane", lane.0)), Sense::CLICK | Sense::DRAG);
        let pane = self.panes.iter_mut().find(|(own, _)| **own == lane);
        if let Some((_, mut pane)) = pane.filter(|_| rect.is_positive()) {
            let painter = ui.painter_at(rect);
            painter.image(pane.texture, rect, Rect::from_min_max(Pos2::ZERO, pos2(1.0, 1.0)), Color32::WHITE);
            pane.placed = Some(Placed { response: response.clone(), painter, drag });
        }
        response
    }

    /// The usual stage: the first lane, filling what is left of `ui`.
    pub fn fill(&mut self, ui: &Ui, drag: Drag) -> Response {
        self.show(ui, Lane(0), ui.available_rect_before_wrap(), drag)
    }

    /// Takes a box across `ui` for the preview, which leaves a gap while there is none.
    pub fn show_preview(&mut self, ui: &mut Ui, height: f32) -> Response {
        let (_, rect) = ui.allocate_space(vec2(ui.available_width(), height));
        ui.painter().rect_filled(rect, theme::RADIUS, tint(ui.palette().backdrop));
        // Clear of the rounded corners.
        self.show(ui, PREVIEW_LANE, rect.shrink(4.0), Drag::Paints)
    }
}
