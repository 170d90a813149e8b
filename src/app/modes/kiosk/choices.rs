//! The buttons on each screen. The touch screen and the arcade panel use the same list.

use super::sketch::{ClearSketch, Sketch};
use super::{Activity, Exhibit};
use crate::adversaries::AdversaryKind;
use crate::app::prelude::*;
use crate::app::sim::Stage;
use crate::app::ui::settings::Overrides;
use crate::i18n;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum VisitorChoice {
    Begin(Activity),
    Act(Action),
    Clear,
    Language(&'static str),
}

impl VisitorChoice {
    pub fn perform(self, commands: &mut Commands) {
        match self {
            Self::Begin(activity) => commands.trigger(activity),
            Self::Act(action) => action.perform(commands),
            Self::Clear => commands.trigger(ClearSketch),
            Self::Language(code) => commands.run_system_cached_with(set_language, code),
        }
    }
}

fn set_language(In(code): In<&'static str>, mut overrides: ResMut<Overrides>) {
    overrides.language = Some(code);
}

pub struct ChoiceButton {
    pub choice: VisitorChoice,
    pub sign: &'static str,
    pub label: Phrase,
    /// Whether it is the highlighted button that leads to the next step.
    pub is_primary: bool,
}

fn offer(choice: VisitorChoice, sign: &'static str, label: Phrase) -> ChoiceButton {
    ChoiceButton { choice, sign, label, is_primary: false }
}

fn primary(choice: VisitorChoice, sign: &'static str, label: Phrase) -> ChoiceButton {
    ChoiceButton { is_primary: true, ..offer(choice, sign, label) }
}

fn action(action: Action) -> ChoiceButton {
    offer(VisitorChoice::Act(action), action.spec().icon, action.label())
}

#[derive(SystemParam)]
pub struct ChoiceButtons<'w, 's> {
    exhibit: Res<'w, Exhibit>,
    stage: Stage<'w, 's>,
}

impl ChoiceButtons<'_, '_> {
    pub fn activity(&self) -> Activity {
        self.exhibit.activity
    }

    /// The row at the bottom, from the left.
    pub fn row(&self, sketch: &Sketch) -> Vec<ChoiceButton> {
        use VisitorChoice::{Act, Begin, Clear};
        let menu = offer(Begin(Activity::Menu), icon::HOUSE, phrase!("kiosk-menu"));
        match self.activity() {
            Activity::Attract => vec![primary(Begin(Activity::Menu), icon::HAND_TAP, phrase!("kiosk-touch"))],
            Activity::Menu => vec![
                primary(Begin(Activity::Game(0)), icon::GAME_CONTROLLER, phrase!("kiosk-game")),
                offer(Begin(Activity::Sketch), icon::PAINT_BRUSH, phrase!("kiosk-sketch")),
                offer(Begin(Activity::Duel(AdversaryKind::Blocks)), icon::SWORD, phrase!("kiosk-duel")),
                offer(Begin(Activity::Build), icon::WALL, phrase!("kiosk-build")),
            ],
            _ if self.stage.robots.steered().is_some() => vec![menu, action(Action::TakeBack), action(Action::Hint)],
            Activity::Game(game) => {
                let next = primary(Begin(Activity::Game(game + 1)), icon::ARROW_RIGHT, Action::NextLevel.label());
                vec![menu, action(Action::Restart), next]
            }
            Activity::Duel(kind) => {
                let other = AdversaryKind::ALL.into_iter().find(|&other| other != kind).unwrap_or(kind);
                let next = primary(Begin(Activity::Duel(other)), icon::SWORD, phrase!("kiosk-other-adversary"));
                vec![menu, action(Action::Restart), next]
            }
            Activity::Sketch => {
                let clear = offer(Clear, icon::ERASER, phrase!("kiosk-clear"));
                let send = primary(Begin(Activity::SketchTour), icon::PLAY, phrase!("kiosk-send"));
                if sketch.plan().grid.free_count() > 0 { vec![menu, clear, send] } else { vec![menu, clear] }
            }
            Activity::SketchTour => {
                vec![menu, primary(Begin(Activity::Sketch), icon::PAINT_BRUSH, phrase!("kiosk-redraw"))]
            }
            Activity::Build if self.stage.is_at_end() => {
                vec![menu, primary(Begin(Activity::Build), Action::Restart.spec().icon, phrase!("kiosk-again"))]
            }
            Activity::Build => {
                let is_playing = self.stage.playhead.is_playing();
                let (sign, id) = if is_playing { (icon::PAUSE, "kiosk-wait") } else { (icon::PLAY, "kiosk-send") };
                vec![menu, action(Action::TakeBack), primary(Act(Action::PlayPause), sign, phrase!(id))]
            }
        }
    }
}

pub fn languages() -> Vec<VisitorChoice> {
    i18n::languages().map(VisitorChoice::Language).collect()
}
