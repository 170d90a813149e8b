//! Writes expressions out again. Each comes back in a form that needs no brackets round it.

use ruff_python_ast::visitor::source_order::{SourceOrderVisitor, walk_node};
use ruff_python_ast::{
    AnyNodeRef, BoolOp, CmpOp, DictItem, Expr, ExprAttribute, ExprBoolOp, ExprCall, ExprCompare, ExprSubscript,
    InterpolatedStringElement, Operator, ParameterWithDefault, Parameters, UnaryOp,
};
use ruff_text_size::{Ranged, TextRange};

use super::comprehensions::taken_at_once;
use super::gaps::types_with_method;
use super::{PRIVATE, Survey, Writer, library};
use crate::scripts::protocol::Gap;

/// The built-in types that take a type in brackets.
const GENERIC_TYPES: [&str; 6] = ["list", "tuple", "set", "frozenset", "dict", "type"];

/// The types that are mended where they are called, and must stay types everywhere else.
const MENDED_CALLS: [&str; 5] = ["bool", "dict", "str", "type", "Counter"];

pub(super) fn operator_name(operator: Operator) -> &'static str {
    operator.dunder().trim_matches('_')
}

/// Collects the mended text of a node's parts.
struct Parts<'w, 'a>(&'w mut Writer<'a>, Vec<(TextRange, String)>);

impl<'a> SourceOrderVisitor<'a> for Parts<'_, 'a> {
    fn visit_expr(&mut self, expr: &'a Expr) {
        self.1.push((expr.range(), self.0.expr(expr)));
    }

