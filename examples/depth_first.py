"""Depth-first search as a Gridrover strategy, for any lattice.

Try it, then make it better:

    gridrover run room.txt --program "python3 examples/depth_first.py"

docs/own-strategy.md describes the lines that it reads and prints.
"""

import io
import sys


class Explorer:
    """What the robot remembers between moves."""

    def __init__(self) -> None:
        self.visited: set[str] = set()
        self.trail: list[str] = []  # the cells from the start to just before here

    def decide(self, here: str, free: dict[str, str]) -> tuple[str, str]:
        """Choose one of the free neighbours, which come leftmost first, and say why."""
        self.visited.add(here)
        for cell in free:
            if cell not in self.visited:
                self.trail.append(here)
                return cell, "This is the leftmost new cell."
        return self.trail.pop(), "Nothing is new here, so I step back."


def main() -> None:
    """Answer each line from Gridrover with one move."""
    # On Windows, Python would write reasons in the local code page.
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")
    if not input().startswith("gridrover 1 "):
        sys.exit("I speak only version 1 of the protocol.")
    explorer = Explorer()
    for line in sys.stdin:
        # Such as: at 1,0 facing E free E:2,0 S:1,1 W:0,0
        _, here, _, _heading, _, *neighbours = line.split()
        pairs = (neighbour.split(":") for neighbour in neighbours)
        free = {cell: direction for direction, cell in pairs}
        cell, reason = explorer.decide(here, free)
        # Without the flush, the answer would wait in a buffer.
        print(free[cell], reason, flush=True)


if __name__ == "__main__":
    main()
