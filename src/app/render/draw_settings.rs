//! How each pane draws its room. It is worked out in every frame, and counts as changed only if it differs.

use super::board::{board, board_for_duel};
use super::pane::OpenPanes;
use super::{CameraKind, Canvas, Overlays, PREVIEW_LANE, Pane, Preview, Sight, ViewSettings, palette_of};
use crate::app::prelude::*;
use crate::app::sim::{Ground, Lane, Pose, PoseSet, Progress, RobotRef, Stage, Track};
use crate::grid::bounding_box;
use crate::palette::{DARK, LIGHT};

/// In a duel that is watched, the camera sets off so many steps before the adversary builds beyond its view.
const DUEL_FORESIGHT: usize = 3;

/// The rings of blank cells that fade out beyond an endless canvas.
pub const FRINGE: i32 = 3;

/// Which cells a pane may show.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Subject {
    /// Those that the robot has sensed, and no others: a person is walking.
    #[default]
    Secret,
    Level,
    /// Those that an adversary has decided, after so many rulings.
    Contest(usize),
    Field,
    Canvas {
        area: [Cell; 2],
        is_endless: bool,
    },
    Preview,
}

/// On a pane: all that every one of its cells depends on.
#[derive(Component, Clone, Copy, Debug, PartialEq)]
#[require(Bounds)]
pub struct DrawSettings {
    pub subject: Subject,
    pub lattice: Lattice,
    pub sight: Sight,
    pub overlays: Overlays,
    pub hand: Hand,
    /// With none, the diagram.
    pub scenery: Option<Scenery>,
    pub palette: &'static Palette,
    /// The robot's own colour.
    pub accent: Color32,
    /// The floor that 2D shows, and above which 3D cuts away.
    pub floor: i32,
    /// Whether a person is walking, and must see only what the robot has sensed.
    pub is_blind: bool,
    /// Whether the robot is home in a field, so that floor which it could not reach is no part of the room.
    pub is_final: bool,
}

/// On a pane.
#[derive(Component, Clone, Copy, Debug, Default, PartialEq)]
pub struct Bounds {
    /// The box that the camera fits.
    pub fitted: [Cell; 2],
    /// The box outside which there is nothing to draw, but for an adversary's rulings.
    pub drawn: [Cell; 2],
}

impl Default for DrawSettings {
    fn default() -> Self {
        Self::plain(Subject::Secret, Lattice::Square, &DARK)
    }
}

/// For floor that is to stand out, whether or not a robot has been there.
const fn vivid(palette: &Palette) -> Palette {
    Palette { sensed: palette.visited, fog: palette.visited, ..*palette }
}

impl DrawSettings {
    fn plain(subject: Subject, lattice: Lattice, palette: &'static Palette) -> Self {
        let overlays = Overlays::default();
        let accent = tint(palette.accent);
        Self {
            subject,
            lattice,
            sight: Sight::Whole,
            overlays,
            hand: Hand::Left,
            scenery: None,
            palette,
            accent,
            floor: 0,
            is_blind: false,
            is_final: false,
        }
    }

    fn for_drawing(subject: Subject, lattice: Lattice, floor: i32, palette: &Palette) -> Self {
        let palette = if palette.is_dark { &const { vivid(&DARK) } } else { &const { vivid(&LIGHT) } };
        let overlays = Overlays { splits: false, reserved: false, ..Overlays::default() };
        Self { overlays, floor, ..Self::plain(subject, lattice, palette) }
    }
}

impl Bounds {
    fn around(fitted: [Cell; 2]) -> Self {
        Self { fitted, drawn: widened(fitted, 1) }
    }
}

pub(super) fn widened([low, high]: [Cell; 2], by: i32) -> [Cell; 2] {
    [low.offset(-by, -by), high.offset(by, by)]
}

pub(super) fn plugin(app: &mut App) {
    app.register_required_components::<Pane, DrawSettings>().add_observer(change_floor);
    app.add_systems(Update, update.in_set(FrameSet::Follow).after(PoseSet).after(OpenPanes));
}

fn update(
    mut panes: Query<(&Lane, &mut DrawSettings, &mut Bounds)>,
    stage: Stage,
    robots: Query<(&Track, &Progress, &Pose)>,
    canvas: Option<Single<&Canvas>>,
    preview: Option<Single<&Preview>>,
    view: Res<ViewSettings>,
    preferences: Preferences,
) {
    let palette = preferences.palette();
    for (&lane, mut settings, mut bounds) in &mut panes {
        let wanted = match (&preview, &canvas, stage.robots.in_lane(lane)) {
            (Some(preview), ..) if lane == PREVIEW_LANE => of_preview(preview, palette),
            (_, Some(canvas), _) => of_canvas(canvas, palette),
            (_, _, Some(robot)) => {
                let Ok(shown) = robots.get(robot.entity) else { continue };
                let (settings, bounds) = of_walk(&stage, lane, robot, shown, &view, &preferences);
                (DrawSettings { accent: tint(settings.palette.series[lane.0]), ..settings }, bounds)
            }
            _ => continue,
        };
        settings.set_if_neq(wanted.0);
        bounds.set_if_neq(wanted.1);
    }
}

