mod scenes;

use rand::RngExt;

use super::*;
use crate::adversaries::AdversaryKind;
use crate::app::harness::Harness;
use crate::app::modes::learn::Course;
use crate::app::render::{CameraKind, Look, Overlays, Sight};
use crate::app::scene::{ChosenLevel, Scene};
use crate::app::sim::{Driver, Origin, Robots, Stage};
use crate::app::ui::notices::Notices;
use crate::app::ui::settings::Overrides;
use crate::formats::{self, Content, Level};
use crate::grid::seeded;
use crate::levels;

const DEFAULT_SCENE: &str = "Watch gallery cell-explore-shortcut playing 2d";

fn visit(harness: &mut Harness, address: &str) -> String {
    harness.resource_mut::<Notices>().0.clear();
    harness.command(|commands| follow(address, commands));
    harness.until(|harness| {
        let playhead = harness.playhead();
        playhead.is_resting() || playhead.is_playing() || playhead.is_live()
    });
    harness.run(describe)
}

fn copy_link(harness: &mut Harness) -> String {
    harness.run::<Result<String, Phrase>, _>(capture::link_to_stage).unwrap()
}

/// What is on stage, in the words of the fixture.
fn describe(
    mode: Res<State<Mode>>,
    stage: Stage,
    scene: Single<&Scene>,
    chosen: Res<ChosenLevel>,
    course: Res<Course>,
    view: Res<ViewSettings>,
    overrides: Res<Overrides>,
) -> String {
    let mode = **mode;
    let level = stage.level().unwrap_or(&chosen);
    let own = || format!("{}({})", level.level.name, level.facts.room.cells());
    let mut words = vec![format!("{mode:?}")];
    match mode {
        Mode::Kiosk => {}
        Mode::Learn if course.slide_index() > 0 => {
            words.push(format!("{} slide={}", course.lesson().id, course.slide_index() + 1));
        }
        Mode::Learn if course.lesson().id.is_empty() => words.push(course.lesson().title.clone()),
        Mode::Learn => words.push(course.lesson().id.clone()),
        // The first links to a duel named neither its adversary nor its size.
        Mode::Duel
            if let Some(&RoomSource::Adversary { kind, size }) = stage.room_source()
                && (kind, size) != (AdversaryKind::Blocks, 60) =>
        {
            words.push(format!("{}({size})", kind.id()));
        }
        Mode::Duel if let Some(build_area) = stage.build_area() => {
            words.push(format!("{}({}) built={}", build_area.lattice.name(), build_area.size, scene.rebuilt.len()));
        }
        _ if matches!(level.origin, Origin::Endless { .. }) => {
            words.push(format!("{:?}", level.origin).replace(' ', ""));
        }
        _ => words.push(level.as_built_in().map_or_else(own, |built_in| built_in.id.into())),
    }
    if !matches!(mode, Mode::Kiosk | Mode::Learn | Mode::Edit) {
        words.extend(describe_tour(&stage, *view));
    }
    words.extend(overrides.language.map(String::from));
    words.extend(overrides.theme.filter(|_| mode != Mode::Kiosk).map(|theme| format!("{theme:?}")));
    words.join(" ")
}

fn describe_tour(Stage { robots, playhead, .. }: &Stage, mut view: ViewSettings) -> Vec<String> {
    let mut words = vec![robots.iter().map(|robot| robot.driver.id()).collect::<Vec<_>>().join(",")];
    words.extend((robots.focused().unwrap().hand == Hand::Right).then(|| "right".into()));
    let motion = if playhead.is_live() { "live" } else { "playing" };
    words.push(if playhead.is_resting() { format!("step={}", playhead.step()) } else { motion.into() });
    words.push(if view.is_3d { "3d" } else { "2d" }.into());
    words.extend((view.camera != CameraKind::Orbit).then(|| format!("{:?}", view.camera)));
    words.extend((view.look != Look::Usual).then(|| format!("{:?}", view.look)));
    words.extend((view.sight != Sight::Whole).then(|| format!("{:?}", view.sight)));
    if view.overlays != Overlays::default() {
        let shown = view.overlays.switches().into_iter().filter(|(_, is_on)| **is_on);
        words.extend(shown.map(|(action, _)| format!("{action:?}")));
    }
    words
}

