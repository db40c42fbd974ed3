"""From a file's path to a tariff."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from pathlib import Path

from preisblatt.findings import Finding, Findings, Place, PreisblattError, error, fault, suggestion
from preisblatt.i18n import _
from preisblatt.reading.dates import find_date
from preisblatt.reading.series.columns import SeriesColumn, choose
from preisblatt.reading.series.series_file import read_columns
from preisblatt.reading.series.values import Series, to_series
from preisblatt.reading.text import folded
from preisblatt.reading.yaml_tree import Map
from preisblatt.tariff.fields.context import ReadingContext
from preisblatt.tariff.fields.texts import IDENTIFIER
from preisblatt.tariff.loading.formula_links import sound_terms
from preisblatt.tariff.loading.input_files import InputFiles
from preisblatt.tariff.loading.stated_table import read_statements, with_statements
from preisblatt.tariff.model.symbols import SeriesFile, Symbol
from preisblatt.tariff.model.tariff_terms import TariffTerms

# Keys of the mappings that can stand where a mapping by network can.
_RESERVED = {"net", "gross", "reason", "places", "step", "mode", "months", "gap", "weights"}
_RESERVED |= set(SeriesFile.model_fields)


@dataclass(frozen=True, eq=False)
class LoadedTariff:
    """A tariff with everything that it names read in.

    Where `findings` holds errors, `networks` lacks the prices and symbols that they touch.
    """

    id: str
    networks: Mapping[
        str | None, TariffTerms
    ]  # one entry, under None, for a tariff without networks
    as_written: TariffTerms
    series: Mapping[SeriesFile, Series]
    inputs: InputFiles
    findings: tuple[Finding, ...]

    @property
    def terms(self) -> TariffTerms:
        """The first network's terms, for all that is the same in every network."""
        return next(iter(self.networks.values()))

    @property
    def place(self) -> Place:
        return Place(str(self.inputs.tariff))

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
        message = _(
            "The tariff has no network '{id}'. {hint}", id=text, hint=suggestion(text, names)
        )
        raise fault("unknown-reference", self.terms.at("networks"), message)

    def only(self, network: str | None) -> "LoadedTariff":
        """This tariff with one of its networks alone; with None, all of them."""
        if network is None:
            return self
        key = self.network_id(network)
        return replace(self, networks={key: self.networks[key]})


def read_tariff(path: Path, allowed: Iterable[Path] = ()) -> LoadedTariff:
    """The tariff at `path`. `allowed` names further folders that it may read from."""
    return read_from(InputFiles(path, allowed))


def read_from(inputs: InputFiles) -> LoadedTariff:
    """The tariff in `inputs`.

    Raises only where nothing can be priced; other faults are in the tariff's `findings`.
    """
    findings = Findings()
    try:
        networks = read_terms(inputs, findings)
        networks = _with_stated_file(networks, inputs, findings)
    except PreisblattError as problem:
        findings.add(*problem.findings)
        raise PreisblattError(*findings) from None
    written = next(iter(networks.values()))
    series, unreadable = _read_series(networks.values(), inputs, findings)
    sound = {key: sound_terms(terms, unreadable, findings) for key, terms in networks.items()}
    if _cannot_be_priced(written):
        raise PreisblattError(*findings)
    tariff_id = written.id or inputs.tariff.stem
    if not IDENTIFIER.fullmatch(tariff_id):
        message = _("The file's name cannot serve as the tariff's id. Add a key 'id'.")
        findings.add(error("missing-key", written.place, message))
    return LoadedTariff(str(tariff_id), sound, written, series, inputs, tuple(findings))


def read_terms(inputs: InputFiles, findings: Findings) -> dict[str | None, TariffTerms]:
    """The terms of each network, from the YAML alone: no series is read."""
    tree = inputs.tree(findings)
    ids = _network_ids(tree)
    networks: dict[str | None, TariffTerms] = {
        key: TariffTerms.model_validate(tree, context=ReadingContext(findings, key, ids))
        for key in ids or (None,)
    }
    if any(terms.prices is None for terms in networks.values()):
        raise PreisblattError
    return networks


def _cannot_be_priced(terms: TariffTerms) -> bool:
    return not (terms.title and terms.valid_from and terms.prices)


def _network_ids(tree: Map) -> tuple[str, ...]:
    networks = tree.get("networks")
    if not isinstance(networks, Map):
        return ()
    for key, place in networks.key_places.items():
        if key in _RESERVED or find_date(key) or not IDENTIFIER.fullmatch(key):
            message = _("'{id}' cannot be a network's id. Choose a name like 'sued-1'.", id=key)
            raise fault("bad-value", place, message)
    return tuple(networks)


def _with_stated_file(
    networks: dict[str | None, TariffTerms], inputs: InputFiles, findings: Findings
) -> dict[str | None, TariffTerms]:
    first = next(iter(networks.values()))
    statements = []
    with findings.collect():
        if first.stated:
            path, content = inputs.read(first.stated)
            statements = read_statements(content, str(path), first, findings)
    if not statements:
        return networks
    return {key: with_statements(t, key, statements, findings) for key, t in networks.items()}


def _read_series(
    networks: Iterable[TariffTerms], inputs: InputFiles, findings: Findings
) -> tuple[dict[SeriesFile, Series], set[Symbol]]:
    """Every series that a symbol names, and the symbols of which one could not be read."""
    tables: dict[Path, list[SeriesColumn]] = {}
    series, unreadable = {}, set()
    symbols = [symbol for terms in networks for _name, symbol in terms.all_symbols()]
    for symbol in symbols:
        for dated in symbol.series:
            file = dated.value
            with findings.collect():
                if not file.faulty:
                    path, content = inputs.read(file.file)
                    if path not in tables:
                        tables[path] = read_columns(content, str(path))
                    series[file] = select_series(tables[path], file)
            if file not in series:
                unreadable.add(symbol)
    return series, unreadable


def select_series(columns: list[SeriesColumn], file: SeriesFile) -> Series:
    """The one series among a file's `columns` that `file` asks for."""
    series = to_series(choose(columns, file.code, file.column, file.place), file.daily, file.place)
    if file.base_year and series.base_year not in (None, file.base_year):
        message = _(
            "The file says {found} = 100, not {given} = 100.",
            found=series.base_year,
            given=file.base_year,
        )
        raise fault("base-year-mismatch", file.at("base_year"), message)
    return replace(series, base_year=series.base_year or file.base_year)
