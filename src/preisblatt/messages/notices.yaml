# Customer lists and letters.

address-does-not-fit:
  en: The address '{text}' does not fit the envelope's window. Shorten it.
  de: Die Anschrift „{text}“ passt nicht in das Fenster des Umschlags. Kürzen Sie sie.
channel-unknown:
  en: Versand '{text}' must be Post or E-Mail.
  de: In der Spalte „Versand“ muss Post oder E-Mail stehen, nicht „{text}“.
not-one-email-address:
  en: E-Mail '{text}' is not one e-mail address.
  de: In der Spalte „E-Mail“ muss genau eine E-Mail-Adresse stehen, nicht „{text}“.
column-name-taken:
  en: A customer list has a column '{column}' for something else. Give {id} another id or name.
  de: >-
    In einer Kundenliste steht die Spalte „{column}“ für etwas anderes. Geben Sie {id} eine andere
    Kennung oder einen anderen Namen.
no-column-to-map:
  en: There is no column '{name}' to map. {hint}
  de: Es gibt keine Spalte „{name}“, die sich zuordnen ließe. {hint}
instalment-without-vat:
  en: >-
    The column '{header}' is without VAT, but a letter names what the customer pays. Export the
    gross instalment.
  de: >-
    Die Spalte „{header}“ ist ohne Umsatzsteuer, ein Brief nennt aber, was der Kunde zahlt.
    Exportieren Sie den Bruttoabschlag.
column-in-other-unit:
  en: >-
    The column '{header}' is in {unit}, but the tariff has {name} in {own}. Convert the figures, and
    change the header.
  de: >-
    Die Spalte „{header}“ ist in {unit} angegeben, der Tarif führt {name} aber in {own}. Rechnen Sie
    die Zahlen um und ändern Sie die Überschrift.
of-so-many-days:
  en: of {count} days
  de: "{count} Tage"
from-day-on:
  en: from {day} on
  de: die Zeit ab dem {day}
these-columns-not-read:
  en: "These columns are not read:"
  de: "Diese Spalten werden nicht gelesen:"
cell-empty:
  en: "{column} is empty."
  de: "{column} ist leer."
postcode-padded:
  en: >-
    The postcode {short} has four digits and is printed as 0{short}. If the address is abroad, fill
    in 'Land'.
  de: >-
    Die Postleitzahl {short} hat vier Ziffern und wird als 0{short} gedruckt. Liegt die Anschrift im
    Ausland, füllen Sie die Spalte „Land“ aus.
postcode-not-german:
  en: PLZ '{text}' is not a German postcode.
  de: Die PLZ „{text}“ ist keine deutsche Postleitzahl.
country-unknown:
  en: Land '{text}' is not a known code. Write the country's name.
  de: >-
    „{text}“ in der Spalte „Land“ ist kein bekanntes Kürzel. Schreiben Sie den Namen des Landes aus.
cell-in-other-unit:
  en: "{column} is in {unit} here, which is not converted. Enter it in {own}."
  de: >-
    {column} ist hier in {unit} angegeben; das wird nicht umgerechnet. Tragen Sie den Wert in {own}
    ein.
cell-negative:
  en: "{column} cannot be negative: {text}."
  de: "{column} darf nicht negativ sein: {text}."
cell-lacks-unit:
  en: "{column}: {text} has no unit, and other cells are in a larger one. Add the unit."
  de: >-
    {column}: Bei {text} fehlt die Einheit, und andere Zellen stehen in einer größeren. Ergänzen Sie
    die Einheit.
instalment-places:
  en: "Abschlag has more than two places: {text}."
  de: "Der Abschlag hat mehr als zwei Nachkommastellen: {text}."
contract-may-run-on:
  en: "'{end}' has passed, but the contract may run on: '{header}' says '{text}'."
  de: >-
    „{end}“ liegt in der Vergangenheit, doch der Vertrag läuft vielleicht weiter: Unter „{header}“
    steht „{text}“.
