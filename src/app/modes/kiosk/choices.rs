//! The buttons on each screen. The touch screen and the arcade panel use the same list.

use super::activity::Offer;
use super::sketch::{ClearSketch, Sketch};
use super::tiles::{self, TileChoice};
use super::{Activity, Exhibit, ExhibitConfig};
use crate::adversaries::AdversaryKind;
use crate::app::prelude::*;
use crate::app::sim::Stage;
use crate::app::ui::settings::Overrides;
use crate::i18n;
use crate::puzzle::PuzzleKind;
use crate::scripts::tiles::{Tile, Way};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum VisitorChoice {
    Begin(Activity),
    Act(Action),
    Clear,
    UndoClear,
    Tile(TileChoice),
    Language(&'static str),
}

impl VisitorChoice {
    pub fn perform(self, commands: &mut Commands) {
        match self {
            Self::Begin(activity) => commands.trigger(activity),
            Self::Act(action) => action.perform(commands),
            Self::Clear => commands.trigger(ClearSketch),
            Self::UndoClear => commands.run_system_cached(|mut sketch: ResMut<Sketch>| sketch.undo()),
            Self::Tile(choice) => commands.trigger(choice),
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
    pub config: Res<'w, ExhibitConfig>,
    stage: Stage<'w, 's>,
}

impl ChoiceButtons<'_, '_> {
    pub fn activity(&self) -> Activity {
        self.exhibit.activity
    }

    /// The card that leads back into the game that waits behind the menu.
    pub fn way_back(&self) -> Option<ChoiceButton> {
        let left = self.exhibit.left?;
        Some(offer(VisitorChoice::Begin(left), icon::PLAY, left.offer()?.name()))
    }

    /// The row at the bottom, from the left.
    pub fn row(&self, sketch: &Sketch) -> Vec<ChoiceButton> {
        use VisitorChoice::{Act, Begin, Clear, UndoClear};
        // Not a house, which is the goal of every game.
        let menu = offer(Begin(Activity::Menu), icon::SQUARES_FOUR, phrase!("kiosk-menu"));
        let next = |activity| primary(Begin(activity), icon::ARROW_RIGHT, Action::NextLevel.label());
        let again = |activity| primary(Begin(activity), Action::Restart.spec().icon, phrase!("kiosk-again"));
        let redraw = primary(Begin(Activity::Sketch), icon::PAINT_BRUSH, phrase!("kiosk-redraw"));
        let pass_on = offer(Begin(Activity::SketchWalk), icon::USER_SWITCH, phrase!("kiosk-pass-on"));
        let is_trap = matches!(self.stage.puzzle(), Some(PuzzleKind::Trap { .. }));
        match self.activity() {
            Activity::Attract => vec![primary(Begin(Activity::Menu), icon::HAND_TAP, phrase!("kiosk-touch"))],
            Activity::Menu => {
                let card = |(index, it): (usize, &Offer)| ChoiceButton {
                    is_primary: index == 0,
                    ..offer(Begin(it.first_activity()), "", it.name())
                };
                self.config.activities.iter().enumerate().map(card).collect()
            }
            Activity::About => vec![ChoiceButton { is_primary: true, ..menu }],
            activity @ Activity::ForTwo(_) if self.stage.is_at_end() => vec![menu, again(activity)],
            Activity::ForTwo(_) => vec![menu],
            activity @ Activity::Program(number) => {
                let step = |way| offer(VisitorChoice::Tile(TileChoice::Add(way)), "", Tile::Step(way).name());
                let delete = offer(VisitorChoice::Tile(TileChoice::Delete), icon::BACKSPACE, phrase!("tile-delete"));
                let go_on = match tiles::score_on(&self.stage) {
                    Some(_) => next(Activity::Program(number + 1)),
                    None => primary(VisitorChoice::Tile(TileChoice::Run), icon::PLAY, phrase!("kiosk-send")),
                };
                let afresh = ChoiceButton { is_primary: false, ..again(activity) };
                Way::ARROWS.map(step).into_iter().chain([delete, menu, afresh, go_on]).collect()
            }
            Activity::SketchWalk if self.stage.robots.steered().is_some() => {
                vec![menu, ChoiceButton { is_primary: false, ..redraw }, action(Action::TakeBack), action(Action::Hint)]
            }
            _ if self.stage.robots.steered().is_some() => vec![menu, action(Action::TakeBack), action(Action::Hint)],
            Activity::Game(game) => vec![menu, action(Action::Restart), next(Activity::Game(game + 1))],
            Activity::Puzzle(puzzle) => {
                vec![
                    menu,
                    action(if is_trap { Action::Hint } else { Action::Restart }),
                    next(Activity::Puzzle(puzzle + 1)),
                ]
            }
            Activity::SketchWalk => vec![menu, action(Action::Restart), redraw],
            Activity::Duel(kind) => {
                let other = AdversaryKind::ALL.into_iter().find(|&other| other != kind).unwrap_or(kind);
                let next = primary(Begin(Activity::Duel(other)), icon::SWORD, phrase!("kiosk-other-adversary"));
                vec![menu, action(Action::Restart), next]
            }
            Activity::Sketch => {
                let clear = offer(Clear, icon::ERASER, phrase!("kiosk-clear"));
                let send = primary(Begin(Activity::SketchTour), icon::PLAY, phrase!("kiosk-send"));
                let undo = ChoiceButton { choice: UndoClear, ..action(Action::TakeBack) };
                if sketch.is_empty() { vec![menu, undo] } else { vec![menu, clear, pass_on, send] }
            }
            Activity::SketchTour => vec![menu, pass_on, redraw],
            Activity::Build if self.stage.is_at_end() => vec![menu, again(Activity::Build)],
            Activity::Build => {
                let is_playing = self.stage.playhead.is_playing();
                let (sign, id) = if is_playing { (icon::PAUSE, "kiosk-wait") } else { (icon::PLAY, "kiosk-send") };
                vec![menu, action(Action::TakeBack), primary(Act(Action::PlayPause), sign, phrase!(id))]
            }
        }
    }

    /// The buttons in the top corner, from the left.
    pub fn corner(&self) -> Vec<VisitorChoice> {
        let has_about = self.config.about.say(i18n::ENGLISH).is_some() && self.activity() == Activity::Menu;
        let about = has_about.then_some(VisitorChoice::Begin(Activity::About));
        about.into_iter().chain(i18n::languages().map(VisitorChoice::Language)).collect()
    }
}
