//! The one description of what is on stage, which flags, links, files, slides and playlists all make, and the user's
//! choices that it leaves behind.

mod choices;
mod description;
mod opening;
mod staging;
mod stored;

pub use choices::{Choices, ChooseLevel, ChosenLevel, ChosenStrategy, NoLevelPicked, next_strategy, suggest_level};
pub use description::{GameSoFar, Scene, SceneOnStage, SecondRoom};
pub use opening::{
    AfterAsking, AskBeforeLosingWork, Deferred, EditLevel, OpenLevel, OpenScene, PendingScene, ReturnFromEditor,
    SceneOpened, UnsavedWork,
};
pub use stored::{LARGEST_SOLVED, StoredScene, recording_in};

pub(super) fn plugin(app: &mut bevy::app::App) {
    app.add_plugins((choices::plugin, staging::plugin, opening::plugin));
}
