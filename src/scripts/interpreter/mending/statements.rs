//! Writes statements out again.

use ruff_python_ast::{Alias, Expr, ExprList, ExprTuple, Stmt, StmtAugAssign, StmtFunctionDef, StmtIf, StmtImportFrom};
use ruff_text_size::{Ranged, TextRange};

use super::expressions::operator_name;
use super::{PRIVATE, Writer, library};
use crate::scripts::names::{FUNCTIONS, known_members};
use crate::scripts::protocol::Gap;

/// Modules that Monty has not got at all. Their members are found when the script is mended.
const MADE_UP_MODULES: [&str; 2] = ["robot", "enum"];

impl<'a> Writer<'a> {
    pub(super) fn statement(&mut self, statement: &'a Stmt) {
        self.note_line(statement.range());
        match statement {
            Stmt::FunctionDef(function) => {
                let decorators: Vec<_> = function.decorator_list.iter().map(|it| self.expr(&it.expression)).collect();
                let head = self.head_of(function);
                decorators.into_iter().for_each(|decorator| self.put(function, format!("@{decorator}")));
                self.function(function, &head);
            }
            Stmt::ClassDef(class) => self.class(class),
            Stmt::If(branches) => self.branches(branches),
            Stmt::While(repeat) => {
                let (line, test) = (self.line_of(repeat.start()), self.noted_condition(&repeat.test));
                self.suite(repeat, format!("while {PRIVATE}_loop({line}) and {test}"), &repeat.body);
                self.suite(repeat, "else", &repeat.orelse);
            }
            Stmt::For(repeat) if !repeat.is_async => {
                let items = self.expr(&repeat.iter);
                self.each(&repeat.target, &items, |writer| {
                    repeat.body.iter().for_each(|it| writer.statement(it));
                    writer.note_line(repeat.range);
                });
                self.suite(repeat, "else", &repeat.orelse);
            }
            Stmt::Try(attempt) if !attempt.is_star => self.attempt(attempt),
            Stmt::With(with) if !with.is_async => self.with(with),
            Stmt::Raise(raise) if let Some(error) = raise.exc.as_ref().filter(|_| self.survey.reads_errors) => {
                let cause = raise.cause.as_ref().map(|it| format!(" from {}", self.expr(it))).unwrap_or_default();
                let error = self.expr(error);
                self.put(statement, format!("raise {PRIVATE}_original({error}){cause}"));
            }
            Stmt::Match(_) => self.refuse(statement, Gap::Match),
            Stmt::Try(_) => self.lacks(statement, "except*"),
            Stmt::For(_) | Stmt::With(_) => self.lacks(statement, "async"),
            Stmt::Assign(assign) => self.assignment(statement.range(), &assign.targets, &assign.value),
            Stmt::AnnAssign(assign) => match (&*assign.target, &assign.value) {
                (Expr::Name(name), value) => {
                    let value = value.as_ref().map(|value| format!(" = {}", self.expr(value))).unwrap_or_default();
                    self.put(statement, format!("{}: ({}){value}", name.id, self.text_of(&*assign.annotation)));
                }
                (target, Some(value)) => self.assignment(statement.range(), std::slice::from_ref(target), value),
                (_, None) => self.put(statement, "pass"),
            },
            Stmt::AugAssign(update) => self.update(update),
            Stmt::Delete(delete) => delete.targets.iter().for_each(|target| self.delete(target)),
            Stmt::TypeAlias(alias) => self.put(statement, format!("{} = object", self.text_of(&*alias.name))),
            Stmt::Import(import) => import.names.iter().for_each(|alias| self.import(alias)),
            Stmt::ImportFrom(import) => self.import_from(import),
            Stmt::Assert(assert) => {
                let test = self.condition(&assert.test);
                let message =
                    assert.msg.as_ref().map(|it| format!(", {PRIVATE}_str({})", self.expr(it))).unwrap_or_default();
                self.put(statement, format!("assert {test}{message}"));
            }
            _ => {
                let text = self.spliced(statement.into());
                self.put(statement, text);
            }
        }
    }

