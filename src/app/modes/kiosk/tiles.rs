//! Programming with tiles, for a visitor: three of the first exercises, which need only the arrows.

use super::{Activity, Exhibit};
use crate::app::game::TightBoard;
use crate::app::panels::program::{TileBoard, lit_tile};
use crate::app::prelude::*;
use crate::app::render::ViewSettings;
use crate::app::scene::Scene;
use crate::app::sim::{Driver, LoadedLevel, Origin, Stage};
use crate::challenge::{Challenge, ProgramScore, exercises};
use crate::scripts::Script;
use crate::scripts::tiles::{ReadTiles, Tile, TileDraft, Way};

const EXERCISES: [&str; 3] = ["first-steps", "there-and-back", "stairs"];
/// In steps a second.
const SPEED: usize = 2;
/// Of the strip with the program: enough for the longest solution.
const WIDTH: f32 = 520.0;

#[derive(Resource, Default)]
pub struct VisitorsProgram {
    pub draft: TileDraft,
    pub is_changed: bool,
}

#[derive(Event, Clone, Copy, Debug, PartialEq)]
pub enum TileChoice {
    Add(Way),
    Delete,
    Run,
}

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<VisitorsProgram>().add_observer(choose);
}

/// They begin again after the last.
pub fn exercise(number: usize) -> Option<&'static Challenge> {
    exercises().find(EXERCISES[number % EXERCISES.len()])
}

fn stage(exercise: &Challenge, script: Option<Script>, commands: &mut Commands) {
    let Ok(level) = LoadedLevel::new(exercise.rooms[0].level().clone(), Origin::Elsewhere) else { return };
    let waiting = || Driver::Named { name: Phrase::from(""), moves: [].into() };
    let drivers = vec![script.map_or_else(waiting, Driver::Script)];
    let view = Some(ViewSettings::default());
    commands.spawn((Scene { drivers, view, speed: Some(SPEED), ..Scene::of_level(level) }, TightBoard));
}

pub fn begin(exercise: &Challenge, commands: &mut Commands) {
    let program = ReadTiles::of(exercise.task.starter()).unwrap_or_default().program;
    commands.insert_resource(VisitorsProgram { draft: TileDraft::new(program), is_changed: false });
    stage(exercise, None, commands);
}

fn choose(choice: On<TileChoice>, exhibit: Res<Exhibit>, mut own: ResMut<VisitorsProgram>, mut commands: Commands) {
    let Activity::Program(number) = exhibit.activity else { return };
    match *choice {
        TileChoice::Add(way) => _ = own.draft.add(Tile::Step(way)),
        TileChoice::Delete => own.draft.delete(),
        TileChoice::Run => {}
    }
    own.is_changed = true;
    let script = Script { name: String::new(), source: own.draft.program.to_python().into() };
    if let Some(exercise) = exercise(number) {
        stage(exercise, (*choice == TileChoice::Run).then_some(script), &mut commands);
    }
}

/// The score of the program on stage, once its robot is seen to be home.
pub fn score_on(stage: &Stage) -> Option<ProgramScore> {
    let robot = stage.robots.focused().filter(|_| stage.is_at_end())?;
    Some(ProgramScore { steps: robot.total()?, tiles: robot.driver.script()?.tile_count() })
}

/// What to press once a run has failed: after a bump the key that deletes, and else an arrow that leads on.
pub fn remedy(stage: &Stage) -> Option<TileChoice> {
    let robot = stage.robots.focused().filter(|robot| stage.is_at_end() && robot.total().is_none())?;
    let (timeline, room) = (robot.timeline, &stage.facts()?.room);
    if robot.driver.script()?.tile_count()? > timeline.steps() {
        return Some(TileChoice::Delete);
    }
    let here = timeline.at(timeline.steps()).cell;
    let around = [(Way::West, -1, 0), (Way::North, 0, -1), (Way::South, 0, 1), (Way::East, 1, 0)];
    let around = around.into_iter().map(|(way, dx, dy)| (way, here.offset(dx, dy)));
    // A new cell comes first. Else the one that was reached first is nearest to home.
    let first_visit = |&(_, cell): &(Way, Cell)| timeline.visits(cell, timeline.steps()).next();
    around.filter(|&(_, cell)| room.is_free(cell)).min_by_key(first_visit).map(|(way, _)| TileChoice::Add(way))
}

impl VisitorsProgram {
    /// Takes a strip from the bottom of `ui`.
    pub fn show(&mut self, ui: &mut Ui, stage: &Stage) {
        let is_wide = ui.available_width() > WIDTH;
        let strip = egui::Panel::bottom("visitor's tiles").resizable(false).show_separator_line(false);
        let frame = egui::Frame::new().fill(tint(ui.palette().backdrop));
        strip.exact_size(if is_wide { 62.0 } else { 106.0 }).frame(frame).show(ui, |ui| {
            let space = ui.available_rect_before_wrap();
            let space = Rect::from_center_size(space.center(), vec2(space.width().min(WIDTH), space.height()));
            let (before, lit) = (self.draft.program.clone(), lit_tile(stage, &self.draft.program.to_python()));
            let board = TileBoard { id: egui::Id::new("visitor"), draft: &mut self.draft, ways: &Way::ARROWS, lit };
            ui.scope_builder(egui::UiBuilder::new().max_rect(space), |ui| board.show(ui));
            self.is_changed |= self.draft.program != before;
        });
    }
}
