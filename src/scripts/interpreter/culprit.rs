//! Finds the line to blame for errors where Monty names a misleading line, or none.

use ruff_python_ast::visitor::{Visitor, walk_expr, walk_stmt};
use ruff_python_ast::{Expr, ExprName, Stmt};
use ruff_text_size::Ranged;

use crate::formats::line_at;

/// `traced` is the line that Monty names. For a call with the wrong arguments, that is the line of the `def`.
pub fn line_to_blame(source: &str, traced: Option<u32>, exception: &str, message: &str) -> Option<u32> {
    let parsed = ruff_python_parser::parse_module(source).ok()?;
    let all = Mentions::of(&parsed.syntax().body);
    let is_definition =
        |line: u32| source.lines().nth(line as usize - 1).is_some_and(|text| text.trim_start().starts_with("def "));
    let offset = match exception {
        "TypeError" if traced.is_none_or(is_definition) => {
            let (function, complaint) = message.split_once("() ")?;
            let calls = all.calls.iter().filter(|(name, ..)| *name == function.rsplit('.').next().unwrap_or(function));
            match complaint.split(' ').next()? {
                "missing" => calls.min_by_key(|&&(_, count, at)| (count, at))?.2,
                "takes" => calls.max_by_key(|&&(_, count, at)| (count, std::cmp::Reverse(at)))?.2,
                _ => return None,
            }
        }
        "UnboundLocalError" => {
            let variable = message.split('\'').nth(1)?;
            let mut locals =
                all.functions.iter().map(|body| Mentions::of(body)).filter(|inner| !inner.shared.contains(&variable));
            locals.find_map(|inner| inner.early_use(variable))?
        }
        _ => return None,
    };
    Some(line_at(source, offset) as u32)
}

#[derive(Default)]
struct Mentions<'a> {
    /// Each with its number of arguments and its offset.
    calls: Vec<(&'a str, usize, usize)>,
    functions: Vec<&'a [Stmt]>,
    /// In the order in which they are evaluated.
    names: Vec<&'a ExprName>,
    /// The names that `+=` and its like both read and set.
    updated: Vec<&'a ExprName>,
    /// The names that are declared `global` or `nonlocal`.
    shared: Vec<&'a str>,
}

impl<'a> Mentions<'a> {
    fn of(body: &'a [Stmt]) -> Self {
        let mut mentions = Self::default();
        mentions.visit_body(body);
        mentions
    }

    /// Where a variable that is set here is read before that.
    fn early_use(&self, variable: &str) -> Option<usize> {
        let uses = || self.names.iter().filter(|name| name.id == variable);
        let first = uses().next().filter(|first| first.ctx.is_load() || self.updated.contains(first))?;
        uses().any(|name| name.ctx.is_store()).then(|| first.start().into())
    }
}

impl<'a> Visitor<'a> for Mentions<'a> {
    fn visit_stmt(&mut self, statement: &'a Stmt) {
        match statement {
            Stmt::FunctionDef(function) => self.functions.push(&function.body),
            Stmt::AugAssign(update) => self.updated.extend(update.target.as_name_expr()),
            Stmt::Global(global) => self.shared.extend(global.names.iter().map(ruff_python_ast::Identifier::as_str)),
            Stmt::Nonlocal(outer) => self.shared.extend(outer.names.iter().map(ruff_python_ast::Identifier::as_str)),
            _ => {}
        }
        walk_stmt(self, statement);
    }

    fn visit_expr(&mut self, expr: &'a Expr) {
        match expr {
            Expr::Name(name) => self.names.push(name),
            Expr::Call(call) if !call.arguments.args.iter().any(Expr::is_starred_expr) => {
                let method = call.func.as_attribute_expr().map(|method| method.attr.as_str());
                let name = call.func.as_name_expr().map(|name| name.id.as_str()).or(method);
                self.calls.extend(name.map(|name| (name, call.arguments.len(), call.start().into())));
            }
            _ => {}
        }
        walk_expr(self, expr);
    }
}
