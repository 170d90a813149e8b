// What all passes of the models share. Colours are sRGB throughout.

#define_import_path gridrover::common

struct Lighting {
    // The camera's place, and a factor on the height of the diagram's walls.
    eye: vec4<f32>,
    // The robot's feet, and its size.
    robot: vec4<f32>,
    // The robot's colour, and how far the sensor's pulse has spread: 1 is no pulse.
    accent: vec4<f32>,
    // The backdrop's colour, and 1 if it is dark.
    backdrop: vec4<f32>,
    // Where haze starts, how dense it is, the height of the floor that is shown, and how much of an old trail shows.
    haze: vec4<f32>,
    // The robot's nod, blink and glance, and the playhead in steps.
    motion: vec4<f32>,
    // The colours of a scenery's floor.
    unsensed: vec4<f32>,
    // The fourth number is the clock of water, flames and leaves.
    sensed: vec4<f32>,
    // The fourth goes from 0 to 1 once the robot is home.
    visited: vec4<f32>,
    wasted: vec4<f32>,
}

@group(#{MATERIAL_BIND_GROUP}) @binding(0) var<uniform> light: Lighting;

// 1 where a signed distance is negative, with an edge one pixel wide.
fn inside(signed_distance: f32, pixel: f32) -> f32 {
    return saturate(0.5 - signed_distance / pixel);
}

// From 0 to 1, for whole coordinates.
fn chance(at: vec2<f32>) -> f32 {
    let mixed = vec2<u32>(vec2<i32>(at)) * vec2(0x9e3779b1u, 0x85ebca77u);
    let joined = mixed.x ^ (mixed.y >> 3u) ^ mixed.y;
    return f32(((joined ^ (joined >> 15u)) * 0x2c1b3c6du) >> 16u) / 65535.0;
}

// Smooth hills and dales from -0.5 to 0.5, about one unit across.
fn noise(at: vec2<f32>) -> f32 {
    let corner = floor(at);
    let off = at - corner;
    let share = off * off * (3.0 - 2.0 * off);
    let north = mix(chance(corner), chance(corner + vec2(1.0, 0.0)), share.x);
    let south = mix(chance(corner + vec2(0.0, 1.0)), chance(corner + 1.0), share.x);
    return mix(north, south, share.y) - 0.5;
}

// Bricks of this size in staggered rows: a tone for each from -0.5 to 0.5, and the distance to its edge.
fn bond(at: vec2<f32>, size: vec2<f32>) -> vec2<f32> {
    let row = floor(at.y / size.y);
    let along = at.x / size.x + row * 0.382;
    let within = (0.5 - abs(fract(vec2(along, at.y / size.y)) - 0.5)) * size;
    return vec2(chance(vec2(floor(along), row)) - 0.5, min(within.x, within.y));
}

// A factor on a scenery's colours: the robot's lamp, and at the end a wave of light from home that stays.
fn brightness(at: vec3<f32>) -> f32 {
    let joy = light.visited.w;
    let away = distance(at.xz, light.robot.xz);
    let passed = joy * joy * 60.0 + joy * 8.0 - away;
    let wave = saturate(1.0 - abs(passed - 1.5) * 0.6) * (1.0 - joy) * min(joy * 20.0, 1.0);
    let is_on = max(saturate(passed * 0.5), floor(joy));
    return mix(0.9 + 0.2 / (1.0 + 0.3 * away * away), 1.03, is_on) + 0.35 * wave;
}
