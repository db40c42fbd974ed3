"""What all parts of a sheet share: the period, the numbering, and the filling of placeholders."""

from collections.abc import Callable, Hashable, Iterable
from datetime import date
from functools import partial
from typing import TypeVar

from markdown_it.token import Token
from markupsafe import Markup, escape

from preisblatt.approval.approved_view import without_unapproved
from preisblatt.documents.rendering.text_pictures import picture_address
from preisblatt.documents.wording import formula_html, german, markdown, who_pays
from preisblatt.documents.wording.markdown import Filler, Filling
from preisblatt.findings import Findings, fault
from preisblatt.i18n import _
from preisblatt.pricing.grouping import grouped
from preisblatt.pricing.history.periods import Period, Pricer
from preisblatt.pricing.prices.display_places import DisplayValue, show_input
from preisblatt.pricing.prices.statutory import statutory_tables, unit_of
from preisblatt.pricing.prices.symbol_values import base_input
from preisblatt.pricing.prices.trace import Quote
from preisblatt.reading.yaml_tree import Text
from preisblatt.tariff.formula.tree import Name
from preisblatt.tariff.model.placeholders import Placeholder, has_clause, resolve
from preisblatt.tariff.model.prices import PriceDefinition
from preisblatt.tariff.model.scope import Target
from preisblatt.tariff.model.tariff_terms import TariffTerms
from preisblatt.tariff.texts.body import Passage, body_of
from preisblatt.tariff.texts.syntax import picture_name

T = TypeVar("T")


