//! Rewrites a source before Monty reads it, to fill gaps in Monty's Python. Line numbers never change.

use std::collections::BTreeSet;
use std::ops::Range;

use ruff_python_ast::visitor::{Visitor, walk_expr, walk_stmt};
use ruff_python_ast::{Alias, Expr, ExprList, ExprTuple, Stmt};
use ruff_text_size::Ranged;

use crate::scripts::names::{BUILT_INS, METHODS};
use crate::scripts::tokens::{TokenKind, tokens};

/// Modules that Monty lacks. Each source makes an object with the module's name after an underscore.
const OWN_MODULES: [(&str, &str); 2] = [
    ("random", include_str!("../../../assets/python/chance.py")),
    ("heapq", include_str!("../../../assets/python/heaps.py")),
];
const ROBOT: &str = include_str!("../../../assets/python/robot.py");
const GAPS: &str = include_str!("../../../assets/python/gaps.py");
/// A script may import the robot's functions from this module, so that a code editor finds their definitions.
const ROBOT_MODULE: &str = "robot";
/// A prefix for each name in the library that begins with an underscore.
pub const PRIVATE: &str = "_gridrover";

/// What goes before a script, and the script itself.
pub fn library_and_script(script: &str) -> [String; 2] {
    let mut edits = ScriptEdits { source: script, edits: Vec::new(), modules: BTreeSet::new() };
    // Monty will name a syntax error itself.
    if let Ok(parsed) = ruff_python_parser::parse_module(script) {
        edits.visit_body(&parsed.syntax().body);
    }

    let library = [ROBOT, GAPS].into_iter().chain(edits.modules).chain(["sum = _sum\n"]).collect::<String>();
    [with_own_built_ins(&with_private_names(&library)), edited(script, edits.edits)]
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

pub fn line_at(source: &str, offset: usize) -> usize {
    memchr::memchr_iter(b'\n', &source.as_bytes()[..offset]).count() + 1
}

type SourceEdit = (Range<usize>, String);

fn edited(source: &str, mut edits: Vec<SourceEdit>) -> String {
    edits.sort_by_key(|(range, _)| (range.start, range.end));
    let mut text = String::new();
    let mut done = 0;
    for (range, replacement) in edits {
        text += &source[done..range.start];
        text += &replacement;
        done = range.end;
    }
    text + &source[done..]
}

/// The library shares its globals with the script, which may have an `_at` or a `_home` of its own.
fn with_private_names(library: &str) -> String {
    let is_private = |name: &str| name.len() > 1 && name.starts_with('_') && !name.starts_with("__");
    tokens(library)
        .flat_map(|(kind, text)| [if kind == TokenKind::Name && is_private(text) { PRIVATE } else { "" }, text])
        .collect()
}

/// Makes the library use private copies of the built-ins, since the script may call a variable `list` or `len`.
fn with_own_built_ins(library: &str) -> String {
    struct Renames(Vec<SourceEdit>);

    impl Visitor<'_> for Renames {
        fn visit_expr(&mut self, expr: &Expr) {
            match expr {
                Expr::Name(name) if name.ctx.is_load() && BUILT_INS.contains(&name.id.as_str()) => {
                    self.0.push((name.range.into(), format!("_own_{}", name.id)));
                }
                _ => walk_expr(self, expr),
            }
        }
    }

    let mut renames = Renames(Vec::new());
    renames.visit_body(&ruff_python_parser::parse_module(library).expect("the library is sound").syntax().body);
    BUILT_INS.map(|name| format!("_own_{name} = {name}\n")).concat() + &edited(library, renames.0)
}

struct ScriptEdits<'a> {
    source: &'a str,
    edits: Vec<SourceEdit>,
    /// The sources of the `OWN_MODULES` that the script imports.
    modules: BTreeSet<&'static str>,
}

