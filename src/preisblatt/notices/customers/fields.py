"""The fields of a customer list that every tariff has. One row says all that is known of one.

Patterns for a header are matched with its words, in the form that header_words.py gives them:
"Kunden-Nummer" is `kundennr`.
"""

from collections.abc import Iterator
from typing import NamedTuple

from preisblatt.notices.customers.channel import BY_EMAIL, BY_POST
from preisblatt.notices.customers.intervals import INTERVAL_WORDS
from preisblatt.tariff.values.quantities import AREA, CONSUMPTION, LOAD, METER, Criterion

NUMBER, CONTRACT, INSTALMENT = "Kundennummer", "Vertragsnummer", "Abschlag"
KW, KWH = "Anschlussleistung", "Verbrauch"
START, END, DELIVERY = "Lieferbeginn", "Lieferende", "Lieferstelle"
USED_FROM, USED_UNTIL = "Verbrauch von", "Verbrauch bis"
USED_DURING, USED_DAYS = "Verbrauchszeitraum", "Verbrauchstage"
USED_MONTHS = "Verbrauchsmonate"
UNIT, LOAD_UNIT = "Mengeneinheit", "Leistungseinheit"
UNIT_FIELDS = (UNIT, LOAD_UNIT)
INTERVAL, TIMES_A_YEAR, MONTHS_APART = "Abschlagszyklus", "Abschläge im Jahr", "Monate je Abschlag"
BILLING = "Rechnung"

# The headings in the desk's menu, in its order.
GROUPS = ("Kunde", "Mengen und Beträge", "Name", "Anschrift", "Weiteres")
CUSTOMER, FIGURES, NAME, ADDRESS, OTHER = GROUPS


class Clues(NamedTuple):
    """Patterns by which a column that is not read looks like a field."""

    rank: int  # Where it looks like several, the lowest is named.
    header: str  # found anywhere in the header
    fitting: str = ".+"  # a cell that will do under such a header
    telling: str | None = None  # a cell that tells under any header
    sized: str | None = None  # a cell that tells under a header that says nothing
    units: tuple[str, ...] = ()  # that tell in a header whose words do not


class ListField(NamedTuple):
    name: str
    group: str
    words: str  # the pattern of a whole header that means it
    spellings: tuple[str, ...] = ()  # headers that always mean it, and win over those words
    clues: Clues | None = None
    criterion: Criterion | None = None  # the built-in quantity or choice that it holds
    # A part of a name or an address is also a field of the billing address: "Rechnung Ort".
    billing_words: str = ""  # beyond its own words beside those of the role
    billing_clues: Clues | None = None
    is_part_of_delivery: bool = False  # It is "Lieferstelle Ort" too.


def _with_unit(unit: str, *names: str) -> tuple[str, ...]:
    return tuple(f"{name}{suffix}" for name in names for suffix in ("", f" {unit}", f" in {unit}"))


HOUSE_NUMBER = r"\d{1,3} ?[a-zA-Z]?"
# The row's first street is read, or the list would have been refused.
SECOND_STREET = r"str(?:(?:haus)?nr)?\d?$"
_FIGURE = r"(?:ca\.? ?|€ ?|EUR ?)?[1-9][\d.,' ]*.{0,10}"
_OTHER_PARTY = "(?:rechn|versand|korresp|abw|zustell|post|eigent|verwalt|zahler)"
_PLACE_OF_SUPPLY = "(?:liefer|verbrauchs|abnahme|anschluss|entnahme)stelle|objekt|liegenschaft"
_HOW_OFTEN = "monats?|mtl|quartals?|(?:(?:zwei)?monatlich|(?:viertel|halb)?jaehrlich)(?:er?)?"
_CYCLE = "(?:zyklus|turnus|intervall|rhythmus)"
_READING = "(?:ablesung|ablesedatum)"
_PERIOD = "(?:(?:verbrauchs?|abrechnungs?)(?:zeitraum)?|zeitraum)"

