//! The 3D view. Each pane is rendered into an image of its own, which egui then paints.

mod building;
mod chunks;
mod decals;
mod labels;
mod material;
mod quality;
mod relief;
mod rig;
mod robot;
mod shot;
mod site;
mod sketch;
mod studio;
#[cfg(test)]
mod tests;

use bevy::ecs::change_detection::Mut;
use bevy::math::Vec3;
use bevy::prelude::PostUpdate;
use bevy::render::RenderApp;
use rustc_hash::FxHashMap;

use self::chunks::Chunks;
use self::material::{Compiler, Lighting};
use self::quality::Quality;
use self::rig::Rig;
use self::shot::{Optics, Shot};
use self::site::Site;
use self::studio::{Prop, Studio};
use super::{Kind, Pane, Scene, Shown, Viewing};
use crate::app::prelude::*;
use crate::app::replay::Replay;
use crate::app::sim::Arena;
use crate::app::{frame, settings};
use crate::grid::Point;

/// How far apart floors are drawn: more than a cube's side, so that one can see in between them.
const STOREY: f32 = 1.5;
/// A picture that has not changed for this many frames is rendered once more, at the best quality.
const FRAMES_TO_SETTLE: u32 = 4;
/// Rendering runs behind the main loop, which has to go on until the last picture is on the screen.
const FRAMES_TO_SLEEP: u32 = FRAMES_TO_SETTLE + 3;

/// There only where there is a renderer.
#[derive(Resource, Default)]
struct Solid {
    rig: Rig,
    quality: Quality,
    compiler: Compiler,
    site: Option<Site>,
    pictures: FxHashMap<usize, Picture>,
}

/// What a pane keeps from frame to frame.
struct Picture {
    studio: Studio,
    chunks: Chunks,
    shot: Option<Shot>,
    /// What it was last rendered from, apart from the chunks.
    source: Option<(Lighting, Vec2, Option<Cell>)>,
    still_frames: u32,
    was_shown: bool,
}

pub(super) fn plugin(app: &mut App) {
    if app.get_sub_app(RenderApp).is_some() {
        let solid = Solid { quality: Quality::from_environment(), ..Solid::default() };
        material::install(app, &solid.compiler);
        studio::prepare_engine(app);
        install(app, solid);
    }
}

fn install(app: &mut App, solid: Solid) {
    app.insert_resource(solid).obey(|world, action| {
        if world.resource::<Viewing>().is_solid {
            world.resource_mut::<Solid>().rig.obey(action);
        }
    });
    app.add_systems(PostUpdate, finish_frame.in_set(studio::AfterInterface));
}

/// A point of the drawing plane, at a height in floors. In space, y is up and z runs south.
fn in_space([x, y]: Point, floor: f32) -> Vec3 {
    Vec3::new(x, floor * STOREY, y)
}

/// Draws a robot's scene into its pane, and moves the camera by the pointer.
pub(super) fn show(ui: &mut Ui, world: &mut World, pane: Pane, robot: Entity, response: &Response) -> Option<Shown> {
    if !world.contains_resource::<Solid>() {
        return super::flat::show(ui, world, pane, robot, response);
    }
    if !pane.rect.is_positive() {
        return None;
    }
    world.resource_scope(|world, mut solid: Mut<Solid>| solid.show(ui, world, pane, robot, response))
}

