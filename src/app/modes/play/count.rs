//! The figures over the board: the count against the goal, and at the end the player's, the goal and the best.

use super::onward::Belonging;
use crate::app::game::{Feedback, GameOnStage, Judge, Rating, SavedProgress};
use crate::app::panels::player;
use crate::app::panels::puzzle_words::PuzzleWords;
use crate::app::prelude::*;
use crate::app::sim::{Arrangement, Focus};
use crate::challenge::{EndlessRun, FREE_HELPS};
use crate::palette::Rgb;
use crate::puzzle::Solved;

#[derive(SystemParam)]
pub struct Count<'w, 's> {
    game: GameOnStage<'w, 's>,
    judge: Judge<'w, 's>,
    progress: Res<'w, SavedProgress>,
    puzzle: PuzzleWords<'w, 's>,
    rating: Query<'w, 's, &'static Rating, With<Focus>>,
}

fn large(value: String, colour: Rgb) -> RichText {
    RichText::new(value).font(theme::bold(21.0)).color(tint(colour))
}

fn small(ui: &Ui, word: &str) -> RichText {
    RichText::new(word).size(12.5).color(tint(ui.palette().muted))
}

fn label(ui: &mut Ui, parts: [RichText; 2]) {
    let mut job = egui::text::LayoutJob::default();
    for part in parts {
        part.append_to(&mut job, ui.style(), egui::FontSelection::Default, Align::Center);
    }
    ui.add(egui::Label::new(job).extend());
}

/// A large figure with a small word after it.
fn figure(ui: &mut Ui, value: String, word: &str, colour: Rgb) {
    label(ui, [large(value, colour), small(ui, &format!(" {word}"))]);
}

impl Count<'_, '_> {
    pub fn show(&self, ui: &mut Ui, belonging: Belonging<'_>) {
        ui.spacing_mut().item_spacing.x = if ui.available_width() < 300.0 { 7.0 } else { 14.0 };
        widgets::centred_row(ui, "count", |ui| {
            match self.rating.single().map(|rating| &rating.feedback) {
                Ok(Feedback::Compared(attempt, stars)) => self.show_result(ui, attempt.steps, stars.par.three),
                _ => self.show_so_far(ui),
            }
            if let Belonging::Endless { run, .. } = belonging {
                let spare = (run.spare_steps - self.cost_so_far()).max(0);
                let colour = if spare < 4 { ui.palette().warning } else { ui.palette().home };
                let hearts =
                    RichText::new(format!("{} {spare}", icon::HEART)).font(theme::bold(17.0)).color(tint(colour));
                let meaning = ui.say(&phrase!("endless-spare", steps = spare as u32));
                ui.label(hearts).reads(&meaning).on_hover_text(meaning);
            }
        });
    }

    /// Whether an endless run would end if the room on stage were finished now.
    pub fn is_overdrawn(&self, belonging: Belonging<'_>) -> bool {
        matches!(belonging, Belonging::Endless { run, .. } if !run.is_over() && self.cost_so_far() > run.spare_steps)
    }

    /// What the walk on stage has used of an endless run's stock. A room that was finished before is paid for.
    fn cost_so_far(&self) -> i32 {
        let unpaid = self.game.game().filter(|game| self.progress.best(&game.id).is_none());
        let Some(robot) = unpaid.and(self.game.stage.robots.steered()) else { return 0 };
        let (steps, helps) = (robot.timeline.steps(), self.game.helps(robot).used);
        let goal = self.judge.stars(steps, 0).map_or(steps, |(_, stars)| stars.par.three);
        EndlessRun::cost(steps.max(goal), goal, helps, self.game.attempt()).max(0)
    }

    fn show_result(&self, ui: &mut Ui, steps: usize, goal: usize) {
        let (palette, shortest) = (ui.palette(), self.judge.shortest());
        let own = if steps <= goal { palette.accent } else { palette.series[1] };
        let best = shortest.steps().map(|best| ("play-figure.best", best.min(steps), palette.text));
        let all = [("play-figure.you", steps, own), ("play-figure.goal", goal, palette.text)];
        for (word, steps, colour) in all.into_iter().chain(best) {
            label(ui, [small(ui, &format!("{} ", ui.text(word))), large(widgets::number(steps), colour)]);
        }
    }

    fn show_so_far(&self, ui: &mut Ui) {
        // In a race each pane has its own count.
        let robot = self.game.stage.robots.focused().filter(|_| self.game.stage.arrangement() != Arrangement::Race);
        let Some(robot) = robot else { return };
        let (palette, steps, helps) = (ui.palette(), robot.timeline.steps(), self.game.helps(robot).used);
        let solved = self.puzzle.solution().and_then(|solution| solution.as_ref().ok());
        if let Some((blocks, most)) = self.game.blocks() {
            figure(ui, format!("{} / {most}", blocks.len()), &ui.text("play-figure.blocks"), palette.text);
            if let Some(Solved::Trap(trap)) = solved {
                let loss = self.puzzle.trap_result().map_or("…".into(), |[loss, _]| loss.to_string());
                figure(ui, format!("{loss} / {}", trap.best()), &ui.text("play-figure.wasted"), palette.text);
            }
            return player::show_helps(ui, helps, 0);
        }
        let doubtful =
            if let Some(Solved::Walk(walk)) = solved { Some(walk).filter(|walk| walk.board.doubts != 0) } else { None };
        let goal = self.puzzle.steps_allowed().or_else(|| Some(self.judge.stars(steps, 0)?.1.par.three));
        let colour = if goal.is_some_and(|goal| steps > goal) { palette.series[1] } else { palette.text };
        let value = [Some(steps), goal].into_iter().flatten().map(widgets::number).collect::<Vec<_>>().join(" / ");
        figure(ui, value, &ui.say(&phrase!("meter-steps", steps = goal.unwrap_or(steps))), colour);
        // There is no space for both.
        if let Some(walk) = doubtful.filter(|_| helps == 0) {
            let met = walk.tricks.len() - walk.unmet_tricks(self.game.tricks_met()).len();
            figure(ui, format!("{met} / {}", walk.tricks.len()), &ui.text("play-figure.tricks"), palette.text);
        }
        player::show_helps(ui, helps, FREE_HELPS);
    }
}
