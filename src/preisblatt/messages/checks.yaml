# What `check` finds.

only-warnings-accepted:
  en: "'{code}' is not a warning, and only warnings can be accepted. {hint}"
  de: „{code}“ ist keine Warnung, und nur Warnungen lassen sich akzeptieren. {hint}
stated-price-ends-with-amendment:
  en: >-
    The stated price {old} of {name} ends with the amendment of {day}. If it is to go on, put it
    under 'stated' there.
  de: >-
    Der festgesetzte Preis {old} von {name} endet mit der Änderung zum {day}. Soll er weiter gelten,
    schreiben Sie ihn dort unter „stated“.
chain-restarts-from-old-base:
  en: >-
    The chain of {price} starts anew on {day}, but prev({name}) goes back to the old base value
    {base}, so the change since then would count again. Give {name} a new 'base' in the amendment;
    if other prices use it, under the 'symbols' of {price}.
  de: >-
    Die Kette von {price} beginnt am {day} neu, doch prev({name}) greift auf den alten Basiswert
    {base} zurück; die Entwicklung seither würde noch einmal zählen. Geben Sie {name} in der
    Änderung ein neues „base“; wenn andere Preise die Größe nutzen, unter „symbols“ von {price}.
follows-another-series:
  en: >-
    From {day} on, {name} follows '{new}' in place of '{old}'. If that is another index, put it
    under 'amendments', so that customers are told.
  de: >-
    Ab dem {day} folgt {name} der Reihe „{new}“ statt „{old}“. Ist das ein anderer Index, schreiben
    Sie den Wechsel unter „amendments“, damit die Kunden davon erfahren.
  desk: >-
    Ab dem {day} folgt {name} der Reihe „{new}“ statt „{old}“. Ist das ein anderer Index, speichern
    Sie den Wechsel als Änderung ab einem Tag, damit die Kunden davon erfahren.
colour-too-pale:
  en: The colour {color} is too pale for headings and links. Choose a darker one.
  de: Die Farbe {color} ist zu hell für Überschriften und Links. Wählen Sie eine dunklere.
weights-do-not-sum-to-one:
  en: >-
    With every index at its base value, the formula of {name} gives {factor} times its base price.
    Check that the weights add up to 1.
  de: >-
    Stehen alle Indizes auf ihrem Basiswert, ergibt die Formel von {name} das {factor}-Fache des
    Basispreises. Prüfen Sie, ob die Gewichte zusammen 1 ergeben.
divided-by-itself:
  en: >-
    {name} / {name} is always 1, so the price does not follow it. For a value divided by its base
    value, write {stem} / {stem}_0.
  de: >-
    {name} / {name} ist immer 1, der Preis folgt dieser Größe also nicht. Für einen Wert geteilt
    durch seinen Basiswert schreiben Sie {stem} / {stem}_0.
clause-lacks-market:
  en: "The clause of {name} has no symbol with 'role: market' for the heat market."
  de: "Die Klausel von {name} hat keine Größe mit „role: market“ für den Wärmemarkt."
  desk: In der Formel von {name} bildet kein Zeichen den Wärmemarkt ab.
clause-lacks-cost:
  en: "The clause of {name} has no symbol with 'role: fuel' or 'role: cost'."
  de: "Die Klausel von {name} hat keine Größe mit „role: fuel“ oder „role: cost“."
  desk: In der Formel von {name} bildet kein Zeichen Brennstoffkosten oder andere Kosten ab.
sounds-like-a-fuel:
  en: >-
    '{name}' sounds like a fuel. With 'role: cost', the documents say that fuel has no share in a
    change. If you burn it, write 'role: fuel'.
  de: >-
    „{name}“ klingt nach einem Brennstoff. Mit „role: cost“ steht in den Dokumenten, dass
    Brennstoffkosten keinen Anteil an einer Änderung haben. Wenn Sie ihn verbrennen, schreiben Sie
    „role: fuel“.
  desk: >-
    „{name}“ klingt nach einem Brennstoff. Mit „role: cost“ steht in den Dokumenten, dass
    Brennstoffkosten keinen Anteil an einer Änderung haben. Wenn Sie ihn verbrennen, wählen Sie
    „role: fuel“.
