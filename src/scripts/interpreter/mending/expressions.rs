//! Writes expressions out again. Each comes back in a form that needs no brackets round it.

use ruff_python_ast::visitor::source_order::{SourceOrderVisitor, walk_node};
use ruff_python_ast::{
    AnyNodeRef, BoolOp, CmpOp, Expr, ExprAttribute, ExprBoolOp, ExprCall, ExprCompare, ExprSubscript,
    InterpolatedElement, InterpolatedStringElement, Operator, ParameterWithDefault, Parameters, UnaryOp,
};
use ruff_text_size::{Ranged, TextRange};

use super::comprehensions::taken_at_once;
use super::gaps::is_built_in_method;
use super::{PRIVATE, Writer, library};
use crate::scripts::protocol::Gap;

/// The built-in types that take a type in brackets.
const GENERIC_TYPES: [&str; 6] = ["list", "tuple", "set", "frozenset", "dict", "type"];

pub(super) fn operator_name(operator: Operator) -> &'static str {
    operator.dunder().trim_matches('_')
}

/// Collects the mended text of a node's parts.
struct Parts<'w, 'a>(&'w mut Writer<'a>, Vec<(TextRange, String)>);

impl<'a> SourceOrderVisitor<'a> for Parts<'_, 'a> {
    fn visit_expr(&mut self, expr: &'a Expr) {
        self.1.push((expr.range(), self.0.expr(expr)));
    }

    /// `{x=}` shows its own source, which must be the script's.
    fn visit_interpolated_string_element(&mut self, element: &'a InterpolatedStringElement) {
        if let InterpolatedStringElement::Interpolation(field @ InterpolatedElement { debug_text: Some(shown), .. }) =
            element
        {
            let conversion = field.conversion.to_char().or(field.format_spec.is_none().then_some('r'));
            let conversion = conversion.map(|letter| format!("!{letter}")).unwrap_or_default();
            let spec = field.format_spec.as_ref().map(|spec| format!(":{}", self.0.spliced((&**spec).into())));
            let (shown, value, spec) = (shown.as_str(), self.0.expr(&field.expression), spec.unwrap_or_default());
            self.1.push((field.range, format!("{{ {shown:?} }}{{ {value}{conversion}{spec}}}")));
        } else {
            ruff_python_ast::visitor::source_order::walk_interpolated_string_element(self, element);
        }
    }
}

impl<'a> Writer<'a> {
    /// A node's own text, with its parts mended.
    pub(super) fn spliced(&mut self, node: AnyNodeRef<'a>) -> String {
        let script = self.script;
        let mut parts = Parts(self, Vec::new());
        walk_node(&mut parts, node);
        parts.1.sort_by_key(|(range, _)| range.start());
        let (mut text, mut done) = (String::new(), node.start());
        for (range, part) in parts.1 {
            text.extend([&script[TextRange::new(done, range.start())], &part]);
            done = range.end();
        }
        text + &script[TextRange::new(done, node.end())]
    }

    pub(super) fn expr(&mut self, expr: &'a Expr) -> String {
        match expr {
            // Monty does not say from where the host is called, so each `move` notes its own line.
            Expr::Name(name) if name.id == "move" && name.ctx.is_load() => self.noting_line(expr, "move"),
            Expr::Name(name)
                if name.id == "type" && !self.survey.enumerations.is_empty() && !self.survey.bound.contains("type") =>
            {
                self.lacks(expr, "type() beside an Enum");
                String::new()
            }
            Expr::Name(name) => name.id.to_string(),
            Expr::BinOp(both) => {
                format!("{PRIVATE}_{}({}, {})", operator_name(both.op), self.expr(&both.left), self.expr(&both.right))
            }
            Expr::UnaryOp(unary) => {
                let name = match unary.op {
                    UnaryOp::Not => return format!("(not {})", self.condition(&unary.operand)),
                    UnaryOp::USub => "neg",
                    UnaryOp::UAdd => "pos",
                    UnaryOp::Invert => "invert",
                };
                if self.survey.members.contains(&*format!("__{name}__")) {
                    format!("{PRIVATE}_unary('{name}', {})", self.expr(&unary.operand))
                } else {
                    format!("({}{})", unary.op, self.expr(&unary.operand))
                }
            }
            Expr::Compare(chain) => self.comparisons(chain),
            Expr::BoolOp(both) if self.survey.has_own_truth() => self.either(both),
            Expr::If(choice) => {
                let [body, orelse] = [&choice.body, &choice.orelse].map(|part| self.expr(part));
                format!("({body} if {} else {orelse})", self.condition(&choice.test))
            }
            Expr::Call(call) => self.call(call),
            Expr::Attribute(member) => self.member_of(expr, member, false),
            Expr::Subscript(item) => {
                let (container, key) = (self.expr(&item.value), self.expr(&item.slice));
                self.item(item, &container, &key)
            }
            Expr::Slice(slice) => {
                let ends = [&slice.lower, &slice.upper, &slice.step];
                format!(
                    "{PRIVATE}_own_slice({})",
                    ends.map(|end| end.as_ref().map_or("None".into(), |end| self.expr(end))).join(", ")
                )
            }
            Expr::Lambda(lambda) => self.lambda(expr, lambda),
            Expr::Generator(it) => self.lazy(expr, &it.generators, &|writer| writer.expr(&it.elt)),
            Expr::ListComp(it) => self.listed(expr, &it.generators, &|writer| writer.expr(&it.elt)),
            Expr::SetComp(it) => {
                format!("{PRIVATE}_own_set({})", self.listed(expr, &it.generators, &|writer| writer.expr(&it.elt)))
            }
            Expr::DictComp(it) if let Some(key) = &it.key => {
                let pair = |writer: &mut Self| format!("({}, {})", writer.expr(key), writer.expr(&it.value));
                format!("{PRIVATE}_own_dict({})", self.listed(expr, &it.generators, &pair))
            }
            Expr::Yield(_) | Expr::YieldFrom(_) => {
                self.refuse(expr, Gap::Yield);
                String::new()
            }
            Expr::Starred(starred) => format!("*{}", self.expr(&starred.value)),
            _ => format!("({})", self.spliced(expr.into())),
        }
    }

