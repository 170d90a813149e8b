// The floors of the sceneries. Each is a pair of patterns, which are factors on the palette's colours.

#define_import_path gridrover::floors

#import gridrover::common::{light, inside, chance, noise, bond}

// Before the robot has been there, and after.
struct Floor {
    before: vec3<f32>,
    after: vec3<f32>,
}

// A dot of this radius in some of the squares of a grid, each in a place of its own.
fn specks(at: vec2<f32>, side: f32, share: f32, radius: f32, pixel: f32) -> f32 {
    let square = floor(at / side);
    let lot = chance(square + 71.0);
    let centre = (square + 0.25 + 0.5 * fract(lot * vec2(17.0, 91.0))) * side;
    return inside(distance(at, centre) - radius, pixel) * step(lot, share) * min(radius / pixel, 1.0);
}

// Dust on boards that shine once they are clean.
fn boards(at: vec2<f32>, pixel: f32) -> Floor {
    let plank = bond(at, vec2(2.0, 1.0 / 3.0));
    let seam = inside(plank.y - 0.007, pixel) * min(0.022 / pixel, 1.0);
    let grain = noise(at * vec2(1.6, 26.0) + plank.x * 40.0) * min(0.04 / pixel, 1.0);
    let wood = 1.0 + (plank.x * 0.13 + grain * 0.09 - seam * 0.17) * vec3(0.8, 1.0, 1.3);
    let sheen = smoothstep(0.55, 1.0, sin((at.x + at.y) * 0.9) * sin((at.x + at.y) * 0.37 + 1.0));
    let drift = noise(at * 3.1);
    let dust = 1.0 + drift * 0.2 - specks(at, 0.17, 0.3, 0.02, pixel) * 0.3;
    return Floor(mix(wood, vec3(dust), 0.62 + drift * 0.6), wood + sheen * vec3(0.04, 0.09, 0.2));
}

// Tall grass, and stripes. `lay` is 1 in every other row.
fn lawn(at: vec2<f32>, lay: f32, pixel: f32) -> Floor {
    let blades = noise(at * vec2(21.0, 8.0)) * min(0.05 / pixel, 1.0);
    let patches = noise(at * 1.7);
    let tall = 1.0 + blades * 0.42 + patches * vec3(0.4, 0.22, 0.1);
    let mown = mix(vec3(0.83, 0.9, 0.88), vec3(1.07, 1.04, 1.0), lay) + blades * 0.08 + patches * 0.05;
    return Floor(tall, mown);
}

// A flagstone with an inlay for each cell, in the moonlight and in a pool of lamplight. `off` is from the middle of
// the cell, and `edge` to its outline.
fn flagstones(at: vec2<f32>, off: vec2<f32>, edge: f32, pixel: f32) -> Floor {
    let own = chance(floor((at - off) * 2.0 + 0.3)) - 0.5;
    let veins = noise(at * vec2(3.0, 7.0) + own * 30.0);
    let frame = inside(abs(edge - 0.11) - 0.011, pixel) * min(0.03 / pixel, 1.0);
    let inlay = inside((abs(off.x) + abs(off.y)) * 0.707 - 0.085, pixel);
    let tone = 1.0 + own * 0.14 + veins * 0.11 - inside(edge - 0.11, pixel) * 0.07;
    let pool = 1.14 - min(dot(off, off), 0.5) * vec3(0.42, 0.56, 0.66);
    return Floor(vec3(tone - (frame + inlay) * 0.14), tone * pool + (frame * 0.6 + inlay) * vec3(0.2, 0.2, 0.0));
}

// Bare rock, on which moss begins to glow.
fn rock(at: vec2<f32>, pixel: f32) -> Floor {
    let lumps = noise(at * 2.3);
    let grit = noise(at * 9.0 + lumps * 3.0) * min(0.1 / pixel, 1.0);
    let ledge = inside(lumps + grit * 0.2, pixel * 2.5);
    let spores = specks(at, 0.22, 0.32, 0.02, pixel) * (0.75 + 0.25 * sin(light.sensed.w * 1.5 + lumps * 14.0));
    let moss = 1.0 + grit * 0.17 + lumps * vec3(0.3, 0.24, 0.14) + ledge * 0.07;
    return Floor(vec3(1.0 + lumps * 0.3 + grit * 0.16 + ledge * 0.12), moss + spores * vec3(1.4, 0.4, 0.5));
}
