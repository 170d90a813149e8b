"""Classes with one base, decorated methods, enumerations and data classes.

Monty's classes have no base. So a class gets a copy of each member of its base that it
does not define itself, and a member that is changed later is passed on in the same way.
"""

import collections as _collections
import dataclasses as _dataclasses
from typing import Any

from arithmetic import (
    _ge,
    _gt,
    _Hint,
    _is_class,
    _is_function,
    _le,
    _lt,
    _special,
    _truth,
)
from containers import _counter, _dict, _Probe
from errors import _lacks, _original, _report
from hashes import _builtin_hash, _for_tables
from iterators import _END, _Iterator
from printing import _str

_UNSET: Any = ["unset"]
_bases: Any = {}
# Of each class: the names of all its members, and of those that it does not inherit.
_members: Any = {}
_own: Any = {}
_fields: Any = {}
# By the class of their members.
_enumerations: Any = {}


def _class(base: Any, names: Any) -> Any:
    """The decorator that each class of a script gets first."""

    def finish(cls: Any) -> Any:
        inherited = (
            []
            if base is None
            else [name for name in _members[base] if name not in names]
        )
        for name in inherited:
            # A class that says what is equal must also say how to hash it.
            if name != "__hash__" or "__eq__" not in names:
                setattr(cls, name, getattr(base, name))
        _bases[cls] = base
        _own[cls] = set(names)
        _members[cls] = {*names, *inherited}
        if "__repr__" not in _members[cls]:
            cls.__repr__ = _default_repr
        if "__getitem__" in _members[cls] and "__iter__" not in _members[cls]:
            cls.__iter__ = _by_index
        if "__eq__" in names:
            cls.__eq__ = _past_probes(cls.__eq__)
        if "__hash__" in names and cls.__hash__ is not None:
            cls.__hash__ = _for_tables(cls.__hash__)
        return cls

    return finish


def _default_repr(self: Any) -> str:
    return f"<__main__.{type(self).__name__} object at {id(self):#x}>"


def _by_index(self: Any) -> Any:
    place = -1

    def step() -> Any:
        nonlocal place
        place += 1
        try:
            return self.__getitem__(place)
        except IndexError:
            return _END

    return _Iterator(step, "iterator")


def _past_probes(equals: Any) -> Any:
    """A script's own `__eq__` must not be asked about an object of the mending."""
    return lambda a, b: b.__eq__(a) if type(b) is _Probe else equals(a, b)


def _type(value: Any, *others: Any) -> Any:
    if others:
        return type(value, *others)
    kind = type(_original(value))
    return type if kind is type(int) else _enumerations.get(kind, kind)


def _callee(function: Any) -> Any:
    """What is called in the place of a type whose call Monty gets wrong."""
    if type(function) is _Enumeration:
        return function._by_value
    if function is str:
        return _str
    if function is type:
        return _type
    if function is bool:
        return _truth
    if function is dict:
        return _dict
    return _counter if function is _collections.Counter else function


def _define(cls: Any, name: str, value: Any) -> None:
    _own[cls].add(name)
    _pass_on(cls, name, value)


def _pass_on(cls: Any, name: str, value: Any) -> None:
    setattr(cls, name, value)
    _members[cls].add(name)
    for heir, base in _bases.items():
        if base is cls and name not in _own[heir]:
            _pass_on(heir, name, value)


class _builtin_staticmethod:
    def __init__(self, function: Any) -> None:
        self._function = function


class _builtin_classmethod:
    def __init__(self, function: Any) -> None:
        self._function = function


class _builtin_property:
    def __init__(self, fget: Any, fset: Any = None) -> None:
        self.fget = fget
        self.fset = fset

    def setter(self, function: Any) -> Any:
        return _builtin_property(self.fget, function)


def _with_first(function: Any, first: Any) -> Any:
    return lambda *others, **named: function(first, *others, **named)