    /// An expression of which only the truth matters.
    pub(super) fn condition(&mut self, expr: &'a Expr) -> String {
        match expr {
            _ if !self.survey.has_own_truth() => self.expr(expr),
            Expr::BoolOp(both) => {
                let parts: Vec<_> = both.values.iter().map(|part| self.condition(part)).collect();
                format!("({})", parts.join(&format!(" {} ", both.op)))
            }
            _ => format!("{PRIVATE}_truth({})", self.expr(expr)),
        }
    }

    fn noting_line(&self, origin: &Expr, function: &str) -> String {
        format!("{PRIVATE}_at({}, {function})", self.line_of(origin.start()))
    }

    fn either(&mut self, both: &'a ExprBoolOp) -> String {
        let parts: Vec<_> = both.values.iter().map(|part| self.expr(part)).collect();
        let negation = if both.op == BoolOp::And { "not " } else { "" };
        let joined = |rest, first| format!("({PRIVATE}_held if {negation}{PRIVATE}_hold({first}) else {rest})");
        parts.into_iter().rev().reduce(joined).unwrap_or_default()
    }

    fn comparisons(&mut self, chain: &'a ExprCompare) -> String {
        let has_own_inequality = self.survey.members.contains("__ne__");
        let name_of = |op| match op {
            CmpOp::NotEq if has_own_inequality => Some("ne"),
            CmpOp::Lt => Some("lt"),
            CmpOp::LtE => Some("le"),
            CmpOp::Gt => Some("gt"),
            CmpOp::GtE => Some("ge"),
            _ => None,
        };
        let mut left = self.expr(&chain.left);
        let mut links = Vec::new();
        for (&op, right) in chain.ops.iter().zip(&chain.comparators) {
            let (right, is_last) = (self.expr(right), links.len() + 1 == chain.ops.len());
            links.push(match (name_of(op), is_last) {
                (Some(name), true) => format!("{PRIVATE}_{name}({left}, {right})"),
                (None, true) => format!("{left} {op} {right}"),
                (Some(name), false) => format!("{PRIVATE}_link({PRIVATE}_{name}, {left}, {right})"),
                (None, false) => format!("{PRIVATE}_link(lambda a, b: a {op} b, {left}, {right})"),
            });
            left = format!("{PRIVATE}_held");
        }
        format!("({})", links.join(" and "))
    }

