//! Tests that two windows on one store lose nothing.

use std::sync::Mutex;

use bevy_egui::egui::{Event, Key, Modifiers};
use rand::RngExt;

use super::Launch;
use super::files::HomeworkFile;
use super::files::backup::ProgressFile;
use super::files::library::{Library, LibraryItem};
use super::files::paste::Pasted;
use super::files::scripts::OwnScript;
use super::harness::Harness;
use super::modes::edit::EditorDocument;
use super::platform::Store;
use super::prelude::*;
use super::scene::{OpenScene, Scene};
use super::sim::{Driver, Robots};
use super::tests::{FaultyStore, HeldReports, StoreFault};
use super::ui::notices::Notices;
use super::ui::settings::Settings;
use crate::explore::moves_to_text;
use crate::formats::Level;
use crate::grid::seeded;
use crate::homework::tests::{homework, work};
use crate::homework::{Edition, Homework};
use crate::scripts::Script;
use crate::strategies::DFS;
use crate::testing::rectangle;

#[derive(Deref, DerefMut)]
struct Window {
    #[deref]
    harness: Harness,
    reports: Arc<Mutex<HeldReports>>,
}

/// Homework whose room is too large to be finished by chance.
fn homework_to_walk() -> Homework {
    let rooms = vec![Homework::room_from(&Level::new("", rectangle(12, 12).plan())).unwrap()];
    Homework { title: "Walk".into(), rooms, ..Homework::default() }.handout()
}

