//! What a visitor can choose on each screen. A finger and an arcade panel get the same list.

use super::sketch::{ClearSketch, Sketch};
use super::{Activity, Exhibit};
use crate::adversaries::Kind;
use crate::app::prelude::*;
use crate::app::sim::Stage;
use crate::app::ui::settings::Overrides;
use crate::i18n;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Choice {
    Begin(Activity),
    Act(Action),
    Clear,
    Language(&'static str),
}

impl Choice {
    pub fn take(self, commands: &mut Commands) {
        match self {
            Self::Begin(activity) => commands.trigger(activity),
            Self::Act(action) => action.perform(commands),
            Self::Clear => commands.trigger(ClearSketch),
            Self::Language(code) => commands.queue(move |world: &mut World| {
                world.resource_mut::<Overrides>().language = Some(code);
            }),
        }
    }
}

pub struct Offer {
    pub choice: Choice,
    pub sign: &'static str,
    pub label: Phrase,
    /// Whether it is the way on.
    pub is_primary: bool,
}

fn offer(choice: Choice, sign: &'static str, label: Phrase) -> Offer {
    Offer { choice, sign, label, is_primary: false }
}

fn onward(choice: Choice, sign: &'static str, label: Phrase) -> Offer {
    Offer { is_primary: true, ..offer(choice, sign, label) }
}

fn action(action: Action) -> Offer {
    offer(Choice::Act(action), action.spec().icon, action.label())
}

#[derive(SystemParam)]
pub struct Offers<'w, 's> {
    exhibit: Res<'w, Exhibit>,
    stage: Stage<'w, 's>,
}

impl Offers<'_, '_> {
    pub fn activity(&self) -> Activity {
        self.exhibit.activity
    }

    /// The row at the bottom, from the left.
    pub fn row(&self, sketch: &Sketch) -> Vec<Offer> {
        use Choice::{Act, Begin, Clear};
        let menu = offer(Begin(Activity::Menu), icon::HOUSE, phrase!("kiosk-menu"));
        match self.activity() {
            Activity::Attract => vec![onward(Begin(Activity::Menu), icon::HAND_TAP, phrase!("kiosk-touch"))],
            Activity::Menu => vec![
                onward(Begin(Activity::Game(0)), icon::GAME_CONTROLLER, phrase!("kiosk-game")),
                offer(Begin(Activity::Sketch), icon::PAINT_BRUSH, phrase!("kiosk-sketch")),
                offer(Begin(Activity::Duel(Kind::Blocks)), icon::SWORD, phrase!("kiosk-duel")),
                offer(Begin(Activity::Build), icon::WALL, phrase!("kiosk-build")),
            ],
            _ if self.stage.robots.steered().is_some() => vec![menu, action(Action::TakeBack), action(Action::Hint)],
            Activity::Game(game) => {
                vec![
                    menu,
                    action(Action::Restart),
                    onward(Begin(Activity::Game(game + 1)), icon::ARROW_RIGHT, Action::NextLevel.label()),
                ]
            }
            Activity::Duel(kind) => {
                let other = Kind::ALL.into_iter().find(|&other| other != kind).unwrap_or(kind);
                vec![
                    menu,
                    action(Action::Restart),
                    onward(Begin(Activity::Duel(other)), icon::SWORD, phrase!("kiosk-other-adversary")),
                ]
            }
            Activity::Sketch => {
                let send = onward(Begin(Activity::SketchTour), icon::PLAY, phrase!("kiosk-send"));
                let has_floor = sketch.plan().grid.free_count() > 0;
                [menu, offer(Clear, icon::ERASER, phrase!("kiosk-clear"))]
                    .into_iter()
                    .chain(has_floor.then_some(send))
                    .collect()
            }
            Activity::SketchTour => {
                vec![menu, onward(Begin(Activity::Sketch), icon::PAINT_BRUSH, phrase!("kiosk-redraw"))]
            }
            Activity::Build if self.stage.is_at_end() => {
                vec![menu, onward(Begin(Activity::Build), Action::Restart.spec().icon, phrase!("kiosk-again"))]
            }
            Activity::Build => {
                let (sign, id) = if self.stage.playhead.is_playing() {
                    (icon::PAUSE, "kiosk-wait")
                } else {
                    (icon::PLAY, "kiosk-send")
                };
                vec![menu, action(Action::TakeBack), onward(Act(Action::PlayPause), sign, phrase!(id))]
            }
        }
    }
}

pub fn languages() -> Vec<Choice> {
    i18n::languages().map(Choice::Language).collect()
}
