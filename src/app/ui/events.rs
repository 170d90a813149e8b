//! What keys, buttons and menus ask for. Whoever can do it observes the event.

use bevy::prelude::Event;
use bevy_egui::egui::Vec2;

use crate::app::mode::Mode;
pub use crate::app::platform::full_screen::ToggleFullScreen;
use crate::drawing::{Tool, Turn};

macro_rules! plain_events {
    ($($name:ident)+) => {$(
        #[derive(Event)]
        pub struct $name;
    )+};
}

plain_events! {
    ToggleEdit OpenFile SaveTour ExportPicture OpenSheets CopyLink TogglePresentation OpenSettings OpenHelp
    ToggleVoice ToggleSound ToggleDiagram NextScenery
    NextStrategy Mirror ToggleSolver WatchOptimum
    ToggleView NextCamera NextSight
    TakeBack Restart GiveHint ToggleMap OpenRules
    NewLevel SaveLevel SaveLevelAs GenerateLevel OpenPacks
    StartPresentation PresentFromStart BlankScreen ResetSlide EditSlideRoom CaptureSlide
    RunScript StopScript SaveScript FindWorstRoom
}

/// Escape was pressed, and no widget or dialog had a use for it.
#[derive(Event)]
pub struct Dismiss;

#[derive(Event)]
pub struct GoToMode(pub Mode);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PageDirection {
    Previous,
    Next,
}

#[derive(Event)]
pub struct TurnLevel(pub PageDirection);

#[derive(Event)]
pub struct TurnSlide(pub PageDirection);

/// The buttons of the replay.
#[derive(Event, Clone, Copy, Debug, PartialEq, Eq)]
pub enum Transport {
    PlayPause,
    StepBack,
    StepForward,
    PreviousEvent,
    NextEvent,
    ToStart,
    ToEnd,
    Seek(usize),
    Slower,
    Faster,
}

#[derive(Event, Clone, Copy, Debug, PartialEq)]
pub enum MoveCamera {
    Fit,
    ZoomIn,
    ZoomOut,
    /// Towards this side of the screen.
    Pan(Vec2),
}

/// In a room of cubes, shows the floor this many higher.
#[derive(Event)]
pub struct ChangeFloor(pub i32);

#[derive(Event, Clone, Copy, Debug, PartialEq, Eq)]
pub enum ToggleOverlay {
    Trail,
    Counts,
    Layers,
    Narrow,
    Splits,
    Reserved,
    Squares,
    Coordinates,
}

#[derive(Event, Clone, Copy, Debug, PartialEq, Eq)]
pub enum EditDrawing {
    Undo,
    Redo,
    Pick(Tool),
    TurnStart,
    SelectAll,
    Cut,
    Copy,
    Delete,
    Turn(Turn),
}

/// Takes what the system's clipboard holds.
#[derive(Event)]
pub struct Paste;

/// Puts the room on stage on the system's clipboard.
#[derive(Event)]
pub struct CopyRoom;
