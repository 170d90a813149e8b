//! Saving the tour on stage, and the question which of a race's tours is meant.

use super::library::file_stem;
use crate::app::platform::{self, Inbox};
use crate::app::prelude::*;
use crate::app::sim::{Lane, Robots, Stage};
use crate::formats::{self, TourFile};

/// On the dialog that asks for a robot: what to do with the answer.
#[derive(Component)]
struct ForRobot(fn(Lane, &mut Commands));

pub(super) fn plugin(app: &mut App) {
    app.add_observer(|_: On<events::SaveTour>, robots: Robots, mut commands: Commands| {
        let save = |lane, commands: &mut Commands| commands.run_system_cached_with(save_tour, lane);
        with_robot(Action::SaveTour, &robots, &mut commands, save);
    });
}

/// Does `then` for the robot on stage. In a race it first asks for which.
pub(super) fn with_robot(action: Action, robots: &Robots, commands: &mut Commands, then: fn(Lane, &mut Commands)) {
    if robots.count() > 1 {
        commands.open_dialog((Dialog::new(action.label(), 300.0), ForRobot(then)), ask_for_robot);
    } else {
        then(Lane(0), commands);
    }
}

fn ask_for_robot(InMut(ui): InMut<Ui>, then: Single<&ForRobot>, robots: Robots, mut commands: Commands) -> Flow {
    let cards: Vec<_> =
        robots.iter().map(|robot| ui.named_card(false, &robot.driver.name(), &robot.driver.about())).collect();
    let Some(lane) = cards.iter().position(Response::clicked) else { return Flow::Stay };
    then.0(Lane(lane), &mut commands);
    Flow::Close
}

fn save_tour(In(lane): In<Lane>, stage: Stage, inbox: Res<Inbox>, preferences: Preferences, mut commands: Commands) {
    let robot = stage.robots.in_lane(lane).filter(|robot| robot.total().is_some());
    let Some((robot, level)) = robot.zip(stage.revealed_level(preferences.language()).ok()) else {
        return commands.tell(phrase!("tour-not-over"));
    };
    let tour =
        TourFile { level, strategy: robot.driver.id().into(), hand: robot.hand, moves: robot.timeline.moves().into() };
    let name = format!("{}.tour.ron", file_stem(&format!("{} {}", tour.level.name, tour.strategy)));
    platform::ask_to_save(&inbox, &name, formats::write_tour(&tour).into_bytes());
}
