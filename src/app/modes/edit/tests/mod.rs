mod packs;

use std::sync::atomic::{AtomicBool, Ordering};

use bevy_egui::egui::{Event, Key, Modifiers};

use super::appraisal::{Appraisal, RoomFigures};
use super::draft::Draft;
use super::*;
use crate::app::Launch;
use crate::app::files::backup::{self, Backup, GatherWork};
use crate::app::files::library::{self, Library, LibraryItem};
use crate::app::files::paste::Pasted;
use crate::app::harness::{Harness, button, touch};
use crate::app::platform::store::Storable;
use crate::app::platform::{Arrival, Inbox, IncomingFiles, Job, Store};
use crate::app::scene::ChooseLevel;
use crate::app::sim::{BeingDrawn, LoadedLevel, Origin};
use crate::app::tests::{FaultyStore, StoreFault, launch_in, launch_on};
use crate::explore::explore;
use crate::grid::Plan;
use crate::testing::{plan, rectangle};

const DRAFT: &str = include_str!("../../../../../tests/fixtures/store/draft.ron");

fn editing_in(store: &Store, plan: Plan) -> Harness {
    let mut harness = launch_on(store);
    edit(&mut harness, Level::new("Hall", plan), Origin::Elsewhere);
    harness.frames(3);
    harness
}

fn editing(picture: &str) -> Harness {
    editing_in(&Store::in_memory(), plan(Lattice::Square, picture))
}

fn document(harness: &Harness) -> &EditorDocument {
    harness.resource()
}

fn rows(harness: &Harness) -> String {
    document(harness).level().plan.rows().join("/")
}

fn place(harness: &mut Harness, (x, y): (i32, i32)) -> Pos2 {
    let toolbox = &document(harness).toolbox;
    harness.place_of(toolbox.drawing.lattice(), Cell::new(x, y).on_floor(toolbox.floor()))
}

fn draw(harness: &mut Harness, cells: &[(i32, i32)]) {
    let points: Vec<_> = cells.iter().map(|&cell| place(harness, cell)).collect();
    harness.drag(&points);
}

fn edit(harness: &mut Harness, level: Level, origin: Origin) {
    harness.trigger(EditLevel { level, origin: Some(origin) });
}

fn figures(harness: &mut Harness) -> Option<RoomFigures> {
    harness.run(|appraisals: Query<&Appraisal>| appraisals.single().ok().map(Appraisal::figures))
}

fn text(store: &Store, key: &str) -> Option<String> {
    store.read(key).unwrap().map(|bytes| String::from_utf8(bytes).unwrap())
}

fn open_another(harness: &mut Harness) {
    harness.command(|commands| LibraryItem::BuiltIn(crate::levels::find("thick").unwrap()).open(commands));
    harness.frames(3);
}

#[test]
fn a_stroke_within_one_frame_keeps_its_corners_and_ends_at_the_window_s_edge() {
    let mut harness = editing(".");
    let [a, b, c, d] = [(1, 0), (3, 0), (3, 2), (0, 2)].map(|cell| place(&mut harness, cell));
    let moves = [b, c].map(Event::PointerMoved);
    harness.input([&[Event::PointerMoved(a), button(a, true)], &moves[..], &[button(c, false)]].concat());
    assert_eq!(rows(&harness), "..../###./###.");

    harness.input(vec![button(d, true), Event::PointerMoved(pos2(-5.0, d.y))]);
    let at_the_edge = rows(&harness);
    let back_inside = place(&mut harness, (0, 4));
    harness.input(vec![Event::PointerMoved(back_inside)]);
    assert_eq!((rows(&harness), document(&harness).toolbox.is_busy()), (at_the_edge, false));
}

#[test]
fn hints_name_no_key_once_the_screen_has_been_touched() {
    let mut harness = editing(".");
    harness.press(Key::L);
    assert!(harness.find("for a wall. With Shift").is_some());
    harness.input(vec![touch(0, Pos2::ZERO)]);
    harness.frames(1);
    assert!(harness.find("for a wall.").is_some() && harness.find("Shift").is_none());
}

#[test]
fn a_second_finger_takes_the_stroke_back() {
    let mut harness = editing(".");
    let [a, b] = [(2, 0), (4, 0)].map(|cell| place(&mut harness, cell));
    harness.input(vec![touch(0, a), Event::PointerMoved(a), button(a, true)]);
    assert_eq!(rows(&harness), ".#.");
    harness.input(vec![touch(1, b)]);
    harness.frames(1);
    assert_eq!(rows(&harness), ".");
}

