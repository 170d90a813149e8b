//! Everything that a button, a menu or a key can do. One table gives each its label, icon, key and modes.

use bevy::prelude::{App, Resource, World};
use bevy_egui::egui::{Key, KeyboardShortcut, Modifiers};
use egui_phosphor::regular as icon;

use super::mode::Mode;
use crate::i18n::{Phrase, phrase};

/// A heading of the help sheet.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Group {
    General,
    Replay,
    View,
    Overlays,
    Game,
    Editor,
    Lessons,
}

pub struct Spec {
    pub group: Group,
    /// The message `action-<id>` is the label.
    pub id: &'static str,
    pub icon: &'static str,
    pub shortcut: KeyboardShortcut,
    /// Where the key works. Buttons may send the action in any mode.
    pub modes: &'static [Mode],
}

const PLAIN: Modifiers = Modifiers::NONE;
const SHIFT: Modifiers = Modifiers::SHIFT;
const CTRL: Modifiers = Modifiers::COMMAND;
const CTRL_SHIFT: Modifiers = Modifiers::COMMAND.plus(Modifiers::SHIFT);

const ANY: &[Mode] = &Mode::TABS;
const TOURS: &[Mode] = &[Mode::Watch, Mode::Race, Mode::Play, Mode::Duel, Mode::Learn];
const STUDY: &[Mode] = &[Mode::Watch, Mode::Race, Mode::Duel, Mode::Learn];
const ROOMS: &[Mode] = &[Mode::Watch, Mode::Race, Mode::Play];
const MIRRORED: &[Mode] = &[Mode::Watch, Mode::Race, Mode::Duel];
const WATCH: &[Mode] = &[Mode::Watch];
const ONE_STRATEGY: &[Mode] = &[Mode::Watch, Mode::Duel, Mode::Edit];
const SOLVABLE: &[Mode] = &[Mode::Watch, Mode::Race];
const EDITABLE: &[Mode] = &[Mode::Watch, Mode::Edit];
const GAMES: &[Mode] = &[Mode::Play, Mode::Duel, Mode::Learn];
const EDIT: &[Mode] = &[Mode::Edit];
const LEARN: &[Mode] = &[Mode::Learn];

macro_rules! actions {
    ($($group:ident { $($action:ident $id:literal $icon:ident $modifiers:ident + $key:ident in $modes:ident;)+ })+) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Action { $($($action,)+)+ }

        impl Action {
            pub const ALL: &[Self] = &[$($(Self::$action,)+)+];

            pub const fn spec(self) -> Spec {
                match self {$($(
                    Self::$action => Spec {
                        group: Group::$group,
                        id: $id,
                        icon: icon::$icon,
                        shortcut: KeyboardShortcut::new($modifiers, Key::$key),
                        modes: $modes,
                    },
                )+)+}
            }
        }
    };
}

