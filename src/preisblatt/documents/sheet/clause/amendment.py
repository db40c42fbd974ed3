"""What an amendment changes, old beside new, with the supplier's reason.

Whether a supplier may change a clause is for the contract and the courts, so no sentence here
says that the change is effective.
"""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace

from preisblatt.documents.sheet.body.changed_paragraphs import ChangedText, changed_text
from preisblatt.documents.sheet.clause.amended_price import AmendedPrice, amended_price
from preisblatt.documents.sheet.clause.clause_in_words import clause_in_words
from preisblatt.documents.sheet.context import SheetContext
from preisblatt.documents.wording import german, phrases
from preisblatt.pricing.grouping import reachable
from preisblatt.pricing.history.amended_networks import amendment_for
from preisblatt.pricing.history.periods import Period
from preisblatt.tariff.model.tariff_terms import TariffTerms


@dataclass(frozen=True)
class AmendmentView:
    """An amendment as the templates take it."""

    what: str  # such as "die Preisänderungsklausel"
    title: str
    lead: str
    reason: str
    prices: list[AmendedPrice]
    provisions: str
    text: ChangedText | None = None  # where a new body takes the place of another

    @property
    def plain(self) -> str:
        paragraphs = [f"{self.title}\n{self.lead} Unser Grund: {self.reason}"]
        paragraphs += ["\n".join([price.title, *price.plain]) for price in self.prices]
        if self.text:
            paragraphs += [phrases.TEXT_CHANGES, *self.text.plain]
        return "\n\n".join(filter(None, [*paragraphs, self.provisions]))


def amendment_view(
    sheet: SheetContext, paid: Collection[str] | None = None
) -> AmendmentView | None:
    """The amendment with which the sheet's period begins, if any.

    With `paid`, only as far as it concerns a customer who pays these prices.
    """
    amendment, before = sheet.period.amendment, sheet.pricer.before(sheet.period)
    if not amendment or not before:
        return None
    if not amendment_for(sheet.pricer, sheet.period.edition, sheet.networks):
        return None
    price_ids = _concerned(sheet, before, paid)
    prices = [amended for name in price_ids for amended in _amended_prices(sheet, before, name)]
    provisions, text = _changed_wording(sheet, before, price_ids)
    anew = [name for name in price_ids if _is_computed_anew(sheet, name)]
    if paid is not None and not (prices or provisions or text or anew):
        return None
    day = german.day(sheet.period.start)
    has_formula = any(sheet.terms.prices[name].formula for name in anew)
    if has_formula or any(price.loses_formula for price in prices):
        what, title = phrases.AMENDS_CLAUSE, f"Änderung der Klausel zum {day}"
    else:
        what, title = phrases.AMENDS_TERMS, f"Änderung der Bedingungen zum {day}"
    lead = phrases.AMENDMENT_LEAD.format(day=day, what=what)
    return AmendmentView(
        what, title, lead, german.single_spaced(amendment.reason), prices, provisions, text
    )


def _concerned(sheet: SheetContext, before: Period, paid: Collection[str] | None) -> list[str]:
    """The prices in `paid` and those that they build on; without it, all."""
    found = reachable(
        sheet.pricer.price_ids if paid is None else paid,
        lambda name: [*before.terms.prices_used_by(name), *sheet.terms.prices_used_by(name)],
    )
    return [name for name in sheet.pricer.price_ids if name in found]


def _is_computed_anew(sheet: SheetContext, price_id: str) -> bool:
    prices = [sheet.period.calculators[key].terms.prices.get(price_id) for key in sheet.networks]
    return any(price and price.amended_on == sheet.period.start for price in prices)


def _amended_prices(sheet: SheetContext, before: Period, price_id: str) -> Iterator[AmendedPrice]:
    by_network = []
    for network in sheet.networks:
        old = clause_in_words(before, network, price_id, sheet.period.start)
        new = clause_in_words(sheet.period, network, price_id, sheet.period.start)
        by_network.append((network, amended_price(price_id, old, new)))
    for networks, amended in sheet.alike(by_network):
        if amended:
            yield replace(amended, title=german.with_commas(amended.title, networks))


def _changed_wording(
    sheet: SheetContext, before: Period, price_ids: list[str]
) -> tuple[str, ChangedText | None]:
    """Sentences on the standard layout's texts, or the paragraphs in which two bodies differ."""
    old, new = before.terms.sheet.body, sheet.terms.sheet.body
    if not old and not new:
        return " ".join(_provisions(sheet, before, price_ids)), None
    if not old or not new:
        return phrases.TEXT_IS_NEW, None
    earlier = SheetContext(sheet.pricer, before, sheet.findings, sheet.networks)
    return "", changed_text(earlier, sheet) if old != new else None


def _provisions(sheet: SheetContext, before: Period, price_ids: list[str]) -> Iterator[str]:
    """Sentences on the texts that are new, reworded or gone."""
    old, new = _texts(before.terms, price_ids), _texts(sheet.terms, price_ids)
    added = [name for name in new if name not in old and name in sheet.terms.sections]
    reworded = [name for name in new if name in old and old[name][1] != new[name][1]]
    for label, names in (("Neu", added), ("Neu gefasst", reworded)):
        listed = [f"{sheet.section_name(n)} („{new[n][0]}“)" for n in names if n in sheet.numbers]
        if listed:
            yield f"{label}: {german.listing(listed)}."
    if gone := [f"„{old[name][0]}“" for name in before.terms.sections if name not in new]:
        yield f"Gestrichen: {german.listing(gone)}."


def _texts(terms: TariffTerms, price_ids: list[str]) -> dict[str, tuple[str, str]]:
    """The title and the text of each section, by its name."""
    texts = {}
    for name, price in terms.prices.items():
        if name in price_ids:
            texts[name] = str(price.name), german.single_spaced(price.text or "")
    for name, section in terms.sections.items():
        texts[name] = str(section.title), german.single_spaced(section.text)
    return texts