source-lacks-link:
  en: "{name} has no link to its source. Add 'source' with 'name' and 'url'."
  de: Bei {name} fehlt der Link zur Quelle. Ergänzen Sie „source“ mit „name“ und „url“.
  desk: Bei {name} fehlt der Link zur Quelle.
base-is-not-series-mean:
  en: The base value of {name} is {base}, but the series' mean over {period} is {mean}.
  de: Der Basiswert von {name} ist {base}, aber der Mittelwert der Reihe für {period} ist {mean}.
symbol-not-used:
  en: No formula or text uses {name}. Use it, or remove it.
  de: >-
    {name} kommt in keiner Formel und in keinem Text vor. Verwenden oder entfernen Sie die Größe.
charged-twice:
  en: >-
    {first} and {second} are both called '{name}', and one customer can be charged both. If they are
    alternatives, give each a 'when' that excludes the other; if not, rename one.
  de: >-
    {first} und {second} heißen beide „{name}“, und ein Kunde kann beide berechnet bekommen. Sind es
    Alternativen, geben Sie jedem ein „when“, das den anderen ausschließt; sonst benennen Sie einen
    um.
  desk: >-
    {first} und {second} heißen beide „{name}“, und ein Kunde kann beide berechnet bekommen. Sind es
    Alternativen, geben Sie jedem eine Voraussetzung, die den anderen ausschließt; sonst benennen
    Sie einen um.
cases-lack-values:
  en: >-
    The standard cases have no value for {names}, so the sheet leaves out their yearly costs. Give
    cases of your own under 'sheet.cases'.
  de: >-
    Den Standardfällen fehlt ein Wert für {names}; das Preisblatt lässt ihre Jahreskosten deshalb
    weg. Geben Sie unter „sheet.cases“ eigene Fälle an.
no-alternative-applies:
  en: >-
    No price called '{name}' is for customers with {customers}, so they pay none. Widen a 'when',
    add a price for them, or accept this warning.
  de: >-
    Kein Preis namens „{name}“ gilt für Kunden mit {customers}; sie zahlen also keinen. Erweitern
    Sie ein „when“, ergänzen Sie einen Preis oder akzeptieren Sie diese Warnung.
  desk: >-
    Kein Preis namens „{name}“ gilt für Kunden mit {customers}; sie zahlen also keinen. Erweitern
    Sie eine Voraussetzung, ergänzen Sie einen Preis oder akzeptieren Sie diese Warnung.
option-has-no-row:
  en: >-
    No row is for {options}, so these customers have no cost. Add a row, or leave them out with
    'when'.
  de: >-
    Für {options} gibt es keine Zeile, deshalb lassen sich die Kosten dieser Kunden nicht berechnen.
    Ergänzen Sie eine Zeile oder schließen Sie sie mit „when“ aus.
charged-every-year:
  en: "{name} is charged every year. If it is paid once, add 'once: true'; if not, write {unit}/a."
  de: >-
    {name} wird jedes Jahr berechnet. Ist der Preis einmalig, ergänzen Sie „once: true“; sonst
    schreiben Sie {unit}/a.
  desk: >-
    {name} wird jedes Jahr berechnet. Ist der Preis einmalig, kreuzen Sie „Fällt nur einmal an“ an;
    sonst schreiben Sie {unit}/a.
base-waits-for-adjustment:
  en: >-
    The base value of {name} from {day} reaches {price} only at its next adjustment, on {next}. If
    that is meant, date it so. To apply it at once, put it under 'amendments'.
  de: >-
    Der Basiswert von {name} ab {day} wirkt auf {price} erst bei der nächsten Anpassung am {next}.
    Ist das gewollt, tragen Sie dieses Datum ein. Soll er sofort gelten, gehört er unter
    „amendments“.
  desk: >-
    Der Basiswert von {name} ab {day} wirkt auf {price} erst bei der nächsten Anpassung am {next}.
    Ist das gewollt, tragen Sie dieses Datum ein. Soll er sofort gelten, ändern Sie den Basiswert
    ohne Datum, und nennen Sie den Tag beim Speichern.
