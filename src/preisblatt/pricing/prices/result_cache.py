"""Results and failures that are computed once."""

from collections.abc import Callable, Hashable
from typing import Generic, TypeVar

from preisblatt.findings import Finding, PreisblattError

T = TypeVar("T")


class ResultCache(Generic[T]):
    """Keeps each result, and each failure, so that nothing is computed twice."""

    def __init__(self) -> None:
        self._results: dict[Hashable, T] = {}
        self._failures: dict[Hashable, tuple[Finding, ...]] = {}

    def get(self, key: Hashable, compute: Callable[[], T]) -> T:
        if key not in self._results and key not in self._failures:
            try:
                self._results[key] = compute()
            except PreisblattError as problem:
                self._failures[key] = problem.findings
        if key in self._failures:
            raise PreisblattError(*self._failures[key])
        return self._results[key]
