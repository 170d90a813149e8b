//! The words that mean something in a script.

/// What `assets/python/robot.py` offers, each with an example. The message `function-<name>` describes it.
pub const FUNCTIONS: [(&str, &str); 16] = [
    ("move", r#"move("ahead")"#),
    ("exits", "exits()"),
    ("free", r#"free("left")"#),
    ("visited", r#"visited("N")"#),
    ("position", "position()"),
    ("say", r#"say("...")"#),
    ("home", "home()"),
    ("at_home", "at_home()"),
    ("heading", "heading()"),
    ("opposite", r#"opposite("N")"#),
    ("neighbour", r#"neighbour("N")"#),
    ("neighbours", "neighbours(position())"),
    ("waiting", "waiting()"),
    ("way_to", "way_to(home())"),
    ("paint", r#"paint("red")"#),
    ("label", r#"label("A")"#),
];

pub const COLOURS: [&str; 6] = ["red", "orange", "yellow", "green", "blue", "purple"];

/// The usual ones. `robot.py` knows a few more.
pub const DIRECTIONS: [&str; 12] =
    ["left", "ahead", "right", "back", "N", "E", "S", "W", "north", "east", "south", "west"];

pub const KEYWORDS: [&str; 35] = [
    "False", "None", "True", "and", "as", "assert", "async", "await", "break", "class", "continue", "def", "del",
    "elif", "else", "except", "finally", "for", "from", "global", "if", "import", "in", "is", "lambda", "nonlocal",
    "not", "or", "pass", "raise", "return", "try", "while", "with", "yield",
];

#[rustfmt::skip]
pub const BUILT_INS: [&str; 32] = [
    "abs", "all", "any", "bool", "chr", "dict", "divmod", "enumerate", "filter", "float", "frozenset", "int",
    "isinstance", "iter", "len", "list", "map", "max", "min", "next", "ord", "print", "range", "repr", "reversed",
    "round", "set", "sorted", "str", "sum", "tuple", "zip",
];

pub const MODULES: [&str; 13] = [
    "random",
    "heapq",
    "math",
    "collections",
    "itertools",
    "functools",
    "dataclasses",
    "enum",
    "copy",
    "json",
    "re",
    "sys",
    "typing",
];

/// By the name that Python's messages give the type.
pub const METHODS: [(&str, &[&str]); 8] = [
    ("list", &["append", "pop", "insert", "remove", "extend", "index", "count", "sort", "reverse", "clear", "copy"]),
    ("set", &["add", "remove", "discard", "pop", "update", "union", "intersection", "difference", "clear", "copy"]),
    ("dict", &["get", "pop", "keys", "values", "items", "setdefault", "update", "clear", "copy"]),
    ("str", &["lower", "upper", "split", "join", "strip", "replace", "startswith", "endswith", "format", "find"]),
    ("collections.deque", &["append", "appendleft", "pop", "popleft", "extend", "clear"]),
    ("random", &["random", "choice", "choices", "randint", "randrange", "shuffle", "sample", "uniform", "seed"]),
    ("heapq", &["heappush", "heappop", "heapify", "heapreplace", "heappushpop", "nsmallest", "nlargest"]),
    (
        "math",
        &[
            "sqrt",
            "isqrt",
            "floor",
            "ceil",
            "trunc",
            "inf",
            "nan",
            "pi",
            "tau",
            "e",
            "sin",
            "cos",
            "tan",
            "atan2",
            "exp",
            "log",
            "log2",
            "log10",
            "pow",
            "gcd",
            "lcm",
            "comb",
            "factorial",
            "fabs",
            "isclose",
            "degrees",
            "radians",
        ],
    ),
];

/// What other languages and other robots call things, and what they are called here.
pub const OTHER_WORDS: [(&str, &str); 16] = [
    ("go", "move"),
    ("step", "move"),
    ("walk", "move"),
    ("forward", "ahead"),
    ("forwards", "ahead"),
    ("front", "ahead"),
    ("straight", "ahead"),
    ("backward", "back"),
    ("behind", "back"),
    ("null", "None"),
    ("push", "append"),
    ("add", "append"),
    ("append", "add"),
    ("links", "left"),
    ("rechts", "right"),
    ("geradeaus", "ahead"),
];

pub fn is_function(name: &str) -> bool {
    FUNCTIONS.iter().any(|&(known, _)| known == name)
}

/// The one of `known` that was probably meant.
pub fn closest<'a>(wrong: &str, known: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let lower = wrong.to_lowercase();
    let most_typos = lower.chars().count().min(9) / 3;
    let typos =
        |name: &str| Some(strsim::osa_distance(&lower, &name.to_lowercase())).filter(|&typos| typos <= most_typos);
    // A typing mistake is likelier than a word from `OTHER_WORDS`.
    let rank = |name: &str| typos(name).or(OTHER_WORDS.contains(&(&lower, name)).then_some(usize::MAX));
    let candidates = known.into_iter().filter(|&name| name != wrong).filter_map(|name| Some((rank(name)?, name)));
    candidates.min_by_key(|&(rank, _)| rank).map(|(_, name)| name)
}
