"""The supplier's own texts, signatures and flyers, checked before any letter is written."""

from preisblatt.checks import letter_settings
from preisblatt.checks.acceptance import split_accepted
from preisblatt.documents.rendering.house_style import HouseStyle
from preisblatt.documents.sheet.text_lengths import overlong_text
from preisblatt.findings import Finding, Findings
from preisblatt.notices.pdf.flyers import flyers_for
from preisblatt.pricing.history.periods import Period, Pricer
from preisblatt.reading.yaml_tree import Text


def checked_letter_parts(pricer: Pricer, period: Period, house_style: HouseStyle) -> list[Finding]:
    """The warnings; errors are raised. After this, the tariff's inputs hold all the files."""
    tariff, day = pricer.tariff, period.start
    found = letter_settings.check(pricer, period)
    findings = Findings(split_accepted(tariff.terms, found)[0])
    printed = letter_settings.own_texts(tariff, day)
    for network in tariff.networks:
        enclosures = tariff.terms.notices.enclosures_for(day, network)
        printed += [Text.at(enclosure.title, enclosure.place) for enclosure in enclosures]
        with findings.collect():
            flyers_for(tariff, day, network)
    findings.add(*house_style.typeface.missing_glyphs(printed))
    findings.add(*filter(None, map(overlong_text, printed)))
    findings.raise_errors()
    return list(findings)
