//! Going through a slide beat by beat, and on to the next.

use super::slide::Beat;
use super::{Course, MODE};
use crate::app::game::puzzle::{GoalReached, PuzzleSolution};
use crate::app::prelude::*;
use crate::app::sim::{Moment, PlayRange, Playhead, Stage};
use crate::app::ui::events::{PageDirection, TurnSlide};
use crate::app::ui::settings::Chrome;

/// Someone has picked this option. The robots then show whether it is right.
#[derive(Event)]
pub struct Guess(pub usize);

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, follow_playhead.in_set(MODE).in_set(FrameSet::React));
    app.add_observer(guess).add_observer(turn.run_if(in_state(MODE))).add_observer(present_from_start);
}

/// What the next press does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ClickerAction {
    /// Cuts the walk short, to show what waits at its end.
    Skip,
    NextBeat,
    NextSlide([usize; 2]),
}

impl Course {
    pub(super) fn next_press(&self) -> Option<ClickerAction> {
        let slide = self.slide();
        let has_more_to_show =
            self.beat() != Beat::Ending || self.beat > 0 || slide.has_ending_to_show() && !slide.scene.is_played();
        if has_more_to_show && !self.has_arrived {
            Some(ClickerAction::Skip)
        } else if self.beat + 1 < slide.beats().len() {
            Some(ClickerAction::NextBeat)
        } else {
            self.neighbour(true).map(ClickerAction::NextSlide)
        }
    }

    pub(super) fn moment(&self) -> Moment {
        self.slide().moment(self.beat())
    }
}

fn play_next_beat(course: &mut Course, playhead: &mut Playhead) {
    course.go_to_beat(course.beat + 1);
    playhead.play(PlayRange { from: Moment::Step(playhead.step()), to: course.moment() });
}

fn guess(guess: On<Guess>, mut course: ResMut<Course>, mut playhead: ResMut<Playhead>) {
    if course.beat() == Beat::Question {
        course.guess = Some(guess.0);
        play_next_beat(&mut course, &mut playhead);
    }
}

fn turn(turn: On<TurnSlide>, mut course: ResMut<Course>, mut playhead: ResMut<Playhead>) {
    match (turn.0, course.next_press()) {
        (PageDirection::Next, Some(ClickerAction::Skip)) => playhead.play(PlayRange::paused_at(course.moment())),
        (PageDirection::Next, Some(ClickerAction::NextBeat)) => play_next_beat(&mut course, &mut playhead),
        (PageDirection::Next, Some(ClickerAction::NextSlide(place))) => course.go_to(place),
        (PageDirection::Next, None) => {}
        (PageDirection::Previous, _) if course.beat > 0 => {
            let earlier = course.beat - 1;
            course.go_to_beat(earlier);
            playhead.play(PlayRange::paused_at(course.moment()));
        }
        (PageDirection::Previous, _) => {
            if let Some(place) = course.neighbour(false) {
                course.go_to_end_of(place);
            }
        }
    }
}

/// Notes when the playhead gets to the beat. If the presenter plays or scrubs past it, the slide keeps up.
fn follow_playhead(
    mut course: ResMut<Course>,
    stage: Stage,
    solved: Query<(), With<GoalReached>>,
    solutions: Query<&PuzzleSolution>,
) {
    let slide = course.slide();
    let beats = slide.beats();
    let step_of = |beat: usize| slide.moment(beats[beat]).on_stage(&stage.robots);
    let is_passed = |beat: usize| slide.shows_room() && step_of(beat).is_some_and(|step| step < stage.step());
    let beat = (course.beat..beats.len() - 1).find(|&beat| !is_passed(beat)).unwrap_or(beats.len() - 1);
    let is_there = !slide.shows_room() || step_of(beat).is_some_and(|step| step <= stage.step());
    // Scrubbing back leaves the beat's text visible, but restarting a game hides its answer again.
    let stays = course.has_arrived && beat == course.beat && !slide.scene.is_played();
    if beat != course.beat {
        course.go_to_beat(beat);
    }
    // The answer under a puzzle may give it away, so any tour is not enough there.
    let has_goal = stage.puzzle().is_some() && solutions.iter().all(|solution| solution.is_ok());
    course.has_arrived = if has_goal { !solved.is_empty() } else { is_there || stays };
    if let Some(robot) = stage.robots.focused().filter(|robot| robot.player.is_some()) {
        course.game = Some((course.place, robot.timeline.moves().into()));
    }
}

/// As in other slide programs, F5 does not go back to the first slide during a presentation.
fn present_from_start(
    _: On<events::PresentFromStart>,
    chrome: Res<Chrome>,
    mut course: ResMut<Course>,
    mut commands: Commands,
) {
    let [lesson, slide] = course.place;
    if *chrome == Chrome::Full && slide > 0 {
        course.go_to([lesson, 0]);
    }
    commands.trigger(events::StartPresentation);
}
