"""Values in groups, by a key for each, or by what leads to what."""

from collections.abc import Callable, Hashable, Iterable
from typing import TypeVar

K = TypeVar("K", bound=Hashable)
V = TypeVar("V")


def grouped(pairs: Iterable[tuple[K, V]]) -> dict[K, list[V]]:
    """The values of each key. Keys and values keep their order."""
    groups: dict[K, list[V]] = {}
    for key, value in pairs:
        groups.setdefault(key, []).append(value)
    return groups


def reachable(starts: Iterable[K], neighbours: Callable[[K], Iterable[K]]) -> list[K]:
    """The starts and all that they lead to, each once, the nearest first."""
    found = list(dict.fromkeys(starts))
    for item in found:  # The list grows as it is read.
        found += [other for other in dict.fromkeys(neighbours(item)) if other not in found]
    return found
