"""Fetching a tariff's series from Destatis into a draft of its files."""

from dataclasses import replace
from functools import partial
from pathlib import Path

from preisblatt.fetching import series_update
from preisblatt.fetching.genesis import GenesisService
from preisblatt.fetching.series_update import SeriesUpdate
from preisblatt.findings import Findings
from preisblatt.steps.progress import Progress
from preisblatt.workflow.files.draft import Draft


def fetch_into(
    draft: Draft, tariff: Path, token: str | None, timeout: int, progress: Progress
) -> tuple[list[SeriesUpdate], Findings]:
    """What each download changes, and the errors of the files that stay as they are."""
    files = series_update.wanted_files(draft.project.inputs(tariff))
    service = GenesisService.from_environment(timeout, token)
    updates, failures = [], Findings()
    with progress(len(files)) as advance:
        service = replace(service, while_waiting=partial(advance, 0))  # so that it can be stopped
        for path, wanted in files.items():
            with failures.collect():
                draft.before(path)
                content, own = series_update.downloaded_file(service, path, wanted)
                draft.put(path, content)
                updates += own
            advance(1)
    return updates, failures
