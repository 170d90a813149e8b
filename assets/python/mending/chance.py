"""What `import random` gives a script. It starts alike in every tour, on every machine."""

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from collections.abc import Sequence
    from typing import TypeVar

    Item = TypeVar("Item")


class _Random:
    """L'Ecuyer's two combined congruential generators, which need no big integers."""

    def __init__(self) -> None:
        self._first = 1
        self._second = 1
        self.seed()

    def seed(self, value: object = 0) -> None:
        self._first = self._second = 1
        for letter in repr(value):
            self._first = (self._first * 48271 + ord(letter)) % 2147483562 + 1
            self._second = (self._second * 69621 + self._first) % 2147483398 + 1
            self.random()

    def random(self) -> float:
        self._first = self._first * 40014 % 2147483563
        self._second = self._second * 40692 % 2147483399
        return (self._first - self._second) % 2147483562 / 2147483562

    def uniform(self, low: float, high: float) -> float:
        return low + (high - low) * self.random()

    def choice(self, items: "Sequence[Item]") -> "Item":
        if len(items) == 0:
            raise IndexError("Cannot choose from an empty sequence")
        return items[int(self.random() * len(items))]

    def choices(
        self,
        items: "Sequence[Item]",
        weights: "Sequence[float] | None" = None,
        *,
        k: int = 1,
    ) -> "list[Item]":
        shares = [1.0] * len(items) if weights is None else weights
        return [items[self._weighted(shares)] for _ in range(k)]

    def _weighted(self, shares: "Sequence[float]") -> int:
        left = self.random() * sum(shares)
        for place, share in enumerate(shares):
            left -= share
            if left < 0:
                return place
        return len(shares) - 1

    def randrange(self, start: int, stop: "int | None" = None, step: int = 1) -> int:
        return self.choice(range(start) if stop is None else range(start, stop, step))

    def randint(self, low: int, high: int) -> int:
        return self.randrange(low, high + 1)

    def shuffle(self, items: "list[Item]") -> None:
        for index in range(len(items) - 1, 0, -1):
            other = self.randint(0, index)
            item = items[index]
            items[index] = items[other]
            items[other] = item

    def sample(self, items: "Sequence[Item]", k: int) -> "list[Item]":
        if not 0 <= k <= len(items):
            raise ValueError("Sample larger than population or is negative")
        shuffled = list(items)
        self.shuffle(shuffled)
        return shuffled[:k]


_module_random = _Random()
