"""What all parts of a sheet share: the period, the numbering, and the filling of placeholders."""

from collections.abc import Callable, Hashable, Iterable
from datetime import date
from typing import TypeVar

from markupsafe import Markup, escape

from preisblatt.approval.approved_view import without_unapproved
from preisblatt.documents.wording import formula_html, german, markdown, who_pays
from preisblatt.documents.wording.markdown import Filling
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
from preisblatt.tariff.model.scope import Target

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
        self.provisions_number = 3 if self.clause_ids else 2
        self.numbers = {name: f"2.{n}" for n, name in enumerate(self.clause_ids, 1)}
        for n, name in enumerate(self.terms.sections, 1):
            self.numbers[name] = f"{self.provisions_number}.{n}"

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
        return f"Abschnitt\u00a0{self.numbers[name]}"

    def link(self, name: str) -> Markup:
        """A link to the section of a price or a provision."""
        return Markup('<a href="{}#abschnitt-{}">{}</a>').format(
            self.address, self.numbers[name], self.section_name(name)
        )

    def plain(self, text: Text) -> str:
        """A tariff's text without markup, with its placeholders filled."""
        return markdown.plain(text, lambda inner: self._fill(inner, text, None))

    def paragraphs(self, text: Text | None, price_id: str | None = None) -> Markup:
        """A tariff's text as HTML paragraphs. Its placeholders see the symbols of `price_id`."""
        if not text:
            return Markup()
        return markdown.paragraphs(text, lambda inner: self._fill(inner, text, price_id))

    def inline(self, text: Text | None, price_id: str | None = None) -> Markup:
        """A tariff's text as HTML within a line. Its placeholders see the symbols of `price_id`."""
        if not text:
            return Markup()
        return markdown.inline(text, lambda inner: self._fill(inner, text, price_id))

    def _fill(self, inner: str, text: Text, price_id: str | None) -> Filling:
        """A placeholder's filling. A faulty one is reported and left empty."""
        with self.findings.collect():
            return self._filling(resolve(inner, text, self.terms, price_id), price_id)
        return Filling(Markup(), "")

    def _filling(self, placeholder: Placeholder, price_id: str | None) -> Filling:
        if placeholder.kind == "general":
            words = self._general(placeholder.id)
            return Filling(escape(german.unbroken(words)), words)
        if placeholder.attribute == "name":
            name = self.terms.scope(price_id).definitions[placeholder.id].name or placeholder.id
            return Filling(escape(name), name)
        if placeholder.id in self.terms.prices and placeholder.id not in self.price_ids:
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
        value = self._value(target, placeholder.attribute, network, owner)
        unit = unit_of(target.definition)
        suffix = german.NBSP + unit if unit else ""
        return Filling(
            formula_html.figure(value) + suffix, formula_html.figure_text(value) + suffix
        )

    def _value(
        self, target: Target, attribute: str, network: str | None, owner: str | None
    ) -> DisplayValue:
        calculator = self.period.calculators[network]
        day = self.adjusted(owner, network)
        if attribute == "base":
            return show_input(base_input(target, None, day))
        if attribute == "value":
            row = calculator.terms.prices[owner].row_indices[0] if owner else None
            return show_input(calculator.input(owner, row, Name(target.id), day))
        quote = calculator.quote(target.id, None, self.period.start)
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


def sheet_context(pricer: Pricer, start: date, findings: Findings) -> SheetContext:
    """The period as its sheet tells it: without later prices that lack their approval."""
    pricer = without_unapproved(pricer, start)
    return SheetContext(pricer, pricer.on(start), findings)
