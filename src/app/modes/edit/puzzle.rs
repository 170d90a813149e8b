//! The drawing as a puzzle: the choice of its kind, and its par, grade and stars, worked out anew as it changes.

use std::ops::ControlFlow::{Break, Continue};

use super::{EditorDocument, MODE};
use crate::app::panels::measures;
use crate::app::platform::Job;
use crate::app::prelude::*;
use crate::app::render::effects::{Effects, Figure, Marker};
use crate::app::scene::{ChosenLevel, OpenScene, Scene};
use crate::app::sim::BeingDrawn;
use crate::drawing::{Drawing, Tool};
use crate::grid::{Battery, Plan};
use crate::puzzle::{Difficulty, MOST_BLOCKS, PuzzleFamily, PuzzleKind, Sliced, Solved, Solver};
use crate::strategies::{self, SMART_DFS, StrategyInfo};

/// On a child of the room: all that its figures depend on. The child has a [`Job`] until they are complete.
#[derive(Component, Clone, Copy, PartialEq)]
struct PuzzleInput {
    revision: u64,
    kind: PuzzleKind,
    battery: Option<Battery>,
}

#[derive(Component, Clone)]
pub struct PuzzleFigures {
    solved: Result<Solved, Phrase>,
    grade: Option<u8>,
    /// The cells in doubt that are proven to make no difference, on the sheet's grid.
    idle: Vec<Cell>,
}

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, measure_puzzle.in_set(MODE).in_set(FrameSet::Compare));
    app.add_interface_systems(InterfaceSet::Point, mark_idle_doubts.in_set(MODE));
}

fn measure_puzzle(
    room: Single<Entity, With<BeingDrawn>>,
    earlier: Query<(Entity, &PuzzleInput)>,
    document: Res<EditorDocument>,
    mut commands: Commands,
) {
    let (drawing, battery) = (&document.toolbox.drawing, document.words.battery);
    let input = document.puzzle().map(|kind| PuzzleInput { revision: drawing.revision(), kind, battery });
    if earlier.iter().next().map(|(_, &input)| input) == input || document.toolbox.is_busy() {
        return;
    }
    earlier.iter().for_each(|(old, _)| commands.entity(old).despawn());
    if let Some(input) = input {
        let job = measuring(Plan { battery, ..drawing.padded_plan() }, input.kind);
        commands.spawn((Name::new("Puzzle figures"), ChildOf(*room), input, job));
    }
}

/// Par and grade come first, since the search for idle cells may take much longer.
fn measuring(plan: Plan, kind: PuzzleKind) -> Job {
    let mut work = Sliced::new(async move {
        let solved = Solved::search(plan, kind).await;
        let difficulty = if let Ok(solved) = &solved { solved.difficulty().await.ok() } else { None };
        (PuzzleFigures { solved, grade: difficulty.map(Difficulty::grade), idle: Vec::new() }, false)
    });
    Job::in_slices(move || match work.work() {
        None => Continue(None),
        Some((figures, true)) => Break(figures),
        Some((figures, false)) => {
            let Ok(Solved::Walk(walk)) = figures.solved.clone() else { return Break(figures) };
            let first = figures.clone();
            work = Sliced::new(async move {
                let idle = Solver::new(walk.board.clone()).idle_doubts(walk.par).await.unwrap_or(0);
                (PuzzleFigures { idle: walk.board.cells_of(idle).collect(), ..figures }, true)
            });
            Continue(Some(first))
        }
    })
}

fn mark_idle_doubts(
    figures: Option<Single<&PuzzleFigures>>,
    document: Res<EditorDocument>,
    preferences: Preferences,
    mut rims: Effects<Marker>,
) {
    let (drawing, colour) = (&document.toolbox.drawing, tint(preferences.palette().warning));
    let idle = figures.iter().flat_map(|figures| &figures.idle).map(|&cell| drawing.sheet().on_lattice(cell));
    let shown = idle.filter(|_| !document.toolbox.is_busy());
    rims.set(shown.map(|cell| Marker {
        figures: vec![Figure::rim(drawing.lattice(), cell, 3.5)],
        floor: cell.z,
        colour,
    }));
}

#[derive(SystemParam)]
pub struct PuzzleForm<'w, 's> {
    figures: Query<'w, 's, &'static PuzzleFigures>,
    chosen: Res<'w, ChosenLevel>,
}

