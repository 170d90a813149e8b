use bevy_egui::egui::Key;

use super::*;
use crate::adversaries::AdversaryKind;
use crate::app::harness::{Harness, touch};
use crate::app::render::{Picking, RoomViews, ShownIn};
use crate::app::scene::SecondRoom;
use crate::app::sim::cells::{CellIndex, CellPosition};
use crate::app::sim::player::{Destination, Steer};
use crate::app::sim::{Robots, ShownSteps};
use crate::formats::Level;
use crate::testing::{rectangle, room};

fn level_of(room: &crate::grid::Room) -> LoadedLevel {
    LoadedLevel::new(Level::new("Test", room.plan()), Origin::Elsewhere).unwrap()
}

fn showing(bundle: impl Bundle) -> Harness {
    let mut harness = Harness::new();
    harness.command(|commands| _ = commands.spawn(bundle));
    harness.frames(10);
    harness
}

/// Each robot with its pane.
fn robots_and_panes(harness: &mut Harness) -> Vec<(Entity, Entity)> {
    harness.run(|robots: Robots, panes: Query<&ShownIn>| {
        robots.iter().map(|robot| (robot.entity, **panes.get(robot.entity).unwrap())).collect::<Vec<_>>()
    })
}

fn walks(harness: &mut Harness) -> Vec<Vec<Dir>> {
    harness.run(|robots: Robots| robots.iter().map(|robot| robot.timeline.moves().to_vec()).collect::<Vec<_>>())
}

#[test]
fn two_people_steer_two_robots_at_once_each_in_a_pane() {
    let level = level_of(&rectangle(3, 2));
    let scene = Scene::new(RoomSource::Level(level.clone()), vec![Driver::Player; 2]);
    let mut harness = showing((scene, Game::of_level(&level)));
    let [(first, first_pane), (second, second_pane)] = robots_and_panes(&mut harness)[..] else { panic!() };
    assert_ne!(first_pane, second_pane);

    // In one frame, and each its own way.
    harness.command(|commands| {
        commands.trigger(Steer { entity: first, to: Destination::Step(Dir::E) });
        commands.trigger(Steer { entity: second, to: Destination::Step(Dir::S) });
    });
    harness.frames(10);
    assert_eq!(walks(&mut harness), [[Dir::E], [Dir::S]]);
    let has_sensed = |pane| move |views: RoomViews| views.of(pane).unwrap().look(Cell::new(2, 0)).sensed > 0.0;
    assert_eq!([first_pane, second_pane].map(|pane| harness.run(has_sensed(pane))), [true, false]);

    // The letters steer the first robot, and a tap the robot of its pane, which glides though it is behind.
    [Key::D, Key::S, Key::A].into_iter().for_each(|key| harness.press(key));
    let centre = Lattice::Square.centre(Cell::new(1, 1));
    let at = harness.run(move |picking: Picking| picking.on_screen(second_pane, centre, 0).unwrap());
    harness.input(vec![touch(0, at)]);
    harness.frames(2);
    assert_eq!(walks(&mut harness), [vec![Dir::E, Dir::E, Dir::S, Dir::W], vec![Dir::S, Dir::E]]);
    assert_eq!(harness.world().get::<ShownSteps>(second).unwrap().step, 1);

    // An undo leaves the other robot alone, and each tour is judged by itself.
    harness.act(Action::TakeBack);
    assert_eq!(walks(&mut harness), [vec![Dir::E, Dir::E, Dir::S], vec![Dir::S, Dir::E]]);
    let rest = [(first, vec![Dir::W, Dir::W, Dir::N]), (second, vec![Dir::E, Dir::N, Dir::W, Dir::E, Dir::W, Dir::W])];
    for (entity, moves) in rest {
        moves.into_iter().for_each(|dir| harness.trigger(Steer { entity, to: Destination::Step(dir) }));
    }
    harness.until(|harness| harness.world().get::<Rating>(second).is_some());
    assert_eq!([first, second].map(|robot| harness.world().get::<Rating>(robot).unwrap().stars), [3, 2]);
}

#[test]
fn undo_keeps_the_room_its_cells_and_the_robot() {
    let entities = |harness: &mut Harness| {
        let first_cell = harness.single::<CellIndex>().entity(Cell::new(0, 0));
        (harness.run(|stage: Stage| stage.room()), robots_and_panes(harness), first_cell)
    };
    let mut harness = showing(attempt_at(&level_of(&room(">...")), 0));
    let before = entities(&mut harness);
    (0..2).for_each(|_| harness.steer(Destination::Step(Dir::E)));
    harness.act(Action::TakeBack);
    assert_eq!((harness.moves(), entities(&mut harness)), (vec![Dir::E], before));
    assert!(harness.look_of(Cell::new(3, 0)).sensed == 0.0 && harness.look_of(Cell::new(2, 0)).sensed > 0.0);
}

#[test]
fn undo_makes_an_adversary_forget_the_step() {
    let cells = |cells: Query<&CellPosition>| cells.iter().map(|at| at.cell).collect::<std::collections::BTreeSet<_>>();
    let mut harness =
        showing(Scene::new(RoomSource::Adversary { kind: AdversaryKind::Blocks, size: 24 }, vec![Driver::Player]));
    harness.follow_hint();
    let before = (harness.run(|stage: Stage| stage.room()), harness.run(cells));
    harness.follow_hint();
    assert_ne!(harness.run(cells), before.1);
    harness.act(Action::TakeBack);
    assert_eq!((harness.run(|stage: Stage| stage.room()), harness.run(cells)), before);
}

#[test]
fn a_second_room_has_its_own_cells_and_facts() {
    let drivers = vec![Driver::Strategy(&ROVER)];
    let second_room = Some(SecondRoom { level: level_of(&room(">....")), drivers: drivers.clone() });
    let mut harness = showing(Scene { second_room, drivers, ..Scene::of_level(level_of(&rectangle(2, 2))) });
    assert_eq!(walks(&mut harness).iter().map(Vec::len).collect::<Vec<_>>(), [4, 8]);
    let cells_in = |pane| move |views: RoomViews| views.of(pane).unwrap().facts.unwrap().room.cells();
    let shown: Vec<_> =
        robots_and_panes(&mut harness).into_iter().map(|(_, pane)| harness.run(cells_in(pane))).collect();
    assert_eq!(shown, [4, 5]);

    harness.show_room(&room(">.."));
    assert_eq!(harness.run(|cells: Query<&CellPosition>| cells.iter().len()), 3);
}

#[test]
fn only_a_scene_with_a_game_is_judged() {
    let level = level_of(&room(">."));
    let mut harness = showing(attempt_at(&level, 0));
    [Dir::E, Dir::W].into_iter().for_each(|dir| harness.steer(Destination::Step(dir)));
    harness.frames(20);
    assert!(!harness.is_steered() && !harness.has::<Rating>());
    harness.command(|commands| _ = commands.spawn((attempt_at(&level, 0), Game::of_level(&level))));
    harness.frames(2);
    [Dir::E, Dir::W].into_iter().for_each(|dir| harness.steer(Destination::Step(dir)));
    harness.until(Harness::has::<Rating>);
    assert_eq!(harness.single::<Rating>().stars, 3);
}

#[test]
fn a_cell_that_a_link_lists_twice_is_rebuilt_all_the_same() {
    let (mut strokes, cell) = (building::Strokes::default(), Cell::new(2, 1));
    strokes.build_anew(BuildArea { lattice: Lattice::Square, size: 24 }, &[cell, cell]);
    assert_eq!(strokes.rebuilt(), [cell]);
}
