//! What a command may write over, and what it leaves behind.

use crate::sandbox::Sandbox;

const TEACHER: &str = include_str!("../fixtures/homework/teacher.ron");

fn furnished() -> Sandbox {
    let code = TEACHER.split('"').find(|text| text.starts_with("ROBO1-")).unwrap();
    let sandbox = Sandbox::with(&[
        ("teacher.ron", TEACHER),
        ("lesson.ron", include_str!("../fixtures/store/lesson.ron")),
        ("backup.ron", include_str!("../fixtures/store/backup.ron")),
        ("progress.ron", include_str!("../fixtures/store/progress.ron")),
        ("codes.txt", code),
        ("robot.py", "pass"),
        (
            "map.yaml",
            "image: plan.png\nresolution: 1\norigin: [0, 0, 0]\nnegate: 0\nfree_thresh: 0.2\noccupied_thresh: 0.6\n",
        ),
    ]);
    for call in ["convert flat plan.png", "convert flat level.ron", "run flat -o tour.ron"] {
        sandbox.call(call).text(0);
    }
    sandbox
}

#[test]
fn an_input_or_a_file_of_another_kind_is_replaced_only_by_force() {
    for (call, file, cause) in [
        ("export plan.png -s dfs -o ./plan.png", "plan.png", "read by the same command"),
        ("export map.yaml -s dfs -o plan.png", "plan.png", "read by the same command"),
        ("convert plan.png plan.png --invert", "plan.png", "read by the same command"),
        ("run flat -o teacher.ron", "teacher.ron", "holds a homework"),
        ("run level.ron -o level.ron", "level.ron", "holds a level"),
        ("run flat -o robot.py", "robot.py", "holds something of another kind"),
        ("solve c01 -o lesson.ron", "lesson.ron", "holds a lesson"),
        ("convert flat tour.ron", "tour.ron", "holds a tour"),
        ("generate --kind cave --size 9 -o backup.ron", "backup.ron", "holds a backup"),
        ("duel -a blocks --size 9 -o progress.ron", "progress.ron", "holds something of another kind"),
        ("worst -s dfs --cells 3 -o codes.txt", "codes.txt", "holds pupils’ codes"),
        ("run tour.ron -s dfs -o tour.ron", "tour.ron", "read by the same command"),
        ("check teacher.ron -o robot.py", "robot.py", "holds something of another kind"),
        ("check teacher.ron -o teacher.ron", "teacher.ron", "holds a homework"),
    ] {
        let sandbox = furnished();
        let before = sandbox.bytes(file);
        sandbox.call(call).assert_refused(1, cause);
        assert_eq!(sandbox.bytes(file), before, "{call}");
        sandbox.call(&format!("{call} --force")).text(0);
        assert_ne!(sandbox.bytes(file), before, "{call}");
    }
}

#[test]
fn a_file_is_replaced_by_one_of_its_own_kind() {
    let sandbox = furnished();
    for call in [
        "convert level.ron level.ron --battery 50",
        "run flat -s dfs -o tour.ron",
        "export c01 -s dfs -o plan.png",
        "check teacher.ron -o class.csv",
        "check teacher.ron -o class.csv",
    ] {
        sandbox.call(call).text(0);
    }
}

#[test]
fn a_missing_folder_is_named_before_the_work_begins() {
    // Each would otherwise fail for its program or its level first.
    for call in [
        "run flat --program no-such-program -o gone/tour.ron",
        "duel -a blocks --size 9 --program no-such-program -o gone/room.ron",
        "worst --program no-such-program -o gone/room.ron",
        "solve no-such-level -o gone/tour.ron",
        "export no-such-level -o gone/tour.svg",
    ] {
        Sandbox::new().call(call).assert_refused(1, "not saved: there is no such file or folder");
    }
}

#[test]
#[cfg(unix)]
fn ctrl_c_during_a_write_leaves_no_temporary_file() {
    use std::os::unix::process::ExitStatusExt;

    // The signal is sent as soon as the file has begun to fill. A write that was too quick for it proves nothing.
    let was_interrupted = (0..50).any(|_| {
        let sandbox = Sandbox::new();
        let mut command =
            sandbox.command(crate::sandbox::GRIDROVER, "generate --kind scatter --size 1000 -o room.csv", &[]);
        let mut child = command.stdout(std::process::Stdio::null()).spawn().unwrap();
        let has_begun = || {
            sandbox.path("").read_dir().unwrap().flatten().any(|file| file.metadata().is_ok_and(|file| file.len() > 0))
        };
        while !has_begun() {
            assert!(child.try_wait().unwrap().is_none() || has_begun());
        }
        sandbox.run("sh", "-c", &[&format!("kill -INT {}", child.id())]);
        let signal = child.wait().unwrap().signal();
        assert!(sandbox.file_count() == 1 && sandbox.path("room.csv").is_file());
        signal == Some(2)
    });
    assert!(was_interrupted);
}
