"""How long work tells whoever waits for it how far it is."""

from collections.abc import Callable
from contextlib import AbstractContextManager, nullcontext

Advance = Callable[[int], None]  # takes the number of things that have just been done
Progress = Callable[[int], AbstractContextManager[Advance]]  # takes the number of all


def unseen(_count: int) -> None:
    """An advance that nobody watches."""


def unwatched(_total: int) -> AbstractContextManager[Advance]:
    """The progress of work that nobody watches."""
    return nullcontext(unseen)
