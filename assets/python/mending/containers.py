"""Items of containers, and the methods of lists, sets and dicts."""

import collections as _collections
from typing import Any

from arithmetic import _add, _and, _in_place, _is_class, _or, _special, _sub, _xor
from iterators import _END, _listed, _steps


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
    elif kind is list:
        container[key] = value
    elif isinstance(container, dict) and type(key) is not str and key in container:
        # Monty would put the new key in the place of an equal one.
        probe = _Probe(key)
        container[probe._key if probe in container else key] = value
    elif kind is dict or _special(container, "__setitem__") is None:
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
    elif type(container) is _collections.deque:
        place = range(len(container))[key]
        container.rotate(-place)
        container.popleft()
        container.rotate(place)
    elif type(container) is _collections.Counter:
        container.pop(key, None)
    elif isinstance(container, (list, dict)):
        container.pop(key)
    else:
        raise TypeError(
            f"'{type(container).__name__}' object doesn't support item deletion"
        )


def _element(value: Any) -> Any:
    """CPython looks a set up among frozen sets as if it were one."""
    return frozenset(value) if type(value) is set else value


def _for_each(take: Any, items: Any) -> None:
    """Each item is taken before the next is worked out, which may depend on that."""
    source = _steps(items)
    while (item := source()) is not _END:
        take(item)


def _method_extend(items: Any, /, *others: Any, **named: Any) -> Any:
    is_plain = type(items) is list or type(items) is _collections.deque
    if not is_plain or len(others) != 1 or named:
        return items.extend(*others, **named) if named else items.extend(*others)
    if others[0] is items or isinstance(others[0], (list, tuple)):
        return items.extend(list(others[0]))
    return _for_each(lambda item: items.append(item), others[0])


class _Probe:
    """To look it up in a dict is to learn which of the keys is equal to this one."""

    def __init__(self, key: Any) -> None:
        self._key = key

    def __hash__(self) -> int:
        return hash(self._key)

    def __eq__(self, other: object) -> bool:
        if other is self._key or other == self._key:
            self._key = other
            return True
        return False


def _with_first_keys(table: Any, keys: Any) -> Any:
    """Of equal keys, such as 1 and 1.0, CPython keeps the first and Monty the last."""
    if len(table) < len(keys):
        for key in keys[::-1]:
            table[key] = table[key]
    return table


def _dict(*given: Any, **named: Any) -> Any:
    if len(given) != 1 or isinstance(given[0], dict):
        return dict(*given, **named)
    pairs = [(key, value) for key, value in _listed(given[0])]
    table = _with_first_keys(dict(pairs), [key for key, _ in pairs])
    table.update(named)
    return table


def _method_fromkeys(owner: Any, keys: Any, /, *value: Any) -> Any:
    keys = _listed(keys)
    return _with_first_keys(owner.fromkeys(keys, *value), keys)


def _counter(items: Any = None, /, **named: Any) -> Any:
    if items is None or isinstance(items, dict):
        return _collections.Counter(items, **named)
    keys = _listed(items)
    counter = _with_first_keys(_collections.Counter(keys), keys)
    counter.update(named)
    return counter


def _method_update(items: Any, /, *others: Any, **named: Any) -> Any:
    if type(items) is set and not named:
        for other in others:
            _for_each(lambda item: items.add(item), other)
    elif not isinstance(items, dict) or len(others) > 1:
        return items.update(*others, **named) if named else items.update(*others)
    elif type(items) is _collections.Counter:
        for key, count in list(_counter(*others, **named).items()):
            _set(_add(items[key], count), items, key)
    else:
        for other in (*others, named):
            pairs = other.items() if isinstance(other, dict) else other
            _for_each(lambda pair: _set_pair(items, pair), pairs)
    return None


def _method_subtract(counter: Any, /, *others: Any, **named: Any) -> Any:
    if type(counter) is not _collections.Counter:
        return counter.subtract(*others, **named)
    for key, count in list(_counter(*others, **named).items()):
        _set(_sub(counter[key], count), counter, key)
    return None


def _set_pair(table: Any, pair: Any) -> None:
    key, value = pair
    _set(value, table, key)


def _set_method(name: str, operator: str, plain: Any) -> Any:
    """Monty's methods of sets take one other set, if they are there at all."""
    is_in_place = name.endswith("update")

    def method(items: Any, /, *others: Any, **named: Any) -> Any:
        if type(items) is not set and (is_in_place or type(items) is not frozenset):
            return getattr(items, name)(*others, **named)
        result = items if is_in_place else items.copy()
        for other in others:
            result = _in_place(operator, plain, result, set(other))
        return None if is_in_place else result

    return method


_method_union = _set_method("union", "or", _or)
_method_intersection = _set_method("intersection", "and", _and)
_method_difference = _set_method("difference", "sub", _sub)
_method_intersection_update = _set_method("intersection_update", "and", _and)
_method_difference_update = _set_method("difference_update", "sub", _sub)
_method_symmetric_difference_update = _set_method(
    "symmetric_difference_update", "xor", _xor
)
