"""Members of modules that Monty lacks. `_math_dist` is `math.dist`."""

import math as _math
from typing import Any

from arithmetic import _mul
from classes import _bases
from iterators import _listed
from text import _lacks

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


def _math_hypot(*sides: Any) -> float:
    """Exact to the last digit for whole numbers, which is what cells have."""
    if not all(float(side) % 1 == 0 and abs(side) < 2**24 for side in sides):
        _lacks("math.hypot and math.dist for fractions and huge numbers")
    return _math.sqrt(sum([int(side) ** 2 for side in sides]))


def _math_dist(one: Any, other: Any, /) -> float:
    if len(one) != len(other):
        raise ValueError("both points must have the same number of dimensions")
    return _math_hypot(*[a - b for a, b in zip(one, other)])


def _math_prod(numbers: Any, /, *, start: Any = 1) -> Any:
    for number in _listed(numbers):
        start = _mul(start, number)
    return start


def _functools_lru_cache(maxsize: Any = 128) -> Any:
    if maxsize is not None and not isinstance(maxsize, int):
        return _functools_lru_cache()(maxsize)

    def decorate(function: Any) -> Any:
        known: Any = {}

        def cached(*values: Any, **named: Any) -> Any:
            key = (values, tuple(named.items()))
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
    if type(value) in _bases:
        _lacks("copies of a script's own objects")
    is_mutable = isinstance(value, (list, set, dict)) or "deque" in repr(type(value))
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
