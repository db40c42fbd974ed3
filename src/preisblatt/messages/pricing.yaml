# Computing prices and costs.

choice-not-given:
  en: "{price} depends on {name}, which is not given. It is one of: {options}."
  de: "{price} hängt von „{name}“ ab, und diese Angabe fehlt. Möglich sind: {options}."
quantity-not-given:
  en: "{price} depends on {name} in {unit}, which is not given."
  de: "{price} hängt von „{name}“ in {unit} ab, und diese Angabe fehlt."
price-on-request:
  en: "{price} is 'nach Vereinbarung' for {value}, so the tariff gives no cost."
  de: "{price} gilt für {value} nach Vereinbarung; der Tarif ergibt deshalb keine Kosten."
price-has-no-row:
  en: "{price} has no row for {value} under '{key}'. Check the value, or add a row."
  de: >-
    {price} hat unter „{key}“ keine Zeile für {value}. Prüfen Sie den Wert, oder ergänzen Sie eine
    Zeile.
no-price-for-customer:
  en: No price applies to this customer. Check the values, and each 'when'.
  de: Für diesen Kunden gilt kein Preis. Prüfen Sie die Angaben und jedes „when“.
  desk: >-
    Für diesen Kunden gilt kein Preis. Prüfen Sie die Angaben und die Voraussetzungen der Preise.
day-before-tariff:
  en: The tariff starts on {first}; {day} is earlier.
  de: Der Tarif beginnt am {first}; der {day} liegt davor.
day-after-tariff:
  en: The tariff ends on {last}; {day} is later.
  de: Der Tarif endet am {last}; der {day} liegt danach.
row-number:
  en: row {n}
  de: Zeile {n}
price-has-no-figure:
  en: "{label} has no price for {day}. Add it under 'stated', or give a 'formula'."
  de: >-
    {label} hat keinen Preis für den {day}. Ergänzen Sie ihn unter „stated“, oder geben Sie mit
    „formula“ eine Formel an.
  desk: >-
    {label} hat keinen Preis für den {day}. Geben Sie einen Basispreis, eine Formel oder einen
    festgesetzten Preis an.
amendment-takes-latest-values:
  en: >-
    The amendment of {day} takes the values of the latest adjustment. With 'base' and
    'first_adjustment' in it, the price needs none until the next.
  de: >-
    Die Änderung zum {day} rechnet mit den Werten der letzten Anpassung. Stehen in ihr „base“ und
    „first_adjustment“, braucht der Preis bis zur nächsten keine.
used-price-not-in-force:
  en: >-
    {name} does not apply on {day}, but another formula needs it. State it as 0 for that time, in
    place of 'valid_from' or 'valid_until'.
  de: >-
    {name} gilt am {day} nicht, wird aber in einer anderen Formel gebraucht. Geben Sie für diese
    Zeit den Preis 0 vor, statt „valid_from“ oder „valid_until“ zu verwenden.
prev-outside-price:
  en: prev({name}) has a value only within a price.
  de: prev({name}) hat nur innerhalb eines Preises einen Wert.
chain-has-no-start:
  en: >-
    prev({name}) has no value at the adjustment on {day}, because the chain has no start. Give
    'base' and 'first_adjustment', or state the first price.
  de: >-
    prev({name}) hat bei der Anpassung am {day} keinen Wert, weil der Kette ein Anfangswert fehlt.
    Geben Sie „base“ und „first_adjustment“ an, oder geben Sie den ersten Preis vor.
amendment-breaks-chain:
  en: >-
    prev({name}) has no value at the adjustment on {day}, because the amendment breaks the chain.
    Give 'base' and 'first_adjustment' there.
  de: >-
    prev({name}) hat bei der Anpassung am {day} keinen Wert, weil die Änderung die Kette
    unterbricht. Geben Sie dort „base“ und „first_adjustment“ an.
divides-by-zero:
  en: The formula divides by {divisor}, which is 0 on {day}. Correct that value.
  de: Die Formel teilt durch {divisor}, und dieser Wert ist am {day} gleich 0. Korrigieren Sie ihn.
result-too-large:
  en: On {day} the formula gives a number with too many digits.
  de: Am {day} ergibt die Formel eine Zahl mit zu vielen Stellen.
window-splits-quarters:
  en: >-
    {name}: the window {window} does not cover whole quarters or years, and {file} has no monthly
    values. Change 'months' or 'gap', or use a monthly series.
  de: >-
    {name}: Der Mittelungszeitraum {window} besteht nicht aus ganzen Quartalen oder Jahren, und
    {file} hat keine Monatswerte. Ändern Sie „months“ oder „gap“, oder verwenden Sie eine Reihe mit
    Monatswerten.