#[test]
fn the_keyboard_alone_draws_copies_and_pastes() {
    let mut harness = editing("#");
    for key in [Key::R, Key::Space, Key::ArrowRight, Key::ArrowDown, Key::Space] {
        harness.press(key);
    }
    assert_eq!(rows(&harness), "../..");
    [Key::A, Key::C].into_iter().for_each(|key| harness.press_with(Modifiers::COMMAND, key));
    harness.press_with(Modifiers::SHIFT, Key::ArrowRight);
    harness.press_with(Modifiers::COMMAND, Key::V);
    assert_eq!(document(&harness).level().plan.grid.free_count(), 8);
    assert!(harness.find("2 pieces").is_some());
    harness.click("Join");
    assert_eq!(document(&harness).level().plan.grid.parts().len(), 1);
}

#[test]
fn the_figures_show_what_one_cell_costs() {
    let mut harness = editing(">../.../...");
    draw(&mut harness, &[(1, 1)]);
    let entry = strategy_for(document(&harness), harness.resource());
    let room = document(&harness).level().plan.room().unwrap();
    let steps = explore(&room, &mut *entry.start(Hand::Left)).unwrap().moves().len();
    let [cells, edges, holes, _, tour] = figures(&mut harness).unwrap();
    assert_eq!([cells, edges, holes, tour], [8, 16, 1, steps].map(Some));
    assert!(["−1", "+4", "+1"].iter().all(|badge| harness.find(badge).is_some()));
}

#[test]
fn a_large_room_is_appraised_after_the_stroke_and_not_during_it() {
    let mut harness = editing_in(&Store::in_memory(), rectangle(400, 400).plan());
    harness.until(|harness| figures(harness).is_some());
    let [a, b] = [(100, 100), (109, 100)].map(|cell| place(&mut harness, cell));
    harness.input(vec![button(a, true), Event::PointerMoved(b)]);
    harness.frames(1);
    assert!(harness.run(|jobs: Query<(), (With<BeingDrawn>, With<Job>)>| jobs.is_empty()));
    harness.input(vec![button(b, false)]);
    harness.until(|harness| matches!(figures(harness), Some([Some(159_990), _, Some(1), _, Some(_)])));
}

#[test]
fn watching_runs_the_drawing_and_the_history_is_still_there_afterwards() {
    let mut harness = editing(">.");
    draw(&mut harness, &[(2, 0)]);
    harness.press(Key::E);
    assert_eq!(harness.resource::<ChosenLevel>().facts.room.cells(), 3);
    harness.press(Key::E);
    // Choose another level without asking, as a lesson would.
    harness.trigger(ChooseLevel(LoadedLevel::showpiece()));
    harness.act(Action::Undo);
    assert_eq!((rows(&harness).as_str(), document(&harness).is_unsaved()), (">.", false));
}

#[test]
fn unsaved_work_is_asked_about() {
    for (answer, is_kept, is_saved) in [("Cancel", true, false), ("Discard", false, false), ("Save", false, true)] {
        let mut harness = editing(">.");
        draw(&mut harness, &[(2, 0)]);
        open_another(&mut harness);
        let found = harness.texts.iter().rfind(|drawn| drawn.text == answer).unwrap().rect.center();
        harness.drag(&[found]);
        assert_eq!((rows(&harness) == ">..", document(&harness).is_unsaved()), (is_kept, is_kept), "{answer}");
        assert_eq!(harness.resource::<Library>().0.len(), usize::from(is_saved), "{answer}");
    }
}

#[test]
fn what_is_no_room_can_be_saved_and_edited_again() {
    for (lattice, picture) in Lattice::ALL.into_iter().zip(["#", ".##.", "#", ".../.>./..."]) {
        let store = Store::in_memory();
        let mut harness = editing_in(&store, plan(lattice, picture));
        harness.act(Action::SaveLevel);
        let saved = library::read(&store, "levels/hall.ron").unwrap();
        assert_eq!(saved, document(&harness).level());
        open_another(&mut harness);
        edit(&mut harness, saved, Origin::Library("levels/hall.ron".into()));
        harness.act(Action::SaveLevel);
        assert_eq!((rows(&harness).as_str(), store.list("levels").len()), (picture, 1));
    }
}

