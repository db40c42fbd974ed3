"""The sentences of all documents, in the order in which a reader meets them.

Those that are put together from parts are in the files beside this one: `reasons.py` for why costs
change, `windows.py` for an index's months, `who_pays.py` for rows and conditions, and
`sentences.py` for adjustment days and rounding. Headings of tables and columns stand where the
table is made.
"""

# The sheet: prices

SEE_AMENDMENT = "Was sich ändert und warum, steht am Ende von Abschnitt 1."
SEE_AMENDMENT_IN_BODY = "Was sich ändert und warum, steht unter „{title}“."
VAT_NONE = "Umsatzsteuer fällt nicht an."
VAT_INCLUDED = "Die Bruttopreise enthalten {rate} Umsatzsteuer."
VAT_INCLUDED_FOR_HEAT = "Die Bruttopreise für Wärme enthalten {rate} Umsatzsteuer."
VAT_AS_NAMED = "Die Bruttopreise enthalten die jeweils genannte Umsatzsteuer."
VAT_OF_ONE_PRICE = "{price}: {rate} Umsatzsteuer."
GROSS_FROM_UNROUNDED = (
    "Die Umsatzsteuer berechnen wir auf die ungerundeten Nettopreise. Wenn Sie nachrechnen, kann "
    "die letzte Stelle deshalb abweichen."
)
GROSS_AGREED = (
    "Vereinbart sind die Bruttopreise; die Nettopreise sind daraus berechnet und hier gerundet."
)
GROSS_TOTAL_DIFFERS = (
    "Für den Gesamtpreis zählen wir die Nettopreise zusammen und schlagen dann die Umsatzsteuer "
    "auf. Die Summe der Bruttopreise kann davon leicht abweichen."
)
PROVISIONAL_STATED = "Als vorläufig bezeichnete Preise stehen noch nicht endgültig fest."
PROVISIONAL_INDEX = (
    "Als vorläufig bezeichnete Preise beruhen auf Indexwerten, die noch nicht endgültig sind."
)
TARIFF_ENDS = "Dieser Tarif gilt bis zum {day}."
ONLY_IF_IT_APPLIES = (
    "Einen Preis mit einer Voraussetzung zahlen Sie nur, wenn sie auf Sie zutrifft."
)
ONE_OF_THE_VARIANTS = "Bei {names} gilt für Sie nur eine der Varianten."
PRICE_SET_ASIDE = (
    "Nach der Klausel ergäben sich {computed} netto; abgerechnet werden {charged}. Grund: {reason}."
)
LIMIT_BITES = {
    "min": "Die Obergrenze in der Formel greift.",
    "max": "Die Untergrenze in der Formel greift.",
    "both": "Eine Obergrenze und eine Untergrenze in der Formel greifen.",
}
WITHOUT_LIMIT = "Ohne sie ergäben sich {figure} netto."

PRICES_HOLD_UNTIL = "Alle oben genannten Preise gelten mindestens bis zum {day}."
OTHER_PRICES_HOLD_UNTIL = "Die übrigen Preise gelten mindestens bis zum {day}."
PRICES_MAY_CHANGE = (
    "{prices} {can} sich an jedem Tag ändern, an dem sich ein Wert der Formel ändert."
)
PROVISIONAL_MAY_CHANGE = "Vorläufige Preise können sich noch ändern."
PRICE_ENDS = "Nach dem {day} {ends} {price}."
PRICES_NOT_YET_KNOWN = "Noch nicht bekannt: {prices}."

COSTS_METHOD = (
    "Die Beträge gelten für ein volles Jahr zu diesen Preisen. Der Mischpreis zeigt, was eine "
    "Kilowattstunde brutto kostet, wenn man alle Kosten auf den Verbrauch umlegt."
)
COSTS_ASSUME = "Annahmen: {values}."
COSTS_LEAVE_OUT = "Nicht enthalten: {prices}."
CASE_OUT_OF_RANGE = "Außerhalb der Stufen dieses Tarifs"
CASE_ON_REQUEST = "Preis nach Vereinbarung"

# The sheet: what changed

