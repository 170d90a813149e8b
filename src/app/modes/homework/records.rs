//! Each homework is an entity, which is kept in the store and marked again whenever it changes.

use super::audits::Audits;
use super::replay::Selection;
use super::sheet::{PupilSheet, Receive};
use super::{MODE, Page, TurnTo};
use crate::app::files::{HandedIn, HomeworkFile};
use crate::app::platform::Job;
use crate::app::platform::store::{KeepInStore, StoreSlot, unused_title};
use crate::app::prelude::*;
use crate::app::scene::{AfterAsking, OpenScene, Scene};
use crate::formats::{self, Level};
use crate::homework::{ClassMarks, Edition, Homework, Intake, Reference, find_codes};
use crate::puzzle::Sliced;

/// A teacher's homework, or with a [`PupilSheet`] a pupil's.
#[derive(Component, Deref, DerefMut)]
#[require(Name::new("Homework"), Problems, Audits)]
pub struct Assignment(pub Homework);

/// On the one that is on show.
#[derive(Component)]
pub struct OnShow;

/// Finds the homework on show, if it is a teacher's.
pub type OwnOnShow = (With<OnShow>, Without<PupilSheet>);

/// The key of the teacher's homework that a reload returns to.
#[derive(Resource)]
pub struct WantedHomework(pub String);

/// The codes and files that added no entry.
#[derive(Component, Default)]
pub struct Problems(pub Vec<Phrase>);

/// On the homework on show: its levels, and its codes with their marks.
#[derive(Component)]
pub struct Marked {
    pub levels: Vec<Arc<Level>>,
    pub marks: ClassMarks,
}

/// On the homework on show: what each room's work is compared with, once that is worked out.
#[derive(Component, Deref)]
pub struct Measured(Vec<Reference>);

#[derive(EntityEvent)]
pub struct ShowHomework(pub Entity);

pub(super) fn plugin(app: &mut App) {
    app.keep_entities::<Assignment, Without<PupilSheet>>();
    app.add_observer(choose).add_observer(open_file).add_observer(take_in);
    app.add_systems(Update, (sort_arrivals, mark).chain().in_set(MODE).in_set(FrameSet::Prepare));
    app.add_systems(Update, choose_any.in_set(MODE).in_set(FrameSet::Report));
}

