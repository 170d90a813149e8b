"""What `import heapq` gives a script."""

from typing import Any

from arithmetic import _lt
from iterators import _builtin_sorted


class _Module_heapq:
    """A list is a heap if no item is smaller than the one at half its place.

    A script can see the list, so items move as they do in CPython: down to a leaf, then up.
    """

    def _raise(self, heap: Any, top: int, place: int, item: Any) -> None:
        while place > top and _lt(item, heap[(place - 1) // 2]):
            heap[place] = heap[(place - 1) // 2]
            place = (place - 1) // 2
        heap[place] = item

    def _sink(self, heap: Any, top: int, item: Any) -> None:
        place = top
        while (child := 2 * place + 1) < len(heap):
            if child + 1 < len(heap) and not _lt(heap[child], heap[child + 1]):
                child += 1
            heap[place] = heap[child]
            place = child
        self._raise(heap, top, place, item)

    def _check(self, name: str, heap: Any) -> None:
        if type(heap) is not list:
            kind = type(heap).__name__
            raise TypeError(f"{name}() argument 1 must be list, not {kind}")
        if not heap and name in ("heappop", "heapreplace"):
            raise IndexError("index out of range")

    def heappush(self, heap: Any, item: Any) -> None:
        self._check("heappush", heap)
        heap.append(item)
        self._raise(heap, 0, len(heap) - 1, item)

    def heappop(self, heap: Any) -> Any:
        self._check("heappop", heap)
        least, last = heap[0], heap.pop()
        if heap:
            self._sink(heap, 0, last)
        return least

    def heapreplace(self, heap: Any, item: Any) -> Any:
        self._check("heapreplace", heap)
        least = heap[0]
        self._sink(heap, 0, item)
        return least

    def heappushpop(self, heap: Any, item: Any) -> Any:
        return self.heapreplace(heap, item) if heap and _lt(heap[0], item) else item

    def heapify(self, heap: Any) -> None:
        self._check("heapify", heap)
        for place in range(len(heap) // 2 - 1, -1, -1):
            self._sink(heap, place, heap[place])

    def nsmallest(self, n: int, iterable: Any, key: Any = None) -> Any:
        return _builtin_sorted(iterable, key=key)[: max(n, 0)]

    def nlargest(self, n: int, iterable: Any, key: Any = None) -> Any:
        return _builtin_sorted(iterable, key=key, reverse=True)[: max(n, 0)]


_module_heapq = _Module_heapq()
