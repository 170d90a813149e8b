"""Built-in functions that, in Monty, refuse what beginners often give them."""

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from collections.abc import Iterable
    from typing import Any


def _sum(items: "Iterable[Any]", start: "Any" = 0) -> "Any":
    """Monty does not add truth values."""
    return sum([int(it) if isinstance(it, bool) else it for it in items], start)


def _next(items: "Iterable[Any]", *default: "Any") -> "Any":
    """Monty makes a list of a generator expression."""
    return next(iter(items), *default)
