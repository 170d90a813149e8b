"""The least that lets a script on squares speak the protocol for outside programs."""

import sys

_OPPOSITES = {"N": "S", "S": "N", "E": "W", "W": "E"}
_visited: set[str] = set()


def _sense() -> dict[str, str]:
    _, here, _, _, _, *neighbours = input().split()
    _visited.add(here)
    return dict(neighbour.split(":") for neighbour in neighbours)


input()
_free = _sense()


def move(direction: str) -> None:
    global _free
    sys.stdout.write(direction + "\n")
    sys.stdout.flush()
    _free = _sense()


def exits() -> list[str]:
    return list(_free)


def visited(direction: str) -> bool:
    return _free[direction] in _visited


def opposite(direction: str) -> str:
    return _OPPOSITES[direction]
