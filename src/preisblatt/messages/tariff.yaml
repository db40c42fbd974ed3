# The tariff file and its formulas.

expected-changed-keys:
  en: the keys that change, or 'remove'
  de: die geänderten Schlüssel oder „remove“
nothing-to-amend:
  en: There is no '{id}' to amend. {hint} A new entry needs all its keys, its name too.
  de: >-
    „{id}“ gibt es nicht und lässt sich daher nicht ändern. {hint} Ein neuer Eintrag braucht alle
    seine Schlüssel, auch den Namen.
nothing-to-remove:
  en: There is no '{id}' to remove. {hint}
  de: „{id}“ gibt es nicht und lässt sich daher nicht entfernen. {hint}
yaml-not-editable:
  en: This place is written in such a way that it cannot be changed safely.
  de: Diese Stelle ist so geschrieben, dass sie sich nicht sicher ändern lässt.
expected-quantity:
  en: a quantity, not a choice
  de: eine Menge, keine Auswahl
expected-criteria-by-id:
  en: quantities or choices by id, such as {example}
  de: Mengen oder Auswahlen mit ihrer Kennung, etwa {example}
expected-range:
  en: "a range, such as {{above: 100}}, {{up_to: 100}} or both"
  de: "ein Bereich wie {{above: 100}}, {{up_to: 100}} oder beides"
range-is-empty:
  en: >-
    This condition can never hold: {name} cannot be above {above} and at most {up_to}. Make 'above'
    the smaller figure.
  de: >-
    Diese Voraussetzung kann nie zutreffen: {name} kann nicht über {above} liegen und höchstens
    {up_to} betragen. „above“ muss die kleinere Zahl sein.
  desk: >-
    Diese Voraussetzung kann nie zutreffen: Nichts liegt über {above} und beträgt zugleich höchstens
    {up_to}.
network-lacks-value:
  en: There is no value for the network '{id}'. Add one.
  de: Für das Netz „{id}“ fehlt ein Wert. Ergänzen Sie ihn.
expected-mapping:
  en: a mapping, with one indented 'name:' for each entry
  de: eine Zuordnung mit einer eingerückten Zeile der Form „Name:“ für jeden Eintrag
expected-list:
  en: a list, with a '-' before each entry
  de: eine Liste mit „-“ vor jedem Eintrag
  desk: mindestens ein Eintrag
expected-values-by-date:
  en: "values by date, such as 2025-01-01: 12,74"
  de: "Werte mit Datum, etwa 2025-01-01: 12,74"
this-should-be:
  en: This should be {expected}.
  de: "Hier wird erwartet: {expected}."
key-unknown:
  en: The key '{key}' is unknown. {hint}
  de: Der Schlüssel „{key}“ ist unbekannt. {hint}
  desk: Die Angabe „{key}“ kennt das Programm nicht.
expected-year:
  en: a year, such as 2020
  de: eine Jahreszahl, etwa 2020
expected-due-day:
  en: a day of the month like 15, days of every year like [15.02.], or a date
  de: ein Tag des Monats wie 15, Tage für jedes Jahr wie [15.02.] oder ein Datum
expected-days-of-year:
  en: days of every year like [01.01., 01.07.], quarterly or monthly
  de: jährlich wiederkehrende Tage wie [01.01., 01.07.], „quarterly“ oder „monthly“
  desk: Tage wie 01.01. oder 01.04., 01.10., „vierteljährlich“ oder „monatlich“
expected-number-or-networks:
  en: a number, or one for each of the networks ({ids})
  de: eine Zahl oder je eine Zahl für jedes Netz ({ids})
expected-positive-number:
  en: a number above zero
  de: eine Zahl größer als null
expected-whole-number:
  en: a whole number from {a} to {b}
  de: eine ganze Zahl von {a} bis {b}
expected-figures-by-period:
  en: figures by month, by quarter or by year, each period once
  de: Werte nach Monaten, Quartalen oder Jahren, jeder Zeitraum einmal
expected-rounding-stages:
  en: stages from fine to coarse, such as [5, 2]
  de: Rundungsstufen von fein nach grob, etwa [5, 2]
expected-places-or-step:
  en: either 'places' or 'step'
  de: entweder „places“ oder „step“
  desk: entweder Stellen oder ein Vielfaches
