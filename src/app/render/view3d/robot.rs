//! Where the robot stands in a 3D pane.

use std::f32::consts::PI;

use bevy::app::PostUpdate;
use bevy::camera::visibility::Visibility;
use bevy::math::{Quat, Vec3};
use bevy::transform::components::Transform;

use super::shot::Projection3d;
use crate::app::prelude::*;
use crate::app::render::model::{Vantage, world_position};
use crate::app::render::pane::Shows;
use crate::app::render::picture::DrawSet;
use crate::app::sim::{Celebration, Pose};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(PostUpdate, place_robots.in_set(DrawSet::Build));
}

fn place_robots(
    panes: Query<(&Shows, &Projection3d, &Vantage)>,
    mut robots: Query<(&Pose, &Celebration, &mut Transform, &mut Visibility)>,
) {
    for (robot, optics, vantage) in &panes {
        let Ok((pose, celebration, mut transform, mut visibility)) = robots.get_mut(robot.0) else { continue };
        let hop = (pose.gait * PI).sin().powi(2) * 0.025;
        transform.set_if_neq(Transform {
            translation: world_position(pose.point, pose.height)
                + Vec3::Y * (hop * 1.5 + celebration.leap() * vantage.robot_scale),
            rotation: Quat::from_rotation_y(-celebration.twirl(pose.angle)) * Quat::from_rotation_z(-hop * 2.0),
            scale: Vec3::splat(vantage.robot_scale),
        });
        // The robot's own eye does not see it.
        visibility.set_if_neq(if optics.shot.distance < 1.2 { Visibility::Hidden } else { Visibility::Inherited });
    }
}
