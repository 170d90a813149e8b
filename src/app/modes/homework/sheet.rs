//! A pupil's work on a homework. Each step is stored at once, so that a reload neither loses nor undoes it.

use std::collections::BTreeMap;

use super::records::{Assignment, OnShow, ShowHomework};
use super::{MODE, OnPage, Page, clear_stage, puzzles};
use crate::app::game::{Coached, Game, Unaided};
use crate::app::platform::store::{KeepInStore, Reloaded, StoreSlot};
use crate::app::prelude::*;
use crate::app::render::ViewSettings;
use crate::app::scene::{GameSoFar, Scene};
use crate::app::sim::{Driver, LoadedLevel, Origin, Stage};
use crate::challenge::LONGEST_PROGRAM;
use crate::homework::{Homework, Task, Work};
use crate::scripts::Script;

/// On a homework that was received.
#[derive(Component, Clone, PartialEq)]
#[require(PupilStep, StoreSlot)]
pub struct PupilSheet {
    /// The entity's [`Assignment`] is made from it.
    pub homework: Arc<Homework>,
    pub name: String,
    /// Room by room, as far as they have been walked. In a puzzle, the best finished try.
    pub walks: Vec<Vec<Dir>>,
    /// For each puzzle by its index, the try that is under way. In a trap, the robot's tour stands for the blocks.
    pub tries: BTreeMap<usize, Vec<Dir>>,
    pub answers: Vec<String>,
    /// What walks the rooms, if the homework asks for a script.
    pub script: Option<Script>,
}

/// The part of the homework that the pupil is working on.
#[derive(Component, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum PupilStep {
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

pub(super) fn plugin(app: &mut App) {
    let page = OnPage(Page::Pupil);
    app.keep_entities::<PupilSheet, ()>().add_observer(receive).add_observer(begin).add_observer(follow_reload);
    app.add_systems(OnEnter(page), |mut part: Single<&mut PupilStep, With<OnShow>>| part.set_changed());
    let stage_part = stage_part.after(FrameSet::Prepare).before(FrameSet::Stage);
    app.add_systems(Update, stage_part.run_if(in_state(page)).in_set(MODE));
    app.add_systems(Update, note_walk.run_if(in_state(page)).in_set(MODE).in_set(FrameSet::React));
}

impl PupilSheet {
    pub fn blank(homework: &Homework) -> Self {
        Self {
            homework: Arc::new(homework.clone()),
            name: String::new(),
            script: None,
            walks: vec![Vec::new(); homework.rooms.len()],
            tries: BTreeMap::new(),
            answers: vec![String::new(); homework.questions.len()],
        }
    }

    /// Another source clears the walks, so that a code never holds one script and the tours of another.
    pub fn choose_script(&mut self, script: Script) {
        if self.script.as_ref().is_none_or(|old| old.source != script.source) {
            self.walks.iter_mut().for_each(Vec::clear);
        }
        self.script = Some(script);
    }

    /// Room by room, the length of the tour once it is complete.
    pub fn tours(&self) -> Vec<Option<usize>> {
        let steps = |(task, moves): (Task, &Vec<Dir>)| task.tour(moves).ok().map(|tour| tour.steps());
        self.homework.tasks().into_iter().zip(&self.walks).map(steps).collect()
    }

    pub fn code(&self) -> String {
        let tours = self.walks.iter().cloned().map(Some).collect();
        let answers = self.answers.iter().cloned().map(Some).collect();
        let fitting = self.script.iter().filter(|script| script.source.len() <= LONGEST_PROGRAM);
        let scripts = fitting.map(|script| Some(script.source.to_string())).collect();
        Work { homework: self.homework.fingerprint(), name: self.name.clone(), tours, answers, scripts }.code()
    }
}