entry-replaced-by-amendment:
  en: >-
    This entry has no effect, since the amendment of {day} replaces '{key}' of {name}. Move it
    there, or remove it.
  de: >-
    Dieser Eintrag bleibt ohne Wirkung, weil die Änderung zum {day} „{key}“ von {name} ersetzt.
    Verschieben Sie ihn dorthin oder löschen Sie ihn.
base-price-has-no-effect:
  en: >-
    The formula of {name} does not use {name}_0, so this base price has no effect. To start from it,
    add 'first_adjustment' to the amendment.
  de: >-
    Die Formel von {name} verwendet {name}_0 nicht, daher bleibt dieser Basispreis ohne Wirkung.
    Soll der Preis von ihm ausgehen, ergänzen Sie in der Änderung „first_adjustment“.
unit-changed-without-figures:
  en: >-
    {name} goes from {old} to {new}, but keeps its figures. Give the amendment the figures in the
    new unit.
  de: >-
    {name} wechselt von {old} zu {new}, behält aber seine Zahlen. Geben Sie in der Änderung die
    Zahlen in der neuen Einheit an.
text-names-old-index:
  en: >-
    The text of {name} still speaks of '{word}', which its new formula no longer follows. Give it a
    new 'text' in the amendment.
  de: >-
    Der Text von {name} spricht noch von „{word}“, obwohl die neue Formel dem nicht mehr folgt.
    Geben Sie in der Änderung einen neuen „text“ an.
  desk: >-
    Der Text von {name} spricht noch von „{word}“, obwohl die neue Formel dem nicht mehr folgt.
    Ändern Sie auch den Text, ab demselben Tag.
base-period-left-behind:
  en: >-
    {name} gets a new base value, but the sheet would still call it the mean of {period}. Give the
    amendment a new 'base_period', or 'base_period: remove'.
  de: >-
    {name} erhält einen neuen Basiswert, doch das Preisblatt würde ihn weiter als Mittel von
    {period} bezeichnen. Geben Sie in der Änderung ein neues „base_period“ an oder „base_period:
    remove“.
  desk: >-
    {name} erhält einen neuen Basiswert, doch das Preisblatt würde ihn weiter als Mittel von
    {period} bezeichnen. Ändern oder leeren Sie auch den Basiszeitraum, ab demselben Tag.
value-far-from-base:
  en: >-
    {name} is {value} on {day}, against a base value of {base}. Check the unit and the decimal mark.
  de: >-
    {name} hat am {day} den Wert {value}, der Basiswert ist aber {base}. Prüfen Sie Einheit und
    Dezimalzeichen.
value-far-from-neighbours:
  en: >-
    The value of {name} for {when} is far from those around it. Check the unit and the decimal mark.
  de: >-
    Der Wert von {name} für {when} weicht stark von den benachbarten Werten ab. Prüfen Sie Einheit
    und Dezimalzeichen.
value-marked-limited:
  en: The value of {name} for {when} is marked as of limited value.
  de: Der Wert von {name} für {when} ist als eingeschränkt aussagekräftig gekennzeichnet.
value-is-provisional:
  en: "{name} is provisional for {when}, so the price is marked as 'vorläufig'."
  de: "{name} ist für {when} vorläufig. Deshalb wird auch der Preis als „vorläufig“ gekennzeichnet."
mean-differs-from-series:
  en: The mean of {name} for {day} is stated as {stated}, but the series gives {mean}.
  de: >-
    Der Mittelwert von {name} für den {day} ist mit {stated} vorgegeben, die Reihe ergibt aber
    {mean}.
price-jumps:
  en: "{label} goes from {old} to {new} {unit} on {day}. Check the unit and the decimal mark."
  de: >-
    {label} ändert sich am {day} von {old} auf {new} {unit}. Prüfen Sie Einheit und Dezimalzeichen.
network-begins-later:
  en: >-
    {networks} has no prices before {day}, so the earlier periods of all networks are neither
    checked nor shown on the website. A network that begins later needs a tariff file of its own.
  de: >-
    Für {networks} gibt es vor dem {day} keine Preise. Deshalb werden die früheren Zeiträume aller
    Netze weder geprüft noch auf der Website gezeigt. Ein Netz, das später beginnt, braucht eine
    eigene Tarifdatei.
