//! `gridrover check`.

use serde_json::json;

use crate::sandbox::{GRIDROVER, Sandbox, pick};

const TEACHER: &str = include_str!("../fixtures/homework/teacher.ron");
const LINK: &str = include_str!("../fixtures/homework/link.txt");

fn code() -> &'static str {
    TEACHER.split('"').find(|text| text.starts_with("ROBO1-")).unwrap()
}

#[test]
fn the_teachers_copy_is_marked_with_the_codes_in_it() {
    let sandbox = Sandbox::with(&[("week.ron", TEACHER)]);
    let report = sandbox.call("check week.ron --json").json(0);
    assert_eq!(pick(&report["entries"][0], "name steps right notes"), json!(["Pupil Ä", 44, 2, []]));
    assert_eq!(
        report["entries"][0]["tours"][1],
        json!({ "steps": 6, "turns": 3, "moves": "EESWWN", "error": null, "off_by": null })
    );
    assert_eq!(pick(&report["rooms"][0], "name cells with_map optimal"), json!(["Hall", 20, 20, true]));
    assert_eq!(report["rooms"][0]["strategies"]["dfs"], 38);
    let printed = sandbox.command(GRIDROVER, "check week.ron --csv", &[]).output().unwrap().stdout;
    assert_eq!(sandbox.call("check week.ron --json -o class.csv").json(0)["output"], "class.csv");
    assert!(printed.starts_with(b"\xff\xfe") && printed == sandbox.bytes("class.csv"));
    let table = encoding_rs::UTF_16LE.decode(&printed).0;
    assert_eq!(table.lines().nth(1), Some("Pupil Ä\t38\t6\t44\t26\tB\t\"=\"\"1,5\"\"\"\t2\t\t\t"));
    assert!(
        sandbox
            .call("check week.ron")
            .text(0)
            .lines()
            .any(|line| line.starts_with("    38    1 #") && line.ends_with("dfs 38"))
    );
}

#[test]
fn a_code_keeps_its_name_in_an_ansi_list_with_a_word_processors_dashes_and_spaces() {
    let sandbox = Sandbox::with(&[("link.txt", LINK)]);
    let list = format!("Jürgen;{}\r\n", code().replacen('-', "–", 3).replacen('-', "\u{a0}", 3));
    std::fs::write(sandbox.path("list.csv"), encoding_rs::WINDOWS_1252.encode(&list).0).unwrap();
    let report = sandbox.call("check link.txt list.csv --json").json(0);
    assert_eq!(pick(&report["entries"][0], "name steps notes"), json!(["Pupil Ä", 44, []]));
}

#[test]
fn a_link_marks_the_tours_of_codes_in_arguments_files_and_folders() {
    let (start, end) = code().split_at(40);
    let wrapped = format!("See\n> {}\n> {}Regards", &LINK[..60], &LINK[60..]);
    let mail = format!("Hello,\r\n> {start}\r\n> {end}\r\nBye");
    let sandbox = Sandbox::with(&[("inbox/a/mail.eml", &mail), ("inbox/b.txt", "I forgot"), ("link.txt", &wrapped)]);
    let link = format!("https://school.example/#{}", LINK.trim());
    for homework in [&link, "link.txt"] {
        let report = sandbox.call_with("check --json", &[homework, &code()[..70], "inbox", code()]).json(0);
        assert_eq!(report["entries"].as_array().unwrap().len(), 1);
        assert_eq!(pick(&report["entries"][0], "steps right"), json!([44, null]));
        let problems = report["problems"].to_string();
        assert!(
            problems.contains("b.txt: there is no code") && problems.contains("code 3, line 1: “Pupil Ä”"),
            "{problems}"
        );
    }
}

#[test]
fn what_cannot_be_checked_is_named() {
    let sandbox =
        Sandbox::with(&[("week.ron", TEACHER), ("room.txt", "..\n.."), ("link.txt", LINK), ("cut.txt", &LINK[..90])]);
    sandbox.call("check room.txt a").assert_refused(1, "room.txt: this is neither");
    sandbox.call("check cut.txt a").assert_refused(1, "cut short");
    sandbox.call("check link.txt").assert_refused(2, "holds no codes");
    let reply = sandbox.call("check week.ron missing.txt");
    assert!(reply.text(1).contains("Pupil Ä") && reply.err.contains("missing.txt: there is no such file"), "{reply:?}");
}
