"""From a file's path to a tariff."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from datetime import date
from pathlib import Path

from preisblatt.findings import (
    Finding,
    Findings,
    Place,
    PreisblattError,
    error,
    fault,
    suggestion,
    warning,
)
from preisblatt.i18n import _
from preisblatt.reading.numbers import written
from preisblatt.reading.series.series_file import SeriesSource
from preisblatt.reading.series.values import Series, to_series, unreadable_cells, without_periods
from preisblatt.reading.tables.rows import TableFile
from preisblatt.reading.text import folded, number_key
from preisblatt.reading.yaml_tree import Map
from preisblatt.tariff.contracts.contract import Contract
from preisblatt.tariff.contracts.contract_table import read_contracts
from preisblatt.tariff.fields.texts import IDENTIFIER
from preisblatt.tariff.loading.amended_prices import with_amendment_days, with_own_stated_prices
from preisblatt.tariff.loading.doubtful_points import doubtful_points
from preisblatt.tariff.loading.editions import (
    Edition,
    every_terms,
    naming_the_amendment,
    read_editions,
)
from preisblatt.tariff.loading.formula_links import sound_terms
from preisblatt.tariff.loading.input_files import InputFiles
from preisblatt.tariff.loading.stated_table import read_statements, with_statements
from preisblatt.tariff.loading.unfetched_series import without_unfetched_series
from preisblatt.tariff.model.symbols import SeriesFile, Symbol
from preisblatt.tariff.model.tariff_terms import TariffTerms
from preisblatt.tariff.values.dated import Dated, DatedValue


@dataclass(frozen=True, eq=False)
class LoadedTariff:
    """A tariff with everything that it names read in."""

    id: str
    editions: tuple[Edition, ...]  # the first, and one for each amendment
    series: Mapping[SeriesFile, Series]
    inputs: InputFiles
    findings: tuple[Finding, ...]
    whole: "LoadedTariff | None" = None  # the tariff of which this is a part
    # The series that could not be read, each with its symbol and that symbol's key.
    unreadable: Mapping[SeriesFile, tuple[str, Symbol]] = field(default_factory=dict)
    contracts: Mapping[str, Contract] = field(default_factory=dict)  # by their numbers' keys
    contract: Contract | None = None  # the one whose terms these are

    def contract_of(self, customer: str, number: str) -> Contract | None:
        """The special contract of a row in a customer list. Raises if it is another's."""
        contract = self.contracts.get(number_key(number)) if number else None
        if contract and number_key(contract.customer or customer) != number_key(customer):
            message = _("contract-of-other-customer", number=number, customer=contract.customer)
            raise fault("bad-row", contract.place, message)
        return contract

    def contracts_by(self, day: date) -> list[Contract]:
        """The special contracts that have begun by then."""
        return [own for _key, own in sorted(self.contracts.items()) if own.has_begun(day)]

    def contract_lines(self, day: date) -> list[str]:
        """What those say up to that day. Approvals and letters rest on it."""
        return [f"Sondervertrag {own.number}: {own.terms(day)}" for own in self.contracts_by(day)]

    @property
    def has_errors(self) -> bool:
        """Whether some of it could not be read, and is left out."""
        return Findings(self.findings).has_errors

    def edition_on(self, day: date) -> Edition:
        """The terms that apply on `day`. This is the one place that picks them by date."""
        return next(edition for edition in reversed(self.editions) if edition.start <= day)

    @property
    def terms(self) -> TariffTerms:
        """For all that neither a network nor an amendment changes, such as title and supplier."""
        return self.editions[0].terms

    @property
    def tree(self) -> Map:
        """The tariff's YAML, with its includes merged in."""
        return self.editions[0].as_written.node

    @property
    def networks(self) -> list[str | None]:
        """The ids of the networks; None alone for a tariff without networks."""
        return list(self.editions[0].networks)

    @property
    def price_ids(self) -> list[str]:
        """The prices of all editions."""
        return list(
            dict.fromkeys(n for edition in self.editions for n in edition.as_written.prices)
        )

    @property
    def place(self) -> Place:
        return Place(str(self.inputs.tariff))

    def first_day_of_body(self, day: date) -> date:
        """Since when the body of `day` applies; without one, the terms of `day`."""
        edition = self.edition_on(day)
        body = edition.terms.sheet.body
        bodies = [(own.start, own.terms.sheet.body) for own in self.editions]
        starts = [start for start, own in bodies if own and body and own.place == body.place]
        return max(min(starts, default=edition.start), self.terms.valid_from)

    def covers(self, day: date) -> bool:
        return self.terms.valid_from <= day <= (self.terms.valid_until or date.max)

    def series_of(self, file: SeriesFile) -> Series:
        return self.series[file]

    def network_id(self, text: str) -> str:
        """The id of the network that `text` gives by its id or its name."""
        names = {key: network.name for key, network in self.terms.networks.items()}
        if text in names:
            return text
        for key, name in names.items():
            if folded(text) in (folded(key), folded(name or key)):
                return key
        message = _("no-such-network", id=text, hint=suggestion(text, names))
        raise fault("unknown-reference", self.terms.at("networks"), message)

    def only(self, network: str | None) -> "LoadedTariff":
        """This tariff with one of its networks alone; with None, all of them."""
        if network is None:
            return self
        key = self.network_id(network)
        editions = [
            replace(edition, networks={key: edition.networks[key]}) for edition in self.editions
        ]
        return replace(self, editions=tuple(editions), whole=self.whole or self)


