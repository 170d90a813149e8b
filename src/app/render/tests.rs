use bevy::asset::{AssetEvent, Assets};
use bevy::ecs::message::Messages;
use bevy::math::Vec3;
use bevy::prelude::{Camera, Image, Mesh, Mesh2d, MeshMaterial2d, Transform};
use bevy::time::TimeUpdateStrategy;
use bevy_egui::egui::Key;
use rustc_hash::{FxHashMap, FxHashSet};
use web_time::Duration;

use super::model::RoomMaterial;
use super::picture::{FRAMES_TO_SLEEP, InPane, MeshPart, Picture};
use super::view3d::Projection3d;
use super::*;
use crate::app::Launch;
use crate::app::harness::{FRAME, Harness};
use crate::app::platform::Store;
use crate::app::prelude::*;
use crate::app::scene::OpenLevel;
use crate::app::sim::cells::{CellIndex, CellKind, CellSensor};
use crate::app::sim::{LoadedLevel, Moment, PlayRange, Playhead, Pose, Stage};
use crate::app::ui::settings::Settings;
use crate::grid::Room;
use crate::testing::{random_room, rectangle, room};

/// Both views, as the diagram and as a place.
const VIEWS: [(bool, Look); 4] =
    [(false, Look::Diagram), (true, Look::Diagram), (false, Look::Place), (true, Look::Place)];

/// The diagram, paused at the start.
fn watching(room: &Room, is_3d: bool) -> Harness {
    watching_as(room, (is_3d, Look::Diagram))
}

fn watching_as(room: &Room, (is_3d, look): (bool, Look)) -> Harness {
    let mut harness = Harness::new();
    harness.resource_mut::<Settings>().diagram = look == Look::Diagram;
    harness.resource_mut::<ViewSettings>().look = look;
    harness.resource_mut::<ViewSettings>().is_3d = is_3d;
    harness.show_room(room);
    harness.run_to_end();
    harness.act(Action::ToStart);
    harness.frames(40);
    harness
}

/// What would go to the graphics card for the cells of the one pane.
#[derive(PartialEq)]
struct Rendered {
    chunks: FxHashMap<MeshPart, Mesh>,
    textures: Vec<Vec<u8>>,
}

fn rendered(picture: Single<&Picture>, meshes: Res<Assets<Mesh>>, images: Res<Assets<Image>>) -> Rendered {
    let chunks = picture.parts.iter().filter(|(part, _)| matches!(part, MeshPart::Chunk(..)));
    Rendered {
        chunks: chunks.map(|(&part, (_, mesh))| (part, meshes.get(mesh).unwrap().clone())).collect(),
        textures: images.iter().filter_map(|(_, image)| image.data.clone()).collect(),
    }
}

fn triangles(harness: &mut Harness) -> usize {
    harness.run(rendered).chunks.values().map(|mesh| mesh.indices().unwrap().len() / 3).sum()
}

/// Has everything built again while time stands still.
fn afresh(harness: &mut Harness) -> Rendered {
    harness.single::<DrawSettings>().set_changed();
    harness.world().insert_resource(TimeUpdateStrategy::ManualDuration(Duration::ZERO));
    harness.frames(1);
    harness.world().insert_resource(TimeUpdateStrategy::ManualDuration(FRAME));
    harness.run(rendered)
}

/// How many chunks have got a new mesh since the last call.
fn chunks_built(picture: Single<&Picture>, mut events: ResMut<Messages<AssetEvent<Mesh>>>) -> usize {
    let events: Vec<_> = events.drain().collect();
    let built = picture.parts.iter().filter_map(|(part, (_, mesh))| match part {
        MeshPart::Chunk(chunk, _) if events.iter().any(|event| event.is_added(mesh) || event.is_modified(mesh)) => {
            Some(chunk)
        }
        _ => None,
    });
    built.collect::<FxHashSet<_>>().len()
}

