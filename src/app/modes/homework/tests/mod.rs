#[cfg(feature = "python")]
mod programs;
mod puzzles;

use std::collections::BTreeSet;

use bevy_egui::egui::{Event, Key, Modifiers};

use super::records::{Marked, Measured, Problems};
use super::sheet::{PupilSheet, PupilStep};
use super::*;
use crate::app::Launch;
use crate::app::files::paste::Pasted;
use crate::app::files::scripts::OwnScript;
use crate::app::harness::Harness;
use crate::app::platform::{Arrival, Inbox, IncomingFiles, Job, Store};
use crate::app::render::ShownKind;
use crate::app::sim::Robots;
use crate::app::tests::misfits;
use crate::app::ui::notices::Notices;
use crate::app::ui::settings::Settings;
use crate::challenge::LONGEST_PROGRAM;
use crate::homework::tests::{homework, work};
use crate::homework::{Homework, Work};
use crate::strategies::{DFS, planners};

fn opened(homework: Option<Homework>, language: &'static str, store: Store) -> Harness {
    let mut harness =
        Harness::launch(Launch { mode: MODE, homework, language: Some(language), ..Launch::default() }, store);
    harness.frames(3);
    harness
}

fn chosen(harness: &mut Harness) -> Homework {
    harness.run(|chosen: Single<&Assignment, With<OnShow>>| chosen.0.clone())
}

fn page(harness: &Harness) -> Page {
    **harness.resource::<State<Page>>()
}

fn paste(harness: &mut Harness, text: String) {
    harness.trigger(Pasted(text));
    harness.frames(3);
}

fn open_file(harness: &mut Harness, homework: Homework) {
    harness.trigger(crate::app::files::HomeworkFile(homework));
    harness.frames(3);
}

fn write(harness: &mut Harness, text: &str) {
    harness.input(vec![Event::Text(text.into())]);
    harness.frames(1);
}

fn click_below(harness: &mut Harness, label: &str) {
    let place = harness.find(label).unwrap().rect.center_bottom() + vec2(0.0, 20.0);
    harness.drag(&[place]);
}

fn drawn_names(harness: &mut Harness) -> Vec<String> {
    harness.run(|robots: Robots| robots.iter().map(|robot| robot.driver.name().to_string()).collect::<Vec<_>>())
}

#[test]
fn homework_goes_out_as_a_link_and_comes_back_as_a_code() {
    let store = Store::in_memory();
    let mut teacher = opened(None, "en", store.clone());
    for label in ["New homework", "Pick rooms", "Come home", "Done", "Draw a room"] {
        teacher.click(label);
        teacher.frames(2);
    }
    teacher.show_room(&crate::testing::rectangle(3, 1));
    teacher.click("Use in the homework");
    teacher.frames(2);
    teacher.click("Question with free text");
    teacher.click("2  Hand out");
    assert!(teacher.find("question 1: its text").is_some());
    for (label, text) in [("Prepare it", ""), ("Question 1", "How many?"), ("The right answer", "Two")] {
        teacher.click(label);
        write(&mut teacher, text);
    }
    teacher.click("2  Hand out");
    assert!(teacher.find("need the address above").is_some());
    let fragment = teacher.run::<Result<_, Phrase>, _>(|shown: HomeworkOnShow| shown.fragment()).unwrap();

    let mut pupil = Harness::new();
    paste(&mut pupil, format!("https://school.example/#{fragment}"));
    click_below(&mut pupil, "YOUR NAME");
    write(&mut pupil, "<b>Ö</b>");
    pupil.press(Key::Enter);
    pupil.frames(1);
    assert_eq!(pupil.look_of(Cell::new(2, 1)).kind, ShownKind::Unknown);
    [Key::D, Key::D, Key::U, Key::Backspace, Key::H, Key::S, Key::A, Key::A, Key::W]
        .into_iter()
        .for_each(|key| pupil.press(key));
    pupil.click("Room 2");
    [Key::D, Key::D, Key::A, Key::A].into_iter().for_each(|key| pupil.press(key));
    pupil.click("Questions");
    pupil.click("Your answer");
    write(&mut pupil, "two.");
    pupil.click("Hand in");
    let code = pupil.find("ROBO1-").unwrap().text.clone();
    paste(&mut pupil, code.clone());
    assert!(page(&pupil) == Page::Pupil && pupil.find("give it to your teacher").is_some());
    ["Next pupil", "Delete"].into_iter().for_each(|label| pupil.click(label));
    assert!(pupil.find("YOUR NAME").is_some() && pupil.single::<PupilSheet>().walks.iter().all(Vec::is_empty));

    // The teacher's window has been closed meanwhile, and is on another tab.
    for is_first in [true, false] {
        let mut teacher = Harness::launch(Launch::default(), store.clone());
        paste(&mut teacher, format!("Dear teacher,\n> {code}"));
        teacher.until(Harness::has::<Measured>);
        assert_eq!((teacher.mode(), page(&teacher)), (MODE, Page::Results));
        assert_eq!(teacher.single::<Problems>().0.is_empty(), is_first);
        let marked = teacher.single::<Marked>();
        let [entry] = &marked.marks.0[..] else { panic!() };
        assert_eq!((entry.name.as_str(), entry.steps(), entry.right()), ("<b>Ö</b>", Some(10), Some(1)));
    }
}

