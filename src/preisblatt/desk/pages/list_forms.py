"""Reading the forms that choose a customer list and its rows."""

from collections.abc import Iterable

from flask import abort, request

from preisblatt.desk.pages.common import uploaded
from preisblatt.notices.customers.customer_list import ListOptions
from preisblatt.reading.text import read_bytes
from preisblatt.workflow.project import DESK, customer_lists


def sent_list() -> tuple[str, bytes]:
    """The name and the content of the file that was sent, or chosen in the project."""
    if "existing" not in request.form:
        return uploaded("file")
    path = {str(table): table for table in customer_lists()}.get(request.form["existing"])
    return (path.name, read_bytes(DESK.checked(path))) if path else abort(404)


def sent_rows(headers: Iterable[str]) -> ListOptions:
    form = request.form
    where = [(header, cell) for header in headers for cell in form.getlist(f"where-{header}")]
    hidden = form.get("hidden")
    return ListOptions(
        where=tuple(where),
        sheet=form.get("sheet") or None,
        hidden_rows="skip" if hidden == "skip" else "read" if hidden == "read" else None,
    )