#[test]
fn one_cell_entity_decides_what_is_sensed_and_what_is_drawn() {
    let cell = Cell::new(2, 1);
    let is_sensed_free = move |sensor: CellSensor, stage: Stage| {
        sensor.read(stage.room().unwrap(), Lattice::Square, cell.offset(-1, 0)).is_open(Dir::E)
    };
    // The large room is a texture in 2D and a relief in 3D.
    for (side, is_3d) in [(5, false), (5, true), (90, false), (90, true)] {
        let mut harness = watching(&rectangle(side, side), is_3d);
        let entity = harness.single::<CellIndex>().entity(cell).unwrap();
        let before = harness.run(rendered);
        assert!(harness.run(is_sensed_free));

        harness.world().entity_mut(entity).insert(CellKind::Wall);
        harness.frames(1);
        assert!(!harness.run(is_sensed_free));
        assert!(harness.run(rendered) != before, "{side} {is_3d}");
        assert!(harness.single::<Camera>().is_active);

        harness.world().entity_mut(entity).insert(CellKind::Floor);
        harness.frames(1);
        assert!(harness.run(is_sensed_free) && harness.run(rendered) == before, "{side} {is_3d}");
    }
}

#[test]
fn the_robot_s_transform_follows_the_playhead_and_carries_its_body() {
    for (is_3d, a_cell_south) in [(false, Vec3::NEG_Y), (true, Vec3::Z)] {
        let mut harness = watching(&room("v/./."), is_3d);
        let place = |robot: Single<(&Transform, &Children), With<Pose>>, parts: Query<(), With<InPane>>| {
            assert!(!robot.1.is_empty() && robot.1.iter().all(|part| parts.contains(part)));
            robot.0.translation
        };
        let start = harness.run(place);
        harness.seek(2);
        assert!((harness.run(place) - start).abs_diff_eq(2.0 * a_cell_south, 1e-4));
    }
}

#[test]
fn the_key_for_the_other_view_keeps_the_step() {
    let mut harness = Harness::new();
    harness.seek(9);
    harness.press(Key::V);
    assert!(harness.has::<Projection3d>());
    assert_eq!(harness.playhead().step(), 9);
}

#[test]
fn chunks_kept_up_to_date_equal_chunks_made_afresh() {
    let small = Lattice::ALL.map(|lattice| random_room(lattice, 500, true, 4));
    for (index, room) in small.iter().chain([&rectangle(130, 100)]).enumerate() {
        for view in VIEWS {
            let mut harness = watching_as(room, view);
            harness.resource_mut::<ViewSettings>().sight = Sight::ALL[index % 3];
            let last = harness.moves().len();
            for step in [0, 1, 40, 37, last / 2, last / 2 - 25, last - 9, last, 3] {
                harness.resource_mut::<Playhead>().play(PlayRange { from: Moment::Step(step), to: Moment::End });
                for _ in 0..4 {
                    harness.frames(1);
                    assert!(harness.run(rendered) == afresh(&mut harness), "room {index} after step {step}, {view:?}");
                }
            }
        }
    }
}

#[test]
fn a_step_in_a_large_room_touches_few_chunks_and_a_rest_none() {
    for (side, is_3d, many) in [(200, true, 16), (70, false, 8)] {
        let mut harness = watching(&rectangle(side, side), is_3d);
        harness.seek(side * side / 8);
        afresh(&mut harness);
        assert!(harness.run(chunks_built) > many);
        harness.frames(1);
        assert_eq!(harness.run(chunks_built), 0);
        harness.seek(side * side / 8 + 1);
        assert!((1..=4).contains(&harness.run(chunks_built)));
        if is_3d {
            let triangles = triangles(&mut harness);
            assert!(triangles < side * side / 2, "{triangles}");
        }
    }
}

#[test]
fn a_player_sees_the_same_in_rooms_of_one_box_that_differ_only_out_of_sight() {
    for view in VIEWS {
        let [first, second] = [room(">...../....../..####/..####"), room(">...../...#../....../.#....")].map(|room| {
            let mut harness = watching_as(&room, view);
            [Key::Num3, Key::D].into_iter().for_each(|key| harness.press(key));
            harness.frames(60);
            assert!(harness.single::<DrawSettings>().is_blind && harness.playhead().step() == 1);
            (harness.run(rendered), harness.run(|camera: Single<&Transform, With<Pane>>| **camera))
        });
        assert!(!first.0.chunks.is_empty() && first == second);
    }
}

