use std::collections::BTreeSet;

use bevy_egui::egui::Key;
use bevy_egui::egui::accesskit::Role;

use crate::app::harness::Harness;
use crate::app::prelude::*;

/// The controls without a name or a role, and the names with an icon in them, each with the item before it.
fn unspeakable(harness: &Harness) -> Vec<String> {
    let all = harness.readable();
    let is_bad = |&(role, name): &(Role, &str)| {
        role == Role::Unknown || role != Role::Status && name.is_empty() || name.contains(|letter| letter > '\u{e000}')
    };
    all.windows(2).filter(|pair| is_bad(&pair[1])).map(|pair| format!("{:?}: {pair:?}", harness.mode())).collect()
}

#[test]
fn every_control_of_every_mode_and_dialog_has_a_name() {
    let mut faults = BTreeSet::new();
    for size in [vec2(1280.0, 760.0), vec2(390.0, 844.0)] {
        let mut harness = Harness::new();
        harness.size = size;
        for mode in Mode::TABS {
            harness.act(Action::for_mode(mode));
            harness.frames(3);
            assert!(harness.readable().len() > 12, "{mode:?}");
            faults.extend(unspeakable(&harness));
            let dialogs = [
                Action::Settings,
                Action::Export,
                Action::Generate,
                Action::SaveLevelAs,
                Action::CaptureSlide,
                Action::Rules,
                Action::Packs,
                Action::Map,
            ];
            for action in dialogs.into_iter().filter(|action| action.is_offered_in(mode)) {
                harness.act(action);
                harness.frames(2);
                faults.extend(unspeakable(&harness));
                harness.press(Key::Escape);
                harness.press(Key::Escape);
            }
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn the_window_is_read_from_the_top_and_rows_from_the_left() {
    let harness = Harness::new();
    let all = harness.readable();
    let place = |action: Action| all.iter().position(|&(_, name)| name == action.label().to_string()).unwrap();
    let order =
        [Action::Watch, Action::Help, Action::ToggleView, Action::Fit, Action::ToStart, Action::Slower, Action::Faster];
    assert!(order.map(place).is_sorted(), "{all:?}");
}

#[test]
fn a_dialog_is_announced_and_hides_what_is_behind_it() {
    let mut harness = Harness::new();
    harness.hear();
    harness.activate("Settings");
    harness.frames(2);
    assert_eq!(harness.hear(), "Settings.");
    assert!(harness.readable().contains(&(Role::Slider, "Volume")));
    assert!(!harness.readable().contains(&(Role::Button, "Race")));
    harness.activate("Close");
    assert!(harness.readable().contains(&(Role::Button, "Race")));
}

#[test]
fn a_notice_is_announced_each_time_that_it_comes() {
    let mut harness = Harness::new();
    for _ in 0..2 {
        harness.hear();
        harness.command(|commands| commands.warn("it rains".into()));
        harness.frames(2);
        assert_eq!(harness.hear(), "It rains.");
        harness.press(Key::Escape);
    }
}
