"""Operators. Each tries Monty's own way first, and mends it where that raises a TypeError."""

import collections as _collections
import math as _math
from typing import Any

from containers import _method_extend, _method_update, _set_slice
from errors import _lacks
from text import _percent

_held: Any = None


def _special(value: Any, name: str) -> Any:
    """The special method of a script's own object, or None."""
    return getattr(value, name, None)


def _answer(value: Any, name: str, other: Any) -> Any:
    method = _special(value, name)
    return NotImplemented if method is None else method(other)


class _Hint:
    """It stands for each type of `typing`."""


def _is_class(value: Any) -> bool:
    return type(value) is type(int)


def _is_function(value: Any) -> bool:
    """Whether it is written in Python, and not bound to an object."""
    return type(value) is type(_special) and not repr(value).startswith("<bound")


def _is_type(value: Any) -> bool:
    return (
        value is None
        or _is_class(value)
        or type(value) is tuple
        and all(_is_type(it) for it in value or [0])
    )


def _otherwise(name: str, mended: Any, a: Any, b: Any, error: TypeError) -> Any:
    """What an operator gives where Monty has refused its operands."""
    answer = _answer(a, f"__{name}__", b)
    if answer is NotImplemented:
        answer = _answer(b, f"__r{name}__", a)
    if answer is not NotImplemented:
        return answer
    if type(a) is bool and isinstance(b, (int, float)):
        return mended(int(a), b)
    if type(b) is bool and isinstance(a, (int, float)):
        return mended(a, int(b))
    if name in ("floordiv", "mod") and {type(a), type(b)} == {int, float}:
        # Monty does not mix a float with an integer of more than 64 bits.
        return mended(a * 1.0, b * 1.0)
    raise error


def _add(a: Any, b: Any) -> Any:
    try:
        return a + b
    except TypeError as error:
        return _otherwise("add", _add, a, b, error)


def _sub(a: Any, b: Any) -> Any:
    try:
        return a - b
    except TypeError as error:
        return _otherwise("sub", _sub, a, b, error)


def _mul(a: Any, b: Any) -> Any:
    try:
        return a * b
    except TypeError as error:
        return _otherwise("mul", _mul, a, b, error)


def _matmul(a: Any, b: Any) -> Any:
    try:
        return a @ b
    except TypeError as error:
        return _otherwise("matmul", _matmul, a, b, error)


def _truediv(a: Any, b: Any) -> Any:
    try:
        return a / b
    except TypeError as error:
        return _otherwise("truediv", _truediv, a, b, error)


def _floordiv(a: Any, b: Any) -> Any:
    try:
        whole = a // b
    except TypeError as error:
        return _otherwise("floordiv", _floordiv, a, b, error)
    if type(whole) is float and 0 < abs(whole) < 2**53:
        # Monty rounds the quotient first, and so takes 1 // 0.1 for 10.
        return float(round((a * 1.0 - _mod(a, b)) / (b * 1.0)))
    return whole


def _mod(a: Any, b: Any) -> Any:
    try:
        return a % b
    except TypeError as error:
        if isinstance(a, str):
            return _percent(a, b)
        return _otherwise("mod", _mod, a, b, error)


def _pow(a: Any, b: Any) -> Any:
    try:
        power = a**b
    except TypeError as error:
        return _otherwise("pow", _pow, a, b, error)
    if type(power) is not float:
        return power
    # For a whole exponent Monty multiplies, and rounds each time.
    a, b = a * 1.0, b * 1.0
    power = a**b
    if _math.isfinite(power) or not (_math.isfinite(a) and _math.isfinite(b)):
        return power
    if _math.isnan(power):
        _lacks("complex")
    raise OverflowError("(34, 'Numerical result out of range')")


def _lshift(a: Any, b: Any) -> Any:
    try:
        return a << b
    except TypeError as error:
        return _otherwise("lshift", _lshift, a, b, error)


def _rshift(a: Any, b: Any) -> Any:
    try:
        return a >> b
    except TypeError as error:
        return _otherwise("rshift", _rshift, a, b, error)


def _xor(a: Any, b: Any) -> Any:
    try:
        return a ^ b
    except TypeError as error:
        return _otherwise("xor", _xor, a, b, error)


