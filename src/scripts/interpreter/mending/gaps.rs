//! Tells an exception that CPython would raise too from one that comes of a gap in Monty.

use crate::scripts::names::{METHODS, closest};
use crate::scripts::protocol::Gap;

/// CPython's methods of the built-in types, by the names that Monty's messages give the types.
const METHODS_OF_TYPES: [(&str, &str); 8] = [
    ("list", "append clear copy count extend index insert pop remove reverse sort"),
    ("tuple range", "count index"),
    ("dict collections.defaultdict Counter", "clear copy fromkeys get items keys pop popitem setdefault update values"),
    ("Counter", "elements most_common subtract total"),
    (
        "set frozenset",
        "add clear copy difference difference_update discard intersection intersection_update isdisjoint issubset \
         issuperset pop remove symmetric_difference symmetric_difference_update union update",
    ),
    (
        "collections.deque",
        "append appendleft clear copy count extend extendleft index insert pop popleft remove reverse rotate",
    ),
    (
        "str",
        "capitalize casefold center count encode endswith expandtabs find format format_map index isalnum isalpha isascii \
         isdecimal isdigit isidentifier islower isnumeric isprintable isspace istitle isupper join ljust lower lstrip \
         maketrans partition removeprefix removesuffix replace rfind rindex rjust rpartition rsplit rstrip split \
         splitlines startswith strip swapcase title translate upper zfill",
    ),
    ("int float bool", "as_integer_ratio bit_count bit_length conjugate from_bytes is_integer to_bytes"),
];
const BUILT_INS_THAT_MONTY_LACKS: &str =
    "ascii bytearray compile complex delattr dir eval exec globals locals memoryview super vars";
const MODULES_THAT_MONTY_LACKS: &str =
    "abc array bisect contextlib decimal fractions logging numbers operator pprint queue statistics string time";
/// Parts of messages that only Monty has.
const MONTY_S_OWN: [&str; 7] = [
    "invalid unpacking target",
    "Internal error in monty",
    "cannot create 'object' instances",
    "not slice",
    "_gridrover_Hint",
    "_gridrover_Enumeration",
    "_gridrover_builtin_property",
];

fn has(words: &str, word: &str) -> bool {
    words.split(' ').any(|other| other == word)
}

pub(super) fn is_built_in_method(name: &str) -> bool {
    METHODS_OF_TYPES.iter().any(|(_, methods)| has(methods, name))
}

/// Whether CPython's `owner` has the member. Of a module, that is taken to be so unless it looks like a typing mistake.
fn cpython_has(owner: &str, member: &str, is_module: bool) -> bool {
    let is_slip =
        METHODS.iter().any(|(kind, known)| *kind == owner && closest(member, known.iter().copied()).is_some());
    let is_built_in = METHODS_OF_TYPES.iter().any(|(kinds, _)| has(kinds, owner)) || has("function slice", owner);
    is_module && !is_slip
        || has("_make _replace _asdict _fields", member)
        || owner == "range" && has("start stop step", member)
        || ["__dict__", "__class__", "__doc__", "__name__", "__bases__"].contains(&member)
        || is_built_in
            && ["__len__", "__iter__", "__getitem__", "__contains__", "__call__", "real", "indices"].contains(&member)
        || owner == "function" && member.starts_with("cache_")
        || METHODS_OF_TYPES.iter().any(|(kinds, methods)| has(kinds, owner) && has(methods, member))
}

/// The gap that has raised an exception, if one has.
pub fn gap_behind(exception: &str, message: &str) -> Option<Gap> {
    let quoted: Vec<_> = message.split('\'').skip(1).step_by(2).collect();
    let what = match (exception, &quoted[..]) {
        ("NotImplementedError", _) if message.contains("external function") => return Some(Gap::MoveInCallback),
        ("NotImplementedError", _) => message.split_once("yet support ")?.1.into(),
        _ if MONTY_S_OWN.iter().any(|part| message.contains(part)) => return Some(Gap::Unnamed(message.into())),
        ("NameError", &[name]) if has(BUILT_INS_THAT_MONTY_LACKS, name) => name.into(),
        ("ModuleNotFoundError", &[name]) if has(MODULES_THAT_MONTY_LACKS, name) => format!("import {name}"),
        ("ImportError", &[name, module, ..]) if cpython_has(module, name, true) => format!("{module}.{name}"),
        ("AttributeError", &[owner, name, ..]) => {
            // Our own modules are objects of the classes `_Random` and `_Heapq`.
            let own_module = ["Random", "Heapq"].into_iter().find(|it| owner.ends_with(&format!("_{it}")));
            let (is_module, owner) = (
                own_module.is_some() || message.starts_with("module"),
                own_module.map_or(owner.into(), str::to_lowercase),
            );
            let is_set_on_other = message.contains("for setting") && (owner == "function" || owner.ends_with("Error"));
            (is_set_on_other || cpython_has(&owner, name, is_module)).then(|| format!("{owner}.{name}"))?
        }
        _ => return None,
    };
    Some(Gap::Other(what))
}
