//! A 2D pane's camera, and the level of detail that its zoom allows.

use bevy::app::PostUpdate;
use bevy::camera::{Camera2d, OrthographicProjection, Projection as CameraProjection, ScalingMode};
use bevy::math::Vec3;
use bevy::transform::components::Transform;

use super::{Projection, Rig2d};
use crate::app::prelude::*;
use crate::app::render::draw_settings::{DrawSettings, PaneContent};
use crate::app::render::model::Vantage;
use crate::app::render::pane::{Drag, Pane, Placed, View2d};
use crate::app::render::picture::{DrawSet, plain_camera};
use crate::app::render::rebuild::Chunks;
use crate::app::render::room_view::{RoomView, RoomViews};
use crate::app::render::settings::ResetCamera;
use crate::app::sim::Robots;
use crate::app::ui::events::MoveCamera;
use crate::drawing::shapes::count_in;
use crate::grid::Point;

/// The most cells in view that are drawn as shapes, among all panes.
const MOST_TILES: u64 = 6_000;
const MOST_SCENERY_CELLS: u64 = 2_600;
/// Cell sizes in points. Smaller cells than the first are drawn as a texture. From the second on they are drawn as
/// shapes, however many are in view.
const SMALLEST_TILE: f32 = 5.0;
const LARGE_TILE: f32 = 24.0;
/// An adversary's undecided cells are marked once a cell is this many points wide.
pub const UNDECIDED_SCALE: f32 = 14.0;
/// The margin, in points, round a room whose camera cannot be moved.
const FIXED_MARGIN: f32 = 12.0;

/// On a 2D pane, once it has been shown.
#[derive(Component, Clone, Copy, Debug, PartialEq)]
pub struct InView {
    /// The cells to draw. There are none if the first lies beyond the second.
    pub cells: [Cell; 2],
    /// Whether they are drawn as shapes, rather than as a texture.
    pub is_detailed: bool,
    /// How many panes share the stage.
    pub panes: usize,
}

/// On a 2D pane, once it has been shown: the size of a cell in points. Shapes are built again for each zoom, so that
/// lines keep their width.
#[derive(Component, Clone, Copy, Debug, PartialEq)]
pub struct Zoom(pub f32);

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Rig2d>().add_observer(add_camera);
    app.add_observer(|reset: On<ResetCamera>, mut rig: ResMut<Rig2d>| *rig = Rig2d::aimed_at(reset.close_up));
    app.add_observer(|how: On<MoveCamera>, mut rig: ResMut<Rig2d>| rig.shift(*how));
    app.add_interface_systems(InterfaceSet::Aim, (follow_pointer, aim, place_cameras).chain());
    app.add_systems(PostUpdate, choose_models_or_shapes.in_set(DrawSet::FindStale));
}

fn add_camera(added: On<Add, View2d>, mut commands: Commands) {
    commands.entity(added.entity).insert((Camera2d, plain_camera(), Chunks::default()));
}

fn is_movable(view: &RoomView<'_>) -> bool {
    !matches!(view.content, PaneContent::Preview | PaneContent::Canvas { is_endless: false, .. })
}

fn is_under_stroke(placed: &Placed) -> bool {
    let is_one_pointer =
        placed.response.ctx.input(|input| input.pointer.primary_down() && input.multi_touch().is_none());
    placed.drag == Drag::Paints && placed.response.is_pointer_button_down_on() && is_one_pointer
}

fn follow_pointer(panes: Query<(Entity, &Pane), With<View2d>>, views: RoomViews, mut rig: ResMut<Rig2d>) {
    for (entity, pane) in &panes {
        if let Some(placed) =
            pane.placed.as_ref().filter(|placed| !is_under_stroke(placed) && placed.drag != Drag::Shared)
            && views.of(entity).is_some_and(|view| is_movable(&view))
        {
            rig.follow_pointer(&placed.response, placed.drag == Drag::MovesCamera);
        }
    }
}

