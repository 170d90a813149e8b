"""What `import heapq` gives a script."""

from typing import Any


class _Heapq:
    """A list is a heap if no item is smaller than the one at half its place."""

    def heappush(self, heap: "list[Any]", item: object) -> None:
        place = len(heap)
        heap.append(item)
        while place > 0 and item < heap[(place - 1) // 2]:
            heap[place] = heap[(place - 1) // 2]
            place = (place - 1) // 2
        heap[place] = item

    def heappop(self, heap: "list[Any]") -> object:
        least = heap[0]
        item = heap.pop()
        place = 0
        while 2 * place + 1 < len(heap):
            child = 2 * place + 1
            if child + 1 < len(heap) and heap[child + 1] < heap[child]:
                child += 1
            if not heap[child] < item:
                break
            heap[place] = heap[child]
            place = child
        if heap:
            heap[place] = item
        return least

    def heapify(self, heap: "list[Any]") -> None:
        heap.sort()


_heapq = _Heapq()
