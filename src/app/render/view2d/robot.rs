//! The robot in a 2D pane: its transform, and in the diagram its body and the rings that go with it.

use bevy::app::PostUpdate;
use bevy::camera::visibility::Visibility;
use bevy::math::{Quat, Vec3};
use bevy::transform::components::Transform;

use super::camera::{InView, Zoom};
use super::material::{Layer, ShapeWriter};
use super::{Projection, Shapes, mascot};
use crate::app::prelude::*;
use crate::app::render::draw_settings::DrawSettings;
use crate::app::render::model::Vantage;
use crate::app::render::pane::Shows;
use crate::app::render::picture::{DrawSet, MeshPart};
use crate::app::render::room_view::RoomViews;
use crate::app::render::stale::Stale;
use crate::app::sim::{Celebration, Pose};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(PostUpdate, (place_robots, build_bodies, build_auras).in_set(DrawSet::Build));
}

fn place_robots(
    panes: Query<(&Shows, &Zoom, &InView, &DrawSettings)>,
    mut robots: Query<(&Pose, &Celebration, &mut Transform, &mut Visibility)>,
) {
    for (robot, &zoom, in_view, settings) in &panes {
        let Ok((pose, celebration, mut transform, mut visibility)) = robots.get_mut(robot.0) else { continue };
        let factor = in_view.robot_size(zoom) / zoom.0 * (1.0 + celebration.leap());
        transform.set_if_neq(Transform {
            translation: Vec3::new(pose.point[0], -pose.point[1], 0.0),
            rotation: Quat::from_rotation_z(-celebration.twirl(pose.angle)),
            scale: Vec3::new(factor, factor, 1.0),
        });
        visibility.set_if_neq(if pose.cell.z == settings.floor { Visibility::Inherited } else { Visibility::Hidden });
    }
}

fn build_bodies(
    panes: Query<(Entity, &Shows, Ref<Zoom>, &InView, Ref<DrawSettings>), Without<Vantage>>,
    mut writer: ShapeWriter,
) {
    for (pane, &Shows(robot), zoom, in_view, settings) in &panes {
        let part = MeshPart::ChildOf(robot, 0);
        if zoom.is_changed() || settings.is_changed() || !writer.meshes.has(pane, part) {
            let size = in_view.robot_size(*zoom);
            let body = mascot::body(settings.palette, settings.accent, Pos2::ZERO, size, 0.0);
            writer.put(pane, part, Layer::Robot, body, size);
        }
    }
}

/// The sensor's pulse, and the ring on the cell that the robot is making for.
fn build_auras(
    panes: Query<(Entity, &Projection, Ref<Zoom>, &InView, &Stale), Without<Vantage>>,
    moved: Query<(), Changed<Pose>>,
    views: RoomViews,
    mut writer: ShapeWriter,
) {
    for (pane, projection, zoom, in_view, stale) in &panes {
        let Some(view) = views.of(pane) else { continue };
        let has_moved = view.robot.is_some_and(|(robot, _)| moved.contains(robot));
        if !(has_moved || stale.is_anything() || zoom.is_changed()) {
            continue;
        }
        let projection = projection.unpanned();
        let mut shapes = Shapes::default();
        let target = view.timeline.and_then(|timeline| timeline.target(view.step));
        if let Some(target) = target.filter(|target| in_view.is_detailed && target.z == view.floor) {
            let stroke = Stroke::new((zoom.0 * 0.05).max(1.2), tint(view.palette.text));
            shapes.ring(projection.on_screen(view.lattice.centre(target)), zoom.0 * 0.38, stroke);
        }
        if let Some((_, pose)) = view.robot.filter(|(_, pose)| pose.cell.z == view.floor)
            && let Some(spread) = pose.pulse
        {
            let size = in_view.robot_size(*zoom);
            let centre = projection.on_screen(pose.point);
            let radius = size * (0.4 + 0.85 * spread);
            shapes.disc(centre, radius, view.accent.gamma_multiply(0.14 * (1.0 - spread)));
            shapes.ring(centre, radius, Stroke::new(size * 0.04, view.accent.gamma_multiply(0.8 * (1.0 - spread))));
        }
        writer.put(pane, MeshPart::Aura, Layer::Aura, shapes, zoom.0);
    }
}