fn aim(
    panes: Query<(Entity, &Pane, Option<&Projection>), With<View2d>>,
    views: RoomViews,
    robots: Robots,
    preferences: Preferences,
    mut rig: ResMut<Rig2d>,
    mut commands: Commands,
) {
    for (entity, pane, before) in &panes {
        let (Some(placed), Some(view)) = (&pane.placed, views.of(entity)) else { continue };
        let rect = placed.response.rect;
        let mut projection = match before {
            _ if !is_movable(&view) => {
                Projection::fitting(view.extent(), rect.shrink(FIXED_MARGIN.min(rect.size().min_elem() / 4.0)))
            }
            Some(&held) if is_under_stroke(placed) && held.rect == rect => held,
            _ => {
                let glides = !preferences.is_motion_reduced();
                rig.project(&placed.response.ctx, with_walls(&view), rect, view.largest_cell(rect), glides)
            }
        };
        projection.rect = rect;
        let sharing = if view.content == PaneContent::Preview { 1 } else { robots.count().max(1) };
        let in_view = InView::of(&view, &projection, sharing);
        commands.entity(entity).insert_if_neq(projection).insert_if_neq(in_view).insert_if_neq(Zoom(projection.scale));
    }
}

/// A pane with a [`Vantage`] is built of models, and one without of shapes. That holds also while it is not shown.
fn choose_models_or_shapes(panes: Query<(Entity, &DrawSettings, &InView, &Zoom)>, mut commands: Commands) {
    for (pane, settings, in_view, &zoom) in &panes {
        if settings.scenery.is_some() {
            commands.entity(pane).insert_if_neq(from_above(in_view.robot_size(zoom) / zoom.0));
        } else {
            commands.entity(pane).remove::<Vantage>();
        }
    }
}

/// A scenery's walls are thicker than the diagram's, and lean up the screen.
fn with_walls(view: &RoomView<'_>) -> [Point; 2] {
    let [[left, top], [right, bottom]] = view.extent();
    if view.scenery.is_some() { [[left - 0.2, top - 0.45], [right + 0.2, bottom + 0.25]] } else { view.extent() }
}

fn from_above(robot_scale: f32) -> Vantage {
    let eye = Vec3::new(0.0, 0.8, 0.6) * 1e6;
    Vantage { eye, axes: [Vec3::X, Vec3::NEG_Z], yaw: 0.0, inside: 0.0, wall_scale: 1.0, robot_scale, haze: [0.0; 2] }
}

impl InView {
    /// In points. From afar the robot is drawn larger than its cell.
    pub fn robot_size(&self, zoom: Zoom) -> f32 {
        zoom.0.max(if self.panes > 1 { 17.0 } else { 24.0 })
    }

    fn of(view: &RoomView<'_>, projection: &Projection, panes: usize) -> Self {
        let [min, max] = projection.visible(view.lattice);
        // An adversary's undecided cells, and its rulings, reach beyond what the camera fits.
        let is_endless = view.adversary.is_some() && projection.scale >= UNDECIDED_SCALE;
        let [low, high] = if is_endless { [min, max] } else { view.drawn_bounds };
        let cells = [
            Cell { x: min.x.max(low.x), y: min.y.max(low.y), z: view.floor },
            Cell { x: max.x.min(high.x), y: max.y.min(high.y), z: view.floor },
        ];
        let most = if view.scenery.is_some() { MOST_SCENERY_CELLS } else { MOST_TILES };
        let are_few = count_in(cells) * panes as u64 <= most && projection.scale >= SMALLEST_TILE;
        Self { cells, is_detailed: are_few || projection.scale >= LARGE_TILE || count_in(cells) == 0, panes }
    }
}

fn place_cameras(mut cameras: Query<(&Projection, &mut Transform, &mut CameraProjection), Changed<Projection>>) {
    for (projection, mut transform, mut lens) in &mut cameras {
        let [x, y] = projection.in_plane(projection.rect.center());
        let [width, height] = (projection.rect.size() / projection.scale).into();
        *transform = Transform::from_xyz(x, -y, 0.0);
        let scaling_mode = ScalingMode::Fixed { width, height };
        *lens = OrthographicProjection { scaling_mode, ..OrthographicProjection::default_2d() }.into();
    }
}