stated-needs-figure:
  en: A stated price needs 'net', 'gross' or both.
  de: Ein angegebener Preis braucht „net“, „gross“ oder beides.
  desk: Ein festgesetzter Preis braucht einen Netto- oder einen Bruttopreis.
expected-single-value:
  en: a single value; put a text with ':' or brackets in quotes
  de: ein einzelner Wert. Setzen Sie einen Text mit „:“ oder Klammern in Anführungszeichen
value-empty:
  en: The value is missing. Enter one, or remove the line.
  de: Der Wert fehlt. Tragen Sie einen ein, oder entfernen Sie die Zeile.
  desk: Der Wert fehlt. Tragen Sie einen ein, oder entfernen Sie den Eintrag.
quote-value-with-hash:
  en: A value that starts with '#' needs quotation marks around it.
  de: Ein Wert, der mit „#“ beginnt, muss in Anführungszeichen stehen.
text-cut-by-comment:
  en: >-
    '{rest}' is read as a comment and left out. If it belongs to the text, put the whole text in
    quotation marks; if not, put a space after the '#'.
  de: >-
    „{rest}“ wird als Kommentar gelesen und weggelassen. Gehört es zum Text, setzen Sie den ganzen
    Text in Anführungszeichen. Andernfalls setzen Sie ein Leerzeichen nach dem „#“.
  desk: >-
    In der Datei folgt diesem Text „{rest}“, das als Notiz gilt und nicht gedruckt wird. Gehört es
    zum Text, tragen Sie es im Formular mit ein.
not-one-of:
  en: "'{text}' is not one of: {known}."
  de: "„{text}“ ist hier nicht möglich. Zur Wahl stehen: {known}."
expected-identifier:
  en: a short name of letters, digits, '-' and '_'
  de: ein Kurzname aus Buchstaben, Ziffern, „-“ und „_“
expected-link:
  en: a link that starts with https://
  de: ein Link, der mit https:// beginnt
expected-email-address:
  en: an e-mail address
  de: eine E-Mail-Adresse
expected-colour:
  en: a colour in quotation marks, such as "#17527a"
  de: eine Farbe in Anführungszeichen, etwa "#17527a"
  desk: >-
    eine Farbe wie #17527a
recurring-price-marked-once:
  en: A price in {unit} recurs. Remove 'once', or the time from its unit.
  de: Ein Preis in {unit} kehrt wieder. Entfernen Sie „once“ oder den Zeitraum aus der Einheit.
  desk: >-
    Ein Preis in {unit} kehrt wieder. Entfernen Sie den Haken bei „Fällt nur einmal an“, oder den
    Zeitraum aus der Einheit.
unit-lacks-time:
  en: >-
    {unit} does not say how often it is charged. Write {unit}/a or {unit}/Monat, or add 'once: true'
    for a one-off price.
  de: >-
    {unit} sagt nicht, wie oft berechnet wird. Schreiben Sie {unit}/a oder {unit}/Monat, oder
    ergänzen Sie „once: true“ für einen einmaligen Preis.
  desk: >-
    {unit} sagt nicht, wie oft berechnet wird. Schreiben Sie {unit}/a oder {unit}/Monat, oder
    kreuzen Sie unter „Weitere Angaben“ „Fällt nur einmal an“ an.
consumption-is-yearly:
  en: The consumption is a year's. Write its price in ct/kWh, €/kWh or €/MWh.
  de: Der Verbrauch ist der eines Jahres. Schreiben Sie seinen Preis in ct/kWh, €/kWh oder €/MWh.
unit-needs-per:
  en: >-
    Several quantities are measured in {unit}: {ids}. Say which this price is for, such as 'per:
    {first}'.
  de: >-
    Mehrere Mengen haben die Einheit {unit}: {ids}. Geben Sie an, für welche dieser Preis gilt, etwa
    „per: {first}“.
  desk: >-
    Mehrere Mengen haben die Einheit {unit}. Wählen Sie unter „Weitere Angaben“ die Bezugsgröße.
per-in-other-unit:
  en: "'per' names {per}, which is not measured in {unit}. These are: {ids}."
  de: "„per“ nennt {per}; diese Menge hat aber nicht die Einheit {unit}. In Frage kommen: {ids}."
not-a-unit:
  en: >-
    '{text}' is not a unit of a price. Write € or ct, then the unit of a quantity if there is one,
    then a or Monat if it recurs, each after a '/'.
  de: >-
    „{text}“ ist keine Einheit eines Preises. Schreiben Sie € oder ct, dann gegebenenfalls die
    Einheit einer Menge, dann a oder Monat, wenn er wiederkehrt, jeweils nach einem „/“.
