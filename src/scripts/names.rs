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

/// CPython's methods, by the names that messages give the types. Of two that are as near to a slip, the first is suggested.
pub const METHODS: [(&str, &str); 9] = [
    ("list", "append pop insert remove extend index count sort reverse clear copy"),
    ("tuple range", "count index"),
    ("dict collections.defaultdict Counter", "get pop keys values items setdefault update clear copy fromkeys popitem"),
    ("Counter", "elements most_common subtract total"),
    ("set", "add remove discard pop update clear difference_update intersection_update symmetric_difference_update"),
    ("set frozenset", "union intersection difference copy isdisjoint issubset issuperset symmetric_difference"),
    (
        "collections.deque",
        "append appendleft pop popleft extend clear copy count extendleft index insert remove reverse rotate",
    ),
    (
        "str",
        "lower upper split join strip replace startswith endswith format find capitalize casefold center count encode \
         expandtabs format_map index isalnum isalpha isascii isdecimal isdigit isidentifier islower isnumeric \
         isprintable isspace istitle isupper ljust lstrip maketrans partition removeprefix removesuffix rfind rindex \
         rjust rpartition rsplit rstrip splitlines swapcase title translate zfill",
    ),
    ("int float bool", "as_integer_ratio bit_count bit_length conjugate from_bytes is_integer to_bytes"),
];

/// What `import *` gives in CPython.
pub const MODULE_MEMBERS: [(&str, &str); 7] = [
    (
        "random",
        "random choice choices Random SystemRandom betavariate binomialvariate expovariate gammavariate gauss \
         getrandbits getstate lognormvariate normalvariate paretovariate randbytes randint randrange sample seed \
         setstate shuffle triangular uniform vonmisesvariate weibullvariate",
    ),
    ("heapq", "heappush heappop heapify heappushpop heapreplace merge nlargest nsmallest"),
    (
        "math",
        "sqrt pi inf acos acosh asin asinh atan atan2 atanh cbrt ceil comb copysign cos cosh degrees dist e erf erfc \
         exp exp2 expm1 fabs factorial floor fma fmod frexp fsum gamma gcd hypot isclose isfinite isinf isnan isqrt \
         lcm ldexp lgamma log log10 log1p log2 modf nan nextafter perm pow prod radians remainder sin sinh sumprod \
         tan tanh tau trunc ulp",
    ),
    (
        "itertools",
        "accumulate batched chain combinations combinations_with_replacement compress count cycle dropwhile \
         filterfalse groupby islice pairwise permutations product repeat starmap takewhile tee zip_longest",
    ),
    (
        "functools",
        "WRAPPER_ASSIGNMENTS WRAPPER_UPDATES cache cached_property cmp_to_key lru_cache partial partialmethod reduce \
         singledispatch singledispatchmethod total_ordering update_wrapper wraps",
    ),
    ("collections", "ChainMap Counter OrderedDict UserDict UserList UserString defaultdict deque namedtuple"),
    ("copy", "copy deepcopy replace Error"),
];

/// Of a built-in type or a module in the tables above.
pub fn known_members(owner: &str) -> impl Iterator<Item = &'static str> {
    let rows = METHODS.into_iter().chain(MODULE_MEMBERS).filter(move |(owners, _)| has_word(owners, owner));
    rows.flat_map(|(_, members)| members.split(' '))
}

pub fn has_word(words: &str, word: &str) -> bool {
    words.split(' ').any(|other| other == word)
}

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