VAT_RISES = "Die Umsatzsteuer steigt von {old} % auf {new} %."
VAT_FALLS = "Die Umsatzsteuer sinkt von {old} % auf {new} %."
VAT_OF_SOME_CHANGES = "{prices} ändert sich die Umsatzsteuer von {old} % auf {new} %."
LIMITS_CHANGE = "{prices} ändern sich die Grenzen der Stufen."
CONTRIBUTIONS_METHOD = (
    "Die Spalte „Wirkung“ zeigt, um wie viel der Preis allein wegen dieses Werts steigt oder sinkt."
)
TEN_EUROS_ARE_A_CENT = "10 €/MWh sind 1 ct/kWh."
FUEL_SHARE_OF_THIS_CHANGE = "Anteil der Brennstoffkosten an dieser Änderung: {share}."
FUEL_SHARE_BY_FORMULA = "Anteil der Brennstoffkosten an der Änderung nach der Formel: {share}."
FUEL_SHARE_BY_OLD_CLAUSE = (
    "Anteil der Brennstoffkosten an der Änderung nach der bisherigen Klausel: {share}."
)
FUEL_WEIGHT = "Gewicht des Brennstoffs in der Formel: {weight}."
FUEL_WEIGHT_IN_NEW_FORMULA = "Gewicht des Brennstoffs in der neuen Formel: {weight}."
FUEL_SHARE_METHOD = (
    "So ermitteln wir den Anteil der Brennstoffkosten an einer Preisänderung (§ 24 Abs. 4 Satz 3 "
    "AVBFernwärmeV): Wir rechnen die Formel dreimal ungerundet aus, mit den bisherigen "
    "Werten\u00a0(A), mit neuen Werten nur für den Brennstoff\u00a0(B) und mit allen neuen "
    "Werten\u00a0(C). Der Anteil ist (B\u00a0−\u00a0A)\u00a0/\u00a0(C\u00a0−\u00a0A). Wenn manche "
    "Werte steigen und andere sinken, kann er negativ sein oder über 100 % liegen."
)
CHANGE_CANNOT_BE_SPLIT = (
    "Für die bisherige Klausel liegen nicht alle Werte vor. Deshalb können wir die Änderung nicht "
    "aufteilen und keinen Anteil der Brennstoffkosten angeben."
)
OLD_CLAUSE_CHANGES_NOTHING = "Nach der bisherigen Klausel wäre der Preis gleich geblieben."
OLD_CLAUSE_AND_NEW = (
    "Die Wirkung der einzelnen Werte ist nach der bisherigen Klausel berechnet. Die Zeile „Neue "
    "Klausel“ zeigt, was die neue Klausel daran ändert."
)
BASE_VALUE_CHANGES = "Basiswert bisher {old}, neu {new}"
BOTH_ON_NEW_BASE = "beide Werte auf der neuen Basis {year} = 100"

# The fuel's share, in letters, in the announcement and on the site

FUEL_SHARES = (
    "Der Anteil der Brennstoffkosten an der Preisänderung (§ 24 Abs. 4 AVBFernwärmeV) beträgt "
    "{shares}."
)
FUEL_PLAYS_NO_PART = "{prices} haben die Brennstoffkosten keinen Anteil an der Änderung."
FUEL_PLAYS_NO_PART_AT_ALL = (
    "{prices} haben die Brennstoffkosten keinen Anteil an der Änderung (§ 24 Abs. 4 AVBFernwärmeV)."
)
FUEL_SHARE_UNKNOWN = (
    "{prices} können wir den Anteil der Brennstoffkosten nicht angeben, weil für die bisherige "
    "Klausel nicht alle Werte vorliegen."
)
FUEL_SHARE_ABOVE_ALL = (
    "Über 100 % liegt der Anteil, wenn andere Werte die Wirkung des Brennstoffs zum Teil "
    "ausgleichen."
)
FUEL_SHARE_NEGATIVE = (
    "Negativ ist der Anteil, wenn die Brennstoffkosten allein den Preis in die andere Richtung "
    "bewegt hätten."
)
BY_OLD_CLAUSE = "nach der bisherigen Klausel"
BY_FORMULA = "nach der Formel"

# An amendment

