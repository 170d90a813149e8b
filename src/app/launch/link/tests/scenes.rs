//! Every kind of scene, made as a user makes it: where its link leads somebody else, and where a reload leads.

use bevy::app::Last;
use bevy_egui::egui::{Event, Key, Modifiers};

use super::super::reload::{Address, ReloadAddress};
use super::*;
use crate::app::files::scripts::{HomeworkRooms, OwnScript};
use crate::app::files::{HomeworkFile, LessonFile};
use crate::app::game::GameOnStage;
use crate::app::game::building::Strokes;
use crate::app::modes::code;
use crate::app::modes::edit::EditorDocument;
use crate::app::modes::learn::Lesson;
use crate::app::scene::OpenScene;
use crate::homework::Homework;
use crate::homework::tests::homework;
use crate::scripts::Script;
use crate::strategies::DFS;

/// All that somebody who looks at the stage can tell.
fn on_stage(harness: &mut Harness) -> String {
    harness.frames(3);
    harness.run(|mode: Res<State<Mode>>, stage: Stage, strokes: Res<Strokes>, view: Res<ViewSettings>| {
        let room_source = match stage.room_source().unwrap() {
            RoomSource::Level(level) => format!("{} {:?}", level.name("en"), level.facts.room.plan()),
            RoomSource::Puzzle(level) => format!("{} {:?}", level.name("en"), level.as_walked("en").plan.rows()),
            RoomSource::Adversary { kind, size } => format!("{kind:?} {size}"),
            RoomSource::BuildArea(build_area) => format!("{build_area:?} {:?}", strokes.rebuilt()),
            RoomSource::Drawing => String::new(),
        };
        // A strategy goes by its id: its debug form holds the address of a function, of which there may be copies.
        let driver = |driver: &Driver| driver.entry().map_or_else(|| format!("{driver:?}"), |entry| entry.id.into());
        let robots: Vec<_> = stage.robots.iter().map(|robot| (driver(robot.driver), robot.hand)).collect();
        format!("{:?} {room_source} {robots:?} {view:?}", **mode)
    })
}

fn script(name: &str) -> Driver {
    Driver::Script(Script::new(name, "pass").unwrap())
}

fn race(harness: &mut Harness, drivers: Vec<Driver>) {
    visit(harness, "#level=c01");
    harness.trigger(OpenScene { mode: Mode::Race, scene: Scene { drivers, ..Scene::default() } });
}

fn open_puzzle(harness: &mut Harness, level: &str) {
    visit(harness, &format!("#room={}", crate::formats::packed::pack(level.as_bytes())));
    assert!(harness.run(|stage: Stage| stage.puzzle().is_some()));
}

fn finish_by_hand(harness: &mut Harness) {
    while harness.is_steered() {
        harness.follow_hint();
    }
}