#[test]
fn a_pupil_goes_on_after_a_restart_and_cannot_look_at_the_room() {
    let store = Store::in_memory();
    store.write("received/homework.ron", include_str!("../../../../../tests/fixtures/store/received.ron")).unwrap();
    for walked in [1, 2] {
        let mut harness = opened(None, "en", store.clone());

        assert_eq!((*harness.single::<PupilStep>(), harness.moves().len()), (PupilStep::Room(1), walked));
        assert_eq!(harness.single::<PupilSheet>().answers, ["A"]);
        for key in [Key::D, Key::E, Key::C] {
            harness.press_with(Modifiers::COMMAND, key);
            assert!(!harness.has::<Dialog>() && harness.resource_mut::<Notices>().0.pop().is_some());
        }
        harness.press(Key::ArrowRight);
    }
}

fn class_of(size: usize) -> Vec<(String, Vec<u8>)> {
    let code = |index: usize, strategy| work(&homework(), &format!("Pupil {index:03}"), strategy).code();
    let entries = planners().collect::<Vec<_>>().into_iter().cycle().take(size).enumerate();
    entries.map(|(index, strategy)| (format!("{index}.txt"), code(index, strategy).into_bytes())).collect()
}

fn drop_files(harness: &mut Harness, files: Vec<(String, Vec<u8>)>) {
    harness.resource::<Inbox>().post(Arrival::Open(IncomingFiles::Bytes(files)));
    harness.until(Harness::has::<Measured>);
    harness.frames(4);
    harness.resource_mut::<Notices>().0.clear();
    harness.frames(1);
}

#[test]
fn two_hundred_files_are_dropped_at_once_and_any_entry_can_race() {
    let mut harness = opened(Some(homework()), "en", Store::in_memory());
    let mut files = class_of(200);
    files.push(("essay.docx".into(), b"PK\0\0".into()));
    drop_files(&mut harness, files);
    assert!(harness.find("Results (200)").is_some() && harness.find("essay.docx: there is no code").is_some());
    assert!(harness.find("Pupil 003").is_some() && harness.texts.len() < 300);

    let row = harness.find("Pupil 000").unwrap().rect.left_center();
    harness.drag(&[row - vec2(46.0, 0.0)]);
    let tick_box = harness.texts.iter().find(|drawn| drawn.text == "Shortest tour").unwrap().rect.center();
    harness.drag(&[tick_box]);
    harness.click("Race the ticked");
    harness.frames(2);
    assert_eq!(drawn_names(&mut harness), ["Pupil 000", "Shortest tour"]);
    assert_eq!(harness.moves().len(), 38);
    harness.click("Back to the class");
    harness.frames(2);
    harness.drag(&[row + vec2(-18.0, 26.0)]);
    harness.frames(2);
    assert_eq!(drawn_names(&mut harness), ["Pupil 001"]);

    for label in ["Back to the class", "Pupil 000", "Remove this entry", "Delete"] {
        harness.click(label);
        harness.frames(2);
    }
    assert!(chosen(&mut harness).codes.len() == 199 && harness.find("Pupil 000").is_none());
}