unit-not-declared:
  en: >-
    No quantity of this tariff is measured in {unit}. Check the spelling, or declare one, with an id
    and a name of your own:
  de: >-
    Keine Menge dieses Tarifs hat die Einheit {unit}. Prüfen Sie die Schreibweise, oder legen Sie
    eine an, mit eigener Kennung und eigenem Namen:
  desk: >-
    Keine Menge dieses Tarifs hat die Einheit {unit}. Prüfen Sie die Schreibweise, oder legen Sie
    unter „Kundenmerkmale“ eine eigene Menge an.
formula-too-long:
  en: A formula may have at most {count} characters.
  de: Eine Formel darf höchstens {count} Zeichen lang sein.
formula-has-spreadsheet-error:
  en: The formula holds the spreadsheet error {text}.
  de: Die Formel enthält den Fehlerwert {text} aus der Tabellenkalkulation.
formula-too-deep:
  en: A formula may nest {count} levels at most.
  de: Eine Formel darf höchstens {count} Ebenen tief verschachtelt sein.
formula-ends-early:
  en: The formula ends where a number or a name should follow.
  de: Die Formel endet, obwohl noch eine Zahl oder ein Name folgen müsste.
operand-expected:
  en: A number or a name should stand where '{token}' is.
  de: An der Stelle von „{token}“ müsste eine Zahl oder ein Name stehen.
function-usage:
  en: Write {function} like {usage}.
  de: Schreiben Sie {function} in der Form {usage}.
bracket-not-closed:
  en: A closing '{token}' is missing.
  de: Die schließende Klammer „{token}“ fehlt.
bracket-not-opened:
  en: "'{token}' closes a bracket that was not opened."
  de: „{token}“ schließt eine Klammer, die nicht geöffnet wurde.
arguments-need-semicolon:
  en: Separate arguments with ';', and put no space into a number.
  de: Trennen Sie Argumente mit „;“, und schreiben Sie Zahlen ohne Leerzeichen.
percentage-as-factor:
  en: "Write a percentage as a factor: 0,4 for 40 %."
  de: "Schreiben Sie einen Prozentsatz als Faktor: 0,4 für 40 %."
sign-has-no-meaning:
  en: "'{token}' has no meaning here. Use + - * and /."
  de: „{token}“ hat hier keine Bedeutung. Verwenden Sie + - * und /.
operator-missing:
  en: An operator such as * is missing between '{a}' and '{b}'.
  de: Zwischen „{a}“ und „{b}“ fehlt ein Rechenzeichen wie *.
if-it-is-a-function:
  en: "If it is a function: {hint}"
  de: "Falls eine Funktion gemeint ist: {hint}"
so-from-amendment-on:
  en: This is so from the amendment of {day} on.
  de: Das gilt ab der Änderung zum {day}.
network-id-unusable:
  en: "'{id}' cannot be a network's id. Choose a name like 'sued-1'."
  de: „{id}“ eignet sich nicht als Kennung eines Netzes. Wählen Sie einen Namen wie „sued-1“.
base-set-twice:
  en: "{name} is set twice: here, and as 'base' at {at}."
  de: "{name} ist doppelt angegeben: hier und als „base“ in {at}."
price-and-symbol-alike:
  en: "{name} is both a price and a symbol. Rename one."
  de: "{name} ist zugleich ein Preis und eine Größe. Benennen Sie eines von beiden um."
formulas-in-a-circle:
  en: >-
    The formulas go in a circle: {circle}. For a base value write {name}_0, for the value before
    prev({name}).
  de: >-
    Die Formeln bilden einen Zirkelbezug: {circle}. Schreiben Sie {name}_0 für den Basiswert und
    prev({name}) für den vorigen Wert.
formulas-nested-too-deep:
  en: Formulas may build on each other {n} times at most.
  de: Formeln dürfen über höchstens {n} Stufen aufeinander aufbauen.
name-not-defined:
  en: "{name} is not defined under 'symbols' or 'prices'. {hint}"
  de: "{name} ist weder unter „symbols“ noch unter „prices“ definiert. {hint}"
  desk: >-
    {name} ist weder ein Zeichen noch ein Preis dieses Tarifs. {hint}
