// The passes of the models. Colours are sRGB throughout; those of the sheer pass are premultiplied.

#import gridrover::common::{light, inside, noise, bond, brightness}
#import gridrover::floors::{Floor, boards, lawn, flagstones, rock}
#ifdef FROM_ABOVE
#import bevy_sprite::mesh2d_functions::get_world_from_local
#import bevy_sprite::mesh2d_view_bindings::view
#else
#import bevy_pbr::mesh_functions::get_world_from_local
#import bevy_pbr::mesh_view_bindings::view
#endif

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
const SHADE = 15;
const GLOW = 16;
const STAR = 17;
const MASONRY = 18;
const WATER = 19;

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

// From above, heights lean up the screen, so that things show their fronts. All of it lies below the flat layers.
fn to_clip(at: vec3<f32>) -> vec4<f32> {
#ifdef FROM_ABOVE
    let height = at.y - light.haze.z;
    return view.clip_from_world * vec4(at.x, height * 0.36 - at.z, height * 8.0 - 60.0, 1.0);
#else
    return view.clip_from_world * vec4(at, 1.0);
#endif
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
    return Fragment(to_clip(at), colour, vertex.detail, vec4(from_robot, clarity(at)));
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
    let at = vertex.at;
    var clip = to_clip(at + vec3(0.0, 0.006, 0.0));
#ifndef FROM_ABOVE
    // Towards the camera, so that what lies on the floor does not flicker through it from afar.
    clip.z *= 1.0002;
#endif
    // The trail is brightest where it is fresh.
    let freshness = exp(-0.07 * max(light.motion.w - vertex.detail.z, 0.0));
    let finish = finish_of(vertex.detail);
    let flicker = 0.72 + 0.28 * light.visited.w + 0.07 * sin(light.sensed.w * 7.0 + at.x * 1.3 + at.z);
    let strength = select(select(1.0, flicker, finish == GLOW), mix(light.haze.w, 1.0, freshness), finish == TRAIL);
    return Fragment(clip, vertex.colour * clarity(at) * strength, vertex.detail, vec4(freshness));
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
    } else if finish == STAR {
        return (sqrt(a.x) + sqrt(a.y) - 1.0) * 0.6;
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
    } else if finish == TRAIL && light.haze.w < 1.0 {
        // In a scenery it is a thread, and no light.
        return in.colour * inside(abs(uv.x) - 0.13, 2.0 * pixel) * 0.85;
    } else if finish == TRAIL {
        let dark = light.backdrop.w;
        let line = inside(abs(uv.x) - 0.17 - 0.04 * in.space.x, 2.0 * pixel);
        let near = 1.0 - abs(uv.x);
        let halo = near * near * mix(0.16, 0.42 + 0.4 * in.space.x, dark);
        let core = vec4(mix(in.colour.rgb, in.colour.aaa, dark * (0.15 + 0.6 * in.space.x)), in.colour.a);
        // In the dark the halo adds light, in a deeper shade of the line's colour.
        let deep = mix(in.colour.rgb, in.colour.rgb * in.colour.rgb / max(in.colour.a, 0.01), dark);
        return mix(vec4(deep, in.colour.a * (1.0 - 0.75 * dark)) * halo, core, line);
    } else if finish == SHADE {
        let within = smoothstep(vec2(0.0), vec2(0.42), 1.0 - abs(uv));
        return in.colour * within.x * within.y;
    } else if finish == BLUR || finish == GLOW {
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
#ifdef FROM_ABOVE
    // It is seen at more of a slant than the room, to show its face.
    let level = (world_from_robot * vec4(own.x, -own.z, 0.0, 0.0)).xy;
    let height = (own.y - 0.3) * length(world_from_robot[0].xy);
    let on_screen = world_from_robot[3].xy + vec2(level.x, level.y * 0.82 + height * 0.57 + 0.06);
    let clip = view.clip_from_world * vec4(on_screen, 20.0 + own.y * 8.2 - level.y * 5.7 / light.robot.w, 1.0);
    let turned = turn * vertex.normal.xyz;
    let flat_normal = normalize(world_from_robot[0].xy) * turned.x - normalize(world_from_robot[1].xy) * turned.z;
    let normal = vec3(flat_normal.x, turned.y, -flat_normal.y);
    let to_eye = light.eye.xyz;
#else
    let at = world_from_robot * vec4(own, 1.0);
    var clip = view.clip_from_world * at;
    // Enlarged, it would stand in the walls, so then its depth is squeezed into the nearest tenth of the range.
    clip.z = select(clip.z, mix(clip.w, clip.z, 0.1), light.robot.w > 1.2);
    let normal = (world_from_robot * vec4(turn * vertex.normal.xyz, 0.0)).xyz;
    let to_eye = light.eye.xyz - at.xyz;
#endif
    return Fragment(clip, vertex.colour, vec4(to_eye, vertex.detail.w), vec4(normal, vertex.at.y));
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

// A scenery's thing. Its vertex has in `uv` how far it is lit and how rough it is, and in `rise` how far it sways.
@vertex
fn place_thing(vertex: Vertex) -> Fragment {
    let normal = vertex.normal.xyz;
    let finish = finish_of(vertex.detail);
    let wind = sin(light.sensed.w * 1.7 + vertex.at.x * 0.9 + vertex.at.z * 0.6);
    let at = vertex.at + vec3(0.07, 0.0, 0.03) * wind * vertex.detail.z;
    let sunny = saturate(dot(normal, vec3(-0.5, 0.8, 0.33)) * 0.62 + 0.44);
    let shaded = vertex.colour.rgb * mix(vec3(0.5, 0.5, 0.64), vec3(1.1, 1.07, 1.0), sunny);
    let shining = vertex.colour.rgb * (0.86 + 0.1 * sunny + 0.14 * light.visited.w);
    let by_day = select(shaded * brightness(at), shining, finish == LAMP);
    // In the dusk a thing keeps a little of its own colour.
    let grey = dot(shaded, vec3(0.3, 0.5, 0.2));
    let at_dusk = light.unsensed.rgb * (0.35 + 1.25 * grey) + (shaded - grey * 0.6) * 0.24;
    let colour = mix(light.backdrop.rgb, mix(at_dusk, by_day, max(vertex.detail.x, light.visited.w)), clarity(at));
    // Patterns lie on the top, and run along the sides.
    let across = vec2(dot(at.xz, normalize(vec2(normal.z, -normal.x) + 1e-4)), at.y);
    let on_face = select(across, at.xz, normal.y > 0.75);
    return Fragment(to_clip(at), vec4(colour, 1.0), vec4(on_face, vertex.detail.yw), vec4(at, 0.0));
}

@fragment
fn shade_thing(in: Fragment) -> @location(0) vec4<f32> {
    let finish = finish_of(in.detail);
    let pixel = pixel_of(in.detail.xy);
    let is_water = finish == WATER;
    let drift = light.sensed.w * vec2(0.3, 0.2);
    let on_surface = (in.space.xz + in.space.y * vec2(0.8, -0.9)) * 9.0;
    let mottle = noise(select(on_surface, in.space.xz * vec2(1.7, 3.4) + drift, is_water));
    let brick = bond(in.detail.xy, vec2(0.42, 0.19));
    let masonry = brick.x * 0.2 - inside(brick.y - 0.011, pixel) * min(0.03 / pixel, 1.0) * 0.3;
    let ripple = inside(abs(mottle - 0.18) - 0.035, pixel * 3.0) * 0.26 + mottle * 0.2;
    let tone = 1.0 + select(mottle * in.detail.z, ripple, is_water) + select(0.0, masonry, finish == MASONRY);
    return vec4(in.colour.rgb * tone, 1.0);
}

// A scenery's floor. Its vertex has as its colour how far it is sensed, visited and wasted, and the lay of its row. In
// `rise` it has how far it is lost in the dark.
@vertex
fn place_floor(vertex: Vertex) -> Fragment {
    let clear = clarity(vertex.at) * (1.0 - vertex.detail.z);
    return Fragment(to_clip(vertex.at), vertex.colour, vertex.detail, vec4(vertex.at, clear));
}

fn floor_colour(in: Fragment, pattern: Floor, pixel: f32) -> vec4<f32> {
    let edge = to_outline(in.detail.xy, finish_of(in.detail));
    let lit = brightness(in.space.xyz);
    let before = pattern.before * mix(light.unsensed.rgb, light.sensed.rgb * lit, in.colour.r);
    // The robot wipes the cell that it is entering.
    let visited = in.colour.g;
    let wiped = inside(distance(in.space.xz, light.robot.xz) - 0.36 - 0.9 * visited * visited * visited, 0.08);
    let cleaned = max(floor(visited + 0.001), wiped * ceil(visited));
    var colour = mix(before, pattern.after * light.visited.rgb * lit, cleaned);
    // Waste is striped, so that it does not show by colour alone.
    let stripe = inside(abs(fract((in.space.x + in.space.z) * 3.0) - 0.5) - 0.25, pixel * 4.0);
    let deepened = mix(vec3(1.0), vec3(0.92, 0.62, 0.8), floor(in.colour.b + 0.01));
    let waste = light.wasted.rgb * (1.0 - 0.14 * stripe) * deepened;
    colour = mix(colour, waste, ceil(in.colour.b) * inside(0.05 - edge, pixel) * 0.88);
    // Cells that are still to be visited must be countable, even in tall grass.
    colour *= 1.0 - inside(edge - mix(0.018, 0.012, cleaned), pixel) * min(0.035 / pixel, 1.0) * mix(0.46, 0.26, cleaned);
    return vec4(mix(light.backdrop.rgb, colour, in.space.w), 1.0);
}

@fragment
fn shade_flat(in: Fragment) -> @location(0) vec4<f32> {
    let pixel = pixel_of(in.space.xz);
    return floor_colour(in, boards(in.space.xz, pixel), pixel);
}

@fragment
fn shade_garden(in: Fragment) -> @location(0) vec4<f32> {
    let pixel = pixel_of(in.space.xz);
    return floor_colour(in, lawn(in.space.xz, in.colour.a, pixel), pixel);
}

@fragment
fn shade_castle(in: Fragment) -> @location(0) vec4<f32> {
    let pixel = pixel_of(in.space.xz);
    let edge = to_outline(in.detail.xy, finish_of(in.detail));
    return floor_colour(in, flagstones(in.space.xz, in.detail.xy, edge, pixel), pixel);
}

@fragment
fn shade_cave(in: Fragment) -> @location(0) vec4<f32> {
    let pixel = pixel_of(in.space.xz);
    return floor_colour(in, rock(in.space.xz, pixel), pixel);
}
