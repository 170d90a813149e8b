//! Slides of text, with a picture, with rules or with a program; the presenter's notes; and handouts.

use super::slide::SlideView;
use super::*;
use crate::app::platform::{Arrival, Inbox, IncomingFiles, Job};

const FILE: &[u8] = include_bytes!("../../../../../tests/fixtures/store/lesson-5.ron");

fn seminar(store: &Store) -> Harness {
    let lesson = Some(Lesson::read("", FILE).unwrap());
    let mut harness = Harness::launch(Launch { mode: Mode::Learn, lesson, ..Launch::default() }, store.clone());
    settle(&mut harness);
    harness
}

fn next(harness: &mut Harness) {
    harness.act(Action::NextSlide);
    settle(harness);
}

fn is_read(harness: &Harness, name: &str) -> bool {
    harness.readable().iter().any(|(_, own)| own.contains(name))
}

#[test]
fn each_view_of_version_5_is_shown_and_a_projector_has_three_controls() {
    let mut harness = seminar(&Store::in_memory());
    harness.act(Action::PresentFromHere);
    assert!(is_read(&harness, "S ≤ C + E/2 − 3") && harness.find("Prove it").is_none());
    next(&mut harness);
    assert!(is_read(&harness, "The picture of the slide “A figure”"));
    next(&mut harness);
    assert!(harness.find("Reserved cells: 2").is_some() && harness.find("reserve the outer corner").is_some());
    let buttons = harness.readable().into_iter().filter(|&(role, _)| role == egui::accesskit::Role::Button);
    assert_eq!(buttons.count(), 3, "{:?}", harness.readable());
    if cfg!(feature = "python") {
        next(&mut harness);
        harness.until(|harness| harness.find("It takes 2 steps").is_some());
        assert!(is_read(&harness, "Step west"));
    }
}

#[test]
fn a_large_picture_becomes_a_slide_that_is_small_enough_to_store() {
    let mut random = crate::grid::seeded(1);
    let noise = image::GrayImage::from_fn(2400, 120, |_, _| image::Luma([rand::RngExt::random(&mut random)]));
    let mut png = std::io::Cursor::new(Vec::new());
    noise.write_to(&mut png, image::ImageFormat::Png).unwrap();
    let store = Store::in_memory();
    let mut harness = learning("en", store.clone());
    harness.world().insert_resource(crate::app::files::WantsPicture);
    harness.resource::<Inbox>().post(Arrival::Open(IncomingFiles::Bytes(vec![("a.png".into(), png.into_inner())])));
    harness.frames(4);
    harness.click("Add the slide");
    let stored = store.load_all::<Lesson>().remove(0).slides.remove(0);
    let SlideView::Picture(picture) = stored.view else { panic!() };
    let bytes = data_encoding::BASE64.decode(String::from(picture).as_bytes()).unwrap();
    assert_eq!(image::load_from_memory(&bytes).unwrap().to_rgb8().dimensions(), (1600, 80));
}

#[test]
fn a_second_window_shows_the_notes_and_passes_the_clicker_on() {
    let store = Store::in_memory();
    let mut presenter = seminar(&store);
    presenter.click("Notes");
    let mut notes = Harness::launch(Launch { mode: Mode::Learn, shows_notes: true, ..Launch::default() }, store);
    notes.frames(3);
    assert!(notes.find("Prove it on the board").is_some() && notes.find("Next: A figure").is_some());
    notes.press(Key::PageDown);
    presenter.frames(4);
    notes.frames(2);
    assert!(presenter.resource::<Course>().slide_index() == 1 && notes.find("2 / 4  A figure").is_some());
}

#[test]
fn a_handout_is_previewed_and_has_a_page_for_each_sheet() {
    let mut harness = seminar(&Store::in_memory());
    harness.click("Handout");
    harness.until(|harness| !harness.has::<Job>());
    assert!(harness.find("1 / 2  Nook").is_some() && is_read(&harness, "A preview of the sheet"));
    let pages = Lesson::named("young").unwrap().printouts("de").unwrap();
    let pdf = crate::puzzle::at_once(crate::export::Printout::render_all(&pages, "de")).unwrap();
    assert!(String::from_utf8_lossy(&pdf).contains("/Count 3"));
}

#[test]
fn a_stored_slide_with_both_cases_of_the_trap_becomes_one_for_each() {
    let lesson = Lesson::read("", br#"(version: 4, slides: [(id: "trap"), (title: "Mine")])"#).unwrap();
    let titles: Vec<_> = lesson.slides.iter().map(|slide| slide.title("en")).collect();
    assert_eq!(titles, ["If you turn back", "If you push on", "Mine"]);
}
