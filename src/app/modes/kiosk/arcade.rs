//! Working the exhibit with four arrows and one button, which is Enter or the space bar.
//!
//! The arrows go from button to button. Where there is a room to walk in or to draw on, they act there instead, until
//! the button is pressed in a game, or the cursor leaves a drawing at the bottom.

use bevy::app::PreUpdate;
use bevy_egui::egui::{Event as InputEvent, Key};
use bevy_egui::{EguiInput, EguiPreUpdateSet};

use super::choices::{self, Choice, Offers};
use super::sketch::{CANVAS, Sketch};
use super::{Activity, Exhibit, FIELD, MODE, Touched};
use crate::app::panels::building::{Build, EndStroke};
use crate::app::platform::RawInputSet;
use crate::app::prelude::*;
use crate::app::render::effects::{Effect, Figure, Marker};
use crate::app::sim::{PoseSet, Stage};
use crate::drawing::shapes;

#[derive(Resource, Default)]
pub struct Arcade {
    /// Whether the last input came from it. Only then is its focus shown.
    is_in_use: bool,
    /// The button that it has moved to.
    focus: Option<Choice>,
    cursor: Option<Cell>,
}

/// What the arrows do while no button has the focus.
#[derive(Clone, Copy)]
enum Board {
    Game,
    Drawing([Cell; 2]),
}

fn board(activity: Activity, stage: &Stage) -> Option<Board> {
    match activity {
        Activity::Sketch => Some(Board::Drawing(CANVAS)),
        Activity::Build if !stage.is_at_end() => Some(Board::Drawing(FIELD.area())),
        _ => stage.robots.steered().map(|_| Board::Game),
    }
}

impl Arcade {
    /// The button that a press would take, if it is shown.
    pub fn focus(&self, offers: &Offers, sketch: &Sketch, stage: &Stage) -> Option<Choice> {
        let row = offers.row(sketch);
        let is_there =
            |choice: &Choice| matches!(choice, Choice::Language(_)) || row.iter().any(|offer| offer.choice == *choice);
        let way_on = || {
            row.iter()
                .find(|offer| offer.is_primary && board(offers.activity(), stage).is_none())
                .map(|offer| offer.choice)
        };
        self.focus.filter(is_there).or_else(way_on).filter(|_| self.is_in_use)
    }

    fn cursor_in(&self, area @ [low, high]: [Cell; 2]) -> Cell {
        self.cursor
            .filter(|&cell| shapes::contains(area, cell))
            .unwrap_or(Cell::new(low.x.midpoint(high.x), low.y.midpoint(high.y)))
    }
}

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Arcade>().add_observer(|_: On<Activity>, mut arcade: ResMut<Arcade>| arcade.focus = None);
    app.add_observer(answer);
    let read_panel =
        read_panel.in_set(RawInputSet).after(EguiPreUpdateSet::ProcessInput).before(EguiPreUpdateSet::BeginPass);
    app.add_systems(PreUpdate, read_panel.run_if(in_state(MODE)));
    app.add_systems(Update, mark_cursor.in_set(MODE).in_set(FrameSet::Follow).before(PoseSet));
}

/// One key of the panel.
#[derive(Event, Clone, Copy)]
enum Press {
    Arrow([i32; 2]),
    Button,
}