/// A store, and the switch that fills its disk.
fn store_that_can_fill() -> (Store, Arc<AtomicBool>) {
    let is_full = Arc::new(AtomicBool::new(false));
    (Store::new(FaultyStore(Store::in_memory(), StoreFault::FullDisk(is_full.clone()))), is_full)
}

#[test]
fn a_failed_save_says_so_and_keeps_the_old_file_and_the_work() {
    let (store, is_full) = store_that_can_fill();
    let mut harness = editing_in(&store, plan(Lattice::Square, ">."));
    harness.act(Action::SaveLevel);
    let old = text(&store, "levels/hall.ron");
    is_full.store(true, Ordering::Relaxed);
    draw(&mut harness, &[(2, 0)]);
    open_another(&mut harness);
    harness.press(Key::Enter);
    assert!(harness.find("Nothing was saved").is_some_and(|notice| notice.text.contains("the disk is full")));
    assert!(harness.has::<Dialog>() && document(&harness).is_unsaved());
    assert_eq!((text(&store, "levels/hall.ron"), rows(&harness).as_str()), (old, ">.."));
}

#[test]
fn newer_files_are_refused_by_name_and_never_overwritten() {
    const NEWER: &str = "(version: 9, rooms: [])";
    let store = Store::in_memory();
    store.write("draft.ron", NEWER).unwrap();
    let mut harness = editing_in(&store, plan(Lattice::Square, ">."));
    assert!(harness.find("draft.ron").is_some_and(|notice| notice.text.contains("version 9")));
    harness.press(Key::Escape);
    harness.act(Action::SaveLevel);
    store.write("levels/hall.ron", NEWER).unwrap();
    draw(&mut harness, &[(2, 0)]);
    harness.act(Action::SaveLevel);
    assert!(harness.find("levels/hall.ron").is_some_and(|notice| notice.text.contains("version 9")));
    harness.until(|_| text(&store, "draft-2.ron").is_some());
    let mut next = launch_on(&store);
    next.click("Go on drawing");
    assert_eq!(rows(&next), ">..");
    harness.click("Save a copy");
    assert_eq!(store.list("levels").len(), 2);
    assert!(["draft.ron", "levels/hall.ron"].iter().all(|key| text(&store, key).unwrap() == NEWER));
}

/// Starts with a draft of a change to `levels/porch.ron`, and accepts the offer to restore it.
fn restoring(draft: &str) -> (Store, Harness) {
    let store = Store::in_memory();
    store.write("draft.ron", draft).unwrap();
    store.write("levels/porch.ron", "(version: 1, rows: [\".\"])").unwrap();
    let mut harness = launch_on(&store);
    harness.press(Key::Enter);
    (store, harness)
}

#[test]
fn a_draft_of_version_1_does_not_know_its_room_s_state_and_is_saved_beside_it() {
    let (_, mut harness) = restoring(DRAFT);
    harness.act(Action::SaveLevel);
    let saved = harness.resource::<Library>().0.iter().map(|(_, level)| level.plan.rows().join("/"));
    assert_eq!(saved.collect::<Vec<_>>(), [".", ">..#./..###"]);
}

#[test]
fn the_draft_of_version_2_comes_back_and_is_written_as_it_was() {
    const DRAFT: &str = include_str!("../../../../../tests/fixtures/store/draft-2.ron");
    let (store, mut harness) = restoring(DRAFT);
    harness.frames(2);
    assert_eq!((harness.mode(), rows(&harness).as_str()), (Mode::Edit, ">..#./..###"));
    draw(&mut harness, &[(3, 0)]);
    harness.until(|_| text(&store, "draft.ron").unwrap().contains(">...."));
    harness.act(Action::Undo);
    harness.until(|_| text(&store, "draft.ron").unwrap() == DRAFT);
    harness.act(Action::SaveLevel);
    assert_eq!(text(&store, "draft.ron"), None);
    assert_eq!(library::read(&store, "levels/porch.ron").unwrap().name, "Porch");
}

