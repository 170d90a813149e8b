use bevy::asset::Assets;
use bevy::prelude::{Image, Mesh, Mesh3d};
use bevy_egui::EguiUserTextures;
use bevy_egui::egui::Key;

use super::material::Paint;
use super::sketch::Sketches;
use super::*;
use crate::app::harness::Harness;
use crate::app::tests::show_room;
use crate::app::view::{Camera, Sight};
use crate::app::{replay, sim};
use crate::grid::Room;
use crate::testing::{random_room, rectangle, room};

const PANE: Rect = Rect::from_min_max(pos2(200.0, 80.0), pos2(1000.0, 640.0));

/// The 3D view with all that it needs but a renderer, paused at the start.
fn watching(room: &Room) -> Harness {
    let mut harness = Harness::new();
    harness.app.init_resource::<Assets<Mesh>>().init_resource::<Assets<Image>>().init_resource::<Assets<Paint>>();
    install(harness.app.init_resource::<EguiUserTextures>(), Solid::default());
    show_room(&mut harness, room);
    harness.run_to_end();
    harness.act(Action::ToStart);
    harness.act(Action::ToggleView);
    harness
}

fn scene(world: &World) -> Scene<'_> {
    Scene::of(world, world.resource::<Arena>().robots[0]).unwrap()
}

fn picture(world: &World) -> &Picture {
    &world.resource::<Solid>().pictures[&0]
}

fn site(world: &World) -> Option<Site> {
    let mut site = None;
    Site::keep_up(&mut site, world.resource::<Arena>().survey().filter(|_| !scene(world).is_blind));
    site
}

fn optics(world: &World) -> Optics {
    let scene = scene(world);
    let pane = Pane { lane: 0, rect: PANE, takes_swipes: false };
    Optics::new(Rig::default().aim(&scene, scene.robot().unwrap(), site(world).as_ref(), pane), PANE)
}

/// Brings `standing` up to date, and says how many chunks that took.
fn update(world: &World, chunks: &mut Chunks, standing: &mut FxHashMap<Prop, Sketches>) -> usize {
    let changes = chunks.update(&scene(world), site(world).as_ref(), &optics(world), (0, 1));
    let count = changes.len();
    standing.extend(changes);
    standing.retain(|_, sketches| *sketches != Sketches::default());
    count
}

fn afresh(world: &World) -> FxHashMap<Prop, Sketches> {
    let mut standing = FxHashMap::default();
    update(world, &mut Chunks::default(), &mut standing);
    standing
}

fn go_to(harness: &mut Harness, step: usize) {
    harness.world().resource_mut::<Replay>().seek(step);
    harness.app.update();
}

#[test]
fn without_a_renderer_the_key_keeps_the_step_and_the_flat_view_stands_in() {
    let mut harness = Harness::new();
    go_to(&mut harness, 9);
    harness.press(Key::V);
    assert!(harness.world().resource::<Viewing>().is_solid && !harness.world().contains_resource::<Solid>());
    assert_eq!(harness.world().resource::<Replay>().step(), 9);
}

#[test]
fn chunks_kept_up_to_date_equal_chunks_made_afresh() {
    let small = Lattice::ALL.map(|lattice| random_room(lattice, 500, true, 4));
    for (index, room) in small.iter().chain([&rectangle(130, 100)]).enumerate() {
        let mut harness = watching(room);
        harness.world().resource_mut::<Viewing>().sight = Sight::ALL[index % 3];
        let last = replay::recorded(harness.world()).0;
        let mut chunks = Chunks::default();
        let mut standing = FxHashMap::default();
        for step in [0, 1, 40, 37, last / 2, last / 2 - 25, last - 9, last, 3] {
            go_to(&mut harness, step);
            harness.world().resource_mut::<Replay>().play(step, usize::MAX);
            for _ in 0..4 {
                update(harness.world(), &mut chunks, &mut standing);
                assert!(standing == afresh(harness.world()), "room {index} after step {step}");
                harness.app.update();
            }
        }
    }
}