sheet-lacks-values:
  en: >-
    The sheet from {day} has no values for {names}, and so no worked example for {prices}. The law
    asks for every factor of a clause: add these values.
  de: >-
    Dem Preisblatt ab {day} fehlen Werte für {names} und damit das Rechenbeispiel für {prices}. Die
    Verordnung verlangt alle Berechnungsfaktoren einer Klausel: Tragen Sie diese Werte nach.
newest-period-has-ended:
  en: The newest period with complete inputs ended on {end}.
  de: Der neueste Zeitraum mit vollständigen Eingangsdaten endete am {end}.
price-far-from-heat-cost:
  en: >-
    {name} is {figure} {unit}, which is far from what heat costs. Check the unit: 12 ct/kWh are 0,12
    €/kWh and 120 €/MWh.
  de: >-
    {name} beträgt {figure} {unit}; das liegt weit neben üblichen Wärmepreisen. Prüfen Sie die
    Einheit: 12 ct/kWh sind 0,12 €/kWh und 120 €/MWh.
rounded-to-whole-cents:
  en: >-
    {name} is in €/kWh with two places, so net and gross are rounded to whole cents. Set 'round: 4',
    or give it in ct/kWh.
  de: >-
    {name} steht in €/kWh mit zwei Nachkommastellen, netto und brutto werden also auf ganze Cent
    gerundet. Setzen Sie „round: 4“ oder geben Sie den Preis in ct/kWh an.
  desk: >-
    {name} steht in €/kWh mit zwei Nachkommastellen, netto und brutto werden also auf ganze Cent
    gerundet. Wählen Sie vier Nachkommastellen, oder geben Sie den Preis in ct/kWh an.
keys-under-parents:
  en: "{keys} under {parents}"
  de: "{keys} unter {parents}"
website-lacks-facts:
  en: The website lacks facts that the law asks for. Add {lists}.
  de: Der Website fehlen Pflichtangaben. Ergänzen Sie {lists}.
differs-from-statutory:
  en: >-
    {name} is {own} on {day}, but the statutory value is {law} {unit}. Correct it, or accept this
    warning if the contract fixes its own figure.
  de: >-
    Am {day} ist {name} mit {own} angesetzt, der gesetzliche Wert ist aber {law} {unit}. Korrigieren
    Sie den Wert, oder akzeptieren Sie diese Warnung, wenn der Vertrag einen eigenen festlegt.
add-the-new-value:
  en: >-
    Add the new value under 'values'. If the old one still holds, say how long with 'until'. For a
    CO₂ price or a gas levy, 'statutory' takes the law's figures.
  de: >-
    Tragen Sie den neuen Wert unter „values“ ein. Gilt der alte weiter, geben Sie mit „until“ an,
    bis wann. Für den CO₂-Preis und die Gasumlagen liefert „statutory“ die gesetzlichen Werte.
  desk: Tragen Sie den neuen Wert ein. Gilt der alte weiter, geben Sie im Tarif an, bis wann.
value-carried-on:
  en: "{name} is still {value} on {day}, carried on from an earlier year."
  de: "{name} beträgt am {day} noch immer {value}; der Wert stammt aus einem früheren Jahr."
storage-levy-abolished:
  en: >-
    {name} is still {value} on {day}, but the gas storage levy is 0 from {ended}. End the price with
    'valid_until', or compute it from a symbol.
  de: >-
    {name} beträgt am {day} noch immer {value}, doch die Gasspeicherumlage ist seit dem {ended}
    null. Beenden Sie den Preis mit „valid_until“ oder berechnen Sie ihn aus einer Größe.
follow-statutory-table:
  en: "With 'statutory: {table}', a symbol follows the law by itself, in {unit}."
  de: "Mit „statutory: {table}“ folgt eine Größe von selbst den gesetzlichen Werten, in {unit}."
  desk: >-
    Wählen Sie für das Zeichen die gesetzliche Tabelle; dann folgt es ihren Werten von selbst, in
    {unit}.
section-number-typed:
  en: >-
    '{text}' is typed by hand, but sections are numbered automatically. Write {{ref:NAME}} instead.
  de: >-
    „{text}“ ist von Hand eingetragen, die Abschnitte werden aber automatisch nummeriert. Schreiben
    Sie stattdessen {{ref:NAME}}.
