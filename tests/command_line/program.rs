//! Strategies of one's own: `--program`, and the example in Python.

use crate::sandbox::Sandbox;

const LINE: (&str, &str) = ("line.txt", ">..\n");

#[test]
#[ignore = "needs python3"]
fn the_python_example_walks_the_tour_of_dfs_on_every_lattice() {
    let sandbox = Sandbox::with(&[("my robots/first try.py", include_str!("../../examples/depth_first.py"))]);
    for lattice in ["square", "hex", "triangle", "cube"] {
        sandbox.call_with("generate --kind scatter --size 14 --seed 1 -o room.ron --lattice", &[lattice]).text(0);
        let own = sandbox.call_program("run room.ron --json", "python3 'my robots/first try.py'").json(0);
        assert_eq!(own["moves"], sandbox.call("run room.ron --json -s dfs").json(0)["moves"], "{lattice}");
    }
}

#[test]
fn a_program_that_is_not_there_is_bad_input() {
    let reply = Sandbox::with(&[LINE]).call("run line.txt --program ./robot");
    assert!(reply.code == Some(1) && reply.err.contains("cannot find the program “./robot”"), "{reply:?}");
}

#[cfg(unix)]
mod in_the_shell {
    use serde_json::json;

    use super::*;

    /// Gives the answers in `answers` and writes down the conversation.
    const RECORDER: &str = r#"exec 3<answers; read -r line; echo "< $line" >log
        while read -r line; do read -r answer <&3; printf '< %s\n> %s\n' "$line" "$answer" >>log; echo "$answer"; done"#;

    #[test]
    fn version_1_of_the_protocol_stays_as_it_is() {
        for case in include_str!("../fixtures/protocol/version-1.txt").split("== ").skip(1) {
            let (lattice, rest) = case.split_once('\n').unwrap();
            let (room, conversation) = rest.split_once("--\n").unwrap();
            let answers: String =
                conversation.split_inclusive('\n').filter_map(|line| line.strip_prefix("> ")).collect();
            let sandbox = Sandbox::with(&[("room.txt", room), ("answers", &answers), ("recorder", RECORDER)]);
            sandbox.call_program(&format!("run room.txt --json --lattice {lattice}"), "sh recorder").json(0);
            assert_eq!(sandbox.text("log"), conversation);
        }
    }

    #[test]
    fn a_failure_prints_the_tour_so_far_and_saves_nothing() {
        let sandbox = Sandbox::with(&[LINE]);
        for (then, message) in [
            ("echo E", "move 3 goes E from 2,0 into a wall"),
            ("echo hello there", "answered “hello there” for move 3"),
            ("echo out of ideas >&2; exit 7", "status 7 before move 3; its standard error ends with:\n  out of ideas"),
        ] {
            let program = format!("sh -c 'echo E; echo E; {then}'");
            let reply = sandbox.call_program("run line.txt --json --path -o tour.ron", &program);
            let report = reply.json(1);
            assert!(reply.err.contains(message) && report["error"].as_str().unwrap().contains(message), "{reply:?}");
            assert_eq!(
                [&report["complete"], &report["moves"], &report["path"][2]],
                [&json!(false), &json!("EE"), &json!([2, 0])]
            );
            assert!(!sandbox.path("tour.ron").exists());
            let for_people = sandbox.call_program("run line.txt", &program);
            assert!(
                for_people.code == Some(1)
                    && for_people.out.contains("2, unfinished")
                    && for_people.out.ends_with("EE\n")
            );
        }
    }

    #[test]
    fn patience_runs_out() {
        let reply = Sandbox::with(&[LINE]).call_with("run line.txt --json --patience 0.05 --program", &["sleep 600"]);
        assert!(reply.json(1)["error"].as_str().unwrap().contains("no answer for move 1 within 0.05 s"));
    }

    #[test]
    fn a_path_with_spaces_needs_no_quotes() {
        let sandbox = Sandbox::with(&[LINE]);
        // Written by a child: a file that this process has open may leak into another test's, and then cannot be run.
        let write = r"printf '#!/bin/sh\nfor move in E E W W; do echo $move; done' >'my robot'; chmod +x 'my robot'";
        sandbox.run("sh", "-c", &[write]).text(0);
        for command in ["my robot", "./my robot", "'./my robot'"] {
            assert_eq!(sandbox.call_program("run line.txt --json", command).json(0)["moves"], "EEWW");
        }
    }

    #[test]
    fn compare_runs_programs_beside_the_built_in_strategies() {
        let sandbox = Sandbox::with(&[LINE, ("moves", "E\nE\nW\nW\n")]);
        let reply = sandbox.call_with(
            "compare line.txt --json -s dfs --patience 600 --program",
            &["echo E", "--program", "cat moves"],
        );
        let rows = &reply.json(1)["rows"];
        assert_eq!([&rows[0]["steps"], &rows[1]["steps"], &rows[2]["steps"]], [&json!(4), &json!(null), &json!(4)]);
        assert_eq!(rows[1]["moves_so_far"], "E");
        assert!(reply.err.contains("line.txt: echo E: the program exited with status 0 before move 2"), "{reply:?}");
    }

    #[test]
    fn a_tour_file_starts_no_program() {
        let sandbox = Sandbox::with(&[LINE, ("moves", "E\nE\nW\nW\n")]);
        assert_eq!(sandbox.call_program("run line.txt -o tour.ron", "cat moves").code, Some(0));
        let tour = sandbox.text("tour.ron");
        assert!(tour.contains("\"program\"") && !tour.contains("cat moves"), "{tour}");
        let sandbox = Sandbox::with(&[("tour.ron", &tour.replace("\"program\"", "\"touch started\""))]);
        for call in ["info tour.ron", "run tour.ron -s dfs", "compare tour.ron -s dfs"] {
            assert_eq!(sandbox.call(call).code, Some(0), "{call}");
        }
        assert!(!sandbox.path("started").exists());
    }
}

#[test]
#[cfg(unix)]
fn a_script_whose_first_line_leads_nowhere_is_told_from_a_missing_one() {
    use std::os::unix::fs::PermissionsExt;
    for (first_line, cause) in
        [("#!/bin/sh\r", "CR LF"), ("#!/usr/bin/env sh\r", "CR LF"), ("#!/no/such", "“/no/such”")]
    {
        let sandbox = Sandbox::with(&[("robot", &format!("{first_line}\necho E\n"))]);
        std::fs::set_permissions(sandbox.path("robot"), std::fs::Permissions::from_mode(0o755)).unwrap();
        let reply = sandbox.call("run cave --program ./robot");
        assert!(reply.code == Some(1) && reply.err.contains(cause), "{reply:?}");
    }
}
