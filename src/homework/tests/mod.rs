pub mod programs;

use rand::RngExt;

use super::*;
use crate::challenge::LONGEST_PROGRAM;
use crate::explore::explore;
use crate::grid::{Hand, Lattice, seeded};
use crate::puzzle::at_once;
use crate::strategies::{DFS, NEAREST, ROVER, StrategyInfo};
use crate::testing::random_room;

const FILE: &str = include_str!("../../../tests/fixtures/homework/teacher.ron");

/// Two rooms, a question with choices and one without, and no codes.
pub fn homework() -> Homework {
    Homework { codes: Vec::new(), ..Homework::read("teacher.ron", FILE.as_bytes()).unwrap() }
}

pub fn work(homework: &Homework, name: &str, strategy: &StrategyInfo) -> Work {
    let walk = |room| Some(explore(&room, &mut *strategy.start(Hand::Left)).unwrap().moves().to_vec());
    Work {
        scripts: Vec::new(),
        homework: homework.fingerprint(),
        name: name.into(),
        tours: homework.rooms().into_iter().map(walk).collect(),
        answers: ["B", "1,5"].map(|answer| Some(answer.into())).into(),
    }
}

fn take(homework: &mut Homework, text: &str) -> Vec<String> {
    let mut intake = Intake::default();
    intake.take(&mut [homework], "mail.txt", text.as_bytes());
    intake.problems.iter().map(Phrase::to_string).collect()
}

fn read_one(text: &str) -> Work {
    Code::try_from(text.to_owned()).unwrap().work
}

#[test]
fn the_first_version_of_files_links_and_codes_is_read() {
    let stored = Homework::read("teacher.ron", FILE.as_bytes()).unwrap();
    let ClassMarks(entries) = ClassMarks::of(&stored, &[]);
    let [entry] = &entries[..] else { panic!() };
    assert_eq!((entry.name.as_str(), entry.steps(), entry.right()), ("Pupil Ä", Some(44), Some(2)));
    assert!(entry.notes.is_empty());
    let link = include_str!("../../../tests/fixtures/homework/link.txt");
    assert_eq!(Homework::from_link(link.trim().split_once('=').unwrap().1), Ok(stored.handout()));
    assert_eq!(Homework::read("", formats::to_ron(&stored).as_bytes()), Ok(stored));
}

#[test]
fn pupils_get_neither_answers_nor_names_nor_codes() {
    let stored = Homework::read("teacher.ron", FILE.as_bytes()).unwrap();
    let text = String::from_utf8(packed::unpack(stored.fragment().split_once('=').unwrap().1).unwrap()).unwrap();
    assert!(!["right", "name", "codes", "ROBO"].iter().any(|secret| text.contains(secret)), "{text}");
    assert_eq!(stored.handout().fingerprint(), stored.fingerprint());
}

#[test]
fn any_work_comes_back_as_it_was() {
    for (lattice, seed) in Lattice::ALL.into_iter().cycle().zip(0..24) {
        let room = random_room(lattice, 1 + 40 * seed as usize, true, seed);
        let homework =
            Homework { rooms: vec![Homework::room_from(&Level::new("", room.plan())).unwrap()], ..homework() };
        let mut work = work(&homework, "李 \"O'Neil\" <b>", &DFS);
        work.answers[1] = Some("ß".repeat(seed as usize * 17));
        assert_eq!(read_one(&work.code()), work);
    }
}

#[test]
fn a_code_survives_what_mail_programs_do_to_it() {
    let work = work(&homework(), "A", &ROVER);
    let code = work.code();
    assert!(code.len() < 100, "{code}");
    for width in 1..code.len() {
        for joint in ["\n", "\r\n> > ", "=\n", "=20\n", " ", "<br>", "<br />", "=0D=0A", "\u{ad}"] {
            let lines: Vec<_> = code.as_bytes().chunks(width).map(String::from_utf8_lossy).collect();
            let mail = format!("Hello, here it is\n{}\nBest wishes", lines.join(joint));
            assert_eq!(read_one(&mail), work, "{width} {joint:?}");
        }
    }
    let (prefix, letters) = code.split_at(6);
    let typed = prefix.to_lowercase() + &letters.replace('0', "o").replace('1', "l").replace('-', "–");
    assert_eq!(read_one(&typed), work);
}