impl PupilStep {
    /// In order.
    pub fn all(homework: &Homework) -> Vec<Self> {
        let questions = (!homework.questions.is_empty()).then_some(Self::Questions);
        let tasks =
            if homework.scripted { vec![Self::Script] } else { (0..homework.rooms.len()).map(Self::Room).collect() };
        [Self::Name].into_iter().chain(tasks).chain(questions).chain([Self::HandIn]).collect()
    }

    /// The first that is not done.
    fn next_for(sheet: &PupilSheet) -> Self {
        match sheet.tours().iter().position(Option::is_none) {
            _ if sheet.name.trim().is_empty() => Self::Name,
            Some(_) if sheet.homework.scripted => Self::Script,
            Some(room) => Self::Room(room),
            None if sheet.answers.iter().any(|answer| answer.trim().is_empty()) => Self::Questions,
            None => Self::HandIn,
        }
    }
}

fn begin(added: On<Add, PupilSheet>, sheets: Query<&PupilSheet>, mut commands: Commands) {
    if let Ok(sheet) = sheets.get(added.entity) {
        let homework = Assignment(Homework::clone(&sheet.homework));
        commands.entity(added.entity).insert((homework, PupilStep::next_for(sheet)));
    }
}

/// After another window's change, the room is staged again with the walk as it is now.
fn follow_reload(reloaded: On<Reloaded>, mut sheets: Query<(&PupilSheet, &mut Assignment, &mut PupilStep)>) {
    let Ok((sheet, mut homework, mut part)) = sheets.get_mut(reloaded.0) else { return };
    let is_other = homework.fingerprint() != sheet.homework.fingerprint() || sheet.name.is_empty();
    *part = if is_other { PupilStep::next_for(sheet) } else { *part };
    homework.0 = Homework::clone(&sheet.homework);
}

fn receive(received: On<Receive>, known: Query<(Entity, &Assignment), With<PupilSheet>>, mut commands: Commands) {
    let homework = &received.0;
    let known =
        known.iter().find(|(_, known)| known.fingerprint() == homework.fingerprint() && known.title == homework.title);
    let entity = known.map_or_else(|| commands.spawn(PupilSheet::blank(homework)).id(), |(entity, _)| entity);
    commands.trigger(ShowHomework(entity));
}

fn stage_part(chosen: Single<(&Assignment, &PupilSheet, Ref<PupilStep>, Ref<OnShow>)>, mut commands: Commands) {
    let (homework, sheet, part, chosen) = &*chosen;
    if !part.is_changed() && !chosen.is_changed() {
        return;
    }
    let PupilStep::Room(room) = **part else { return clear_stage(&mut commands) };
    let level = homework.rooms[room].load().and_then(|room| LoadedLevel::new(room.level().clone(), Origin::Elsewhere));
    let Some(level) = commands.or_warn(level) else { return };
    let scene = if homework.is_puzzle(room) {
        puzzles::resumed(&level, sheet.tries.get(&room).cloned().unwrap_or_default())
    } else {
        Scene {
            drivers: vec![Driver::Player],
            game: Some(GameSoFar { walked: sheet.walks[room].clone(), ..GameSoFar::default() }),
            speed: Some(3),
            ..Scene::of_level(level.clone())
        }
    };
    let is_first_walk = room == 0 && sheet.walks[room].is_empty() && !homework.is_puzzle(room);
    let scene = Scene { view: Some(ViewSettings::default()), ..scene };
    commands.spawn((scene, Game::of_level(&level), Unaided)).insert_if(Coached, || is_first_walk);
}

fn note_walk(chosen: Single<(&mut PupilSheet, &PupilStep), With<OnShow>>, stage: Stage) {
    let (mut sheet, &part) = chosen.into_inner();
    let walked = stage.robots.focused().filter(|robot| robot.player.is_some()).map(|robot| robot.timeline.moves());
    if let (PupilStep::Room(room), Some(walked)) = (part, walked)
        && stage.puzzle().is_none()
        && walked.len() > sheet.walks[room].len()
        && walked.starts_with(&sheet.walks[room])
    {
        sheet.walks[room] = walked.to_vec();
    }
}