#[test]
fn a_code_finds_its_own_homework_and_a_link_is_enough_to_mark() {
    let other = Homework { title: "Other".into(), rooms: homework().rooms[..1].into(), ..homework() };
    let mut harness = opened(Some(other.handout()), "en", Store::in_memory());
    paste(&mut harness, work(&other, "A", &DFS).code());
    assert_eq!((page(&harness), chosen(&mut harness).codes.len()), (Page::Results, 1));
    open_file(&mut harness, homework());
    paste(&mut harness, [work(&homework(), "B", &DFS), work(&other, "C", &DFS)].map(|work| work.code()).join("\n"));
    assert_eq!(chosen(&mut harness).codes.len(), 1);
    assert!(harness.find("is for “Other”, and has been added there").is_some());
    harness.click("Seen");
    harness.resource_mut::<Notices>().0.clear();
    harness.frames(1);
    let card = harness.texts.iter().find(|drawn| drawn.text == "Other").unwrap().rect.center();
    harness.drag(&[card]);
    assert_eq!(harness.run(|marked: Single<&Marked, With<OnShow>>| marked.marks.0.len()), 2);
    // The teacher's own copy brings the right answers.
    open_file(&mut harness, other);
    let merged = chosen(&mut harness);
    assert_eq!((merged.codes.len(), merged.questions[0].right.as_str()), (2, "B"));
    open_file(&mut harness, Homework { title: "Another class".into(), ..homework() });
    assert!(chosen(&mut harness).codes.is_empty());
}

#[test]
fn codes_in_a_file_that_the_window_starts_with_are_kept() {
    let store = Store::in_memory();
    let mut with_code = homework();
    with_code.add(work(&with_code, "A", &DFS).code().try_into().unwrap()).unwrap();
    for (file, codes) in [(Some(homework()), 0), (Some(with_code), 1), (None, 1)] {
        assert_eq!(chosen(&mut opened(file, "en", store.clone())).codes.len(), codes);
    }
}

#[test]
fn every_page_fits_a_phone_and_a_laptop_in_every_language() {
    let mut problems = BTreeSet::new();
    for (language, size) in
        crate::i18n::languages().flat_map(|language| [(language, vec2(360.0, 700.0)), (language, vec2(1024.0, 640.0))])
    {
        let mut harness = opened(Some(homework()), language, Store::in_memory());
        harness.size = size;
        harness.resource_mut::<Settings>().site = "school.example".into();
        drop_files(&mut harness, class_of(5));
        let pages = [Page::Prepare, Page::HandOut, Page::Results];
        for page in pages.into_iter().filter(|&page| size.x > 400.0 || page != Page::Results) {
            harness.trigger(TurnTo(page));
            harness.frames(2);
            problems.extend(misfits(&harness));
        }
        open_file(&mut harness, homework().handout());
        for part in PupilStep::all(&homework()) {
            *harness.single::<PupilStep>() = part;
            harness.frames(3);
            problems.extend(misfits(&harness));
        }
    }
    assert!(problems.is_empty(), "{problems:#?}");
}

fn settle(harness: &mut Harness) {
    for _ in 0..2 {
        harness.frames(3);
        harness.until(|harness| !harness.has::<Job>());
    }
    harness.frames(3);
}

#[test]
fn a_tick_stays_with_its_pupil_when_codes_come_and_go() {
    let mut harness = opened(Some(homework()), "en", Store::in_memory());
    let [ada, bob] = ["Ada", "Bob"].map(|name| work(&homework(), name, &DFS));
    let begun = |work: &Work| Work { answers: vec![Some(String::new()); 2], ..work.clone() }.code();
    paste(&mut harness, begun(&ada) + "\n" + &begun(&bob));
    settle(&mut harness);
    let row = harness.find("Bob").unwrap().rect.left_center();
    harness.drag(&[row - vec2(46.0, 0.0)]);
    for finished in [ada, bob] {
        paste(&mut harness, finished.code());
        harness.click("Race the ticked");
        harness.frames(2);
        assert_eq!(drawn_names(&mut harness), ["Bob"]);
    }
}

#[cfg(feature = "python")]
#[test]
fn a_script_opens_under_the_name_of_its_own_pupil() {
    let scripted = Homework { scripted: true, ..homework() };
    let mut harness = opened(Some(scripted.clone()), "en", Store::in_memory());
    for name in ["Anna", "Ann 2", "Ann"] {
        let work = Work { scripts: vec![Some("pass".into())], ..work(&scripted, name, &DFS) };
        paste(&mut harness, work.code());
        settle(&mut harness);
        harness.resource_mut::<Notices>().0.clear();
        let row = harness.texts.iter().find(|drawn| drawn.text.ends_with(name)).unwrap().rect.center();
        harness.drag(&[row]);
        harness.click("Open the script");
        harness.frames(3);
        assert_eq!(drawn_names(&mut harness), [name]);
    }
}

