"""A download that is kept with a form's fields, and the series in it that the user means."""

from typing import NamedTuple

from flask import request

from preisblatt.desk import draft_folder, kept_forms
from preisblatt.desk.answers import Answers
from preisblatt.desk.pages.common import uploaded
from preisblatt.reading.series.columns import SeriesChoice
from preisblatt.workflow.values.value_entry import SeriesDownload, name_of, series_in_download


class DownloadInForm(NamedTuple):
    name: str
    choices: dict[str, str]  # the options of the menu, if there are several series
    chosen: SeriesDownload | None


def keep_download(answers: Answers, field: str, sent_as: str) -> None:
    """Keep the file that was sent, if any. The choice of a series in an earlier one is void."""
    if request.files.get(sent_as) and answers.origin:
        answers.fields[field] = draft_folder.keep_upload(answers.origin.key, *uploaded(sent_as))
        answers.fields.pop(f"{field}-column", None)
        kept_forms.keep(answers)


def upload_in(answers: Answers, field: str) -> tuple[str, bytes] | None:
    reference = answers.fields.get(field, "")
    return draft_folder.kept_upload(answers.origin.key, reference) if answers.origin else None


def download_in(answers: Answers, field: str, choice: SeriesChoice) -> DownloadInForm | None:
    """`choice` is what the tariff says of the series. Raises for a file that holds none."""
    if not (upload := upload_in(answers, field)):
        return None
    columns = {str(n): column for n, column in enumerate(series_in_download(choice, *upload))}
    is_plain = len(columns) == 1
    column = columns.get("0" if is_plain else answers[f"{field}-column"])
    choices = {} if is_plain else {key: name_of(own) for key, own in columns.items()}
    return DownloadInForm(upload[0], choices, SeriesDownload(*upload, column) if column else None)
