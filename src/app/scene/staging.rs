//! Puts a [`Scene`] on stage. It is the only way there: nothing else spawns a room.

use super::Scene;
use crate::app::prelude::*;
use crate::app::render::{ResetCamera, ViewSettings};
use crate::app::sim::{
    Arrangement, Driver, Focus, MOST_ROBOTS, NewRobot, Occupants, OnStage, Playhead, RoomSource, fill_build_area,
    set_blocks, suitable_speed,
};

/// The entity of the scene that goes on stage in the next [`FrameSet::Stage`].
#[derive(Resource, Default)]
struct NextScene(Option<Entity>);

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<NextScene>().add_observer(take_scene).add_systems(Update, set_stage.in_set(FrameSet::Stage));
}

fn take_scene(
    added: On<Add, Scene>,
    scenes: Query<&Scene>,
    mut next: ResMut<NextScene>,
    mut view: ResMut<ViewSettings>,
    mut commands: Commands,
) -> Result {
    let scene = scenes.get(added.entity)?;
    next.0 = Some(added.entity);
    if let Some(wanted) = scene.view {
        *view = wanted;
    }
    if !scene.keeps_camera {
        commands.trigger(ResetCamera { close_up: scene.close_up, floor: scene.view.and_then(|view| view.floor) });
    }
    commands.stay_awake();
    Ok(())
}

fn set_stage(
    mut next: ResMut<NextScene>,
    scenes: Query<(Entity, &Scene)>,
    old_rooms: Query<(Entity, &RoomSource)>,
    mut playhead: ResMut<Playhead>,
    mut commands: Commands,
) {
    let Some((stage, scene)) = next.0.take().and_then(|next| scenes.get(next).ok()) else { return };
    let serves = |old: &RoomSource| scene.room_source.as_ref().is_some_and(|new| old.serves_for(new));
    let mut kept_room = old_rooms.iter().find(|(_, old)| serves(old)).map(|(room, _)| room);
    if let Some(room) = kept_room {
        commands.entity(room).remove::<OnStage>().despawn_related::<Occupants>();
    }
    // The old cells go before the new ones come, or the memory would have to hold both.
    scenes.iter().filter(|&(other, _)| other != stage).for_each(|(other, _)| commands.entity(other).despawn());
    commands.entity(stage).insert(arrangement_of(scene));

    let mut colours = 0..MOST_ROBOTS;
    for (room_source, drivers) in scene.rooms() {
        let room = kept_room.take().unwrap_or_else(|| commands.spawn_empty().id());
        commands.entity(room).insert((OnStage(stage), room_source.clone()));
        match &room_source {
            &RoomSource::BuildArea(build_area) => {
                fill_build_area(&mut commands.entity(room), build_area, &scene.rebuilt);
            }
            RoomSource::Puzzle(level) => set_blocks(&mut commands.entity(room), level, &scene.rebuilt),
            _ => {}
        }
        for (driver, colour) in drivers.iter().cloned().zip(&mut colours) {
            let walked = scene.game.as_ref().map(|game| game.walked.clone()).unwrap_or_default();
            let robot = NewRobot { room, driver, hand: scene.hand.unwrap_or_default(), colour, walked };
            commands.spawn_empty().insert_if(Focus, || colour == 0).queue(robot);
        }
    }
    start_playhead(scene, &mut playhead);
}

fn arrangement_of(scene: &Scene) -> Arrangement {
    match scene.drivers.len() {
        _ if scene.second_room.is_some() => Arrangement::TwoRooms,
        0 | 1 => Arrangement::Alone,
        _ => Arrangement::Race,
    }
}

fn start_playhead(scene: &Scene, playhead: &mut Playhead) {
    let suitable = || suitable_speed(scene.level().map_or(0, |level| level.facts.room.cells()));
    if let Some(speed) = scene.speed.or((!scene.keeps_camera).then(suitable)) {
        playhead.set_steps_per_second(speed);
    }
    if !scene.drivers.is_empty() && scene.drivers.iter().all(|driver| *driver == Driver::Player) {
        playhead.follow_players();
    } else {
        playhead.play(scene.range);
    }
}
