"""The standard layout written out as a body, for an author to start from."""

import re
from collections.abc import Iterator
from functools import partial

from preisblatt.documents.sheet.context import cited, provisions_number, section_numbers
from preisblatt.documents.wording import phrases, who_pays
from preisblatt.reading.yaml_tree import Text
from preisblatt.tariff.loading.input_files import InputFiles
from preisblatt.tariff.model.placeholders import PLACEHOLDER, WITHOUT_UNIT, has_clause, split_name
from preisblatt.tariff.model.tariff_terms import TariffTerms
from preisblatt.tariff.texts.syntax import with_picture_names

# An editor wraps lines by itself.
_WRAPPED = re.compile(r"(?m)(?<=[\w,.;)}])\n(?=[^\W\d])")


def standard_text(terms: TariffTerms, inputs: InputFiles) -> str:
    """For a file beside the tariff. It has every price of these terms, whenever that applies."""
    return "\n\n".join(filter(None, _StandardText(terms, inputs).paragraphs())) + "\n"


class _StandardText:
    def __init__(self, terms: TariffTerms, inputs: InputFiles) -> None:
        self._terms, self._inputs = terms, inputs
        self._clauses = [name for name, price in terms.prices.items() if has_clause(price)]
        self._numbers = section_numbers(self._clauses, terms)

    def paragraphs(self) -> Iterator[str]:
        terms = self._terms
        yield from ("## 1 Preise", self._copied(terms.sheet.intro), "{prices}")
        yield from (f"{{{part}}}" for part in ("costs", "changes") if part not in terms.sheet.omit)
        if self._clauses:
            yield from self._clause()
        if terms.sections:
            yield f"## {provisions_number(self._clauses)} Allgemeine Bestimmungen"
        for name, section in terms.sections.items():
            yield from (self._heading(name, section.title), self._copied(section.text))
        if "annex" not in terms.sheet.omit:
            yield "{annex}"

    def _clause(self) -> Iterator[str]:
        prices = self._terms.prices
        has_formula = any(price.formula for price in prices.values())
        last = f"2.{len(self._clauses) + 1}"
        yield "## 2 Preisänderungsklausel"
        if has_formula:
            yield f"{phrases.CLAUSE_LEAD} {phrases.SEE_SYMBOLS.format(section=f'Abschnitt {last}')}"
        else:
            yield phrases.CLAUSE_LEAD_WITHOUT_FORMULA
        for name in self._clauses:
            yield self._heading(name, who_pays.price_name(prices[name]))
            yield self._copied(prices[name].text, name)
            blocks = ("rules", "formula", "example") if prices[name].formula else ("rules",)
            yield "\n".join(f"{{{name}.{block}}}" for block in blocks)
        if has_formula:
            yield from (f"### {last} Zeichen, Quellen und Rundung", "{symbols}\n{rules}")

    def _heading(self, name: str, title: str) -> str:
        escaped = re.sub(r"([\\*_\[\]<~&#])", r"\\\1", " ".join(title.split()))
        return f"### {self._numbers[name]} {escaped}"

    def _copied(self, text: Text | None, price_id: str | None = None) -> str:
        """A text for the body, which sees no price's own symbols and has headings of its own."""
        if not text:
            return ""
        inputs = self._inputs
        copy = with_picture_names(text, lambda name: inputs.name_of(inputs.locate(name)))
        copy = PLACEHOLDER.sub(partial(self._placeholder, price_id), copy)
        return _WRAPPED.sub(" ", re.sub(r"(?m)^#+ (.*)", r"#### \1\n", copy)).strip()

    def _placeholder(self, price_id: str | None, found: re.Match[str]) -> str:
        target = found[1].removeprefix("ref:").strip()
        if found[1].startswith("ref:") and target in self._numbers:
            return " ".join(cited(self._numbers[target]).split())
        owner, name, attribute = split_name(found[1], price_id)
        if owner and attribute and name not in self._terms.prices:
            suffix = WITHOUT_UNIT if found[1].endswith(WITHOUT_UNIT) else ""
            return f"{{{owner}.{name}.{attribute}{suffix}}}"
        return found[0]
