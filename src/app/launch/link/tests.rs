use rand::RngExt;

use super::*;
use crate::app::harness::Harness;
use crate::app::notices::Notices;
use crate::app::settings::Setup;
use crate::app::sim::{Arena, Runner};
use crate::app::view::{Camera, Overlays, Sight};
use crate::app::{lessons, session};
use crate::formats::{self, Content, Level};
use crate::grid::seeded;

const DEFAULT_SCENE: &str = "Watch gallery cell-explore-shortcut playing 2d";

fn visit(harness: &mut Harness, address: &str) -> String {
    harness.world().resource_mut::<Notices>().0.clear();
    follow(harness.world(), address);
    harness.until(|world| {
        let replay = world.resource::<Replay>();
        replay.is_resting() || replay.is_playing() || replay.is_live()
    });
    describe(harness.world())
}

/// What is on stage, in the words of the fixture.
fn describe(world: &World) -> String {
    let mode = Mode::of(world);
    let loaded = &world.resource::<Session>().loaded;
    let setup = world.resource::<Setup>();
    let own = || format!("{}({})", loaded.level.name, loaded.facts.room.cells());
    let mut words = vec![format!("{mode:?}")];
    match mode {
        Mode::Kiosk => {}
        Mode::Learn => words.extend(lessons::shown(world).map(String::from)),
        _ => words.push(loaded.as_built_in().map_or_else(own, |built_in| built_in.id.into())),
    }
    if !matches!(mode, Mode::Kiosk | Mode::Learn | Mode::Edit) {
        words.extend(describe_tour(world));
    }
    words.extend(setup.language.map(String::from));
    words.extend(setup.theme.filter(|_| mode != Mode::Kiosk).map(|theme| format!("{theme:?}")));
    words.join(" ")
}

fn describe_tour(world: &World) -> Vec<String> {
    let runners: Vec<&Runner> = world.resource::<Arena>().robots.iter().filter_map(|&robot| world.get(robot)).collect();
    let replay = world.resource::<Replay>();
    let mut viewing = world.resource::<Viewing>().clone();
    let mut words = vec![runners.iter().map(|runner| runner.driver.id()).collect::<Vec<_>>().join(",")];
    words.extend((runners[0].hand == Hand::Right).then(|| "right".into()));
    let motion = if replay.is_live() { "live" } else { "playing" };
    words.push(if replay.is_resting() { format!("step={}", replay.step()) } else { motion.into() });
    words.push(if viewing.is_3d { "3d" } else { "2d" }.into());
    words.extend((viewing.camera != Camera::Orbit).then(|| format!("{:?}", viewing.camera)));
    words.extend((viewing.sight != Sight::Whole).then(|| format!("{:?}", viewing.sight)));
    if viewing.overlays != Overlays::default() {
        let shown = viewing.overlays.switches().into_iter().filter(|(_, is_on)| **is_on);
        words.extend(shown.map(|(action, _)| format!("{action:?}")));
    }
    words
}

fn problems(harness: &mut Harness) -> String {
    let notices = harness.world().resource::<Notices>().0.iter().filter(|notice| notice.is_problem);
    notices.map(|notice| notice.text.to_string()).collect()
}

fn promised() -> impl Iterator<Item = (&'static str, &'static str)> {
    include_str!("../../../../tests/fixtures/links.txt").lines().skip(1).map(|line| line.split_once(" => ").unwrap())
}

fn level_of(rows: &[String]) -> Content {
    Content::Level(Level::new("Big", formats::plan_from_rows(rows, Lattice::Square).unwrap()))
}

#[test]
fn every_promised_link_shows_its_scene_whatever_came_before() {
    let mut harness = Harness::new();
    let links: Vec<_> = promised().collect();
    let shown = links
        .iter()
        .chain(links.iter().rev())
        .map(|&(address, wanted)| (address, visit(&mut harness, address) + &problems(&mut harness), wanted));
    let wrong: Vec<_> = shown.filter(|(_, shown, wanted)| shown != wanted).collect();
    assert!(wrong.is_empty(), "{wrong:#?}");
    assert!(promised().all(|(address, scene)| is_exhibit(address) == scene.starts_with("Kiosk")));
}

#[test]
fn a_copied_link_leads_back_to_the_same_scene() {
    let mut harness = Harness::new();
    let is_still = |scene: &str| scene.contains("step=") || scene.contains("live") || scene.starts_with("Learn");
    for (address, _) in promised().filter(|(_, scene)| is_still(scene)) {
        let scene = visit(&mut harness, address);
        let copied = format!("#{}", fragment(harness.world()).unwrap());
        visit(&mut harness, "#level=cave&strategy=nearest&hand=right&view=3d");
        assert_eq!(visit(&mut harness, &copied), scene, "{address} became {copied}");
    }
}

