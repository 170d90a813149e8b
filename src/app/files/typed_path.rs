//! Asks for a path to be typed, on a desktop that has no file dialog.

use std::path::{Path, PathBuf};

use crate::app::platform::{self, FileRequest, Inbox};
use crate::app::prelude::*;

#[derive(Component)]
struct PathDialog {
    request: FileRequest,
    path: String,
    is_new: bool,
    problem: Option<Phrase>,
}

pub fn open_dialog(request: FileRequest, commands: &mut Commands) {
    let folder = std::env::current_dir().unwrap_or_default();
    let (title, path) = match &request {
        FileRequest::Open => (Action::Open.label(), PathBuf::new()),
        FileRequest::Save { name, .. } => (Action::SaveLevelAs.label(), folder.join(name)),
    };
    let dialog = PathDialog { request, path: path.display().to_string(), is_new: true, problem: None };
    commands.open_dialog((Dialog::form(title, 560.0), dialog), show);
}

/// Expands `~`, and removes the quotes that a file manager adds.
fn path_of(typed: &str) -> PathBuf {
    let typed = typed.trim().trim_matches(['"', '\'']);
    let at_home = typed.strip_prefix("~/").zip(std::env::home_dir());
    at_home.map_or_else(|| typed.into(), |(rest, home)| home.join(rest))
}

fn show(InMut(ui): InMut<Ui>, mut dialog: Single<&mut PathDialog>, inbox: Res<Inbox>, mut commands: Commands) -> Flow {
    let PathDialog { request, path, is_new, problem } = &mut **dialog;
    ui.label(ui.text(if matches!(request, FileRequest::Open) { "typed-path" } else { "typed-path.save" }));
    let field = ui.add(egui::TextEdit::singleline(path).desired_width(f32::INFINITY).margin(vec2(8.0, 6.0)));
    if std::mem::take(is_new) {
        field.request_focus();
    }
    problem.take_if(|_| field.changed());
    let path = path_of(path);
    let replaces = matches!(request, FileRequest::Save { .. }) && path.is_file();
    let misnamed = match &*request {
        FileRequest::Save { name, .. } => {
            let wanted = Path::new(name).extension().unwrap_or_default();
            let is_other = path.extension().is_some_and(|typed| !typed.eq_ignore_ascii_case(wanted));
            is_other.then(|| phrase!("typed-path.ending", ending = &*wanted.to_string_lossy()))
        }
        FileRequest::Open => None,
    };
    let warning = misnamed.clone().or(problem.clone()).or(replaces.then(|| phrase!("typed-path.exists")));
    match warning {
        Some(warning) => _ = ui.colored_label(tint(ui.palette().warning), widgets::sentence(&ui.say(&warning))),
        None => _ = ui.note(ui.text("typed-path.why")),
    }
    ui.add_space(6.0);
    let label = match request {
        FileRequest::Open => ui.text("import-open"),
        FileRequest::Save { .. } if replaces => ui.text("typed-path.replace"),
        FileRequest::Save { .. } => ui.say(&Action::SaveLevel.label()),
    };
    // Replacing takes a click, so that a quick Enter loses nothing.
    let is_entered = field.lost_focus() && ui.input(|input| input.key_pressed(egui::Key::Enter));
    let is_clicked = ui.add_enabled_ui(misnamed.is_none(), |ui| ui.primary(label)).inner.clicked();
    if !(is_clicked || is_entered && !replaces && misnamed.is_none()) {
        return Flow::Stay;
    }
    let outcome = match request {
        FileRequest::Open if path.exists() => {
            platform::open_paths(&inbox, vec![path]);
            Ok(())
        }
        FileRequest::Open => Err(phrase!("file-not-found")),
        FileRequest::Save { name, bytes } => {
            platform::save_as(path, name, bytes).map(|file| commands.tell(phrase!("saved", file = file)))
        }
    };
    *problem = outcome.err();
    *is_new = true;
    if problem.is_some() { Flow::Stay } else { Flow::Close }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::app::harness::Harness;
    use crate::app::platform::Arrival;

    #[test]
    fn a_file_is_saved_at_a_typed_path_and_replaced_only_by_a_click() {
        let folder = tempfile::tempdir().unwrap();
        let file = folder.path().join("hall.txt");
        let mut harness = Harness::new();
        for text in ["old", "new"] {
            let request = FileRequest::Save { name: "room.txt".into(), bytes: text.into() };
            harness.resource::<Inbox>().post(Arrival::NoDialog(request));
            harness.frames(4);
            harness.single::<PathDialog>().path = folder.path().join("missing/hall.txt").display().to_string();
            harness.press(egui::Key::Enter);
            assert!(harness.find("no such file or folder").is_some());
            harness.single::<PathDialog>().path = file.display().to_string();
            harness.press(egui::Key::Enter);
            assert_eq!(std::fs::read_to_string(&file).unwrap(), "old");
        }
        harness.single::<PathDialog>().path = folder.path().join("plan.png").display().to_string();
        harness.frames(2);
        assert!(harness.find("must end in .txt").is_some());
        harness.single::<PathDialog>().path = file.display().to_string();
        harness.frames(2);
        harness.click("Replace");
        assert_eq!(std::fs::read_to_string(&file).unwrap(), "new");
    }
}