#[test]
fn a_step_in_a_large_room_touches_few_chunks_and_a_rest_none() {
    let mut harness = watching(&rectangle(200, 200));
    let mut chunks = Chunks::default();
    let mut standing = FxHashMap::default();
    go_to(&mut harness, 5_000);
    assert!(update(harness.world(), &mut chunks, &mut standing) > 16);
    assert_eq!(update(harness.world(), &mut chunks, &mut standing), 0);
    go_to(&mut harness, 5_001);
    assert!((1..=4).contains(&update(harness.world(), &mut chunks, &mut standing)));
    let triangles: usize = standing.values().map(|sketches| sketches.opaque.indices.len() / 3).sum();
    assert!(triangles < 200 * 200 / 2, "{triangles}");
}

#[test]
fn a_player_sees_the_same_in_rooms_that_differ_only_out_of_sight() {
    let [small, large] = [room(">..\n...\n..."), room(">.....\n...#..\n......\n.#....")].map(|room| {
        let mut harness = watching(&room);
        [Key::Num3, Key::D].into_iter().for_each(|key| harness.press(key));
        harness.frames(40);
        assert!(scene(harness.world()).is_blind && scene(harness.world()).step == 1);
        (afresh(harness.world()), picture(harness.world()).source)
    });
    assert!(!small.0.is_empty() && small == large);
}

#[test]
fn undo_keeps_the_camera_and_the_image() {
    let mut harness = watching(&rectangle(4, 4));
    [Key::Num3, Key::D, Key::S, Key::D, Key::W, Key::A].into_iter().for_each(|key| harness.press(key));
    harness.act(Action::ZoomIn);
    harness.frames(40);
    let state = |world: &World| (picture(world).shot, picture(world).studio.texture);
    let before = state(harness.world());
    harness.press(Key::U);
    assert_eq!(sim::lead(harness.world()).unwrap().1.timeline.steps(), 4);
    assert_eq!(state(harness.world()), before);
}

#[test]
fn the_orbit_holds_every_cell_and_the_pointer_finds_it() {
    for lattice in Lattice::ALL {
        let room = random_room(lattice, 150, true, 7);
        let harness = watching(&room);
        let scene = scene(harness.app.world());
        let optics = optics(harness.app.world());
        let mut covered = Rect::NOTHING;
        for cell in room.grid().free_cells() {
            let at = optics.on_screen(in_space(lattice.centre(cell), cell.z as f32)).unwrap();
            covered.extend_with(at);
            assert!(cell.z != scene.floor || cell_under(&scene, &optics, at) == Some(cell), "{lattice:?} {cell}");
        }
        assert!(PANE.contains_rect(covered) && (covered.size() / PANE.size()).max_elem() > 0.7, "{lattice:?}");
    }
}

#[test]
fn the_bearing_points_up_the_screen_for_every_camera() {
    let mut harness = watching(&rectangle(6, 6));
    go_to(&mut harness, 8);
    for camera in Camera::ALL {
        harness.world().resource_mut::<Viewing>().camera = camera;
        harness.frames(2);
        let before = harness.world().resource::<Viewing>().bearing;
        harness.drag(&[pos2(500.0, 300.0), pos2(600.0, 310.0), pos2(700.0, 320.0)]);
        harness.frames(40);
        let bearing = harness.world().resource::<Viewing>().bearing;
        let shot = picture(harness.world()).shot.unwrap();
        assert!((bearing - before).abs() > 0.3, "{camera:?}");
        let optics = Optics::new(shot, PANE);
        let ahead = Vec3::new(bearing.sin(), 0.0, -bearing.cos());
        let way = optics.on_screen(shot.focus + ahead).unwrap() - optics.on_screen(shot.focus).unwrap();
        assert!(way.normalized().y < -0.999, "{camera:?} {way}");
    }
}

#[test]
fn cameras_stop_at_rest_and_everything_goes_with_its_pane() {
    let census = |harness: &mut Harness| {
        harness.frames(FRAMES_TO_SLEEP as usize + 1);
        let world = harness.world();
        let cameras: Vec<_> =
            world.query::<&bevy::prelude::Camera>().iter(world).map(|camera| camera.is_active).collect();
        (cameras, world.query::<&Mesh3d>().iter(world).count())
    };
    let mut harness = watching(&rectangle(20, 20));
    let alone = census(&mut harness);
    assert!(alone.0 == [false] && alone.1 > 0);
    harness.act(Action::Race);
    assert_eq!(census(&mut harness).0, [true; 4]);
    harness.act(Action::Watch);
    harness.act(Action::ToStart);
    assert_eq!(census(&mut harness), alone);
    harness.act(Action::ToggleView);
    assert_eq!(census(&mut harness), (Vec::new(), 0));
}
