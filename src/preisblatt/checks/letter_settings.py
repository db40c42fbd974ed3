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
from preisblatt.reading.yaml_tree import Text
from preisblatt.tariff.loading.loader import LoadedTariff

# Not in a telephone number, a postcode or an amount, and not as in "seit 2005".
_YEAR = re.compile(r"(?<![\d,/-])(?<!\d )(?<![Ss]eit )20\d\d(?![\d,]?\d| ?(?:€|kW|\d))")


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
    standing = [text for _key, text in tariff.terms.notices.texts]
    for text in own_texts(tariff, day):
        years = [year for year in _YEAR.findall(text) if int(year) < day.year]
        if years and any(text is own for own in standing):
            message = _("letter-text-names-earlier-year", year=years[0], day=day)
            yield warning("dated-text", text.place_of(years[0]), message, subject=years[0])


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
