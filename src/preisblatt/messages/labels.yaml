# Help texts, headings and remarks. Each has its English text as its id.

error:
  de: Fehler
warning:
  de: Warnung
The quantity must be above this.:
  de: Die Menge muss über diesem Wert liegen.
The quantity must be this at most.:
  de: Die Menge darf höchstens so groß sein.
Places to round to, half up; a list rounds in stages.:
  de: Die Nachkommastellen, auf die kaufmännisch gerundet wird; eine Liste rundet in Stufen.
Round to a multiple of this.:
  de: Auf ein Vielfaches dieses Wertes runden.
Half up, or down.:
  de: Kaufmännisch runden oder abrunden.
The net price.:
  de: Der Nettopreis.
The gross price. Without 'net', it is what was agreed.:
  de: Der Bruttopreis. Ohne „net“ ist er der vereinbarte Preis.
Whether it only holds until the formula's inputs are known.:
  de: Ob er nur gilt, bis die Werte der Formel bekannt sind.
The reason.:
  de: Der Grund.
The connected load in kW.:
  de: Die Anschlussleistung in kW.
A year's consumption in kWh.:
  de: Der Jahresverbrauch in kWh.
The heated area in m².:
  de: Die beheizte Fläche in m².
The meter's size.:
  de: Die Zählergröße.
The form of DIN 5008, or the print service.:
  de: Die Form nach DIN 5008 oder der Druckdienst.
The series' code, such as CC13-77.:
  de: Der Code der Reihe, etwa CC13-77.
The series' name, or part of it.:
  de: Der Name der Reihe oder ein Teil davon.
The workbook's sheet.:
  de: Das Blatt der Arbeitsmappe.
Which daily quotes count.:
  de: Welche Tagesnotierungen zählen.
A preisblatt tariff:
  de: Ein Tarif für preisblatt
The base price applies.:
  de: Es gilt der Basispreis.
Stated at {place}.:
  de: Vorgegeben in {place}.
The gross price is agreed. Costs use its net, {net}.:
  de: Vereinbart ist der Bruttopreis. Kosten werden mit seinem Nettobetrag {net} gerechnet.
"Reason: {reason}":
  de: "Grund: {reason}"
net {net}, gross {gross} {unit} with {vat} % VAT, since {day}:
  de: netto {net}, brutto {gross} {unit} mit {vat} % USt., seit {day}
"mean: {mean}":
  de: "Mittelwert: {mean}"
base value:
  de: Basiswert
constant:
  de: Konstante
the tariff's value on {day}:
  de: Wert laut Tarif am {day}
statutory value on {day}:
  de: gesetzlicher Wert am {day}
mean stated for {day}:
  de: vorgegebener Mittelwert für den {day}
mean of {window}:
  de: Mittelwert für {window}
in force on {day}:
  de: gültig am {day}
derived:
  de: abgeleitet
net price on {day}:
  de: Nettopreis am {day}
provisional:
  de: vorläufig
then:
  de: dann
YYYY-MM-DD:
  de: JJJJ-MM-TT
The header is in {place}.:
  de: Die Überschriften stehen in {place}.
Column:
  de: Spalte
Read as:
  de: Gelesen als
First cells:
  de: Erste Zellen
not read:
  de: nicht gelesen
by post:
  de: per Post
a figure is lacking, so the letter takes {figures}:
  de: eine Angabe fehlt, daher rechnet der Brief mit {figures}
The list cannot be read yet:
  de: Die Liste ist noch nicht lesbar
Values:
  de: Werte
Check:
  de: Prüfen
Customers:
  de: Kunden
Letters:
  de: Briefe
Publish:
  de: Veröffentlichen
Not needed on the tariff's first day:
  de: Entfällt am ersten Tag des Tarifs
"Not needed: no price changes":
  de: "Entfällt: kein Preis ändert sich"
Mend the errors first:
  de: Erst die Fehler beheben
All values are there:
  de: Alle Werte liegen vor
Values are missing:
  de: Es fehlen Werte