impl PuzzleForm<'_, '_> {
    pub fn show(&self, ui: &mut Ui, document: &mut EditorDocument, commands: &mut Commands) {
        show_kinds(ui, document);
        if document.toolbox.drawing.doubts().is_empty()
            && let Some(PuzzleKind::Trap { strategy, blocks }) = &mut document.words.puzzle
        {
            show_trap(ui, strategy, blocks, document.toolbox.drawing.lattice());
        }
        if document.puzzle().is_none() || document.toolbox.drawing.bounds().is_none() {
            return;
        }
        // The figures come below the button, which would otherwise move under the pointer when they arrive.
        self.show_play_button(ui, document, commands);
        self.show_figures(ui);
    }

    pub fn show_play_button(&self, ui: &mut Ui, document: &mut EditorDocument, commands: &mut Commands) {
        if ui.signed_button(icon::GAME_CONTROLLER, "editor-play").clicked()
            && let Some(level) = commands.or_warn(document.loaded(&self.chosen))
        {
            document.note_chosen(&level, true);
            commands.trigger(OpenScene { mode: Mode::Play, scene: Scene::of_level(level) });
        }
    }

    fn show_figures(&self, ui: &mut Ui) {
        let Ok(PuzzleFigures { solved, grade, idle }) = self.figures.single() else {
            ui.note(ui.text("puzzle-thinking"));
            return;
        };
        let solved = match solved {
            Ok(solved) => solved,
            Err(cause) => return ui.icon_note(icon::WARNING, widgets::sentence(&ui.say(cause))),
        };
        let goal = match solved {
            Solved::Walk(walk) if walk.board.doubts == 0 => ("editor-shortest", walk.shortest),
            Solved::Walk(walk) => ("editor-par", walk.par),
            Solved::Trap(trap) => ("editor-best-loss", trap.best()),
        };
        let grade = grade.map_or("–".into(), |grade| grade.to_string());
        measures::tiles(ui, &[(goal.0, goal.1.to_string()), ("puzzle-grade", grade)]);
        ui.icon_note(icon::STAR, ui.say(&solved.star_limits()));
        if !idle.is_empty() {
            ui.icon_note(icon::WARNING, ui.say(&phrase!("editor-idle", count = idle.len())));
        }
    }
}

fn show_kinds(ui: &mut Ui, document: &mut EditorDocument) {
    let name = |family: Option<PuzzleFamily>| family.map_or(phrase!("editor-blind"), PuzzleFamily::name);
    let before = document.puzzle().map(PuzzleKind::family);
    let (mut family, label) = (before, ui.say(&phrase!("editor-kind", kind = name(before))));
    let list = egui::ComboBox::from_id_salt("kind of game").width(ui.available_width()).selected_text(&label);
    let list = list.show_ui(ui, |ui| {
        for choice in std::iter::once(None).chain(PuzzleFamily::ALL.map(Some)) {
            ui.selectable_value(&mut family, choice, ui.say(&name(choice)));
        }
    });
    list.response.named(&label);
    if family == before {
        return;
    }
    document.words.puzzle = family.map(|family| match family {
        PuzzleFamily::WithMap => PuzzleKind::WithMap,
        PuzzleFamily::InDoubt => PuzzleKind::InDoubt,
        PuzzleFamily::Trap => PuzzleKind::Trap { strategy: &SMART_DFS, blocks: 2 },
    });
    if family == Some(PuzzleFamily::InDoubt) {
        document.toolbox.pick(Tool::Doubt);
    } else {
        document.toolbox.change(Drawing::clear_doubts);
    }
}

fn show_trap(ui: &mut Ui, strategy: &mut &'static StrategyInfo, blocks: &mut usize, lattice: Lattice) {
    let list = egui::ComboBox::from_id_salt("trapped").width(ui.available_width());
    let list = list.selected_text(ui.say(&strategy.name())).show_ui(ui, |ui| {
        for entry in strategies::planners().filter(|entry| entry.lattices.contains(&lattice)) {
            ui.selectable_value(strategy, entry, ui.say(&entry.name()));
        }
    });
    list.response.named(&ui.text("duel-walker"));
    ui.note(ui.text("editor-blocks"));
    ui.segments(blocks, &(1..=MOST_BLOCKS).map(|count| (count, count.to_string())).collect::<Vec<_>>());
}
