//! Caves: lumpy chambers with columns of rock, joined by curving tunnels.

use rand::RngExt;

use super::network::random_links;
use super::{dimensions, one_in};
use crate::grid::{Cell, Grid, Lattice, Point, Random};

/// About how far apart the chambers are, in steps.
const CHAMBER_PITCH: f32 = 11.0;

#[derive(Clone, Copy)]
struct Chamber {
    centre: Point,
    radius: f32,
    /// The floor on which it is widest.
    level: i32,
}

/// A number from `low` to `high`, made from a whole number so that no platform can round it differently.
fn between(low: f32, high: f32, rng: &mut Random) -> f32 {
    low + (high - low) * rng.random_range(0..=1024) as f32 / 1024.0
}

fn near(point: Point, reach: f32, rng: &mut Random) -> Point {
    point.map(|along| along + between(-reach, reach, rng))
}

pub fn carve(grid: &mut Grid, rng: &mut Random) {
    let [columns, rows, floors] = dimensions(grid);
    let extent = grid.lattice().extent(Cell::default(), Cell::new(columns - 1, rows - 1))[1];
    let across = ((extent[0] / CHAMBER_PITCH + 0.6) as usize).max(2);
    let sites = Grid::from_fn(Lattice::Square, [across, across, 1], |_| true);
    let pitch = extent.map(|length| length / across as f32);
    let unit = pitch[0].min(pitch[1]);
    let place = |site: Cell| {
        let radius = unit * between(0.16, 0.42, rng);
        let middle = [(site.x as f32 + 0.5) * pitch[0], (site.y as f32 + 0.5) * pitch[1]];
        // Chambers keep off the box, whose straight sides would show.
        let loose = near(middle, 0.33 * unit, rng);
        let margin = 1.15 * radius;
        let centre = [0, 1].map(|axis| loose[axis].clamp(margin, extent[axis] - margin));
        Chamber { centre, radius, level: rng.random_range(0..floors) }
    };
    let chambers: Vec<_> = sites.all_cells().map(place).collect();
    for chamber in &chambers {
        hollow_out(grid, chamber, rng);
    }
    *grid = weathered(grid);
    let mut links = random_links(&sites, rng);
    for site in sites.all_cells() {
        let shortcuts = [site.offset(1, 0), site.offset(0, 1)].map(|next| [site, next]);
        links.extend(shortcuts.into_iter().filter(|link| sites.is_free(link[1]) && one_in(5, rng)));
    }
    for link in links {
        dig_tunnel(grid, link.map(|site| chambers[site.y as usize * across + site.x as usize]), extent, rng);
    }
    for chamber in chambers.iter().filter(|chamber| chamber.radius > 3.2) {
        raise_column(grid, chamber, rng);
    }
}

fn disc(lattice: Lattice, centre: Point, radius: f32, z: i32) -> impl Iterator<Item = Cell> {
    let span = move |axis: usize| {
        let pitch = lattice.pitch()[axis];
        ((centre[axis] - radius) / pitch) as i32 - 2..=((centre[axis] + radius) / pitch) as i32
    };
    span(1).flat_map(move |y| span(0).map(move |x| Cell { x, y, z })).filter(move |&cell| {
        let [x, y] = lattice.centre(cell);
        let (dx, dy) = (x - centre[0], y - centre[1]);
        dx * dx + dy * dy <= radius * radius
    })
}

fn clear(grid: &mut Grid, centre: Point, radius: f32, z: i32) {
    disc(grid.lattice(), centre, radius, z).for_each(|cell| grid.set(cell, true));
}

fn hollow_out(grid: &mut Grid, chamber: &Chamber, rng: &mut Random) {
    for lobe in 0..6 {
        let (reach, share) = if lobe == 0 { (0.0, 0.85) } else { (0.7, between(0.4, 0.7, rng)) };
        let centre = near(chamber.centre, reach * chamber.radius, rng);
        for z in 0..dimensions(grid)[2] {
            let taper = 1.0 - 0.25 * (z - chamber.level).abs() as f32;
            clear(grid, centre, share * taper * chamber.radius, z);
        }
    }
}

/// A cellular automaton step that rounds off spikes and fills cracks.
fn weathered(grid: &Grid) -> Grid {
    let lattice = grid.lattice();
    let around = lattice.ring(Cell::default()).count();
    Grid::from_fn(lattice, grid.size(), |cell| {
        let free = lattice.ring(cell).filter(|&next| grid.is_free(next)).count();
        if grid.is_free(cell) { 3 * free > around } else { 2 * free > around }
    })
}

/// An S-shaped or bowed tunnel on the first chamber's floor, and a shaft to the second's.
fn dig_tunnel(grid: &mut Grid, [from, to]: [Chamber; 2], extent: Point, rng: &mut Random) {
    // A disc that holds a whole cell cannot slip between two cells that only share a corner.
    let narrowest = match grid.lattice() {
        Lattice::Square | Lattice::Hex | Lattice::Cube => 0.85,
        Lattice::Triangle => 1.15,
    };
    let length = (to.centre[0] - from.centre[0]).abs() + (to.centre[1] - from.centre[1]).abs();
    let mix = |a: Point, b: Point, t: f32| [a[0] + (b[0] - a[0]) * t, a[1] + (b[1] - a[1]) * t];
    let [first, second] = [0.33, 0.67].map(|t| {
        let bend = near(mix(from.centre, to.centre, t), 0.35 * length, rng);
        [0, 1].map(|axis| bend[axis].clamp(1.0, extent[axis] - 1.0))
    });
    let swell = between(0.1, 1.1, rng).min(length / 10.0);
    let samples = (3.0 * length) as i32 + 1;
    for t in (0..=samples).map(|sample| sample as f32 / samples as f32) {
        let middle = mix(first, second, t);
        let near_half = mix(mix(from.centre, first, t), middle, t);
        let far_half = mix(middle, mix(second, to.centre, t), t);
        clear(grid, mix(near_half, far_half, t), narrowest + swell * (1.0 - 4.0 * t * (1.0 - t)), from.level);
    }
    for z in from.level.min(to.level)..=from.level.max(to.level) {
        clear(grid, to.centre, narrowest, z);
    }
}

/// A column from floor to ceiling, where there is a way round it.
fn raise_column(grid: &mut Grid, chamber: &Chamber, rng: &mut Random) {
    let lattice = grid.lattice();
    let centre = near(chamber.centre, 0.35 * chamber.radius, rng);
    let radius = between(0.8, 1.4, rng);
    if disc(lattice, centre, radius + 1.5, chamber.level).all(|cell| grid.is_free(cell)) {
        for z in 0..dimensions(grid)[2] {
            disc(lattice, centre, radius, z).for_each(|cell| grid.set(cell, false));
        }
    }
}
