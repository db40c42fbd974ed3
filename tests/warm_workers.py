"""Workers that need not import the program first, which takes longer than most tests' work.

Pytest has threads, so the program would spawn its workers. Here they are forked from a server that
has imported it all. `test_long_commands.py` has workers that are really spawned.
"""

import os
import pkgutil
from multiprocessing.context import ForkServerContext, ForkServerProcess

import preisblatt


class _Process(ForkServerProcess):
    """A process with the environment of the test that starts it, and not that of the server."""

    def start(self):
        self._environment = dict(os.environ)
        super().start()

    def run(self):
        os.environ.clear()
        os.environ.update(self._environment)
        super().run()


class WarmContext(ForkServerContext):
    Process = _Process

    def __init__(self):
        modules = pkgutil.walk_packages(preisblatt.__path__, "preisblatt.")
        names = [each.name for each in modules if not each.name.endswith("__main__")]
        self.set_forkserver_preload(["weasyprint", *names])
