//! Decides how each pane draws: how much of its room, in which look, and how far its camera must see.

use super::draw_settings::{Bounds, DrawSettings, FRINGE, PaneContent, widened};
use super::look::scenery_for;
use super::open_panes::OpenPanes;
use super::pane::{LooksInto, Pane, ShownIn, Shows};
use super::scenery::palette_of;
use super::settings::{CameraKind, Overlays, Sight, ViewSettings};
use super::subjects::{Canvas, Preview, Surrounded, ViewBox};
use crate::app::prelude::*;
use crate::app::sim::{Arrangement, Focus, Pose, RobotRef, RoomSource, ShownSteps, Stage, Track};
use crate::grid::bounding_box;

/// The camera zooms out this many steps before an adversary builds beyond its view.
const STEPS_OF_FORESIGHT: usize = 3;

pub(super) fn plugin(app: &mut App) {
    app.register_required_components::<Pane, DrawSettings>().add_observer(change_floor);
    app.add_systems(Update, direct_panes.in_set(FrameSet::Follow).after(OpenPanes));
}

fn direct_panes(
    mut panes: Query<(&LooksInto, Option<&Shows>, &mut DrawSettings, &mut Bounds)>,
    stage: Stage,
    rooms: Query<(Option<&Preview>, Option<&Canvas>)>,
    robots: Query<(&Track, &ShownSteps, &Pose, Option<&ViewBox>, Has<Surrounded>)>,
    view: Res<ViewSettings>,
    preferences: Preferences,
) {
    let palette = preferences.palette();
    for (room, robot, mut settings, mut bounds) in &mut panes {
        let walker = robot.and_then(|robot| stage.robots.get(robot.0).zip(robots.get(robot.0).ok()));
        let wanted = match (rooms.get(room.0), walker) {
            (Ok((Some(preview), _)), _) => of_preview(preview, palette),
            (Ok((_, Some(canvas))), _) => of_canvas(canvas, palette),
            (_, Some((robot, shown))) => of_walk(&stage, robot, shown, &view, &preferences),
            _ => continue,
        };
        settings.set_if_neq(wanted.0);
        bounds.set_if_neq(wanted.1);
    }
}

fn of_preview(preview: &Preview, palette: &Palette) -> (DrawSettings, Bounds) {
    let floor = preview.start.map_or(preview.bounds[0].z, |(cell, _)| cell.z);
    let settings = DrawSettings::for_drawing(PaneContent::Preview, preview.room.lattice(), floor, palette);
    (settings, Bounds::around(preview.bounds))
}

fn of_canvas(canvas: &Canvas, palette: &Palette) -> (DrawSettings, Bounds) {
    let &Canvas { lattice, area, drawn, is_endless, scenery } = canvas;
    let blank = widened(area, FRINGE);
    let drawn = bounding_box(drawn.into_iter().flat_map(|drawn| widened(drawn, 1)).chain(blank)).unwrap_or(blank);
    let settings = DrawSettings::for_drawing(PaneContent::Canvas { area, is_endless }, lattice, area[0].z, palette);
    let palette = scenery.map_or(settings.palette, |scenery| palette_of(scenery, palette));
    (DrawSettings { scenery, palette, ..settings }, Bounds { fitted: area, drawn })
}

fn of_walk(
    stage: &Stage,
    robot: RobotRef<'_>,
    (track, progress, pose, view_box, is_surrounded): (&Track, &ShownSteps, &Pose, Option<&ViewBox>, bool),
    view: &ViewSettings,
    preferences: &Preferences,
) -> (DrawSettings, Bounds) {
    let reach = track.reach(progress.step + 1);
    let (content, fitted) = match (stage.room_source(), stage.adversary()) {
        // The first robot is home, so the adversary has nothing left to decide.
        (_, Some(_)) if stage.arrangement() == Arrangement::Comparison => (PaneContent::Level, track.reach(usize::MAX)),
        (_, Some(adversary)) => {
            let built = adversary.extent(progress.step + STEPS_OF_FORESIGHT).unwrap_or(reach);
            (PaneContent::Adversary(adversary.rulings(progress.step).len()), widened(built, 1))
        }
        (Some(RoomSource::BuildArea(build_area)), _) => (PaneContent::BuildArea, build_area.bounds()),
        (Some(RoomSource::Level(_) | RoomSource::Puzzle(_)), _) if !robot.is_blind() => {
            (PaneContent::Level, stage.bounds().unwrap_or(reach))
        }
        _ => (PaneContent::Secret, reach),
    };
    let (sight, overlays) = match content {
        // Whoever builds must see what they have built, even if a person walks.
        PaneContent::BuildArea => (Sight::Whole, view.overlays),
        _ if robot.is_blind() => (Sight::Known, Overlays::default()),
        _ if stage.puzzle().is_some() && robot.is_steered() => (Sight::Whole, Overlays::default()),
        _ if stage.puzzle().is_some() => (Sight::Whole, view.overlays),
        // The robot's eye sees no more than the robot.
        _ if view.is_3d && view.camera == CameraKind::Eye && view.sight == Sight::Whole => {
            (Sight::Known, view.overlays)
        }
        _ => (view.sight, view.overlays),
    };
    let scenery = scenery_for(view.look, stage, preferences.wants_diagram()).filter(|_| !overlays.need_diagram());
    let palette = match (scenery, preferences.palette()) {
        (Some(scenery), theme) => palette_of(scenery, theme),
        (None, theme) if content == PaneContent::BuildArea => theme.for_building(),
        (None, theme) => theme,
    };
    let settings = DrawSettings {
        sight,
        overlays,
        hand: robot.hand,
        scenery,
        accent: tint(palette.series[robot.colour]),
        // A place has a first colour of its own, which would not match the frames and bars of a race.
        livery: (stage.arrangement() != Arrangement::Alone).then(|| tint(crate::palette::DARK.series[robot.colour])),
        floor: view.floor.unwrap_or(pose.cell.z),
        is_blind: robot.is_blind() && content != PaneContent::BuildArea,
        is_surrounded,
        is_final: content == PaneContent::BuildArea && stage.is_at_end() && robot.total().is_some(),
        ..DrawSettings::plain(content, robot.timeline.lattice(), palette)
    };
    (settings, Bounds::around(view_box.map_or(fitted, |view_box| view_box.0)))
}

fn change_floor(
    change: On<events::ChangeFloor>,
    robot: Single<(&Pose, &ShownIn), With<Focus>>,
    panes: Query<(&DrawSettings, &Bounds)>,
    mut view: ResMut<ViewSettings>,
) {
    let (pose, pane) = *robot;
    if let Ok((settings, bounds)) = panes.get(**pane) {
        let floor = (settings.floor + change.0).clamp(bounds.fitted[0].z, bounds.fitted[1].z);
        // On the robot's floor, the view follows the robot again.
        view.floor = Some(floor).filter(|&floor| floor != pose.cell.z);
    }
}