/// It takes its keys out of the input, but for the arrows that steer a robot.
fn read_panel(
    mut input: Single<&mut EguiInput>,
    exhibit: Res<Exhibit>,
    stage: Stage,
    mut arcade: ResMut<Arcade>,
    mut commands: Commands,
) {
    let is_steering = matches!(board(exhibit.activity, &stage), Some(Board::Game)) && arcade.focus.is_none();
    input.0.events.retain(|event| {
        let (press, is_down) = match *event {
            InputEvent::Key { key: Key::Enter | Key::Space, pressed, repeat, .. } => {
                (Press::Button, pressed && !repeat)
            }
            InputEvent::Key { key: Key::ArrowLeft, pressed, .. } => (Press::Arrow([-1, 0]), pressed),
            InputEvent::Key { key: Key::ArrowRight, pressed, .. } => (Press::Arrow([1, 0]), pressed),
            InputEvent::Key { key: Key::ArrowUp, pressed, .. } => (Press::Arrow([0, -1]), pressed),
            InputEvent::Key { key: Key::ArrowDown, pressed, .. } => (Press::Arrow([0, 1]), pressed),
            // egui's own focus would take the arrows away.
            InputEvent::Key { key: Key::Tab, .. } => return false,
            InputEvent::PointerButton { .. } => {
                (arcade.is_in_use, arcade.focus) = (false, None);
                return true;
            }
            _ => return true,
        };
        arcade.is_in_use = true;
        let steers = is_steering && matches!(press, Press::Arrow(_));
        if is_down && !steers {
            commands.trigger(press);
            commands.trigger(Touched);
        }
        steers
    });
}

fn answer(
    press: On<Press>,
    offers: Offers,
    stage: Stage,
    mut sketch: ResMut<Sketch>,
    mut arcade: ResMut<Arcade>,
    mut commands: Commands,
) {
    let row = offers.row(&sketch);
    let board = board(offers.activity(), &stage);
    let way_on = row.iter().find(|offer| offer.is_primary).or(row.last()).map(|offer| offer.choice);
    match (*press, arcade.focus(&offers, &sketch, &stage), board) {
        _ if offers.activity() == Activity::Attract => commands.trigger(Activity::Menu),
        (Press::Button, Some(choice), _) => {
            choice.take(&mut commands);
            // Back to the room, to follow the hint or to build on.
            arcade.focus.take_if(|_| board.is_some());
        }
        (Press::Arrow([0, -1]), Some(_), Some(_)) => arcade.focus = None,
        // The arrow that has led here may still be held.
        (Press::Arrow([0, _]), Some(_), Some(_)) => {}
        (Press::Arrow([dx, dy]), Some(choice), _) => {
            let all: Vec<_> = row.iter().map(|offer| offer.choice).chain(choices::languages()).collect();
            let index = all.iter().position(|&other| other == choice).unwrap_or(0) as i32;
            arcade.focus = Some(all[(index + dx + dy).rem_euclid(all.len() as i32) as usize]);
        }
        (Press::Arrow([dx, dy]), None, Some(Board::Drawing(area))) => match arcade.cursor_in(area).offset(dx, dy) {
            next if shapes::contains(area, next) => arcade.cursor = Some(next),
            next if next.y > area[1].y => arcade.focus = way_on,
            _ => {}
        },
        (Press::Button, None, Some(Board::Drawing(area))) if offers.activity() == Activity::Sketch => {
            sketch.toggle(arcade.cursor_in(area));
        }
        (Press::Button, None, Some(Board::Drawing(area))) => {
            commands.trigger(Build(arcade.cursor_in(area)));
            commands.trigger(EndStroke);
        }
        (_, None, _) => arcade.focus = way_on,
    }
}

fn mark_cursor(
    mut rim: Effect<Marker>,
    arcade: Res<Arcade>,
    exhibit: Res<Exhibit>,
    stage: Stage,
    preferences: Preferences,
) {
    rim.set(match board(exhibit.activity, &stage) {
        Some(Board::Drawing(area)) if arcade.is_in_use && arcade.focus.is_none() => {
            let figures = vec![Figure::rim(Lattice::Square, arcade.cursor_in(area), 5.0)];
            Some(Marker { figures, floor: 0, colour: tint(preferences.palette().series[1]) })
        }
        _ => None,
    });
}

/// What to tell a visitor whose arrows act in the room.
pub fn advice(arcade: &Arcade, activity: Activity, stage: &Stage) -> Option<&'static str> {
    Some(match board(activity, stage).filter(|_| arcade.is_in_use)? {
        _ if arcade.focus.is_some() => "kiosk-arcade.row",
        Board::Game => "kiosk-arcade.game",
        Board::Drawing(_) => "kiosk-arcade.drawing",
    })
}