column-has-several-values:
  en: The column '{header}' has several values, and this letter may not be for all of them.
  de: >-
    Die Spalte „{header}“ enthält verschiedene Werte, und dieser Brief gilt vielleicht nicht für
    alle.
values-with-their-rows:
  en: "Its values, with their rows:"
  de: "Die Werte und die Zahl ihrer Zeilen:"
group-heading-in-list:
  en: >-
    '{text}' begins another group of customers. Export each tariff by itself, or with the tariff in
    a column.
  de: >-
    Mit „{text}“ beginnt eine weitere Gruppe von Kunden. Exportieren Sie jeden Tarif für sich oder
    mit dem Tarif in einer Spalte.
end-is-no-date:
  en: "{header}: '{text}' is not a date."
  de: "{header}: „{text}“ ist kein Datum."
consumption-of-part-year:
  en: >-
    The consumption of {kwh} kWh may be only that {days}, but the letter takes it for a year's.
    Enter a year's figure, or leave the cell empty.
  de: >-
    Der Verbrauch von {kwh} kWh umfasst vielleicht nur {days}, der Brief nimmt ihn aber als
    Jahresverbrauch. Tragen Sie einen Jahreswert ein oder lassen Sie die Zelle leer.
cell-too-long:
  en: "{column} has more than {most} characters. Shorten it."
  de: "{column} hat mehr als {most} Zeichen. Kürzen Sie die Angabe."
billing-address-incomplete:
  en: A row with a billing name or address needs all of that address.
  de: Eine Zeile mit Rechnungsempfänger oder Rechnungsanschrift braucht diese Anschrift vollständig.
house-number-became-date:
  en: "Excel has turned Hausnummer into a date: {text}."
  de: "Excel hat die Hausnummer in ein Datum umgewandelt: {text}."
number-spoilt:
  en: "{column} '{text}' is too long, or Excel has turned it into a power of ten."
  de: "{column} „{text}“ ist zu lang, oder Excel hat daraus eine Zehnerpotenz gemacht."
consumption-unlike-load:
  en: "{kwh} kWh do not go well with {kw} kW. Check the units and the decimal marks."
  de: "{kwh} kWh passen schlecht zu {kw} kW. Prüfen Sie Einheiten und Dezimalzeichen."
consumption-very-low:
  en: "{kwh} kWh are very little for a year. Check the unit."
  de: "{kwh} kWh sind sehr wenig für ein Jahr. Prüfen Sie die Einheit."
hidden-rows-left-out:
  en: "Hidden rows that are left out: {count} (lines {lines})."
  de: "Ausgelassene ausgeblendete Zeilen: {count} (Zeile {lines})."
ended-contracts-left-out:
  en: "Contracts that have ended, and are left out: {count} (lines {lines})."
  de: "Ausgelassene beendete Verträge: {count} (Zeile {lines})."
totals-left-out:
  en: "Totals and remarks that are left out: {count} (lines {lines})."
  de: "Ausgelassene Summen- und Textzeilen: {count} (Zeile {lines})."
rows-are-hidden:
  en: "Rows are hidden, by a filter or by hand: {count} (lines {lines})."
  de: "Zeilen sind durch einen Filter oder von Hand ausgeblendet: {count} (Zeile {lines})."
unit-named-elsewhere:
  en: The list says '{text}', but the column '{header}' names no unit.
  de: In der Liste steht „{text}“, doch die Spalte „{header}“ nennt keine Einheit.
unread-column-without-header:
  en: Column {number} has no header, but looks like {name}. Give it one.
  de: Spalte {number} hat keine Überschrift, sieht aber nach {name} aus. Geben Sie ihr eine.
unread-column-may-be-end:
  en: The column '{header}' may be the end of supply or of the consumption's period.
  de: Die Spalte „{header}“ kann das Ende der Lieferung oder des Verbrauchszeitraums sein.