#[test]
fn a_slip_in_the_prefix_is_forgiven_and_words_that_look_like_one_are_no_code() {
    let work = work(&homework(), "A", &ROVER);
    for typed in [work.code().replace("ROBO1", "R0B0l"), work.code().replace('-', " ")] {
        assert_eq!(read_one(&typed), work);
    }
    assert!(!holds_code("Team Robo 2 - Hausaufgabe") && !holds_code(FILE) && holds_code("ROBO1-1V3\nBye"));
}

#[test]
fn a_code_that_is_cut_or_changed_gives_up_what_is_sound_and_nothing_else() {
    let work = work(&homework(), "Ada", &DFS);
    let code = work.code();
    let cut = (6..code.len() - 1).map(|end| format!("{}\nSent from my phone", &code[..end]));
    let changed = (6..code.len() - 1)
        .map(|at| format!("{}{}{}", &code[..at], if &code[at..=at] == "X" { "Y" } else { "X" }, &code[at + 1..]));
    let pieces: Vec<_> = cut.chain(changed).filter_map(|text| Code::try_from(text).ok()).collect();
    for piece in &pieces {
        assert!(work.covers(&piece.work) && !piece.work.is_whole());
        assert_eq!(read_one(&String::from(piece.clone())), piece.work);
    }
    for kept in [[false, false], [true, false], [false, true], [true, true]] {
        assert!(pieces.iter().any(|piece| piece.work.tours.iter().map(Option::is_some).eq(kept)), "{kept:?}");
    }
}

#[test]
fn a_code_with_a_slip_near_its_start_is_read_or_named_among_others() {
    let [code, before, after] = ["Ada", "Bob", "Cy"].map(|name| work(&homework(), name, &DFS).code());
    for (at, (removed, added)) in
        (0..30).flat_map(|at| [(1, ""), (0, "1"), (0, "R"), (1, "X"), (0, "-")].map(|slip| (at, slip)))
    {
        let damaged = format!("{}{added}{}", &code[..at], &code[at + removed..]);
        let found = find_codes(&format!("{before}\n\n{damaged}\n{after}"));
        let lines: Vec<_> = found.iter().map(|(line, _)| *line).collect();
        assert_eq!(lines, [1, 3, 4], "{damaged}");
        let is_whole = |index: usize| found[index].1.as_ref().is_ok_and(|code| code.work.is_whole());
        assert!(is_whole(0) && is_whole(2), "{damaged}");
    }
}

#[test]
fn a_file_with_very_many_codes_gives_all_that_fit_and_counts_the_rest() {
    let plain = work(&homework(), "", &DFS);
    let codes: Vec<_> = (0..2_003).map(|number| Work { name: format!("P{number}"), ..plain.clone() }.code()).collect();
    for (text, added, unread) in
        [((codes[..1_001].join("\n") + "\n> ").repeat(2), 1_001, 0), (codes.join("\n"), MOST_ENTRIES, 1)]
    {
        let mut intake = Intake::default();
        intake.take(&mut [&mut homework()], "all.txt", text.as_bytes());
        assert_eq!((intake.added, intake.unread), (added, unread));
        assert_eq!(unread == 1, intake.problems[0].to_string().ends_with("left out from here on: 3"));
    }
}

