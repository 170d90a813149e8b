//! Keeps up the meshes of the place that lies round a room. They do not depend on the walk, so they are seldom built.

use bevy::app::PostUpdate;

use super::draw_settings::{Bounds, DrawSettings};
use super::model::ModelWriter;
use super::model::mesh::Meshes;
use super::pane::View2d;
use super::picture::{DrawSet, MeshPart};
use super::scenery;
use crate::app::prelude::*;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(PostUpdate, build_surroundings.in_set(DrawSet::Build));
}

fn build_surroundings(
    panes: Query<(Entity, &DrawSettings, &Bounds, Has<View2d>), Or<(Changed<DrawSettings>, Changed<Bounds>)>>,
    preferences: Preferences,
    mut writer: ModelWriter,
) {
    let is_dark = preferences.palette().is_dark;
    for (pane, settings, bounds, is_2d) in &panes {
        // From above only one floor is seen. From the side the ground lies under the lowest.
        let floor = if is_2d {
            settings.floor
        } else {
            bounds.fitted[0].z - i32::from(settings.is_blind && settings.lattice.has_floors())
        };
        let room = bounds.fitted.map(|corner| corner.on_floor(floor));
        let place = settings.scenery.filter(|_| settings.is_surrounded);
        let meshes =
            place.map_or_else(Meshes::default, |place| scenery::build_grounds(place, settings.lattice, room, is_dark));
        for (layer, (pass, mesh)) in meshes.by_pass(settings.scenery).into_iter().enumerate() {
            writer.put(pane, MeshPart::Surroundings(layer), pass, mesh);
        }
    }
}
