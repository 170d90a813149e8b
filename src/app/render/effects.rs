//! Things to show for a while over the room. Spawn one, and whichever view is open draws it until the scene ends.

use bevy::camera::visibility::Visibility;
use bevy::transform::components::Transform;

use super::pane::{MainPane, ShownIn};
use crate::app::prelude::*;
use crate::app::sim::Arrangement;
use crate::grid::Point;

/// On a [`Marker`] or a [`Badge`]: the robot whose pane shows it. Without one, the main pane does.
#[derive(Component, Clone, Copy, Debug, PartialEq)]
pub struct InPaneOf(pub Entity);

/// Finds the pane that shows an effect.
#[derive(SystemParam)]
pub(super) struct EffectPanes<'w, 's> {
    effects: Query<'w, 's, &'static InPaneOf>,
    robots: Query<'w, 's, &'static ShownIn>,
    main: Query<'w, 's, Entity, With<MainPane>>,
}

impl EffectPanes<'_, '_> {
    pub fn of(&self, effect: Entity) -> Option<Entity> {
        match self.effects.get(effect) {
            Ok(robot) => self.robots.get(robot.0).ok().map(|pane| **pane),
            Err(_) => self.main.single().ok(),
        }
    }
}

/// On a [`Badge`]: its text is at most this share of a cell high, so that neighbours do not cover each other.
#[derive(Component, Clone, Copy, Debug, PartialEq)]
pub struct FitsCell(pub f32);

/// A figure that lies on a floor. Nothing hides it but the robot.
#[derive(Component, Clone, Debug, PartialEq)]
#[require(Transform, Visibility)]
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

/// Any number of [`Marker`]s or [`Badge`]s that a system keeps up to date, each with whatever else it needs.
#[derive(SystemParam)]
pub struct Effects<'w, 's, B: Bundle + Clone + PartialEq> {
    shown: Local<'s, Vec<(Entity, B)>>,
    alive: Query<'w, 's, (), Or<(With<Marker>, With<Badge>)>>,
    commands: Commands<'w, 's>,
}

impl<B: Bundle + Clone + PartialEq> Effects<'_, '_, B> {
    /// Spawns, changes and despawns entities, so that these are shown and no others.
    pub fn set(&mut self, wanted: impl IntoIterator<Item = B>) {
        let mut before =
            std::mem::take(&mut *self.shown).into_iter().filter(|&(effect, _)| self.alive.contains(effect));
        for wanted in wanted {
            let effect = match before.next() {
                Some((effect, shown)) if shown == wanted => effect,
                Some((effect, _)) => self.commands.entity(effect).insert(wanted.clone()).id(),
                None => self.commands.spawn((Name::new("Effect"), wanted.clone())).id(),
            };
            self.shown.push((effect, wanted));
        }
        before.for_each(|(effect, _)| self.commands.entity(effect).despawn());
    }
}

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, despawn_expired.in_set(FrameSet::React)).add_observer(despawn_with_scene);
}

fn despawn_with_scene(
    _: On<Add, Arrangement>,
    effects: Query<Entity, Or<(With<Marker>, With<Badge>)>>,
    mut commands: Commands,
) {
    effects.iter().for_each(|effect| commands.entity(effect).despawn());
}

fn despawn_expired(effects: Query<(Entity, &Lifetime)>, clock: Clock, mut commands: Commands) {
    for (effect, lifetime) in &effects {
        if lifetime.age(clock.now()).is_none() {
            commands.entity(effect).despawn();
        }
        commands.stay_awake();
    }
}
