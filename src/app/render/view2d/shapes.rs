//! Flat shapes, measured in points. A pane makes a mesh of them, and a legend or a logo hands them to egui.

use bevy::asset::RenderAssetUsages;
use bevy::mesh::{Indices, Mesh, PrimitiveTopology, VertexAttributeValues};
use bevy_egui::egui::epaint::{self, TessellationOptions, Tessellator};

use super::material::ATTRIBUTE_PAINT;
use crate::app::prelude::*;

/// Later shapes cover earlier ones.
#[derive(Default, Deref, DerefMut)]
pub struct Shapes(pub Vec<Shape>);

impl Shapes {
    pub fn disc(&mut self, centre: Pos2, radius: f32, colour: Color32) {
        self.push(Shape::circle_filled(centre, radius, colour));
    }

    pub fn ring(&mut self, centre: Pos2, radius: f32, stroke: Stroke) {
        self.push(Shape::circle_stroke(centre, radius, stroke));
    }

    pub fn segment(&mut self, ends: [Pos2; 2], stroke: Stroke) {
        self.push(Shape::line_segment(ends, stroke));
    }

    pub fn polygon(&mut self, corners: Vec<Pos2>, colour: Color32) {
        self.push(Shape::convex_polygon(corners, colour, Stroke::NONE));
    }

    pub fn rect(&mut self, rect: Rect, colour: Color32) {
        self.push(Shape::rect_filled(rect, 0, colour));
    }

    /// A mesh in which `scale` points are one unit, with edges smoothed over one pixel. `None` if it would be empty.
    pub fn into_mesh(self, scale: f32, pixels_per_point: f32) -> Option<Mesh> {
        // No snapping to pixels: the camera moves the mesh afterwards.
        let options = TessellationOptions {
            coarse_tessellation_culling: false,
            prerasterized_discs: false,
            round_line_segments_to_pixels: false,
            round_rects_to_pixels: false,
            ..TessellationOptions::default()
        };
        let mut tessellator = Tessellator::new(pixels_per_point, options, [1, 1], Vec::new());
        let mut flat = epaint::Mesh::default();
        self.0.into_iter().for_each(|shape| tessellator.tessellate_shape(shape, &mut flat));
        if flat.indices.is_empty() {
            return None;
        }
        let positions: Vec<_> =
            flat.vertices.iter().map(|vertex| [vertex.pos.x / scale, -vertex.pos.y / scale, 0.0]).collect();
        let colours = flat.vertices.iter().map(|vertex| vertex.color.to_array()).collect();
        let mesh = Mesh::new(PrimitiveTopology::TriangleList, RenderAssetUsages::RENDER_WORLD)
            .with_inserted_attribute(Mesh::ATTRIBUTE_POSITION, positions)
            .with_inserted_attribute(ATTRIBUTE_PAINT, VertexAttributeValues::Unorm8x4(colours));
        Some(mesh.with_inserted_indices(Indices::U32(flat.indices)))
    }
}