prev-of-a-base:
  en: prev() takes a price or a symbol, not a base value.
  de: In prev() gehört ein Preis oder eine Größe, kein Basiswert.
table-used-in-formula:
  en: "{name} is a table of rows, so another formula cannot use it."
  de: >-
    {name} ist eine Tabelle mit Zeilen und lässt sich deshalb nicht in einer anderen Formel
    verwenden.
file-outside-tariff-folder:
  en: "{name} lies outside the tariff's folder."
  de: "{name} liegt außerhalb des Tarifordners."
expected-tariff-file:
  en: a tariff file, with keys such as 'title:' and 'prices:'
  de: eine Tarifdatei mit Schlüsseln wie „title:“ und „prices:“
includes-in-a-circle:
  en: "{name} includes itself, or includes nest more than {count} deep."
  de: >-
    {name} bindet sich selbst ein, oder „include“ ist mehr als {count} Ebenen tief verschachtelt.
not-among-stored-inputs:
  en: "{path} is not among the stored inputs."
  de: "{path} gehört nicht zu den gespeicherten Eingangsdaten."
format-too-new:
  en: >-
    The file has format {version}; this version of preisblatt reads format {known}. Update
    preisblatt.
  de: >-
    Die Datei hat das Format {version}; diese Version von preisblatt liest das Format {known}.
    Aktualisieren Sie preisblatt.
no-such-network:
  en: The tariff has no network '{id}'. {hint}
  de: Der Tarif hat kein Netz „{id}“. {hint}
file-name-unfit-as-id:
  en: The file's name cannot serve as the tariff's id. Add a key 'id'.
  de: Der Dateiname eignet sich nicht als Kennung des Tarifs. Ergänzen Sie den Schlüssel „id“.
file-has-other-base-year:
  en: The file says {found} = 100, not {given} = 100.
  de: Die Datei nennt {found} = 100, nicht {given} = 100.
hidden-stated-row:
  en: This row is hidden, but its price counts. Delete it if it should not.
  de: Diese Zeile ist ausgeblendet, ihr Preis gilt aber. Löschen Sie sie, wenn er nicht gelten soll.
stated-row-has-other-unit:
  en: The unit is {unit} here, but {other} in the tariff. Use the same in both.
  de: Die Einheit ist hier {unit}, im Tarif aber {other}. Verwenden Sie an beiden Stellen dieselbe.
stated-row-number:
  en: "'Zeile' must be filled for a price with rows, and empty for any other."
  de: Die Spalte „Zeile“ muss bei einem Preis mit Zeilen ausgefüllt sein und sonst leer bleiben.
stated-row-on-request:
  en: This row is on request in the tariff, so it can have no figure.
  de: Diese Zeile gilt laut Tarif nach Vereinbarung und kann keine Zahl haben.
can-mean-two-things:
  en: "'{text}' can mean {a} or {b}."
  de: „{text}“ kann {a} oder {b} bedeuten.
not-in-the-tariff:
  en: "'{text}' is not in the tariff. {hint}"
  de: „{text}“ kommt im Tarif nicht vor. {hint}
reason-needs-words:
  en: Customers read this reason. Say in a sentence why.
  de: Diese Begründung lesen die Kunden. Sagen Sie in einem Satz, warum.
amendment-changes-nothing:
  en: "This amendment changes nothing. Name what changes under one of: {parts}."
  de: >-
    Diese Änderung ändert nichts. Nennen Sie, was sich ändert, unter einem dieser Schlüssel:
    {parts}.
expected-amendments-by-day:
  en: amendments by their first day, such as '2027-01-01:'
  de: Änderungen mit ihrem ersten Tag, etwa „2027-01-01:“
expected-options:
  en: "two or more options, each as 'id: text'"
  de: "mindestens zwei Optionen, jede als „kennung: Text“"
  desk: mindestens zwei Möglichkeiten
criterion-name-taken:
  en: "{id} has the id or the name of {other} ({name}). Use that one, or rename this."
  de: >-
    {id} hat die Kennung oder den Namen von {other} ({name}). Verwenden Sie jene Angabe, oder
    benennen Sie diese um.
round-in-stages:
  en: "To round in stages, write 'round: [{a}, {b}]'."
  de: "Um in Stufen zu runden, schreiben Sie „round: [{a}, {b}]“."
  desk: Um in Stufen zu runden, wählen Sie „Anders runden“.