AMENDS_CLAUSE = "die Preisänderungsklausel"
AMENDS_TERMS = "die Bedingungen dieses Tarifs"
AMENDMENT_LEAD = "Zum {day} ändern wir {what}."
TEXT_IS_NEW = "Der Text des Preisblatts ist neu gefasst."
TEXT_CHANGES = "Änderungen im Wortlaut"
SAME_WORDS_MOVED = "(an neuer Stelle)"
SAME_WORDS_OTHER_FORM = "(Bild oder Darstellung geändert)"
RENUMBERED = "Neu nummeriert bei gleichem Wortlaut: {moves}."
# What a block is called where old and new paragraphs are quoted.
BLOCK_NAMES = {
    "prices": "Tabelle aller Preise",
    "headline": "Gesamtpreis",
    "costs": "Beispiele für Jahreskosten",
    "changes": "Änderung der Preise",
    "annex": "Einzelwerte der Indizes",
    "table": "Tabelle",
    "formula": "Formel",
    "example": "Rechenbeispiel",
    "symbols": "Bedeutung der Zeichen",
    "rules": "Termine, Zeiträume und Rundung",
}
PRICE_IS_NEW = "Dieser Preis kommt neu hinzu."
PRICE_IS_NEW_LATER = "Dieser Preis kommt zum {day} neu hinzu."
PRICE_IS_GONE = "Dieser Preis entfällt."
FORMULA_IS_GONE = "Dieser Preis folgt keiner Formel mehr."
FORMULA_IS_NEW = "Bisher folgte dieser Preis keiner Formel."

# The sheet: the clause

CLAUSE_LEAD = (
    "Die Preise ändern sich nach den folgenden Regeln (§ 24 Abs. 4 AVBFernwärmeV). Die Formeln "
    "rechnen mit Nettopreisen."
)
CLAUSE_LEAD_WITHOUT_FORMULA = "Für die Preise gelten die folgenden Regeln."
SEE_SYMBOLS = "Was die Zeichen bedeuten, steht in {section}."
NO_EXAMPLE = (
    "{prices} können wir kein Rechenbeispiel zeigen, weil für dieses Preisblatt nicht alle Werte "
    "der Formel vorliegen."
)
PRICES_IN_PART_ONE = "Es gelten die Preise in Abschnitt 1 des Preisblatts."
PRICE_STARTS_LATER = "{price}: Dieser Preis gilt ab dem {day}."
PRICE_HAS_ENDED = "{price}: Dieser Preis galt bis zum {day}."
BASE_PRICE = "Der Basispreis {sign} beträgt {figures}."
BASE_PRICES_IN_TABLE = "Die Basispreise {sign} stehen in der Tabelle."
KNOWN_LATE = "Endgültig steht der Preis erst fest, wenn alle Monatswerte vorliegen."
BASE_PRICE_UNTIL_ADJUSTED = "Bis zur ersten Anpassung gilt der Basispreis."
PROVISIONAL_UNTIL_COMPUTED = (
    "Der Preis ab {day} ist vorläufig. Er wird nach der Formel berechnet, sobald alle ihre Werte "
    "vorliegen."
)
SAME_FOR_ALL_ROWS = "Auf dieselbe Weise ergeben sich alle Preise:"
SAME_UNLESS_STATED = (
    "Auf dieselbe Weise ergeben sich die Preise, soweit wir keinen anderen festgesetzt haben:"
)
CUT_VALUES = (
    "Werte mit „…“ gehen ungerundet in die Rechnung ein. Die abgedruckten Stellen genügen, um das "
    "Ergebnis nachzurechnen."
)
RESULT_NOT_ROUNDED = "Das Ergebnis wird ungerundet weiterverwendet."
ROUND_FUNCTION = "runden(x; n) rundet x kaufmännisch auf n Nachkommastellen."

# The sheet: the symbols. Of a pair, the first is for one symbol, the second for several.

