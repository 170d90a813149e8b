//! The ghost finger in the activities in which nobody steers: it draws, builds, and presses the button that leads on.

use super::sketch::{STROKE_TO_SHOW, Sketch};
use super::{Activity, Exhibit, MODE};
use crate::app::game::building::Strokes;
use crate::app::game::{GameOnStage, ghost_finger, swell_after};
use crate::app::panels::face;
use crate::app::prelude::*;
use crate::app::render::effects::{Badge, Effects, Figure, Marker};
use crate::app::scene::Scene;
use crate::app::sim::PoseSet;
use crate::drawing::shapes;

/// How long the finger takes over its stroke, and how long a visitor may wait before it shows them the button.
const STROKE_SECONDS: f64 = 2.4;
const HESITATION_SECONDS: f64 = 3.0;
/// In the middle of the first floor.
const CELL_TO_BUILD_ON: Cell = Cell::new(3, 1);

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, show_in_room.in_set(MODE).in_set(FrameSet::Follow).before(PoseSet));
}

/// Says whether the finger has something to show in the room.
#[derive(SystemParam)]
pub struct FingerLesson<'w, 's> {
    exhibit: Res<'w, Exhibit>,
    sketch: Res<'w, Sketch>,
    strokes: Res<'w, Strokes>,
    game: GameOnStage<'w, 's>,
    clock: Clock<'w>,
}

impl FingerLesson<'_, '_> {
    /// The cells from which and to which it goes.
    fn stroke(&self) -> Option<[Cell; 2]> {
        let stage = &self.game.stage;
        match self.game.blocks() {
            _ if self.exhibit.left.is_some() => None,
            _ if self.exhibit.activity == Activity::Sketch => {
                (self.sketch.is_untouched() || self.sketch.is_empty()).then_some(STROKE_TO_SHOW)
            }
            Some(([], _)) => {
                let room = &stage.facts()?.room;
                Some([room.free_cells().filter(|&cell| cell != room.start()).nth(room.cells() / 2)?; 2])
            }
            _ => (stage.build_area().is_some() && !self.strokes.has_built() && stage.step() == 0)
                .then_some([CELL_TO_BUILD_ON; 2]),
        }
    }

    /// Puts the finger on the button that leads on, once the visitor has nothing else to do and waits.
    /// It does not wait for a visitor who `is_new` to the activity.
    pub fn press(&self, ui: &Ui, button: Rect, is_new: bool) {
        let stage = &self.game.stage;
        let waited = self.clock.now() - self.exhibit.touched_at;
        let is_busy = stage.robots.all_steered().next().is_some()
            || stage.playhead.is_playing() && self.exhibit.activity.offer().is_some();
        if is_new || waited > HESITATION_SECONDS && self.stroke().is_none() && !is_busy {
            let swell = swell_after(waited, false);
            let at = button.right_top() + vec2(-10.0, 38.0) + vec2(12.0, 10.0) * (1.0 - swell);
            let painter = ui.ctx().layer_painter(ui.layer_id());
            for (shift, colour) in [(vec2(1.5, 1.5), Color32::BLACK), (Vec2::ZERO, Color32::WHITE)] {
                painter.text(at + shift, Align2::CENTER_CENTER, icon::HAND_POINTING, theme::regular(44.0), colour);
            }
        }
    }
}

fn show_in_room(
    lesson: FingerLesson,
    mut finger: Effects<Badge>,
    mut trace: Effects<Marker>,
    preferences: Preferences,
) {
    let Some([from, to]) = lesson.stroke() else {
        trace.set(None);
        return finger.set(None);
    };
    let (now, lattice) = (lesson.clock.now(), lesson.game.scene().map_or(Lattice::Square, Scene::lattice));
    let [start, end] = [from, to].map(|cell| Pos2::from(lattice.centre(cell)));
    let at = start.lerp(end, ((now / STROKE_SECONDS).fract() as f32 * 1.3).min(1.0));
    let swell = if from == to { swell_after(now, preferences.is_motion_reduced()) } else { 1.0 };
    let is_passed = |cell: &Cell| Pos2::from(lattice.centre(*cell)).distance(start) <= at.distance(start) + 0.5;
    let figures = shapes::line(lattice, from, to).filter(is_passed).map(|cell| Figure::tile(lattice, cell));
    let colour = tint(preferences.palette().accent).gamma_multiply(0.6 * swell);
    trace.set(Some(Marker { figures: figures.collect(), floor: 0, colour }));
    let ghost = ghost_finger(at.into(), 0, swell);
    // Beside the walker's own finger, the builder's has the adversary's colour.
    let ink = if lesson.game.stage.has_two_players() { face::SKIN } else { ghost.ink };
    finger.set(Some(Badge { ink, ..ghost }));
}
