# Reading files: text, numbers, YAML, tables and series.

did-you-mean:
  en: Did you mean '{name}'?
  de: Meinten Sie „{name}“?
known-here:
  en: "Known here: {names}."
  de: "Möglich sind hier: {names}."
file-not-writable:
  en: >-
    The file cannot be written: {cause}. Close it if it is open, or choose another folder. No
    document was changed.
  de: >-
    Die Datei lässt sich nicht schreiben: {cause}. Schließen Sie sie, falls sie geöffnet ist, oder
    wählen Sie einen anderen Ordner. Kein Dokument wurde geändert.
not-a-date:
  en: "'{text}' is not a date. Write it like 2025-01-31 or 31.01.2025."
  de: „{text}“ ist kein Datum. Schreiben Sie es wie 2025-01-31 oder 31.01.2025.
not-a-run-of-months:
  en: "'{text}' is not a period. Write it like 2023-07..2024-06, 2023-Q3 or 2023."
  de: „{text}“ ist kein Zeitraum. Schreiben Sie ihn wie 2023-07..2024-06, 2023-Q3 oder 2023.
too-many-digits:
  en: A number may have at most {count} digits.
  de: Eine Zahl darf höchstens {count} Ziffern haben.
not-a-number:
  en: "'{text}' is not a number. Write it like 12,74, without a unit."
  de: „{text}“ ist keine Zahl. Schreiben Sie Zahlen wie 12,74, ohne Einheit.
spreadsheet-error:
  en: "{text} is a spreadsheet error. Enter what belongs here."
  de: "{text} ist ein Fehlerwert aus der Tabellenkalkulation. Tragen Sie ein, was hier stehen soll."
formula-not-calculated:
  en: A formula has no result yet. Open the file in Excel, and save it again.
  de: >-
    Eine Formel hat noch kein Ergebnis. Öffnen Sie die Datei in Excel und speichern Sie sie erneut.
several-series-and-sheets:
  en: "The file holds several series. Choose one with 'sheet', 'code' or 'column':"
  de: "Die Datei enthält mehrere Reihen. Wählen Sie eine mit „sheet“, „code“ oder „column“:"
  desk: >-
    Die Datei enthält mehrere Reihen. Tragen Sie Tabellenblatt, Name oder Code der gemeinten ein:
several-series:
  en: "The file holds several series. Choose one with 'code' or 'column':"
  de: "Die Datei enthält mehrere Reihen. Wählen Sie eine mit „code“ oder „column“ aus:"
  desk: >-
    Die Datei enthält mehrere Reihen. Tragen Sie den Namen oder den Code der gemeinten ein:
no-such-series:
  en: "The file holds no series '{asked}'. It has:"
  de: "Die Datei enthält keine Reihe „{asked}“. Sie enthält:"
more-series-unlisted:
  en: and {count} more; part of a name as 'column' narrows the list.
  de: und {count} weitere; mit einem Teil des Namens als „column“ grenzen Sie die Liste ein.
sheet-named:
  en: sheet '{name}'
  de: Blatt „{name}“
header-without-values:
  en: The file has a header but no values.
  de: Die Datei hat eine Kopfzeile, aber keine Werte.
not-a-year:
  en: "'{text}' is not a year."
  de: „{text}“ ist keine Jahreszahl.
no-periods-found:
  en: No periods were found. A series needs a month and a value in each row, like 2024-03;118,6.
  de: >-
    Es wurden keine Zeiträume gefunden. Eine Reihe braucht in jeder Zeile einen Monat und einen
    Wert, etwa 2024-03;118,6.
no-column-of-numbers:
  en: No column holds numbers. Write them like 118,6, without a unit.
  de: Keine Spalte enthält Zahlen. Schreiben Sie Zahlen wie 118,6, ohne Einheit.
table-has-rows-like:
  en: "The table has rows like these:"
  de: "Die Tabelle enthält Zeilen wie diese:"