class SheetContext:
    """One period of a tariff in the chosen networks, with its sections numbered."""

    address = ""  # of the sheet, where its text stands on another page

    def __init__(
        self,
        pricer: Pricer,
        period: Period,
        findings: Findings,
        networks: list[str | None] | None = None,
    ) -> None:
        self.pricer = pricer
        self.period = period
        self.findings = findings
        self.terms = period.terms
        self.networks = networks or list(period.calculators)
        self.price_ids = list(dict.fromkeys(quote.id for quote in period.quotes))
        self.clause_ids = [name for name in self.price_ids if has_clause(self.terms.prices[name])]
        self.body = body_of(self.terms.sheet.body) if self.terms.sheet.body else None
        self.provisions_number = provisions_number(self.clause_ids)
        self.numbers = section_numbers(self.clause_ids, self.terms)

    def network_name(self, network: str | None) -> str:
        """A network's name; empty where the sheet has only one network."""
        return self.terms.networks[network].name if network and len(self.networks) > 1 else ""

    def alike(
        self,
        items: Iterable[tuple[str | None, T]],
        key: Callable[[T], Hashable] = lambda item: item,
    ) -> list[tuple[str, T]]:
        """One item for each group of networks that agree, with their names unless all do.

        Networks agree if their items are equal, or what `key` returns for them.
        """
        by_network = dict(items)
        groups = grouped((key(item), network) for network, item in by_network.items())
        return [(self.network_names(group), by_network[group[0]]) for group in groups.values()]

    def price_name(self, price_id: str) -> str:
        """With the price's condition, unless that differs between networks."""
        prices = [self.period.terms_in(key).prices.get(price_id) for key in self.period.calculators]
        names = {who_pays.price_name(price) for price in prices if price}
        return names.pop() if len(names) == 1 else self.terms.prices[price_id].name

    def network_names(self, networks: list[str | None]) -> str:
        """The names of these networks; empty if they are all of the sheet's."""
        if len(networks) == len(self.networks):
            return ""
        return german.listing(self.network_name(network) for network in networks)

    def rows_by_network(self, price_id: str) -> list[tuple[str | None, list[Quote]]]:
        """Each network with its quotes for the rows of a price."""
        return [(network, self.period.rows_of(price_id, network)) for network in self.networks]

    def section_name(self, name: str) -> str:
        """What a text calls the section of a price or a provision."""
        return cited(self._passage_of(name).number if self.body else self.numbers[name])

    def link(self, name: str) -> Markup:
        """A link to the section of a price or a provision."""
        anchor = self._passage_of(name).anchor if self.body else f"abschnitt-{self.numbers[name]}"
        return Markup('<a href="{}#{}">{}</a>').format(
            self.address, anchor, self.section_name(name)
        )

    def _passage_of(self, price_id: str) -> Passage:
        assert self.body
        return self.body.cited_passage(price_id, self.body.text.place)

    def plain(self, text: Text) -> str:
        """A tariff's text without markup, with its placeholders filled."""
        return markdown.plain(text, self.filler(text))

    def paragraphs(self, text: Text | None, price_id: str | None = None) -> Markup:
        """A tariff's text as HTML paragraphs. Its placeholders see the symbols of `price_id`."""
        return markdown.paragraphs(text, self.filler(text, price_id)) if text else Markup()

    def inline(self, text: Text | None, price_id: str | None = None) -> Markup:
        """A tariff's text as HTML within a line. Its placeholders see the symbols of `price_id`."""
        return markdown.inline(text, self.filler(text, price_id)) if text else Markup()

    def filler(self, text: Text, price_id: str | None = None) -> Filler:
        """The placeholders and pictures of `text`. A faulty one is reported and left empty."""
        return Filler(partial(self._fill, text, price_id), partial(self._picture, text))

    def _picture(self, text: Text, picture: Token) -> str:
        with self.findings.collect():
            return picture_address(self.pricer.tariff.inputs, picture_name(picture, text))
        return ""

    def _fill(self, text: Text, price_id: str | None, inner: str) -> Filling:
        with self.findings.collect():
            return self._filling(resolve(inner, text, self.terms, price_id))
        return Filling(Markup(), "")

    def _filling(self, placeholder: Placeholder) -> Filling:
        price_id = placeholder.price_id
        if placeholder.kind == "general":
            words = self._general(placeholder.id)
            return Filling(escape(german.unbroken(words)), words)
        if placeholder.attribute == "name":
            name = self.terms.scope(price_id).definitions[placeholder.id].name or placeholder.id
            return Filling(escape(name), name)
        is_absent = placeholder.id in self.terms.prices and placeholder.id not in self.price_ids
        if is_absent and not (self.body and placeholder.kind == "ref"):
            message = _("text-names-price-not-in-force", name=placeholder.id, day=self.period.start)
            raise fault("unknown-reference", placeholder.place, message)
        if placeholder.kind == "ref":
            return Filling(self.link(placeholder.id), self.section_name(placeholder.id))
        return self._figures_by_network(placeholder, price_id)

    def _general(self, name: str) -> str:
        if name == "vat":
            return f"{statutory_tables()['vat_heat'].values.on(self.period.start)} %"
        if name == "valid_from":
            return german.day(self.period.start)
        if name == "year":
            return str(self.period.start.year)
        if name == "supplier" and self.terms.supplier:
            return self.terms.supplier.name
        return self.terms.title

    def _figures_by_network(self, placeholder: Placeholder, price_id: str | None) -> Filling:
        figures = [(key, self._figure(placeholder, key, price_id)) for key in self.networks]
        html, plain = [], []
        for networks, figure in self.alike(figures):
            where = f" ({networks})" if networks else ""
            html.append(figure.html + where)
            plain.append(figure.plain + where)
        return Filling(Markup(", ").join(html), ", ".join(plain))

    def _figure(
        self, placeholder: Placeholder, network: str | None, price_id: str | None
    ) -> Filling:
        """A placeholder's figure in one network, with its unit."""
        owner: str | None
        if placeholder.kind == "price":
            owner = placeholder.id
        else:
            owner = price_id or self._user_of(placeholder)
        target = self.period.terms_in(network).scope(owner)[placeholder.id]
        unit = unit_of(target.definition)
        if isinstance(target.definition, PriceDefinition):
            unit = target.definition.unit_of(placeholder.row).text
        value = self._value(target, placeholder, network, owner)
        suffix = german.NBSP + unit if unit and placeholder.has_unit else ""
        return Filling(
            formula_html.figure(value) + suffix, formula_html.figure_text(value) + suffix
        )

    def _value(
        self, target: Target, placeholder: Placeholder, network: str | None, owner: str | None
    ) -> DisplayValue:
        calculator, attribute = self.period.calculators[network], placeholder.attribute
        day = self.adjusted(owner, network)
        if attribute == "base":
            return show_input(base_input(target, placeholder.row, day))
        if attribute == "value":
            row = calculator.terms.prices[owner].row_indices[0] if owner else None
            return show_input(calculator.input(owner, row, Name(target.id), day))
        quote = calculator.quote(target.id, placeholder.row, self.period.start)
        return DisplayValue.of(quote.gross if attribute == "gross" else quote.net.figure)

    def adjusted(self, price_id: str | None, network: str | None) -> date:
        """The day that the price's inputs were taken on."""
        quotes = self.period.rows_of(price_id, network)
        if quotes and quotes[0].net.adjusted:
            return quotes[0].net.adjusted
        return self.period.start

    def _user_of(self, placeholder: Placeholder) -> str | None:
        """The first price that uses the placeholder's symbol.

        Outside a price's text, a symbol has the value that the prices use for it.
        """
        symbol = self.terms.symbols[placeholder.id]
        users = []
        for name in self.price_ids:
            used = self.terms.symbols_of(name)
            if used.get(placeholder.id) is symbol:
                users.append(name)
        network = self.networks[0]
        if len({self._figure(placeholder, network, name) for name in users}) > 1:
            message = _(
                "placeholder-has-several-values", name=placeholder.id, prices=", ".join(users)
            )
            raise fault("unknown-reference", placeholder.place, message)
        return users[0] if users else None


def provisions_number(clause_ids: list[str]) -> int:
    return 3 if clause_ids else 2


def section_numbers(clause_ids: list[str], terms: TariffTerms) -> dict[str, str]:
    """Of these prices and of the provisions, in the standard layout."""
    numbers = {name: f"2.{n}" for n, name in enumerate(clause_ids, 1)}
    provisions = provisions_number(clause_ids)
    return numbers | {name: f"{provisions}.{n}" for n, name in enumerate(terms.sections, 1)}


def cited(number: str) -> str:
    """Such as "Abschnitt 2.1", or "§ 3 (2)"."""
    words = f"Abschnitt {number}" if not number.startswith(("§", "Art")) else number
    return words.replace(" ", german.NBSP)


def sheet_context(pricer: Pricer, start: date, findings: Findings) -> SheetContext:
    """The period as its sheet tells it: without later prices that lack their approval."""
    pricer = without_unapproved(pricer, start)
    return SheetContext(pricer, pricer.on(start), findings)
