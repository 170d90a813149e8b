use bevy_egui::egui::Key;

use super::*;
use crate::app::harness::{FRAME, Harness};
use crate::app::platform::speaker::RATE;
use crate::app::ui::settings::Settings;
use crate::testing::{random_room, rectangle};

/// What a device would play during so many frames.
fn listen(harness: &mut Harness, frames: usize) -> Vec<f32> {
    let mut heard = vec![0.0; frames * (FRAME.as_secs_f32() * RATE as f32) as usize];
    let length = heard.len() / frames;
    for part in heard.chunks_mut(length) {
        harness.frames(1);
        harness.resource::<Speaker>().pull(part, RATE);
    }
    heard
}

fn peak(samples: &[f32]) -> f32 {
    samples.iter().fold(0.0, |peak, sample| peak.max(sample.abs()))
}

fn loudness(samples: &[f32]) -> f32 {
    (samples.iter().map(|sample| sample * sample).sum::<f32>() / samples.len() as f32).sqrt()
}

/// The largest jump between two samples, which is heard as a click.
fn steepest(samples: &[f32]) -> f32 {
    samples.windows(2).fold(0.0, |most, pair| most.max((pair[1] - pair[0]).abs()))
}

/// A game in the diagram look, which has no background sound.
fn quiet_game() -> Harness {
    let mut harness = Harness::new();
    harness.resource_mut::<Settings>().diagram = true;
    harness.show_room(&rectangle(3, 1));
    harness.press(Key::Num3);
    listen(&mut harness, 80);
    harness
}

#[test]
fn a_game_announces_each_thing_that_happens() {
    #[derive(Resource, Default)]
    struct Log(Vec<RobotEventKind>, Vec<u8>);
    let mut harness = quiet_game();
    let note =
        |mut robot_events: MessageReader<RobotEvent>, mut stars: MessageReader<StarEarned>, mut log: ResMut<Log>| {
            log.0.extend(robot_events.read().map(|it| it.kind));
            log.1.extend(stars.read().map(|star| star.0));
            assert!(log.1.is_empty() || log.0.contains(&RobotEventKind::Home), "a star comes before the robot is home");
        };
    harness.app.init_resource::<Log>().add_systems(bevy::app::Last, note);
    for key in [Key::W, Key::D, Key::D, Key::A, Key::A] {
        harness.press(key);
        assert!(peak(&listen(&mut harness, 6)) > 0.05, "{key:?}");
    }
    harness.until(|harness| harness.resource::<Log>().1.contains(&2));
    let [first, second] = [1, 2].map(|x| RobotEventKind::Step(Cell::new(x, 0)));
    let wanted =
        [RobotEventKind::Bump, first, RobotEventKind::Sense, second, RobotEventKind::Waste, RobotEventKind::Home];
    assert_eq!(harness.resource::<Log>().0, wanted);
    assert_eq!(harness.resource::<Log>().1, [0, 1, 2]);
}

#[test]
fn no_speed_is_loud_or_clicks() {
    let mut harness = Harness::new();
    harness.resource_mut::<Settings>().volume = 1.0;
    harness.show_room(&random_room(Lattice::Square, 20_000, true, 1));
    let heard = [3, 8, 60, 1_000].map(|speed| {
        harness.resource_mut::<Playhead>().set_steps_per_second(speed);
        listen(&mut harness, 60)
    });
    for samples in &heard {
        assert!((0.02..0.2).contains(&loudness(samples)) && peak(samples) < 0.8 && steepest(samples) < 0.2);
    }
    assert!(loudness(&heard[3]) < loudness(&heard[1]));
}

#[test]
fn each_bed_is_quiet_loops_without_a_click_and_ends_when_left_alone() {
    for scenery in Scenery::ALL {
        let speaker = Speaker::default();
        speaker.set_volume(1.0);
        speaker.keep_ambience(&sounds::ambience(scenery));
        let mut heard = vec![0.0; (AMBIENCE_SECONDS as usize + 10) * RATE as usize];
        let goes_on = heard.chunks_mut(1_600).fold(true, |_, part| speaker.pull(part, RATE));
        assert!((0.005..0.03).contains(&loudness(&heard)) && steepest(&heard) < 0.03 && !goes_on, "{scenery:?}");
    }
}

#[test]
fn muting_is_kept_and_lessons_start_muted_without_touching_it() {
    let mut harness = quiet_game();
    harness.act(Action::Mute);
    harness.press(Key::W);
    assert!(peak(&listen(&mut harness, 6)) == 0.0 && harness.resource::<Settings>().muted);
    harness.act(Action::Mute);

    harness.act(Action::Learn);
    // To the second slide, and on from its first stop.
    [Action::NextSlide; 2].into_iter().for_each(|action| harness.act(action));
    assert!(peak(&listen(&mut harness, 40)) == 0.0 && harness.playhead().step() > 0);
    harness.act(Action::Mute);
    assert!(peak(&listen(&mut harness, 20)) > 0.05 && !harness.resource::<Settings>().muted);
}
