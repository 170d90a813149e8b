use std::fmt::Write;

use super::protocol::ScriptRoom;
use std::mem::discriminant;

use super::tiles::{ReadTiles, Tile, TileSet, TileTest};
use super::*;
use crate::adversaries::AdversaryKind;
use crate::challenge::{Challenge, ProgramRun, ProgramVerdict, exercises};
use crate::explore::{Sensor, Timeline, explore, explore_with, moves_to_text};
use crate::grid::{Cell, Hand, Lattice, Measures, Room};
use crate::strategies::DFS;
use crate::testing::{plan, random_room, rectangle, room};

/// Enough for any machine.
const PATIENCE: Duration = Duration::from_mins(10);

pub fn solution(id: &str) -> String {
    let mut of_tiles = include_str!("../../tests/fixtures/exercises/tiles.txt").split("== ");
    if let Some(source) = of_tiles.find_map(|part| part.strip_prefix(id)?.strip_prefix('\n')) {
        return source.into();
    }
    std::fs::read_to_string(format!("{}/tests/fixtures/exercises/{id}.py", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

fn start(source: &str, place: ScriptRoom) -> ScriptWalk {
    ScriptWalk::start(&Script::new("test", source).unwrap(), place, PATIENCE).unwrap()
}

/// What it printed, and why it broke off.
fn run(source: &str, room: &Room) -> (String, String) {
    let mut walk = start(source, ScriptRoom::room(room));
    let failure = explore(room, &mut walk).err().map(|stop| stop.to_string()).unwrap_or_default();
    let printed = walk.transcript().lock().printed_by(usize::MAX).trim_end().to_owned();
    (printed, failure)
}

fn printed(source: &str) -> String {
    let (printed, failure) = run(source, &rectangle(3, 3));
    assert!(failure.starts_with("the script ended"), "{failure}");
    printed
}

fn verdict(exercise: &Challenge, source: &str) -> ProgramVerdict {
    let mut run = ProgramRun::new(exercise, Script::new("test", source).unwrap(), PATIENCE);
    std::iter::repeat_with(|| run.judge(PATIENCE)).flatten().next().unwrap()
}

#[test]
fn a_script_of_dfs_walks_the_built_in_tour_on_every_lattice_however_it_is_told_the_room() {
    let source = solution("anywhere");
    for lattice in Lattice::ALL {
        for seed in 0..4 {
            let room = random_room(lattice, 60, true, seed);
            let expected = explore(&room, &mut *DFS.start(Hand::Left)).unwrap();
            for place in [ScriptRoom::room(&room), ScriptRoom::Told((&room).opening().into())] {
                let tour = explore(&room, &mut start(&source, place)).unwrap();
                // Stairs do not turn the robot, so among cubes the two may take the same cells in another order.
                assert!(tour == expected || lattice.has_floors() && tour.steps() == expected.steps(), "{room:?}");
            }
        }
    }
    for kind in AdversaryKind::ALL {
        let expected = explore_with(&mut *kind.start(40), &mut *DFS.start(Hand::Left), |_, _| {});
        let mut walk = start(&source, ScriptRoom::Adversary { kind, size: 40, battery: None });
        assert_eq!(explore_with(&mut *kind.start(40), &mut walk, |_, _| {}), expected);
    }
}

#[test]
fn the_questions_are_answered_from_the_sensor_alone() {
    let source = "print(position(), home(), heading(), exits(), free('left'), free('s'), free((2, 0)), waiting())\n\
                  move('ahead'); move('right')\n\
                  print(position(), heading(), exits(), visited('back'), visited('W'), visited((0, 0)), opposite('left'))\n\
                  print(neighbour('west'), neighbour('NE'), neighbours((0, 1)), way_to((2, 0)), way_to([(2, 0), (1, 2)]))";
    let expected = "(0, 0) (0, 0) E ['E', 'S'] False True False [(0, 1), (1, 0)]\n\
                    (1, 1) S ['E', 'S', 'W', 'N'] True False True W\n\
                    (0, 1) None [(0, 0), (1, 1)] ['N', 'E'] ['S']";
    assert_eq!(printed(source), expected);
    let turns = "print([opposite(opposite(word)) for word in ['left', 'ahead', 'right', 'back']], free('ahead'))";
    assert_eq!(run(turns, &plan(Lattice::Hex, ">./..").room().unwrap()).0, "['NE', 'E', 'SE', 'W'] True");
    let floors = plan(Lattice::Cube, ">.|..").room().unwrap();
    assert_eq!(run("move('up'); print(position(), heading())", &floors).0, "(0, 0, 1) E");
}

#[test]
fn each_move_has_its_line_its_words_and_its_marks() {
    let source = "import random\ndef go(d):\n    say('to', d)\n    move(d)\n\nprint('a')\npaint('red')\ngo('E')\n\
                  label(12, 'W'); paint(None, (0, 0))\nprint('b')\nfor move_ in 'E':\n    move(\n move_)\nprint('c')\n1/0";
    let room = room(">..");
    let mut walk = start(source, ScriptRoom::room(&room));
    let (timeline, _) = Timeline::record(&mut &room, &mut walk);
    let transcript = walk.transcript().lock();
    assert_eq!([0, 1, 2, 3].map(|number| transcript.line_of(number)), [None, Some(4), Some(12), None]);
    assert_eq!([0, 1, 2, 3].map(|number| transcript.printed_by(number)), ["", "a\n", "a\nb\n", "a\nb\nc\n"]);
    assert_eq!((timeline.remark(0), timeline.remark(1), transcript.failed_line), (Some("to E"), None, Some(15)));
    assert_eq!([0, 1, 2].map(|number| transcript.paints_at(number).count()), [0, 1, 0]);
    assert_eq!(transcript.labels_at(2).collect::<Vec<_>>(), [(Cell::new(0, 0), "12")]);
}

#[test]
fn usual_python_works_where_monty_has_gaps() {
    for (source, expected) in [
        ("len = list = set = visited = 0\nprint(exits(), way_to([(1, 0)]))", "['E', 'S'] ['E']"),
        ("for move in 'a':\n    print(f'{move}')", "a"),
        ("print(min(exits(), key=lambda d: len(way_to(neighbour(d)))), list(filter(free, 'NES')))", "E ['E', 'S']"),
        ("a = [1, 2]\na[0], a[1] = a[1], a[0]\nd = {(1, 2): 3, 4: 5}\ndel d[1, 2]\nprint(a, d)", "[2, 1] {4: 5}"),
        ("print(sum(free(d) for d in 'NESW'), next(d for d in 'NE' if free(d)), next(iter([]), 7))", "2 E 7"),
        (
            "from heapq import *\nh = [5, 1, 4]\nheapify(h)\nheappush(h, 2)\nprint([heappop(h) for _ in range(4)])",
            "[1, 2, 4, 5]",
        ),
        (
            "from robot import (\n    free as f,\n)\nimport math as m, random\nif __name__ == '__main__': print(f('E'), m.floor(1.5))",
            "True 1",
        ),
        (
            "d = {}; k = 1\n[d[k], k, *rest] = 'x', 2, 3\n_ = _at = _home = 5\ndel rest[0]\nmove('E')\nprint(d, rest, _, home())",
            "{1: 'x'} [] 5 (0, 0)",
        ),
        (
            "def f():\n    from robot import exits\n    return exits()\nprint(f(), way_to(tuple(waiting())))",
            "['E', 'S'] ['S']",
        ),
        ("if\u{a0}at_home():\n\u{a0}\u{a0}move('E')\n  print(at_home(), len('\u{a0}'.encode()))", "False 2"),
        ("n = 0\nwhile(n := n + 1) < 5000: pass\nprint(n)", "5000"),
        ("try:\n    move('N')\nexcept RuntimeError as error:\n    print(error)", "a wall is in the way: 'N'"),
    ] {
        assert_eq!(printed(source), expected, "{source}");
    }
}

#[test]
fn random_numbers_repeat_until_the_seed_is_changed() {
    let source = "import random\nfrom collections import Counter\na = [random.random() for _ in range(3)]\n\
                  random.seed(1)\nprint(a, a[0] != random.random())\nb = list(range(9))\nrandom.shuffle(b)\n\
                  counts = Counter([random.randint(1, 6) for _ in range(6000)])\n\
                  print(sorted(counts), min(counts.values()) > 900, sorted(b) == list(range(9)) != b)";
    assert_eq!(printed(source), printed(source));
    assert!(printed(source).ends_with("True\n[1, 2, 3, 4, 5, 6] True True"), "{}", printed(source));
}

#[test]
fn errors_name_their_line_and_what_to_do() {
    let mut wrong = String::new();
    for (source, expected) in [
        ("\nmvoe('E')", "line 2: Python does not know the name “mvoe”. Did you mean move?"),
        ("steps = 1\nprint(step + 1)", "line 2: Python does not know the name “step”. Did you mean steps?"),
        ("while true:\n    pass", "line 1: Python does not know the name “true”. Did you mean True?"),
        ("whlie free('E'):\n    pass", "line 1: Python does not know the name “whlie”. Did you mean while?"),
        ("move(left)", "line 1: Python does not know the name “left”. Put it in quotes"),
        ("turn_left()", "line 1: this robot turns as it moves"),
        ("go_on()\ndef go_on(): pass", "line 1: “go_on” is used before its def"),
        ("random.random()", "line 1: write “import random”"),
        ("import random\nrandom.choise([1])", "line 2: random has nothing called “choise”. Did you mean choice?"),
        ("[].add(1)", "line 1: list has nothing called “add”. Did you mean append?"),
        ("import numpy", "line 1: there is no module “numpy”"),
        ("def f():\n    move('N')\nf()", "line 2: move(\"N\") runs into a wall"),
        (
            "move('forward')",
            "line 1: \"forward\" is no direction. There are \"left\", \"ahead\", \"right\" and \"back\", and \"N\", \"E\", \"S\" and \"W\". Did you mean \"ahead\"?",
        ),
        ("move(exits())", "line 1: one direction is needed here"),
        ("move(exits[0])", "line 1: exits is a function"),
        ("move((1, 0))", "line 1: a direction is needed here"),
        ("move('E')\nif True:\n    move()", "line 3: something is missing in the brackets"),
        ("move('E', 3)", "line 1: the brackets hold too much"),
        ("stop()", "line 1: a script need not be stopped"),
        ("robot.move('E')", "line 1: leave out “robot.”"),
        ("move('up')", "line 1: \"up\" leads to another floor"),
        ("n = 0\nn++", "line 2: to count, write n += 1"),
        ("position().x", "line 1: a cell is a pair of numbers"),
        ("while free('E') == 'True':\n    move('E')", "the script ended before it got to a move"),
        ("def go():\n    move('E')", "the script ended without a move. A function"),
        ("def f(a): pass\nf(1)\nf(1, 2)", "line 3: TypeError: f() takes"),
        ("\nmove", "line 2: move is a function"),
        ("print 'a'", "line 1: print is a function"),
        ("exits = exits()\nexits()", "line 2: a variable called “exits” hides"),
        ("way_to((9, 9))", "line 1: the robot knows no way to (9, 9)"),
        ("paint('gren')", "line 1: \"gren\" is no colour"),
        ("paint('red', (1.5, 1))", "line 1: (1.5, 1) is neither"),
        ("if True\n    pass", "line 1: a colon"),
        ("if True:\npass", "line 2: the line after a colon"),
        ("  x = 1", "line 1: this line is indented too far"),
        ("if 1 = 1:\n    pass", "line 1: to compare"),
        ("move('E'\n\nx = 1", "line 1: this ( is never closed"),
        ("move('E)", "line 1: a text is missing"),
        ("move(“E”)", "line 1: Python needs straight quotes"),
        ("n = 0\ndef f():\n    n += 1\nf()", "line 3: “n” has no value in this function"),
        ("print('a' + 1)", "line 1: to join a text"),
        ("from collections import deque\n{}.pop(1, 2)\ndeque([1]).pop(0)", "line 3: TypeError"),
        ("if True:\n    pass\n    elif False:\n        pass", "line 3: “elif” must begin"),
        ("if True:\n    pass\nelse False:\n    pass", "line 3: to ask another"),
        ("for i in 3:\n    pass", "line 1: to repeat"),
        ("repeat 3:\n    move('E')", "line 1: Python has no “repeat”"),
        ("move('E')\nwhile not home():\n    move('W')", "line 2: home() is the cell"),
        ("if home() and free('E'):\n    move('N')", "line 1: home() is the cell"),
        ("if position() != home():\n    move('E')", "the script ended before it got to a move"),
        ("while free('E'):\n    print('x' * 999)\n    move # on", "line 3: move is a function"),
        ("def go():\n    move('E')\ngo", "line 3: go is a function"),
        ("if True:\n    x = 1\n\tx = 2", "line 3: some lines are indented with tabs"),
        ("  loop = {1: 2}", "line 1: this line is indented too far"),
        ("// hi", "line 1: in Python, a comment"),
        ("while free:\n    move('E')", "line 1: free is a function"),
        ("{}[3]", "line 1: there is no entry for 3"),
        ("def f():\n    f()\nf()", "line 2: functions call each other too deeply"),
        ("while True:\n    print('x' * 999)", "line 2: the script prints or marks too much"),
        ("open('a', 'w')", "line 1: a script has no files"),
        ("import os\nos.getenv('HOME')", "line 2: a script has no files"),
        ("from datetime import datetime\ndatetime.now()", "line 2: a script has no files"),
        ("def f():\n    1 / 0\ntry:\n    f()\nexcept KeyError:\n    pass", "line 2: nothing can be divided"),
        ("try:\n    n = 2\n    while 1 / n:\n        n -= 1\nfinally:\n    pass", "line 3: nothing can be divided"),
        ("try:\n    1 / 0\nexcept ZeroDivisionError:\n    pass\n1 / 0", "line 5: nothing can be divided"),
        ("def f():\n    f()\ntry:\n    f()\nfinally:\n    pass", "line 2: functions call each other too deeply"),
        ("import math\nmath.sqr(1)", "line 2: math has nothing called “sqr”. Did you mean sqrt?"),
        ("try:\n    input()\nexcept NameError:\n    pass", "line 2: a script has no files"),
        ("", "the script ended without a move"),
        ("move('E')", "the script ended too early: the robot has yet to visit 3 cells"),
        ("while True:\n    move(exits()[0])", "the tour seems endless"),
    ] {
        let (_, failure) = run(source, &rectangle(3, 3));
        if !failure.starts_with(expected) {
            writeln!(wrong, "{source:?}: {failure}").unwrap();
        }
    }
    assert!(wrong.is_empty(), "{wrong}");
}

#[test]
fn what_python_lacks_is_refused_with_its_line_and_cannot_be_caught() {
    for (source, line, what) in [
        ("def f():\n    yield 1", 2, "yield. Collect"),
        ("match 1:\n    case 1: pass", 1, "match"),
        ("x = 1\ndel x", 2, "del"),
        ("class A(list): pass", 1, "classes with several bases"),
        ("class Stuck(Exception): pass", 1, "exception classes"),
        ("class A:\n    def __getattr__(self, name): pass", 2, "__getattr__"),
        ("from enum import IntEnum", 1, "enum.IntEnum"),
        ("class A:\n    __call__ = lambda self: 1", 2, "__call__"),
        ("def f():\n    try:\n        vars()\n    finally:\n        return\nf()", 3, "vars"),
        ("class A:\n    def __enter__(_): pass\n    def __exit__(*_): return True\nwith A():\n    vars()", 5, "vars"),
        ("def f():\n    vars()\ntry:\n    f()\nexcept:\n    pass", 2, "vars"),
        ("\nhasattr([], 'pop')", 2, "list.pop"),
        ("\nprint(sorted)", 2, "something"),
        ("import sys\nsys.argv", 2, "argv"),
        ("import csv", 1, "import csv"),
        ("\n(-8) ** 0.5", 2, "complex"),
    ] {
        let (printed, failure) = run(&format!("{source}\nprint('ran')"), &rectangle(3, 3));
        let expected = format!("line {line}: the built-in Python lacks {what}");
        assert!(printed.is_empty() && failure.starts_with(&expected) && failure.contains("--program"), "{failure}");
    }
    for gap in ["import time", "range(3).index(1)", "vars()", "raise ValueError(1, 2)", "import math; math.fsum([])"] {
        let source = format!("while True:\n  try:\n    {gap}\n  except:\n    print('caught')\n  move(exits()[0])");
        let (printed, failure) = run(&source, &rectangle(3, 3));
        assert!(printed.is_empty() && failure.starts_with("line 3: the built-in Python lacks"), "{gap}: {failure}");
    }
}

#[test]
fn the_robot_moves_in_keys_maps_and_generators_and_each_move_keeps_its_line() {
    let source = "import robot\nlist(map(move, 'E'))\nany(move(d) for d in 'E')\nsorted('S', key=lambda d:\n  robot.move(d))\n\
                  print(way_to(c for c in [home()]))\n[1][len([x for x in 'a' if (lambda: x)()])]";
    let room = rectangle(3, 3);
    let mut walk = start(source, ScriptRoom::room(&room));
    Timeline::record(&mut &room, &mut walk);
    let transcript = walk.transcript().lock();
    assert_eq!([1, 2, 3].map(|number| transcript.line_of(number)), [Some(2), Some(3), Some(5)]);
    assert_eq!((transcript.printed_by(usize::MAX).matches(',').count(), transcript.failed_line), (2, Some(7)));
}

#[test]
fn reasons_count_as_output() {
    let mow = solution("anywhere").replace("move(opposite(direction))", "pace(direction)");
    let pace = "def pace(d):\n    while True:\n        for way in opposite(d), d:\n            say('\\x1f' * 200)\n            move(way)\n";
    assert!(run(&(pace.to_owned() + &mow), &rectangle(20, 20)).1.contains("too much"));
}

#[test]
fn every_exercise_has_a_solution_and_its_starter_is_none() {
    for exercise in &exercises().challenges {
        let is_solved =
            |verdict: &ProgramVerdict| matches!(verdict, ProgramVerdict::Finished { score, .. } if score.is_solved());
        let [solved, started] =
            [&solution(&exercise.id), exercise.task.starter()].map(|source| verdict(exercise, source));
        assert!(is_solved(&solved), "{}: {solved:?}", exercise.id);
        // In Python, the solution of a later exercise may take fewer steps.
        let others = ["shortcuts", "champion"].into_iter().filter(|_| !exercise.task.begins_with_tiles());
        let scores = others.filter_map(|id| verdict(exercise, &solution(id)).solved()).chain(solved.solved());
        assert_eq!(exercise.task.best, scores.min_by_key(|score| score.steps), "{}", exercise.id);
        assert!(!is_solved(&started), "{}: {started:?}", exercise.id);
        assert!(
            !matches!(&started, ProgramVerdict::Failed { cause, .. } if cause.to_string().contains("Python")),
            "{started:?}"
        );
    }
}

#[test]
fn the_first_rooms_of_an_exercise_expose_its_usual_mistake() {
    let two_steps_at_a_bend = solution("bends").replace("move(\"left\")", "move(\"left\")\n        move(\"ahead\")");
    for (id, source, first) in [("bends", &*two_steps_at_a_bend, 1), ("maze", &solution("bends"), 0)] {
        let verdict = verdict(exercises().find(id).unwrap(), source);
        assert!(matches!(verdict, ProgramVerdict::Failed { room, .. } if room == first), "{id}: {verdict:?}");
    }
}

#[test]
fn a_ladder_s_solution_needs_only_the_tiles_that_are_offered() {
    let with_tiles: Vec<_> = exercises().challenges.iter().filter(|it| it.task.begins_with_tiles()).collect();
    assert_eq!(with_tiles.len(), 14);
    for exercise in with_tiles {
        let (offered, ways) = (TileSet::tiles(&exercise.task.tiles), TileSet::ways(&exercise.task.tiles));
        let program = ReadTiles::if_marked(&solution(&exercise.id)).unwrap().program;
        let is_offered = |tile: &Tile| match *tile {
            Tile::Step(way) | Tile::If(TileTest { way, .. }) | Tile::Until(Some(TileTest { way, .. }))
                if !ways.contains(&way) =>
            {
                false
            }
            _ => *tile == Tile::End || offered.iter().any(|other| discriminant(other) == discriminant(tile)),
        };
        assert!((0..3).flat_map(|part| program.part(part)).all(is_offered), "{}", exercise.id);
    }
}

#[test]
fn what_goes_wrong_with_tiles_is_said_without_lines_or_python() {
    for (tiles, message) in [
        ("", "has not moved"),
        ("move(\"E\")", "not home yet"),
        ("move(\"N\")", "a wall is in the way of the marked tile"),
        ("def star():\n    star()\nstar()", "keeps using itself"),
    ] {
        let failure = run(&format!("# Made with tiles\n{tiles}\n"), &rectangle(2, 1)).1;
        assert!(failure.contains(message) && !failure.contains("line"), "{failure}");
    }
}

#[test]
fn scripts_are_the_same_but_for_comments_spacing_quotes_and_own_names() {
    let gist = |source| Script::new("", source).unwrap().gist();
    let first = gist("seen = []\nwhile free('E'):  # east\n    seen.append(1)\n    move('E')\n");
    assert_eq!(first, gist("# Mine!\nlog=[]\n\nwhile free(\"E\") :\n\tlog.append( 1 )\n\tmove('E')"));
    assert_ne!(first, gist("seen = []\nwhile free('E'):\n    seen.append(1)\nmove('E')\n"));
    assert_ne!(first, gist("seen = []\nwhile free('E'):\n    seen.remove(1)\n    move('E')\n"));
}

#[test]
fn moves_that_are_typed_in_pass_only_their_own_room() {
    for exercise in exercises().challenges.iter().filter(|exercise| exercise.rooms.len() > 1) {
        let first = exercise.walkable_rooms().remove(0);
        let moves = explore(&first, &mut *DFS.start(Hand::Left)).unwrap().moves().to_vec();
        let source = format!("for d in '{}'.split():\n    move(d)", moves_to_text(Lattice::Hex, &moves));
        assert!(matches!(verdict(exercise, &source), ProgramVerdict::Failed { room: 1, .. }), "{}", exercise.id);
    }
}

#[test]
fn the_rooms_of_the_exercises_are_as_their_tasks_say() {
    let rooms = |id| exercises().find(id).unwrap().walkable_rooms().into_iter();
    assert!(rooms("maze").all(|room| Measures::of(&room).holes == 0));
    assert!(rooms("anywhere").any(|room| Measures::of(&room).holes > 0));
    let exits = |room: &Room, cell| Lattice::Square.neighbours(cell).filter(|&(_, next)| room.is_free(next)).count();
    assert!(rooms("bends").all(|room| room.free_cells().all(|cell| exits(&room, cell) <= 2)));
}

#[test]
fn a_file_is_read_as_utf_8_or_utf_16_and_a_link_holds_it_whole() {
    let utf_16: Vec<_> = "\u{feff}say('ä')\r\n".encode_utf16().flat_map(u16::to_le_bytes).collect();
    for bytes in [&utf_16[..], b"\xef\xbb\xbfsay('\xc3\xa4')\r\n"] {
        let script = Script::read("folder/My robot.py", bytes).unwrap();
        assert_eq!((script.name.as_str(), &*script.source), ("My robot", "say('ä')\n"));
        assert_eq!(Script::from_link(&script.to_link()), Ok(script));
    }
    // As CPython does, since the code page cannot be known.
    let error = Script::read("ansi.py", b"say('\xe4')\n").unwrap_err().to_string();
    assert!(error.contains("ansi.py, line 1, column 6") && error.contains("UTF-8"), "{error}");
    let error = Script::read("big.py", &vec![b'#'; LONGEST_SOURCE + 1]).unwrap_err();
    assert!(error.to_string().contains("big.py: a script may have"));
}

#[test]
fn a_script_is_escorted_like_a_built_in_strategy_and_no_line_makes_a_trip_home() {
    let source = solution("anywhere");
    for (lattice, seed) in [Lattice::Square, Lattice::Hex, Lattice::Triangle].into_iter().zip(0..) {
        let room = random_room(lattice, 60, true, seed);
        let room = room.clone().with_battery(2 * room.depth() - 1).unwrap();
        let (expected, _) = crate::explore::Timeline::record(&mut &room, &mut *DFS.start(Hand::Left));
        let mut walk = start(&source, ScriptRoom::room(&room));
        assert_eq!(explore(&room, &mut walk).unwrap().moves(), expected.moves());
        for step in 0..expected.steps() {
            let rule = expected.rule(step).unwrap();
            // The first step home may belong to the line whose move the charge did not last for.
            let has_line = walk.transcript().lock().line_of(step + 1).is_some();
            assert!(has_line == DFS.rules.contains(&rule) || ["recharge", "go-home"].contains(&rule.id), "{step}");
        }
    }
}

#[test]
fn the_lawn_is_mown_with_any_battery_that_reaches_every_cell() {
    let lawn = rectangle(14, 10);
    for battery in (2 * lawn.depth()..).take(12) {
        assert_eq!(run(&solution("lawn"), &lawn.clone().with_battery(battery).unwrap()).1, "", "{battery}");
    }
}