impl ScriptEdits<'_> {
    /// Includes the module's source if it is one of `OWN_MODULES`, and returns whether it is.
    fn load(&mut self, module: &str) -> bool {
        let found = OWN_MODULES.iter().find(|(name, _)| *name == module);
        self.modules.extend(found.map(|(_, source)| *source));
        found.is_some()
    }

    fn replace_statement(&mut self, range: Range<usize>, statements: &[String]) {
        let breaks = "\n".repeat(self.source[range.clone()].matches('\n').count());
        self.edits.push((range, format!("{}; ({breaks})", statements.join("; "))));
    }

    fn import(&mut self, alias: &Alias) -> String {
        if self.load(&alias.name) {
            format!("{} = {PRIVATE}_{}", bound_name(alias), alias.name)
        } else {
            format!("import {}", &self.source[alias.range])
        }
    }

    /// Monty unpacks only into plain names, so `a[i], a[j] = pair` is rewritten to go through temporary ones.
    fn unpack(&mut self, end: usize, targets: &[Expr]) {
        let places: Vec<_> =
            targets.iter().map(|target| target.as_starred_expr().map_or(target, |starred| &starred.value)).collect();
        let is_needed = places.iter().any(|place| place.is_subscript_expr() || place.is_attribute_expr());
        if is_needed && places.iter().all(|place| !self.source[place.range()].contains('\n')) {
            for (index, place) in places.into_iter().enumerate() {
                self.edits.push((place.range().into(), format!("{PRIVATE}_part_{index}")));
                self.edits.push((end..end, format!("; {} = {PRIVATE}_part_{index}", &self.source[place.range()])));
            }
        }
    }

    /// Monty has no `del`. On one item, `pop` does the same.
    fn delete(&mut self, range: Range<usize>, targets: &[Expr]) {
        if let [Expr::Subscript(item)] = targets
            && !item.slice.is_slice_expr()
        {
            let item_range: Range<usize> = item.range.into();
            let bracket = self.source[item_range.clone()].rmatch_indices('[').map(|(at, _)| item_range.start + at);
            let slice_start = usize::from(item.slice.start());
            if let Some(bracket) = bracket.into_iter().find(|&at| at < slice_start) {
                self.edits.push((range.start..range.start + "del".len(), format!("{PRIVATE}_deleted =")));
                self.edits.push((bracket..bracket + 1, ".pop((".into()));
                self.edits.push((item_range.end - 1..item_range.end, "))".into()));
            }
        }
    }
}

fn bound_name(alias: &Alias) -> &str {
    alias.asname.as_ref().unwrap_or(&alias.name)
}

fn import_from(module: &str, alias: &Alias) -> Vec<String> {
    match alias.name.as_str() {
        "*" => {
            let members = METHODS.iter().filter(|(owner, _)| *owner == module).flat_map(|(_, members)| *members);
            members.map(|name| format!("{name} = {PRIVATE}_{module}.{name}")).chain(["pass".into()]).collect()
        }
        _ if module == ROBOT_MODULE && alias.asname.is_none() => vec!["pass".into()],
        name if module == ROBOT_MODULE => vec![format!("{} = {name}", bound_name(alias))],
        name => vec![format!("{} = {PRIVATE}_{module}.{name}", bound_name(alias))],
    }
}

impl Visitor<'_> for ScriptEdits<'_> {
    fn visit_stmt(&mut self, statement: &Stmt) {
        match statement {
            Stmt::Import(import) => {
                let statements: Vec<_> = import.names.iter().map(|alias| self.import(alias)).collect();
                self.replace_statement(import.range.into(), &statements);
            }
            Stmt::ImportFrom(import) if import.module.as_deref() == Some("__future__") => {
                self.replace_statement(import.range.into(), &["pass".into()]);
            }
            Stmt::ImportFrom(import) => {
                if let Some(module) =
                    import.module.as_deref().filter(|&module| module == ROBOT_MODULE || self.load(module))
                {
                    let statements: Vec<_> = import.names.iter().flat_map(|alias| import_from(module, alias)).collect();
                    self.replace_statement(import.range.into(), &statements);
                }
            }
            Stmt::Assign(assign)
                if let [Expr::Tuple(ExprTuple { elts, .. }) | Expr::List(ExprList { elts, .. })] =
                    &assign.targets[..] =>
            {
                self.visit_expr(&assign.value);
                self.unpack(assign.range.end().into(), elts);
            }
            Stmt::While(repeat) => {
                let test: Range<usize> = repeat.test.range().into();
                let line = line_at(self.source, test.start);
                self.edits.push((test.start..test.start, format!(" {PRIVATE}_loop({line}) and (")));
                walk_stmt(self, statement);
                self.edits.push((test.end..test.end, ")".into()));
            }
            Stmt::Delete(delete) => self.delete(delete.range.into(), &delete.targets),
            _ => walk_stmt(self, statement),
        }
    }

    /// Monty does not say from where the host is called, so each `move` notes its own line.
    fn visit_expr(&mut self, expr: &Expr) {
        match expr {
            Expr::Call(call)
                if call.func.as_name_expr().is_some_and(|name| name.id == "next")
                    && call.arguments.args.first().is_some_and(Expr::is_generator_expr) =>
            {
                self.edits.push((call.func.range().into(), format!("{PRIVATE}_next")));
                self.visit_arguments(&call.arguments);
            }
            Expr::Name(name) if name.id == "move" && name.ctx.is_load() => {
                let range: Range<usize> = name.range.into();
                let line = line_at(self.source, range.start);
                self.edits.push((range, format!("{PRIVATE}_at({line}, move)")));
            }
            _ => walk_expr(self, expr),
        }
    }
}