unread-column-looks-needed:
  en: The column '{header}' looks like {name}, but is not read as that.
  de: Die Spalte „{header}“ sieht nach {name} aus, wird aber nicht so gelesen.
it-has:
  en: "It has:"
  de: "Sie enthält:"
instalment-due-too-early:
  en: >-
    The new instalment cannot first be due on {due}, but only in the year from {earliest} on.
    Correct the date, or write days of every year, like [15.02., 15.08.].
  de: >-
    Der neue Abschlag kann nicht erstmals am {due} fällig sein, sondern nur innerhalb eines Jahres
    ab dem {earliest}. Berichtigen Sie das Datum, oder nennen Sie Tage für jedes Jahr, etwa [15.02.,
    15.08.].
footer-lacks-facts:
  en: A business letter's footer needs the supplier's {keys}.
  de: "Für die Fußzeile eines Geschäftsbriefs fehlen diese Angaben zum Versorger: {keys}."
  desk: >-
    Im Fuß der Briefe fehlen Pflichtangaben: {keys}. Tragen Sie sie im Tarif bei Ihrem Unternehmen
    ein.
letter-may-arrive-late:
  en: >-
    A letter of {dated} may arrive only on {arrival}. For {weeks} weeks' notice it must arrive by
    {due}.
  de: >-
    Ein Brief vom {dated} kommt vielleicht erst am {arrival} an. Bei einer {weeks}-wöchigen
    Ankündigungsfrist muss er spätestens am {due} ankommen.
letters-dated-after-change:
  en: The letters are dated {dated}, after the change.
  de: Die Briefe tragen das Datum {dated}, das nach der Änderung liegt.
network-cell-empty:
  en: "Netz is empty. Name one of: {ids}."
  de: "Die Spalte „Netz“ ist leer. Tragen Sie eines dieser Netze ein: {ids}."
no-change-on-day:
  en: No price changes on {day}, or the tariff has no earlier price.
  de: Am {day} ändert sich kein Preis, oder der Tarif hat keinen früheren Preis.
latest-periods-start:
  en: Its latest periods start on {days}.
  de: Seine letzten Zeiträume beginnen am {days}.
first-day-has-no-earlier-price:
  en: >-
    {day} is the tariff's first day, so it has no earlier price for a letter to compare with. Set
    'valid_from' to the day from which the previous prices held, and give these under 'stated' in
    each price or row, for instance:
  de: >-
    Der {day} ist der erste Tag des Tarifs; für einen Brief fehlt also der bisherige Preis. Setzen
    Sie „valid_from“ auf den Tag, ab dem die bisherigen Preise galten, und tragen Sie diese bei
    jedem Preis oder jeder Zeile unter „stated“ ein, zum Beispiel:
  desk: >-
    Der {day} ist der erste Tag des Tarifs; für einen Brief fehlt also der bisherige Preis. Lassen
    Sie den Tarif mit den bisherigen Preisen beginnen, und tragen Sie diese als festgesetzte Preise
    ein.
previous-net-price:
  en: the previous net price
  de: der bisherige Nettopreis
quantity-changes-unit:
  en: >-
    The amendment measures {id} in another unit than {unit}, so a customer's figure cannot serve for
    both costs. Give the new quantity an id of its own.
  de: >-
    Die Änderung misst {id} in einer anderen Einheit als {unit}, daher passt die Angabe eines Kunden
    nicht zu beiden Kosten. Geben Sie der neuen Größe eine eigene Kennung.
letterhead-in-window:
  en: >-
    The letterhead reaches into the address window. Shorten the supplier's name or contact details,
    or use form B.
  de: >-
    Der Briefkopf ragt in das Anschriftfeld. Kürzen Sie den Namen oder die Kontaktdaten des
    Versorgers, oder verwenden Sie Form B.
