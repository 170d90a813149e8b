//! A pupil's work on a homework. Each step is stored at once, so that a reload neither loses nor undoes it.

use serde::{Deserialize, Serialize};

use super::records::{Assignment, Choose, Chosen, StoredAt};
use super::{MODE, OnPage, Page, clear_stage};
use crate::app::platform::ReadStore;
use crate::app::platform::Store;
use crate::app::prelude::*;
use crate::app::render::{ResetCamera, ViewSettings};
use crate::app::sim::{Ground, LoadedLevel, Origin, Stage, Staging};
use crate::explore::{Tour, moves_from_text, moves_to_text};
use crate::formats::FileError;
use crate::homework::{Homework, Work};
use crate::scripts::Script;

const FOLDER: &str = "received";
const VERSION: u32 = 2;

/// On a homework that was received.
#[derive(Component, Clone, PartialEq)]
#[require(Part)]
pub struct Sheet {
    pub name: String,
    /// Room by room, as far as they have been walked.
    pub walks: Vec<Vec<Dir>>,
    pub answers: Vec<String>,
    /// What walks the rooms, if the homework asks for a script.
    pub script: Option<Script>,
}

/// What the pupil is at.
#[derive(Component, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Part {
    #[default]
    Name,
    Room(usize),
    Script,
    Questions,
    HandIn,
}

/// Opens a homework to be done, where it was left if it has been here before.
#[derive(Event)]
pub struct Receive(pub Homework);

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Stored {
    version: u32,
    name: String,
    walks: Vec<String>,
    answers: Vec<String>,
    /// Its name and its source.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    script: Option<(String, String)>,
    homework: Homework,
}

pub(super) fn plugin(app: &mut App) {
    let page = OnPage(Page::Pupil);
    app.add_systems(ReadStore, load).add_observer(receive);
    app.add_systems(OnEnter(page), |mut part: Single<&mut Part, With<Chosen>>| part.set_changed());
    app.add_systems(
        Update,
        stage_part.run_if(in_state(page)).in_set(MODE).after(FrameSet::Prepare).before(FrameSet::Stage),
    );
    app.add_systems(Update, note_walk.run_if(in_state(page)).in_set(MODE).in_set(FrameSet::React));
    // In any mode, since a script is renamed in another.
    app.add_systems(Update, keep.in_set(FrameSet::Report));
}

impl Sheet {
    pub fn blank(homework: &Homework) -> Self {
        Self {
            name: String::new(),
            script: None,
            walks: vec![Vec::new(); homework.rooms.len()],
            answers: vec![String::new(); homework.questions.len()],
        }
    }

    /// Room by room, the length of the tour once it is complete.
    pub fn tours(&self, homework: &Homework) -> Vec<Option<usize>> {
        let steps = |(room, moves): (_, &Vec<Dir>)| Tour::checked(&room, moves.clone()).ok().map(|tour| tour.steps());
        homework.rooms().into_iter().zip(&self.walks).map(steps).collect()
    }

    pub fn code(&self, homework: &Homework) -> String {
        let tours = self.walks.iter().cloned().map(Some).collect();
        let answers = self.answers.iter().cloned().map(Some).collect();
        let fitting = self.script.iter().filter(|script| script.source.len() <= Work::LONGEST_SCRIPT);
        let scripts = fitting.map(|script| Some(script.source.to_string())).collect();
        Work { homework: homework.fingerprint(), name: self.name.clone(), tours, answers, scripts }.code()
    }
}

impl Part {
    /// In order.
    pub fn all(homework: &Homework) -> Vec<Self> {
        let questions = (!homework.questions.is_empty()).then_some(Self::Questions);
        let tasks =
            if homework.scripted { vec![Self::Script] } else { (0..homework.rooms.len()).map(Self::Room).collect() };
        [Self::Name].into_iter().chain(tasks).chain(questions).chain([Self::HandIn]).collect()
    }

    /// The first that is not done.
    fn next_for(sheet: &Sheet, homework: &Homework) -> Self {
        match sheet.tours(homework).iter().position(Option::is_none) {
            _ if sheet.name.trim().is_empty() => Self::Name,
            Some(_) if homework.scripted => Self::Script,
            Some(room) => Self::Room(room),
            None if sheet.answers.iter().any(|answer| answer.trim().is_empty()) => Self::Questions,
            None => Self::HandIn,
        }
    }
}

