"""What `import random` gives a script. It starts alike in every tour, on every machine."""

from typing import TYPE_CHECKING, Any

from arithmetic import _builtin_len
from containers import _get

if TYPE_CHECKING:
    from collections.abc import Iterable, Sequence
    from typing import TypeVar

    Item = TypeVar("Item")


class _Module_random:
    """L'Ecuyer's two combined congruential generators, which need no big integers."""

    def __init__(self) -> None:
        self._first = 1
        self._second = 1
        self.seed()

    def Random(self, x: object = 0) -> Any:
        own = _Module_random()
        own.seed(x)
        return own

    def seed(self, a: object = 0) -> None:
        self._first = self._second = 1
        for letter in repr(a):
            self._first = (self._first * 48271 + ord(letter)) % 2147483562 + 1
            self._second = (self._second * 69621 + self._first) % 2147483398 + 1
            self.random()

    def random(self) -> float:
        self._first = self._first * 40014 % 2147483563
        self._second = self._second * 40692 % 2147483399
        return (self._first - self._second) % 2147483562 / 2147483562

    def _below(self, limit: int) -> int:
        if limit <= 2**24:
            return int(self.random() * limit)
        # One step has too few digits for so many numbers.
        number, span = 0, 1
        while span < limit << 24:
            number, span = (number << 16) + self._below(2**16), span << 16
        return number % limit

    def uniform(self, a: float, b: float) -> float:
        return a + (b - a) * self.random()

    def choice(self, seq: Any) -> Any:
        if _builtin_len(seq) == 0:
            raise IndexError("Cannot choose from an empty sequence")
        return _get(seq, self._below(_builtin_len(seq)))

    def choices(
        self,
        population: "Sequence[Item]",
        weights: "Iterable[float] | None" = None,
        *,
        cum_weights: "Sequence[float] | None" = None,
        k: int = 1,
    ) -> "list[Item]":
        if cum_weights is not None:
            weights = [b - a for a, b in zip([0, *cum_weights], cum_weights)]
        shares = (
            [1.0] * len(population)
            if weights is None
            else [float(it) for it in weights]
        )
        if len(shares) != len(population):
            raise ValueError("The number of weights does not match the population")
        if weights is not None and sum(shares) <= 0:
            raise ValueError("Total of weights must be greater than zero")
        return [population[self._weighted(shares)] for _ in range(k)]

    def _weighted(self, shares: "Sequence[float]") -> int:
        left = self.random() * sum(shares)
        for place, share in enumerate(shares):
            left -= share
            if left < 0:
                return place
        return len(shares) - 1

    def randrange(self, start: int, stop: "int | None" = None, step: int = 1) -> int:
        if stop is None:
            start, stop = 0, start
        if not all(isinstance(it, int) for it in (start, stop, step)):
            raise TypeError("randrange() takes only integers")
        count = -((int(start) - int(stop)) // int(step)) if step else 0
        if count <= 0:
            raise ValueError(f"empty range in randrange({start}, {stop})")
        return int(start) + int(step) * self._below(count)

    def randint(self, a: int, b: int) -> int:
        return self.randrange(a, b + 1)

    def shuffle(self, items: "list[Item]") -> None:
        for index in range(len(items) - 1, 0, -1):
            other = self.randint(0, index)
            item = items[index]
            items[index] = items[other]
            items[other] = item

    def sample(self, population: "Sequence[Item]", k: int) -> "list[Item]":
        if isinstance(population, (set, frozenset, dict, type({}.keys()))):
            raise TypeError(
                "Population must be a sequence.  For dicts or sets, use sorted(d)."
            )
        if not 0 <= k <= len(population):
            raise ValueError("Sample larger than population or is negative")
        shuffled = list(population)
        self.shuffle(shuffled)
        return shuffled[:k]


_module_random = _Module_random()