sender-line-too-long:
  en: >-
    The sender's line takes more than the two lines that {form} has for it. Shorten the supplier's
    name or street.
  de: >-
    Die Absenderzeile braucht mehr als die zwei Zeilen, die {form} dafür vorsieht. Kürzen Sie den
    Namen oder die Straße des Versorgers.
customer-number-repeated:
  en: >-
    Kundennummer '{text}' stands in several rows: {lines}. For several contracts, each row needs its
    own Vertragsnummer.
  de: >-
    Die Kundennummer „{text}“ steht in mehreren Zeilen: {lines}. Bei mehreren Verträgen braucht jede
    Zeile ihre eigene Vertragsnummer.
letter-too-large-for-service:
  en: >-
    One letter has {pages} pages and {size} kB, and {form} takes {most_pages} pages and {most_size}
    kB.
  de: >-
    Ein Brief hat {pages} Seiten und {size} kB; {form} nimmt höchstens {most_pages} Seiten und
    {most_size} kB an.
more-warnings-unlisted:
  en: "{count} more warnings of these kinds are not listed."
  de: "Weitere Warnungen dieser Art, die nicht aufgeführt sind: {count}."
  desk: Hinzu kommen {count} Warnungen zu weiteren Zeilen der Liste.
list-has-no-customers:
  en: The list has no customers.
  de: Die Liste enthält keine Kunden.
emails-need-sender:
  en: E-mails need a sender. Add the supplier's 'email'.
  de: E-Mails brauchen einen Absender. Ergänzen Sie „email“ unter „supplier“.
  desk: >-
    E-Mails brauchen einen Absender. Tragen Sie im Tarif die E-Mail-Adresse Ihres Unternehmens ein.
sender-address-unusable:
  en: A sender's address can have no umlaut, comma or bracket before its @.
  de: Eine Absenderadresse darf vor dem @ keinen Umlaut, kein Komma und keine Klammer enthalten.
columns-not-read:
  en: "These columns or sheets are not read: {names}."
  de: "Diese Spalten oder Tabellenblätter werden nicht gelesen: {names}."
default-holds-for-all:
  en: The list has no column '{name}', so its default holds for all.
  de: Die Liste hat keine Spalte „{name}“; für alle gilt deshalb die Vorgabe des Tarifs.
list-checked:
  en: "Letters: {count}, of which by e-mail: {by_email}. Nothing was written."
  de: "Briefe: {count}, davon per E-Mail: {by_email}. Es wurde nichts geschrieben."
carrying-on-with-run:
  en: Carrying on with the run dated {day}.
  de: Der Lauf mit dem Briefdatum {day} wird fortgesetzt.
file-not-from-a-run:
  en: "{name} in this folder is not from a run that can be continued."
  de: "{name} in diesem Ordner stammt nicht aus einem Lauf, der sich fortsetzen lässt."
folder-holds-other-run:
  en: This folder holds a run with other inputs or options, and the two must not mix.
  de: >-
    Dieser Ordner enthält einen Lauf mit anderen Eingangsdaten oder Optionen. Die beiden dürfen sich
    nicht vermischen.
writing-failed:
  en: "Writing failed: {cause}."
  de: "Das Schreiben der Dateien ist fehlgeschlagen: {cause}."
folder-used-by-other-run:
  en: Another run is writing to this folder.
  de: Ein anderer Lauf schreibt gerade in diesen Ordner.
column-is-hidden:
  en: The column '{header}' is hidden, and may be out of date.
  de: Die Spalte „{header}“ ist ausgeblendet und vielleicht veraltet.
struck-rows-left-out:
  en: >-
    Rows that are struck through, and get no letter: {count} (lines {lines}).
  de: >-
    Durchgestrichene Zeilen, die keinen Brief bekommen: {count} (Zeile {lines}).
cell-struck:
  en: >-
    {column} is struck through: {text}. Enter what holds now, or strike through the whole row.
  de: >-
    {column} ist durchgestrichen: {text}. Tragen Sie ein, was jetzt gilt, oder streichen Sie die
    ganze Zeile durch.