#[test]
fn undo_keeps_the_camera_and_the_image() {
    let mut harness = watching(&rectangle(4, 4), true);
    [Key::Num3, Key::D, Key::S, Key::D, Key::W, Key::A].into_iter().for_each(|key| harness.press(key));
    harness.act(Action::ZoomIn);
    harness.frames(40);
    let state = |pane: Single<(&Projection3d, &Picture)>| (pane.0.shot, pane.1.image.id());
    let before = harness.run(state);
    harness.press(Key::U);
    assert_eq!(harness.moves().len(), 4);
    assert_eq!(harness.run(state), before);
}

#[test]
fn the_orbit_holds_every_cell_and_the_pointer_finds_it() {
    for lattice in Lattice::ALL {
        let room = random_room(lattice, 150, true, 7);
        let mut harness = watching(&room, true);
        let pane = harness.single::<Projection3d>().rect;
        let floor = harness.single::<DrawSettings>().floor;
        let mut covered = Rect::NOTHING;
        for cell in room.grid().free_cells() {
            let at = harness.place_of(lattice, cell);
            covered.extend_with(at);
            let pane = harness.main_pane();
            let found = harness.run(move |picking: Picking| picking.cell_at(pane, at));
            assert!(cell.z != floor || found == Some(cell), "{lattice:?} {cell}");
        }
        let share = (covered.size() / pane.size()).max_elem();
        assert!(pane.contains_rect(covered) && share > 0.7, "{lattice:?}: {covered} in {pane}");
    }
}

#[test]
fn the_bearing_points_up_the_screen_for_every_camera() {
    let mut harness = watching(&rectangle(6, 6), true);
    harness.seek(8);
    for camera in CameraKind::ALL {
        harness.resource_mut::<ViewSettings>().camera = camera;
        harness.frames(2);
        let before = harness.single::<Projection3d>().bearing;
        harness.drag(&[pos2(500.0, 300.0), pos2(600.0, 310.0), pos2(700.0, 320.0)]);
        harness.frames(40);
        let optics = *harness.single::<Projection3d>();
        assert!((optics.bearing - before).abs() > 0.3, "{camera:?}");
        let ahead = Vec3::new(optics.bearing.sin(), 0.0, -optics.bearing.cos());
        let way = optics.on_screen(optics.shot.focus + ahead).unwrap() - optics.on_screen(optics.shot.focus).unwrap();
        assert!(way.normalized().y < -0.999, "{camera:?} {way}");
    }
}

#[test]
fn cameras_stop_at_rest_and_everything_goes_with_its_pane() {
    let census = |harness: &mut Harness| {
        harness.frames(FRAMES_TO_SLEEP as usize + 1);
        harness.run(|cameras: Query<&Camera>, parts: Query<(), With<InPane>>, meshes: Res<Assets<Mesh>>| {
            assert_eq!(parts.count(), meshes.len());
            (cameras.iter().map(|camera| camera.is_active).collect::<Vec<_>>(), parts.count())
        })
    };
    for view in VIEWS {
        let mut harness = watching_as(&rectangle(20, 20), view);
        let alone = census(&mut harness);
        assert!(alone.0 == [false] && alone.1 > 0);
        harness.act(Action::Race);

        assert_eq!(census(&mut harness).0, [true; 4]);
        [Action::Watch, Action::ToggleView, Action::ToStart, Action::ToggleView]
            .into_iter()
            .for_each(|action| harness.act(action));
        assert_eq!(census(&mut harness), alone);
    }
}

#[test]
fn every_mesh_suits_its_material_through_the_exhibit_s_changes_of_look() {
    fn misfits(parts: Query<(&Mesh2d, Has<MeshMaterial2d<RoomMaterial>>)>, meshes: Res<Assets<Mesh>>) -> usize {
        let is_model = |mesh: &Mesh2d| meshes.get(&mesh.0).unwrap().contains_attribute(model::mesh::ATTRIBUTES[1]);
        parts.iter().filter(|&(mesh, wants_model)| is_model(mesh) != wants_model).count()
    }
    let mut harness = Harness::launch(Launch { mode: Mode::Kiosk, ..Launch::default() }, Store::in_memory());
    for scene in 0..200 {
        harness.command(|commands| crate::app::modes::kiosk::change_scene(scene, commands));
        for _ in 0..3 {
            harness.frames(1);
            assert_eq!(harness.run(misfits), 0, "scene {scene}");
        }
    }
}

fn open_built_in(harness: &mut Harness, id: &str) {
    harness.trigger(OpenLevel(LoadedLevel::built_in(crate::levels::find(id).unwrap()).unwrap()));
}