#[test]
fn a_mixed_number_is_its_fraction() {
    for (right, answer, is_right) in [
        ("7/4", "1 3/4", true),
        ("1 3/4", "1,75", true),
        ("7/4", "1¾", true),
        ("-1.5", "-1 1/2", true),
        ("0.5", "½", true),
        ("1000", "1 000", true),
        ("13/4", "1 3/4", false),
    ] {
        let question = Question { right: right.into(), ..Question::default() };
        assert_eq!(question.is_right(answer), Some(is_right), "{answer}");
    }
}

#[cfg(feature = "python")]
#[test]
fn an_audit_says_why_a_tour_is_missing_and_stops_at_the_first_failure() {
    let rooms = vec![crate::testing::rectangle(2, 1); MOST_ROOMS];
    for (source, note) in
        [("move('E')\nmove('W')", "homework-script.no-tour"), ("while True:\n    pass", "homework-script.fails")]
    {
        let (tours, scripts) = (vec![Some(Vec::new()); MOST_ROOMS], vec![Some(source.into())]);
        let mut audit = Audit::of(&Work { tours, scripts, ..work(&homework(), "A", &DFS) }, &rooms).unwrap();
        let notes = std::iter::repeat_with(|| audit.work(crate::scripts::POLL)).flatten().next().unwrap().unwrap();
        assert_eq!(notes.iter().map(Phrase::id).collect::<Vec<_>>(), [note]);
        assert_eq!(audit.last_room(), if note.ends_with("fails") { 1 } else { MOST_ROOMS });
    }
}

#[test]
fn letters_at_random_are_no_code() {
    let mut random = seeded(1);
    for _ in 0..2_000 {
        let letters: String =
            (0..random.random_range(0..200)).map(|_| char::from(random.random_range(b'0'..=b'9'))).collect();
        assert!(Code::try_from(format!("ROBO1-{letters}")).is_err());
    }
}

#[test]
fn every_code_is_counted_once_or_named() {
    let mut homework = homework();
    let [a, b, b_again] =
        [("A", &ROVER), ("B", &DFS), ("b", &NEAREST)].map(|(name, strategy)| work(&homework, name, strategy).code());
    let mut reworded = homework.clone();
    reworded.questions[0].text.push('?');
    let other = Homework { rooms: homework.rooms[..1].into(), ..homework.clone() };
    let [c, d] = [(&reworded, "C"), (&other, "D")].map(|(homework, name)| work(homework, name, &DFS).code());
    let text = [&a[..50], &a, &a, &b, &b_again, &c, &d, &a[..12], "ROBO3-AAAA"].join("\n");
    assert_eq!(
        take(&mut homework, &text),
        [
            "mail.txt, line 3: “A” has handed in the same code before; it counts once",
            "mail.txt, line 7: the code of “D” is for other homework",
            "mail.txt, line 8: a code is cut short or changed, so that not even its name can be read",
            "mail.txt, line 9: a code was made by a newer Gridrover",
        ]
    );
    let ClassMarks(entries) = ClassMarks::of(&homework, &[]);
    let notes: Vec<_> = entries
        .iter()
        .map(|entry| (entry.name.as_str(), entry.right(), entry.notes.iter().map(Phrase::id).collect()))
        .collect();
    let namesakes = vec!["homework-note.namesakes"];
    assert_eq!(
        notes,
        [
            ("A", Some(2), vec![]),
            ("B", Some(2), namesakes.clone()),
            ("b", Some(2), namesakes),
            ("C", None, vec!["homework-note.other"])
        ]
    );
    assert_eq!(take(&mut homework, "See you"), ["mail.txt: there is no code in it; a code begins with ROBO1-"]);
}

#[test]
fn finished_work_replaces_its_beginning_and_a_newer_code_that_is_cut_is_asked_for_again() {
    let mut homework = homework();
    let finished = work(&homework, "A", &DFS);
    let begun = Work {
        tours: vec![finished.tours[0].clone(), Some(vec![Dir::E])],
        answers: vec![Some(String::new()); 2],
        ..finished.clone()
    };
    let mail = format!("{}\n{}", begun.code(), &finished.code()[..60]);
    assert!(take(&mut homework, &mail)[0].contains("ask for it again"));
    assert_eq!(take(&mut homework, &finished.code()), [""; 0]);
    assert!(take(&mut homework, &begun.code())[0].contains("is an earlier state"));
    assert!(homework.codes.iter().map(|code| &code.work).eq([&finished]));
}