# Where a header's words mean several fields, a quantity or choice wins, and else the first.
_TABLE = (
    ListField(
        NUMBER,
        CUSTOMER,
        "(?:kunden?|kd|debitor(?:en)?|geschaeftspartner|gp|customer)(?:nr|id|no|number)|knr"
        "|debitor|g(?:eschaefts)?partner",
        (NUMBER, "Kundennr", "Kd-Nr", "Kunden-ID"),
    ),
    ListField(CONTRACT, CUSTOMER, "vertrag|vertrags?(?:nr|id|konto|kontonr)"),
    ListField("Anrede", NAME, "anrede(?:text)?|salutation", ("Anrede",)),
    ListField("Titel", NAME, "(?:akad(?:emischer)?)?titel", ("Titel",)),
    ListField("Vorname", NAME, "vornamen?|firstname", ("Vorname",)),
    ListField("Vorsatzwort", NAME, "(?:namens)?vorsatz(?:wort)?"),
    ListField(
        "Nachname",
        NAME,
        "nachname|familienname|zuname|lastname|surname",
        ("Nachname", "Familienname"),
    ),
    ListField(
        "Name",
        NAME,
        "(?:kunden)?name1?|vornachname|vornamenachname|namevorname|nachnamevorname|namefirma",
        ("Name", "Kundenname"),
        billing_words="rechnungsempfaenger",
        billing_clues=Clues(10, f"{_OTHER_PARTY}.*empf", r".*[^\W\d]{3}.* .*"),
    ),
    ListField(
        "Name 2",
        NAME,
        "(?:kunden|firmen)?name2|firma2",
        clues=Clues(
            9, r"^(?:kunden|firmen)?name(?:\d|zeile\d|forts.*)$|mitinhaber", r".*[^\W\d].*"
        ),
    ),
    ListField("Name 3", NAME, "(?:kunden|firmen)?name3|firma3"),
    ListField(
        "Firma",
        NAME,
        "firma1?|firmenname1?|unternehmen|company",
        ("Firma", "Firmenname", "Unternehmen"),
    ),
    ListField(
        "Zusatz",
        ADDRESS,
        "(?:adress|anschrift(?:en)?)?zusatz|co|zhd?",
        ("Zusatz", "Adresszusatz", "Namenszusatz", "c/o"),
    ),
    ListField(
        "Straße",
        ADDRESS,
        "str(?:name|(?:haus|h)?nr)?|street",
        ("Straße", "Str", "Straße und Hausnummer", "Straße, Hausnummer", "Straße Nr"),
        billing_clues=Clues(11, SECOND_STREET, r".*[^\W\d].*"),
        is_part_of_delivery=True,
    ),
    ListField(
        "Hausnummer",
        ADDRESS,
        "(?:haus|hs|h)nr",
        ("Hausnummer", "Hausnr", "Hnr"),
        clues=Clues(6, "^(?:haus|hs|hn|nr$|no$|number$)", r"\d{1,4}.{0,6}"),
        billing_clues=Clues(12, f"{_OTHER_PARTY}.*haus", HOUSE_NUMBER),
        is_part_of_delivery=True,
    ),
    ListField(
        "Hausnummernzusatz",
        ADDRESS,
        "(?:haus|hs|h)nrn?(?:zusatz|zus|ergaenzung)|zusatz(?:haus|h)nr",
        clues=Clues(7, "(?:haus|hnr).*(?:zus|erg|buchst)|^(?:buchstabe|suffix)$", ".{1,6}"),
        is_part_of_delivery=True,
    ),
    ListField("Postfach", ADDRESS, "postfach(?:nr)?"),
    ListField("PLZ Postfach", ADDRESS, "plzpostfach|postfachplz"),
    ListField(
        "PLZ",
        ADDRESS,
        "plz|postleitzahl|zip|postcode",
        ("PLZ", "Postleitzahl"),
        billing_clues=Clues(13, rf"{_OTHER_PARTY}.*plz|plz\d?$"),
        is_part_of_delivery=True,
    ),
    ListField(
        "Ort",
        ADDRESS,
        "(?:wohn)?ort|stadt|city",
        ("Ort", "Wohnort", "Stadt"),
        billing_clues=Clues(14, rf"{_OTHER_PARTY}.*ort$|^ort\d$"),
        is_part_of_delivery=True,
    ),
    ListField("PLZ/Ort", ADDRESS, "(?:plz|postleitzahl)(?:wohn)?ort", is_part_of_delivery=True),
    ListField(
        "Anschrift",
        ADDRESS,
        "anschrift|adresse",
        billing_words="postanschrift|postadresse",
        billing_clues=Clues(15, f"{_OTHER_PARTY}.*(?:anschr|adr)", "[^@]{8,}"),
        is_part_of_delivery=True,
    ),
    ListField(
        "Land",
        ADDRESS,
        "land|staat|lkz|laender(?:kennzeichen|code|schluessel)|country",
        ("Land", "Staat"),
        clues=Clues(
            8,
            "^(?:land(?!kreis|est)|laender|nation|country|ausland)|(?<!bundes)land$",
            "(?!(?i:de?u?|deutschland)$).+",
        ),
    ),
    ListField(DELIVERY, OTHER, f"(?:{_PLACE_OF_SUPPLY})(?:bezeichnung)?"),
    ListField(
        START,
        OTHER,
        "(?:liefer|vertrags|versorgungs)beginn|einzug(?:sdatum)?"
        "|(?:lieferung|vertrag|beliefert)(?:ab|seit|von)",
    ),
    ListField(
        END,
        OTHER,
        "(?:liefer|vertrags|versorgungs)ende|auszug(?:sdatum)?|ausz(?:ugs)?dat|abmeldedatum"
        "|abgemeldet(?:am|zum)|(?:lieferung|vertrag|beliefert)bis|(?:gekuendigt|kuendigung)zum"
        "|beendet(?:am|zum)",
        clues=Clues(
            16,
            "^(?!.*(?:abrech|verbr|zeitr|ables|eich|laufz|bind|preis))"
            ".*(?:ende|kuendig|ausz|abmeld|bis$|enddat)",
        ),
    ),
    ListField(
        USED_FROM, OTHER, f"{_PERIOD}von|(?:verbrauch|abrechnung)sbeginn|{_READING}(?:alt|von)"
    ),
    ListField(
        USED_UNTIL, OTHER, f"{_PERIOD}bis|(?:verbrauch|abrechnung)sende|{_READING}(?:neu|bis)"
    ),
    ListField(USED_DURING, OTHER, "(?:verbrauchs|abrechnungs)?zeitraum"),
    ListField(USED_DAYS, OTHER, "(?:anzahl)?(?:verbrauchs|abrechnungs)?tage"),
    ListField(USED_MONTHS, OTHER, "(?:anzahl)?(?:verbrauchs|abrechnungs|liefer)?monate"),
    ListField(UNIT, OTHER, "(?:mengen|mass|verbrauchs?)?einheit|me|unit"),
    ListField(LOAD_UNIT, OTHER, "leistungseinheit|einheitleistung"),
    ListField("Netz", CUSTOMER, "(?:waerme|versorgungs)?netz(?:gebiet)?", ("Netz", "Netzgebiet")),
    ListField(
        INSTALMENT,
        FIGURES,
        f"(?:{_HOW_OFTEN}|bisheriger)?abschl(?:ag)?s?(?:betr(?:ag)?|zahlung|hoehe)?"
        f"(?:{_HOW_OFTEN}|bisher|alt)?",
        (INSTALMENT, "Abschlag EUR", "Abschlag in €", "Monatsabschlag"),
        clues=Clues(
            4,
            "^(?!.*(?:gezahlt|summe|zahl$|zykl|turn|tag|dat|faellig))"
            ".*(?:absch|vorausz|teilbetrag|monats(?:rate|betrag))|^rate",
            f"(?!(?:[1-9]|1[0-2])$){_FIGURE}",  # That would be their number.
        ),
    ),
    ListField(
        INTERVAL,
        OTHER,
        f"(?:abschlags?|zahl(?:ungs)?){_CYCLE}|{_CYCLE}abschlag",
        clues=Clues(
            17,
            "absch.*(?:zykl|turn|interv|rhyth|period|plan|art)",
            telling=f"(?i)(?:{'|'.join(INTERVAL_WORDS.values())})",
        ),
    ),
    ListField(
        TIMES_A_YEAR,
        OTHER,
        "(?:anz|anzahl|zahl)(?:abschlaege|raten|teilbetraege)|abschlaege(?:im|anzahl)?"
        "|abschlags?anzahl|ratenanzahl",
        clues=Clues(18, "absch|raten|teilbetr", "0?[1-9]|1[0-2]"),
    ),
    ListField(MONTHS_APART, OTHER, "monateabschlag"),
    ListField("E-Mail", CUSTOMER, "e?mail(?:adresse)?", ("E-Mail", "E-Mail-Adresse", "Mail")),
    ListField(
        "Versand",
        CUSTOMER,
        "(?:rechnungs)?versand(?:art|weg|kanal)?|zustell(?:ung|art|weg)"
        "|kommunikations(?:weg|kanal|art)",
        ("Versand", "Versandart", "Kanal"),
        clues=Clues(
            5,
            "versand|zustell|kommunik|kanal|online|portal|papier|mail|einwillig|erechnung|ebill"
            "|digital|elektron|post(?!fach|leit|an|ad)|brief(?!anrede)",
            "[^@]+",
            telling=rf"(?i)(?:per )?(?:{BY_POST.pattern}|e-?mail|{BY_EMAIL.pattern}|portal)",
        ),
    ),
    ListField(
        KW,
        FIGURES,
        "(?:anschluss|vertrags|waerme|nenn|verrechnungs|bestell)*leistung|anschl(?:uss)?wert",
        _with_unit("kW", KW, "Anschlusswert", "Leistung"),
        clues=Clues(
            2,
            "leist|anschl|load",
            _FIGURE,
            telling=r"(?i)[\d.,]+ ?kw",
            sized=r"(?:[5-9]|[1-9]\d\d?)(?:[.,]\d+)?",
            units=("kW", "MW"),
        ),
        criterion=LOAD,
    ),
    ListField(
        KWH,
        FIGURES,
        "(?:jahres|vorjahres|waerme|fernwaerme|energie)*verbrauch(?:smenge|swert)?"
        "|(?:jahres|waerme)+(?:menge|arbeit|bezug)",
        _with_unit("kWh", KWH, "Jahresverbrauch"),
        clues=Clues(
            1,
            "^(?!.*(?:wasser|strom|stelle|stand)).*(?:verbr|menge|arbeit|bezug|consum|prognose)",
            _FIGURE,
            telling=r"(?i)[\d.,]+ ?[km]wh.*",
            sized=r"[1-9]\d{0,2}\.?\d{3}(?:[.,]\d+)?",
            units=("kWh", "MWh", "GJ"),
        ),
        criterion=CONSUMPTION,
    ),
    ListField(
        "Fläche",
        FIGURES,
        "(?:wohn|heiz|beheizte)?flaeche",
        ("Fläche", "Fläche m²", "Wohnfläche", "Wohnfläche m²"),
        clues=Clues(3, "flaeche", _FIGURE, units=("m²",)),
        criterion=AREA,
    ),
    ListField("Zähler", FIGURES, "zaehlergroesse", ("Zähler", "Zählergröße"), criterion=METER),
)

