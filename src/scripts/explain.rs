//! Python's errors in words that a beginner can act on.

use std::collections::BTreeSet;
use std::time::Duration;

use super::names::{BUILT_INS, COLOURS, DIRECTIONS, FUNCTIONS, KEYWORDS, MODULES, closest, is_function, known_members};
use super::protocol::{Gap, NO_OUTSIDE, ScriptFault, TOO_MUCH_OUTPUT};
use super::tiles::ReadTiles;
use super::tokens::{TokenKind, tokens};
use crate::explore::Robot;
use crate::i18n::{Phrase, excerpt, phrase, printable};

/// An exception, a part of its message, and the id of the advice for it. The first match is used.
const ADVICE: [(&str, &str, &str); 17] = [
    ("SyntaxError", "Expected an indented block", "script-syntax.indent"),
    ("SyntaxError", "Unexpected indentation", "script-syntax.too-far"),
    ("SyntaxError", "unindent does not match", "script-syntax.uneven"),
    ("SyntaxError", "missing closing quote", "script-syntax.quote"),
    ("SyntaxError", "Expected `:`, found `=`", "script-syntax.equals"),
    ("SyntaxError", "Expected `:`, found `if`", "script-syntax.elif"),
    ("SyntaxError", "Expected `:`", "script-syntax.colon"),
    ("RecursionError", "", "script-recursion"),
    ("MemoryError", "", "script-memory"),
    ("RuntimeError", TOO_MUCH_OUTPUT, "script-output"),
    ("PermissionError", NO_OUTSIDE, "script-outside"),
    ("IndexError", "empty", "script-error.empty"),
    ("IndexError", "", "script-error.index"),
    ("ZeroDivisionError", "", "script-error.zero"),
    ("TypeError", "concatenate str", "script-error.text-and-number"),
    ("TypeError", "'int' object is not iterable", "script-error.range"),
    ("TypeError", "unhashable type: 'list'", "script-error.list-as-key"),
];

pub struct Explanation {
    pub line: Option<u32>,
    /// The whole message, which names the line too.
    pub text: Phrase,
}

pub fn too_slow(patience: Duration) -> Phrase {
    phrase!("script-slow", seconds = patience.as_secs_f64())
}

impl Explanation {
    fn at(line: Option<u32>, cause: Phrase) -> Self {
        let Some(number) = line else { return Self { line, text: cause } };
        Self { line, text: phrase!("script-line", line = number, cause = cause) }
    }
}

/// `robot` is as the script has left it.
pub fn explain(fault: &ScriptFault, source: &str, robot: &Robot, patience: Duration) -> Explanation {
    if let Some(explanation) = ReadTiles::if_marked(source).and_then(|_| of_tiles(fault, robot)) {
        return explanation;
    }
    let (line, exception, message) = match fault {
        ScriptFault::Finished => return finished(source, robot),
        &ScriptFault::SlowTour(seconds) => {
            return Explanation::at(None, phrase!("script-slow.tour", seconds = seconds));
        }
        ScriptFault::Lacking { line, gap } => return Explanation::at(*line, lacking(gap)),
        ScriptFault::Raised { line, exception, message } => (line, exception, message),
    };
    let is_syntax = exception == "SyntaxError";
    if let Some((line, name)) = uncalled_condition(source).filter(|_| !is_syntax) {
        return Explanation::at(Some(line), phrase!("script-error.not-called", name = name));
    }
    let is_endless = exception == "TimeoutError" || message.contains(TOO_MUCH_OUTPUT);
    if let Some(slip) =
        bare_function(source).filter(|_| is_endless).or_else(|| home_as_condition(source)).filter(|_| !is_syntax)
    {
        return slip;
    }
    let line = line.map(|line| line.min(source.lines().count().max(1) as u32));
    let open = unclosed_bracket(source).filter(|&(at, _)| is_syntax && Some(at) <= line && !message.contains("quote"));
    let text_of_line = line.and_then(|line| source.lines().nth((line as usize).checked_sub(1)?)).unwrap_or_default();
    let cause = match open {
        Some((_, bracket)) => phrase!("script-syntax.bracket", bracket = bracket),
        None if exception == "TimeoutError" => too_slow(patience),
        None if is_syntax && message.contains("indent") && mixes_tabs_and_spaces(source) => {
            phrase!("script-syntax.tabs")
        }
        None if is_syntax => syntax_error(message, text_of_line).unwrap_or_else(|| general_error(exception, message)),
        None => robot_error(message, text_of_line, robot)
            .or_else(|| name_error(exception, message, source, text_of_line))
            .unwrap_or_else(|| general_error(exception, message)),
    };
    Explanation::at(open.map(|(at, _)| at).or(line), cause)
}

