// The 2D view. Colours are premultiplied sRGB throughout.

#import bevy_sprite::mesh2d_functions::{get_world_from_local, mesh2d_position_local_to_clip}

@group(#{MATERIAL_BIND_GROUP}) @binding(0) var cells: texture_2d<f32>;
@group(#{MATERIAL_BIND_GROUP}) @binding(1) var cells_sampler: sampler;

struct ShapeFragment {
    @builtin(position) clip: vec4<f32>,
    @location(0) colour: vec4<f32>,
}

struct ImageFragment {
    @builtin(position) clip: vec4<f32>,
    @location(0) uv: vec2<f32>,
}

fn to_clip(instance: u32, at: vec3<f32>) -> vec4<f32> {
    return mesh2d_position_local_to_clip(get_world_from_local(instance), vec4(at, 1.0));
}

@vertex
fn place_shape(
    @builtin(instance_index) instance: u32,
    @location(0) at: vec3<f32>,
    @location(1) colour: vec4<f32>,
) -> ShapeFragment {
    return ShapeFragment(to_clip(instance, at), colour);
}

@fragment
fn shade_shape(in: ShapeFragment) -> @location(0) vec4<f32> {
    return in.colour;
}

@vertex
fn place_image(
    @builtin(instance_index) instance: u32,
    @location(0) at: vec3<f32>,
    @location(1) uv: vec2<f32>,
) -> ImageFragment {
    return ImageFragment(to_clip(instance, at), uv);
}

@fragment
fn shade_image(in: ImageFragment) -> @location(0) vec4<f32> {
    return textureSample(cells, cells_sampler, in.uv);
}