fn of_preview(preview: &Preview, palette: &Palette) -> (DrawSettings, Bounds) {
    let floor = preview.start.map_or(preview.bounds[0].z, |(cell, _)| cell.z);
    (
        DrawSettings::for_drawing(Subject::Preview, preview.room.lattice(), floor, palette),
        Bounds::around(preview.bounds),
    )
}

fn of_canvas(canvas: &Canvas, palette: &Palette) -> (DrawSettings, Bounds) {
    let &Canvas { lattice, area, drawn, is_endless } = canvas;
    let blank = widened(area, FRINGE);
    let drawn = bounding_box(drawn.into_iter().flat_map(|drawn| widened(drawn, 1)).chain(blank)).unwrap_or(blank);
    let settings = DrawSettings::for_drawing(Subject::Canvas { area, is_endless }, lattice, area[0].z, palette);
    (settings, Bounds { fitted: area, drawn })
}

fn of_walk(
    stage: &Stage,
    lane: Lane,
    robot: RobotRef<'_>,
    (track, progress, pose): (&Track, &Progress, &Pose),
    view: &ViewSettings,
    preferences: &Preferences,
) -> (DrawSettings, Bounds) {
    let start = robot.timeline.at(0).cell;
    let reach = track.reach(progress.step + 1);
    let (subject, fitted) = match (stage.ground(), stage.contest()) {
        // A companion has the map, and the adversary has nothing left to decide.
        (_, Some(_)) if stage.robots.count() > 1 => (Subject::Level, track.reach(usize::MAX)),
        (_, Some(contest)) => {
            let fitted = if robot.is_blind() {
                board_for_duel(stage, start, reach)
            } else {
                widened(contest.extent(progress.step + DUEL_FORESIGHT).unwrap_or(reach), 1)
            };
            (Subject::Contest(contest.rulings(progress.step).len()), fitted)
        }
        (Some(Ground::Field(field)), _) => (Subject::Field, field.area()),
        (Some(Ground::Level(level)), _) if robot.is_blind() => {
            (Subject::Secret, board(start, level.facts.bounds, reach))
        }
        (Some(Ground::Level(_)), _) => {
            (Subject::Level, stage.staging().and_then(|staging| staging.bounds(lane)).unwrap_or(reach))
        }
        _ => (Subject::Secret, reach),
    };
    let (sight, overlays) = match subject {
        _ if robot.is_blind() => (Sight::Known, Overlays::default()),
        // Whoever builds must see what they have built.
        Subject::Field => (Sight::Whole, view.overlays),
        // The robot's eye sees no more than the robot.
        _ if view.is_3d && view.camera == CameraKind::Eye && view.sight == Sight::Whole => {
            (Sight::Known, view.overlays)
        }
        _ => (view.sight, view.overlays),
    };
    let scenery = view.look.scenery(stage, preferences.wants_diagram()).filter(|_| !overlays.need_diagram());
    let palette = match (scenery, preferences.palette()) {
        (Some(scenery), theme) => palette_of(scenery, theme),
        (None, theme) if subject == Subject::Field => theme.for_building(),
        (None, theme) => theme,
    };
    let settings = DrawSettings {
        sight,
        overlays,
        hand: robot.hand,
        scenery,
        floor: view.floor.unwrap_or(pose.cell.z),
        is_blind: robot.is_blind(),
        is_final: subject == Subject::Field && stage.is_at_end() && robot.total().is_some(),
        ..DrawSettings::plain(subject, robot.timeline.lattice(), palette)
    };
    (settings, Bounds::around(fitted))
}

fn change_floor(
    change: On<events::ChangeFloor>,
    panes: Query<(&Lane, &DrawSettings, &Bounds)>,
    stage: Stage,
    poses: Query<&Pose>,
    mut view: ResMut<ViewSettings>,
) {
    let pose = stage.robots.lead().and_then(|robot| poses.get(robot.entity).ok());
    if let Some(((_, settings, bounds), pose)) = panes.iter().find(|pane| *pane.0 == Lane(0)).zip(pose) {
        let floor = (settings.floor + change.0).clamp(bounds.fitted[0].z, bounds.fitted[1].z);
        // On the robot's floor, the view follows the robot again.
        view.floor = Some(floor).filter(|&floor| floor != pose.cell.z);
    }
}
