//! Gives each robot a pane, and each room that has no robot.

use bevy::asset::Assets;
use bevy::camera::visibility::RenderLayers;
use bevy::image::Image;
use bevy_egui::{EguiTextureHandle, EguiUserTextures};

use super::pane::{LooksInto, MainPane, Pane, PreviewPane, Shows, View2d, View3d};
use super::picture::Picture;
use super::settings::ViewSettings;
use super::subjects::{Canvas, Preview};
use crate::app::prelude::*;
use crate::app::sim::{MOST_ROBOTS, Occupants, PoseSet, Stage};

/// Layer 0 is the interface's.
const MAIN_LAYER: usize = 1;
const PREVIEW_LAYER: usize = MAIN_LAYER + MOST_ROBOTS;

/// Within [`FrameSet::Follow`], it spawns and despawns the panes, and says what each shows.
#[derive(SystemSet, Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct OpenPanes;

pub(super) fn plugin(app: &mut App) {
    app.configure_sets(Update, OpenPanes.in_set(FrameSet::Follow).after(PoseSet));
    app.add_systems(Update, open_panes.in_set(OpenPanes)).add_observer(release_image);
}

/// A pane is handed from one scene's robot to the next one's, so that its camera can stay where it is.
fn open_panes(
    panes: Query<(Entity, &Pane, Has<View3d>)>,
    stage: Stage,
    occupants: Query<&Occupants>,
    canvases: Query<(), With<Canvas>>,
    preview: Option<Single<Entity, With<Preview>>>,
    view: Res<ViewSettings>,
    mut images: ResMut<Assets<Image>>,
    mut textures: ResMut<EguiUserTextures>,
    mut commands: Commands,
) {
    let subjects_in = |room: Entity| match occupants.get(room) {
        Ok(robots) => robots.iter().map(|robot| (Some(room), Some(robot))).collect(),
        Err(_) => vec![(Some(room), None)],
    };
    let mut on_stage: Vec<_> = stage.rooms().iter().copied().flat_map(subjects_in).collect();
    if on_stage.is_empty() {
        on_stage.push((None, None));
    }
    let is_3d = view.is_3d && canvases.is_empty();
    let on_stage = on_stage.into_iter().zip(MAIN_LAYER..).map(|(subject, layer)| (subject, layer, is_3d));
    let in_dialog = preview.into_iter().flat_map(|room| subjects_in(*room)).take(1);

    let mut unused: Vec<_> = panes.iter().collect();
    for ((room, robot), layer, is_3d) in on_stage.chain(in_dialog.map(|subject| (subject, PREVIEW_LAYER, false))) {
        let open = unused.iter().position(|&(_, pane, has_3d)| pane.layer == layer && has_3d == is_3d);
        let mut pane = match open {
            Some(index) => commands.entity(unused.swap_remove(index).0),
            None => spawn_pane(layer, is_3d, Picture::new(&mut images), &mut textures, &mut commands),
        };
        if let Some(room) = room {
            pane.insert_if_neq(LooksInto(room));
        }
        if let Some(robot) = robot {
            pane.insert_if_neq(Shows(robot));
        }
    }
    unused.into_iter().for_each(|(pane, ..)| commands.entity(pane).despawn());
}

fn spawn_pane<'a>(
    layer: usize,
    is_3d: bool,
    picture: Picture,
    textures: &mut EguiUserTextures,
    commands: &'a mut Commands,
) -> EntityCommands<'a> {
    let texture = textures.add_image(EguiTextureHandle::Weak(picture.image.id()));
    let pane = Pane { texture, layer, placed: None };
    let mut pane = commands.spawn((Name::new("Pane"), pane, RenderLayers::layer(layer), picture.target(), picture));
    pane.insert_if(MainPane, || layer == MAIN_LAYER).insert_if(PreviewPane, || layer == PREVIEW_LAYER);
    pane.insert_if(View3d, || is_3d).insert_if(View2d, || !is_3d);
    pane
}

fn release_image(closed: On<Remove, Pane>, pictures: Query<&Picture>, mut textures: ResMut<EguiUserTextures>) {
    if let Ok(picture) = pictures.get(closed.entity) {
        textures.remove_image(&picture.image);
    }
}