fn problems(harness: &mut Harness) -> String {
    let notices = harness.resource::<Notices>().0.iter().filter(|notice| notice.is_problem);
    notices.map(|notice| notice.text.to_string()).collect()
}

fn promised() -> impl Iterator<Item = (&'static str, &'static str)> {
    let files = [
        include_str!("../../../../../tests/fixtures/links.txt"),
        include_str!("../../../../../tests/fixtures/links-2.txt"),
    ];
    files.into_iter().flat_map(|file| file.lines().skip(1)).map(|line| line.split_once(" => ").unwrap())
}

fn level_of(rows: &[String]) -> LoadedLevel {
    let plan = formats::plan_from_rows(rows, Lattice::Square, None).unwrap();
    LoadedLevel::new(Level::new("Big", plan), Origin::Elsewhere).unwrap()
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
        let copied = format!("#{}", copy_link(&mut harness));
        visit(&mut harness, "#level=cave&strategy=nearest&hand=right&view=3d");
        assert_eq!(visit(&mut harness, &copied), scene, "{address} became {copied}");
    }
}

#[test]
fn a_link_from_a_game_is_a_game_however_short_it_is_cut() {
    let mut harness = Harness::new();
    visit(&mut harness, "#mode=play&level=c05");
    assert_eq!(copy_link(&mut harness), "mode=play&level=c05");
    visit(&mut harness, promised().find(|(_, scene)| scene.contains("Comb")).unwrap().0);
    let copied = copy_link(&mut harness);
    for end in 0..copied.len() {
        let launch = reading::read(&Options::read(&format!("#{}", &copied[..end])).unwrap(), &Store::in_memory());
        assert!(launch.ok().is_none_or(|launch| launch.scene.room_source.is_none()), "{}", &copied[..end]);
    }
}