#[test]
fn the_tools_and_the_fixes_fit_a_phone_and_a_small_window() {
    for (size, language) in [(vec2(360.0, 640.0), "de"), (vec2(1024.0, 640.0), "de"), (vec2(1280.0, 760.0), "en")] {
        let mut harness = Harness::launch(Launch { language: Some(language), ..Launch::default() }, Store::in_memory());
        harness.size = size;
        edit(&mut harness, Level::new("Hall", plan(Lattice::Cube, ".#.")), Origin::Elsewhere);
        harness.frames(30);
        let window = Rect::from_min_size(Pos2::ZERO, size / harness.ctx.zoom_factor());
        let [join, steps] = ["editor-join", "editor-steps"].map(|id| phrase!(id).plain().say(language));
        // A phone has the rarer commands in a menu.
        let paste = if size.x < 720.0 { phrase!("editor-tile.more").say(language) } else { icon::CLIPBOARD.into() };
        for part in [icon::PAINT_BRUSH, icon::SELECTION, &paste, icon::CARET_UP, &join, &steps] {
            assert!(harness.find(part).is_some_and(|drawn| window.contains_rect(drawn.rect)), "{part:?} in {size}");
        }
        assert!(!harness.ctx.has_requested_repaint(), "a resting editor lets the window sleep, in {size}");
    }
}

#[test]
fn a_generated_room_is_the_recipe_s() {
    use crate::grid::generate::{Recipe, RoomKind};
    let mut harness = editing(".");
    harness.act(Action::Generate);
    harness.frames(3);
    ["Maze", "Hexagons", "Another", "Edit this room"].into_iter().for_each(|label| harness.click(label));
    assert_eq!(document(&harness).level().plan, Recipe::on(Lattice::Hex, RoomKind::Maze, 28, 2).plan());
}

#[test]
fn saving_on_the_way_to_the_same_level_opens_what_was_saved() {
    let mut harness = editing(">..");
    harness.act(Action::SaveLevel);
    draw(&mut harness, &[(1, 1)]);
    let (key, level) = harness.resource::<Library>().0[0].clone();
    harness.command(|commands| LibraryItem::Own(key, level).open(commands));
    harness.frames(3);
    harness.press(Key::Enter);
    assert!(!harness.has::<Dialog>());
    assert_eq!(rows(&harness), ">../#.#");
}

#[test]
fn a_draft_that_another_window_removed_is_written_again_on_return() {
    let store = Store::in_memory();
    let mut harness = editing_in(&store, plan(Lattice::Square, ">.."));
    draw(&mut harness, &[(1, 1)]);
    let has_draft = |harness: &mut Harness| harness.resource::<Store>().read("draft.ron").unwrap().is_some();
    harness.until(has_draft);
    store.remove("draft.ron").unwrap();
    harness.world().write_message(bevy::window::WindowFocused { window: Entity::PLACEHOLDER, focused: true });
    harness.until(has_draft);
}

#[test]
fn a_drawing_that_is_opened_from_a_finished_game_is_what_the_editor_shows() {
    let mut harness = launch_in(Mode::Play);
    while harness.is_steered() {
        harness.follow_hint();
    }
    edit(&mut harness, Level::new("Blank", plan(Lattice::Square, "#")), Origin::Elsewhere);
    assert_eq!((harness.mode(), document(&harness).title("en").as_str()), (MODE, "Blank"));
}

fn drafts(store: &Store) -> Vec<String> {
    let mut keys = store.list_ron("");
    keys.sort_by_key(String::len);
    let found = keys.iter().filter(|key| Draft::is_stored_at(key)).filter_map(|key| store.load::<Draft>(key).unwrap());
    found.map(|found| found.level.plan.rows().join("/")).collect()
}

#[test]
fn a_saved_room_that_is_wiped_is_not_lost() {
    let store = Store::in_memory();
    let mut harness = editing_in(&store, plan(Lattice::Square, ">.."));
    let wipe =
        |harness: &mut Harness| [Action::SelectAll, Action::Delete].into_iter().for_each(|action| harness.act(action));
    harness.act(Action::SaveLevel);
    wipe(&mut harness);
    open_another(&mut harness);
    harness.press(Key::Enter);
    let saved = library::read(&store, "levels/hall.ron").unwrap();
    assert_eq!(saved.plan.rows(), [">.."]);

    edit(&mut harness, saved, Origin::Library("levels/hall.ron".into()));
    wipe(&mut harness);
    open_another(&mut harness);
    harness.click("Save it empty");
    edit(&mut harness, library::read(&store, "levels/hall.ron").unwrap(), Origin::Library("levels/hall.ron".into()));
    assert!(harness.find(icon::CLOCK_COUNTER_CLOCKWISE).is_some());
    draw(&mut harness, &[(0, 0)]);
    harness.act(Action::SaveLevel);
    [icon::CLOCK_COUNTER_CLOCKWISE, "Bring it back"].into_iter().for_each(|label| harness.click(label));
    harness.act(Action::SaveLevel);
    assert_eq!(library::read(&store, "levels/hall.ron").unwrap().plan.rows(), [">.."]);
}

