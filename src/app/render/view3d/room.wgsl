// The 3D view's passes. Colours are sRGB throughout; those of the sheer pass are premultiplied.

#import bevy_pbr::mesh_functions::get_world_from_local
#import bevy_pbr::mesh_view_bindings::view

struct Lighting {
    // The camera's place, and a factor on the height of walls.
    eye: vec4<f32>,
    // The robot's feet, and its size.
    robot: vec4<f32>,
    // The robot's colour, and how far the sensor's pulse has spread: 1 is no pulse.
    accent: vec4<f32>,
    // The backdrop's colour, and 1 if it is dark.
    backdrop: vec4<f32>,
    // Where haze starts, how dense it is, and the height of the floor that is shown.
    haze: vec4<f32>,
    // The robot's nod, blink and glance, and the playhead in steps.
    motion: vec4<f32>,
}

@group(#{MATERIAL_BIND_GROUP}) @binding(0) var<uniform> light: Lighting;

// As `Finish` in mesh.rs.
const PLAIN = 0;
const SQUARE = 1;
const HEXAGON = 2;
const TRIANGLE = 3;
const FADE = 4;
const TRAIL = 5;
const BLUR = 6;
const DISC = 7;
const RING = 8;
const DIAMOND = 9;
const HOUSE = 10;
const ARROW = 11;
const GLOSS = 12;
const LAMP = 13;
const EYE = 14;

const SUN = vec3(-0.66, 0.65, -0.38);

struct Vertex {
    @builtin(instance_index) instance: u32,
    @location(0) at: vec3<f32>,
    @location(1) normal: vec4<f32>,
    @location(2) colour: vec4<f32>,
    // u, v, rise and finish.
    @location(3) detail: vec4<f32>,
}

struct Fragment {
    @builtin(position) clip: vec4<f32>,
    @location(0) colour: vec4<f32>,
    @location(1) detail: vec4<f32>,
    // From the robot's feet, in robot sizes; on the robot itself, the normal. Then how much of it is not lost in haze.
    @location(2) space: vec4<f32>,
}

fn in_world(vertex: Vertex) -> vec3<f32> {
    return (get_world_from_local(vertex.instance) * vec4(vertex.at, 1.0)).xyz;
}

fn finish_of(detail: vec4<f32>) -> i32 {
    return i32(detail.w + 0.5);
}

// Distance and lower floors fade into the backdrop.
fn clarity(at: vec3<f32>) -> f32 {
    let far = max(distance(at, light.eye.xyz) - light.haze.x, 0.0) * light.haze.y;
    let below = max(light.haze.z - at.y - 0.2, 0.0);
    return exp(-1.6 * far * far) * mix(0.5, 1.0, exp(-0.3 * below));
}

// How far a point of a cell is from the cell's outline.
fn to_outline(uv: vec2<f32>, finish: i32) -> f32 {
    let a = abs(uv);
    let hexagon = max(a.x, 0.5 * a.x + 0.866 * a.y);
    let triangle = max(uv.y, 0.866 * a.x - 0.5 * uv.y);
    return 0.5 - select(select(triangle, hexagon, finish == HEXAGON), max(a.x, a.y), finish <= SQUARE);
}

// 1 where a signed distance is negative, with an edge one pixel wide.
fn inside(signed_distance: f32, pixel: f32) -> f32 {
    return saturate(0.5 - signed_distance / pixel);
}

fn pixel_of(uv: vec2<f32>) -> f32 {
    return max(0.5 * (fwidth(uv.x) + fwidth(uv.y)), 1e-4);
}

@vertex
fn place_opaque(vertex: Vertex) -> Fragment {
    let rise = vertex.detail.z;
    // Chunks are built in place. Fetching their transform would double this stage where the processor draws.
    let at = vertex.at + vec3(0.0, rise * select(1.0, light.eye.w, rise > 0.0), 0.0);
    // Level faces keep the palette's colours. Upright ones are warm in the sun and cool in the shade.
    let sunny = dot(vertex.normal.xyz, SUN) * 0.66 + 0.5;
    let shade = mix(vec3(0.78, 0.8, 0.88), vec3(0.5, 0.55, 0.7), light.backdrop.w);
    let lit = mix(mix(shade, vec3(1.04, 1.02, 0.98), sunny), vec3(1.0), vertex.normal.y);
    let from_robot = (at - light.robot.xyz) / light.robot.w;
    let faces_robot = saturate(dot(vertex.normal.xyz, normalize(vec3(0.0, 0.9, 0.0) - from_robot)) + 0.35);
    let colour = vec4(vertex.colour.rgb * lit, faces_robot);
    return Fragment(view.clip_from_world * vec4(at, 1.0), colour, vertex.detail, vec4(from_robot, clarity(at)));
}

@fragment
fn shade_opaque(in: Fragment) -> @location(0) vec4<f32> {
    let dark = light.backdrop.w;
    let finish = finish_of(in.detail);
    let pixel = pixel_of(in.detail.xy);
    let edge = to_outline(in.detail.xy, finish);
    let joint = inside(edge - 0.018, pixel) * min(0.06 / pixel, 1.0);
    let bevel = saturate(1.0 - edge * 11.0);
    let tile = 1.0 + bevel * mix(-0.02, 0.2, dark) - joint * mix(0.15, 0.62, dark);
    var colour = in.colour.rgb * select(tile, 1.0, finish == PLAIN);

    // The robot carries a lamp, and its pulse sweeps over whatever it meets.
    let squared = dot(in.space.xyz, in.space.xyz);
    let lamp = in.colour.a / (1.0 + 0.42 * squared);
    colour += dark * lamp * (colour * (1.0 - colour) * 0.9 + light.accent.rgb * 0.1);
    let front = saturate(1.0 - abs(sqrt(squared) - 0.45 - 0.95 * light.accent.w) * 4.5);
    colour = mix(colour, light.accent.rgb, front * front * (1.0 - light.accent.w) * 0.6);
    return vec4(mix(light.backdrop.rgb, colour, in.space.w), 1.0);
}

@vertex
fn place_sheer(vertex: Vertex) -> Fragment {
    let at = in_world(vertex);
    var clip = view.clip_from_world * vec4(at + vec3(0.0, 0.006, 0.0), 1.0);
    // Towards the camera, so that what lies on the floor does not flicker through it from afar.
    clip.z *= 1.0002;
    // The trail is brightest where it is fresh.
    let freshness = exp(-0.07 * max(light.motion.w - vertex.detail.z, 0.0));
    return Fragment(clip, vertex.colour * clarity(at), vertex.detail, vec4(freshness));
}

// The signed distance to a sign's shape, in the square from -1 to 1.
fn to_sign(uv: vec2<f32>, finish: i32) -> f32 {
    let a = abs(uv);
    if finish == DISC {
        return length(uv) - 0.85;
    } else if finish == RING {
        return abs(length(uv) - 0.72) - 0.13;
    } else if finish == DIAMOND {
        return abs((a.x + a.y) * 0.707 - 0.58) - 0.07;
    } else if finish == HOUSE {
        let roof = max((a.x - uv.y - 0.66) * 0.707, uv.y + 0.02);
        let walls = max(a.x - 0.42, abs(uv.y - 0.2) - 0.32);
        return max(min(roof, walls), -max(a.x - 0.12, 0.14 - uv.y));
    }
    return max(0.83 * a.x - 0.55 * uv.y - 0.4, uv.y - 0.6);
}

@fragment
fn shade_sheer(in: Fragment) -> @location(0) vec4<f32> {
    let finish = finish_of(in.detail);
    let uv = in.detail.xy;
    let pixel = pixel_of(uv);
    if finish == FADE {
        return in.colour * (1.0 - uv.x) * (1.0 - uv.x);
    } else if finish == TRAIL {
        let dark = light.backdrop.w;
        let line = inside(abs(uv.x) - 0.17 - 0.04 * in.space.x, 2.0 * pixel);
        let near = 1.0 - abs(uv.x);
        let halo = near * near * mix(0.16, 0.42 + 0.4 * in.space.x, dark);
        let core = vec4(mix(in.colour.rgb, in.colour.aaa, dark * (0.15 + 0.6 * in.space.x)), in.colour.a);
        // In the dark the halo adds light, in a deeper shade of the line's colour.
        let deep = mix(in.colour.rgb, in.colour.rgb * in.colour.rgb / max(in.colour.a, 0.01), dark);
        return mix(vec4(deep, in.colour.a * (1.0 - 0.75 * dark)) * halo, core, line);
    } else if finish == BLUR {
        let near = saturate(1.0 - dot(uv, uv));
        return in.colour * near * near * near;
    } else if finish <= TRIANGLE {
        return in.colour * mix(0.2, 0.7, inside(to_outline(uv, finish) - max(0.022, 0.5 * pixel), pixel));
    }
    return in.colour * inside(to_sign(uv, finish), pixel);
}

@vertex
fn place_robot(vertex: Vertex) -> Fragment {
    let glance = light.motion.z * vertex.detail.x;
    let turn = mat3x3(cos(glance), 0.0, sin(glance), 0.0, 1.0, 0.0, -sin(glance), 0.0, cos(glance));
    var own = turn * vertex.at;
    own.x += vertex.detail.z * light.motion.x;
    own.y -= select(0.0, vertex.detail.y * light.motion.y, finish_of(vertex.detail) == EYE);
    let world_from_robot = get_world_from_local(vertex.instance);
    let at = world_from_robot * vec4(own, 1.0);
    var clip = view.clip_from_world * at;
    // Enlarged, it would stand in the walls, so then its depth is squeezed into the nearest tenth of the range.
    clip.z = select(clip.z, mix(clip.w, clip.z, 0.1), light.robot.w > 1.2);
    let normal = (world_from_robot * vec4(turn * vertex.normal.xyz, 0.0)).xyz;
    return Fragment(clip, vertex.colour, vec4(light.eye.xyz - at.xyz, vertex.detail.w), vec4(normal, vertex.at.y));
}

fn robot_colour(in: Fragment) -> vec3<f32> {
    let normal = normalize(in.space.xyz);
    let to_eye = normalize(in.detail.xyz);
    let facing = saturate(dot(normal, to_eye));
    if finish_of(in.detail) != GLOSS {
        return mix(in.colour.rgb, vec3(1.0), 0.45 * facing * facing * facing);
    }
    // Half of its light comes from the camera's side, so that its face is never in the dark.
    let key = normalize(SUN + to_eye * 0.9 + vec3(0.0, 0.3, 0.0));
    let lit = mix(vec3(0.44, 0.52, 0.7), vec3(1.02), smoothstep(-0.35, 0.95, dot(normal, key)));
    var colour = in.colour.rgb * lit * mix(0.7, 1.0, smoothstep(0.05, 0.5, in.space.w));
    let rim = pow(1.0 - facing, 3.0);
    colour = mix(colour, light.accent.rgb, rim * 0.5);
    return colour + pow(saturate(dot(normal, normalize(key + to_eye))), 70.0) * 0.3;
}

@fragment
fn shade_robot(in: Fragment) -> @location(0) vec4<f32> {
    return vec4(robot_colour(in), 1.0);
}

// Drawn through everything, and then covered by the robot itself wherever that is in plain sight.
@fragment
fn shade_ghost(in: Fragment) -> @location(0) vec4<f32> {
    return vec4(mix(robot_colour(in), light.accent.rgb, 0.3), 1.0) * 0.62;
}