base-takes-one-figure:
  en: "'base' takes one figure, or one for each date."
  de: „base“ nimmt eine Zahl oder je Datum eine.
value-takes-one-constant:
  en: >-
    'value' takes one constant. Figures that change go under 'values', each with its first day, like
    '2026-01-01: 55'.
  de: >-
    „value“ nimmt eine feste Zahl. Werte, die sich ändern, gehören unter „values“, jeder mit seinem
    ersten Tag, etwa „2026-01-01: 55“.
key-takes-no-dates:
  en: >-
    '{key}' cannot be dated. Keep the first one here, and put each later one under 'amendments',
    with its day and a 'reason'.
  de: >-
    „{key}“ lässt sich nicht datieren. Lassen Sie die erste Fassung hier stehen und tragen Sie jede
    spätere unter „amendments“ ein, mit ihrem Tag und einer Begründung („reason“).
year-needs-full-day:
  en: Under '{key}', each figure needs its first day in full, like '{year}-01-01'.
  de: Unter „{key}“ braucht jede Zahl ihren ersten Tag als volles Datum, etwa „{year}-01-01“.
base-for-each-price:
  en: >-
    If one letter has another base value in each price, define it with all its keys under 'symbols'
    inside each of those prices.
  de: >-
    Hat ein Buchstabe in jedem Preis einen anderen Basiswert, definieren Sie ihn mit allen
    Schlüsseln unter „symbols“ innerhalb jedes dieser Preise.
date-under-one-base:
  en: A base value that changes takes its dates under one 'base'.
  de: Ein Basiswert, der sich ändert, steht mit allen seinen Daten unter einem einzigen „base“.
changing-figures-under-values:
  en: Figures that change go under 'values', each with its first day.
  de: Werte, die sich ändern, gehören unter „values“, jeder mit seinem ersten Tag.
new-formula-as-amendment:
  en: A new formula goes under 'amendments', with its day and a 'reason'.
  de: Eine neue Formel gehört unter „amendments“, mit ihrem Tag und einer Begründung („reason“).
key-empty:
  en: "'{key}' is empty, so it is passed over. Fill it in, or remove the line."
  de: „{key}“ ist leer und wird übergangen. Füllen Sie die Zeile aus oder löschen Sie sie.
  desk: „{key}“ ist leer und wird übergangen.
expected-keys:
  en: keys such as {keys}
  de: Schlüssel wie {keys}
key-missing:
  en: The key '{key}' is missing here. Add it.
  de: Hier fehlt der Schlüssel „{key}“. Ergänzen Sie ihn.
  desk: Die Angabe „{key}“ fehlt.
no-such-section:
  en: There is no section '{id}'. {hint}
  de: Es gibt keinen Abschnitt „{id}“. {hint}
placeholder-unknown:
  en: The placeholder {{{text}}} is unknown. {hint}
  de: Der Platzhalter {{{text}}} ist unbekannt. {hint}
ends-before-it-begins:
  en: "'valid_until' lies before 'valid_from'."
  de: „valid_until“ liegt vor „valid_from“.
key-needs-quantity:
  en: "'{key}' needs a price that goes by a quantity."
  de: „{key}“ braucht einen Preis, der sich nach einer Menge richtet.
key-belongs-in-rows:
  en: In a price with rows, '{key}' belongs into each row.
  de: Bei einem Preis mit Zeilen gehört „{key}“ in jede einzelne Zeile.
  desk: Bei einem Preis mit Zeilen gehört „{key}“ in jede einzelne Zeile. Leeren Sie dieses Feld.
key-needs-another:
  en: "'{key}' needs '{other}' beside it."
  de: „{key}“ ist nur zusammen mit „{other}“ möglich.
rows-need-by:
  en: "Say what the rows go by: 'by: kW', kWh, m², meter, or an id of your own."
  de: >-
    Geben Sie an, wonach sich die Zeilen richten: „by: kW“, kWh, m², meter oder eine eigene Kennung.
  desk: Wählen Sie, wonach sich die Zeilen richten.
rows-need-tiers:
  en: >-
    Say how the rows are charged: 'tiers: steps' (everything at the row reached) or 'tiers: zones'
    (each slice at its own row).
  de: >-
    Geben Sie an, wie die Zeilen berechnet werden: „tiers: steps“ (die ganze Menge zum Preis der
    erreichten Zeile) oder „tiers: zones“ (jede Teilmenge zum Preis ihrer Zeile).
  desk: >-
    Wählen Sie die Staffelart: Stufen oder Zonen.
