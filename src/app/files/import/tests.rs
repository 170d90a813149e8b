use super::*;
use crate::app::harness::Harness;
use crate::app::scene::ChosenLevel;
use crate::formats::Opened;
use crate::testing::real_map;

fn begin_with(opened: Opened) -> Harness {
    let Opened::NeedsDialog(file) = opened else { panic!("it leaves no choice") };
    let mut harness = Harness::new();
    harness.command(|commands| open_dialog(*file, commands));
    await_preview(&mut harness);
    harness
}

fn begin(bytes: impl AsRef<[u8]>) -> Harness {
    begin_with(Opened::read("yard.x", bytes.as_ref(), &|_| Ok(Vec::new())).unwrap())
}

/// The dialog may change its size when it comes.
fn await_preview(harness: &mut Harness) {
    harness.frames(1);
    harness.until(|harness| harness.has::<ImportResult>() && !harness.has::<Job>());
    harness.frames(3);
}

fn cells_after_opening(harness: &mut Harness) -> usize {
    await_preview(harness);
    harness.click("Open");
    harness.until(|harness| !harness.has::<Dialog>());
    harness.frames(1);
    harness.resource::<ChosenLevel>().level.plan.grid.free_count()
}

#[test]
fn the_choices_decide_what_is_opened() {
    let sheet = "0,0,0,1,0\n0,0,0,1,0\n1,1,1,1,1\n";
    let cases: [(&[&str], _); 5] =
        [(&[], 6), (&[icon::CARET_RIGHT], 2), (&["All"], 9), (&["Invert"], 7), (&["All", "Join"], 8)];
    for (clicks, cells) in cases {
        let mut harness = begin(sheet);
        for label in clicks {
            harness.click(label);
            await_preview(&mut harness);
        }
        assert_eq!(cells_after_opening(&mut harness), cells, "{clicks:?}");
    }
}

#[test]
fn a_picture_with_two_likely_readings_shows_both_to_pick_from() {
    // Two white boxes on black.
    let picture = "P1 7 4\n1 1 1 1 1 1 1\n1 0 0 1 1 0 1\n1 0 0 1 1 1 1\n1 1 1 1 1 1 1\n";
    for (clicks, cells) in [(&["The dark parts"][..], 23), (&["The dark parts", "The light parts"], 4)] {
        let mut harness = begin(picture);
        assert!(!harness.texts.iter().any(|drawn| drawn.text.contains("--")));
        for label in clicks {
            harness.click(label);
            await_preview(&mut harness);
        }
        assert_eq!(cells_after_opening(&mut harness), cells);
    }
    assert!(begin("P1 3 3\n0 0 0\n0 1 0\n0 0 0\n").find("The dark parts").is_none());
}

#[test]
fn a_strange_letter_is_settled_in_the_legend() {
    let mut harness = begin("#####\n#.??#\n#...#\n#####");
    harness.press(egui::Key::Enter);
    assert!(harness.has::<Dialog>() && !harness.texts.iter().any(|drawn| drawn.text.contains("--")));
    harness.click("?  =  unknown");
    assert_eq!(cells_after_opening(&mut harness), 6);
}

#[test]
fn parts_are_clicked_in_and_out_and_stay_so_in_other_cells() {
    // Three rooms, 36, 24 and 12 pixels wide.
    let shade = |x: u32| if (36..48).contains(&x) || (72..84).contains(&x) { "0" } else { "9" };
    let row = (0..96).map(shade).collect::<Vec<_>>().join(" ") + "\n";
    let wall = "0 ".repeat(96) + "\n";
    let mut harness = begin(format!("P2 96 48 9\n{}{}{}", wall.repeat(12), row.repeat(24), wall.repeat(12)));
    for x in [60.0, 90.0, 18.0] {
        let on_screen = harness.single::<Import>().picture.as_ref().unwrap().1;
        harness.drag(&[on_screen.lerp_inside(vec2(x / 96.0, 0.5))]);
        await_preview(&mut harness);
    }
    harness.single::<Import>().choices.options.cell_size = Some(12);
    // The two narrower ones, and a passage between them.
    assert_eq!(cells_after_opening(&mut harness), 4 + 2 + 1);
}

#[test]
#[ignore = "needs the real maps"]
fn real_floor_plans_are_watchable_without_tuning() {
    for (name, unit) in [("image/office_a.png", "PIXELS"), ("ros/depot.yaml", "METRES")] {
        let path = real_map(name);
        let sibling = |name: &str| crate::formats::read_sibling(&path, name);
        let mut harness = begin_with(Opened::read(name, &std::fs::read(&path).unwrap(), &sibling).unwrap());
        assert!(harness.find(unit).is_some());
        assert!((1_000..20_000).contains(&cells_after_opening(&mut harness)), "{name}");
    }
}
