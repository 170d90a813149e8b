//! Saving the tour on stage, and the question which of a race's tours is meant.

use super::library::file_stem;
use crate::app::platform::{self, Inbox};
use crate::app::prelude::*;
use crate::app::sim::{Arrangement, RobotRef, Robots, Stage};
use crate::formats::{self, TourFile};

/// On the dialog that asks for a robot: what to do with the answer.
#[derive(Component)]
struct ForRobot(fn(Entity, &mut Commands));

pub(super) fn plugin(app: &mut App) {
    app.add_observer(|_: On<events::SaveTour>, stage: Stage, mut commands: Commands| {
        let save = |robot, commands: &mut Commands| commands.run_system_cached_with(save_tour, robot);
        with_robot(Action::SaveTour, &stage, &mut commands, save);
    });
}

/// Does `then` for the robot on stage. In a race it first asks for which.
pub(super) fn with_robot(action: Action, stage: &Stage, commands: &mut Commands, then: fn(Entity, &mut Commands)) {
    if stage.arrangement() != Arrangement::Alone {
        commands.open_dialog((Dialog::new(action.label(), 300.0), ForRobot(then)), ask_for_robot);
    } else if let Some(robot) = stage.lone_robot() {
        then(robot.entity, commands);
    } else {
        commands.tell(phrase!("tour-not-over"));
    }
}

fn ask_for_robot(InMut(ui): InMut<Ui>, then: Single<&ForRobot>, robots: Robots, mut commands: Commands) -> Flow {
    let card = |robot: RobotRef<'_>| (robot.entity, ui.named_card(false, &robot.driver.name(), &robot.driver.about()));
    let cards: Vec<_> = robots.iter().map(card).collect();
    let Some(&(robot, _)) = cards.iter().find(|(_, card)| card.clicked()) else { return Flow::Stay };
    then.0(robot, &mut commands);
    Flow::Close
}

fn save_tour(In(robot): In<Entity>, stage: Stage, inbox: Res<Inbox>, preferences: Preferences, mut commands: Commands) {
    let robot = stage.robots.get(robot).filter(|robot| robot.total().is_some());
    let Some((robot, level)) = robot.zip(stage.revealed_level(preferences.language()).ok()) else {
        return commands.tell(phrase!("tour-not-over"));
    };
    let tour =
        TourFile { level, strategy: robot.driver.id().into(), hand: robot.hand, moves: robot.timeline.moves().into() };
    let name = format!("{}.tour.ron", file_stem(&format!("{} {}", tour.level.name, tour.strategy)));
    platform::ask_to_save(&inbox, &name, formats::write_tour(&tour).into_bytes());
}
