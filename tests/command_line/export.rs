//! `gridrover export` as a user calls it, and its files in the programs that they are for.

use serde_json::json;

use crate::sandbox::{Sandbox, hall, pick};

const AWKWARD: &str = "a<b>&c_100%";
const RING: (&str, &str) = ("ring.txt", ">...\n.#..\n....\n");

#[test]
fn the_extension_chooses_the_format_and_json_describes_the_file() {
    let sandbox = Sandbox::with(&[RING]);
    for (file, start) in [("a.svg", &b"<?xml"[..]), ("a.PNG", b"\x89PNG"), ("a.gif", b"GIF89a"), ("a.tex", b"%")] {
        let report = sandbox.call_with("export ring.txt --strategy dfs --step 4 --json -o", &[file]).json(0);
        assert!(sandbox.bytes(file).starts_with(start));
        assert_eq!(pick(&report, "bytes step steps"), json!([sandbox.bytes(file).len(), 4, 20]));
    }
}

#[test]
fn a_tour_file_exports_its_own_tour() {
    let sandbox = Sandbox::with(&[RING]);
    sandbox.call("run ring.txt --strategy smart-dfs --mirror -o tour.ron").text(0);
    sandbox.call("export tour.ron -o replayed.svg").text(0);
    sandbox.call("export ring.txt --strategy smart-dfs --mirror -o walked.svg").text(0);
    assert_eq!(sandbox.bytes("replayed.svg"), sandbox.bytes("walked.svg"));
}

#[test]
fn a_worksheet_is_an_a4_page_in_the_chosen_language() {
    let sandbox = Sandbox::with(&[RING]);
    sandbox.call("export ring.txt --worksheet --language de -o sheet.svg").text(0);
    let sheet = sandbox.text("sheet.svg");
    assert!(sheet.contains(r#"width="210mm" height="297mm""#) && sheet.contains("Zeichne einen Rundgang"));
    sandbox.call("export ring.txt --worksheet --language de_AT.UTF-8 -o regional.svg").text(0);
    assert_eq!(sandbox.text("regional.svg"), sheet);
}

#[test]
fn a_refusal_names_its_cause_and_keeps_the_old_file() {
    let sandbox = Sandbox::with(&[RING]);
    sandbox.write("old.tex", "precious");
    sandbox.write("hall.txt", &hall(100, 51));
    for (words, code, cause) in [
        ("ring.txt -o old.tex", 2, "--strategy"),
        ("ring.txt -s dfs -o old.doc", 2, ".svg, .png, .gif, .tex"),
        ("ring.txt -s dfs --language xx -o old.tex", 2, "choose from de, en"),
        ("ring.txt -s dfs --step 21 -o old.tex", 1, "ring.txt: there is no step 21: the tour ends after 20"),
        ("ring.txt -s cell-explore --lattice hex -o old.tex", 1, "hexagons"),
        ("hall.txt -s dfs -o old.tex", 1, "at most 5000"),
        ("ring.txt -s dfs -o nowhere/new.svg", 1, "new.svg"),
    ] {
        sandbox.call(&format!("export {words}")).assert_refused(code, cause);
        assert_eq!(sandbox.bytes("old.tex"), b"precious");
    }
}

#[test]
#[ignore = "needs pdflatex with TikZ, and pdftotext"]
fn tikz_compiles_to_one_page_whatever_the_title() {
    let sandbox = Sandbox::with(&[RING]);
    let ascii: String = (' '..='~').collect();
    let latin: String = ('À'..='ÿ').filter(|letter| !"ÐðÞþ÷".contains(*letter)).collect();
    for (flags, title, shown) in [
        ("-s dfs --step 9", AWKWARD, AWKWARD),
        ("--worksheet --language de", r"\end{document}$^~#", r"\end{document}$^~#"),
        ("-s dfs --lattice hex", &ascii, "0123456789:;<=>?@ABC"),
        ("-s dfs --lattice triangle", &latin, "complete tour"),
        ("-s dfs --lattice cube", "„so“ ‘a’ – — … · × − ”", "complete tour"),
        ("--worksheet", "Ωμέγα 迷路 🤖 þ\u{7f}\n^^M", "Draw a tour"),
    ] {
        sandbox.call_with(&format!("export ring.txt -o a.tex {flags} --title"), &[title]).text(0);
        let log = sandbox
            .run("pdflatex", "-interaction=nonstopmode -halt-on-error -no-shell-escape a.tex", &[])
            .text(0)
            .to_owned();
        assert!(log.contains("(1 page") && !log.contains("Overfull"), "{log}");
        let text = sandbox.run("pdftotext", "a.pdf -", &[]).text(0).to_owned();
        assert!(text.contains(shown), "{text}");
    }
}

#[test]
#[ignore = "needs chromium"]
fn a_browser_opens_the_svg_and_the_gif() {
    let sandbox = Sandbox::with(&[RING]);
    let mut flags = "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking \
        --disable-component-update --disable-sync --user-data-dir=profile --dump-dom"
        .to_owned();
    // Chromium does not start as root with its sandbox on.
    if sandbox.run("id", "-u", &[]).text(0).trim() == "0" {
        flags += " --no-sandbox";
    }
    for file in ["a.svg", "a.gif"] {
        sandbox.call_with(&format!("export ring.txt -s dfs -o {file} --title"), &[AWKWARD]).text(0);
    }
    let picture = sandbox.run("chromium", &flags, &["a.svg"]).text(0).to_owned();
    assert!(picture.contains(">a&lt;b&gt;&amp;c_100%</text>") && !picture.contains("parsererror"), "{picture}");
    sandbox.write("page.html", r#"<img src="a.gif" onload="this.alt = 'width ' + this.naturalWidth">"#);
    let gif = sandbox.bytes("a.gif");
    let page = sandbox.run("chromium", &flags, &["page.html"]).text(0).to_owned();
    assert!(page.contains(&format!("width {}", u16::from_le_bytes([gif[6], gif[7]]))), "{page}");
}

#[test]
#[ignore = "needs pdfinfo and pdftoppm"]
fn sheets_and_plans_print_on_one_a4_page() {
    let sandbox = Sandbox::new();
    let plan = cfg!(feature = "app").then_some("--lesson school --language de --plan a.pdf");
    for call in
        ["export first-room --two-player -o a.pdf", "export blossom --worksheet -o a.pdf"].into_iter().chain(plan)
    {
        sandbox.call(call).text(0);
        let info = sandbox.run("pdfinfo", "a.pdf", &[]).text(0).split_whitespace().collect::<Vec<_>>().join(" ");
        assert!(info.contains("Pages: 1 ") && info.contains("(A4)"), "{info}");
        let drawn = sandbox.run("pdftoppm", "-gray -r 30 -singlefile a.pdf a", &[]);
        assert_eq!((drawn.code, drawn.err.as_str()), (Some(0), ""));
        assert!(sandbox.bytes("a.pgm").iter().filter(|&&shade| shade < 200).count() > 500, "{call}");
    }
}
