//! Work that takes longer than a frame: in a task pool where there are threads, else in slices between frames.

use std::any::Any;
use std::ops::ControlFlow::{self, Break, Continue};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::{Arc, Mutex};
use std::time::Duration;

use bevy::prelude::*;
use bevy::tasks::{AsyncComputeTaskPool, IoTaskPool, TaskPool};

use super::lock;
use crate::app::schedule::{FrameSet, StayAwake};
use crate::puzzle::Sliced;

/// How long one slice of work may wait for a script.
pub const JOB_WAIT: Duration = Duration::from_millis(5);

type Insertion = Box<dyn FnOnce(&mut EntityCommands) + Send + Sync>;

#[derive(Default)]
struct Mailbox {
    latest: Option<Insertion>,
    has_ended: bool,
    panic: Option<String>,
}

/// Background work whose results are inserted on its entity. It removes itself when done; remove it to cancel.
#[derive(Component)]
pub struct Job {
    mailbox: Arc<Mutex<Mailbox>>,
    #[cfg(not(target_arch = "wasm32"))]
    _task: bevy::tasks::Task<()>,
    /// Returns whether there is more to do. It is called between frames, since a browser's task would block drawing.
    #[cfg(target_arch = "wasm32")]
    slice: Box<dyn FnMut() -> bool + Send + Sync>,
}

/// A job has panicked with this message.
#[derive(Event)]
pub struct JobFailed(pub String);

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, collect_results.in_set(FrameSet::Receive)).add_systems(Last, keep_frames_coming);
}

pub fn message_of(panic: &(dyn Any + Send)) -> String {
    let text = panic.downcast_ref::<&str>().map(|&text| text.to_owned());
    text.or_else(|| panic.downcast_ref().cloned()).unwrap_or_default()
}

impl Job {
    /// Calls `work` repeatedly, a few milliseconds each time, until it breaks. Each bundle that it returns is inserted.
    pub fn in_slices<B: Bundle>(work: impl FnMut() -> ControlFlow<B, Option<B>> + Send + Sync + 'static) -> Self {
        Self::in_pool(AsyncComputeTaskPool::get(), work)
    }

    /// Inserts the work's result.
    pub fn sliced<B: Bundle>(mut work: Sliced<B>) -> Self {
        Self::in_slices(move || work.work().map_or(Continue(None), Break))
    }

    /// Work that cannot be sliced. In a browser it holds up one frame.
    pub fn at_once<B: Bundle>(work: impl Fn() -> B + Send + Sync + 'static) -> Self {
        Self::in_slices(move || Break(work()))
    }

    /// Uses the I/O pool, so that a write never waits behind a long computation.
    pub fn writing<B: Bundle>(work: impl Fn() -> B + Send + Sync + 'static) -> Self {
        Self::in_pool(IoTaskPool::get(), move || Break(work()))
    }

    fn in_pool<B: Bundle>(
        pool: &TaskPool,
        mut work: impl FnMut() -> ControlFlow<B, Option<B>> + Send + Sync + 'static,
    ) -> Self {
        let mailbox = Arc::<Mutex<Mailbox>>::default();
        let shared = mailbox.clone();
        let slice = move || {
            let outcome = catch_unwind(AssertUnwindSafe(&mut work));
            let mut mailbox = lock(&shared);
            mailbox.has_ended = !matches!(outcome, Ok(Continue(_)));
            match outcome {
                Ok(Break(news) | Continue(Some(news))) => {
                    mailbox.latest = Some(Box::new(|entity| _ = entity.try_insert(news)));
                }
                Ok(Continue(None)) => {}
                Err(panic) => mailbox.panic = Some(message_of(&*panic)),
            }
            !mailbox.has_ended
        };
        Self::start(pool, mailbox, slice)
    }

    #[cfg(not(target_arch = "wasm32"))]
    fn start(pool: &TaskPool, mailbox: Arc<Mutex<Mailbox>>, mut slice: impl FnMut() -> bool + Send + 'static) -> Self {
        let task = pool.spawn(async move {
            while slice() {
                bevy::tasks::futures_lite::future::yield_now().await;
            }
        });
        Self { mailbox, _task: task }
    }

    #[cfg(target_arch = "wasm32")]
    fn start(_: &TaskPool, mailbox: Arc<Mutex<Mailbox>>, slice: impl FnMut() -> bool + Send + Sync + 'static) -> Self {
        Self { mailbox, slice: Box::new(slice) }
    }

    #[cfg(target_arch = "wasm32")]
    fn work_for_part_of_a_frame(&mut self) {
        let until = web_time::Instant::now() + Duration::from_millis(8);
        while (self.slice)() && web_time::Instant::now() < until {}
    }
}

fn collect_results(mut jobs: Query<(Entity, &mut Job)>, mut commands: Commands) {
    #[cfg(target_arch = "wasm32")]
    jobs.iter_mut().for_each(|(_, mut job)| job.work_for_part_of_a_frame());
    for (entity, job) in &mut jobs {
        let mut mailbox = lock(&job.mailbox);
        if let Some(insert) = mailbox.latest.take() {
            insert(&mut commands.entity(entity));
        }
        if let Some(panic) = mailbox.panic.take() {
            commands.trigger(JobFailed(panic));
        }
        if mailbox.has_ended {
            commands.entity(entity).try_remove::<Job>();
        }
    }
}

/// Runs in `Last`, since a job may be started anywhere in a frame.
fn keep_frames_coming(jobs: Query<(), With<Job>>, mut commands: Commands) {
    if !jobs.is_empty() {
        commands.stay_awake();
    }
}