"{count} more":
  de: "{count} weitere"
"{one} and {other}":
  de: "{one} und {other}"
"Values are missing: {names}":
  de: "Es fehlen Werte: {names}"
"{count} errors":
  de: "{count} Fehler"
One error:
  de: Ein Fehler
After the values:
  de: Nach den Werten
The PDF is outdated:
  de: Das PDF ist veraltet
No error, no warning:
  de: Kein Fehler, keine Warnung
No error, one warning:
  de: Kein Fehler, eine Warnung
No error, {count} warnings:
  de: Kein Fehler, {count} Warnungen
The list is there:
  de: Die Liste liegt vor
Provide the customer list:
  de: Kundenliste angeben
After the check:
  de: Nach der Prüfung
Written; to be compared after the check:
  de: Geschrieben; Abgleich nach der Prüfung
Begun, not finished:
  de: Begonnen, noch nicht fertig
"Outdated: sign the sheet anew first":
  de: "Veraltet: erst das Preisblatt neu signieren"
"Outdated: write them anew":
  de: "Veraltet: bitte neu schreiben"
"Details have changed: check the letters":
  de: "Angaben geändert: Briefe prüfen"
Signed; details have changed since:
  de: Signiert; seither wurden Angaben geändert
Written, but not to all:
  de: Geschrieben, aber nicht an alle
The letters are written:
  de: Die Briefe sind geschrieben
Write the letters:
  de: Briefe schreiben
After the customer list:
  de: Nach der Kundenliste
At the end:
  de: Zum Schluss
"The sheet has changed: sign it anew":
  de: "Preisblatt geändert: neu signieren"
The site does not show today's prices:
  de: Die Website nennt nicht die heutigen Preise
Sign:
  de: Signieren
Sign, and build the site:
  de: Signieren und Website erstellen
Archived, and the site is built:
  de: Archiviert, die Website ist erstellt
Build the site:
  de: Website erstellen
Build the site anew:
  de: Website neu erstellen
Sheet:
  de: Preisblatt
Sample letter:
  de: Musterbrief
Make an archive, by default with a self-signed key.:
  de: Ein Archiv anlegen, standardmäßig mit selbstsigniertem Signaturschlüssel.
Change to another key or time-stamp service.:
  de: Den Signaturschlüssel oder den Zeitstempeldienst wechseln.
Only what applied on this day.:
  de: Nur was an diesem Tag galt.
The tariff's id.:
  de: Die Kennung (id) des Tarifs.
"A customer's letters: by number, contract, name or street.":
  de: "Die Briefe an einen Kunden: nach Kundennummer, Vertragsnummer, Name oder Straße."
Why. A corrected sheet prints it for the customers.:
  de: Der Grund. Ein berichtigtes Preisblatt druckt ihn für die Kunden ab.
Address:
  de: Anschrift
This letter is valid.:
  de: Dieser Brief gilt.
This letter is withdrawn. See entry {number}.:
  de: Dieser Brief gilt nicht mehr. Siehe Eintrag {number}.
Its prices were replaced on {day}, by entry {number}.:
  de: Seine Preise wurden am {day} durch Eintrag {number} ersetzt.
On that day, no sheet for it had been signed yet.:
  de: An jenem Tag war dafür noch kein Preisblatt signiert.
"On that day, entry {number} stood published instead:":
  de: "An jenem Tag war stattdessen Eintrag {number} veröffentlicht:"
"Customer {customer} got no letter in entry {number}, about the change on {day}: {reason}":
  de: "Kunde {customer} hat in Eintrag {number} zur Änderung am {day} keinen Brief bekommen: {reason}"
Add a tariff's sheet, a finished notice run, or a PDF from elsewhere.:
  de: >-
    Das Preisblatt eines Tarifs, einen abgeschlossenen Brieflauf oder ein PDF aus anderer Quelle
    hinzufügen.
The title of a PDF from elsewhere.:
  de: Der Titel eines PDFs aus anderer Quelle.
List entries.:
  de: Die Einträge auflisten.
