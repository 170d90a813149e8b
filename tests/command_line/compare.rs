//! `gridrover compare`.

use serde_json::{Value, json};

use crate::sandbox::Sandbox;

const SQUARE: &str = ">.\n..\n";
const LINE: &str = ">..\n";

/// With `/` in paths on every system.
fn column(report: &Value, key: &str) -> Value {
    let plain = |value: &Value| value.as_str().map_or_else(|| value.clone(), |text| text.replace('\\', "/").into());
    report["rows"].as_array().expect("rows").iter().map(|row| plain(&row[key])).collect()
}

#[test]
fn rows_keep_the_order_of_the_call_and_are_summarised() {
    let sandbox = Sandbox::with(&[("b.txt", SQUARE), ("a.txt", LINE)]);
    let report = sandbox.call("compare b.txt a.txt -s smart-dfs -s dfs -s dfs --json").json(0);
    assert_eq!(column(&report, "room"), json!(["b.txt", "b.txt", "a.txt", "a.txt"]));
    assert_eq!(column(&report, "strategy"), json!(["smart-dfs", "dfs", "smart-dfs", "dfs"]));
    assert_eq!(column(&report, "steps"), json!([4, 6, 4, 4]));
    assert_eq!(column(&report, "bound"), json!([5, 6, 4, 4]));
    for (summary, (shortest, excess)) in
        [&report["summary"][0], &report["summary"][1]].into_iter().zip([(2, 1.0 / 6.0), (1, 5.0 / 12.0)])
    {
        assert_eq!((&summary["rooms"], &summary["shortest"]), (&json!(2), &json!(shortest)));
        assert!((summary["mean_excess"].as_f64().unwrap() - excess).abs() < 1e-9, "{summary}");
    }
    let table = sandbox.call("compare b.txt -s dfs").out;
    assert!(table.contains("\nb.txt  dfs           4      6  1.5000      6  ") && table.contains("0.5000"), "{table}");
}

#[test]
fn a_bad_file_does_not_stop_the_rest() {
    let sandbox = Sandbox::with(&[("solid.txt", "##\n"), ("good.txt", LINE), ("empty/README", "")]);
    let reply = sandbox.call("compare solid.txt missing.map empty good.txt -s dfs --json");
    let report = reply.json(1);
    assert_eq!(column(&report, "steps"), json!([null, null, null, 4]));
    assert_eq!(report["summary"][0]["rooms"], 1);
    for (index, name) in ["solid.txt", "missing.map", "empty"].into_iter().enumerate() {
        assert!(report["rows"][index]["error"].as_str().unwrap().starts_with(name));
        assert!(reply.err.contains(&format!("error: {name}")), "{}", reply.err);
    }
}

#[test]
fn a_folder_gives_its_rooms_and_nothing_else() {
    let picture = "P2\n2 1\n255\n255 255\n";
    let ros = "image: ../pictures/lab.pgm\nresolution: 0.5\norigin: [0, 0, 0]\nnegate: 0\n\
               occupied_thresh: 0.65\nfree_thresh: 0.196\n";
    let sandbox = Sandbox::with(&[
        ("maps/z.txt", LINE),
        ("maps/sea.grid", "height 1\nwidth 2\nmap\n..\n"),
        ("maps/ros/lab.yaml", ros),
        ("maps/pictures/lab.pgm", picture),
        ("maps/pictures/own.pgm", picture),
        ("maps/README.txt", "...\n"),
        ("maps/plot.py", "print('hello')\n"),
        ("maps/.hidden/room.txt", LINE),
    ]);
    let reply = sandbox.call("compare maps -s dfs --json");
    let rooms = json!(["maps/pictures/own.pgm", "maps/ros/lab.yaml", "maps/sea.grid", "maps/z.txt"]);
    assert_eq!(column(&reply.json(0), "room"), rooms);
    assert!(reply.err.contains("README.txt") && reply.err.contains("plot.py"), "{}", reply.err);
}

#[test]
fn generated_rooms_are_those_of_the_generate_command() {
    let sandbox = Sandbox::new();
    let report =
        sandbox.call("compare --generate cave --size 20 --seeds 3..4 --lattice hex -s smart-dfs --json").json(0);
    assert_eq!(column(&report, "room"), json!(["cave size 20 seed 3", "cave size 20 seed 4"]));
    assert_eq!(sandbox.call("generate --kind cave --size 20 --seed 4 --lattice hex -o cave.ron").code, Some(0));
    let alone = sandbox.call("run cave.ron -s smart-dfs --json").json(0);
    for key in ["lattice", "cells", "steps", "ratio", "bound"] {
        assert_eq!(report["rows"][1][key], alone[key], "{key}");
    }
}

#[test]
fn by_default_every_strategy_that_fits_the_lattice_takes_part() {
    let sandbox = Sandbox::with(&[("a.txt", SQUARE)]);
    assert_eq!(sandbox.call("compare a.txt --json").json(0)["rows"].as_array().unwrap().len(), 8);
    let on_hexagons = column(&sandbox.call("compare a.txt --lattice hex --json").json(0), "strategy").to_string();
    assert!(on_hexagons.contains("smart-dfs") && !on_hexagons.contains("cell-explore"), "{on_hexagons}");
    let by_name = sandbox.call("compare a.txt --lattice hex -s cell-explore,dfs --json").json(1);
    assert_eq!(column(&by_name, "steps"), json!([null, 6]));
    assert_eq!((&by_name["summary"][0]["failed"], &by_name["summary"][0]["mean_excess"]), (&json!(1), &json!(null)));
}

#[test]
fn csv_is_one_table_without_formulas() {
    let reply = Sandbox::with(&[("=1+1,x.txt", LINE)]).call("compare =1+1,x.txt @missing -s dfs --csv");
    let rows: Vec<_> = csv::Reader::from_reader(reply.out.as_bytes()).into_records().map(Result::unwrap).collect();
    assert!(reply.out.starts_with("room,lattice,cells,strategy,steps,ratio,bound,seconds,error\n"));
    assert_eq!(rows[0].iter().take(7).collect::<Vec<_>>(), ["'=1+1,x.txt", "square", "3", "dfs", "4", "1.333333", "4"]);
    assert!(rows.len() == 2 && rows[1][8].starts_with("'@missing"), "{rows:?}");
    assert!(reply.code == Some(1) && reply.err.contains("Mean excess"));
}

#[test]
fn wrong_calls_exit_with_2() {
    let sandbox = Sandbox::new();
    for call in ["compare", "compare a --csv --json", "compare a --seeds 1..2", "compare --generate cave --size 9999"] {
        assert_eq!(sandbox.call(call).code, Some(2), "{call}");
    }
}

#[test]
fn bounce_takes_part_only_when_asked_and_every_tour_has_its_turns() {
    let sandbox = Sandbox::with(&[("ring.txt", ">.\n..")]);
    assert!(!sandbox.call("compare ring.txt --json").text(0).contains("bounce"));
    let report = sandbox.call("compare ring.txt -s rover,bounce --json").json(0);
    assert_eq!([&report["rows"][0]["turns"], &report["summary"][0]["turns"]], [3, 3]);
    assert_eq!(report["rows"][1]["turns"], sandbox.call("run ring.txt -s bounce --json").json(0)["turns"]);
    assert!([3, 4].map(serde_json::Value::from).contains(&sandbox.call("solve ring.txt --json").json(0)["turns"]));
}
