//! Tells an exception that CPython would raise too from one that comes of a gap in Monty.

use super::library::without_private_names;
use crate::scripts::names::{METHODS, MODULE_MEMBERS, closest, has_word, known_members};
use crate::scripts::protocol::Gap;

const BUILT_INS_THAT_MONTY_LACKS: &str = "__file__ ascii breakpoint bytearray compile complex delattr dir eval exec globals help locals memoryview \
         super vars DeprecationWarning EOFError ExceptionGroup FloatingPointError GeneratorExit IOError \
         RuntimeWarning SystemError UnicodeError UserWarning Warning";
/// Or their parts, as with `os.path`.
const MODULES_THAT_MONTY_LACKS: &str = "abc argparse array ast bisect calendar cmath concurrent contextlib csv decimal difflib doctest fractions gc \
         glob graphlib hashlib inspect io logging multiprocessing numbers operator os pickle platform pprint queue \
         secrets shutil statistics string struct subprocess textwrap threading time timeit tkinter traceback turtle \
         types unittest uuid warnings weakref";
/// Parts of messages that only Monty has.
const MONTY_S_OWN: [&str; 16] = [
    "invalid unpacking target",
    "Internal error in monty",
    "not yet supported",
    "cannot create 'object' instances",
    "object to bytes",
    "not slice",
    // These come of the counts in a `Counter`.
    "'int' and 'bool'",
    "'bool' and 'int'",
    // These refuse an integer of more than 64 bits.
    "real number, not int",
    "real number, not 'int'",
    "'int' object cannot be interpreted as an integer",
    "int doesn't define __round__",
    "int doesn't define __trunc__",
    "_gridrover_Hint",
    "_gridrover_Enumeration",
    "_gridrover_builtin_property",
];

/// The built-in types that have a method of this name, as `__name__` gives them.
pub(super) fn types_with_method(name: &str) -> impl Iterator<Item = &'static str> {
    let rows = METHODS.into_iter().filter(move |(_, methods)| has_word(methods, name));
    rows.flat_map(|(kinds, _)| kinds.split(' ')).map(|kind| kind.trim_start_matches("collections."))
}

fn cpython_has(owner: &str, member: &str, is_module: bool) -> bool {
    let is_listed = known_members(owner).next().is_some();
    // Monty does not always say which module it is.
    let of_any_module = || MODULE_MEMBERS.into_iter().flat_map(|(_, members)| members.split(' '));
    let is_slip = || of_any_module().all(|known| known != member) && closest(member, of_any_module()).is_some();
    known_members(owner).any(|known| known == member)
        || if owner == "module" { !is_slip() } else { is_module && !is_listed }
        || has_word("_make _replace _asdict _fields", member)
        || has_word("__dict__ __class__ __doc__ __name__ __qualname__ __module__ __bases__ __mro__", member)
        || (is_listed || has_word("function slice", owner))
            && (member.starts_with("__") && member.ends_with("__") || has_word("real indices", member))
        || has_word("__cause__ __context__ __traceback__", member)
        || match owner {
            "range" => has_word("start stop step", member),
            "function" => member.starts_with("cache_"),
            "Iterator" => has_word("close send throw", member),
            "SystemExit" => member == "code",
            _ => false,
        }
}

/// The gap that has raised an exception, if one has.
pub fn gap_behind(exception: &str, message: &str) -> Option<Gap> {
    let plain = without_private_names(message);
    let quoted: Vec<_> = plain.split('\'').skip(1).step_by(2).collect();
    let what = match (exception, &quoted[..]) {
        ("NotImplementedError", _) if message.contains("external function") => return Some(Gap::MoveInCallback),
        ("NotImplementedError", _) if let Some((_, what)) = message.split_once("yet support ") => what.into(),
        _ if MONTY_S_OWN.iter().any(|part| message.contains(part)) => return Some(Gap::Unnamed(plain)),
        ("NameError", &[name]) if has_word(BUILT_INS_THAT_MONTY_LACKS, name) => name.into(),
        ("ModuleNotFoundError", &[name]) if has_word(MODULES_THAT_MONTY_LACKS, name.split('.').next()?) => {
            format!("import {name}")
        }
        ("ImportError", &[name, module, ..]) if cpython_has(module, name, true) => format!("{module}.{name}"),
        ("AttributeError", &[owner, name, ..]) => {
            let is_set_on_other = message.contains("for setting") && (owner == "function" || owner.ends_with("Error"));
            let is_gap = is_set_on_other || cpython_has(owner, name, message.starts_with("module"));
            is_gap.then(|| if owner == "module" { name.into() } else { format!("{owner}.{name}") })?
        }
        _ => return None,
    };
    Some(Gap::Other(what))
}
