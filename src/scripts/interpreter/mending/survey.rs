//! What a script defines. Much of the mending is slow, and is left out where nothing in the script could need it.

use std::collections::{BTreeMap, BTreeSet};

use ruff_python_ast::visitor::{Visitor, walk_expr, walk_parameter, walk_stmt};
use ruff_python_ast::{ExceptHandler, Expr, ModModule, Parameter, Stmt, StmtClassDef};

use crate::scripts::names::known_members;

#[derive(Default)]
pub struct Survey<'a> {
    /// Each name that is assigned to, defined or a parameter, in any scope.
    pub bound: BTreeSet<&'a str>,
    /// Those of them that are no `def` or `class`, and so may hold anything.
    pub variables: BTreeSet<&'a str>,
    pub read: BTreeSet<&'a str>,
    pub classes: BTreeSet<&'a str>,
    pub enumerations: BTreeSet<&'a str>,
    /// The names of all members of classes.
    pub members: BTreeSet<&'a str>,
    /// Those that a decorator or `property` may have made.
    pub decorated: BTreeSet<&'a str>,
    pub has_inheritance: bool,
    /// Whether there is a `try` or a `with`.
    pub has_handlers: bool,
    /// Whether an `except` gives its exception a name.
    pub reads_errors: bool,
    /// Each module by the name that it is imported as.
    pub modules: BTreeMap<&'a str, &'a str>,
    /// The module and the member that each name comes from.
    pub imported: BTreeMap<&'a str, (&'a str, &'a str)>,
}

impl<'a> Survey<'a> {
    pub fn of(module: &'a ModModule) -> Self {
        let mut survey = Self::default();
        survey.visit_body(&module.body);
        survey
    }

    pub fn has_own_truth(&self) -> bool {
        self.members.contains("__bool__") || self.members.contains("__len__")
    }

    /// The module and the member that an expression names.
    pub fn member_named(&self, expr: &'a Expr) -> Option<(&'a str, &'a str)> {
        match expr {
            Expr::Name(name) => self.imported.get(name.id.as_str()).copied(),
            Expr::Attribute(member) => {
                let name = member.value.as_name_expr()?.id.as_str();
                Some((self.modules.get(name).filter(|_| !self.bound.contains(name))?, member.attr.as_str()))
            }
            _ => None,
        }
    }

    fn note_variable(&mut self, name: &'a str) {
        self.bound.insert(name);
        self.variables.insert(name);
    }

    fn note_class(&mut self, class: &'a StmtClassDef) {
        self.bound.insert(&class.name);
        let base = class.bases().first();
        if base.and_then(|base| self.member_named(base)) == Some(("enum", "Enum")) {
            self.enumerations.insert(&class.name);
            self.members.insert("__getitem__");
        } else {
            self.classes.insert(&class.name);
            self.has_inheritance |= base.is_some();
        }
        self.members.extend(members_of(class));
        for statement in &class.body {
            match statement {
                Stmt::FunctionDef(method) if !method.decorator_list.is_empty() => {
                    _ = self.decorated.insert(&method.name);
                }
                Stmt::Assign(assign) if assign.value.is_call_expr() => {
                    self.decorated.extend(name_defined_by(statement));
                }
                _ => {}
            }
        }
    }
}

pub fn name_defined_by(statement: &Stmt) -> Option<&str> {
    match statement {
        Stmt::FunctionDef(method) => Some(&method.name),
        Stmt::Assign(assign) => Some(&assign.targets[0].as_name_expr()?.id),
        Stmt::AnnAssign(assign) => Some(&assign.target.as_name_expr().filter(|_| assign.value.is_some())?.id),
        _ => None,
    }
}

/// In the order in which they are written.
pub fn members_of(class: &StmtClassDef) -> impl Iterator<Item = &str> {
    class.body.iter().filter_map(name_defined_by)
}

impl<'a> Visitor<'a> for Survey<'a> {
    fn visit_stmt(&mut self, statement: &'a Stmt) {
        match statement {
            Stmt::ClassDef(class) => self.note_class(class),
            Stmt::FunctionDef(function) => _ = self.bound.insert(&function.name),
            Stmt::With(_) => self.has_handlers = true,
            Stmt::Try(attempt) => {
                self.has_handlers = true;
                self.reads_errors |= attempt.handlers.iter().any(|ExceptHandler::ExceptHandler(it)| it.name.is_some());
            }
            Stmt::Import(import) => {
                let modules =
                    import.names.iter().map(|it| (it.asname.as_ref().unwrap_or(&it.name).as_str(), &*it.name));
                self.modules.extend(modules);
            }
            Stmt::ImportFrom(import) => {
                let module = import.module.as_deref().unwrap_or_default();
                for alias in &import.names {
                    self.imported.insert(alias.asname.as_ref().unwrap_or(&alias.name), (module, &alias.name));
                    if &alias.name == "*" {
                        self.imported.extend(known_members(module).map(|member| (member, (module, member))));
                    }
                }
            }
            _ => {}
        }
        walk_stmt(self, statement);
    }

    fn visit_expr(&mut self, expr: &'a Expr) {
        match expr {
            Expr::Name(name) if !name.ctx.is_load() => self.note_variable(&name.id),
            Expr::Name(name) => _ = self.read.insert(&name.id),
            // A member may be added to a class after its definition.
            Expr::Attribute(member) if !member.ctx.is_load() => {
                let owner = member.value.as_name_expr().map(|owner| owner.id.as_str());
                if owner != Some("self") {
                    self.members.insert(&member.attr);
                }
            }
            _ => {}
        }
        walk_expr(self, expr);
    }

    fn visit_parameter(&mut self, parameter: &'a Parameter) {
        self.note_variable(&parameter.name);
        walk_parameter(self, parameter);
    }
}
