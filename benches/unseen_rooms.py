"""Prints the table of rooms that Rover was not tuned on, for docs/rover.md.

Usage: python3 benches/unseen_rooms.py GRIDROVER [MOVING_AI_MAP...]
"""

import json
import random
import subprocess
import sys
import tempfile
from collections import deque
from collections.abc import Callable
from functools import partial
from itertools import accumulate
from pathlib import Path
from statistics import mean

# Rows of "." and "@".
Room = list[str]

SEEDS = range(9000, 9024)
STEPS = {"N": -1j, "E": 1, "S": 1j, "W": -1}


def drawn(width: int, height: int, is_free: Callable[[int, int], bool]) -> Room:
    return [
        "".join("." if is_free(x, y) else "@" for x in range(width))
        for y in range(height)
    ]


def rooms_with_doors(side: int, dice: random.Random) -> Room:
    """Four walls in five have a door."""
    period = side + 1
    count = max(4, 40 // period)
    doors: set[tuple[int, int]] = set()
    for along in range(0, count * period, period):
        for wall in range(side, count * period - 1, period):
            pair = [
                (wall, along + dice.randrange(side)),
                (along + dice.randrange(side), wall),
            ]
            doors.update(door for door in pair if dice.random() < 0.8)
    size = count * period - 1
    return drawn(
        size, size, lambda x, y: (x, y) in doors or side not in (x % period, y % period)
    )


def warehouse(aisles: list[int], dice: random.Random) -> Room:
    aisle, shelf, margin = dice.choice(aisles), dice.randint(6, 12), dice.randint(3, 8)
    shelves = dice.randint(3, 5) * (shelf + aisle) - aisle
    height = dice.randint(6, 10) * (2 + aisle) + aisle

    def is_free(x: int, y: int) -> bool:
        return (
            not 0 <= x - margin < shelves
            or (x - margin) % (shelf + aisle) >= shelf
            or y % (2 + aisle) < aisle
        )

    return dice.choice(turned(drawn(shelves + 2 * margin, height, is_free)))


def scattered(share: float, dice: random.Random) -> Room:
    size = dice.randint(32, 56)
    return drawn(size, size, lambda _x, _y: dice.random() >= share)


SETS: dict[str, Callable[[random.Random], Room]] = {
    "Rooms of 3 x 3 cells with doors": partial(rooms_with_doors, 3),
    "Rooms of 7 x 7": partial(rooms_with_doors, 7),
    "Rooms of 15 x 15": partial(rooms_with_doors, 15),
    "Warehouses, aisles of width 1": partial(warehouse, [1]),
    "Warehouses, aisles of width 2 and 3": partial(warehouse, [2, 3]),
    "10% random obstacles": partial(scattered, 0.1),
    "20% random obstacles": partial(scattered, 0.2),
}


def turned(room: Room) -> list[Room]:
    """In all eight positions."""
    copies = []
    for _ in range(4):
        room = ["".join(column) for column in zip(*reversed(room), strict=True)]
        copies += [room, room[::-1]]
    return copies


def distances_from_home(cells: set[complex]) -> dict[complex, int]:
    distances, queue = {0j: 0}, deque([0j])
    while queue:
        cell = queue.popleft()
        for neighbour in {cell + step for step in STEPS.values()} & cells:
            if neighbour not in distances:
                distances[neighbour] = distances[cell] + 1
                queue.append(neighbour)
    return distances


def cut_into_trips(
    walk: list[complex], distances: dict[complex, int], battery: int
) -> int:
    """The fewest steps if each trip goes straight out, follows the walk for a while, and goes straight home."""
    first_steps = {cell: step for step, cell in reversed(list(enumerate(walk)))}
    visits = sorted((step, distances[cell]) for cell, step in first_steps.items())
    before = [0]
    for last, (left_at, way_home) in enumerate(visits):
        joinings = range(max(0, last - battery), last + 1)
        trips = (
            (first, visits[first][1] + left_at - visits[first][0] + way_home)
            for first in joinings
        )
        before.append(
            min(before[first] + steps for first, steps in trips if steps <= battery)
        )
    return before[-1]


def measure(program: str, room: Room, seconds: float) -> list[float]:
    """The excess of the rival, of Rover and of the solver; and Rover's steps over the yardstick's with a battery."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "room.map")
        path.write_text(
            f"type octile\nheight {len(room)}\nwidth {len(room[0])}\nmap\n"
            + "\n".join(room)
            + "\n"
        )

        def ask(command: str, *flags: str) -> dict[str, str]:
            output = subprocess.run(
                [program, command, path, "--json", *flags],
                capture_output=True,
                check=True,
            )
            return dict(json.loads(output.stdout))

        tours = [ask("run", "-s", "cell-explore-shortcut"), ask("run", "-s", "rover")]
        tours.append(ask("solve", "--time-limit", str(seconds)))
        walk = list(
            accumulate((STEPS[move] for move in tours[-1]["moves"]), initial=0j)
        )
        distances = distances_from_home(set(walk))
        ratios = []
        for battery in (3 * max(distances.values()), 6 * max(distances.values())):
            yardstick = min(
                cut_into_trips(way, distances, battery) for way in (walk, walk[::-1])
            )
            ratios.append(
                int(ask("run", "-s", "rover", "--battery", str(battery))["steps"])
                / yardstick
            )
        return [int(tour["steps"]) / int(tour["cells"]) - 1 for tour in tours] + [
            mean(ratios)
        ]


def print_row(program: str, name: str, rooms: list[Room], seconds: float) -> None:
    rival, rover, offline, battery = map(
        mean, zip(*(measure(program, room, seconds) for room in rooms), strict=True)
    )
    closed = (
        f"{(rival - rover) / (rival - offline):.0%}" if rival - offline > 0.005 else ""
    )
    print(
        f"| {name} | {rival:.1%} | {rover:.1%} | {offline:.1%} | {closed} | {battery:.2f} |",
        flush=True,
    )


def main(program: str, *maps: str) -> None:
    print(
        "| Rooms | Rival | Rover | Offline | Gap closed | With a battery |\n|---|--:|--:|--:|--:|--:|"
    )
    for path in map(Path, maps):
        print_row(
            program, path.stem, turned(path.read_text().splitlines()[4:]), seconds=2
        )
    for name, make in SETS.items():
        print_row(
            program, name, [make(random.Random(seed)) for seed in SEEDS], seconds=0.5
        )


if __name__ == "__main__":
    main(*sys.argv[1:])