#[test]
fn a_bad_link_gets_a_message_and_the_default_scene() {
    let room = |text: &str| format!("#room={}", formats::packed::pack(text.as_bytes()));
    let cases = [
        ("#room=eNpL*".into(), "damaged"),
        ("#room=".into(), "damaged"),
        (room("P1 1 1 0"), "damaged"),
        (room(&" ".repeat(formats::packed::LONGEST_TEXT + 1)), "limit of 2 MiB"),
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
        ("#endless=x".into(), "whole number up to"),
        ("#endless=1&number=0".into(), "“number” must be a whole number from 1"),
        ("#adversary=blocks&size=20001".into(), "from 1 to 20000"),
        (format!("#adversary=you&built={}", formats::packed::pack(b"(version: 1, cells: [(0, 0, 0)])")), "damaged"),
        ("#strategy=tour&level=thin".into(), "does not hold one"),
        ("#strategy=player&level=thin".into(), "only in a duel"),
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
    visit(&mut harness, &format!("#room={}", formats::packed::pack(tour.as_bytes())));
    assert!(harness.run(|robots: Robots| matches!(robots.focused().unwrap().driver, Driver::Recording { .. })));
}

#[test]
fn a_changed_letter_never_gives_another_room() {
    let level = levels::named("cave").unwrap();
    let word = packing::pack(&level).unwrap();
    let content = Content::Level(level);
    assert_eq!(packing::unpack(&word).unwrap().content, content);
    for at in 0..word.len() {
        let changed = format!("{}{}{}", &word[..at], if &word[at..=at] == "x" { 'y' } else { 'x' }, &word[at + 1..]);
        assert!(packing::unpack(&changed).ok().is_none_or(|document| document.content == content), "{at}");
    }
}

#[test]
fn a_room_that_no_link_could_bring_back_is_refused() {
    let mut random = seeded(1);
    let mut noisy_row = || (0..900).map(|_| if random.random_bool(0.3) { '#' } else { '.' }).collect();
    let noise: Vec<String> = (0..500).map(|_| noisy_row()).collect();
    for rows in [noise, vec![".".repeat(2100); 1000]] {
        let mut harness = Harness::new();
        harness.trigger(crate::app::scene::OpenLevel(level_of(&rows)));
        let link = harness.run::<Result<String, Phrase>, _>(capture::link_to_stage);
        assert_eq!(link.unwrap_err().id(), "link-does-not-fit");
    }
}

#[test]
fn a_link_from_the_editor_holds_the_room_and_leaves_the_editor_open() {
    let mut harness = Harness::new();
    visit(&mut harness, promised().find(|(_, scene)| scene.contains("Yard")).unwrap().0);
    harness.act(Action::Edit);
    let copied = format!("#{}", copy_link(&mut harness));
    assert_eq!(harness.mode(), Mode::Edit);
    assert_eq!(visit(&mut harness, &copied), "Play Yard(14) player live 2d");
    assert!(harness.run(|stage: Stage| stage.level().unwrap().is_secret()));
}

#[test]
fn a_pasted_link_or_room_is_opened_and_nothing_else_changes() {
    use crate::app::files::paste::Pasted;
    let mut harness = Harness::new();
    harness.trigger(Pasted(
        "https://example.org/rover/?kiosk&language=de#mode=race&level=th\nick&strategy=dfs,rover".into(),
    ));
    harness.frames(2);
    assert_eq!((harness.mode(), harness.driver_id().as_str()), (Mode::Race, "dfs"));
    harness.trigger(Pasted("https://example.org/news".into()));
    assert!(harness.mode() == Mode::Race && harness.find("names no room").is_some());
    harness.trigger(Pasted("####\n#..#\n####".into()));
    harness.frames(2);
    assert_eq!(harness.resource::<ChosenLevel>().facts.room.cells(), 2);
}

#[test]
fn only_a_first_address_without_a_scene_gets_the_welcome() {
    for (address, is_welcomed) in [
        ("", true),
        ("?theme=light&utm_source=x", true),
        ("#view=2d", false),
        ("#level=flat", false),
        ("?kiosk", false),
    ] {
        let mut harness = Harness::new();
        harness.command(|commands| start(address, commands));
        harness.frames(4);
        assert_eq!(harness.find("This robot sees only").is_some(), is_welcomed, "{address}");
    }
}

#[test]
fn a_link_holds_a_battery_that_is_not_the_levels_own() {
    let mut harness = Harness::new();
    for (address, steps) in
        [("#battery=40&level=flat", Some(40)), ("#battery=none&level=c27", None), ("#level=c27", Some(20))]
    {
        visit(&mut harness, address);
        assert_eq!(harness.run(|stage: Stage| stage.facts().unwrap().room.battery()), steps);
        assert!(copy_link(&mut harness).ends_with(&address[1..]), "{address}");
    }
    visit(&mut harness, "#battery=1&level=flat");
    assert!(harness.resource::<Notices>().0.iter().any(|notice| notice.text.to_string().contains("from 2 to")));
}

#[test]
fn a_pack_in_a_link_becomes_a_chapter_and_its_own_link_leads_there_too() {
    let mut harness = Harness::new();
    let address = include_str!("../../../../../tests/fixtures/packs/link.txt").trim();
    harness.command(|commands| follow(address, commands));
    harness.until(|harness| harness.find("Two").is_some());
    let pack = harness.single::<crate::app::files::packs::StoredPack>().0.clone();

    let mut friend = Harness::new();
    let link = format!("{}#{}", crate::app::files::paste::WITHOUT_SITE, writing::of_pack(&pack).unwrap());
    friend.trigger(crate::app::files::paste::Pasted(link));
    friend.until(|friend| friend.find("Two").is_some());
    friend.activate("Porch");
    friend.until(|friend| friend.find("Round.").is_some());
}

#[test]
fn the_link_of_the_day_opens_the_puzzle_of_the_day() {
    let mut harness =
        Harness::starting(&crate::app::PLUGINS, Store::in_memory(), |commands| start("?language=en#daily", commands));
    harness.until(|harness| harness.find("Puzzle of 2").is_some());
    assert!(harness.run(|stage: Stage| stage.puzzle().is_some()));
}