price-and-section-alike:
  en: "{name} is both a price and a section. Rename one."
  de: "{name} ist zugleich ein Preis und ein Abschnitt. Benennen Sie einen davon um."
no-such-symbol:
  en: There is no symbol {name}. {hint}
  de: Es gibt keine Größe {name}. {hint}
formula-below-zero:
  en: The formula of '{name}' gives {figure} {unit}, so customers would be paid.
  de: Die Formel von „{name}“ ergibt {figure} {unit}; die Kunden bekämen also Geld.
hyphen-is-a-minus:
  en: >-
    The hyphen in '{text}' is read as a minus sign: {left} less {right}. If it is one name, write it
    without the hyphen, like {left}_{right}, or define a symbol of just that name.
  de: >-
    Der Bindestrich in „{text}“ gilt als Minuszeichen: {left} minus {right}. Ist es ein einziger
    Name, schreiben Sie ihn ohne Bindestrich, etwa {left}_{right}, oder legen Sie ein Zeichen mit
    genau diesem Namen an.
credit-has-negative-base:
  en: Check its signs. If it is a credit, give it a negative 'base', or accept this warning.
  de: >-
    Prüfen Sie die Vorzeichen. Ist es eine Gutschrift, geben Sie ihr eine negative „base“, oder
    akzeptieren Sie diese Warnung.
  desk: >-
    Prüfen Sie die Vorzeichen. Ist es eine Gutschrift, geben Sie ihr einen negativen Basispreis,
    oder akzeptieren Sie diese Warnung.
waiver-stays-in-chain:
  en: >-
    All later prices of '{name}' build on the {figure} stated for {day}, so a waiver stays in them
    for ever. If that is meant, add 'chain_from: stated' here. If it was for that time alone, add
    'chain_from: formula'.
  de: >-
    Alle späteren Preise von „{name}“ bauen auf den zum {day} festgesetzten {figure} auf; ein
    Verzicht bleibt also für immer im Preis. Ist das gewollt, ergänzen Sie hier „chain_from:
    stated“. Galt er nur für diese Zeit, ergänzen Sie „chain_from: formula“.
value-far-outside-usual-step:
  en: >-
    {name}: {value} for {when} is far from the {before} before it, though this series usually moves
    by no more than {usual} % at a time. Check the figure and its base year.
  de: >-
    {name}: {value} für {when} weicht stark vom vorigen Wert {before} ab, obwohl sich diese Reihe
    meist um höchstens {usual} % ändert. Prüfen Sie die Zahl und ihr Basisjahr.
total-is-charged-too:
  en: >-
    {name} holds the whole of {parts}, which is charged beside it, so customers would pay twice. If
    {name} is only a total, remove it: the sheet prints the total per kWh by itself. Or turn its
    parts into symbols.
  de: >-
    In {name} steckt {parts} in voller Höhe und wird daneben noch einmal berechnet; die Kunden
    würden also doppelt zahlen. Ist {name} nur eine Summe, entfernen Sie den Preis: Den Gesamtpreis
    je kWh druckt das Preisblatt von selbst. Oder machen Sie aus den Teilen Formelzeichen unter
    „symbols“.
supplier-seems-abroad:
  en: >-
    '{text}' suggests a supplier outside Germany. All gross prices have German VAT, and the
    documents cite German law, so they would be wrong there. If the supplier is German, correct this
    entry, such as a postcode that has lost its zero, or accept the warning.
  de: >-
    „{text}“ deutet auf einen Versorger außerhalb Deutschlands. Alle Bruttopreise enthalten die
    deutsche Umsatzsteuer, und die Dokumente nennen deutsches Recht; dort wären sie also falsch. Ist
    der Versorger in Deutschland tätig, berichtigen Sie die Angabe, etwa eine Postleitzahl ohne ihre
    Null, oder nehmen Sie die Warnung hin.
credit-is-charged:
  en: >-
    '{name}' sounds like a credit, but is above zero, and so is charged. Write a credit with a minus
    sign.
  de: >-
    „{name}“ klingt nach einer Gutschrift, liegt aber über null und wird deshalb berechnet.
    Schreiben Sie eine Gutschrift mit Minuszeichen.