const SCENES: [(&str, fn(&mut Harness)); 14] = [
    ("a puzzle in doubt", |harness| {
        open_puzzle(harness, include_str!("../../../../../tests/fixtures/levels/doubt-4.ron"));
    }),
    ("a trap", |harness| open_puzzle(harness, include_str!("../../../../../tests/fixtures/levels/trap-4.ron"))),
    ("a strategy", |harness| _ = visit(harness, "#level=tower&strategy=dfs&hand=right&floor=1")),
    ("the shortest tour", |harness| {
        visit(harness, "#level=first-room");
        harness.until(|harness| !harness.is_searching());
        harness.act(Action::WatchOptimum);
        assert_eq!(harness.driver_id(), "optimal");
    }),
    ("a race with the shortest tour and one's own", |harness| {
        let moves = |text| crate::explore::moves_from_text(Lattice::Square, text).unwrap().into();
        let own = Driver::Recording { author: "player".into(), moves: moves("EWEESWWN") };
        let pupil = Driver::Named { name: "Zoë".into(), moves: moves("SEENWW") };
        race(harness, vec![own, Driver::Strategy(&DFS), Driver::solved(moves("EESWWN"), true), pupil]);
    }),
    ("a race in a room that a retry has turned", |harness| {
        visit(harness, "#level=thin");
        let level = harness
            .resource::<ChosenLevel>()
            .turned(&[crate::drawing::Turn::FlipAcross, crate::drawing::Turn::FlipUpright]);
        let drivers = vec![Driver::Strategy(&DFS), script("a")];
        harness.trigger(OpenScene { mode: Mode::Race, scene: Scene { drivers, ..Scene::of_level(level) } });
    }),
    ("a race of two scripts", |harness| race(harness, vec![Driver::Strategy(&DFS), script("a"), script("b")])),
    ("a later room of an endless run", |harness| {
        visit(harness, "#endless=7");
        (0..2).for_each(|_| harness.act(Action::NextLevel));
        assert!(on_stage(harness).contains("oom 3"));
    }),
    ("a duel of a robot", |harness| {
        visit(harness, "#mode=duel&strategy=dfs");
        ["Corridor", "24"].into_iter().for_each(|label| harness.click(label));
    }),
    ("a duel by hand", |harness| {
        visit(harness, "#adversary=corridor&size=24");
        harness.click(&phrase!("duel-yourself").plain().say("en"));
        harness.follow_hint();
    }),
    ("a finished duel by hand", |harness| {
        visit(harness, "#adversary=blocks&size=24&strategy=player");
        finish_by_hand(harness);
    }),
    ("a room that is being built", |harness| {
        visit(harness, "#adversary=you&lattice=hex&size=24&strategy=dfs");
        harness.frames(40);
        let place = harness.place_of(Lattice::Hex, Cell::new(2, 1));
        harness.drag(&[place]);
        assert!(on_stage(harness).contains("x: 2, y: 1"));
    }),
    ("a slide", |harness| _ = visit(harness, "#lesson=model&slide=2")),
    ("a slide of one's own", |harness| {
        visit(harness, "#level=thin&strategy=dfs");
        harness.press_with(Modifiers::COMMAND, Key::D);
        harness.frames(2);
        harness.input(vec![Event::Text("Look".into())]);
        harness.click("Add the slide");
        harness.act(Action::Learn);
        harness.click("My lesson");
    }),
];

#[test]
fn the_link_of_every_kind_of_scene_leads_somebody_else_to_the_same() {
    for (kind, set_up) in SCENES {
        let (mut sender, mut receiver) = (Harness::new(), Harness::new());
        set_up(&mut sender);
        let scene = on_stage(&mut sender);
        visit(&mut receiver, &format!("#{}", copy_link(&mut sender)));
        assert_eq!(on_stage(&mut receiver) + &problems(&mut receiver), scene, "{kind}");
    }
}

#[derive(Resource, Default)]
struct AddressBar(Address);

/// A stand-in for a browser tab: it opens an address and keeps its address bar up to date.
fn tab(store: &Store, address: &str) -> Harness {
    let follow_work = |app: &mut App| {
        app.init_resource::<AddressBar>().add_systems(
            Last,
            |mut reload: ReloadAddress, mut bar: ResMut<AddressBar>| {
                reload.address().into_iter().for_each(|address| bar.0 = address);
            },
        );
    };
    let plugins = [&crate::app::PLUGINS[..], &[follow_work]].concat();
    let mut harness =
        Harness::starting(&plugins, store.clone(), |commands| start(&format!("?language=en#{address}"), commands));
    harness.frames(3);
    harness
}

fn reloaded(harness: &mut Harness) -> Harness {
    harness.frames(2);
    let Address { shown, private } = &harness.resource::<AddressBar>().0;
    tab(harness.resource::<Store>(), &format!("{shown}\n{private}"))
}

#[test]
fn a_reload_returns_to_every_kind_of_scene_and_to_the_walk_so_far() {
    for (kind, set_up) in SCENES {
        let mut harness = tab(&Store::in_memory(), "level=gallery");
        set_up(&mut harness);
        let scene = on_stage(&mut harness);
        let mut again = reloaded(&mut harness);
        assert_eq!(on_stage(&mut again) + &problems(&mut again), scene, "{kind}");
        if harness.driver_id() == "player" {
            assert_eq!(again.moves(), harness.moves(), "{kind}");
        }
    }
}

#[test]
fn a_reload_is_no_retry() {
    let mut harness = tab(&Store::in_memory(), "endless=7");
    finish_by_hand(&mut harness);
    harness.act(Action::NextLevel);
    (0..3).for_each(|_| harness.follow_hint());
    let game = |harness: &mut Harness| {
        let walk = harness.run(|game: GameOnStage| game.walk_so_far().unwrap().game.unwrap());
        (on_stage(harness), walk.walked, walk.helps, walk.attempt)
    };
    let before = game(&mut harness);
    assert_eq!(game(&mut reloaded(&mut harness)), before);
    assert_eq!(harness.resource::<AddressBar>().0.shown, "mode=play&number=2&endless=7");
}

