"""Iterators that work out each item when it is asked for, and the functions that use them up.

A robot cannot move in a function that Monty itself calls. So these call each other
directly, through `step`, and only a `for` in the script goes through `__next__`.
"""

import itertools as _itertools
from typing import Any

from arithmetic import _add, _builtin_len, _gt, _lt, _special, _truth
from classes import _callee
from containers import _get

_END: Any = ["end"]


class _Iterator:
    """`step` gives the next item, or `_END`."""

    def __init__(self, step: Any, kind: str) -> None:
        self._step = step
        self._kind = kind

    def __repr__(self) -> str:
        kind = self._kind
        name = " <genexpr>" if kind == "generator" else ""
        return f"<{kind} object{name} at {id(self):#x}>"

    def __iter__(self) -> Any:
        return self

    def __next__(self) -> Any:
        try:
            item = self._step()
        except StopIteration:
            if self._kind == "generator":
                raise RuntimeError("generator raised StopIteration") from None
            raise
        if item is _END:
            raise StopIteration
        return item


def _steps(items: Any) -> Any:
    if type(items) is _Iterator:
        return items._step
    source = iter(items)
    return lambda: next(source, _END)


def _listed(items: Any) -> Any:
    if type(items) is not _Iterator:
        return list(items)
    result = []
    while (item := items._step()) is not _END:
        result.append(item)
    return result


def _builtin_next(items: Any, default: Any = _END, /) -> Any:
    item = items._step() if type(items) is _Iterator else next(items, _END)
    if item is _END and default is _END:
        raise StopIteration
    return default if item is _END else item


def _builtin_enumerate(iterable: Any, start: int = 0) -> Any:
    source, number = _steps(iterable), range(start, _add(start, 1))[0] - 1

    def step() -> Any:
        nonlocal number
        item = source()
        number += 1
        return item if item is _END else (number, item)

    return _Iterator(step, "enumerate")


def _builtin_zip(*iterables: Any, strict: bool = False) -> Any:
    sources = [_steps(items) for items in iterables]

    def step() -> Any:
        row: Any = []
        for source in sources:
            item = source()
            if item is _END:
                if strict and (
                    row or any(other() is not _END for other in sources[1:])
                ):
                    raise ValueError("zip() arguments differ in length")
                return _END
            row.append(item)
        return tuple(row) if row else _END

    return _Iterator(step, "zip")


def _builtin_map(function: Any, first: Any, /, *others: Any) -> Any:
    source = _steps(_builtin_zip(first, *others))
    function = _callee(function)

    def step() -> Any:
        row = source()
        try:
            return row if row is _END else function(*row)
        except StopIteration:
            return _END

    return _Iterator(step, "map")


def _builtin_filter(function: Any, iterable: Any, /) -> Any:
    source, function = _steps(iterable), _callee(function)

    def step() -> Any:
        while (item := source()) is not _END:
            if _truth(item if function is None else function(item)):
                break
        return item

    return _Iterator(step, "filter")


def _builtin_reversed(items: Any, /) -> Any:
    if _special(items, "__reversed__") is not None:
        return items.__reversed__()
    if type(items) is not list and _special(items, "__getitem__") is None:
        return iter(reversed(items))
    place = _builtin_len(items)

    def step() -> Any:
        nonlocal place
        place = place - 1 if place <= _builtin_len(items) else -1
        return _END if place < 0 else _get(items, place)

    return _Iterator(
        step, "list_reverseiterator" if type(items) is list else "reversed"
    )


def _builtin_any(iterable: Any, /) -> bool:
    source = _steps(iterable)
    while (item := source()) is not _END:
        if item is True or item is not False and _truth(item):
            return True
    return False


def _builtin_all(iterable: Any, /) -> bool:
    source = _steps(iterable)
    while (item := source()) is not _END:
        if item is False or item is not True and not _truth(item):
            return False
    return True


def _builtin_sum(iterable: Any, /, start: Any = 0) -> Any:
    items = _listed(iterable)
    if not isinstance(start, str):
        for item in items:
            start = _add(start, item)
        return start
    return sum(items, start)


def _extreme(name: str, beats: Any, given: Any, key: Any, default: Any) -> Any:
    if not given or len(given) > 1 and default is not _END:
        raise TypeError(f"{name}() takes one iterable and a default, or several values")
    source = _steps(given[0] if len(given) == 1 else given)
    key = None if key is None else _callee(key)
    best = source()
    if best is _END:
        if default is _END:
            raise ValueError(f"{name}() arg is an empty sequence")
        return default
    record = best if key is None else key(best)
    while (item := source()) is not _END:
        value = item if key is None else key(item)
        if beats(value, record):
            best, record = item, value
    return best


def _builtin_min(*given: Any, key: Any = None, default: Any = _END) -> Any:
    return _extreme("min", _lt, given, key, default)


def _builtin_max(*given: Any, key: Any = None, default: Any = _END) -> Any:
    return _extreme("max", _gt, given, key, default)


