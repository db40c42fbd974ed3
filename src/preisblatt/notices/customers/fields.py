"""The fields of a customer list that every tariff has, and the words by which they are known."""

NUMBER, CONTRACT, INSTALMENT = "Kundennummer", "Vertragsnummer", "Abschlag"
START, END, DELIVERY = "Lieferbeginn", "Lieferende", "Lieferstelle"
USED_FROM, USED_UNTIL = "Verbrauch von", "Verbrauch bis"
USED_DURING, USED_DAYS = "Verbrauchszeitraum", "Verbrauchstage"
UNIT, LOAD_UNIT = "Mengeneinheit", "Leistungseinheit"
UNIT_FIELDS = (UNIT, LOAD_UNIT)
BILLING = "Rechnung"

NAME_PARTS = (
    "Anrede",
    "Titel",
    "Vorname",
    "Vorsatzwort",
    "Nachname",
    "Name",
    "Name 2",
    "Name 3",
    "Firma",
)
ADDRESS_PARTS = (
    "Zusatz",
    "Straße",
    "Hausnummer",
    "Hausnummernzusatz",
    "Postfach",
    "PLZ Postfach",
    "PLZ",
    "Ort",
    "PLZ/Ort",
    "Anschrift",
    "Land",
)

# Further spellings that always mean a field. They win over a header that is known by its words.
SPELLINGS = {
    NUMBER: ("Kundennr", "Kd-Nr", "Kunden-ID"),
    "Nachname": ("Familienname",),
    "Name": ("Kundenname",),
    "Firma": ("Firmenname", "Unternehmen"),
    "Zusatz": ("Adresszusatz", "Namenszusatz", "c/o"),
    "Straße": ("Str", "Straße und Hausnummer", "Straße, Hausnummer", "Straße Nr"),
    "Hausnummer": ("Hausnr", "Hnr"),
    "PLZ": ("Postleitzahl",),
    "Ort": ("Wohnort", "Stadt"),
    "Land": ("Staat",),
    "Anrede": (),
    "Titel": (),
    "Vorname": (),
    "Netz": ("Netzgebiet",),
    INSTALMENT: ("Abschlag EUR", "Abschlag in €", "Monatsabschlag"),
    "E-Mail": ("E-Mail-Adresse", "Mail"),
    "Versand": ("Versandart", "Kanal"),
}