two-base-years-in-column:
  en: This value is on {new} = 100, earlier ones on {old} = 100. Choose one base with 'where'.
  de: >-
    Dieser Wert steht auf der Basis {new} = 100, frühere auf {old} = 100. Wählen Sie mit „where“
    eine Basis.
stray-text-between-values:
  en: >-
    '{text}' stands between the values, and is not a month, quarter, year or day. Write it like
    2024-03 or 31.03.2024.
  de: >-
    „{text}“ steht zwischen den Werten und ist weder Monat noch Quartal, Jahr oder Tag. Schreiben
    Sie die Angabe wie 2024-03 oder 31.03.2024.
day-and-month-ambiguous:
  en: In {text}, day and month can be read two ways. Write dates like 31.03.2024.
  de: >-
    In {text} ist nicht eindeutig, was Tag und was Monat ist. Schreiben Sie ein Datum wie
    31.03.2024.
not-a-period:
  en: "'{text}' is not a period."
  de: „{text}“ ist kein Zeitraum.
second-period-column:
  en: >-
    The values would be dated by '{first}', not by '{other}'. Put the column of the periods that
    they are for first.
  de: >-
    Die Werte würden nach „{first}“ datiert, nicht nach „{other}“. Stellen Sie die Spalte mit den
    Zeiträumen, für die sie gelten, an den Anfang.
tables-side-by-side:
  en: >-
    Two tables stand side by side, and this row has {first} in one and {other} in the other. Give
    each table a file or a sheet of its own.
  de: >-
    Zwei Tabellen stehen nebeneinander, und diese Zeile hat in der einen {first}, in der anderen
    {other}. Legen Sie jede Tabelle in eine eigene Datei oder auf ein eigenes Blatt.
series-is-empty:
  en: This series has no values in the file.
  de: Diese Reihe hat in der Datei keine Werte.
period-has-two-values:
  en: >-
    {when} has two values: {one} here and {other} in line {line}. Keep one, or choose rows with
    'where'.
  de: >-
    {when} hat zwei Werte: hier {one}, in Zeile {line} {other}. Behalten Sie einen oder wählen Sie
    Zeilen mit „where“.
several-quotes-a-month:
  en: >-
    The file has several quotes a month. Say which count: 'daily: all' for every day, or 'daily:
    first' for the first of each month.
  de: >-
    Die Datei hat mehrere Notierungen pro Monat. Geben Sie an, welche zählen: „daily: all“ für alle
    Tage oder „daily: first“ für die erste Notierung jedes Monats.
quotation-mark-open:
  en: A quotation mark in this row is not closed, or stands in the wrong place.
  de: >-
    Ein Anführungszeichen in dieser Zeile wird nicht geschlossen oder steht an der falschen Stelle.
row-too-long:
  en: A row may have at most {count} characters.
  de: Eine Zeile darf höchstens {count} Zeichen lang sein.
several-sheets-fit:
  en: The sheets {names} each hold such a table. Put all rows on one sheet.
  de: >-
    Die Tabellenblätter {names} enthalten jeweils eine solche Tabelle. Fassen Sie alle Zeilen auf
    einem Tabellenblatt zusammen.
header-lacks-columns:
  en: "The header row lacks these columns: {names}."
  de: "In der Kopfzeile fehlen diese Spalten: {names}."
no-such-column:
  en: There is no column '{header}'. {hint}
  de: Es gibt keine Spalte „{header}“. {hint}
no-row-has-cell:
  en: No row has '{cell}' under '{header}'. {hint}
  de: In keiner Zeile steht „{cell}“ unter „{header}“. {hint}
columns-mean-the-same:
  en: The columns '{one}' and '{other}' mean the same. Remove or rename one.
  de: >-
    Die Spalten „{one}“ und „{other}“ bedeuten dasselbe. Entfernen Sie eine, oder benennen Sie sie
    um.
no-such-sheet:
  en: The file has no sheet '{name}'. {hint}
  de: Die Datei hat kein Blatt „{name}“. {hint}