figure-merged:
  en: >-
    {column} {text} stands in a cell that is merged over several rows. Give each row its own figure.
  de: >-
    {column} {text} steht in einer Zelle, die über mehrere Zeilen verbunden ist. Geben Sie jeder
    Zeile ihre eigene Zahl.
number-became-date:
  en: >-
    {column} is formatted as a date: {text}. Format the column as a number or as text.
  de: >-
    {column} ist als Datum formatiert: {text}. Formatieren Sie die Spalte als Zahl oder als Text.
interval-unknown:
  en: >-
    {header}: '{text}' does not say how often the instalment is paid. Write monatlich,
    zweimonatlich, vierteljährlich, halbjährlich or jährlich.
  de: >-
    {header}: „{text}“ sagt nicht, wie oft der Abschlag gezahlt wird. Schreiben Sie monatlich,
    zweimonatlich, vierteljährlich, halbjährlich oder jährlich.
unread-column-may-belong:
  en: >-
    '{read}' is read as {name}. The column '{header}' is not read, but may hold such figures too.
  de: >-
    „{read}“ wird als {name} gelesen. Die Spalte „{header}“ wird nicht gelesen, könnte aber
    ebenfalls solche Zahlen enthalten.
row-may-go-on:
  en: >-
    Line {line} has no Kundennummer, and may belong to this customer. If so, put the sum of their
    figures in one row; if not, give that row its own number.
  de: >-
    Zeile {line} hat keine Kundennummer und gehört vielleicht zu diesem Kunden. Wenn ja, schreiben
    Sie die Summe der Zahlen in eine Zeile; wenn nicht, geben Sie jener Zeile ihre eigene Nummer.
row-is-assumed:
  en: >-
    {place}: Customer {number} lacks a figure, so the consumption is assumed: {figures}.
  de: >-
    {place}: Bei Kunde {number} fehlt eine Angabe, daher wird der Verbrauch angenommen: {figures}.
consumption-unlike-others:
  en: >-
    {kwh} kWh are far from the list's usual {typical} kWh. Check the unit and the decimal mark.
  de: >-
    {kwh} kWh liegen weit von den in dieser Liste üblichen {typical} kWh entfernt. Prüfen Sie
    Einheit und Dezimalzeichen.
instalments-unlike-cost:
  en: >-
    {times} × {instalment} € in instalments do not go well with a yearly cost of {cost} €. Check the
    amount, how often it is paid, and the consumption.
  de: >-
    {times} × {instalment} € Abschlag passen schlecht zu Jahreskosten von {cost} €. Prüfen Sie den
    Betrag, wie oft er gezahlt wird, und den Verbrauch.
text-is-garbled:
  en: >-
    '{text}' has the signs of a wrong encoding. Correct it, or export the list again as UTF-8 or as
    a workbook.
  de: >-
    „{text}“ sieht nach einem falschen Zeichensatz aus. Berichtigen Sie die Angabe, oder exportieren
    Sie die Liste neu, in UTF-8 oder als Excel-Datei.
list-is-garbled:
  en: >-
    In {count} rows the umlauts are garbled, so the list was saved or opened with a wrong encoding.
    Export it again, as UTF-8 or as a workbook. For instance:
  de: >-
    In {count} Zeilen sind die Umlaute verstümmelt; die Liste wurde also mit einem falschen
    Zeichensatz gespeichert oder geöffnet. Exportieren Sie sie neu, in UTF-8 oder als Excel-Datei.
    Ein Beispiel:
many-consumptions-too-high:
  en: In {count} of {rows} rows the consumption is far too high.
  de: In {count} von {rows} Zeilen ist der Verbrauch viel zu hoch.
many-consumptions-too-low:
  en: In {count} of {rows} rows the consumption is far too low.
  de: In {count} von {rows} Zeilen ist der Verbrauch viel zu niedrig.