impl Stored {
    fn unpack(self) -> Result<(Assignment, Sheet, Part), Phrase> {
        let homework = self.homework.checked()?;
        let script = self.script.map(|(name, source)| Script { name, source: source.into() });
        let mut sheet = Sheet { name: self.name, script, ..Sheet::blank(&homework) };
        for ((walk, text), room) in sheet.walks.iter_mut().zip(&self.walks).zip(homework.rooms()) {
            *walk = moves_from_text(room.lattice(), text)?;
        }
        sheet.answers.iter_mut().zip(self.answers).for_each(|(answer, stored)| *answer = stored);
        let part = Part::next_for(&sheet, &homework);
        Ok((Assignment(homework), sheet, part))
    }
}

fn load(store: Res<Store>, present: Query<&StoredAt>, mut commands: Commands) {
    for key in store.list_ron(FOLDER).into_iter().filter(|key| !present.iter().any(|at| at.0 == *key)) {
        let Some(stored) = commands.or_warn(store.load::<Stored>(&key, VERSION)).flatten() else { continue };
        if let Some(record) = commands.or_warn(stored.unpack().map_err(|cause| FileError::new(&key, cause).phrase())) {
            commands.spawn((record, StoredAt(key)));
        }
    }
}

fn receive(received: On<Receive>, known: Query<(Entity, &Assignment), With<Sheet>>, mut commands: Commands) {
    let homework = &received.0;
    let known =
        known.iter().find(|(_, known)| known.fingerprint() == homework.fingerprint() && known.title == homework.title);
    let entity = known.map_or_else(
        || commands.spawn((Assignment(homework.clone()), Sheet::blank(homework))).id(),
        |(entity, _)| entity,
    );
    commands.trigger(Choose(entity));
}

fn stage_part(
    chosen: Single<(&Assignment, &Sheet, Ref<Part>, Ref<Chosen>)>,
    mut view: ResMut<ViewSettings>,
    mut commands: Commands,
) {
    let (homework, sheet, part, chosen) = &*chosen;
    if !part.is_changed() && !chosen.is_changed() {
        return;
    }
    let Part::Room(room) = **part else { return clear_stage(&mut commands) };
    let level = homework.rooms[room].level().and_then(|level| LoadedLevel::new(level, Origin::Elsewhere));
    if let Some(level) = commands.or_warn(level) {
        *view = ViewSettings::default();
        commands.trigger(ResetCamera::default());
        let is_coached = room == 0 && sheet.walks[room].is_empty();
        commands.trigger(Staging {
            walked: sheet.walks[room].clone(),
            is_coached,
            speed: Some(3),
            ..Staging::for_player(Ground::Level(level))
        });
    }
}

fn note_walk(chosen: Single<(&mut Sheet, &Part), With<Chosen>>, stage: Stage) {
    let (mut sheet, &part) = chosen.into_inner();
    let walked = stage.robots.lead().filter(|robot| robot.player.is_some()).map(|robot| robot.timeline.moves());
    if let (Part::Room(room), Some(walked)) = (part, walked)
        && walked.len() > sheet.walks[room].len()
    {
        sheet.walks[room] = walked.to_vec();
    }
}

fn keep(
    changed: Query<(Entity, &Assignment, Ref<Sheet>, Option<&StoredAt>), Changed<Sheet>>,
    store: Res<Store>,
    mut commands: Commands,
) {
    for (entity, homework, sheet, stored_at) in
        changed.iter().filter(|(_, _, sheet, stored_at)| stored_at.is_none() || sheet.last_changed() != sheet.added())
    {
        let key = stored_at.map_or_else(|| store.unused_key(&format!("{FOLDER}/homework"), "ron"), |key| key.0.clone());
        let walks = homework
            .rooms()
            .iter()
            .zip(&sheet.walks)
            .map(|(room, moves)| moves_to_text(room.lattice(), moves))
            .collect();
        let stored = Stored {
            version: VERSION,
            name: sheet.name.clone(),
            walks,
            answers: sheet.answers.clone(),
            script: sheet.script.as_ref().map(|script| (script.name.clone(), script.source.to_string())),
            homework: homework.0.clone(),
        };
        if commands.or_warn(store.keep(&key, VERSION, &stored)).is_some() {
            commands.entity(entity).insert(StoredAt(key));
        }
    }
}