actions! {
    General {
        Watch "watch" EYE PLAIN + Num1 in ANY;
        Race "race" FLAG_CHECKERED PLAIN + Num2 in ANY;
        Play "play" GAME_CONTROLLER PLAIN + Num3 in ANY;
        Duel "duel" SWORD PLAIN + Num4 in ANY;
        Edit "edit" PENCIL_SIMPLE PLAIN + Num5 in ANY;
        Learn "learn" GRADUATION_CAP PLAIN + Num6 in ANY;
        ToggleEdit "toggle-edit" PENCIL_SIMPLE PLAIN + E in EDITABLE;
        Open "open" FOLDER_OPEN CTRL + O in ANY;
        SaveTour "save-tour" FLOPPY_DISK CTRL + S in TOURS;
        Export "export" IMAGE CTRL + E in TOURS;
        CopyLink "copy-link" LINK CTRL + K in ANY;
        Present "present" PROJECTOR_SCREEN PLAIN + P in ANY;
        FullScreen "full-screen" CORNERS_OUT PLAIN + F11 in ANY;
        Settings "settings" GEAR_SIX CTRL + Comma in ANY;
        Help "help" QUESTION PLAIN + F1 in ANY;
    }
    Replay {
        PlayPause "play-pause" PLAY PLAIN + Space in TOURS;
        StepBack "step-back" CARET_LEFT PLAIN + ArrowLeft in TOURS;
        StepForward "step-forward" CARET_RIGHT PLAIN + ArrowRight in TOURS;
        PreviousEvent "previous-event" CARET_DOUBLE_LEFT SHIFT + N in TOURS;
        NextEvent "next-event" CARET_DOUBLE_RIGHT PLAIN + N in TOURS;
        ToStart "to-start" SKIP_BACK PLAIN + Home in TOURS;
        ToEnd "to-end" SKIP_FORWARD PLAIN + End in TOURS;
        Slower "slower" MINUS PLAIN + ArrowDown in TOURS;
        Faster "faster" PLUS PLAIN + ArrowUp in TOURS;
        PreviousLevel "previous-level" ARROW_LEFT PLAIN + PageUp in ROOMS;
        NextLevel "next-level" ARROW_RIGHT PLAIN + PageDown in ROOMS;
        NextStrategy "next-strategy" PATH PLAIN + S in ONE_STRATEGY;
        Mirror "mirror" FLIP_HORIZONTAL PLAIN + M in MIRRORED;
        Solve "solve" TROPHY PLAIN + O in SOLVABLE;
        WatchOptimum "watch-optimum" TROPHY SHIFT + O in WATCH;
    }
    View {
        ToggleView "toggle-view" CUBE PLAIN + V in TOURS;
        NextCamera "next-camera" VIDEO_CAMERA SHIFT + V in TOURS;
        NextSight "next-sight" EYE PLAIN + K in STUDY;
        Fit "fit" FRAME_CORNERS PLAIN + F in ANY;
        ZoomIn "zoom-in" MAGNIFYING_GLASS_PLUS PLAIN + Plus in ANY;
        ZoomOut "zoom-out" MAGNIFYING_GLASS_MINUS PLAIN + Minus in ANY;
        PanLeft "pan-left" ARROW_LEFT CTRL + ArrowLeft in ANY;
        PanRight "pan-right" ARROW_RIGHT CTRL + ArrowRight in ANY;
        PanUp "pan-up" ARROW_UP CTRL + ArrowUp in ANY;
        PanDown "pan-down" ARROW_DOWN CTRL + ArrowDown in ANY;
        FloorDown "floor-down" CARET_DOWN PLAIN + Comma in ANY;
        FloorUp "floor-up" CARET_UP PLAIN + Period in ANY;
    }
    Overlays {
        ShowTrail "show-trail" PATH PLAIN + T in STUDY;
        ShowCounts "show-counts" HASH PLAIN + C in STUDY;
        ShowLayers "show-layers" STACK PLAIN + L in STUDY;
        ShowNarrow "show-narrow" ARROWS_IN_LINE_HORIZONTAL PLAIN + I in STUDY;
        ShowSplits "show-splits" GIT_FORK PLAIN + X in STUDY;
        ShowReserved "show-reserved" BOOKMARK_SIMPLE PLAIN + R in STUDY;
        ShowSquares "show-squares" SELECTION PLAIN + W in STUDY;
        ShowCoordinates "show-coordinates" GRID_FOUR PLAIN + G in STUDY;
    }
    Game {
        TakeBack "take-back" ARROW_U_UP_LEFT PLAIN + U in GAMES;
        Restart "restart" ARROW_COUNTER_CLOCKWISE PLAIN + Backspace in GAMES;
        Hint "hint" LIGHTBULB PLAIN + H in GAMES;
    }
    Editor {
        NewLevel "new-level" FILE_PLUS PLAIN + N in EDIT;
        SaveLevel "save-level" FLOPPY_DISK CTRL + S in EDIT;
        SaveLevelAs "save-level-as" EXPORT CTRL_SHIFT + S in EDIT;
        Generate "generate" DICE_FIVE SHIFT + N in EDIT;
        Undo "undo" ARROW_U_UP_LEFT CTRL + Z in EDIT;
        Redo "redo" ARROW_U_UP_RIGHT CTRL_SHIFT + Z in EDIT;
        Brush "brush" PAINT_BRUSH PLAIN + B in EDIT;
        Eraser "eraser" ERASER PLAIN + X in EDIT;
        Line "line" LINE_SEGMENT PLAIN + L in EDIT;
        Rectangle "rectangle" RECTANGLE PLAIN + R in EDIT;
        Fill "fill" PAINT_BUCKET PLAIN + G in EDIT;
        PlaceStart "place-start" ROBOT PLAIN + A in EDIT;
        TurnStart "turn-start" ARROW_BEND_UP_RIGHT SHIFT + A in EDIT;
        Select "select" SELECTION PLAIN + M in EDIT;
        SelectAll "select-all" SELECTION_ALL CTRL + A in EDIT;
        Cut "cut" SCISSORS CTRL + X in EDIT;
        Copy "copy" COPY CTRL + C in EDIT;
        Paste "paste" CLIPBOARD CTRL + V in EDIT;
        Delete "delete" TRASH PLAIN + Delete in EDIT;
        FlipAcross "flip-across" FLIP_HORIZONTAL PLAIN + H in EDIT;
        FlipUpright "flip-upright" FLIP_VERTICAL SHIFT + H in EDIT;
        Rotate "rotate" ARROW_CLOCKWISE PLAIN + O in EDIT;
    }
    Lessons {
        PreviousSlide "previous-slide" ARROW_LEFT PLAIN + PageUp in LEARN;
        NextSlide "next-slide" ARROW_RIGHT PLAIN + PageDown in LEARN;
        ResetSlide "reset-slide" ARROW_COUNTER_CLOCKWISE PLAIN + B in LEARN;
        EditSlideRoom "edit-slide-room" PENCIL_SIMPLE PLAIN + E in LEARN;
        CaptureSlide "capture-slide" CAMERA_PLUS CTRL + D in TOURS;
    }
}