/// A store with one document of each kind.
fn furnished_store() -> Store {
    let store = Store::in_memory();
    let [teachers, pupils] =
        [Homework { copy: Edition::HandedOut, ..homework() }, homework_to_walk()].map(|it| crate::formats::to_ron(&it));
    for (key, text) in [
        ("levels/hall.ron", r#"(version: 1, name: "Hall", rows: [">."])"#),
        ("scripts/script.ron", r#"(version: 1, name: "Mine", source: "pass")"#),
        ("lessons/own.ron", include_str!("../../tests/fixtures/store/lesson-3.ron")),
        ("homework/homework.ron", &teachers),
        ("received/homework.ron", &format!(r#"(version: 2, name: "A", walks: [""], answers: [], homework: {pupils})"#)),
    ] {
        store.write(key, text).unwrap();
    }
    store
}

fn texts(store: &Store, folder: &str) -> Vec<String> {
    store.list_ron(folder).iter().map(|key| String::from_utf8(store.read(key).unwrap().unwrap()).unwrap()).collect()
}

/// A folder, and a text that one of its files must hold.
type ExpectedText = (&'static str, String);

impl Window {
    fn open(store: &Store) -> Self {
        let reports = Arc::<Mutex<HeldReports>>::default();
        let store = Store::new(FaultyStore(store.clone(), StoreFault::LateReports(reports.clone())));
        Self { harness: Harness::launch(Launch::default(), store), reports }
    }

    fn deliver_reports(&mut self) {
        {
            let HeldReports { keys, listener } = &mut *self.reports.lock().unwrap();
            keys.drain(..).for_each(|key| listener.as_ref().expect("each window watches")(key.as_deref()));
        }
        self.frames(3);
    }

    /// Takes the notices, and says whether one of them holds `part`.
    fn has_said(&mut self, part: &str) -> bool {
        let notices = std::mem::take(&mut self.resource_mut::<Notices>().0);
        notices.iter().any(|notice| notice.text.to_string().contains(part))
    }

    fn paste_code(&mut self, name: &str) -> ExpectedText {
        let code = work(&homework(), name, &DFS).code();
        self.trigger(Pasted(code.clone()));
        assert!(self.has_said("Entries added: 1"));
        ("homework", code)
    }

    fn add_slide(&mut self, title: &str) -> ExpectedText {
        self.act(Action::Watch);
        self.press_with(Modifiers::COMMAND, Key::D);
        self.frames(2);
        self.input(vec![Event::Text(title.into())]);
        self.click("Add the slide");
        assert!(self.has_said("This is now slide"));
        ("lessons", title.into())
    }

    fn change_room(&mut self, word: &str) {
        self.act(Action::Edit);
        let (key, level) = self.resource::<Library>().0[0].clone();
        if self.resource::<EditorDocument>().key().is_none() {
            self.command(|commands| LibraryItem::Own(key, level).open(commands));
            self.frames(3);
        }
        self.resource_mut::<EditorDocument>().words.description += word;
        self.frames(1);
    }

    fn save_room(&mut self) -> ExpectedText {
        self.act(Action::SaveLevel);
        let document = self.resource::<EditorDocument>();
        assert!(!document.is_unsaved());
        ("levels", document.words.description.clone())
    }

    fn write_script(&mut self, word: &str) -> ExpectedText {
        let mut scripts = self.world().query::<&mut OwnScript>();
        let mut own = scripts.iter_mut(self.world()).min_by_key(|own| own.name.clone()).unwrap();
        own.source += word;
        let source = own.source.clone();
        self.frames(1);
        ("scripts", source)
    }

    fn walk(&mut self, key: Key) -> ExpectedText {
        self.trigger(HomeworkFile(homework_to_walk()));
        self.frames(4);
        self.press(key);
        self.frames(2);
        ("received", format!("        \"{}", moves_to_text(Lattice::Square, &self.moves())))
    }

    fn score(&mut self, level: &str) -> ExpectedText {
        self.trigger(ProgressFile(format!(r#"(version: 2, best: {{"{level}": (steps: 6, stars: 3)}})"#)));
        ("", level.into())
    }
}

#[test]
fn random_work_with_kills_loses_no_confirmed_change() {
    for seed in 0..4 {
        let (store, mut random) = (furnished_store(), seeded(seed));
        let mut windows = [None::<Window>, None];
        let (mut expected, mut settings) = (Vec::new(), Settings::default());
        for turn in 0..60 {
            let (number, word) = (random.random_range(0..2), format!("w{turn:02}"));
            let window = windows[number].get_or_insert_with(|| Window::open(&store));
            if window.find("Go on drawing").is_some() {
                window.click("Go on drawing");
                expected.push(window.save_room());
                window.resource_mut::<Notices>().0.clear();
            }
            match random.random_range(0..11) {
                0 => expected.push(window.paste_code(&word)),
                1 => expected.push(window.add_slide(&word)),
                2 => {
                    window.change_room(&word);
                    expected.push(window.save_room());
                }
                3 => expected.push(window.write_script(&word)),
                4 | 5 => expected.push(window.walk([Key::ArrowRight, Key::ArrowDown][random.random_range(0..2)])),
                6 => expected.push(window.score(&word)),
                7 => {
                    // Each window has a setting of its own, so that the last value of each is known.
                    for settings in [&mut settings, &mut window.resource_mut::<Settings>()] {
                        match number {
                            0 => settings.site.clone_from(&word),
                            _ => settings.volume = turn as f32 / 100.0,
                        }
                    }
                    window.frames(1);
                }
                8 => window.deliver_reports(),
                // Kill the window with a change that is only in its draft. The next window to start saves it.
                9 if texts(&store, "").iter().all(|text| !text.contains("level:")) => {
                    window.change_room(&word);
                    window.until(|_| {
                        texts(&store, "").iter().any(|text| text.contains("level:") && text.contains(&word))
                    });
                    windows[number] = None;
                }
                _ => windows[number] = None,
            }
        }
        for (folder, text) in expected {
            assert!(texts(&store, folder).iter().any(|stored| stored.contains(&text)), "seed {seed}: {text} is lost");
        }
        assert_eq!(*Window::open(&store).resource::<Settings>(), settings, "seed {seed}");
    }
}

#[test]
fn each_window_shows_what_the_other_has_done() {
    let store = furnished_store();
    let [mut first, mut second] = [(); 2].map(|()| Window::open(&store));
    first.paste_code("Ada");
    second.paste_code("Bob");
    first.deliver_reports();
    first.until(|window| ["Ada", "Bob"].iter().all(|name| window.find(name).is_some()));

    first.add_slide("First");
    second.add_slide("Second");
    first.deliver_reports();
    first.act(Action::Learn);
    first.click("Charging");
    assert!(first.find("2  First").is_some() && first.find("3  Second").is_some());

    first.walk(Key::ArrowRight);
    second.deliver_reports();
    second.walk(Key::ArrowDown);
    first.deliver_reports();
    assert_eq!(first.moves(), [Dir::E, Dir::S]);

    first.change_room("first");
    first.save_room();
    second.change_room("second");
    second.save_room();
    first.deliver_reports();
    assert_eq!(first.resource::<EditorDocument>().words.description, "firstsecond");

    first.act(Action::Mute);
    first.write_script(" # more");
    second.deliver_reports();
    assert!(second.resource::<Settings>().muted && second.single::<OwnScript>().source == "pass # more");
    assert!(!first.has_said("both are kept") && !second.has_said("both are kept"));
}

#[test]
fn a_script_on_stage_follows_its_edits_in_another_window_and_a_namesake_does_not() {
    for mode in [Mode::Watch, Mode::Race, Mode::Duel] {
        for (source, wanted) in [("pass", "pass # more"), ("# from a link", "# from a link")] {
            let store = furnished_store();
            let [mut first, mut second] = [(); 2].map(|()| Window::open(&store));
            let script = Driver::Script(Script::new("Mine", source).unwrap());
            let drivers = [script, Driver::Strategy(&DFS)][..if mode == Mode::Race { 2 } else { 1 }].to_vec();
            first.trigger(OpenScene { mode, scene: Scene { drivers, ..Scene::default() } });
            second.write_script(" # more");
            first.deliver_reports();
            let on_stage = first.run(|robots: Robots| robots.iter().find_map(|robot| robot.driver.script().cloned()));
            assert_eq!(&*on_stage.unwrap().source, wanted, "{mode:?}");
        }
    }
}

#[test]
fn a_room_saved_in_two_windows_or_from_an_older_draft_is_kept_twice_and_says_so() {
    for is_killed in [false, true] {
        let store = furnished_store();
        let [mut first, mut second] = [(); 2].map(|()| Window::open(&store));
        second.change_room("second");
        second.until(|_| store.read("draft.ron").unwrap().is_some());
        first.change_room("first");
        first.save_room();
        if is_killed {
            second = Window::open(&store);
            second.click("Go on drawing");
        }
        second.save_room();
        assert!(second.has_said("both are kept: yours as “Hall 2”, and the other as “Hall”"));
        second.deliver_reports();
        let rooms = second.resource::<Library>().0.iter().map(|(_, level)| [&*level.name, &*level.description]);
        assert_eq!(rooms.collect::<Vec<_>>(), [["Hall", "first"], ["Hall 2", "second"]]);
    }
}