#[test]
fn a_reload_shows_the_latest_state_of_a_room_that_came_in_a_link() {
    let link = promised().find(|(_, scene)| scene.contains("Yard")).unwrap().0;
    let mut harness = tab(&Store::in_memory(), &link[1..]);
    harness.act(Action::Edit);
    harness.resource_mut::<EditorDocument>().words.author = "later".into();
    harness.act(Action::SaveLevel);
    for action in [Action::Edit, Action::Watch] {
        harness.act(action);
        let again = reloaded(&mut harness);
        let chosen = again.resource::<ChosenLevel>();
        assert_eq!((again.mode(), &*chosen.level.author), (harness.mode(), "later"));
        assert_eq!(chosen.origin, Origin::Library("levels/yard.ron".into()));
    }
}

#[test]
fn a_reload_shows_the_latest_state_of_a_script_with_its_homework_s_rooms() {
    let store = Store::in_memory();
    store.write("received/homework.ron", include_str!("../../../../../tests/fixtures/store/received-2.ron")).unwrap();
    store.write("scripts/script.ron", r#"(version: 1, name: "Other", order: 99, source: "")"#).unwrap();
    let mut harness = tab(&store, "mode=homework");
    harness.click("Start a new program");
    harness.frames(3);
    harness.run(|mut own: Single<&mut OwnScript, With<code::ChosenScript>>| {
        (own.source, own.order) = ("# later".into(), 0);
    });
    let mut again = reloaded(&mut harness);
    let shown = again.run(|own: Single<(&OwnScript, &HomeworkRooms), With<code::ChosenScript>>| {
        (own.0.source.clone(), own.1.challenge.rooms.len())
    });
    assert_eq!((shown, store.list("scripts").len()), (("# later".into(), 2), 2));
    assert!(again.find("Room 1 of 2").is_some());
}

#[test]
fn a_reload_gives_a_teacher_their_own_page_and_a_pupil_theirs() {
    let mut harness = tab(&Store::in_memory(), "mode=homework");
    for title in ["Wanted", "Newer", "Wanted"] {
        harness.trigger(HomeworkFile(Homework { title: title.into(), ..homework() }));
        harness.frames(3);
    }
    let mut again = reloaded(&mut harness);
    again.click("1  Prepare");
    again.frames(2);
    assert_eq!(again.texts.iter().filter(|drawn| drawn.text == "Wanted").count(), 2);
    again.trigger(HomeworkFile(homework().handout()));
    again.frames(3);
    assert!(reloaded(&mut again).find("YOUR NAME").is_some());
}

#[test]
fn a_reload_shows_the_latest_state_of_ones_own_script_in_a_race_and_keeps_a_namesake() {
    for (own_source, shown) in [("pass", "# later"), ("# mine", "pass")] {
        let store = Store::in_memory();
        let write = |source| store.write("scripts/a.ron", &format!(r#"(version: 1, name: "a", source: "{source}")"#));
        write(own_source).unwrap();
        let mut harness = tab(&store, "level=gallery");
        race(&mut harness, vec![Driver::Strategy(&DFS), script("a")]);
        harness.frames(3);
        write("# later").unwrap();
        let sources = reloaded(&mut harness).run(|stage: Stage| {
            stage.robots.iter().filter_map(|robot| Some(robot.driver.script()?.source.to_string())).collect::<Vec<_>>()
        });
        assert_eq!(sources, [shown]);
    }
}

#[test]
fn a_script_that_is_no_longer_the_chosen_one_keeps_its_homework_s_rooms() {
    let store = Store::in_memory();
    store.write("received/homework.ron", include_str!("../../../../../tests/fixtures/store/received-2.ron")).unwrap();
    store.write("scripts/other.ron", include_str!("../../../../../tests/fixtures/store/script-2.ron")).unwrap();
    let mut harness = tab(&store, "mode=homework");
    for _ in 0..2 {
        harness.act(Action::Homework);
        harness.click("Start a new program");
        harness.frames(3);
    }
    let mut scripts = reloaded(&mut harness).run(|all: Query<(&OwnScript, Has<HomeworkRooms>)>| {
        all.iter().map(|(own, has_rooms)| (has_rooms, own.homework == Some(3_735_928_559))).collect::<Vec<_>>()
    });
    scripts.sort_unstable();
    assert_eq!(scripts, [(false, true), (true, false), (true, false)]);
}

#[test]
fn a_reload_returns_to_a_saved_drawing_that_is_no_room_yet() {
    let store = Store::in_memory();
    store.write("levels/walls.ron", r###"(version: 1, name: "Walls", rows: ["##"])"###).unwrap();
    let again = reloaded(&mut tab(&store, "mode=edit&own-room=walls"));
    assert_eq!((again.mode(), again.resource::<EditorDocument>().key()), (Mode::Edit, Some("levels/walls.ron")));
}

#[test]
fn a_reload_returns_to_a_lesson_or_a_room_that_is_too_long_for_an_address() {
    let mut random = seeded(1);
    let mut noise = |signs: &[char], count| (0..count).map(|_| signs[random.random_range(0..signs.len())]).collect();
    let letters: Vec<_> = ('a'..='z').collect();
    let (title, description): (String, String) = (noise(&letters, 150_000), noise(&letters, 150_000));

    let lesson = Lesson::read("", include_bytes!("../../../../../tests/fixtures/store/lesson.ron")).unwrap();
    let bytes = crate::formats::to_ron(&Lesson { id: title.clone(), ..lesson }).into_bytes();
    let mut harness = tab(&Store::in_memory(), "level=gallery");
    harness.trigger(LessonFile { name: "lesson.ron".into(), bytes });
    assert!(reloaded(&mut harness).resource::<Course>().lesson().id == title);
    assert_eq!(harness.resource::<AddressBar>().0.shown, "mode=learn");

    let level =
        Level { description: description.clone(), ..Level::new("Long", crate::testing::rectangle(3, 2).plan()) };
    let mut harness = tab(&Store::in_memory(), "level=gallery");
    harness.trigger(crate::app::scene::OpenLevel(LoadedLevel::new(level, Origin::Elsewhere).unwrap()));
    assert!(reloaded(&mut harness).resource::<ChosenLevel>().level.description == description);
    assert_eq!(harness.resource::<AddressBar>().0.shown, "mode=watch");
}

#[test]
fn each_tab_returns_to_the_lesson_file_that_it_has_opened() {
    let store = Store::in_memory();
    let tabs = ["First", "Second"].map(|title| {
        let lesson = Lesson::read("", include_bytes!("../../../../../tests/fixtures/store/lesson.ron")).unwrap();
        let bytes =
            crate::formats::to_ron(&Lesson { title: title.into(), aim: "For me".into(), ..lesson }).into_bytes();
        let mut harness = tab(&store, "level=gallery");
        harness.trigger(LessonFile { name: "lesson.ron".into(), bytes });
        harness.frames(3);
        (title, harness)
    });
    for (title, mut harness) in tabs {
        assert_eq!(reloaded(&mut harness).resource::<Course>().lesson().title, title);
        assert_eq!(harness.resource::<AddressBar>().0.shown, "mode=learn");
    }
    store.write("last-lesson.ron", include_str!("../../../../../tests/fixtures/store/lesson.ron")).unwrap();
    let mut from_a_release = tab(&store, "own=");
    assert!(problems(&mut from_a_release).is_empty() && !from_a_release.resource::<Course>().is_built_in());
}

#[test]
fn a_reload_goes_on_with_an_unsaved_drawing_even_if_another_tab_has_discarded_its_draft() {
    let store = Store::in_memory();
    store.write("levels/hall.ron", r#"(version: 1, name: "Hall", rows: [">."])"#).unwrap();
    let mut harness = tab(&store, "mode=edit&own-room=hall");
    harness.resource_mut::<EditorDocument>().words.author = "unsaved".into();
    let await_draft = |harness: &mut Harness| {
        harness.frames(3);
        harness.until(|harness| !harness.has::<crate::app::platform::Job>());
        assert!(store.read("draft.ron").unwrap().is_some());
    };
    await_draft(&mut harness);
    tab(&store, "level=thin").click("Discard");
    assert!(store.read("draft.ron").unwrap().is_none());
    await_draft(&mut harness);
    let mut again = reloaded(&mut harness);
    assert!(again.mode() == Mode::Edit && !again.has::<Dialog>());
    let document = again.resource::<EditorDocument>();
    assert_eq!((&*document.words.author, document.key()), ("unsaved", Some("levels/hall.ron")));
}