fn lacking(gap: &Gap) -> Phrase {
    let what = match gap {
        Gap::Yield => phrase!("script-lacks.yield"),
        Gap::Match => phrase!("script-lacks.match"),
        Gap::Delete => phrase!("script-lacks.del"),
        Gap::Bases => phrase!("script-lacks.bases"),
        Gap::OwnException => phrase!("script-lacks.exception"),
        Gap::ImportAll => phrase!("script-lacks.import"),
        Gap::MoveInCallback => phrase!("script-lacks.callback"),
        Gap::Other(what) => phrase!("script-lacks.other", what = printable(what)),
        Gap::Unnamed(message) => phrase!("script-lacks.unnamed", detail = printable(message)),
    };
    phrase!("script-lacks", what = what)
}

/// Tiles can go wrong in few ways, and whoever uses them sees neither lines nor Python's words.
fn of_tiles(fault: &ScriptFault, robot: &Robot) -> Option<Explanation> {
    let (line, text) = match fault {
        ScriptFault::Finished if robot.steps() == 0 => (None, phrase!("tile-fault.unmoved")),
        ScriptFault::Finished if robot.unvisited_count() == 0 => (None, phrase!("tile-fault.away")),
        ScriptFault::Finished => (None, phrase!("tile-fault.early")),
        ScriptFault::SlowTour(_) | ScriptFault::Lacking { .. } => return None,
        ScriptFault::Raised { line, exception, message } => match exception.as_str() {
            "TimeoutError" => (*line, phrase!("tile-fault.endless")),
            "RecursionError" => (*line, phrase!("tile-fault.recursion")),
            _ if message.starts_with("a wall is in the way") => (*line, phrase!("tile-fault.wall")),
            _ => return None,
        },
    };
    Some(Explanation { line, text })
}

fn finished(source: &str, robot: &Robot) -> Explanation {
    if let Some(slip) = bare_function(source).or_else(|| home_as_condition(source)) {
        return slip;
    }
    let text = match robot.unvisited_count() {
        _ if robot.steps() == 0 => {
            let mentions = |word| tokens(source).any(|(_, text)| text == word);
            phrase!(match (mentions("move"), mentions("def")) {
                (false, _) => "script-finished.unmoved",
                (true, true) => "script-finished.uncalled",
                (true, false) => "script-finished.skipped",
            })
        }
        0 => phrase!("script-finished.away"),
        cells => phrase!("script-finished.early", cells = cells),
    };
    Explanation::at(None, text)
}

/// A line with nothing but the name of a function, the robot's or the script's own. Python passes over it in silence.
fn bare_function(source: &str) -> Option<Explanation> {
    let own: BTreeSet<_> = defined_in(source).collect();
    source.lines().zip(1..).find_map(|(text, line)| {
        let name = text.split('#').next()?.trim();
        let is_bare = !name.is_empty() && (is_function(name) || own.contains(name));
        is_bare.then(|| Explanation::at(Some(line), phrase!("script-error.not-called", name = excerpt(name))))
    })
}

/// `home()` is a cell, and as a condition it is always true.
fn home_as_condition(source: &str) -> Option<Explanation> {
    let asks = |text: &str| {
        let words: Vec<_> = tokens(text).map(|(_, word)| word.trim()).filter(|word| !word.is_empty()).collect();
        words.windows(3).enumerate().any(|(at, three)| {
            let is_alone = three[2] == "():" || three[2] == "()" && matches!(words.get(at + 3), Some(&("and" | "or")));
            ["while", "if", "elif", "not", "and", "or"].contains(&three[0]) && three[1] == "home" && is_alone
        })
    };
    let (_, line) = source.lines().zip(1..).find(|(text, _)| asks(text)).filter(|_| !is_defined("home", source))?;
    Some(Explanation::at(Some(line), phrase!("script-error.home")))
}

fn mixes_tabs_and_spaces(source: &str) -> bool {
    let indents = || source.lines().map(|line| &line[..line.len() - line.trim_start().len()]);
    [' ', '\t'].into_iter().all(|blank| indents().any(|indent| indent.contains(blank)))
}

fn defined_in(source: &str) -> impl Iterator<Item = &str> {
    source.lines().filter_map(|line| Some(line.trim_start().strip_prefix("def ")?.split('(').next()?.trim()))
}

