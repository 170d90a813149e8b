"""The functions that a Gridrover script can call. They run before each script.

In a full Python, `from robot import *` gives them too. The script is then a program
for `gridrover --program "python3 script.py"`, and what it prints goes to standard error.

Only `move`, `paint` and `label` call the host. No public function uses another, since a
script may take any of their names for a variable.
"""

import sys
from typing import TYPE_CHECKING

__all__ = [
    "at_home", "exits", "free", "heading", "home", "label", "move", "neighbour",
    "neighbours", "opposite", "paint", "position", "say", "visited", "waiting", "way_to",
]  # fmt: skip

if TYPE_CHECKING:
    from collections.abc import Iterable
    from typing import TypeVar

    Cell = tuple[int, ...]
    Side = tuple[str, Cell, bool]
    Value = TypeVar("Value")

_COMPASS = ["N", "NE", "E", "SE", "S", "SW", "W", "NW"]
_COLOURS = ["red", "orange", "yellow", "green", "blue", "purple"]
# For each heading: from the sharpest left turn round to the way back, then up and down.
_SWEEPS = {
    name: [_COMPASS[(index + turn) % 8] for turn in range(5, 13)] + ["U", "D"]
    for index, name in enumerate(_COMPASS)
}
_OPPOSITES = {name: sweep[7] for name, sweep in _SWEEPS.items()}
_OPPOSITES.update({"U": "D", "D": "U"})
# Places in a sweep. The first that is a side of the cell counts.
_TURNS = {
    "left": [2, 1, 0],
    "ahead": [3],
    "right": [4, 5, 6],
    "back": [7],
    "up": [8],
    "down": [9],
}
_POINTS = {"north": "N", "east": "E", "south": "S", "west": "W"}

# The built-in Python leaves out all that is named `_host`, and answers those calls itself.
_host_pipe = sys.stdout
_host_lattice = ""


def _host_beside(cell: "Cell") -> "dict[str, Cell]":
    """The cells beyond all sides. The protocol names only the free ones."""
    x, y, *floor = cell
    west, east = (x - 1, y, *floor), (x + 1, y, *floor)
    north, south = (x, y - 1, *floor), (x, y + 1, *floor)
    if _host_lattice == "hex":
        left, right = x - 1 + y % 2, x + y % 2
        above = {"NW": (left, y - 1), "NE": (right, y - 1)}
        return {
            "W": west,
            "E": east,
            "SW": (left, y + 1),
            "SE": (right, y + 1),
            **above,
        }
    if _host_lattice == "triangle" and (x + y) % 2 == 0:
        return {"NW": west, "NE": east, "S": south}
    if _host_lattice == "triangle":
        return {"SW": west, "SE": east, "N": north}
    stairs = {"U": (x, y, floor[0] + 1), "D": (x, y, floor[0] - 1)} if floor else {}
    return {"W": west, "E": east, "N": north, "S": south, **stairs}


def _host_sense() -> "tuple[Cell, str, list[Side]]":
    words = sys.stdin.readline().split()
    if not words:
        sys.exit()
    cell, heading = tuple(int(axis) for axis in words[1].split(",")), words[3]
    beside, free = _host_beside(cell), [word.split(":")[0] for word in words[5:]]
    sides = [
        (name, beside[name], name in free)
        for name in _SWEEPS[heading]
        if name in beside
    ]
    return cell, heading, sides[::-1]


def _host_start() -> "tuple[Cell, str, list[Side]]":
    global _host_lattice
    sys.stdout = sys.stderr
    sys.setrecursionlimit(10_000)
    _host_lattice = sys.stdin.readline().split()[2]
    return _host_sense()


def _host_move(direction: str, line: int, said: str) -> "list[Side]":
    answer = " ".join([direction, *said[:200].split()]) + "\n"
    _host_pipe.buffer.write(answer.encode(errors="replace"))
    _host_pipe.flush()
    cell, _, sides = _host_sense()
    return [] if cell in _beyond else sides


def _host_mark(kind: str, cell: "Cell", value: str) -> None:
    """The protocol has no marks."""


_home, _heading, _first_sides = _host_start()
_here = _home
_line = 0
_rounds = 0
_said = ""
# Of each visited cell: the cell beyond each side, be it free or not.
_beyond: "dict[Cell, dict[str, Cell]]" = {}
# Of each cell that is known to be free: the neighbours that are known to be free.
_ways: "dict[Cell, dict[str, Cell]]" = {_home: {}}
_waiting: "dict[Cell, bool]" = {}


def _arrive(sides: "list[Side]") -> None:
    """Note what the sensor says in a new cell."""
    beyond = {name: cell for name, cell, _ in sides}
    _beyond[_here] = beyond
    _waiting.pop(_here, None)
    for name, cell, is_free in sides:
        if is_free:
            _ways[_here][name] = cell
            _ways.setdefault(cell, {})[_OPPOSITES[name]] = _here
            if cell not in _beyond:
                _waiting.pop(cell, None)
                _waiting[cell] = True