def _merge_sort(places: Any, keys: Any) -> Any:
    if len(places) < 2:
        return places
    half = len(places) // 2
    left, right = (
        _merge_sort(places[:half], keys)[::-1],
        _merge_sort(places[half:], keys)[::-1],
    )
    merged = []
    while left and right:
        merged.append((right if _lt(keys[right[-1]], keys[left[-1]]) else left).pop())
    return merged + left[::-1] + right[::-1]


def _builtin_sorted(iterable: Any, /, *, key: Any = None, reverse: bool = False) -> Any:
    items, key = _listed(iterable), _callee(key)
    keys = items if key is None else [key(item) for item in items]
    # Equal items keep their order, also when the order is reversed.
    way = -1 if reverse else 1
    places = list(range(len(items)))[::way]
    try:
        places = sorted(places, key=lambda place: keys[place])
    except TypeError:
        places = _merge_sort(places, keys)
    return [items[place] for place in places[::way]]


def _method_sort(items: Any, /, *others: Any, **named: Any) -> Any:
    if type(items) is not list:
        return items.sort(*others, **named)
    ordered = _builtin_sorted(items, *others, **named)
    items.clear()
    items.extend(ordered)
    return None


def _itertools_product(*iterables: Any, repeat: int = 1) -> Any:
    pools = [_listed(items) for items in iterables] * repeat
    return _choices("product", pools, lambda chosen: range(len(pools[len(chosen)])))


def _itertools_permutations(iterable: Any, r: Any = None) -> Any:
    pool = _listed(iterable)
    pools = _repeated(pool, len(pool) if r is None else r)
    return _choices(
        "permutations",
        pools,
        lambda chosen: [it for it in range(len(pool)) if it not in chosen],
    )


def _itertools_combinations(iterable: Any, r: int) -> Any:
    pool = _listed(iterable)
    return _choices(
        "combinations",
        _repeated(pool, r),
        lambda chosen: range(chosen[-1] + 1 if chosen else 0, len(pool)),
    )


def _itertools_combinations_with_replacement(iterable: Any, r: int) -> Any:
    pool = _listed(iterable)
    return _choices(
        "combinations_with_replacement",
        _repeated(pool, r),
        lambda chosen: range(chosen[-1] if chosen else 0, len(pool)),
    )


def _repeated(pool: Any, r: int) -> Any:
    if r < 0:
        raise ValueError("r must be non-negative")
    return [pool] * r


def _choices(name: str, pools: Any, allowed: Any) -> Any:
    """Each way to take one item from each pool, at a place that is `allowed` after the earlier."""
    waiting: Any = [()]

    def step() -> Any:
        while waiting:
            chosen = waiting.pop()
            if len(chosen) == len(pools):
                return tuple([pool[place] for pool, place in zip(pools, chosen)])
            waiting.extend([(*chosen, place) for place in allowed(chosen)][::-1])
        return _END

    return _Iterator(step, f"itertools.{name}")


def _method_from_iterable(owner: Any, rows: Any, /) -> Any:
    if owner is not _itertools.chain:
        return owner.from_iterable(rows)
    outer, inner = _steps(rows), _steps(())

    def step() -> Any:
        nonlocal inner
        while (item := inner()) is _END and (row := outer()) is not _END:
            inner = _steps(row)
        return item

    return _Iterator(step, "itertools.chain")


def _itertools_accumulate(
    iterable: Any, func: Any = None, *, initial: Any = None
) -> Any:
    return _itertools.accumulate(iterable, func or _add, initial=initial)


def _by_truth(function: Any) -> Any:
    """Monty's own functions take each object of a script for true."""
    return lambda test, items, /: function(
        lambda item: _truth(item if test is None else _callee(test)(item)), items
    )


_itertools_takewhile = _by_truth(_itertools.takewhile)
_itertools_dropwhile = _by_truth(_itertools.dropwhile)
_itertools_filterfalse = _by_truth(_itertools.filterfalse)


def _itertools_compress(data: Any, selectors: Any) -> Any:
    return _itertools.compress(data, _builtin_map(bool, selectors))


def _itertools_groupby(iterable: Any, key: Any = None) -> Any:
    source = _steps(iterable)
    # The item that was read last and is not handed out yet, its key, and the number of the group.
    item: Any = _END
    value: Any = _END
    group: Any = _END
    number = 0

    def read() -> bool:
        nonlocal item, value
        if item is _END:
            item = source()
            value = item if key is None or item is _END else key(item)
        return item is not _END

    def step() -> Any:
        nonlocal item, group, number
        number += 1
        while read() and group is not _END and value == group:
            item = _END
        if item is _END:
            return _END
        group, own = value, number

        def member() -> Any:
            nonlocal item
            if own != number or not read() or value != group:
                return _END
            taken, item = item, _END
            return taken

        return group, _Iterator(member, "itertools._grouper")

    return _Iterator(step, "itertools.groupby")