#[test]
fn a_written_answer_is_right_in_any_spelling_of_it() {
    let mut question = Question { right: "1.75".into(), ..Question::default() };
    let marks = |question: &Question| {
        ["1,75", " 1.750.", "7 / 4", "One and ¾", "1.7", "", "NaN", "1/0"]
            .map(|answer| question.is_right(answer) == Some(true))
    };
    assert_eq!(marks(&question), [true, true, true, false, false, false, false, false]);
    question.accept("one and ¾");
    assert_eq!(marks(&question), [true, true, true, true, false, false, false, false]);
}

#[test]
fn a_forged_tour_is_walked_and_refused() {
    let mut homework = homework();
    let mut forged = work(&homework, "=cmd|' /C calc'!A0", &ROVER);
    forged.tours = vec![Some(vec![Dir::E, Dir::W]), Some(vec![Dir::N])];
    take(&mut homework, &forged.code());
    let marks = ClassMarks::of(&homework, &[]);
    assert_eq!(marks.0[0].steps(), None);
    let references = at_once(Reference::of_all(homework.levels()));
    assert_eq!(
        marks.table(&homework, &references, "en").unwrap(),
        "name\troom_1\troom_2\tsteps\twith_map\tanswer_1\tanswer_2\tright\tnotes\tmark\tcomment\r\n\
         '=cmd|' /C calc'!A0\t\t\t\t26\tB\t\"=\"\"1,5\"\"\"\t2\t\
         room 1: not finished after 2 steps; room 2: move 1 goes N from 0,0 into a wall\t\t\r\n"
    );
}

#[test]
fn a_histogram_counts_every_tour_and_an_outlier_does_not_stretch_it() {
    let references = ReferenceTours::of(&homework().rooms()[0]);
    assert!(references.is_proven());
    let histogram = Histogram::of(&[20, 22, 22, 38, 9_000], &Reference::Room(references));
    assert_eq!((histogram.first, histogram.width), (20, 2));
    assert_eq!(histogram.counts, [1, 2, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 1]);
    assert_eq!(histogram.label(18), "56+");
}

#[test]
fn a_bad_homework_names_its_place() {
    let wide = format!("(rows: [\"{}\"])", ".".repeat(1_001));
    for (fields, cause) in [
        ("rooms: [(level: \"c01\"), (level: \"attic\")]", "room 2: there is no built-in level “attic”"),
        ("rooms: [(rows: [\"##\"])]", "room 1: "),
        (&format!("rooms: [{wide}]"), "room 1: a room for homework has at most 1000 cells"),
        (&format!("rooms: [{}]", "(level: \"c01\"),".repeat(31)), "at most 30 rooms"),
        ("copy: pupil, rooms: []", "it has no room yet"),
        (
            "copy: handed_out, rooms: [(level: \"c01\")], questions: [(text: \"?\", choices: [\"x\"], right: \"x\")]",
            "question 1: ",
        ),
        ("rooms: [], codes: [\"ROBO1-\"]", "cut short"),
        (&format!("rooms: [], codes: [\"{}\"]", work(&homework(), "A", &DFS).code()), "it has no room yet"),
    ] {
        let error = Homework::read("a.ron", format!("(version: 1, {fields})").as_bytes()).unwrap_err().to_string();
        assert!(error.starts_with("a.ron") && error.contains(cause), "{error}");
    }
}

/// Two rooms for scripts, and a wall follower's code. It fails in the first, and claims another tour in the second.
pub const SCRIPTED: &str = include_str!("../../../tests/fixtures/homework/teacher-2.ron");

