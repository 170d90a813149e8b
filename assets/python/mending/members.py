"""Members of modules that Monty lacks. `_sys_exit` is `sys.exit`."""

import collections as _collections
import json as _json
from typing import Any

from classes import _bases, _enumerations
from errors import _lacks

_recursion_limit = 1000


def _builtin_exit(status: Any = None) -> None:
    raise SystemExit("" if status is None else str(status))


def _builtin_quit(status: Any = None) -> None:
    _builtin_exit(status)


def _sys_exit(status: Any = None) -> None:
    _builtin_exit(status)


def _sys_setrecursionlimit(limit: int) -> None:
    """The host's own limit stays."""
    global _recursion_limit
    _recursion_limit = limit


def _sys_getrecursionlimit() -> int:
    return _recursion_limit


_sys_maxsize = 2**63 - 1


def _functools_lru_cache(maxsize: Any = 128, typed: bool = False) -> Any:
    if maxsize is not None and not isinstance(maxsize, int):
        return _functools_lru_cache()(maxsize)

    def decorate(function: Any) -> Any:
        known: Any = {}

        def cached(*values: Any, **named: Any) -> Any:
            # CPython tells 1 from 1.0 also if that is the only argument.
            is_plain = not named and len(values) == 1 and type(values[0]) in (int, str)
            kinds = [type(it) for it in (*values, *named.values())] if typed else []
            key = (values, tuple(named.items()), is_plain, *kinds)
            if maxsize is None and key in known:
                # Monty takes long to remove a key from a large dict.
                return known[key]
            value = known.pop(key) if key in known else function(*values, **named)
            known[key] = value
            if maxsize is not None and len(known) > maxsize:
                known.pop(next(iter(known)))
            return value

        return cached

    return decorate


def _functools_cache(function: Any, /) -> Any:
    return _functools_lru_cache(None)(function)


def _functools_wraps(_: Any, /) -> Any:
    """Monty's functions have no name to copy."""
    return lambda wrapper: wrapper


class _Compared:
    def __init__(self, compare: Any, value: Any) -> None:
        self._compare = compare
        self._value = value

    def __lt__(self, other: Any) -> Any:
        return self._compare(self._value, other._value) < 0

    def __gt__(self, other: Any) -> Any:
        return self._compare(self._value, other._value) > 0


def _functools_cmp_to_key(compare: Any) -> Any:
    return lambda value: _Compared(compare, value)


def _copy_copy(value: Any) -> Any:
    if type(value) in _bases and type(value) not in _enumerations:
        _lacks("copies of a script's own objects")
    is_mutable = isinstance(value, (list, set, dict, _collections.deque))
    return value.copy() if is_mutable else value


def _copy_deepcopy(value: Any, memo: Any = None) -> Any:
    copies = {} if memo is None else memo
    if id(value) in copies:
        return copies[id(value)]
    if isinstance(value, tuple):
        parts = [_copy_deepcopy(part, copies) for part in value]
        return tuple(parts) if type(value) is tuple else type(value)(*parts)
    copy = _copy_copy(value)
    if copy is not value:
        copies[id(value)] = copy
        places: Any = (
            []
            if type(value) is set
            else value
            if isinstance(value, dict)
            else range(len(value))
        )
        for place in places:
            copy[place] = _copy_deepcopy(value[place], copies)
    return copy


def _with_plain_tuples(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _with_plain_tuples(item) for key, item in value.items()}
    is_sequence = isinstance(value, (list, tuple))
    return [_with_plain_tuples(item) for item in value] if is_sequence else value


def _json_dumps(value: Any, /, **options: Any) -> str:
    """Monty does not take a named tuple for a tuple."""
    return _json.dumps(_with_plain_tuples(value), **options)


class _Module_copy:
    """A script may also have a variable called `copy`, so this must be a value."""

    def copy(self, value: Any) -> Any:
        return _copy_copy(value)

    def deepcopy(self, value: Any, memo: Any = None) -> Any:
        return _copy_deepcopy(value, memo)


_module_copy = _Module_copy()