impl Action {
    pub fn label(self) -> Phrase {
        phrase!(format!("action-{}", self.spec().id))
    }

    /// The action that goes to a mode with a tab.
    pub fn for_mode(mode: Mode) -> Self {
        match mode {
            Mode::Watch | Mode::Kiosk => Self::Watch,
            Mode::Race => Self::Race,
            Mode::Play => Self::Play,
            Mode::Duel => Self::Duel,
            Mode::Edit => Self::Edit,
            Mode::Learn => Self::Learn,
        }
    }

    /// Tells every plugin, at once.
    pub fn perform(self, world: &mut World) {
        for handler in world.resource::<Handlers>().0.clone() {
            handler(world, self);
        }
        super::frame::stay_awake(world);
    }
}

#[derive(Resource, Default)]
struct Handlers(Vec<fn(&mut World, Action)>);

pub trait Obey {
    /// Has `handler` hear of every action. It ignores those that are not its own.
    fn obey(&mut self, handler: fn(&mut World, Action)) -> &mut Self;
}

impl Obey for App {
    fn obey(&mut self, handler: fn(&mut World, Action)) -> &mut Self {
        self.world_mut().get_resource_or_init::<Handlers>().0.push(handler);
        self
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_key_means_two_things_in_one_mode() {
        for (index, first) in Action::ALL.iter().enumerate() {
            for second in &Action::ALL[..index] {
                let (a, b) = (first.spec(), second.spec());
                let meet = a.modes.iter().any(|mode| b.modes.contains(mode));
                assert!(!meet || a.shortcut != b.shortcut, "{first:?} and {second:?}");
            }
        }
    }
}
