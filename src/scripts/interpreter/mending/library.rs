//! The Python that runs before a script: the robot's functions, and as much of the mending as the script needs.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::LazyLock;

use ruff_python_ast::visitor::{Visitor, walk_expr};
use ruff_python_ast::{Expr, Stmt};
use ruff_text_size::Ranged;

use super::gaps::types_with_method;
use crate::scripts::names::{BUILT_INS, FUNCTIONS};
use crate::scripts::tokens::{TokenKind, tokens};

const ROBOT: &str = include_str!("../../../../assets/python/robot.py");
/// Each comes after those whose values it needs when it is run.
const MENDING: [&str; 12] = [
    include_str!("../../../../assets/python/mending/text.py"),
    include_str!("../../../../assets/python/mending/errors.py"),
    include_str!("../../../../assets/python/mending/arithmetic.py"),
    include_str!("../../../../assets/python/mending/numerals.py"),
    include_str!("../../../../assets/python/mending/containers.py"),
    include_str!("../../../../assets/python/mending/printing.py"),
    include_str!("../../../../assets/python/mending/iterators.py"),
    include_str!("../../../../assets/python/mending/classes.py"),
    include_str!("../../../../assets/python/mending/hashes.py"),
    include_str!("../../../../assets/python/mending/members.py"),
    include_str!("../../../../assets/python/mending/heaps.py"),
    include_str!("../../../../assets/python/mending/chance.py"),
];
/// A prefix for each name in the library that begins with an underscore, since it shares its globals with the script.
pub const PRIVATE: &str = "_gridrover";
const RARER_BUILT_INS: [&str; 10] =
    ["bin", "getattr", "hash", "id", "object", "open", "pow", "setattr", "slice", "type"];

struct Definition {
    source: String,
    /// The private names that it mentions, without the prefix.
    needs: BTreeSet<String>,
}

struct Library {
    /// In the order in which they run.
    definitions: Vec<Definition>,
    places: BTreeMap<String, usize>,
    robot: Vec<Definition>,
}

static LIBRARY: LazyLock<Library> = LazyLock::new(|| {
    // The library keeps Monty's built-ins for itself, since a script may call a variable `list` or `len`.
    let own = |name| (format!("_own_{name}"), Definition::new(format!("{PRIVATE}_own_{name} = {name}\n")));
    let built_ins = BUILT_INS.into_iter().chain(RARER_BUILT_INS).map(own);
    let (names, definitions): (Vec<_>, _) = built_ins.chain(MENDING.into_iter().flat_map(definitions_in)).unzip();
    let robot = definitions_in(ROBOT).into_iter().filter(|(name, _)| !name.starts_with("_host") && name != "sys");
    Library { definitions, places: names.into_iter().zip(0..).collect(), robot: robot.map(|(_, it)| it).collect() }
});

impl Definition {
    fn new(source: String) -> Self {
        Self { needs: private_names_in(&source).map(String::from).collect(), source }
    }
}

fn words(source: &str) -> impl Iterator<Item = &str> {
    source.split(|letter: char| !letter.is_alphanumeric() && letter != '_')
}

fn private_names_in(source: &str) -> impl Iterator<Item = &str> {
    words(source).filter_map(|word| word.strip_prefix(PRIVATE))
}

/// The statements of a file, each with the name that it defines. Those for a type checker are left out.
fn definitions_in(file: &str) -> Vec<(String, Definition)> {
    let parsed = ruff_python_parser::parse_module(file).expect("the library is sound");
    let definition = |statement: &Stmt| {
        let name = match statement {
            Stmt::FunctionDef(function) => &function.name,
            Stmt::ClassDef(class) => &class.name,
            Stmt::Import(import) => import.names[0].asname.as_ref().unwrap_or(&import.names[0].name),
            Stmt::Assign(assign) => &file[assign.targets[0].range()],
            Stmt::AnnAssign(assign) => &file[assign.target.range()],
            Stmt::Expr(call) if call.value.is_call_expr() => "",
            _ => return None,
        };
        Some((name.to_string(), Definition::new(with_private_names(file, statement) + "\n")))
    };
    parsed.syntax().body.iter().filter_map(definition).collect()
}

fn with_private_names(file: &str, statement: &Stmt) -> String {
    /// The offsets of the names that need a prefix.
    struct Marks(BTreeMap<usize, &'static str>);

    impl Visitor<'_> for Marks {
        fn visit_expr(&mut self, expr: &Expr) {
            let is_built_in = |name: &str| BUILT_INS.contains(&name) || RARER_BUILT_INS.contains(&name);
            match expr {
                Expr::Name(name) if is_built_in(&name.id) => _ = self.0.insert(name.start().into(), "_own_"),
                _ => walk_expr(self, expr),
            }
        }
    }

    let mut marks = Marks(BTreeMap::new());
    marks.visit_stmt(statement);
    let (mut text, mut done) = (String::new(), statement.start().to_usize());
    for (offset, mark) in marks.0 {
        text.extend([&file[done..offset], mark]);
        done = offset;
    }
    text += &file[done..statement.end().to_usize()];
    let is_private = |name: &str| name.len() > 1 && name.starts_with('_') && !name.starts_with("__");
    let marked = tokens(&text).map(|(kind, word)| match kind {
        TokenKind::Name if is_private(word) => format!("{PRIVATE}{word}"),
        // The tokens do not reach into an f-string.
        _ => word.replace("{_own_", &format!("{{{PRIVATE}_own_")),
    });
    marked.collect()
}

pub fn defines(name: &str) -> bool {
    LIBRARY.places.contains_key(name)
}

/// A message as it would be if the library's functions and classes had CPython's names.
pub fn without_private_names(message: &str) -> String {
    let without = |text: String, kind: &&str| text.replace(&format!("{PRIVATE}_{kind}"), "");
    ["builtin_", "Module_", ""].iter().fold(message.into(), without)
}

/// All that has to run before a mended script.
pub fn needed_by(script: &str) -> String {
    let library = &*LIBRARY;
    let mentioned: BTreeSet<_> = words(script).collect();
    let binding = |word: &str| {
        let name = word.strip_prefix(PRIVATE).unwrap_or_default();
        Some(if defines(&format!("_builtin_{word}")) {
            format!("{word} = {PRIVATE}_builtin_{word}\n")
        } else if let Some(function) = name.strip_prefix("_robot_").filter(|it| FUNCTIONS.iter().any(|f| f.0 == *it)) {
            format!("{word} = {function}\n")
        } else if let Some(method) =
            name.strip_prefix("_call_").filter(|method| types_with_method(method).next().is_some())
        {
            // Monty's methods take even an empty `**named` for an argument.
            let call = format!("first.{method}(*others");
            format!("def {word}(first, /, *others, **named): return {call}, **named) if named else {call})\n")
        } else {
            return None;
        })
    };
    let last: String = mentioned.into_iter().filter_map(binding).collect();
    let of_robot = library.robot.iter().flat_map(|definition| &definition.needs).map(String::as_str);
    let mut waiting: Vec<_> = private_names_in(script).chain(private_names_in(&last)).chain(of_robot).collect();
    let mut needed = BTreeSet::new();
    while let Some(name) = waiting.pop() {
        if let Some(&place) = library.places.get(name).filter(|&&place| needed.insert(place)) {
            waiting.extend(library.definitions[place].needs.iter().map(String::as_str));
        }
    }
    let all = needed.into_iter().map(|place| &library.definitions[place]).chain(&library.robot);
    all.map(|definition| definition.source.as_str()).chain([last.as_str()]).collect()
}