many-instalments-too-high:
  en: In {count} of {rows} rows the instalments add up to far more than the year's cost.
  de: In {count} von {rows} Zeilen ergeben die Abschläge weit mehr als die Jahreskosten.
many-instalments-too-low:
  en: In {count} of {rows} rows the instalments add up to far less than the year's cost.
  de: In {count} von {rows} Zeilen ergeben die Abschläge weit weniger als die Jahreskosten.
column-is-likely-in:
  en: The column '{header}' is probably in {unit}.
  de: Die Spalte „{header}“ ist wahrscheinlich in {unit} angegeben.
check-units-of-heat:
  en: >-
    The likely cause is another unit, such as MWh or GJ, or a column that holds something else, such
    as meter readings. Give a year's consumption in kWh, and the load in kW.
  de: >-
    Wahrscheinlich ist die Einheit eine andere, etwa MWh oder GJ, oder eine Spalte enthält etwas
    anderes, etwa Zählerstände. Geben Sie den Verbrauch eines Jahres in kWh an und die Leistung in
    kW.
no-customer-number:
  en: >-
    '{text}' is no Kundennummer. Enter the customer's number.
  de: „{text}“ ist keine Kundennummer. Tragen Sie die Nummer des Kunden ein.
row-is-no-customer:
  en: >-
    This row has neither a Kundennummer nor a postcode. If it belongs to the row above, make one row
    of the two; if it is a remark or a total, delete it.
  de: >-
    Diese Zeile hat weder Kundennummer noch Postleitzahl. Gehört sie zur Zeile darüber, machen Sie
    aus beiden eine; ist sie ein Vermerk oder eine Summe, löschen Sie sie.
columns-do-not-add-up:
  en: >-
    '{one}' and '{other}' are no parts of one figure, and are not added. Map only one of them as
    {name}.
  de: >-
    „{one}“ und „{other}“ sind keine Teile einer Zahl und werden nicht addiert. Ordnen Sie nur eine
    davon als {name} zu.
of-so-many-months:
  en: of {count} months
  de: >-
    {count} Monate
consumption-column-of-part-year:
  en: >-
    '{text}' names less than a year, but a letter takes the column '{header}' for a year's
    consumption. Export a whole year's.
  de: >-
    „{text}“ nennt weniger als ein Jahr, ein Brief nimmt die Spalte „{header}“ aber als
    Jahresverbrauch. Exportieren Sie den Verbrauch eines ganzen Jahres.
instalment-seems-net:
  en: >-
    The column '{other}' has the VAT on '{header}', or the amount with it. So '{header}' seems to be
    net, but a letter needs the gross instalment.
  de: >-
    Die Spalte „{other}“ enthält die Umsatzsteuer auf „{header}“ oder den Betrag mit ihr. „{header}“
    ist also wohl netto, ein Brief braucht aber den Bruttoabschlag.
title-says-net:
  en: >-
    The list says '{text}', but a letter names what the customer pays. Export the gross instalment.
    If '{header}' is gross already, add 'brutto' to that header.
  de: >-
    In der Liste steht „{text}“, ein Brief nennt aber, was der Kunde zahlt. Exportieren Sie den
    Bruttoabschlag. Ist „{header}“ schon brutto, ergänzen Sie in dieser Überschrift „brutto“.
several-columns-look-needed:
  en: >-
    Several columns look like {name}, and none is read: {headers}.
  de: >-
    Mehrere Spalten sehen nach {name} aus, und keine wird gelesen: {headers}.
or-the-delivery-point:
  en: >-
    The letter would then go to that address. If it is where the heat is delivered, map it as
    '{name}' instead.
  de: >-
    Der Brief ginge dann an diese Anschrift. Ist es die Lieferstelle, ordnen Sie sie stattdessen als
    „{name}“ zu.