zones-need-quantity:
  en: Zones need rows that go by a quantity.
  de: Zonen brauchen Zeilen, die sich nach einer Menge richten.
zones-need-matching-unit:
  en: Zones by {by} need a price per {by}, or flat amounts.
  de: Zonen nach {by} brauchen einen Preis je {by} oder Pauschalbeträge.
one-off-and-recurring-rows:
  en: One-off fees and recurring charges need separate prices.
  de: Einmalige und wiederkehrende Entgelte brauchen getrennte Preise.
row-unit-does-not-fit:
  en: A row in {unit} does not fit a price in {other}.
  de: Eine Zeile in {unit} passt nicht zu einem Preis in {other}.
every-row-on-request:
  en: Every row is on request. Give one a figure, or say it in a text instead.
  de: >-
    Jede Zeile gilt nach Vereinbarung. Geben Sie einer eine Zahl, oder sagen Sie es stattdessen in
    einem Text.
condition-reaches-no-row:
  en: This condition can never hold for a row that has a figure. Change it, or the rows.
  de: >-
    Diese Voraussetzung trifft auf keine Zeile zu, die eine Zahl hat. Ändern Sie die Voraussetzung
    oder die Zeilen.
keys-exclude-each-other:
  en: "'{a}' and '{b}' exclude each other."
  de: „{a}“ und „{b}“ schließen einander aus.
factor-negative:
  en: A factor cannot be negative. For 30 % less, write 0,7.
  de: Ein Faktor kann nicht negativ sein. Für 30 % weniger schreiben Sie 0,7.
rows-need-up-to:
  en: Every row but the last needs 'up_to'.
  de: Jede Zeile außer der letzten braucht „up_to“.
  desk: Jede Zeile außer der letzten braucht ihre Obergrenze.
up-to-must-rise:
  en: "'up_to' must rise from row to row, and start above zero."
  de: „up_to“ muss größer als null sein und von Zeile zu Zeile steigen.
  desk: Die Obergrenzen müssen größer als null sein und von Zeile zu Zeile steigen.
rows-need-labels:
  en: Each of these rows needs a 'label' of its own, and no 'up_to'.
  de: Jede dieser Zeilen braucht ein eigenes „label“ und darf kein „up_to“ haben.
  desk: Jede dieser Zeilen braucht eine eigene Bezeichnung und darf keine Obergrenze haben.
value-given-twice:
  en: "{name} is given twice. Keep one of them."
  de: "{name} ist doppelt angegeben. Behalten Sie eine Angabe."
case-needs-consumption:
  en: A Mischpreis needs a consumption above zero.
  de: Für einen Mischpreis muss der Verbrauch größer als null sein.
due-day-needs-monthly:
  en: >-
    A day of the month needs 'instalment_interval: monthly'. Else write the days of every year, like
    [15.02., 15.08.].
  de: >-
    Ein Tag des Monats setzt „instalment_interval: monthly“ voraus. Nennen Sie sonst die Tage für
    jedes Jahr, etwa [15.02., 15.08.].
  desk: >-
    Ein Tag des Monats setzt die monatliche Zahlweise voraus. Nennen Sie sonst die Tage für jedes
    Jahr, etwa 15.02., 15.08.
more-delivered-than-fed-in:
  en: More heat must be fed in than is delivered.
  de: Die eingespeiste Wärme muss größer sein als die gelieferte.
percentage-above-100:
  en: This is a percentage, so 100 at most.
  de: Dies ist ein Prozentsatz; er darf höchstens 100 betragen.
expected-genesis-table:
  en: a GENESIS table, such as 61111-0006
  de: eine GENESIS-Tabelle, etwa 61111-0006
until-before-last-value:
  en: "'until' lies before the last entry of 'values'."
  de: „until“ liegt vor dem letzten Eintrag von „values“.
  desk: Dieser Tag liegt vor dem letzten der Werte.
weights-set-twice:
  en: "'weights' is set both here and in 'window'. Keep one of them."
  de: „weights“ steht sowohl hier als auch in „window“. Behalten Sie nur eine der Angaben.
weights-need-twelve:
  en: "'weights' needs twelve numbers from January on, none negative."
  de: „weights“ braucht zwölf Zahlen, beginnend mit Januar. Keine darf negativ sein.
