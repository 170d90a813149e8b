//! An exhibit's folder on the site's host. Each file is fetched once reading has found that it is needed.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::io::ErrorKind;

use super::{ExhibitConfig, MODE};
use crate::app::platform::web::{self, PageNews};
use crate::app::prelude::*;

#[derive(Resource)]
pub struct HostedFolder {
    /// The path of the exhibit's file.
    path: String,
    /// By path. `None` for one that the host does not have.
    files: BTreeMap<String, Option<Vec<u8>>>,
}

impl HostedFolder {
    /// Begins to fetch it.
    pub fn at(path: &str) -> Self {
        web::fetch_file(path);
        Self { path: path.into(), files: BTreeMap::new() }
    }
}

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, read_folder.in_set(MODE).in_set(FrameSet::Prepare));
}

fn read_folder(mut news: MessageReader<PageNews>, folder: If<ResMut<HostedFolder>>, mut commands: Commands) {
    let HostedFolder { path, files } = folder.0.into_inner();
    let fetched = |news: &PageNews| {
        if let PageNews::Fetched(path, bytes) = news { Some((path.clone(), bytes.clone())) } else { None }
    };
    let count = files.len();
    files.extend(news.read().filter_map(fetched));
    if files.len() == count {
        return;
    }
    let lacking = RefCell::new(None);
    let (parent, name) = path.split_at(path.rfind('/').map_or(0, |slash| slash + 1));
    let sibling = |name: &str| {
        let path = format!("{parent}{name}");
        let file = files.get(&path).cloned().or_else(|| lacking.replace(Some(path)).and(None));
        file.flatten().ok_or_else(|| ErrorKind::NotFound.into())
    };
    let config =
        super::config::file_named(name, &sibling).and_then(|bytes| ExhibitConfig::read(name, &bytes, &sibling));
    if let Some(path) = lacking.take() {
        return web::fetch_file(&path);
    }
    commands.remove_resource::<HostedFolder>();
    if let Some(config) = commands.or_warn(config.map_err(|error| error.phrase())) {
        commands.insert_resource(config);
        commands.run_system_cached(super::open);
    }
}
