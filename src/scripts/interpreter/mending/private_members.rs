//! Within a class `A`, CPython reads `__x` as `_A__x`. Monty does not.

use ruff_python_ast::statement_visitor::{StatementVisitor, walk_stmt};
use ruff_python_ast::token::TokenKind;
use ruff_python_ast::{Stmt, StmtClassDef};
use ruff_text_size::{Ranged, TextRange};

/// Each comes after those that it stands in.
struct Classes<'a>(Vec<&'a StmtClassDef>);

impl<'a> StatementVisitor<'a> for Classes<'a> {
    fn visit_stmt(&mut self, statement: &'a Stmt) {
        self.0.extend(statement.as_class_def_stmt());
        walk_stmt(self, statement);
    }
}

/// The script with those names written out. `None` if it cannot be parsed.
pub fn written_out(script: &str) -> Option<String> {
    let parsed = ruff_python_parser::parse_module(script).ok()?;
    let mut classes = Classes(Vec::new());
    classes.visit_body(&parsed.syntax().body);
    let (mut text, mut done) = (String::new(), 0);
    for token in parsed.tokens().iter().filter(|token| token.kind() == TokenKind::Name) {
        let name = &script[token.range()];
        let holds_it =
            |class: &&&StmtClassDef| TextRange::new(class.body[0].start(), class.end()).contains(token.start());
        if name.starts_with("__")
            && !name.ends_with("__")
            && let Some(class) = classes.0.iter().rfind(holds_it)
        {
            text.extend([&script[done..token.start().into()], "_", class.name.trim_start_matches('_')]);
            done = token.start().into();
        }
    }
    Some(text + &script[done..])
}
