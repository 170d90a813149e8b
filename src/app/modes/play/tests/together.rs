//! Two people at one screen, with keys, fingers and gamepads.

use bevy::input::gamepad::GamepadButton::{DPadDown, DPadLeft, DPadRight, DPadUp, East, South, Start, West};

use super::*;
use crate::app::game::building::Strokes;
use crate::app::render::{Picking, ShownIn};
use crate::app::sim::player::Steer;

fn begun(name: &str) -> Harness {
    let mut harness = campaign(Store::in_memory());
    ["Map", "For two", name].into_iter().for_each(|label| harness.click(label));
    harness.frames(30);
    harness
}

fn steps(harness: &mut Harness) -> Vec<usize> {
    harness.run(|robots: Robots| robots.iter().map(|robot| robot.timeline.steps()).collect::<Vec<_>>())
}

#[test]
fn two_race_with_two_fingers_at_once_and_the_fewer_steps_win() {
    let mut harness = begun("Race a friend");
    let room = harness.run(|stage: Stage| stage.facts().unwrap().room.clone());
    let (dir, next) = Lattice::Square.neighbours(room.start()).find(|&(_, cell)| room.is_free(cell)).unwrap();
    let (robots, places): (Vec<_>, Vec<_>) =
        harness.run(move |robots: Robots, panes: Query<&ShownIn>, picking: Picking| {
            let place =
                |robot| picking.on_screen(**panes.get(robot).unwrap(), Lattice::Square.centre(next), 0).unwrap();
            robots.iter().map(|robot| (robot.entity, place(robot.entity))).unzip()
        });
    assert!(places[0].x < 640.0 && places[1].x > 640.0);
    harness.input(vec![touch(0, places[0]), touch(1, places[1])]);
    harness.frames(2);
    assert_eq!(steps(&mut harness), [1, 1]);

    let tours = [&DFS, &ROVER].map(|entry| explore(&room, &mut *entry.start(Hand::Left)).unwrap());
    for (&entity, tour) in robots.iter().zip(&tours) {
        assert!(harness.find("is home first").is_none() && harness.find("steps against").is_none());
        std::iter::once(&dir.reverse())
            .chain(tour.moves())
            .for_each(|&dir| harness.trigger(Steer { entity, to: Destination::Step(dir) }));
    }
    let result = format!("{} steps against {}", tours[0].steps() + 2, tours[1].steps() + 2);
    assert!(harness.find(&result).unwrap().text.starts_with("Player 2"));
    assert!(!harness.resource::<SavedProgress>().has_finished_any());
}

#[test]
fn each_of_two_racers_has_a_set_of_keys_and_a_gamepad() {
    let mut harness = begun("Race a friend");
    let pads = [(); 2].map(|()| harness.plug_in_gamepad());
    let has_moved = |harness: &mut Harness, press: &dyn Fn(&mut Harness)| {
        let before = steps(harness);
        press(harness);
        steps(harness).into_iter().zip(before).map(|(now, then)| now > then).collect::<Vec<_>>()
    };
    let sets = [[Key::W, Key::A, Key::S, Key::D], [Key::ArrowUp, Key::ArrowLeft, Key::ArrowDown, Key::ArrowRight]];
    for (player, wanted) in [[true, false], [false, true]].into_iter().enumerate() {
        assert_eq!(
            has_moved(&mut harness, &|harness| sets[player].into_iter().for_each(|key| harness.press(key))),
            wanted
        );
        assert_eq!(
            has_moved(&mut harness, &|harness| harness
                .press_on(pads[player], &[DPadUp, DPadLeft, DPadDown, DPadRight])),
            wanted
        );
    }
}

#[test]
fn one_builds_in_the_dark_while_the_other_walks() {
    let mut harness = begun("Build against a friend");
    let [sensed, dark] = [Cell::new(1, 0), Cell::new(3, 0)].map(|cell| harness.place_of(Lattice::Square, cell));
    harness.input(vec![touch(0, sensed), touch(1, dark)]);
    harness.frames(2);
    [Key::D, Key::D, Key::U].into_iter().for_each(|key| harness.press(key));
    assert_eq!((harness.moves(), harness.resource::<Strokes>().rebuilt()), (vec![Dir::E; 2], vec![Cell::new(3, 0)]));
    // The cursor begins on a cell that the robot has sensed by now.
    [Key::Enter, Key::ArrowDown, Key::Enter].into_iter().for_each(|key| harness.press(key));
    assert_eq!(harness.resource::<Strokes>().rebuilt().len(), 2);
    while harness.is_steered() {
        harness.follow_hint();
    }
    harness.until(|harness| harness.find(" wins").is_some());
}

#[test]
fn a_builder_who_builds_nothing_loses_even_to_a_careless_walker() {
    let mut harness = begun("Build against a friend");
    [Key::D, Key::A].into_iter().for_each(|key| harness.press(key));
    while harness.is_steered() {
        harness.follow_hint();
    }
    harness.until(|harness| harness.find("The walker wins: nothing was built!").is_some());
}

#[test]
fn a_gamepad_steers_undoes_asks_for_hints_and_finds_its_way_through_the_map() {
    let mut harness = campaign(Store::in_memory());
    let pad = harness.plug_in_gamepad();
    harness.press_on(pad, &[DPadRight, DPadDown, East, West]);
    assert_eq!((harness.moves(), harness.single::<Helps>().used), (vec![Dir::E], 2));
    harness.press_on(pad, &[DPadRight, DPadDown, DPadLeft, DPadLeft, DPadUp]);
    best(&mut harness);
    harness.press_on(pad, &[South]);
    assert_eq!(campaign_place(&mut harness), Some(1));
    harness.press_on(pad, &[Start, DPadDown, DPadRight, South]);
    assert_eq!(campaign_place(&mut harness), Some(2));
}