#[test]
fn a_link_from_a_game_is_a_game_however_short_it_is_cut() {
    let mut harness = Harness::new();
    visit(&mut harness, "#mode=play&level=c05");
    assert_eq!(fragment(harness.world()).unwrap(), "mode=play&level=c05");
    visit(&mut harness, promised().find(|(_, scene)| scene.contains("Comb")).unwrap().0);
    let copied = fragment(harness.world()).unwrap();
    for end in 0..copied.len() {
        let scene = Scene::read(&Options::read(&format!("#{}", &copied[..end])).unwrap());
        assert!(scene.is_err() || scene.is_ok_and(|scene| scene.place.is_none()), "{}", &copied[..end]);
    }
}

#[test]
fn a_bad_link_gets_a_message_and_the_default_scene() {
    let room = |text: &str| format!("#room={}", packing::squeeze(text.as_bytes()));
    let cases = [
        ("#room=eNpL*".into(), "damaged"),
        ("#room=".into(), "damaged"),
        (room("P1 1 1 0"), "damaged"),
        (room(&" ".repeat(packing::LONGEST_TEXT + 1)), "limit of 2 MiB"),
        (room("(version: 99, cells: [])"), "99"),
        (room("(version: 1, rows: [\"###\"])"), "free cell"),
        (format!("#room={}", "A".repeat(options::LONGEST)), "longer than"),
        ("#level=%3Cb%3E%0A%ff%".into(), "“<b>\\n\u{fffd}%”"),
        ("#lesson=none&level=thin&strategy=dfs".into(), "no lesson “none”"),
        ("#strategy=program".into(), "no strategy “program”"),
        ("#strategy=spiral-stc&level=honeycomb".into(), "spiral-stc"),
        ("#strategy=dfs,smart-dfs,nearest,rover,cell-explore".into(), "at most 4"),
        ("#mode=plya&level=c05".into(), "choose from watch, race, play"),
        ("#step=-1&level=thin".into(), "whole number"),
        ("#show=all".into(), "choose from trail"),
        ("#theme=pink".into(), "choose from dark, light"),
        ("#language=xx".into(), "choose from de, en"),
    ];
    let mut harness = Harness::new();
    for (address, cause) in cases {
        visit(&mut harness, "#level=thin&strategy=dfs");
        assert_eq!(visit(&mut harness, &address), DEFAULT_SCENE, "{cause}");
        assert!(problems(&mut harness).contains(cause), "{cause}: {}", problems(&mut harness));
    }
}

#[test]
fn no_link_starts_a_program() {
    let mut harness = Harness::new();
    assert_eq!(visit(&mut harness, "?program=true#program=true"), DEFAULT_SCENE);
    let tour = "(version: 1, rows: [\">.\"], strategy: \"program\", moves: [\"EW\"])";
    visit(&mut harness, &format!("#room={}", packing::squeeze(tour.as_bytes())));
    assert!(matches!(harness.world().resource::<Session>().driver, Driver::Recording { .. }));
}

#[test]
fn a_changed_letter_never_gives_another_room() {
    let content = Content::Level(levels::named("cave").unwrap());
    let word = packing::pack(&content).unwrap();
    assert_eq!(packing::unpack(&word).unwrap().content, content);
    for at in 0..word.len() {
        let changed = format!("{}{}{}", &word[..at], if &word[at..=at] == "x" { 'y' } else { 'x' }, &word[at + 1..]);
        assert!(packing::unpack(&changed).ok().is_none_or(|document| document.content == content), "{at}");
    }
}

#[test]
fn a_room_that_no_link_could_bring_back_is_refused() {
    let mut random = seeded(1);
    let mut noisy_row = || (0..900).map(|_| if random.random_bool(0.5) { '#' } else { '.' }).collect();
    let noise: Vec<String> = (0..500).map(|_| noisy_row()).collect();
    for rows in [noise, vec![".".repeat(2100); 1000]] {
        let scene = Scene { place: Some(Place::packed(level_of(&rows))), ..Scene::default() };
        assert_eq!(scene.write().unwrap_err().id(), "link-does-not-fit");
    }
}

#[test]
fn a_link_from_the_editor_holds_the_room_and_leaves_the_editor_open() {
    let mut harness = Harness::new();
    visit(&mut harness, promised().find(|(_, scene)| scene.contains("Yard")).unwrap().0);
    harness.act(Action::Edit);
    let copied = format!("#{}", fragment(harness.world()).unwrap());
    assert_eq!(Mode::of(harness.world()), Mode::Edit);
    assert_eq!(visit(&mut harness, &copied), "Watch Yard(14) dfs playing 2d");
    assert_eq!(session::level_name(harness.world()), "Yard");
}
