"""A test fails if it starts a process or lays out a PDF, and is not marked as slow.

`make quick` leaves out the marked tests. A browser and each outside tool is a process.
"""

import subprocess
from multiprocessing.process import BaseProcess

import pytest
import weasyprint

_deeds = []
# A shared fixture counts against each of its users, whichever of them happens to come first.
_deeds_of_fixtures = {}


def _noting(deed, function):
    def noted(*arguments, **options):
        _deeds.append(deed)
        return function(*arguments, **options)

    return noted


@pytest.fixture(scope="session", autouse=True)
def _watched():
    with pytest.MonkeyPatch.context() as patch:
        for owner, name, deed in (
            (subprocess.Popen, "__init__", "starts a program"),
            (BaseProcess, "start", "starts a worker"),
            (weasyprint.HTML, "render", "lays out a PDF"),
        ):
            patch.setattr(owner, name, _noting(deed, getattr(owner, name)))
        yield


@pytest.hookimpl(wrapper=True)
def pytest_fixture_setup(fixturedef):
    start = len(_deeds)
    result = yield
    if deeds := _deeds[start:]:
        _deeds_of_fixtures[fixturedef.baseid, fixturedef.argname] = deeds
    return result


@pytest.hookimpl(wrapper=True)
def pytest_runtest_call(item):
    start = len(_deeds)
    result = yield
    deeds = set(_deeds[start:])
    for (home, name), more in _deeds_of_fixtures.items():
        if name in item.fixturenames and item.nodeid.startswith(home):
            deeds.update(more)
    if deeds and not item.get_closest_marker("slow"):
        told = " and ".join(sorted(deeds))
        pytest.fail(f"This test {told}. Mark it with @pytest.mark.slow.", pytrace=False)
    return result
