//! Everything that a button, a menu or a key can do. One table gives each its label, icon, key, modes and event.

use bevy::prelude::Commands;
use bevy_egui::egui::{Key, KeyboardShortcut, Modifiers, Vec2};

#[allow(clippy::wildcard_imports, reason = "the table names them all")]
use super::events::*;
use super::icon;
use crate::app::mode::Mode;
use crate::app::schedule::StayAwake;
use crate::drawing::{Tool, Turn};
use crate::i18n::{Phrase, phrase};

/// A heading of the help sheet.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ActionGroup {
    General,
    Replay,
    View,
    Overlays,
    Game,
    Editor,
    Lessons,
    Code,
}

pub struct ActionSpec {
    pub group: ActionGroup,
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
const TOURS: &[Mode] = &[Mode::Watch, Mode::Race, Mode::Play, Mode::Duel, Mode::Learn, Mode::Homework, Mode::Code];
/// The modes in which a tour can be saved. Not Code, which saves the script.
const SAVED: &[Mode] = &[Mode::Watch, Mode::Race, Mode::Play, Mode::Duel, Mode::Learn, Mode::Homework];
const STUDY: &[Mode] = &[Mode::Watch, Mode::Race, Mode::Duel, Mode::Learn, Mode::Code];
const ROOMS: &[Mode] = &[Mode::Watch, Mode::Race, Mode::Play, Mode::Code];
const MIRRORED: &[Mode] = &[Mode::Watch, Mode::Race, Mode::Duel];
const WATCH: &[Mode] = &[Mode::Watch];
const ONE_STRATEGY: &[Mode] = &[Mode::Watch, Mode::Duel, Mode::Edit];
const SOLVABLE: &[Mode] = &[Mode::Watch, Mode::Race];
const EDITABLE: &[Mode] = &[Mode::Watch, Mode::Edit];
const GAMES: &[Mode] = &[Mode::Play, Mode::Duel, Mode::Learn];
/// Homework has no hints, but its puzzles can be tried again.
const RETRIED: &[Mode] = &[Mode::Play, Mode::Duel, Mode::Learn, Mode::Homework];
const PLAY: &[Mode] = &[Mode::Play];
const EDIT: &[Mode] = &[Mode::Edit];
const LEARN: &[Mode] = &[Mode::Learn];
const CODE: &[Mode] = &[Mode::Code];

macro_rules! actions {
    ($($group:ident { $($action:ident $id:literal $icon:ident $modifiers:ident + $key:ident in $modes:ident => $event:expr;)+ })+) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Action { $($($action,)+)+ }

        impl Action {
            pub const ALL: &[Self] = &[$($(Self::$action,)+)+];

            /// Triggers its event.
            pub fn perform(self, commands: &mut Commands) {
                match self {$($(
                    Self::$action => commands.trigger($event),
                )+)+}
                commands.stay_awake();
            }

            pub const fn spec(self) -> ActionSpec {
                match self {$($(
                    Self::$action => ActionSpec {
                        group: ActionGroup::$group,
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
        Watch "watch" EYE PLAIN + Num1 in ANY => GoToMode(Mode::Watch);
        Race "race" FLAG_CHECKERED PLAIN + Num2 in ANY => GoToMode(Mode::Race);
        Play "play" GAME_CONTROLLER PLAIN + Num3 in ANY => GoToMode(Mode::Play);
        Duel "duel" SWORD PLAIN + Num4 in ANY => GoToMode(Mode::Duel);
        Edit "edit" PENCIL_SIMPLE PLAIN + Num5 in ANY => GoToMode(Mode::Edit);
        Learn "learn" GRADUATION_CAP PLAIN + Num6 in ANY => GoToMode(Mode::Learn);
        Homework "homework" BACKPACK PLAIN + Num7 in ANY => GoToMode(Mode::Homework);
        Code "code" CODE PLAIN + Num8 in ANY => GoToMode(Mode::Code);
        ToggleEdit "toggle-edit" PENCIL_SIMPLE PLAIN + E in EDITABLE => ToggleEdit;
        Open "open" FOLDER_OPEN CTRL + O in ANY => OpenFile;
        CopyRoom "copy-room" COPY CTRL + C in TOURS => CopyRoom;
        OpenPasted "open-pasted" CLIPBOARD CTRL + V in TOURS => Paste;
        SaveTour "save-tour" FLOPPY_DISK CTRL + S in SAVED => SaveTour;
        Export "export" IMAGE CTRL + E in TOURS => ExportPicture;
        Sheets "sheets" PRINTER CTRL_SHIFT + E in ANY => OpenSheets;
        CopyLink "copy-link" LINK CTRL + K in ANY => CopyLink;
        Present "present" PROJECTOR_SCREEN PLAIN + P in ANY => TogglePresentation;
        FullScreen "full-screen" CORNERS_OUT PLAIN + F11 in ANY => ToggleFullScreen;
        Mute "mute" SPEAKER_SLASH SHIFT + M in ANY => ToggleSound;
        Voice "voice" FUNCTION SHIFT + T in ANY => ToggleVoice;
        Settings "settings" GEAR_SIX CTRL + Comma in ANY => OpenSettings;
        Help "help" QUESTION PLAIN + F1 in ANY => OpenHelp;
    }
    Replay {
        PlayPause "play-pause" PLAY PLAIN + Space in TOURS => Transport::PlayPause;
        StepBack "step-back" CARET_LEFT PLAIN + ArrowLeft in TOURS => Transport::StepBack;
        StepForward "step-forward" CARET_RIGHT PLAIN + ArrowRight in TOURS => Transport::StepForward;
        PreviousEvent "previous-event" CARET_DOUBLE_LEFT SHIFT + N in TOURS => Transport::PreviousEvent;
        NextEvent "next-event" CARET_DOUBLE_RIGHT PLAIN + N in TOURS => Transport::NextEvent;
        ToStart "to-start" SKIP_BACK PLAIN + Home in TOURS => Transport::ToStart;
        ToEnd "to-end" SKIP_FORWARD PLAIN + End in TOURS => Transport::ToEnd;
        Slower "slower" MINUS PLAIN + ArrowDown in TOURS => Transport::Slower;
        Faster "faster" PLUS PLAIN + ArrowUp in TOURS => Transport::Faster;
        PreviousLevel "previous-level" ARROW_LEFT PLAIN + PageUp in ROOMS => TurnLevel(PageDirection::Previous);
        NextLevel "next-level" ARROW_RIGHT PLAIN + PageDown in ROOMS => TurnLevel(PageDirection::Next);
        NextStrategy "next-strategy" PATH PLAIN + S in ONE_STRATEGY => NextStrategy;
        Mirror "mirror" FLIP_HORIZONTAL PLAIN + M in MIRRORED => Mirror;
        Solve "solve" TROPHY PLAIN + O in SOLVABLE => ToggleSolver;
        WatchOptimum "watch-optimum" TROPHY SHIFT + O in WATCH => WatchOptimum;
    }
    View {
        ToggleView "toggle-view" CUBE PLAIN + V in TOURS => ToggleView;
        Diagram "diagram" BLUEPRINT PLAIN + Y in TOURS => ToggleDiagram;
        NextScenery "next-scenery" TREE SHIFT + Y in TOURS => NextScenery;
        NextCamera "next-camera" VIDEO_CAMERA SHIFT + V in TOURS => NextCamera;
        NextSight "next-sight" EYE PLAIN + K in STUDY => NextSight;
        Fit "fit" FRAME_CORNERS PLAIN + F in ANY => MoveCamera::Fit;
        ZoomIn "zoom-in" MAGNIFYING_GLASS_PLUS PLAIN + Plus in ANY => MoveCamera::ZoomIn;
        ZoomOut "zoom-out" MAGNIFYING_GLASS_MINUS PLAIN + Minus in ANY => MoveCamera::ZoomOut;
        PanLeft "pan-left" ARROW_LEFT CTRL + ArrowLeft in ANY => MoveCamera::Pan(Vec2::LEFT);
        PanRight "pan-right" ARROW_RIGHT CTRL + ArrowRight in ANY => MoveCamera::Pan(Vec2::RIGHT);
        PanUp "pan-up" ARROW_UP CTRL + ArrowUp in ANY => MoveCamera::Pan(Vec2::UP);
        PanDown "pan-down" ARROW_DOWN CTRL + ArrowDown in ANY => MoveCamera::Pan(Vec2::DOWN);
        FloorDown "floor-down" CARET_DOWN PLAIN + Comma in ANY => ChangeFloor(-1);
        FloorUp "floor-up" CARET_UP PLAIN + Period in ANY => ChangeFloor(1);
    }
    Overlays {
        ShowTrail "show-trail" PATH PLAIN + T in STUDY => ToggleOverlay::Trail;
        ShowCounts "show-counts" HASH PLAIN + C in STUDY => ToggleOverlay::Counts;
        ShowLayers "show-layers" STACK PLAIN + L in STUDY => ToggleOverlay::Layers;
        ShowNarrow "show-narrow" ARROWS_IN_LINE_HORIZONTAL PLAIN + I in STUDY => ToggleOverlay::Narrow;
        ShowSplits "show-splits" GIT_FORK PLAIN + X in STUDY => ToggleOverlay::Splits;
        ShowReserved "show-reserved" BOOKMARK_SIMPLE PLAIN + R in STUDY => ToggleOverlay::Reserved;
        ShowSquares "show-squares" SELECTION PLAIN + W in STUDY => ToggleOverlay::Squares;
        ShowCoordinates "show-coordinates" GRID_FOUR PLAIN + G in STUDY => ToggleOverlay::Coordinates;
    }
    Game {
        TakeBack "take-back" ARROW_U_UP_LEFT PLAIN + U in RETRIED => TakeBack;
        Restart "restart" ARROW_COUNTER_CLOCKWISE PLAIN + Backspace in RETRIED => Restart;
        Hint "hint" LIGHTBULB PLAIN + H in GAMES => GiveHint;
        Map "map" MAP_TRIFOLD PLAIN + M in PLAY => ToggleMap;
        Rules "rules" INFO PLAIN + R in PLAY => OpenRules;
    }
    Editor {
        NewLevel "new-level" FILE_PLUS PLAIN + N in EDIT => NewLevel;
        SaveLevel "save-level" FLOPPY_DISK CTRL + S in EDIT => SaveLevel;
        SaveLevelAs "save-level-as" EXPORT CTRL_SHIFT + S in EDIT => SaveLevelAs;
        Generate "generate" DICE_FIVE SHIFT + N in EDIT => GenerateLevel;
        Packs "packs" PACKAGE SHIFT + P in EDIT => OpenPacks;
        Undo "undo" ARROW_U_UP_LEFT CTRL + Z in EDIT => EditDrawing::Undo;
        Redo "redo" ARROW_U_UP_RIGHT CTRL_SHIFT + Z in EDIT => EditDrawing::Redo;
        Brush "brush" PAINT_BRUSH PLAIN + B in EDIT => EditDrawing::Pick(Tool::Brush);
        Eraser "eraser" ERASER PLAIN + X in EDIT => EditDrawing::Pick(Tool::Eraser);
        Line "line" LINE_SEGMENT PLAIN + L in EDIT => EditDrawing::Pick(Tool::Line);
        Rectangle "rectangle" RECTANGLE PLAIN + R in EDIT => EditDrawing::Pick(Tool::Rectangle);
        Fill "fill" PAINT_BUCKET PLAIN + G in EDIT => EditDrawing::Pick(Tool::Fill);
        PlaceStart "place-start" ROBOT PLAIN + A in EDIT => EditDrawing::Pick(Tool::Start);
        TurnStart "turn-start" COMPASS SHIFT + A in EDIT => EditDrawing::TurnStart;
        Doubt "doubt" QUESTION PLAIN + Q in EDIT => EditDrawing::Pick(Tool::Doubt);
        Select "select" SELECTION PLAIN + M in EDIT => EditDrawing::Pick(Tool::Select);
        SelectAll "select-all" SELECTION_ALL CTRL + A in EDIT => EditDrawing::SelectAll;
        Cut "cut" SCISSORS CTRL + X in EDIT => EditDrawing::Cut;
        Copy "copy" COPY CTRL + C in EDIT => EditDrawing::Copy;
        Paste "paste" CLIPBOARD CTRL + V in EDIT => Paste;
        Delete "delete" TRASH PLAIN + Delete in EDIT => EditDrawing::Delete;
        FlipAcross "flip-across" FLIP_HORIZONTAL PLAIN + H in EDIT => EditDrawing::Turn(Turn::FlipAcross);
        FlipUpright "flip-upright" FLIP_VERTICAL SHIFT + H in EDIT => EditDrawing::Turn(Turn::FlipUpright);
        Rotate "rotate" ARROW_CLOCKWISE PLAIN + O in EDIT => EditDrawing::Turn(Turn::Rotate);
    }
    Lessons {
        PreviousSlide "previous-slide" ARROW_LEFT PLAIN + PageUp in LEARN => TurnSlide(PageDirection::Previous);
        NextSlide "next-slide" ARROW_RIGHT PLAIN + PageDown in LEARN => TurnSlide(PageDirection::Next);
        PresentFromStart "present-from-start" PROJECTOR_SCREEN PLAIN + F5 in LEARN => PresentFromStart;
        PresentFromHere "present-from-here" PROJECTOR_SCREEN SHIFT + F5 in LEARN => StartPresentation;
        Blank "blank" MOON PLAIN + B in LEARN => BlankScreen;
        ResetSlide "reset-slide" ARROW_COUNTER_CLOCKWISE SHIFT + R in LEARN => ResetSlide;
        EditSlideRoom "edit-slide-room" PENCIL_SIMPLE PLAIN + E in LEARN => EditSlideRoom;
        CaptureSlide "capture-slide" CAMERA_PLUS CTRL + D in TOURS => CaptureSlide;
    }
    Code {
        RunScript "run-script" PLAY CTRL + Enter in CODE => RunScript;
        StopScript "stop-script" STOP CTRL + Period in CODE => StopScript;
        SaveScript "save-script" FLOPPY_DISK CTRL + S in CODE => SaveScript;
        FindWorstRoom "find-worst-room" DETECTIVE CTRL_SHIFT + Enter in CODE => FindWorstRoom;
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
            Mode::Homework => Self::Homework,
            Mode::Code => Self::Code,
        }
    }

    /// Whether the mode has it in its menus, its help and its keys.
    pub fn is_offered_in(self, mode: Mode) -> bool {
        self.spec().modes.contains(&mode)
    }

    /// Whether the shortcut triggers this action. The editor's undo key also takes back a move.
    pub fn answers_to(self, shortcut: KeyboardShortcut) -> bool {
        self.spec().shortcut == shortcut || (self == Self::TakeBack && Self::Undo.answers_to(shortcut))
    }

    /// Whether its key works while a person steers the robot. Those that would reveal the room or end the walk do not.
    pub fn works_while_steering(self) -> bool {
        self.spec().group != ActionGroup::Overlays && !matches!(self, Self::NextStrategy | Self::EditSlideRoom)
    }

    /// Its icon and its label, as on a button.
    pub fn caption(self, language: &str) -> String {
        format!("{}  {}", self.spec().icon, self.label().say(language))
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
                let clash = first.answers_to(b.shortcut) || second.answers_to(a.shortcut);
                assert!(!(meet && clash), "{first:?} and {second:?}");
            }
        }
    }
}