def _and(a: Any, b: Any) -> Any:
    try:
        return a & b
    except TypeError as error:
        return _otherwise("and", _and, a, b, error)


def _or(a: Any, b: Any) -> Any:
    try:
        return a | b
    except TypeError as error:
        if isinstance(a, dict) and isinstance(b, dict):
            merged = a.copy()
            _method_update(merged, b)
            return merged
        if _is_type(a) and _is_type(b) and a is not b:
            # As a union of types, it serves isinstance too.
            return tuple([type(None) if it is None else it for it in (a, b)])
        return _otherwise("or", _or, a, b, error)


def _lt(a: Any, b: Any) -> Any:
    try:
        return a < b
    except TypeError as error:
        return _ordered("__lt__", "__gt__", _lt, a, b, error)


def _le(a: Any, b: Any) -> Any:
    try:
        return a <= b
    except TypeError as error:
        return _ordered("__le__", "__ge__", _le, a, b, error)


def _gt(a: Any, b: Any) -> Any:
    try:
        return a > b
    except TypeError as error:
        return _ordered("__gt__", "__lt__", _gt, a, b, error)


def _ge(a: Any, b: Any) -> Any:
    try:
        return a >= b
    except TypeError as error:
        return _ordered("__ge__", "__le__", _ge, a, b, error)


def _ordered(
    name: str, mirrored: str, mended: Any, a: Any, b: Any, error: TypeError
) -> Any:
    answer = _answer(a, name, b)
    if answer is NotImplemented:
        answer = _answer(b, mirrored, a)
    if answer is not NotImplemented:
        return answer
    sets: Any = (set, frozenset, type({}.keys()), type({}.items()))
    if type(a) in sets and type(b) in sets:
        inner, outer = (a, b) if name.startswith("__l") else (b, a)
        return mended(len(a), len(b)) and all(item in outer for item in inner)
    sequences = (list, tuple, _collections.deque)
    if any(isinstance(a, kind) and isinstance(b, kind) for kind in sequences):
        for one, other in zip(a, b):
            if one is not other and one != other:
                return mended(one, other)
        return mended(len(a), len(b))
    raise error


def _ne(a: Any, b: Any) -> Any:
    answer = _answer(a, "__ne__", b)
    answer = _answer(b, "__ne__", a) if answer is NotImplemented else answer
    return a != b if answer is NotImplemented else answer


def _link(compare: Any, a: Any, b: Any) -> Any:
    """One comparison of a chain. The next one finds `b` in `_held`."""
    global _held
    answer = compare(a, b)
    _held = b
    return answer


def _in_place(name: str, plain: Any, a: Any, b: Any) -> Any:
    """`+=` and its like, which change a container and do not make another."""
    kind = type(a)
    if kind is int or kind is float or kind is str or kind is tuple:
        return plain(a, b)
    answer = _answer(a, f"__i{name}__", b)
    if answer is not NotImplemented:
        return answer
    if name == "add" and (kind is list or kind is _collections.deque):
        _method_extend(a, b)
    elif kind is list and name == "mul":
        _set_slice(a * b, a, slice(None))
    elif kind is set and isinstance(b, (set, frozenset)) and name == "or":
        a.update(b)
    elif kind is set and isinstance(b, (set, frozenset)) and name == "sub":
        for item in list(b):
            a.discard(item)
    elif name == "or" and isinstance(a, dict) and kind is not _collections.Counter:
        _method_update(a, b)
    elif isinstance(a, dict) or kind is set and isinstance(b, (set, frozenset)):
        changed = plain(a, b)
        a.clear()
        a.update(changed)
    else:
        return plain(a, b)
    return a


def _unary(name: str, value: Any) -> Any:
    method = _special(value, f"__{name}__")
    if method is not None:
        return method()
    return -value if name == "neg" else +value if name == "pos" else ~value


def _truth(value: Any = False) -> bool:
    method = _special(value, "__bool__") or _special(value, "__len__")
    return bool(value if method is None else method())


def _hold(value: Any) -> bool:
    """The truth of the left side of `and` or `or`, which then finds that side in `_held`."""
    global _held
    is_true = _truth(value)
    _held = value
    return is_true


def _builtin_len(value: Any) -> Any:
    try:
        return len(value)
    except TypeError:
        if _special(value, "__len__") is None:
            raise
    return value.__len__()