#[test]
fn one_key_switches_to_the_diagram_which_is_usual_for_races_lessons_and_study() {
    let mut harness = Harness::new();
    let shown = |harness: &mut Harness| harness.run(|panes: Query<&DrawSettings>| panes.iter().next().unwrap().scenery);
    open_built_in(&mut harness, "garden");
    let [garden, castle] = [Some(Scenery::Garden), Some(Scenery::Castle)];
    for (action, wanted) in [
        (Action::Diagram, None),
        (Action::Diagram, garden),
        (Action::NextScenery, castle),
        (Action::ShowLayers, None),
        (Action::Diagram, garden),
        (Action::Race, None),
        (Action::Diagram, garden),
        (Action::Learn, None),
        (Action::Watch, garden),
    ] {
        harness.act(action);
        assert_eq!(shown(&mut harness), wanted, "{action:?}");
    }
    open_built_in(&mut harness, "thick");
    assert_eq!(shown(&mut harness), None);
}

#[test]
fn every_scenery_builds_on_every_lattice_and_gives_way_in_a_huge_room() {
    for (scenery, lattice) in
        Scenery::ALL.into_iter().flat_map(|scenery| Lattice::ALL.map(|lattice| (scenery, lattice)))
    {
        let mut harness = watching_as(&random_room(lattice, 200, true, 9), (true, Look::Scenery(scenery)));
        assert!((200..40_000).contains(&triangles(&mut harness)), "{scenery:?} {lattice:?}");
        for mesh in harness.run(rendered).chunks.values() {
            let positions = mesh.attribute(Mesh::ATTRIBUTE_POSITION).unwrap().as_float3().unwrap();
            assert!(positions.as_flattened().iter().all(|at| at.is_finite()));
        }
    }
    for is_3d in [false, true] {
        assert!(triangles(&mut watching_as(&rectangle(300, 300), (is_3d, Look::Scenery(Scenery::Garden)))) < 10_000);
    }
}

#[test]
fn with_reduced_motion_a_scenery_holds_still_between_steps_and_at_home() {
    let mut harness = watching_as(&rectangle(2, 2), (true, Look::Place));
    harness.resource_mut::<Settings>().reduced_motion = true;
    harness.resource_mut::<Playhead>().set_steps_per_second(1);
    harness.act(Action::PlayPause);
    let changes = (0..140).filter(|_| {
        harness.frames(1);
        harness.single::<Picture>().still_frames == 0
    });
    assert_eq!(changes.count(), 4);
}

#[test]
fn the_robot_s_eye_sees_only_what_is_sensed_and_looks_where_it_can_go() {
    let mut harness = watching(&room(">..../####./....."), true);
    harness.resource_mut::<ViewSettings>().camera = CameraKind::Eye;
    harness.frames(2);
    assert_eq!(harness.look_of(Cell::new(3, 0)).kind, ShownKind::Unknown);
    for step in 0..=harness.moves().len() {
        harness.seek(step);
        harness.frames(1);
        let bearing = harness.single::<Projection3d>().bearing;
        let faces_floor = harness.run(move |stage: Stage| {
            let here = stage.robots.focused().unwrap().timeline.at(step).cell;
            let ahead = here.offset(bearing.sin().round() as i32, -bearing.cos().round() as i32);
            stage.facts().unwrap().room.is_free(ahead)
        });
        assert!(faces_floor, "{step}");
    }
}

#[test]
fn no_storey_of_the_campaign_s_tower_hides_another() {
    let mut harness = watching(&rectangle(2, 2), true);
    open_built_in(&mut harness, "c23");
    harness.frames(40);
    let optics = *harness.single::<Projection3d>();
    let room = harness.run(|stage: Stage| stage.facts().unwrap().room.clone());
    for cell in room.free_cells().filter(|cell| cell.z % 2 == 0) {
        let at = harness.place_of(Lattice::Cube, cell);
        let is_over = |floor: i32| {
            let hit = optics.hit(at, floor as f32 * model::FLOOR_SPACING).unwrap();
            room.is_free(Lattice::Cube.cell_at([hit.x, hit.z]).on_floor(floor))
        };
        assert!(![2, 4].into_iter().any(|floor| floor > cell.z && is_over(floor)), "{cell}");
    }
}