file-empty:
  en: The file is empty.
  de: Die Datei ist leer.
hidden-sheets-not-read:
  en: "Hidden sheets are not read: {names}."
  de: "Ausgeblendete Blätter werden nicht gelesen: {names}."
row-has-extra-cells:
  en: >-
    This row has more cells than the header. Give every column a header; if the file uses commas
    both between cells and in numbers, save it with semicolons.
  de: >-
    Diese Zeile hat mehr Zellen als die Kopfzeile. Geben Sie jeder Spalte eine Überschrift. Stehen
    Kommas sowohl zwischen den Zellen als auch in Zahlen, speichern Sie die Datei mit Semikolon als
    Trennzeichen.
zip-needs-one-table:
  en: The zip file must hold one table; it holds {count}.
  de: Die ZIP-Datei muss genau eine Tabelle enthalten; sie enthält {count}.
unpacked-too-large:
  en: Unpacked, the file is larger than {size} MB.
  de: Entpackt ist die Datei größer als {size} MB.
file-is-no-table:
  en: >-
    This is {kind}, whatever the file's name says. A table is needed, as CSV, XLSX, XLS or ODS. If
    Excel opens the file, save it from there as XLSX.
  de: >-
    Die Datei enthält {kind}, gleich wie sie heißt. Gebraucht wird eine Tabelle als CSV, XLSX, XLS
    oder ODS. Kann Excel die Datei öffnen, speichern Sie sie dort als XLSX.
too-many-cells:
  en: A sheet spans more than {count} cells.
  de: Ein Tabellenblatt umfasst mehr als {count} Zellen.
too-many-rows:
  en: The table has more than {count} rows.
  de: Die Tabelle hat mehr als {count} Zeilen.
workbook-damaged:
  en: The file is damaged or protected by a password. Download or save it again.
  de: >-
    Die Datei ist beschädigt oder mit einem Kennwort geschützt. Laden Sie sie erneut herunter, oder
    speichern Sie sie neu.
not-a-file:
  en: "{path} is not a file."
  de: "{path} ist keine Datei."
file-does-not-exist:
  en: The file {path} does not exist. Check its name and folder.
  de: Die Datei {path} gibt es nicht. Prüfen Sie Namen und Ordner.
file-not-readable:
  en: "{path} cannot be read: {cause}."
  de: "{path} lässt sich nicht lesen: {cause}."
file-too-large:
  en: "{path} is larger than {size} MB."
  de: "{path} ist größer als {size} MB."
encoding-unknown:
  en: The text's encoding is damaged or unknown. Save the file as UTF-8.
  de: >-
    Die Zeichencodierung des Textes ist fehlerhaft oder unbekannt. Speichern Sie die Datei als
    UTF-8.
thousand-times-off:
  en: >-
    {text} would be read as {decimal}, but stands beside {other}. Write {thousands} without a
    separator.
  de: >-
    {text} würde als {decimal} gelesen, steht aber neben {other}. Schreiben Sie {thousands} ohne
    Trennzeichen.
quantity-negative:
  en: "A quantity cannot be negative: {text}."
  de: "Eine Menge darf nicht negativ sein: {text}."
thousands-or-decimal:
  en: >-
    {text} can be read two ways. Write {thousands} without a separator, or {decimal} if the mark is
    a decimal mark.
  de: >-
    {text} ist nicht eindeutig. Schreiben Sie {thousands} ohne Tausendertrennzeichen, oder
    {decimal}, wenn Nachkommastellen gemeint sind.
perhaps-thousands:
  en: >-
    {text} is read as {decimal}. If {thousands} is meant, write it without the point; else write
    {decimal}.
  de: >-
    {text} wird als {decimal} gelesen. Ist {thousands} gemeint, schreiben Sie es ohne Punkt; sonst
    schreiben Sie {decimal}.