def _as_seen_from(owner: Any, member: Any) -> Any:
    kind, is_class = type(member), _is_class(owner)
    if kind is _builtin_staticmethod:
        return member._function
    if kind is _builtin_classmethod:
        return _with_first(member._function, owner if is_class else type(owner))
    return member.fget(owner) if kind is _builtin_property and not is_class else member


def _attribute(owner: Any, name: str, call: Any = None, types: str = "") -> Any:
    """Monty can call a method of one of the `types`, but cannot hand it over. `call` calls it."""
    try:
        member = getattr(owner, name)
    except AttributeError:
        kind = owner if _is_class(owner) else type(owner)
        kind = tuple if isinstance(owner, tuple) else kind
        if kind in _bases or kind.__name__ not in types.split():
            raise
        return (
            call if kind is owner and name != "fromkeys" else _with_first(call, owner)
        )
    return _as_seen_from(owner, member)


def _set_attribute(value: Any, owner: Any, name: str) -> None:
    member: Any = getattr(type(owner), name, None) if type(owner) in _bases else None
    if _is_class(owner) and owner in _bases:
        _define(owner, name, value)
    elif member is None and not _has_room(type(owner), name):
        raise AttributeError(
            f"{type(owner).__name__!r} object has no attribute {name!r}"
        )
    elif type(member) is not _builtin_property:
        setattr(owner, name, value)
    elif member.fset is None:
        raise AttributeError(
            f"property {name!r} of {type(owner).__name__!r} object has no setter"
        )
    else:
        member.fset(owner, value)


def _has_room(cls: Any, name: str) -> bool:
    while cls is not None:
        if "__slots__" not in _own.get(cls, ()):
            return True
        slots = [cls.__slots__] if type(cls.__slots__) is str else cls.__slots__
        if name in slots or name.removeprefix(f"_{cls.__name__}") in slots:
            return True
        cls = _bases[cls]
    return False


def _builtin_setattr(owner: Any, name: str, value: Any, /) -> None:
    _set_attribute(value, owner, name)


def _builtin_getattr(owner: Any, name: str, default: Any = _UNSET, /) -> Any:
    try:
        return _attribute(owner, name)
    except AttributeError as error:
        if default is _UNSET:
            raise
        _report(error)
    return default


def _builtin_hasattr(owner: Any, name: str, /) -> bool:
    missing: Any = []
    return _builtin_getattr(owner, name, missing) is not missing


def _super(cls: Any, owner: Any, name: str) -> Any:
    base = _bases[cls]
    if base is None or name not in _members[base]:
        return (lambda: None) if name == "__init__" else _lacks(f"object.{name}")
    member = getattr(base, name)
    is_method = _is_function(member) and not _is_class(owner)
    return _with_first(member, owner) if is_method else _as_seen_from(owner, member)


def _builtin_issubclass(cls: Any, wanted: Any, /) -> bool:
    if type(wanted) is tuple:
        return any(_builtin_issubclass(cls, one) for one in wanted)
    if cls not in _bases:
        return bool(cls is wanted or _lacks("issubclass for built-in types"))
    while cls is not None and cls is not wanted:
        cls = _bases[cls]
    return cls is not None or wanted is object


def _builtin_isinstance(value: Any, wanted: Any, /) -> bool:
    if type(wanted) is tuple:
        return any(_builtin_isinstance(value, one) for one in wanted)
    if wanted is _Hint:
        _lacks("isinstance with a type of typing or collections.abc")
    if _is_function(wanted) and "_builtin_" in repr(wanted):
        _lacks("isinstance with a type of iterators")
    if wanted is type:
        return _is_class(value) or type(value) is _Enumeration
    if wanted is _enum_Enum:
        return type(value) in _enumerations
    if type(wanted) is _Enumeration:
        return type(value) is wanted._member_class
    if type(value) in _bases and _is_class(wanted):
        return _builtin_issubclass(type(value), wanted)
    return isinstance(_original(value), wanted)


def _builtin_callable(value: Any, /) -> bool:
    kind = repr(type(value))
    is_function = "function" in kind or "method" in kind or "partial" in kind
    return _is_class(value) or is_function and type(value) not in _bases


