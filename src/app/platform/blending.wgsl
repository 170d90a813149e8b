// egui's fragment stage, with the result left in sRGB.

@group(1) @binding(0) var picture: texture_2d<f32>;
@group(1) @binding(1) var picture_sampler: sampler;

@fragment
fn fragment(@location(0) tint: vec4<f32>, @location(1) uv: vec2<f32>) -> @location(0) vec4<f32> {
    // The sampler has decoded the texel.
    let texel = textureSample(picture, picture_sampler, uv);
    let curved = 1.055 * pow(max(texel.rgb, vec3(0.0031308)), vec3(1.0 / 2.4)) - 0.055;
    return tint * vec4(min(12.92 * texel.rgb, curved), texel.a);
}