# Before or after a part of a name or an address, these say whose it is.
ROLES = {
    BILLING: "rechnungs?(?:empfaenger|anschrift|adresse)?|re|versand(?:anschrift|adresse)?"
    "|post(?:anschrift|adresse)|korrespondenz|zustell(?:anschrift|adresse)?|billing",
    DELIVERY: f"{_PLACE_OF_SUPPLY}|liefer(?:anschrift|adresse|ung)?|anlagen?|ls|vst?",
}
# These mean a quantity only beside its unit, as in "Menge (kWh)".
WORDS_BESIDE_A_UNIT = "(?:menge|waerme|arbeit|energie|bezug|anschluss)?"

# Headers of columns that hold no field. The first is of numbers that are no quantity of heat.
NO_QUANTITY = (
    "nr|id$|konto|tel|fax|mobil|plz|dat|jahr|tag|zaehl|iban|blz|code|schluessel|stand|betrag|saldo"
    "|umsatz|preis|kosten|geraet|kg$|co2"
)
TARIFF_WORDS = (
    "(?!.*(?:datum|beginn|seit|wechsel)).*(?:tarif|produkt).*|vertrags(?:art|typ)|sparte|medium"
    "|preis(?:regelung|gruppe|blatt|modell|system)|(?:versorgungs|energie)art"
)
STATUS_WORDS = ".*status|.*aktiv|beendet|gekuendigt|(?:kunden)?(?:gruppe|art|typ)"
REMARK_WORDS = ".*(?:bemerk|anmerk|notiz|hinweis|kommentar|vermerk|memo).*|info|text"
RENEWAL_WORDS = ".*verlaenger.*"


def _role_fields() -> Iterator[ListField]:
    """The parts of the billing address, and then those of the delivery point."""
    for part in _TABLE:
        if part.group in (NAME, ADDRESS):
            words = "|".join(filter(None, [_beside(BILLING, part), part.billing_words]))
            yield ListField(f"{BILLING} {part.name}", OTHER, words, clues=part.billing_clues)
    for part in _TABLE:
        if part.is_part_of_delivery:
            yield ListField(f"{DELIVERY} {part.name}", OTHER, _beside(DELIVERY, part))


def _beside(role: str, part: ListField) -> str:
    return f"(?:{ROLES[role]})n?(?:{part.words})|(?:{part.words})(?:{ROLES[role]})"


FIELDS = {field.name: field for field in (*_TABLE, *_role_fields())}
NAME_PARTS = tuple(field.name for field in _TABLE if field.group == NAME)
ADDRESS_PARTS = tuple(field.name for field in _TABLE if field.group == ADDRESS)
_BY_CRITERION = {field.criterion.id: field.name for field in _TABLE if field.criterion}


def column_of(criterion: Criterion) -> str:
    """The header to advise for a quantity or choice."""
    return _BY_CRITERION[criterion.id] if criterion.is_built_in else criterion.name
