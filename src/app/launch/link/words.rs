//! The values that a link's options take. They are documented in `docs/web.md`, so they must not change.

use crate::adversaries::AdversaryKind;
use crate::app::prelude::*;
use crate::app::render::{CameraKind, Sight};

pub const MODES: [(&str, Mode); 8] = [
    ("watch", Mode::Watch),
    ("race", Mode::Race),
    ("play", Mode::Play),
    ("duel", Mode::Duel),
    ("edit", Mode::Edit),
    ("learn", Mode::Learn),
    ("homework", Mode::Homework),
    ("code", Mode::Code),
];
pub const HANDS: [(&str, Hand); 2] = [("left", Hand::Left), ("right", Hand::Right)];
pub const VIEWS: [(&str, bool); 2] = [("2d", false), ("3d", true)];
pub const CAMERAS: [(&str, CameraKind); 3] =
    [("orbit", CameraKind::Orbit), ("follow", CameraKind::Follow), ("eye", CameraKind::Eye)];
pub const SIGHTS: [(&str, Sight); 3] = [("whole", Sight::Whole), ("known", Sight::Known), ("visited", Sight::Visited)];
pub const OVERLAYS: [(&str, Action); 8] = [
    ("trail", Action::ShowTrail),
    ("counts", Action::ShowCounts),
    ("layers", Action::ShowLayers),
    ("narrow", Action::ShowNarrow),
    ("splits", Action::ShowSplits),
    ("reserved", Action::ShowReserved),
    ("squares", Action::ShowSquares),
    ("coordinates", Action::ShowCoordinates),
];
/// `None` means that the user builds the room.
pub const ADVERSARIES: [(&str, Option<AdversaryKind>); 3] =
    [("blocks", Some(AdversaryKind::Blocks)), ("corridor", Some(AdversaryKind::Corridor)), ("you", None)];