ZERO_MEANS_BASE = "Ein Zeichen mit tiefgestellter 0 steht für den Basiswert."
DASH_MEANS_UNKNOWN = "Wo ein Strich steht, nennt dieses Preisblatt keinen Wert."
AT_PREVIOUS_ADJUSTMENT = "bei der vorigen Anpassung"
PREVIOUS_IS_BASE = "Bei der ersten Anpassung ist das der Basiswert."
PREVIOUS_DAY = "Es zählt der Stand vom {day}."
PREVIOUS_BY_FORMULA = (
    "Maßgeblich ist der Preis, der sich damals nach der Formel ergab, nicht der abgerechnete."
)
PREVIOUS_MONTHS = "Es zählt {months}."
PREVIOUS_REBASED = "Der Wert ist auf der Basis {year} = 100 neu ermittelt."
VALUE_IS_PROVISIONAL = "Der aktuelle Wert ist vorläufig."
MONTH_WEIGHTS = "Die Monate Januar bis Dezember zählen mit den Gewichten {weights}."
CHAINED = (
    "Die Werte erscheinen auf der Basis {year} = 100 und werden mit dem Verkettungsfaktor {factor} "
    "umgerechnet."
)
REBASED = "Der Index wurde zum {day} umbasiert; zuvor war der Basiswert {before}."
NEW_BASE_VALUE = "Dieser Basiswert gilt seit dem {day}; zuvor war er {before}."
SOURCE = "Quelle: {source}"
SHARED_SOURCE = "Quelle für {signs}: {source}"
OWN_VALUE = "Den Wert legt dieser Tarif fest; zum Vergleich: {source}"
LEVY_SET_BY = "Die Höhe der Umlage legt {who} fest. Quelle: {source}"
LEVY_DIFFERS = (
    "Die Umlage legt {who} fest; für diesen Tarif gilt der hier genannte Wert. Zum Vergleich: "
    "{source}"
)
WINDOW = "Für {signs} gilt {window}."
ALL_DAILY_QUOTES = " (alle Tagesnotierungen)"
FIRST_DAILY_QUOTE = " (erste Notierung jedes Monats)"
CURRENT_MONTHS = "Für dieses Preisblatt zählt {months}."
CURRENT_KEY_DATE = "Stichtag für dieses Preisblatt ist der {day}."
BASE_MONTHS = (
    "Für den Basiswert von {signs} zählt {months}.",
    "Für die Basiswerte von {signs} zählt {months}.",
)
THEIR_BASE_MONTHS = ("Für den Basiswert zählt {months}.", "Für die Basiswerte zählt {months}.")
COST_ELEMENTS = ("Kostenelement ist {signs}.", "Kostenelemente sind {signs}.")
FUELS = ("Für den Brennstoff steht {signs}.", "Für den Brennstoff stehen {signs}.")
MARKET_ELEMENTS = ("Marktelement ist {signs}.", "Marktelemente sind {signs}.")
ROUNDED = ("{what} wird {rounding}.", "{what} werden {rounding}.")
VALUE_OF = ("der Wert von {signs}", "die Werte von {signs}")
EVERY_RESULT = "das Ergebnis jeder Preisformel"

PROVISIONAL_MARK = "p: vorläufiger Wert."

# The sheet as a letter's enclosure

ENCLOSURE_LEAVES_OUT = "Was sich für Sie ändert, steht in unserem Schreiben."
FULL_SHEET_ALSO_HAS = "Das vollständige Preisblatt enthält außerdem {parts}."
PART_LATER = "die schon bekannten späteren Preise"
PART_COSTS = "Beispiele für Jahreskosten"
PART_CHANGES = "alle Änderungen im Einzelnen"
PART_ANNEX = "den Anhang mit den Einzelwerten der Indizes"
IN_FULL_SHEET = "{part} finden Sie im vollständigen Preisblatt."
GET_IT_FROM_US = "Sie erhalten es bei uns."
GET_IT_ONLINE = "Sie erhalten es bei uns und unter {address}."

# The letter. These are the defaults of `notices.texts`, with the placeholders of a tariff's texts.