fn is_defined(name: &str, source: &str) -> bool {
    defined_in(source).any(|defined| defined == name)
}

fn general_error(exception: &str, message: &str) -> Phrase {
    let advice = ADVICE.iter().find(|(kind, part, _)| *kind == exception && message.contains(part));
    let detail = printable(message);
    match (advice, exception) {
        (Some(&(.., id)), _) => phrase!(id),
        (_, "SyntaxError") => phrase!("script-syntax", detail = detail),
        (_, "KeyError") => phrase!("script-error.key", key = excerpt(message)),
        _ if message.is_empty() => exception.into(),
        _ => phrase!("script-error", exception = exception, detail = detail),
    }
}

fn suggesting(cause: Phrase, meant: Option<&str>) -> Phrase {
    match meant {
        Some(meant) => phrase!("script-meant", cause = cause, meant = meant),
        None => cause,
    }
}

/// The errors that `robot.py` raises.
fn robot_error(message: &str, line: &str, robot: &Robot) -> Option<Phrase> {
    let (what, value) = message.split_once(": ")?;
    let word = value.trim_matches('\'');
    let quoted = |known: &[&str]| closest(word, known.iter().copied()).map(|meant| format!("\"{meant}\""));
    let value = excerpt(&if word == value { value.into() } else { format!("\"{word}\"") });
    Some(match what {
        "a wall is in the way" if ["up", "down"].contains(&word) && !robot.lattice().has_floors() => {
            phrase!("script-wall.floors", direction = value)
        }
        "a wall is in the way" => phrase!("script-wall", direction = value),
        "not a direction" | "not a cell" if let Some(name) = uncalled_function(line) => {
            phrase!("script-error.not-called", name = name)
        }
        "not a direction" if word.starts_with('[') => phrase!("script-direction.list"),
        "not a direction" if word.starts_with('(') => phrase!("script-direction.cell"),
        "not a direction" => suggesting(phrase!("script-direction", value = value), quoted(&DIRECTIONS).as_deref()),
        "not a cell" => phrase!("script-cell", value = value),
        "not a colour" => {
            suggesting(phrase!("script-colour", value = value, known = COLOURS.join(", ")), quoted(&COLOURS).as_deref())
        }
        "no way is known to" => phrase!("script-no-way", value = value),
        _ => return None,
    })
}

fn name_error(exception: &str, message: &str, source: &str, line: &str) -> Option<Phrase> {
    let quoted: Vec<_> = message.split('\'').skip(1).step_by(2).collect();
    Some(match (exception, &quoted[..]) {
        ("NameError", &[name]) => unknown_name(name, source),
        ("UnboundLocalError", &[name]) => phrase!("script-name.local", name = excerpt(name)),
        ("ModuleNotFoundError", &[name]) => suggesting(
            phrase!("script-module", name = excerpt(name), known = MODULES.join(", ")),
            closest(name, MODULES),
        ),
        ("TypeError", _)
            if message.ends_with("not callable")
                && let Some(name) = shadowed_function(source, line) =>
        {
            phrase!("script-name.hidden", name = name)
        }
        ("TypeError" | "AttributeError", &["function", ..]) if let Some(name) = uncalled_function(line) => {
            phrase!("script-error.not-called", name = name)
        }
        ("TypeError", _)
            if let Some((_, example)) =
                FUNCTIONS.iter().find(|(name, _)| message.starts_with(&format!("{name}()"))) =>
        {
            let id = if message.contains("missing") { "script-error.too-few" } else { "script-error.too-many" };
            phrase!(id, example = *example)
        }
        ("AttributeError", &["tuple", "x" | "y" | "z"]) => phrase!("script-name.axis"),
        ("AttributeError", &[owner, name]) => {
            let is_known = known_members(owner).next().is_some();
            let meant = if is_known { closest(name, known_members(owner)) } else { closest(name, names_in(source)) };
            suggesting(phrase!("script-name.attribute", owner = excerpt(owner), name = excerpt(name)), meant)
        }
        _ => return None,
    })
}

fn unknown_name(name: &str, source: &str) -> Phrase {
    match name {
        _ if is_defined(name, source) => {
            phrase!("script-name.early", name = excerpt(name))
        }
        _ if DIRECTIONS.contains(&name) || COLOURS.contains(&name) => phrase!("script-name.quotes", name = name),
        _ if MODULES.contains(&name) => phrase!("script-name.import", name = name),
        _ if name.starts_with("turn") => phrase!("script-name.turn"),
        "stop" => phrase!("script-name.exit"),
        "robot" => phrase!("script-name.robot"),
        _ => {
            let known =
                FUNCTIONS.iter().map(|&(name, _)| name).chain(names_in(source)).chain(BUILT_INS).chain(KEYWORDS);
            suggesting(phrase!("script-name", name = excerpt(name)), closest(name, known))
        }
    }
}

