"""The routes of the assistant of version 0.1.0, for programs that send its fields.

No page uses them. They put the fields into the form for a new tariff.
"""

import re
from datetime import date

from flask import Blueprint, redirect, request, url_for

from preisblatt.desk import draft_folder, kept_forms
from preisblatt.desk.answers import Answers
from preisblatt.desk.forms.live_notes import live_notes
from preisblatt.desk.forms.tariff_form import TariffForm
from preisblatt.desk.pages.common import Page, uploaded_if_any
from preisblatt.desk.pages.tariff import save_form
from preisblatt.findings import Place
from preisblatt.tariff.formula.meant_names import with_paired_names
from preisblatt.tariff.formula.parser import parse_formula
from preisblatt.tariff.model.settings import Supplier

routes = Blueprint("released_assistant", __name__, url_prefix="/neu")

_OF_A_SYMBOL = {"name": "name", "role": "role", "base": "base"}
_OF_A_SYMBOL |= {"source": "source/name", "url": "source/url"}


def _form(fields: dict[str, str]) -> TariffForm:
    return TariffForm(url_for("tariff.show"), None, date.min, fields)


def _shown(form: TariffForm) -> Page:
    kept_forms.keep(form.answers)
    return redirect(form.address, 303)


@routes.post("/versorger")
def supplier() -> Page:
    names = {key: f"supplier/{key}" for key in Supplier.model_fields} | {"color": "branding/color"}
    form = _form({names[key]: text for key, text in request.form.items() if key in names})
    if logo := uploaded_if_any("logo"):
        form.answers.fields["branding/logo/^"] = draft_folder.keep_upload(form.key, *logo)
    return _shown(form)


@routes.post("/formel")
def typeset() -> str:
    form = _form({"prices/neu-0/@": "1", "prices/neu-0/formula": request.form.get("formula", "")})
    return live_notes(form.formulas, form.reading).get("prices/neu-0/formula", "")


@routes.post("/<any(preise, zeichen, anlegen):step>")
def tariff(step: str) -> Page:
    sent = Answers(request.form.to_dict())
    fields = {key: sent[key] for key in ("title", "valid_from")}
    fields["notices/notice_weeks"] = sent["notice_weeks"]
    months: dict[str, int] = {}  # of the first adjustment that uses each symbol
    for row in re.findall(r"^p(\d+)-name$", "\n".join(sent.fields), re.MULTILINE):
        own = _price(sent, f"p{row}", months)
        fields |= {
            f"prices/neu-{row}/{key}": text for key, text in (own | {"@": row}).items() if own
        }
    for position, name in enumerate(
        re.findall(r"^z-(\w+)-name$", "\n".join(sent.fields), re.MULTILINE)
    ):
        own = _symbol(sent, f"z-{name}", months.get(name, 1)) | {"@": str(position), "=": name}
        fields |= {f"symbols/neu-{position}/{key}": text for key, text in own.items()}
    form = _form(fields)
    if step != "anlegen":
        return _shown(form)
    kept_forms.keep(form.answers)
    return save_form(form)


def _price(sent: Answers, row: str, months: dict[str, int]) -> dict[str, str]:
    keys = {key: sent[f"{row}-{key}"] for key in ("name", "unit", "base", "formula")}
    if not keys["formula"]:
        return keys if keys["base"] else {}
    own = [int(month) for month in sent[f"{row}-adjusts"].split() if month.isdecimal()]
    if formula := sent.read(f"{row}-formula", lambda text: parse_formula(text, Place(""))):
        names = with_paired_names(formula)[1].names
        months |= {name.name: months.get(name.name, min(own, default=1)) for name in names}
    return keys | {
        "adjusts": ", ".join(f"01.{month:02}." for month in own),
        "first_adjustment": keys["base"] and sent["first_adjustment"],
        "round": sent[f"{row}-places"],
    }


def _symbol(sent: Answers, field: str, month: int) -> dict[str, str]:
    keys = {new: sent[f"{field}-{old}"] for old, new in _OF_A_SYMBOL.items()}
    kind = sent[f"{field}-kind"]
    if kind != "mean":
        return keys | {
            "statutory": "co2_price" if kind == "co2" else "",
            "value": sent[f"{field}-value"] if kind == "constant" else "",
        }
    # Each end is a month of the adjustment's year, less so many years.
    first, last = (
        request.form.get(f"{field}-{end}-month", 99, int)
        - 12 * request.form.get(f"{field}-{end}-year", 0, int)
        for end in ("first", "last")
    )
    return keys | {
        "window/months": str(last - first + 1 if last < month else 0),  # 0 is refused.
        "window/gap": str(month - last - 1),
        "base_year": sent[f"{field}-base-year"],
        "round": sent[f"{field}-places"],
    }