def read_tariff(path: Path, allowed: Iterable[Path] = ()) -> LoadedTariff:
    """The tariff at `path`. `allowed` names further folders that it may read from."""
    return read_from(InputFiles(path, allowed))


def read_from(inputs: InputFiles, tree: Map | None = None) -> LoadedTariff:
    """The tariff in `inputs`; with a `tree`, that in place of its YAML.

    Raises only where nothing can be priced; other faults are in the tariff's `findings`.
    """
    findings = Findings()
    try:
        editions = with_amendment_days(read_editions(inputs, findings, tree))
        editions = with_own_stated_prices(_with_stated_file(editions, inputs, findings))
    except PreisblattError as problem:
        findings.add(*problem.findings)
        raise PreisblattError(*findings) from None
    editions = [without_unfetched_series(edition, inputs, findings) for edition in editions]
    series, unreadable = _read_series(every_terms(editions), inputs, findings)
    without_series = {symbol for _name, symbol in unreadable.values()}
    sound = tuple(_sound(edition, without_series, findings) for edition in editions)
    for terms in every_terms(sound):
        findings.add(*doubtful_points(terms, series))
    if any(_cannot_be_priced(edition.as_written) for edition in editions):
        raise PreisblattError(*findings)
    written = editions[0].as_written
    tariff_id = written.id or inputs.tariff.stem
    if not IDENTIFIER.fullmatch(tariff_id):
        findings.add(error("missing-key", written.place, _("file-name-unfit-as-id")))
    elif written.approvals:
        with findings.collect():  # As an input, it goes to the workers and into the archive.
            inputs.approval_file(tariff_id)
    contracts = {}
    with findings.collect():
        if written.contracts:
            trees = [edition.as_written.node for edition in editions]
            contracts = read_contracts(inputs.table(written.contracts), trees, findings)
    found = tuple(findings)
    return LoadedTariff(str(tariff_id), sound, series, inputs, found, None, unreadable, contracts)


def _sound(edition: Edition, unreadable: set[Symbol], findings: Findings) -> Edition:
    with naming_the_amendment(edition.start, findings) as own:
        sound = {key: sound_terms(t, unreadable, own) for key, t in edition.networks.items()}
    return replace(edition, networks=sound)


def _cannot_be_priced(terms: TariffTerms) -> bool:
    return not (terms.title and terms.valid_from and terms.prices)


def _with_stated_file(
    editions: list[Edition], inputs: InputFiles, findings: Findings
) -> list[Edition]:
    statements = []
    with findings.collect():
        if file := editions[0].terms.stated:
            terms = Dated(
                DatedValue(edition.start, edition.terms, file.place) for edition in editions
            )
            statements = read_statements(inputs.table(file), terms, findings)
    if not statements:
        return editions
    merged = []
    for edition in editions:
        networks = edition.networks.items()
        own = {key: with_statements(t, key, statements, findings) for key, t in networks}
        merged.append(replace(edition, networks=own))
    return merged


def _read_series(
    networks: Iterable[TariffTerms], inputs: InputFiles, findings: Findings
) -> tuple[dict[SeriesFile, Series], dict[SeriesFile, tuple[str, Symbol]]]:
    """Every series that a symbol names; and those that could not be read, with their symbols."""
    files: dict[TableFile, SeriesSource] = {}
    selected: dict[tuple[Place, object], Series] = {}  # Editions and networks repeat them.
    series, unreadable = {}, {}
    for name, symbol in (own for terms in networks for own in terms.all_symbols()):
        for dated in symbol.series:
            file = dated.value
            with findings.collect():
                if file.figures and not file.faulty:
                    step = next(iter(file.figures)).length
                    series[file] = Series(
                        file.place.file, file.base_year, False, step, file.figures
                    )
                elif file.file and not file.faulty:
                    table = inputs.table(file.file)
                    key = (
                        file.place,
                        (table, file.choice, file.daily, file.base_year, *file.corrections),
                    )
                    if key not in selected:
                        source = files.setdefault(table, SeriesSource(table))
                        selected[key] = select_series(source, file)
                    series[file] = selected[key]
                    findings.add(*series[file].faults, *series[file].unread)
                if file in series and file.corrections:
                    series[file] = _corrected(series[file], file, findings)
            if file not in series:
                unreadable[file] = name, symbol
    return series, unreadable


def _corrected(series: Series, file: SeriesFile, findings: Findings) -> Series:
    """A newer download may bring the very value that a correction only stood in for."""
    for span, own in file.corrections.items():
        if span.length != series.step:
            findings.add(error("window-mismatch", own.place, _("correction-has-other-period")))
            return series
        if (known := series.values.get(span)) and known.value != own.value:
            message = _(
                "correction-differs-from-file",
                when=span,
                own=written(own.figures[0]),
                other=written(known.figures[0]),
                file=Path(series.file).name,
            )
            findings.add(warning("overridden-value", own.place, message, subject=str(span)))
    return replace(series, values=dict(sorted({**series.values, **file.corrections}.items())))


def select_series(source: SeriesSource, file: SeriesFile) -> Series:
    """The one series in `source` that `file` asks for."""
    column = source.chosen(file.choice, file.place)
    if file.corrections:
        column = without_periods(column, unreadable_cells(column).keys() & file.corrections)
    series = to_series(column, file.daily, file.place)
    if file.base_year and series.base_year not in (None, file.base_year):
        message = _("file-has-other-base-year", found=series.base_year, given=file.base_year)
        raise fault("base-year-mismatch", file.at("base_year"), message)
    return replace(
        series,
        base_year=series.base_year or file.base_year,
        index_may_be_zero=source.file.values_only,
    )