    /// Annotations are left out, since Monty does not look at them.
    pub(super) fn parameters(&mut self, all: &'a Parameters) -> String {
        let mut with_defaults = |some: &'a [ParameterWithDefault]| -> Vec<_> {
            let text = |one: &'a ParameterWithDefault| match one.default() {
                Some(default) => format!("{}={}", one.name(), self.expr(default)),
                None => one.name().to_string(),
            };
            some.iter().map(text).collect()
        };
        let [by_place, usual, by_name] = [&all.posonlyargs[..], &all.args, &all.kwonlyargs].map(&mut with_defaults);
        let slash = (!by_place.is_empty()).then(|| "/".into());
        let star =
            all.vararg.as_ref().map(|rest| format!("*{}", rest.name)).or((!by_name.is_empty()).then(|| "*".into()));
        let named = all.kwarg.as_ref().map(|rest| format!("**{}", rest.name));
        let parts = by_place.into_iter().chain(slash).chain(usual).chain(star).chain(by_name).chain(named);
        parts.collect::<Vec<_>>().join(", ")
    }

    fn call(&mut self, call: &'a ExprCall) -> String {
        let mut arguments = Vec::new();
        let function = match &*call.func {
            Expr::Attribute(method)
                if library::defines(&format!("_method_{}", method.attr))
                    && !self.survey.members.contains(method.attr.as_str())
                    && self.survey.member_named(&call.func).is_none() =>
            {
                arguments.push(self.expr(&method.value));
                format!("{PRIVATE}_method_{}", method.attr)
            }
            Expr::Attribute(method) => self.member_of(&call.func, method, true),
            Expr::Name(name) if self.survey.enumerations.contains(name.id.as_str()) => {
                format!("{}.{PRIVATE}_by_value", name.id)
            }
            Expr::Name(name) if name.id == "bool" && !self.survey.bound.contains("bool") => format!("{PRIVATE}_truth"),
            Expr::Name(name) if self.is_built_in_exception(&name.id) => {
                arguments.push(name.id.to_string());
                format!("{PRIVATE}_exception")
            }
            function => self.expr(function),
        };
        // A robot cannot move while Monty's own functions ask an iterator for its items.
        let takes_all = matches!(&*function, "list" | "set" | "tuple") && !self.survey.bound.contains(&*function);
        match (taken_at_once(call, &self.survey), &call.arguments.args[..]) {
            (Some(it), [whole]) => arguments.push(self.listed(whole, &it.generators, &|writer| writer.expr(&it.elt))),
            (_, [items @ Expr::Call(_)]) if takes_all => {
                arguments.push(format!("{PRIVATE}_listed({})", self.expr(items)));
            }
            (_, all) => arguments.extend(all.iter().map(|argument| self.expr(argument))),
        }
        for keyword in &call.arguments.keywords {
            let name = keyword.arg.as_ref().map_or("**".into(), |name| format!("{name}="));
            arguments.push(name + &self.expr(&keyword.value));
        }
        format!("{function}({})", arguments.join(", "))
    }

    fn is_built_in_exception(&self, name: &str) -> bool {
        (name.ends_with("Error") || ["Exception", "StopIteration"].contains(&name)) && !self.survey.bound.contains(name)
    }

    fn member_of(&mut self, whole: &'a Expr, member: &'a ExprAttribute, is_called: bool) -> String {
        let of_module = self.survey.member_named(whole);
        match of_module.and_then(|(module, name)| self.member(whole, module, name)).or_else(|| self.inherited(member)) {
            Some(function) if of_module == Some(("robot", "move")) => self.noting_line(whole, &function),
            Some(own) => own,
            None => {
                let is_of_type = ["str", "list", "set", "dict"].contains(&self.text_of(&*member.value));
                let owner = self.expr(&member.value);
                self.attribute(member, &owner, is_called && (!is_of_type || member.attr.as_str() == "fromkeys"))
            }
        }
    }

    pub(super) fn attribute(&self, member: &ExprAttribute, owner: &str, is_called: bool) -> String {
        let name = member.attr.as_str();
        let is_decorated = self.survey.decorated.contains(name);
        if is_built_in_method(name) && (is_decorated || !is_called) {
            let call = if library::defines(&format!("_method_{name}")) { "method" } else { "call" };
            format!("{PRIVATE}_attribute({owner}, '{name}', {PRIVATE}_{call}_{name})")
        } else if is_decorated {
            format!("{PRIVATE}_attribute({owner}, '{name}')")
        } else {
            format!("{owner}.{name}")
        }
    }

    pub(super) fn attribute_set(&self, member: &ExprAttribute, value: &str, owner: &str) -> String {
        let name = member.attr.as_str();
        let is_shared = self.survey.has_inheritance && self.survey.members.contains(name);
        if is_shared || self.survey.decorated.contains(name) {
            format!("{PRIVATE}_set_attribute({value}, {owner}, '{name}')")
        } else {
            format!("{owner}.{name} = {value}")
        }
    }

    pub(super) fn item(&self, item: &'a ExprSubscript, container: &str, key: &str) -> String {
        let may_be_type = GENERIC_TYPES.contains(&self.text_of(&*item.value))
            || self.survey.member_named(&item.value).is_some_and(|(module, _)| module != "sys");
        if may_be_type || self.survey.members.contains("__getitem__") {
            format!("{PRIVATE}_get({container}, {key})")
        } else {
            format!("{container}[{key}]")
        }
    }

    pub(super) fn item_set(&self, item: &ExprSubscript, value: &str, container: &str, key: &str) -> String {
        if !matches!(*item.slice, Expr::Tuple(_) | Expr::StringLiteral(_))
            || self.survey.members.contains("__setitem__")
        {
            format!("{PRIVATE}_set({value}, {container}, {key})")
        } else {
            format!("{container}[{key}] = {value}")
        }
    }
}