LETTER_TEXTS = {
    "subject": "Ihre Fernwärmepreise ab {valid_from}",
    "up": "zum {valid_from} steigen die Preise für Ihre Fernwärme.",
    "down": "zum {valid_from} sinken die Preise für Ihre Fernwärme.",
    "mixed": "zum {valid_from} ändern sich die Preise für Ihre Fernwärme: Ein Teil steigt, ein "
    "Teil sinkt.",
    "changed": "zum {valid_from} ändern sich die Preise für Ihre Fernwärme.",
    "vat_only": "zum {valid_from} ändert sich die Umsatzsteuer und mit ihr der Bruttopreis Ihrer "
    "Fernwärme. Unsere Nettopreise bleiben gleich.",
    "unchanged": "auch ab dem {valid_from} bleiben Ihre Preise für die Wärme gleich.",
    "reasons": "Wir berechnen die Preise nach den Formeln Ihres Vertrags (§ 24 Abs. 4 "
    "AVBFernwärmeV). Hier sehen Sie, was sich geändert hat und wie viel es ausmacht.",
    "instalment": "Ihren Abschlag passen wir entsprechend an (§ 25 Abs. 2 AVBFernwärmeV).",
    "closing": "Haben Sie Fragen? Wir beantworten sie gern.",
    "signature": "{supplier}",
    "announcement": "Zum {valid_from} ändern sich unsere Preise für Fernwärme wie folgt.",
}
# "Die Formeln Ihres Vertrags" would call a new clause effective, and is untrue without a formula.
REASONS_WITH_AMENDMENT = (
    "Hier sehen Sie, was sich schon nach der bisherigen Klausel geändert hätte und wie viel die "
    "neue Klausel ausmacht."
)
REASONS_WITHOUT_FORMULA = "Hier sehen Sie, was sich geändert hat und wie viel es ausmacht."
ALSO_AMENDING = "Zugleich ändern wir {what}. Die Einzelheiten finden Sie in diesem Schreiben."
# What the sentence on the yearly difference starts with, by whose figures it rests on.
WHO_PAYS_MORE = {
    "own": "Bei gleichem Verbrauch zahlen Sie",
    "own_load": "Bei einem angenommenen Verbrauch von {kwh} zahlen Sie",
    "standard": "Ein Einfamilienhaus mit {kwh} Verbrauch zahlt",
    "partly_own": "Bei einem angenommenen Verbrauch von {kwh} zahlen Sie",
}
BELOW_FORMULA = "Wir berechnen Ihnen weniger, als die Preisformel ergibt: {prices} brutto."
BELOW_TARIFF = "Wir berechnen Ihnen weniger, als der Tarif vorsieht: {prices} brutto."
WAIVED_UNTIL = "Das gilt zunächst bis zum {day}."
SOME_WAIVED_UNTIL = "{prices} gilt das zunächst bis zum {day}."
SAVING_IS_ELSEWHERE = (
    "Die Tabelle vergleicht mit den bisherigen Preisen. Was Sie durch unseren Verzicht insgesamt "
    "sparen, steht am Anfang dieses Schreibens."
)
YOU_SAVE = "Auf ein volles Jahr gerechnet sparen Sie durch unseren Verzicht {amount}."
YOU_SAVE_AS_ASSUMED = (
    "Bei diesem Verbrauch sparen Sie durch unseren Verzicht in einem vollen Jahr {amount}."
)
BASES = {
    "own": "",
    "own_load": "Ihr Verbrauch liegt uns nicht vor. Wir rechnen deshalb mit einem Richtwert von "
    "1.800 kWh je Kilowatt Ihrer Anschlussleistung.",
    "standard": "Ihre Verbrauchsdaten liegen uns nicht vollständig vor. Wir rechnen deshalb mit "
    "dem Standardfall eines Einfamilienhauses.",
    "partly_own": "Ihre Verbrauchsdaten liegen uns nicht vollständig vor. Verbrauch und Leistung "
    "sind deshalb angenommen.",
}
COLLECTED_SUMMARY = (
    "Bei gleichem Verbrauch zahlen Sie für Ihre {count} Verträge zusammen {amount} {more} im Jahr."
    "\nDie Jahreskosten betragen dann {new} statt {old}{percent}."
)
COLLECTED_SUMMARY_SAME = (
    "Bei gleichem Verbrauch zahlen Sie für Ihre {count} Verträge zusammen so viel wie bisher: "
    "{new} im Jahr."
)
COLLECTED_ASSUMED = (
    "Wo „angenommen“ steht, liegen uns Ihre Verbrauchsdaten nicht vollständig vor. Dort rechnen "
    "wir mit Richtwerten."
)
COLLECTED_INSTALMENTS_STAY = "Ihre Abschläge bleiben, wie sie sind."
SHEETS_ARE_ENCLOSED = "Alle Einzelheiten finden Sie in den beiliegenden Preisblättern."
SEE_ATTACHED_TABLE = (
    "Die einzelnen Preise und die Beträge je Lieferstelle stehen im angehängten Schreiben, die "
    "Beträge außerdem in einer Tabelle für Excel."
)
FURTHER_VALUES = "Außerdem rechnen wir mit diesen Angaben:"
FOR_A_WHOLE_YEAR = "Die Beträge gelten für ein volles Jahr."
AS_IF_A_WHOLE_YEAR = (
    "Die Beträge sind so gerechnet, als gälten alle Preise ein volles Jahr, auch die befristeten."
)
BY_ACTUAL_CONSUMPTION = "Abgerechnet wird Ihr tatsächlicher Verbrauch."
WHOLE_YEAR = f"{FOR_A_WHOLE_YEAR} {BY_ACTUAL_CONSUMPTION}"  # for projects' own templates
# By the instalments of a year. With eleven, the yearly bill takes the place of the twelfth.
INTERVALS = {
    12: "monatlich",
    11: "monatlich",
    6: "alle zwei Monate",
    4: "vierteljährlich",
    2: "halbjährlich",
    1: "jährlich",
}
TIMES_A_YEAR = "{times}-mal im Jahr"
FIRST_DUE = "Der neue Abschlag ist erstmals am {day} fällig."
INSTALMENT_STAYS = "Ihr Abschlag bleibt gleich."
YOUR_FACTOR = "Ihr Faktor beträgt {factor}."
FACTORS_ON_SHEET = "Die Faktoren stehen im Preisblatt."
FUEL_METHOD_ON_SHEET = "Die Rechenmethode steht im Preisblatt."
SHEET_IS_ENCLOSED = "Alle Preise, Formeln und Quellen stehen im beiliegenden Preisblatt."
SHEET_HAS_ALL = "Alle Preise, Formeln und Quellen stehen im Preisblatt."
PRICES_ARE_ENCLOSED = "Alle Preise stehen im beiliegenden Preisblatt."
SHEET_HAS_ALL_PRICES = "Alle Preise stehen im Preisblatt."
REGARDS = "Mit freundlichen Grüßen"

