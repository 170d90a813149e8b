//! Finds the formulas in a slide's text, and sets them: variables in italics, proper signs, and raised and lowered parts.

use std::ops::Range;

use bevy_egui::egui::text::{LayoutJob, TextFormat};

use crate::app::prelude::*;

/// What can be typed, with the sign that it stands for. Longer ones come before those that they begin with.
const SPELLINGS: [(&str, &str); 12] = [
    ("<=", "≤"),
    (">=", "≥"),
    ("!=", "≠"),
    ("\\leq", "≤"),
    ("\\geq", "≥"),
    ("\\neq", "≠"),
    ("\\le", "≤"),
    ("\\ge", "≥"),
    ("\\cdot", "·"),
    ("\\times", "×"),
    ("*", "·"),
    ("-", "−"),
];
const OPERATORS: &str = "=<>≤≥≠≈+−×·÷/";
const FUNCTIONS: [&str; 5] = ["log", "ln", "min", "max", "OPT"];
const SCRIPT_SIZE: f32 = 0.68;

fn with_signs(text: &str) -> String {
    SPELLINGS.into_iter().fold(text.replace('$', ""), |text, (typed, sign)| text.replace(typed, sign))
}

#[derive(Clone, Copy, PartialEq)]
enum Level {
    Base,
    Lowered,
    Raised,
}

/// Splits a term into its words and its other letters, each on its level.
fn pieces(term: &str) -> Vec<(Level, &str)> {
    let word_length = |text: &str, is_in: fn(char) -> bool| {
        let length = text.find(|letter| !is_in(letter)).unwrap_or(text.len());
        length.max(text.ceil_char_boundary(1))
    };
    let (mut pieces, mut rest) = (Vec::new(), term);
    while !rest.is_empty() {
        let script = rest.strip_prefix(['_', '^']).filter(|script| !script.is_empty());
        let level = if rest.starts_with('_') { Level::Lowered } else { Level::Raised };
        let (piece, after) = match script {
            Some(script) => match script.strip_prefix('{').and_then(|inner| inner.split_once('}')) {
                Some(braced) => braced,
                None => script.split_at(word_length(script, char::is_alphanumeric)),
            },
            None => rest.split_at(word_length(rest, char::is_alphabetic)),
        };
        pieces.push((if script.is_some() { level } else { Level::Base }, piece));
        rest = after;
    }
    pieces
}

#[derive(Clone, Copy, PartialEq)]
enum Word {
    Operator,
    Term,
    Prose,
}

fn kind_of(word: &str) -> Word {
    let word = with_signs(word);
    let is_mathematical = |&(level, piece): &(Level, &str)| {
        let is_sign = |letter: char| letter.is_numeric() || OPERATORS.contains(letter) || "()[]|.,%".contains(letter);
        let is_variable = piece.chars().count() == 1 && piece.chars().all(char::is_alphabetic);
        level != Level::Base || is_variable || FUNCTIONS.contains(&piece) || piece.chars().all(is_sign)
    };
    match word.chars().count() {
        1 if OPERATORS.contains(&word) => Word::Operator,
        1.. if pieces(&word).iter().all(is_mathematical) => Word::Term,
        _ => Word::Prose,
    }
}

/// The bytes of each formula in a line: terms with operators between them, a term with a raised or lowered part, or
/// whatever stands between dollar signs as in TeX.
fn formulas(line: &str) -> Vec<Range<usize>> {
    let mut at = 0;
    let words: Vec<_> = (line.split(' '))
        .map(|word| {
            let bare = word.trim_end_matches(['.', ',', ';', ':', '!', '?']);
            let start = at;
            at += word.len() + 1;
            (start..start + bare.len(), bare, bare.len() < word.len())
        })
        .collect();
    let (mut found, mut first) = (Vec::new(), 0);
    while let Some((range, word, _)) = words.get(first) {
        let kind = |index: usize| words.get(index).map_or(Word::Prose, |(_, word, _)| kind_of(word));
        let closes = |index: &usize| words[*index].1.ends_with('$') && (*index > first || word.len() > 1);
        let in_dollars = word.starts_with('$').then(|| (first..words.len()).find(closes)).flatten();
        let mut last = in_dollars.unwrap_or(first);
        // A price is no term, or its sign would be dropped.
        let is_term = |index: usize| kind(index) == Word::Term && !words[index].1.contains('$');
        while in_dollars.is_none()
            && is_term(last)
            && !words[last].2
            && kind(last + 1) == Word::Operator
            && is_term(last + 2)
        {
            last += 2;
        }
        let stands_alone = is_term(first) && with_signs(word).contains(['_', '^', '=', '≤', '≥']);
        found.extend((in_dollars.is_some() || last > first || stands_alone).then(|| range.start..words[last].0.end));
        first = last + 1;
    }
    found
}

fn append(job: &mut LayoutJob, formula: &str, format: &TextFormat) {
    // With no-break spaces, so that it stays on one line.
    for (level, piece) in pieces(&with_signs(formula).replace(' ', "\u{a0}")) {
        let mut format = format.clone();
        format.italics = piece.chars().all(char::is_alphabetic) && piece.chars().count() == 1;
        if level != Level::Base {
            let size = format.font_id.size;
            format.font_id.size *= SCRIPT_SIZE;
            // A lower line, at the bottom of the row, puts the letters below the baseline.
            (format.valign, format.line_height) =
                if level == Level::Raised { (Align::TOP, None) } else { (Align::BOTTOM, Some(0.84 * size)) };
        }
        job.append(piece, 0.0, format);
    }
}