    /// Nothing, if there is no body.
    pub(super) fn suite(&mut self, origin: impl Ranged, head: impl AsRef<str>, body: &'a [Stmt]) {
        if !body.is_empty() {
            self.block(origin, head, |writer| body.iter().for_each(|statement| writer.statement(statement)));
        }
    }

    pub(super) fn head_of(&mut self, function: &'a StmtFunctionDef) -> String {
        if function.is_async {
            self.lacks(function, "async");
        }
        format!("def {}({})", function.name, self.parameters(&function.parameters))
    }

    /// All conditions are mended first, since what they need cannot be defined between two branches.
    fn branches(&mut self, branches: &'a StmtIf) {
        let mut all = vec![(branches.range, format!("if {}", self.condition(&branches.test)), &branches.body[..])];
        for clause in &branches.elif_else_clauses {
            let head =
                clause.test.as_ref().map_or("else".into(), |test| format!("elif {}", self.noted_condition(test)));
            all.push((clause.range, head, &clause.body));
        }
        all.into_iter().for_each(|(origin, head, body)| self.suite(origin, head, body));
    }

    /// A `for` with any target.
    pub(super) fn each(&mut self, target: &'a Expr, items: &str, body: impl FnOnce(&mut Self)) {
        let name = (!has_only_names(target)).then(|| self.temporary());
        let variables = name.clone().unwrap_or_else(|| format!("({})", self.text_of(target)));
        self.block(target, format!("for {variables} in {items}"), |writer| {
            name.into_iter().for_each(|name| writer.store(target.range(), target, &name));
            body(writer);
        });
    }

    fn assignment(&mut self, origin: TextRange, targets: &'a [Expr], value: &'a Expr) {
        let value = self.expr(value);
        match targets {
            [target] => self.store(origin, target, &value),
            _ if targets.iter().all(Expr::is_name_expr) => {
                let names: Vec<_> = targets.iter().map(|target| self.text_of(target)).collect();
                self.put(origin, format!("{} = {value}", names.join(" = ")));
            }
            _ => {
                let name = self.kept(origin, &value);
                targets.iter().for_each(|target| self.store(origin, target, &name));
            }
        }
    }

    /// Works a value out now, and returns the name that it has from then on.
    pub(super) fn kept(&mut self, origin: TextRange, value: &str) -> String {
        let name = self.temporary();
        self.put(origin, format!("{name} = {value}"));
        name
    }

    pub(super) fn store(&mut self, origin: TextRange, target: &'a Expr, value: &str) {
        let text = match target {
            Expr::Name(name) => format!("{} = {value}", name.id),
            _ if has_only_names(target) => format!("({}) = {value}", self.text_of(target)),
            // Monty unpacks only into names.
            Expr::Tuple(ExprTuple { elts, .. }) | Expr::List(ExprList { elts, .. }) => {
                let names: Vec<_> = elts.iter().map(|_| self.temporary()).collect();
                let star = |part: &Expr| if part.is_starred_expr() { "*" } else { "" };
                let parts: Vec<_> =
                    elts.iter().zip(&names).map(|(part, name)| format!("{}{name},", star(part))).collect();
                self.put(origin, format!("{} = {value}", parts.concat()));
                let places = elts.iter().map(|part| part.as_starred_expr().map_or(part, |starred| &starred.value));
                return places.zip(names).for_each(|(place, name)| self.store(origin, place, &name));
            }
            Expr::Subscript(item) => {
                let (container, key) = (self.expr(&item.value), self.expr(&item.slice));
                self.item_set(item, value, &container, &key)
            }
            Expr::Attribute(member) => {
                let owner = self.expr(&member.value);
                self.attribute_set(member, value, &owner)
            }
            _ => format!("{} = {value}", self.text_of(target)),
        };
        self.put(origin, text);
    }