series-lacks-months:
  en: >-
    {name}: {file} has no value for {missing}, which the mean of {window} needs. Add it, or update
    the file.
  de: >-
    {name}: Für den Mittelwert über {window} fehlen in {file} Daten für {missing}. Ergänzen Sie
    diese, oder aktualisieren Sie die Datei.
column-holds-rates:
  en: "{name}: the chosen column holds rates of change, not an index."
  de: "{name}: Die gewählte Spalte enthält Veränderungsraten, keinen Index."
series-on-other-base:
  en: >-
    {name}: {file} is on the base {found} = 100, the tariff on {wanted} = 100. Give a 'chain_factor'
    for {found}, or a new dated 'base' and 'base_year'.
  de: >-
    {name}: {file} hat die Basis {found} = 100, der Tarif {wanted} = 100. Geben Sie einen
    „chain_factor“ für {found} an, oder tragen Sie unter „base“ und „base_year“ neue Werte mit Datum
    ein.
  desk: >-
    {name}: Die Reihe hat die Basis {found} = 100, der Tarif {wanted} = 100. Stellen Sie den Tarif
    unter „Neues Basisjahr“ um.
weights-all-zero:
  en: The weights of the window's months are all 0.
  de: Alle Monate des Mittelungszeitraums haben das Gewicht 0.
stated-differs-from-clause:
  en: >-
    {label} is stated as {stated}, but the tariff's clause gives {computed}. Correct the figure or
    the inputs, or give a 'reason' for charging another price.
  de: >-
    {label} ist mit {stated} vorgegeben, die Klausel des Tarifs ergibt aber {computed}. Korrigieren
    Sie die Zahl oder die Eingangsdaten, oder begründen Sie den abweichenden Preis mit „reason“.
both-figures-net:
  en: Both figures are net.
  de: Beide Zahlen sind netto.
gross-not-from-net:
  en: >-
    {label}: the gross price {gross} cannot come from the net price {net}. With {rate} % VAT it is
    {expected}.
  de: >-
    {label}: Der Bruttopreis {gross} passt nicht zum Nettopreis {net}. Mit {rate} % USt. ergibt sich
    {expected}.
gross-fits-unrounded-net:
  en: "It fits the unrounded net; if that is meant, set 'gross_from: exact_net'."
  de: >-
    Er passt zum ungerundeten Nettopreis. Ist das so gewollt, setzen Sie „gross_from: exact_net“.
  desk: >-
    Er passt zum ungerundeten Nettopreis. Ist das so gewollt, wählen Sie das im Tarif unter
    „Bruttopreise“.
other-vat-rate-explains:
  en: A VAT rate of {rate} % would explain it.
  de: Ein Umsatzsteuersatz von {rate} % würde ihn erklären.
vat-rate-unknown:
  en: No VAT rate is known for {day}.
  de: Für den {day} ist kein Umsatzsteuersatz bekannt.
co2-price-corridor:
  en: >-
    The law sets no single CO₂ price from 2026 on. 2026 has a corridor of 55 to 65 €/t (BEHG § 10
    (2)): the auctions are reported to have cleared at 65, later sales cost 68 (BEHV § 14), and
    CO2KostAufG § 4 uses 60.
  de: >-
    Ab 2026 legt das Gesetz keinen einheitlichen CO₂-Preis fest. Für 2026 gilt ein Korridor von 55
    bis 65 €/t (§ 10 Abs. 2 BEHG): Die Versteigerungen ergaben laut Berichten 65, spätere Verkäufe
    kosten 68 (§ 14 BEHV), und § 4 CO2KostAufG rechnet mit 60.
co2-corridor-extended:
  en: >-
    On 2026-10-15 the Bundestag extended the corridor to 2027 (Drucksache 21/7869); check that this
    has been promulgated.
  de: >-
    Am 15.10.2026 hat der Bundestag den Korridor auf 2027 verlängert (Drucksache 21/7869); prüfen
    Sie, ob das verkündet ist.
co2-add-your-figure:
  en: >-
    Beside 'statutory: co2_price', add the figure that your contract names, in place of the dots:
  de: >-
    Ergänzen Sie neben „statutory: co2_price“ anstelle der Punkte den Wert, den Ihr Vertrag nennt:
  desk: Tragen Sie den Wert ein, den Ihr Vertrag nennt.
base-missing:
  en: "{name} has no base value. Add 'base'."
  de: "{name} hat keinen Basiswert. Ergänzen Sie „base“."
  desk: >-
    {name} hat keinen Basiswert. Tragen Sie ihn ein.