#[derive(SystemParam)]
pub struct Records<'w, 's> {
    own: Query<'w, 's, (Entity, &'static mut Assignment, Has<OnShow>), Without<PupilSheet>>,
    commands: Commands<'w, 's>,
}

/// Begins a teacher's homework, and shows it.
pub fn create(homework: Homework, commands: &mut Commands) {
    let entity = spawn(homework, commands);
    commands.trigger(ShowHomework(entity));
}

fn spawn(homework: Homework, commands: &mut Commands) -> Entity {
    commands.spawn((Assignment(homework), StoreSlot::default())).id()
}

/// Opens at the page that is most likely wanted.
fn choose(choice: On<ShowHomework>, all: Query<(Entity, &Assignment, Has<PupilSheet>)>, mut commands: Commands) {
    for (entity, homework, is_pupils) in &all {
        if entity != choice.0 {
            commands.entity(entity).remove::<OnShow>();
            continue;
        }
        commands.entity(entity).insert(OnShow);
        commands.trigger(TurnTo(match homework.copy {
            _ if is_pupils => Page::Pupil,
            Edition::Draft if homework.codes.is_empty() => Page::Prepare,
            _ => Page::Results,
        }));
    }
}

/// If none is on show, shows the teacher's newest homework. A pupil's is picked only on entering the tab: later on,
/// the user may have left it on purpose.
fn choose_any(
    all: Query<(Entity, &StoreSlot, Has<PupilSheet>), With<Assignment>>,
    chosen: Query<(), With<OnShow>>,
    wanted: Option<Res<WantedHomework>>,
    mode: Res<State<Mode>>,
    page: Res<State<Page>>,
    mut commands: Commands,
) {
    commands.remove_resource::<WantedHomework>();
    let is_wanted = |slot: &StoreSlot| wanted.as_ref().is_some_and(|wanted| slot.key() == Some(&wanted.0));
    if let Some((entity, ..)) = all.iter().find(|&(entity, slot, _)| is_wanted(slot) && !chosen.contains(entity)) {
        return commands.trigger(ShowHomework(entity));
    } else if !chosen.is_empty() {
        return;
    }
    let offered = all.iter().filter(|&(.., is_pupils)| !is_pupils || mode.is_changed());
    match offered.max_by_key(|&(_, slot, is_pupils)| (!is_pupils, order_of(slot))) {
        Some((entity, ..)) => commands.trigger(ShowHomework(entity)),
        // The last one was deleted, here or in another window.
        None if **page != Page::Prepare => commands.trigger(TurnTo(Page::Prepare)),
        None => {}
    }
}

/// Sorts homework from the oldest to the newest.
pub fn order_of(slot: &StoreSlot) -> (usize, &str) {
    slot.key().map_or((usize::MAX, ""), |key| (key.len(), key))
}

/// An opened file, which waits a frame so that the store has been read before it is compared with what is there.
#[derive(Component)]
struct Arrived(Homework);

fn open_file(file: On<HomeworkFile>, mut commands: Commands) {
    let homework = file.0.clone();
    commands.after_asking(|commands| {
        commands.spawn((Name::new("Homework that has arrived"), Arrived(homework)));
        commands.trigger(OpenScene { mode: MODE, scene: Scene::default() });
    });
}

fn sort_arrivals(arrived: Query<(Entity, &Arrived)>, mut records: Records, mut commands: Commands) {
    for (entity, Arrived(homework)) in &arrived {
        commands.entity(entity).despawn();
        if homework.copy == Edition::Pupil {
            commands.trigger(Receive(homework.handout()));
        } else {
            adopt(homework.clone(), &mut records);
        }
    }
}

/// If the homework is here already, it takes from the file what it lacks. Where the two disagree, nothing says which is
/// newer, so both are kept. With another title it counts as a separate homework, for another class.
fn adopt(homework: Homework, records: &mut Records) {
    let fingerprint = homework.fingerprint();
    let is_same = |known: &Homework| known.fingerprint() == fingerprint && known.title == homework.title;
    let title = unused_title(&homework.title, |title| records.own.iter().any(|(_, known, _)| known.title == title));
    let Some((entity, mut known, _)) = records.own.iter_mut().find(|(_, known, _)| is_same(known)) else {
        return create(homework, &mut records.commands);
    };
    if known.disagrees_with(&homework) {
        records.commands.warn(phrase!("homework-differs", title = &title));
        return create(Homework { title, ..homework }, &mut records.commands);
    }
    records.commands.or_warn(known.add_all(homework.codes.clone()));
    known.fill_in_from(&homework);
    records.commands.trigger(ShowHomework(entity));
}

/// The codes go to the homework on show, unless the first of them is for another that is here.
fn take_in(
    handed_in: On<HandedIn>,
    mut records: Records,
    received: Query<(&Assignment, &PupilSheet)>,
    page: Res<State<Page>>,
    mode: Res<State<Mode>>,
    mut commands: Commands,
) {
    let texts = handed_in.0.iter().flatten().filter_map(|(_, bytes)| formats::text(bytes).ok());
    let meant = texts.flat_map(|text| find_codes(&text)).find_map(|(_, code)| Some(code.ok()?.work.homework));
    let is_meant = |homework: &Homework| Some(homework.fingerprint()) == meant;
    let is_marking = **mode == MODE && **page == Page::Results;
    let mut own: Vec<_> =
        records.own.iter_mut().filter(|(_, homework, ..)| homework.check_complete().is_ok()).collect();
    own.sort_by_key(|(_, homework, is_chosen)| (!(*is_chosen && is_marking), !is_meant(homework), !is_chosen));
    // A teacher who has only the link left can still mark with that.
    let from_link =
        received.iter().find(|(homework, _)| is_meant(homework) && !own.iter().any(|(_, own, _)| is_meant(own)));
    // A pupil who pastes their own code must not be shown the rooms.
    if from_link.is_some_and(|(_, sheet)| !sheet.name.trim().is_empty()) {
        return commands.tell(phrase!("homework-own-code"));
    }

    let mut adopted = from_link.map(|(homework, _)| Homework { copy: Edition::HandedOut, ..Homework::clone(homework) });
    let first = own.first().map(|(entity, ..)| *entity);
    let mut homeworks: Vec<_> =
        adopted.iter_mut().chain(own.iter_mut().map(|(_, homework, ..)| &mut homework.0)).collect();
    if homeworks.is_empty() {
        return commands.warn(phrase!("homework-none-here"));
    }
    let mut intake = Intake::default();
    for file in &handed_in.0 {
        match file {
            Ok((name, bytes)) => intake.take(&mut homeworks, name, bytes),
            Err(error) => intake.note(error),
        }
    }

    let Some(entity) = adopted.map(|homework| spawn(homework, &mut commands)).or(first) else { return };
    commands.tell(phrase!("homework-taken", added = intake.added, problems = intake.problems.len()));
    commands.entity(entity).entry::<Problems>().and_modify(|mut problems| _ = problems.0.splice(..0, intake.problems));
    commands.trigger(ShowHomework(entity));
    commands.trigger(TurnTo(Page::Results));
    commands.trigger(events::GoToMode(MODE));
}

pub(super) fn mark(
    chosen: Single<
        (Entity, Ref<Assignment>, Ref<OnShow>, Ref<Audits>, Option<&Marked>, Option<Ref<Measured>>, &mut Selection),
        Without<PupilSheet>,
    >,
    mut commands: Commands,
) {
    let (entity, homework, choice, audits, marked, measured, mut selection) = chosen.into_inner();
    // Codes may have been added while another was on show.
    if !homework.is_changed()
        && !choice.is_changed()
        && !audits.is_changed()
        && !measured.as_ref().is_some_and(Ref::is_changed)
    {
        return;
    }
    let levels: Vec<_> = homework.levels().into_iter().map(Arc::new).collect();
    let kept = marked.map(|marked| &marked.levels).filter(|kept| **kept == levels);
    if kept.is_none() {
        let references = Reference::of_all(homework.levels());
        commands
            .entity(entity)
            .remove::<Measured>()
            .insert(Job::sliced(Sliced::new(async { Measured(references.await) })));
    }
    let references = kept.and(measured.as_deref()).map_or(&[][..], |measured| measured);
    let mut marks = ClassMarks::of(&homework, references);
    for entry in &mut marks.0 {
        audits.notes_on(&entry.work).into_iter().for_each(|notes| entry.take_audit(notes));
    }
    selection.follow(&marks);
    commands.entity(entity).insert(Marked { levels: kept.cloned().unwrap_or(levels), marks });
}
