"""Operators. Each tries Monty's own way first, and mends it where that raises a TypeError."""

from typing import Any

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
    return repr(type(value)) == "<class 'type'>"


def _is_type(value: Any) -> bool:
    return (
        _is_class(value)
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
        return a // b
    except TypeError as error:
        return _otherwise("floordiv", _floordiv, a, b, error)


def _mod(a: Any, b: Any) -> Any:
    try:
        return a % b
    except TypeError as error:
        if isinstance(a, str):
            return _percent(a, b)
        return _otherwise("mod", _mod, a, b, error)


def _pow(a: Any, b: Any) -> Any:
    try:
        return a**b
    except TypeError as error:
        return _otherwise("pow", _pow, a, b, error)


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
            merged.update(b)
            return merged
        if _is_type(a) or _is_type(b):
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
    if isinstance(a, (set, frozenset)) and isinstance(b, (set, frozenset)):
        is_within = a.issubset(b) if name.startswith("__l") else b.issubset(a)
        return is_within and mended(len(a), len(b))
    if any(isinstance(a, kind) and isinstance(b, kind) for kind in (list, tuple)):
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
    if name == "add" and (kind is list or "deque" in repr(kind)):
        a.extend(list(b))
    elif kind is list and name == "mul":
        _set_slice(a * b, a, slice(None))
    elif kind is set and isinstance(b, (set, frozenset)) and name == "or":
        a.update(b)
    elif kind is set and isinstance(b, (set, frozenset)) and name == "sub":
        for item in list(b):
            a.discard(item)
    elif name == "or" and isinstance(a, dict) and "Counter" not in repr(kind):
        a.update(b if isinstance(b, dict) else {key: value for key, value in b})
    elif isinstance(a, (set, dict)):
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


def _get(container: Any, key: Any) -> Any:
    if _is_class(container):
        # What stands in the brackets of a type matters only to a type checker.
        return container
    method = _special(container, "__getitem__")
    return container[key] if method is None else method(key)


def _set(value: Any, container: Any, key: Any) -> None:
    kind = type(container)
    if kind is list and type(key) is slice:
        _set_slice(value, container, key)
    elif kind is dict and type(key) is bool and key in container:
        # Monty would put the new key in the place of an equal one.
        container[next(iter([old for old in container if old == key]))] = value
    elif kind is list or kind is dict or _special(container, "__setitem__") is None:
        container[key] = value
    else:
        container.__setitem__(key, value)


def _set_slice(value: Any, items: Any, part: Any) -> None:
    new, places = list(value), range(len(items))[part]
    if part.step is None or part.step == 1:
        start = len(items) - len(range(len(items))[part.start :])
        rest = items[start + len(places) :]
        for _ in range(len(items) - start):
            items.pop()
        items.extend(new + rest)
    elif len(new) == len(places):
        for place, item in zip(places, new):
            items[place] = item
    else:
        raise ValueError(
            f"attempt to assign sequence of size {len(new)} to extended slice of size {len(places)}"
        )


def _delete(container: Any, key: Any) -> None:
    method = _special(container, "__delitem__")
    if method is not None:
        method(key)
    elif type(key) is slice:
        for place in sorted(range(len(container))[key], reverse=True):
            container.pop(place)
    elif "deque" in repr(type(container)):
        place = range(len(container))[key]
        container.rotate(-place)
        container.popleft()
        container.rotate(place)
    elif "Counter" in repr(type(container)):
        container.pop(key, None)
    elif isinstance(container, (list, dict)):
        container.pop(key)
    else:
        raise TypeError(
            f"'{type(container).__name__}' object doesn't support item deletion"
        )


def _builtin_len(value: Any) -> Any:
    try:
        return len(value)
    except TypeError:
        if _special(value, "__len__") is None:
            raise
    return value.__len__()


def _builtin_abs(value: Any) -> Any:
    method = _special(value, "__abs__")
    return abs(value) if method is None else method()


def _builtin_round(number: Any, ndigits: Any = None) -> Any:
    """Monty scales a float before it rounds, which is not exact."""
    if type(number) is float and ndigits is not None and 0 <= ndigits < 300:
        return float(f"{number:.{ndigits}f}")
    return round(number, ndigits)


def _method_bit_length(number: Any) -> Any:
    return (
        len(bin(abs(number)).lstrip("0b"))
        if isinstance(number, int)
        else number.bit_length()
    )


def _method_is_integer(number: Any) -> Any:
    return number % 1 == 0 if type(number) is float else number.is_integer()


def _with_sets(name: str, plain: Any, items: Any, others: Any) -> Any:
    """Monty's methods of sets take one other set, if they are there at all."""
    result = items if name.endswith("update") else items.copy()
    for other in others:
        result = _in_place(name.split("_")[0], plain, result, set(other))
    return None if name.endswith("update") else result


def _method_update(items: Any, /, *others: Any, **named: Any) -> Any:
    if isinstance(items, (set, frozenset)):
        return _with_sets("or_update", _or, items, others)
    return items.update(*others, **named)


def _method_union(items: Any, /, *others: Any, **named: Any) -> Any:
    if isinstance(items, (set, frozenset)):
        return _with_sets("or", _or, items, others)
    return items.union(*others, **named)


def _method_intersection(items: Any, /, *others: Any, **named: Any) -> Any:
    if isinstance(items, (set, frozenset)):
        return _with_sets("and", _and, items, others)
    return items.intersection(*others, **named)


def _method_difference(items: Any, /, *others: Any, **named: Any) -> Any:
    if isinstance(items, (set, frozenset)):
        return _with_sets("sub", _sub, items, others)
    return items.difference(*others, **named)


def _method_intersection_update(items: Any, /, *others: Any, **named: Any) -> Any:
    if isinstance(items, (set, frozenset)):
        return _with_sets("and_update", _and, items, others)
    return items.intersection_update(*others, **named)


def _method_difference_update(items: Any, /, *others: Any, **named: Any) -> Any:
    if isinstance(items, (set, frozenset)):
        return _with_sets("sub_update", _sub, items, others)
    return items.difference_update(*others, **named)


def _method_symmetric_difference_update(
    items: Any, /, *others: Any, **named: Any
) -> Any:
    if isinstance(items, (set, frozenset)):
        return _with_sets("xor_update", _xor, items, others)
    return items.symmetric_difference_update(*others, **named)
