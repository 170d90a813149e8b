//! Writes classes out again, without the base and the decorated methods that Monty refuses.

use ruff_python_ast::{Expr, ExprAttribute, Stmt, StmtClassDef, StmtFunctionDef};

use super::survey::{members_of, name_defined_by};
use super::{PRIVATE, Writer};
use crate::scripts::protocol::Gap;

/// The special methods that Monty calls, or the mending. Any other would be ignored in silence.
const SPECIAL_METHODS: &str = "init post_init repr str eq hash contains iter next enter exit index \
    bool len abs neg pos invert getitem setitem delitem reversed ne lt le gt ge";
const OPERATORS: &str = "add sub mul matmul truediv floordiv mod pow lshift rshift and or xor";

fn is_ignored(member: &str) -> bool {
    let Some(name) = member.strip_prefix("__").and_then(|name| name.strip_suffix("__")) else { return false };
    let is_operator = |operator| ["", "r", "i"].iter().any(|side| name.strip_prefix(side) == Some(operator));
    !SPECIAL_METHODS.split(' ').any(|known| known == name)
        && !OPERATORS.split(' ').any(is_operator)
        && !["slots", "doc"].contains(&name)
}

impl<'a> Writer<'a> {
    pub(super) fn class(&mut self, class: &'a StmtClassDef) {
        let names: Vec<_> = members_of(class).map(|name| format!("'{name}',")).collect();
        let names = names.concat();
        let has_keywords = class.arguments.as_ref().is_some_and(|arguments| !arguments.keywords.is_empty());
        let own_decorator = match class.bases() {
            [_] if self.survey.enumerations.contains(class.name.as_str()) => format!("enumeration(({names}))"),
            [] if !has_keywords => format!("class(None, ({names}))"),
            [Expr::Name(base)] if base.id == "object" && !has_keywords => format!("class(None, ({names}))"),
            [Expr::Name(base)] if self.survey.classes.contains(base.id.as_str()) && !has_keywords => {
                format!("class({}, ({names}))", base.id)
            }
            [base] if ["Error", "Exception"].iter().any(|end| self.text_of(base).ends_with(end)) => {
                return self.refuse(base, Gap::OwnException);
            }
            _ => return self.refuse(&class.name, Gap::Bases),
        };
        let decorators: Vec<_> =
            class.decorator_list.iter().map(|decorator| self.expr(&decorator.expression)).collect();
        for decorator in decorators.into_iter().chain([format!("{PRIVATE}_{own_decorator}")]) {
            self.put(&class.name, format!("@{decorator}"));
        }
        let outer = self.line_variable.take();
        self.block(&class.name, format!("class {}", class.name), |writer| {
            for statement in &class.body {
                if let Some(name) = name_defined_by(statement).filter(|name| is_ignored(name)) {
                    writer.lacks(statement, name);
                }
                match statement {
                    Stmt::FunctionDef(method) => writer.method(&class.name, method),
                    _ => writer.statement(statement),
                }
            }
        });
        self.line_variable = outer;
    }

    fn method(&mut self, class: &'a str, method: &'a StmtFunctionDef) {
        let decorators: Vec<_> = method.decorator_list.iter().map(|it| self.expr(&it.expression)).collect();
        let decorators: Vec<_> = decorators.iter().map(|decorator| self.kept(method.name.range, decorator)).collect();
        let first = method.parameters.iter().next().map(|first| (class, first.name().as_str()));
        let (head, outer) = (self.head_of(method), std::mem::replace(&mut self.method_of, first));
        self.function(method, &head);
        self.method_of = outer;
        for decorator in decorators.into_iter().rev() {
            self.put(&method.name, format!("{0} = {decorator}({0})", method.name));
        }
    }

    /// What stands for `super().name`, if this is that.
    pub(super) fn inherited(&self, member: &ExprAttribute) -> Option<String> {
        let call = member.value.as_call_expr().filter(|call| self.text_of(&*call.func) == "super")?;
        let (class, first) = match &call.arguments.args[..] {
            [class, first] => (self.text_of(class), self.text_of(first)),
            _ => self.method_of?,
        };
        Some(format!("{PRIVATE}_super({class}, {first}, '{}')", member.attr))
    }
}