/// A line of text with its formulas set.
pub fn set(line: &str, format: &TextFormat) -> LayoutJob {
    let (mut job, mut done) = (LayoutJob::default(), 0);
    for formula in formulas(line) {
        job.append(&line[done..formula.start], 0.0, format.clone());
        append(&mut job, &line[formula.clone()], format);
        done = formula.end;
    }
    job.append(&line[done..], 0.0, format.clone());
    job
}

/// Whether the line is one formula and nothing else.
pub fn stands_alone(line: &str) -> bool {
    let line = line.trim();
    formulas(line).first().is_some_and(|formula| formula.start == 0 && formula.end + 1 >= line.len())
}

/// The words of a formula, of which what stands in brackets is one. A fraction has a second part, its denominator.
fn terms(formula: &str) -> Vec<(&str, Option<&str>)> {
    fn outside_brackets(separator: char) -> impl FnMut(char) -> bool {
        let mut depth = 0;
        move |letter| {
            depth += i32::from("({".contains(letter)) - i32::from(")}".contains(letter));
            depth == 0 && letter == separator
        }
    }

    fn bare(part: &str) -> &str {
        part.strip_prefix('(').and_then(|inner| inner.strip_suffix(')')).filter(|it| !it.contains('(')).unwrap_or(part)
    }

    let words = formula.split(outside_brackets(' ')).filter(|word| !word.is_empty());
    words
        .map(|word| match word.split(outside_brackets('/')).collect::<Vec<_>>()[..] {
            [above, below]
                if [above, below].iter().all(|part| {
                    !part.is_empty() && (bare(part) != *part || !part.contains(|it| OPERATORS.contains(it)))
                }) =>
            {
                (bare(above), Some(bare(below)))
            }
            _ => (word, None),
        })
        .collect()
}

/// The height of a formula on a line of its own.
pub fn display_height(size: f32) -> f32 {
    2.9 * size
}

/// A formula on a line of its own, in the middle, with its fractions stacked. Says whether it was narrow enough.
pub fn display(ui: &mut Ui, line: &str, size: f32) -> bool {
    let (colour, formula) = (tint(ui.palette().text), with_signs(line.trim().trim_end_matches('.')));
    let format =
        TextFormat { line_height: Some(1.35 * size), ..TextFormat::simple(theme::regular(1.1 * size), colour) };
    let galley = |text: &str| {
        let mut job = LayoutJob::default();
        append(&mut job, text, &format);
        ui.painter().layout_job(job)
    };
    let terms: Vec<_> = terms(&formula).into_iter().map(|(above, below)| (galley(above), below.map(galley))).collect();
    let gap = 0.35 * size;
    let widths: Vec<_> = terms
        .iter()
        .map(|(above, below)| below.iter().fold(above.size().x, |most, it| most.max(it.size().x)) + gap)
        .collect();
    let width: f32 = widths.iter().sum();
    if width > ui.available_width() {
        return false;
    }
    let (rect, response) = ui.allocate_exact_size(vec2(ui.available_width(), display_height(size)), Sense::hover());
    response.reads(&formula);
    let mut left = rect.center().x - width / 2.0;
    for ((above, below), width) in terms.into_iter().zip(widths) {
        let middle = pos2(left + width / 2.0, rect.center().y);
        let align = if below.is_some() { Align2::CENTER_BOTTOM } else { Align2::CENTER_CENTER };
        ui.painter().galley(align.anchor_size(middle, above.size()).min, above, colour);
        if let Some(below) = below {
            ui.painter().hline(left + gap / 4.0..=left + width - gap / 4.0, middle.y, Stroke::new(size / 14.0, colour));
            ui.painter().galley(Align2::CENTER_TOP.anchor_size(middle, below.size()).min, below, colour);
        }
        left += width;
    }
    true
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn formulas_are_found_in_prose_and_prices_and_dashes_are_left_alone() {
        for (line, wanted) in [
            ("So S ≤ C + E/2 - 3, a good bound.", &["S ≤ C + E/2 - 3"][..]),
            ("I take a 2C − 2 tour, and S_opt is less.", &["2C − 2", "S_opt"]),
            ("In TeX: $S \\le 2 n^2$.", &["$S \\le 2 n^2$"]),
            ("Rent for $20 + $5, or buy - it is up to you. See my_file.", &[]),
            ("Größe = 3, $ und ä_", &[]),
        ] {
            assert_eq!(formulas(line).into_iter().map(|range| &line[range]).collect::<Vec<_>>(), wanted);
        }
    }

    #[test]
    fn variables_are_slanted_signs_replaced_and_fractions_stacked() {
        let job = set("If S_{opt} <= 2C - 2 holds", &TextFormat::default());
        assert_eq!(job.text.replace('\u{a0}', " "), "If Sopt ≤ 2C − 2 holds");
        let slanted = job.sections.iter().filter(|section| section.format.italics);
        assert_eq!(slanted.count(), 2);
        assert!(stands_alone("S ≤ C + E/2.") && !stands_alone("S ≤ C + E/2 holds"));
        assert_eq!(
            terms("S ≤ (C + E)/2 + 1/2"),
            [("S", None), ("≤", None), ("C + E", Some("2")), ("+", None), ("1", Some("2"))]
        );
    }
}
