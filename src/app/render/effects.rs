//! Things to show for a while over the room. Spawn one, and whichever view is open draws it.

use bevy::camera::visibility::Visibility;
use bevy::transform::components::Transform;

use crate::app::prelude::*;
use crate::app::sim::{InRoom, Lane, Staging};
use crate::grid::Point;

/// The lane whose pane shows a [`Marker`] or a [`Badge`]. It is the first unless another is inserted.
#[derive(Component, Clone, Copy, Debug, Default, PartialEq)]
pub struct InLane(pub Lane);

/// On a [`Badge`]: its text is at most this share of a cell high, so that neighbours do not cover each other.
#[derive(Component, Clone, Copy, Debug, PartialEq)]
pub struct FitsCell(pub f32);

/// A figure that lies on a floor. Nothing hides it but the robot.
#[derive(Component, Clone, Debug, PartialEq)]
#[require(Transform, Visibility, InLane)]
pub struct Marker {
    pub figures: Vec<Figure>,
    pub floor: i32,
    pub colour: Color32,
}

/// In the drawing plane. Widths are in points on the screen.
#[derive(Clone, Debug, PartialEq)]
pub enum Figure {
    /// A convex polygon.
    Fill(Vec<Point>),
    Line([Point; 2], f32),
    /// A closed line.
    Outline(Vec<Point>, f32),
    /// A dashed frame round a box.
    Frame([Point; 2]),
}

impl Figure {
    pub fn tile(lattice: Lattice, cell: Cell) -> Self {
        Self::Fill(lattice.corners(cell).collect())
    }

    pub fn rim(lattice: Lattice, cell: Cell, width: f32) -> Self {
        Self::Outline(lattice.corners(cell).collect(), width)
    }

    pub(super) fn middle(&self) -> Point {
        let points = match self {
            Self::Fill(points) | Self::Outline(points, _) => &points[..],
            Self::Line(points, _) | Self::Frame(points) => points,
        };
        (points.iter().fold(Vec2::ZERO, |sum, &point| sum + point.into()) / points.len() as f32).into()
    }

    /// The radius is in cells.
    pub fn ring(centre: Point, radius: f32, width: f32) -> Self {
        const SIDES: u8 = 48;
        let on_ring = |side| Vec2::angled(f32::from(side) * std::f32::consts::TAU / f32::from(SIDES)) * radius;
        Self::Outline((0..SIDES).map(|side| (Pos2::from(centre) + on_ring(side)).into()).collect(), width)
    }
}

/// A short text that stands upright over a place.
#[derive(Component, Clone, Debug, PartialEq)]
#[require(InLane)]
pub struct Badge {
    pub point: Point,
    pub floor: i32,
    /// How far up the screen it is moved, in cells.
    pub lift: f32,
    pub text: String,
    pub size: f32,
    pub ink: Color32,
    pub fill: Color32,
}

/// Despawns its entity after a time.
#[derive(Component, Clone, Copy)]
pub struct Lifetime {
    pub since: f64,
    pub seconds: f64,
}

impl Lifetime {
    /// From 0 to 1 while it lasts.
    pub fn age(self, now: f64) -> Option<f32> {
        Some(((now - self.since) / self.seconds) as f32).filter(|&age| age < 1.0)
    }
}

/// One [`Marker`] or [`Badge`] that a system keeps up to date. It goes with the room.
#[derive(SystemParam)]
pub struct Effect<'w, 's, C: Component + PartialEq> {
    entity: Local<'s, Option<Entity>>,
    shown: Query<'w, 's, &'static C>,
    room: Query<'w, 's, Entity, With<Staging>>,
    commands: Commands<'w, 's>,
}

impl<C: Component + PartialEq> Effect<'_, '_, C> {
    /// Spawns it, changes it or despawns it, as need be.
    pub fn set(&mut self, wanted: Option<C>) {
        let shown = self.entity.and_then(|entity| Some((entity, self.shown.get(entity).ok()?)));
        match (shown, wanted, self.room.single()) {
            (Some((entity, shown)), Some(wanted), _) if *shown != wanted => {
                self.commands.entity(entity).insert(wanted);
            }
            (Some((entity, _)), None, _) => self.commands.entity(entity).despawn(),
            (None, Some(wanted), Ok(room)) => {
                *self.entity = Some(self.commands.spawn((Name::new("Effect"), InRoom(room), wanted)).id());
            }
            _ => {}
        }
    }
}

/// The same for any number of effects, each with whatever else it needs.
#[derive(SystemParam)]
pub struct Effects<'w, 's, B: Bundle + Clone + PartialEq> {
    shown: Local<'s, Vec<(Entity, B)>>,
    spawned_in: Local<'s, Option<Entity>>,
    room: Query<'w, 's, Entity, With<Staging>>,
    commands: Commands<'w, 's>,
}

impl<B: Bundle + Clone + PartialEq> Effects<'_, '_, B> {
    pub fn set(&mut self, wanted: Vec<B>) {
        let Ok(room) = self.room.single() else { return };
        if self.spawned_in.replace(room) != Some(room) {
            self.shown.clear();
        }
        let kept = wanted.len().min(self.shown.len());
        self.shown.drain(kept..).for_each(|(entity, _)| self.commands.entity(entity).despawn());
        for (index, wanted) in wanted.into_iter().enumerate() {
            match self.shown.get_mut(index) {
                Some((_, shown)) if *shown == wanted => {}
                // A new entity, since the old one's meshes may be in another pane.
                Some(slot) => {
                    self.commands.entity(slot.0).despawn();
                    *slot = (self.commands.spawn((Name::new("Effect"), InRoom(room), wanted.clone())).id(), wanted);
                }
                None => self
                    .shown
                    .push((self.commands.spawn((Name::new("Effect"), InRoom(room), wanted.clone())).id(), wanted)),
            }
        }
    }
}

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, despawn_expired.in_set(FrameSet::React));
}

fn despawn_expired(effects: Query<(Entity, &Lifetime)>, clock: Clock, mut commands: Commands) {
    for (effect, lifetime) in &effects {
        if lifetime.age(clock.now()).is_none() {
            commands.entity(effect).despawn();
        }
        commands.stay_awake();
    }
}
