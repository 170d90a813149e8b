//! Writes `try` and `with` out again. Both can swallow an exception, and Monty forgets the line of one that passes
//! through them. So each shows its exceptions to the host first, with their lines, and so does each function that it
//! might call.

use ruff_python_ast::{ExceptHandler, Expr, Stmt, StmtFunctionDef, StmtTry, StmtWith};
use ruff_text_size::{Ranged, TextRange};

use super::{PRIVATE, Writer};

impl<'a> Writer<'a> {
    fn watched(&mut self, origin: TextRange, body: impl FnOnce(&mut Self)) {
        let (line, error) = (self.temporary(), self.temporary());
        let outer = self.line_variable.replace(line.clone());
        self.block(origin, "try", |writer| {
            writer.note_line(origin);
            body(writer);
        });
        self.line_variable = outer;
        self.put(origin, format!("except BaseException as {error}: {PRIVATE}_report({error}, {line}); raise"));
    }

    pub(super) fn note_line(&mut self, origin: TextRange) {
        if let Some(variable) = &self.line_variable {
            self.put(origin, format!("{variable} = {}", self.line_of(origin.start())));
        }
    }

    /// A condition that is asked after other lines have run.
    pub(super) fn noted_condition(&mut self, test: &'a Expr) -> String {
        let (line, test) = (self.line_of(test.start()), self.condition(test));
        self.line_variable.as_ref().map(|variable| format!("({variable} := {line}) and ")).unwrap_or_default() + &test
    }

    pub(super) fn function(&mut self, function: &'a StmtFunctionDef, head: &str) {
        if self.survey.has_handlers {
            self.watched_suite(function.name.range, head, &function.body);
        } else {
            self.suite(&function.name, head, &function.body);
        }
    }

    fn watched_suite(&mut self, origin: TextRange, head: &str, body: &'a [Stmt]) {
        self.block(origin, head, |writer| {
            writer.watched(origin, |writer| body.iter().for_each(|statement| writer.statement(statement)));
        });
    }

    pub(super) fn with(&mut self, with: &'a StmtWith) {
        let items: Vec<_> = with.items.iter().map(|item| self.spliced(item.into())).collect();
        self.watched_suite(with.range, &format!("with {}", items.join(", ")), &with.body);
    }

    pub(super) fn attempt(&mut self, attempt: &'a StmtTry) {
        if attempt.finalbody.is_empty() {
            return self.handlers(attempt);
        }
        self.block(attempt, "try", |writer| writer.watched(attempt.range, |writer| writer.handlers(attempt)));
        self.suite(attempt, "finally", &attempt.finalbody);
    }

    /// All of a `try` but its `finally`.
    fn handlers(&mut self, attempt: &'a StmtTry) {
        if attempt.handlers.is_empty() {
            return attempt.body.iter().for_each(|statement| self.statement(statement));
        }
        let handlers = attempt.handlers.iter().map(|ExceptHandler::ExceptHandler(handler)| handler);
        let kinds: Vec<_> = handlers.clone().map(|handler| handler.type_.as_ref().map(|it| self.expr(it))).collect();
        self.watched_suite(attempt.range, "try", &attempt.body);
        for (handler, kind) in handlers.zip(kinds) {
            let naming = handler.name.as_ref().map(|name| format!(" as {name}")).unwrap_or_default();
            self.block(handler, format!("except {}{naming}", kind.as_deref().unwrap_or("BaseException")), |writer| {
                writer.put(handler, format!("{PRIVATE}_report_handled()"));
                if let Some(name) = &handler.name {
                    writer.put(handler, format!("{name} = {PRIVATE}_as_caught({name})"));
                }
                handler.body.iter().for_each(|statement| writer.statement(statement));
            });
        }
        self.suite(attempt, "else", &attempt.orelse);
    }
}