base-missing-on-day:
  en: "{name} has no base value for {day}. Add one."
  de: "{name} hat keinen Basiswert für den {day}. Ergänzen Sie einen."
prev-on-other-base-year:
  en: >-
    prev({name}) is on another base year than {name} on {day}. If the index was rebased, give a
    series on the new base that covers both windows. Only if it was not, say so with one
    'base_year'.
  de: >-
    prev({name}) hat am {day} ein anderes Basisjahr als {name}. Wurde der Index umbasiert, geben Sie
    eine Reihe auf der neuen Basis an, die beide Mittelungszeiträume abdeckt. Nur wenn nicht, nennen
    Sie für beide Tage dasselbe „base_year“.
value-on-other-base-year:
  en: >-
    The value of {name} for {day} is on another base year than its base value on {adjustment}. Date
    'base' and 'base_year' so that both change with the values.
  de: >-
    Der Wert von {name} für den {day} hat ein anderes Basisjahr als sein Basiswert am {adjustment}.
    Datieren Sie „base“ und „base_year“ so, dass beide mit den Werten wechseln.
mean-missing:
  en: "{name} has no mean for {day}. Add it under 'means'."
  de: "{name} hat keinen Mittelwert für den {day}. Ergänzen Sie ihn unter „means“."
  desk: >-
    {name} hat keinen Mittelwert für den {day}.
mean-counts-one-day:
  en: The one for {day} counts for that very day only.
  de: Der Mittelwert für den {day} gilt nur für genau diesen Tag.
value-missing:
  en: "{name} has no value for {day}."
  de: "{name} hat für den {day} keinen Wert."
statutory-table-ended:
  en: >-
    {name} has no value for {day}: the built-in table '{table}' is known until {until}. After that
    the tariff must give the value; add it under 'values'.
  de: >-
    {name} hat keinen Wert für den {day}: Die mitgelieferte Tabelle „{table}“ reicht bis zum
    {until}. Danach muss der Tarif den Wert angeben. Ergänzen Sie ihn unter „values“.
  desk: >-
    {name} hat keinen Wert für den {day}: Die gesetzliche Tabelle reicht bis zum {until}. Danach
    müssen Sie den Wert eintragen.
value-missing-under-values:
  en: "{name} has no value for {day}. Add it under 'values'."
  de: "{name} hat keinen Wert für den {day}. Ergänzen Sie ihn unter „values“."
  desk: >-
    {name} hat keinen Wert für den {day}.
symbol-has-no-values:
  en: "{name} has no value for {day}. Give 'value', 'values', 'means' or 'series'."
  de: "{name} hat keinen Wert für den {day}. Geben Sie „value“, „values“, „means“ oder „series“ an."
  desk: >-
    {name} hat keinen Wert für den {day}.
chain-from-unknown-formula:
  en: >-
    The chain of '{name}' is to go on from its formula's price of {day}, but not all of that
    formula's values are known. Add them, or write 'chain_from: stated'.
  de: >-
    Die Kette von „{name}“ soll vom Preis nach der Formel zum {day} ausgehen, aber dafür fehlen
    Werte. Tragen Sie sie ein, oder schreiben Sie „chain_from: stated“.
none-of-the-alternatives:
  en: >-
    None of the prices {ids} applies to this customer, who would pay no '{name}'. Correct the
    customer's values or the prices' 'when'. If it is right, accept 'left-out' for {first}.
  de: >-
    Für diesen Kunden gilt keiner der Preise {ids}; er würde „{name}“ nicht zahlen. Berichtigen Sie
    seine Angaben oder das „when“ der Preise. Ist es so richtig, akzeptieren Sie „left-out“ für
    {first}.
  desk: >-
    Für diesen Kunden gilt keiner der Preise namens „{name}“. Berichtigen Sie seine Angaben oder die
    Voraussetzungen der Preise. Ist es so richtig, akzeptieren Sie die Warnung dazu im Schritt
    „Prüfen“.
parts-do-not-add-up:
  en: >-
    The parts of {name} ({parts}) come to {sum} {unit}, but {name} is given as {whole} {unit}.
    Correct one of them, or leave {name} out.
  de: >-
    Die Teile von {name} ({parts}) ergeben {sum} {unit}, als {name} sind aber {whole} {unit}
    angegeben. Berichtigen Sie eine der Angaben, oder lassen Sie {name} weg.
id-or-name:
  en: >-
    {id}
  de: >-
    {id}
  desk: >-
    {name}
