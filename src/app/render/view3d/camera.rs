//! A 3D pane's camera.

use bevy::camera::{Camera3d, PerspectiveProjection, Projection};
use bevy::light::cluster::ClusterConfig;
use bevy::math::Vec4;
use bevy::render::view::NoIndirectDrawing;
use bevy::transform::components::Transform;

use super::building::WALL_HEIGHT;
use super::detail;
use super::rig::Rig3d;
use super::shot::Projection3d;
use crate::app::prelude::*;
use crate::app::render::draw_settings::PaneContent;
use crate::app::render::model::outline::Outlines;
use crate::app::render::model::{FLOOR_SPACING, Vantage, world_position};
use crate::app::render::pane::{Drag, Pane, View3d};
use crate::app::render::picture::{Picture, plain_camera};
use crate::app::render::rebuild::Chunks;
use crate::app::render::room_view::{RoomView, RoomViews, ShownKind};
use crate::app::render::settings::{ResetCamera, ViewSettings};
use crate::app::sim::Pose;
use crate::app::ui::events::MoveCamera;

/// From afar, walls and the robot are drawn as if cells had at least this many points.
const LEAST_WALL_SCALE: f32 = 9.0;
const LEAST_ROBOT_SCALE: f32 = 30.0;
/// In a pane of fewer points than this, the robot is smaller in proportion.
const FULL_PANE: f32 = 480.0;

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Rig3d>().add_observer(add_camera).add_observer(reset).add_observer(shift);
    app.add_interface_systems(InterfaceSet::Aim, (follow_pointer, aim, place_cameras).chain());
}

fn add_camera(added: On<Add, View3d>, mut commands: Commands) {
    // There are no lights to sort into clusters, and too few meshes for the graphics card to cull.
    let lean = (ClusterConfig::Single, NoIndirectDrawing);
    commands.entity(added.entity).insert((Camera3d::default(), plain_camera(), lean, Chunks::default()));
}

fn reset(_: On<ResetCamera>, panes: Query<Entity, With<Projection3d>>, mut rig: ResMut<Rig3d>, mut commands: Commands) {
    *rig = Rig3d::default();
    panes.iter().for_each(|pane| _ = commands.entity(pane).remove::<Projection3d>());
}

fn shift(how: On<MoveCamera>, panes: Query<(), With<View3d>>, mut rig: ResMut<Rig3d>) {
    if !panes.is_empty() {
        rig.shift(*how);
    }
}

fn follow_pointer(panes: Query<(&Pane, &Projection3d)>, settings: Res<ViewSettings>, mut rig: ResMut<Rig3d>) {
    rig.use_camera(settings.camera);
    for (pane, optics) in &panes {
        if let Some(placed) = pane.placed.as_ref().filter(|placed| placed.drag != Drag::Shared) {
            rig.follow_pointer(&placed.response, optics, placed.drag == Drag::MovesCamera);
        }
    }
}

fn aim(
    panes: Query<(Entity, &Pane, &Picture, Option<&Projection3d>), With<View3d>>,
    views: RoomViews,
    outlines: Outlines,
    preferences: Preferences,
    mut rig: ResMut<Rig3d>,
    mut commands: Commands,
) {
    for (entity, pane, picture, before) in &panes {
        let (Some(placed), Some(view)) = (&pane.placed, views.of(entity)) else { continue };
        let Some((_, pose)) = view.robot else { continue };
        let rect = placed.response.rect;
        let goal = rig.aim(&view, pose, outlines.of(&view), rect, placed.drag);
        // After the window has slept, the frame time includes the whole sleep, and the camera would jump.
        let frame = placed.response.ctx.input(|input| input.stable_dt).min(0.25);
        let seconds = if picture.still_frames == 0 { frame } else { 1.0 / 60.0 };
        let shot = before
            .filter(|_| !preferences.is_motion_reduced())
            .map_or(goal, |optics| optics.shot.towards(goal, seconds));
        let optics = Projection3d { bearing: goal.yaw, ..Projection3d::new(shot, rect) };
        commands.entity(entity).insert_if_neq(optics).insert_if_neq(vantage(&view, pose, &optics));
    }
}

fn vantage(view: &RoomView<'_>, pose: Pose, optics: &Projection3d) -> Vantage {
    let shot = optics.shot;
    let [right, up, _] = shot.axes();
    let from_afar = (LEAST_WALL_SCALE / optics.scale_at(shot.focus)).max(1.0);
    let least_robot = LEAST_ROBOT_SCALE * (optics.rect.size().min_elem() / FULL_PANE).clamp(0.6, 1.0);
    Vantage {
        eye: optics.eye,
        axes: [right, up],
        yaw: shot.yaw,
        inside: shot.inside,
        wall_scale: if view.lattice.has_floors() { 1.0 } else { from_afar + 0.6 * shot.inside },
        robot_scale: (least_robot / optics.scale_at(world_position(pose.point, pose.height))).max(1.0),
        haze: [shot.distance, shot.tether / (1.6 * shot.distance).max(16.0)],
    }
}

fn place_cameras(mut cameras: Query<(&Projection3d, &mut Transform, &mut Projection), Changed<Projection3d>>) {
    for (optics, mut transform, mut projection) in &mut cameras {
        let [_, up, back] = optics.shot.axes();
        let near = optics.near();
        *transform = Transform::from_translation(optics.eye).looking_to(-back, up);
        *projection = Projection::Perspective(PerspectiveProjection {
            fov: optics.field_of_view(),
            aspect_ratio: optics.rect.aspect_ratio(),
            near,
            near_clip_plane: Vec4::new(0.0, 0.0, -1.0, -near),
            ..PerspectiveProjection::default()
        });
    }
}

/// The topmost floor cell under the pointer that is not cut away, or else the place on the floor that is shown.
pub fn cell_under(view: &RoomView<'_>, optics: &Projection3d, at: Pos2) -> Option<Cell> {
    let at_height = |floor: i32, height: f32| {
        let hit = optics.hit(at, floor as f32 * FLOOR_SPACING + height)?;
        Some(view.lattice.cell_at([hit.x, hit.z]).on_floor(floor))
    };
    // Whoever builds points at walls too, and only on the floor that is shown.
    if view.content == PaneContent::BuildArea {
        let heights = [1.0, 0.75, 0.5, 0.25].into_iter().filter(|_| !view.lattice.has_floors());
        let mut on_the_way = heights.filter_map(|share| at_height(view.floor, share * WALL_HEIGHT));
        return on_the_way.find(|&cell| view.is_built_wall(cell)).or_else(|| at_height(view.floor, 0.0));
    }
    let from_the_top = detail::floors_in_sight(view).rev().filter(|&floor| floor <= view.floor);
    let mut on_floors = from_the_top.filter_map(|floor| at_height(floor, 0.0));
    on_floors.find(|&cell| view.look(cell).kind == ShownKind::Floor).or_else(|| at_height(view.floor, 0.0))
}