#[cfg(feature = "python")]
#[test]
fn no_code_is_shown_before_its_tours_are_in_and_the_next_pupil_finds_no_script() {
    use crate::app::scene::ChosenStrategy;
    use crate::app::sim::Driver;

    let store = Store::in_memory();
    store.write("received/homework.ron", include_str!("../../../../../tests/fixtures/store/received-2.ron")).unwrap();
    store.write("scripts/script.ron", include_str!("../../../../../tests/fixtures/store/script.ron")).unwrap();
    let mut pupil = opened(None, "en", store.clone());
    pupil.click("Start a new program");
    pupil.frames(3);
    pupil.act(Action::Homework);
    *pupil.single::<PupilStep>() = PupilStep::HandIn;
    for (source, is_handed_in) in
        [("#".repeat(LONGEST_PROGRAM + 1), false), (crate::scripts::tests::solution("anywhere"), true)]
    {
        pupil.run(move |mut all: Query<&mut OwnScript>| {
            all.iter_mut().for_each(|mut own| own.source.clone_from(&source));
        });
        pupil.frames(1);
        assert!(pupil.find("Your code comes once").is_some() && pupil.find("ROBO2-").is_none());
        settle(&mut pupil);
        assert_eq!(pupil.find("ROBO2-").is_some(), is_handed_in);
    }
    let code = crate::homework::Code::try_from(pupil.find("ROBO2-").unwrap().text.clone()).unwrap();
    assert_eq!(code.work.tours[0].as_ref().unwrap().len(), 16);
    pupil.size.y = 2000.0;
    pupil.frames(2);
    let script = pupil.single::<PupilSheet>().script.clone().unwrap();
    let other = Homework { scripted: true, questions: Vec::new(), ..homework() };
    let earlier = PupilSheet { script: Some(script.clone()), ..PupilSheet::blank(&other) };
    let earlier = crate::app::platform::store::Storable::to_stored(&earlier);
    store.write("received/earlier.ron", &earlier).unwrap();
    *pupil.resource_mut::<ChosenStrategy>().driver_mut() = Driver::Script(script);
    pupil.frames(3);
    ["Next pupil", "Delete"].into_iter().for_each(|label| pupil.click(label));
    assert!(store.list("scripts").is_empty() && !pupil.has::<OwnScript>());
    let has_script =
        pupil.run(|all: Query<&PupilSheet>| all.iter().map(|sheet| sheet.script.is_some()).collect::<Vec<_>>());
    assert_eq!(has_script, [false; 2]);
    assert!(pupil.resource_mut::<ChosenStrategy>().driver_mut().script().is_none());
}

#[cfg(feature = "python")]
#[test]
fn a_script_is_written_handed_in_and_run_again_for_the_teacher() {
    let store = Store::in_memory();
    store.write("received/homework.ron", include_str!("../../../../../tests/fixtures/store/received-2.ron")).unwrap();
    let mut pupil = opened(None, "en", store);
    settle(&mut pupil);
    assert!(["HOW “WALL” DOES", "seems endless", "Room 2: 4 steps"].iter().all(|text| pupil.find(text).is_some()));
    pupil.click("Start a new program");
    pupil.frames(3);
    assert_eq!(pupil.mode(), Mode::Code);
    // The right tour of the first room, and of no other.
    let homework = Homework::read("", crate::homework::tests::SCRIPTED.as_bytes()).unwrap();
    let tour = crate::offline::solve(&homework.rooms()[0], 200).tour().unwrap().clone();
    let moves: Vec<_> = tour.moves().iter().map(|dir| format!("move('{}')\n", dir.name())).collect();
    pupil.single::<OwnScript>().source = moves.concat();
    pupil.act(Action::RunScript);
    pupil.until(|pupil| pupil.find("the script fails in room 2 of 2").is_some());
    pupil.run_to_end();
    pupil.frames(5);
    assert!(pupil.find("not solved yet").is_some() && pupil.has::<crate::app::sim::NoCelebration>());
    pupil.single::<OwnScript>().source = crate::scripts::tests::solution("anywhere");
    pupil.act(Action::Homework);
    settle(&mut pupil);
    assert!(pupil.find("Room 1: 16 steps").is_some());
    let code = pupil.single::<PupilSheet>().code();

    let mut teacher = opened(Some(homework), "en", Store::in_memory());
    paste(&mut teacher, code);
    settle(&mut teacher);
    let marked = teacher.single::<Marked>();
    let entries: Vec<_> =
        marked.marks.0.iter().map(|entry| (entry.steps(), entry.notes_in("en").contains("script"))).collect();
    assert_eq!(entries, [(None, true), (Some(22), false)]);
}