# The e-mail, and the announcement

SEE_ATTACHED_LETTER = "Die einzelnen Preise und die Gründe stehen im angehängten Schreiben."
PRICES_CHARGED_OTHERWISE = "Zum {valid_from} ändert sich, wie wir unsere Fernwärme abrechnen."
PRICES_STAY = "Unsere Preise für Fernwärme bleiben zum {valid_from} gleich."

# The summary of a run

ONLY_PROOFS = "Nur Probeabzüge, nicht zum Versand."
PAPER = "Zusammen {sheets} Blatt bei beidseitigem Druck."
WEIGHT_METHOD = "Geschätzt mit {sheet} g je Blatt und {envelope} g je Umschlag. Bitte nachwiegen."

# The website

RECONSTRUCTION_MARK = "Rekonstruktion"
RECONSTRUCTED_SHEET = (
    "Dieses Preisblatt ist eine Rekonstruktion: Wir haben es nachträglich aus den Daten des Tarifs "
    "erstellt. Das damalige Preisblatt kann davon abweichen."
)
RECONSTRUCTED_PAGE = (
    "Diese Seite ist eine Rekonstruktion: Wir haben sie nachträglich aus den Daten des Tarifs "
    "erstellt. Das archivierte Preisblatt finden Sie oben als PDF."
)
SITE_SUBTITLE = "Preise, Preisblätter und die Regeln, nach denen sie sich ändern"
STATUS = {
    "current": "Gültig",
    "announced": "Angekündigt, gültig",
    "past": "Nicht mehr gültig. Diese Preise galten",
}
EXAMPLE_PAYS = "Im Beispiel „{name}“ ({usage}) zahlen Sie"
CHANGE_NOT_COUNTED = "Nicht eingerechnet ist die Änderung {prices}."
PAGES = {
    "history": "Wie sich die Preise entwickelt haben",
    "reasons": "Die Gründe für jeden einzelnen Preis",
    "amendment": "Was sich an den Bedingungen geändert hat",
    "clause": "Die Preisänderungsklausel mit Formeln und Quellen",
    "sheets": "Alle Preisblätter und die Preise zum Herunterladen",
}
ALL_GROSS = "Alle Preise sind Bruttopreise."
BARS_SHOW = (
    "Jeder Balken zeigt, um wie viel der Nettopreis allein aus diesem Grund steigt oder sinkt."
)
CHART_HAS_TABLE = "Die Werte stehen in der folgenden Tabelle."
CALCULATOR_NOTE = (
    "Die Beträge gelten für ein volles Jahr; Monatsbeträge sind einzeln gerundet. Ihre Eingaben "
    "bleiben in Ihrem Browser."
)
TRY_INDEX_VALUES = "Ändern Sie einen Wert, um zu sehen, wie Preise und Jahreskosten ihm folgen."
PUBLISHED_PRICES = "Hier stehen die veröffentlichten Preise."
# What the calculator's script says.
CALCULATOR = {
    "result": " brutto im Jahr, das sind {monthly} im Monat.",
    "resultPerKwh": " brutto im Jahr, das sind {monthly} im Monat oder {cents} je kWh.",
    "ownIndices": " Gerechnet mit Ihren eigenen Indexwerten.",
    "noComparison": "Für diese Angaben ist kein Vergleich mit den Preisen {days} möglich.",
    "needsValue": "{field}: Bitte geben Sie einen Wert ein.",
    "needsNumber": "{field}: Bitte geben Sie eine Zahl wie 1.234,5 ein.",
    "negative": "{field}: Der Wert kann nicht negativ sein.",
    "readAsDecimal": "{field}: Wir lesen „{typed}“ als Kommazahl und rechnen mit {read}. Wenn Sie "
    "{other} meinen, lassen Sie das Komma weg.",
    "readAsThousands": "{field}: Wir lesen den Punkt in „{typed}“ als Tausenderpunkt und rechnen "
    "mit {read}. Wenn Sie {other} meinen, schreiben Sie ein Komma.",
    "partTooLarge": "{field}: Der Wert kann nicht größer sein als das Ganze, zu dem er gehört.",
    "dividesByZero": "Mit diesen Werten würde die Formel durch null teilen.",
    "onRequest": "{price}: Für diese Angaben gilt ein Preis nach Vereinbarung. Bitte fragen "
    "Sie uns.",
    "noRow": "{price}: Für diese Angaben nennt der Tarif keinen Preis. Bitte fragen Sie uns.",
    "noPrice": "Für diese Angaben nennt der Tarif keinen Preis. Bitte fragen Sie uns.",
}

