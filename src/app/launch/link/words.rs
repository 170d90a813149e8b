//! The words that a link's options take. `docs/web.md` promises them.

use crate::adversaries::Kind;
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
/// With none, the user builds.
pub const ADVERSARIES: [(&str, Option<Kind>); 3] =
    [("blocks", Some(Kind::Blocks)), ("corridor", Some(Kind::Corridor)), ("you", None)];