Entry:
  de: Eintrag
Kind:
  de: Art
Tariff:
  de: Tarif
From:
  de: Ab
Until:
  de: Bis
Replaced by:
  de: Ersetzt durch
File:
  de: Datei
Show an entry, the sheet of a day, or a customer's letters.:
  de: Einen Eintrag, das Preisblatt eines Tages oder die Briefe an einen Kunden anzeigen.
No entry matches. 'archive list' lists them all.:
  de: Kein Eintrag passt dazu. „archive list“ listet alle auf.
Compare two sheets by prices, clause, inputs and text.:
  de: Zwei Preisblätter nach Preisen, Klausel, Eingangsdaten und Text vergleichen.
Check every hash, signature and price of an archive, or one PDF.:
  de: Alle Prüfsummen, Signaturen und Preise eines Archivs oder ein einzelnes PDF prüfen.
The archive's folder.:
  de: Der Ordner des Archivs.
A head digest that was kept elsewhere.:
  de: Eine getrennt aufbewahrte Prüfsumme des letzten Eintrags (Kopf-Prüfsumme).
Files:
  de: Dateien
The file is part of entry {number}.:
  de: Die Datei gehört zu Eintrag {number}.
"Head digest, to keep elsewhere: {digest}":
  de: "Prüfsumme des letzten Eintrags (Kopf-Prüfsumme), bitte getrennt aufbewahren: {digest}"
No change was found.:
  de: Es wurde keine Änderung gefunden.
Make a lost or outdated catalogue anew from the entries, and verify them.:
  de: Einen verlorenen oder veralteten Katalog aus den Einträgen neu erstellen und diese prüfen.
"Entries that are listed again: {count}":
  de: "Wieder aufgenommene Einträge: {count}"
