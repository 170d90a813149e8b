//! Generator expressions, which Monty works out at once, and comprehensions with functions in them, which break it.
//! Each becomes a function of its own, before the statement that holds it.

use ruff_python_ast::helpers::any_over_expr;
use ruff_python_ast::visitor::{Visitor, walk_expr};
use ruff_python_ast::{Comprehension, Expr, ExprCall, ExprGenerator, ExprLambda};
use ruff_text_size::Ranged;

use super::survey::Survey;
use super::{PRIVATE, Writer};

/// They take all items before they do anything else, so a list serves them as well as a generator, and faster.
const TAKERS_OF_ALL: [&str; 7] = ["list", "set", "frozenset", "tuple", "dict", "sum", "sorted"];

/// The generator that is a call's only argument, if the call takes all its items at once.
pub(super) fn taken_at_once<'a>(call: &'a ExprCall, survey: &Survey<'_>) -> Option<&'a ExprGenerator> {
    let takes_all = match &*call.func {
        Expr::Name(name) if survey.bound.contains(name.id.as_str()) => false,
        Expr::Name(name) if ["min", "max"].contains(&name.id.as_str()) => call.arguments.find_keyword("key").is_none(),
        Expr::Name(name) => TAKERS_OF_ALL.contains(&name.id.as_str()),
        Expr::Attribute(method) => method.attr.as_str() == "join" && method.value.is_string_literal_expr(),
        _ => false,
    };
    let [Expr::Generator(generator)] = &call.arguments.args[..] else { return None };
    takes_all.then_some(generator)
}

/// Finds a `lambda`, or a generator that has to be lazy.
struct FunctionFinder<'s>(&'s Survey<'s>, bool);

impl Visitor<'_> for FunctionFinder<'_> {
    fn visit_expr(&mut self, expr: &Expr) {
        match expr {
            Expr::Call(call) if taken_at_once(call, self.0).is_some() => {
                walk_expr(self, &call.arguments.args[0]);
                call.arguments.keywords.iter().for_each(|keyword| self.visit_keyword(keyword));
            }
            Expr::Lambda(_) | Expr::Generator(_) => self.1 = true,
            _ => walk_expr(self, expr),
        }
    }
}

impl<'a> Writer<'a> {
    /// Whether there is a function in one of its parts.
    pub(super) fn holds_function(&self, expr: &Expr) -> bool {
        let mut finder = FunctionFinder(&self.survey, false);
        walk_expr(&mut finder, expr);
        finder.1
    }

    /// A list of what `item` gives in the loops.
    pub(super) fn listed(
        &mut self,
        whole: &'a Expr,
        loops: &'a [Comprehension],
        item: &dyn Fn(&mut Self) -> String,
    ) -> String {
        if self.holds_function(whole) {
            return format!("{PRIVATE}_listed({})", self.lazy(whole, loops, item));
        }
        format!("[{}{}]", item(self), self.loops(loops))
    }

    pub(super) fn loops(&mut self, loops: &'a [Comprehension]) -> String {
        let mut text = Vec::new();
        for Comprehension { target, iter, ifs, .. } in loops {
            text.push(format!(" for ({}) in {}", self.text_of(target), self.expr(iter)));
            text.extend(ifs.iter().map(|test| format!(" if {}", self.condition(test))));
        }
        text.concat()
    }

    /// An iterator over what `item` gives in the loops. Its step goes on in the innermost loop that has items left.
    pub(super) fn lazy(
        &mut self,
        whole: &'a Expr,
        loops: &'a [Comprehension],
        item: &dyn Fn(&mut Self) -> String,
    ) -> String {
        if any_over_expr(whole, Expr::is_named_expr) {
            self.lacks(whole, ":= in a generator, or beside a lambda in a comprehension");
        }
        let outermost = self.expr(&loops[0].iter);
        let [maker, step, is_over] = [(); 3].map(|()| self.temporary());
        let sources: Vec<_> = loops.iter().map(|_| self.temporary()).collect();
        let mut variables: Vec<_> = sources[1..].iter().chain([&is_over]).map(String::as_str).collect();
        for Comprehension { target, .. } in loops {
            any_over_expr(target, |part| {
                variables.extend(part.is_name_expr().then(|| self.text_of(part)));
                false
            });
        }
        variables.sort_unstable();
        variables.dedup();
        self.block(whole, format!("def {maker}({})", sources[0]), |writer| {
            writer.put(whole, format!("{} = None", variables.join(" = ")));
            writer.block(whole, format!("def {step}()"), |writer| {
                writer.put(whole, format!("nonlocal {}", variables.join(", ")));
                // A step that gives no item is the last, also if an exception has ended it.
                writer.put(whole, format!("if {is_over}: return {PRIVATE}_END"));
                writer.put(whole, format!("{is_over} = True"));
                let handed_out = |writer: &mut Self| format!("({}, {is_over} := False)[0]", item(writer));
                writer.block(whole, "while True", |writer| {
                    (0..loops.len()).rev().for_each(|level| writer.advance(loops, &sources, level, &handed_out));
                    writer.put(whole, format!("return {PRIVATE}_END"));
                });
            });
            writer.put(whole, format!("return {PRIVATE}_Iterator({step}, 'generator')"));
        });
        format!("{maker}({PRIVATE}_steps({outermost}))")
    }

    /// Takes the next item of one loop, if it has one: to hand out what comes of it, or to begin the loop inside it.
    fn advance(
        &mut self,
        loops: &'a [Comprehension],
        sources: &[String],
        level: usize,
        item: &dyn Fn(&mut Self) -> String,
    ) {
        let (Comprehension { target, ifs, .. }, source, taken) = (&loops[level], &sources[level], self.temporary());
        self.put(target, format!("{taken} = {PRIVATE}_END if {source} is None else {source}()"));
        self.block(target, format!("if {taken} is not {PRIVATE}_END"), |writer| {
            writer.store(target.range(), target, &taken);
            for test in ifs {
                let text = writer.condition(test);
                writer.put(test, format!("if not {text}: continue"));
            }
            let text = match loops.get(level + 1) {
                Some(inner) => {
                    format!("{} = {PRIVATE}_steps({}); continue", sources[level + 1], writer.expr(&inner.iter))
                }
                None => format!("return {}", item(writer)),
            };
            writer.put(target, text);
        });
    }

    /// One that needs functions of its own becomes a `def`, so that those can see its parameters.
    pub(super) fn lambda(&mut self, whole: &'a Expr, lambda: &'a ExprLambda) -> String {
        let parameters = lambda.parameters.as_ref().map(|it| self.parameters(it)).unwrap_or_default();
        if !self.holds_function(whole) {
            return format!("(lambda {parameters}: {})", self.expr(&lambda.body));
        }
        let names: Vec<_> = lambda.parameters.iter().flat_map(|all| all.iter()).map(|it| it.name().as_str()).collect();
        let (names, function) = (names.join(", "), self.temporary());
        self.block(whole, format!("def {function}({names})"), |writer| {
            let body = writer.expr(&lambda.body);
            writer.put(&*lambda.body, format!("return {body}"));
        });
        format!("(lambda {parameters}: {function}({names}))")
    }
}
