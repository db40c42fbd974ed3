"""What all parts of a sheet share: the period, the numbering, and the filling of placeholders."""

from collections.abc import Callable, Hashable, Iterable
from datetime import date
from typing import TypeVar

from markupsafe import Markup, escape

from preisblatt.documents.wording import formula_html, german, markdown
from preisblatt.findings import Findings, fault
from preisblatt.i18n import _
from preisblatt.pricing.history.periods import Period, Pricer
from preisblatt.pricing.prices.display_places import show_input
from preisblatt.pricing.prices.statutory import statutory_tables, unit_of
from preisblatt.pricing.prices.symbol_values import base_input
from preisblatt.pricing.prices.trace import Quote
from preisblatt.reading.yaml_tree import Text
from preisblatt.tariff.formula.tree import Name
from preisblatt.tariff.model.placeholders import Placeholder, has_clause, resolve
from preisblatt.tariff.model.scope import Scope
from preisblatt.tariff.model.symbols import Symbol

T = TypeVar("T")


class SheetContext:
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
        self.terms = pricer.terms
        self.networks = networks or list(pricer.calculators)
        self.price_ids = list(dict.fromkeys(quote.id for quote in period.quotes))
        self.clause_ids = [name for name in self.price_ids if has_clause(self.terms.prices[name])]
        self.provisions_number = 3 if self.clause_ids else 2
        self.numbers = {name: f"2.{n}" for n, name in enumerate(self.clause_ids, 1)}
        for n, name in enumerate(self.terms.sections, 1):
            self.numbers[name] = f"{self.provisions_number}.{n}"

    def network_name(self, network: str | None) -> str:
        """Empty where the sheet has only one network."""
        return self.terms.networks[network].name if network and len(self.networks) > 1 else ""

    def alike(
        self, items: Iterable[tuple[str | None, T]], key: Callable[[T], Hashable] | None = None
    ) -> list[tuple[str, T]]:
        """One item for each group of networks that agree, with their names unless all do.

        Networks agree if their items are equal, or what `key` returns for them.
        """
        groups: dict[Hashable, list[tuple[str | None, T]]] = {}
        for network, item in items:
            compared = key(item) if key else item
            groups.setdefault(compared, []).append((network, item))
        merged = []
        for group in groups.values():
            _network, first = group[0]
            names = self._network_names([network for network, _item in group])
            merged.append((names, first))
        return merged

    def _network_names(self, networks: list[str | None]) -> str:
        if len(networks) == len(self.networks):
            return ""
        return german.listing(self.network_name(network) for network in networks)

    def rows_by_network(self, price_id: str) -> list[tuple[str | None, list[Quote]]]:
        quotes = self.period.of(price_id)
        return [(key, [quote for quote in quotes if quote.network == key]) for key in self.networks]

    def link(self, name: str) -> Markup:
        number = self.numbers[name]
        return Markup('<a href="{1}#abschnitt-{0}">Abschnitt\u00a0{0}</a>').format(
            number, self.address
        )

    def plain(self, text: Text) -> str:
        return markdown.plain(self.paragraphs(text))

    def paragraphs(self, text: Text | None, price_id: str | None = None) -> Markup:
        return (
            markdown.paragraphs(text, lambda inner: self._fill(inner, text, price_id))
            if text
            else Markup()
        )

    def inline(self, text: Text | None, price_id: str | None = None) -> Markup:
        return (
            markdown.inline(text, lambda inner: self._fill(inner, text, price_id))
            if text
            else Markup()
        )

    def _fill(self, inner: str, text: Text, price_id: str | None) -> Markup:
        with self.findings.collect():
            placeholder = resolve(inner, text, self.terms, price_id)
            if placeholder.kind == "general":
                return escape(german.unbroken(self._general(placeholder.id)))
            if placeholder.attribute == "name":
                return escape(
                    Scope(self.terms, price_id).definitions[placeholder.id].name or placeholder.id
                )
            if placeholder.id in self.terms.prices and placeholder.id not in self.price_ids:
                message = _(
                    "The text refers to {name}, which does not apply on {day}.",
                    name=placeholder.id,
                    day=self.period.start,
                )
                raise fault("unknown-reference", placeholder.place, message)
            if placeholder.kind == "ref":
                return self.link(placeholder.id)
            figures = ((key, self._figure(placeholder, key, price_id)) for key in self.networks)
            named = self.alike(figures, str)
            return Markup(", ").join(Markup("{} ({})").format(f, n) if n else f for n, f in named)
        return Markup()

    def _general(self, name: str) -> str:
        if name == "vat":
            return f"{statutory_tables()['vat_heat'].values.on(self.period.start)} %"
        if name == "valid_from":
            return german.day(self.period.start)
        return (
            self.terms.supplier.name
            if name == "supplier" and self.terms.supplier
            else self.terms.title
        )

    def _figure(
        self, placeholder: Placeholder, network: str | None, price_id: str | None
    ) -> Markup:
        calculator = self.pricer.calculators[network]
        owner = (
            placeholder.id
            if placeholder.kind == "price"
            else price_id or self._user_of(placeholder)
        )
        target, day = calculator.scopes[owner][placeholder.id], self.adjusted(owner, network)
        unit = (
            unit_of(target.definition)
            if isinstance(target.definition, Symbol)
            else target.definition.unit.text
        )
        if placeholder.attribute == "base":
            figure = formula_html.figure(show_input(base_input(target, None, day)))
        elif placeholder.attribute == "value":
            row = calculator.terms.prices[owner].row_indices[0] if owner else None
            figure = formula_html.figure(
                show_input(calculator.input(owner, row, Name(target.id), day))
            )
        else:
            quote = calculator.quote(target.id, None, self.period.start)
            figure = escape(
                german.number(quote.gross if placeholder.attribute == "gross" else quote.net.figure)
            )
        return figure + german.NBSP + unit if unit else figure

    def adjusted(self, price_id: str | None, network: str | None) -> date:
        """The day that the price's inputs were taken on."""
        quotes = [q for q in self.period.in_network(network) if q.id == price_id]
        return (quotes[0].net.adjusted if quotes else None) or self.period.start

    def _user_of(self, placeholder: Placeholder) -> str | None:
        """Outside a price's text, a symbol has the value that the prices use for it."""
        symbol = self.terms.symbols[placeholder.id]
        users = [
            name
            for name in self.price_ids
            if Scope(self.terms, name).symbols(self.terms.prices[name].formula).get(placeholder.id)
            is symbol
        ]
        network = self.networks[0]
        if len({self._figure(placeholder, network, name) for name in users}) > 1:
            message = _(
                "{name} has different values in {prices}. Use this placeholder in the text of one "
                "of those prices.",
                name=placeholder.id,
                prices=", ".join(users),
            )
            raise fault("unknown-reference", placeholder.place, message)
        return users[0] if users else None
