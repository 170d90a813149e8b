//! The table of how the robots have done in the room that the player has just finished.

use crate::app::game::{Feedback, Judge, Rating, Rivals};
use crate::app::prelude::*;
use crate::app::scene::{OpenScene, Scene};
use crate::app::sim::{Driver, Focus, Stage};

pub fn open_table(commands: &mut Commands) {
    commands.open_dialog(Dialog::new(phrase!("play-robots"), 340.0), show);
}

/// A click on a tour races the player's against it.
fn show(
    InMut(ui): InMut<Ui>,
    stage: Stage,
    judge: Judge,
    rivals: Single<&Rivals>,
    rating: Single<&Rating, With<Focus>>,
    mut commands: Commands,
) -> Flow {
    let (Some(robot), Some(level), Feedback::Compared(_, stars)) =
        (stage.robots.steered_home(), stage.level(), &rating.feedback)
    else {
        return Flow::Close;
    };
    let (best, own) = (judge.shortest(), robot.recording());
    let mut tours: Vec<_> = best.driver().zip(best.steps()).into_iter().collect();
    tours.push((own.clone(), robot.timeline.steps()));
    tours.extend(rivals.strategies.iter().map(|&(entry, steps)| (Driver::Strategy(entry), steps)));
    tours.sort_by_key(|&(_, steps)| steps);
    ui.note(ui.say(&phrase!("play-par", three = stars.par.three, two = stars.par.two)));
    ui.spacing_mut().item_spacing.y = 3.0;
    for (driver, steps) in tours {
        let response = ui.card(driver == own, |ui| {
            let sign = RichText::new(if driver == own { "" } else { icon::FLAG_CHECKERED }).weak();
            let name = RichText::new(ui.say(&driver.name())).size(13.0);
            widgets::table_row(ui, name, [RichText::new(widgets::number(steps)).font(theme::bold(13.0)), sign]);
        });
        if driver != own && response.on_hover_text(ui.text("play-race")).clicked() {
            // The hand with which the table's tours were walked.
            let scene = Scene { drivers: vec![own, driver], hand: Some(Hand::Left), ..Scene::of_level(level.clone()) };
            commands.trigger(OpenScene { mode: Mode::Race, scene });
            return Flow::Close;
        }
    }
    ui.note(ui.text("play-race.about"));
    Flow::Stay
}