#[test]
fn two_windows_keep_a_draft_each() {
    let store = Store::in_memory();
    let [mut first, mut second] = [">.", ">.."].map(|picture| editing_in(&store, plan(Lattice::Square, picture)));
    draw(&mut first, &[(0, 1)]);
    first.until(|_| drafts(&store).len() == 1);
    draw(&mut second, &[(0, 1)]);
    second.until(|_| drafts(&store) == [">./.#", ">../.##"]);

    // A third window restores the first one's draft, and both go on drawing.
    let mut third = launch_on(&store);
    third.press(Key::Enter);
    third.frames(3);
    draw(&mut third, &[(1, 1)]);
    third.until(|_| drafts(&store)[0] == ">./..");
    draw(&mut first, &[(0, 2)]);
    first.until(|_| drafts(&store).len() == 3);
    first.act(Action::SaveLevel);
    assert_eq!(drafts(&store), [">./..", ">../.##"]);
}

#[test]
fn a_draft_that_is_put_off_waits_without_asking() {
    let store = Store::in_memory();
    store.write("draft.ron", DRAFT).unwrap();
    let mut harness = launch_on(&store);
    harness.click("Later");
    open_another(&mut harness);
    assert!(!harness.has::<Dialog>() && text(&store, "draft.ron").unwrap() == DRAFT);
    harness.act(Action::Edit);
    ["1 unsaved drawing", "Go on drawing"].into_iter().for_each(|label| harness.click(label));
    assert_eq!(rows(&harness), ">..#./..###");
}

#[test]
fn the_canvas_holds_still_between_strokes() {
    let mut harness = editing(".");
    harness.frames(30);
    let before = [(0, 0), (5, 3)].map(|cell| place(&mut harness, cell));
    draw(&mut harness, &[(0, 1), (7, 1), (7, 5)]);
    harness.frames(30);
    assert_eq!([(0, 0), (5, 3)].map(|cell| place(&mut harness, cell)), before);
}

#[test]
fn a_room_is_copied_and_pasted_as_text() {
    let mut harness = editing("#");
    harness.trigger(Pasted("#####\r\n#S. #\r\n#   #\r\n#####".into()));
    assert_eq!(rows(&harness), "S../...");
    harness.act(Action::Copy);
    assert_eq!(harness.resource::<clipboard::Clipboard>().0.as_ref().unwrap().1, "S..\n...\n");
    harness.trigger(Pasted("Dear diary".into()));
    assert!(harness.find("holds no room and no link").is_some() && rows(&harness) == "S../...");
}

#[test]
fn the_size_and_the_lattice_are_shown_and_changed() {
    let mut harness = editing(">../.#.");
    ["Squares, 3 × 2", "Hexagons", "Apply"].into_iter().for_each(|label| harness.click(label));
    harness.frames(2);
    assert!(harness.find("Hexagons, 3 × 2").is_some());
    assert_eq!(document(&harness).level().plan, plan(Lattice::Hex, "S../.#."));
    harness.act(Action::Undo);
    assert_eq!(document(&harness).level().plan, plan(Lattice::Square, ">../.#."));
}

#[test]
fn no_two_rooms_are_listed_under_one_name() {
    let mut harness = editing(">.");
    for name in ["Hall", " hall", "", ""] {
        edit(&mut harness, Level::new(name, plan(Lattice::Square, ">.")), Origin::Elsewhere);
        (0..2).for_each(|_| harness.act(Action::SaveLevel));
    }
    let names: Vec<_> = harness.resource::<Library>().0.iter().map(|(_, level)| level.name.as_str()).collect();
    assert_eq!(names, ["", "Hall", "hall 2", "Untitled 2"]);
}

#[test]
fn the_gallery_marks_no_room_while_a_new_one_is_drawn() {
    let mut harness = editing(">.");
    open_another(&mut harness);
    assert_eq!(document(&harness).origin_in_gallery(), Origin::BuiltIn("thick"));
    edit(&mut harness, Level::new("", plan(Lattice::Square, "#")), Origin::Elsewhere);
    assert_eq!(document(&harness).origin_in_gallery(), Origin::Elsewhere);
}

#[test]
fn a_stroke_takes_the_keyboard_from_a_field() {
    let mut harness = editing(">.");
    harness.click("A tip for players");
    draw(&mut harness, &[(2, 0), (3, 0)]);
    harness.press_with(Modifiers::COMMAND, Key::Z);
    assert_eq!(rows(&harness), ">.");
}

