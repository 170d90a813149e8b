//! Working the exhibit with four arrows and one button, which is Enter or the space bar.
//!
//! The arrows go from button to button. Where there is a room to walk in or to draw on, they act there instead, until
//! the button is pressed in a game, or the cursor leaves a drawing at the bottom.

use bevy::app::PreUpdate;
use bevy_egui::EguiInput;
use bevy_egui::egui::{Event as InputEvent, Key};

use super::choices::{ChoiceButtons, VisitorChoice};
use super::sketch::Sketch;
use super::{Activity, Exhibit, MODE, Touched};
use crate::app::game::building::{Build, EndStroke};
use crate::app::game::puzzle::ToggleBlock;
use crate::app::platform::TakeKeysSet;
use crate::app::prelude::*;
use crate::app::render::effects::{Effects, Figure, Marker};
use crate::app::sim::{PoseSet, Stage};
use crate::drawing::shapes;
use crate::puzzle::PuzzleKind;

#[derive(Resource, Default)]
pub struct Arcade {
    /// Whether the last input came from the arcade panel. Only then is its focus shown.
    is_in_use: bool,
    /// The button on the screen that the arrows have selected.
    focus: Option<VisitorChoice>,
    cursor: Option<Cell>,
}

/// What the arrows do while no button has the focus.
#[derive(Clone, Copy)]
enum ArrowTarget {
    Game,
    Drawing([Cell; 2]),
}

fn arrow_target(activity: Activity, sketch: &Sketch, stage: &Stage) -> Option<ArrowTarget> {
    match activity {
        Activity::Menu | Activity::About => None,
        Activity::Sketch => Some(ArrowTarget::Drawing(sketch.canvas)),
        Activity::Build if !stage.is_at_end() => {
            stage.build_area().map(|build_area| ArrowTarget::Drawing(build_area.bounds()))
        }
        _ if matches!(stage.puzzle(), Some(PuzzleKind::Trap { .. })) => stage.bounds().map(ArrowTarget::Drawing),
        _ => stage.robots.all_steered().next().map(|_| ArrowTarget::Game),
    }
}

impl Arcade {
    /// The button on the screen that the panel's button would press, while the panel is in use.
    pub fn focus(&self, offers: &ChoiceButtons, sketch: &Sketch, stage: &Stage) -> Option<VisitorChoice> {
        let row = offers.row(sketch);
        let is_in_row = |choice| row.iter().any(|offer| offer.choice == choice);
        let is_there = |choice: &VisitorChoice| offers.corner().contains(choice) || is_in_row(*choice);
        let primary =
            row.iter().find(|offer| offer.is_primary && arrow_target(offers.activity(), sketch, stage).is_none());
        self.focus.filter(is_there).or(primary.map(|offer| offer.choice)).filter(|_| self.is_in_use)
    }

    fn cursor_in(&self, area @ [low, high]: [Cell; 2]) -> Cell {
        self.cursor
            .filter(|&cell| shapes::contains(area, cell))
            .unwrap_or(Cell::new(low.x.midpoint(high.x), low.y.midpoint(high.y)))
    }
}

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Arcade>().add_observer(|_: On<Activity>, mut arcade: ResMut<Arcade>| arcade.focus = None);
    app.add_observer(handle_key);
    app.add_systems(PreUpdate, read_panel.in_set(TakeKeysSet).run_if(in_state(MODE)));
    app.add_systems(Update, mark_cursor.in_set(MODE).in_set(FrameSet::Follow).before(PoseSet));
}

/// One key of the panel.
#[derive(Event, Clone, Copy)]
enum ArcadeKey {
    Arrow([i32; 2]),
    Button,
}

/// Takes the panel's keys out of egui's input, except for arrows that steer a robot.
fn read_panel(
    mut input: Single<&mut EguiInput>,
    exhibit: Res<Exhibit>,
    sketch: Res<Sketch>,
    stage: Stage,
    mut arcade: ResMut<Arcade>,
    mut commands: Commands,
) {
    let is_steering =
        matches!(arrow_target(exhibit.activity, &sketch, &stage), Some(ArrowTarget::Game)) && arcade.focus.is_none();
    input.0.events.retain(|event| {
        let (press, is_down) = match *event {
            // Of two players, it is the builder's. The other's button leads to the row.
            InputEvent::Key { key: Key::Enter, .. } if is_steering && stage.has_two_players() => return true,
            InputEvent::Key { key: Key::Enter | Key::Space, pressed, repeat, .. } => {
                (ArcadeKey::Button, pressed && !repeat)
            }
            InputEvent::Key { key: Key::ArrowLeft, pressed, .. } => (ArcadeKey::Arrow([-1, 0]), pressed),
            InputEvent::Key { key: Key::ArrowRight, pressed, .. } => (ArcadeKey::Arrow([1, 0]), pressed),
            InputEvent::Key { key: Key::ArrowUp, pressed, .. } => (ArcadeKey::Arrow([0, -1]), pressed),
            InputEvent::Key { key: Key::ArrowDown, pressed, .. } => (ArcadeKey::Arrow([0, 1]), pressed),
            // egui's own focus would take the arrows away.
            InputEvent::Key { key: Key::Tab, .. } => return false,
            InputEvent::PointerButton { .. } => {
                (arcade.is_in_use, arcade.focus) = (false, None);
                return true;
            }
            _ => return true,
        };
        arcade.is_in_use = true;
        let steers = is_steering && matches!(press, ArcadeKey::Arrow(_));
        if is_down && !steers {
            commands.trigger(press);
            commands.trigger(Touched);
        }
        steers
    });
}

