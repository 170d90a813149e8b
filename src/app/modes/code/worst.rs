//! "Find my worst room".

use std::ops::ControlFlow::{Break, Continue};

use super::running::ScriptRun;
use super::{ChosenScript, MODE};
use crate::app::files::scripts::OwnScript;
use crate::app::platform::{JOB_WAIT, Job};
use crate::app::prelude::*;
use crate::app::scene::ChooseLevel;
use crate::app::sim::{Driver, LoadedLevel, Origin};
use crate::formats::Level;
use crate::scripts::{DEFAULT_MOVE_TIMEOUT, Script, ScriptTrials};
use crate::worst::{DEFAULT_CELLS, DEFAULT_TIME, Limits, RoomResult, WorstRoomSearch};

/// A search tries at least this many rooms, even if a slow browser needs more time for them.
const FEWEST_ROOMS: usize = 1_000;

/// An entity of its own, with a [`Job`] while it goes on. It lasts until the script is run or another is chosen.
#[derive(Component)]
#[require(Name::new("Search for the worst room"), DespawnOnExit::<Mode>(MODE))]
pub struct Searched(Script);

#[derive(Component)]
pub enum SearchState {
    Going { progress: f32, standing: Phrase },
    Done { worst: Box<RoomResult>, caveat: Phrase },
    Broken(Phrase),
}

#[derive(Resource, Default)]
pub struct SearchOptions {
    pub without_holes: bool,
    /// Each search tries other rooms.
    seed: u64,
}

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<SearchOptions>().add_observer(search);
    app.add_observer(|_: On<events::RunScript>, mut commands: Commands| commands.run_system_cached(forget));
    app.add_observer(|_: On<Remove, ChosenScript>, mut commands: Commands| commands.run_system_cached(forget));
    app.add_observer(
        |_: On<events::StopScript>, going: Single<Entity, (With<Searched>, With<Job>)>, mut commands: Commands| {
            commands.entity(*going).despawn();
        },
    );
    app.add_systems(Update, show_finding.in_set(MODE).in_set(FrameSet::React));
}

fn forget(searches: Query<Entity, With<Searched>>, mut commands: Commands) {
    searches.iter().for_each(|search| commands.entity(search).despawn());
}

fn search(
    _: On<events::FindWorstRoom>,
    own: Single<&OwnScript, With<ChosenScript>>,
    mut options: ResMut<SearchOptions>,
    mut commands: Commands,
) {
    options.seed += 1;
    let limits = Limits { cells: DEFAULT_CELLS, allows_holes: !options.without_holes };
    let mut search =
        WorstRoomSearch::new(ScriptTrials::new(own.script(), DEFAULT_MOVE_TIMEOUT), limits, options.seed, DEFAULT_TIME)
            .with_fewest_rooms(FEWEST_ROOMS);
    let first = SearchState::Going { progress: 0.0, standing: search.standing() };
    let job = Job::in_slices(move || match (search.work(JOB_WAIT), &search.worst) {
        (Err(cause), _) => Break(SearchState::Broken(cause)),
        (Ok(true), Some(worst)) => Break(SearchState::Done { worst: Box::new(worst.clone()), caveat: search.caveat() }),
        (Ok(_), _) => Continue(Some(SearchState::Going { progress: search.progress(), standing: search.standing() })),
    });
    commands.run_system_cached(forget);
    commands.spawn((Searched(own.script()), first, job));
}

/// A failure is shown alone. Any other tour races the shortest.
fn show_finding(
    search: Single<(&Searched, &SearchState), Changed<SearchState>>,
    preferences: Preferences,
    mut run: ResMut<ScriptRun>,
    mut commands: Commands,
) {
    let (Searched(script), SearchState::Done { worst, .. }) = *search else { return };
    let name = phrase!("code-worst.name").say(preferences.language());
    let Some(level) = commands.or_warn(LoadedLevel::new(Level::new(name, worst.room.plan()), Origin::Elsewhere)) else {
        return;
    };
    let rival =
        worst.outcome.is_ok().then(|| (level.clone(), Driver::solved(worst.offline.moves().into(), worst.is_proven)));
    commands.trigger(ChooseLevel(level));
    *run = ScriptRun { script: Some(script.clone()), rival, ..ScriptRun::default() };
    commands.stay_awake();
}

impl SearchState {
    pub fn headline(&self, language: &str) -> Phrase {
        match self {
            Self::Going { standing: text, .. } | Self::Broken(text) => text.clone(),
            Self::Done { worst, .. } => match &worst.outcome {
                Ok(tour) => {
                    let (steps, shortest) = (tour.steps(), worst.offline.steps());
                    let ratio = widgets::ratio(language, steps, shortest);
                    phrase!("code-worst.ratio", steps = steps, shortest = shortest, ratio = ratio)
                }
                Err(_) => phrase!("code-worst.failure", cells = worst.room.cells()),
            },
        }
    }
}
