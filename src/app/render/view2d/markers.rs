//! [`Marker`]s in a 2D pane.

use bevy::app::PostUpdate;

use super::material::{Layer, ShapeWriter};
use super::{Projection, Shapes};
use crate::app::prelude::*;
use crate::app::render::draw_settings::DrawSettings;
use crate::app::render::effects::{EffectPanes, Figure, Marker};
use crate::app::render::picture::{DrawSet, MeshPart};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(PostUpdate, build_markers.in_set(DrawSet::Build));
}

fn build_markers(
    panes: Query<(Entity, Ref<Projection>, Ref<DrawSettings>)>,
    markers: Query<(Entity, Ref<Marker>)>,
    effect_panes: EffectPanes,
    mut writer: ShapeWriter,
) {
    for (entity, marker) in &markers {
        let Some((pane, projection, settings)) = effect_panes.of(entity).and_then(|pane| panes.get(pane).ok()) else {
            continue;
        };
        if marker.is_changed() || projection.is_changed() || settings.is_changed() {
            let mut shapes = Shapes::default();
            for figure in marker.figures.iter().filter(|_| marker.floor == settings.floor) {
                paint(&mut shapes, figure, marker.colour, &projection);
            }
            writer.meshes.keep_only_in(pane, MeshPart::ChildOf(entity, 0));
            writer.put(pane, MeshPart::ChildOf(entity, 0), Layer::Markers, shapes, projection.scale);
        }
    }
}

fn paint(shapes: &mut Shapes, figure: &Figure, colour: Color32, projection: &Projection) {
    let place = |point| projection.unpanned().on_screen(point);
    match figure {
        Figure::Fill(corners) => shapes.polygon(corners.iter().copied().map(place).collect(), colour),
        &Figure::Line(ends, width) => shapes.segment(ends.map(place), Stroke::new(width, colour)),
        Figure::Outline(corners, width) => {
            shapes.push(Shape::closed_line(corners.iter().copied().map(place).collect(), Stroke::new(*width, colour)));
        }
        &Figure::Frame([min, max]) => {
            // Only the visible part is dashed: a large frame could have millions of dashes.
            let in_sight = [projection.rect.min, projection.rect.max].map(|corner| place(projection.in_plane(corner)));
            let rect =
                Rect::from_min_max(place(min), place(max)).expand(3.0).intersect(Rect::from(in_sight).expand(4.0));
            if rect.is_positive() {
                let corners =
                    [rect.left_top(), rect.right_top(), rect.right_bottom(), rect.left_bottom(), rect.left_top()];
                shapes.extend(Shape::dashed_line(&corners, Stroke::new(1.5, colour), 6.0, 4.0));
            }
        }
    }
}
