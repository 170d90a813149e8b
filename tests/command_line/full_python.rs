//! The built-in Python beside CPython, and scripts that run in both.

use crate::sandbox::{Reply, Sandbox, hall, in_project};

const BETWEEN: &str = "\n---\n";

/// What a script without a move prints, and the message that it ends with.
fn in_built_in(sandbox: &Sandbox) -> (String, String) {
    let Reply { err, .. } = sandbox.call("run hall.txt --script script.py --patience 600");
    let (printed, message) = err.rsplit_once("error: ").unwrap_or_else(|| panic!("{err}"));
    (printed.into(), message.into())
}

/// The programs that do not do what they do in CPython, each with the message that it has ended with.
fn differences(programs: &str) -> Vec<(&str, String)> {
    let sandbox = Sandbox::with(&[("hall.txt", &hall(2, 2))]);
    let difference = |program| {
        sandbox.write("script.py", program);
        let (full, (printed, message)) = (sandbox.run("python3", "script.py", &[]), in_built_in(&sandbox));
        let is_same = printed == full.out && message.starts_with("the script ended") == (full.code == Some(0));
        let first = full.out.lines().zip(printed.lines()).find(|(right, ours)| right != ours);
        (!is_same).then(|| (program, format!("{message} {first:?}")))
    };
    programs.split(BETWEEN).filter_map(difference).collect()
}

#[test]
#[ignore = "needs python3"]
fn all_that_is_mended_does_what_it_does_in_cpython() {
    assert_eq!(differences(include_str!("../fixtures/python/snippets.txt")), []);
}

#[test]
#[ignore = "needs python3"]
fn random_programs_do_what_they_do_in_cpython() {
    let programs =
        Sandbox::new().run("python3", "", &[&in_project("tests/fixtures/python/random_programs.py"), "60"]).out;
    assert_eq!(programs.split(BETWEEN).count(), 60);
    assert_eq!(differences(&programs), []);
}

#[test]
#[ignore = "needs python3 and ../shared/python"]
fn the_reference_snippets_are_right_or_refused_but_for_the_order_of_sets() {
    let snippets = std::fs::read_to_string(in_project("../shared/python/snippets.txt")).unwrap();
    let (refused, wrong): (Vec<_>, Vec<_>) =
        differences(&snippets).into_iter().partition(|(_, message)| message.contains("the built-in Python lacks"));
    let pops_from_set = |program: &str| program.contains("}.pop()") || program.contains("s.pop()");
    assert!(refused.len() <= 1 && wrong.iter().all(|(program, _)| pops_from_set(program)), "{refused:?} {wrong:?}");
}

/// The tour of a script in the built-in Python, and as a program.
fn moves_in_both(script: &str, room: &str) -> [String; 2] {
    let sandbox = Sandbox::with(&[("script.py", &format!("from robot import *\n{script}"))]);
    let words = format!("run {room} --json");
    [
        sandbox.call(&format!("{words} --script script.py --patience 600")),
        sandbox.call_program(&words, "python3 script.py"),
    ]
    .map(|reply| reply.json(0)["moves"].to_string())
}

#[test]
#[ignore = "needs python3"]
fn a_script_walks_the_same_tour_as_a_program_on_every_lattice() {
    let script = "while waiting():\n    print('noise'); say('ä\\nb'); paint('red')\n    \
                  walls = [neighbour(d) for d in 'N NE E SE S SW W NW U D'.split()]\n    \
                  goal = waiting()[sum(sum(cell) for cell in walls if cell) % len(waiting())]\n    \
                  for d in way_to(goal): move(d)\nfor d in way_to(home()): move(d)";
    for room in ["first-room", "honeycomb", "gem", "tower"] {
        let [built_in, full] = moves_in_both(script, room);
        assert_eq!(built_in, full, "{room}");
    }
}

#[test]
#[ignore = "needs python3 and ../shared/python"]
fn the_reference_scripts_walk_the_same_tour_in_both() {
    let files = std::fs::read_dir(in_project("../shared/python")).unwrap().map(|entry| entry.unwrap().path());
    let scripts: Vec<_> = files.filter(|path| path.extension().is_some_and(|end| end == "py")).collect();
    assert_eq!(scripts.len(), 17);
    for path in scripts {
        let [built_in, full] = moves_in_both(&std::fs::read_to_string(&path).unwrap(), "flat");
        assert_eq!(built_in, full, "{}", path.display());
    }
}