class _Enumeration:
    """It stands in for the class, since a class of Monty's cannot be iterated."""

    def __init__(self, cls: Any, names: Any) -> None:
        self._member_class = cls
        _enumerations[cls] = self
        self.__members__: Any = {}
        self._all: Any = []
        self.__name__ = cls.__name__
        for name in names:
            value = getattr(cls, name)
            if not _is_method(value) and not name.startswith("_"):
                value = self._add(name, value)
                setattr(cls, name, value)
            setattr(self, name, value)

    def _add(self, name: str, value: Any) -> Any:
        if value is _UNSET:
            value = max([member.value for member in self._all], default=0) + 1
        same = [member for member in self._all if member.value == value]
        if not same:
            same = [self._member_class()]
            same[0].name = name
            same[0].value = value
            self._all.append(same[0])
        self.__members__[name] = same[0]
        return same[0]

    def _by_value(self, value: Any) -> Any:
        for member in self._all:
            if member is value or member.value == value:
                return member
        raise ValueError(f"{value!r} is not a valid {self.__name__}")

    def __getitem__(self, name: str) -> Any:
        return self.__members__[name]

    def __iter__(self) -> Any:
        return iter(self._all)

    def __reversed__(self) -> Any:
        return iter(self._all[::-1])

    def __len__(self) -> int:
        return len(self._all)

    def __repr__(self) -> str:
        return f"<enum {self.__name__!r}>"


def _is_method(value: Any) -> bool:
    kinds = (_builtin_staticmethod, _builtin_classmethod, _builtin_property)
    return type(value) in kinds or _is_function(value)


def _enumeration(names: Any) -> Any:
    def finish(cls: Any) -> Any:
        _class(None, names)(cls)
        if "__init__" in names or any(
            type(getattr(cls, it)) is _builtin_classmethod for it in names
        ):
            _lacks("__init__ or a class method in an Enum")
        if "__str__" not in names:
            cls.__str__ = lambda self: f"{cls.__name__}.{self.name}"
        if "__repr__" not in names:
            cls.__repr__ = lambda self: f"<{cls.__name__}.{self.name}: {self.value!r}>"
        return _Enumeration(cls, names)

    return finish


def _enum_Enum(*values: Any, **named: Any) -> Any:
    return _lacks("Enum(…)")


def _enum_auto() -> Any:
    return _UNSET


class _dataclasses_field:
    def __init__(
        self,
        *,
        default: Any = _UNSET,
        default_factory: Any = None,
        init: bool = True,
        compare: bool = True,
        **others: bool,
    ) -> None:
        self._default = default
        self._make = default_factory
        self._is_given = init
        # A parameter of this name would be taken for the built-in.
        self._is_shown = others.pop("repr", True)
        if others:
            _lacks(f"field({next(iter(others))}=…)")
        self._is_compared = compare


def _fill(self: Any, fields: Any, values: Any, named: Any) -> None:
    """The `__init__` of a data class."""
    title = f"{type(self).__name__}.__init__()"
    names = [name for name, field in fields.items() if field._is_given]
    given = dict(zip(names, values))
    if len(values) > len(names):
        raise TypeError(
            f"{title} takes {len(names) + 1} positional arguments but {len(values) + 1} were given"
        )
    for name in named:
        if name in given or name not in names:
            fault = "multiple values for" if name in given else "an unexpected keyword"
            raise TypeError(f"{title} got {fault} argument {name!r}")
    given.update(named)
    for name, field in fields.items():
        value = given.get(name, field._default)
        if value is _UNSET and field._make is not None:
            value = field._make()
        if value is not _UNSET:
            object.__setattr__(self, name, value)
        elif field._is_given:
            raise TypeError(f"{title} missing 1 required positional argument: {name!r}")
    if _special(self, "__post_init__") is not None:
        self.__post_init__()