# Corrections

CORRECTED_VERSION = "Berichtigte Fassung"
REPLACES_VERSION = "Sie ersetzt die Fassung vom {day}."
REASON = "Grund: {reason}"
PRICES_AS_BEFORE = "Die Preise sind dieselben wie in jener Fassung."
CORRECTED_BEFORE = "Frühere Berichtigung vom {day}"
WHAT_IS_CORRECTED = "Geändert hat sich:"
MORE_CORRECTED = "{count} weitere Angaben"
CORRECTED_VALUE = "{name}: {new} statt {old}"
MARK_IS_GONE = "Der Vermerk „{mark}“ entfällt"
PDF_HAS_OTHER_VALUES = (
    "Das signierte PDF vom {day} nennt dieselben Preise, aber noch andere Ausgangs- oder "
    "Vergleichswerte. Hier gilt: {values}."
)
PDF_IS_OLDER = (
    "Diese Seite gibt den heutigen Stand wieder. Das signierte PDF vom {day} nennt dieselben "
    "Preise, kann aber in anderen Angaben abweichen."
)

CORRECTING_SUBJECT = "Berichtigung unseres Schreibens vom {day}: {subject}"
REPLACING_SUBJECT = "Ersatz für unser Schreiben vom {day}: {subject}"
REPLACES_LETTER = "dieses Schreiben ersetzt unser Schreiben vom {day}"
# What was wrong in it, for WAS_WRONG.
WRONG_IN_LETTER = {
    "prices": "einzelne Preise",
    "values": "Ihre Verbrauchs- oder Vertragsdaten",
    "cost": "Ihre Jahreskosten",
    "instalment": "Ihr Abschlag",
    "address": "Ihr Name oder Ihre Anschrift",
}
WAS_WRONG = "{replaces}, in dem {what} nicht richtig angegeben {were}."
PRICE_ELSEWHERE_WAS_WRONG = "{replaces}, weil wir Angaben zu unseren Preisen berichtigt haben."
COST_AS_BEFORE = "An Ihren Jahreskosten ändert sich dadurch nichts."
APOLOGY = "Bitte entschuldigen Sie den Fehler."
COST_IN_REPLACED_LETTER = (
    "Die neuen Jahreskosten betragen {new}, nicht {old} wie im ersetzten Schreiben."
)

