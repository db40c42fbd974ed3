"""How a field shows itself in a column that is not read: by its header, or by its cells alone."""

from dataclasses import dataclass

from preisblatt.notices.customers.channel import BY_EMAIL, BY_POST
from preisblatt.notices.customers.columns import column_of
from preisblatt.notices.customers.fields import END, INSTALMENT
from preisblatt.tariff.values.quantities import AREA, CONSUMPTION, LOAD

KWH, KW, M2 = map(column_of, (CONSUMPTION, LOAD, AREA))
HOUSE_NUMBER = r"\d{1,3} ?[a-zA-Z]?"
WORDS = r".*[^\W\d]{3}.*"
# The row's first street is read, or the list would have been refused.
SECOND_STREET = r"str(?:(?:haus)?nr)?\d?$"
# Headers of numbers that are no quantity of heat.
NO_QUANTITY = (
    "nr|id$|konto|tel|fax|mobil|plz|dat|jahr|tag|zaehl|iban|blz|code|schluessel|stand|betrag|saldo"
    "|umsatz|preis|kosten"
)
_FIGURE = r"(?:ca\.? ?|€ ?|EUR ?)?[1-9][\d.,' ]*.{0,10}"
_OTHER_PARTY = "(?:rechn|versand|korresp|abw|zustell|post|eigent|verwalt|zahler)"


@dataclass(frozen=True)
class Signs:
    """Patterns. A header is searched in the form that header_words.py gives it."""

    header: str
    fitting: str = ".+"  # a cell that will do under such a header
    telling: str | None = None  # a cell that tells under any header
    sized: str | None = None  # a cell that tells under a header that says nothing


SIGNS = {
    KWH: Signs(
        "^(?!.*(?:wasser|strom|stelle|stand)).*(?:verbr|menge|arbeit|bezug|consum|prognose)",
        _FIGURE,
        telling=r"(?i)[\d.,]+ ?[km]wh.*",
        sized=r"[1-9]\d{0,2}\.?\d{3}(?:[.,]\d+)?",
    ),
    KW: Signs(
        "leist|anschl|load",
        _FIGURE,
        telling=r"(?i)[\d.,]+ ?kw",
        sized=r"(?:[5-9]|[1-9]\d\d?)(?:[.,]\d+)?",
    ),
    M2: Signs("flaeche", _FIGURE),
    INSTALMENT: Signs(
        "^(?!.*(?:gezahlt|summe|zahl$|zykl|turn|tag)).*(?:absch|vorausz|teilbetrag|monats(?:rate|betrag))|^rate",
        f"(?!(?:[1-9]|1[0-2])$){_FIGURE}",  # That would be their number.
    ),
    "Versand": Signs(
        "versand|zustell|kommunik|kanal|online|portal|papier|mail|einwillig|erechnung|ebill|digital"
        "|elektron|post(?!fach|leit|an|ad)|brief(?!anrede)",
        "[^@]+",
        telling=rf"(?i)(?:per )?(?:{BY_POST.pattern}|e-?mail|{BY_EMAIL.pattern}|portal)",
    ),
    "Hausnummer": Signs("^(?:haus|hs|hn|nr$|no$|number$)", r"\d{1,4}.{0,6}"),
    "Hausnummernzusatz": Signs("(?:haus|hnr).*(?:zus|erg|buchst)|^(?:buchstabe|suffix)$", ".{1,6}"),
    "Land": Signs(
        "^(?:land(?!kreis|est)|laender|nation|country|ausland)|(?<!bundes)land$",
        "(?!(?i:de?u?|deutschland)$).+",
    ),
    "Name 2": Signs(r"^(?:kunden|firmen)?name(?:\d|zeile\d|forts.*)$|mitinhaber", r".*[^\W\d].*"),
    "Rechnung Name": Signs(f"{_OTHER_PARTY}.*empf", r".*[^\W\d]{3}.* .*"),
    "Rechnung Straße": Signs(SECOND_STREET, r".*[^\W\d].*"),
    "Rechnung Hausnummer": Signs(f"{_OTHER_PARTY}.*haus", HOUSE_NUMBER),
    "Rechnung PLZ": Signs(rf"{_OTHER_PARTY}.*plz|plz\d?$"),
    "Rechnung Ort": Signs(rf"{_OTHER_PARTY}.*ort$|^ort\d$"),
    "Rechnung Anschrift": Signs(f"{_OTHER_PARTY}.*(?:anschr|adr)", "[^@]{8,}"),
    END: Signs(
        "^(?!.*(?:abrech|verbr|zeitr|ables|eich|laufz|bind|preis)).*(?:ende|kuendig|ausz|abmeld|bis$|enddat)"
    ),
}
# A header that names only a unit, or a word unknown to us beside it.
FIELDS_BY_UNIT = {"kWh": KWH, "MWh": KWH, "GJ": KWH, "kW": KW, "MW": KW, "m²": M2}
