//! Where the robot stands in a 3D pane.

use std::f32::consts::PI;

use bevy::app::PostUpdate;
use bevy::camera::visibility::Visibility;
use bevy::math::{Quat, Vec3};
use bevy::transform::components::Transform;

use super::shot::Optics;
use crate::app::prelude::*;
use crate::app::render::model::{Vantage, in_space};
use crate::app::render::picture::DrawSet;
use crate::app::sim::{Joy, Lane, Pose};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(PostUpdate, place_robots.in_set(DrawSet::Build));
}

fn place_robots(
    panes: Query<(&Lane, &Optics, &Vantage)>,
    mut robots: Query<(&Lane, &Pose, &Joy, &mut Transform, &mut Visibility)>,
) {
    for (lane, &pose, joy, mut transform, mut visibility) in &mut robots {
        let Some((_, optics, vantage)) = panes.iter().find(|pane| pane.0 == lane) else { continue };
        let hop = (pose.gait * PI).sin().powi(2) * 0.025;
        transform.set_if_neq(Transform {
            translation: in_space(pose.point, pose.height) + Vec3::Y * (hop * 1.5 + joy.leap() * vantage.robot_scale),
            rotation: Quat::from_rotation_y(-joy.twirl(pose.angle)) * Quat::from_rotation_z(-hop * 2.0),
            scale: Vec3::splat(vantage.robot_scale),
        });
        // The robot's own eye does not see it.
        visibility.set_if_neq(if optics.shot.distance < 1.2 { Visibility::Hidden } else { Visibility::Inherited });
    }
}