    fn visit_interpolated_string_element(&mut self, element: &'a InterpolatedStringElement) {
        let InterpolatedStringElement::Interpolation(field) = element else { return };
        // `{x=}` shows its own source, which must be the script's.
        let source = field.debug_text.as_ref().map(|source| format!("{{ {:?} }}", source.as_str()));
        let conversion =
            field.conversion.to_char().or((source.is_some() && field.format_spec.is_none()).then_some('r'));
        let spec = field.format_spec.as_ref().filter(|spec| !spec.elements.is_empty());
        let check = if spec.is_some() && conversion.is_none() { "formattable" } else { "shown" };
        let conversion = conversion.map(|letter| format!("!{letter}")).unwrap_or_default();
        let spec = spec.map(|spec| format!(":{}", self.0.spliced((&**spec).into()))).unwrap_or_default();
        let (source, value) = (source.unwrap_or_default(), self.0.expr(&field.expression));
        self.1.push((field.range, format!("{source}{{{PRIVATE}_{check}({value}){conversion}{spec}}}")));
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
            Expr::Attribute(member) if &member.attr == "__class__" => {
                format!("{PRIVATE}_type({})", self.expr(&member.value))
            }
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
                format!("{PRIVATE}_dict({})", self.listed(expr, &it.generators, &pair))
            }
            Expr::Dict(it)
                if it.len() > 1 && !it.iter_keys().all(|key| key.is_some_and(Expr::is_string_literal_expr)) =>
            {
                let pairs = |item: &'a DictItem| match &item.key {
                    Some(key) => format!("({}, {}),", self.expr(key), self.expr(&item.value)),
                    None => format!("*{{**{}}}.items(),", self.expr(&item.value)),
                };
                format!("{PRIVATE}_dict([{}])", it.iter().map(pairs).collect::<String>())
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
                (None, true) if matches!(op, CmpOp::In | CmpOp::NotIn) => {
                    format!("{} {op} {right}", self.element(&left))
                }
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
                    && !self.is_taken_from_type(method)
                    && self.survey.member_named(&call.func).is_none() =>
            {
                arguments.push(self.expr(&method.value));
                format!("{PRIVATE}_method_{}", method.attr)
            }
            function if self.may_be_mended_type(function) => format!("{PRIVATE}_callee({})", self.expr(function)),
            Expr::Attribute(method) if &method.attr != "__class__" => self.member_of(&call.func, method, true),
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
        if let (Expr::Attribute(method), [key]) = (&*call.func, &mut arguments[..])
            && ["pop", "remove", "discard"].contains(&method.attr.as_str())
            && !key.starts_with('*')
        {
            *key = self.looked_up(&self.element(key));
        }
        for keyword in &call.arguments.keywords {
            let name = keyword.arg.as_ref().map_or("**".into(), |name| format!("{name}="));
            arguments.push(name + &self.expr(&keyword.value));
        }
        format!("{function}({})", arguments.join(", "))
    }

    fn may_be_mended_type(&self, function: &'a Expr) -> bool {
        let name = self.survey.member_named(function).map_or(self.text_of(function), |(_, member)| member);
        let is_computed = !function.is_name_expr() && !function.is_attribute_expr();
        let Survey { enumerations, variables, .. } = &self.survey;
        MENDED_CALLS.contains(&name) || enumerations.contains(name) || variables.contains(name) || is_computed
    }

    /// As in `str.lower`, which takes its text as an argument.
    fn is_taken_from_type(&self, method: &ExprAttribute) -> bool {
        ["str", "list", "set", "dict"].contains(&self.text_of(&*method.value)) && &method.attr != "fromkeys"
    }

    /// Monty's `KeyError` holds only the text of its key. So where a script may ask for the key, that is noted.
    pub(super) fn looked_up(&self, key: &str) -> String {
        if self.survey.reads_errors { format!("{PRIVATE}_key({key})") } else { key.into() }
    }

    fn element(&self, value: &str) -> String {
        if self.survey.read.contains("frozenset") { format!("{PRIVATE}_element({value})") } else { value.into() }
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
                let owner = self.expr(&member.value);
                self.attribute(member, &owner, is_called && !self.is_taken_from_type(member))
            }
        }
    }

    pub(super) fn attribute(&self, member: &ExprAttribute, owner: &str, is_called: bool) -> String {
        let name = member.attr.as_str();
        let is_decorated = self.survey.decorated.contains(name);
        let is_mended = library::defines(&format!("_method_{name}"));
        let types: Vec<_> = types_with_method(name).collect();
        if !types.is_empty() && (is_decorated || is_mended || !is_called) {
            let call = if is_mended { "method" } else { "call" };
            format!("{PRIVATE}_attribute({owner}, '{name}', {PRIVATE}_{call}_{name}, '{}')", types.join(" "))
        } else if is_decorated {
            format!("{PRIVATE}_attribute({owner}, '{name}')")
        } else {
            format!("{owner}.{name}")
        }
    }

    pub(super) fn attribute_set(&self, member: &ExprAttribute, value: &str, owner: &str) -> String {
        let name = member.attr.as_str();
        let is_shared = self.survey.has_inheritance && self.survey.members.contains(name);
        if is_shared || self.survey.members.contains("__slots__") || self.survey.decorated.contains(name) {
            format!("{PRIVATE}_set_attribute({value}, {owner}, '{name}')")
        } else {
            format!("{owner}.{name} = {value}")
        }
    }

    pub(super) fn item(&self, item: &'a ExprSubscript, container: &str, key: &str) -> String {
        let key = self.looked_up(key);
        let may_be_type = GENERIC_TYPES.contains(&self.text_of(&*item.value))
            || self.survey.member_named(&item.value).is_some_and(|(module, _)| module != "sys");
        if may_be_type || self.survey.members.contains("__getitem__") {
            format!("{PRIVATE}_get({container}, {key})")
        } else {
            format!("{container}[{key}]")
        }
    }

    pub(super) fn item_set(&self, item: &ExprSubscript, value: &str, container: &str, key: &str) -> String {
        if !item.slice.is_string_literal_expr() || self.survey.members.contains("__setitem__") {
            format!("{PRIVATE}_set({value}, {container}, {key})")
        } else {
            format!("{container}[{key}] = {value}")
        }
    }
}