A PKCS#12 or PEM key, or with --token a PKCS#11 library.:
  de: Ein Signaturschlüssel (PKCS#12 oder PEM) oder, mit --token, eine PKCS#11-Bibliothek.
The PKCS#11 token.:
  de: Das PKCS#11-Token.
The key on the token.:
  de: Der Signaturschlüssel auf dem Token.
The key's certificate, where it is kept apart.:
  de: Das Zertifikat zum Signaturschlüssel, falls es getrennt vorliegt.
The name in a self-signed certificate.:
  de: Der Name im selbstsignierten Zertifikat.
An RFC 3161 time-stamp service.:
  de: Ein Zeitstempeldienst nach RFC 3161.
A certificate to trust.:
  de: Ein Zertifikat, dem Sie vertrauen.
Why, for the record.:
  de: Der Grund; er wird im Archiv vermerkt.
The key needs its passphrase or PIN. Set this variable, or run in a terminal.:
  de: >-
    Der Signaturschlüssel verlangt sein Passwort oder seine PIN. Setzen Sie diese Umgebungsvariable,
    oder führen Sie den Befehl in einem Terminal aus.
"Passphrase or PIN ({variable}): ":
  de: "Passwort oder PIN ({variable}): "
"--cert and --token need --key, and --token goes with --key-label.":
  de: "--cert und --token setzen --key voraus, und --token und --key-label gehören zusammen."
The archive has this already, as entry {number}. Nothing was added.:
  de: Das Archiv enthält dies bereits als Eintrag {number}. Es wurde nichts hinzugefügt.
"Entry {number}: {folder}":
  de: "Eintrag {number}: {folder}"
"--name must not be empty, and --tsa must be an address without a password. A login goes into PREISBLATT_TSA_USER and PREISBLATT_TSA_PASSWORD.":
  de: >-
    --name darf nicht leer sein, und --tsa muss eine Adresse ohne Passwort sein. Eine Anmeldung
    gehört in PREISBLATT_TSA_USER und PREISBLATT_TSA_PASSWORD.
Make a new self-signed key.:
  de: Einen neuen selbstsignierten Signaturschlüssel erzeugen.
The old key cannot vouch for the new one.:
  de: Der alte Signaturschlüssel steht nicht mehr zur Verfügung, um den neuen zu bestätigen.
Give either --key or --generate.:
  de: Geben Sie entweder --key oder --generate an.
The folder to write to.:
  de: Der Ausgabeordner.
Leave the PDF's letterhead to pre-printed paper.:
  de: Den Briefkopf im PDF weglassen, für vorgedrucktes Briefpapier.
Sheets:
  de: Preisblätter
Pango is missing, so only HTML is written. 'preisblatt doctor' says how to get it.:
  de: >-
    Pango fehlt, deshalb wird nur HTML erzeugt. „preisblatt doctor“ erklärt, wie Sie es
    installieren.
Tariff files.:
  de: Die Tarifdateien.
Fail on warnings too.:
  de: Auch Warnungen als Fehlschlag werten.
"{path}: errors: {errors}, warnings: {warnings}, accepted: {accepted}, periods checked: {periods}":
  de: >-
    {path}: Fehler: {errors}, Warnungen: {warnings}, akzeptiert: {accepted}, geprüfte Zeiträume:
    {periods}
Price sheets for district heating, from one tariff file.:
  de: Preisblätter für Fernwärme aus einer einzigen Tarifdatei.
Print the version.:
  de: Die Version anzeigen.
The language of messages.:
  de: Die Sprache der Meldungen.
"--lang takes de or en.":
  de: Für --lang ist de oder en möglich.
Do the whole price change in the browser.:
  de: Die ganze Preisänderung im Browser erledigen.
Say where the next price change stands, and what to do next.:
  de: Zeigen, wie weit die nächste Preisänderung ist und was als Nächstes zu tun ist.
Start a project that builds at once.:
  de: Ein Projekt anlegen, das sofort ein Preisblatt liefert.
Show the sheet and a letter in the browser while you edit.:
  de: Das Preisblatt und einen Brief beim Bearbeiten im Browser anzeigen.
Find wrong figures and weak clauses.:
  de: Falsche Zahlen und Schwächen in Klauseln finden.
Print the prices on a day, or their history.:
  de: Die Preise an einem Tag oder ihren Verlauf anzeigen.
Print what a year costs at one day's prices.:
  de: Die Jahreskosten zu den Preisen eines Tages anzeigen.
Check tariffs and write their sheets as PDF and HTML.:
  de: Tarife prüfen und ihre Preisblätter als PDF und HTML erzeugen.
Write a letter to each customer about a price change.:
  de: Für jeden Kunden einen Brief zur Preisänderung erzeugen.
Write a static website with prices, sheets and a calculator.:
  de: Eine statische Website mit Preisen, Preisblättern und Preisrechner erzeugen.
Print the tariff file's JSON Schema, for editors.:
  de: Das JSON-Schema der Tarifdatei für Editoren ausgeben.
Check that everything needed is installed.:
  de: Prüfen, ob alles Nötige installiert ist.
Read or update index series.:
  de: Indexreihen lesen oder aktualisieren.
Keep what went out, signed, and prove it later.:
  de: Herausgegebene Dokumente signiert aufbewahren und später nachweisen.
A quantity or choice of the tariff's own.:
  de: Eine eigene Menge oder Auswahl des Tarifs.
Write --set like warmwasser=40 or station=kunde.:
  de: Schreiben Sie --set wie warmwasser=40 oder station=kunde.
Give {option}.:
  de: Geben Sie {option} an.
Net:
  de: Netto
VAT:
  de: USt.
Gross:
  de: Brutto
Price:
  de: Preis
Charged:
  de: Berechnung
€ a year:
  de: € pro Jahr
"Mischpreis: {price} ct/kWh gross":
  de: "Mischpreis: {price} ct/kWh brutto"
"{price} gross, less VAT":
  de: "{price} brutto, abzüglich USt."
The project's folder; it may be empty.:
  de: Der Ordner des Projekts; er darf leer sein.
Only print the address.:
  de: Nur die Adresse ausgeben.
The desk is at this address. Leave this window open; Ctrl+C ends it.:
  de: >-
    Unter dieser Adresse steht der Schreibtisch bereit. Lassen Sie dieses Fenster offen; Strg+C
    beendet ihn.
The packaged font:
  de: Die mitgelieferte Schrift
Pango, for PDFs; without it, sheets are HTML only:
  de: Pango für PDFs; ohne Pango gibt es Preisblätter nur als HTML
A trial PDF:
  de: Ein Probe-PDF
"Optional: keys on a PKCS#11 token":
  de: "Optional: Signaturschlüssel auf einem PKCS#11-Token"
"Optional: letters on a Dask cluster":
  de: "Optional: Briefe auf einem Dask-Cluster"
ok:
  de: ok
missing:
  de: fehlt
Before {day}, the inputs are not complete.:
  de: Vor dem {day} sind die Eingangsdaten nicht vollständig.
Id:
  de: Kennung
Network:
  de: Netz
Row:
  de: Zeile
Old net:
  de: Netto alt
New net:
  de: Netto neu
Change:
  de: Änderung
Unit:
  de: Einheit
Fuel share:
  de: Brennstoffanteil
Contributions:
  de: Beiträge
ends:
  de: entfällt
Print a series as a tariff would read it.:
  de: Eine Indexreihe so anzeigen, wie ein Tarif sie lesen würde.
A Destatis download or a table of your own.:
  de: Ein Download von Destatis oder eine eigene Tabelle.
Period:
  de: Zeitraum
Value:
  de: Wert
Update a tariff's series from Destatis. The token is read from GENESIS_TOKEN.:
  de: >-
    Die Indexreihen eines Tarifs mit Daten von Destatis aktualisieren. Das Token wird aus
    GENESIS_TOKEN gelesen.
How long to wait for an answer.:
  de: Wie lange auf eine Antwort gewartet wird.
Fetching from Destatis …:
  de: Abruf bei Destatis …
The published mean of {name} for {day}, {figure}, now stands under 'means', so that past prices stay as they were.:
  de: >-
    Das veröffentlichte Mittel von {name} zum {day}, {figure}, steht jetzt unter „means“, damit
    frühere Preise bleiben, wie sie waren.
"{name}: new: {added}{range}, revised: {revised}":
  de: "{name}: neu: {added}{range}, revidiert: {revised}"
The project's folder.:
  de: Der Ordner des Projekts.
Start from this example tariff.:
  de: Mit diesem Beispieltarif beginnen.
Next, change into {folder} and run 'preisblatt preview' or 'preisblatt build'.:
  de: >-
    Wechseln Sie nun in den Ordner {folder} und führen Sie „preisblatt preview“ oder „preisblatt
    build“ aus.
The customer list, as CSV, XLSX, XLS or ODS.:
  de: Die Kundenliste als CSV, XLSX, XLS oder ODS.
The day on which the prices change.:
  de: Der Tag, an dem sich die Preise ändern.
The folder to write to; by default output/<id>/notices-<day>.:
  de: Der Ausgabeordner; standardmäßig output/<id>/notices-<Tag>.
The letters' date; by default today.:
  de: Das Datum der Briefe; standardmäßig heute.
Map a header, like Kundennummer=Vertragskonto.:
  de: Eine Spaltenüberschrift zuordnen, etwa Kundennummer=Vertragskonto.
Pass over this column.:
  de: Diese Spalte übergehen.
Print how the list is understood, and write nothing.:
  de: Zeigen, wie die Liste verstanden wird, und nichts schreiben.
Do not enclose the sheet.:
  de: Das Preisblatt nicht beilegen.
Write the good rows' letters, and list the bad rows.:
  de: Die Briefe zu den fehlerfreien Zeilen erzeugen und die fehlerhaften Zeilen auflisten.
Write only this many proofs.:
  de: Nur so viele Probeabzüge erzeugen.
Remove another run from the folder first.:
  de: Zuerst einen anderen Lauf aus dem Ordner entfernen.
Lay out every letter by itself, which is slow.:
  de: Jeden Brief einzeln setzen; das ist langsam.
The most letters in one print file.:
  de: Die Höchstzahl der Briefe je Druckdatei.
Run on this Dask cluster.:
  de: Auf diesem Dask-Cluster ausführen.
Stopped. The same command carries on from here.:
  de: Angehalten. Derselbe Befehl setzt den Lauf an dieser Stelle fort.
The files are in {path}.:
  de: Die Dateien liegen in {path}.
Write --column like Kundennummer=Vertragskonto.:
  de: Schreiben Sie --column in der Form Kundennummer=Vertragskonto.
The tariff's YAML file.:
  de: Die YAML-Datei des Tarifs.
Tariff files; by default tariffs/*.yaml.:
  de: Die Tarifdateien; standardmäßig tariffs/*.yaml.
The day, like 2025-01-01 or 01.01.2025.:
  de: Der Tag, etwa 2025-01-01 oder 01.01.2025.
Only this network.:
  de: Nur dieses Netz.
Print JSON.:
  de: Als JSON ausgeben.
A folder beyond the tariff's own that it may read from.:
  de: Ein weiterer Ordner, aus dem der Tarif neben seinem eigenen lesen darf.
The archive to compare past prices with; by default the project's.:
  de: Das Archiv, mit dem bisherige Preise verglichen werden; ohne Angabe das des Projekts.
Worker processes; by default one a core.:
  de: Die Zahl der Arbeitsprozesse; standardmäßig einer je Prozessorkern.
The port; 0 takes a free one.:
  de: Der Port; bei 0 wird ein freier gewählt.
Only the rows that have this cell.:
  de: Nur die Zeilen mit diesem Eintrag.
Write --where like Tarif=Basis.:
  de: "Schreiben Sie --where etwa so: Tarif=Basis."
There is no *.yaml file here. Name a tariff file.:
  de: Hier gibt es keine *.yaml-Datei. Geben Sie eine Tarifdatei an.
"{start} to {end}":
  de: "{start} bis {end}"
from {start}:
  de: ab {start}
"{id}: the newest period with complete inputs is {period}.":
  de: "{id}: Neuester Zeitraum mit vollständigen Eingangsdaten: {period}."
The tariff; by default the first in tariffs/.:
  de: Der Tarif; standardmäßig der erste in tariffs/.
Open this address in your browser. The page follows {path} as you save; Ctrl+C ends it.:
  de: >-
    Öffnen Sie diese Adresse im Browser. Die Seite wird aktualisiert, sobald Sie {path} speichern.
    Strg+C beendet die Vorschau.
Only this price.:
  de: Nur dieser Preis.
Show the working.:
  de: Den Rechenweg anzeigen.
Every period, up to --on if given.:
  de: Alle Zeiträume; mit --on nur bis zu diesem Tag.
"--explain shows one day; use it without --history.":
  de: "--explain zeigt einen einzelnen Tag. Verwenden Sie es ohne --history."
Since:
  de: Seit
The day that counts as today.:
  de: Der Tag, der als heute gilt.
Publish this archive's signed PDFs.:
  de: Die signierten PDFs dieses Archivs veröffentlichen.
"Sheets: {sheets}, rendered anew: {rendered}":
  de: "Preisblätter: {sheets}, davon neu erzeugt: {rendered}"
The change that applies on this day, not the next.:
  de: Die Preisänderung, die an diesem Tag gilt, statt der nächsten.
"Prices since: {day}":
  de: "Preise seit: {day}"
"Next price change: {day}":
  de: "Nächste Preisänderung: {day}"
"Next sheet from: {day}":
  de: "Nächstes Preisblatt ab: {day}"
passed:
  de: verstrichen
"Last day for the letters: {day}":
  de: "Letzter Tag für die Briefe: {day}"
"The letters for {day} are outdated: the prices or the list have changed since.":
  de: "Veraltet sind die Briefe zum {day}: Die Preise oder die Kundenliste wurden seither geändert."
"The sheet still has the mark '{mark}'.":
  de: Das Preisblatt trägt noch den Vermerk „{mark}“.
There is nothing more to do.:
  de: Hier ist nichts mehr zu tun.
"Next: {step}":
  de: "Weiter: {step}"
LIST:
  de: LISTE
Missing argument:
  de: Es fehlt das Argument
Missing option:
  de: Es fehlt die Option
Missing command:
  de: Es fehlt ein Befehl
No such option:
  de: Unbekannte Option
No such command:
  de: Unbekannter Befehl
Possible options:
  de: Mögliche Optionen
Did you mean:
  de: Meinten Sie
Invalid value for:
  de: Ungültiger Wert für
Invalid value:
  de: Ungültiger Wert
Got unexpected extra argument(s):
  de: Überzählige Argumente
requires an argument:
  de: braucht einen Wert
does not take a value:
  de: erlaubt keinen Wert
This must be a whole number.:
  de: Hier muss eine ganze Zahl stehen.
The most allowed is:
  de: Erlaubt ist höchstens
The least allowed is:
  de: Erlaubt ist mindestens
is not one of:
  de: ist keiner der Werte
"'{command} --help' explains the command.":
  de: „{command} --help“ erklärt den Befehl.
Show this help.:
  de: Diese Hilfe anzeigen.
"Usage:":
  de: "Aufruf:"
Arguments:
  de: Argumente
Options:
  de: Optionen
Commands:
  de: Befehle
default:
  de: Standard
required:
  de: erforderlich
Record that someone has approved a period's prices.:
  de: Festhalten, dass jemand die Preise eines Zeitraums freigegeben hat.
A day of the period. Those before it are approved too.:
  de: Ein Tag des Zeitraums. Die Freigabe gilt auch für die Zeiträume davor.
Who approves.:
  de: Wer freigibt.
"{name} has approved these prices already.":
  de: "{name} hat diese Preise schon freigegeben."
"The prices from {day}, and all before them, are approved by: {names}":
  de: "Die Preise ab dem {day} und alle früheren sind freigegeben von: {names}"
"Approvals still needed: {count}":
  de: "Noch fehlende Freigaben: {count}"
Approved:
  de: Freigegeben
Approved, with one warning:
  de: Freigegeben, mit einer Warnung
Approved, with {count} warnings:
  de: Freigegeben, mit {count} Warnungen
The approval has lapsed:
  de: Die Freigabe ist verfallen
"Approvals: {count} of {needed}":
  de: "Freigaben: {count} von {needed}"
Approve the prices:
  de: Preise freigeben
After the approval:
  de: Nach der Freigabe
The site still shows this tariff:
  de: Die Website zeigt diesen Tarif noch
Archived:
  de: Archiviert
Approved by {name} on {day}.:
  de: Freigegeben von {name} am {day}.
"Changed since {name} approved on {day}:":
  de: "Geändert seit der Freigabe durch {name} am {day}:"
Whether a chain goes on from the 'formula' or from this 'stated' price.:
  de: Ob eine Kette vom Preis nach der Formel („formula“) oder von diesem („stated“) weitergeht.
"What was wrong in the archived letters that these replace.":
  de: Was in den archivierten Briefen falsch war, die diese ersetzen.
Print the standard layout as Markdown, for a text of your own.:
  de: Gibt den Standardaufbau als Markdown aus, als Anfang eines eigenen Texts.
"The archive lacks the sheet in force":
  de: Das geltende Preisblatt fehlt im Archiv
"Make a tariff from your existing price sheet, and audit it.":
  de: Aus Ihrem vorhandenen Preisblatt einen Tarif machen und es nachrechnen.
"A PDF, DOCX, HTML, Markdown or text file.":
  de: Eine PDF-, DOCX-, HTML-, Markdown- oder Textdatei.
"The folder for tarif.yaml and klausel.md.":
  de: Der Ordner für tarif.yaml und klausel.md.
"Prices read: {prices}. Open questions: {questions}. Errors in the document: {errors}.":
  de: >-
    Gelesene Preise: {prices}. Offene Fragen: {questions}. Fehler im Dokument: {errors}.
"{file}, page {page}":
  de: >-
    {file}, Seite {page}
"Answer each open question in {path}, and then run 'preisblatt check' on it.":
  de: Beantworten Sie jede offene Frage in {path}, und prüfen Sie die Datei dann mit „preisblatt check“.
"Write the calculation as a workbook with live formulas.":
  de: Die Rechnung als Excel-Mappe mit Formeln schreiben.
"The file to write; by default in output/<id>.":
  de: Die Zieldatei; sonst liegt sie in output/<Kennung>.
"Whether a workbook's hidden rows count.":
  de: Ob die ausgeblendeten Zeilen einer Mappe zählen.
"Take this for the missing values, like G=190. G=+5% moves the last known one.":
  de: Die Annahme für fehlende Werte, etwa G=190. G=+5% ändert den zuletzt bekannten Wert.
"Try this net price, like AP=12,50 or GP.2=48. AP=+3% moves the one so far.":
  de: Diesen Nettopreis ausprobieren, etwa AP=12,50 oder GP.2=48. AP=+3% ändert den bisherigen.
"A customer list, for the revenue.":
  de: Eine Kundenliste, für die Erlöse.
"Write a paper for the management.":
  de: Eine Vorlage für die Geschäftsführung schreiben.
"Leave the list's bad rows out.":
  de: Die fehlerhaften Zeilen der Liste auslassen.
"The paper is in {path}.":
  de: Die Vorlage liegt in {path}.
"Write {option} like NAME=12,5 or NAME=+5%.":
  de: >-
    Schreiben Sie {option} so: NAME=12,5 oder NAME=+5%.
"Work out coming prices and revenue, with assumptions for missing values.":
  de: Kommende Preise und Erlöse berechnen, mit Annahmen für fehlende Werte.
"--csv excludes --json and --explain.":
  de: --csv schließt --json und --explain aus.
"Print CSV for German Excel.":
  de: CSV für Excel ausgeben.
"Send the e-mails among the letters, each once.":
  de: Die E-Mails unter den Briefen versenden, jede einmal.
"The folder that 'notices' has written.":
  de: Der Ordner, den „notices“ geschrieben hat.
"The mail server.":
  de: Der Mailserver.
"The account to log in to; none for a relay.":
  de: Das Konto für die Anmeldung; bei einem Relay keines.
"Send a few to this address, and mark none as sent.":
  de: Einige an diese Adresse senden und keine als gesendet vermerken.
"The most e-mails a minute; by default 30.":
  de: Die Höchstzahl der E-Mails je Minute; sonst 30.
"This customer's e-mail has come back.":
  de: Die E-Mail an diesen Kunden ist zurückgekommen.
"Send this customer's e-mail once more.":
  de: Die E-Mail an diesen Kunden noch einmal senden.
"For customers who got an e-mail before the letters were written anew.":
  de: Für Kunden, die schon eine E-Mail bekommen haben, bevor die Briefe neu geschrieben wurden.
"The run's tariff, if it is not found by itself.":
  de: Der Tarif der Briefe, falls er nicht von selbst gefunden wird.
"Name the mail server, like --smtp mail.example.org:587.":
  de: Geben Sie den Mailserver an, etwa --smtp mail.example.org:587.
"--test changes nothing, so it excludes --undelivered and --again.":
  de: --test ändert nichts und schließt deshalb --undelivered und --again aus.
"Test e-mails sent to {address}: {count}. None is marked as sent.":
  de: >-
    Testmails an {address}: {count}. Keine ist als gesendet vermerkt.
"'preisblatt archive add {path}' keeps the record in the archive.":
  de: „preisblatt archive add {path}“ legt das Protokoll im Archiv ab.
"E-mails: {count}":
  de: >-
    E-Mails: {count}
"not sent yet":
  de: noch nicht gesendet
"The login needs this. Set the variable, or run in a terminal.":
  de: >-
    Die Anmeldung braucht diese Angabe. Setzen Sie die Umgebungsvariable, oder arbeiten Sie in einem
    Terminal.