impl Solid {
    fn show(&mut self, ui: &Ui, world: &mut World, pane: Pane, robot: Entity, response: &Response) -> Option<Shown> {
        let picture = self.pictures.entry(pane.lane).or_insert_with(|| Picture::new(world, pane.lane));
        let scene = Scene::of(world, robot)?;
        let arena = world.resource::<Arena>();
        let viewing = world.resource::<Viewing>();
        let pose = scene.robot()?;
        Site::keep_up(&mut self.site, arena.survey().filter(|_| scene.survey.is_some()));
        let site = self.site.as_ref();

        if self.rig.keep_up(viewing) {
            picture.shot = None;
        }
        if let Some(shot) = picture.shot {
            self.rig.follow_pointer(response, &Optics::new(shot, pane.rect), !pane.takes_swipes);
        }
        let goal = self.rig.aim(&scene, pose, site, pane);
        let seconds = if picture.still_frames == 0 { ui.input(|input| input.stable_dt).min(0.25) } else { 1.0 / 60.0 };
        let from = picture.shot.filter(|_| !settings::is_motion_reduced(world));
        let optics = Optics::new(from.map_or(goal, |shot| shot.towards(goal, seconds)), pane.rect);
        picture.shot = Some(optics.shot);

        let mut changes = picture.chunks.update(&scene, site, &optics, (arena.serial, arena.robots.len()));
        let lighting = Lighting::of(&scene, pose, &optics);
        let pixels = pane.rect.size() * ui.pixels_per_point();
        let source = Some((lighting, pixels, scene.timeline?.target(scene.step)));
        if picture.source.is_none_or(|(old, ..)| {
            (old.accent.truncate(), old.backdrop) != (lighting.accent.truncate(), lighting.backdrop)
        }) {
            changes.push((Prop::Robot, robot::model(scene.palette, scene.accent)));
        }
        let has_changed = std::mem::replace(&mut picture.source, source) != source || !changes.is_empty();
        if has_changed {
            changes.push((Prop::Aura, robot::aura(&scene, pose, &optics)));
        }
        let is_moving = has_changed || !self.compiler.is_idle();
        picture.still_frames = if is_moving { 0 } else { picture.still_frames.saturating_add(1) };
        picture.was_shown = true;

        let painter = ui.painter_at(pane.rect);
        painter.image(
            picture.studio.texture,
            pane.rect,
            Rect::from_min_max(Pos2::ZERO, pos2(1.0, 1.0)),
            Color32::WHITE,
        );
        labels::paint(&painter, &scene, &optics, &picture.chunks);
        let pointer = response.hover_pos().or(response.interact_pointer_pos());
        let pointed = pointer.and_then(|at| cell_under(&scene, &optics, at));

        // Between the steps of a slow replay the picture rests too, but not for long enough to be worth sharpening.
        let is_playing = world.resource::<Replay>().is_playing();
        picture.still_frames = picture.still_frames.min(if is_playing { FRAMES_TO_SETTLE - 1 } else { u32::MAX });
        picture.studio.arrange(world, changes);
        match picture.still_frames {
            ..FRAMES_TO_SETTLE => picture.studio.render(world, lighting, pixels * self.quality.while_moving()),
            FRAMES_TO_SETTLE => picture.studio.render(world, lighting, pixels * self.quality.at_rest()),
            _ => picture.studio.rest(world),
        }
        if picture.still_frames < FRAMES_TO_SLEEP {
            frame::stay_awake(world);
        }
        if pane.lane == 0 {
            world.resource_mut::<Viewing>().bearing = goal.yaw.rem_euclid(std::f32::consts::TAU);
        }
        Some(Shown { pointed, place: Box::new(move |point, floor| optics.on_screen(in_space(point, floor))) })
    }
}

impl Picture {
    fn new(world: &mut World, lane: usize) -> Self {
        let studio = Studio::open(world, lane);
        Self { studio, chunks: Chunks::default(), shot: None, source: None, still_frames: 0, was_shown: false }
    }
}

/// The topmost floor cell under the pointer that is not cut away, or else the place on the floor that is shown.
fn cell_under(scene: &Scene<'_>, optics: &Optics, at: Pos2) -> Option<Cell> {
    let on_floor = |floor: i32| {
        let hit = optics.hit(at, floor as f32 * STOREY)?;
        Some(scene.lattice.cell_at([hit.x, hit.z]).on_floor(floor))
    };
    let from_the_top = chunks::floors_in_sight(scene).rev().filter(|&floor| floor <= scene.floor);
    from_the_top
        .filter_map(on_floor)
        .find(|&cell| scene.look(cell).kind == Kind::Floor)
        .or_else(|| on_floor(scene.floor))
}

/// Frees all that belongs to panes that were not shown in this frame, and times the others.
fn finish_frame(world: &mut World) {
    world.resource_scope(|world, mut solid: Mut<Solid>| {
        for (_, picture) in solid.pictures.extract_if(|_, picture| !std::mem::take(&mut picture.was_shown)) {
            picture.studio.close(world);
        }
        if solid.pictures.is_empty() {
            solid.site = None;
        }
        let is_moving = solid.compiler.is_idle() && solid.pictures.values().any(|picture| picture.still_frames == 0);
        solid.quality.time_frame(frame::now(world), is_moving);
    });
}
