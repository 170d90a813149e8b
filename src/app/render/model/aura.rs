//! The light and shadow that go with the robot.

use bevy::app::PostUpdate;
use bevy::math::Vec3;

use super::mesh::{Finish, MeshBuilder, glow};
use super::sparks::Sparks;
use super::{ModelWriter, Pass, Vantage, world_position};
use crate::app::prelude::*;
use crate::app::render::picture::{DrawSet, MeshPart};
use crate::app::render::room_view::{RoomView, RoomViews};
use crate::app::render::stale::Stale;
use crate::app::sim::Pose;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(PostUpdate, build_auras.in_set(DrawSet::Build));
}

fn build_auras(
    panes: Query<(Entity, Ref<Vantage>, &Stale)>,
    robots: Query<(Ref<Pose>, Ref<Sparks>)>,
    views: RoomViews,
    clock: Clock,
    mut writer: ModelWriter,
) {
    for (pane, vantage, stale) in &panes {
        if let Some(view) = views.of(pane)
            && let Some((pose, sparks)) = view.robot.and_then(|(robot, _)| robots.get(robot).ok())
            && (pose.is_changed() || sparks.is_changed() || stale.is_anything() || vantage.is_changed())
        {
            let mut mesh = aura(&view, *pose, &vantage);
            sparks.add_to(&mut mesh, &view, &vantage, clock.now());
            writer.put(pane, MeshPart::Aura, Pass::Glass, mesh);
        }
    }
}

/// Its shadow, the sensor's pulse, and the ring on the cell that it is making for.
fn aura(view: &RoomView<'_>, pose: Pose, vantage: &Vantage) -> MeshBuilder {
    let palette = view.palette;
    let feet = world_position(pose.point, pose.height);
    let size = vantage.robot_scale;
    let mut sheer = MeshBuilder::default();
    let presence = 1.0 - vantage.inside;
    // A scenery has light of its own, which the diagram's would outshine.
    let brightness = if view.scenery.is_some() { 0.45 } else { 1.0 };
    sheer.sign(Finish::Blur, feet, 1.15 * size, glow(palette, view.accent, 0.22 * presence * brightness));
    let shadow = tint(palette.shadow).gamma_multiply(presence * if palette.is_dark { 0.95 } else { 0.7 });
    sheer.sign(Finish::Blur, feet + Vec3::new(0.1, 0.0, 0.06) * size, 0.72 * size, shadow);
    if let Some(spread) = pose.pulse {
        let radius = size * (0.45 + 0.95 * spread);
        let colour = glow(palette, view.accent, (1.0 - spread) * brightness);
        sheer.halo(feet, radius, 0.55 * size, colour.gamma_multiply(0.7 * presence));
        sheer.halo(feet, radius, 0.07 * size, colour);
    }
    if let Some(target) = view.timeline.and_then(|timeline| timeline.target(view.step)) {
        let centre = world_position(view.lattice.centre(target), target.z as f32);
        sheer.halo(centre, 0.38, 0.4, tint(palette.text).gamma_multiply(0.6));
    }
    sheer
}