body-lacks-number:
  en: >-
    '{text}' refers to {number}, but the sheet's text has no such number.
  de: „{text}“ verweist auf {number}, aber diese Nummer gibt es im Text des Preisblatts nicht.
figure-is-typed:
  en: >-
    '{text}' is typed, and will stay as it is when the figure changes.
  de: „{text}“ ist von Hand eingetragen und bleibt stehen, wenn sich der Wert ändert.
use-a-placeholder:
  en: Use a placeholder for it, or accept this warning if the figure is meant to stay.
  de: >-
    Verwenden Sie einen Platzhalter, oder akzeptieren Sie die Warnung, wenn der Wert so bleiben
    soll.
place-block:
  en: Put {{{name}}} on a line of its own.
  de: Setzen Sie {{{name}}} auf eine eigene Zeile.
do-not-omit:
  en: Take '{name}' out of 'omit'.
  de: Nehmen Sie „{name}“ aus „omit“ heraus.
sheet-lacks-total:
  en: The sheet does not highlight the total price per kWh with the fixed charges beside it.
  de: Das Preisblatt hebt den Gesamtpreis je kWh mit den festen Preisen daneben nicht hervor.
sheet-lacks-fuel-share:
  en: The sheet does not give the share of fuel costs in the price change.
  de: Das Preisblatt nennt den Anteil der Brennstoffkosten an der Preisänderung nicht.
body-lacks-price:
  en: >-
    {name} applies, but the sheet's text shows it nowhere. Put {{prices}} or {{{id}.table}} on a
    line of its own.
  de: >-
    „{name}“ gilt, steht aber nirgends im Text des Preisblatts. Setzen Sie {{prices}} oder
    {{{id}.table}} auf eine eigene Zeile.
body-lacks-gross:
  en: The text gives {name} only net.
  de: Der Text nennt „{name}“ nur netto.
body-lacks-price-per-kwh:
  en: The text does not give {name} in ct/kWh.
  de: Der Text nennt „{name}“ nicht in ct/kWh.
body-lacks-formula:
  en: The text lacks the formula of {name}.
  de: Im Text fehlt die Formel für „{name}“.
body-lacks-symbols:
  en: For {name}, the text lacks the value, the base value or the source's address of {symbols}.
  de: Zu „{name}“ fehlt im Text der Wert, der Basiswert oder die Adresse der Quelle von {symbols}.
body-lacks-rules:
  en: For {name}, the text does not say which months count, or how figures are rounded.
  de: Zu „{name}“ sagt der Text nicht, welche Monate zählen oder wie gerundet wird.
picture-needs-description:
  en: The picture needs a description for readers who cannot see it, as in ![Netzgebiet]({name}).
  de: >-
    Das Bild braucht eine Beschreibung für Leser, die es nicht sehen, etwa ![Netzgebiet]({name}).
picture-is-no-file:
  en: >-
    Pictures are not loaded from the web. Save the picture beside the tariff, and give its file's
    name.
  de: >-
    Bilder werden nicht aus dem Internet geladen. Speichern Sie das Bild neben dem Tarif, und nennen
    Sie die Datei.
mailing-without-change:
  en: No price changes on {day}, so no letter uses this mailing. Give it the day of the change.
  de: >-
    Am {day} ändert sich kein Preis, deshalb nutzt kein Brief diese Texte und Beilagen. Tragen Sie
    den Tag der Preisänderung ein.
row-has-more-cells:
  en: >-
    This row has more cells than the table's head, and those are not printed. Give the head a
    further column.
  de: >-
    Diese Zeile hat mehr Zellen als der Kopf der Tabelle; die überzähligen werden nicht gedruckt.
    Geben Sie dem Kopf eine weitere Spalte.
letter-text-names-earlier-year:
  en: >-
    This text names the year {year}, and would go out with the letters about {day}. Write {{year}}
    for the year of the change, or put a text for one change into its mailing under
    'notices.mailings'.
  de: >-
    Dieser Text nennt das Jahr {year} und ginge so mit den Briefen zum {day} hinaus. Schreiben Sie
    {{year}} für das Jahr der Preisänderung, oder tragen Sie für diese Preisänderung einen eigenen
    Text ein („notices.mailings“).
