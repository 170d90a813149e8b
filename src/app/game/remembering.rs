//! The player's progress in the store, and in it the state of every game that is not over.

use super::building::Strokes;
use super::puzzle::GoalReached;
use super::{Game, GameOnStage};
use crate::app::platform::store::{KeepInStore, Storable, merged_value};
use crate::app::prelude::*;
use crate::app::scene::{GameSoFar, Scene};
use crate::app::sim::{Arrangement, RoomSource};
use crate::challenge::{Progress, UnfinishedGame};
use crate::explore::{moves_from_text, moves_to_text, path_of};
use crate::formats::FileError;
use crate::puzzle::PuzzleKind;

#[derive(Resource, Clone, Debug, Default, PartialEq, Deref, DerefMut)]
pub struct SavedProgress(pub Progress);

/// On a scene with a [`Game`], which is then stored at every move until it is over.
#[derive(Component, Clone)]
pub struct Remembered;

pub(super) fn plugin(app: &mut App) {
    app.keep_resource::<SavedProgress>()
        .add_systems(Update, remember_game.after(FrameSet::Compare).before(FrameSet::React));
}

impl SavedProgress {
    pub const KEY: &str = "progress.ron";
}

impl Storable for SavedProgress {
    const FOLDER: &str = "";

    fn stem(&self) -> String {
        "progress".into()
    }

    fn is_stored_at(key: &str) -> bool {
        key == Self::KEY
    }

    fn from_stored(key: &str, bytes: &[u8]) -> Result<Self, FileError> {
        Progress::read(key, bytes).map(Self)
    }

    fn to_stored(&self) -> String {
        self.to_ron()
    }

    fn merged(base: &Self, ours: &Self, theirs: &Self) -> Option<Self> {
        let mut merged = ours.clone();
        merged.endless = merged_value(&base.endless, &ours.endless, &theirs.endless).unwrap_or(ours.endless);
        merged.latest = merged_value(&base.latest, &ours.latest, &theirs.latest).unwrap_or(merged.latest.take());
        merged.merge(theirs.0.clone());
        Some(merged)
    }
}

/// A stored game on the scene in which it began. `None` if it does not fit, as after a hand has changed the file.
pub fn resumed(first: Scene, stored: &UnfinishedGame) -> Option<Scene> {
    let walked = moves_from_text(first.lattice(), &stored.moves).ok()?;
    let rebuilt: Vec<_> = stored.rebuilt.iter().map(|&[x, y, z]| Cell { x, y, z }).collect();
    let fits = match first.room_source.as_ref()? {
        RoomSource::Level(level) | RoomSource::Puzzle(level) => {
            let room = &level.facts.room;
            let most = if let Some(PuzzleKind::Trap { blocks, .. }) = level.level.puzzle { blocks } else { 0 };
            let mut cells = path_of(room.lattice(), room.start(), &walked).chain(rebuilt.iter().copied());
            rebuilt.len() <= most && !rebuilt.contains(&room.start()) && cells.all(|cell| room.is_free(cell))
        }
        &RoomSource::BuildArea(area) => rebuilt.iter().all(|&cell| area.can_rebuild(cell)),
        RoomSource::Adversary { .. } | RoomSource::Drawing => rebuilt.is_empty(),
    };
    let UnfinishedGame { attempt, helps, tricks_met, .. } = *stored;
    fits.then(|| Scene { game: Some(GameSoFar { walked, helps, attempt, tricks_met }), rebuilt, ..first })
}

/// It writes only what has happened in this window. Else two windows that show the same room would overwrite each
/// other's game for ever.
fn remember_game(
    game: Single<&Game, (With<Remembered>, With<Arrangement>)>,
    on_stage: GameOnStage,
    strokes: Res<Strokes>,
    solved: Query<(), With<GoalReached>>,
    mut progress: ResMut<SavedProgress>,
    mut last: Local<Option<(String, UnfinishedGame)>>,
) {
    let Some(robot) = on_stage.stage.robots.focused() else { return };
    let GameSoFar { attempt, tricks_met, .. } = on_stage.so_far();
    let mut now = UnfinishedGame { attempt, tricks_met, ..UnfinishedGame::default() };
    let written = |cells: &[Cell]| cells.iter().map(|cell| [cell.x, cell.y, cell.z]).collect();
    match (on_stage.blocks(), on_stage.stage.build_area(), robot.planned_moves()) {
        (Some((blocks, _)), ..) if solved.is_empty() => {
            (now.rebuilt, now.helps) = (written(blocks), on_stage.helps(robot).used);
        }
        (_, Some(_), _) if !strokes.is_open() => now.rebuilt = written(&strokes.rebuilt()),
        (.., Some(moves)) if !robot.has_ended() => {
            (now.moves, now.helps) = (moves_to_text(robot.timeline.lattice(), &moves), on_stage.helps(robot).used);
        }
        (Some(_), ..) | (.., Some(_)) => {}
        // A strategy's walk is nobody's game, and a stroke is stored when it ends.
        _ => return,
    }
    let is_under_way = !now.moves.is_empty() || !now.rebuilt.is_empty() || now.helps > 0;
    let is_news = match last.replace((game.id.clone(), now.clone())) {
        Some((id, before)) if id == game.id => before != now,
        _ => is_under_way && progress.unfinished(&game.id).is_none(),
    };
    if is_news {
        progress.record_game(&game.id, attempt, is_under_way.then_some(now));
    }
}