control-character:
  en: There is an invisible control character here. Type the line again.
  de: Hier steht ein unsichtbares Steuerzeichen. Tippen Sie die Zeile neu.
replace-tab:
  en: Replace the tab with spaces.
  de: Ersetzen Sie den Tabulator durch Leerzeichen.
use-straight-quotes:
  en: Use straight quotation marks ("), not those that Word makes.
  de: Verwenden Sie gerade Anführungszeichen ("), nicht die typografischen aus Word.
quote-text-with-colon:
  en: A text with a colon in it needs quotation marks around it.
  de: Ein Text, der einen Doppelpunkt enthält, muss in Anführungszeichen stehen.
close-bracket-or-quote:
  en: Close the bracket or quotation mark, or put the whole text in quotation marks.
  de: >-
    Schließen Sie die Klammer oder das Anführungszeichen, oder setzen Sie den ganzen Text in
    Anführungszeichen.
space-after-colon:
  en: Put a space after the colon.
  de: Setzen Sie ein Leerzeichen nach dem Doppelpunkt.
check-indentation:
  en: Check the indentation and the colon of this line and the one above.
  de: Prüfen Sie Einrückung und Doppelpunkt in dieser Zeile und in der Zeile darüber.
key-set-twice:
  en: "'{key}' is set twice: here and at {earlier}. Keep one of them."
  de: "„{key}“ ist doppelt angegeben: hier und in {earlier}. Behalten Sie nur eine der Angaben."
second-document:
  en: A second document starts here. Remove the line '---' above.
  de: Hier beginnt ein zweites Dokument. Entfernen Sie die Zeile „---“ darüber.
value-starts-with-tag:
  en: A value cannot start with '!'. Put it in quotation marks.
  de: Ein Wert darf nicht mit „!“ beginnen. Setzen Sie ihn in Anführungszeichen.
yaml-too-large:
  en: The file has more than {nodes} values, counting aliases, or more than {depth} levels.
  de: Die Datei hat mehr als {nodes} Werte (Aliasse mitgezählt) oder mehr als {depth} Ebenen.
value-starts-with-star:
  en: A value that starts with '*' needs quotation marks around it.
  de: Ein Wert, der mit „*“ beginnt, muss in Anführungszeichen stehen.
number-split-in-brackets:
  en: >-
    Inside brackets, {number} can be one number or two. For one, write {point} or put it in
    quotation marks; for two, put a space after the comma.
  de: >-
    In Klammern kann {number} eine Zahl oder zwei Zahlen bedeuten. Für eine Zahl schreiben Sie
    {point} oder setzen sie in Anführungszeichen. Für zwei Zahlen setzen Sie ein Leerzeichen nach
    dem Komma.
text-starts-with-bracket:
  en: A text that starts with a bracket needs quotation marks around it.
  de: Ein Text, der mit einer Klammer beginnt, muss in Anführungszeichen stehen.
row-with-figure-not-read:
  en: >-
    This row has a figure, but no period that is understood, and is not read: {text}. If it belongs
    to the series, write its period like the others.
  de: >-
    Diese Zeile enthält eine Zahl, aber keinen erkennbaren Zeitraum, und wird nicht gelesen: {text}.
    Gehört sie zur Reihe, schreiben Sie ihren Zeitraum wie die übrigen.
row-is-short:
  en: >-
    This row is too short: it has {count} cells, and the header has {width}. Download the file
    again, or add the cell that is missing.
  de: >-
    Diese Zeile ist zu kurz: Sie hat {count} Zellen, die Kopfzeile hat {width}. Laden Sie die Datei
    neu herunter, oder ergänzen Sie die fehlende Zelle.
not-valid-yaml:
  en: This is not valid YAML{cause}.
  de: Dies ist kein gültiges YAML{cause}.
  desk: Diese Zeile lässt sich nicht lesen.
file-and-line:
  en: >-
    {file}:{line}
  de: >-
    {file}:{line}
  desk: Zeile {line}
