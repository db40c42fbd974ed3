"""Costly work that a run of the tests does once, where doing it again would show nothing new.

A command in a process of its own takes none of these shortcuts but the compiled source.
"""

import compileall
import multiprocessing
from collections import Counter
from functools import cache

import pytest
import typer.main
from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.asymmetric import rsa
from support import validate_pdfs
from warm_workers import WarmContext

import preisblatt

_generate_key = rsa.generate_private_key


def pytest_sessionstart(session):
    # With PYTHONDONTWRITEBYTECODE set, each process that a test starts would compile it all again.
    if not hasattr(session.config, "workerinput"):
        compileall.compile_dir(preisblatt.__path__[0], quiet=2)


@pytest.fixture(scope="session", autouse=True)
def _remembered_results():
    """Typer builds all commands for each call, and pyHanko tests a key's primes for each use."""
    with pytest.MonkeyPatch.context() as patch:
        for module, name in (
            (typer.main, "get_command"),
            (serialization, "load_der_private_key"),
            (serialization, "load_pem_private_key"),
        ):
            patch.setattr(module, name, cache(getattr(module, name)))
        yield


@pytest.fixture(scope="session", autouse=True)
def _warm_workers():
    usual, warm = multiprocessing.get_context, WarmContext()

    def get_context(method=None):
        return warm if method == "spawn" else usual(method)

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(multiprocessing, "get_context", get_context)
        yield


@pytest.fixture(scope="session", autouse=True)
def _pdfs_validated_together(tmp_path_factory):
    yield
    validate_pdfs(tmp_path_factory.mktemp("verapdf"))


@cache
def _key(exponent, size, _number):
    return _generate_key(exponent, size)


@pytest.fixture(autouse=True)
def _keys_of_earlier_tests(monkeypatch):
    """The RSA keys that one test generates all differ, but the next test gets the same ones."""
    counts = Counter()

    def generate(public_exponent, key_size):
        counts[key_size] += 1
        return _key(public_exponent, key_size, counts[key_size])

    monkeypatch.setattr(rsa, "generate_private_key", generate)