base-year-without-new-base:
  en: >-
    The base year changes on {day}, but the base value does not. Date 'base' too, or keep the old
    base year and give a 'chain_factor'.
  de: >-
    Das Basisjahr ändert sich am {day}, der Basiswert aber nicht. Tragen Sie auch unter „base“ Werte
    mit Datum ein, oder behalten Sie das alte Basisjahr und geben Sie einen „chain_factor“ an.
  desk: >-
    Das Basisjahr ändert sich am {day}, der Basiswert aber nicht. Nutzen Sie dafür „Neues
    Basisjahr“.
tariff-needs-price:
  en: A tariff needs at least one price.
  de: Ein Tarif braucht mindestens einen Preis.
facts-belong-to-networks:
  en: With 'networks', these facts belong to each of them.
  de: Mit „networks“ gehören diese Kennzahlen zu jedem einzelnen Netz.
  desk: Bei mehreren Netzen gehören diese Kennzahlen zu jedem einzelnen Netz.
amendment-outside-tariff:
  en: >-
    An amendment must lie after the tariff's first day, and not after its last. For terms that hold
    from the start, change the tariff itself.
  de: >-
    Eine Änderung muss nach dem ersten Tag des Tarifs liegen und darf nicht nach seinem letzten
    liegen. Was von Anfang an gilt, ändern Sie im Tarif selbst.
no-such-option:
  en: "{name} has no option '{text}'. It has: {options}."
  de: "„{name}“ hat keine Option „{text}“. Es gibt: {options}."
no-such-criterion:
  en: >-
    '{text}' is not a quantity or choice of this tariff. {hint} Declare your own under 'quantities'
    or 'choices'.
  de: >-
    „{text}“ ist keine Menge und keine Auswahl dieses Tarifs. {hint} Eigene legen Sie unter
    „quantities“ oder „choices“ an.
gap-has-day-twice:
  en: A day has two gaps.
  de: Für einen Tag stehen hier zwei Abstände.
gap-lacks-day:
  en: >-
    {price} is adjusted on {day}, but the window of {name} has no gap for that day. Add one.
  de: >-
    {price} wird am {day} angepasst, doch „gap“ von {name} nennt diesen Tag nicht. Ergänzen Sie ihn.
part-of-unknown:
  en: >-
    'part_of' must name a quantity in {unit} that is no part itself and stands above this one, such
    as kWh.
  de: >-
    „part_of“ muss eine Größe in {unit} nennen, die selbst kein Teil ist und vor dieser steht, etwa
    kWh.
body-is-no-text:
  en: >-
    {name} is not a text file. Save the text as plain text or Markdown, for example as klausel.md.
  de: >-
    {name} ist keine Textdatei. Speichern Sie den Text als reinen Text oder als Markdown, etwa als
    klausel.md.
body-is-empty:
  en: The sheet's text is empty. Write it, or remove 'body' for the standard layout.
  de: >-
    Der Text des Preisblatts ist leer. Schreiben Sie ihn, oder entfernen Sie „body“ für den
    Standardaufbau.
block-needs-own-line:
  en: >-
    {{{text}}} puts in a whole block. It needs a line of its own, in the text that 'sheet.body'
    names.
  de: >-
    {{{text}}} setzt einen ganzen Block ein. Er braucht eine eigene Zeile im Text des Preisblatts
    („sheet.body“).
page-break-needs-own-line:
  en: >-
    {{pagebreak}} needs a line of its own, between two paragraphs.
  de: >-
    {{pagebreak}} braucht eine eigene Zeile zwischen zwei Absätzen.
body-has-no-such-passage:
  en: >-
    The sheet's own text has no numbered passage for {{ref:{id}}}. Type the number instead, as in
    'Ziffer 2.4'.
  de: >-
    Im eigenen Text des Preisblatts gibt es für {{ref:{id}}} keine nummerierte Stelle. Schreiben Sie
    die Nummer aus, etwa „Ziffer 2.4“.
announcement-is-for-all-networks:
  en: There is one announcement for all networks. Put its text under the mailing's own 'texts'.
  de: >-
    Es gibt eine Bekanntmachung für alle Netze. Schreiben Sie ihren Text unter „texts“ des Versands,
    nicht unter ein Netz.
