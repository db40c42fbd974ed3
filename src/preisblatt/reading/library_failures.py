"""Whatever a library raises on a user's file becomes a finding."""

from collections.abc import Iterator
from contextlib import contextmanager

from preisblatt.findings import PreisblattError


@contextmanager
def failing_as(problem: PreisblattError) -> Iterator[None]:
    """Raise `problem` for any failure in the block. A parser can fail anywhere."""
    try:
        yield
    except (PreisblattError, KeyboardInterrupt, SystemExit, GeneratorExit):
        raise
    except BaseException:  # A panic in a library written in Rust is no Exception.
        raise problem from None