#[test]
fn a_script_travels_in_its_code_and_can_be_lost_like_any_part() {
    let stored = Homework::read("teacher-2.ron", SCRIPTED.as_bytes()).unwrap();
    let work = &stored.codes[0].work;
    assert!(stored.scripted && stored.handout().scripted && work.homework == stored.fingerprint());
    assert_ne!(stored.fingerprint(), Homework { scripted: false, ..stored.clone() }.fingerprint());
    assert_eq!(&*work.script().unwrap().source, "while True:\n    move(exits()[0])\n");
    let code = work.code();
    assert!(code.starts_with("ROBO2-") && read_one(&code) == *work);
    let cut = read_one(&code[..code.len() - 9]);
    assert!(cut.script().is_none() && cut.tours == work.tours && !cut.is_whole() && work.covers(&cut));

    let mut rng = seeded(1);
    let noise = (0..LONGEST_PROGRAM).map(|_| char::from(rng.random_range(1..127))).collect();
    let longest = Work { scripts: vec![Some(noise)], ..work.clone() };
    assert_eq!(read_one(&longest.code()), longest);
}

/// A puzzle of each kind, and one pupil's code.
pub fn with_puzzles() -> Homework {
    Homework::read("teacher-3.ron", include_bytes!("../../../tests/fixtures/homework/teacher-3.ron")).unwrap()
}

#[test]
fn a_puzzle_is_scored_by_its_steps_from_the_goal() {
    let homework = with_puzzles();
    let references = at_once(Reference::of_all(homework.levels()));
    let marks = ClassMarks::of(&homework, &references);
    let [entry] = &marks.0[..] else { panic!() };
    assert_eq!(entry.notes, []);
    assert_eq!([entry.score_in(0), entry.score_in(1), entry.steps()], [Some(0), Some(2), None]);

    let trapped = crate::testing::room(">..../...../...../...##");
    let tour = explore(&trapped, &mut *crate::strategies::SMART_DFS.start(Hand::Left)).unwrap();
    assert_eq!(entry.tours[2].as_ref(), Ok(&tour));
    let Some(crate::puzzle::Solved::Trap(trap)) = references[2].solved() else { panic!() };
    let shortfall = trap.best() - (tour.steps() - 18);
    let table = marks.table(&homework, &references, "en").unwrap();
    assert!(table.starts_with("name\tpuzzle_1\tpuzzle_2\tpuzzle_3\tsteps\twith_map\t"), "{table}");
    assert!(table.ends_with(&format!("\t0\t2\t{shortfall}\t\t\t\t\t\t\r\n")), "{table}");
}

#[test]
fn moves_that_no_go_at_a_puzzle_gives_are_refused() {
    let tasks = with_puzzles().tasks();
    for (room, moves, cause) in [
        (0, "", "not played"),
        (0, "ESWN", "not finished after 4 steps"),
        (1, "EESSWWNN", "not finished after 8 steps"),
        (2, "", "not played"),
        (2, "ESWN", "its tour needs 4 blocks, and the trap has 2"),
    ] {
        let moves = crate::explore::moves_from_text(Lattice::Square, moves).unwrap();
        assert_eq!(tasks[room].tour(&moves).unwrap_err().to_string(), cause);
    }
}

#[test]
fn the_kind_of_a_puzzle_is_part_of_the_homework_and_no_script_gets_one() {
    let homework = with_puzzles();
    let mut blind = homework.clone();
    blind.rooms[1].puzzle = None;
    assert_ne!(blind.fingerprint(), homework.fingerprint());
    assert_eq!(Homework::from_link(homework.fragment().split_once('=').unwrap().1), Ok(homework.handout()));
    let error = Homework { scripted: true, ..homework }.check_complete().unwrap_err();
    assert!(error.to_string().starts_with("room 1 is a puzzle"));
}
