//! Mends the gaps in Monty's Python, and is to be deleted with Monty.
//!
//! A script is written out again, one statement a line, with each construct that Monty gets wrong replaced by a call
//! of a function in `assets/python/mending`. Those files are the table of what is mended, since a name says what its
//! function stands for: `_builtin_zip` for `zip`, `_math_dist` for `math.dist`, `_method_sort` for any `.sort(…)`, and
//! `_module_heapq` for a whole module. What cannot be mended is refused before the first move, or ends the script
//! as a [`Gap`].

mod classes;
mod comprehensions;
mod expressions;
mod gaps;
mod handlers;
mod library;
mod private_members;
mod statements;
mod survey;

pub use gaps::gap_behind;
pub use library::{PRIVATE, without_private_names};
use ruff_python_ast::ModModule;
use ruff_text_size::{Ranged, TextSize};
use survey::Survey;

use crate::scripts::protocol::Gap;
use crate::scripts::tokens::{TokenKind, tokens};

/// What Monty runs in place of a script.
pub struct Mended {
    pub source: String,
    /// For each of its lines, the script's. Those of the library have 0.
    lines: Vec<u32>,
}

impl Mended {
    /// A script that cannot be parsed is left as it is, so that Monty names the syntax error.
    pub fn of(script: &str) -> Result<Self, (u32, Gap)> {
        let script = &private_members::written_out(script).unwrap_or_else(|| script.into());
        let Ok(parsed) = ruff_python_parser::parse_module(script) else {
            return Ok(Self { source: script.into(), lines: (1..=script.lines().count() as u32 + 1).collect() });
        };
        let writer = Writer::of(script, parsed.syntax());
        if let Some(refusal) = writer.refusal {
            return Err(refusal);
        }
        let library = library::needed_by(&writer.source);
        let lines = std::iter::repeat_n(0, library.lines().count()).chain(writer.lines).collect();
        Ok(Self { source: library + &writer.source, lines })
    }

    /// `None` for a line of the library.
    pub fn line_in_script(&self, line: u32) -> Option<u32> {
        self.lines.get((line as usize).checked_sub(1)?).or(self.lines.last()).copied().filter(|&line| line > 0)
    }
}

/// Code that was copied from a web page or a word processor has no-break spaces, which look like any other.
pub fn with_plain_spaces(script: &str) -> String {
    let plain = |letter: char| if letter.is_whitespace() && !letter.is_ascii() { ' ' } else { letter };
    tokens(script)
        .flat_map(|(kind, text)| {
            text.chars().map(move |letter| if kind == TokenKind::Other { plain(letter) } else { letter })
        })
        .collect()
}

struct Writer<'a> {
    script: &'a str,
    /// The offset of each line break in it.
    breaks: Vec<usize>,
    survey: Survey<'a>,
    source: String,
    lines: Vec<u32>,
    depth: usize,
    /// The class whose method is being written, and the name of that method's `self`.
    method_of: Option<(&'a str, &'a str)>,
    /// Where exceptions are shown to the host: the variable that holds the line that is running.
    line_variable: Option<String>,
    temporaries: usize,
    /// The first thing that cannot be mended.
    refusal: Option<(u32, Gap)>,
}

impl<'a> Writer<'a> {
    fn of(script: &'a str, module: &'a ModModule) -> Self {
        let breaks = memchr::memchr_iter(b'\n', script.as_bytes()).collect();
        let (survey, (source, lines, depth, method_of, line_variable, temporaries, refusal)) =
            (Survey::of(module), <_>::default());
        let mut writer =
            Self { script, breaks, survey, source, lines, depth, method_of, line_variable, temporaries, refusal };
        module.body.iter().for_each(|statement| writer.statement(statement));
        writer
    }

    fn line_of(&self, offset: TextSize) -> u32 {
        self.breaks.partition_point(|&at| at < offset.to_usize()) as u32 + 1
    }

    fn text_of(&self, node: impl Ranged) -> &'a str {
        &self.script[node.range()]
    }

    /// Writes a statement, or the head of a block, that stands for `origin`.
    fn put(&mut self, origin: impl Ranged, text: impl AsRef<str>) {
        let (first, last) = (self.line_of(origin.start()), self.line_of(origin.end()));
        self.lines.extend((first..).take(text.as_ref().matches('\n').count() + 1).map(|line| line.min(last)));
        self.source.extend([&" ".repeat(self.depth), text.as_ref(), "\n"]);
    }

    fn block(&mut self, origin: impl Ranged, head: impl AsRef<str>, body: impl FnOnce(&mut Self)) {
        self.put(origin, format!("{}:", head.as_ref()));
        self.depth += 1;
        body(self);
        self.depth -= 1;
    }

    fn temporary(&mut self) -> String {
        self.temporaries += 1;
        format!("{PRIVATE}_{}", self.temporaries)
    }

    fn refuse(&mut self, origin: impl Ranged, gap: Gap) {
        let line = self.line_of(origin.start());
        self.refusal.get_or_insert((line, gap));
    }

    fn lacks(&mut self, origin: impl Ranged, what: &str) {
        self.refuse(origin, Gap::Other(what.into()));
    }
}