_arrive(_first_sides)


def _at(line: int, value: "Value") -> "Value":
    """The host wraps each mention of `move` in this."""
    global _line
    _line = line
    return value


def _loop(line: int) -> bool:
    """The host puts this into each `while`, to learn where a script is stuck."""
    global _rounds
    _rounds += 1
    if _rounds % 1009 == 0:
        print(f"\ue000{line}", end="")
    return True


def _direction(name: object) -> str:
    """The point of the compass that a word stands for here."""
    if isinstance(name, str):
        if name in _OPPOSITES:
            return name
        word = name.lower()
        if word in _TURNS:
            names = [_SWEEPS[_heading][place] for place in _TURNS[word]]
            return ([it for it in names if it in _beyond[_here]] or names)[0]
        point = _POINTS.get(word, name.upper())
        if point in _OPPOSITES:
            return point
    raise ValueError(f"not a direction: {name!r}")


def _cell(place: object) -> "Cell | None":
    """The cell that is given, or the neighbour in the direction that is given."""
    if isinstance(place, str):
        return _beyond[_here].get(_direction(place))
    if isinstance(place, tuple) and len(place) == len(_home):
        return place
    raise ValueError(f"not a cell: {place!r}")


def _mark(kind: str, value: str, place: object) -> None:
    cell = _here if place is None else _cell(place)
    if cell is not None:
        _host_mark(kind, cell, value)


def move(direction: str) -> None:
    """Make one step."""
    global _here, _heading, _said
    name = _direction(direction)
    if name not in _ways[_here]:
        raise RuntimeError(f"a wall is in the way: {direction!r}")
    sides = _host_move(name, _line, _said)
    _here = _ways[_here][name]
    _said = ""
    if name in _SWEEPS:
        _heading = name
    if sides:
        _arrive(sides)


def exits() -> "list[str]":
    """The directions with a free neighbour, from the sharpest left turn round."""
    ways = _ways[_here]
    return [name for name in _SWEEPS[_heading] if name in ways]


def free(place: "str | Cell") -> bool:
    """Whether a neighbour, or any cell, is known to be free."""
    return _cell(place) in _ways


def visited(place: "str | Cell") -> bool:
    """Whether the robot has stood in a neighbour, or in any cell."""
    return _cell(place) in _beyond


def position() -> "Cell":
    """Where the robot is, counted from the start."""
    return _here


def home() -> "Cell":
    """Where the tour starts and ends."""
    return _home


def at_home() -> bool:
    """Whether the robot stands where the tour starts and ends."""
    return _here == _home


def heading() -> str:
    """The direction that the robot faces."""
    return _heading


def opposite(direction: str) -> str:
    """The direction that undoes a step."""
    return _OPPOSITES[_direction(direction)]


def neighbour(direction: str) -> "Cell | None":
    """The cell beyond that side of the robot's cell, if it has such a side."""
    return _beyond[_here].get(_direction(direction))


def neighbours(place: "str | Cell") -> "list[Cell]":
    """The cells that are known to be one step from a free cell."""
    return list(_ways.get(_cell(place) or (), {}).values())


def waiting() -> "list[Cell]":
    """The free cells that are sensed and not visited. The latest seen comes last."""
    return list(_waiting)


def way_to(goal: "Cell | Iterable[Cell]") -> "list[str]":
    """A shortest way over known cells to a cell, or to the nearest of several."""
    if not isinstance(goal, (str, tuple, list, set)):
        goal = list(goal)
    is_one = isinstance(goal, str) or all(isinstance(it, int) for it in goal)
    goals = {_cell(goal)} if is_one and goal else set(goal)
    came_by = {_here: ""}
    ring = [_here]
    while ring:
        for cell in ring:
            if cell in goals:
                return _trace(cell, came_by)
        inner, ring = ring, []
        for cell in inner:
            for name, beside in _ways[cell].items():
                if beside not in came_by:
                    came_by[beside] = name
                    ring.append(beside)
    raise ValueError(f"no way is known to: {goal!r}")


def _trace(cell: "Cell", came_by: "dict[Cell, str]") -> "list[str]":
    way = []
    while came_by[cell]:
        way.append(came_by[cell])
        cell = _ways[cell][_OPPOSITES[came_by[cell]]]
    return way[::-1]


def say(*words: object) -> None:
    """Give the reason for the next move."""
    global _said
    _said = " ".join([str(word) for word in words])


def paint(colour: "str | None", place: "str | Cell | None" = None) -> None:
    """Colour the robot's cell or another. `None` wipes the colour off."""
    if colour is not None and colour not in _COLOURS:
        raise ValueError(f"not a colour: {colour!r}")
    _mark("paint", colour or "", place)


def label(text: object, place: "str | Cell | None" = None) -> None:
    """Write on the robot's cell or another. `None` wipes the writing off."""
    _mark("label", "" if text is None else str(text), place)