opening-takes-room:
  en: >-
    This opening takes so much room that the yearly cost may move to page two. Look at a proof, or
    move some of it to 'closing'.
  de: >-
    Diese Einleitung braucht so viel Platz, dass die Jahreskosten auf Seite 2 rutschen können. Sehen
    Sie sich einen Probeabzug an, oder verschieben Sie einen Teil in den Schluss („closing“).
new-body-is-the-old:
  en: >-
    This new version of the sheet's text reads just like the one before. Edit it, or take it out of
    the amendment.
  de: >-
    Diese neue Fassung des Texts lautet genau wie die vorige. Bearbeiten Sie sie, oder nehmen Sie
    sie aus der Änderung heraus.
number-used-twice:
  en: >-
    The number {number} is used twice, so a reference to it is unclear. If a sentence has merely
    wrapped here, join the two lines.
  de: >-
    Die Nummer {number} kommt zweimal vor, ein Verweis darauf wäre unklar. Ist hier nur ein Satz
    umbrochen, ziehen Sie die beiden Zeilen zusammen.
formula-is-latex:
  en: >-
    A formula between $$ would be printed as it stands. Put a placeholder such as {{GP.formula}} or
    {{GP.example}} in its place.
  de: >-
    Eine Formel zwischen $$ würde so gedruckt, wie sie dasteht. Setzen Sie an ihre Stelle einen
    Platzhalter wie {{GP.formula}} oder {{GP.example}}.
body-lacks-price-note:
  en: >-
    {name} is provisional, or is not what its formula gives, and the text does not say so.
  de: „{name}“ ist vorläufig oder weicht von der Formel ab, und der Text sagt das nicht.
write-placeholder:
  en: >-
    Write the placeholder that is meant instead: {names}.
  de: >-
    Schreiben Sie stattdessen den gemeinten Platzhalter: {names}.
note-is-printed:
  en: >-
    This note will be printed for everyone to read. Only the body of a sheet hides what stands
    between <!-- and -->. Take the note out.
  de: >-
    Diese Notiz wird gedruckt, und jeder kann sie lesen. Nur der eigene Text des Preisblatts
    verbirgt, was zwischen <!-- und --> steht. Entfernen Sie die Notiz.
amended-text-not-printed:
  en: >-
    The sheet has a text of its own, so this new wording is not printed. Take it out here. It
    belongs in the file that the amendment names as 'body' under 'sheet'.
  de: >-
    Das Preisblatt hat einen eigenen Text, deshalb wird dieser neue Wortlaut nicht gedruckt.
    Entfernen Sie ihn hier. Er gehört in die Datei, die die Änderung unter „sheet“ als „body“ nennt.
  desk: >-
    Das Preisblatt hat einen eigenen Text, deshalb wird dieser neue Wortlaut nicht gedruckt. Legen
    Sie stattdessen unter „Text des Preisblatts“ eine neue Fassung an.
base-is-zero:
  en: With a base of 0, {name} leads to no usable price. Enter the figure from the contract.
  de: >-
    Mit dem Basiswert 0 für {name} ergibt die Formel keinen brauchbaren Preis. Tragen Sie die Zahl
    aus dem Vertrag ein.
passage-is-dated:
  en: >-
    The passage after this note was written for the prices of {day}, and has typed figures or dates.
    Reword it or use placeholders, and then delete the note.
  de: >-
    Die Stelle nach dieser Notiz wurde für die Preise vom {day} geschrieben und enthält getippte
    Zahlen oder Daten. Formulieren Sie sie um oder setzen Sie Platzhalter ein, und löschen Sie dann
    die Notiz.
waiver-is-above-clause:
  en: >-
    {name} is stated as {figure} with a reason that speaks of a waiver, but the clause gives only
    {clause}. Remove the stated price, or correct its reason.
  de: >-
    {name} ist mit {figure} festgesetzt, und der Grund spricht von einem Verzicht. Die Klausel
    ergibt aber nur {clause}. Entfernen Sie den festgesetzten Preis, oder berichtigen Sie den Grund.