    fn update(&mut self, update: &'a StmtAugAssign) {
        let (origin, name, value) = (update.range, operator_name(update.op), self.expr(&update.value));
        let updated = |old: &str| format!("{PRIVATE}_in_place('{name}', {PRIVATE}_{name}, {old}, {value})");
        let text = match &*update.target {
            Expr::Subscript(item) => {
                let [container, key] = [&item.value, &item.slice].map(|part| self.expr(part));
                let [container, key] = [container, key].map(|part| self.kept(origin, &part));
                self.item_set(item, &updated(&self.item(item, &container, &key)), &container, &key)
            }
            Expr::Attribute(member) => {
                let owner = self.expr(&member.value);
                let owner = self.kept(origin, &owner);
                self.attribute_set(member, &updated(&self.attribute(member, &owner, false)), &owner)
            }
            variable => format!("{0} = {1}", self.text_of(variable), updated(self.text_of(variable))),
        };
        self.put(origin, text);
    }

    fn delete(&mut self, target: &'a Expr) {
        let Expr::Subscript(item) = target else { return self.refuse(target, Gap::Delete) };
        let (container, key) = (self.expr(&item.value), self.expr(&item.slice));
        self.put(target, format!("{PRIVATE}_delete({container}, {})", self.looked_up(&key)));
    }

    fn import(&mut self, alias: &Alias) {
        let (module, name) = (alias.name.as_str(), alias.asname.as_ref().unwrap_or(&alias.name));
        self.put(
            alias,
            if library::defines(&format!("_module_{module}")) {
                format!("{name} = {PRIVATE}_module_{module}")
            } else if MADE_UP_MODULES.contains(&module) {
                "pass".into()
            } else {
                format!("import {}", self.text_of(alias))
            },
        );
    }

    /// What stands for a member of a module, unless that is Monty's own.
    pub(super) fn member(&mut self, origin: impl Ranged, module: &str, name: &str) -> Option<String> {
        if module == "robot" || library::defines(&format!("_{module}_{name}")) {
            Some(format!("{PRIVATE}_{module}_{name}"))
        } else if library::defines(&format!("_module_{module}")) {
            Some(format!("{PRIVATE}_module_{module}.{name}"))
        } else if ["typing", "collections.abc"].contains(&module) && name.starts_with(char::is_uppercase) {
            // These matter only to a type checker. A `TypeVar` is made by a call, and `TYPE_CHECKING` is asked.
            Some(match name {
                "TYPE_CHECKING" => "False".into(),
                "TypeVar" => "(lambda *_, **__: object)".into(),
                _ => format!("{PRIVATE}_Hint"),
            })
        } else if MADE_UP_MODULES.contains(&module) {
            self.lacks(origin, &format!("{module}.{name}"));
            Some("None".into())
        } else {
            None
        }
    }

    fn import_from(&mut self, import: &StmtImportFrom) {
        let Some(module) = import.module.as_deref().filter(|_| import.level == 0) else {
            return self.lacks(import, "from . import");
        };
        self.put(import, "pass");
        for alias in import.names.iter().filter(|_| module != "__future__") {
            let members = match alias.name.as_str() {
                "*" if module == "robot" => FUNCTIONS.map(|(name, _)| name).into(),
                "*" if known_members(module).next().is_none() => return self.refuse(import, Gap::ImportAll),
                "*" => known_members(module).filter(|member| self.survey.read.contains(member)).collect(),
                name => vec![name],
            };
            for member in members {
                let name = alias.asname.as_deref().unwrap_or(member);
                let own = self.member(alias, module, member).map(|own| format!("{name} = {own}"));
                let text = own.unwrap_or_else(|| format!("from {module} import {member} as {name}"));
                if &alias.name == "*" && self.survey.bound.contains(name) {
                    // The script may mean only its own function of that name, so Monty need not have it.
                    self.put(alias, format!("try: {text}"));
                    self.put(alias, "except (ImportError, AttributeError): pass");
                } else {
                    self.put(alias, text);
                }
            }
        }
    }
}

pub(super) fn has_only_names(target: &Expr) -> bool {
    match target {
        Expr::Tuple(ExprTuple { elts, .. }) | Expr::List(ExprList { elts, .. }) => elts.iter().all(has_only_names),
        Expr::Starred(starred) => starred.value.is_name_expr(),
        _ => target.is_name_expr(),
    }
}
