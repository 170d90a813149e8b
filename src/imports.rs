//! Holds the source to the layers that `docs/architecture.md` describes.

use std::path::{Path, PathBuf};

/// Each imports only from those before it.
const CORE: [&str; 21] = [
    "grid",
    "scenery",
    "palette",
    "i18n",
    "explore",
    "offline",
    "strategies",
    "adversaries",
    "puzzle",
    "formats",
    "levels",
    "scripts",
    "challenge",
    "worst",
    "homework",
    "marks",
    "export",
    "drawing",
    "api",
    "app",
    "cli",
];
const APP: [&str; 15] = [
    "mode", "schedule", "platform", "ui", "prelude", "sim", "render", "scene", "game", "audio", "files", "panels",
    "modes", "shell", "launch",
];
const RENDER: [&str; 24] = [
    "settings",
    "subjects",
    "pane",
    "effects",
    "draw_settings",
    "chunk",
    "picture",
    "stale",
    "room_view",
    "model",
    "scenery",
    "rebuild",
    "view2d",
    "view3d",
    "picking",
    "look",
    "open_panes",
    "direct_panes",
    "quality",
    "badges",
    "reach",
    "script_marks",
    "split_cells",
    "surroundings",
];
const MODES: [&str; 9] = ["code", "watch", "race", "play", "duel", "edit", "learn", "homework", "kiosk"];

/// The files of a module, without its tests.
fn files_of(module: &Path) -> Vec<PathBuf> {
    let Ok(entries) = module.read_dir() else { return vec![module.with_extension("rs")] };
    let paths = entries.map(|entry| entry.unwrap().path()).filter(|path| path.file_stem().unwrap() != "tests");
    let sources = paths.filter(|path| path.is_dir() || path.extension().is_some_and(|extension| extension == "rs"));
    sources.flat_map(|path| files_of(&path)).collect()
}

fn source(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("src").join(path)
}

/// A file's text up to its tests.
fn code_of(file: &Path) -> String {
    std::fs::read_to_string(file).unwrap().split("\nmod tests {").next().unwrap().into()
}

/// The names that follow `prefix` in a text, alone or first in each part of a list in braces.
fn names_after<'a>(prefix: &str, text: &'a str) -> Vec<&'a str> {
    let name =
        |rest: &'a str| rest.trim_start().split(|letter: char| !letter.is_alphanumeric() && letter != '_').next();
    let names = |rest: &'a str| match rest.strip_prefix('{') {
        Some(list) => list.split(';').next().unwrap().split(',').filter_map(name).collect::<Vec<_>>(),
        None => name(rest).into_iter().collect(),
    };
    text.split(prefix).skip(1).flat_map(names).collect()
}

/// Every import of one sibling by another that `is_allowed` refuses, given their places in the list.
fn forbidden(parent: &str, siblings: &[&str], is_allowed: fn(usize, usize) -> bool) -> Vec<String> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join(parent.replacen("crate", "src", 1).replace("::", "/"));
    let mut found = Vec::new();
    for (place, sibling) in siblings.iter().enumerate() {
        for file in files_of(&folder.join(sibling)) {
            let code = &code_of(&file);
            let depth = file.strip_prefix(&folder).unwrap().iter().count() - usize::from(file.ends_with("mod.rs"));
            let names = [format!("{parent}::"), "super::".repeat(depth)].map(|prefix| names_after(&prefix, code));
            for name in names.concat() {
                if siblings.iter().position(|&other| other == name).is_some_and(|used| !is_allowed(place, used)) {
                    found.push(format!("{} imports {name}", file.display()));
                }
            }
        }
    }
    found
}

#[test]
fn imports_point_one_way() {
    for (parent, layers) in [("crate", &CORE[..]), ("crate::app", &APP[..])] {
        assert_eq!(forbidden(parent, layers, |user, used| used <= user), [""; 0]);
        assert!(forbidden(parent, layers, |user, used| used >= user).len() > 50, "the imports are not found");
    }
}

#[test]
fn render_has_layers() {
    assert_eq!(forbidden("crate::app::render", &RENDER, |user, used| used <= user), [""; 0]);
    // What `render` exports would hide the layer that a name comes from.
    for file in RENDER.iter().flat_map(|layer| files_of(&source("app/render").join(layer))) {
        let names = names_after("crate::app::render::", &code_of(&file)).join(" ");
        assert!(names.split_whitespace().all(|name| RENDER.contains(&name)), "{} imports {names}", file.display());
    }
}

#[test]
fn what_the_modes_share_names_no_mode() {
    for file in
        ["sim", "render", "game", "audio", "panels"].iter().flat_map(|layer| files_of(&source("app").join(layer)))
    {
        let code = code_of(&file);
        let mut words = code.split(|letter: char| !letter.is_alphanumeric());
        assert!(words.all(|word| word != "Mode"), "{} names a mode", file.display());
    }
}

#[test]
fn no_mode_imports_another() {
    assert_eq!(forbidden("crate::app::modes", &MODES, |user, used| used == user), [""; 0]);
}

#[test]
fn imports_are_found_alone_and_in_lists() {
    let text = "use crate::grid::Cell;\nuse crate::{formats, levels::find};\nlet a = crate::app::run(b, c);";
    assert_eq!(names_after("crate::", text), ["grid", "formats", "levels", "app"]);
}