# The workbook

WORKBOOK = "Rechenmappe"
WORKBOOK_HOW_TO = (
    "Die gelben Zellen auf den folgenden Blättern sind Eingaben. Ändern Sie eine, rechnet die "
    "Mappe alles neu; der Tarif bleibt davon unberührt. Die Spalte „preisblatt“ hält fest, was das "
    "Programm berechnet hat. Vor jeder Rundung wird auf etwa zehn Stellen gerundet, damit die "
    "Rechenungenauigkeit der Tabellenkalkulation kein Ergebnis kippt."
)
WORKBOOK_AGREES = "Alle {count} Ergebnisse stimmen überein."
WORKBOOK_DIFFERS = "Achtung: Mindestens ein Ergebnis weicht ab."

# The forecast

FORECAST = "Prognose"
FORECAST_IS_INTERNAL = (
    "Nur für den internen Gebrauch. Diese Prognose ist kein Preisblatt und keine Ankündigung."
)
FORECAST_ALL_KNOWN = "Für diese Preise fehlt kein Wert."
FORECAST_CARRIED_ON = "Als unverändert angenommen: {values}."
FORECAST_RANGE = (
    "Die letzten beiden Spalten zeigen den Preis, wenn alle angenommenen Werte {percent} % "
    "niedriger oder höher ausfallen."
)
FORECAST_RANGE_IS_UNTRIED = "Die ausprobierten Preise sind darin nicht berücksichtigt."
FORECAST_PAST_ASSUMED = "Auch die bisherigen Preise beruhen auf Annahmen."
FORECAST_YEAR_AFTER = (
    "Die Festsetzung wirkt auch auf die Preise ab dem {day}. Gerechnet ist so, als blieben die "
    "angenommenen Werte bis dahin gleich."
)
FORECAST_REVENUE_AFTER = "Der Jahreserlös liegt dann um {amount} € netto {direction}."
FORECAST_CHAIN = (
    "Die Klausel rechnet vom vorigen Preis weiter. Soll ein Verzicht nur bis zur nächsten "
    "Anpassung gelten, muss sie dann vom Preis laut Klausel ausgehen."
)
FORECAST_REVENUE = (
    "Gerechnet ist für {customers} ein volles Jahr zu diesen Preisen, mit den Mengen der Liste."
)
FORECAST_STANDARD = "Für {customers} fehlt Leistung oder Verbrauch; dafür steht ein Standardwert."
FORECAST_SKIPPED = "Fehlerhafte Zeilen, die nicht mitzählen: {count}."
FORECAST_SPREAD = (
    "Die Jahreskosten ändern sich brutto um {least} bis {most} %; der Median liegt bei {median} %."
)
FORECAST_NO_SPREAD = "Die Jahreskosten ändern sich brutto für alle um {median} %."
FORECAST_RESTS_ON_ASSUMPTIONS = "Noch liegen nicht alle Werte vor; die fehlenden sind angenommen."
FORECAST_SUMMARY = "Der Jahreserlös {verb} voraussichtlich um {change} € auf {after} € netto."
FORECAST_SUMMARY_SAME = "Der Jahreserlös bleibt voraussichtlich bei {after} € netto."
FORECAST_WAIVED = "Darin berücksichtigt ist ein Verzicht von {amount} € im Jahr."
FORECAST_WAIVED_FURTHER = (
    "Darin berücksichtigt ist ein weiterer Verzicht von {amount} € im Jahr, über den schon "
    "festgesetzten Preis hinaus."
)
FORECAST_VAT = "Zugleich ändert sich die Umsatzsteuer von {old} % auf {new} %."
FORECAST_OVERCHARGED = "Das sind {amount} € mehr als ohne die ausprobierten Preise."
FORECAST_HAS_TRIED = "Gerechnet ist mit ausprobierten Preisen anstelle derer laut Klausel."
FORECAST_MORE_ROWS = "Weitere Zeilen, für die hier kein Platz ist: {count}."
FORECAST_CHART = "Die Kurven zeigen Bruttopreise; gestrichelt ist, was erwartet wird."