#[test]
fn cells_out_of_reach_are_marked_while_the_battery_is_too_small() {
    use crate::app::render::Reachable;

    let mut harness = editing(">...");
    for (steps, is_marked) in [(4, true), (6, false)] {
        harness.resource_mut::<EditorDocument>().words.battery = Some(crate::grid::Battery::about(steps));
        harness.frames(3);
        assert_eq!(harness.has::<Reachable>(), is_marked);
    }
}

fn backup_of(harness: &mut Harness) -> Backup {
    harness.trigger(GatherWork);
    harness.run::<Result<Backup, Phrase>, _>(backup::gather).unwrap()
}

#[test]
fn a_backup_holds_unsaved_drawings_and_what_a_full_store_has_refused() {
    let (store, is_full) = store_that_can_fill();
    store.write("draft.ron", DRAFT).unwrap();
    let mut harness = editing_in(&store, plan(Lattice::Square, ">."));
    harness.click("Later");
    is_full.store(true, Ordering::Relaxed);
    draw(&mut harness, &[(2, 0)]);
    harness.act(Action::Code);
    harness.single::<crate::app::files::scripts::OwnScript>().source = "pass".into();
    harness.frames(2);
    assert!(harness.find("latest change is not stored").is_some());

    let elsewhere = Store::in_memory();
    let restored =
        Harness::launch(Launch { backup: Some(backup_of(&mut harness)), ..Launch::default() }, elsewhere.clone());
    let rooms = restored.resource::<Library>().0.iter().map(|(_, level)| level.plan.rows().join("/"));
    assert_eq!(rooms.collect::<Vec<_>>(), [">..", ">..#./..###"]);
    assert!(text(&elsewhere, "scripts/script.ron").unwrap().contains("\"pass\""));
}

#[test]
fn a_room_that_is_deleted_while_it_is_open_counts_as_unsaved() {
    let mut harness = editing(">.");
    harness.act(Action::SaveLevel);
    harness.run(|store: Res<Store>, mut library: ResMut<Library>| library.delete(&store, "levels/hall.ron").unwrap());
    harness.frames(1);
    open_another(&mut harness);
    assert!(harness.find("“Hall” is not saved among your rooms").is_some());
}

#[test]
fn an_imported_plan_is_asked_about_in_any_mode() {
    for mode in [Mode::Watch, Mode::Edit] {
        let mut harness = launch_in(mode);
        let sheet = ("yard.csv".into(), b"0,0,0,1,0\n0,1,0,1,0\n".into());
        harness.resource::<Inbox>().post(Arrival::Open(IncomingFiles::Bytes(vec![sheet])));
        harness.until(|harness| harness.find("5 free cells").is_some());
        harness.press(Key::Enter);
        harness.until(|harness| !harness.has::<Dialog>());
        harness.frames(2);
        assert_eq!((harness.mode(), harness.resource::<ChosenLevel>().facts.room.cells()), (mode, 5));
        open_another(&mut harness);
        harness.press(Key::Enter);
        assert_eq!(harness.resource::<Library>().0[0].1.name, "yard");
    }
}

#[test]
fn a_graphics_error_writes_the_last_stroke_before_the_app_ends() {
    use bevy::render::error_handler::{ErrorType, RenderError, RenderErrorHandler};

    let store = Store::in_memory();
    let mut harness = editing_in(&store, plan(Lattice::Square, ">."));
    draw(&mut harness, &[(2, 0)]);
    harness.resource_mut::<EditorDocument>().words.author = "last".into();
    let error = RenderError { ty: ErrorType::DeviceLost, description: String::new(), source: None };
    harness.resource::<RenderErrorHandler>().0(&error, harness.world(), &mut World::new());
    assert!(harness.app.should_exit().is_some_and(|exit| exit.is_error()));
    assert_eq!(store.load::<Draft>("draft.ron").unwrap().unwrap().level, document(&harness).level());
}

#[test]
fn choosing_a_place_shows_it_on_the_canvas() {
    let mut harness = editing(">..");
    let shown = |harness: &mut Harness| harness.single::<crate::app::render::DrawSettings>().scenery;
    assert_eq!(shown(&mut harness), None);
    harness.click(icon::MOUNTAINS);
    assert_eq!(shown(&mut harness), Some(Scenery::Cave));
    harness.click("Show it while I draw");
    assert_eq!(shown(&mut harness), None);
}