remark-in-row:
  en: >-
    '{header}' says '{text}', but this row gets the usual letter. If it should not, take it out of
    the list.
  de: >-
    Unter „{header}“ steht „{text}“, die Zeile bekommt aber den üblichen Brief. Soll sie das nicht,
    nehmen Sie sie aus der Liste.
check-interval-and-unit:
  en: >-
    They are probably paid less often, such as quarterly, or the column holds cents or a year's sum.
    Give one instalment in euros, and say how often it is paid: in a column 'Abschlagszyklus', or
    for all with 'instalment_interval' in the tariff. Check too that the consumption is a whole
    year's.
  de: >-
    Wahrscheinlich werden sie seltener gezahlt, etwa vierteljährlich, oder die Spalte enthält Cent
    oder eine Jahressumme. Geben Sie einen Abschlag in Euro an und dazu, wie oft er gezahlt wird: in
    einer Spalte „Abschlagszyklus“ oder für alle mit „instalment_interval“ im Tarif. Prüfen Sie
    auch, ob der Verbrauch ein ganzes Jahr umfasst.
check-interval-and-heat:
  en: >-
    Either they are paid more often than the tariff or the list says, or the consumption is too
    high, as when a column is added that is no part of it.
  de: >-
    Entweder werden sie öfter gezahlt, als Tarif oder Liste sagen, oder der Verbrauch ist zu hoch,
    etwa weil eine Spalte addiert wird, die nicht dazugehört.
one-such-row:
  en: >-
    One such row:
  de: >-
    Eine dieser Zeilen:
earlier-letter-not-replaced:
  en: >-
    The archive has a letter with this Kundennummer to another person, or for another contract:
    {address}; contract {contract}. This letter does not replace it. If that one was wrong, tell its
    recipient yourself.
  de: >-
    Das Archiv enthält unter dieser Kundennummer einen Brief an eine andere Person oder zu einem
    anderen Vertrag: {address}; Vertrag {contract}. Dieser Brief ersetzt ihn nicht. War jener
    falsch, teilen Sie das seinem Empfänger selbst mit.
customers-lack-correction:
  en: >-
    Customers whose archived letter has prices that were corrected since, and who get no letter
    here: {count} ({numbers}).
  de: >-
    Kunden, deren archivierter Brief inzwischen berichtigte Preise nennt und die hier keinen Brief
    bekommen: {count} ({numbers}).
letters-dated-before-earlier:
  en: These letters are dated {dated}, before the archived ones of {earlier}.
  de: Diese Briefe tragen das Datum {dated}; die archivierten sind vom {earlier} und damit jünger.
or-delete-the-title:
  en: If that title is about something else, delete it.
  de: Meint dieser Titel etwas anderes, löschen Sie ihn.
part-may-be-mwh:
  en: >-
    {header}: {text} is very little beside the other part of the consumption. Add kWh or MWh to that
    column's header.
  de: >-
    {header}: {text} ist sehr wenig neben dem anderen Teil des Verbrauchs. Ergänzen Sie in der
    Überschrift dieser Spalte kWh oder MWh.
enclosure-has-password:
  en: >-
    {name} needs a password. Save it without one.
  de: >-
    {name} verlangt ein Passwort. Speichern Sie die Datei ohne Passwort.
enclosure-is-no-pdf:
  en: >-
    {name} is not a PDF, or is damaged. Export it again as a PDF.
  de: >-
    {name} ist kein PDF oder ist beschädigt. Exportieren Sie die Datei neu als PDF.
enclosure-pages:
  en: >-
    {name} has {pages} pages. An enclosure may have 1 to {most}.
  de: >-
    {name} hat {pages} Seiten. Eine Beilage darf 1 bis {most} Seiten haben.
enclosure-has-hidden-layers:
  en: >-
    {name} has hidden layers, which would be printed. Export it again without layers.
  de: >-
    {name} hat ausgeblendete Ebenen, die mitgedruckt würden. Exportieren Sie die Datei neu ohne
    Ebenen.