expected-mailings-by-day:
  en: a mailing for each day of a price change, such as '2027-01-01:' with 'texts' below it
  de: ein Versand je Tag einer Preisänderung, etwa „2027-01-01:“ und darunter „texts“
placeholders-look-like:
  en: >-
    Placeholders look like these: {names}.
  de: Platzhalter heißen zum Beispiel {names}.
comment-not-closed:
  en: >-
    This comment never ends, or has a dash for its hyphens. It must begin with <!-- and end with
    -->, each with two plain hyphens.
  de: >-
    Dieser Kommentar endet nicht oder hat einen Gedankenstrich statt der Bindestriche. Er muss mit
    <!-- beginnen und mit --> enden, jeweils mit zwei einfachen Bindestrichen.
correction-has-other-period:
  en: This period is not as long as those of the series.
  de: Dieser Zeitraum ist nicht so lang wie die der Reihe.
message-with-yaml:
  en: >-
    {message}{lines}
  de: >-
    {message}{lines}
  desk: >-
    {message}
correction-differs-from-file:
  en: For {when}, the correction {own} counts, and not {other} from {file}.
  de: Für {when} zählt die Berichtigung {own}, und nicht {other} aus {file}.
formula-is-worked-example:
  en: >-
    This is a worked example or a result. Give the formula with its symbols, and with one '=' at
    most.
  de: >-
    Das ist ein Rechenbeispiel oder ein Ergebnis. Geben Sie die Formel mit ihren Zeichen an, und
    lassen Sie ein ausgerechnetes Ergebnis weg.
formula-has-two-readings:
  en: >-
    '{text}' may mean {first} or {second}. Write the one that is meant.
  de: „{text}“ kann {first} oder {second} bedeuten. Schreiben Sie, was gemeint ist.
name-or-its-parts:
  en: >-
    '{name}' may be the one name or {parts}, since its parts are names too. Rename one of them.
  de: >-
    „{name}“ kann der eine Name sein oder {parts}, denn auch seine Teile sind Namen. Benennen Sie
    einen davon um.
formula-of-another:
  en: The formula begins with '{left} =', but stands under {name}.
  de: Die Formel beginnt mit „{left} =“, steht aber bei {name}.
formula-has-other-unit:
  en: >-
    The formula has an amount in {unit}, but the price is in {own}. Formulas convert no units; write
    the amount in {own}.
  de: >-
    Die Formel enthält einen Betrag in {unit}, der Preis gilt aber in {own}. Formeln rechnen keine
    Einheiten um; schreiben Sie den Betrag in {own}.
name-unfit-for-formula:
  en: >-
    '{name}' cannot be used in a formula. Start each word with a letter, and use only letters,
    digits and '_'.
  de: >-
    „{name}“ lässt sich in einer Formel nicht verwenden. Beginnen Sie jedes Wort mit einem
    Buchstaben, und verwenden Sie nur Buchstaben, Ziffern und „_“.
question-is-open:
  en: >-
    {key} is still "?". The comment above it says what the document leaves open. Put your answer in
    place of the "?".
  de: >-
    Bei {key} steht noch "?". Der Kommentar darüber sagt, was das Dokument offenlässt. Setzen Sie
    Ihre Antwort an die Stelle des "?".
  desk: >-
    Hier steht noch ein Fragezeichen ({key}), weil das eingelesene Preisblatt diese Angabe
    offenlässt. Tragen Sie sie ein.
series-not-fetched:
  en: >-
    The series of {name} is not there yet. 'preisblatt index fetch' gets table {table} from
    Destatis, and saves it as {file}.
  de: >-
    Die Indexreihe für {name} liegt noch nicht vor. „preisblatt index fetch“ holt die Tabelle
    {table} von Destatis und speichert sie als {file}.
  desk: >-
    Die Indexreihe für {name} (Destatis-Tabelle {table}) liegt noch nicht vor. Sie können sie im
    Schritt „Werte“ abrufen oder eintragen.
placeholder-for-table:
  en: >-
    {id} is a table of rows and has no single figure for a text. Name a row from 1 to {count} that
    has a price, as in {{{id}.1.{attribute}}}.
  de: >-
    {id} ist eine Tabelle mit Zeilen und hat keinen einzelnen Wert, der in einem Text stehen könnte.
    Nennen Sie eine Zeile von 1 bis {count}, die einen Preis hat, etwa {{{id}.1.{attribute}}}.