fn handle_key(
    press: On<ArcadeKey>,
    offers: ChoiceButtons,
    stage: Stage,
    mut sketch: ResMut<Sketch>,
    mut arcade: ResMut<Arcade>,
    mut commands: Commands,
) {
    let row = offers.row(&sketch);
    let target = arrow_target(offers.activity(), &sketch, &stage);
    let primary = row.iter().find(|offer| offer.is_primary).or(row.last()).map(|offer| offer.choice);
    match (*press, arcade.focus(&offers, &sketch, &stage), target) {
        _ if offers.activity() == Activity::Attract => commands.trigger(Activity::Menu),
        (ArcadeKey::Button, Some(choice), _) => {
            choice.perform(&mut commands);
            // Back to the room, to follow the hint or to build on.
            arcade.focus.take_if(|_| target.is_some());
        }
        (ArcadeKey::Arrow([0, -1]), Some(_), Some(_)) => arcade.focus = None,
        // Ignore the down arrow, which has led to the buttons and may still be held.
        (ArcadeKey::Arrow([0, _]), Some(_), Some(_)) => {}
        (ArcadeKey::Arrow([dx, dy]), Some(choice), _) => {
            let all: Vec<_> = row.iter().map(|offer| offer.choice).chain(offers.corner()).collect();
            let index = all.iter().position(|&other| other == choice).unwrap_or(0) as i32;
            arcade.focus = Some(all[(index + dx + dy).rem_euclid(all.len() as i32) as usize]);
        }
        (ArcadeKey::Arrow([dx, dy]), None, Some(ArrowTarget::Drawing(area))) => {
            match arcade.cursor_in(area).offset(dx, dy) {
                next if shapes::contains(area, next) => arcade.cursor = Some(next),
                next if next.y > area[1].y => arcade.focus = primary,
                _ => {}
            }
        }
        (ArcadeKey::Button, None, Some(ArrowTarget::Drawing(area))) if offers.activity() == Activity::Sketch => {
            sketch.toggle(arcade.cursor_in(area));
        }
        (ArcadeKey::Button, None, Some(ArrowTarget::Drawing(area))) if stage.puzzle().is_some() => {
            commands.trigger(ToggleBlock(arcade.cursor_in(area)));
        }
        (ArcadeKey::Button, None, Some(ArrowTarget::Drawing(area))) => {
            commands.trigger(Build(arcade.cursor_in(area)));
            commands.trigger(EndStroke);
        }
        (_, None, _) => arcade.focus = primary,
    }
}

fn mark_cursor(
    mut rim: Effects<Marker>,
    arcade: Res<Arcade>,
    exhibit: Res<Exhibit>,
    sketch: Res<Sketch>,
    stage: Stage,
    preferences: Preferences,
) {
    rim.set(match arrow_target(exhibit.activity, &sketch, &stage) {
        Some(ArrowTarget::Drawing(area)) if arcade.is_in_use && arcade.focus.is_none() => {
            let lattice = stage.facts().map_or(Lattice::Square, |facts| facts.room.lattice());
            let figures = vec![Figure::rim(lattice, arcade.cursor_in(area), 5.0)];
            Some(Marker { figures, floor: 0, colour: tint(preferences.palette().series[1]) })
        }
        _ => None,
    });
}

/// What to tell a visitor whose arrows act in the room.
pub fn advice(arcade: &Arcade, activity: Activity, sketch: &Sketch, stage: &Stage) -> Option<&'static str> {
    Some(match arrow_target(activity, sketch, stage).filter(|_| arcade.is_in_use)? {
        _ if arcade.focus.is_some() => "kiosk-arcade.row",
        ArrowTarget::Game if stage.has_two_players() => return None,
        ArrowTarget::Game => "kiosk-arcade.game",
        ArrowTarget::Drawing(_) => "kiosk-arcade.drawing",
    })
}
