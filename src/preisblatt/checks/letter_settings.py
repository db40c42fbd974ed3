"""The supplier's own texts and files in the letters about a price change."""

import re
from collections.abc import Iterator
from datetime import date

from preisblatt.checks import branding
from preisblatt.checks.texts import check_text
from preisblatt.findings import Finding, Findings, warning
from preisblatt.i18n import _
from preisblatt.pricing.history.periods import Period, Pricer
from preisblatt.reading import limits
from preisblatt.reading.yaml_tree import Text, texts_in
from preisblatt.tariff.loading.loader import LoadedTariff
from preisblatt.tariff.model.mailings import OPENINGS
from preisblatt.tariff.model.placeholders import PAGE_BREAK

# Not in a telephone number, a postcode or an amount, and not as in "seit 2005".
_YEAR = re.compile(r"(?<![\d,/-])(?<!\d )(?<![Ss]eit )20\d\d(?![\d,]?\d| ?(?:€|kW|\d))")
_LINE = 100  # characters in a letter's line
_MOST_LINES = 12  # of an opening, above a summary with a waiver and a correction


def check(pricer: Pricer, period: Period, ahead: bool = False) -> Iterator[Finding]:
    """For the letters about the change with which `period` begins; with `ahead`, later ones too.

    It reads the files that these letters need.
    """
    tariff, notices = pricer.tariff, pricer.terms.notices
    for signer in notices.signers:
        if signer.image:
            yield from branding.picture(tariff.inputs, signer.image)
    if pricer.before(period):
        yield from _dated_texts(tariff, period.start)
        yield from _long_openings(tariff, period.start)
    for entry in notices.mailings:
        if entry.day == period.start or (ahead and entry.day > period.start):
            yield from _mailing(tariff, entry.day, period)
        if entry.day > pricer.terms.valid_from and pricer.start_on(entry.day) != entry.day:
            message = _("mailing-without-change", day=entry.day)
            yield warning("unused-mailing", entry.place, message, subject=str(entry.day))


def own_texts(tariff: LoadedTariff, day: date) -> list[Text]:
    """Those that the letters about the change on `day` take, in any network."""
    by_network = (tariff.terms.notices.texts_for(day, key) for key in tariff.networks)
    return list({id(text): text for texts in by_network for text in texts.values()}.values())


def _dated_texts(tariff: LoadedTariff, day: date) -> Iterator[Finding]:
    """A mailing may well look back, unless in its subject or in the words of an earlier one."""
    notices = tariff.terms.notices
    earlier = [entry.value.node for entry in notices.mailings if entry.day < day]
    not_new = {*dict(notices.texts).values(), *(text for own in earlier for text in texts_in(own))}
    not_new |= {notices.texts_for(day, key).get("subject") for key in tariff.networks}
    for text in own_texts(tariff, day):
        years = [year for year in _YEAR.findall(text) if int(year) < day.year]
        if years and text in not_new:
            message = _("letter-text-names-earlier-year", year=years[0], day=day)
            yield warning("dated-text", text.place_of(years[0]), message, subject=years[0])


def _long_openings(tariff: LoadedTariff, day: date) -> Iterator[Finding]:
    for network in tariff.networks:
        for key, text in tariff.terms.notices.texts_for(day, network).items():
            lines = sum(len(paragraph) // _LINE + 1.5 for paragraph in text.split("\n\n"))
            takes_room = lines > _MOST_LINES or "![" in text or PAGE_BREAK.search(text)
            if key in OPENINGS and takes_room:
                yield warning("long-opening", text.place, _("opening-takes-room"), subject=key)


def _mailing(tariff: LoadedTariff, day: date, period: Period) -> Findings:
    findings, terms = Findings(), tariff.edition_on(day).as_written
    for network in tariff.networks:
        for part in terms.notices.mailings_for(day, network):
            for text in filter(None, dict(part.texts).values()):
                findings.add(*check_text(text, terms, None, tariff.inputs, period.quotes))
            for enclosure in part.enclosures:
                with findings.collect():
                    if not enclosure.faulty:
                        tariff.inputs.read(enclosure.file, limits.ENCLOSURE_BYTES)
    return findings