fn names_in(source: &str) -> impl Iterator<Item = &str> {
    tokens(source).filter(|&(kind, _)| kind == TokenKind::Name).map(|(_, name)| name)
}

/// Each of the robot's and Python's functions that a text mentions, and whether it is called there.
fn functions_in(text: &str) -> Vec<(&str, bool)> {
    let all: Vec<_> = tokens(text).chain([(TokenKind::Other, "")]).collect();
    let mentions = all.windows(2).filter(|pair| matches!(pair[0].0, TokenKind::Function | TokenKind::BuiltIn));
    mentions.map(|pair| (pair[0].1, pair[1].1.trim_start().starts_with('('))).collect()
}

fn uncalled_function(line: &str) -> Option<&str> {
    functions_in(line).into_iter().find(|&(name, is_called)| !is_called && is_function(name)).map(|(name, _)| name)
}

/// A condition such as `while free:`, which is always true, with its line.
fn uncalled_condition(source: &str) -> Option<(u32, &str)> {
    let bare: Vec<_> =
        functions_in(source).into_iter().filter(|&(name, is_called)| !is_called && is_function(name)).collect();
    // A name that appears twice without a call may be a variable.
    let [(name, _)] = bare[..] else { return None };
    let asks = |line: &str| ["while", "if", "elif", "not"].iter().any(|word| line.contains(&format!("{word} {name}:")));
    source.lines().zip(1..).find(|(line, _)| asks(line)).map(|(_, line)| (line, name))
}

/// A function that the line calls, and whose name is also a variable's.
fn shadowed_function<'a>(source: &str, line: &'a str) -> Option<&'a str> {
    let everywhere: BTreeSet<_> = functions_in(source).into_iter().collect();
    functions_in(line)
        .into_iter()
        .find(|&(name, is_called)| is_called && everywhere.contains(&(name, false)))
        .map(|(name, _)| name)
}

/// Syntax errors that can be recognised from the line alone.
fn syntax_error(message: &str, line: &str) -> Option<Phrase> {
    let pieces: Vec<_> = tokens(line.trim()).collect();
    let has_sign = |signs: &[&str]| {
        pieces.iter().any(|(kind, text)| *kind == TokenKind::Other && signs.iter().any(|sign| text.contains(sign)))
    };
    match pieces[..] {
        _ if has_sign(&["“", "”", "„", "‘", "’"]) => Some(phrase!("script-syntax.curly")),
        _ if line.trim_end().ends_with("++") || line.trim_end().ends_with("--") => {
            Some(phrase!("script-syntax.increment"))
        }
        _ if has_sign(&["&&", "||"]) => Some(phrase!("script-syntax.and")),
        [(_, first), ..]
            if ["repeat", "wiederhole", "loop"].contains(&&*first.to_lowercase())
                && has_sign(&[":"])
                && !has_sign(&[" = "]) =>
        {
            Some(phrase!("script-syntax.repeat", word = first))
        }
        [(_, first), ..] if first.starts_with("//") => Some(phrase!("script-syntax.comment")),
        [(_, "else"), (_, " "), ..] => Some(phrase!("script-syntax.elif")),
        [(_, word @ ("else" | "elif")), ..] if message.contains("Expected a statement") => {
            Some(phrase!("script-syntax.branch", word = word))
        }
        [(TokenKind::Function | TokenKind::BuiltIn, name), (_, " "), ..] => {
            Some(phrase!("script-error.not-called", name = name))
        }
        [(TokenKind::Name, word), (_, " " | ":"), ..] => {
            let meant = closest(word, KEYWORDS)?;
            Some(suggesting(phrase!("script-name", name = excerpt(word)), Some(meant)))
        }
        _ => None,
    }
}

/// The first bracket that is never closed, with its line. Python reports a later line.
fn unclosed_bracket(source: &str) -> Option<(u32, char)> {
    let mut open = Vec::new();
    let mut line = 1;
    for (kind, text) in tokens(source) {
        for letter in text.chars() {
            match letter {
                '\n' => line += 1,
                '(' | '[' | '{' if kind == TokenKind::Other => open.push((line, letter)),
                ')' | ']' | '}' if kind == TokenKind::Other => _ = open.pop(),
                _ => {}
            }
        }
    }
    open.first().copied()
}