# Patterns for a header's words, with_spaces, in the form that header_words.py gives them.
_PLACE_OF_SUPPLY = "(?:liefer|verbrauchs|abnahme|anschluss|entnahme)stelle|objekt|liegenschaft"
WORDS = {
    NUMBER: r"(?:kunden?|kd|debitor(?:en)?|geschaeftspartner|gp|customer)(?:nr|id|no|number)|knr"
    "|debitor|geschaeftspartner",
    CONTRACT: r"vertrag|vertrags?(?:nr|id|konto|kontonr)",
    "Anrede": "anrede(?:text)?|salutation",
    "Titel": "(?:akad(?:emischer)?)?titel",
    "Vorname": "vornamen?|firstname",
    "Vorsatzwort": "(?:namens)?vorsatz(?:wort)?",
    "Nachname": "nachname|familienname|zuname|lastname|surname",
    "Name": "(?:kunden)?name1?|vornachname|vornamenachname|namevorname|nachnamevorname|namefirma",
    "Name 2": "(?:kunden|firmen)?name2|firma2",
    "Name 3": "(?:kunden|firmen)?name3|firma3",
    "Firma": "firma1?|firmenname1?|unternehmen|company",
    "Zusatz": "(?:adress|anschrift(?:en)?)?zusatz|co|zhd?",
    "Straße": "str(?:name|(?:haus|h)?nr)?|street",
    "Hausnummer": "(?:haus|hs|h)nr",
    "Hausnummernzusatz": "(?:haus|hs|h)nrn?(?:zusatz|zus|ergaenzung)|zusatz(?:haus|h)nr",
    "Postfach": "postfach(?:nr)?",
    "PLZ Postfach": "plzpostfach|postfachplz",
    "PLZ": "plz|postleitzahl|zip|postcode",
    "Ort": "(?:wohn)?ort|stadt|city",
    "PLZ/Ort": "(?:plz|postleitzahl)(?:wohn)?ort",
    "Anschrift": "anschrift|adresse",
    "Land": "land|staat|lkz|laender(?:kennzeichen|code|schluessel)|country",
    DELIVERY: f"(?:{_PLACE_OF_SUPPLY})(?:bezeichnung)?",
    START: "(?:liefer|vertrags|versorgungs)beginn|einzug(?:sdatum)?"
    "|(?:lieferung|vertrag|beliefert)(?:ab|seit|von)",
    END: "(?:liefer|vertrags|versorgungs)ende|auszug(?:sdatum)?|auszdat"
    "|abmeldedatum|abgemeldet(?:am|zum)"
    "|(?:lieferung|vertrag|beliefert)bis"
    "|(?:gekuendigt|kuendigung)zum|beendet(?:am|zum)",
    USED_FROM: "(?:(?:verbrauchs?|abrechnungs?)(?:zeitraum)?|zeitraum)von"
    "|(?:verbrauch|abrechnung)sbeginn",
    USED_UNTIL: "(?:(?:verbrauchs?|abrechnungs?)(?:zeitraum)?|zeitraum)bis"
    "|(?:verbrauch|abrechnung)sende",
    USED_DURING: "(?:verbrauchs|abrechnungs)?zeitraum",
    USED_DAYS: "(?:anzahl)?(?:verbrauchs|abrechnungs)?tage",
    UNIT: "(?:mengen|mass|verbrauchs?)?einheit|me|unit",
    LOAD_UNIT: "leistungseinheit|einheitleistung",
    "Netz": "(?:waerme|versorgungs)?netz(?:gebiet)?",
    INSTALMENT: "(?:monats|mtl|monatlicher?|bisheriger)?abschlag(?:sbetrag|szahlung|shoehe)?"
    "(?:monat|mtl|monatlich|bisher|alt)?",
    "E-Mail": "e?mail(?:adresse)?",
    "Versand": "(?:rechnungs)?versand(?:art|weg|kanal)?|zustell(?:ung|art|weg)"
    "|kommunikations(?:weg|kanal|art)",
}
# Of the built-in quantities and the meter, by their ids.
CRITERION_WORDS = {
    "kW": "(?:anschluss|vertrags|waerme|nenn|verrechnungs|bestell)*leistung|anschlusswert",
    "kWh": "(?:jahres|vorjahres|waerme|fernwaerme|energie)*verbrauch(?:smenge|swert)?"
    "|(?:jahres|waerme)+(?:menge|arbeit|bezug)",
    "m²": "(?:wohn|heiz|beheizte)?flaeche",
    "meter": "zaehlergroesse",
}
# These count only beside the quantity's unit, as in "Menge (kWh)".
WORDS_BESIDE_A_UNIT = "(?:menge|waerme|arbeit|energie|bezug|anschluss)?"
# Before or after a part of a name or an address, they say whose it is.
ROLES = {
    BILLING: "rechnungs?(?:empfaenger|anschrift|adresse)?|re|versand(?:anschrift|adresse)?"
    "|post(?:anschrift|adresse)|korrespondenz|zustell(?:anschrift|adresse)?|billing",
    DELIVERY: f"{_PLACE_OF_SUPPLY}|liefer(?:anschrift|adresse|ung)?|anlagen?|ls|vs",
}
PARTS_BY_ROLE = {
    BILLING: (*NAME_PARTS, *ADDRESS_PARTS),
    DELIVERY: ("Straße", "Hausnummer", "Hausnummernzusatz", "PLZ", "Ort", "PLZ/Ort", "Anschrift"),
}
FIELDS = (*WORDS, *(f"{role} {part}" for role, parts in PARTS_BY_ROLE.items() for part in parts))