#[test]
fn a_new_question_takes_what_is_typed_and_a_tap_clears_a_message() {
    let draft = Homework { questions: Vec::new(), copy: Edition::Draft, ..homework() };
    let mut harness = opened(Some(draft), "en", Store::in_memory());
    harness.click("Question with free text");
    write(&mut harness, "Why?");
    assert_eq!(chosen(&mut harness).questions[0].text, "Why?");
    harness.command(|commands| commands.warn(phrase!("store-not-removed")));
    harness.frames(3);
    harness.click(&phrase!("store-not-removed").say("en")[1..20]);
    assert!(harness.resource::<Notices>().0.is_empty());
}

#[test]
fn the_next_pupil_finds_no_second_copy_of_the_last_one_s_work_and_wipes_nobody_else_s() {
    use crate::app::platform::store::Storable;

    let store = Store::in_memory();
    for (file, name) in [("a", "Ben"), ("b", "Ann"), ("c", "Ann")] {
        let sheet = PupilSheet { name: name.into(), ..PupilSheet::blank(&homework().handout()) };
        store.write(&format!("received/{file}.ron"), &sheet.to_stored()).unwrap();
    }
    let mut pupil = opened(None, "en", store.clone());
    pupil.size.y = 2000.0;
    pupil.run(|mut part: Single<&mut PupilStep, With<OnShow>>| **part = PupilStep::HandIn);
    pupil.frames(3);
    ["Next pupil", "Delete"].into_iter().for_each(|label| pupil.click(label));
    let sheets = store.load_all::<PupilSheet>();
    assert_eq!(sheets.iter().map(|sheet| sheet.name.as_str()).collect::<Vec<_>>(), ["Ben", "", ""]);
}

#[test]
fn the_next_pupil_finds_the_last_one_s_name_on_no_other_homework_unless_it_was_unticked() {
    use crate::app::platform::store::Storable;

    let store = Store::in_memory();
    for (rooms, title, name) in [(1, "Ben's", "Ben"), (2, "Kept", "Ann"), (3, "Earlier", "ann "), (4, "Now", "Ann")] {
        let rooms = vec![homework().rooms[0].clone(); rooms];
        let homework = Homework { title: title.into(), rooms, ..Homework::default() }.handout();
        let sheet = PupilSheet { name: name.into(), ..PupilSheet::blank(&homework) };
        store.write(&format!("received/{}.ron", homework.rooms.len()), &sheet.to_stored()).unwrap();
    }
    let mut pupil = opened(None, "en", store.clone());
    pupil.size.y = 2000.0;
    pupil.run(|mut part: Single<&mut PupilStep, With<OnShow>>| **part = PupilStep::HandIn);
    pupil.frames(3);
    ["Next pupil", "Kept", "Delete"].into_iter().for_each(|label| pupil.click(label));
    let sheets = store.load_all::<PupilSheet>();
    assert_eq!(sheets.iter().map(|sheet| sheet.name.as_str()).collect::<Vec<_>>(), ["Ben", "Ann", "", ""]);
}

#[test]
fn the_next_pupil_after_a_walk_finds_no_script_that_the_last_one_wrote_for_other_homework() {
    use crate::app::platform::store::Storable;

    let store = Store::in_memory();
    store.write("scripts/a.ron", r#"(version: 1, name: "Ann's", source: "")"#).unwrap();
    let scripted = Homework { scripted: true, questions: Vec::new(), ..homework() };
    for (file, homework) in [("a", scripted), ("b", homework())] {
        let sheet = PupilSheet { name: "Ann".into(), ..PupilSheet::blank(&homework.handout()) };
        store.write(&format!("received/{file}.ron"), &sheet.to_stored()).unwrap();
    }
    let mut pupil = opened(None, "en", store.clone());
    pupil.size.y = 2000.0;
    assert!(pupil.has::<OwnScript>() && !chosen(&mut pupil).scripted);
    pupil.run(|mut part: Single<&mut PupilStep, With<OnShow>>| **part = PupilStep::HandIn);
    pupil.frames(3);
    ["Next pupil", "Delete"].into_iter().for_each(|label| pupil.click(label));
    assert!(store.list("scripts").is_empty());
}

#[test]
fn picking_rooms_shows_the_plan_of_a_campaign_room_only_once_it_is_played() {
    for (progress, is_hidden) in
        [("(version: 2)", true), (r#"(version: 2, best: {"c01": (steps: 6, stars: 3)})"#, false)]
    {
        let store = Store::in_memory();
        store.write("progress.ron", progress).unwrap();
        let mut teacher = opened(None, "en", store);
        for label in ["New homework", "Pick rooms"] {
            teacher.click(label);
            teacher.frames(2);
        }
        assert_eq!(teacher.texts.iter().any(|drawn| drawn.text == "6 cells"), is_hidden);
    }
}