def _dataclasses_dataclass(
    cls: Any = None,
    /,
    *,
    eq: bool = True,
    order: bool = False,
    frozen: bool = False,
    unsafe_hash: bool = False,
    **others: bool,
) -> Any:
    for option in set(others) - {"slots"}:
        _lacks(f"dataclass({option}=…)")
    if cls is None:
        return lambda cls: _dataclasses_dataclass(
            cls, eq=eq, order=order, frozen=frozen, unsafe_hash=unsafe_hash
        )
    fields = dict(_fields_of(_bases[cls]) or {})
    for name, annotation in getattr(cls, "__annotations__", {}).items():
        if "ClassVar" not in str(annotation):
            fields[name] = _field_of(cls, name)
    _fields[cls] = fields
    _check_order(fields)
    if frozen:
        # Only Monty's own decorator can make an object refuse changes.
        _dataclasses.dataclass(frozen=True)(cls)

    def key(self: Any) -> Any:
        return tuple(
            [getattr(self, name) for name, it in fields.items() if it._is_compared]
        )

    # An object may hold itself, as a node does whose children know their parent.
    being_shown: Any = set()

    def shown(self: Any) -> str:
        if id(self) in being_shown:
            return "..."
        being_shown.add(id(self))
        names = [name for name, field in fields.items() if field._is_shown]
        try:
            parts = [f"{name}={getattr(self, name)!r}" for name in names]
        finally:
            being_shown.remove(id(self))
        return f"{type(self).__name__}({', '.join(parts)})"

    def by_keys(compare: Any) -> Any:
        return lambda a, b: (
            compare(key(a), key(b)) if type(a) is type(b) else NotImplemented
        )

    made: Any = {
        # A field may be called `self`.
        "__init__": lambda _self, *values, **named: _fill(_self, fields, values, named)
    }
    made["__repr__"] = shown
    if eq:
        made["__eq__"] = by_keys(lambda a, b: a == b)
        made["__hash__"] = None
    if eq and frozen or unsafe_hash:
        made["__hash__"] = _for_tables(lambda self: _builtin_hash(key(self)))
    for name, compare in [
        ("__lt__", _lt),
        ("__le__", _le),
        ("__gt__", _gt),
        ("__ge__", _ge),
    ]:
        if order:
            made[name] = by_keys(compare)
    for name, method in made.items():
        if name not in _own[cls]:
            _define(cls, name, method)
    return cls


def _fields_of(cls: Any) -> Any:
    """`None` unless it is a data class, or the heir of one."""
    while cls is not None and cls not in _fields:
        cls = _bases.get(cls)
    return _fields.get(cls)


def _check_order(fields: Any) -> None:
    has_default = False
    for name, field in fields.items():
        is_optional = field._default is not _UNSET or field._make is not None
        if field._is_given and has_default and not is_optional:
            raise TypeError(f"non-default argument {name!r} follows default argument")
        has_default = has_default or field._is_given and is_optional


def _dataclasses_is_dataclass(value: Any, /) -> bool:
    return _fields_of(value if _is_class(value) else type(value)) is not None


def _field_of(cls: Any, name: str) -> Any:
    default = getattr(cls, name, _UNSET)
    if isinstance(default, (list, dict, set)) and default is not _UNSET:
        raise ValueError(
            f"mutable default for field {name} is not allowed: use default_factory"
        )
    if type(default) is not _dataclasses_field:
        return _dataclasses_field(default=default)
    if default._default is not _UNSET:
        _define(cls, name, default._default)
    return default


def _dataclasses_replace(value: Any, /, **changes: Any) -> Any:
    fields = _fields_of(type(value)).items()
    kept = {name: getattr(value, name) for name, field in fields if field._is_given}
    kept.update(changes)
    return type(value)(**kept)


def _functools_total_ordering(cls: Any) -> Any:
    if "__lt__" not in _members[cls]:
        _lacks("total_ordering without __lt__")
    made = {
        "__le__": lambda a, b: _lt(a, b) or a == b,
        "__gt__": lambda a, b: not _lt(a, b) and a != b,
        "__ge__": lambda a, b: not _lt(a, b),
    }
    for name, method in made.items():
        if name not in _members[cls]:
            _define(cls, name, method)
    return cls
